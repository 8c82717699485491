"""The exact gradient of the density-fitted two-electron energy, from three-index integrals alone.

With the fit's coefficients c = (P|Q)⁻¹ (Q|ij), the energy is a quadratic form in c. Its derivative
is a weighted sum of those of (P|ij), and of those of (P|Q).
"""

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..fitting.assembly import spans_of
from ..fitting.atom_pairs import Atom, AtomPair
from ..fitting.placed import Fitted
from ..fitting.slopes import MovingPair, Slopes, Term, add_block
from ..machine import blas
from .density_fitting import DensityFit


class _ProductWeights(NamedTuple):
    """Those of (P|ij) are D_ij coulomb_P - Σ C_ia C_jb exchange_abP, over the sets of orbitals C."""

    density: Array
    coulomb: Array
    exchange: list[tuple[Array, Array]]


def _weights(
    fit: DensityFit, orbitals: Sequence[Array], terms: Sequence[Term]
) -> tuple[_ProductWeights, list[Array]]:
    """And those of (P|Q), for each term."""
    copies, change, count = 2 / len(orbitals), fit.change, len(fit.change)
    density = np.asarray(copies * sum(own @ own.T for own in orbitals))
    coulomb, exchange = change @ fit.vectors.traces(density), []
    by_metric = [-np.outer(coulomb, coulomb) / 2, *(np.zeros((count, count)) for _ in terms[1:])]
    for own in orbitals if any(term.exchange for term in terms) else ():
        if not own.size:
            continue
        # Each pair of orbitals stands once. Off the diagonal it counts twice.
        high, low = np.tril_indices(own.shape[1])
        vectors = fit.vectors.transformed(own)[high, low]
        plain, times = vectors @ change.T, copies * (2 - (high == low))[:, None]
        squares, felt = plain.T @ (times * plain), terms[0].exchange * plain
        by_metric[0] += terms[0].exchange / 2 * squares
        for term, matrix in zip(terms[1:], by_metric[1:]):
            root = fit.separated(term.omega)[0]
            smoothed = term.exchange * (vectors @ root) @ (change @ root).T
            matrix -= term.exchange / 2 * squares
            by_metric[0] += plain.T @ (times * smoothed)
            felt += smoothed
        whole = np.empty((own.shape[1], own.shape[1], count))
        whole[high, low] = whole[low, high] = copies * felt
        exchange.append((own, whole))
    return _ProductWeights(density, coulomb, exchange), [(x + x.T) / 2 for x in by_metric]


def _center_slopes(centers: Sequence[tuple[Atom, Fitted]]) -> list[tuple[Slopes, slice]]:
    """With the place of each atom's auxiliary functions."""
    pairs = (AtomPair(atom, atom, *own, 0.0, [], np.zeros(0), np.inf) for atom, own in centers)
    spans = spans_of(own.expansion.shape[0] for _, own in centers)
    return [(Slopes(MovingPair(pair, np.zeros(0))), span) for pair, span in zip(pairs, spans)]


def _share(
    centers: Sequence[tuple[Atom, Fitted]],
    weights: _ProductWeights,
    atoms: int,
    task: tuple[int, Sequence[MovingPair], Sequence[tuple[float, Array]]],
    stop: bytearray,
) -> Array:
    """For one atom: the pairs that it is first in, and its rows of the weights of each (P|Q)."""
    (index, pairs, by_metric), gradient = task, np.zeros((atoms, 3))
    auxiliary, rows = _center_slopes(centers), centers[index][0].rows
    with blas.single_threaded():
        halves = [(c, np.tensordot(c[rows], whole, 1)) for c, whole in weights.exchange]
        for moving in pairs:
            if stop[0]:
                break
            second, own = moving.pair.second, Slopes(moving)
            block = np.multiply.outer(weights.density[np.ix_(rows, second.rows)], weights.coulomb)
            for orbitals, half in halves:
                block -= orbitals[second.rows] @ half
            block *= 1 + (second.number != moving.pair.first.number)
            for center, span in auxiliary:
                add_block(center, own, block.reshape(-1, block.shape[2])[:, span].T, 0.0)
            own.add_to(gradient)
        for blur, matrix in by_metric:
            for center, span in auxiliary[:index]:
                add_block(auxiliary[index][0], center, 2 * matrix[:, span], blur)
        for center, _ in auxiliary:
            center.add_to(gradient)
    return gradient


def fitted_gradient(
    fit: DensityFit, orbitals: Sequence[Array], terms: Sequence[Term], atoms: int
) -> Array:
    """`orbitals` has those of each spin, or one set for both, times the root of their occupations."""
    weights, by_metric = _weights(fit, orbitals, terms)
    centers = list(zip(fit.atoms, fit.centers.fitted))
    by_first = {
        number: list(pairs)
        for number, pairs in groupby(
            sorted(fit.pairs, key=lambda x: x.pair.first.number), lambda x: x.pair.first.number
        )
    }
    work = [
        (i, by_first[atom.number], [(term.blur, x[span]) for term, x in zip(terms, by_metric)])
        for i, (atom, span) in enumerate(
            zip(fit.atoms, spans_of(x.expansion.shape[0] for _, x in centers))
        )
    ]
    gradient = np.zeros((atoms, 3))
    with fit.workers.map(partial(_share, centers, weights, atoms), work, "gradient") as shares:
        for share in shares:
            gradient += share
    return gradient
