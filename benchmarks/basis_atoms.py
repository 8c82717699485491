"""Atoms in the sets: their energies, their independence, and the density at the nucleus."""

import numpy as np
from mean_fields import DENSITIES_AT_NUCLEI, density_at_the_nucleus

import slaterforge as sf
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.chemistry.optimize_basis import least_eigenvalue
from slaterforge.core.elements import SYMBOLS
from slaterforge.core.ground_states import configuration

ELEMENTS = SYMBOLS[:36]


def energies(name):
    basis = sf.load_basis(name)
    return np.array(
        [solve_atom(z, configuration(z), basis[x]).energy for z, x in enumerate(ELEMENTS, 1)]
    )


def affinity(basis):
    """Fluorine's, with PBE, in eV."""
    atom = sf.Molecule(["F"], [(0, 0, 0)])
    neutral, anion = (
        sf.mean_field(atom, basis, xc="pbe", charge=q, fast=False).run(verbose=0) for q in (0, -1)
    )
    return 27.211386 * (neutral.e_tot - anion.e_tot)


def main():
    limits = energies("koga")
    for name in ("sf-DZP", "sf-TZP", "sf-QZP"):
        above = (energies(name) - limits) / np.arange(1, len(ELEMENTS) + 1)
        least = min(map(least_eigenvalue, sf.load_basis(f"aug-core-{name}").values()))
        print(
            f"{name}: at most {above.max():.1e} Z hartree above Koga's energy ({ELEMENTS[above.argmax()]});",
            f"the least overlap eigenvalue, with aug-core-, is {least:.1e}",
        )
        for basis in (name, f"core-{name}"):
            off = {
                x: density_at_the_nucleus(x, basis) / limit - 1
                for x, limit in DENSITIES_AT_NUCLEI.items()
            }
            print(
                f"  {basis}: density at the nucleus",
                *(f"{x} {each:+.3%}" for x, each in off.items()),
            )
        print(
            f"  electron affinity of F: {affinity(name):.2f} eV; with aug-, {affinity('aug-' + name):.2f}"
        )
