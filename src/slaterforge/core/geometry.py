"""Lengths, and how a geometry compares with ordinary bonds."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from .arguments import Array
from .elements import RADII

# It is written out because importing SciPy loads Cython, which a shipped kernel must not.
BOHR = 0.529177210544  # in ångström; CODATA 2022, as in scipy.constants
COINCIDENT = 0.05  # bohr

_BLOCK = 128  # atoms whose distances are held at once


def nearest(points: Array, radii: Array | None = None) -> tuple[NDArray[np.intp], Array]:
    """For each point, the nearest other and its distance, over the sum of their radii if given."""
    others = np.zeros(len(points), np.intp)
    distances = np.zeros(len(points))
    for start in range(0, len(points), _BLOCK):
        block = slice(start, start + _BLOCK)
        squares = np.sum([(axis[block, None] - axis) ** 2 for axis in points.T], axis=0)
        if radii is not None:
            squares /= (radii[block, None] + radii) ** 2
        np.fill_diagonal(squares[:, start:], np.inf)
        others[block] = squares.argmin(axis=1)
        distances[block] = np.sqrt(squares.min(axis=1))
    return others, distances


def bond_ratios(symbols: Sequence[str], points: Array) -> tuple[NDArray[np.intp], Array]:
    """Each atom's neighbour, and their distance over a covalent bond's length. Points are in bohr."""
    return nearest(points, np.array([RADII[symbol] for symbol in symbols]) / BOHR)


def place_atom(anchors: Sequence[Array], values: Sequence[float]) -> Array:
    """A row of a Z-matrix: up to three earlier points, and the bond, angle and dihedral to them.

    Angles are in radians. The first atom is at the origin, the second on z, the third in xz.
    """
    if not anchors:
        return np.zeros(3)
    bond, angle, dihedral = (*values, 0.0, 0.0)[:3]
    if bond <= 0:
        raise ValueError("a bond length must be positive")
    if len(anchors) == 1:
        return np.asarray(anchors[0] + np.array([0, 0, bond]))
    axis = anchors[1] - anchors[0]
    if np.linalg.norm(axis) < 1e-6:
        raise ValueError("the angle is measured from two atoms in one place; choose others")
    axis = axis / np.linalg.norm(axis)
    if abs(np.sin(angle)) < 1e-6:
        return np.asarray(anchors[0] + bond * np.cos(angle) * axis)
    side = anchors[2] - anchors[1] if len(anchors) == 3 else np.eye(3)[abs(axis).argmin()]
    side = side - (side @ axis) * axis
    if np.linalg.norm(side) < 1e-6:
        raise ValueError("the dihedral angle is measured from three atoms in a line; add a dummy X")
    side = side / np.linalg.norm(side)
    outward = np.cos(dihedral) * side + np.sin(dihedral) * np.cross(side, axis)
    return np.asarray(anchors[0] + bond * (np.cos(angle) * axis + np.sin(angle) * outward))
