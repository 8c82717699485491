"""A mean field that follows its atoms. This module loads without PySCF."""

from typing import Any

import numpy as np

from ..core.arguments import Array
from .mean_field import check_places, converge


def move(mf: Any, coordinates: Array) -> None:
    """Converge it at a new geometry, from its last orbitals if those had converged."""
    if mf.converged and np.array_equal(coordinates, mf.mol.atom_coords()):
        return
    before, density = mf.mol.hamiltonian, mf.make_rdm1() if mf.converged else None
    mol = mf.mol.set_geom_(np.array(coordinates, float), inplace=False)
    check_places(mol.molecule, on_grid=mf.istype("KohnShamDFT"))
    if density is not None:
        density = _projected(density, before.matrices.overlap, mol.hamiltonian.matrices.overlap)
    del before  # or two geometries' integrals would be held at once
    mf.reset(mol).set(mo_coeff=None, converged=False)
    converge(mf, density)


def _projected(density: Array, old: Array, new: Array) -> Array:
    """The same over Löwdin's orthonormal functions, so that it keeps its electrons."""

    def power(overlap: Array, exponent: float) -> Array:
        norms, vectors = np.linalg.eigh(overlap)
        result: Array = vectors * np.maximum(norms, 1e-9) ** exponent @ vectors.T
        return result

    change = power(new, -0.5) @ power(old, 0.5)
    return change @ np.asarray(density) @ change.T
