"""`fast=True` beside the defaults: energies for each atom, reaction energies, forces and rotation."""

import numpy as np
from basis_jobs import KCAL, cone, linear, tetrahedron
from mean_fields import slope
from scipy.spatial.transform import Rotation

import slaterforge as sf

BASIS = "VB1,S=sf-DZP"
MOLECULES = {
    "H2": linear("H H", 0.741),
    "H2O": cone("O", "H", 2, 0.958, 104.5),
    "NH3": cone("N", "H", 3, 1.012, 106.7),
    "CH4": tetrahedron("C", "H", 1.087),
    "CO": linear("C O", 1.128),
    "N2": linear("N N", 1.098),
    "HCN": linear("H C N", 1.065, 1.153),
    "CO2": linear("O C O", 1.16, 1.16),
    "H2S": cone("S", "H", 2, 1.336, 92.1),
    "SO2": cone("S", "O", 2, 1.431, 119.3),
}
REACTIONS = (
    {"CO": -1, "H2": -3, "CH4": 1, "H2O": 1},
    {"N2": -1, "H2": -3, "NH3": 2},
    {"HCN": -1, "H2": -3, "CH4": 1, "NH3": 1},
    {"CO": -1, "H2O": -1, "CO2": 1, "H2": 1},
    {"SO2": -1, "H2": -3, "H2S": 1, "H2O": 2},
)


def molecule(name):
    symbols, *places = zip(*MOLECULES[name])
    return sf.Molecule(symbols, np.transpose(places), unit="angstrom")


def energies(name, fast):
    mf = sf.mean_field(molecule(name), BASIS, fast=fast).run(verbose=0)
    return np.array([mf.e_tot, mf.to_rks("b3lyp").kernel(), mf.MP2().run().e_tot])


def main():
    off = {name: energies(name, True) - energies(name, False) for name in MOLECULES}
    each = np.abs([off[name] / len(atoms) for name, atoms in MOLECULES.items()])
    reactions = [KCAL * sum(n * off[name] for name, n in own.items()) for own in REACTIONS]
    print("the largest error            Hartree-Fock     B3LYP       MP2")
    print("hartree an atom             ", *(f"{x:10.1e}" for x in each.max(axis=0)))
    print("five reactions, kcal/mol    ", *(f"{x:10.3f}" for x in np.abs(reactions).max(axis=0)))

    rng, ammonia = np.random.default_rng(0), molecule("NH3")
    bent = sf.Molecule(ammonia.symbols, ammonia.coordinates + rng.normal(size=(4, 3)) / 10)
    direction = rng.normal(size=(4, 3))
    direction /= np.linalg.norm(direction)
    for xc in (None, "b3lyp", "camb3lyp"):
        mf = sf.mean_field(bent, BASIS, xc=xc, fast=True).run(verbose=0)
        miss = np.vdot(mf.nuc_grad_method().kernel(), direction) - slope(mf, direction, 0.002)
        print(f"{xc or 'hf'}: the gradient less a difference of the energy is {miss:.0e}")
    turned = sf.Molecule(bent.symbols, Rotation.random(random_state=0).apply(bent.coordinates))
    first, second = (
        sf.mean_field(x, BASIS, fast=True).run(verbose=0).e_tot for x in (bent, turned)
    )
    print(f"a rotation changes the Hartree-Fock energy by {abs(second - first):.0e}")
