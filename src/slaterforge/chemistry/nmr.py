"""NMR shielding with gauge-including orbitals (Ditchfield, Mol. Phys. 27, 789 (1974)).

Each derivative by the field is i times a real antisymmetric matrix, and only that matrix is held.
"""

from copy import copy
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..bridges.functionals import exchange_of
from ..bridges.refusals import NotOffered
from ..core.algebra import Operator, outer, stack
from ..core.arguments import Array, warn_inaccurate
from ..core.named_operators import find_operator
from ..molecular import tasks
from ..molecular.fitted_magnetic import fitted_magnetic_repulsion
from ..molecular.magnetic_repulsion import magnetic_repulsion
from ..molecular.operators import operator_matrix
from ..molecular.phased_pairs import check_steps
from ..molecular.slopes import terms_of
from .response import check_mean_field, require_solved, solve, threshold_of

FINE_STRUCTURE = 1 / 137.035999177  # CODATA 2022
# The error allowed in a fit of the two-electron term. It changes a shielding by about 1e-5 ppm, and
# with `fast` by less than the density fitting does.
FIT_TOL, FAST_FIT_TOL = 2e-8, 1e-5
OPERATOR_TOL = 1e-9
_WHAT = "NMR shielding"
_NUCLEI_BYTES = 2**27  # of the matrices of the nuclei that are taken at once
_LEVI_CIVITA = np.cross(np.eye(3)[:, None], np.eye(3))


class Shielding(NamedTuple):
    """In ppm, with the shape (atoms, 3, 3)."""

    diamagnetic: Array
    paramagnetic: Array
    integral_error: float  # of the two-electron term's integrals, as estimated


def check_shielding(mf: Any) -> None:
    from ..bridges.gradients import check_plain_hamiltonian
    from ..bridges.pyscf_private import integrator, kind_of_functional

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
def _at_a_nucleus() -> Operator:
    """Three rows of the diamagnetic tensor, and then the nucleus's field. They share their integrals."""
    plain, phase = find_operator("int1e_giao_a11part"), find_operator("int1e_a01gp")
    diamagnetic = plain + phase - outer(np.eye(3), plain[0, 0] + plain[1, 1] + plain[2, 2])
    return stack([*diamagnetic, find_operator("int1e_prinvxp")])


def _antisymmetric(halves: Array) -> Array:
    return halves - halves.transpose(0, 2, 1)


def _exchange(mf: Any, densities: Array, hermi: int) -> Array:
    own, found = exchange_of(mf), np.zeros_like(densities)
    for share, omega in ((own.everywhere, None), (own.long_range, own.omega)):
        if share:
            found += share / 2 * mf.get_k(mf.mol, densities, hermi, omega=omega)
    return found


def _magnetic_term(mf: Any, density: Array) -> tuple[Array, float]:
    """And the estimated error of its integrals, which warns if it is large."""
    own, terms, factors = (
        mf.mol.hamiltonian,
        terms_of(*exchange_of(mf)),
        getattr(mf, "with_df", None),
    )
    if getattr(factors, "is_fitted", False):
        fit, tol = own.fit(mf.with_df.for_scf().tol), FAST_FIT_TOL
        orbitals = (mf.mo_coeff * np.sqrt(mf.mo_occ))[:, mf.mo_occ > 0]
        found, error = fitted_magnetic_repulsion(fit, own.layout, orbitals, terms, tol)
    else:
        tol, threads = max(FIT_TOL, own.settings.tol), tasks.thread_count(own.settings.threads)
        found, error = magnetic_repulsion(
            own.layout, density, terms, tol, threads, own.settings.executor
        )
    if error > 100 * tol:
        warn_inaccurate(f"the two-electron integrals of {_WHAT} may be off by {error:.0e}")
    return found, error


