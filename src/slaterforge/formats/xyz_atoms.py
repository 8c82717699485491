"""Read the atom lines of an XYZ frame. Where a line can mean two things, the bonds decide."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array, warn
from ..core.elements import RADII, Label, find_label, read_label
from ..core.geometry import bond_ratios
from .text import TextFile, as_number

# Distances, in lengths of a covalent bond.
_SHORTEST_BOND = 0.65
_LONGEST_BOND = 1.15
_CLEARLY_BETTER = 0.1  # about the scatter of real bonds
# A name in a protein is an element and then its place: CA, HG21, 1HB, OXT.
_PDB_NAME = re.compile(r"[0-9]?([CHNOS])[A-Z]{1,2}[0-9]{0,2}")
_GREEK_PLACE = re.compile(r"[CHNO][ABGDEZH]|S[GD]")


class Row(NamedTuple):
    place: TextFile  # for messages
    label: str
    fields: list[str]  # from where x is expected


def is_atom(label: str, fields: Sequence[str]) -> bool:
    """Whether a line has the form of an atom, even if its label is not known."""
    named = find_label(label) is not None or as_number(label) is None
    return named and len(fields) >= 3 and None not in map(as_number, fields[:3])


def _points(rows: Sequence[Row], first: int) -> Array:
    return np.array(
        [[row.place.number(*pair) for pair in zip("xyz", row.fields[first:])] for row in rows]
    )


def _pdb_element(row: Row) -> str | None:
    match = _PDB_NAME.fullmatch(row.label)
    return match[1] if match else None


def _label(row: Row) -> Label:
    try:
        return read_label(row.label)
    except ValueError as error:
        raise row.place.error(str(error)) from None


def _first_guess(row: Row) -> Label:
    return _label(
        row if find_label(row.label) else row._replace(label=_pdb_element(row) or row.label)
    )


def _ratios(labels: Sequence[Label], points: Array) -> Array:
    real = [i for i, label in enumerate(labels) if label.charge]
    return bond_ratios([labels[i].symbol for i in real], points[real])[1]


def _leading_column(rows: Sequence[Row], labels: Sequence[Label], one_bohr: float) -> str | None:
    """What stands before x, if anything: GAMESS puts the nuclear charge there, and Gaussian a flag."""
    if not all(len(row.fields) > 3 and as_number(row.fields[3]) is not None for row in rows):
        return None
    values = [row.place.number("x", row.fields[0]) for row in rows]
    charges = any(values) and all(abs(v) in (0, label.charge) for v, label in zip(values, labels))
    integers = all(re.fullmatch("[+-]?[0-9]+", row.fields[0]) for row in rows)
    if not (charges or integers):
        return None
    # Flags of 0 and -1 fit the charges of hydrogen too.
    what = "nuclear charge" if charges and (not integers or max(values) > 0) else "flag"
    if charges and len(set(map(abs, values)) - {0}) > 1:
        return what
    set_apart = integers and all("." in word for row in rows for word in row.fields[1:4])
    readings = [_ratios(labels, _points(rows, i) / one_bohr) for i in (0, 1)]
    without, behind = (bool(np.all((x > _SHORTEST_BOND) & (x < _LONGEST_BOND))) for x in readings)
    leads = set_apart if without == behind else behind
    if leads:
        misfit_without, misfit_behind = (abs(x - 1).max(initial=0) for x in readings)
        is_better = not without or misfit_behind + _CLEARLY_BETTER < misfit_without
        certain = set_apart and behind and (any(values) or is_better)
    else:
        certain = without and not (behind or set_apart)
    # A lone atom is the same molecule wherever it is.
    if not certain and len(rows) > 1:
        raise rows[0].place.error(
            f"the number after the element may be x or a {what}; leave three numbers on a line, "
            "or name the columns with Properties="
        )
    return what if leads else None


def _resolve_pdb_names(rows: Sequence[Row], labels: list[Label], points: Array) -> None:
    """CA is carbon if it is bonded as carbon is, and nearer to its neighbour than calcium can be."""
    real = [i for i, label in enumerate(labels) if label.charge]
    if not any(_pdb_element(rows[i]) for i in real):
        return
    light = [_pdb_element(rows[i]) or labels[i].symbol for i in real]
    certain = []
    likely = []
    for i, symbol, other, ratio in zip(real, light, *bond_ratios(light, points[real])):
        if not _pdb_element(rows[i]):
            continue
        if ratio > _LONGEST_BOND:
            _label(rows[i])  # an ion, or else refused
            continue
        radius = RADII[light[other]]
        as_written = ratio * (RADII[symbol] + radius) / (RADII[labels[i].symbol] + radius)
        if as_written < _SHORTEST_BOND or not find_label(rows[i].label):
            certain.append((i, symbol))
        elif _GREEK_PLACE.match(rows[i].label):
            likely.append((i, symbol))  # HE and NE, whose bonds do not tell
    if certain:
        for i, symbol in certain + likely:
            labels[i] = Label(symbol, symbol)
        readings = sorted({f"{rows[i].label} as {symbol}" for i, symbol in certain + likely})
        warn(
            f"{rows[certain[0][0]].place.place()}: by their bonds, these are the atom names of a "
            f"PDB file, and are read so: {', '.join(readings[:12])}{', …' * (len(readings) > 12)}"
        )


def read_atoms(
    rows: Sequence[Row], one_bohr: float, named: bool
) -> tuple[list[Label], Array, list[list[str]]]:
    """The labels, the positions in bohr, and what follows z. `named`: the file names its columns."""
    labels = [_first_guess(row) for row in rows]
    leading = None if named else _leading_column(rows, labels, one_bohr)
    first = int(leading is not None)
    points = _points(rows, first) / one_bohr
    _resolve_pdb_names(rows, labels, points)
    if leading == "nuclear charge":
        for i, row in enumerate(rows):
            if labels[i].charge and row.place.number(leading, row.fields[0]) <= 0:
                labels[i] = labels[i]._replace(ghost=True)
    return labels, points, [row.fields[first + 3 :] for row in rows]
