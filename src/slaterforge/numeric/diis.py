"""Pulay's direct inversion in the iterative subspace."""

import numpy as np

from ..core.arguments import Array

# Added to the diagonal of the scaled overlaps: a few hundred times their rounding error.
_TIKHONOV = 1e-13
_SMALLEST_SQUARE = 1e-200  # stands for that of an error vector that is exactly 0


def diis_weights(overlaps: Array) -> Array:
    """The weights, with the sum 1, that make the shortest combination of some error vectors.

    `overlaps[i, j]` is the product of the vectors i and j. They are scaled to unit length first, so
    that a small error is not taken for linear dependence.

    >>> diis_weights(np.diag([1.0, 3.0])).round(10)
    array([0.75, 0.25])
    """
    scales = 1 / np.sqrt(np.maximum(overlaps.diagonal().real, _SMALLEST_SQUARE))
    scaled = overlaps * np.outer(scales, scales) + _TIKHONOV * np.eye(len(scales))
    weights = scales * np.linalg.solve(scaled, scales)
    return np.asarray(weights / weights.sum())
