"""The exact gradient of the density-fitted two-electron energy, from three-index integrals alone.

With the coefficients c = (P|Q)⁻¹ (Q|ij), the energy is a quadratic form in c. Its derivative
is a weighted sum of those of (P|ij), and of those of (P|Q).
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..fitting.assembly import spans_of
from ..fitting.atom_pairs import AtomPair
from ..fitting.bands import Atom
from ..fitting.blocks import Centers
from ..fitting.slopes import Interaction, MovingPair, PairSlopes, Slopes, add_centers
from ..machine import blas
from .density_fitting import DensityFit
from .device_fitting import DeviceFit


class _ProductWeights(NamedTuple):
    """(P|ij) has the weight D_ij coulomb_P - Σ C_ia C_jb exchange_abP, over the sets of orbitals C.

    All are on the device.
    """

    density: Array
    coulomb: Array
    exchange: list[tuple[Array, Array]]


def _weights(
    density_fit: DensityFit, orbitals: Sequence[Array], interactions: Sequence[Interaction]
) -> tuple[_ProductWeights, list[Array]]:
    """Weigh the three-index integrals in the energy, and the (P|Q) of each interaction."""
    copies = 2 / len(orbitals)
    put, xp = density_fit.device.put, density_fit.device.xp
    change = put(density_fit.change)
    count = len(change)
    density = np.asarray(copies * sum(occupied @ occupied.T for occupied in orbitals))
    coulomb = change @ put(density_fit.vectors.traces(density))
    exchange = []
    by_metric = [xp.zeros((count, count)) for _ in interactions]
    by_metric[0] -= xp.outer(coulomb, coulomb) / 2
    for occupied in map(put, orbitals) if any(x.exchange for x in interactions) else ():
        if not occupied.size:
            continue
        # Each pair of orbitals stands once. Off the diagonal it counts twice.
        high, low = map(put, np.tril_indices(occupied.shape[1]))
        pair_weights = copies * (2.0 - (high == low))[:, None]
        vectors = density_fit.vectors.on_orbitals(occupied, occupied)[high, low]
        coefficients = vectors @ change.T
        # Γ_PQ = Σ_ab c_abP c_abQ
        gamma_pq = coefficients.T @ (pair_weights * coefficients)
        by_metric[0] += interactions[0].exchange / 2 * gamma_pq
        gamma_abp = interactions[0].exchange * coefficients
        for interaction, matrix in zip(interactions[1:], by_metric[1:]):
            root = put(density_fit.separated(interaction.omega)[0])
            long_range = interaction.exchange * (vectors @ root) @ (change @ root).T
            matrix -= interaction.exchange / 2 * gamma_pq
            by_metric[0] += coefficients.T @ (pair_weights * long_range)
            gamma_abp += long_range
        unpacked = xp.empty((occupied.shape[1], occupied.shape[1], count))
        unpacked[high, low] = unpacked[low, high] = copies * gamma_abp
        exchange.append((occupied, unpacked))
    return _ProductWeights(put(density), coulomb, exchange), [(x + x.T) / 2 for x in by_metric]


def _pair_weights(
    xp: Any, weights: _ProductWeights, first: Atom, pairs: Sequence[MovingPair]
) -> Iterator[Array]:
    """Give the weights [product, P] of each of an atom's pairs, by one matrix product."""
    # The Coulomb term stands beside the orbitals, as one more.
    coulomb = xp.broadcast_to(weights.coulomb, (len(first.rows), 1, len(weights.coulomb)))
    halves = [xp.tensordot(c[first.rows], gamma, 1) for c, gamma in weights.exchange]
    right = xp.concatenate([coulomb, *halves], axis=1)
    orbitals = xp.hstack([weights.density[:, :0], *(c for c, _ in weights.exchange)])
    for pair, _ in pairs:
        left = xp.empty((len(first.rows), len(pair.second.rows), right.shape[1]))
        left[..., 0] = weights.density[first.rows][:, pair.second.rows]
        left[..., 1:] = -orbitals[pair.second.rows]
        left *= 1 if pair.is_one_atom else 2
        yield (left @ right).reshape(-1, right.shape[2])


