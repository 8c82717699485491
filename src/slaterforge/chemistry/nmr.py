"""NMR shielding with gauge-including orbitals (Ditchfield, Mol. Phys. 27, 789 (1974)).

A field H gives the product of two functions on A and B the phase exp(i H·Q), with Q = ½ (A - B) × r.
Each derivative by the field is i times a real antisymmetric matrix, and only that matrix is held.
"""

from copy import copy
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..algebra.named import find_operator
from ..algebra.operator import Operator, outer, stack
from ..core.arguments import Array, warn_inaccurate
from ..core.errors import NotOffered
from ..coulomb.fitted_magnetic import fitted_magnetic_repulsion
from ..coulomb.magnetic_repulsion import magnetic_repulsion
from ..fitting.phased_pairs import check_steps
from ..fitting.slopes import terms_of
from ..machine.workers import Workers
from ..molecular.operators import operator_matrix
from ..terms.functionals import exchange_of
from .response import batches_of_atoms, check_mean_field, require_solved, solve, threshold_of

FINE_STRUCTURE = 1 / 137.035999177  # CODATA 2022
# The error allowed in a fit of the two-electron term. It changes a shielding by about 1e-5 ppm, and
# with `fast` by less than the density fitting does.
FIT_TOL, FAST_FIT_TOL = 2e-8, 1e-5
OPERATOR_TOL = 1e-9
_WHAT = "NMR shielding"
_LEVI_CIVITA = np.cross(np.eye(3)[:, None], np.eye(3))


class Shielding(NamedTuple):
    """In ppm, with the shape (atoms, 3, 3)."""

    diamagnetic: Array
    paramagnetic: Array
    integral_error: float  # of the two-electron term's integrals, as estimated


def check_shielding(mf: Any) -> None:
    from ..bridges.gradients import check_plain_hamiltonian
    from ..terms.pyscf_private import integrator, kind_of_functional

    check_mean_field(mf, _WHAT)
    check_plain_hamiltonian(mf, _WHAT)
    if mf.mol.spin or mf.istype("UHF"):
        raise NotOffered(f"{_WHAT} is not offered for an open shell, or for unrestricted orbitals")
    if mf.istype("KohnShamDFT") and kind_of_functional(integrator(mf), mf.xc) == "MGGA":
        raise NotOffered(
            f"{_WHAT} is not offered for the meta-GGA {mf.xc}, whose τ depends on the gauge"
        )
    if mf.istype("KohnShamDFT") and mf.do_nlc():
        raise NotOffered(f"{_WHAT} is not offered for the nonlocal (VV10) part of {mf.xc}")
    check_steps(mf.mol.hamiltonian.layout)


@cache
def _changes_by_the_field() -> Operator:
    """The derivatives of the overlap and of the core Hamiltonian."""
    names = "int1e_igovlp", "int1e_igkin", "int1e_ignuc", "int1e_giao_irjxp"
    overlap, kinetic, attraction, angular_momentum = map(find_operator, names)
    return stack([-overlap, -kinetic - attraction - angular_momentum / 2])


@cache
def _at_a_nucleus() -> Operator:
    """Three rows of the diamagnetic tensor, and then the nucleus's field. They share their integrals."""
    plain, phase = find_operator("int1e_giao_a11part"), find_operator("int1e_a01gp")
    diamagnetic = plain + phase - outer(np.eye(3), plain[0, 0] + plain[1, 1] + plain[2, 2])
    return stack([*diamagnetic, find_operator("int1e_prinvxp")])


def _antisymmetric(halves: Array) -> Array:
    return halves - halves.transpose(0, 2, 1)


def _exchange(mf: Any, densities: Array, hermi: int) -> Array:
    """Half the functional's exact exchange matrix for each density. `hermi` is PySCF's."""
    shares, found = exchange_of(mf), np.zeros_like(densities)
    for share, omega in ((shares.everywhere, None), (shares.long_range, shares.omega)):
        if share:
            found += share / 2 * mf.get_k(mf.mol, densities, hermi, omega=omega)
    return found


def _phase_about_the_ket(mf: Any, density: Array) -> tuple[Array, float]:
    """The two-electron term from ½ (A - B) × (r - B), and the estimated error of its integrals."""
    hamiltonian, terms = mf.mol.hamiltonian, terms_of(*exchange_of(mf))
    layout, settings = hamiltonian.layout, hamiltonian.settings
    if getattr(getattr(mf, "with_df", None), "is_fitted", False):
        fit, tol = hamiltonian.fit(mf.with_df.for_scf().tol), FAST_FIT_TOL
        orbitals = (mf.mo_coeff * np.sqrt(mf.mo_occ))[:, mf.mo_occ > 0]
        found, error = fitted_magnetic_repulsion(fit, layout, orbitals, terms, tol)
    else:
        tol, workers = max(FIT_TOL, settings.tol), Workers(**settings.workers)
        found, error = magnetic_repulsion(layout, density, terms, tol, workers)
    if error > 100 * tol:
        warn_inaccurate(f"the two-electron integrals of {_WHAT} may be off by {error:.0e}")
    return found, error


