"""Blocks of repulsion integrals between two fitted pairs of atoms."""

from typing import Any

import numpy as np

from ..core.arguments import Array
from ..generated import lines
from ..integrals.lines import kernels, workspace
from ..integrals.repulsion import estimate
from .atom_pairs import AtomPair, Indices


class Ready:
    """Some products of a pair of atoms, as one process holds them. By default, all that differ."""

    def __init__(self, pair: AtomPair, products: Indices | None = None) -> None:
        self.pair, self.products = pair, pair.distinct if products is None else products
        self.places, self.lines = (
            pair.places[self.products],
            [line.compiled() for line in pair.lines],
        )
        matrices = [
            (m, matrix) for line in pair.lines for m, matrix in enumerate(line.coefficients)
        ]
        self.top = max((m for m, _ in matrices), default=0)
        self._sums = sum(matrix.size for _, matrix in matrices)
        self._gaussians = sum(matrix.shape[1] * (2 if m else 1) for m, matrix in matrices)
        self._dense = pair.expansion[self.products]
        is_sparse = np.count_nonzero(self._dense) < 0.15 * self._dense.size
        self._sparse = lines.Sparse(self._dense) if is_sparse else None

    def __reduce__(self) -> tuple[Any, ...]:
        return Ready, (self.pair, self.products)

    def is_cheaper_bra(self, other: "Ready") -> bool:
        """The driver sums over the bra first, once for each Gaussian of the ket."""
        return bool(self._sums * other._gaussians <= other._sums * self._gaussians)

    def expand(self, matrix: Array, transposed: bool) -> Array:
        """From a row for each component to one for each product."""
        if self._sparse and matrix.size:
            return lines.expand(self._sparse, matrix, transposed)
        return matrix.T @ self._dense.T if transposed else self._dense @ matrix


class Assembler:
    """`error` is the worst estimate of any integral that the direct route gave."""

    def __init__(self, tol: float, stop: bytearray) -> None:
        self._tol, self._stop, self.error = tol, stop, 0.0

    def block(self, bra: Ready, ket: Ready) -> Array:
        """[product of the bra, product of the ket]."""
        addresses = kernels(max(bra.top, ket.top))
        if bra.is_cheaper_bra(ket):
            half = bra.expand(
                lines.interactions(addresses, workspace(), bra.lines, ket.lines), True
            )
            block = ket.expand(half, True)
        else:
            half = ket.expand(
                lines.interactions(addresses, workspace(), ket.lines, bra.lines), True
            )
            block = bra.expand(half, False)
        self._mend(block, bra, ket)
        self._mend(block.T, ket, bra)
        return block

    def _mend(self, block: Array, bra: Ready, ket: Ready) -> None:
        """Compute by the direct route the rows whose fit missed."""
        for a, b, rows in bra.pair.missed:
            _, own_rows, to_rows = np.intersect1d(rows, bra.products, return_indices=True)
            for c, d, columns in ket.pair.shell_pairs():
                _, own_columns, to_columns = np.intersect1d(
                    columns, ket.products, return_indices=True
                )
                if len(own_rows) and len(own_columns) and not self._stop[0]:
                    # Its tol is relative above 1, and no integral passes the sum of two exponents.
                    values, error = estimate(
                        a, b, c, d, self._tol / max(1, float(a.zeta) + float(b.zeta))
                    )
                    block[np.ix_(to_rows, to_columns)] = values[np.ix_(own_rows, own_columns)]
                    self.error = max(self.error, error * max(1, np.abs(values).max()))
