"""`slaterforge generate`."""

import argparse
from pathlib import Path

from ..kernels.generate import generate_ranges, tuples
from ..machine.files import write_atomically
from ..machine.progress import working
from ..registry import find_family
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
    command.add_argument(
        "--cuda", action="store_true", help="write CUDA sources into --out, for other programs"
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


def _write_cuda(options: argparse.Namespace) -> int:
    from ..codegen import cuda

    if not options.out or options.check:
        raise ValueError("--cuda needs --out, the folder for the sources, and takes no --check")
    if options.out.exists() and not options.out.is_dir():
        raise ValueError(f"--out must be a folder, and {options.out} is a file")
    keys = None
    if options.family:
        if options.family not in cuda.OF_FAMILY:
            offered = " and ".join(cuda.OF_FAMILY)
            raise ValueError(f"the CUDA back end has {offered}, not {options.family!r:.60}")
        family = find_family(options.family)
        chosen = tuples(family, parse_ranges(options.keys))[0] if options.keys else family.shipped()
        keys = {family.name: sorted(chosen)}
    with working("deriving the CUDA kernels"):
        files = dict(cuda.files(keys))
    for name in files:
        path = options.out / name
        if path.exists() and not path.read_bytes().startswith(cuda.BANNER):
            raise ValueError(f"{path} was not written by slaterforge; name another folder")
    options.out.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        write_atomically(options.out / name, text.encode())
    print(f"wrote {len(files)} CUDA sources in {options.out}")
    return 0


def run(options: argparse.Namespace) -> int:
    if options.cuda:
        return _write_cuda(options)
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
