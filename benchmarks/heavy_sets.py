"""The sf- sets with X2C: atoms against their limits, and hydrides against larger sets.

All is Hartree-Fock, with point nuclei. A free atom is spherical, and comes from the radial code.
"""

from typing import NamedTuple

import numpy as np

import slaterforge as sf
from slaterforge.basis.choice import basis_for
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.chemistry.basis_design.frozen_fock import limit_of
from slaterforge.chemistry.optimize_basis import least_eigenvalue
from slaterforge.core.elements import NUMBERS, SYMBOLS
from slaterforge.core.ground_states import configuration

SETS = ("sf-DZP", "sf-TZP")
KCAL = 627.5095
MORSE = 1.5  # per ångström, of the curve through three energies
STEP = 0.03  # ångström, between them


class Bond(NamedTuple):
    binding: float  # hartree
    length: float  # ångström, at the minimum
    dipole: float  # atomic units, positive if H is


# The energy and the highest level, from a separate program in nearly complete Slater and Gaussian sets.
ATOMS = {
    "Ne": (-128.684846, -0.849778),
    "Ar": (-528.633172, -0.590326),
    "Kr": (-2788.298078, -0.523180),
    "Ag": (-5312.988724, -0.236939),
    "Cd": (-5591.519071, -0.281250),
    "I": (-7112.985685, -0.402010),
    "Xe": (-7443.833636, -0.456429),
    "Au": (-19013.228010, -0.290295),
    "Hg": (-19624.863073, -0.326867),
    "Rn": (-23565.335879, -0.427603),
}
# The length at which the binding energy and the dipole are taken, and PySCF's results in uncontracted
# dyall-v4z without its h shells.
HYDRIDES = {
    "Cu": (1.54, Bond(0.054930, 1.5417, -1.5894)),
    "In": (1.85, Bond(0.070631, 1.8460, -0.2204)),
    "I": (1.60, Bond(0.090349, 1.6000, 0.2171)),
    "Au": (1.57, Bond(0.064857, 1.5706, -1.0075)),
    "At": (1.69, Bond(0.078535, 1.6831, 0.0548)),
}
# The length and the charge of closed shells from the other blocks, which are set against `enlarged`.
OTHER_HYDRIDES = {
    "Rb": (2.48, 0),
    "Sr": (2.08, 1),
    "Y": (1.95, 0),
    "Ag": (1.70, 0),
    "Ba": (2.20, 1),
    "La": (2.10, 0),
    "Yb": (2.04, 1),
    "Tl": (1.90, 0),
}


def shells_of(symbol, basis):
    return basis_for(sf.Molecule([symbol], [(0, 0, 0)]), basis, x2c=True)[symbol]


def free_atom(symbol, basis):
    z = NUMBERS[symbol]
    return solve_atom(z, configuration(z), shells_of(symbol, basis), x2c=True)


def bond(symbol, length, basis, charge=0):
    """A cation's binding energy is counted from the neutral atoms."""
    lengths = length + STEP * np.array([0, -1, 1])
    fields = [None]
    for distance in lengths:
        molecule = sf.Molecule([symbol, "H"], [(0, 0, 0), (0, 0, distance)], unit="angstrom")
        options = {"charge": charge, "spin": 0, "stability": False, "guess": fields[-1]}
        fields.append(sf.mean_field(molecule, basis, x2c=True, fast=True, **options).run(verbose=0))
    energies = np.array([mf.e_tot for mf in fields[1:]])
    square, linear, _ = np.polyfit(np.exp(-MORSE * lengths), energies - energies[0], 2)
    return Bond(
        binding=free_atom(symbol, basis).energy + free_atom("H", basis).energy - energies[0],
        length=-np.log(-linear / (2 * square)) / MORSE,
        dipole=fields[1].dip_moment(unit="AU", verbose=0)[2],
    )


def enlarged(symbol):
    """aug-sf-TZP with a tight f, and with shells between the outer d and f shells. H has sf-QZP."""
    shells = list(sf.load_basis("aug-sf-TZP")[symbol])
    for l in (2, 3):
        exponents = sorted(x.zeta for x in shells if x.l == l and x.n == 4)
        added = np.sqrt(np.multiply(exponents[1:], exponents[:-1]))[:3]
        if len(exponents) < 4:
            added = [*added, 1.8 * exponents[-1]]
        for shell in (sf.Slater(4, l, zeta) for zeta in added):
            if least_eigenvalue([*shells, shell]) > 2e-6:
                shells.append(shell)
    return {symbol: shells, "H": "sf-QZP"}


def report(label, found, expected):
    binding, length, dipole = np.subtract(found, expected)
    print(f"  {label}: {KCAL * binding:+.2f} kcal/mol, {length:+.4f} Å, {dipole:+.4f}", flush=True)


def atom_errors(name, limits):
    errors = {}
    for symbol, (energy, level) in limits.items():
        found = free_atom(symbol, name)
        errors[symbol] = found.energy - energy, max(found.levels.values()) - level
    for i, what in enumerate(("energy", "highest level")):
        worst = max(errors, key=lambda symbol: abs(errors[symbol][i]))
        print(f"  {name}, {len(limits)} atoms: {what} {errors[worst][i]:+.2g} at worst ({worst})")


def atoms():
    limits = {}
    for z in range(37, 87):
        limit = limit_of(z, configuration(z))
        limits[SYMBOLS[z - 1]] = limit.energy, max(limit.levels.values())
    for name in SETS:
        atom_errors(name, ATOMS)
        atom_errors(name, limits)


def hydrides():
    for name in SETS:
        for symbol, (length, expected) in HYDRIDES.items():
            report(f"{symbol}H in {name}", bond(symbol, length, name), expected)


def other_hydrides(symbols=OTHER_HYDRIDES):
    for symbol in symbols:
        length, charge = OTHER_HYDRIDES[symbol]
        found, expected = (bond(symbol, length, x, charge) for x in ("sf-TZP", enlarged(symbol)))
        report(f"{symbol}H{'+' * charge} in sf-TZP", found, expected)


def main():
    print(
        "Atoms, in hartree: against the separate program, and Rb to Rn against the trainer's limits"
    )
    atoms()
    print("The errors of the binding energy, the length and the dipole, against dyall-v4z")
    hydrides()
    print("And against an enlarged Slater set, which has no g shells")
    other_hydrides()
