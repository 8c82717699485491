"""What the properties share: a mean field that has converged, and its orbitals."""

from typing import Any

import numpy as np

from ..basis.choice import PROPERTY_SETS
from ..bridges.mean_field import converge
from ..core.errors import NotConverged, NotOffered
from ..core.extras import require
from ..machine.progress import working

_BATCH_BYTES = 2**27  # of the matrices of the nuclei that are taken at once


def check_mean_field(mf: Any, what: str) -> None:
    require("pyscf", what)
    if not hasattr(type(mf), "terms"):
        raise TypeError(f"{what} needs a mean field from slaterforge.mean_field, not {mf!r:.60}")
    mf.mol.method.refuse_spin_orbit(what)
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise NotOffered(f"{what} is not offered for generalised or complex orbitals")


def check_near_nuclei(mf: Any, what: str) -> None:
    """For an operator that is large at a nucleus, where X2C's density is far from Dirac's."""
    check_mean_field(mf, what)
    for term in mf.terms:
        if term.changes_picture:
            raise NotOffered(
                f"{what} is not offered with {term.name}, as its operator would need the change "
                "of picture"
            )


def require_solved(mf: Any, what: str) -> None:
    """Run it if it has not run."""
    if mf.mo_coeff is None:
        with working("SCF"):
            converge(mf)
    if not mf.converged:
        raise NotConverged(f"{what} needs an SCF that has converged, and this one has not")
    orbitals = np.reshape(mf.mo_coeff, (-1, *np.shape(mf.mo_coeff)[-2:]))[0]
    if np.abs(orbitals.T @ mf.get_ovlp() @ orbitals - np.eye(orbitals.shape[1])).max() > 1e-5:
        raise ValueError("the orbitals are those of another geometry: run mf.kernel() again")


def suited_to(job: str, mf: Any, what: str) -> Any:
    """`mf`, if the user chose its basis. Otherwise the same calculation in the set of that job."""
    check_mean_field(mf, what)
    if not mf.mol.hamiltonian.basis.is_default:
        return mf
    from ..bridges.rebuild import in_basis  # which needs PySCF

    if mf.mo_coeff is not None:
        require_solved(mf, what)
    return in_basis(mf, PROPERTY_SETS[job], what)


def batches_of_atoms(mf: Any, components: int) -> list[slice]:
    """So that the matrices of an operator at every nucleus need not be held together."""
    step = max(_BATCH_BYTES // (8 * components * mf.mol.nao**2), 1)
    return [slice(start, start + step) for start in range(0, mf.mol.natm, step)]
