"""The spin densities at the nuclei of atoms, as each tight s shell of core-sf-TZP moves.

The limit is taken in a 1s with the exact cusp, and long even-tempered series of 3s, 2p and 3d shells.
"""

import numpy as np

import slaterforge as sf
from slaterforge.chemistry.make_sets import CUSP_SHELLS
from slaterforge.core.elements import NUMBERS

SPINS = {"Li": 1, "N": 3, "Na": 1, "P": 3, "Mn": 5, "As": 3}  # of atoms that are spherical


def spin_density(symbol, shells):
    highest = (NUMBERS[symbol] > 4) + (NUMBERS[symbol] > 20)  # the l that is occupied
    atom = sf.Molecule([symbol], [(0, 0, 0)], spin=SPINS[symbol])
    mf = sf.mean_field(atom, {symbol: [shell for shell in shells if shell.l <= highest]})
    return sf.hyperfine(mf).spin_density[0]


def limit(symbol):
    z, shells = NUMBERS[symbol], []
    for n, l, tightest, ratio in ((3, 0, 4 * z, 1.35), (2, 1, 2 * z, 1.6), (3, 2, z, 1.6)):
        logs = np.arange(np.log(tightest), np.log(0.4), -np.log(ratio))
        shells += [sf.Slater(n, l, zeta) for zeta in np.exp(logs)]
    return spin_density(symbol, [sf.Slater(1, 0, z), *shells])


def main():
    plain, limits = sf.load_basis("sf-TZP"), {symbol: limit(symbol) for symbol in SPINS}
    print("limits:", *(f"{symbol} {value:.4f}" for symbol, value in limits.items()))
    moved = (1 + change * row for row in np.eye(len(CUSP_SHELLS)) for change in (-0.25, 0.33))
    for factors in ((), np.ones(len(CUSP_SHELLS)), *moved):
        tight = [(n, factor * ratio) for (n, ratio), factor in zip(CUSP_SHELLS, factors)]
        errors = []
        for symbol, exact in limits.items():
            added = [sf.Slater(n, 0, ratio * NUMBERS[symbol]) for n, ratio in tight]
            found = spin_density(symbol, [*plain[symbol], *added])
            errors.append(f"{symbol} {found / exact - 1:+.1%}")
        name = ", ".join(f"{n}s at {ratio:.2g} Z" for n, ratio in tight) or "no tight shell"
        print(f"{name:40}", *errors, flush=True)
