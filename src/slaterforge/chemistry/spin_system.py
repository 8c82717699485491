"""The lines of coupled nuclear spins in a liquid, with all second-order effects.

    H = Σ ν_i I_iz + Σ J_ij I_i·I_j

in Hz, and in the rotating frame of each isotope, so that only I_iz I_jz is left between two isotopes.
Magnetically equivalent nuclei act through their total spin (Corio).
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import prod
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..core.arguments import Array

MOST_STATES = 2**11  # of a system that is solved whole, which takes under a second
_SAME = 1e-6  # Hz: averaged values differ only by rounding
_RESOLUTION = 0.02  # Hz, far below a line's width: nearer lines are merged
_FAINTEST = 1e-8  # of one nucleus's intensity
_INDIRECT = 0.1  # what a neighbour's own couplings count for in choosing a part, at the least


class Spin(NamedTuple):
    isotope: str
    spin: float
    frequency: float  # in Hz, from any zero that its isotope shares


class _Group(NamedTuple):
    """Magnetically equivalent nuclei."""

    nucleus: Spin
    members: list[int]

    @property
    def states(self) -> int:
        """Of its highest total spin."""
        return round(2 * self.nucleus.spin * len(self.members)) + 1

    def totals(self) -> list[tuple[int, float]]:
        """2S + 1 for each total spin S, and how often it occurs over the number of all states."""
        levels = round(2 * self.nucleus.spin) + 1
        shares = (np.polynomial.Polynomial(np.full(levels, 1 / levels)) ** len(self.members)).coef
        steps = np.diff(shares, prepend=0)[: (self.states + 1) // 2]
        return [(self.states - 2 * i, share) for i, share in enumerate(steps) if share > 0]


def _groups(spins: Sequence[Spin], couplings: Array) -> list[_Group]:
    def are_equivalent(a: int, b: int) -> bool:
        differences = np.delete(couplings[a] - couplings[b], [a, b])
        return (
            spins[a].isotope == spins[b].isotope
            and abs(spins[a].frequency - spins[b].frequency) < _SAME
            and bool(np.all(np.abs(differences) < _SAME))
        )

    groups: list[_Group] = []
    for index, spin in enumerate(spins):
        if group := next((x for x in groups if are_equivalent(x.members[0], index)), None):
            group.members.append(index)
        else:
            groups.append(_Group(spin, [index]))
    return groups


def _on_one(matrix: Any, position: int, sizes: Sequence[int]) -> Any:
    """An operator of one spin, in the product of all their spaces."""
    before = sparse.eye_array(prod(sizes[:position]))
    after = sparse.eye_array(prod(sizes[position + 1 :]))
    return sparse.kron(sparse.kron(before, matrix), after, format="csr")


def _transitions(
    nuclei: Sequence[Spin], sizes: Sequence[int], couplings: Array, detected: Sequence[int]
) -> Iterator[tuple[Array, Array]]:
    """Frequencies, and ⟨f|F₋|i⟩⟨f|D₋|i⟩: F is the spin of the isotope, and D of the `detected`."""
    tops = (np.array(sizes) - 1) / 2
    m = tops - np.indices(sizes).reshape(len(sizes), -1).T
    lowering = []
    for position, size in enumerate(sizes):
        steps = np.arange(1, size)
        matrix = np.diag(np.sqrt(steps * (size - steps)), -1)
        lowering.append(_on_one(sparse.csr_array(matrix), position, sizes))

    diagonal = m @ [x.frequency for x in nuclei] + ((m @ np.triu(couplings, 1)) * m).sum(axis=1)
    hamiltonian = sparse.diags_array(diagonal, format="csr")
    for i, j in combinations(range(len(nuclei)), 2):
        if nuclei[i].isotope == nuclei[j].isotope and couplings[i, j]:
            flip_flop = lowering[i].T @ lowering[j]
            hamiltonian = hamiltonian + couplings[i, j] / 2 * (flip_flop + flip_flop.T)

    # The total m of each isotope is conserved. The observed one comes first.
    isotopes = list(dict.fromkeys([nuclei[detected[0]].isotope, *(x.isotope for x in nuclei)]))
    is_of = np.array([[x.isotope == isotope for isotope in isotopes] for x in nuclei])
    totals = m @ is_of
    blocks = {}
    for total in np.unique(totals, axis=0):
        states = np.flatnonzero((totals == total).all(axis=1))
        blocks[tuple(total)] = states, *np.linalg.eigh(hamiltonian[states][:, states].toarray())

    pulse = np.sum([lowering[i] for i in np.flatnonzero(is_of[:, 0])])
    receiver = np.sum([lowering[i] for i in detected])
    for (observed, *others), (states, energies, vectors) in blocks.items():
        if (lower := (observed - 1, *others)) in blocks:
            final_states, final_energies, final_vectors = blocks[lower]
            excited, seen = (
                final_vectors.T @ (operator[final_states][:, states] @ vectors)
                for operator in (pulse, receiver)
            )
            yield (energies - final_energies[:, None]).ravel(), (excited * seen).ravel()


def _solve(
    groups: Sequence[_Group], couplings: Array, detected: Sequence[int]
) -> Iterator[tuple[Array, Array]]:
    nuclei = [group.nucleus for group in groups]
    spin = nuclei[detected[0]].spin
    one_nucleus = 2 * spin * (spin + 1) / 3  # the mean of I₊I₋
    for totals in product(*(group.totals() for group in groups)):
        sizes, shares = zip(*totals)
        for frequencies, strengths in _transitions(nuclei, sizes, couplings, detected):
            intensities = strengths * prod(shares) / one_nucleus
            is_seen = np.abs(intensities) > _FAINTEST
            yield frequencies[is_seen], intensities[is_seen]


def _part_around(centre: int, groups: Sequence[_Group], couplings: Array, limit: int) -> list[int]:
    """The groups that shape its multiplet most. A neighbour's couplings count as far as they mix."""
    weights = {centre: 1.0}
    states = groups[centre].states
    while True:
        links = [
            (weight * abs(couplings[inside, outside]), inside, outside)
            for inside, weight in weights.items()
            for outside, group in enumerate(groups)
            if outside not in weights
            and couplings[inside, outside]
            and states * group.states <= limit
        ]
        if not links:
            return sorted(weights)
        _, inside, outside = max(links)
        first, second = groups[inside].nucleus, groups[outside].nucleus
        coupling = couplings[inside, outside]
        mixing = abs(coupling) / np.hypot(coupling, first.frequency - second.frequency)
        is_alike = first.isotope == second.isotope
        weights[outside] = weights[inside] * max(mixing * is_alike, _INDIRECT)
        states *= groups[outside].states


