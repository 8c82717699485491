"""Make the sf- sets for H to Kr: `python -m slaterforge.chemistry.make_sets FOLDER [ELEMENT...]`.

Each finished step is kept in FOLDER, so a run can be resumed, or shared among processes by element.
With no elements it makes them all, and writes the table that the package ships.

1. The shells of the occupied orbitals minimise the energy of the atom and of its ions.
2. The polarisation shells of some elements minimise the Hartree-Fock energy of small molecules. The
   other atoms there keep their first polarisation exponents, so no element depends on the order.
3. Those of the other elements are interpolated along Z, in units of the outermost orbital's exponent.
4. The diffuse and the tight shells continue each series outward and inward. The tight s shells are
   fixed multiples of the nuclear charge, as are the d shells that TZP and QZP add for field gradients.
"""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, product
from pathlib import Path

import numpy as np

from ..basis.sets import Basis, load_basis, slaters_rules
from ..basis.spherical_atom import solve_atom
from ..core.elements import NUMBERS, SYMBOLS
from ..core.ground_states import configuration, ion_configuration
from ..core.shells import Slater
from ..formats.adf import LETTERS
from ..formats.named_sets import OWN_SETS, parse_shells
from ..machine.files import write_atomically
from .basis_design.energy import Atom, system_of
from .basis_design.recipes import SIZES, block_of, training_molecules
from .optimize import to_stderr
from .optimize_basis import System, Variable, least_eigenvalue, minimise

ELEMENTS = SYMBOLS[:36]
# The weight of each ion beside the atom. Ions teach a set to breathe, which a small one can ill afford.
ION_WEIGHTS = {"DZP": 0.1, "TZP": 0.25, "QZP": 0.25}
# The least overlap eigenvalue, which leaves room above 1e-6 for the diffuse and the tight shells.
LEAST_EIGENVALUES = {"DZP": 3e-4, "TZP": 1e-4, "QZP": 4e-5}
SMALLEST_EIGENVALUE = 2e-6  # with all of those
NUDGE, MOST_NUDGES = 1.05, 20  # the factor by which a shell is moved away from the others
FIRST_RATIO = 1.6  # between the first exponents of one subshell
# Hartree for each unit of ln ζ. What is then left to gain is far less.
ATOM_TOL, MOLECULE_TOL = 3e-6, 3e-5
MOLECULE_STEPS = 16
SPREAD = 1.35  # QZP's polarisation exponents reach this much further, each way, than those of TZP
NEXT_L = 1.2  # the exponent of a new l, over the mean of those of the l below
# A diffuse shell's mean radius, over that of the outermost shell of its l. A smaller ratio improves the
# polarizabilities of atoms from Be to Zn, and a larger one the anions. H and He have fewer shells.
DIFFUSE_RATIO, FIRST_ROW_DIFFUSE_RATIO = 1.8, 2.0
TIGHT_RATIO = 2.5  # a tight shell's exponent, over that of the tightest of its l
# The n and ζ/Z of the s shells that shape the cusp. Of the triples on a coarse grid, this one gave the
# best unrestricted spin densities at the nuclei of Li, C, N, F, Na, P, Cl, Mn and As. The best pair does
# almost as well there, but only as its errors cancel, and with a functional they do not.
# benchmarks/cusp_tuning.py measures the effect of each.
CUSP_SHELLS = (2, 8.0), (2, 2.5), (3, 2.0)
# The ζ/Z of the 3d shells that let the 1s polarise. With both, the field gradient at F in HF is within
# 0.3% of its limit. With none it is 1.3% too high, and with the first alone 1.4% too low.
GRADIENT_SHELLS = 1.0, 2.5
GRADIENT_GAP = 1.3  # each is left out unless it is this much steeper than the other d shells

Shells = tuple[Slater, ...]


def counted(text: str) -> list[tuple[int, int, int]]:
    """The n, l and count of words such as 2s3."""
    return [(int(word[0]), LETTERS.index(word[1]), int(word[2:])) for word in text.split()]


