"""Slater orbitals in a TREXIO file (Posenitskiy et al., J. Chem. Phys. 158, 174801, 2023)."""

import json
import pickle
import subprocess
import sys
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from math import pi, sqrt
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array, ranged
from ..core.elements import read_label
from ..core.shells import FARTHEST, Slater, floats
from ..machine.files import write_atomically
from .text import PathLike

_ORBITAL_FIELDS = (
    "metadata_code",
    "nucleus_charge",
    "nucleus_coord",
    "mo_coefficient",
    "mo_occupation",
    "mo_spin",
    "ao_1e_int_overlap",
)
_ORTHONORMAL = 1e-3  # far above the rounding of a nearly dependent basis


def check_powers(shells: Sequence[Slater]) -> None:
    for shell in shells:
        if not floats(shell).n.is_integer():
            raise ValueError(f"TREXIO holds only whole powers of r, so not n = {shell.n}")


def _rows(shells: Sequence[Slater]) -> list[int]:
    """Ours, with m from -l to l, in TREXIO's order: 0, +1, -1, +2 and so on."""
    rows: list[int] = []
    for shell in shells:
        middle = len(rows) + shell.l
        rows += (
            middle + m for m in sorted(range(-shell.l, shell.l + 1), key=lambda m: abs(m - 0.1))
        )
    return rows


def _basis(shells: Sequence[Slater], atoms: Sequence[int]) -> dict[str, Any]:
    records = [floats(shell) for shell in shells]
    count = len(shells)
    size = sum(shell.size for shell in shells)
    return {
        "basis_type": "Slater",
        "basis_shell_num": count,
        "basis_prim_num": count,
        "basis_nucleus_index": atoms,
        "basis_shell_ang_mom": [shell.l for shell in shells],
        "basis_r_power": [int(r.n - r.l - 1) for r in records],
        "basis_shell_factor": np.ones(count),
        "basis_shell_index": np.arange(count),
        "basis_exponent": [r.zeta for r in records],
        "basis_coefficient": np.ones(count),
        # Its solid harmonics are Racah's, which lack the factor that normalises them.
        "basis_prim_factor": [
            r.amplitude * r.zeta ** (r.n + 0.5) * sqrt((2 * r.l + 1) / (4 * pi)) for r in records
        ],
        "ao_cartesian": 0,
        "ao_num": size,
        "ao_shell": np.repeat(np.arange(count), [shell.size for shell in shells]),
        "ao_normalization": np.ones(size),
    }


