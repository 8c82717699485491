"""The command line. The commands that need the generator import it, so that the others start quickly."""

import argparse
import io
import signal
import sys
import warnings
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module
from typing import NoReturn

from .. import __version__
from .process import (
    FAILURES,
    drop_unwritten_output,
    interruptible,
    loading_modules,
    report_failure,
    say,
)

# Modules of this folder. They load NumPy, so they are imported only once Ctrl-C is handled.
COMMANDS = (
    "energy",
    "optimize",
    "frequencies",
    "nmr",
    "properties",
    "excite",
    "integrals",
    "bases",
    "generate",
    "kernels",
    "audit",
    "errata",
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message} (see {self.prog} --help)")


def _parser(names: Sequence[str] = COMMANDS) -> argparse.ArgumentParser:
    parser = _Parser(
        prog="slaterforge", description="Molecular integrals over Slater-type orbitals."
    )
    parser.add_argument("--version", action="version", version=f"slaterforge {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name in names:
        module = import_module(f".{name}", __package__)
        command = commands.add_parser(name, help=module.HELP, description=module.HELP)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def _joined(words: Sequence[str]) -> list[str]:
    """With `--x2c spin-orbit` as the one word that the parser knows."""
    joined: list[str] = []
    for word in words:
        if word == "spin-orbit" and joined[-1:] == ["--x2c"]:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _start(words: Sequence[str]) -> tuple[argparse.Namespace, AbstractContextManager[None]]:
    """Import the one command that is named. Give its options, and the limit on its threads."""
    names = words[:1] if words and words[0] in COMMANDS else COMMANDS
    options = _parser(names).parse_args(_joined(words))
    if "method" not in options:
        return options, nullcontext()
    from ..chemistry.energy import within_threads

    return options, within_threads(options.threads)


def _run(arguments: Sequence[str] | None) -> int:
    try:
        if arguments is None:  # the process is ours
            with loading_modules():
                options, thread_limit = _start(sys.argv[1:])
        else:
            options, thread_limit = _start(arguments)
        with thread_limit:
            if "files" in options:
                from .several import run_each

                return run_each(options)
            return options.run(options) or 0
    finally:  # also after --help
        if sys.stdout is not None:
            sys.stdout.flush()


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns 0, 1 if a check failed, 2 for bad input or a failed build, or 128 plus a signal."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Greek letters must not end a run in an ASCII locale.
        sys.stdout.reconfigure(errors="replace")
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *place, **more: say(f"warning: {message}")
        try:
            with interruptible() as signals:
                return _run(arguments)
        except KeyboardInterrupt:
            say("interrupted")
            return 128 + (signals[0] if signals else signal.SIGINT)
        except BrokenPipeError:  # as in `slaterforge errata | head`
            return 0
        except FAILURES as error:
            return report_failure(error)
        finally:
            drop_unwritten_output()
