"""The terms that are linear in the density: the nuclei, the core Hamiltonian and point charges."""

from copy import copy
from functools import cache
from typing import Any

import numpy as np

from ..algebra.named import find_operator
from ..algebra.operator import Operator
from ..basis.molecule import Molecule
from ..core.arguments import Array
from ..core.errors import NotOffered
from ..molecular.derivatives import one_electron_gradient
from ..molecular.operators import operator_matrix
from .term import EnergyTerm, GeometricTerm, OneElectronTerm, Perturbation

MAGNETIC_TOL = 1e-9


def seen_from(molecule: Molecule, origin: Array) -> Molecule:
    """A copy with `origin` at zero, which is the origin of libcint's gauge-including operators."""
    molecule = copy(molecule)
    molecule.coordinates = molecule.coordinates - origin
    return molecule


def magnetic_matrices(operator: Operator | str, mol: Any, origin: Array, **options: Any) -> Array:
    hamiltonian = mol.hamiltonian
    molecule = seen_from(hamiltonian.molecule, origin)
    options |= hamiltonian.workers.arguments
    return operator_matrix(operator, molecule, hamiltonian.basis, tol=MAGNETIC_TOL, **options)


@cache
def _core_by_the_field() -> Operator:
    names = "int1e_igkin", "int1e_ignuc", "int1e_giao_irjxp"
    kinetic, attraction, angular_momentum = map(find_operator, names)
    return -kinetic - attraction - angular_momentum / 2


def core_gradient(mol: Any, density: Array, weighted: Array) -> Array:
    hamiltonian = mol.hamiltonian
    return one_electron_gradient(
        hamiltonian.molecule, hamiltonian.basis, density, weighted, **hamiltonian.workers.arguments
    )


class NuclearRepulsion(GeometricTerm):
    name = "nuclear_repulsion"

    def constant(self, mol: Any) -> float:
        return float(mol.energy_nuc())

    def gradient(self, mol: Any, densities: Array) -> Array:
        apart = mol.atom_coords()[:, None] - mol.atom_coords()
        cubes = np.linalg.norm(apart, axis=2) ** 3
        cubes[cubes == 0] = np.inf  # an atom with itself, or with a ghost in its place
        strengths = np.outer(mol.atom_charges(), mol.atom_charges()) / cubes
        return np.asarray(-np.einsum("ij,ijx->ix", strengths, apart))

    def charges(self, mol: Any) -> tuple[Array, Array]:
        return mol.atom_coords(), mol.atom_charges()


class Core(OneElectronTerm):
    """The kinetic energy, and the attraction of the nuclei."""

    follows_molecule = True

    def matrix(self, mol: Any) -> Array:
        return np.asarray(mol.hamiltonian.matrices.kinetic + mol.hamiltonian.attraction)

    def gradient(self, mol: Any, densities: Array) -> Array:
        density = densities.sum(axis=0)
        return core_gradient(mol, density, np.zeros_like(density))

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        return magnetic_matrices(_core_by_the_field(), mol, origin)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        density = densities.sum(axis=0)
        return {
            "kinetic": float(np.vdot(density, mol.hamiltonian.matrices.kinetic)),
            "nuclear_attraction": float(np.vdot(density, mol.hamiltonian.attraction)),
        }


class PointCharges(OneElectronTerm):
    """Those that PySCF's qmmm adds."""

    name = "qmmm charges; use dummy atoms with charges"

    def __init__(self, mm_mol: Any) -> None:
        self._places, self._charges = mm_mol.atom_coords(), mm_mol.atom_charges()

    def matrix(self, mol: Any) -> Array:
        return np.asarray(
            -np.tensordot(self._charges, mol.intor("int1e_grids", grids=self._places), 1)
        )

    def constant(self, mol: Any) -> float:
        distances = np.linalg.norm(mol.atom_coords()[:, None] - self._places, axis=2)
        return float(mol.atom_charges() @ (1 / distances) @ self._charges)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        return {"point_charges": self.energy(mol, densities)}

    def charges(self, mol: Any) -> tuple[Array, Array]:
        return self._places, self._charges


class UsersChange(EnergyTerm):
    """Stands for whatever a user has changed inside PySCF, of which we know no derivative."""

    def __init__(self, description: str, keeps_response: bool) -> None:
        self._description = description
        self._keeps_response = keeps_response

    @property
    def name(self) -> str:
        return self._description

    def offers(self, method: str) -> bool:
        return method == "response" and self._keeps_response

    def energy(self, mol: Any, densities: Array) -> float:
        raise NotOffered(f"the terms of the energy are not known with {self.name}")

    def fock(self, mol: Any, densities: Array) -> Array:
        raise NotOffered(f"the terms of the Fock matrix are not known with {self.name}")

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> None:
        return None

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        return {}
