"""A molecule in a periodic cell, whose atoms may have been wrapped to opposite faces."""

from itertools import product

import numpy as np

from .arguments import Array
from .geometry import BOHR

# Neighbours in a liquid or a crystal come nearer than this; a box meant as vacuum leaves more.
_VACUUM = 4.0 / BOHR


def cell_vectors(lengths: Array, degrees: Array) -> Array:
    """From a, b, c and α, β, γ, with a along x and b in the xy plane."""
    alpha, beta, gamma = np.cos(np.radians(degrees))
    cosines = np.array([[1, gamma, beta], [gamma, 1, alpha], [beta, alpha, 1]])
    if np.linalg.eigvalsh(cosines).min() <= 1e-12:
        return np.zeros((3, 3))  # no cell has such angles
    return np.asarray(lengths[:, None] * np.linalg.cholesky(cosines))


def _joined(points: Array, cell: Array) -> Array:
    """Prim's spanning tree, in which each atom takes its image nearest to those already placed."""
    to_fractions = np.linalg.pinv(cell)
    joined = points.copy()
    distances = np.full(len(points), np.inf)
    waiting = np.ones(len(points), bool)
    newest = 0
    for _ in range(len(points) - 1):
        waiting[newest] = False
        images = points - np.round((points - joined[newest]) @ to_fractions) @ cell
        lengths = np.linalg.norm(images - joined[newest], axis=1)
        nearer = waiting & (lengths < distances)
        joined[nearer] = images[nearer]
        distances[nearer] = lengths[nearer]
        newest = int(np.where(waiting, distances, np.inf).argmin())
    return joined


def out_of_cell(points: Array, cell: Array, place: str) -> Array:
    """The atoms in one piece, if vacuum parts them from their images. Rows of `cell` are periods."""
    from scipy.spatial import KDTree

    cure = "remove the cell, or set pbc to false, to take the atoms as they stand"
    if not len(cell) or np.linalg.matrix_rank(cell) < len(cell):
        raise ValueError(f"{place}: the atoms are periodic, but have no valid cell; {cure}")
    joined = _joined(points, cell)
    tree = KDTree(joined)
    shifts = [
        np.array(steps) @ cell for steps in product((-1, 0, 1), repeat=len(cell)) if any(steps)
    ]
    gap = min(tree.query(joined + shift)[0].min() for shift in shifts)
    if gap < _VACUUM:
        raise ValueError(
            f"{place}: the atoms come within {gap * BOHR:.1f} Å of their periodic images, and "
            f"periodic systems are not offered; {cure}"
        )
    return joined
