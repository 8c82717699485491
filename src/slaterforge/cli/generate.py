"""`slaterforge generate`."""

import argparse
from pathlib import Path

from ..kernels.generate import generate_ranges
from ..machine.progress import working
from .common import family_arguments, parse_ranges

HELP = "build kernels; with no arguments, rewrite generated/"


def add_arguments(command: argparse.ArgumentParser) -> None:
    family_arguments(command)
    command.add_argument(
        "--out",
        type=Path,
        metavar="DIR",
        help="write a package that needs only NumPy (default: build into the cache)",
    )
    command.add_argument("--check", action="store_true", help="say whether generated/ is current")


def _regenerate(check: bool) -> int:
    from ..codegen.shipped import regenerate

    with working("deriving the shipped kernels"):
        stale = regenerate(write=not check)
    if not stale:
        print("generated/ is current")
    elif check:
        print(f"generated/ is out of date; `slaterforge generate` rewrites {', '.join(stale)}")
    else:
        print(f"rewrote {', '.join(stale)}; compile them with `make build`")
    return int(check and bool(stale))


def run(options: argparse.Namespace) -> int:
    if options.check and (options.family or options.out):
        raise ValueError("--check looks at generated/, and takes no family and no --out")
    if options.family:
        done = generate_ranges(options.family, parse_ranges(options.keys), options.out)
        print(
            f"{options.family}: built {done.built} into {options.out or 'the cache'}, "
            f"{done.present} already available, skipped {done.skipped} invalid"
        )
    elif options.out:
        from ..kernels import standalone

        print(f"built {', '.join(standalone.write(options.out, {}))} again in {options.out}")
    else:
        return _regenerate(options.check)
    return 0
