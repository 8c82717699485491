"""Blocks of repulsion integrals between two fitted pairs of atoms."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, pairwise
from typing import TypeVar

import numpy as np

from ..algebra.two_electron import TwoElectronOperator
from ..core.arguments import Array
from ..integrals.repulsion import estimate
from . import blocks
from .atom_pairs import AtomPair
from .bands import Indices

_TILE = 600  # products on each side of one task

Item = TypeVar("Item")


class PairBlock:
    """This holds some products of a pair of atoms, as a side of blocks. By default, all that differ."""

    def __init__(self, pair: AtomPair, products: Indices | None = None) -> None:
        self.pair = pair
        self.products = pair.distinct if products is None else products
        self.places = pair.places[self.products]
        self.side = blocks.Side(pair.fitted.of_functions(self.products))


def runs_of(items: Sequence[Item], sizes: Iterable[int]) -> list[list[Item]]:
    """Cut the items into runs, each with about as many products as suits one side of a task."""
    counts = list(sizes)
    runs = list[list[Item]]()
    enough = min(_TILE, sum(counts) // 6 + 1)
    filled = enough
    for item, count in zip(items, counts):
        if filled >= enough:
            runs.append([])
            filled = 0
        runs[-1].append(item)
        filled += count
    return runs


def tiles_of(runs: Sequence[Item]) -> list[tuple[Item, Item | None]]:
    """List each two runs once. None stands for the same run again."""
    return [(a, None if a is b else b) for b, a in combinations_with_replacement(runs, 2)]


def pairs_in_tile(bras: Sequence[Item], kets: Sequence[Item] | None) -> Iterator[tuple[Item, Item]]:
    """Pair each bra with each ket. With no kets, give the lower triangle of the bras."""
    return ((bra, ket) for i, bra in enumerate(bras) for ket in kets or bras[: i + 1])


def spans_of(sizes: Iterable[int]) -> list[slice]:
    return [slice(*ends) for ends in pairwise(np.cumsum([0, *sizes]).tolist())]


def runs_and_rows(blocks: Sequence[PairBlock]) -> tuple[list[list[PairBlock]], list[slice]]:
    """Cut blocks into runs, and say where the products of each stand among those of all."""
    runs = runs_of(blocks, (len(block.places) for block in blocks))
    return runs, spans_of(sum(len(block.places) for block in run) for run in runs)


class Assembler:
    """`error` is the worst estimate of any integral that the direct route gave."""

    def __init__(self, tol: float, operator: TwoElectronOperator, stop: bytearray) -> None:
        self._tol = tol
        self._operator = operator
        self._stop = stop
        self.error = 0.0

    def block(self, bra: PairBlock, ket: PairBlock) -> Array:
        """Compute the integrals [product of the bra, product of the ket]."""
        block = blocks.block(bra.side, ket.side, self._operator)
        self._replace_failed_fits(block, bra, ket)
        self._replace_failed_fits(block.T, ket, bra)
        return block

    def _replace_failed_fits(self, block: Array, bra: PairBlock, ket: PairBlock) -> None:
        """Compute by the direct route the rows whose fit missed."""
        for a, b, rows in bra.pair.missed:
            _, from_rows, to_rows = np.intersect1d(rows, bra.products, return_indices=True)
            for c, d, columns in ket.pair.shell_pairs():
                _, from_columns, to_columns = np.intersect1d(
                    columns, ket.products, return_indices=True
                )
                if len(from_rows) and len(from_columns) and not self._stop[0]:
                    # Its tol is relative above 1, and no integral passes the sum of two exponents.
                    tol = self._tol / max(1, float(a.zeta) + float(b.zeta))
                    values, error = estimate(a, b, c, d, tol, self._operator)
                    block[np.ix_(to_rows, to_columns)] = values[np.ix_(from_rows, from_columns)]
                    self.error = max(self.error, error * max(1, np.abs(values).max()))
