"""The shape that every term of the energy has. A job sums over the terms, and knows none by name."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotOffered

Kernel = Callable[[Array], Array]


class Perturbation(NamedTuple):
    is_imaginary: bool = False  # as from a magnetic field: the density's change is antisymmetric
    is_triplet: bool = False  # the two spins of a closed shell change in opposite ways
    is_fast: bool = (
        False  # as from light: only a solvent's electrons follow, and its molecules stay
    )


class EnergyTerm(ABC):
    """One term of the energy. Give your own to `mean_field` as `terms=[...]`.

    Each method gets `mol`, the mean field's `Mole` at the present geometry, and `densities`, the
    density matrices of the two spins with the shape (2, n, n). Only `energy` and `fock` are required.
    A job that needs a method which a term lacks refuses that term by its `name`.
    """

    #: whether the energy stays the same when the whole molecule is moved or turned
    follows_molecule = False
    #: whether the density that the orbitals give is not the physical one, as in X2C
    changes_picture = False

    @property
    def name(self) -> str:
        """What a refusal and a report call it. By default, the name of its class."""
        return type(self).__name__

    @abstractmethod
    def energy(self, mol: Any, densities: Array) -> float:
        """In hartree."""

    @abstractmethod
    def fock(self, mol: Any, densities: Array) -> Array:
        """The energy's derivative by the density of each spin, or one matrix for both."""

    def gradient(self, mol: Any, densities: Array) -> Array:
        """The energy's derivative by each atom's position at fixed densities: (atoms, 3)."""
        raise NotImplementedError

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel | None:
        """The function from changes of the densities to those of `fock`, or None if that is fixed.

        Both have the shape (spins, count, n, n). With restricted orbitals only alpha's is given.
        """
        raise NotImplementedError

    def amplitude_response(
        self, mol: Any, perturbation: Perturbation, virtual: Array, occupied: Array
    ) -> Kernel | None:
        """A short cut for `response`, if the term has one, for a closed shell and no moving charge.

        It takes amplitudes [count, virtual, occupied] to the same elements of the Fock matrix's change.
        """
        return None

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        """The derivative of a closed shell's `fock` by a magnetic field, over i: (3, n, n).

        It is taken at fixed densities, between orbitals that include the gauge about `origin`.
        """
        raise NotImplementedError

    def offers(self, method: str) -> bool:
        return getattr(type(self), method) is not getattr(EnergyTerm, method)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        """Its lines in a report."""
        return {self.name: self.energy(mol, densities)}

    def charges(self, mol: Any) -> tuple[Array, Array]:
        """The places and the sizes of its fixed charges, whose field a nucleus feels."""
        return np.zeros((0, 3)), np.zeros(0)


class OneElectronTerm(EnergyTerm):
    """A term that is linear in the density. Correlated methods include it too."""

    @abstractmethod
    def matrix(self, mol: Any) -> Array:
        """What it adds to the core Hamiltonian."""

    def constant(self, mol: Any) -> float:
        """Its energy with no electrons."""
        return 0.0

    def energy(self, mol: Any, densities: Array) -> float:
        return self.constant(mol) + float(np.vdot(densities.sum(axis=0), self.matrix(mol)))

    def fock(self, mol: Any, densities: Array) -> Array:
        return self.matrix(mol)

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel | None:
        return None


class GeometricTerm(OneElectronTerm):
    """A term that depends on the places of the atoms alone."""

    follows_molecule = True

    def matrix(self, mol: Any) -> Array:
        return np.zeros((mol.nao, mol.nao))

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        return np.zeros((3, mol.nao, mol.nao))


def check_terms(terms: Any) -> None:
    if not isinstance(terms, list | tuple) or not all(isinstance(x, EnergyTerm) for x in terms):
        raise TypeError(f"terms must be a list, with an EnergyTerm for each, not {terms!r:.60}")


def require_of(terms: Iterable[EnergyTerm], method: str, what: str) -> None:
    """Refuse a job if it would have to leave a term out."""
    for term in terms:
        if not term.offers(method):
            raise NotOffered(f"{what} is not offered with {term.name}")


def by_spin(density: Any) -> Array:
    """The density matrices of both spins, from PySCF's one or two."""
    density = np.asarray(density)
    return np.asarray(density if density.ndim == 3 else np.array([density / 2] * 2))


def distinct_spins(densities: Array) -> Array:
    """Only alpha's, if beta's is the same."""
    return densities[:1] if np.array_equal(densities[0], densities[1]) else densities
