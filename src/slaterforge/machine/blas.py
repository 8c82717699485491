"""Limit the threads of BLAS and OpenMP, which otherwise take every core."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import cache
from threading import Lock
from typing import Any

_lock = Lock()
_restore = ExitStack()
_limits: list[int] = []  # of all the blocks that are open, in any thread


@cache  # the search takes milliseconds
def _libraries() -> Any:
    import scipy.linalg  # noqa: F401  It has a BLAS of its own, which must be loaded to be found.
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def _lower(stack: ExitStack, user_api: str, threads: int) -> None:
    """A library that has fewer threads already, as from OMP_NUM_THREADS, keeps them."""
    for library in _libraries().select(user_api=user_api).lib_controllers:
        if (before := library.num_threads) > threads:
            library.set_num_threads(threads)
            stack.callback(library.set_num_threads, before)


def _apply_lowest_limit() -> None:
    _restore.close()
    if _limits:
        _lower(_restore, "blas", min(_limits))


@contextmanager
def _blas_limit(threads: int) -> Iterator[None]:
    """The limit is the whole process's, so the lowest holds, and the last to leave lifts it."""
    with _lock:
        _limits.append(threads)
        if _limits.count(threads) == 1 and threads == min(_limits):
            _apply_lowest_limit()
    try:
        yield
    finally:
        with _lock:
            _limits.remove(threads)
            if all(threads < limit for limit in _limits):
                _apply_lowest_limit()


def single_threaded() -> AbstractContextManager[None]:
    """Keep BLAS on one thread while our own threads call it."""
    return _blas_limit(1)


@contextmanager
def at_most(threads: int | None) -> Iterator[None]:
    """Keep BLAS, and the OpenMP code that this thread calls, within `threads`. None is no limit.

    Only libraries that are loaded can be limited, so import PySCF first.
    """
    if threads is None:
        yield
        return
    _libraries.cache_clear()  # PySCF may have been loaded since the last search
    with _blas_limit(threads), ExitStack() as openmp:
        _lower(openmp, "openmp", threads)
        yield
