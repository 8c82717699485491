"""A program that prints fields of one TREXIO file as JSON. HDF5 can crash on a damaged file."""

import json
import sys

import numpy as np

FIELDS = (
    "basis_type",
    "nucleus_label",
    "basis_nucleus_index",
    "basis_shell_ang_mom",
    "basis_shell_index",
    "basis_exponent",
)


def read(path: str, *more: str) -> dict[str, object]:
    """The fields of the basis, and `more`."""
    import trexio

    names = *FIELDS, *more
    with trexio.File(path, "r", trexio.TREXIO_AUTO) as file:
        if missing := [name for name in names if not getattr(trexio, f"has_{name}")(file)]:
            raise ValueError(f"it has no {missing[0]}")
        fields = {
            name: np.asarray(getattr(trexio, f"read_{name}")(file)).tolist() for name in names
        }
        powers = (
            trexio.read_basis_r_power(file).tolist() if trexio.has_basis_r_power(file) else None
        )
    return fields | {"basis_r_power": powers or [0] * len(fields["basis_shell_ang_mom"])}


if __name__ == "__main__":
    try:
        print(json.dumps(read(*sys.argv[1:])))
    except Exception as error:
        print(f"TREXIO: {error}")
        sys.exit(1)
