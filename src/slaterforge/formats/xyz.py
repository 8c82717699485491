"""Read a frame of an XYZ or extended XYZ file."""

import re
from collections import deque
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array, warn
from ..core.elements import find_label
from .electrons import check_unnamed_column, from_comment, with_sums
from .geometry import (
    GIVE_UNIT,
    MAX_ATOMS,
    MAX_MEGABYTES,
    ONE_BOHR,
    Choices,
    Geometry,
    frame_index,
    isotope_label,
    nuclear_charge,
)
from .text import PathLike, TextFile, as_number
from .xyz_atoms import Row, is_atom, read_atoms
from .xyz_header import mentions_bohr, named_columns, stated_cell, stated_units

# The columns of extended XYZ, in the order in which they are trusted.
_CHARGES = ("initial_charges", "charges", "charge")
_MOMENTS = ("initial_magmoms", "magmoms", "magmom")

_COUNT = re.compile(r"\+?([0-9]{1,12})(?:\s+(?![-+.0-9\s])(.*))?")
_CELL_VECTOR = re.compile(r"(?:vec[1-3]|tv)\s", re.IGNORECASE)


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
    frame_index(count + (header is not None), wanted, file.place())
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
            raise place.error(
                f"this is an atom, but the count on line {frame.start} is {frame.atoms}; "
                "correct the count, or remove the line"
            )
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
        raise head.error(f"the header mentions bohr, but not as the coordinates' unit; {GIVE_UNIT}")
    return next(iter(stated), None)


def _column(
    file: TextFile, frame: _Frame, columns: dict[str, slice], names: tuple[str, ...]
) -> Array | None:
    """The first of these columns that holds anything but zeros."""
    for name in filter(columns.__contains__, names):
        rows = []
        for number, line in frame.lines:
            words = line.split()
            if len(words) < columns[name].stop:
                raise file.at(number).error(
                    f"Properties names a column {name}, which this line lacks"
                )
            rows.append([file.at(number).number(name, word) for word in words[columns[name]]])
        values = np.array(rows)
        if values.any():
            return values[:, 0] if values.shape[1] == 1 else values
    return None


def _cell_lines(file: TextFile, frame: _Frame) -> Array | None:
    """The vectors on lines that start with Tv or VEC1."""
    vectors = []
    for number, line in frame.lines + frame.trailing:
        if _CELL_VECTOR.match(line):
            words = [*line.split(), "", ""][1:4]
            vectors.append([file.at(number).number("a cell vector", word) for word in words])
    return np.array(vectors) if vectors else None


def read_xyz_frame(path: PathLike, choices: Choices) -> Geometry:
    file = TextFile(path, MAX_MEGABYTES)
    frame = _choose_frame(file, choices.frame)
    head = file.at(frame.start + 1)
    columns = named_columns(head, frame.comment)
    starts = (columns["species"].start, columns["pos"].start) if columns else (0, 1)
    rows = _rows(file, frame, *starts)
    stated_unit = _header_unit(head, frame, choices.unit)
    one_bohr = ONE_BOHR[choices.unit or stated_unit or "angstrom"]
    labels, points, extras = read_atoms(rows, one_bohr, bool(columns))

    given = choices.electrons
    electrons = from_comment(frame.comment, nuclear_charge(labels), given, head.place())
    charges = _column(file, frame, columns, _CHARGES)
    moments = _column(file, frame, columns, _MOMENTS)
    electrons = with_sums(electrons, charges, moments, given, head.place())
    if not columns and electrons.charge is None and given.charge is None:
        values = [as_number(words[0]) if len(words) == 1 else None for words in extras]
        if None not in values:
            check_unnamed_column(np.array(values), str(path))
    masses = _column(file, frame, columns, ("masses", "mass"))
    if masses is not None and masses.ndim == 1:
        for i in np.flatnonzero([label.name == "H" for label in labels]):
            labels[i] = isotope_label("H", round(masses[i]), rows[i].place.place())

    vectors = _cell_lines(file, frame)
    cell = stated_cell(head, frame.comment, one_bohr) if vectors is None else vectors / one_bohr
    return Geometry(labels, points, electrons, stated_unit, cell, moments)
