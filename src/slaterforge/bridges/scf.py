"""PySCF's mean fields, with what they would do through Gaussians replaced or refused."""

from functools import partial
from typing import Any, cast

import numpy as np
from pyscf import ao2mo, dft, lib, scf
from scipy.linalg import block_diag

from ..basis.molecule import Molecule
from ..core.arguments import Array, warn, warn_inaccurate
from ..core.errors import NotOffered
from ..core.method import Method
from ..core.range_separation import range_parameter
from ..coulomb.routes import Coulomb, OneAtom
from ..machine import blas
from ..numeric.diis import diis_weights
from ..terms.dispersion import dispersion_energy
from ..terms.functionals import exchange_of, settle_functional
from ..terms.grids import FAST_LEVEL, LEVEL, Grids
from ..terms.hamiltonian import CHOLESKY_TOL, DEPENDENT, Settings
from ..terms.integrator import Integrator
from ..terms.noncollinear import SpinorIntegrator, require_noncollinear
from ..terms.pyscf_private import give_integrator, integrator, kind_of_functional, with_attributes
from ..terms.radial_demand import radial_factor
from ..terms.term import EnergyTerm, OneElectronTerm
from . import guess, projection, two_level
from .after_scf import AfterTheSCF
from .convergence import Stability, solve
from .mole import SlaterMole
from .pyscf_private import (
    DensityFitted,
    MeanFieldHooks,
    diis_overlaps,
    drop_checkpoint,
    give_integrals,
    has_own_integrals,
    packed_integrals,
)
from .relativity import Relativity
from .spin_states import check_default_spin
from .terms import AddedTerms, terms_of
from .two_component import TwoComponent
from .with_df import CholeskyFactors, Factors, FittedFactors, refuse_auxiliary_basis

SCF_MATRICES = 60  # that an unrestricted SCF holds at once, most of them for DIIS
# The attributes that a mean field with spin-orbit coupling gives to the spin-free one it starts from.
_SHARED = (
    "xc",
    "disp",
    "nlc",
    "dispersion_is_for",
    "grids",
    "nlcgrids",
    "has_default_spin",
    "is_restricted_by_default",
    "init_guess",
    "callback",
    "verbose",
)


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
        self._tight = tight
        self._fast = fast
        self._share = share
        self._on_grid = on_grid

    def __get__(self, mf: Any, owner: type | None = None) -> float:
        if mf is None:
            return self._tight
        noise: float = mf.mol.hamiltonian.rounding
        least = self._fast if mf.mol.method.fast else self._tight
        return max(least, self._on_grid * mf.istype("KohnShamDFT"), self._share * noise)


class _MostCycles:
    """That of the `Method`, until a user sets the attribute."""

    def __get__(self, mf: Any, owner: type | None = None) -> int:
        return int((Method() if mf is None else mf.mol.method).max_cycles)


class _DIIS(scf.diis.CDIIS):
    """PySCF's takes errors below 1e-7 for linear dependence, and stalls there. So scale them."""

    def extrapolate(self, nd: int | None = None) -> Any:
        count = self.get_num_vec() if nd is None else nd
        weights = diis_weights(diis_overlaps(self, count))
        return sum(weight * np.asarray(self.get_vec(i)) for i, weight in enumerate(weights))


