"""The Gaussians among which a fit chooses, in the units of scales.py.

They form a lattice of exponents p and heights on the axis. More candidates make the choice slower,
and its result a little shorter. With too few, a fit stalls and must be made again.
"""

from math import log, sqrt

import numpy as np

from ..core.arguments import Array
from .scales import GOLDEN, Scales

# The step in ln p is STEP_SCALE / (log accuracy / 2 + degree - STEP_OFFSET), as for a trapezoid
# rule, but at most LONGEST_STEP. On one centre, where candidates are cheap, it is half of that.
STEP_SCALE, STEP_OFFSET, LONGEST_STEP = 2.8, 5.0, 0.32
STEPS_PER_LEVEL = 1.15

# exp(-p r²) stands for exp(-ζr) out to r = ζ / 2p, so the least p is ζ² over about the log accuracy.
REACH_MARGIN = 4.0  # added to the log accuracy
DIFFUSE_MARGIN, DIFFUSE_PER_DEGREE = 10.0, 4.0  # more, for the powers of r
WIDEST_SHARE = 0.25  # the least p is also below this share of ζR, so that it spans the bond
WIDER_PER_LEVEL = 1.5

GAP = 0.22  # between the heights of one exponent, in widths 1/√p
GAPS_PER_LEVEL = 1.1
WHOLE_BOND_GAP = 0.1  # with a gap above this, in bonds, the heights run along the whole bond
BEYOND_ATOM = 2  # heights past each atom, whose differences stand for the higher multipoles
BEYOND_FADING = 1.3  # more keeps those further into the tail of the cusp
MOST_HEIGHTS = 80  # of one exponent, on each side
# At a distance d = z (1 - z) from an atom, the transform has no weight past p = ZETA_LIMIT ζ / d +
# WIDTH_LIMIT / d².
ZETA_LIMIT, WIDTH_LIMIT = 5.0, 4.0


def _exponents(scales: Scales) -> Array:
    orders = max(scales.log_accuracy / 2 + scales.degree - STEP_OFFSET, 1)
    step = min(LONGEST_STEP, STEP_SCALE / orders) / STEPS_PER_LEVEL**scales.level
    tail = scales.log_accuracy + REACH_MARGIN + DIFFUSE_PER_DEGREE * scales.degree + DIFFUSE_MARGIN
    least = min(scales.diffuse**2 / tail, WIDEST_SHARE * scales.diffuse)
    low, high = least / WIDER_PER_LEVEL**scales.level, max(scales.tight) ** 2 * scales.cusp
    step /= 2 if scales.concentric else 1
    return np.asarray(np.exp(np.arange(log(low), log(high), step)))


def _near_atom(
    scales: Scales, zeta: float, p: float, gap: float, shift: float, beyond: int
) -> Array:
    """List the heights above one atom. The Gaussian transform puts them within log accuracy / p of it."""
    if p > (tightest := zeta**2 * scales.cusp):
        return np.zeros(0)
    # Far into the tail of the cusp, only the lowest multipoles are left.
    count = max(1, int(beyond * min(1, BEYOND_FADING * log(tightest / p) / log(scales.cusp)) + 0.5))
    z = (np.arange(-count, min(0.5 / gap, MOST_HEIGHTS)) + shift) * gap
    d = z * (1 - z)
    reach = scales.log_accuracy + REACH_MARGIN + scales.diffuse
    weighty = (p * d * d < ZETA_LIMIT * zeta * d + WIDTH_LIMIT) & (p * d < reach)
    z = z[(z <= count * gap) | weighty]
    return np.append(z, 0) if p > zeta**2 else z  # the cusp itself is on the nucleus


def _heights(scales: Scales, p: float, shift: float) -> Array:
    if scales.concentric:
        return np.zeros(1)
    gap = GAP / GAPS_PER_LEVEL**scales.level / sqrt(p)
    beyond = BEYOND_ATOM + scales.degree // 2 + scales.level
    if gap > WHOLE_BOND_GAP:
        return np.arange((shift - beyond) * gap, 1 + beyond * gap, gap)
    first, second = (_near_atom(scales, zeta, p, gap, shift, beyond) for zeta in scales.tight)
    return np.append(first, 1 - second)


def candidates(scales: Scales) -> tuple[Array, Array]:
    """List their heights and inverse exponents. Each exponent staggers its heights against the last."""
    exponents = _exponents(scales)
    heights = [_heights(scales, p, i * GOLDEN % 1 - 0.5) for i, p in enumerate(exponents)]
    return np.concatenate(heights), 1 / np.repeat(exponents, list(map(len, heights)))
