"""The Protein Data Bank's format. RDKit reads the atoms of one frame."""

import re

import numpy as np

from ..core.arguments import Array
from ..core.cells import cell_vectors
from ..core.elements import NUMBERS, RADII, Label
from ..core.geometry import BOHR
from ..formats.electrons import Electrons
from ..formats.geometry import MAX_ATOMS, MAX_MEGABYTES, ONE_BOHR, Choices, Geometry, choose_frame
from ..formats.text import PathLike, TextFile
from .rdkit import label_of, pdb_atoms

_LONGEST_BOND = 1.25  # in sums of covalent radii
_CHARGE = re.compile(r"|0|[0-9]?[+-]|[+-][0-9]")
# In these residues an atom's name is its element, of one letter, and then its place: CA, HG21.
_RESIDUES = re.compile(
    "ALA|ARG|ASN|ASP|CYS|GLN|GLU|GLY|HI[SDEP]|ILE|LEU|LYS|MET|PHE|PRO|SER|THR|TRP|TYR|VAL"
    "|ACE|NME|HOH|WAT|SOL|D?[ACGTU]"
)


def _element(file: TextFile, record: str) -> str:
    """From the atom's name, if that can mean only one."""
    name = record[12:16].strip().lstrip("0123456789")
    single = name[:1].upper()
    double = name[:2].capitalize()
    is_single = single in NUMBERS or single == "D"
    if is_single and (double == single or double not in NUMBERS):
        return single
    if is_single and _RESIDUES.fullmatch(record[17:20].strip()):
        return single
    if double in NUMBERS and (not is_single or name[:2] == double or double in ("Cl", "Br")):
        return double
    raise file.error(
        f"the name {name!r} does not settle the element; write the element in columns 77 and 78"
    )


def _atom_record(file: TextFile, line: str) -> str:
    record = f"{line:80.80}"
    if not record.isascii():
        raise file.error("an atom's record must be plain ASCII; retype it")
    for axis, start in zip("xyz", (30, 38, 46)):
        file.number(
            f"{axis}, in columns {start + 1} to {start + 8},", record[start : start + 8].strip()
        )
    if not _CHARGE.fullmatch(record[78:].strip()):
        raise file.error(f"columns 79 and 80 hold a charge such as 1-, not {record[78:]!r}")
    element = record[76:78].strip() or _element(file, record)
    return f"{record[:76]}{element.upper():>2}{record[78:]}"


def _charge(record: str) -> int:
    """Written as 1-, -1 or -. RDKit takes the second for +1."""
    text = record[78:].strip()
    size = int(text.strip("+-") or bool(text))
    return -size if "-" in text else size


def _cell(file: TextFile, line: str) -> Array | None:
    numbers = np.array([file.number("the cell", word) for word in line[6:54].split()])
    if len(numbers) != 6:
        raise file.error("CRYST1 needs three lengths and three angles; correct it or remove it")
    # A structure that is no crystal has sides of 1 Å, or of 0.
    return cell_vectors(numbers[:3], numbers[3:]) if numbers[:3].max() > 1 else None


def _frames(file: TextFile) -> list[tuple[list[tuple[int, str]], Array | None]]:
    """The numbered atom records of each frame, and its cell. MODEL, ENDMDL and END all part frames."""
    frames: list[tuple[list[tuple[int, str]], Array | None]] = []
    cell = None
    is_open = False
    for line in file:
        kind = line[:6].upper()
        if kind.startswith(("ATOM", "HETATM")):
            if not is_open:
                frames.append(([], cell))
            is_open = True
            frames[-1][0].append((file.line_number, kind + line[6:]))
        elif kind.startswith(("MODEL", "END", "CRYST1")):
            is_open = False
            cell = _cell(file, line) if kind == "CRYST1" else cell
    return frames


def _lacks_hydrogens(labels: list[Label], points: Array) -> bool:
    """The format has no bond orders. So the signs are no hydrogen at all, or none on any carbon."""
    symbols = np.array([label.symbol for label in labels])
    if "H" not in symbols:
        return bool(np.isin(symbols, ("C", "N", "O", "S")).any())
    reach = _LONGEST_BOND * (RADII["C"] + np.array([RADII[symbol] for symbol in symbols])) / BOHR
    groups = [symbols[np.linalg.norm(points - x, axis=1) < reach] for x in points[symbols == "C"]]
    # Each group is a carbon and its neighbours.
    return not any("H" in group for group in groups) and any(len(group) < 4 for group in groups)


def read_pdb(path: PathLike, choices: Choices) -> Geometry:
    file = TextFile(path, MAX_MEGABYTES)
    lines, cell = choose_frame(_frames(file), choices.frame, str(path))
    if len(lines) > MAX_ATOMS:
        raise ValueError(f"{path}: a molecule must have from 1 to {MAX_ATOMS} atoms")
    records = [_atom_record(file.at(number), line) for number, line in lines]
    if len({record[16] for record in records} - {" "}) > 1:
        raise ValueError(f"{path} has alternate locations of its atoms; keep one of each")
    serials = [record[6:11].strip() for record in records]
    if len(set(serials)) > 1 and records[0][6:27] in (record[6:27] for record in records[1:]):
        raise ValueError(f"{path} lists its atom {serials[0]} twice; put END between its frames")
    mol = pdb_atoms(records)
    if mol is None or mol.GetNumAtoms() != len(records):
        raise ValueError(
            f"{path}: an atom's record cannot be read; check the serial and residue numbers, and "
            "the elements in columns 77 and 78"
        )
    one_bohr = ONE_BOHR[choices.unit or "angstrom"]
    labels = [label_of(atom, str(path)) for atom in mol.GetAtoms()]
    points = mol.GetConformer().GetPositions() / one_bohr
    if choices.charge is None and _lacks_hydrogens(labels, points):
        raise ValueError(
            f"{path} seems to leave out hydrogen atoms, as PDB files often do; add them, or if it "
            "is complete, state its charge with charge= or --charge, or save it as XYZ"
        )
    electrons = Electrons(sum(map(_charge, records)))
    return Geometry(labels, points, electrons, cell=None if cell is None else cell / one_bohr)
