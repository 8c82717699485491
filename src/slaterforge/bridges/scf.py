"""PySCF's mean fields, with what they would do through Gaussians replaced or refused."""

from functools import partial
from typing import Any, cast

import numpy as np
from pyscf import cc, ci, dft, lib, mp, scf
from pyscf.cc import uccsd_t_slow
from pyscf.mp.romp2 import semi_canonicalize
from scipy.linalg import block_diag

from ..core.arguments import Array, warn, warn_inaccurate
from ..core.errors import NotOffered
from ..core.range_separation import range_parameter
from ..machine.memory import free_memory
from ..terms.dispersion import dispersion_energy
from ..terms.functionals import check_functional_can_run, exchange_of
from ..terms.grids import FAST_LEVEL, LEVEL, Grids
from ..terms.hamiltonian import CHOLESKY_TOL, DEPENDENT
from ..terms.integrator import Integrator
from ..terms.pyscf_private import integrator
from . import guess
from .convergence import Stability, solve, warn_of_a_higher_spin
from .gradients import Gradients
from .mole import SlaterMole
from .pyscf_private import (
    DensityFitted,
    MeanFieldHooks,
    diis_overlaps,
    give_integrals,
    has_own_integrals,
    packed_integrals,
    supply_atomic_orbitals,
    with_attributes,
)
from .with_df import Factors, refuse_auxiliary_basis


class _FollowsGeometry:
    """An attribute that depends on the geometry, such as a grid.

    PySCF's copies and scanners share these, and move them for each other. An owner that finds its
    own moved takes a new one.
    """

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, mf: Any, owner: type | None = None) -> Any:
        if mf is None or self._name not in vars(mf):
            raise AttributeError(self._name)
        value = vars(mf)[self._name]
        if value and not np.array_equal(value.mol.atom_coords(), mf.mol.atom_coords()):
            value = vars(mf)[self._name] = value.copy().reset(mf.mol)
        if type(value) is dft.Grids:  # the user's own
            value.__class__ = Grids
        return value

    def __set__(self, mf: Any, value: Any) -> None:
        vars(mf)[self._name] = value

    def __delete__(self, mf: Any) -> None:
        del vars(mf)[self._name]


class _Threshold:
    """A default that is tight enough for dipoles, correlation and forces, if rounding allows."""

    def __init__(self, tight: float, fast: float, share: float, on_grid: float = 0) -> None:
        self._tight, self._fast, self._share, self._on_grid = tight, fast, share, on_grid

    def __get__(self, mf: Any, owner: type | None = None) -> float:
        if mf is None:
            return self._tight
        noise: float = mf.mol.hamiltonian.rounding
        least = self._fast if mf.mol.hamiltonian.settings.fast else self._tight
        return max(least, self._on_grid * mf.istype("KohnShamDFT"), self._share * noise)


class _DIIS(scf.diis.CDIIS):
    """PySCF's takes errors below 1e-7 for linear dependence, and stalls there. So scale them."""

    def extrapolate(self, nd: int | None = None) -> Any:
        count = self.get_num_vec() if nd is None else nd
        products = diis_overlaps(self, count)
        scales = 1 / np.sqrt(np.maximum(products.diagonal().real, 1e-200))
        weights = scales * np.linalg.solve(
            products * np.outer(scales, scales) + 1e-13 * np.eye(count), scales
        )
        return sum(w * np.asarray(self.get_vec(i)) for i, w in enumerate(weights / weights.sum()))


class _SmallTriples:
    """PySCF's fast (T) fails if one spin has no empty or no occupied orbital. Such cases are small."""

    def ccsd_t(self: Any, t1: Any = None, t2: Any = None, eris: Any = None) -> Any:
        return uccsd_t_slow.kernel(self, eris or self.ao2mo(), t1, t2)


