"""The terms of a PySCF mean field's energy, and the way into its SCF for those that a user adds."""

from collections.abc import Iterator
from copy import copy
from functools import partial
from typing import Any

import numpy as np
from pyscf import lib, scf
from scipy.linalg import block_diag

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..terms.core import NuclearRepulsion, PointCharges, UsersChange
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
    terms: list[EnergyTerm] = [NuclearRepulsion(), mf.mol.core, repulsion, *changes]
    if getattr(mf, "mm_mol", None):
        terms.append(PointCharges(mf.mm_mol))
    if mf.istype("KohnShamDFT") and mf.do_nlc():
        terms.append(NonlocalCorrelation(mf))
    if mf.istype("KohnShamDFT") and kind_of_functional(integrator(mf), mf.xc) != "HF":
        terms.append(ExchangeCorrelation(mf))
    if mf.do_disp():
        terms.append(Dispersion(mf))
    return [*terms, *mf.mol.added_terms]


class AddedTerms:
    """For a mean field. Linear terms join the core Hamiltonian, where every method finds them."""

    mol: Any

    def _after(self) -> Any:
        return super()

    def _linear_terms(self) -> list[OneElectronTerm]:
        return [term for term in self.mol.method.terms if isinstance(term, OneElectronTerm)]

    def nonlinear_terms(self) -> list[EnergyTerm]:
        return [term for term in self.mol.added_terms if not isinstance(term, OneElectronTerm)]

    def _in_solvent(self, settings: Any) -> Any:
        mf = self._after().copy()
        settings.mol = None  # it only holds the settings, and a pickle need not
        mf.mol = self.mol.with_method(solvent=settings)
        return mf.set(converged=False, scf_summary={})

    def PCM(self, solvent_obj: Any = None) -> Any:
        """A copy in a solvent, whose `with_solvent` takes PySCF's settings."""
        from pyscf.solvent import pcm

        is_given = isinstance(solvent_obj, pcm.PCM)
        return self._in_solvent(copy(solvent_obj) if is_given else pcm.PCM(self.mol, solvent_obj))

    def SMD(self, solvent_obj: Any = None) -> Any:
        from pyscf.solvent import smd

        if isinstance(solvent_obj, smd.SMD):
            return self._in_solvent(copy(solvent_obj))
        return self._in_solvent(smd.SMD(self.mol, solvent_obj or "water"))

    @property
    def with_solvent(self) -> Any:
        if wrapped := vars(self).get("with_solvent"):  # as PySCF's own functions leave it
            raise NotOffered(
                f"the wrapper of {type(wrapped).__module__} is not offered in a Slater basis; "
                "use mf.PCM(), mf.SMD() or solvent="
            )
        if isinstance(settings := self.mol.method.solvent, str | int | float | None):
            raise AttributeError("with_solvent")
        return settings

    def get_hcore(self, mol: Any = None) -> Any:
        mol = mol or self.mol
        matrix = sum((term.matrix(mol) for term in self._linear_terms()), mol.core.matrix(mol))
        return block_diag(matrix, matrix) if self._after().istype("GHF") else matrix

    def energy_nuc(self) -> Any:
        constants = (term.constant(self.mol) for term in self._linear_terms())
        return sum(constants, self._after().energy_nuc())

    def spin_densities(self, density: Any = None) -> Array:
        """As the terms take them."""
        return by_spin(self._after().make_rdm1() if density is None else density)

    def get_veff(self, mol: Any = None, dm: Any = None, *more: Any, **options: Any) -> Any:
        plain = self._after().get_veff(mol, dm, *more, **options)
        if not (terms := self.nonlinear_terms()):
            return plain
        densities = self.spin_densities(dm)
        added = np.zeros(densities.shape)
        for term in terms:
            added += term.fock(self.mol, densities)
        energy = sum(term.energy(self.mol, densities) for term in terms)
        if self._after().istype("GHF"):
            whole = plain + block_diag(*added)
        else:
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
        # For a restricted open shell the solver gives orbitals for each spin.
        has_spins = len(arguments) > 1 and np.ndim(arguments[1]) == 2
        make_density = scf.uhf.make_rdm1 if has_spins else self._after().make_rdm1
        densities = by_spin(make_density(*arguments[:2]))
        # Only the second-order solver gives orbitals, and it alone wants the static response.
        perturbation = Perturbation(
            is_imaginary=options.get("hermi") == 2,
            is_triplet=options.get("singlet") is False,
            is_fast=not arguments,
        )
        kernels = [term.response(self.mol, densities, perturbation) for term in terms]
        spins = 2 if self._after().istype("UHF") or self._after().istype("ROHF") else 1

        def whole(changes: Array) -> Any:
            each_spin = np.reshape(changes, (spins, -1, *densities.shape[1:])) * spins / 2
            added = (kernel(each_spin).reshape(np.shape(changes)) for kernel in kernels if kernel)
            return sum(added, plain(changes))

        return whole
