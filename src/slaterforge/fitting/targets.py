"""The potentials of all the products between two atoms, sorted by their degree about the axis.

In the frame of the bond, each product of real harmonics is a sum of two terms with cos Mφ or sin Mφ.
On one centre it is a sum of multipoles L. Either way the potential of a term is one function in the
half-plane, a *target*, and the squares of a pair's targets sum to those of its block.
"""

from dataclasses import replace
from functools import cache, cached_property
from itertools import pairwise, product

import numpy as np

from ..core.arguments import Array
from ..core.harmonics import complex_from_real, gaunt, solid_harmonics
from ..core.products import product_orders
from ..core.shells import Slater, floats, pair_key
from ..generated import pairs
from ..integrals.frames import from_sectoral
from ..kernels import dispatch

Shells = tuple[Slater, ...]
# A degree; the target's share of the block at φ = 0; and the block in the target's components.
Term = tuple[int, Array, Array]
STRETCH = 4.0  # derivatives are about this much larger than potentials, and are fitted in this unit


@cache
def _bond_terms(l1: int, l2: int) -> list[Term]:
    found: dict[tuple[int, int, int], Array] = {}
    for row, (m1, m2) in enumerate(product(range(-l1, l1 + 1), range(-l2, l2 + 1))):
        for m, weight in product_orders(m1, m2).items():
            blank = np.zeros(((2 * l1 + 1) * (2 * l2 + 1), 2 if m else 1))
            found.setdefault((abs(m), abs(m1), abs(m2)), blank)[row, int(m < 0)] = weight
    units = {key: spread / np.linalg.norm(spread[:, 0]) for key, spread in found.items()}
    return [(key[0], spread[:, 0], spread) for key, spread in units.items()]


@cache
def _center_terms(l1: int, l2: int) -> list[Term]:
    terms = []
    for l in range(abs(l1 - l2), l1 + l2 + 1, 2):
        first, second, third = map(complex_from_real, (l1, l2, l))
        real = np.einsum(
            "abc,ai,bj,ck->ijk", gaunt(l1, l2, l), first, second.conj(), third.conj(), optimize=True
        )
        table = real.real.reshape(-1, 2 * l + 1)
        along_x = table @ solid_harmonics(l, np.array([1.0, 0, 0]))
        norm = np.linalg.norm(along_x)
        terms.append((l, along_x / norm, table @ from_sectoral(l) / norm))
    return terms


class Targets:
    """Of the shells of two atoms. With `concentric`, both are at the origin."""

    def __init__(self, first: Shells, second: Shells, concentric: bool) -> None:
        self.first, self.second, self.concentric = first, second, concentric
        self.pairs = list(product(first, second))
        self.degree = max(a.l + b.l for a, b in self.pairs)
        self._terms = [
            (_center_terms if concentric else _bond_terms)(a.l, b.l) for a, b in self.pairs
        ]
        listed = [(term[0], pair) for pair, terms in enumerate(self._terms) for term in terms]
        self.degrees, self.owners = np.array(listed).T

    def bounds(self, distance: float) -> Array:
        """On the potential of each pair's block, anywhere, in the Frobenius norm."""
        found = [
            pairs.bound(a.record, _raised(b, distance)) * np.sqrt(a.size * b.size)
            for a, b in self.pairs
        ]
        return np.nan_to_num(found, nan=np.inf, posinf=np.inf)

    def values(
        self, distance: float, points: Array, tol: float, stop: bytearray
    ) -> tuple[Array, Array]:
        """[target, point], and a bound on the error of each pair's values. Negligible pairs get 0."""
        places = np.ascontiguousarray(np.array([points[0], 0 * points[0], points[1]]).T)
        values, errors = np.zeros((len(self.owners), len(places))), self.bounds(distance)
        start = 0
        for i, ((a, b), terms) in enumerate(zip(self.pairs, self._terms)):
            if errors[i] > tol and not stop[0]:
                block, errors[i] = _potentials(a, b, distance, places, tol, errors[i])
                values[start : start + len(terms)] = np.array([term[1] for term in terms]) @ block.T
            start += len(terms)
        return values, errors

    @cached_property
    def spreads(self) -> list[Array]:
        """For each degree: [component, function of the first atom and of the second, target]."""
        edges = [
            np.cumsum([0, *(shell.size for shell in side)]) for side in (self.first, self.second)
        ]
        rows = np.arange(edges[0][-1] * edges[1][-1]).reshape(edges[0][-1], -1)
        blocks = [rows[slice(*a), slice(*b)].ravel() for a, b in product(*map(pairwise, edges))]
        spreads = []
        for degree in range(self.degree + 1):
            own = [
                (block, t[2])
                for block, terms in zip(blocks, self._terms)
                for t in terms
                if t[0] == degree
            ]
            width = (2 * degree + 2 if self.concentric else 2) if degree else 1
            spreads.append(np.zeros((width, rows.size, len(own))))
            for target, (block, spread) in enumerate(own):
                spreads[-1][:, block, target] = spread.T
        return spreads


class StretchedTargets(Targets):
    """The targets of a bond, and then R d/dR of each, at points that move as the bond stretches.

    In units of the bond a product depends on R through ζR alone, and ζ d/dζ of a shell is a sum of
    itself and the shell with n + 1.
    """

    def __init__(self, first: Shells, second: Shells) -> None:
        super().__init__(first, second, concentric=False)
        higher = [tuple(replace(s, n=s.n + 1) for s in side) for side in (first, second)]
        sides = (first, second), (higher[0], second), (first, higher[1])
        self._summands = [Targets(*pair, concentric=False) for pair in sides]
        a, b = np.array([(float(a.n), float(b.n)) for a, b in self.pairs]).T
        self._factors = (
            np.array([a + b + 1, *(-np.sqrt((n + 0.5) * (n + 1)) for n in (a, b))]) / STRETCH
        )
        self.degrees = np.tile(self.degrees, 2)
        self.owners = np.append(self.owners, self.owners + len(self.pairs))

    def values(
        self, distance: float, points: Array, tol: float, stop: bytearray
    ) -> tuple[Array, Array]:
        values, errors = zip(*(each.values(distance, points, tol, stop) for each in self._summands))
        slopes = np.einsum("st,stp->tp", self._factors[:, self._summands[0].owners], values)
        return np.vstack([values[0], slopes]), np.append(
            errors[0], np.sum(np.abs(self._factors) * errors, axis=0)
        )


def _potentials(
    a: Slater, b: Slater, distance: float, places: Array, tol: float, bound: float
) -> tuple[Array, float]:
    """And their error: tol, or more where rounding leaves the kernel no choice."""
    block = np.empty((len(places), a.size * b.size))
    parts = dispatch.kernel("nuclear_attraction", pair_key(a.kind, b.kind))
    for error in (tol, 10 * tol, 100 * tol):
        relative = min(error / min(bound, 1), 1e-3)  # the kernel's tol follows a small pair's size
        if pairs.attraction(parts, a.record, _raised(b, distance), places, relative, block):
            return block, error
    return block, np.inf


def _raised(shell: Slater, height: float) -> tuple[float, ...]:
    return tuple(floats(shell)._replace(x=0.0, y=0.0, z=height))
