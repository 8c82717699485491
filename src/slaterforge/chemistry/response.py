"""What the properties share: a mean field that has converged, and the solver of its response."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..bridges.mean_field import converge
from ..core.arguments import Array
from ..core.errors import NotConverged, NotOffered
from ..core.extras import require
from ..machine.progress import progress

# The largest residual of an amplitude, over the largest amplitude if that is above 1. With `fast` its
# effect need only be below that of the density fitting.
CONVERGED, FAST_CONVERGED = 1e-8, 1e-5
KRYLOV_TOL = 1e-7  # the solver takes smaller vectors for linearly dependent
RESTARTS, CYCLES = 6, 40
_BATCH_BYTES = 2**27  # of the matrices of the nuclei that are taken at once


def check_mean_field(mf: Any, what: str) -> None:
    require("pyscf", what)
    if (
        not hasattr(getattr(mf, "mol", None), "hamiltonian")
        or not hasattr(mf, "istype")
        or not mf.istype("SCF")
    ):
        raise TypeError(f"{what} needs a mean field from slaterforge.mean_field, not {mf!r:.60}")
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise NotOffered(f"{what} is not offered for generalised or complex orbitals")
    if getattr(mf, "with_x2c", None):
        raise NotOffered(
            f"{what} is not offered with X2C, as its operator would need the change of picture"
        )


def require_solved(mf: Any, what: str) -> None:
    """Run it if it has not run."""
    if mf.mo_coeff is None:
        converge(mf)
    if not mf.converged:
        raise NotConverged(f"{what} needs an SCF that has converged, and this one has not")
    orbitals = np.reshape(mf.mo_coeff, (-1, *np.shape(mf.mo_coeff)[-2:]))[0]
    if np.abs(orbitals.T @ mf.get_ovlp() @ orbitals - np.eye(orbitals.shape[1])).max() > 1e-5:
        raise ValueError("the orbitals are those of another geometry: run mf.kernel() again")


def batches_of_atoms(mf: Any, components: int) -> list[slice]:
    """So that the matrices of an operator at every nucleus need not be held together."""
    step = max(_BATCH_BYTES // (8 * components * mf.mol.nao**2), 1)
    return [slice(start, start + step) for start in range(0, mf.mol.natm, step)]


def threshold_of(mf: Any) -> float:
    return FAST_CONVERGED if mf.mol.hamiltonian.settings.fast else CONVERGED


def solve(
    coupling: Callable[[Array], Array], gaps: Array, sources: Array, threshold: float, what: str
) -> Array:
    """The x with gaps · x + coupling(x) = sources, for each row, by PySCF's Krylov solver."""
    from pyscf import lib

    safe = np.where(np.abs(gaps) > 1e-3, gaps, 1e-3)  # a frequency may meet a gap between orbitals
    found, left, cycles = np.zeros_like(sources), sources / safe, 0
    with progress(0, "response", " cycles") as advance:

        def rest(rows: Array) -> Array:
            nonlocal cycles
            cycles += 1
            advance(1)
            rows = np.reshape(rows, (-1, len(gaps)))
            return np.asarray((coupling(rows) + (gaps - safe) * rows) / safe)

        for restart in range(RESTARTS + 1):
            size, cycles = np.abs(left).max(initial=0), 0
            allowed = threshold * max(np.abs(found).max(initial=0), 1)
            if size <= allowed:
                return found
            if restart == RESTARTS:
                break
            try:
                tol = max(allowed / size, KRYLOV_TOL)  # of a norm, which no element exceeds
                step = lib.krylov(rest, left / size, tol=tol, max_cycle=CYCLES, verbose=0)
                found += size * np.reshape(step, left.shape)
            except (RuntimeError, np.linalg.LinAlgError):
                break
            except ValueError:  # PySCF's solver may end so when it runs out of cycles
                if cycles < CYCLES:
                    raise
                break
            left = sources / safe - found - rest(found)
    raise NotConverged(
        f"the response of {what} did not converge, with a residual of {size:.0e}; "
        "the SCF may be unstable, or the frequency near an excitation"
    )
