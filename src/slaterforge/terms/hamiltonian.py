"""The integrals of one geometry, each computed when it is first needed."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.arguments import EPSILON, Array
from ..core.errors import NotOffered
from ..core.method import Method
from ..coulomb.auxiliary_sets import SCF
from ..coulomb.routes import CholeskyVectors, DensityFitting, System, full_integrals
from ..fitting.fit import Earlier
from ..machine.device import Device, device_named
from ..machine.workers import Workers
from ..molecular.matrices import Matrices, one_electron
from ..molecular.operators import operator_matrix
from ..numeric.x2c import SPEED_OF_LIGHT, Decoupling
from .finite_nuclei import change_of_attraction, change_of_pvp

CHOLESKY_TOL = 1e-7  # unless the user gives one
DEPENDENT = 1e-9  # an eigenvalue of the overlap below which a combination is left out
_MATRIX_TOL = 1e-11  # that of the other one-electron matrices
_ROUNDINGS = 8  # of the largest element. With 1, zinc in sf-DZP still warns


@dataclass(frozen=True)
class Settings:
    """What all the geometries of a job share."""

    basis: Basis
    method: Method
    workers: Workers
    earlier: Earlier = field(default_factory=Earlier)

    def expect_moves(self) -> None:
        self.earlier.is_moving = True


class Hamiltonian:
    def __init__(self, molecule: Molecule, settings: Settings) -> None:
        from pyscf.scf.hf import dot_eri_dm

        self.molecule = molecule
        self.basis = settings.basis
        self.workers = settings.workers
        self.has_finite_nuclei = settings.method.nucleus == "gaussian"
        self.layout = lay_out(molecule, settings.basis)
        self.last_scf: tuple[Array, Array] | None = None  # its orbitals and its core Hamiltonian
        self.kept: dict[Hashable, Any] = {}  # what terms of the energy keep for this geometry
        assert settings.method.tol is not None  # as `mean_field` has settled it
        self._system = System(
            molecule,
            self.basis,
            self.layout,
            settings.method.tol,
            self.workers,
            settings.earlier,
            settings.method.device,
        )
        self.full = full_integrals(self._system, dot_eri_dm)
        self.fitted = DensityFitting(self._system, SCF)
        self._cholesky: dict[float, CholeskyVectors] = {}

    @property
    def device(self) -> Device:
        """It is looked for only now, so that a stored result opens on a machine that lacks it."""
        return device_named(self._system.device)

    def cholesky(self, tol: float) -> CholeskyVectors:
        if tol not in self._cholesky:
            self._cholesky[tol] = CholeskyVectors(self._system, tol)
        return self._cholesky[tol]

    def holds(self, packed: Array) -> bool:
        routes = self.full, self.fitted, self.fitted.for_response, *self._cholesky.values()
        return any(route.holds(packed) for route in routes)

    @cached_property
    def matrices(self) -> Matrices:
        return one_electron(self.molecule, self.basis, **self.workers.arguments)

    def operator(self, operator: Any, **options: Any) -> Array:
        """Its matrices, with the options of `operator_matrix`."""
        options |= self.workers.arguments
        return operator_matrix(operator, self.molecule, self.basis, **options)

    @cached_property
    def attraction(self) -> Array:
        """V, for the nuclei of the `Method`."""
        if not self.has_finite_nuclei:
            return self.matrices.attraction
        return self.matrices.attraction + change_of_attraction(self.molecule, self.layout)

    @cached_property
    def pvp_tol(self) -> float:
        """The elements of W reach Zζ³, and those that nearly cancel keep the rounding of that size.

        X2C takes W / 4c², so the tolerance may follow the rounding until it would show in the Hamiltonian.
        """
        zeta = max(float(shell.zeta) for shell in self.layout.shells)
        rounding = _ROUNDINGS * EPSILON * np.abs(self.molecule.charges).max() * zeta**3
        return float(np.clip(rounding, _MATRIX_TOL, 4 * SPEED_OF_LIGHT**2 * _MATRIX_TOL))

    @cached_property
    def pvp(self) -> Array:
        """W = p·Vp."""
        pvp = self.operator("int1e_pnucp", tol=self.pvp_tol)
        return pvp + change_of_pvp(self.molecule, self.layout) if self.has_finite_nuclei else pvp

    @cached_property
    def decoupling(self) -> Decoupling:
        """That of spin-free X2C."""
        overlap = self.matrices.overlap
        if (least := np.linalg.eigvalsh(overlap)[0]) <= DEPENDENT:
            raise NotOffered(
                f"X2C is not offered in a linearly dependent basis, and an eigenvalue of the overlap "
                f"is {least:.0e}; take a set with fewer diffuse shells"
            )
        return Decoupling(overlap, self.matrices.kinetic, self.attraction, self.pvp)

    @cached_property
    def centers(self) -> Array:
        """The centre of each basis function."""
        atoms = np.repeat(self.layout.atoms, np.diff(self.layout.offsets))
        return self.molecule.coordinates[atoms]

    @cached_property
    def rounding(self) -> float:
        """A bound on what it does to a Fock matrix over orthonormal orbitals.

        Each function brings the rounding of its own attraction, times the square of its coefficients.
        For AuH this is ten times the least orbital gradient that the SCF reaches.
        """
        norms, vectors = np.linalg.eigh(self.matrices.overlap)
        squares = (vectors**2 / np.maximum(norms, DEPENDENT)).sum(axis=1)
        return float(EPSILON * squares @ np.abs(self.matrices.attraction.diagonal()))