@with_attributes("check_stability", "has_default_spin", "last_stability")
class SlaterMeanField(MeanFieldHooks):
    """Goes before one of PySCF's mean fields, whose `mol` is a `SlaterMole`."""

    mol: Any
    DIIS, init_guess, max_cycle = _DIIS, "atom", 100
    grids, nlcgrids, second_grids, with_df = (_FollowsGeometry() for _ in range(4))
    check_stability: bool | None = None  # None: only where an instability is suspected
    has_default_spin = False
    last_stability = Stability()
    _in_veff = False

    # The repulsion integrals

    def default_integrals(self) -> Any:
        """In full, unless only the SCF asks and has factors."""
        factors = getattr(self, "with_df", None)
        if not factors:
            return self.mol.hamiltonian.separated(self.mol.omega)
        if self._in_veff or not isinstance(factors, Factors):
            return None
        return self.mol.hamiltonian.packed_from_vectors(factors.tol, self.mol.omega)

    def is_default_integrals(self, packed: Array) -> bool:
        return bool(self.mol.hamiltonian.owns(packed))

    def get_veff(self, *arguments: Any, **options: Any) -> Any:
        with lib.temporary_env(self, _in_veff=True):  # it only asks whether there are any
            return self._pyscf().get_veff(*arguments, **options)

    def get_jk(
        self,
        mol: Any = None,
        dm: Any = None,
        hermi: int = 1,
        with_j: bool = True,
        with_k: bool = True,
        omega: float | None = None,
    ) -> Any:
        if not omega:
            return self._pyscf().get_jk(mol, dm, hermi, with_j, with_k)
        other = cast(Any, self).copy()
        give_integrals(other, None)  # a user's own are those of 1/r
        with self.mol.with_range_coulomb(range_parameter(omega)):
            return other.get_jk(mol, dm, hermi, with_j, with_k)

    def density_fit(self, auxbasis: Any = None, with_df: Any = None, only_dfj: bool = False) -> Any:
        """The same from Cholesky factors."""
        refuse_auxiliary_basis(auxbasis)
        if only_dfj:
            raise NotOffered("only_dfj is not offered: the Cholesky factors serve exchange too")
        with_df = with_df or getattr(self, "with_df", None) or Factors(self.mol, CHOLESKY_TOL)
        bases = (type(self),) if isinstance(self, DensityFitted) else (Factorised, type(self))
        fitted = Factorised(self, with_df, False)
        fitted.__class__ = lib.make_class(bases) if bases[1:] else bases[0]
        return fitted

    def reset(self, mol: Any = None) -> Any:
        if mol is not None and not isinstance(mol, SlaterMole):
            raise NotOffered(
                "a Mole with Gaussians cannot replace a Slater basis: "
                "move the atoms with mf.mol.set_geom_(coordinates, inplace=False)"
            )
        return self._pyscf().reset(mol)

    # The SCF

    conv_tol = _Threshold(1e-10, fast=1e-9, share=1e-3)
    conv_tol_grad = _Threshold(1e-9, fast=5e-6, share=1, on_grid=1e-7)  # fast: forces to 1e-6

    def scf(self, dm0: Any = None, *, may_fall_back: bool | None = None, **options: Any) -> Any:
        """A user who sets `max_cycle` gets DIIS alone."""
        mf: Any = self
        if mf.istype("KohnShamDFT"):
            check_functional_can_run(mf)
        mf.require_memory()
        may_fall_back = "max_cycle" not in vars(mf) if may_fall_back is None else may_fall_back
        diis = partial(self._pyscf().scf, **options)
        self.last_stability = solve(mf, diis, dm0, may_fall_back)
        self.after_scf()
        if self.has_default_spin and mf.converged:
            self.has_default_spin = False  # once is enough for a whole optimisation
            warn_of_a_higher_spin(mf)
        return mf.e_tot

    def require_memory(self, more: float = 0, method: str = "SCF") -> None:
        """Refuse at once a job that would not fit, with `more` bytes for what follows the SCF."""
        factors = getattr(self, "with_df", None)
        if not has_own_integrals(self) and (not factors or isinstance(factors, Factors)):
            route = factors.for_scf().tol if factors else None
            self.mol.hamiltonian.require_memory(
                route, more, method, 1 + bool(exchange_of(self).omega)
            )

    def init_guess_by_atom(self, mol: Any = None, breaksym: Any = None) -> Any:
        mol, mf = mol or self.mol, self._pyscf()
        if not (density := guess.atomic_densities(mol)).any():
            return mf.init_guess_by_1e(mol)
        if isinstance(self, scf.uhf.UHF | scf.rohf.ROHF):
            return guess.spin_densities(mol)
        return block_diag(*guess.spin_densities(mol)) if mf.istype("GHF") else density

    init_guess_by_minao = init_guess_by_atom  # on which PySCF falls back

    def check_linear_dependency(self, s: Array, verbose: Any = None) -> Array:
        norms, vectors = np.linalg.eigh(s)
        if dropped := np.count_nonzero(norms <= DEPENDENT):
            warn(
                f"the basis is linearly dependent: {dropped} of {len(s)} combinations are left out, "
                f"as their overlap eigenvalues are below {DEPENDENT:g}"
            )
        kept: Array = vectors[:, dropped:] / np.sqrt(norms[dropped:])
        return kept

    def newton(self) -> Any:
        """On a copy, which its scanners may move, and with room for our thresholds."""
        mf: Any = self
        return scf.newton(mf.copy()).set(ah_conv_tol=1e-22, ah_lindep=1e-24)

    def after_scf(self) -> None:
        mf: Any = self
        mf.mol.hamiltonian.last_scf = mf.mo_coeff, mf.get_hcore()
        if not mf.converged and mf.max_cycle > 0:
            warn_inaccurate("the SCF did not converge; try mf.newton(), or raise mf.max_cycle")

    def adopt(self, other: Any) -> Any:
        return adopt(other)

    get_dispersion = dispersion_energy

    def sfx2c1e(self) -> Any:
        """Scalar X2C. The functions are not contracted, so there is nothing to undo first."""
        mf = self._pyscf().sfx2c1e()
        mf.with_x2c.xuncontract = False
        return mf

    def x2c1e(self) -> Any:
        if isinstance(self, scf.ghf.GHF):
            raise NotOffered("x2c with spin-orbit coupling is not offered; sfx2c1e is")
        return self.sfx2c1e()

    x2c = x2c1e

    # What follows it

    def view(self, kind: type) -> Any:
        """ROMP2 views it as a plain UHF, which must keep the integrals."""
        other = self._pyscf().view(kind)
        if not issubclass(kind, SlaterMeanField) and not getattr(self, "with_df", None):
            give_integrals(other, packed_integrals(self))
        return other

    def to_uhf(self) -> Any:
        """From ROHF the orbitals become semicanonical, as (T) divides by their energies."""
        mf, other = cast(Any, self), self._pyscf().to_uhf()
        if mf.istype("ROHF") and mf.mo_coeff is not None:
            orbitals, other.mo_energy, occupations, _ = semi_canonicalize(mf)
            other.mo_coeff, other.mo_occ = np.asarray(orbitals), -np.sort(-occupations)
        return other

    def analyze(self, verbose: Any = None, with_meta_lowdin: bool = False, **options: Any) -> Any:
        """With Mulliken's charges, as the meta-Löwdin ones need a Gaussian basis."""
        return self._pyscf().analyze(verbose, with_meta_lowdin, **options)

    def mulliken_meta(self, *arguments: Any, **options: Any) -> Any:
        raise NotOffered("meta-Löwdin populations need a Gaussian basis; use mulliken_pop")

    def MP2(self, *arguments: Any, **options: Any) -> Any:
        solver = mp.MP2(self, *arguments, **options)
        if isinstance(getattr(solver, "with_df", None), Factors):
            solver.with_df = solver.with_df.copy().set(is_streamed=True)
        # From factors it ignores `incore_anyway`, and would give up.
        room = lib.current_memory()[0] + free_memory() / 2e6
        return solver.set(max_memory=max(solver.max_memory, room))

    def CISD(self, *arguments: Any, **options: Any) -> Any:
        return ci.CISD(self, *arguments, **options)

    def CCSD(self, *arguments: Any, **options: Any) -> Any:
        solver = cc.CCSD(self, *arguments, **options)
        if isinstance(solver, cc.uccsd.UCCSD) and 0 in (
            *solver.nocc,
            *np.subtract(solver.nmo, solver.nocc),
        ):
            solver = lib.set_class(solver, (_SmallTriples, type(solver)))
        return solver.set(conv_tol=1e-10, conv_tol_normt=1e-7, max_cycle=200)

    def nuc_grad_method(self) -> Any:
        return Gradients(self)

    Gradients = nuc_grad_method

    def Hessian(self) -> Any:
        raise NotOffered("the analytic Hessian is not offered in a Slater basis")


