"""One whole calculation, with its result as plain data. This module loads without PySCF."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from time import perf_counter
from typing import Any

import numpy as np

from ..basis.molecule import Molecule
from ..bridges.mean_field import converge, mean_field
from ..core.arguments import warn
from ..core.elements import NUMBERS
from ..core.extras import require
from ..core.method import Method
from ..machine import blas
from ..machine.progress import progress, working
from ..machine.workers import Workers
from ..terms.functionals import UnknownFunctional, describe_functional, meaning_of
from .export.writers import check_active_space, orbital_sets, reference_name
from .promolecule import hirshfeld_populations

WAVE_FUNCTIONS = ("hf", "mp2", "ccsd", "ccsd(t)")
# Arrays the size of the doubles: DIIS, intermediates and integrals. Measured on CO in VB2.
_AMPLITUDE_COPIES = 50
_LEAST_SPIN = 5e-4  # on an atom of a singlet: a report would round less to 0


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
        meaning_of(method)
    except UnknownFunctional:
        raise ValueError(
            f"the method must be {', '.join(WAVE_FUNCTIONS)}, casscf(N,M), casci(N,M) "
            "or a functional that PySCF can run, "
            f"such as svwn, pbe or b3lyp, not {method!r:.60}; double hybrids are not offered"
        ) from None
    return method


def reference_for(method: str, molecule: Molecule, basis: Any, **options: Any) -> Any:
    """The mean field that a method such as b3lyp or casscf(4,4) is, or starts from."""
    if is_correlated(method):
        Method(x2c=options.get("x2c", False)).refuse_spin_orbit(method.upper())
    if is_correlated(method):
        Method(device=options.get("device", "cpu")).refuse_device(method.upper())
    if active_space(method):
        if options.get("restricted") is False:
            raise ValueError("an active space needs restricted orbitals")
        options["restricted"] = True
    return mean_field(molecule, basis, xc=functional_of(method), **options)


def within_threads(threads: int | None) -> AbstractContextManager[None]:
    """Holds a whole job to so many cores, in PySCF's own BLAS and OpenMP too."""
    require("pyscf", "an energy")
    import pyscf.lib  # noqa: F401  Only what is loaded can be limited.

    return blas.at_most(threads and Workers(threads).threads)


def silence(mf: Any) -> None:
    """For the command line, which does its own printing and owns the process."""
    mf.verbose = mf.mol.verbose = 0
    for part in ("with_df", "grids", "nlcgrids"):
        if hasattr(mf, part):
            getattr(mf, part).verbose = 0


@contextmanager
def _cycles_shown(solver: Any, what: str) -> Iterator[None]:
    with progress(0, what, " cycles") as advance:  # no total is known
        solver.callback = lambda state: advance(1)
        yield
        solver.callback = None


def _parts(mf: Any) -> dict[str, float]:
    densities = mf.spin_densities()
    parts: dict[str, float] = {}
    for term in mf.terms:
        parts |= term.parts(mf.mol, densities)
    rest = "exchange_correlation" if mf.istype("KohnShamDFT") else "exchange"
    return parts | {rest: float(mf.e_tot) - sum(parts.values())}


def core_orbitals(mf: Any) -> int:
    """By PySCF's table of chemical cores, but no more than are doubly occupied."""
    from pyscf.data.elements import chemcore_atm

    symbols = mf.mol.molecule.symbols
    cores = sum(chemcore_atm[NUMBERS[symbols[atom]]] for atom in mf.mol.nuclei())
    return int(min(cores, *mf.mol.nelec))


def _correlation(mf: Any, method: str, frozen: int) -> tuple[dict[str, float], bool]:
    """Also whether the amplitudes converged."""
    name = "mp2_correlation" if method == "mp2" else "ccsd_correlation"
    occupied = [np.count_nonzero(n) for _, n, _ in orbital_sets(mf)]
    electrons = mf.mol.nelectron - 2 * frozen
    if electrons <= 1 or min(occupied) == np.shape(mf.mo_occ)[-1]:
        return {name: 0.0}, True  # no pair of electrons, or nowhere to excite one to
    if method == "mp2":
        with working("MP2"):
            return {name: float(mf.MP2(frozen=frozen or None).kernel(with_t2=False)[0])}, True
    cluster = mf.CCSD(frozen=frozen or None)
    with working("integrals over the orbitals"):
        integrals = cluster.ao2mo()
    with _cycles_shown(cluster, "CCSD"):
        parts = {name: float(cluster.kernel(eris=integrals)[0])}
    if method == "ccsd(t)" and cluster.converged:
        with working("(T)"):
            parts["triples"] = float(cluster.ccsd_t(eris=integrals)) if electrons > 2 else 0.0
    return parts, bool(cluster.converged)


