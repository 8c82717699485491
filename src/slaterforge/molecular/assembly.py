"""Blocks of repulsion integrals between two fitted pairs of atoms."""

import numpy as np

from ..core.arguments import Array
from ..fitting import blocks
from ..fitting.placed import Fitted
from ..integrals.repulsion import estimate
from .atom_pairs import AtomPair, Indices


class PairBlock:
    """Some products of a pair of atoms, as a side of blocks. By default, all that differ."""

    def __init__(self, pair: AtomPair, products: Indices | None = None) -> None:
        self.pair, self.products = pair, pair.distinct if products is None else products
        self.places = pair.places[self.products]
        self.side = blocks.Side(Fitted(pair.lines, pair.expansion[self.products]))


class Assembler:
    """`error` is the worst estimate of any integral that the direct route gave."""

    def __init__(self, tol: float, stop: bytearray) -> None:
        self._tol, self._stop, self.error = tol, stop, 0.0

    def block(self, bra: PairBlock, ket: PairBlock) -> Array:
        """[product of the bra, product of the ket]."""
        block = blocks.block(bra.side, ket.side)
        self._replace_failed_fits(block, bra, ket)
        self._replace_failed_fits(block.T, ket, bra)
        return block

    def _replace_failed_fits(self, block: Array, bra: PairBlock, ket: PairBlock) -> None:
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
