"""How the weights of Becke's cells change as the atoms move (J. Chem. Phys. 88, 2547 (1988)).

A gradient needs only the sum of these changes, each times the energy density at its point. Summing
as it goes spares the table of every weight by every atom, which costs more than the SCF.
"""

from typing import Any

import numpy as np
from pyscf.dft import gen_grid, radi
from scipy.spatial.distance import cdist

from ..core.arguments import Array

_ADJUSTMENTS = (radi.treutler_atomic_radii_adjust, radi.becke_atomic_radii_adjust, None)


def follows_becke(grids: Any) -> bool:
    """Whether PySCF built this grid by its usual scheme, and still knows the atom of each point."""
    is_built = grids.atm_idx is not None and len(grids.atm_idx) == len(grids.weights)
    is_usual = grids.becke_scheme is gen_grid.original_becke and grids.radii_adjust in _ADJUSTMENTS
    return bool(is_built and is_usual)


class Cells:
    def __init__(self, grids: Any) -> None:
        self._grids, self._atoms = grids, grids.mol.atom_coords()
        count = len(self._atoms)
        self._lengths = cdist(self._atoms, self._atoms) + np.eye(count)
        self._shifts = np.zeros((count, count))  # of each boundary, toward the smaller atom
        if grids.radii_adjust is not None and grids.atomic_radii is not None:
            adjust = grids.radii_adjust(grids.mol, grids.atomic_radii)
            self._shifts[:] = [[adjust(i, j, 0.0) for j in range(count)] for i in range(count)]

    def _steps(self, atom: int, distances: Array) -> tuple[Array, Array]:
        """[other atom, point]: the step functions whose product is its cell, and d ln(step)/dμ."""
        mu = (distances[atom] - distances) / self._lengths[atom, :, None]
        shifts = self._shifts[atom, :, None]
        nu, slopes = mu + shifts * (1 - mu * mu), 1 - 2 * shifts * mu
        for _ in range(3):
            rest = 1 - nu * nu
            slopes *= rest
            nu *= 1 + rest / 2
        steps = (1 - nu) / 2
        slopes *= -27 / 16 / np.maximum(steps, 1e-16)
        steps[atom], slopes[atom] = 1, 0
        return steps, slopes

    def response(self, block: slice, energy: Array) -> Array:
        """Σ energy · ∂weight/∂R over some points, each of which moves with its atom."""
        points, owners, count = (
            self._grids.coords[block],
            self._grids.atm_idx[block],
            len(self._atoms),
        )
        distances = cdist(self._atoms, points)
        cells, slopes = np.empty_like(distances), np.empty((count, *distances.shape))
        for atom in range(count):
            steps, slopes[atom] = self._steps(atom, distances)
            cells[atom] = steps.prod(axis=0)
        # A weight is its own atom's cell over the sum of all.
        by_cell = (owners == np.arange(count)[:, None]) - cells / cells.sum(axis=0)
        slopes *= (by_cell * (energy * self._grids.weights[block]))[:, None]
        slopes /= self._lengths[..., None]
        by_distance = slopes.sum(axis=1) - slopes.sum(axis=0)
        by_length = np.einsum("klp,lp->kl", slopes, distances)
        by_length = (by_length - np.einsum("klp,kp->kl", slopes, distances)) / self._lengths**2
        apart = self._atoms[:, None] - self._atoms
        gradient: Array = np.einsum("kl,klx->kx", by_length + by_length.T, apart)
        pulls = (by_distance / np.maximum(distances, 1e-100))[..., None] * (
            points - self._atoms[:, None]
        )
        np.add.at(gradient, owners, pulls.sum(axis=0))
        return np.asarray(gradient - pulls.sum(axis=1))
