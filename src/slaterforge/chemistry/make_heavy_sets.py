"""Make sf-DZP and sf-TZP for Rb to Rn: `python -m slaterforge.chemistry.make_heavy_sets FOLDER [ELEMENT...]`.

Each finished element is kept in FOLDER, so a run can be resumed. With no elements it makes them all,
and writes the table that the package ships. The sets are for spin-free X2C.

1. The atom and some of its ions and excited configurations are solved in a nearly complete basis.
2. The 1s shells are a fixed ladder, and the polarisation shells have fixed multiples of the mean radii
   of two of the atom's orbitals.
3. The other shells are trained against the frozen Fock operators of step 1. They start both from an
   even spread and from the shells of the element before, and the best result is kept.
4. A diffuse shell continues each series outward, and a tight one that of the highest l inward.
"""

import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from ..basis.sets import Basis, load_basis
from ..core.elements import NUMBERS, SYMBOLS
from ..core.ground_states import Subshell, configuration, ion_configuration
from ..core.shells import Slater
from ..formats.named_sets import HEAVY_SETS, parse_shells
from ..machine.files import write_atomically
from . import make_sets
from .basis_design.frozen_fock import Limit, Target, limit_of, train
from .basis_design.recipes import heavy_block_of
from .make_sets import Shells
from .optimize import to_stderr
from .optimize_basis import least_eigenvalue

ELEMENTS = SYMBOLS[36:86]
SIZES = ("DZP", "TZP")
OTHER_WEIGHT = 0.25  # of a cation or an excited configuration, beside the atom
ANION_WEIGHT = 0.1
# The ζ/Z of the 1s shells: four to Xe, and then five. Trained ones would leave gaps, through which
# the X2C energy falls below its limit. With 80 for the last, Rn lies 0.06 hartree above it.
LADDER = 1.05, 2.6, 7.3, 23.0, 88.0
# For s to f, the mean radii of the innermost trained shell of a start, over that of the lowest orbital.
INNERMOST = 2.0, 0.04, 0.2, 0.4
OUTERMOST = 1.3, 1.7  # and of the outermost, over that of the highest orbital: one start for each

Configuration = dict[Subshell, int]


def _period(z: int) -> int:
    return 5 if z <= NUMBERS["Xe"] else 6


def _moved(filled: Configuration, source: Subshell, target: Subshell) -> Configuration:
    moved = filled | {source: filled[source] - 1, target: filled.get(target, 0) + 1}
    return {subshell: count for subshell, count in sorted(moved.items()) if count}


def states(z: int) -> list[tuple[float, Configuration]]:
    """The atom, and the ions and excited configurations that it is like in molecules, with weights."""
    ground, n = configuration(z), _period(z)
    s, p, d, f = (n, 0), (n, 1), (n - 1, 2), (n - 2, 3)
    others = [ion_configuration(z, 1)]
    if NUMBERS["La"] <= z <= NUMBERS["Yb"]:
        excited = _moved(ground, d, f) if d in ground else _moved(ground, f, d)
        others = [excited, ion_configuration(z, 3)]
    elif d in ground and p not in ground:  # a transition metal
        if ground.get(s, 0) < 2:
            others = [_moved(ground, d, s)]
        elif ground[d] < 10:
            others = [_moved(ground, s, d)]
        others.append(ion_configuration(z, 2))
    anions = [ion_configuration(z, -1)] if 3 <= ground.get(p, 0) < 6 else []
    return [
        (1.0, ground),
        *((OTHER_WEIGHT, filled) for filled in others),
        *((ANION_WEIGHT, filled) for filled in anions),
    ]


@lru_cache(maxsize=2)
def _limits(z: int) -> list[tuple[float, Limit]]:
    return [(weight, limit_of(z, filled)) for weight, filled in states(z)]


def _radii(z: int) -> dict[Subshell, float]:
    """Of each orbital, in the first state that has it."""
    return {s: radius for _, limit in reversed(_limits(z)) for s, radius in limit.radii.items()}


def _targets(z: int, l: int) -> list[Target]:
    found = ((weight, limit.targets[l]) for weight, limit in _limits(z) if l in limit.targets)
    return [target._replace(weights=weight * target.weights) for weight, target in found]


def _with_radius(n: float, l: int, radius: float) -> Slater:
    return Slater(n, l, (n + 0.5) / radius)


def _fixed_shells(symbol: str, size: str) -> list[Slater]:
    """The ladder and the polarisation shells."""
    z, block = NUMBERS[symbol], heavy_block_of(symbol)
    radii = _radii(z)
    shells = [Slater(1, 0, rung * z) for rung in LADDER[: _period(z) - 1]]
    for texts, subshell in ((block.valence, max(radii)), (block.semicore, (_period(z) - 1, 1))):
        if text := texts[SIZES.index(size)]:
            shells += [_with_radius(x.n, x.l, x.zeta * radii[subshell]) for x in parse_shells(text)]
    return shells


