"""Read a frame of an XYZ or extended XYZ file."""

import re
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array, warn
from ..core.elements import Label, find_label
from ..core.geometry import BOHR, COINCIDENT, bond_ratios
from .electrons import Electrons, from_comment
from .text import PathLike, TextFile
from .xyz_atoms import Row, is_atom, read_atoms
from .xyz_header import ONE_BOHR, is_periodic, mentions_bohr, named_columns, stated_units

MAX_ATOMS = 10_000
MAX_MEGABYTES = 100
PERIODIC = "the periodic cell is ignored, and the atoms are taken as one molecule"

Atom = tuple[str, list[float]]
_COUNT = re.compile(r"\+?([0-9]{1,12})(?:\s+(?![-+.0-9\s])(.*))?")
_CELL_VECTOR = re.compile(r"(?:vec[1-3]|tv)\s", re.IGNORECASE)
_NOBLE = ("He", "Ne", "Ar", "Kr", "Xe", "Rn")


class _Frame(NamedTuple):
    """Its text, and the numbers of its lines."""

    start: int
    atoms: int
    remark: str  # what follows the count
    comment: str
    lines: list[tuple[int, str]]
    trailing: list[tuple[int, str]]  # the first few lines before the next frame


def _starts_frame(line: str) -> bool:
    """Free text, too, may start with a number."""
    match = _COUNT.fullmatch(line)
    return bool(match and (len(line.split()) <= 2 or stated_units(match[2])))


def _next_frame(file: TextFile, header: str) -> tuple[_Frame, str | None]:
    """The frame under this header, and the header of the next."""
    if not (match := _COUNT.fullmatch(header)):
        raise file.error(f"an XYZ file starts with the number of atoms, not {header[:60]!r}")
    if not 1 <= (count := int(match[1])) <= MAX_ATOMS:
        raise file.error(f"the number of atoms must be from 1 to {MAX_ATOMS}, not {count}")
    frame = _Frame(file.line_number, count, match[2] or "", next(iter(file), ""), [], [])
    for line in filter(None, file):
        if len(frame.lines) < count:
            if line == ">" or line.isdigit():
                raise _too_few(file, frame, len(frame.lines), line)
            frame.lines.append((file.line_number, line))
        elif _starts_frame(line):
            return frame, line
        elif len(frame.trailing) < 10:
            frame.trailing.append((file.line_number, line))
    return frame, None


def _too_few(file: TextFile, frame: _Frame, atoms_read: int, line: str) -> ValueError:
    return file.error(
        f"the count on line {frame.start} is {frame.atoms}, but {atoms_read} atoms are followed by "
        f"{line[:40]!r}, which is no atom (the line after the count is a comment)"
    )


def _choose_frame(file: TextFile, wanted: int | None) -> _Frame:
    header = next(filter(None, file), None)
    count = 0
    index = wanted or 0
    if header is None:
        raise file.error("the file is empty")
    last: deque[_Frame] = deque(maxlen=max(-index, 1))
    while header is not None and not 0 <= index < count:
        frame, header = _next_frame(file, header)
        last.append(frame)
        count += 1
    if not -count <= index < count:
        raise file.error(f"there is no frame {index}: the frames run from 0 to {count - 1}")
    if wanted is None and header is not None:
        warn(
            f"{file.place()}: the file has more than one frame; only the first is used "
            "(choose with frame= or --frame)"
        )
    return last[0]


