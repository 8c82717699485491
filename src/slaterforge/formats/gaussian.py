"""Read the molecule of a Gaussian input file: Cartesian coordinates, a Z-matrix, or both."""

import re
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.elements import Label, find_label
from ..core.geometry import place_atom
from .electrons import Electrons
from .geometry import (
    MAX_ATOMS,
    MAX_MEGABYTES,
    ONE_BOHR,
    Choices,
    Geometry,
    choose_frame,
    isotope_label,
)
from .text import PathLike, TextFile, as_number

Line = tuple[TextFile, str]  # its place, for messages, and its text

_UNITS = re.compile(r"\bunits?\s*(?:=?\s*\(([^)]*)\)|=\s*(\w+))")
_FROM_CHECKPOINT = re.compile(r"(?i)\bgeom\w*\s*(?:=?\s*\([^)]*|=\s*)\b(?:all)?(?:check|chk)")
_HEADING = re.compile(r"(?i)(?:variables|constants)\s*:?")
_VARIABLE = re.compile(r"([a-z]\w*)[\s=,]+([-+.0-9][^\s,]*)(?:[\s,].*)?")
_ELECTRONS = re.compile(r"([+-]?[0-9]{1,4})[\s,]+([1-9][0-9]{0,3})(?:[\s,]+[+-]?[0-9]+)*")
_LAYERS = ("h", "m", "l", "high", "medium", "low")
# Keywords that change the system itself, and not only how it is computed.
_NOT_READ = {
    r"charge": "Charge adds point charges",
    r"field": "Field adds an electric field",
    r"massage": "Massage alters the nuclei",
    r"readiso\w*": "ReadIsotopes sets the masses (write H(Iso=2) for deuterium)",
}


class _Units(NamedTuple):
    one_bohr: float
    one_radian: float


def _jobs(file: TextFile) -> list[list[list[Line]]]:
    """The sections of each job that has a geometry of its own."""
    jobs: list[list[Line]] = [[]]
    for line in file:
        if line.lower() == "--link1--":
            jobs.append([])
        elif not line.startswith(("!", "%")):
            jobs[-1].append((file.at(file.line_number), line.partition("!")[0].strip()))
    sectioned = [
        [list(lines) for filled, lines in groupby(job, lambda line: bool(line[1])) if filled]
        for job in jobs
    ]
    return [job for job in sectioned if job and not _FROM_CHECKPOINT.search(_text(job[0]))]


def _text(section: list[Line]) -> str:
    return " ".join(text for _, text in section).lower()


def _unit_words(route: list[Line]) -> set[str]:
    """The options of Units. A route that changes the system is refused."""
    place = route[0][0]
    text = _text(route)
    if not text.startswith("#"):
        raise place.error("a Gaussian input starts with its route, a line with # in front")
    for keyword, effect in _NOT_READ.items():
        if re.search(rf"\b{keyword}\b", text):
            raise place.error(f"{effect}, which is not read; remove it to have the plain molecule")
    words = set(re.findall(r"\w+", " ".join(map("".join, _UNITS.findall(text)))))
    known = {"bohr": "au", "au": "au", "ang": "ang", "deg": "deg", "rad": "rad"}
    kinds = {kind for word in words for start, kind in known.items() if word.startswith(start)}
    if not all(word.startswith(tuple(known)) for word in words):
        raise place.error(f"Units takes Ang, AU, Deg and Rad, not {', '.join(sorted(words)):.60}")
    return kinds


def _variables(listed: list[Line], later: list[list[Line]]) -> dict[str, float]:
    """Those under a heading, and in the next two sections. A scan gives its first value."""
    lines = list(listed)
    for section in later[:2]:
        if not all(_VARIABLE.fullmatch(x.lower()) or _HEADING.fullmatch(x) for _, x in section):
            break
        lines += section
    values: dict[str, float] = {}
    for _, text in lines:
        match = _VARIABLE.fullmatch(text.lower())
        if match and (value := as_number(match[2])) is not None:
            values.setdefault(match[1], value)
    return values


def _label(place: TextFile, word: str, parameters: str) -> Label:
    """An atom type and its partial charge may follow the element, as in C-CT-0.1."""
    label = find_label(word) or find_label(word.partition("-")[0])
    if label is None:
        raise place.error(f"{word!r:.40} is not an element; give a symbol or an atomic number")
    if re.search(r"\bznuc\b", parameters):
        raise place.error("Znuc= changes a nuclear charge; remove it, or use Molecule(charges=)")
    if mass := re.search(r"\biso\s*=\s*([^\s,]+)", parameters):
        isotope = isotope_label(label.symbol, round(place.number("Iso", mass[1])), place.place())
        return isotope._replace(ghost=label.ghost)
    return label


