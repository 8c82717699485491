"""Density fitting on a device. The vectors stay there, and those that do not fit are streamed to it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..basis.layout import Layout
from ..core.arguments import Array
from ..fitting.bands import Indices
from ..fitting.device_blocks import DeviceCenters
from ..machine import scratch
from ..machine.device import Device, DeviceArray
from ..machine.progress import progress
from ..machine.workers import Workers
from .density_fitting import PER_FUNCTION, DensityFit
from .vectors import Vectors

_BATCHES = 12  # arrays of a batch's size that the gradient, the largest step, holds at once
_METRICS = 6  # and matrices over the auxiliary functions


def working_bytes(device: Device, size: int) -> float:
    """What a job with so many functions needs on the device, beside the vectors."""
    return _BATCHES * device.batch_bytes + 8.0 * _METRICS * (PER_FUNCTION * size) ** 2


def require_room_on(device: Device, layout: Layout, what: str) -> None:
    if device.has_kernels:
        device.require_memory(working_bytes(device, layout.size), what)


class _Streamed:
    """A matrix in the host's memory or on its disk, whose rows are read and written from the device."""

    def __init__(self, device: Device, stored: Array | scratch.OnDisk) -> None:
        self._device = device
        self._stored = stored
        self.shape = stored.shape

    def __getitem__(self, rows: slice) -> DeviceArray:
        return self._device.put(self._stored[rows])

    def __setitem__(self, rows: slice, block: DeviceArray) -> None:
        self._stored[rows] = self._device.get(block)


class DeviceVectors(Vectors):
    """A GPU is better at a few large products, zeros and all, than at many small ones."""

    def __init__(
        self, size: int, places: Indices, workers: Workers, what: str, device: Device
    ) -> None:
        super().__init__(size, places, workers, what, device)
        self._width = max(device.batch_bytes // (8 * size**2), 1)
        self._rows = max(device.batch_bytes // (8 * PER_FUNCTION * size), 1)
        self._indices = device.put(self._high), device.put(self._low)
        self._room = device.free_memory() - working_bytes(device, size)

    def _require_room(self, size: float, what: str) -> None:
        super()._require_room(size - self._room, what)

    def _empty(self, shape: tuple[int, int]) -> Any:
        self._room -= 8 * shape[0] * shape[1]
        if self._room >= 0:
            return self.device.xp.empty(shape)
        return _Streamed(self.device, super()._empty(shape))

    def _each(self, work: Callable[[Any], Any], items: Sequence[Any]) -> Iterator[Any]:
        return map(work, items)

    def _half(self, chunk: DeviceArray, orbitals: DeviceArray) -> DeviceArray:
        high, low = self._indices
        square = self.device.xp.zeros((self.size, self.size, chunk.shape[1]), chunk.dtype)
        square[high, low] = chunk
        square[low, high] = chunk
        return (orbitals.T.astype(chunk.dtype) @ square).reshape(self.size, -1)


class DeviceFit(DensityFit):
    @cached_property
    def device_centers(self) -> DeviceCenters:
        return DeviceCenters(self.device, self.centers.fitted)

    def _metric(self, omega: float) -> DeviceArray:
        fitted = self.centers.fitted
        blur = omega**-2 if omega else 0.0
        runs = self.device_centers.runs(fitted, fitted)
        matrix = self.device.xp.vstack([self.device_centers.against(run, blur) for run in runs])
        return (matrix + matrix.T) / 2

    def _inverse_transposed(self, lower: DeviceArray) -> Array:
        xp = self.device.xp
        return self.device.get(xp.ascontiguousarray(xp.triu(xp.linalg.inv(lower.T))))

    def _vectors(self, size: int) -> Vectors:
        products = [pair.surviving for pair, _ in self.pairs]
        places = np.concatenate([pair.places[x] for (pair, _), x in zip(self.pairs, products)])
        fitted = [pair.fitted.of_functions(x) for (pair, _), x in zip(self.pairs, products)]
        vectors = DeviceVectors(size, places, self.workers, f"{size} functions", self.device)
        store = vectors.extend(self.change)
        start = 0
        with progress(len(fitted), "three-index integrals", "pair") as advance:
            for run in self.device_centers.runs(fitted, fitted):
                integrals = self.device_centers.against(run)
                store(slice(start, start + len(integrals)), integrals)
                start += len(integrals)
                advance(len(run))
        return vectors
