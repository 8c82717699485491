"""The exchange-correlation part of a nuclear gradient."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from pyscf.grad.rks import grids_response_cc

from ..core.arguments import Array
from .pyscf_private import functional_kind, integrator

_BLOCK = 4096  # points
_SECOND = ([4, 5, 6], [5, 7, 8], [6, 8, 9])  # where the values have xx xy xz, yx yy yz, zx zy zz


def functional_gradient(mf: Any, spins: Sequence[Array]) -> Array:
    """Of the energy on the grid, whose points move with their atoms and whose weights change."""
    mol, numint = mf.mol, integrator(mf)
    kind, gradient = functional_kind(mf), np.zeros((mol.natm, 3))
    if kind == "HF":
        return gradient
    layout, order = mol.hamiltonian.layout, 1 if kind == "LDA" else 2
    atom_of_row = np.repeat(layout.atoms, np.diff(layout.offsets))
    closed = np.array_equal(spins[0], spins[1])
    densities = [2 * spins[0]] if closed else spins
    for atom, (points, weights, weight_slopes) in enumerate(grids_response_cc(mf.grids)):
        for start in range(0, len(points), _BLOCK):
            block = slice(start, start + _BLOCK)
            values = numint.eval_ao(mol, points[block], deriv=order)
            needed = values[0] if kind == "LDA" else values[:4]
            rho = np.array(
                [numint.eval_rho(mol, needed, d, None, kind, 1, False) for d in densities]
            )
            per_electron, potentials = numint.eval_xc_eff(
                mf.xc, rho[0] if closed else rho, deriv=1, xctype=kind, spin=int(not closed)
            )[:2]
            rho = rho.reshape(len(densities), -1, len(per_electron))
            gradient += weight_slopes[..., block] @ (per_electron * rho[:, 0].sum(axis=0))
            for density, potential in zip(densities, potentials.reshape(rho.shape)):
                forces = _forces_by_function(values, density, potential * weights[block])
                np.subtract.at(gradient, atom_of_row, forces)
                gradient[atom] += forces.sum(axis=0)
    return gradient


def _forces_by_function(values: Array, density: Array, potential: Array) -> Array:
    """The energy's derivative by a shift of the points, as far as it acts through each function.

    The rows of `potential` belong to the density, then to its gradient, and then to τ.
    """
    contracted = values[0] @ density
    weighted = np.einsum("cp,cpi->pi", potential[:4], values[: min(len(potential), 4)])
    forces: Array = 2 * np.einsum("xpi,pi->ix", values[1:4], weighted @ density)
    for axis, seconds in enumerate(_SECOND if len(potential) > 1 else ()):
        partner = 2 * potential[1 + axis, :, None] * contracted
        if len(potential) > 4:
            partner += potential[4, :, None] * (values[1 + axis] @ density)
        forces += np.einsum("xpi,pi->ix", values[seconds], partner)
    return forces
