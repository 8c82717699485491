"""Share tasks among threads or any executor, and take their results in a fixed order."""

import atexit
import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice, starmap
from numbers import Integral
from pathlib import Path
from tempfile import gettempdir
from threading import Event, Thread
from typing import Any

from .cores import cores

MAX_THREADS = 1024


def thread_count(threads: Any) -> int:
    if threads is None:
        return cores()
    allowed = f"threads must be None or an integer from 1 to {MAX_THREADS}, not {threads!r}"
    if isinstance(threads, bool) or not isinstance(threads, Integral):
        raise TypeError(allowed)
    if not 1 <= int(threads) <= MAX_THREADS:
        raise ValueError(allowed)
    return int(threads)


def _workers(executor: Any) -> int:
    """How many tasks it runs at once, or 0 if unknown. Executors have no common way to say."""
    if hasattr(getattr(executor, "_client", None), "nthreads"):  # Dask
        return sum(executor._client.nthreads().values())
    # mpi4py, and then the standard library
    count = getattr(executor, "num_workers", None) or getattr(executor, "_max_workers", None)
    return count if isinstance(count, int) else 0


def _watched(function: Callable[..., Any], flag: Path, task: Any, stop: bytearray) -> Any:
    """In another process `stop` is a copy. Set it there as soon as the file `flag` exists."""
    done = Event()

    def watch() -> None:
        while not os.path.exists(flag):
            if done.wait(0.05):
                return
        stop[0] = 1

    Thread(target=watch, daemon=True).start()
    try:
        return function(task, stop)
    finally:
        done.set()


@contextmanager
def results(
    function: Callable[..., Any],
    tasks: Sequence[Any],
    threads: int,
    executor: Executor | None = None,
) -> Iterator[Iterator[Any]]:
    """function(task, stop) for each task, in order. On any exit, running tasks see stop[0] set.

    Only a few tasks are submitted ahead, so that waiting results do not fill the memory. Tasks
    in other processes see `stop` only if they share this one's temporary folder.
    """
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a concurrent.futures executor, not {executor!r:.60}")
    pool = ThreadPoolExecutor(threads) if executor is None else executor
    stop, waiting = bytearray(1), iter(tasks)
    pending: deque[Future[Any]] = deque()
    ahead = 4 * max(threads, _workers(executor))
    if executor is not None:
        flag = Path(gettempdir(), f"slaterforge-stop-{os.urandom(12).hex()}")
        function = partial(_watched, function, flag)

    def collect() -> Iterator[Any]:
        pending.extend(pool.submit(function, task, stop) for task in islice(waiting, ahead))
        while pending:
            result = pending[0].result()
            pending.popleft()
            pending.extend(pool.submit(function, task, stop) for task in islice(waiting, 1))
            yield result

    try:
        yield collect()
    finally:
        stop[0] = 1
        for future in pending:
            future.cancel()
        if executor is None:
            pool.shutdown()
        elif pending:
            # It stays until the exit, as nothing says when the last worker has seen it.
            with suppress(OSError):
                flag.touch()
                atexit.register(flag.unlink, missing_ok=True)


@contextmanager
def finished(
    function: Callable[..., Any],
    finish: Callable[[int, Any], Any],
    tasks: Sequence[Any],
    threads: int,
    executor: Executor | None,
) -> Iterator[Iterator[Any]]:
    """As `results`, but each goes on, with its index, to `finish`, which runs in this process."""
    if executor is not None:
        with results(function, tasks, threads, executor) as found:
            yield starmap(finish, enumerate(found))
        return

    def both(index: int, stop: bytearray) -> Any:
        return finish(index, function(tasks[index], stop))

    with results(both, range(len(tasks)), threads) as found:
        yield found
