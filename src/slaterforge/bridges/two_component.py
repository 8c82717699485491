"""Hartree-Fock and Kohn-Sham with spin-orbit coupling, in PySCF's generalised mean fields.

The spin-free SCF runs first, on the same integrals. It settles the state, and its spin is then turned
to the axis that the coupling favours, so that no result depends on how the molecule lies.
"""

import warnings
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np
from scipy.linalg import block_diag

from ..core.arguments import Array
from ..core.errors import AccuracyWarning, NotOffered
from ..core.method import spin_orbit_refusal
from ..numeric.x2c import Matrix
from ..terms.relativity import SpinFreeX2C
from ..terms.spin_orbit import (
    TwoComponentX2C,
    kramers_average,
    over_spinors,
    pauli_components,
    screened_core,
)
from ..terms.term import EnergyTerm, by_spin
from .convergence import Diis, Stability
from .projection import keep_guess, pending_guess
from .spinor_descent import minimise

_LEAST_GAP = 0.01  # hartree, about a valence coupling, below which second order means nothing
_LOWER = 1e-4  # hartree, by which another spin must win, as in the check of a default spin
_MATRICES = (
    700  # real ones of the basis's size: complex spinors take 8 each, and Dirac's equation 32
)
_PAIRED = 1e-3  # of a density's largest element: what may lie outside Kramers pairs


def easy_axis(spin_free: Any) -> Array:
    """The direction of the spin with the least energy in second order (Pederson and Khanna)."""
    coupling = pauli_components(screened_core(spin_free.mol))[1:].imag
    spins = list(zip(spin_free.mo_coeff, spin_free.mo_energy, spin_free.mo_occ > 0))
    tensor = np.zeros((3, 3))
    for first, (orbitals, levels, filled) in enumerate(spins):
        for second, (others, other_levels, taken) in enumerate(spins):
            elements = orbitals[:, filled].T @ coupling @ others[:, ~taken]
            gaps = np.maximum(other_levels[~taken] - levels[filled, None], _LEAST_GAP)
            # The coupling along the axis keeps the spin, and all the rest of it flips the spin.
            sign = -1 if first == second else 1
            tensor += sign * np.einsum("xia,yia->xy", elements, elements / gaps)
    return np.asarray(np.linalg.eigh(tensor)[1][:, 0])


def _spinor_density(spin_free: Any) -> Matrix:
    alpha, beta = by_spin(spin_free.make_rdm1())
    axis = easy_axis(spin_free) if spin_free.istype("UHF") else np.zeros(3)
    return over_spinors([alpha + beta, *np.multiply.outer(axis, alpha - beta)]) / 2


def _refusing(what: str) -> Callable[..., NoReturn]:
    def refuse(*unused: Any, **options: Any) -> NoReturn:
        raise spin_orbit_refusal(what)

    return refuse


