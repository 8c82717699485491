"""The integrals between the auxiliary centres and many lines at once on a device, and their derivatives.

The kernels give the integrals of each Gaussian of the lines. Matrix products do all the sums.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np
from scipy.sparse import csr_array

from ..core.arguments import Array
from ..integrals.lines import Line
from ..kernels.device import device_kernel
from ..machine.device import Device, DeviceArray
from .assembly import spans_of
from .placed import Fitted

_SLOPE_ORDERS = 2  # that the derivatives need beyond those of the integrals
_SLOPE_WORDS = 13  # as in runtime/slopes.cu

Item = TypeVar("Item")


def _halves(degree: int) -> int:
    return 2 if degree else 1


def _block_diagonal(matrices: Sequence[csr_array]) -> csr_array:
    """SciPy's goes through coordinates, which takes longer than a GPU does for the integrals."""
    widths = np.cumsum([0, *(x.shape[1] for x in matrices)])
    columns = np.concatenate([x.indices + first for x, first in zip(matrices, widths)])
    starts = np.cumsum(np.concatenate([[0], *(np.diff(x.indptr) for x in matrices)]))
    values = np.concatenate([x.data for x in matrices])
    return csr_array((values, columns, starts), shape=(len(starts) - 1, widths[-1]))


class _Sums(NamedTuple):
    """The sums of one degree of one line."""

    degree: int
    members: slice  # among the Gaussians that have this degree
    components: slice
    coefficients: DeviceArray  # [sum, Gaussian]
    entries: slice  # of those among the coefficients of all the lines


class _Kets:
    """Some fitted functions, with the Gaussians of all their lines in one table."""

    def __init__(self, device: Device, fitted: Sequence[Fitted]) -> None:
        self.lines = [line for each in fitted for line in each.lines]
        self.expansion = _block_diagonal([each.whole for each in fitted])
        self.spans = spans_of(line.coefficients[0].shape[1] for line in self.lines)
        self.count = self.spans[-1].stop if self.lines else 0
        matrices = [matrix for line in self.lines for matrix in line.coefficients]
        self.entries = sum(matrix.size for matrix in matrices)
        coefficients = device.put(np.concatenate([np.zeros(0), *map(np.ravel, matrices)]))

        table = np.empty((self.count, 14))  # as in runtime/lines.cuh
        degrees = np.zeros(self.count, np.int64)
        members: dict[int, list[int]] = defaultdict(list)
        self.sums = []
        component = entry = 0
        for line, span in zip(self.lines, self.spans):
            table[span, :12] = line.frame.ravel()
            table[span, 12] = line.heights[: span.stop - span.start]
            table[span, 13] = line.inverses[: span.stop - span.start]
            for degree, matrix in enumerate(line.coefficients):
                rank, count = matrix.shape
                components = slice(component, component := component + rank * _halves(degree))
                entries = slice(entry, entry := entry + matrix.size)
                if matrix.size:
                    taken = slice(len(members[degree]), len(members[degree]) + count)
                    members[degree] += range(span.start, span.start + count)
                    degrees[span][:count] = degree
                    on_device = coefficients[entries].reshape(rank, count)
                    self.sums.append(_Sums(degree, taken, components, on_device, entries))
        self.table = device.put(table)
        self.degrees = device.put(degrees)
        self.members = {m: device.put(np.array(x, np.int64)) for m, x in members.items()}


class _Kind:
    """The centres that have the same functions. Their components follow each other from `first` on."""

    def __init__(
        self, device: Device, fitted: Sequence[Fitted], indices: list[int], first: int
    ) -> None:
        directions = fitted[indices[0]].lines
        expansion = fitted[indices[0]].whole
        spans = spans_of(center.size for center in fitted)
        self.indices = indices
        self.functions = device.put(np.r_[tuple(spans[i] for i in indices)])
        self.columns = slice(first, first + len(indices) * expansion.shape[1])
        self.expansion = device.put(expansion.toarray())
        self.places = device.put(np.array([fitted[i].lines[0].frame[0] for i in indices]))
        self.nulls = device.put(np.array([line.frame[2:] for line in directions]))
        self.inverses = device.put(directions[0].inverses)
        radials = directions[0].coefficients
        self.top = len(radials) - 1
        self.radials = {l: device.put(matrix.T) for l, matrix in enumerate(radials) if matrix.size}

        # The components run over the directions, and within one over the degrees from its own up.
        firsts = np.zeros((len(radials), len(directions)), np.int64)
        column = first
        for direction in range(len(directions)):
            for l in range(direction, len(radials)):
                firsts[l, direction] = column
                column += len(radials[l]) * _halves(l)
        shifts = expansion.shape[1] * np.arange(len(indices))[:, None]
        self.firsts = {l: device.put(firsts[l, : l + 1] + shifts) for l in self.radials}


