"""Share tasks among threads or any executor, and take their results in a fixed order."""

import atexit
import os
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from functools import partial
from itertools import islice, starmap
from numbers import Integral
from pathlib import Path
from tempfile import gettempdir
from threading import Event, Thread
from typing import Any

from .cores import cores
from .progress import progress

MAX_THREADS = 1024


def _thread_count(threads: Any) -> int:
    if threads is None:
        return cores()
    allowed = f"threads must be None or an integer from 1 to {MAX_THREADS}, not {threads!r}"
    if isinstance(threads, bool) or not isinstance(threads, Integral):
        raise TypeError(allowed)
    if not 1 <= int(threads) <= MAX_THREADS:
        raise ValueError(allowed)
    return int(threads)


def _capacity(executor: Any) -> int:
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


def _finished(
    function: Callable[..., Any], finish: Callable[..., Any], item: tuple[int, Any], stop: bytearray
) -> Any:
    index, task = item
    return finish(index, function(task, stop))


def _shown(
    results: Iterator[Any], tasks: Sequence[Any], label: str | None
) -> Generator[Any, None, None]:
    if label is None:
        yield from results
        return
    with progress(len(tasks), label, "task") as advance:
        for result in results:
            yield result
            advance(1)


class Workers:
    """Some threads of this process, and perhaps an executor that takes the tasks in their place."""

    def __init__(self, threads: int | None = None, executor: Executor | None = None) -> None:
        if executor is not None and not hasattr(executor, "submit"):
            raise TypeError(f"executor must be a concurrent.futures executor, not {executor!r:.60}")
        self.threads = _thread_count(threads)
        self.executor = executor

    def __reduce__(self) -> tuple[Any, ...]:
        """Without the executor, so that a task in another process cannot wait for another task."""
        return Workers, (self.threads,)

    @property
    def local(self) -> "Workers":
        """The threads alone, for tasks that share this process's memory."""
        return Workers(self.threads)

    @property
    def arguments(self) -> dict[str, Any]:
        """As the public functions take them."""
        return {"threads": self.threads, "executor": self.executor}

    @contextmanager
    def map(
        self,
        function: Callable[[Any, bytearray], Any],
        tasks: Sequence[Any],
        label: str | None = None,
        *,
        finish: Callable[[int, Any], Any] | None = None,
    ) -> Iterator[Iterator[Any]]:
        """function(task, stop) for each task, in order. On any exit, running tasks see stop[0] set.

        With a `label` it shows its progress. Each result may go on, with its index, to `finish`,
        which always runs in this process.
        """
        if finish and self.executor is None:
            function = partial(_finished, function, finish)
            tasks = list(enumerate(tasks))
        with (
            self._results(function, tasks) as results,
            closing(_shown(results, tasks, label)) as shown,
        ):
            if finish and self.executor is not None:
                yield starmap(finish, enumerate(shown))
            else:
                yield shown

    @contextmanager
    def _results(
        self, function: Callable[[Any, bytearray], Any], tasks: Sequence[Any]
    ) -> Iterator[Iterator[Any]]:
        """Only a few tasks are submitted ahead, so that waiting results do not fill the memory.

        Tasks in other processes see `stop` only if they share this one's temporary folder.
        """
        pool = ThreadPoolExecutor(self.threads) if self.executor is None else self.executor
        stop = bytearray(1)
        waiting = iter(tasks)
        pending: deque[Future[Any]] = deque()
        ahead = 4 * max(self.threads, _capacity(self.executor))
        if self.executor is not None:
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
            if self.executor is None:
                pool.shutdown()
            elif pending:
                # It stays until the exit, as nothing says when the last worker has seen it.
                with suppress(OSError):
                    flag.touch()
                    atexit.register(flag.unlink, missing_ok=True)