def _value(place: TextFile, word: str, variables: dict[str, float]) -> float:
    name = word.lstrip("+-")
    if name in variables:
        return -variables[name] if word.startswith("-") else variables[name]
    if name[:1].isalpha():
        raise place.error(f"the variable {name!r:.40} has no value; give it after the atoms")
    return place.number("a coordinate", word)


def _earlier_atom(place: TextFile, word: str, names: list[str]) -> int:
    if re.fullmatch("[0-9]{1,5}", word) and 1 <= int(word) <= len(names):
        return int(word) - 1
    if names.count(word) == 1:
        return names.index(word)
    raise place.error(f"{word!r:.40} names no single earlier atom; give its number, from 1")


def _without_layer(fields: list[str], names: list[str], variables: dict[str, float]) -> list[str]:
    """ONIOM's layer, and the link atom after it, follow the coordinates."""
    for i, word in enumerate(fields):
        may_be_reference = word in names and i in (0, 2, 4)[: len(names)] and i + 1 < len(fields)
        if word in _LAYERS and word not in variables and not may_be_reference:
            return fields[:i]
    return fields


def _position(
    place: TextFile,
    fields: list[str],
    names: list[str],
    points: list[Array],
    variables: dict[str, float],
    units: _Units,
) -> Array:
    if len(fields) == 4 and fields[0] in ("0", "-1"):  # a code that frees or freezes the atom
        fields = fields[1:]
    if len(fields) == 3:
        return np.array([_value(place, word, variables) / units.one_bohr for word in fields])
    if len(fields) == 7 and fields[6] in ("1", "+1", "-1"):
        raise place.error(
            f"the flag {fields[6]} makes the last angle a second bond angle, which is not read; "
            "give a dihedral angle or Cartesian coordinates"
        )
    if len(fields) == 7 and fields[6] == "0":
        fields = fields[:6]
    if len(fields) != (expected := 2 * min(len(points), 3)):
        raise place.error(
            f"expected three coordinates, or {expected} entries of a Z-matrix, after the element"
        )
    anchors = [points[_earlier_atom(place, word, names)] for word in fields[::2]]
    scales = (units.one_bohr, units.one_radian, units.one_radian)
    values = [_value(place, word, variables) / scale for word, scale in zip(fields[1::2], scales)]
    try:
        return place_atom(anchors, values)
    except ValueError as error:
        raise place.error(str(error)) from None


def read_gaussian(path: PathLike, choices: Choices) -> Geometry:
    file = TextFile(path, MAX_MEGABYTES)
    route, *sections = choose_frame(_jobs(file), choices.frame, str(path))
    words = _unit_words(route)
    stated_unit = "bohr" if "au" in words else "angstrom" if "ang" in words else None
    units = _Units(
        ONE_BOHR[choices.unit or stated_unit or "angstrom"], 1 if "rad" in words else 180 / np.pi
    )
    if len(sections) < 2 or not (electrons := _ELECTRONS.fullmatch(sections[1][0][1])):
        raise ValueError(
            f"{path}: the third section, after the route and the title, must start with the "
            "charge and the multiplicity"
        )
    lines = sections[1][1:]
    end = next((i for i, (_, text) in enumerate(lines) if _HEADING.fullmatch(text)), len(lines))
    if not 1 <= end <= MAX_ATOMS:
        raise sections[1][0][0].error(f"from 1 to {MAX_ATOMS} atoms must follow this line")
    variables = _variables(lines[end:], sections[2:])
    names: list[str] = []
    labels: list[Label] = []
    points: list[Array] = []
    cell: list[Array] = []
    for place, text in lines[:end]:
        parameters = " ".join(re.findall(r"\(([^)]*)\)", text.lower()))
        name, *fields = re.sub(r"\([^)]*\)|,", " ", text.lower()).split() or [text]
        fields = _without_layer(fields, names, variables)
        point = _position(place, fields, names, points, variables, units)
        if name == "tv":
            cell.append(point)
        else:
            names.append(name)
            labels.append(_label(place, name, parameters))
            points.append(point)
    if not labels:
        raise ValueError(f"{path} holds no geometry")
    stated = Electrons(int(electrons[1]), int(electrons[2]) - 1)
    return Geometry(labels, np.array(points), stated, stated_unit, np.array(cell) if cell else None)