def determinant_fields(
    determinants: Sequence[tuple[int, int, float]], orbitals: int, sets: int
) -> dict[str, Any]:
    """Each spin's orbitals as bits in words of 64. With two sets, those of beta follow those of alpha."""
    size = 8 * ((sets * orbitals - 1) // 64 + 1)
    rows = (
        alpha.to_bytes(size, "little") + (beta << (sets - 1) * orbitals).to_bytes(size, "little")
        for alpha, beta, _ in determinants
    )
    return {
        "determinant_list": np.frombuffer(b"".join(rows), "<i8").reshape(len(determinants), -1),
        "determinant_coefficient": np.array(
            [coefficient for _, _, coefficient in determinants], float
        ),
    }


def is_trexio(path: Path) -> bool:
    """An HDF5 file, or a folder of TREXIO's text files."""
    if path.is_dir():
        return (path / "metadata.txt").is_file() and (path / "nucleus.txt").is_file()
    with path.open("rb") as file:
        return file.read(8) == b"\x89HDF\r\n\x1a\n"


def _read_fields(path: Path, what: str, *more: str) -> dict[str, Any]:
    """Those of a Slater basis, and `more`."""
    if find_spec("trexio") is None:
        raise ValueError(
            f'{path} is a TREXIO file, which needs trexio: pip install "slaterforge[trexio]"'
        )
    command = [sys.executable, "-P", str(Path(__file__).with_name("trexio_reader.py")), str(path)]
    done = subprocess.run([*command, *more], capture_output=True, stdin=subprocess.DEVNULL)
    if done.returncode:
        cause = done.stdout.decode(errors="replace").strip() or "HDF5 failed"
        raise ValueError(f"cannot read {what} from {path}: {cause}")
    fields: dict[str, Any] = json.loads(done.stdout)
    if fields["basis_type"].lower() != "slater":
        raise ValueError(
            f"{path} has a basis of the type {fields['basis_type']!r:.30}, not a Slater basis"
        )
    if sorted(fields["basis_shell_index"]) != list(range(len(fields["basis_shell_ang_mom"]))):
        raise ValueError(f"{path} has contracted shells, and each must be one Slater function")
    return fields


def read_basis(path: Path) -> dict[str, tuple[Slater, ...]]:
    """The shells of each element, which are then normalised whatever factors the file has."""
    fields = _read_fields(path, "a basis")
    exponents = dict(zip(fields["basis_shell_index"], fields["basis_exponent"]))
    basis: dict[str, tuple[Slater, ...]] = {}
    shells = list(
        zip(fields["basis_nucleus_index"], fields["basis_shell_ang_mom"], fields["basis_r_power"])
    )
    for atom, label in enumerate(fields["nucleus_label"]):
        atom_shells = tuple(
            Slater(k + l + 1, l, exponents[i])
            for i, (owner, l, k) in enumerate(shells)
            if owner == atom
        )
        if (
            atom_shells
            and basis.setdefault(symbol := read_label(label).symbol, atom_shells) != atom_shells
        ):
            raise ValueError(
                f"{path} has atoms of {symbol} with different shells, and a basis gives them the same"
            )
    if not basis:
        raise ValueError(f"{path} has no shells on any atom")
    return basis


class Orbitals(NamedTuple):
    symbols: list[str]
    charges: Array
    coordinates: Array
    shells: list[Slater]
    atoms: list[int]  # of each shell
    sets: list[tuple[Array, Array]]  # columns and their occupations: one set, or each spin's


def _orbitals(fields: Mapping[str, Any]) -> Orbitals:
    """HDF5 keeps no checksum, so this checks that the numbers fit together."""
    columns = fields["basis_r_power"], fields["basis_shell_ang_mom"], fields["basis_exponent"]
    shells = [Slater(k + l + 1, l, zeta) for k, l, zeta in zip(*columns, strict=True)]
    symbols = fields["nucleus_label"]
    atoms = fields["basis_nucleus_index"]
    if atoms != sorted(atoms) or not set(atoms) <= set(range(len(symbols))):
        raise ValueError("its shells are out of order")
    coordinates = ranged(
        "a coordinate", fields["nucleus_coord"], "finite", lambda x: abs(x) <= FARTHEST
    )
    occupations = ranged(
        "an occupation", fields["mo_occupation"], "0 to 2", lambda x: abs(x - 1) < 1.01
    )
    coefficients = np.array(fields["mo_coefficient"]).T
    overlap = np.array(fields["ao_1e_int_overlap"])
    spins = np.array(fields["mo_spin"])
    if len(coefficients) != sum(shell.size for shell in shells) or not set(spins) <= {0, 1}:
        raise ValueError("its orbitals do not fit its shells")
    sets = []
    for spin in np.unique(spins):
        orbitals = coefficients[:, spins == spin]
        with np.errstate(all="ignore"):
            error = np.abs(orbitals.T @ overlap @ orbitals - np.eye(orbitals.shape[1])).max()
        if not error < _ORTHONORMAL:
            raise ValueError("its orbitals are not orthonormal")
        sets.append((orbitals[np.argsort(_rows(shells))], occupations[spins == spin]))
    return Orbitals(symbols, np.array(fields["nucleus_charge"]), coordinates, shells, atoms, sets)


def read_orbitals(path: Path) -> Orbitals:
    """From a file that `write_trexio` wrote. Other programs normalise their functions otherwise."""
    if not path.exists() or not is_trexio(path):
        cause = "it is no TREXIO file" if path.exists() else "there is no such file"
        raise ValueError(f"cannot read orbitals from {path}: {cause}; --trexio writes one")
    fields = _read_fields(path, "orbitals", *_ORBITAL_FIELDS)
    if not any(code.startswith("slaterforge") for code in fields["metadata_code"]):
        raise ValueError(f"cannot read orbitals from {path}: slaterforge did not write it")
    try:
        return _orbitals(fields)
    except (ValueError, TypeError, IndexError) as error:
        raise ValueError(f"{path} is damaged, so write it again: {error}") from None


def write_trexio(
    path: PathLike,
    shells: Sequence[Slater],
    atoms: Sequence[int],
    orbitals: Array,
    matrices: Mapping[str, Array],
    fields: Mapping[str, Any],
) -> None:
    """Write an HDF5 file. `orbitals` are columns; `matrices` and other `fields` go by TREXIO's names."""
    check_powers(shells)
    rows = _rows(shells)
    content = _basis(shells, atoms) | {
        "mo_num": orbitals.shape[1],
        "mo_coefficient": orbitals[rows].T,
    }
    content |= {
        f"ao_1e_int_{name}": matrix[np.ix_(rows, rows)] for name, matrix in matrices.items()
    }
    content |= fields
    with TemporaryDirectory() as folder:
        private = Path(folder, "orbitals.h5")
        command = [
            sys.executable,
            "-P",
            str(Path(__file__).with_name("trexio_writer.py")),
            str(private),
        ]
        done = subprocess.run(command, input=pickle.dumps(content), capture_output=True)
        if done.returncode:
            cause = done.stdout.decode(errors="replace").strip() or "HDF5 failed"
            raise OSError(
                f"cannot write {path}: {cause}; is the disk under {Path(folder).parent} full?"
            )
        write_atomically(Path(path), private.read_bytes())
