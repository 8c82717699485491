"""A program that writes one TREXIO file from a pickle on its input, and reads it back.

HDF5 can fail to write and raise nothing, and then print pages of diagnostics or crash as the process
ends. So it gets a process of its own, and the file is trusted only if every field reads back.
"""

import pickle
import sys
from typing import Any

import numpy as np


def write(path: str, content: dict[str, Any]) -> None:
    import trexio

    with trexio.File(path, "w", trexio.TREXIO_HDF5) as file:
        for name, value in content.items():
            if name.startswith("determinant"):  # these go by an offset and a count
                getattr(trexio, f"write_{name}")(file, 0, len(value), value)
                continue
            # As lists: with some versions of NumPy, TREXIO turns an array of one number into a scalar.
            plain = value.ravel().tolist() if isinstance(value, np.ndarray) else value
            getattr(trexio, f"write_{name}")(file, plain)
    with trexio.File(path, "r", trexio.TREXIO_HDF5) as file:
        for name, value in content.items():
            read = getattr(trexio, f"read_{name}")
            stored = read(file, 0, len(value))[0] if name.startswith("determinant") else read(file)
            if not np.array_equal(stored, value):
                raise OSError(f"its {name} reads back differently")


if __name__ == "__main__":
    try:
        write(sys.argv[1], pickle.load(sys.stdin.buffer))
    except Exception as error:
        print(f"TREXIO: {error}")
        sys.exit(1)