def radius_of(shell: Slater) -> float:
    return float((shell.n + 0.5) / shell.zeta)


def _states(symbol: str, size: str) -> list[tuple[float, System]]:
    """The atom, and the ions and excited configurations that it is like in molecules."""
    z, ground = NUMBERS[symbol], configuration(NUMBERS[symbol])
    outermost, others = max(ground), []
    if (3, 2) in ground and outermost == (4, 0):  # a transition metal
        others.append(ion_configuration(z, 2))
        if ground[4, 0] == 2 and ground[3, 2] < 10:
            others.append(ground | {(4, 0): 1, (3, 2): ground[3, 2] + 1})
    else:
        others += [ion_configuration(z, 1)] * (ground[outermost] > 1)
        if symbol == "H" or (outermost[1] == 1 and ground[outermost] < 6):
            others.append(ion_configuration(z, -1))
    return [
        (1.0, Atom(symbol, z, ground)),
        *((ION_WEIGHTS[size], Atom(symbol, z, x)) for x in others),
    ]


class Maker:
    def __init__(self, folder: Path, log: Callable[[str], object] = to_stderr) -> None:
        self._folder, self._log = folder, log

    def _kept(self, step: str, size: str, symbol: str, make: Callable[[], Shells]) -> Shells:
        folder = self._folder / step / size
        if not (folder / symbol).exists():
            Basis(f"{size}, {step}", {symbol: make()}).save(folder)
        return load_basis(folder / symbol)[symbol]

    def _minimised(
        self,
        symbol: str,
        size: str,
        systems: list[tuple[float, System]],
        basis: Basis,
        varied: range,
    ) -> Shells:
        is_atomic = all(isinstance(system, Atom) for _, system in systems)
        optimum = minimise(
            systems,
            basis,
            [Variable(symbol, i, "zeta") for i in varied],
            tol=ATOM_TOL if is_atomic else MOLECULE_TOL,
            least=LEAST_EIGENVALUES[size],
            max_steps=400 if is_atomic else MOLECULE_STEPS,
            log=None,
        )
        self._log(
            f"{symbol} {size}: {optimum.energy:.7f} after {optimum.steps} steps; {optimum.reason}"
        )
        return optimum.basis[symbol]

    def occupied(self, symbol: str, size: str) -> Shells:
        def make() -> Shells:
            rules = {(x.n, x.l): x.zeta for x in slaters_rules(NUMBERS[symbol])}
            start = tuple(
                Slater(
                    n,
                    l,
                    rules.get((n, l), 0.7 * rules[1, 0]) * FIRST_RATIO ** (count / 2 - 0.4 - i),
                )
                for n, l, count in counted(block_of(symbol).occupied[SIZES.index(size)])
                for i in range(count)
            )
            basis = Basis("", {symbol: start})
            return self._minimised(symbol, size, _states(symbol, size), basis, range(len(start)))

        return self._kept("atoms", size, symbol, make)

    def _valence_exponent(self, symbol: str) -> float:
        """That of one shell with the mean radius of the outermost orbital."""
        filled = configuration(z := NUMBERS[symbol])
        radii = solve_atom(z, filled, self.occupied(symbol, "TZP")).radii
        return (max(filled)[0] + 0.5) / radii[max(filled)]

    def _with_polarisation(
        self, symbol: str, size: str, ratios: Sequence[float] | None = None
    ) -> Shells:
        first = parse_shells(block_of(symbol).polarising[SIZES.index(size)])
        exponents = np.multiply(ratios or [x.zeta for x in first], self._valence_exponent(symbol))
        return (
            *self.occupied(symbol, size),
            *(replace(x, zeta=zeta) for x, zeta in zip(first, exponents)),
        )

    def _trained(self, symbol: str, size: str) -> Shells:
        def make() -> Shells:
            molecules = training_molecules(symbol)
            partners = {x: self._with_polarisation(x, "TZP") for m in molecules for x in m.symbols}
            basis = Basis("", partners | {symbol: self._with_polarisation(symbol, size)})
            options = {"xc": None, "tol": 1e-6, "stability": False}
            systems = [(1.0, system_of(molecule, basis, options)) for molecule in molecules]
            first = len(self.occupied(symbol, size))
            if symbol == "H":  # its atom says nothing of how it contracts in a bond
                first, systems = 0, systems + _states(symbol, size)
            return self._minimised(symbol, size, systems, basis, range(first, len(basis[symbol])))

        return self._kept("molecules", size, symbol, make)

    def _interpolated(self, symbol: str, size: str) -> Shells:
        trained, count = block_of(symbol).trained, len(self.occupied(symbol, size))
        logs = [
            np.log(
                [shell.zeta / self._valence_exponent(x) for shell in self._trained(x, size)[count:]]
            )
            for x in trained
        ]
        numbers = [NUMBERS[x] for x in trained]
        ratios = [np.exp(np.interp(NUMBERS[symbol], numbers, each)) for each in np.transpose(logs)]
        return self._with_polarisation(symbol, size, ratios)

    def _spread(self, symbol: str) -> Shells:
        smaller = self._polarised(symbol, "TZP")
        shells, below = list(self.occupied(symbol, "QZP")), 0.0
        if symbol == "H":  # whose s shells were trained in molecules
            shells = [shell for shell in smaller if shell.l == 0]
            shells.append(Slater(1, 0, TIGHT_RATIO * max(shell.zeta for shell in shells)))
        for n, l, count in counted(block_of(symbol).polarising[2]):
            trained = [
                np.log(x.zeta) for x in smaller[len(self.occupied(symbol, "TZP")) :] if x.l == l
            ]
            # Further in, the shells of an occupied l already serve.
            inward = 0 if any(shell.l == l for shell in shells) else np.log(SPREAD)
            new = below + np.log(NEXT_L)
            ends = (max(trained) + inward, min(trained) - np.log(SPREAD)) if trained else (new, new)
            logs = np.linspace(*ends, count)
            shells, below = shells + [Slater(n, l, zeta) for zeta in np.exp(logs)], logs.mean()
        return tuple(shells)

    def _polarised(self, symbol: str, size: str) -> Shells:
        """The shells of the occupied orbitals, and then the others."""
        if size == "QZP":
            shells = self._spread(symbol)
        elif symbol in block_of(symbol).trained:
            return self._trained(symbol, size)
        else:
            shells = self._interpolated(symbol, size)
        count = len(self.occupied(symbol, size))
        return _kept_apart(shells[:count], shells[count:], LEAST_EIGENVALUES[size] / 2)

    def plain(self, symbol: str, size: str) -> Shells:
        shells = self._polarised(symbol, size)
        return rounded(sorted(shells, key=lambda shell: (shell.l, shell.n, -shell.zeta)))

    def entry(self, symbol: str, size: str) -> dict[str, Shells]:
        """The shells of the plain set, and those that `aug`, `core` and only the two together add."""
        plain = self.plain(symbol, size)
        for step in range(MOST_NUDGES):  # further out and in, until the whole is independent enough
            diffuse = diffuse_shells(symbol, plain, NUDGE**step)
            tight = _tight(symbol, plain, NUDGE**step)
            both: Shells = ()
            if size != "DZP":  # which is to stay small
                both = _for_field_gradients(symbol, plain, tight, NUDGE**step)
            if least_eigenvalue([*plain, *diffuse, *tight, *both]) > SMALLEST_EIGENVALUE:
                return {"": plain, ".aug": diffuse, ".core": tight, ".aug-core": both}
        raise ValueError(f"the shells of {symbol} in {size} are nearly dependent")


