"""Analytic nuclear gradients of Hartree-Fock and Kohn-Sham energies."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from pyscf.grad import rhf

from ..core.arguments import Array, warn_inaccurate
from ..core.errors import NotOffered
from ..coulomb.fitted_gradient import fitted_gradient
from ..coulomb.repulsion_gradient import repulsion_gradient
from ..fitting.slopes import terms_of
from ..molecular.derivatives import one_electron_gradient
from ..terms.dispersion import dispersion_gradient
from ..terms.functional_gradient import functional_gradient
from ..terms.functionals import exchange_of
from .pyscf_private import has_own_integrals, with_attributes
from .with_df import Factors

# Methods whose replacement changes the energy in a way that this gradient knows nothing of.
_ENERGY = ("get_hcore", "get_ovlp", "get_veff", "get_jk", "energy_nuc", "energy_elec")


def check_plain_hamiltonian(mf: Any, what: str) -> None:
    """Refuse one with terms that a derivative of ours would know nothing of."""
    for name, term in (
        ("with_x2c", "X2C"),
        ("mm_mol", "qmmm charges; use dummy atoms with charges"),
    ):
        if getattr(mf, name, None):
            raise NotOffered(f"{what} is not offered with {term}")
    if mf.mol.omega:
        raise NotOffered(f"{what} is not offered once mol.omega has been set")
    for name in _ENERGY:
        if vars(mf).get(name) is not None:
            raise NotOffered(f"{what} is not offered once mf.{name} has been replaced")
    if has_own_integrals(mf):
        raise NotOffered(f"{what} is not offered once mf._eri has been replaced")


def check_gradient(mf: Any) -> None:
    """Refuse a mean field whose gradient would be incomplete."""
    if mf.istype("GHF"):
        raise NotOffered("the gradient of a generalised mean field is not offered")
    if mf.istype("KohnShamDFT") and mf.do_nlc():
        raise NotOffered(f"the gradient of the nonlocal (VV10) part of {mf.xc} is not offered")
    check_plain_hamiltonian(mf, "the gradient")


def _repulsion_gradient(mf: Any, orbitals: Sequence[Array]) -> Array:
    """`orbitals` has those of each spin, times the root of their occupations."""
    own, exchange, factors = mf.mol.hamiltonian, exchange_of(mf), getattr(mf, "with_df", None)
    if isinstance(factors, Factors) and factors.is_fitted:
        distinct = orbitals[:1] if np.array_equal(orbitals[0], orbitals[1]) else orbitals
        fit = own.fit(factors.for_scf().tol)
        return fitted_gradient(fit, distinct, terms_of(*exchange), mf.mol.natm)
    return repulsion_gradient(
        own.molecule,
        own.settings.basis,
        [c @ c.T for c in orbitals],
        exchange=exchange.everywhere,
        separated_exchange=exchange.long_range,
        omega=exchange.omega,
        tol=own.settings.tol,
        earlier=own.settings.earlier,
        **own.settings.workers,
    )


@with_attributes("grid_response")
class Gradients(rhf.GradientsBase):
    """dE/dR in hartree/bohr, with the grid's response. The force is its negative."""

    grid_response = True

    def __init__(self, mf: Any) -> None:
        check_gradient(mf)
        super().__init__(mf)

    def grad_elec(
        self, mo_energy: Any = None, mo_coeff: Any = None, mo_occ: Any = None, atmlst: Any = None
    ) -> Array:
        mf = self.base
        check_gradient(mf)
        own = mf.mol.hamiltonian
        orbitals = np.asarray(mf.mo_coeff if mo_coeff is None else mo_coeff)
        occupations = np.asarray(mf.mo_occ if mo_occ is None else mo_occ)
        self._check_orbitals(orbitals)

        density = mf.make_rdm1(orbitals, occupations)
        focks = np.asarray(mf.get_hcore() + mf.get_veff(mf.mol, density))
        if mf.istype("ROHF"):
            occupations = np.array([occupations > 0, occupations == 2], float)
        elif not mf.istype("UHF"):
            occupations = np.array([occupations / 2] * 2)
        size, spins, filled, weighted = mf.mol.nao, [], [], np.zeros((mf.mol.nao,) * 2)
        for c, n, fock in zip(
            np.broadcast_to(orbitals, (2, *orbitals.shape[-2:])),
            occupations,
            np.broadcast_to(focks, (2, size, size)),
        ):
            spins.append(_symmetric(c * n @ c.T))
            filled.append(c[:, n > 0] * np.sqrt(n[n > 0]))
            # The multipliers that keep the orbitals orthonormal. For ROHF they are not diagonal.
            weighted += _symmetric(c * n @ (c.T @ fock @ c) @ c.T)

        molecule, settings = own.molecule, own.settings
        gradient: Array = one_electron_gradient(
            molecule, settings.basis, sum(spins), weighted, **settings.workers
        )
        gradient += _repulsion_gradient(mf, filled)
        if mf.istype("KohnShamDFT"):
            gradient += functional_gradient(mf, spins)
        return gradient if atmlst is None else gradient[list(atmlst)]

    def _check_orbitals(self, orbitals: Array) -> None:
        mf = self.base
        if np.iscomplexobj(orbitals):
            raise NotOffered("the gradient with complex orbitals is not offered")
        first = orbitals.reshape(-1, *orbitals.shape[-2:])[0]
        if np.abs(first.T @ mf.get_ovlp() @ first - np.eye(first.shape[1])).max() > 1e-5:
            raise ValueError("the orbitals are those of another geometry: run mf.kernel() again")
        if not mf.converged:
            warn_inaccurate("the gradient is that of an SCF that has not converged")
        if first.shape[1] < first.shape[0]:
            warn_inaccurate("the gradient ignores that the dependent combinations, left out, move")

    def grad_nuc(self, mol: Any = None, atmlst: Any = None) -> Array:
        """PySCF's divides by zero where a ghost sits on a nucleus."""
        mol = mol or self.base.mol
        apart = mol.atom_coords()[:, None] - mol.atom_coords()
        cubes = np.linalg.norm(apart, axis=2) ** 3
        strengths = np.outer(mol.atom_charges(), mol.atom_charges()) / np.where(
            cubes, cubes, np.inf
        )
        gradient: Array = -np.einsum("ij,ijx->ix", strengths, apart)
        return gradient if atmlst is None else gradient[list(atmlst)]

    def get_dispersion(self) -> Any:
        return dispersion_gradient(self.base)


def _symmetric(matrix: Array) -> Array:
    return (matrix + matrix.T) / 2