def merged(frequencies: Array, intensities: Array) -> tuple[Array, Array]:
    """In rising order, with lines that no spectrometer resolves as one."""
    bins = np.unique(np.round(frequencies / _RESOLUTION), return_inverse=True)[1]
    sizes = np.abs(intensities)
    centres = np.bincount(bins, sizes * frequencies) / np.bincount(bins, sizes)
    return centres, np.bincount(bins, intensities).astype(float)


def spectral_lines(
    spins: Sequence[Spin], couplings: Array, observed: str, most_states: int = MOST_STATES
) -> tuple[Array, Array]:
    """The frequencies of one isotope in Hz, and intensities that add up to its number of nuclei.

    If a coupled system has more than `most_states`, each group's share of the spectrum comes from a
    part of that size around it.
    """
    groups = _groups(spins, couplings)
    firsts = [group.members[0] for group in groups]
    between = couplings[np.ix_(firsts, firsts)]
    centres_of: dict[tuple[int, ...], list[int]] = {}
    for centre, group in enumerate(groups):
        if group.nucleus.isotope == observed:
            part = tuple(_part_around(centre, groups, between, most_states))
            centres_of.setdefault(part, []).append(part.index(centre))
    lines: list[tuple[Array, Array]] = []
    for part, centres in centres_of.items():
        lines += _solve([groups[i] for i in part], between[np.ix_(part, part)], centres)
    frequencies, intensities = map(np.concatenate, zip(*lines))
    return merged(frequencies, intensities)
