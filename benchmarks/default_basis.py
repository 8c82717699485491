"""The default basis with B3LYP: an SN2 reaction, electron affinities, a metal's dipole, and its size."""

from pyscf import gto

import slaterforge as sf
from slaterforge.formats.named_sets import DEFAULT_SET

KCAL = 627.5095
EV = 27.2114
LARGE = "aug-sf-TZP"


def methyl(radius, height):
    """Three hydrogens about the z axis."""
    corners = (0, 1), (0.8660254, -0.5), (-0.8660254, -0.5)
    return [("H", (radius * x, radius * y, height)) for x, y in corners]


def on_axis(**heights):
    return [(symbol, (0, 0, z)) for symbol, z in heights.items()]


# In ångström.
CHLOROMETHANE = on_axis(C=-1.125886, Cl=0.656830) + methyl(1.027987, -1.470264)
FLUOROMETHANE = on_axis(C=-0.632074, F=0.751173) + methyl(1.024787, -0.983000)
SADDLE = on_axis(F=-2.537929, C=-0.488372, Cl=1.624501) + methyl(1.062087, -0.614972)
RADICALS = {
    "F": on_axis(F=0),
    "Cl": on_axis(Cl=0),
    "OH": on_axis(O=0, H=0.968),
    "CN": on_axis(C=0, N=1.169),
    "CH3": on_axis(C=0) + methyl(1.080, 0),
}
FORMULAS = {
    "methane": {"C": 1, "H": 4},
    "hexane": {"C": 6, "H": 14},
    "benzene": {"C": 6, "H": 6},
    "ethanol": {"C": 2, "H": 6, "O": 1},
    "caffeine": {"C": 8, "H": 10, "N": 4, "O": 2},
    "hexafluorobenzene": {"C": 6, "F": 6},
    "thiophene": {"C": 4, "H": 4, "S": 1},
    "tetrachloromethane": {"C": 1, "Cl": 4},
}


def solved(atoms, basis=None, **options):
    molecule = sf.Molecule(*zip(*atoms), unit="angstrom")
    return sf.mean_field(molecule, basis, xc="b3lyp", fast=True, **options).run(verbose=0)


def affinity(atoms, basis):
    """Vertical, in eV."""
    return EV * (solved(atoms, basis, spin=1).e_tot - solved(atoms, basis, charge=-1).e_tot)


def sn2():
    """The barrier and the energy of F⁻ + CH3Cl → CH3F + Cl⁻, in kcal/mol."""
    reactants = solved(on_axis(F=0), charge=-1).e_tot + solved(CHLOROMETHANE).e_tot
    products = solved(on_axis(Cl=0), charge=-1).e_tot + solved(FLUOROMETHANE).e_tot
    return KCAL * (solved(SADDLE, charge=-1).e_tot - reactants), KCAL * (products - reactants)


def size_ratio(formula):
    basis = sf.load_basis(DEFAULT_SET)
    ours = sum(count * shell.size for x, count in formula.items() for shell in basis[x])
    atoms = {x: gto.M(atom=x, basis="def2-tzvp", spin=None) for x in formula}
    return ours / sum(count * atoms[x].nao for x, count in formula.items())


def main():
    print("SN2, kcal/mol: barrier {:.2f} for -14.26, reaction {:.2f} for -32.88".format(*sn2()))
    dipole = solved(on_axis(Mn=0, O=1.648), spin=5).dip_moment(verbose=0)
    print(f"dipole of MnO: {abs(dipole[2]):.2f} D, for 5.16")
    for name, atoms in RADICALS.items():
        ours, large = (affinity(atoms, basis) for basis in (None, LARGE))
        print(f"electron affinity of {name}: {ours:.3f} eV, and {large:.3f} in {LARGE}", flush=True)
    for name, formula in FORMULAS.items():
        print(f"{name}: {size_ratio(formula):.3f} of the functions of def2-TZVP")
