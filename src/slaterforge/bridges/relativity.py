"""PySCF's ways to ask a mean field for X2C, and the dipole that it then has."""

from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np
from pyscf.data.nist import AU2DEBYE

from ..basis.choice import basis_for
from ..basis.relativistic_cores import check_relativity
from ..core.errors import NotOffered
from ..terms.hamiltonian import Settings
from ..terms.relativity import picture_change_of_position
from ..terms.term import by_spin
from .mole import SlaterMole


class Relativity:
    """Goes before one of PySCF's mean fields."""

    mol: Any

    def _plain(self) -> Any:
        return super()

    def sfx2c1e(self) -> Any:
        """A copy with spin-free X2C, as if `mean_field` had been given `x2c=True`."""
        mf = self._plain().copy().set(converged=False, scf_summary={})
        hamiltonian = self.mol.hamiltonian
        basis = basis_for(hamiltonian.molecule, hamiltonian.basis, x2c=True)
        check_relativity(hamiltonian.molecule, basis, x2c=True)
        if basis == hamiltonian.basis:
            return mf.set(mol=self.mol.with_method(x2c=True))

        # The set has gained its relativistic core, so no orbital or integral carries over.
        for name in ("grids", "nlcgrids", "with_df"):
            if vars(mf).get(name) is not None:
                setattr(mf, name, copy(getattr(mf, name)))
        settings = Settings(basis, replace(self.mol.method, x2c=True), hamiltonian.workers)
        mol = SlaterMole.of(self.mol.molecule, settings)
        mol.verbose = self.mol.verbose
        return mf.reset(mol).set(mo_coeff=None, mo_energy=None, mo_occ=None)

    def x2c1e(self) -> Any:
        if self._plain().istype("GHF"):
            raise NotOffered('for spin-orbit coupling, give mean_field x2c="spin-orbit"')
        return self.sfx2c1e()

    x2c = x2c1e

    @property
    def with_x2c(self) -> Any:
        """PySCF's own helper on our integrals, for its `picture_change`. It changes nothing here."""
        from pyscf.x2c.sfx2c1e import SpinFreeX2CHelper

        if "with_x2c" in vars(self):  # as PySCF's own functions leave it
            raise NotOffered(
                "the wrapper of pyscf.x2c is not offered in a Slater basis; use mf.x2c()"
            )
        if not self.mol.method.x2c:
            raise AttributeError("with_x2c")
        return SpinFreeX2CHelper(self.mol).set(xuncontract=False)

    @with_x2c.setter
    def with_x2c(self, helper: Any) -> None:
        raise NotOffered("mf.with_x2c cannot be replaced; give mean_field x2c=True or False")

    def dip_moment(
        self,
        mol: Any = None,
        dm: Any = None,
        unit: str = "Debye",
        *arguments: Any,
        picture_change: bool = True,
        **options: Any,
    ) -> Any:
        dipole = self._plain().dip_moment(mol, dm, unit, *arguments, **options)
        mol = mol or self.mol
        if not (picture_change and mol.core.changes_picture):
            return dipole
        density = by_spin(self._plain().make_rdm1() if dm is None else dm).sum(axis=0)
        scale = AU2DEBYE if unit.upper() == "DEBYE" else 1
        return dipole - scale * picture_change_of_position(mol, np.asarray(density))
