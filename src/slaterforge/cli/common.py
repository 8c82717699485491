"""What the commands share."""

import argparse
import os
from collections.abc import Sequence
from pathlib import Path

from ..basis.molecule import UNITS, Molecule
from ..basis.sets import is_set_name
from ..bridges import geometry_files
from ..formats.geometry import Choices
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
    source = command.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "files",
        nargs="*",
        default=[],
        type=Path,
        metavar="file",
        help="XYZ or .gjf; or with RDKit, .mol, .sdf or .pdb. With several, "
        "the name of each output starts with its file's stem",
    )
    source.add_argument(
        "--smiles", metavar="TEXT", help="in the place of a file, at a force field's geometry"
    )
    command.add_argument(
        "--unit", choices=UNITS, help="of the file (default: as its header says, or angstrom)"
    )
    command.add_argument(
        "--frame", type=int, metavar="N", help="of a file with several: 0 is the first, -1 the last"
    )


def read_molecule(options: argparse.Namespace) -> Molecule:
    """From the file, or else the SMILES. A command sets `completes_drawing` if it moves the atoms."""
    if options.file is None:
        if options.unit is not None or options.frame is not None:
            raise ValueError("--unit and --frame describe a file; leave them out with --smiles")
        return Molecule.from_smiles(options.smiles)
    choices = Choices(
        options.unit,
        options.frame,
        getattr(options, "charge", None),
        getattr(options, "spin", None),
        complete=getattr(options, "completes_drawing", False),
        needs_electrons=hasattr(options, "charge"),
    )
    return geometry_files.read_file(options.file, choices)


def job_name(options: argparse.Namespace) -> str:
    """What the outputs are named after: the file's stem, or the formula of a SMILES."""
    return read_molecule(options).formula if options.file is None else str(options.file.stem)


def input_files(options: argparse.Namespace) -> list[Path]:
    """The geometries and the guess that the command reads."""
    guess = getattr(options, "guess", None)
    return [*options.files, guess.expanduser()] if guess else list(options.files)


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
