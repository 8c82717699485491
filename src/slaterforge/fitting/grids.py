"""Where a pair's potentials are sampled, and which Gaussians may fit them.

The atoms are at z = 0 and z = 1, so lengths are in units of the bond and exponents are ζR. For one
centre the unit is the bohr. Each `level` above 0 is denser and reaches further.
"""

from collections.abc import Callable
from math import exp, log, pi, sqrt
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array

_GOLDEN = (sqrt(5) - 1) / 2
_OUTER, _INNER = 0.65, 1.2  # from the middle of the bond: where the two kinds of sample overlap
_UNSEEN = 0.4  # points that check a fit, for each that it sees
# The most that the charge of a product can grow when it is divided by the weights of `samples`.
WEIGHTED_CHARGE = 1.15


class Scales(NamedTuple):
    """Of the products between two atoms."""

    diffuse: float  # the least exponent
    tight: tuple[float, ...]  # the largest exponent of a product at each centre
    probe: float  # the largest exponent of any shell that may feel the potential
    lowest_n: float  # of any shell, as low n has a sharper cusp
    degree: int  # the highest l_a + l_b
    digits: float  # base e


def _cusp(scales: Scales, level: int) -> float:
    """How far the exponents must reach, in units of ζ²."""
    return exp(min(scales.digits / (2 * min(scales.lowest_n, 1) + 0.5) - 1.5, 14) + level)


def _spread(
    start: float, end: float, density: Callable[[Array], Array], shift: float
) -> tuple[Array, Array]:
    """Numbers with that many to a unit, and for each a share of 1 that its neighbours do not have."""
    grid = np.linspace(start, end, 200)
    totals = np.append(0, np.cumsum(density(grid[1:] / 2 + grid[:-1] / 2) * (grid[1] - grid[0])))
    places = np.arange(shift, totals[-1])
    return np.interp(places, totals, grid), (places * _GOLDEN + shift) % 1


def samples(scales: Scales, level: int, unseen: bool = False) -> tuple[Array, Array]:
    """Rows of x and z in the half-plane y = 0, and each point's weight.

    They are densest where a fit has the most freedom, and no two share a radius, as a fit can stray
    between shared spheres. No density is tight enough to feel the potential in a tiny ball alone,
    so points there weigh less.
    """
    factor = max(scales.digits / 20, 0.6) ** 1.3 * 1.35**level * (_UNSEEN if unseen else 1)
    shift, multipoles = 0.5 - 0.3 * unseen, 10 + 4 * scales.degree
    # Well inside the tightest Gaussian, which could otherwise take any coefficient unseen.
    nearest = [
        log(min(0.03 / scales.probe, 0.4 / zeta / sqrt(_cusp(scales, level))))
        for zeta in scales.tight
    ]
    farthest = log(150 / scales.diffuse + 8)
    if len(nearest) == 1:
        x = radii = np.exp(_spread(nearest[0], farthest, lambda u: 14 * factor + 0 * u, shift)[0])
        z = 0 * x
    else:

        def between(tau: Array) -> Array:
            scaled = np.where(tau < 0, *scales.tight) * np.exp(-np.abs(tau))
            return np.asarray(
                factor
                * (9 + multipoles * scaled / (scaled + 0.1) + 85 / (1 + (tau / 2) ** 2) ** 1.5)
            )

        def beyond(u: Array) -> Array:
            falling: Array = 1 / (1 + (np.exp(u) * scales.diffuse / 7) ** 4)
            return float(factor) * (12 + 6 * multipoles * falling)

        # Bipolar coordinates are polar about each atom, and the bond is at the angle π.
        tau, share = _spread(min(nearest[0], -2), -min(nearest[1], -2), between, shift)
        angle = pi * (1 - share ** (1 + 0.35 / (1 + (tau / 2) ** 2)))
        inner = np.array([np.sin(angle), np.sinh(tau)]) / (2 * (np.cosh(tau) - np.cos(angle)))
        u, share = _spread(log(_OUTER), farthest, beyond, shift)
        share -= 0.1 * np.sin(2 * pi * share)  # closer near the axis, where the Gaussians are
        outer = np.exp(u) * [np.sin(pi * share), np.cos(pi * share)]
        x, z = np.hstack([inner[:, np.hypot(*inner) < _INNER], outer]) + np.array([[0], [0.5]])
        radii = np.hypot(x, np.minimum(np.abs(z), np.abs(z - 1)))
    power = 1.5 * min(scales.lowest_n, 1) ** 2
    return np.array([x, z]), np.minimum(1, 2 * scales.probe * radii) ** power


def candidates(scales: Scales, level: int) -> tuple[Array, Array]:
    """The heights and the inverse exponents of Gaussians on the axis.

    The Gaussian transform puts those of exponent p within about digits / p of an atom. Some lie
    beyond it too: their differences stand for the higher multipoles.
    """
    step = min(0.32, 2.8 / max(scales.digits / 2 + scales.degree - 5, 1)) / 1.15**level
    step /= 2 if len(scales.tight) == 1 else 1
    reach = scales.digits + 4
    lowest = (
        min(scales.diffuse**2 / (reach + 4 * scales.degree + 10), scales.diffuse / 4) / 1.5**level
    )
    cusp = _cusp(scales, level)
    tightest = [zeta**2 * cusp for zeta in scales.tight]
    heights, exponents = [], []
    for index, p in enumerate(np.exp(np.arange(log(lowest), log(max(tightest)), step))):
        gap, shift = 0.22 / 1.1**level / sqrt(p), index * _GOLDEN % 1 - 0.5
        beyond = 2 + scales.degree // 2 + level
        found = []
        if len(scales.tight) == 1:
            found = [np.zeros(1)]
        elif gap > 0.1:
            found = [np.arange((shift - beyond) * gap, 1 + beyond * gap, gap)]
        else:
            for side, zeta in enumerate(scales.tight):
                if p > tightest[side]:
                    continue
                # Far into the tail of the cusp, only the lowest multipoles are left.
                count = max(
                    1, int(beyond * min(1, 1.3 * log(tightest[side] / p) / log(cusp)) + 0.5)
                )
                z = (np.arange(-count, min(0.5 / gap, 80)) + shift) * gap
                d = z * (1 - z)
                z = z[
                    (z <= count * gap)
                    | ((p * d * d < 5 * zeta * d + 4) & (p * d < reach + scales.diffuse))
                ]
                z = np.append(z, 0) if p > zeta**2 else z
                found.append(1 - z if side else z)
        heights += found
        exponents += [np.full(len(z), p) for z in found]
    return np.concatenate(heights), 1 / np.concatenate(exponents)
