"""Hartree-Fock energy differences and dipoles, beside def2-TZVP, against large Gaussian sets.

None of the ten molecules of either test trained a set. Lengths are in ångström, near equilibrium.
"""

import numpy as np
from basis_jobs import KCAL, cone, formula, hydrogenation, linear, solve, tetrahedron

COMPARED = ("sf-DZP", "sf-TZP", "def2-TZVP")
UNPAIRED = {"H": 1, "C": 2, "N": 3, "O": 2, "F": 1, "Na": 1, "Si": 2, "P": 3, "S": 2, "Cl": 1}
ATOMISED = {
    "HF": linear("H F", 0.917),
    "N2": linear("N N", 1.098),
    "CO": linear("C O", 1.128),
    "F2": linear("F F", 1.412),
    "H2O": cone("O", "H", 2, 0.958, 104.5),
    "HCl": linear("H Cl", 1.275),
    "NaCl": linear("Na Cl", 2.361),
    "SiO": linear("Si O", 1.51),
    "P2": linear("P P", 1.893),
    "CS": linear("C S", 1.535),
}
HEAVY = {
    "KCl": linear("K Cl", 2.667),
    "CaS": linear("Ca S", 2.318),
    "ScCl": linear("Sc Cl", 2.23),
    "TiO2": cone("Ti", "O", 2, 1.651, 111.6),
    "CuCl": linear("Cu Cl", 2.051),
    "HZnF": linear("H Zn F", 1.5, 1.72),
    "GaCl": linear("Ga Cl", 2.202),
    "GeO": linear("Ge O", 1.625),
    "AsN": linear("As N", 1.618),
    "SeO2": cone("Se", "O", 2, 1.608, 113.8),
}
HYDRIDES = (
    linear("H H", 0.741),
    *(ATOMISED[name] for name in ("HF", "H2O", "HCl")),
    cone("N", "H", 3, 1.012, 106.7),
    cone("S", "H", 2, 1.336, 92.1),
    linear("K H", 2.243),
    linear("H Ca H", 2.05, 2.05),
    linear("Sc H", 1.775),
    tetrahedron("Ti", "H", 1.7),
    linear("Cu H", 1.463),
    linear("H Zn H", 1.524, 1.524),
    linear("Ga H", 1.662),
    tetrahedron("Ge", "H", 1.525),
    cone("As", "H", 3, 1.511, 92.1),
    cone("Se", "H", 2, 1.46, 90.6),
)
DIMERS = {  # each half, at the geometry of the dimer
    "water": (
        (("O", -1.551, -0.115, 0), ("H", -1.934, 0.763, 0), ("H", -0.6, 0.041, 0)),
        (("O", 1.351, 0.111, 0), ("H", 1.68, -0.374, -0.759), ("H", 1.68, -0.374, 0.759)),
    ),
    "HCl": (
        (("Cl", 0, 0, 0), ("H", 1.262, 0.199, 0)),
        (("Cl", 3.79, 0, 0), ("H", 3.81, -1.276, 0)),
    ),
}


def atomisation(basis):
    def energy(atoms):
        apart = sum(solve(((x, 0, 0, 0),), basis, None, UNPAIRED[x])[0] for x, *_ in atoms)
        return KCAL * (apart - solve(atoms, basis)[0])

    return np.array([energy(atoms) for atoms in ATOMISED.values()])


def reactions(basis):
    energies = {formula(atoms): solve(atoms, basis)[0] for atoms in (*HEAVY.values(), *HYDRIDES)}
    return np.array([hydrogenation(atoms, energies) for atoms in HEAVY.values()])


def dipoles(basis):
    return np.array([solve(atoms, basis)[1] for atoms in HEAVY.values()])


def counterpoise(halves, basis):
    """What both halves gain from each other's functions, in kcal/mol."""
    gain = 0
    for own, other in (halves, halves[::-1]):
        ghosts = tuple((f"ghost-{x}", *place) for x, *place in other)
        gain += solve(own, basis)[0] - solve(own + ghosts, basis)[0]
    return KCAL * gain


def compare(what, names, quantity, limit, digits):
    print(f"\n{what}, less that in {limit}")
    print(" " * 10, *(f"{name:>7}" for name in names), "mean absolute")
    for basis in COMPARED:
        off = quantity(basis) - quantity(limit)
        cells = (f"{x:7.{digits}f}" for x in [*off, np.abs(off).mean()])
        print(f"{basis:10}", *cells, flush=True)


def main():
    compare("atomisation energy in kcal/mol", ATOMISED, atomisation, "pc-4", 2)
    compare("hydrogenation energy in kcal/mol", HEAVY, reactions, "pc-3", 2)
    compare("dipole in atomic units", HEAVY, dipoles, "pc-3", 3)
    print("\ncounterpoise correction in kcal/mol")
    for name, halves in DIMERS.items():
        print(f"{name:7}", *(f"{x} {counterpoise(halves, x):.3f}" for x in COMPARED), sep="  ")
