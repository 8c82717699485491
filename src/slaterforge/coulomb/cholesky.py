"""The repulsion integrals as Cholesky factors, from only the columns that the pivots need.

Each round has two steps (Folkestad, Kjønstad and Koch, J. Chem. Phys. 150, 194112 (2019)): it finds its
pivots among some candidates alone, and then computes their columns in one pass. The first candidates
are the products on one atom. They are cheap, and leave little for those between two atoms.
"""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from math import log10
from typing import Any

import numpy as np
from scipy.linalg import lapack

from ..algebra.two_electron import range_separated
from ..basis.layout import Layout, Shells, basis_arrays, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, warn_inaccurate
from ..core.range_separation import range_parameter
from ..fitting.assembly import Assembler, PairBlock, runs_and_rows, spans_of, tiles_of
from ..fitting.atom_pairs import NEIGHBOURS, AtomPair, fit_bytes, fit_molecule
from ..fitting.bands import Indices
from ..fitting.fit import Earlier
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.scratch import require_room
from ..machine.workers import Workers
from .two_electron import Tile, amplification, fit_error, fit_tolerance
from .vectors import Vectors, inverse_transposed

# Shares of tol.
_FIT_SHARE = 0.25  # for each of an integral's two fits
_RESIDUAL_SHARE = 0.48  # for the diagonal that is left
_NOISE_SHARE = 0.001  # what the factorisation cannot tell from 0, as its matrix must stay positive
_VANISHING_SHARE = 0.1  # for a product that is left out
# A pivot may be this much smaller than the largest diagonal element outside the candidates, or
# rounding would be amplified.
_SPAN = 1e-7
# The candidates are on the pairs of atoms that have at least this share of the most that is left.
# Each pair with a pivot costs a pass over all the pairs, so few should have any.
_TIER = 0.4
# About the most candidates in a round. More make fewer passes, but their matrix costs their square.
_ROUND = 4000


@dataclass(frozen=True, eq=False)
class Cholesky:
    """What `cholesky` returns."""

    vectors: Array  #: L, with a column for each pair i >= j, by rows. Lᵀ L is (ij|kl)
    error: float  #: the largest of any element of Lᵀ L, as estimated from samples
    shells: Shells
    labels: list[str]

    def save(self, path: PathLike) -> None:
        """Write an .npz file, whole or not at all. The vectors are its `cholesky`."""
        basis = basis_arrays(self.shells, self.labels)
        write_npz(path, cholesky=self.vectors, repulsion_error=self.error, **basis)


def _strip(noise: float, omega: float, tile: Tile, stop: bytearray) -> tuple[Array, float]:
    """Compute the products of the bras with those of the kets, and the direct route's error.

    None stands for the bras again, and only the blocks of the lower triangle are then computed.
    """
    assembler = Assembler(noise, range_separated(omega), stop)
    bras, kets = tile

    def block(bra: PairBlock, ket: PairBlock, is_needed: bool) -> Array:
        if stop[0] or not is_needed or bra.pair.norm * ket.pair.norm <= noise:
            return np.zeros((len(bra.places), len(ket.places)))
        return assembler.block(bra, ket)

    with blas.single_threaded():
        rows = [
            [block(bra, ket, bool(kets) or j <= i) for j, ket in enumerate(kets or bras)]
            for i, bra in enumerate(bras)
        ]
    return np.block(rows), assembler.error


