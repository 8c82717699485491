"""Radial integrals over many shells on one centre, for any real n, from the compiled closed forms."""

from collections.abc import Sequence
from math import pi

import numpy as np

from ..core.arguments import Array
from ..core.shells import Slater, floats
from ..generated import elementwise, pairs
from .repulsion import quartet_kernel


def _formula(name: str, *rows: Array) -> Array:
    part = pairs.FORMULAS[name], len(rows), 1
    return elementwise.evaluate([part], [np.ravel(row) for row in rows]).reshape(rows[0].shape)


class _Products:
    """The products of two lists of radial parts, times r²: each is `overlap` times a normalised
    r^power exp(-exponent r), a gamma distribution."""

    def __init__(self, first: Sequence[Slater], second: Sequence[Slater]) -> None:
        a, b = (
            np.array([(x.n, x.zeta, x.amplitude) for x in map(floats, side)]).T
            for side in (first, second)
        )
        (self.n1, self.zeta1, left), (self.n2, self.zeta2, right) = np.broadcast_arrays(
            a[..., None], b[:, None]
        )
        self.power, self.exponent = self.n1 + self.n2, self.zeta1 + self.zeta2
        self.overlap = (
            left * right * _formula("one_center_overlap", self.n1, self.n2, self.zeta1, self.zeta2)
        )


def overlap(shells: Sequence[Slater]) -> Array:
    """Of the radial parts."""
    return np.asarray(_Products(shells, shells).overlap)


def mean_radius(shells: Sequence[Slater]) -> Array:
    both = _Products(shells, shells)
    return np.asarray(both.overlap * (both.power + 1) / both.exponent)


def one_electron(first: Sequence[Slater], second: Sequence[Slater]) -> tuple[Array, Array, Array]:
    """The overlap, the kinetic energy and 1/r, between shells of one l."""
    both = _Products(first, second)
    l = np.full_like(both.power, first[0].l)
    kinetic = _formula("one_center_kinetic", both.n1, both.n2, l, both.zeta1, both.zeta2)
    return both.overlap, both.overlap * kinetic, both.overlap * both.exponent / both.power


def pvp(shells: Sequence[Slater]) -> Array:
    """<∇a|1/r|∇b> between shells of one l. A radial part's slope is ((n − 1)/r − ζ) times itself."""
    both = _Products(shells, shells)
    l = shells[0].l
    cubic = (both.n1 - 1) * (both.n2 - 1) + l * (l + 1)
    quadratic = (both.n1 - 1) * both.zeta2 + (both.n2 - 1) * both.zeta1
    if np.any((cubic != 0) & (both.power <= 2)):
        raise ValueError("X2C needs shells with n > 1, or s shells with n = 1, as p·Vp diverges")
    # The means of 1/r, 1/r² and 1/r³. The last has no weight where it diverges.
    first = both.exponent / both.power
    second = first * both.exponent / (both.power - 1)
    third = second * both.exponent / np.where(cubic == 0, 1, both.power - 2)
    mean = cubic * third - quadratic * second + both.zeta1 * both.zeta2 * first
    return np.asarray(both.overlap * mean)


def repulsion(k: int, *sides: Sequence[Slater]) -> Array:
    """Slater's R^k between the products of the first two lists and those of the last two."""
    from scipy.special import gamma

    bra, ket = _Products(*sides[:2]), _Products(*sides[2:])
    # Two orders of the same shells have the same product.
    (first, rows), (second, columns) = (
        np.unique(np.array([x.power.ravel(), x.exponent.ravel()]), axis=1, return_inverse=True)
        for x in (bra, ket)
    )
    (a, alpha), (b, beta) = np.broadcast_arrays(first[..., None], second[:, None])
    inputs = [np.ravel(x) for x in (a - k, b - k, np.full_like(a, k), alpha, beta)]
    values = elementwise.evaluate([quartet_kernel(0, 0, 0, 0).one_center], inputs).reshape(a.shape)
    values *= (2 * k + 1) / (4 * pi) / np.outer(gamma(first[0] + 1), gamma(second[0] + 1))
    whole = values[np.ix_(rows.ravel(), columns.ravel())] * np.outer(bra.overlap, ket.overlap)
    return np.asarray(whole.reshape(*bra.power.shape, *ket.power.shape))
