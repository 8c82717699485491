"""What is fitted: a density between two atoms."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import product
from math import pi, sqrt
from typing import NamedTuple, Self

from ..core.shells import Slater, floats
from ..integrals.lines import exponent_slope


class Product(NamedTuple):
    """This is weight · first(r - A) · second(r - B). Both shells are given at the origin."""

    weight: float
    first: Slater
    second: Slater


@dataclass(frozen=True)
class Density:
    """A density has a function for each m on the first atom and each on the second, by rows.

    It is a sum of products that share their two l. The two atoms may be one and the same.
    """

    products: tuple[Product, ...]

    @classmethod
    def of_pair(cls, first: Slater, second: Slater) -> Self:
        return cls((Product(1.0, first, second),))

    @classmethod
    def of_shell(cls, shell: Slater) -> Self:
        """Write one shell, such as an auxiliary function, as a wider shell times a 1s on its atom."""
        n = float(shell.n)
        zeta = float(shell.zeta) / 2
        wider = Slater(shell.n, shell.l, zeta)
        round_one = Slater(1, 0, zeta)
        height = floats(round_one).amplitude * zeta**1.5 / sqrt(4 * pi)
        return cls((Product(2 ** (n + 0.5) / height, wider, round_one),))

    @property
    def momenta(self) -> tuple[int, int]:
        return self.products[0].first.l, self.products[0].second.l

    @property
    def size(self) -> int:
        return self.products[0].first.size * self.products[0].second.size

    def stretched(self, scale: float) -> Self:
        """Apply `scale` times the sum of ζ ∂/∂ζ over both shells.

        In units of the bond a density depends on its length R through ζR alone, so this is R ∂/∂R.
        """
        products = []
        for weight, a, b in self.products:
            (same_a, next_a), (same_b, next_b) = (exponent_slope(float(x.n)) for x in (a, b))
            products += [
                Product(scale * weight * (same_a + same_b), a, b),
                Product(scale * weight * next_a, replace(a, n=a.n + 1), b),
                Product(scale * weight * next_b, a, replace(b, n=b.n + 1)),
            ]
        return type(self)(tuple(products))


def all_pairs(first: Iterable[Slater], second: Iterable[Slater]) -> tuple[Density, ...]:
    """Multiply each shell of one atom by each of another."""
    return tuple(Density.of_pair(a, b) for a, b in product(first, second))
