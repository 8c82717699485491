"""Read the basis of an atomic wave function in the layout of Koga et al."""

import re
from dataclasses import dataclass, field
from math import gamma, prod
from pathlib import Path

from ..core.arguments import warn
from ..core.shells import Slater, floats
from .adf import LETTERS, MAX_MEGABYTES
from .text import TextFile, as_number

MAX_SHELLS = 100  # of one l

_SHELL = re.compile(rf"([0-9]+)([{LETTERS}])")
_OCCUPIED = re.compile(rf"[0-9]([{LETTERS}])\(0*[1-9]")
_CORES = {"l(8)": "sp", "m(18)": "spd", "[xe]": "spd", "[rn]": "spdf"}
_CUT_SHORT = "is the file cut short?"


@dataclass
class _Block:
    """The orbitals of one l, with a row of coefficients for each shell."""

    line_number: int
    orbitals: list[str]
    shells: list[Slater] = field(default_factory=list)
    rows: list[list[float]] = field(default_factory=list)


def is_koga(path: Path) -> bool:
    rows = (line.lower().split() for line in TextFile(path, MAX_MEGABYTES))
    return ["basis/orb.energy"] in (words[:1] for words in rows)


def _add_row(file: TextFile, letter: str, block: _Block, words: list[str]) -> None:
    label = _SHELL.fullmatch(words[0])
    if not label or label[2] != letter:
        raise file.error(f"expected a shell of the {letter.upper()} block, not {words[0][:40]!r}")
    if len(words) != 2 + len(block.orbitals):
        raise file.error(
            f"expected an exponent and {len(block.orbitals)} coefficients, "
            f"not {len(words) - 1} fields; {_CUT_SHORT}"
        )
    zeta = file.number("the exponent", words[1])
    block.rows.append([file.number("a coefficient", word) for word in words[2:]])
    try:
        block.shells.append(Slater(float(label[1]), LETTERS.index(letter), zeta))
    except ValueError as error:
        raise file.error(str(error)) from None


def _check_norms(file: TextFile, block: _Block) -> None:
    """The format has no end mark, so only the coefficients can tell that a row is lost."""

    def overlap(first: Slater, second: Slater) -> float:
        a = floats(first)
        b = floats(second)
        scales = (s.amplitude * (s.zeta / (a.zeta + b.zeta)) ** (s.n + 0.5) for s in (a, b))
        return float(gamma(a.n + b.n + 1) * prod(scales))

    terms = list(zip(block.shells, block.rows))
    for k, orbital in enumerate(block.orbitals):
        norm = sum(c[k] * d[k] * overlap(a, b) for a, c in terms for b, d in terms)
        if abs(norm - 1) > 1e-5:
            warn(
                f"{file.at(block.line_number).place()}: the {orbital.upper()} orbital has the norm "
                f"{norm:.6f}, so a row may be missing or changed"
            )
            return


def read_koga(path: Path) -> tuple[Slater, ...]:
    """The shells, uncontracted and in the file's order."""
    file = TextFile(path, MAX_MEGABYTES)
    blocks: dict[str, _Block] = {}
    letter = ""
    occupied = set[str]()
    for line in map(str.lower, file):
        words = re.split("::|[!#]", line)[0].split()
        if len(words) > 1 and words[0] in set(LETTERS) and all(map(_SHELL.fullmatch, words[1:])):
            if (letter := words[0]) in blocks:
                raise file.error(f"a second {letter.upper()} block; a file holds one atom")
            blocks[letter] = _Block(file.line_number, words[1:])
        elif letter and words and words[0] not in ("basis/orb.energy", "cusp"):
            if len(blocks[letter].shells) == MAX_SHELLS:
                raise file.error(f"a block may have at most {MAX_SHELLS} shells")
            _add_row(file, letter, blocks[letter], words)
        elif words[1:] and _SHELL.fullmatch(words[0]) and as_number(words[1]) is not None:
            raise file.error("a shell stands before its block's heading, such as 'S 1S 2S'")
        elif not letter:
            occupied.update(_OCCUPIED.findall(line), *(v for k, v in _CORES.items() if k in line))
    for letter in sorted({"s", *occupied, *blocks}, key=LETTERS.index):
        if letter not in blocks or not blocks[letter].shells:
            raise file.error(
                f"found no {letter.upper()} shells, which the atom needs; {_CUT_SHORT}"
            )
        _check_norms(file, blocks[letter])
    return tuple(shell for block in blocks.values() for shell in block.shells)
