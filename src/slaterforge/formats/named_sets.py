"""The published basis sets that ship with the package."""

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..core.shells import Slater
from .adf import LETTERS


class NamedSet(NamedTuple):
    name: str
    about: str
    credit: str
    elements: dict[str, str]  # as the table writes them

    def shells(self, symbol: str) -> tuple[Slater, ...]:
        groups = map(str.split, self.elements[symbol].split(","))
        return tuple(
            Slater(int(label[:-1]), LETTERS.index(label[-1]), float(zeta))
            for label, *exponents in groups
            for zeta in exponents
        )


@cache
def named_sets() -> dict[str, NamedSet]:
    """By name, in lower case."""
    table = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    credits = table.pop("credits")
    return {
        name.lower(): NamedSet(name, entry.pop("about"), credits[entry.pop("credit")], entry)
        for name, entry in table.items()
    }
