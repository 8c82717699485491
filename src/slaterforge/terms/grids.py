"""Grids for Kohn-Sham theory: PySCF's, made to reach as far as Slater orbitals do.

The radii of Treutler and Ahlrichs crowd at the nucleus as a power of their index, which resolves a
cusp. But they end near 17 bohr, where an exponential tail may still hold 1e-3 electrons.
"""

from functools import partial
from math import ceil
from typing import Any

from pyscf.dft import gen_grid, radi
from scipy.special import gammainccinv

from ..core.arguments import Array
from ..core.shells import floats

LEVEL, FAST_LEVEL = 4, 3  # the second is PySCF's default
_LOST = 1e-8  # the share of a function's square that may lie past the last radius
_POWER = 3.2  # with which the radii grow from the nucleus


def _radii(
    mol: Any, factor: float, count: int, number: int, atom: int, **unused: Any
) -> tuple[Array, Array]:
    """Stretched if need be, with more of them so that the nucleus loses none."""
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


class Grids(gen_grid.Grids):
    radial_factor: float = 1  # on the radii of a level, unless the user gives their number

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
        radi_method, prune = radi_method or self.radi_method, prune or self.prune
        if radi_method is radi.treutler and hasattr(mol, "hamiltonian"):
            radi_method = partial(
                _radii, mol, 1 if atom_grid or self.atom_grid else self.radial_factor
            )
            prune = prune or (lambda number, radii, angles: [angles] * len(radii))
        level = self.level if level is None else level
        return gen_grid.gen_atomic_grids(
            mol, atom_grid or self.atom_grid, radi_method, level, prune
        )

    def make_mask(self, *unused: Any, **options: Any) -> None:
        """Nothing is screened out, as PySCF would go by a Gaussian's decay."""
