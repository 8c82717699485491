"""Molfiles, SDF, PDB and Gaussian's input. ASE reads the atoms; it drops the charges, which are read here."""

import os
import re
import warnings
from collections.abc import Callable
from importlib.util import find_spec
from io import StringIO
from pathlib import Path
from typing import Any, NamedTuple

from ..basis.molecule import Molecule
from ..core.arguments import warn
from ..core.shells import whole
from ..formats.text import PathLike, TextFile
from ..formats.xyz import PERIODIC

MOST_MEGABYTES = 50
# The codes of a molfile's atom block.
_OLD_CHARGES = {"1": 3, "2": 2, "3": 1, "5": -1, "6": -2, "7": -3}
_HYDROGENS = {"1H": "H", "2H": "D", "3H": "T"}
_VALENCES = {"C": 4, "N": 3, "O": 2, "P": 3, "S": 2}


class Geometry(NamedTuple):
    atoms: Any  # ASE's
    unit: str
    charge: int
    spin: int | None
    mass_numbers: dict[int, int]  # of the atoms for which the file states an isotope


def _atoms(lines: list[str], name: str) -> Any:
    from ase.io import read

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return read(StringIO("\n".join([*lines, "", ""])), 0, name)


def _properties(lines: list[str], key: str) -> list[tuple[int, int]]:
    """Each atom, counted from 1, and its value on a molfile's lines such as M  CHG."""
    rows = (line.split() for line in lines)
    numbers = [int(x) for row in rows if row[:2] == ["M", key] for x in row[3:]]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def _lacks_hydrogens(symbols: list[str], lines: list[str]) -> bool:
    """Whether an atom with no charge or unpaired electron has too few bonds."""
    count, orders = len(symbols), [0.0] * len(symbols)
    for line in lines[4 + count :][: int(lines[3][3:6])]:
        for atom in (line[:3], line[3:6]):
            orders[int(atom) - 1] += {2: 2, 3: 3, 4: 1.5}.get(int(line[6:9]), 1)
    marked = {atom - 1 for key in ("CHG", "RAD") for atom, _ in _properties(lines, key)}
    marked |= {
        i for i, line in enumerate(lines[4 : 4 + count]) if line.split()[5:6] not in ([], ["0"])
    }
    return any(orders[i] < _VALENCES.get(x, 0) for i, x in enumerate(symbols) if i not in marked)


def _molfile(lines: list[str]) -> Geometry:
    if "V3000" in lines[3]:
        raise ValueError("it is a V3000 molfile; save it as V2000")
    count, atoms = int(lines[3][:3]), _atoms(lines, "mol")
    if len(atoms) != count or not any(line.split() == ["M", "END"] for line in lines):
        raise ValueError("it ends before its line M  END")
    if "2D" in lines[1][18:24] and count > 3:
        warn("the molfile holds a flat drawing, not a 3D geometry")
    listed = {key: [value for _, value in _properties(lines, key)] for key in ("CHG", "RAD")}
    codes = [code for line in lines[4 : 4 + count] for code in line.split()[5:6]]
    if not (listed["CHG"] or listed["RAD"]):  # which replace the codes
        listed = {
            "CHG": [_OLD_CHARGES.get(code, 0) for code in codes],
            "RAD": [2] * codes.count("4"),
        }
    if _lacks_hydrogens(atoms.get_chemical_symbols(), lines):
        warn("the molfile leaves hydrogen atoms implicit, and they are not added")
    spin = sum(max(x - 1, 0) for x in listed["RAD"]) if listed["RAD"] else None
    isotopes = {atom - 1: mass for atom, mass in _properties(lines, "ISO")}
    return Geometry(atoms, "angstrom", sum(listed["CHG"]), spin, isotopes)


def _element(name: str) -> str:
    """From an atom's name, where a symbol of one letter stands in the second column."""
    match = re.match(r"[ 0-9]([A-Za-z])|([A-Za-z])[ 0-9]|(CL|Cl|BR|Br)", name)
    if not match:
        raise ValueError(
            f"the atom {name.strip()!r} has no element in columns 77 and 78, and its name may mislead"
        )
    return match[1] or match[2] or match[3]


def _pdb(lines: list[str]) -> Geometry:
    records = [line for line in lines if line.startswith(("ATOM", "HETATM"))]
    if len({line[16:17].strip() for line in records} - {""}) > 1:
        raise ValueError("it has alternate locations of its atoms; keep one of each")
    records = [
        line if line[76:78].strip() else f"{line[:76]:76}{_element(line[12:16]):>2}"
        for line in records
    ]
    if not {"H", "D"} & {line[76:78].strip() for line in records}:
        warn(
            "the PDB file has no hydrogen atoms; such files often leave them out, and they are not added"
        )
    stated = (re.fullmatch(r"([0-9])([+-])", line[78:80]) for line in records)
    charge = sum(int(x[2] + x[1]) for x in stated if x)
    deuterons = {atom: 2 for atom, line in enumerate(records) if line[76:78].strip() == "D"}
    for atom in deuterons:
        records[atom] = f"{records[atom][:76]} H"
    return Geometry(_atoms(records, "proteindatabank"), "angstrom", charge, None, deuterons)


def _gaussian_atom(line: str) -> list[str]:
    """One atom as ASE needs it: with no freeze code, and no x of 0, which it takes for a Z-matrix."""
    label, *fields = re.sub(r"\(.*\)", " ", line).replace(",", " ").split()
    if len(fields) == 4 and fields[0] in ("0", "-1"):
        fields = fields[1:]
    if len(fields) == 3 and fields[0] == "0":
        fields[0] = "0."
    return ["X" if label.lower() == "bq" else label.capitalize(), *fields]


