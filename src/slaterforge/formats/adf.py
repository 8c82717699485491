"""Read and write a Slater basis file in the format of ADF."""

import re
from collections.abc import Sequence
from pathlib import Path

from ..core.elements import NUMBERS
from ..core.shells import Slater
from .text import TextFile

LETTERS = "spdfghi"
MAX_MEGABYTES = 1

_SHELL = re.compile(rf"([0-9]*\.?[0-9]+|[0-9]+\.)\s*([{LETTERS}])\s+(\S+)")
_NAME = re.compile(r"([a-z]{1,2})(\.[1-7][spdf])?(?:\.[a-z]\w*)?")
_FROZEN = "its core is frozen, so it is no all-electron basis; use the element's file without a frozen core"


def element_of(path: Path) -> str | None:
    """The element that a file is named after: C, c, C.txt or, with a frozen core, Mn.2p."""
    match = _NAME.fullmatch(path.name.lower())
    return match[1].capitalize() if match and match[1].capitalize() in NUMBERS else None


def _shell(file: TextFile, line: str) -> Slater:
    if not (match := _SHELL.fullmatch(line)):
        raise file.error(f"expected a shell such as '2P 1.48', or END, not {line[:60]!r}")
    zeta = file.number("the exponent", match[3])
    try:
        return Slater(float(match[1]), LETTERS.index(match[2]), zeta)
    except ValueError as error:
        raise file.error(str(error)) from None


def read_adf(path: Path) -> tuple[Slater, ...]:
    """The shells of the BASIS section, in the file's order."""
    file = TextFile(path, MAX_MEGABYTES)
    if (name := _NAME.fullmatch(path.name.lower())) and name[2]:
        raise file.error(_FROZEN)
    shells: list[Slater] = []
    inside = False
    for raw in file:
        line = re.split("::|[!#]", raw.lower())[0].strip()
        keyword, *rest = line.split() or [""]
        if line == "basis" and not shells:  # the title, too, may be this word
            inside = True
        elif inside and line:
            inside = keyword != "end"
            shells += [_shell(file, line)] if inside else []
        elif line == "basis":
            raise file.error("a second BASIS section; a file holds one element")
        elif keyword == "core" and file.line_number > 1:
            counts = [file.number("a count of core shells", word) for word in rest]
            if any(counts):
                raise file.error(_FROZEN)
    if inside:
        raise file.error("the BASIS section has no END; is the file cut short?")
    if not shells:
        raise file.error("found no BASIS section with a shell in it")
    return tuple(shells)


def adf_text(title: str, shells: Sequence[Slater]) -> str:
    """Every digit is kept. ADF itself takes only a whole n."""
    if any(shell.l >= len(LETTERS) for shell in shells):
        raise ValueError(f"ADF's format has no letter for l above {len(LETTERS) - 1}")
    numbers = ((x.n if isinstance(x.n, int) else float(x.n), x.l, float(x.zeta)) for x in shells)
    lines = [f"  {n}{LETTERS[l].upper()}  {zeta!r}" for n, l, zeta in numbers]
    return "\n".join([" ".join(title.split())[:200], "", "BASIS", *lines, "END", ""])
