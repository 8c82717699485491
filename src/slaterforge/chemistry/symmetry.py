"""The symmetry of a geometry, with room for the noise that an optimiser leaves.

PySCF names a point group, but at that noise it often finds a subgroup, which would spoil a Gibbs
energy. So the operations are counted here.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ..core.arguments import Array

TOLERANCE = 0.02  # bohr: ten times the last step of an optimisation
# Bohr. A softly curved saddle passes for converged from some way off: by an estimate from its
# barrier, eclipsed ethane does so while it misses its mirror planes by half of this.
NEARLY = 0.1
# Tried in turn, down to PySCF's own. It may fail at a loose one, on a nearly symmetric molecule.
NAMING_TOLERANCES = 5e-3, 5e-4, 1e-5


class Operation(NamedTuple):
    """About the middle of the atoms, `places @ matrix` is `places[partners]`."""

    partners: list[int]
    matrix: Array

    @classmethod
    def identity(cls, count: int) -> "Operation":
        return cls(list(range(count)), np.eye(3))


def on_a_line(coordinates: Array, tolerance: float = TOLERANCE) -> Array | None:
    """The atoms about their middle and exactly on one line, if they are nearly so."""
    places = coordinates - coordinates.mean(axis=0)
    axis = np.linalg.svd(places)[2][0]
    straight: Array = np.outer(places @ axis, axis)
    return straight if np.linalg.norm(places - straight, axis=1).max() < tolerance else None


def _frame(first: Array, second: Array, hand: int) -> Array:
    normal = np.cross(first, second)
    axes = np.array([first, np.cross(normal, first), hand * normal])
    return np.asarray(axes / np.linalg.norm(axes, axis=1, keepdims=True))


def _permutation(kinds: Any, places: Array, images: Array, tolerance: float) -> tuple[int, ...]:
    """Of the atoms, if the images are the atoms again after the small rotation that fits them best."""
    distances, partners = KDTree(places).query(images)
    if distances.max() > 10 * tolerance or np.any(kinds[partners] != kinds):
        return ()
    left, _, right = np.linalg.svd(images.T @ places[partners])
    miss = np.linalg.norm(images @ left @ right - places[partners], axis=1).max()
    return tuple(partners.tolist()) if miss < tolerance else ()


def _operations(
    labels: Sequence[str], coordinates: Array, hand: int, tolerance: float = TOLERANCE
) -> set[tuple[int, ...]]:
    """The permutations of the atoms by rotations, or with `hand` -1 by improper ones."""
    kinds, places = np.array(labels), coordinates - coordinates.mean(axis=0)
    if on_a_line(coordinates, tolerance) is not None:
        return {_permutation(kinds, places, sign * places, tolerance) for sign in (1, -1)} - {()}
    # Where two atoms go fixes an operation. These two fix it best.
    radii = np.linalg.norm(places, axis=1)
    a = radii.argmax()
    b = np.linalg.norm(np.cross(places[a], places), axis=1).argmax()
    alike = (
        np.flatnonzero((kinds == kinds[i]) & (np.abs(radii - radii[i]) < tolerance)) for i in (a, b)
    )
    apart, local = np.linalg.norm(places[a] - places[b]), places @ _frame(places[a], places[b], 1).T
    return {
        _permutation(kinds, places, local @ _frame(places[i], places[j], hand), tolerance)
        for i, j in product(*alike)
        if abs(np.linalg.norm(places[i] - places[j]) - apart) < 2 * tolerance
        and np.cross(places[i], places[j]).any()
    } - {()}


def symmetry_number(labels: Sequence[str], coordinates: Array) -> int:
    """How many rotations permute like atoms. A product of two counts too, whatever its own error."""
    found, group = _operations(labels, coordinates, 1), set[tuple[int, ...]]()
    while len(found) > len(group):
        group, found = found, {tuple(x[i] for i in y) for x, y in product(found, repeat=2)}
    return len(group)


def point_operations(
    labels: Sequence[str], coordinates: Array, tolerance: float
) -> list[Operation]:
    """Of the endless operations of a line, it gives the quarter turns, with and without inversion."""
    places = coordinates - coordinates.mean(axis=0)
    operations: list[Operation] = []
    if on_a_line(coordinates, tolerance) is not None:
        axis = np.linalg.svd(places)[2][0]
        quarter_turn = np.outer(axis, axis) + np.cross(axis, np.eye(3))
        turns = [np.linalg.matrix_power(quarter_turn, k) for k in range(4)]
        for sign in (1, -1):
            if order := _permutation(np.array(labels), places, sign * places, tolerance):
                operations += [Operation(list(order), sign * turn) for turn in turns]
        return operations
    for hand in (1, -1):
        for partners in map(list, sorted(_operations(labels, coordinates, hand, tolerance))):
            left, _, right = np.linalg.svd(places.T @ places[partners])
            left[:, 2] *= hand * np.sign(np.linalg.det(left @ right))
            operations.append(Operation(partners, left @ right))
    return operations


def _displacement_maps(symbols: Sequence[str], coordinates: Array) -> list[Array]:
    """What each operation, exact or nearly so, does to a displacement of all the atoms."""
    atoms = np.eye(len(coordinates))
    operations = point_operations(symbols, coordinates, NEARLY)
    return [np.asarray(np.kron(atoms[partners], matrix)) for partners, matrix in operations]


def breaking_directions(symbols: Sequence[str], coordinates: Array) -> Array:
    """Orthonormal columns that span the displacements which are not totally symmetric.

    Over a group, the mean of (1 - D)ᵀ(1 - D) is 0 on symmetric displacements, and 2 on the rest.
    """
    unit = np.eye(coordinates.size)
    changes = [unit - matrix for matrix in _displacement_maps(symbols, coordinates)]
    values, vectors = np.linalg.eigh(np.mean([change.T @ change for change in changes], axis=0))
    return np.asarray(vectors[:, values > 0.1])


def _name(symbols: Sequence[str], coordinates: Array) -> str:
    from pyscf import lib, symm

    for tolerance in NAMING_TOLERANCES:
        with (
            lib.temporary_env(symm.geom, TOLERANCE=tolerance),
            suppress(RuntimeError, IndexError, ValueError),
        ):
            return str(symm.detect_symm(list(zip(symbols, coordinates)))[0]).replace("oo", "∞")
    return "C1"


def kept_symmetry(symbols: Sequence[str], start: Array, end: Array) -> str | None:
    """The point group of the start, if the end has it too. Any two atoms are on a line, and any three
    in a plane, so those do not count."""
    if (
        len(symbols) < 3
        or (name := _name(symbols, start)) == "C1"
        or (len(symbols), name) == (3, "Cs")
    ):
        return None
    if on_a_line(start) is not None:
        return None if on_a_line(end) is None else name
    before, after = (
        symmetry_number(symbols, x) + len(_operations(symbols, x, -1)) for x in (start, end)
    )
    return name if after >= before else None
