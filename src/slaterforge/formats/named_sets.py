"""The basis sets that ship with the package: published ones, and its own."""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..core.shells import Slater
from .adf import LETTERS

OWN_SETS = Path(__file__).with_name("own_sets.toml")
OWN_CREDIT = "made by slaterforge's own optimiser"
_ABOUT = {
    "sf-DZP": "small, polarised",
    "sf-TZP": "medium, polarised, for energies to half a kcal/mol",
    "sf-QZP": "large, polarised, near the basis-set limit",
}
_PREFIXES = {"": (), "aug-": ("aug",), "core-": ("core",), "aug-core-": ("aug", "core")}


class NamedSet(NamedTuple):
    name: str
    about: str
    credit: str
    elements: dict[str, str]  # as the table writes them
    prefix: str = ""  # such as aug-, if this is another set with more shells

    def shells(self, symbol: str) -> tuple[Slater, ...]:
        shells = parse_shells(self.elements[symbol])
        return tuple(sorted(shells, key=lambda shell: shell.l)) if self.prefix else shells


def parse_shells(text: str) -> tuple[Slater, ...]:
    """ "2p 3.5 1.7, 3d 2" is two 2p shells and a 3d shell."""
    return tuple(
        Slater(int(label[:-1]), LETTERS.index(label[-1]), float(zeta))
        for label, *exponents in map(str.split, text.split(","))
        for zeta in exponents
    )


def _published() -> Iterator[NamedSet]:
    table = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    credits = table.pop("credits")
    for name, entry in table.items():
        yield NamedSet(name, entry.pop("about"), credits[entry.pop("credit")], entry)


def _own() -> Iterator[NamedSet]:
    for name, entry in tomllib.loads(OWN_SETS.read_text(encoding="utf-8")).items():
        extras = {part: entry.pop(part) for part in ("aug", "core")}
        for prefix, parts in _PREFIXES.items():
            elements = {
                symbol: ", ".join([plain, *(extras[part][symbol] for part in parts)])
                for symbol, plain in entry.items()
            }
            yield NamedSet(prefix + name, _ABOUT[name], OWN_CREDIT, elements, prefix)


@cache
def named_sets() -> dict[str, NamedSet]:
    """The keys are the names, in lower case."""
    return {entry.name.lower(): entry for entry in (*_published(), *_own())}
