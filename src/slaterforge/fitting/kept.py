"""Results that depend on no geometry, kept between calls."""

from collections.abc import Hashable
from threading import Lock
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Kept(Generic[Value]):
    """Those that were used least recently go first."""

    def __init__(self) -> None:
        self._values: dict[Hashable, tuple[Value, int]] = {}
        self._lock = Lock()

    def get(self, key: Hashable) -> Value | None:
        with self._lock:
            if key not in self._values:
                return None
            self._values[key] = self._values.pop(key)
            return self._values[key][0]

    def put(self, key: Hashable, value: Value, size: int, limit: float) -> None:
        """`size` and `limit` are in bytes."""
        with self._lock:
            self._values[key] = value, size
            while self.bytes > limit:
                del self._values[next(iter(self._values))]

    @property
    def bytes(self) -> int:
        return sum(size for _, size in self._values.values())

    def cache_clear(self) -> None:
        self._values.clear()