def _constant_phase(mf: Any, density: Array, centers: Array) -> Array:
    """The two-electron term from ½ A × B, where `centers` has the centre of each function.

    It takes the SCF's own integrals, so that the origin cancels whatever their error.
    """
    phases = np.cross(centers[:, None], centers).transpose(2, 0, 1) / 2
    exchange = _exchange(mf, centers.T[..., None] * density, 0)
    half = np.einsum("tjk,aj,kab->tab", _LEVI_CIVITA / 2, centers, exchange)
    return np.asarray(phases * mf.get_j(mf.mol, density) - _antisymmetric(half))


def _functional_term(mf: Any, density: Array, centers: Array, origin: Array) -> Array:
    """The exchange-correlation potential between functions whose product has the phase Q."""
    from ..terms.integrator import moment_matrices

    apart, moments = centers[:, None] - centers, moment_matrices(mf, density, origin)
    return np.asarray(np.einsum("tjk,abj,kab->tab", _LEVI_CIVITA / 2, apart, moments))


def _density_change(mf: Any, density: Array, overlap_change: Array, fock_change: Array) -> Array:
    """The density's derivative by each axis of the field, from the coupled-perturbed equations."""
    is_occupied = mf.mo_occ > 0
    occupied, virtual = mf.mo_coeff[:, is_occupied], mf.mo_coeff[:, ~is_occupied]
    levels = mf.mo_energy[is_occupied]
    gaps = np.subtract.outer(mf.mo_energy[~is_occupied], levels)
    among_occupied = -density @ overlap_change @ density / 2  # keeps the orbitals orthonormal

    def rotated(amplitudes: Array) -> Array:
        """Half of the density's change. Its rank, and so the cost of its exchange, is half too."""
        by_orbitals = amplitudes.reshape(len(amplitudes), *gaps.shape)
        return np.asarray(2 * virtual @ by_orbitals @ occupied.T)

    def coupling(amplitudes: Array) -> Array:
        exchange = _antisymmetric(_exchange(mf, rotated(amplitudes), 0))
        return np.reshape(-virtual.T @ exchange @ occupied, amplitudes.shape)

    fixed_fock = fock_change - _exchange(mf, among_occupied, 2)
    sources = virtual.T @ overlap_change @ occupied * levels - virtual.T @ fixed_fock @ occupied
    amplitudes = solve(coupling, gaps.ravel(), sources.reshape(3, -1), threshold_of(mf), _WHAT)
    return np.asarray(among_occupied + _antisymmetric(rotated(amplitudes)))


def shielding_parts(mf: Any, origin: Any = None) -> Shielding:
    """The result depends on no `origin`. By default it is the middle of the atoms, which rounds least."""
    check_shielding(mf)
    require_solved(mf, _WHAT)
    layout, settings = mf.mol.hamiltonian.layout, mf.mol.hamiltonian.settings
    density, molecule = np.asarray(mf.make_rdm1()), copy(mf.mol.hamiltonian.molecule)
    origin = molecule.coordinates.mean(axis=0) if origin is None else np.asarray(origin, float)
    molecule.coordinates = molecule.coordinates - origin
    centers = molecule.coordinates[np.repeat(layout.atoms, np.diff(layout.offsets))]

    def matrices(operator: Operator, point: Array | None = None) -> Array:
        return operator_matrix(
            operator, molecule, settings.basis, point=point, tol=OPERATOR_TOL, **settings.workers
        )

    overlap_change, core_change = matrices(_changes_by_the_field())
    fock_change, error = _phase_about_the_ket(mf, density)
    fock_change += _constant_phase(mf, density, centers) + core_change
    if mf.istype("KohnShamDFT"):
        fock_change += _functional_term(mf, density, centers, origin)
    density_change = _density_change(mf, density, overlap_change, fock_change)

    diamagnetic, paramagnetic = np.zeros((2, mf.mol.natm, 3, 3))
    for atoms in batches_of_atoms(mf, components=12):
        found = matrices(_at_a_nucleus(), molecule.coordinates[atoms])
        diamagnetic[atoms] = np.tensordot(found[:, :3], density, 2)
        paramagnetic[atoms] = np.einsum("tba,nuab->ntu", density_change, found[:, 3])
    ppm = 1e6 * FINE_STRUCTURE**2
    return Shielding(ppm * diamagnetic, ppm * paramagnetic, error)


def nmr_shielding(mf: Any) -> Array:
    """The shielding tensor at each atom in ppm, of shape (atoms, 3, 3), with the field's axis first.

    It takes gauge-including orbitals, and closed-shell Hartree-Fock, LDA, GGA or hybrids. A third of a
    tensor's trace is the isotropic shielding. A ghost or dummy atom gives that at its place.

    >>> from slaterforge import Molecule, mean_field
    >>> helium = mean_field(Molecule(["He"], [(0, 0, 0)]), "koga")
    >>> print(f"{nmr_shielding(helium)[0].trace() / 3:.3f}")
    59.900
    """
    parts = shielding_parts(mf)
    return parts.diamagnetic + parts.paramagnetic