def _kept_apart(occupied: Shells, others: Shells, least: float) -> Shells:
    """A shell that was placed by rule may by chance repeat those of its l. Then they move outward."""
    momenta = {shell.l for shell in occupied}
    for factor in NUDGE ** -np.arange(MOST_NUDGES, dtype=float):
        moved = (replace(x, zeta=x.zeta * factor) if x.l in momenta else x for x in others)
        if least_eigenvalue(shells := (*occupied, *moved)) > least:
            return shells
    raise ValueError(f"these shells are nearly dependent: {shells_text(shells)}")


def rounded(shells: Sequence[Slater]) -> Shells:
    return tuple(replace(shell, zeta=float(f"{shell.zeta:.5g}")) for shell in shells)


def by_l(shells: Shells) -> list[list[Slater]]:
    return [list(group) for _, group in groupby(shells, lambda shell: shell.l)]


def diffuse_shells(symbol: str, plain: Shells, further: float) -> Shells:
    ratio = further * (DIFFUSE_RATIO if NUMBERS[symbol] > 2 else FIRST_ROW_DIFFUSE_RATIO)
    outermost = (max(group, key=radius_of) for group in by_l(plain))
    return rounded([replace(x, zeta=x.zeta / ratio) for x in outermost])


def steeper(group: Sequence[Slater], further: float) -> Slater:
    """A nodeless shell inside all those of one l."""
    l = group[0].l
    tightest = max((l + 1.5) / radius_of(shell) for shell in group)
    return Slater(l + 1, l, TIGHT_RATIO * further * tightest)


