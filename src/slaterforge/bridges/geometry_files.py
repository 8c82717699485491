"""Any geometry file, by its ending."""

import os
from collections.abc import Callable
from pathlib import Path

from ..basis.molecule import Molecule, checked_choices
from ..formats.gaussian import read_gaussian
from ..formats.geometry import MAX_MEGABYTES, Choices, Geometry, choose_frame
from ..formats.text import PathLike, TextFile
from ..formats.xyz import read_xyz_frame


def _read_molfile(path: PathLike, choices: Choices) -> Geometry:
    from .rdkit import from_molfile

    records: list[list[str]] = [[]]
    for line in TextFile(path, MAX_MEGABYTES).in_columns():
        if line.strip() == "$$$$":
            records.append([])
        else:
            records[-1].append(line)
    lines = choose_frame([lines for lines in records if any(lines)], choices.frame, str(path))
    return from_molfile(lines, choices, str(path))


def _read_pdb(path: PathLike, choices: Choices) -> Geometry:
    from .pdb import read_pdb

    return read_pdb(path, choices)


_READERS: dict[str, Callable[[PathLike, Choices], Geometry]] = {
    ".mol": _read_molfile,
    ".sdf": _read_molfile,
    ".pdb": _read_pdb,
    ".gjf": read_gaussian,
    ".com": read_gaussian,
}


def read_file(path: PathLike, choices: Choices) -> Molecule:
    choices = checked_choices(choices)
    ending = Path(path).suffix.lower() if isinstance(path, str | os.PathLike) else ""
    geometry = _READERS.get(ending, read_xyz_frame)(path, choices)
    return Molecule._from_file(geometry, choices, str(path))


def read_molecule(
    path: PathLike,
    unit: str | None = None,
    *,
    frame: int | None = None,
    charge: int | None = None,
    spin: int | None = None,
    complete: bool = False,
) -> Molecule:
    """A molecule from a geometry file, with the charge and the spin that the file states.

    The endings .mol, .sdf and .pdb need RDKit, and .gjf and .com are Gaussian's input. Any other is
    read by `Molecule.from_xyz`, whose arguments these are. With `complete`, a molfile that is a
    drawing gets its hydrogens and a 3D geometry, as a start for `optimize`.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "ion.gjf")
    ...     _ = path.write_text("# hf\\n\\nion\\n\\n1 2\\nH\\nH 1 1.0\\n")
    ...     ion = read_molecule(path)
    >>> ion.symbols, ion.charge, ion.spin
    (['H', 'H'], 1, 1)
    """
    return read_file(path, Choices(unit, frame, charge, spin, complete))
