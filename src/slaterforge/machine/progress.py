"""A progress bar, if someone is watching."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import Any

_TICK = 0.5  # seconds between redrawings, while nothing advances


@contextmanager
def _bar(what: str, **style: Any) -> Iterator[Callable[[int], object]]:
    if sys.stderr is None or not sys.stderr.isatty():
        yield lambda amount: None
        return
    from tqdm import tqdm

    done = Event()
    with tqdm(desc=what, leave=False, delay=0.3, miniters=0, smoothing=0, **style) as bar:

        def tick() -> None:
            """tqdm draws only when it is told of work, which may be minutes away."""
            while not done.wait(_TICK):
                bar.update(0)

        clock = Thread(target=tick, daemon=True)
        clock.start()
        try:
            yield bar.update
        finally:
            done.set()
            clock.join()


@contextmanager
def progress(total: int, what: str, unit: str) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with each amount of work done."""
    with _bar(what, total=total, unit=unit) as advance:
        yield advance


@contextmanager
def working(what: str) -> Iterator[None]:
    """Show the time that has passed, for a step whose work cannot be counted."""
    with _bar(what, bar_format="{desc}: {elapsed}"):
        yield
