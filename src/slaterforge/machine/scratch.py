"""Arrays that go to a scratch file once the memory is used up."""

import os
import shutil
import tempfile
import weakref

import numpy as np

from ..core.arguments import Array
from ..core.errors import TooLarge
from .memory import free_memory

MEMORY_SHARE = 0.7  # of what is free. The rest is left for the method that uses the arrays


def require_room(size: float, what: str, advice: str) -> None:
    """Refuse what the memory and the scratch folder cannot hold together."""
    memory = MEMORY_SHARE * free_memory()
    folder = tempfile.gettempdir()
    if size > memory and size > memory + (disk := shutil.disk_usage(folder).free):
        raise TooLarge(
            f"{what} would take {size / 1e9:,.1f} GB, and {(memory + disk) / 1e9:.1f} GB are free for "
            f"them in memory and in {folder}; set TMPDIR to a larger disk, or {advice}"
        )


class _File:
    """It has no name, so the system removes it however the process ends."""

    def __init__(self) -> None:
        file = tempfile.TemporaryFile(prefix="slaterforge-")  # noqa: SIM115
        self.number = file.fileno()
        self.size = 0
        weakref.finalize(self, file.close)


class OnDisk:
    """A matrix that is read and written by slices of rows. A mapped file would count as memory."""

    def __init__(self, file: _File, shape: tuple[int, int]) -> None:
        self._file = file
        self._start = file.size
        self.shape = shape
        file.size += 8 * shape[0] * shape[1]

    def _offset(self, rows: slice) -> int:
        return self._start + 8 * self.shape[1] * rows.indices(self.shape[0])[0]

    def __getitem__(self, rows: slice) -> Array:
        block = np.empty((len(range(self.shape[0])[rows]), self.shape[1]))
        left = block.reshape(-1).view(np.uint8).data
        offset = self._offset(rows)
        while left:
            if not (count := os.preadv(self._file.number, [left], offset)):
                raise OSError("a scratch file is shorter than what was written to it")
            left = left[count:]
            offset = offset + count
        return block

    def __setitem__(self, rows: slice, block: Array) -> None:
        left = block.ravel().view(np.uint8).data
        offset = self._offset(rows)
        try:
            while left:
                count = os.pwrite(self._file.number, left, offset)
                left = left[count:]
                offset = offset + count
        except OSError as error:
            raise OSError(
                error.errno,
                f"cannot write a scratch file in {tempfile.gettempdir()}: {error.strerror}; "
                "set TMPDIR to a larger disk",
            ) from None


class Storage:
    """Gives matrices in memory while its share lasts, and then in one scratch file."""

    def __init__(self) -> None:
        self._memory = MEMORY_SHARE * free_memory()
        self._file: _File | None = None

    def empty(self, shape: tuple[int, int]) -> Array | OnDisk:
        self._memory -= 8 * shape[0] * shape[1]
        if self._memory >= 0:
            return np.empty(shape)
        self._file = self._file or _File()
        return OnDisk(self._file, shape)


def zeros(shape: tuple[int, int], what: str, advice: str) -> Array:
    """Make a whole array, as a user's result must be, in a mapped file if need be."""
    if (size := 8 * shape[0] * shape[1]) <= MEMORY_SHARE * free_memory():
        return np.zeros(shape)
    require_room(size + MEMORY_SHARE * free_memory(), what, advice)
    with tempfile.TemporaryFile(prefix="slaterforge-") as file:
        if hasattr(os, "posix_fallocate"):  # or a full disk would end the process later
            os.posix_fallocate(file.fileno(), 0, size)
        return np.memmap(file, float, "r+", shape=shape)
