"""Analytic nuclear gradients of Hartree-Fock and Kohn-Sham energies, as a sum over their terms."""

from typing import Any

import numpy as np
from pyscf.grad import rhf

from ..core.arguments import Array, warn_inaccurate
from ..core.errors import NotConverged, NotOffered
from ..machine import blas
from ..terms.core import NuclearRepulsion, core_gradient
from ..terms.dispersion import dispersion_gradient
from ..terms.pyscf_private import with_attributes
from ..terms.term import GeometricTerm, require_of
from .two_level import final_fock


def check_gradient(mf: Any) -> None:
    """Refuse a mean field whose gradient would be incomplete."""
    mf.mol.method.refuse_spin_orbit("the gradient")
    if mf.istype("GHF"):
        raise NotOffered("the gradient of a generalised mean field is not offered")
    require_of(mf.terms, "gradient", "the gradient")


def _symmetric(matrices: Array) -> Array:
    return (matrices + matrices.swapaxes(-1, -2)) / 2


@with_attributes("grid_response")
class Gradients(rhf.GradientsBase):
    """dE/dR in hartree/bohr, with the grid's response. The force is its negative."""

    grid_response = True

    def __init__(self, mf: Any) -> None:
        check_gradient(mf)
        super().__init__(mf)

    def kernel(self, *arguments: Any, **options: Any) -> Any:
        with blas.at_most(self.base.mol.method.threads):
            return super().kernel(*arguments, **options)

    def grad_elec(
        self, mo_energy: Any = None, mo_coeff: Any = None, mo_occ: Any = None, atmlst: Any = None
    ) -> Array:
        """All but the nuclear repulsion and the dispersion, which PySCF adds."""
        mf, mol = self.base, self.base.mol
        check_gradient(mf)
        orbitals = np.asarray(mf.mo_coeff if mo_coeff is None else mo_coeff)
        occupations = np.asarray(mf.mo_occ if mo_occ is None else mo_occ)
        self._check_orbitals(orbitals)
        if mf.istype("ROHF"):
            occupations = np.array([occupations > 0, occupations == 2], float)
        elif not mf.istype("UHF"):
            occupations = np.array([occupations / 2] * 2)
        transposed = orbitals.swapaxes(-1, -2)
        filled = orbitals * occupations[:, None]
        densities = _symmetric(filled @ transposed)

        terms = [term for term in mf.terms if not isinstance(term, GeometricTerm)]
        gradient: Array = np.sum([term.gradient(mol, densities) for term in terms], axis=0)
        if (focks := final_fock(mf, densities)) is None:
            focks = sum((term.fock(mol, densities) for term in terms), np.zeros_like(densities))
        # Pulay's term, from the multipliers that keep the orbitals orthonormal. For ROHF they are
        # not diagonal.
        weighted = _symmetric(filled @ (transposed @ focks @ orbitals) @ transposed).sum(axis=0)
        gradient += core_gradient(mol, np.zeros_like(weighted), weighted)
        return gradient if atmlst is None else gradient[list(atmlst)]

    def _check_orbitals(self, orbitals: Array) -> None:
        mf = self.base
        if np.iscomplexobj(orbitals):
            raise NotOffered("the gradient with complex orbitals is not offered")
        first = orbitals.reshape(-1, *orbitals.shape[-2:])[0]
        if np.abs(first.T @ mf.get_ovlp() @ first - np.eye(first.shape[1])).max() > 1e-5:
            raise ValueError("the orbitals are those of another geometry: run mf.kernel() again")
        if not mf.converged:
            raise NotConverged("a gradient needs an SCF that has converged, and this one has not")
        if first.shape[1] < first.shape[0]:
            warn_inaccurate("the gradient ignores that the dependent combinations, left out, move")

    def grad_nuc(self, mol: Any = None, atmlst: Any = None) -> Array:
        """PySCF's divides by zero where a ghost sits on a nucleus."""
        gradient = NuclearRepulsion().gradient(mol or self.base.mol, np.zeros(0))
        return gradient if atmlst is None else gradient[list(atmlst)]

    def get_dispersion(self) -> Any:
        return dispersion_gradient(self.base)