def _gaussian(lines: list[str]) -> Geometry:
    lines = [line.split("!")[0] for line in lines if not line.lstrip().startswith("!")]
    route, _, molecule, following, *_ = *re.split(r"\n\s*\n", "\n".join(lines).strip()), "", "", ""
    if not (match := re.match(r"\s*([+-]?[0-9]+)[\s,]+([1-9][0-9]*)\b", molecule)):
        raise ValueError("its third section does not start with the charge and the multiplicity")
    if re.search(r"(?im)^\s*[a-z]+[0-9]*-bq\b", molecule):
        raise ValueError("it has ghost atoms, which ASE does not keep; use an XYZ file, or --ghost")
    unit = "bohr" if re.search(r"(?i)units?\s*[=(]+[\w,\s]*\b(au|bohr)", route) else "angstrom"
    # ASE gets only the atoms, as it would refuse a route or a basis that it does not know.
    listed, *variables = re.split(r"(?im)^\s*(?:variables|constants)\s*:?\s*$", molecule)
    if re.match(r"\s*[A-Za-z]\w*\s*[=\s]\s*[+-]?[0-9]*\.", following):
        variables.append(following)
    rows = listed.splitlines()[1:]
    if cell := [row for row in rows if re.match(r"(?i)\s*tv\b", row)]:
        warn(PERIODIC)
        rows = [row for row in rows if row not in cell]
    fields = list(map(_gaussian_atom, rows))
    if len({len(atom) == 4 for atom in fields}) > 1:
        raise ValueError("it mixes Cartesian coordinates with a Z-matrix, which ASE cannot read")
    text = ["# hf", "", "title", "", f"{match[1]} {match[2]}", *map(" ".join, fields)]
    if variables:
        text += ["Variables:", *(section.strip() for section in variables)]
    atoms = _atoms(text, "gaussian-in")
    if len(atoms) != len(rows):
        raise ValueError(f"ASE finds {len(atoms)} of its {len(rows)} atoms")
    stated = enumerate(re.search(r"(?i)\biso\s*=\s*([0-9.]+)", row) for row in rows)
    isotopes = {atom: round(float(mass[1])) for atom, mass in stated if mass}
    return Geometry(atoms, unit, int(match[1]), int(match[2]) - 1, isotopes)


# Each reader, and the line that ends one of its frames.
_READERS: dict[str, tuple[Callable[[list[str]], Geometry], str]] = {
    ".mol": (_molfile, "$$$$"),
    ".sdf": (_molfile, "$$$$"),
    ".pdb": (_pdb, "ENDMDL"),
    ".gjf": (_gaussian, "--LINK1--"),
    ".com": (_gaussian, "--LINK1--"),
}


def _read(path: PathLike, frame: int | None) -> Geometry:
    file = Path(path)
    reader, end = _READERS[file.suffix.lower()]
    if find_spec("ase") is None:
        raise ValueError(
            f'reading {path} needs ASE: pip install "slaterforge[ase]"; or convert it to XYZ'
        )
    frames: list[list[str]] = [[]]
    for line in TextFile(path, MOST_MEGABYTES).in_columns():
        if line.strip().upper() == end:
            frames.append([])
        else:
            frames[-1].append(line)
    wanted = ("ATOM", "HETATM") if reader is _pdb else ""
    frames = [own for own in frames if any(line and line.startswith(wanted) for line in own)]
    if not frames:
        raise ValueError(f"{path} holds no geometry")
    if not -len(frames) <= (frame or 0) < len(frames):
        raise ValueError(f"{path} holds {len(frames)} geometries, so none is number {frame or 0}")
    if frame is None and len(frames) > 1:
        warn(
            f"{path} holds {len(frames)} geometries, and the first is read; --frame chooses another"
        )
    try:
        return reader(frames[frame or 0])
    except Exception as error:  # ASE raises many kinds
        raise ValueError(
            f"cannot read {path} as a {file.suffix} file: {str(error) or type(error).__name__:.200}"
        ) from None


def _labels(found: Geometry) -> list[str]:
    """The symbols, with D and T for the isotopes of hydrogen."""
    labels = list(found.atoms.get_chemical_symbols())
    for atom, symbol in enumerate(labels):
        isotope = f"{found.mass_numbers.get(atom, '')}{symbol}"
        if isotope in _HYDROGENS:
            labels[atom] = _HYDROGENS[isotope]
        elif isotope != symbol:
            warn(f"only the isotopes of hydrogen are kept, so {isotope} is ignored")
    return labels


def read_molecule(path: PathLike, unit: str | None = None, *, frame: int | None = None) -> Molecule:
    """A molecule from a geometry file, with the charge and the spin that the file states.

    The endings .mol, .sdf, .pdb, .gjf and .com need ASE. Any other is read by `Molecule.from_xyz`.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "ion.gjf")
    ...     _ = path.write_text("# hf\\n\\nion\\n\\n1 2\\nH\\nH 1 1.06\\n")
    ...     ion = read_molecule(path)
    >>> ion.symbols, ion.charge, ion.spin
    (['H', 'H'], 1, 1)
    """
    if not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() not in _READERS:
        return Molecule.from_xyz(path, unit, frame=frame)
    found = _read(path, None if frame is None else whole("frame", frame, -(10**9), 10**9))
    labels, places = _labels(found), found.atoms.get_positions()
    return Molecule(labels, places, unit=unit or found.unit, charge=found.charge, spin=found.spin)
