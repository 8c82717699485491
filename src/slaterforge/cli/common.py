"""What the commands share."""

import argparse
import os
import warnings
from collections.abc import Sequence
from pathlib import Path

from ..basis.molecule import UNITS, Molecule
from ..basis.sets import is_set_name
from ..bridges import geometry_files
from ..formats.electrons import UNREAD
from ..registry import FAMILIES


def parse_ranges(words: Sequence[str]) -> dict[str, str]:
    ranges: dict[str, str] = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals or name in ranges:
            raise ValueError(
                f"give each key once, as key=value, key=lo..hi or key=a,b,c, not {word!r:.60}"
            )
        ranges[name] = text
    return ranges


def check_outputs(outputs: Sequence[Path | None], inputs: Sequence[Path] = ()) -> None:
    """Refuse before the work what would fail, or destroy a file, after it."""
    taken = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise ValueError(f"cannot write {path}: this command already reads or writes that file")
        if path.is_dir() or not path.parent.is_dir() or not os.access(path.parent, os.W_OK):
            raise ValueError(
                f"cannot write {path}: it must be a file in a writable folder that exists"
            )
        taken.add(path.resolve())


def molecule_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "file", type=Path, help="an XYZ file; or with ASE, .mol, .sdf, .pdb or .gjf"
    )
    command.add_argument(
        "--unit", choices=UNITS, help="of the file (default: as its header says, or angstrom)"
    )
    command.add_argument(
        "--frame", type=int, metavar="N", help="of the file; -1 is the last (default: 0)"
    )


def read_molecule(options: argparse.Namespace) -> Molecule:
    with warnings.catch_warnings():
        # `integrals` has no such options, and no use for them.
        if any(getattr(options, name, 0) is not None for name in ("charge", "spin")):
            warnings.filterwarnings("ignore", f".*{UNREAD}")
        return geometry_files.read_molecule(options.file, options.unit, frame=options.frame)


def job_name(options: argparse.Namespace) -> str:
    """What the outputs are named after."""
    return str(options.file.stem)


def input_files(options: argparse.Namespace) -> list[Path]:
    """The geometry files that the command reads."""
    return [options.file]


def family_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "family",
        nargs="?",
        help=f"one of {', '.join(FAMILIES)}; or an operator's name, such as int1e_rr",
    )
    command.add_argument(
        "keys", nargs="*", metavar="KEY=VALUES", help="such as n1=6, n1=6..8 or n1=6,8"
    )


def basis_files(basis: str | None) -> list[Path]:
    """The files that --basis names, alone or in a mixture, with those inside a folder."""
    if basis is None:
        return []
    names = [basis, *(part.rpartition("=")[2].strip() for part in basis.split(","))]
    paths = [Path(name).expanduser() for name in names if name and not is_set_name(name)]
    inside = [file for path in paths if path.is_dir() for file in path.iterdir()]
    return [path for path in paths + inside if path.is_file()]
