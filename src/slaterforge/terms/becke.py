"""The weights of Becke's cells (J. Chem. Phys. 88, 2547 (1988)), and how they change as atoms move.

A gradient needs only the sum of these changes, each times the energy density at its point. Summing
as it goes spares the table of every weight by every atom, which costs more than the SCF.
"""

from typing import Any

import numpy as np
from pyscf.dft import gen_grid, radi

from ..core.arguments import Array
from ..generated import grid

_ADJUSTMENTS = (radi.treutler_atomic_radii_adjust, radi.becke_atomic_radii_adjust, None)


def is_becke(scheme: Any, radii_adjust: Any) -> bool:
    return scheme is gen_grid.original_becke and radii_adjust in _ADJUSTMENTS


def follows_becke(grids: Any) -> bool:
    """Whether this grid was built by the usual scheme, and still knows the atom of each point."""
    is_built = grids.atm_idx is not None and len(grids.atm_idx) == len(grids.weights)
    return is_built and is_becke(grids.becke_scheme, grids.radii_adjust)


class Cells:
    def __init__(self, mol: Any, radii_adjust: Any, atomic_radii: Any) -> None:
        centers = np.ascontiguousarray(mol.atom_coords())
        count = len(centers)
        lengths = np.linalg.norm(centers[:, None] - centers, axis=2) + np.eye(count)
        lengths[lengths == 0] = np.inf  # centres in one place share their cell in a fixed ratio
        shifts = np.zeros((count, count))  # of each boundary, toward the smaller atom
        if radii_adjust is not None and atomic_radii is not None:
            shifts[:] = radii_adjust(mol, atomic_radii)(*np.indices(shifts.shape), 0.0)
        self._tables = centers, 1 / lengths, shifts

    def weights(self, points: Array, owner: int, volumes: Array) -> Array:
        """Of the points of one atom's grid, which have these volumes in it."""
        return grid.Partition(*self._tables).weights(
            np.ascontiguousarray(points), owner, np.ascontiguousarray(volumes)
        )

    def response(self, points: Array, owners: Any, energies: Array) -> Array:
        """Σ energy · ∂ ln(weight)/∂R over some points, each of which moves with its owner."""
        return grid.Partition(*self._tables).response(
            np.ascontiguousarray(points), owners, energies
        )
