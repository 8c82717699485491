"""The dipole polarizability, from the coupled equations of Hartree-Fock or Kohn-Sham theory."""

from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.shells import number
from .checks import suited_to
from .response import Response


def polarizability(mf: Any, frequency: float = 0.0) -> Array:
    """The tensor α of shape (3, 3) in atomic units, static or at a frequency in hartree.

    It needs diffuse shells, so if no basis was chosen, the mean field is solved again in a set that has
    them. A response that does not converge raises an error.

    >>> from slaterforge import Molecule, mean_field
    >>> basis = {"H": [(1, 0, 1.0), (2, 1, 1.0), (3, 1, 1.0)]}  # which holds the exact response
    >>> polarizability(mean_field(Molecule(["H"], [(0, 0, 0)]), basis)).diagonal().round(6)
    array([4.5, 4.5, 4.5])
    """
    frequency = float(number("frequency", frequency))
    mf = suited_to("polarizability", mf, "the polarizability")
    response = Response(mf, "the polarizability", fast=bool(frequency))
    position = mf.mol.intor("int1e_r")
    changes = response.oscillating(position, frequency) if frequency else response.static(position)
    tensor: Array = -2 * np.einsum("xij,yij->xy", position, changes.mean(axis=0))
    return (tensor + tensor.T) / 2
