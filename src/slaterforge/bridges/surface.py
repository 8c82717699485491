"""A mean field that follows its atoms. This module loads without PySCF."""

from typing import Any

import numpy as np

from ..core.arguments import Array
from .mean_field import check_places, converge

_LEAST_NORM = 1e-9  # of an eigenvalue of the overlap, so that a dependent basis stays finite


def move(mf: Any, coordinates: Array, guess: Array | None = None) -> None:
    """Converge it at a new geometry, from its last orbitals if those had converged.

    `guess`, a `lowdin_density`, takes their place.
    """
    if mf.converged and np.array_equal(coordinates, mf.mol.atom_coords()):
        return
    if guess is None and mf.converged:
        guess = lowdin_density(mf)
    mol = mf.mol.set_geom_(np.array(coordinates, float), inplace=False)
    check_places(mol.molecule, on_grid=mf.istype("KohnShamDFT"))
    density = None
    if guess is not None:
        inverse_root = _overlap_power(mol, -0.5)
        density = inverse_root @ guess @ inverse_root
    mf.reset(mol).set(mo_coeff=None, converged=False)
    converge(mf, density)


def _overlap_power(mol: Any, exponent: float) -> Array:
    norms, vectors = np.linalg.eigh(mol.hamiltonian.matrices.overlap)
    power = vectors * np.maximum(norms, _LEAST_NORM) ** exponent @ vectors.T
    return np.kron(np.eye(2), power) if mol.method.has_spin_orbit else np.asarray(power)


def lowdin_density(mf: Any) -> Array:
    """Over Löwdin's orthonormal functions, in which it keeps its electrons at any geometry."""
    root = _overlap_power(mf.mol, 0.5)
    return np.asarray(root @ np.asarray(mf.make_rdm1()) @ root)


def opposite_density(center: Array, displaced: Array) -> Array:
    """The `lowdin_density` at the opposite displacement, 2 D0 - D+, with the occupations of D0."""
    orbitals = np.linalg.eigh(2 * center - displaced)[1]
    occupations = np.linalg.eigvalsh(center)
    return np.asarray(orbitals * occupations[..., None, :] @ orbitals.swapaxes(-1, -2))