@with_attributes(
    "check_stability",
    "dispersion_is_for",
    "has_default_spin",
    "is_restricted_by_default",
    "last_stability",
)
class SlaterMeanField(AddedTerms, Relativity, AfterTheSCF, MeanFieldHooks):
    """Goes before one of PySCF's mean fields, whose `mol` is a `SlaterMole`."""

    mol: Any
    DIIS = _DIIS
    init_guess = "atom"
    max_cycle = _MostCycles()
    grids, nlcgrids, second_grids, with_df = (_FollowsGeometry() for _ in range(4))
    check_stability: bool | None = None  # None: only where an instability is suspected
    has_default_spin = False  # the lowest, for want of a known one
    is_restricted_by_default = False
    last_stability = Stability()
    _in_veff = False

    @property
    def terms(self) -> list[EnergyTerm]:
        return terms_of(self)

    def __copy__(self) -> Any:
        return cast(Any, self).copy()

    # The repulsion integrals

    @property
    def coulomb(self) -> Coulomb:
        """The route that the SCF takes."""
        factors = getattr(self, "with_df", None)
        return factors.coulomb if isinstance(factors, Factors) else self.mol.hamiltonian.full

    def repulsion_over(self, orbitals: Array) -> Any:
        """All the integrals (ij|kl) over some orbitals."""
        if factors := getattr(self, "with_df", None):
            return factors.ao2mo(orbitals)
        return ao2mo.full(packed_integrals(self), orbitals)

    def _takes_radial_integrals(self) -> bool:
        is_plain = not (has_own_integrals(self) or self.mol.omega or isinstance(self, scf.ghf.GHF))
        return is_plain and isinstance(self.coulomb, OneAtom)

    def default_integrals(self) -> Any:
        """In full, unless only the SCF asks and has factors."""
        factors = getattr(self, "with_df", None)
        if self._in_veff and self._takes_radial_integrals():
            return None
        if not factors:
            return self.coulomb.packed(self.mol.omega)
        if self._in_veff or not isinstance(factors, Factors):
            return None
        return factors.in_use.packed(self.mol.omega)

    def is_default_integrals(self, packed: Array) -> bool:
        return bool(self.mol.hamiltonian.holds(packed))

    def get_veff(self, *arguments: Any, **options: Any) -> Any:
        with lib.temporary_env(self, _in_veff=True):  # it only asks whether there are any
            return super().get_veff(*arguments, **options)

    def get_jk(
        self,
        mol: Any = None,
        dm: Any = None,
        hermi: int = 1,
        with_j: bool = True,
        with_k: bool = True,
        omega: float | None = None,
    ) -> Any:
        if not omega and self._takes_radial_integrals():
            density = cast(Any, self).make_rdm1() if dm is None else dm
            return self.coulomb.jk(np.asarray(density), with_j, with_k)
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
        with_df = (
            with_df or getattr(self, "with_df", None) or CholeskyFactors(self.mol, CHOLESKY_TOL)
        )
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

    conv_tol = _Threshold(1e-10, fast=1e-9, share=0.1)
    conv_tol_grad = _Threshold(1e-9, fast=2.5e-6, share=1, on_grid=1e-7)  # fast: forces to 1e-6

    def scf(self, dm0: Any = None, *, may_fall_back: bool | None = None, **options: Any) -> Any:
        """A user who sets `max_cycle` gets DIIS alone."""
        mf: Any = self
        if mf.istype("KohnShamDFT"):
            _settle_kohn_sham(mf)
        mf.require_memory()
        if solvent := mf.mol.solvent:
            solvent.check(mf)
        may_fall_back = "max_cycle" not in vars(mf) if may_fall_back is None else may_fall_back
        diis = partial(self._pyscf().scf, **options)
        if two_level.is_applicable(mf) and not options:
            diis = partial(two_level.iterate, mf)
        with blas.at_most(mf.mol.method.threads):
            dm0 = projection.first_density(mf, dm0)
            self.last_stability = self.find_minimum(diis, dm0, may_fall_back)
            self.after_scf()
            if self.has_default_spin and mf.converged:
                check_default_spin(mf)
                self.has_default_spin = False  # once is enough for a whole optimisation
        return mf.e_tot

    find_minimum = solve

    def get_occ(self, *arguments: Any, **options: Any) -> Any:
        """Without PySCF's warning of degenerate levels, which the check of stability deals with."""
        verbose = cast(Any, self).verbose
        with lib.temporary_env(self, verbose=verbose if verbose > lib.logger.WARN else 0):
            return self._pyscf().get_occ(*arguments, **options)

    def require_memory(self, more: float = 0, method: str = "SCF") -> None:
        """Refuse at once a job that would not fit, with `more` bytes for what follows the SCF."""
        factors = getattr(self, "with_df", None)
        if not has_own_integrals(self) and (not factors or isinstance(factors, Factors)):
            size = self.mol.nao
            what = f"the {method} of {self.mol.molecule.formula} ({size} functions)"
            operators = 1 + bool(exchange_of(self).omega)
            self.coulomb.require_memory(more + 8 * SCF_MATRICES * size**2, what, operators)

    def get_init_guess(self, *arguments: Any, **options: Any) -> Any:
        """PySCF's other solvers start here, and so from the user's guess too."""
        if (earlier := projection.pending_guess(self)) and cast(Any, self).mo_coeff is None:
            return projection.projected_density(earlier, self)
        return self._pyscf().get_init_guess(*arguments, **options)

    def init_guess_by_atom(self, mol: Any = None, breaksym: Any = None) -> Any:
        mol, mf = mol or self.mol, self._pyscf()
        if not (density := guess.atomic_densities(mol)).any():
            return mf.init_guess_by_1e(mol)
        if isinstance(self, scf.uhf.UHF | scf.rohf.ROHF):
            return guess.spin_densities(mol)
        return block_diag(*guess.spin_densities(mol)) if mf.istype("GHF") else density

    init_guess_by_minao = init_guess_by_atom  # on which PySCF falls back

    def init_guess_by_chkfile(self, chkfile: Any = None, project: Any = None) -> Any:
        """PySCF's checkpoint holds no Slater basis, so its orbitals are taken as they are."""
        if not (path := chkfile or cast(Any, self).chkfile):
            raise ValueError("no checkpoint is named: give its path, or set mf.chkfile")
        orbitals = lib.chkfile.load(path, "scf/mo_coeff")
        if orbitals is None or np.shape(orbitals)[-2] != self.mol.nao:
            raise ValueError(f"{path} holds no orbitals over these {self.mol.nao} functions")
        return self._pyscf().init_guess_by_chkfile(path, project=False)

    def check_linear_dependency(self, s: Array, verbose: Any = None) -> Array:
        norms, vectors = np.linalg.eigh(s)
        if dropped := np.count_nonzero(norms <= DEPENDENT):
            warn(
                f"the basis is linearly dependent: {dropped} of {len(s)} combinations are left out, "
                f"as their overlap eigenvalues are below {DEPENDENT:g}"
            )
        kept: Array = vectors[:, dropped:] / np.sqrt(norms[dropped:])
        return kept

    def diagonalise_on_device(self, fock: Array, orthonormal: Array) -> tuple[Array, Array]:
        """The levels and the orbitals, with PySCF's choice of signs."""
        device = self.mol.hamiltonian.device
        basis = device.put(orthonormal)
        levels, vectors = device.xp.linalg.eigh(basis.T @ device.put(np.asarray(fock)) @ basis)
        orbitals = device.get(basis @ vectors)
        largest = np.take_along_axis(orbitals, np.abs(orbitals).argmax(axis=0)[None], axis=0)
        return device.get(levels), orbitals * np.sign(largest)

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


