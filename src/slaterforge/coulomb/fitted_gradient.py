"""The exact gradient of the density-fitted two-electron energy, from three-index integrals alone.

With the coefficients c = (P|Q)⁻¹ (Q|ij), the energy is a quadratic form in c. Its derivative
is a weighted sum of those of (P|ij), and of those of (P|Q).
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..fitting.assembly import spans_of
from ..fitting.atom_pairs import AtomPair
from ..fitting.bands import Atom
from ..fitting.placed import Fitted
from ..fitting.slopes import Interaction, MovingPair, Slopes, add_block
from ..machine import blas
from .density_fitting import DensityFit


class _ProductWeights(NamedTuple):
    """(P|ij) has the weight D_ij coulomb_P - Σ C_ia C_jb exchange_abP, over the sets of orbitals C."""

    density: Array
    coulomb: Array
    exchange: list[tuple[Array, Array]]


def _weights(
    density_fit: DensityFit, orbitals: Sequence[Array], interactions: Sequence[Interaction]
) -> tuple[_ProductWeights, list[Array]]:
    """Weigh the three-index integrals in the energy, and the (P|Q) of each interaction."""
    copies = 2 / len(orbitals)
    change = density_fit.change
    count = len(change)
    density = np.asarray(copies * sum(occupied @ occupied.T for occupied in orbitals))
    coulomb = change @ density_fit.vectors.traces(density)
    exchange = []
    by_metric = [np.zeros((count, count)) for _ in interactions]
    by_metric[0] -= np.outer(coulomb, coulomb) / 2
    for occupied in orbitals if any(interaction.exchange for interaction in interactions) else ():
        if not occupied.size:
            continue
        # Each pair of orbitals stands once. Off the diagonal it counts twice.
        high, low = np.tril_indices(occupied.shape[1])
        pair_weights = copies * (2 - (high == low))[:, None]
        vectors = density_fit.vectors.transformed(occupied)[high, low]
        coefficients = vectors @ change.T
        # Γ_PQ = Σ_ab c_abP c_abQ
        gamma_pq = coefficients.T @ (pair_weights * coefficients)
        by_metric[0] += interactions[0].exchange / 2 * gamma_pq
        gamma_abp = interactions[0].exchange * coefficients
        for interaction, matrix in zip(interactions[1:], by_metric[1:]):
            root, _ = density_fit.separated(interaction.omega)
            long_range = interaction.exchange * (vectors @ root) @ (change @ root).T
            matrix -= interaction.exchange / 2 * gamma_pq
            by_metric[0] += coefficients.T @ (pair_weights * long_range)
            gamma_abp += long_range
        unpacked = np.empty((occupied.shape[1], occupied.shape[1], count))
        unpacked[high, low] = unpacked[low, high] = copies * gamma_abp
        exchange.append((occupied, unpacked))
    return _ProductWeights(density, coulomb, exchange), [(x + x.T) / 2 for x in by_metric]


def _center_slopes(centers: Sequence[tuple[Atom, Fitted]]) -> list[tuple[Slopes, slice]]:
    """Give each atom's auxiliary functions their slopes, and their span in the auxiliary basis."""
    pairs = (AtomPair(atom, atom, functions, error=0.0) for atom, functions in centers)
    spans = spans_of(functions.size for _, functions in centers)
    return [(Slopes(MovingPair(pair, np.zeros(0))), span) for pair, span in zip(pairs, spans)]


def _share(
    centers: Sequence[tuple[Atom, Fitted]],
    weights: _ProductWeights,
    atoms: int,
    task: tuple[int, Sequence[MovingPair], Sequence[tuple[float, Array]]],
    stop: bytearray,
) -> Array:
    """Sum one atom's part: the pairs that it is first in, and its rows of each (P|Q)."""
    index, pairs, by_metric = task
    gradient = np.zeros((atoms, 3))
    auxiliary = _center_slopes(centers)
    rows = centers[index][0].rows
    with blas.single_threaded():
        halves = [(c, np.tensordot(c[rows], gamma, 1)) for c, gamma in weights.exchange]
        for moving in pairs:
            if stop[0]:
                break
            second = moving.pair.second
            slopes = Slopes(moving)
            block = np.multiply.outer(weights.density[np.ix_(rows, second.rows)], weights.coulomb)
            for orbitals, half in halves:
                block -= orbitals[second.rows] @ half
            block *= 1 if moving.pair.is_one_atom else 2
            for center, span in auxiliary:
                add_block(center, slopes, block.reshape(-1, block.shape[2])[:, span].T, 0.0)
            slopes.add_to(gradient)
        for blur, matrix in by_metric:
            for center, span in auxiliary[:index]:
                add_block(auxiliary[index][0], center, 2 * matrix[:, span], blur)
        for center, _ in auxiliary:
            center.add_to(gradient)
    return gradient


def fitted_gradient(
    density_fit: DensityFit,
    orbitals: Sequence[Array],
    interactions: Sequence[Interaction],
    atoms: int,
) -> Array:
    """`orbitals` has those of each spin, or one set for both, times the root of their occupations."""
    weights, by_metric = _weights(density_fit, orbitals, interactions)
    centers = list(zip(density_fit.atoms, density_fit.centers.fitted))
    by_first = defaultdict(list)
    for moving in density_fit.pairs:
        by_first[moving.pair.first.site].append(moving)
    spans = spans_of(center.size for center in density_fit.centers.fitted)
    tasks = [
        (i, by_first[atom.site], [(term.blur, x[span]) for term, x in zip(interactions, by_metric)])
        for i, (atom, span) in enumerate(zip(density_fit.atoms, spans))
    ]
    with density_fit.workers.map(
        partial(_share, centers, weights, atoms), tasks, "gradient"
    ) as shares:
        return sum(shares, np.zeros((atoms, 3)))