def _integrals(mf: Any) -> dict[str, Any]:
    """How the repulsion integrals are held. Only density fitting has `approximations`."""
    summary: dict[str, Any] = {"approximations": None} | mf.coulomb.summary()
    if summary["approximations"]:
        summary["approximations"]["orbital_gradient"] = mf.conv_tol_grad
        summary["approximations"]["grid_level"] = (
            mf.grids.level if mf.istype("KohnShamDFT") else None
        )
    return summary


def _hirshfeld(mf: Any) -> dict[str, Any] | None:
    """A failure here must not cost the energy."""
    mol = mf.mol
    try:
        alpha, beta = hirshfeld_populations(mol, mf.spin_densities())
    except Exception as error:
        warn(f"there are no Hirshfeld charges: {error}")
        return None
    is_open = mol.spin != 0 or np.abs(alpha - beta).max() > _LEAST_SPIN
    return {
        "symbols": list(mol.molecule.symbols),
        "charges": (mol.atom_charges() - alpha - beta).tolist(),
        "spins": (alpha - beta).tolist() if is_open else None,
    }


def summarise(mf: Any, method: str) -> dict[str, Any]:
    """A mean field that has run, in atomic units."""
    mol = mf.mol
    has_spinors = mol.method.has_spin_orbit
    sets = [(mf.mo_coeff, mf.mo_occ, mf.mo_energy)] if has_spinors else orbital_sets(mf)
    return {
        "formula": mol.molecule.formula,
        "charge": mol.charge,
        "spin": mol.spin,
        "electrons": int(mol.nelectron),
        "basis": mol.hamiltonian.basis.name,
        "functions": mol.nao,
        "hamiltonian": mol.method.hamiltonian,
        "device": None if mol.method.device == "cpu" else mol.hamiltonian.device.name,
        "method": method.lower(),
        "reference": reference_name(mf),
        "energy": float(mf.e_tot),
        "converged": bool(mf.converged),
        "scf_energy": float(mf.e_tot),
        "scf_converged": bool(mf.converged),
        "scf_cycles": int(mf.cycles),
        "stability": mf.last_stability._asdict(),
        "functional": describe_functional(mf) if mf.istype("KohnShamDFT") else None,
        "solvent": mol.solvent and mol.solvent.describe(mol),
        "parts": _parts(mf),
        "orbital_energies": [energies.tolist() for _, _, energies in sets],
        "occupations": [occupations.tolist() for _, occupations, _ in sets],
        "spin_square": float(mf.spin_square()[0].real),
        **({"spin_vector": mf.spin_vector().tolist()} if has_spinors else {}),
        "dipole": mf.dip_moment(unit="AU", verbose=0).tolist(),
        "hirshfeld": _hirshfeld(mf),
        "options": mol.method.chosen(),
        **_integrals(mf),
    }


def correlation_bytes(mf: Any, method: str) -> float:
    """About the most that PySCF takes for a method, beyond the integrals that it starts from."""
    if method not in WAVE_FUNCTIONS[1:]:
        return 0.0
    occupied = max(mf.mol.nelec)
    spins = 2 if mf.istype("UHF") or mf.istype("ROHF") else 1
    integrals = mf.coulomb.transformation_bytes(occupied, spins, is_whole=method != "mp2")
    doubles = (2 * spins - 1) * (occupied * (mf.mol.nao - occupied)) ** 2  # αα, αβ and ββ
    return float(integrals + (0 if method == "mp2" else 8 * _AMPLITUDE_COPIES * doubles))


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
    method = method.lower()
    space = active_space(method)
    holder = mf
    if space:
        check_active_space(mf, *space[1:], needs_vector=True)
    mf.require_memory(
        correlation_bytes(mf, method), method.upper() if is_correlated(method) else "SCF"
    )
    start = perf_counter()
    _ = mf.mol.hamiltonian.matrices
    mf.coulomb.build()  # before the SCF, as they show their own progress
    seconds = {"integrals": perf_counter() - start}
    start = perf_counter()
    with _cycles_shown(mf, "SCF"):
        converge(mf)
    result = summarise(mf, method)
    result["seconds"] = seconds | {"scf": perf_counter() - start}
    if mf.converged and is_correlated(method):
        after_scf(result)
        start = perf_counter()
        if space:
            holder = _active_space_solver(mf, *space)
            parts = {"active_space": float(holder.e_tot - mf.e_tot)}
            result["converged"] = bool(holder.converged)
        else:
            result["frozen_orbitals"] = core_orbitals(mf) if frozen_core else 0
            parts, result["converged"] = _correlation(mf, method, result["frozen_orbitals"])
        result["parts"] |= parts
        result |= _integrals(mf)
        result["energy"] += sum(parts.values())
        result["seconds"]["correlation"] = perf_counter() - start
    return result, holder


def calculate(
    mf: Any, method: str, after_scf: Callable[[dict[str, Any]], object] = bool
) -> dict[str, Any]:
    return solved(mf, method, after_scf)[0]
