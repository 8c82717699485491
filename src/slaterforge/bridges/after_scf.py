"""What starts from a mean field that has run: conversions, analyses and correlated methods.

PySCF's modules for these are imported when they are used, so that an SCF alone starts sooner.
"""

from typing import Any, cast

import numpy as np
from pyscf import lib

from ..core.errors import NotOffered
from ..machine.memory import free_memory
from .pyscf_private import give_integrals, packed_integrals
from .with_df import Factors

# A mean field is often asked whether it has these, and no module of PySCF adds them to its class.
_OPTIONAL = frozenset(
    [
        "_scf",
        "ci",
        "gcp",
        "grids",
        "mm_mol",
        "ncas",
        "nelec",
        "nlcgrids",
        "with_df",
        "with_solvent",
        "with_x2c",
    ]
)


class _SmallTriples:
    """PySCF's fast (T) fails if one spin has no empty or no occupied orbital. Such cases are small."""

    def ccsd_t(self: Any, t1: Any = None, t2: Any = None, eris: Any = None) -> Any:
        from pyscf.cc import uccsd_t_slow

        return uccsd_t_slow.kernel(self, eris or self.ao2mo(), t1, t2)


class AfterTheSCF:
    """Goes before one of PySCF's mean fields."""

    mol: Any
    nonlinear_terms: Any

    def _theirs(self) -> Any:
        return super()

    def __getattr__(self, name: str) -> Any:
        """For any attribute that it lacks, PySCF's would import all of PySCF, and look again."""
        if name in _OPTIONAL:
            return object.__getattribute__(self, name)
        return self._theirs().__getattr__(name)

    def view(self, kind: type) -> Any:
        """ROMP2 views it as a plain UHF, which must keep the integrals."""
        other = self._theirs().view(kind)
        if not issubclass(kind, AfterTheSCF) and not getattr(self, "with_df", None):
            give_integrals(other, packed_integrals(self))
        return other

    def to_uhf(self) -> Any:
        """From ROHF the orbitals become semicanonical, as (T) divides by their energies."""
        from pyscf.mp.romp2 import semi_canonicalize

        mf = cast(Any, self)
        other = self._theirs().to_uhf()
        if mf.istype("ROHF") and mf.mo_coeff is not None:
            orbitals, other.mo_energy, occupations, _ = semi_canonicalize(mf)
            other.mo_coeff, other.mo_occ = np.asarray(orbitals), -np.sort(-occupations)
        return other

    def analyze(self, verbose: Any = None, with_meta_lowdin: bool = False, **options: Any) -> Any:
        """With Mulliken's charges, as the meta-Löwdin ones need a Gaussian basis."""
        return self._theirs().analyze(verbose, with_meta_lowdin, **options)

    def mulliken_meta(self, *arguments: Any, **options: Any) -> Any:
        raise NotOffered("meta-Löwdin populations need a Gaussian basis; use mulliken_pop")

    def MP2(self, *arguments: Any, **options: Any) -> Any:
        from pyscf import mp

        self.mol.method.refuse_spin_orbit("MP2")
        self.mol.method.refuse_device("MP2")
        solver = mp.MP2(self, *arguments, **options)
        if isinstance(getattr(solver, "with_df", None), Factors):
            solver.with_df = solver.with_df.copy().set(is_streamed=True)
        # From factors it ignores `incore_anyway`, and would give up.
        room = lib.current_memory()[0] + free_memory() / 2e6
        return solver.set(max_memory=max(solver.max_memory, room))

    def CISD(self, *arguments: Any, **options: Any) -> Any:
        from pyscf import ci

        self.mol.method.refuse_spin_orbit("CISD")
        self.mol.method.refuse_device("CISD")
        return ci.CISD(self, *arguments, **options)

    def CCSD(self, *arguments: Any, **options: Any) -> Any:
        from pyscf import cc

        self.mol.method.refuse_spin_orbit("CCSD")
        self.mol.method.refuse_device("CCSD")
        solver = cc.CCSD(self, *arguments, **options)
        if isinstance(solver, cc.uccsd.UCCSD) and 0 in (
            *solver.nocc,
            *np.subtract(solver.nmo, solver.nocc),
        ):
            solver = lib.set_class(solver, (_SmallTriples, type(solver)))
        return solver.set(conv_tol=1e-10, conv_tol_normt=1e-7, max_cycle=200)

    def CASCI(self, *arguments: Any, **options: Any) -> Any:
        import pyscf.mcscf  # noqa: F401  It gives PySCF's mean fields this method.

        self.refuse_nonlinear_terms("CASCI")
        return self._theirs().CASCI(*arguments, **options)

    def CASSCF(self, *arguments: Any, **options: Any) -> Any:
        import pyscf.mcscf  # noqa: F401  It gives PySCF's mean fields this method.

        self.refuse_nonlinear_terms("CASSCF")
        return self._theirs().CASSCF(*arguments, **options)

    def refuse_nonlinear_terms(self, what: str) -> None:
        """An active space builds its own Fock matrices, from the core Hamiltonian, J and K alone."""
        self.mol.method.refuse_device(what)
        if terms := self.nonlinear_terms():
            raise NotOffered(
                f"{what} is not offered with {terms[0].name}, which is no OneElectronTerm"
            )

    def nuc_grad_method(self) -> Any:
        from .gradients import Gradients

        return Gradients(self)

    Gradients = nuc_grad_method

    def Hessian(self) -> Any:
        raise NotOffered("the analytic Hessian is not offered in a Slater basis")
