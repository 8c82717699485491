"""The curvature of the energy in the directions that break a symmetry, where no force shows a saddle."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..bridges.mean_field import converge
from ..bridges.surface import move
from ..core.arguments import Array
from .constraints import Constraint
from .descent import SCFFailed, topology
from .displacements import STEP
from .hessian import ORBITAL_GRADIENT
from .motions import free_directions, projected_gradient
from .symmetry import breaking_directions

# Hartree/bohr². It is 36i cm⁻¹ for a motion of hydrogen atoms, and about the error of a difference.
FLAT = 5e-5
# A negative mode is missed only if the random start has less than this of its usual share in it.
MISSED_SHARE = 0.01
SOFTEST = 1e-3  # hartree/bohr²: added to the model Hessian, so that it has an inverse


class Mode(NamedTuple):
    curvature: float
    direction: Array


def directions_to_test(mf: Any, constraints: Sequence[Constraint]) -> Array:
    """Orthonormal columns that break the present symmetry of the nuclei, and keep the constraints."""
    nuclei = mf.mol.nuclei()
    if len(nuclei) < 2:
        return np.empty((3 * len(nuclei), 0))
    coordinates = mf.mol.atom_coords()
    symbols = [mf.mol.atom_pure_symbol(i) for i in nuclei]
    free = free_directions(mf, coordinates, constraints)
    overlap = free.T @ breaking_directions(symbols, coordinates[nuclei])
    vectors, cosines, _ = np.linalg.svd(overlap, full_matrices=False)
    return np.asarray(free @ vectors[:, cosines > 0.5])


def negative_mode(times_hessian: Callable[[Array], Array], space: Array) -> Mode | None:
    """A direction of negative curvature among the columns of `space`, by Lanczos's method.

    It solves H x = b for a random b. While every Ritz value is positive, the residual keeps at least
    b's whole part along each negative mode. So a small residual shows that there is none.
    """
    size = space.shape[1]
    start: Array = np.random.default_rng(0).standard_normal((size,))
    krylov = np.empty((size, 0))
    products = np.empty((size, 0))
    residual = start
    for _ in range(size):
        vector = residual / np.linalg.norm(residual)
        krylov = np.column_stack([krylov, vector])
        products = np.column_stack([products, space.T @ times_hessian(space @ vector)])
        hessian = (krylov.T @ products + products.T @ krylov) / 2
        values, vectors = np.linalg.eigh(hessian)
        direction = space @ krylov @ vectors[:, 0]
        curvature = float(values[0] / (direction @ direction))
        if curvature < -FLAT:
            return Mode(curvature, direction)
        residual = products @ np.linalg.lstsq(hessian, krylov.T @ start, rcond=None)[0]
        residual -= krylov @ (krylov.T @ residual)
        if np.linalg.norm(residual) < MISSED_SHARE:
            break
    return None


def _preconditioned(mol: Any, directions: Array) -> Array:
    """The same space, scaled so that geomeTRIC's model Hessian is 1, which saves Lanczos steps."""
    from geometric.internal import PrimitiveInternalCoordinates

    places = mol.atom_coords()[mol.nuclei()].ravel()
    primitives = PrimitiveInternalCoordinates(topology(mol), connect=False, addcart=False)
    wilson = primitives.wilsonB(places) @ directions
    values, vectors = np.linalg.eigh(wilson.T @ primitives.guess_hessian(places) @ wilson)
    return np.asarray(directions @ vectors / np.sqrt(values + SOFTEST))


def way_down(mf: Any, directions: Array, constraints: Sequence[Constraint]) -> Mode | None:
    """A negative mode of the Lagrangian among these directions. It leaves the mean field displaced."""
    from pyscf import lib

    centre = mf.mol.atom_coords()
    space = _preconditioned(mf.mol, directions)

    def gradient(shift: Array) -> Array:
        coordinates = centre.copy()
        coordinates[mf.mol.nuclei()] += shift.reshape(-1, 3)
        move(mf, coordinates)
        if not mf.converged:
            raise SCFFailed
        full = mf.nuc_grad_method().kernel()
        return projected_gradient(mf, coordinates, full, constraints).ravel()

    def times_hessian(vector: Array) -> Array:
        scale = STEP / float(np.linalg.norm(vector))
        return (gradient(scale * vector) - at_centre) / scale

    with lib.temporary_env(mf, conv_tol_grad=min(mf.conv_tol_grad, ORBITAL_GRADIENT)):
        converge(mf, mf.make_rdm1())
        at_centre = gradient(np.zeros(len(space)))
        mode = negative_mode(times_hessian, space)
    if mode and mode.direction @ at_centre > 0:
        return mode._replace(direction=-mode.direction)
    return mode