def _even_starts(z: int, l: int, ns: Sequence[int]) -> list[list[Slater]]:
    """The mean radii are spread in ln r, more closely for a higher n, as such shells are narrower."""
    radii = [radius for (_, other_l), radius in _radii(z).items() if other_l == l]
    places = np.cumsum([0, *(1 / np.add(ns[1:], ns[:-1]))])
    inner = INNERMOST[l] * min(radii)
    starts = []
    for reach in OUTERMOST:
        spread = inner * (reach * max(radii) / inner) ** (places / places[-1])
        starts.append([_with_radius(n, l, radius) for n, radius in zip(ns, spread)])
    return starts


def _carried_over(shells: Sequence[Slater], z: int) -> list[Slater]:
    """From the element before: the shells move as the orbitals of their size do."""
    before, now = _radii(z - 1), _radii(z)
    shared = sorted((s for s in before if s in now and s[1] == shells[0].l), key=before.__getitem__)
    sizes = [before[s] for s in shared]
    factors = [before[s] / now[s] for s in shared]
    return [
        replace(x, zeta=x.zeta * np.interp(make_sets.radius_of(x), sizes, factors)) for x in shells
    ]


class Maker:
    def __init__(self, folder: Path, log: Callable[[str], object] = to_stderr) -> None:
        self._folder, self._log = folder, log

    def _kept(self, symbol: str, size: str) -> Shells | None:
        path = self._folder / size / symbol
        return load_basis(path)[symbol] if path.exists() else None

    def _trained(self, symbol: str, size: str) -> Shells:
        """The trained shells, and then the fixed ones."""
        z, block = NUMBERS[symbol], heavy_block_of(symbol)
        recipe = make_sets.counted(block.occupied[SIZES.index(size)])
        fixed = _fixed_shells(symbol, size)
        before = SYMBOLS[z - 2]
        is_alike = before in ELEMENTS and heavy_block_of(before) is block
        neighbours = self._kept(before, size) if is_alike else None
        shells, misfits = [], []
        for l in sorted({l for _, l, _ in recipe}):
            ns = [n for n, other_l, count in recipe if other_l == l for _ in range(count)]
            starts = _even_starts(z, l, ns)
            if neighbours:
                starts.append(_carried_over([x for x in neighbours if x.l == l][: len(ns)], z))
            beside = [x for x in fixed if x.l == l]
            results = [train(_targets(z, l), start, beside) for start in starts]
            misfit, best = min(results, key=lambda result: result[0])
            shells += best
            misfits.append(f"{np.exp(misfit):.1e}")
        self._log(f"{symbol} {size}: misfits {' '.join(misfits)}")
        return (*shells, *fixed)

    def plain(self, symbol: str, size: str) -> Shells:
        if (shells := self._kept(symbol, size)) is None:
            shells = self._trained(symbol, size)
            Basis(f"sf-{size}", {symbol: shells}).save(self._folder / size)
        return make_sets.rounded(sorted(shells, key=lambda shell: (shell.l, shell.n, -shell.zeta)))

    def entry(self, symbol: str, size: str) -> dict[str, Shells]:
        """The shells of the plain set, and those that `aug` and `core` add."""
        plain = self.plain(symbol, size)
        highest = make_sets.by_l(plain)[-1]  # the shells of a lower l already reach far enough in
        for further in make_sets.NUDGE ** np.arange(make_sets.MOST_NUDGES):
            diffuse = make_sets.diffuse_shells(symbol, plain, further)
            tight = make_sets.rounded([make_sets.steeper(highest, further)])
            if least_eigenvalue([*plain, *diffuse, *tight]) > make_sets.SMALLEST_EIGENVALUE:
                return {"": plain, ".aug": diffuse, ".core": tight}
        raise ValueError(f"the shells of {symbol} in {size} are nearly dependent")


def table(maker: Maker) -> str:
    # Both sizes of an element are made together, as they share its limits.
    entries = {(size, x): maker.entry(x, size) for x in ELEMENTS for size in SIZES}
    return make_sets.table_text("make_heavy_sets", entries)


def main(arguments: Sequence[str]) -> None:
    if not arguments or not set(arguments[1:]) <= set(ELEMENTS):
        raise SystemExit("give a folder for the steps, and then any elements from Rb to Rn")
    maker = Maker(Path(arguments[0]))
    for symbol in arguments[1:]:
        for size in SIZES:
            print(
                f"{symbol} {size}: {make_sets.shells_text(maker.plain(symbol, size))}", flush=True
            )
    if not arguments[1:]:
        write_atomically(HEAVY_SETS, table(maker).encode())
        print(f"wrote {HEAVY_SETS}")


if __name__ == "__main__":
    main(sys.argv[1:])
