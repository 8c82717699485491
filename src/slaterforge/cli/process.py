"""The signals and the streams of the command line's process."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress


def say(message: object) -> None:
    if sys.stderr is not None:
        with suppress(OSError):
            print("slaterforge:", " ".join(str(message).splitlines()), file=sys.stderr)


def drop_unwritten_output() -> None:
    """Python would try again at exit to write it to a closed or full stream, and complain."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def loading_modules() -> Iterator[None]:
    """Modules stay to the end, so the garbage collector need not search them: now, later or at exit."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextmanager
def interruptible() -> Iterator[list[int]]:
    """Let SIGTERM and SIGHUP clean up as Ctrl-C does. Gives the list of the signals that came."""
    received: list[int] = []

    def interrupt(number: int, frame: object) -> None:
        received.append(number)
        raise KeyboardInterrupt

    # A signal that is ignored, as under nohup, or that the caller handles, is left so.
    before = {
        number: signal.signal(number, interrupt)
        for number in signal.Signals
        if number.name in ("SIGINT", "SIGTERM", "SIGHUP")
        and signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler)
        and threading.current_thread() is threading.main_thread()
    }
    try:
        yield received
    except Exception:
        if received:  # a compiled module that is being imported turns it into an ImportError
            raise KeyboardInterrupt from None
        raise
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