class Factorised(DensityFitted):
    """PySCF's class for density fitting goes first, and would hide these methods."""

    __name_mixin__ = "Cholesky"
    nuc_grad_method = Gradients = SlaterMeanField.nuc_grad_method
    Hessian, MP2, CISD, CCSD = (
        SlaterMeanField.Hessian,
        SlaterMeanField.MP2,
        SlaterMeanField.CISD,
        SlaterMeanField.CCSD,
    )
    _is_responding = _is_solving = False

    def get_jk(self, *arguments: Any, **options: Any) -> Any:
        if self._is_responding or not isinstance(self.with_df, Factors):
            return super().get_jk(*arguments, **options)
        with lib.temporary_env(self, with_df=self.with_df.for_scf()):
            return super().get_jk(*arguments, **options)

    def scf(self, *arguments: Any, **options: Any) -> Any:
        with lib.temporary_env(self, _is_solving=True):
            return super().scf(*arguments, **options)

    def gen_response(self, *arguments: Any, **options: Any) -> Any:
        """With the larger auxiliary set, unless it serves the SCF's own second-order steps."""
        other = self.copy().set(_is_responding=not self._is_solving)
        return super(Factorised, other).gen_response(*arguments, **options)


class SlaterRHF(SlaterMeanField, scf.hf.RHF): ...


