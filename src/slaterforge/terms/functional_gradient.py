"""The exchange-correlation part of a nuclear gradient."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from pyscf.grad.rks import grids_response_cc

from ..core.arguments import Array
from .becke import Cells, follows_becke
from .integrator import Functional
from .pyscf_private import integrator

_SECOND = ([4, 5, 6], [5, 7, 8], [6, 8, 9])  # where the values have xx xy xz, yx yy yz, zx zy zz


def functional_gradient(mf: Any, spins: Sequence[Array]) -> Array:
    """Of the energy on the grid, whose points move with their atoms and whose weights change."""
    mol, grids, gradient = mf.mol, mf.grids, np.zeros((mf.mol.natm, 3))
    densities = [2 * spins[0]] if np.array_equal(spins[0], spins[1]) else spins
    functional = Functional(integrator(mf), mol, mf.xc, densities)
    layout = mol.hamiltonian.layout
    atom_of_row = np.repeat(layout.atoms, np.diff(layout.offsets))

    def share(
        points: Array, weights: Array, owners: Any, response: Any, blocks: list[slice]
    ) -> Array:
        partial_sum = np.zeros_like(gradient)
        for block in blocks:
            local = functional.at(points[block], more_derivatives=1)
            partial_sum += response(block, local.energy)
            for density, potential in zip(densities, local.potentials * weights[block]):
                terms = _force_terms(
                    local.values, density[np.ix_(local.columns, local.columns)], potential
                )
                np.subtract.at(partial_sum, atom_of_row[local.columns], terms.sum(axis=2).T)
                np.add.at(partial_sum, owners[block], terms.sum(axis=1).T)
        return partial_sum

    if follows_becke(grids):
        pieces: Any = [(grids.coords, grids.weights, grids.atm_idx, Cells(grids).response)]
    else:  # PySCF's, which holds the derivative of every weight by every atom
        pieces = (
            (
                points,
                weights,
                np.full(len(points), atom),
                lambda x, e, slopes=slopes: slopes[..., x] @ e,
            )
            for atom, (points, weights, slopes) in enumerate(grids_response_cc(grids))
        )
    for piece in pieces:
        gradient += sum(functional.over_blocks(partial(share, *piece), len(piece[0])))
    return gradient


def _force_terms(values: Array, density: Array, potential: Array) -> Array:
    """[axis, function, point]: the energy's derivative by a shift of a point, through one function.

    The rows of `potential` belong to the density, then to its gradient, and then to τ.
    """
    weighted = np.einsum("cp,cip->ip", potential[:4], values[: min(len(potential), 4)])
    terms: Array = values[1:4] * (2 * density @ weighted)
    if len(potential) > 1:
        partners = 2 * potential[1:4, None] * (density @ values[0])
        if len(potential) > 4:
            partners += potential[4] * (density @ values[1:4])
        for term, seconds in zip(terms, _SECOND):
            for second, partner in zip(seconds, partners):
                term += values[second] * partner
    return terms