def _rows(file: TextFile, frame: _Frame, species: int, first: int) -> list[Row]:
    def row(number: int, line: str) -> Row:
        words = line.split()
        return Row(file.at(number), "".join(words[species : species + 1]), words[first:])

    rows: list[Row] = []
    for number, line in frame.lines:
        if _CELL_VECTOR.match(line):
            continue
        place, label, fields = new = row(number, line)
        if rows and not find_label(label) and not is_atom(label, fields):
            raise _too_few(place, frame, len(rows), line)
        if not label or len(fields) < 3:
            raise place.error(
                f"expected an element and three coordinates, separated by spaces, not {line[:60]!r}"
            )
        rows.append(new)
    if len(frame.lines) < frame.atoms or not rows:
        raise file.error(
            f"the file ends after {len(rows)} of its {frame.atoms} atoms "
            "(the line after the count is a comment)"
        )
    for number, line in frame.trailing:
        place, label, fields = row(number, line)
        if find_label(label) and is_atom(label, fields):
            warn(
                f"{place.place()}: this looks like an atom, but the count is {frame.atoms}; "
                "it is left out"
            )
            break
    return rows


def _header_unit(head: TextFile, frame: _Frame, given: str | None) -> str | None:
    """The unit that the header states. A caller who gives one overrides it."""
    stated = stated_units(frame.remark, frame.comment)
    if given is not None:
        if stated and given not in stated:
            warn(f"{head.place()}: the header says {min(stated)}, but {given} is used, as asked")
        return None
    if len(stated) > 1:
        raise head.error(f"the header says {' and '.join(sorted(stated))}; give unit= or --unit")
    if not stated and mentions_bohr(f"{frame.remark} {frame.comment}"):
        warn(
            f"{head.place()}: the header mentions bohr, but the coordinates are read as ångström; "
            "give unit= or --unit to be sure"
        )
    return next(iter(stated), None)


def _check_bonds(
    rows: Sequence[Row], labels: Sequence[Label], points: Array, stated: str | None, given: bool
) -> None:
    """Warn of a geometry that no molecule has. `Molecule` itself warns of nuclei that coincide."""
    real = [i for i, label in enumerate(labels) if label.charge]
    if len(real) < 2:
        return
    symbols = [labels[i].symbol for i in real]
    path = rows[0].place.path
    others, ratios = bond_ratios(symbols, points[real])
    i = real[ratios.argmin()]
    j = real[others[ratios.argmin()]]
    if (distance := np.linalg.norm(points[i] - points[j])) < COINCIDENT:
        return
    bonds = ratios[~np.isin(symbols, _NOBLE)]
    if stated and np.median(ratios) < 0.6:
        warn(
            f"{path}: the bonds are far too short; is the unit really {stated}, as the header says?"
        )
    elif ratios.min() < 0.45:
        warn(
            f"{rows[j].place.place()}: this {labels[j].symbol} is only {distance * BOHR:.2g} Å from "
            f"the {labels[i].symbol} of line {rows[i].place.line_number}, closer than in any molecule"
        )
    elif not (stated or given) and bonds.size and bonds.min() > 1.4 and np.median(bonds) < 2.25:
        warn(
            f"{path}: every bond is about {np.median(bonds):.1f} times too long, as if bohr were "
            "read as ångström; give unit= or --unit"
        )


def read_xyz(path: PathLike, unit: str | None = None, frame: int | None = None) -> list[Atom]:
    """Each atom's label, and its position in bohr."""
    return read_molecule(path, unit, frame)[0]


def read_molecule(
    path: PathLike, unit: str | None = None, frame: int | None = None
) -> tuple[list[Atom], Electrons]:
    """The atoms, and the charge and the spin if the comment states them."""
    file = TextFile(path, MAX_MEGABYTES)
    text = _choose_frame(file, frame)
    head = file.at(text.start + 1)
    columns = named_columns(head, text.comment)
    rows = _rows(file, text, *columns or (0, 1))
    vectors = any(_CELL_VECTOR.match(line) for _, line in text.lines + text.trailing)
    if vectors or is_periodic(text.comment):
        warn(f"{head.place()}: {PERIODIC}")
    stated = _header_unit(head, text, unit)
    labels, points = read_atoms(rows, ONE_BOHR[unit or stated or "angstrom"], columns is not None)
    _check_bonds(rows, labels, points, stated, unit is not None)
    electrons = from_comment(text.comment, sum(label.charge for label in labels), head.place())
    return list(zip(map(str, labels), points.tolist())), electrons
