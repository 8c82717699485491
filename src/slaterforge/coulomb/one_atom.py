"""The Coulomb and exchange matrices of a single atom, from Slater's radial integrals.

    (ab|cd) = Σ_k R^k(ab, cd) 4π/(2k + 1) Σ_q <a|kq|b> <c|kq|d>

The sums over shells and over m are done in turn, so the integrals themselves are never formed.
"""

from itertools import combinations_with_replacement, product
from math import pi
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.harmonics import real_gaunt
from ..fitting.bands import Atom
from ..integrals import radial

Pair = tuple[int, int]  # two values of l


class _Term(NamedTuple):
    """One k takes a block of the density to a block of J or of K."""

    target: Pair
    source: Pair
    radial: Array  # [two shells of the target, two of the source]
    angular: Array  # [two m of the target, two of the source]


def _term(momenta: tuple[int, ...], tensors: tuple[Array, Array], order: tuple[int, ...]) -> _Term:
    """`order` lists the two axes of the target, and then the two of the source."""
    a, b, c, d = (momenta[axis] for axis in order)
    turned = (tensor.transpose(order) for tensor in tensors)
    return _Term((a, b), (c, d), *(x.reshape(x.shape[0] * x.shape[1], -1) for x in turned))


def _orders(momenta: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The symmetries of (ab|cd) that give other blocks, as orders of its axes."""
    orders = [(*bra, *ket) for bra, ket in product([(0, 1), (1, 0)], [(2, 3), (3, 2)])]
    orders += [order[2:] + order[:2] for order in orders]
    return list({tuple(momenta[axis] for axis in order): order for order in orders}.values())


class RadialRepulsion:
    def __init__(self, atom: Atom) -> None:
        momenta = sorted({shell.l for shell in atom.shells})
        shells = {l: [shell for shell in atom.shells if shell.l == l] for l in momenta}
        of_function = np.array([shell.l for shell in atom.shells for _ in range(shell.size)])
        self._rows = {l: atom.rows[of_function == l].reshape(-1, 2 * l + 1) for l in momenta}
        self._coulomb: list[_Term] = []
        self._exchange: list[_Term] = []
        pairs = combinations_with_replacement(momenta, 2)
        for (a, b), (c, d) in combinations_with_replacement(pairs, 2):
            for k in sorted({*range(b - a, a + b + 1, 2)} & {*range(d - c, c + d + 1, 2)}):
                slater = radial.repulsion(k, shells[a], shells[b], shells[c], shells[d])
                angular = np.inner(real_gaunt(a, b, k), real_gaunt(c, d, k)) * 4 * pi / (2 * k + 1)
                self._add((a, b, c, d), (slater, angular))

    def _add(self, momenta: tuple[int, ...], tensors: tuple[Array, Array]) -> None:
        for first, second, third, fourth in _orders(momenta):
            self._coulomb.append(_term(momenta, tensors, (third, fourth, first, second)))
            self._exchange.append(_term(momenta, tensors, (first, fourth, second, third)))

    @property
    def bytes(self) -> int:
        return sum(term.radial.nbytes for term in self._coulomb + self._exchange)

    def _apply(self, terms: list[_Term], densities: Array) -> Array:
        # The axes of a block are two shells, the density, and two m.
        places = {
            (a, b): (first[:, None, None, :, None], second[None, :, None, None, :])
            for (a, first), (b, second) in product(self._rows.items(), repeat=2)
        }
        each = np.arange(len(densities))[:, None, None]
        sources = {pair: densities[each, rows, columns] for pair, (rows, columns) in places.items()}
        targets = {pair: np.zeros_like(block) for pair, block in sources.items()}
        for term in terms:
            over_shells = term.radial @ sources[term.source].reshape(term.radial.shape[1], -1)
            over_m = over_shells.reshape(-1, term.angular.shape[1]) @ term.angular.T
            targets[term.target] += over_m.reshape(targets[term.target].shape)
        matrices = np.zeros_like(densities)
        for pair, (rows, columns) in places.items():
            matrices[each, rows, columns] = targets[pair]
        return matrices

    def coulomb(self, densities: Array) -> Array:
        """J_kl = Σ (ij|kl) D_ij for each of some matrices, which may be complex."""
        return self._apply(self._coulomb, densities)

    def exchange(self, densities: Array) -> Array:
        """K_il = Σ (ij|kl) D_jk."""
        return self._apply(self._exchange, densities)
