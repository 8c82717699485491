"""The directions in which the nuclei of a molecule can move, under constraints and in surroundings."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arguments import Array
from .constraints import Constraint

RANK_TOLERANCE = 1e-6  # a smaller singular value is taken for a rounding error


def is_held(mf: Any) -> bool:
    """Whether the energy changes when the nuclei move as one body, as beside a charge or a ghost."""
    mol = mf.mol
    fixed = set(range(mol.natm)) - set(mol.nuclei())
    has_neighbour = any(mol.atom_charges()[i] or mol.atom_nshells(i) for i in fixed)
    return has_neighbour or not all(term.follows_molecule for term in mf.terms)


def rotations(vectors: Array) -> Array:
    """Three columns: how a vector on each atom changes with a rotation about each axis."""
    return np.transpose([np.cross(axis, vectors).ravel() for axis in np.eye(3)])


def rigid_motions(places: Array) -> Array:
    """Six columns: the translations, and then the rotations."""
    translations = np.tile(np.eye(3), (len(places), 1))
    return np.hstack([translations, rotations(places - places.mean(axis=0))])


def _null_space(rows: Array) -> Array:
    _, values, vectors = np.linalg.svd(rows)
    return np.asarray(vectors[np.count_nonzero(values > RANK_TOLERANCE) :].T)


def free_directions(mf: Any, coordinates: Array, constraints: Sequence[Constraint]) -> Array:
    """Orthonormal columns over the nuclei's coordinates, which span the displacements that keep the
    constraints. The rigid motions of a free molecule are left out."""
    nuclei = mf.mol.nuclei()
    rows = [row[nuclei].ravel() for each in constraints for row in each.normals(coordinates)]
    normals = np.reshape(rows, (len(rows), 3 * len(nuclei)))
    if is_held(mf):
        return _null_space(normals)
    rigid = rigid_motions(coordinates[nuclei])
    allowed = rigid @ _null_space(normals @ rigid)
    return _null_space(np.vstack([normals, allowed.T]))


def projected_gradient(
    mf: Any, coordinates: Array, gradient: Array, constraints: Sequence[Constraint]
) -> Array:
    """[nucleus, axis]: the part of the gradient that no constraint takes up."""
    free = free_directions(mf, coordinates, constraints)
    return np.reshape(free @ (free.T @ gradient[mf.mol.nuclei()].ravel()), (-1, 3))