class LineSlopes(NamedTuple):
    """The derivatives by one line's data, as `Slopes` gathers them."""

    by_frame: Array
    by_coefficients: Array
    by_spread: Array


class DeviceCenters:
    """What `Centers` is on the processor."""

    def __init__(self, device: Device, fitted: Sequence[Fitted]) -> None:
        self._device = device
        self._count = len(fitted)
        self._size = sum(center.size for center in fitted)
        alike = defaultdict(list)
        for index, center in enumerate(fitted):
            if center.size:
                arrays = center.lines[0].inverses, *center.lines[0].coefficients
                alike[tuple(array.tobytes() for array in arrays)].append(index)
        self._kinds = []
        self._width = 0
        for indices in alike.values():
            self._kinds.append(_Kind(device, fitted, indices, self._width))
            self._width = self._kinds[-1].columns.stop

    def runs(self, items: Sequence[Item], fitted: Sequence[Fitted]) -> Iterator[list[Item]]:
        """Cut some items, each with its functions, into runs whose integrals fill one batch."""
        run: list[Item] = []
        rows = 0
        for item, each in zip(items, fitted):
            more = max(each.size, sum(map(_gaussian_rows, each.lines)))
            if run and 8 * self._width * (rows + more) > self._device.batch_bytes:
                yield run
                run = []
                rows = 0
            run.append(item)
            rows += more
        if run:
            yield run

    def _times(self, sparse: csr_array, dense: DeviceArray) -> DeviceArray:
        put = self._device.put
        out = self._device.xp.empty((sparse.shape[0], dense.shape[1]))
        indices = (put(x.astype(np.int64)) for x in (sparse.indptr, sparse.indices))
        product = device_kernel(self._device, "radial", "sparse_product")
        product(out.size, out.shape[1], *indices, put(sparse.data), put(dense), out)
        return out

    def _blocks(
        self, kets: _Kets, blur: float, beyond: int
    ) -> Iterator[tuple[_Kind, int, int, Any]]:
        """Each kind of centre and each two degrees, with the arguments that their kernels share."""
        if not kets.members:
            return
        orders = max(kets.members) + 1 + beyond
        for kind in self._kinds:
            centers = len(kind.indices), kind.places
            shape = kets.count, len(kind.indices), len(kind.inverses)
            radial = self._device.xp.zeros((kind.top + orders, *shape))
            device_kernel(self._device, "radial", "radial_derivatives")(
                radial[0].size,
                *(kets.table, kets.degrees, *centers, shape[2], kind.inverses),
                *(kind.top + beyond, float(blur), radial),
            )
            for l, coefficients in kind.radials.items():
                used, rank = coefficients.shape
                sums = radial[l : l + orders].reshape(-1, shape[2])[:, :used] @ coefficients
                bra = *centers, kind.nulls, rank, self._device.put(sums), sums.size // orders
                for m, members in kets.members.items():
                    yield kind, l, m, (kets.table, members, *bra, kind.firsts[l], self._width)

    def _by_gaussian(self, kets: _Kets) -> dict[int, DeviceArray]:
        """Room for the rows [Gaussian, half and component of the centres] of each degree."""
        return {
            m: self._device.xp.empty((len(members), _halves(m) * self._width))
            for m, members in kets.members.items()
        }

    def _integrate(self, kind: _Kind, l: int, m: int, arguments: Any, out: DeviceArray) -> None:
        threads = len(out) * len(kind.indices) * (l + 1) * kind.radials[l].shape[1]
        device_kernel(self._device, "integrals", "integrals", l, m)(threads, *arguments, out)

    def _to_functions(self, kets: _Kets, by_gaussian: dict[int, DeviceArray]) -> DeviceArray:
        xp = self._device.xp
        components = xp.zeros((kets.expansion.shape[1], self._width))
        for degree, members, rows, coefficients, _ in kets.sums:
            components[rows] = (coefficients @ by_gaussian[degree][members]).reshape(
                -1, self._width
            )
        half = self._times(kets.expansion, components)
        out = xp.empty((len(half), self._size))
        for kind in self._kinds:
            each = half[:, kind.columns].reshape(-1, kind.expansion.shape[1]) @ kind.expansion.T
            out[:, kind.functions] = each.reshape(len(half), len(kind.functions))
        return out

    def against(self, fitted: Sequence[Fitted], blur: float = 0.0) -> DeviceArray:
        """The integrals [function of the kets, function of the centres]. `blur` is 1/ω², or 0."""
        kets = _Kets(self._device, fitted)
        by_gaussian = self._by_gaussian(kets)
        for kind, l, m, arguments in self._blocks(kets, blur, 0):
            self._integrate(kind, l, m, arguments, by_gaussian[m])
        return self._to_functions(kets, by_gaussian)

    def slopes(
        self, fitted: Sequence[Fitted], weights: DeviceArray, blur: float = 0.0
    ) -> tuple[Array, list[LineSlopes], DeviceArray]:
        """Weigh those integrals. Give the derivatives by the centres' places and by each line of the
        kets, and the integrals themselves."""
        device, xp = self._device, self._device.xp
        kets = _Kets(device, fitted)
        half = xp.empty((len(weights), self._width))
        for kind in self._kinds:
            each = weights[:, kind.functions].reshape(-1, len(kind.expansion)) @ kind.expansion
            half[:, kind.columns] = each.reshape(len(half), kind.columns.stop - kind.columns.start)
        by_component = self._times(csr_array(kets.expansion.T), half)
        seeds = self._by_gaussian(kets)
        for degree, members, rows, coefficients, _ in kets.sums:
            seeds[degree][members] = coefficients.T @ by_component[rows].reshape(
                len(coefficients), -1
            )

        by_gaussian = self._by_gaussian(kets)
        totals = {x: xp.zeros((kets.count, len(x.indices), _SLOPE_WORDS)) for x in self._kinds}
        for kind, l, m, arguments in self._blocks(kets, blur, _SLOPE_ORDERS):
            self._integrate(kind, l, m, arguments, by_gaussian[m])
            threads = len(seeds[m]) * len(kind.indices)
            device_kernel(device, "slopes", "slopes", l, m)(
                threads, *arguments, seeds[m], totals[kind]
            )

        by_coefficients = xp.zeros(kets.entries)
        for degree, members, rows, coefficients, entries in kets.sums:
            of_sums = by_component[rows].reshape(len(coefficients), -1)
            by_coefficients[entries] = (of_sums @ by_gaussian[degree][members].T).ravel()
        by_centers = np.zeros((self._count, 3))
        by_kets = np.zeros((kets.count, _SLOPE_WORDS))
        for kind, total in totals.items():
            by_centers[kind.indices] = device.get(total[:, :, :3].sum(axis=0))
            by_kets += device.get(total.sum(axis=1))
        by_lines = _by_lines(kets, by_kets, device.get(by_coefficients))
        return by_centers, by_lines, self._to_functions(kets, by_gaussian)


def _gaussian_rows(line: Line) -> int:
    return sum(_halves(m) * x.shape[1] for m, x in enumerate(line.coefficients) if x.size)


def _by_lines(kets: _Kets, by_kets: Array, by_coefficients: Array) -> list[LineSlopes]:
    by_kets[:, :3] *= -1  # a line's origin moves against the centres
    entries = spans_of(sum(x.size for x in line.coefficients) for line in kets.lines)
    totals = (by_kets[span].sum(axis=0) for span in kets.spans)
    return [
        LineSlopes(total[:12].reshape(4, 3), by_coefficients[span], total[12:])
        for total, span in zip(totals, entries)
    ]