def _share(
    centers: Centers,
    sites: Sequence[int],
    weights: _ProductWeights,
    atoms: int,
    task: tuple[int, Atom, Sequence[MovingPair], Sequence[tuple[float, Array]]],
    stop: bytearray,
) -> Array:
    """Sum one atom's part: the pairs that it is first in, and its rows of each (P|Q) below the diagonal."""
    index, atom, pairs, by_metric = task
    gradient = np.zeros((atoms, 3))
    with blas.single_threaded():
        for moving, block in zip(pairs, _pair_weights(np, weights, atom, pairs)):
            if stop[0]:
                break
            slopes = Slopes(moving)
            gradient[sites] += add_centers(centers, len(sites), slopes, block, 0.0)
            slopes.add_to(gradient)
        auxiliary = AtomPair(atom, atom, centers.fitted[index], error=0.0)
        slopes = Slopes(MovingPair(auxiliary, np.zeros(0)))
        for blur, matrix in by_metric:
            gradient[sites[:index]] += add_centers(centers, index, slopes, 2 * matrix, blur)
        slopes.add_to(gradient)
    return gradient


def fitted_gradient(
    density_fit: DensityFit,
    orbitals: Sequence[Array],
    interactions: Sequence[Interaction],
    atoms: int,
) -> Array:
    """`orbitals` has those of each spin, or one set for both, times the root of their occupations."""
    weights, by_metric = _weights(density_fit, orbitals, interactions)
    blurs = [interaction.blur for interaction in interactions]
    return _weighted_gradient(density_fit, weights, list(zip(blurs, by_metric)), atoms)


def fitted_potential_gradient(
    density_fit: DensityFit, density: Array, of_density: Array, of_source: Array, atoms: int
) -> Array:
    """That of Σ D_ij (ij|P) (P|Q)⁻¹ (Q|source) at a fixed (Q|source), from the coefficients of both."""
    by_metric = -(np.outer(of_density, of_source) + np.outer(of_source, of_density)) / 2
    put = density_fit.device.put
    weights = _ProductWeights(put(density), put(of_source), [])
    return _weighted_gradient(density_fit, weights, [(0.0, put(by_metric))], atoms)


def _on_device(
    density_fit: DeviceFit,
    weights: _ProductWeights,
    by_metric: Sequence[tuple[float, Array]],
    atoms: int,
) -> Array:
    device, centers = density_fit.device, density_fit.device_centers
    sites = [atom.site for atom in density_fit.atoms]
    gradient = np.zeros((atoms, 3))
    pairs = sorted(density_fit.pairs, key=lambda moving: moving.pair.first.site)
    for run in centers.runs(pairs, [pair.fitted for pair, _ in pairs]):
        blocks: list[Array] = []
        for _, group in groupby(run, lambda moving: moving.pair.first.site):
            of_atom = list(group)
            blocks += _pair_weights(device.xp, weights, of_atom[0].pair.first, of_atom)
        fitted = [pair.fitted for pair, _ in run]
        by_centers, by_lines, integrals = centers.slopes(fitted, device.xp.vstack(blocks))
        gradient[sites] += by_centers
        lines = spans_of(len(each.lines) for each in fitted)
        for moving, block, span, rows in zip(run, blocks, lines, spans_of(map(len, blocks))):
            slopes = PairSlopes(moving, by_lines[span])
            slopes.add_turns(block, integrals[rows], device)
            slopes.add_to(gradient)

    # (P|Q) and its weights are symmetric, so the kets' moves give as much as the centres'.
    auxiliary = density_fit.centers.fitted
    for blur, matrix in by_metric:
        start = 0
        for kets in centers.runs(auxiliary, auxiliary):
            rows = slice(start, start := start + sum(ket.size for ket in kets))
            gradient[sites] += 2 * centers.slopes(kets, matrix[rows], blur)[0]
    return gradient


def _weighted_gradient(
    density_fit: DensityFit,
    weights: _ProductWeights,
    by_metric: Sequence[tuple[float, Array]],
    atoms: int,
) -> Array:
    """`by_metric` has the weights of each (P|Q), after the blur of its operator."""
    if isinstance(density_fit, DeviceFit):
        return _on_device(density_fit, weights, by_metric, atoms)
    by_first = defaultdict(list)
    for moving in density_fit.pairs:
        by_first[moving.pair.first.site].append(moving)
    spans = spans_of(center.size for center in density_fit.centers.fitted)
    tasks = []
    for index, (atom, span) in enumerate(zip(density_fit.atoms, spans)):
        rows = [(blur, matrix[span, : span.start]) for blur, matrix in by_metric]
        tasks.append((index, atom, by_first[atom.site], rows))
    # The slowest start first, so that threads finish together.
    tasks.sort(key=lambda task: -sum(pair.fitted.size for pair, _ in task[2]))
    sites = [atom.site for atom in density_fit.atoms]
    work = partial(_share, density_fit.centers, sites, weights, atoms)
    with density_fit.workers.map(work, tasks, "gradient") as shares:
        return sum(shares, np.zeros((atoms, 3)))
