"""Grids for Kohn-Sham theory: PySCF's, made to reach as far as Slater orbitals do.

The radii of Treutler and Ahlrichs crowd at the nucleus as a power of their index, which resolves a
cusp. But they end near 17 bohr, where an exponential tail may still hold 1e-3 electrons.
"""

from functools import partial
from math import ceil
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyscf.dft import gen_grid, radi
from scipy.special import gammainccinv

from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.shells import floats
from ..generated.grid import BLOCK
from ..machine.workers import Workers
from .becke import is_becke
from .device_grid import cells_of
from .pyscf_private import with_attributes

LEVEL, FAST_LEVEL = 4, 3  # the second is PySCF's default
_LOST = 1e-8  # the share of a function's square that may lie past the last radius
_POWER = 3.2  # with which the radii grow from the nucleus
# The factor on a level's radii, for atoms up to each number. PySCF's were chosen for effective cores:
# at level 3 they leave 1e-4 hartree in the PBE energy of gold, and twice as many leave 1e-7.
_MORE_RADII = {36: 1, 54: 1.25, 118: 2}
# Pruning takes the core for round, but an open 4f shell lies there. So a lanthanide has the directions
# of a radius this many times as large, without which its energy is off by 2e-4 hartree.
_LANTHANIDES = range(NUMBERS["La"], NUMBERS["Lu"])
_F_SHELL_DEPTH = 8


def _radii(
    mol: Any, factor: float | None, count: int, number: int, atom: int, **unused: Any
) -> tuple[Array, Array]:
    """Stretched if need be, with more of them so that the nucleus loses none.

    With no `factor`, the count is the user's, and is not raised for a heavy atom.
    """
    more = next(more for last, more in _MORE_RADII.items() if number <= last)
    factor = 1 if factor is None else factor * more
    layout = mol.hamiltonian.layout
    reach = max(
        (
            gammainccinv(2 * shell.n + 1, _LOST) / (2 * shell.zeta)
            for shell, owner in zip(map(floats, layout.shells), layout.atoms)
            if mol.atom_pure_symbol(owner) == mol.atom_pure_symbol(atom)  # an element has one table
        ),
        default=0,
    )
    stretch = max(1, reach / radi.treutler(count, number)[0][-1])
    radii, steps = radi.treutler(ceil(factor * count * stretch ** (1 / _POWER)), number)
    return stretch * radii, stretch * steps


def _compact_order(points: Array) -> NDArray[np.intp]:
    """The points in compact blocks, from halving them across their widest extent again and again."""
    order = np.arange(len(points))
    coordinates = points.T.copy()
    pending = [(0, len(points))]
    while pending:
        start, end = pending.pop()
        if end - start > BLOCK:
            part = coordinates[:, start:end]
            half = ceil((end - start) / (2 * BLOCK)) * BLOCK
            widest = (part.max(axis=1) - part.min(axis=1)).argmax()
            moves = part[widest].argpartition(half)
            part[:] = part.take(moves, axis=1)
            order[start:end] = order[start:end][moves]
            pending += [(start, start + half), (start + half, end)]
    return order


def _unpruned(number: int, radii: Array, most: int) -> list[int]:
    return [most] * len(radii)


def _pruned(number: int, radii: Array, most: int) -> Any:
    directions = gen_grid.nwchem_prune(number, radii, most)
    if number in _LANTHANIDES:
        return np.maximum(directions, gen_grid.nwchem_prune(number, _F_SHELL_DEPTH * radii, most))
    return directions


@with_attributes("radial_factor", "threshold")
class Grids(gen_grid.Grids):
    radial_factor: float = 1  # on the radii of a level, unless the user gives their number
    threshold: float | None = None  # of an SCF's screening on this grid, if not the method's

    def take_radii(self, factor: float) -> None:
        if factor != self.radial_factor:
            self.radial_factor = factor
            if self.atm_idx is not None:  # or else the points are the user's own
                self.reset()

    def gen_atomic_grids(
        self,
        mol: Any,
        atom_grid: Any = None,
        radi_method: Any = None,
        level: int | None = None,
        prune: Any = None,
    ) -> Any:
        radi_method = radi_method or self.radi_method
        atom_grid = atom_grid or self.atom_grid
        level = self.level if level is None else level
        prune = prune or self.prune
        if radi_method is not radi.treutler or not hasattr(mol, "hamiltonian"):
            return gen_grid.gen_atomic_grids(mol, atom_grid, radi_method, level, prune)
        radii = partial(_radii, mol, None if atom_grid else self.radial_factor)
        prune = _pruned if prune is gen_grid.nwchem_prune else prune
        tables = gen_grid.gen_atomic_grids(mol, atom_grid, radii, level, prune or _unpruned)
        # Pruning counts on a density that is spherical near the centre, as only a nucleus makes it.
        if others := set(range(mol.natm)) - set(mol.nuclei()):
            whole = gen_grid.gen_atomic_grids(mol, atom_grid, radii, level, _unpruned)
            tables |= {symbol: whole[symbol] for symbol in map(mol.atom_symbol, others)}
        return tables

    def get_partition(
        self,
        mol: Any,
        atom_grids_tab: Any = None,
        radii_adjust: Any = None,
        atomic_radii: Any = radi.BRAGG_RADII,
        becke_scheme: Any = gen_grid.original_becke,
        concat: bool = True,
    ) -> Any:
        if atom_grids_tab is None or not concat or not is_becke(becke_scheme, radii_adjust):
            given = atom_grids_tab, radii_adjust, atomic_radii, becke_scheme, concat
            return super().get_partition(mol, *given)
        cells = cells_of(mol, radii_adjust, atomic_radii)
        tables = [atom_grids_tab[mol.atom_symbol(atom)] for atom in range(mol.natm)]
        points = [offsets + center for (offsets, _), center in zip(tables, mol.atom_coords())]

        def weigh(atom: int, stop: bytearray) -> Array:
            return cells.weights(points[atom], atom, tables[atom][1])

        workers = mol.hamiltonian.workers.local if hasattr(mol, "hamiltonian") else Workers(1)
        with workers.map(weigh, range(mol.natm)) as weights:
            return np.vstack(points), np.hstack(list(weights))

    def build(
        self, mol: Any = None, with_non0tab: bool = False, sort_grids: bool = True, **options: Any
    ) -> Any:
        super().build(mol, with_non0tab, sort_grids=False, **options)
        if sort_grids:
            count = np.count_nonzero(self.atm_idx >= 0)  # PySCF's padding stays at the end
            order = np.r_[_compact_order(self.coords[:count]), count : len(self.coords)]
            for name in ("coords", "weights", "atm_idx", "quadrature_weights"):
                setattr(self, name, getattr(self, name).take(order, axis=0))
        return self

    def make_mask(self, *unused: Any, **options: Any) -> None:
        """Nothing is screened out, as PySCF would go by a Gaussian's decay."""
