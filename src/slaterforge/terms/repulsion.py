"""The Coulomb repulsion of the electrons, and their exact exchange."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..coulomb.routes import Coulomb, Exchange, Factorised
from ..coulomb.vectors import Vectors
from ..machine.memory import free_memory
from .term import EnergyTerm, Kernel, Perturbation, distinct_spins

LEVI_CIVITA = np.cross(np.eye(3)[:, None], np.eye(3))
_ROUNDING = 1e-14  # of a density's largest eigenvalue: those below it are noise
_MATRICES = 8  # twice as many as making an orbital Hessian holds at once

Jk = Callable[..., tuple[Any, Any]]  # as `Coulomb.jk`


def _occupied(density: Array) -> Array:
    """Orbitals C with density = C Cᵀ."""
    numbers, orbitals = np.linalg.eigh(density)
    kept = numbers > _ROUNDING * numbers.max()
    return np.asarray(orbitals[:, kept] * np.sqrt(numbers[kept]))


def _exchange_hessian(vectors: Vectors, virtual: Array, occupied: Array, sign: int) -> Array:
    """(ab|ij) + sign (aj|bi), with the rows ai and the columns bj."""
    empty, filled = virtual.shape[1], occupied.shape[1]
    halves = vectors.transformed(occupied, np.hstack([virtual, occupied]))
    mixed = halves[:empty].reshape(empty * filled, -1)
    hessian = (mixed @ mixed.T).reshape(empty, filled, empty, filled).transpose(0, 3, 2, 1) * sign
    high, low = np.tril_indices(filled)
    for i, j, matrix in zip(high, low, vectors.sums(halves[empty:][high, low])):
        block = virtual.T @ matrix @ virtual
        hessian[:, i, :, j] += block
        if i != j:
            hessian[:, j, :, i] += block
    return np.asarray(hessian.reshape(len(mixed), -1))


class Repulsion(EnergyTerm):
    """`users_jk` takes the place of the route's own, where a user has replaced the integrals."""

    follows_molecule = True

    def __init__(self, coulomb: Coulomb, exchange: Exchange, users_jk: Jk | None = None) -> None:
        self._coulomb = coulomb
        self._shares = exchange
        self._users_jk = users_jk

    def _matrices(self, coulomb: Coulomb, densities: Array, with_j: bool) -> tuple[Array, Array]:
        """The Coulomb matrix of each density, or zeros, and its share of exact exchange."""
        jk = self._users_jk or coulomb.jk
        everywhere, long_range, omega = self._shares
        if long_range and everywhere == -long_range:  # short range alone, as PySCF's SCF takes it
            everywhere, long_range, omega = 0.0, everywhere, -omega
        direct, exchange = np.zeros((2, *densities.shape))
        if with_j or everywhere:
            j, k = jk(densities, with_j, bool(everywhere))
            direct += j if with_j else 0
            exchange += everywhere * k if everywhere else 0
        if long_range:
            exchange += long_range * jk(densities, False, True, omega)[1]
        return direct, exchange

    def _potentials(self, coulomb: Coulomb, with_j: bool, densities: Array) -> Array:
        """For densities of the shape (spins, ..., n, n)."""
        matrices = self._matrices(coulomb, densities.reshape(-1, *densities.shape[-2:]), with_j)
        direct, exchange = (matrix.reshape(densities.shape) for matrix in matrices)
        return np.asarray(2 * direct.mean(axis=0) - exchange)

    def fock(self, mol: Any, densities: Array) -> Array:
        return self._potentials(self._coulomb, True, distinct_spins(densities))

    def energy(self, mol: Any, densities: Array) -> float:
        return float(np.sum(densities * self.fock(mol, densities)) / 2)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        """Exchange costs a cycle of the SCF, so a report takes it as the rest of the energy."""
        density = densities.sum(axis=0)
        direct = (self._users_jk or self._coulomb.jk)(density[None], True, False)[0]
        return {"coulomb": float(np.vdot(density, direct)) / 2}

    def gradient(self, mol: Any, densities: Array) -> Array:
        orbitals = [_occupied(density) for density in distinct_spins(densities)]
        return self._coulomb.gradient(orbitals, self._shares)

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel:
        # A magnetic field takes the SCF's own integrals, so that the origin cancels whatever their error.
        coulomb = self._coulomb if perturbation.is_imaginary else self._coulomb.for_response
        moves_charge = not (perturbation.is_imaginary or perturbation.is_triplet)
        return partial(self._potentials, coulomb, moves_charge)

    def amplitude_response(
        self, mol: Any, perturbation: Perturbation, virtual: Array, occupied: Array
    ) -> Kernel | None:
        """-κ [(ab|ij) ± (aj|bi)] as a matrix, if that is small enough to hold."""
        everywhere, long_range, omega = self._shares
        size = virtual.shape[1] * occupied.shape[1]
        if not (everywhere or long_range) or self._users_jk or not size:
            return None
        if not isinstance(self._coulomb, Factorised) or _MATRICES * 8 * size**2 > free_memory():
            return None
        route = self._coulomb.for_response
        assert isinstance(route, Factorised)
        if omega < 0:  # erfc is 1 - erf
            everywhere, long_range, omega = everywhere + long_range, -long_range, -omega
        sign = -1 if perturbation.is_imaginary else 1
        matrix = np.zeros((size, size))
        for share, parameter in ((everywhere, 0.0), (long_range, omega)):
            if share:
                matrix -= share * _exchange_hessian(
                    route.vectors(parameter), virtual, occupied, sign
                )
        return lambda amplitudes: (amplitudes.reshape(-1, size) @ matrix).reshape(amplitudes.shape)

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        """The phase ½ (A - B) × r of a product is ½ (A - B) × (r - B), plus the constant ½ A × B."""
        about_the_ket = self._coulomb.magnetic(_occupied(densities[0]), self._shares)
        centers = mol.hamiltonian.centers - origin
        phases = np.cross(centers[:, None], centers).transpose(2, 0, 1) / 2
        direct = self._coulomb.jk(2 * densities[:1], True, False)[0]
        exchange = self._matrices(self._coulomb, centers.T[..., None] * densities[0], False)[1]
        half = np.einsum("tjk,aj,kab->tab", LEVI_CIVITA / 2, centers, exchange)
        return np.asarray(about_the_ket + phases * direct - half + half.transpose(0, 2, 1))
