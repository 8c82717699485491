"""The points at which potentials are compared, in the units of scales.py.

They are densest where a fit has the most freedom. No two share a radius, as a fit can stray between
shared spheres. More points cost time in proportion. With too few, a fit strays at the unseen points
and must be made again.
"""

from collections.abc import Callable
from math import log, pi, sqrt

import numpy as np

from ..core.arguments import Array
from .scales import GOLDEN, Scales

# The number of points, as a factor on every density below.
USUAL_ACCURACY = 20.0  # the log accuracy at which that factor is 1
ACCURACY_POWER = 1.3  # with which it grows: faster than the Gaussians' spacing shrinks
LOOSEST_SHARE = 0.6  # of the usual accuracy: a looser fit still needs this many points
POINTS_PER_LEVEL = 1.35
UNSEEN_SHARE = 0.4  # points that check a fit, for each that it sees. More sharpens the estimate

# The range of the radii.
INSIDE_PROBE = 0.03  # of the tightest shell's 1/ζ: no density resolves anything smaller
INSIDE_GAUSSIAN = 0.4  # of the tightest Gaussian's width, or it could take any coefficient unseen
TAIL_LENGTHS = 150.0  # of the most diffuse 1/ζ: far enough to fix each multipole moment
TAIL_BONDS = 8.0  # added to that, for shells that are small beside the bond

# Points for each unit of ln r.
RADIAL_DENSITY = 14.0  # on one centre
CORE_DENSITY = 9.0  # deep inside an atom, where the potential is nearly round
BOND_DENSITY = 85.0  # more between the atoms, where most Gaussians lie
BOND_WIDTH = 2.0  # of that region, in ln(r_A / r_B)
FAR_DENSITY = 12.0  # far away, where one multipole is left
ANGULAR_DENSITY = 10.0  # more wherever the potential depends on the angle,
ANGULAR_PER_DEGREE = 4.0  # and this many more for each unit of l_a + l_b
ANGULAR_ONSET = 0.1  # the ζr within which it no longer does
OUTER_ANGULAR = 6.0  # the factor on those two outside the bond, where the circles are longer
OUTER_EDGE = 7.0  # the ζr of the most diffuse shell at which they fade

# Radii from the middle of the bond: the outer points start here, and the inner ones end here.
OUTER_START, INNER_END = 0.65, 1.2
# How the angles crowd toward the axis, where the Gaussians are.
INNER_CROWDING, OUTER_CROWDING = 0.35, 0.1

# No density can feel the potential in a tiny ball alone, so points there weigh (2ζr) to this power.
# A higher one spares tight Gaussians, and weakens the error estimate.
WEIGHT_POWER = 1.5
# The most that a product's charge grows when it is divided by those weights. It is that of a 1s
# squared, ∫ x² exp(-x) max(1, x^-1.5) dx / 2 = 1.11, rounded up.
WEIGHTED_CHARGE = 1.15


def _spaced(
    start: float, end: float, density: Callable[[Array], Array], shift: float
) -> tuple[Array, Array]:
    """Space points with the given density, and a golden-ratio offset from 0 to 1 for each."""
    grid = np.linspace(start, end, 200)
    totals = np.append(0, np.cumsum(density(grid[1:] / 2 + grid[:-1] / 2) * (grid[1] - grid[0])))
    places = np.arange(shift, totals[-1])
    return np.interp(places, totals, grid), (places * GOLDEN + shift) % 1


def _log_nearest(scales: Scales, zeta: float) -> float:
    return log(min(INSIDE_PROBE / scales.probe, INSIDE_GAUSSIAN / zeta / sqrt(scales.cusp)))


def _log_farthest(scales: Scales) -> float:
    return log(TAIL_LENGTHS / scales.diffuse + TAIL_BONDS)


def _angular_density(scales: Scales) -> float:
    return ANGULAR_DENSITY + ANGULAR_PER_DEGREE * scales.degree


def _inner(scales: Scales, factor: float, shift: float) -> Array:
    """Sample in bipolar coordinates, which are polar about each atom: τ = ln(r_A / r_B), and an
    angle that is π on the bond. The origin is the middle of the bond."""

    def on_bond(tau: Array) -> Array:
        return 1 / (1 + (tau / BOND_WIDTH) ** 2)

    def density(tau: Array) -> Array:
        zeta_r = np.where(tau < 0, *scales.tight) * np.exp(-np.abs(tau))
        angular = _angular_density(scales) * zeta_r / (zeta_r + ANGULAR_ONSET)
        return np.asarray(factor * (CORE_DENSITY + angular + BOND_DENSITY * on_bond(tau) ** 1.5))

    first, second = (min(_log_nearest(scales, zeta), -BOND_WIDTH) for zeta in scales.tight)
    tau, offset = _spaced(first, -second, density, shift)
    angle = pi * (1 - offset ** (1 + INNER_CROWDING * on_bond(tau)))
    points = np.array([np.sin(angle), np.sinh(tau)]) / (2 * (np.cosh(tau) - np.cos(angle)))
    return np.asarray(points[:, np.hypot(*points) < INNER_END])


def _outer(scales: Scales, factor: float, shift: float) -> Array:
    """Sample in polar coordinates about the middle of the bond."""

    def density(log_r: Array) -> Array:
        inside: Array = 1 / (1 + (np.exp(log_r) * scales.diffuse / OUTER_EDGE) ** 4)
        return factor * (FAR_DENSITY + OUTER_ANGULAR * _angular_density(scales) * inside)

    log_r, offset = _spaced(log(OUTER_START), _log_farthest(scales), density, shift)
    angle = pi * (offset - OUTER_CROWDING * np.sin(2 * pi * offset))
    return np.asarray(np.exp(log_r) * [np.sin(angle), np.cos(angle)])


def samples(scales: Scales, unseen: bool = False) -> tuple[Array, Array]:
    """Give rows of x and z in the half-plane y = 0, and each point's weight.

    The `unseen` points lie between the others, and serve only to estimate the error.
    """
    factor = float(max(scales.log_accuracy / USUAL_ACCURACY, LOOSEST_SHARE) ** ACCURACY_POWER)
    factor *= POINTS_PER_LEVEL**scales.level * (UNSEEN_SHARE if unseen else 1)
    shift = 0.2 if unseen else 0.5
    if scales.concentric:
        limits = _log_nearest(scales, scales.tight[0]), _log_farthest(scales)
        log_r, _ = _spaced(*limits, lambda u: np.full_like(u, RADIAL_DENSITY * factor), shift)
        x = radii = np.exp(log_r)
        z = 0 * x
    else:
        x, z = np.hstack([_inner(scales, factor, shift), _outer(scales, factor, shift)])
        z += 0.5
        radii = np.hypot(x, np.minimum(np.abs(z), np.abs(z - 1)))
    power = WEIGHT_POWER * min(scales.lowest_n, 1) ** 2  # n below 1 piles charge on the nucleus
    return np.array([x, z]), np.minimum(1, 2 * scales.probe * radii) ** power