class Factorised(DensityFitted):
    """PySCF's class for density fitting goes first, and would hide these methods."""

    __name_mixin__ = "Cholesky"
    nuc_grad_method = Gradients = AfterTheSCF.nuc_grad_method
    Hessian = AfterTheSCF.Hessian
    MP2 = AfterTheSCF.MP2
    CISD = AfterTheSCF.CISD
    CCSD = AfterTheSCF.CCSD
    _is_responding = _is_solving = False

    def get_jk(self, *arguments: Any, **options: Any) -> Any:
        if self._is_responding or not isinstance(self.with_df, Factors):
            return super().get_jk(*arguments, **options)
        with lib.temporary_env(self, with_df=self.with_df.copy().set(serves_scf=True)):
            return super().get_jk(*arguments, **options)

    def scf(self, *arguments: Any, **options: Any) -> Any:
        with lib.temporary_env(self, _is_solving=True):
            return super().scf(*arguments, **options)

    def CASCI(self, *arguments: Any, **options: Any) -> Any:
        self.refuse_nonlinear_terms("CASCI")
        return super().CASCI(*arguments, **options)

    def CASSCF(self, *arguments: Any, **options: Any) -> Any:
        self.refuse_nonlinear_terms("CASSCF")
        return super().CASSCF(*arguments, **options)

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


_NAMED = {kind.__bases__[1]: kind for kind in SlaterMeanField.__subclasses__()}