class TwoComponent:
    """Goes before a Slater mean field that is a GHF or a GKS. If restricted, it keeps Kramers pairs."""

    mol: Any
    spin_free: Callable[[], Any]

    def _generalised(self) -> Any:
        return super()

    # The energy

    @property
    def terms(self) -> list[EnergyTerm]:
        core = TwoComponentX2C(self._generalised().make_rdm1)
        return [core if isinstance(x, SpinFreeX2C) else x for x in self._generalised().terms]

    def get_hcore(self, mol: Any = None) -> Matrix:
        if getattr(self, "mm_mol", None):
            raise NotOffered(
                "qmmm is not offered with spin-orbit coupling; use dummy atoms with charges"
            )
        mol = mol or self.mol
        spin_free = mol.core.matrix(mol)
        added = self._generalised().get_hcore(mol) - block_diag(spin_free, spin_free)
        return np.asarray(screened_core(mol) + added)

    def get_veff(self, mol: Any = None, dm: Any = None, *unused: Any, **options: Any) -> Any:
        mf = self._generalised()
        density = np.asarray(mf.make_rdm1() if dm is None else dm, complex)
        return mf.get_veff(mol, kramers_average(density) if self.mol.method.restricted else density)

    # What a report needs

    def spin_vector(self, density: Matrix | None = None) -> Array:
        """2⟨S⟩, whose length takes the place of N(alpha) - N(beta)."""
        density = self._generalised().make_rdm1() if density is None else density
        spin = pauli_components(density)[1:].real
        return np.asarray(2 * np.tensordot(spin, self.mol.hamiltonian.matrices.overlap, 2))

    def spin_densities(self, density: Matrix | None = None) -> Array:
        """The real densities of the two spins, along the axis that has the most magnetisation."""
        density = self._generalised().make_rdm1() if density is None else density
        components = pauli_components(np.asarray(density)).real
        spin = components[1:] @ self.mol.hamiltonian.matrices.overlap
        axis = np.linalg.eigh(np.einsum("kab,lba->kl", spin, spin))[1][:, -1]
        sign = -1 if axis @ self.spin_vector(density) < 0 else 1
        along = sign * np.tensordot(axis, components[1:], 1)
        return np.array([components[0] + along, components[0] - along])

    def dip_moment(
        self, mol: Any = None, dm: Any = None, unit: str = "Debye", *more: Any, **options: Any
    ) -> Any:
        """With the spin-free change of picture."""
        density = self.spin_densities(dm).sum(axis=0)
        return self.spin_free().dip_moment(mol, density, unit, *more, **options)

    # The SCF

    def require_memory(self, more: float = 0, method: str = "SCF") -> None:
        self._generalised().require_memory(more + 8 * _MATRICES * self.mol.nao**2, method)

    def scf(self, dm0: Any = None, **options: Any) -> Any:
        mf: Any = self
        if dm0 is not None or mf.mo_coeff is not None:
            return self._generalised().scf(dm0, **options)
        self.require_memory()
        start = self.spin_free()
        keep_guess(start, pending_guess(self))
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
            start.scf()
        self._generalised().scf(_spinor_density(start), **options)
        if start.converged and mf.converged:
            self._check_spin(start)
        return mf.e_tot

    def find_minimum(self, diis: Diis, density: Any, may_fall_back: bool) -> Stability:
        mf: Any = self
        is_paired = self.mol.method.restricted
        if not may_fall_back or "get_occ" in vars(mf) or "smearing_method" in vars(mf):
            diis(density)  # the user has chosen the solver, or the state
            return Stability()
        if is_paired:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
                diis(density)
            if mf.converged and not mf.check_stability:
                return Stability()
            reason = "you asked" if mf.converged else "DIIS had failed"
        else:
            fock = mf.get_fock(dm=mf.make_rdm1() if density is None else density)
            mf.mo_energy, mf.mo_coeff = mf.eig(fock, mf.get_ovlp())
            mf.set(mo_occ=mf.get_occ(), cycles=0)
            reason = "its spins are free to turn"
        minimise(mf)
        if is_paired:
            density = mf.make_rdm1()
            unpaired = np.abs(density - kramers_average(density)).max()
            mf.converged &= bool(unpaired < _PAIRED * np.abs(density).max())
        return Stability(reason, 0, True) if mf.converged else Stability()

    def _check_spin(self, start: Any) -> None:
        """Nothing conserves the spin, so an excited one can fall however weak the coupling is."""
        mf: Any = self
        density = mf.make_rdm1()
        coupling = np.vdot(density, self.get_hcore() - self._generalised().get_hcore()).real
        spin = np.linalg.norm(self.spin_vector())
        if abs(spin - abs(self.mol.spin)) > 1 and mf.e_tot - coupling < start.e_tot - _LOWER:
            mf.converged = False
            raise NotOffered(
                f"spin {self.mol.spin} is an excited state of {self.mol.molecule.formula}, which "
                f"spin-orbit coupling lets fall to spin {spin:.1f}; give the ground state's spin"
            )

    # PySCF's other methods would drop the coupling, or have not been checked with it.

    def refuse_nonlinear_terms(self, what: str) -> NoReturn:
        raise spin_orbit_refusal(what)

    def x2c1e(self) -> Any:
        return self

    x2c = x2c1e
    with_x2c = None
    sfx2c1e = to_rhf = to_uhf = to_rks = to_uks = _refusing("a change to real orbitals")
    to_hf = to_ks = _refusing("a change between Hartree-Fock and Kohn-Sham")
    newton = stability = gen_response = _refusing("the response of the orbitals")
    analyze = _refusing("an analysis of the orbitals")
    TDA = TDHF = TDDFT = _refusing("an excitation")