class SlaterROHF(SlaterMeanField, scf.rohf.ROHF): ...


class SlaterUHF(SlaterMeanField, scf.uhf.UHF): ...


class SlaterRKS(SlaterMeanField, dft.rks.RKS): ...


class SlaterROKS(SlaterMeanField, dft.roks.ROKS): ...


class SlaterUKS(SlaterMeanField, dft.uks.UKS): ...


_NAMED = {
    kind.__bases__[1]: kind for kind in SlaterMeanField.__subclasses__()
}  # so that they pickle
for _kind in (lib.make_class((Factorised, kind)) for kind in _NAMED.values()):
    _kind.__module__, globals()[_kind.__name__] = __name__, _kind


def _atomic_orbitals(mol: Any) -> Array | None:
    if not isinstance(mol, SlaterMole):
        return None
    return np.asarray(block_diag(*(atom.coefficients for atom in guess.atomic_orbitals(mol))))


supply_atomic_orbitals(_atomic_orbitals)


def adopt(mf: Any) -> Any:
    """Make one of PySCF's own mean fields, on a `SlaterMole`, into ours."""
    mf.__class__ = _NAMED.get(type(mf)) or lib.make_class((SlaterMeanField, type(mf)))
    if isinstance(mf, scf.hf.KohnShamDFT):
        mf.grids.level = FAST_LEVEL if mf.mol.hamiltonian.settings.fast else LEVEL
        if type(integrator(mf)) is dft.numint.NumInt:
            integrator(mf).__class__ = Integrator
    return mf
