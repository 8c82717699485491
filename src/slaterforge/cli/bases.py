"""`slaterforge bases`."""

import argparse
from collections import Counter
from collections.abc import Sequence

from ..basis.sets import load_basis, named_basis
from ..core.elements import read_label
from ..core.shells import Slater
from ..formats.adf import LETTERS
from ..formats.named_sets import named_sets

HELP = "list the basis sets, or the shells of one"

_SLATER = "slater", "minimal, by Slater's rules", "Slater, Phys. Rev. 36, 57 (1930)"
_PREFIXES = (
    "Before an sf set, aug- adds diffuse shells, core- adds tight ones, and aug-core- adds both."
)


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("basis", nargs="?", help="a name, a folder or a file: list its elements")
    command.add_argument("elements", nargs="*", help="list the exponents of these")


def _size(shells: Sequence[Slater]) -> str:
    counts = sorted(Counter(shell.l for shell in shells).items())
    pattern = "".join(f"{count}{LETTERS[l]}" for l, count in counts)
    total = sum(shell.size for shell in shells)
    return f"{pattern}, {total} function{'s' * (total != 1)}"


def _catalogue() -> list[str]:
    lines = [f"{'name':8}{'elements':10}what it is"]
    cited: dict[str, list[str]] = {}
    plain = (entry[:3] for entry in named_sets().values() if not entry.prefix)
    for name, about, credit in [_SLATER, *plain]:
        lines.append(f"{name:8}{named_basis(name.lower()).coverage():10}{about}")
        cited.setdefault(credit, []).append(name)
    return [
        *lines,
        "",
        _PREFIXES,
        "",
        *(f"{', '.join(names)}: {credit}" for credit, names in cited.items()),
    ]


def run(options: argparse.Namespace) -> None:
    if options.basis is None:
        print(*_catalogue(), sep="\n")
        return
    basis = load_basis(options.basis)
    chosen = [read_label(element).symbol for element in options.elements]
    basis.require(chosen)
    for symbol in chosen or basis:
        print(f"{symbol:3}{_size(basis[symbol])}")
        for shell in basis[symbol] if chosen else ():
            print(f"   {shell.n}{LETTERS[shell.l]} {shell.zeta}")
