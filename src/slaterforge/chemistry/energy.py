"""One whole calculation, with its result as plain data. This module loads without PySCF."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import Any

import numpy as np

from ..bridges.mean_field import converge
from ..core.extras import require
from ..machine.progress import progress
from ..terms.functionals import UnknownFunctional, check_functional, describe_functional
from .export.writers import check_active_space, orbital_sets, reference_name

WAVE_FUNCTIONS = ("hf", "mp2", "ccsd", "ccsd(t)")
_VECTORS_PER_FUNCTION = 10
# Arrays the size of the doubles: DIIS, intermediates and integrals. Measured on CO in VB2.
_AMPLITUDE_COPIES = 50


def active_space(method: str) -> tuple[str, int, int] | None:
    """The name, the electrons and the orbitals of a method such as casscf(4,4)."""
    match = re.fullmatch(
        r"(casscf|casci)\(\s*([0-9]{1,3})e?\s*,\s*([0-9]{1,3})o?\s*\)", method.lower()
    )
    return (match[1], int(match[2]), int(match[3])) if match else None


def is_correlated(method: str) -> bool:
    return method.lower() in WAVE_FUNCTIONS[1:] or bool(active_space(method))


def functional_of(method: str) -> str | None:
    """The `xc` that a method's name stands for, if any."""
    require("pyscf", "an energy")
    if method.lower() in WAVE_FUNCTIONS or active_space(method):
        return None
    try:
        check_functional(method)
    except UnknownFunctional:
        raise ValueError(
            f"the method must be {', '.join(WAVE_FUNCTIONS)}, casscf(N,M), casci(N,M) "
            "or a functional that PySCF knows, "
            f"such as svwn, pbe or b3lyp, not {method!r:.60}"
        ) from None
    return method


def silence(mf: Any, threads: int | None) -> None:
    """For the command line, which does its own printing and owns the process."""
    from pyscf import lib

    mf.verbose = mf.mol.verbose = 0
    for part in ("with_df", "grids", "nlcgrids"):
        if hasattr(mf, part):
            getattr(mf, part).verbose = 0
    if threads:
        lib.num_threads(threads)


@contextmanager
def _cycles_shown(solver: Any, what: str) -> Iterator[None]:
    with progress(0, what, " cycles") as advance:  # no total is known
        solver.callback = lambda state: advance(1)
        yield
        solver.callback = None


def _parts(mf: Any) -> dict[str, float]:
    density, matrices = np.asarray(mf.make_rdm1()), mf.mol.hamiltonian.matrices
    density = density if density.ndim == 2 else density.sum(axis=0)
    parts = {
        "nuclear_repulsion": mf.energy_nuc(),
        "kinetic": np.vdot(density, matrices.kinetic),
        "nuclear_attraction": np.vdot(density, matrices.attraction),
        "coulomb": np.vdot(density, mf.get_j(dm=density)) / 2,
    }
    if getattr(mf, "with_x2c", None):
        parts["scalar_relativity"] = np.vdot(
            density, mf.get_hcore() - matrices.kinetic - matrices.attraction
        )
    if mf.do_disp():
        parts["dispersion"] = mf.get_dispersion()
    rest = "exchange_correlation" if mf.istype("KohnShamDFT") else "exchange"
    parts[rest] = mf.e_tot - sum(parts.values())
    return {name: float(value) for name, value in parts.items()}


def core_orbitals(mf: Any) -> int:
    """By PySCF's table of chemical cores, but no more than are doubly occupied."""
    from pyscf.data.elements import chemcore

    return int(min(chemcore(mf.mol), *mf.mol.nelec))


def _correlation(mf: Any, method: str, frozen: int) -> tuple[dict[str, float], bool]:
    """Also whether the amplitudes converged."""
    name = "mp2_correlation" if method == "mp2" else "ccsd_correlation"
    occupied = [np.count_nonzero(n) for _, n, _ in orbital_sets(mf)]
    electrons = mf.mol.nelectron - 2 * frozen
    if electrons <= 1 or min(occupied) == np.shape(mf.mo_occ)[-1]:
        return {name: 0.0}, True  # no pair of electrons, or nowhere to excite one to
    if method == "mp2":
        return {name: float(mf.MP2(frozen=frozen or None).kernel(with_t2=False)[0])}, True
    cluster = mf.CCSD(frozen=frozen or None)
    integrals = cluster.ao2mo()
    with _cycles_shown(cluster, "CCSD"):
        parts = {name: float(cluster.kernel(eris=integrals)[0])}
    if method == "ccsd(t)" and cluster.converged:
        parts["triples"] = float(cluster.ccsd_t(eris=integrals)) if electrons > 2 else 0.0
    return parts, bool(cluster.converged)


def _scf_factors(mf: Any) -> Any:
    return mf.with_df.for_scf() if getattr(mf, "with_df", None) else None


def _approximations(mf: Any, auxiliary_functions: int | None) -> dict[str, Any]:
    return {
        "auxiliary_functions": auxiliary_functions,
        "correlation_auxiliary_functions": None,
        "orbital_gradient": mf.conv_tol_grad,
        "grid_level": mf.grids.level if mf.istype("KohnShamDFT") else None,
    }


