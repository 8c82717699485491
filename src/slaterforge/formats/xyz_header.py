"""What the first two lines of an XYZ frame say: its columns, its cell and its unit."""

import re

from ..core.geometry import BOHR
from .text import TextFile

ONE_BOHR = {"bohr": 1.0, "angstrom": BOHR, "nm": BOHR / 10, "pm": BOHR * 100}  # in each unit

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
_SETTING = re.compile(rf"({_QUOTED}|[^\s=]+)(?:\s*=\s*({_QUOTED}|\[[^]]*\]?|\S+))?")


def _settings(comment: str) -> dict[str, str]:
    """The key=value pairs of extended XYZ. What stands inside quotes is no pair."""
    pairs = reversed(_SETTING.findall(comment))
    return {key.strip("\"'").lower(): value.strip("\"'") for key, value in pairs if value}


def named_columns(file: TextFile, comment: str) -> tuple[int, int] | None:
    """Where the element and the x coordinate stand, if `Properties` says."""
    properties = _settings(comment).get("properties", "")
    if ":" not in properties:
        return None
    fields = properties.lower().split(":")
    starts = {}
    column = 0
    if len(fields) % 3 or not all(re.fullmatch("[0-9]{1,4}", width) for width in fields[2::3]):
        raise file.error("Properties must list name:type:width for each column")
    for name, width in zip(fields[::3], map(int, fields[2::3])):
        starts[name, width] = column
        column += width
    species = starts.get(("species", 1), starts.get(("z", 1)))
    if species is None or ("pos", 3) not in starts:
        raise file.error("Properties must name the columns species:S:1 (or Z:I:1) and pos:R:3")
    return species, starts["pos", 3]


def is_periodic(comment: str) -> bool:
    settings = _settings(comment)
    if "pbc" in settings:
        return bool(re.search("[Tt1]", settings["pbc"]))
    return "lattice" in settings or bool(re.search(r"\bCELL[({]", comment))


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
