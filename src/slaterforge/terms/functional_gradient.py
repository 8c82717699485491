"""The exchange-correlation part of a nuclear gradient."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..core.arguments import Array
from .becke import follows_becke
from .device_grid import cells_of
from .integrator import Functional
from .pyscf_private import integrator


def functional_gradient(mf: Any, spins: Sequence[Array]) -> Array:
    """Of the energy on the grid, whose points move with their atoms and whose weights change."""
    grids = mf.grids
    matrices = [2 * spins[0]] if np.array_equal(spins[0], spins[1]) else spins
    functional = Functional(integrator(mf), mf.mol, mf.xc, matrices)

    def share(
        points: Array,
        weights: Array,
        owners: Any,
        response: Callable[[slice, Array], Array],
        batch: slice,
    ) -> Array:
        local = functional.at(points[batch], weights[batch])
        gradient = response(batch, local.energy)
        for density, potential in zip(functional.densities, local.potentials):
            gradient += functional.sums.gradient(points[batch], owners[batch], density, potential)
        return gradient

    if follows_becke(grids):
        cells = cells_of(grids.mol, grids.radii_adjust, grids.atomic_radii)
        owners = np.maximum(grids.atm_idx, 0).astype(np.intp)  # PySCF's padding has no atom

        def response(batch: slice, energy: Array) -> Array:
            return cells.response(grids.coords[batch], owners[batch], energy * grids.weights[batch])

        pieces: Any = [(grids.coords, grids.weights, owners, response)]
    else:  # PySCF's, which holds the derivative of every weight by every atom
        from pyscf.grad.rks import grids_response_cc  # slow to import

        pieces = (
            (
                points,
                weights,
                np.full(len(points), atom, np.intp),
                lambda batch, energy, slopes=slopes: slopes[..., batch] @ energy,
            )
            for atom, (points, weights, slopes) in enumerate(grids_response_cc(grids))
        )
    gradient = np.zeros((mf.mol.natm, 3))
    for piece in pieces:
        gradient += sum(functional.sums.over_batches(partial(share, *piece), len(piece[0])))
    return gradient
