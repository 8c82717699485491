"""The signals and the streams of the command line's process."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from ..core.errors import KernelBuildError, KernelMissing, NotConverged, TooLarge

FAILURES = (
    NotConverged,
    KernelMissing,
    KernelBuildError,
    ValueError,
    TypeError,
    OSError,
    MemoryError,
)

# The file of several that is being worked on, and its errors so far.
_subject: ContextVar[tuple[Path, list[str]] | None] = ContextVar("subject", default=None)


@contextmanager
def about(file: Path) -> Iterator[list[str]]:
    """Let each message name this file. Gives the list of the errors that were said."""
    errors: list[str] = []
    token = _subject.set((file, errors))
    try:
        yield errors
    finally:
        _subject.reset(token)


def say(message: object) -> None:
    line = " ".join(str(message).splitlines())
    if subject := _subject.get():
        file, errors = subject
        kind = next((kind for kind in ("error: ", "warning: ") if line.startswith(kind)), "")
        text = line.removeprefix(kind)
        if kind == "error: ":
            errors.append(text)
        if not text.startswith((f"{file}:", f"{file},", f"{file} ")):
            line = f"{kind}{file}: {text}"
    if sys.stderr is not None:
        with suppress(OSError):
            print("slaterforge:", line, file=sys.stderr)


def report_failure(error: Exception) -> int:
    """Say one of `FAILURES` in a line. Gives the exit status."""
    if isinstance(error, KernelMissing):
        say(f"error: a kernel is missing and may not be compiled now; run: {error}")
    elif isinstance(error, MemoryError) and not isinstance(error, TooLarge):
        say("error: there is not enough memory for this problem")
    else:
        say(f"error: {error}")
    return 1 if isinstance(error, NotConverged) else 2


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
