"""Vectors B with (ij|kl) = Σ B_ij B_kl, from Cholesky's method or from density fitting.

Only the products that do not vanish are stored. Each has a row, so the rows that one function needs
are gathered by plain copies, and all the rest of a Coulomb or exchange matrix is BLAS.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress, groupby
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import lapack

from ..core.arguments import Array
from ..fitting.bands import Indices
from ..machine import blas, scratch
from ..machine.device import PROCESSOR, Device, DeviceArray
from ..machine.workers import Workers

WIDTH = 96  # vectors in a chunk: the rows of one function's neighbours then stay in the cache
_ORBITALS = 128  # that are transformed at once, which bounds the memory of a thread
_ROWS = 1024  # products in one task of a change of vectors
_ROUNDING = 1e-14  # of a density's largest eigenvalue: those below it are noise


class _Neighbours(NamedTuple):
    """These consecutive functions have products with the same others."""

    first: int
    others: Indices
    products: Indices  # [function, other]


class _Factor(NamedTuple):
    """This is sign · left rightᵀ, a part of a density. None stands for `left` again."""

    sign: float
    left: Array
    right: Array | None


def _factors(xp: Any, density: DeviceArray) -> list[_Factor]:
    if xp.abs(density - density.T).max() <= _ROUNDING * xp.abs(density).max():
        values, left = xp.linalg.eigh(density)
        right = None
    else:
        left, values, right = xp.linalg.svd(density)
    factors = []
    roots = xp.sqrt(xp.abs(values))
    for sign in (1.0, -1.0):
        kept = xp.flatnonzero(sign * values > _ROUNDING * xp.abs(values).max())
        for start in range(0, len(kept), _ORBITALS):
            columns = kept[start : start + _ORBITALS]
            other = None if right is None else right[columns].T * roots[columns]
            scaled = xp.ascontiguousarray(left[:, columns] * roots[columns])
            factors.append(_Factor(sign, scaled, other))
    return factors


def inverse_transposed(lower: Any) -> Array:
    """Give L⁻ᵀ of a Cholesky factor L. It makes the factorised functions orthonormal."""
    return np.ascontiguousarray(np.tril(lapack.dtrtri(lower, lower=True)[0]).T)


class Vectors:
    """`places` has the indices of the stored products among the pairs i >= j, listed by rows.

    The chunks of vectors live on the `device`, and so do `rows`, `on_orbitals` and what `extend` stores.
    """

    _width = WIDTH
    _rows = _ROWS

    def __init__(
        self, size: int, places: Indices, workers: Workers, what: str, device: Device = PROCESSOR
    ) -> None:
        self.device = device
        self.size = size
        self.places = places
        self._workers = workers.local
        self._what = what
        self._storage = scratch.Storage()
        self._chunks: list[Array | scratch.OnDisk] = []
        self._high, self._low = (index[places] for index in np.tril_indices(size))
        table = np.full((size, size), -1)
        table[self._high, self._low] = table[self._low, self._high] = np.arange(len(places))
        self._neighbours = []
        for _, group in groupby(range(size), lambda i: (table[i] >= 0).tobytes()):
            functions = list(group)
            others = np.flatnonzero(table[functions[0]] >= 0)
            self._neighbours.append(_Neighbours(functions[0], others, table[functions][:, others]))

    def __len__(self) -> int:
        return sum(chunk.shape[1] for chunk in self._chunks)

    @property
    def scratch_bytes(self) -> int:
        spilled = (chunk for chunk in self._chunks if isinstance(chunk, scratch.OnDisk))
        return 8 * len(self.places) * sum(chunk.shape[1] for chunk in spilled)

    # Making them

    def _require_room(self, size: float, what: str) -> None:
        scratch.require_room(size, what, "take a smaller basis")

    def _empty(self, shape: tuple[int, int]) -> Any:
        return self._storage.empty(shape)

    def extend(self, change: Array) -> Callable[[slice, Array], None]:
        """Make room. What it returns stores `block @ change` as some rows of the new vectors."""
        count = change.shape[1]
        self._require_room(8 * count * len(self.places), f"{count} vectors for {self._what}")
        spans = [slice(x, min(x + self._width, count)) for x in range(0, count, self._width)]
        new = [self._empty((len(self.places), x.stop - x.start)) for x in spans]
        self._chunks += new

        # The zeros under a triangular change are skipped.
        ends = [np.flatnonzero(change[:, span].any(axis=1)).max(initial=0) + 1 for span in spans]
        change = self.device.put(change)

        def store(rows: slice, block: Array) -> None:
            for chunk, span, end in zip(new, spans, ends):
                chunk[rows] = block[:, :end] @ change[:end, span]

        return store

    def rows(self, products: slice, start: int = 0, stop: int | None = None) -> DeviceArray:
        """Read [product, vector], from the end of one `extend` to that of another."""
        ends = np.cumsum([chunk.shape[1] for chunk in self._chunks])
        wanted = (ends > start) & (ends <= (len(self) if stop is None else stop))
        pieces = (chunk[products] for chunk in compress(self._chunks, wanted))
        xp = self.device.xp
        return xp.hstack([xp.zeros((products.stop - products.start, 0)), *pieces])

    def combined(self, change: Array) -> "Vectors":
        """Make other vectors, one for each column of `change`."""
        other = type(self)(self.size, self.places, self._workers, self._what, self.device)
        store = other.extend(change)
        total = len(self.places)
        spans = [slice(x, min(x + self._rows, total)) for x in range(0, total, self._rows)]
        list(self._each(lambda rows: store(rows, self.rows(rows)), spans))
        return other

    # Using them

    def _each(self, work: Callable[[Any], Any], items: Sequence[Any]) -> Iterator[Any]:
        with (
            blas.single_threaded(),
            self._workers.map(lambda item, stop: work(item), items) as results,
        ):
            yield from results

    def packed(self, start: int, stop: int, out: Array | None = None) -> Array:
        """Lay out vectors as PySCF does, with a column for each pair i >= j. `out` must hold zeros."""
        if out is None:
            out = np.zeros((stop - start, self.size * (self.size + 1) // 2))
        first = -start
        for chunk in self._chunks:
            if (low := max(-first, 0)) < (high := min(len(out) - first, chunk.shape[1])):
                out[first + low : first + high, self.places] = self.device.get(chunk[:])[
                    :, low:high
                ].T
            first += chunk.shape[1]
        return out

    def whole(self) -> Array:
        shape = len(self), self.size * (self.size + 1) // 2
        return self.packed(0, len(self), scratch.zeros(shape, self._what, "take a smaller basis"))

    def products(self) -> Array:
        """Form the integrals themselves, packed as `two_electron` packs them."""
        vectors = self.whole()
        packed = np.empty(vectors.shape[1] * (vectors.shape[1] + 1) // 2)
        for start in range(0, vectors.shape[1], 256):
            rows = vectors[:, start : start + 256].T @ vectors[:, : start + 256]
            for i, row in enumerate(rows, start):
                packed[i * (i + 1) // 2 :][: i + 1] = row[: i + 1]
        return packed

    def _folded(self, densities: Array) -> DeviceArray:
        both = densities[..., self._high, self._low] + densities[..., self._low, self._high]
        return self.device.put(np.where(self._high == self._low, both / 2, both))

    def _half(self, chunk: Array, orbitals: Array) -> Array:
        """Transform one index to the orbitals, which leaves [function, orbital and vector]."""
        out = np.empty((self.size, orbitals.shape[1], chunk.shape[1]), chunk.dtype)
        gathered = np.empty((self.size, chunk.shape[1]), chunk.dtype)
        for first, others, products in self._neighbours:
            coefficients = np.ascontiguousarray(orbitals[others].T, chunk.dtype)
            rows = gathered[: len(others)]
            for function, needed in enumerate(products, first):
                np.matmul(coefficients, chunk.take(needed, 0, rows, "clip"), out=out[function])
        return out.reshape(self.size, -1)

    def coulomb_exchange(
        self, densities: Array, with_j: bool, with_k: bool, in_single_precision: bool = False
    ) -> tuple[Array, Array]:
        """Give J_kl = Σ (ij|kl) D_ij and K_il = Σ (ij|kl) D_jk for each real matrix D, or zeros.

        Single precision halves the cost of K. J keeps all its digits, as it is far larger.
        """
        xp = self.device.xp
        folded = self._folded(densities) if with_j else xp.zeros((0, len(self.places)))
        factors = [_factors(xp, self.device.put(x)) for x in densities] if with_k else []

        def share(stored: Array | scratch.OnDisk) -> tuple[Array, Array]:
            chunk = stored[:]
            exchange = xp.zeros((len(factors), self.size, self.size))
            shares_traces = with_j and with_k and not in_single_precision
            traces = xp.zeros((len(folded), chunk.shape[1])) if shares_traces else folded @ chunk
            working: Any = chunk.astype(np.float32) if in_single_precision and with_k else chunk
            for index, parts in enumerate(factors):
                for sign, left, right in parts:
                    half = self._half(working, left)
                    other = half if right is None else self._half(working, right)
                    exchange[index] += sign * (half @ other.T)
                    if shares_traces:  # from what is in the cache, which spares a pass
                        traces[index] += sign * left.ravel() @ other.reshape(left.size, -1)
            return traces @ chunk.T, exchange

        potentials = xp.zeros_like(folded)
        total = xp.zeros((len(factors), self.size, self.size))
        for more_potentials, more_exchange in self._each(share, self._chunks):
            potentials += more_potentials
            total += more_exchange
        zeros = np.zeros(densities.shape)
        coulomb = self._unpacked(potentials) if with_j else zeros
        return coulomb, self.device.get(total) if with_k else zeros

    def _unpacked(self, packed: DeviceArray) -> Array:
        matrices = np.zeros((len(packed), self.size, self.size))
        matrices[:, self._high, self._low] = matrices[:, self._low, self._high] = self.device.get(
            packed
        )
        return matrices

    def traces(self, density: Array) -> Array:
        """Compute Σ B_ij D_ij for each vector, and for one density or each of several."""
        folded = self._folded(density)
        pieces = self._each(lambda chunk: folded @ chunk[:], self._chunks)
        return self.device.get(self.device.xp.hstack(list(pieces)))

    def sums(self, weights: Array) -> Array:
        """Compute the matrix Σ w B_ij over the vectors, for each row of weights."""
        ends = np.cumsum([chunk.shape[1] for chunk in self._chunks])
        pieces = list(zip(map(self.device.put, np.split(weights, ends, axis=1)), self._chunks))
        return self._unpacked(sum(self._each(lambda piece: piece[0] @ piece[1][:].T, pieces)))

    def on_orbitals(self, orbitals: DeviceArray, others: DeviceArray) -> DeviceArray:
        """Transform to [one of `others`, orbital, vector]."""
        count = orbitals.shape[1]
        start = 0
        out = self.device.xp.empty((others.shape[1], count, len(self)))
        for block in self._each(lambda x: others.T @ self._half(x[:], orbitals), self._chunks):
            out[..., start : start + block.shape[1] // count] = block.reshape(len(out), count, -1)
            start += block.shape[1] // count
        return out

    def transformed(self, orbitals: Array, others: Array) -> Array:
        """The same, from the host and back to it."""
        return self.device.get(self.on_orbitals(self.device.put(orbitals), self.device.put(others)))
