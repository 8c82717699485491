"""Linear equations (1 + K) x = b with a symmetric K, for many b in one growing subspace."""

from collections.abc import Callable

import numpy as np

from ..core.arguments import Array

_DEPENDENT = 1e-6  # of a unit vector: what is left of it outside the subspace is then noise


class Subspace:
    """Vectors are rows. `coupling` multiplies some by K."""

    def __init__(self, coupling: Callable[[Array], Array], size: int) -> None:
        self._coupling = coupling
        self._vectors = np.zeros((0, size))
        self._images = np.zeros((0, size))
        self._matrix = np.zeros((0, 0))

    def extend(self, rows: Array) -> int:
        """Add what is new in them, and give the number of vectors that this takes."""
        rows = rows / np.linalg.norm(rows, axis=1, keepdims=True)
        for _ in range(2):  # the second pass removes the rounding of the first
            rows = rows - rows @ self._vectors.T @ self._vectors
            _, lengths, rows = np.linalg.svd(rows, full_matrices=False)
            if not len(rows := rows[lengths > _DEPENDENT]):
                return 0
        self._vectors = np.vstack([self._vectors, rows])
        self._images = np.vstack([self._images, rows + self._coupling(rows)])
        # It is left as rounding made it, not quite symmetric, or a residual could not fall below that.
        self._matrix = self._vectors @ self._images.T
        return len(rows)

    def lowest(self) -> tuple[float, Array]:
        """An upper bound on the least eigenvalue of 1 + K, and the residual of its vector."""
        values, vectors = np.linalg.eigh(self._matrix)
        return float(values[0]), vectors[:, 0] @ (self._images - values[0] * self._vectors)

    def products(self, sources: Array) -> tuple[Array, Array]:
        """The matrix b (1 + K)⁻¹ b' between the sources, and the residual r of each.

        With x the solutions in the subspace, b·x' + r·r' is off by r (1 + K)⁻¹ K r' alone.
        """
        projections = sources @ self._vectors.T
        weights = np.linalg.solve(self._matrix, projections.T).T
        residuals = sources - weights @ self._images
        return projections @ weights.T + residuals @ residuals.T, residuals
