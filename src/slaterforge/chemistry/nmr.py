"""NMR shielding with gauge-including orbitals (Ditchfield, Mol. Phys. 27, 789 (1974)).

A field H gives the product of two functions on A and B the phase exp(i H·Q), with Q = ½ (A - B) × r.
Each derivative by the field is i times a real antisymmetric matrix, and only that matrix is held.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from scipy.constants import fine_structure

from ..algebra.named import find_operator
from ..algebra.operator import Operator, outer, stack
from ..core.arguments import Array
from ..core.errors import NotOffered
from ..fitting.phased_pairs import check_steps
from ..terms.core import magnetic_matrices
from ..terms.term import by_spin, require_of
from .checks import batches_of_atoms, check_near_nuclei, suited_to
from .response import Response

_WHAT = "NMR shielding"


class Shielding(NamedTuple):
    """In ppm, with the shape (atoms, 3, 3)."""

    diamagnetic: Array
    paramagnetic: Array
    integral_error: float  # of the two-electron term's integrals, as estimated


def check_shielding(mf: Any) -> None:
    check_near_nuclei(mf, _WHAT)
    if mf.mol.spin or mf.istype("UHF"):
        raise NotOffered(f"{_WHAT} is not offered for an open shell, or for unrestricted orbitals")
    require_of(mf.terms, "magnetic", _WHAT)
    check_steps(mf.mol.hamiltonian.layout)


@cache
def _at_a_nucleus() -> Operator:
    """Three rows of the diamagnetic tensor, and then the nucleus's field. They share their integrals."""
    plain, phase = find_operator("int1e_giao_a11part"), find_operator("int1e_a01gp")
    diamagnetic = plain + phase - outer(np.eye(3), plain[0, 0] + plain[1, 1] + plain[2, 2])
    return stack([*diamagnetic, find_operator("int1e_prinvxp")])


def shielding_parts(mf: Any, origin: Any = None) -> Shielding:
    """The result depends on no `origin`. By default it is the middle of the atoms, which rounds least."""
    check_shielding(mf)
    response = Response(mf, _WHAT, imaginary=True)
    mol = mf.mol
    densities = by_spin(mf.make_rdm1())
    origin = mol.atom_coords().mean(axis=0) if origin is None else np.asarray(origin, float)

    overlap_change = -magnetic_matrices("int1e_igovlp", mol, origin)
    fock_change = np.sum([term.magnetic(mol, densities, origin) for term in mf.terms], axis=0)
    density_change = 2 * response.static(fock_change, overlap_change)[0]

    diamagnetic, paramagnetic = np.zeros((2, mol.natm, 3, 3))
    for atoms in batches_of_atoms(mf, components=12):
        points = mol.atom_coords()[atoms] - origin
        matrices = magnetic_matrices(_at_a_nucleus(), mol, origin, point=points)
        diamagnetic[atoms] = np.tensordot(matrices[:, :3], densities.sum(axis=0), 2)
        paramagnetic[atoms] = np.einsum("tba,nuab->ntu", density_change, matrices[:, 3])
    ppm = 1e6 * fine_structure**2
    return Shielding(ppm * diamagnetic, ppm * paramagnetic, mf.coulomb.magnetic_error)


def nmr_shielding(mf: Any) -> Array:
    """The shielding tensor at each atom in ppm, of shape (atoms, 3, 3), with the field's axis first.

    It takes gauge-including orbitals, and closed-shell Hartree-Fock, LDA, GGA or hybrids. A third of a
    tensor's trace is the isotropic shielding. A ghost or dummy atom gives that at its place.
    If no basis was chosen, the mean field is solved again in a set with tight shells.

    >>> from slaterforge import Molecule, mean_field
    >>> helium = mean_field(Molecule(["He"], [(0, 0, 0)]), "koga")
    >>> print(f"{nmr_shielding(helium)[0].trace() / 3:.3f}")
    59.900
    """
    check_shielding(mf)
    parts = shielding_parts(suited_to("nmr_shielding", mf, _WHAT))
    return parts.diamagnetic + parts.paramagnetic