def _two_electron(mf: Any, density: Array, centers: Array) -> tuple[Array, float]:
    """`centers` has that of each function. The part with ½ A × B takes the SCF's own integrals, so that
    the origin cancels whatever their error."""
    found, error = _magnetic_term(mf, density)
    found += np.cross(centers[:, None], centers).transpose(2, 0, 1) / 2 * mf.get_j(mf.mol, density)
    exchange = _exchange(mf, centers.T[..., None] * density, 0)
    half = np.einsum("tjk,aj,kab->tab", _LEVI_CIVITA / 2, centers, exchange)
    return found - _antisymmetric(half), error


def shielding_parts(mf: Any, origin: Any = None) -> Shielding:
    """The result depends on no `origin`. By default it is the middle of the atoms, which rounds least."""
    from ..bridges.integrator import moment_matrices

    check_shielding(mf)
    require_solved(mf, _WHAT)
    own, density, molecule = (
        mf.mol.hamiltonian,
        np.asarray(mf.make_rdm1()),
        copy(mf.mol.hamiltonian.molecule),
    )
    origin = molecule.coordinates.mean(axis=0) if origin is None else np.asarray(origin, float)
    molecule.coordinates = molecule.coordinates - origin
    centers = molecule.coordinates[np.repeat(own.layout.atoms, np.diff(own.layout.offsets))]

    def matrices(operator: Operator, point: Array | None = None) -> Array:
        return operator_matrix(
            operator,
            molecule,
            own.settings.basis,
            point=point,
            tol=OPERATOR_TOL,
            **own.settings.workers,
        )

    overlap, kinetic, attraction, turning = map(
        find_operator, ("int1e_igovlp", "int1e_igkin", "int1e_ignuc", "int1e_giao_irjxp")
    )
    overlap_change, core = matrices(stack([-overlap, -kinetic - attraction - turning / 2]))
    fock, error = _two_electron(mf, density, centers)
    fock += core
    if mf.istype("KohnShamDFT"):
        apart = centers[:, None] - centers
        fock += np.einsum(
            "tjk,abj,kab->tab", _LEVI_CIVITA / 2, apart, moment_matrices(mf, density, origin)
        )

    is_filled = mf.mo_occ > 0
    filled, empty, levels = (
        mf.mo_coeff[:, is_filled],
        mf.mo_coeff[:, ~is_filled],
        mf.mo_energy[is_filled],
    )
    gaps, among_filled = (
        np.subtract.outer(mf.mo_energy[~is_filled], levels),
        -density @ overlap_change @ density / 2,
    )

    def rotated(amplitudes: Array) -> Array:
        """Half of the density's change. Its rank, and so the cost of its exchange, is half too."""
        return np.asarray(2 * empty @ amplitudes.reshape(len(amplitudes), *gaps.shape) @ filled.T)

    def coupling(amplitudes: Array) -> Array:
        exchange = _antisymmetric(_exchange(mf, rotated(amplitudes), 0))
        return np.reshape(-empty.T @ exchange @ filled, amplitudes.shape)

    sources = (
        empty.T @ overlap_change @ filled * levels
        - empty.T @ (fock - _exchange(mf, among_filled, 2)) @ filled
    )
    amplitudes = solve(coupling, gaps.ravel(), sources.reshape(3, -1), threshold_of(mf), _WHAT)
    change = among_filled + _antisymmetric(rotated(amplitudes))

    diamagnetic, paramagnetic = np.zeros((2, mf.mol.natm, 3, 3))
    step = max(_NUCLEI_BYTES // (12 * density.nbytes), 1)
    for some in (slice(start, start + step) for start in range(0, mf.mol.natm, step)):
        found = matrices(_at_a_nucleus(), molecule.coordinates[some])
        diamagnetic[some] = np.tensordot(found[:, :3], density, 2)
        paramagnetic[some] = np.einsum("tba,nuab->ntu", change, found[:, 3])
    return Shielding(
        1e6 * FINE_STRUCTURE**2 * diamagnetic, 1e6 * FINE_STRUCTURE**2 * paramagnetic, error
    )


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
