"""The terms of a PySCF mean field's energy, and the way into its SCF for those that a user adds."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from pyscf import lib

from ..core.arguments import Array
from ..terms.core import Core, NuclearRepulsion, PointCharges, ScalarRelativity, UsersChange
from ..terms.dispersion import Dispersion
from ..terms.exchange_correlation import ExchangeCorrelation, NonlocalCorrelation
from ..terms.functionals import exchange_of
from ..terms.pyscf_private import integrator, kind_of_functional
from ..terms.repulsion import Repulsion
from ..terms.term import EnergyTerm, OneElectronTerm, Perturbation, by_spin, require_of
from .pyscf_private import has_own_integrals
from .with_df import Factors

# Methods whose replacement changes the energy, and whether the response is still known then.
_REPLACEABLE = {
    "get_hcore": True,
    "get_ovlp": True,
    "energy_nuc": True,
    "energy_elec": True,
    "get_jk": True,
    "get_veff": False,
}


def _users_changes(mf: Any) -> Iterator[UsersChange]:
    for name, keeps_response in _REPLACEABLE.items():
        if vars(mf).get(name) is not None:
            yield UsersChange(f"a replaced mf.{name}", keeps_response)
    if has_own_integrals(mf):
        yield UsersChange("a replaced mf._eri", True)
    if not isinstance(getattr(mf, "with_df", None), Factors | None):
        yield UsersChange("a replaced mf.with_df", True)
    if mf.mol.omega:
        yield UsersChange("mol.omega set", True)


def _users_jk(mf: Any, densities: Array, with_j: bool, with_k: bool, omega: float = 0.0) -> Any:
    return mf.get_jk(mf.mol, densities, 0, with_j, with_k, omega or None)


def terms_of(mf: Any) -> list[EnergyTerm]:
    changes = list(_users_changes(mf))
    repulsion = Repulsion(mf.coulomb, exchange_of(mf), partial(_users_jk, mf) if changes else None)
    terms: list[EnergyTerm] = [NuclearRepulsion(), Core(), repulsion, *changes]
    if getattr(mf, "with_x2c", None):
        terms.append(ScalarRelativity(mf.with_x2c))
    if getattr(mf, "mm_mol", None):
        terms.append(PointCharges(mf.mm_mol))
    if mf.istype("KohnShamDFT") and mf.do_nlc():
        terms.append(NonlocalCorrelation(mf))
    if mf.istype("KohnShamDFT") and kind_of_functional(integrator(mf), mf.xc) != "HF":
        terms.append(ExchangeCorrelation(mf))
    if mf.do_disp():
        terms.append(Dispersion(mf))
    return [*terms, *mf.mol.method.terms]


class AddedTerms:
    """For a mean field. Linear terms join the core Hamiltonian, where every method finds them."""

    mol: Any

    def _after(self) -> Any:
        return super()

    def _linear_terms(self) -> list[OneElectronTerm]:
        return [term for term in self.mol.method.terms if isinstance(term, OneElectronTerm)]

    def nonlinear_terms(self) -> list[EnergyTerm]:
        return [term for term in self.mol.method.terms if not isinstance(term, OneElectronTerm)]

    def get_hcore(self, mol: Any = None) -> Any:
        matrices = (term.matrix(mol or self.mol) for term in self._linear_terms())
        return sum(matrices, self._after().get_hcore(mol))

    def energy_nuc(self) -> Any:
        constants = (term.constant(self.mol) for term in self._linear_terms())
        return sum(constants, self._after().energy_nuc())

    def get_veff(self, mol: Any = None, dm: Any = None, *more: Any, **options: Any) -> Any:
        plain = self._after().get_veff(mol, dm, *more, **options)
        if not (terms := self.nonlinear_terms()):
            return plain
        densities = by_spin(self._after().make_rdm1() if dm is None else dm)
        added = np.zeros(densities.shape)
        for term in terms:
            added += term.fock(self.mol, densities)
        energy = sum(term.energy(self.mol, densities) for term in terms)
        whole = plain + (added if plain.ndim == 3 else added[0])
        return lib.tag_array(whole, **getattr(plain, "__dict__", {}), plain=plain, added=energy)

    def energy_elec(self, dm: Any = None, h1e: Any = None, vhf: Any = None) -> Any:
        if not self.nonlinear_terms():
            return self._after().energy_elec(dm, h1e, vhf)
        if not hasattr(vhf, "plain"):
            vhf = self.get_veff(self.mol, dm)
        total, two_electron = self._after().energy_elec(dm, h1e, vhf.plain)
        return total + vhf.added, two_electron + vhf.added

    def gen_response(self, *arguments: Any, **options: Any) -> Any:
        """PySCF's second-order solver and its excited states take this."""
        plain = self._after().gen_response(*arguments, **options)
        if not (terms := self.nonlinear_terms()):
            return plain
        require_of(terms, "response", "the response of the orbitals")
        densities = by_spin(self._after().make_rdm1(*arguments[:2]))
        perturbation = Perturbation(options.get("hermi") == 2, options.get("singlet") is False)
        kernels = [term.response(self.mol, densities, perturbation) for term in terms]
        spins = 2 if self._after().istype("UHF") or self._after().istype("ROHF") else 1

        def whole(changes: Array) -> Any:
            each_spin = np.reshape(changes, (spins, -1, *densities.shape[1:])) * spins / 2
            added = (kernel(each_spin).reshape(np.shape(changes)) for kernel in kernels if kernel)
            return sum(added, plain(changes))

        return whole
