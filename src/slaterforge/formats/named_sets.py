"""The basis sets that ship with the package: published ones, and its own."""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ..core.elements import NUMBERS
from ..core.ground_states import configuration
from ..core.shells import Slater
from .adf import LETTERS

OWN_SETS = Path(__file__).with_name("own_sets.toml")
HEAVY_SETS = Path(__file__).with_name("heavy_sets.toml")  # Rb to Rn, for X2C
OWN_CREDIT = "made by slaterforge's own optimiser"
DEFAULT_SET = "sf-DZP+"
_ABOUT = {
    "sf-DZP": "small, polarised",
    DEFAULT_SET: "the default: small, polarised, for neutral molecules and anions alike",
    "sf-TZP": "medium, polarised, for energies to half a kcal/mol",
    "sf-QZP": "large, polarised, near the basis-set limit",
}
_PARTS = "aug", "core", "aug-core"  # the last is for field gradients, and only some sets have it
_PREFIXES = {"": (), "aug-": ("aug",), "core-": ("core",), "aug-core-": _PARTS}
_TRANSITION_METALS = {  # with the lanthanides
    z
    for first, last in (("Sc", "Zn"), ("Y", "Cd"), ("La", "Hg"))
    for z in range(NUMBERS[first], NUMBERS[last] + 1)
}


class NamedSet(NamedTuple):
    name: str
    about: str
    credit: str
    elements: dict[str, str]  # as the table writes them
    prefix: str = ""  # such as aug-, if this is another set with more shells

    def shells(self, symbol: str) -> tuple[Slater, ...]:
        shells = parse_shells(self.elements[symbol])
        is_composed = self.prefix or self.name == DEFAULT_SET
        return tuple(sorted(shells, key=lambda shell: shell.l)) if is_composed else shells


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


def _diffuse_momenta(z: int) -> set[int]:
    """The l of the diffuse shells that the default takes: the fewest that hold electron affinities."""
    if z <= 2:  # hydrogen has one from its training on H⁻, and helium binds no electron
        return set()
    if z in _TRANSITION_METALS:  # palladium too, whose s is empty
        return {0}
    filled = configuration(z)
    n, l = max(filled)
    has_lone_pair = l == 1 and filled[n, l] >= 3  # with no s, CN binds 0.16 eV too weakly
    return {0, l} if has_lone_pair else {l}


def _default_table(tables: dict[str, Any]) -> dict[str, Any]:
    """sf-DZP, or sf-TZP for a transition metal, with some of its diffuse shells. aug- adds the rest."""
    table: dict[str, Any] = {part: {} for part in _PARTS}
    for symbol in tables["sf-DZP"]["aug"]:
        z = NUMBERS[symbol]
        parent = tables["sf-TZP" if z in _TRANSITION_METALS else "sf-DZP"]
        diffuse = parent["aug"][symbol].split(", ")  # one for each l
        taken = [diffuse[l] for l in sorted(_diffuse_momenta(z))]
        table[symbol] = ", ".join([parent[symbol], *taken])
        table["aug"][symbol] = ", ".join(shell for shell in diffuse if shell not in taken)
        table["core"][symbol] = parent["core"][symbol]
        table["aug-core"][symbol] = parent.get("aug-core", {}).get(symbol)
    return table


def _own() -> Iterator[NamedSet]:
    tables = tomllib.loads(OWN_SETS.read_text(encoding="utf-8"))
    for name, heavy in tomllib.loads(HEAVY_SETS.read_text(encoding="utf-8")).items():
        for part in ("aug", "core"):
            tables[name][part] |= heavy.pop(part)
        tables[name] |= heavy
    tables[DEFAULT_SET] = _default_table(tables)
    for name, about in _ABOUT.items():
        entry = tables[name]
        extras = {part: entry.pop(part, {}) for part in _PARTS}
        for prefix, parts in _PREFIXES.items():
            elements = {
                symbol: ", ".join(filter(None, [plain, *(extras[x].get(symbol) for x in parts)]))
                for symbol, plain in entry.items()
            }
            yield NamedSet(prefix + name, about, OWN_CREDIT, elements, prefix)


@cache
def named_sets() -> dict[str, NamedSet]:
    """The keys are the names, in lower case."""
    return {entry.name.lower(): entry for entry in (*_published(), *_own())}