class _SpinOrbit(TwoComponent, SlaterMeanField):
    # It gives no forces, and the spin's direction is too soft to settle further.
    conv_tol = _Threshold(1e-9, fast=1e-9, share=1e-3)
    conv_tol_grad = _Threshold(2.5e-6, fast=2.5e-6, share=1)

    def spin_free(self) -> Any:
        """The same calculation without the coupling, not yet run. It shares the integrals."""
        mf: Any = self
        other = _mean_field(mf.mol.with_method(x2c=True))
        if factors := getattr(mf, "with_df", None):
            other = other.density_fit(with_df=factors)
        return other.set(**{name: vars(mf)[name] for name in _SHARED if name in vars(mf)})


class SpinOrbitGHF(_SpinOrbit, scf.ghf.GHF): ...


class SpinOrbitGKS(_SpinOrbit, dft.gks.GKS):
    def __init__(self, mol: Any, xc: str) -> None:
        super().__init__(mol, xc)
        give_integrator(self, SpinorIntegrator())


_KINDS = *_NAMED.values(), SpinOrbitGHF, SpinOrbitGKS
CLASSES = [*_KINDS, *(lib.make_class((Factorised, kind)) for kind in _KINDS)]


def _settle_kohn_sham(mf: Any) -> None:
    """The functional gets its meaning, and the grid that it needs."""
    settle_functional(mf)
    if mf.do_nlc():
        mf.mol.method.refuse_device(f"the nonlocal (VV10) part of {mf.xc}")
    if mf.mol.method.has_spin_orbit and not mf.mol.method.restricted:
        require_noncollinear(integrator(mf), mf.xc)
    is_meta = kind_of_functional(integrator(mf), mf.xc) == "MGGA"
    if isinstance(mf.grids, Grids):
        mf.grids.take_radii(radial_factor(mf.xc) if is_meta else 1)


def adopt(mf: Any) -> Any:
    """Make one of PySCF's own mean fields, on a `SlaterMole`, into ours."""
    if not isinstance(mf, TwoComponent):
        mf.__class__ = _NAMED.get(type(mf)) or lib.make_class((SlaterMeanField, type(mf)))
    if isinstance(mf, scf.hf.KohnShamDFT):
        mf.grids.level = FAST_LEVEL if mf.mol.method.fast else LEVEL
        if type(integrator(mf)) is dft.numint.NumInt:
            integrator(mf).__class__ = Integrator
    return mf


def _check_spin_orbit(method: Method, molecule: Molecule) -> None:
    if method.restricted and molecule.spin:
        raise NotOffered(
            "a restricted open shell is not offered with spin-orbit coupling; leave out restricted"
        )
    for term in method.terms:
        if not isinstance(term, OneElectronTerm):
            method.refuse_spin_orbit(f"{term.name}, which is no OneElectronTerm,")


def _mean_field(mol: Any) -> Any:
    """With the full integrals."""
    method = mol.method
    kind = 0 if not method.restricted else 1 if mol.spin else 2
    if method.has_spin_orbit:
        _check_spin_orbit(method, mol.molecule)
        kind = 3
    if method.xc is None:
        mf = adopt((scf.uhf.UHF, scf.rohf.ROHF, scf.hf.RHF, SpinOrbitGHF)[kind](mol))
    else:
        mf = adopt((dft.uks.UKS, dft.roks.ROKS, dft.rks.RKS, SpinOrbitGKS)[kind](mol, method.xc))
        _settle_kohn_sham(mf)
    drop_checkpoint(mf)
    return mf.set(conv_check=not method.fast, check_stability=method.stability)


def build(molecule: Molecule, settings: Settings) -> Any:
    """From a molecule and a `Method` in which every choice is settled."""
    mol = SlaterMole.of(molecule, settings)
    method = settings.method
    mf = _mean_field(mol)
    if method.fast:
        mf = mf.density_fit(with_df=FittedFactors(mol))
    elif method.cholesky:
        mf = mf.density_fit(with_df=CholeskyFactors(mol, method.cholesky))
    if solvent := mol.solvent:
        solvent.check(mf)
    return mf