def summarise(mf: Any, method: str) -> dict[str, Any]:
    """A mean field that has run, in atomic units."""
    mol, factors, sets = mf.mol, _scf_factors(mf), orbital_sets(mf)
    is_fitted = bool(factors and factors.is_fitted)
    count = factors.get_naoaux() if factors else None
    return {
        "formula": mol.molecule.formula,
        "charge": mol.charge,
        "spin": mol.spin,
        "electrons": int(mol.nelectron),
        "basis": mol.hamiltonian.settings.basis.name,
        "functions": mol.nao,
        "method": method.lower(),
        "reference": reference_name(mf),
        "energy": float(mf.e_tot),
        "converged": bool(mf.converged),
        "scf_energy": float(mf.e_tot),
        "scf_converged": bool(mf.converged),
        "scf_cycles": int(mf.cycles),
        "stability": mf.last_stability._asdict(),
        "functional": describe_functional(mf) if mf.istype("KohnShamDFT") else None,
        "parts": _parts(mf),
        "orbital_energies": [energies.tolist() for _, _, energies in sets],
        "occupations": [occupations.tolist() for _, occupations, _ in sets],
        "spin_square": float(mf.spin_square()[0]),
        "dipole": mf.dip_moment(unit="AU", verbose=0).tolist(),
        "cholesky_vectors": None if is_fitted else count,
        # Density fitting has no bound on the error of an integral.
        "integral_error": None
        if is_fitted
        else float(mol.hamiltonian.errors[factors and factors.tol]),
        "approximations": _approximations(mf, count) if is_fitted else None,
        "scratch_bytes": factors.stored().scratch_bytes if factors else 0,
    }


def correlation_bytes(mf: Any, method: str) -> float:
    """About the most that PySCF takes for a method, beyond the integrals that it starts from."""
    size, factors = mf.mol.nao, getattr(mf, "with_df", None)
    occupied = max(mf.mol.nelec)
    pairs, doubles = size * (size + 1) / 2, (occupied * (size - occupied)) ** 2
    blocks = 3 if mf.istype("UHF") or mf.istype("ROHF") else 1  # αα, αβ and ββ
    if method == "mp2":
        half = _VECTORS_PER_FUNCTION * size if factors else pairs + doubles**0.5
        return float(8 * blocks * half * doubles**0.5)
    if method in WAVE_FUNCTIONS[2:]:
        integrals = 0 if factors else 3 * pairs**2 if blocks == 1 else 6 * size**4
        return float(8 * (integrals + _AMPLITUDE_COPIES * blocks * doubles))
    return 0.0


def _active_space_solver(mf: Any, name: str, electrons: int, orbitals: int) -> Any:
    """Of the spin that was asked for, which its determinants alone do not fix."""
    solver, half = getattr(mf, name.upper())(orbitals, electrons), mf.mol.spin / 2
    solver.fix_spin_(ss=half * (half + 1))
    if name == "casscf":
        solver.set(conv_tol=1e-10, conv_tol_grad=1e-5, max_cycle_macro=100)
    solver.fcisolver.conv_tol = 1e-11
    with _cycles_shown(solver, name.upper()):
        return solver.run()


def solved(
    mf: Any,
    method: str,
    after_scf: Callable[[dict[str, Any]], object] = bool,
    frozen_core: bool = False,
) -> tuple[dict[str, Any], Any]:
    """Run it, and then the correlated method if one is named. `after_scf` gets the result between.

    Also what holds the wave function: the solver of an active space, or else the mean field.
    """
    method, space, holder = method.lower(), active_space(method), mf
    if space:
        check_active_space(mf, *space[1:], needs_vector=True)
    mf.require_memory(
        correlation_bytes(mf, method), method.upper() if is_correlated(method) else "SCF"
    )
    own, factors = mf.mol.hamiltonian, _scf_factors(mf)
    _ = own.matrices, factors.build() if factors else own.packed  # they show their own progress
    start = perf_counter()
    with _cycles_shown(mf, "SCF"):
        converge(mf)
    result = summarise(mf, method)
    result["seconds"] = {"integrals": own.seconds, "scf": perf_counter() - start}
    if mf.converged and is_correlated(method):
        after_scf(result)
        start = perf_counter()
        if space:
            holder = _active_space_solver(mf, *space)
            parts, result["converged"] = (
                {"active_space": float(holder.e_tot - mf.e_tot)},
                bool(holder.converged),
            )
        else:
            result["frozen_orbitals"] = core_orbitals(mf) if frozen_core else 0
            parts, result["converged"] = _correlation(mf, method, result["frozen_orbitals"])
        result["parts"] |= parts
        if result["approximations"]:
            result["approximations"]["correlation_auxiliary_functions"] = mf.with_df.get_naoaux()
        result["energy"] += sum(parts.values())
        result["seconds"]["correlation"] = perf_counter() - start
    return result, holder


def calculate(
    mf: Any, method: str, after_scf: Callable[[dict[str, Any]], object] = bool
) -> dict[str, Any]:
    return solved(mf, method, after_scf)[0]
