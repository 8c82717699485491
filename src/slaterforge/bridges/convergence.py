"""Take an SCF to a minimum, and not only to a stationary point, and say what was checked."""

import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from pyscf import lib
from pyscf.scf.hf import uniq_var_indices, unpack_uniq_var
from pyscf.soscf import newton_ah
from scipy.linalg import expm

from ..core.arguments import Array, warn_inaccurate
from ..core.errors import AccuracyWarning
from ..terms.functionals import exchange_of

NEGATIVE_CURVATURE = -1e-5  # PySCF's threshold for an instability, in hartree
MOST_DESCENTS = 8
_ROOTS = 3  # of the orbital Hessian, so that the lowest is not hidden behind a nearly equal one
_ANGLES = (0.1, 0.25, 0.5, 0.8, 1.2, 1.57)  # that are tried along an instability
_SAME_ENERGY = 1e-7
# Hartree, of `triplet_gap`. C2, whose first solution is a saddle, is below 0, and benzene near 0.2.
SMALL_GAP = 0.05
# A hole that turns within a degenerate level costs nothing, but for the grid's error of about this.
_FLAT = -1e-3
_RESULTS = ("converged", "e_tot", "mo_energy", "mo_coeff", "mo_occ")

Diis = Callable[[Any], object]  # runs PySCF's own solver from a density


class Stability(NamedTuple):
    """What was done about the orbital Hessian."""

    reason: str | None = None  # why it was checked, if it was
    descents: int = 0  # along an instability, to a lower solution
    stable: bool | None = None


def _second_order(mf: Any, diis: Diis, orbitals: Any = None) -> None:
    """It only goes downhill. Its own steps end near 1e-6, from where DIIS can go on."""
    cycles, second = mf.cycles, mf.newton()
    second.set(conv_tol_grad=max(mf.conv_tol_grad, 1e-5), conv_tol=1e-9)
    second.kernel(mf.mo_coeff if orbitals is None else orbitals, mf.mo_occ)
    diis(second.make_rdm1())
    mf.cycles += cycles
    if second.converged and not (mf.converged and mf.e_tot < second.e_tot + _SAME_ENERGY):
        for name in _RESULTS:
            setattr(mf, name, getattr(second, name))


def _lowest_mode(mf: Any) -> tuple[float, Array]:
    """PySCF's search starts from the gradient's symmetry, and so can miss a mode that breaks it."""
    kind = "uhf" if mf.istype("UHF") else "rohf" if mf.istype("ROHF") else "rhf"
    _, product, diagonal = getattr(newton_ah, f"gen_g_hop_{kind}")(mf, mf.mo_coeff, mf.mo_occ)
    if len(diagonal) <= 4 * _ROOTS:
        hessian = np.array([product(unit) for unit in np.eye(len(diagonal))])
        values, modes = np.linalg.eigh(hessian) if len(diagonal) else ([1.0], np.zeros((1, 1)))
        return 2 * values[0], modes[:, 0]
    weights = 1 / (diagonal - diagonal.min() + 0.1) ** 2
    starts = np.random.default_rng(0).normal(size=(_ROOTS, len(diagonal))) * weights
    values, modes = lib.davidson(
        lambda x: product(x).real,
        list(starts),
        lambda residual, value, x: residual / np.maximum(np.abs(diagonal - value), 0.05),
        tol=1e-7,
        nroots=_ROOTS,
        max_cycle=100,
        verbose=0,
    )
    return 2 * values[0], modes[0]


def _rotated(mf: Any, mode: Array) -> Any:
    if not mf.istype("UHF"):
        return mf.mo_coeff @ expm(unpack_uniq_var(mode, mf.mo_occ))
    halves = np.split(mode, [np.count_nonzero(uniq_var_indices(mf.mo_occ[0]))])
    return np.array(
        [c @ expm(unpack_uniq_var(x, n)) for c, x, n in zip(mf.mo_coeff, halves, mf.mo_occ)]
    )


def _descend(mf: Any, diis: Diis, mode: Array) -> bool:
    """Follow an instability. If that finds nothing lower, the solution stays as it was."""
    before = {name: getattr(mf, name) for name in _RESULTS}
    trials = [_rotated(mf, angle * mode) for angle in _ANGLES]
    lowest = min(trials, key=lambda c: mf.energy_tot(mf.make_rdm1(c, mf.mo_occ)))
    # In a flat valley, such as that of an atom's hole turning, only a quarter turn leaves the saddle.
    for start in (lowest, trials[-1]):
        _second_order(mf, diis, start)
        if mf.converged and mf.e_tot < before["e_tot"] - _SAME_ENERGY:
            return True
        mf.set(**before)
    return False


def _levels_are_out_of_order(mf: Any) -> bool:
    rows = zip(np.atleast_2d(mf.mo_energy), np.atleast_2d(mf.mo_occ))
    return any(
        e[n > 0].max(initial=-np.inf) > e[n == 0].min(initial=np.inf) + 1e-6 for e, n in rows
    )


def _reason_to_check(mf: Any, fell_back: bool) -> str | None:
    if mf.check_stability is False or mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        return None
    if np.any(np.asarray(mf.mo_occ) % 1) or "get_occ" in vars(mf):
        return None  # the user has chosen the state
    if not mf.check_stability and not all(term.offers("response") for term in mf.terms):
        return None  # the orbital Hessian is not known
    reasons = {
        "you asked": mf.check_stability,
        "DIIS had failed": fell_back,
        "an occupied level lay above an empty one": _levels_are_out_of_order(mf),
        "it is an unrestricted singlet": mf.istype("UHF") and mf.nelec[0] == mf.nelec[1],
        "it is an open shell": mf.istype("UHF") or mf.istype("ROHF"),
    }
    if reason := next((reason for reason, holds in reasons.items() if holds), None):
        return reason
    return "its gap is small" if triplet_gap(mf) < SMALL_GAP else None


def solve(mf: Any, diis: Diis, density: Any, may_fall_back: bool) -> Stability:
    """DIIS; then the second-order solver if that fails; then down any instability that is suspected."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
        diis(density)
        if fell_back := may_fall_back and not mf.converged:
            _second_order(mf, diis)
        if not mf.converged or not (reason := _reason_to_check(mf, fell_back)):
            return Stability()
        for descents in range(MOST_DESCENTS + 1):
            curvature, mode = _lowest_mode(mf)
            if curvature > NEGATIVE_CURVATURE:
                return Stability(reason, descents, True)
            if descents == MOST_DESCENTS or not _descend(mf, diis, mode):
                break
    if curvature > _FLAT and descents < MOST_DESCENTS:
        return Stability(reason, descents, True)
    mf.converged = False
    warn_inaccurate("the SCF solution is a saddle point, and no lower one was found from it")
    return Stability(reason, descents, False)


def triplet_gap(mf: Any) -> float:
    """About E(triplet) - E(singlet): the gap, less the exact exchange's attraction across it."""
    if np.all(mf.mo_occ > 0):
        return np.inf
    homo, lumo = np.flatnonzero(mf.mo_occ > 0)[-1], np.flatnonzero(mf.mo_occ == 0)[0]
    gap, exchange = float(mf.mo_energy[lumo] - mf.mo_energy[homo]), exchange_of(mf)
    filled, empty = mf.mo_coeff[:, homo], mf.mo_coeff[:, lumo]
    for share, omega in ((exchange.everywhere, None), (exchange.long_range, exchange.omega)):
        if share:
            gap -= share * empty @ mf.get_j(dm=np.outer(filled, filled), omega=omega) @ empty
    return gap
