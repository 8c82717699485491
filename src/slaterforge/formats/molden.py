"""Write orbitals over contracted Gaussians, and normal modes, as a Molden file in bohr."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..machine.files import write_pieces
from .text import PathLike

LETTERS = "spdfg"  # the format has no order for higher shells


class Contraction(NamedTuple):
    """A normalised shell of real spherical harmonics."""

    l: int
    exponents: Array
    coefficients: Array  # of normalised Gaussians


class Atom(NamedTuple):
    symbol: str
    number: int  # 0 for a ghost
    place: Array
    shells: Sequence[Contraction]


class Orbitals(NamedTuple):
    """The rows of `coefficients` follow the atoms' shells, each with m from -l to l."""

    coefficients: Array
    occupations: Array
    energies: Array


class Vibrations(NamedTuple):
    wavenumbers: Array
    modes: Array  # [mode, atom, axis]
    intensities: Array


def _row_order(atoms: Sequence[Atom]) -> list[int]:
    """The format lists p as x, y, z, and higher shells by m = 0, 1, -1, 2, -2 and so on."""
    rows: list[int] = []
    for l in (shell.l for atom in atoms for shell in atom.shells):
        order = [1, -1, 0] if l == 1 else sorted(range(-l, l + 1), key=lambda m: (abs(m), -m))
        middle = len(rows) + l
        rows += [middle + m for m in order]
    return rows


def _vector(vector: Array) -> str:
    return "".join(f" {x:19.12f}" for x in vector)


def _basis(atoms: Sequence[Atom]) -> Iterator[str]:
    yield "[Atoms] AU"
    for index, atom in enumerate(atoms, 1):
        yield f"{atom.symbol:2} {index:4} {atom.number:3}{_vector(atom.place)}"
    yield "[GTO]"
    for index, atom in enumerate(atoms, 1):
        yield f"{index} 0"
        for shell in atom.shells:
            yield f" {LETTERS[shell.l]} {len(shell.exponents):3} 1.00"
            for exponent, coefficient in zip(shell.exponents, shell.coefficients):
                yield f" {exponent:23.16E} {coefficient:23.16E}"
        yield ""
    yield from ("[5D]", "[7F]", "[9G]")
    # PySCF goes by the symbol, and takes a nucleus's charge away only as that of a core.
    if ghosts := [(index, atom) for index, atom in enumerate(atoms, 1) if not atom.number]:
        yield "[Core]"
        yield from (f"{index} : {NUMBERS[atom.symbol]}" for index, atom in ghosts)


def _orbitals(sets: Sequence[Orbitals], rows: Sequence[int]) -> Iterator[str]:
    """Every digit is kept, as the coefficients of a nearly dependent basis cancel."""
    yield "[MO]"
    column = "\n".join(f"{row:5} %23.16E" for row in range(1, len(rows) + 1))
    for spin, (coefficients, occupations, energies) in zip(("Alpha", "Beta"), sets):
        for orbital, occupation, energy in zip(coefficients[rows].T, occupations, energies):
            yield f" Sym= A\n Ene= {energy:.10f}\n Spin= {spin}\n Occup= {occupation:.10f}"
            yield column % tuple(orbital.tolist())


def _vibrations(atoms: Sequence[Atom], vibrations: Vibrations) -> Iterator[str]:
    yield "[FREQ]"
    yield from (f"{wavenumber:12.4f}" for wavenumber in vibrations.wavenumbers)
    yield "[FR-COORD]"
    yield from (f"{atom.symbol:2}{_vector(atom.place)}" for atom in atoms)
    yield "[FR-NORM-COORD]"
    for index, mode in enumerate(vibrations.modes, 1):
        yield f"vibration {index}"
        yield from map(_vector, mode / np.linalg.norm(mode))
    yield "[INT]"
    yield from (f"{intensity:12.4f}" for intensity in vibrations.intensities)


def write_molden(
    path: PathLike,
    title: str,
    atoms: Sequence[Atom],
    sets: Sequence[Orbitals],
    vibrations: Vibrations | None = None,
) -> None:
    """`sets` holds one set of orbitals, or one for each spin."""

    def lines() -> Iterator[str]:
        yield from ("[Molden Format]", "[Title]", title)
        yield from _basis(atoms)
        yield from _orbitals(sets, _row_order(atoms))
        if vibrations is not None and len(vibrations.wavenumbers):
            yield from _vibrations(atoms, vibrations)

    write_pieces(Path(path), (f"{line}\n".encode() for line in lines()))