class _Factorisation:
    """A product is known by its row in the vectors."""

    def __init__(
        self, pairs: Sequence[AtomPair], size: int, tol: float, omega: float, workers: Workers
    ) -> None:
        self._workers = workers
        self._enough = _RESIDUAL_SHARE * tol
        self.direct_error = 0.0
        self._strip = partial(_strip, _NOISE_SHARE * tol, omega)
        diagonals = [self._diagonal(pair, omega) for pair in pairs]
        # By Schwarz's inequality, no integral of a smaller product matters.
        least = (_VANISHING_SHARE * tol) ** 2 / max(tol, *(x.max() for x in diagonals))
        kept = [diagonal > least for diagonal in diagonals]
        self._blocks = [PairBlock(x, x.distinct[big]) for x, big in zip(pairs, kept) if big.any()]
        self._rows = spans_of(len(block.places) for block in self._blocks)
        # The diagonal of what the vectors do not yet give.
        self.residual = np.concatenate([diagonal[big] for diagonal, big in zip(diagonals, kept)])
        places = np.concatenate([np.zeros(0, np.intp), *(x.places for x in self._blocks)])
        self.vectors = Vectors(size, places, workers, f"{size} functions")

    def _diagonal(self, pair: AtomPair, omega: float) -> Array:
        if not pair.missed and not omega:
            return pair.diagonal[pair.distinct]
        return self._among([PairBlock(pair)]).diagonal()

    def _among(self, blocks: Sequence[PairBlock]) -> Array:
        """Compute the lower triangle of their integrals."""
        runs, spans = runs_and_rows(blocks)
        matrix = np.zeros((spans[-1].stop,) * 2)
        with self._workers.map(self._strip, tiles_of(runs)) as tiles:
            for (rows, columns), (tile, error) in zip(tiles_of(spans), tiles):
                matrix[rows, columns or rows] = tile
                self.direct_error = max(self.direct_error, error)
        return matrix

    def _parts(self, products: Indices) -> list[tuple[PairBlock, slice, Indices]]:
        """Split rising products by pair of atoms: its block, its rows, and their indices in it."""
        ends = np.searchsorted(products, [rows.stop for rows in self._rows])
        return [
            (block, rows, chosen - rows.start)
            for block, rows, chosen in zip(self._blocks, self._rows, np.split(products, ends))
            if len(chosen)
        ]

    def _blocks_of(self, products: Indices) -> list[PairBlock]:
        return [PairBlock(x.pair, x.products[chosen]) for x, _, chosen in self._parts(products)]

    def _candidates(self) -> tuple[Indices, float]:
        """Choose the candidates, and the least pivot to take among them."""
        largest = np.array([self.residual[rows].max() for rows in self._rows])
        if len(self.vectors):
            is_wanted = largest >= _TIER * largest.max()
        else:
            is_wanted = np.array([x.pair.is_one_atom for x in self._blocks])
        candidates: list[int] = []
        for rows in (self._rows[i] for i in np.argsort(-largest, kind="stable") if is_wanted[i]):
            if len(candidates) < _ROUND:
                large = np.flatnonzero(self.residual[rows] > self._enough)
                candidates += (rows.start + large).tolist()
        outside = np.delete(self.residual, candidates).max(initial=0)
        return np.sort(candidates), max(self._enough, _SPAN * outside)

    def extend(self) -> bool:
        """Add one round of vectors. Give False if none was needed."""
        candidates, least_pivot = self._candidates()
        if not len(candidates):
            return False
        parts = self._parts(candidates)
        known = np.vstack([self.vectors.rows(rows)[chosen] for _, rows, chosen in parts])
        matrix = self._among(self._blocks_of(candidates))
        matrix -= known @ known.T
        self.residual[candidates] = matrix.diagonal()
        if self.residual[candidates].max() > least_pivot:
            upper, order, rank, _ = lapack.dpstrf(matrix.T, tol=least_pivot, overwrite_a=True)
            pivots = order[:rank] - 1
            change = inverse_transposed(upper[:rank, :rank].T)
            self._add_columns(candidates[pivots], known[pivots], change)
        return True

    def _add_columns(self, pivots: Indices, known: Array, change: Array) -> None:
        before = len(self.vectors)
        store = self.vectors.extend(change)
        kets = self._blocks_of(np.sort(pivots))
        by_pivot = np.argsort(np.argsort(pivots))
        runs, spans = runs_and_rows(self._blocks)

        def take(task: int, result: tuple[Array, float]) -> float:
            rows = spans[task]
            strip, error = result
            rest = strip[:, by_pivot] - self.vectors.rows(rows, 0, before) @ known.T
            store(rows, rest)
            new = self.vectors.rows(rows, before)
            self.residual[rows] -= np.einsum("ij,ij->i", new, new)
            return error

        tiles = [(run, kets) for run in runs]
        what = f"{before + len(pivots)} vectors"
        with self._workers.map(self._strip, tiles, what, finish=take) as errors:
            for error in errors:
                self.direct_error = max(self.direct_error, error)


def vector_bytes(layout: Layout, per_function: float) -> int:
    """Estimate what so many vectors for each function take, without the products that vanish."""
    pairs = layout.size * (layout.size + 1) // 2
    near = min(1, NEIGHBOURS / len(set(layout.atoms.tolist())))
    return int(8 * near * pairs * min(pairs, per_function * layout.size))


def require_room_for_factors(layout: Layout, tol: float, threads: int, what: str) -> None:
    """Each digit needs two or three vectors for each function."""
    advice = "raise tol, or take a smaller basis"
    candidates = min(layout.size**2 // 2, 2 * _ROUND)
    require_memory(16 * candidates**2 + fit_bytes(layout, threads, _FIT_SHARE * tol), what, advice)
    require_room(vector_bytes(layout, -2.3 * log10(tol)), what, advice)


def factorise(
    layout: Layout,
    tol: float,
    omega: float,
    workers: Workers,
    what: str,
    earlier: Earlier | None = None,
) -> tuple[Vectors, float]:
    """Compute the vectors, and an estimate of the largest error of an integral."""
    require_room_for_factors(layout, tol, workers.threads, what)
    operator = range_separated(omega)
    pairs = fit_molecule(layout, _FIT_SHARE * tol / amplification(operator), workers, earlier)
    with blas.single_threaded():
        factors = _Factorisation(pairs, layout.size, tol, omega, workers)
        while factors.extend():
            pass
    error = max(float(np.abs(factors.residual).max(initial=0)), _VANISHING_SHARE * tol)
    error += _NOISE_SHARE * tol + max(fit_error(pairs, operator), factors.direct_error)
    if error > tol:
        warn_inaccurate(f"{what} may be off by {error:.0e}, past tol={tol:g}")
    return factors.vectors, error


def cholesky(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    tol: float = 1e-6,
    omega: float | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Cholesky:
    """Pivoted Cholesky factors of the repulsion integrals, for molecules too large for `two_electron`.

    `.vectors` is L, with a column for each pair i >= j by rows, and Lᵀ L is (ij|kl) within
    the estimate `.error`. That is at most `tol`, or comes with an `AccuracyWarning`. The whole
    tensor is never formed, and vectors that do not fit in memory are mapped from a scratch file.
    The other arguments are those of `two_electron`.

    >>> factors = cholesky(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)]), "slater")
    >>> (factors.vectors.T @ factors.vectors)[0].round(5)
    array([0.625  , 0.42588, 0.50352])
    """
    tol = fit_tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    what = f"the Cholesky vectors of {molecule.formula} ({layout.size} functions)"
    vectors, error = factorise(layout, tol, range_parameter(omega), workers, what)
    return Cholesky(vectors.whole(), error, layout.shells, layout.labels)
