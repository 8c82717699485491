"""The repulsion integrals as Cholesky factors, from only the columns that the pivots need."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from math import log, log10
from typing import Any

import numpy as np
from scipy.linalg import lapack, solve_triangular

from ..core.arguments import Array, warn_inaccurate
from ..core.machine import progress, require_memory
from ..formats.npz import write_npz
from ..formats.text import PathLike
from . import blas, tasks
from .assembly import Assembler, PairBlock
from .atom_pairs import AtomPair, Indices, fit_bytes, fit_molecule
from .layout import Shells, basis_arrays, lay_out
from .molecule import Molecule
from .two_electron import fit_tolerance, runs_of

# Shares of tol: each of an integral's two fits; the diagonal that is left; and what the
# factorisation cannot tell from 0, as it needs a matrix that stays positive.
_FIT_SHARE, _LEFT_SHARE, _NOISE_SHARE = 0.25, 0.48, 0.001
_SPAN = 1e-3  # a pivot may be this much smaller than the largest diagonal element
_ROUND = 1200  # products among which one round picks its pivots
_COLUMNS = 2048  # that one task updates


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


def _strip(
    noise: float, bras: Sequence[PairBlock], kets: Sequence[PairBlock], stop: bytearray
) -> tuple[Array, float]:
    """The products of the bras with those of the kets, and the direct route's error."""
    assembler = Assembler(noise, stop)

    def block(bra: PairBlock, ket: PairBlock) -> Array:
        if stop[0] or bra.pair.norm * ket.pair.norm <= noise:
            return np.zeros((len(bra.places), len(ket.places)))
        return assembler.block(bra, ket)

    with blas.single_threaded():
        return np.block([[block(bra, ket) for ket in kets] for bra in bras]), assembler.error


def _places(pairs: Sequence[PairBlock]) -> Indices:
    return np.concatenate([pair.places for pair in pairs])


class _Factorisation:
    def __init__(
        self, pairs: Sequence[AtomPair], tol: float, threads: int, executor: Executor | None
    ) -> None:
        self._pairs, self._threads, self._executor = list(map(PairBlock, pairs)), threads, executor
        self._enough, self._noise, self.direct_error = _LEFT_SHARE * tol, _NOISE_SHARE * tol, 0.0
        self._by_place = np.argsort(_places(self._pairs))
        self.left = np.zeros(
            len(self._by_place)
        )  # the diagonal of what the vectors do not yet give
        self.vectors = np.zeros((0, len(self.left)))
        for own in self._pairs:
            self.left[own.places] = (
                self._integrals([own], [own]).diagonal()
                if own.pair.missed
                else own.pair.diagonal[own.products]
            )

    def _integrals(self, bras: Sequence[PairBlock], kets: Sequence[PairBlock]) -> Array:
        runs = runs_of(kets, (len(ket.places) for ket in kets))
        found, start = np.empty((len(_places(bras)), len(_places(kets)))), 0
        with tasks.results(
            partial(_strip, self._noise, bras), runs, self._threads, self._executor
        ) as strips:
            for strip, error in strips:
                found[:, start : start + strip.shape[1]] = strip
                start, self.direct_error = start + strip.shape[1], max(self.direct_error, error)
        return found

    def _candidates(self, least: float) -> list[PairBlock]:
        """From the pairs of atoms with the most left, the products with at least that much."""
        choice: list[PairBlock] = []
        for own in sorted(self._pairs, key=lambda own: -self.left[own.places].max()):
            large = own.products[self.left[own.places] > least]
            if not len(large) or sum(len(each.places) for each in choice) > _ROUND:
                break
            choice.append(PairBlock(own.pair, large))
        return choice

    def extend(self) -> bool:
        """One round of vectors. False if none was needed."""
        least = max(self._enough, _SPAN * self.left.max())
        if not (choice := self._candidates(least)):
            return False
        places = _places(choice)
        known = self.vectors[:, places]
        matrix = self._integrals(choice, choice) - known.T @ known
        self.left[places] = matrix.diagonal()
        if self.left[places].max() <= least:
            return True
        triangle, order, rank, _ = lapack.dpstrf(matrix, tol=least, lower=True)
        pivots = order[:rank] - 1
        taken = ((own.pair, own.products[np.isin(own.places, places[pivots])]) for own in choice)
        rows = self._integrals([PairBlock(*each) for each in taken if len(each[1])], self._pairs)
        before = len(self.vectors)
        require_memory(rows.nbytes, f"{rank} vectors more than the first {before}", "raise tol")
        self.vectors.resize(
            (before + rank, len(self.left)), refcheck=False
        )  # in place, with no copy
        triangle, known = np.asfortranarray(triangle[:rank, :rank]), known[:, pivots].T
        by_pivot = np.argsort(np.argsort(pivots))

        def update(start: int, stop: bytearray) -> None:
            columns = slice(start, start + _COLUMNS)
            rest = (
                rows[:, self._by_place[columns]][by_pivot] - known @ self.vectors[:before, columns]
            )
            new = solve_triangular(triangle, rest, lower=True, check_finite=False)
            self.vectors[before:, columns] = new
            self.left[columns] -= np.einsum("ij,ij->j", new, new)

        with tasks.results(update, range(0, len(self.left), _COLUMNS), self._threads) as done:
            list(done)
        return True


def vector_bytes(size: int, tol: float) -> int:
    """About the most that the vectors take: each digit needs two or three for each function."""
    pairs = size * (size + 1) // 2
    return int(8 * pairs * (min(pairs, -2.3 * log10(tol) * size) + 2 * min(pairs, _ROUND)))


def cholesky(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    tol: float = 1e-6,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Cholesky:
    """Pivoted Cholesky factors of the repulsion integrals, for molecules too large for `two_electron`.

    `.vectors` is L, with a column for each pair i >= j by rows, and Lᵀ L is (ij|kl) within
    the estimate `.error`. That is at most `tol`, or comes with an `AccuracyWarning`. The whole
    tensor is never formed. The other arguments are those of `two_electron`.

    >>> factors = cholesky(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)]), "slater")
    >>> (factors.vectors.T @ factors.vectors)[0].round(5)
    array([0.625  , 0.42588, 0.50352])
    """
    tol, threads = fit_tolerance(tol), tasks.thread_count(threads)
    layout = lay_out(molecule, basis, order)
    what = f"the Cholesky vectors of {molecule.formula} ({layout.size} functions)"
    size = vector_bytes(layout.size, tol) + fit_bytes(layout, threads, _FIT_SHARE * tol)
    require_memory(size, what, "raise tol, or take a smaller basis")
    pairs = fit_molecule(layout, _FIT_SHARE * tol, threads, executor)
    with blas.single_threaded(), progress(100, "factorising", "%") as advance:
        factors = _Factorisation(pairs, tol, threads, executor)
        start, done = max(factors.left.max(), tol), 0
        while factors.extend():
            share = log(start / max(factors.left.max(), _LEFT_SHARE * tol)) / log(
                start / (_LEFT_SHARE * tol)
            )
            advance(max(int(100 * share) - done, 0))
            done = max(int(100 * share), done)
    error = float(np.abs(factors.left).max()) + _NOISE_SHARE * tol
    error += max(2 * max(pair.error for pair in pairs), factors.direct_error)
    if error > tol:
        warn_inaccurate(f"{what} may be off by {error:.0e}, past tol={tol:g}")
    return Cholesky(factors.vectors, error, layout.shells, layout.labels)
