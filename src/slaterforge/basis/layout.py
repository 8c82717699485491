"""A basis placed on a molecule: its shells, and the rows that their functions take."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import one_of
from ..core.shells import Slater, floats
from ..formats.adf import LETTERS
from ..formats.text import PathLike
from .molecule import Molecule
from .sets import load_basis

MAX_FUNCTIONS = 20_000  # 9.6 GB of one-electron matrices
ORDERS = ("m", "pyscf")

_COMPONENTS = {0: ("",), 1: ("y", "z", "x"), 2: ("xy", "yz", "z2", "xz", "x2-y2")}


class Shells(list[Slater]):
    """Shells in row order. Each carries `order` too, so that it outlives this list."""

    order = "m"

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        # The first release pickled the order with the list alone.
        self[:] = [
            shell if "row_order" in vars(shell) else replace(shell, row_order=self.order)
            for shell in self
        ]


@dataclass(frozen=True, eq=False)
class Layout:
    """Blocks list m from -l to l. Function i of that listing belongs in row `rows[i]`."""

    shells: Shells
    atoms: NDArray[np.intp]  # the index of each shell's atom
    offsets: NDArray[np.intp]  # each shell's first row, and then the number of rows
    rows: NDArray[np.intp]
    labels: list[str]  # of the rows: atom index, element, orbital and exponent

    @property
    def size(self) -> int:
        return len(self.labels)


def basis_arrays(shells: Shells, labels: list[str]) -> dict[str, Any]:
    """What a saved file says of its rows."""
    table = [(r.n, r.l, r.zeta, *r.center) for r in map(floats, shells)]
    return {"labels": labels, "shells": table, "order": shells.order}


def rows_of(shells: Iterable[Any], order: str | None = None) -> NDArray[np.intp]:
    """The row of each function, when they are listed with m from -l to l. None: each shell's order."""
    rows: list[int] = []
    for shell in shells:
        start = len(rows)
        row_order = getattr(shell, "row_order", "m") if order is None else order
        one_of("order", row_order, ORDERS)
        within = (1, 2, 0) if shell.l == 1 and row_order == "pyscf" else range(shell.size)
        rows += (start + i for i in within)
    return np.array(rows, np.intp)


def _names(shell: Slater, order: str) -> list[str]:
    """What the labels of a shell's rows say after the atom."""
    components = _COMPONENTS.get(shell.l) or [f"{m:+d}" for m in range(-shell.l, shell.l + 1)]
    if shell.l == 1 and order == "pyscf":
        components = sorted(components)
    return [f"{shell.n}{LETTERS[shell.l]}{c} zeta={float(shell.zeta):.7g}" for c in components]


def _placed(shell: Slater, center: tuple[float, ...], order: str) -> Slater:
    """A copy on a centre that has been checked. Checking it all again costs as much as an integral."""
    copy = object.__new__(Slater)
    record = (*shell.record[:3], *center, *shell.record[6:])
    vars(copy).update(vars(shell), center=center, row_order=order, record=record)
    return copy


def lay_out(molecule: Molecule, basis: PathLike | Mapping[Any, Any], order: str = "m") -> Layout:
    """Check the arguments and place the shells. Too many functions are refused first."""
    if not isinstance(molecule, Molecule):
        raise TypeError(
            f"molecule must be a Molecule (see from_xyz, from_ase, from_pyscf), not {molecule!r:.60}"
        )
    one_of("order", order, ORDERS)
    molecule.check()
    by_atom = load_basis(basis).for_atoms(molecule.atom_labels())
    size = sum(shell.size for atom_shells in by_atom for shell in atom_shells)
    if not 1 <= size <= MAX_FUNCTIONS:
        raise ValueError(
            f"{molecule.formula} has {size} basis functions, and the limit is 1 to {MAX_FUNCTIONS}"
        )
    distinct = {id(shell): shell for atom_shells in by_atom for shell in atom_shells}
    for shell in distinct.values():
        _ = shell.kind  # refuses a shell that no kernel covers
    names = {key: _names(shell, order) for key, shell in distinct.items()}

    shells = Shells()
    atoms = []
    offsets = [0]
    labels = []
    shells.order = order
    for atom, (symbol, center) in enumerate(zip(molecule.symbols, molecule.coordinates.tolist())):
        for shell in by_atom[atom]:
            shells.append(_placed(shell, tuple(center), order))
            atoms.append(atom)
            labels += [f"{atom} {symbol} {name}" for name in names[id(shell)]]
            offsets.append(len(labels))
    rows = rows_of(shells, order)
    return Layout(shells, np.array(atoms, np.intp), np.array(offsets, np.intp), rows, labels)
