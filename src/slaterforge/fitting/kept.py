"""Results that depend on no geometry, kept between calls."""

from collections.abc import Hashable
from operator import attrgetter
from threading import Lock
from typing import Generic, TypeVar

from cachetools import LRUCache

from ..machine.cache import INTEGRAL_SOURCES

FIT_SOURCES = (*INTEGRAL_SOURCES, "fitting/*.py")  # a change in any makes the fits on disk anew

Value = TypeVar("Value")


class Kept(Generic[Value]):
    """An LRU cache that threads share. The `nbytes` of its values sum to at most `limit`."""

    def __init__(self, limit: float) -> None:
        self.cache: LRUCache[Hashable, Value] = LRUCache(limit, attrgetter("nbytes"))
        self._lock = Lock()

    def get(self, key: Hashable) -> Value | None:
        with self._lock:
            return self.cache.get(key)

    def put(self, key: Hashable, value: Value) -> None:
        with self._lock:
            if self.cache.getsizeof(value) <= self.cache.maxsize:
                self.cache[key] = value
