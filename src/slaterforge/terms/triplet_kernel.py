"""A functional's response to a triplet, taken through the occupied orbitals.

The change of the α density is 2 Σ φ_i χ_i, where χ_i = Σ U_ai φ_a. For many sets of amplitudes U this
costs far less than a density matrix for each, as the functions are evaluated once for all.
"""

from typing import Any

import numpy as np

from ..core.arguments import Array
from ..molecular.values import basis_values
from .grid_sums import GridSums
from .term import Kernel

_NUMBERS = 2**19  # of the changed orbitals that are held at once, so that they stay in the cache
_LEAST_POINTS = 64


def _share(values: Array, occupied: Array, kernel: Array, changes: Array) -> Array:
    """`values` are [ingredient, function, point], and `changes` [set, orbital, function]."""
    orbitals = occupied.T @ values
    changed = (changes.reshape(-1, len(occupied)) @ values).reshape(
        len(values), *changes.shape[:2], -1
    )
    rho = np.einsum("csip,ip->csp", changed, orbitals[0])
    rho[1:] += np.einsum("sip,cip->csp", changed[0], orbitals[1:])
    potential = 2 * np.einsum("cdp,dsp->csp", kernel, rho)
    weighted = np.multiply(potential[:, :, None], orbitals[0], out=changed)
    weighted[0] += np.einsum("csp,cip->sip", potential[1:], orbitals[1:])
    by_ingredient = weighted.reshape(len(values), -1, values.shape[2]) @ values.swapaxes(1, 2)
    return np.asarray(by_ingredient.sum(axis=0).reshape(changes.shape))


def triplet_kernel(mol: Any, grids: Any, second: Array, virtual: Array, occupied: Array) -> Kernel:
    """`second` has the derivatives of an LDA or a GGA: [spin, ingredient, spin, ingredient, point]."""
    kernel = (second[0, :, 0] - second[0, :, 1]) * grids.weights
    hamiltonian = mol.hamiltonian
    sums = GridSums(mol)

    def respond(amplitudes: Array) -> Array:
        changes = np.ascontiguousarray((virtual @ amplitudes).swapaxes(1, 2))
        step = max(_NUMBERS // (len(kernel) * changes[..., 0].size), _LEAST_POINTS)

        def share(batch: slice) -> Array:
            points, weighted = grids.coords[batch], kernel[..., batch]
            values = basis_values(
                hamiltonian.molecule, hamiltonian.basis, points, derivatives=int(len(kernel) > 1)
            )
            values = values.reshape(len(kernel), len(points), -1).swapaxes(1, 2)
            spans = (slice(start, start + step) for start in range(0, len(points), step))
            return np.asarray(
                sum(_share(values[..., x], occupied, weighted[..., x], changes) for x in spans)
            )

        total = np.asarray(sum(sums.over_batches(share, len(grids.coords))))
        return np.asarray(virtual.T @ total.swapaxes(1, 2))

    return respond