def _tight(symbol: str, plain: Shells, further: float) -> Shells:
    """Three s shells for the cusp; and p and d shells, which polarise and correlate the core."""
    z = NUMBERS[symbol]
    tight = [Slater(n, 0, further * ratio * z) for n, ratio in CUSP_SHELLS]
    for group in by_l(plain)[1 : 2 if z <= 2 else 3]:
        tight.append(steeper(group, further))
    return rounded(tight)


def _for_field_gradients(symbol: str, plain: Shells, tight: Shells, further: float) -> Shells:
    """The d shells of the 1s from boron on, and a tight shell of the highest l, if that has none."""
    z = NUMBERS[symbol]
    added = []
    if z >= NUMBERS["B"]:
        least = GRADIENT_GAP * max(shell.zeta for shell in tight if shell.l == 2)
        exponents = (further * ratio * z for ratio in GRADIENT_SHELLS)
        added += [Slater(3, 2, zeta) for zeta in exponents if zeta > least]
    highest = by_l(plain)[-1]
    if highest[0].l > max(shell.l for shell in tight):
        added.append(steeper(highest, further))
    return rounded(added)


def shells_text(shells: Shells) -> str:
    groups = groupby(shells, lambda shell: f"{shell.n}{LETTERS[shell.l]}")
    return ", ".join(" ".join([label, *(f"{x.zeta:g}" for x in group)]) for label, group in groups)


def table_text(script: str, entries: Mapping[tuple[str, str], Mapping[str, Shells]]) -> str:
    """The keys of the entries are a size and an element."""
    lines = [f"# Written by `python -m slaterforge.chemistry.{script}`. Do not edit."]
    sizes = dict.fromkeys(size for size, _ in entries)
    for size, part in product(sizes, ("", ".aug", ".core", ".aug-core")):
        rows = [
            f'{symbol} = "{shells_text(entry[part])}"'
            for (its_size, symbol), entry in entries.items()
            if its_size == size and entry.get(part)
        ]
        lines += ["", f"[sf-{size}{part}]", *rows] if rows else []
    return "\n".join([*lines, ""])


def table(maker: Maker) -> str:
    entries = {(size, x): maker.entry(x, size) for size in SIZES for x in ELEMENTS}
    return table_text("make_sets", entries)


def main(arguments: Sequence[str]) -> None:
    if not arguments or not set(arguments[1:]) <= set(ELEMENTS):
        raise SystemExit("give a folder for the steps, and then any elements from H to Kr")
    maker = Maker(Path(arguments[0]))
    for symbol in arguments[1:]:
        for size in SIZES:
            print(f"{symbol} {size}: {shells_text(maker.plain(symbol, size))}", flush=True)
    if not arguments[1:]:
        write_atomically(OWN_SETS, table(maker).encode())
        print(f"wrote {OWN_SETS}")


if __name__ == "__main__":
    main(sys.argv[1:])
