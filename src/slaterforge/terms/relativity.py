"""Scalar relativity: spin-free X2C in the place of the kinetic energy and the nuclei's attraction.

The repulsion, a solvent and other terms join it untransformed. To order 1/c², the picture change of a
potential is its Laplacian over 8c², which vanishes for a field from charges outside the molecule.
"""

from functools import cache
from typing import Any

import numpy as np

from ..algebra.named import coulomb, nabla, r
from ..algebra.operator import Operator, dot, stack
from ..core.arguments import Array
from ..molecular.derivatives import operator_gradient
from ..numeric.x2c import Densities
from .term import OneElectronTerm

# Of each integral, over what multiplies it. Tight shells cannot meet less, for rounding.
GRADIENT_TOL = 1e-9
DIPOLE_TOL = 1e-7  # of p·rp, which counts only over 4c²


@cache
def _overlap_kinetic_attraction() -> Operator:
    return stack([1, -dot(nabla, nabla) / 2, coulomb])


@cache
def _small_position() -> Operator:
    """p·rp."""
    return stack(-dot(nabla * x, nabla) for x in r)


def _adjoint(mol: Any, density: Array) -> Densities:
    adjoint: Densities = mol.hamiltonian.decoupling.adjoint(density)
    return adjoint


class SpinFreeX2C(OneElectronTerm):
    name = "X2C"
    follows_molecule = True
    changes_picture = True

    def matrix(self, mol: Any) -> Array:
        return np.array(mol.hamiltonian.decoupling.core)

    def gradient(self, mol: Any, densities: Array) -> Array:
        hamiltonian = mol.hamiltonian
        *plain, pvp = _adjoint(mol, densities.sum(axis=0))
        system = hamiltonian.molecule, hamiltonian.basis
        options = {"tol": GRADIENT_TOL, **hamiltonian.workers.arguments}
        # Apart, as W counts only over 4c², and so its costly integrals may be that much rougher.
        of_pvp = operator_gradient("int1e_pnucp", *system, pvp, **options)
        return of_pvp + operator_gradient(_overlap_kinetic_attraction(), *system, plain, **options)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        """One line. Taking T + V from it would not give what relativity adds to the energy."""
        return {"x2c_core": self.energy(mol, densities)}


def picture_change_of_position(mol: Any, density: Array) -> Array:
    """What the electrons' ⟨r⟩ gains in Dirac's picture, where ⟨O⟩ = V̄·O + W̄·(p·Op)."""
    adjoint = _adjoint(mol, density)
    middle = mol.atom_coords().mean(axis=0)  # any origin gives the same, and this rounds least
    large = mol.hamiltonian.operator(r, origin=middle)
    small = mol.hamiltonian.operator(_small_position(), origin=middle, tol=DIPOLE_TOL)
    of_large = np.tensordot(large, adjoint.attraction - density, 2)
    return np.asarray(of_large + np.tensordot(small, adjoint.pvp, 2))
