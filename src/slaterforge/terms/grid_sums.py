"""Densities, matrices and forces on a grid, from only the functions that matter in each block."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from pyscf import lib
from scipy.linalg import cython_blas, lapack

from ..basis.layout import Layout
from ..core.arguments import Array
from ..generated import elementwise, grid
from ..integrals.orbital import Orbitals
from ..machine import blas

# A product of two shells is left out of a block where a bound on its integral is below this.
# A nearly dependent basis magnifies a matrix's error: for 20 atoms in the default basis, that of
# the orbital gradient is 200 times the threshold, and its noise at most 10 times.
THRESHOLD, FAST_THRESHOLD = 1e-12, 1e-9
_LOOSER = 100  # for densities and forces, which nothing magnifies: with `fast` both are off by 5e-9
_BATCH = 32 * grid.BLOCK  # points in one task, and in one call of Libxc
_ROUNDING = 1e-13  # of a density matrix's largest element


class Density(NamedTuple):
    """A real, symmetric matrix. If `factor` has columns, the matrix is factor @ factor.T."""

    matrix: Array
    factor: Array
    largest: float

    @classmethod
    def of(cls, matrix: Array) -> "Density":
        """A pivoted Cholesky factor has a column for each occupied orbital."""
        matrix = np.ascontiguousarray((matrix + matrix.T) / 2, float)
        largest = float(np.abs(matrix).max())
        triangle, pivots, rank, _ = lapack.dpstrf(matrix, tol=_ROUNDING * largest, lower=True)
        factor = np.tril(triangle[:, :rank])[np.argsort(pivots)]
        if not np.abs(factor @ factor.T - matrix).max() <= 10 * _ROUNDING * largest:
            factor = factor[:, :0]  # the matrix has a negative eigenvalue
        return cls(matrix, np.ascontiguousarray(factor), largest)


@lru_cache(maxsize=2)
def _tables(layout: Layout) -> tuple[Any, Array, Any, Any]:
    functions = Orbitals(layout.shells, layout.rows)
    kernels = np.array([functions.kernels(1), functions.kernels(2)])
    return kernels, functions.radials, np.asarray(layout.atoms, np.intp), layout.rows


def _blas(name: str) -> int:
    return elementwise.address_of(cython_blas.__pyx_capi__[name])


def _contiguous(array: Array) -> Array:
    return np.ascontiguousarray(array, float)


class GridSums:
    """The ingredients of a functional are ρ, then its three derivatives, and then τ.

    A potential has a row for each ingredient, and has the weights of the points in it.
    """

    def __init__(self, mol: Any, threshold: float | None = None) -> None:
        self._tables = _tables(mol.hamiltonian.layout)
        self._threshold = threshold or (FAST_THRESHOLD if mol.method.fast else THRESHOLD)
        self._workers = mol.hamiltonian.workers.local
        self._atoms = mol.natm

    def _driver(self, looser: float = 1) -> grid.Sums:
        return grid.Sums(_blas("dgemm"), *self._tables, looser * self._threshold, _blas("sgemm"))

    def ingredients(self, points: Array, weights: Array, density: Density, count: int) -> Array:
        """The first few. The weights say only how much an error at each point matters."""
        out = np.empty((count, len(points)))
        importance = _contiguous(weights[None] * density.largest)
        self._driver(_LOOSER).densities(_contiguous(points), importance, *density[:2], out)
        return out

    def half_matrices(self, points: Array, potentials: Array) -> Array:
        """Each and its transpose add up to the matrix of one potential."""
        size = len(self._tables[-1])
        halves = np.zeros((len(potentials), size, size))
        for potential, half in zip(potentials, halves):
            self._driver().add_half_matrix(_contiguous(points), _contiguous(potential), half)
        return halves

    def gradient(self, points: Array, owners: Any, density: Density, potential: Array) -> Array:
        """At fixed weights. Each point moves with its owner."""
        gradient = np.zeros((self._atoms, 3))
        self._driver(_LOOSER).add_gradient(
            _contiguous(points), owners, _contiguous(potential), *density[:2], gradient
        )
        return gradient

    def over_batches(self, work: Callable[[slice], Any], count: int) -> Iterator[Any]:
        """What `work` gives for each batch of so many points, on all the threads."""
        batches = [slice(start, start + _BATCH) for start in range(0, count, _BATCH)]

        def alone(batch: slice, stop: bytearray) -> Any:
            with lib.with_omp_threads(1):
                return work(batch)

        with blas.single_threaded(), self._workers.map(alone, batches) as results:
            yield from results

    def matrices(self, potentials: Callable[[slice], Array], points: Array) -> Array:
        """Of the potentials that a function gives for each batch of the points."""

        def share(batch: slice) -> Array:
            return self.half_matrices(points[batch], potentials(batch))

        halves: Any = sum(self.over_batches(share, len(points)))
        return np.asarray(halves + halves.transpose(0, 2, 1))
