"""What the first two lines of an XYZ frame say: its columns, its cell and its unit."""

import re

import numpy as np

from ..core.arguments import Array
from ..core.cells import cell_vectors
from .geometry import ONE_BOHR
from .text import TextFile

_SPELLINGS = {
    "bohr": r"bohrs?|a\.u\.?|(?!(?-i:Au))au|atomic[ _]units?",  # Au is gold
    "angstrom": r"[aå]ngstr(?:o|ö|oe)ms?|angs?|å",
    "nm": r"nm|nanomet(?:er|re)s?",
    "pm": r"pm|picomet(?:er|re)s?",
}
_UNIT = rf"({'|'.join(_SPELLINGS.values())})(?![\w^*/-])"
_LENGTHS = r"(?:coord(?:inate)?s?|geometry|positions?|xyz|x_centroid|lengths?[ _]units?)"
_STATEMENTS = (
    rf"^\W*(?:in )?{_UNIT}\W*$",  # the whole line
    rf"\b{_LENGTHS}(?: are| is)?(?: given)?(?: in)?\W{{1,4}}{_UNIT}",  # i-PI: positions{angstrom}
    rf"(?:^\W*|[,;(] ?|(?<!energy)(?<!force)(?<!cell) )units?[ =:\"']{{1,4}}{_UNIT}",
    r"(?:\bin |[(\[])(bohrs?|angstroms?)[)\].]?$",
)
_QUOTED = r""""(?:\\.|[^"\\])*"?|'[^']*'?"""
_SETTING = re.compile(rf"({_QUOTED}|[^\s=]+)(?:\s*=\s*({_QUOTED}|\[\[.*?\]\]|\[[^]]*\]?|\S+))?")


def _settings(comment: str) -> dict[str, str]:
    """The key=value pairs of extended XYZ. What stands inside quotes is no pair."""
    pairs = reversed(_SETTING.findall(comment))
    return {key.strip("\"'").lower(): value.strip("\"'") for key, value in pairs if value}


def named_columns(file: TextFile, comment: str) -> dict[str, slice]:
    """Where each property stands in an atom's line, if `Properties` says."""
    properties = _settings(comment).get("properties", "")
    if ":" not in properties:
        return {}
    fields = properties.lower().split(":")
    columns = {}
    start = 0
    if len(fields) % 3 or not all(re.fullmatch("[0-9]{1,4}", width) for width in fields[2::3]):
        raise file.error("Properties must list name:type:width for each column")
    for name, width in zip(fields[::3], map(int, fields[2::3])):
        if width:
            columns[name] = slice(start, start + width)
        start += width
    if "z" in columns:
        columns.setdefault("species", columns["z"])
    widths = {name: where.stop - where.start for name, where in columns.items()}
    if (widths.get("species"), widths.get("pos")) != (1, 3):
        raise file.error("Properties must name the columns species:S:1 (or Z:I:1) and pos:R:3")
    return columns


def _numbers(file: TextFile, text: str, count: int) -> Array:
    words = re.sub(r"[][,]", " ", text).split()
    if len(words) != count:
        raise file.error(f"the periodic cell needs {count} numbers; correct it or remove it")
    return np.array([file.number("the periodic cell", word) for word in words])


def stated_cell(file: TextFile, comment: str, one_bohr: float) -> Array | None:
    """The periods, as rows in bohr, of extended XYZ or i-PI. None if the atoms are not periodic."""
    settings = _settings(comment)
    flags = [flag in "Tt1" for flag in re.findall(r"\b[TtFf01]", settings.get("pbc", "T"))]
    if not any(flags):
        return None
    if "lattice" in settings:
        cell = _numbers(file, settings["lattice"], 9).reshape(3, 3) / one_bohr
        return cell[flags] if len(flags) == 3 else cell
    if match := re.search(r"\bCELL[({]abcABC[)}]:?((?:\s+[-+.0-9eE]+){6})", comment):
        numbers = _numbers(file, match[1], 6)
        unit = re.search(r"\bcell\{(\w+)\}", comment)
        names = stated_units(unit[1]) if unit else set()
        return cell_vectors(numbers[:3], numbers[3:]) / (
            ONE_BOHR[min(names)] if names else one_bohr
        )
    is_periodic = "pbc" in settings or re.search(r"\bCELL[({]", comment)
    return np.zeros((0, 3)) if is_periodic else None


def stated_units(*lines: str) -> set[str]:
    """The units that these lines give the coordinates. That of an energy, say, does not count."""
    words = [
        word
        for line in lines
        for statement in _STATEMENTS
        for word in re.findall(statement, " ".join(line.split()), re.IGNORECASE)
    ]
    return {
        unit
        for unit, spellings in _SPELLINGS.items()
        if any(re.fullmatch(spellings, word, re.IGNORECASE) for word in words)
    }


def mentions_bohr(line: str) -> bool:
    """Other than under a fraction bar, as in hartree/bohr."""
    return bool(re.search(r"(?<![/a-z])bohrs?\b", line, re.IGNORECASE))
