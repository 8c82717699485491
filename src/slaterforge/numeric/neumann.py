"""The method of Bağcı & Hoggan: ellipsoidal coordinates, and Neumann's expansion of 1/|r - C|.

Blocks come out in the frame with z from A to B and C in the xz plane.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from math import acosh, factorial, inf, sqrt
from typing import Any

import numpy as np
from flint import arb

from ..core.harmonics import legendre_norm_squared
from . import legendre
from .grids import Factor, Grid, Integrand, apply
from .orbitals import Orbital, Vector, difference, dot, length
from .precision import LN10, Real, fixed_point_product, real, to_full_precision, to_mpf, vector


def _norm(l1: int, m1: int, l2: int, m2: int) -> Real:
    return real(legendre_norm_squared(l1, m1) * legendre_norm_squared(l2, m2)).sqrt()


def _harmonics(l1: int, m1: int, l2: int, m2: int, moments: Real) -> Real:
    from ..symbolic.ellipsoidal import harmonic_product

    return _norm(l1, m1, l2, m2) * apply(harmonic_product(l1, m1, l2, m2), moments)


def _block(a: Orbital, b: Orbital, element: Callable[[int, int], Real]) -> Any:
    return np.array(
        [[to_mpf(element(m1, m2)) for m2 in range(-b.l, b.l + 1)] for m1 in range(-a.l, a.l + 1)]
    )


def _integrand(a: Orbital, b: Orbital, digits: int) -> Integrand:
    """Both radial parts and the volume element, with r = (R/2)(ξ ± ν)."""
    half = length(difference(b.center, a.center)) / 2
    first, second = (
        Factor(
            f.lowest + 1, f.l, [c * half ** real(k + f.l + Fraction(3, 2)) for k, c in f.terms()]
        )
        for f in (a, b)
    )
    return Integrand(
        first, second, half * real(a.zeta + b.zeta), half * real(a.zeta - b.zeta), a.l + b.l, digits
    )


def two_centers(a: Orbital, b: Orbital, digits: int) -> Any:
    """The overlap of shells on two centres. It needs no series."""
    grid = _integrand(a, b, digits).outside(arb(0))
    diagonal = [
        _harmonics(a.l, m, b.l, m, grid.moments(grid.values, 2 * m, a.l + b.l + 1))
        for m in range(min(a.l, b.l) + 1)
    ]
    return _block(a, b, lambda m1, m2: diagonal[abs(m1)] if m1 == m2 else 0)


def one_center(a: Orbital, b: Orbital, distance: Real | None = None) -> Any:
    """The overlap of shells on one centre, or their potential at a distance along z."""
    from ..symbolic.ellipsoidal import multipole

    zeta = real(a.zeta + b.zeta)

    def radial(order: int, power: Fraction) -> Real:
        if distance is None:
            return real(power + 1).gamma() / zeta
        x = (zeta * distance).mid()
        inner = to_full_precision(arb.gamma_lower, x, real(power + order + 1)) / x ** (order + 1)
        return inner + x**order * to_full_precision(arb.gamma_upper, x, real(power - order))

    orders = range(abs(a.l - b.l), 1 if distance is None else a.l + b.l + 1, 2)
    terms = [(j + k + a.l + b.l + 2, c * d) for j, c in a.terms() for k, d in b.terms()]
    potentials = {
        order: sum(c * radial(order, power) / zeta ** real(power) for power, c in terms)
        for order in orders
    }

    def element(m: int) -> Real:
        return _norm(a.l, m, b.l, m) * sum(
            real(multipole(a.l, b.l, m, order)) * potentials[order] for order in orders
        )

    return _block(a, b, lambda m1, m2: element(abs(m1)) if m1 == m2 else 0)


def _xi(a: Orbital, b: Orbital, point: Vector) -> Real:
    return (length(difference(point, a.center)) + length(difference(point, b.center))) / length(
        difference(b.center, a.center)
    )


def terms_needed(a: Orbital, b: Orbital, point: Vector, digits: int) -> float:
    """The terms fall like exp(-L acosh ξ), so the series stalls as C nears the segment AB."""
    rate = acosh(min(max(float(_xi(a, b, point)), 1), 1e100))
    skew = float(abs(a.zeta - b.zeta) / 2) * float(length(difference(b.center, a.center)))
    return digits * LN10 / rate + sqrt(digits * max(skew - 3, 0)) + a.l + b.l + 2 if rate else inf


def three_centers(a: Orbital, b: Orbital, point: Vector, digits: int) -> Any:
    """The attraction block, by equation (15)."""
    axis, offset = difference(b.center, a.center), difference(point, a.center)
    distance, xi = length(axis), _xi(a, b, point)
    nu = (length(offset) - length(difference(point, b.center))) / distance
    xi_root = (xi * xi - 1).sqrt()
    rho = real(dot(offset, offset) - dot(offset, axis) ** 2 / dot(axis, axis)).sqrt()
    top, highest = int(terms_needed(a, b, point, digits)), a.l + b.l if rho else 0

    integrand = _integrand(a, b, digits)
    inner = integrand.inside(xi - 1, top)
    outer = integrand.outside(xi - 1, top) if float(xi) - 1 < integrand.extent else None
    q_here = legendre.second_kind(highest, top, xi - 1)
    q_outer = (
        [legendre.second_kind(highest, top, excess) for excess in outer.excess] if outer else []
    )

    @cache
    def weighted(m: int) -> list[tuple[Grid, Real, Real]]:
        """The integrand times the part of 1/|r - C| that varies as cos mφ, on each grid, and its unit."""
        weights = legendre.normalised(m, top, [nu], [2 * rho / (distance * xi_root)])[0]
        weights *= vector(
            real(Fraction((-1) ** m * factorial(l - m), factorial(l + m)))
            for l in range(m, top + 1)
        )
        p_inner = vector(legendre.first_kind(m, top, *x) for x in zip(inner.xi, inner.xi_root))
        tables = [(inner, p_inner * (weights * q_here[m]))]
        if outer:
            tables.append(
                (
                    outer,
                    vector(q[m] for q in q_outer)
                    * (weights * legendre.first_kind(m, top, xi, xi_root)),
                )
            )
        on_grids = []
        for grid, table in tables:
            kernel, unit = fixed_point_product(table, grid.legendre(m, top).T)
            on_grids.append((grid, grid.values * kernel, unit))
        return on_grids

    @cache
    def moments(m: int, roots: int) -> Real:
        return sum(
            grid.moments(values, roots, a.l + b.l + 1, unit) for grid, values, unit in weighted(m)
        )

    def element(m1: int, m2: int) -> Real:
        if (m1 < 0) != (m2 < 0):
            return 0
        # cos cos or sin sin is half the sum or the difference of two cosines.
        sign, m1, m2 = -1 if m1 < 0 else 1, abs(m1), abs(m2)
        cosines = ((1, abs(m1 - m2)), (sign, m1 + m2))
        total = sum(
            s * _harmonics(a.l, m1, b.l, m2, moments(m, m1 + m2))
            for s, m in cosines
            if m <= highest
        )
        return 4 * total / distance / arb((1 + (m1 == 0)) * (1 + (m2 == 0))).sqrt()

    return _block(a, b, element)


def auxiliary(
    outside: bool, degree: int, m: int, q: int, shells: tuple[int, ...], reals: Vector, digits: int
) -> Any:
    """J, or K if `outside`: (18) with the factor (ξν)^q, or (16) and (17) with two shells' harmonics."""
    from ..symbolic.ellipsoidal import harmonic_product

    (l1, m1, l2, m2), (n1, n2, p1, p2, xi) = shells or (0, 0, 0, 0), reals
    integrand = Integrand(
        Factor(n1 - l1, l1),
        Factor(n2 - l2, l2),
        real(p1),
        real(p2),
        l1 + l2 + 2 * q + (0 if outside else degree),
        digits,
    )
    smooth = (m + m1 + m2) % 2 == 0
    if outside:
        grid = integrand.outside(real(xi - 1), degree, smooth)
        along_xi = vector(legendre.second_kind(m, degree, excess)[m][-1] for excess in grid.excess)
    else:
        grid = integrand.inside(real(xi - 1), degree, smooth)
        along_xi = vector(
            legendre.first_kind(m, degree, *x)[-1] for x in zip(grid.xi, grid.xi_root)
        )
    along_nu = grid.legendre(m, degree)[:, -1]
    nu_power = vector(x.mid() ** q for x in grid.nu)
    moments = grid.moments(
        grid.values, m1 + m2, l1 + l2 + 1, along_xi * grid.xi**q, along_nu * nu_power
    )
    # The paper's z axis on B points at A.
    scale = (-1) ** (l2 - m2) * _norm(l1, m1, l2, m2) if shells else 1
    return to_mpf(scale * apply(harmonic_product(l1, m1, l2, m2), moments))
