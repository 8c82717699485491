"""Blocks to any number of digits: the choice of a route, and the confirmation of its result."""

from fractions import Fraction
from typing import Any

import mpmath as mp

from ..core.harmonics import complex_from_real_in
from . import neumann, transform
from .orbitals import Orbital, Vector, difference, length, to_global
from .precision import exact, refine

SERIES_PAYS = 130  # terms; past them the Gaussian transform is faster at 30 digits
SERIES_LIMIT = 600


def _overlap(a: Orbital, b: Orbital, digits: int) -> Any:
    axis = difference(b.center, a.center)
    return (
        to_global(neumann.two_centers(a, b, digits), axis)
        if any(axis)
        else neumann.one_center(a, b)
    )


def _attraction(a: Orbital, b: Orbital, point: Vector, by_series: bool, digits: int) -> Any:
    axis, offset = difference(b.center, a.center), difference(point, a.center)
    if point == a.center:
        return _overlap(a.over_r(), b, digits)
    if point == b.center:
        return _overlap(a, b.over_r(), digits)
    if not any(axis):
        return to_global(neumann.one_center(a, b, length(offset)), offset)
    route = neumann.three_centers if by_series else transform.attraction
    return to_global(route(a, b, point, digits), axis, offset)


def estimate(
    operator: str, a: Orbital, b: Orbital, point: Vector, by_series: bool, digits: int
) -> Any:
    """One pass that aims at that many digits, at the precision in force."""
    if operator == "nuclear_attraction":
        return _attraction(a, b, point, by_series, digits)
    return _overlap(a, b.kinetic() if operator == "kinetic" else b, digits)


def _by_series(a: Orbital, b: Orbital, point: Vector, method: str, digits: int) -> bool:
    if a.center == b.center or point in (a.center, b.center):
        return True
    terms = neumann.terms_needed(a, b, point, digits)
    if method == "neumann" and terms > SERIES_LIMIT:
        raise ValueError(
            f"method 'neumann' would need over {SERIES_LIMIT} terms, as the point is on or near the "
            "segment between the shells; method 'auto' has a route for that"
        )
    return method == "neumann" or terms < SERIES_PAYS * max(digits / 30, 1) ** 1.3


def _complex(block: Any) -> Any:
    bra, ket = (complex_from_real_in(size // 2, mp.sqrt(0.5), mp.j) for size in block.shape)
    return bra.conj() @ block @ ket.T


def block(
    operator: str, bra: Any, ket: Any, point: Any, method: str, is_complex: bool, digits: int
) -> tuple[Any, bool]:
    """One block as an array of mpmath numbers, and whether refining it confirmed `digits` digits."""
    a, b = Orbital.of(bra), Orbital.of(ket)
    if float(length(difference(a.center, b.center))) * float(max(a.zeta, b.zeta)) > 1e4:
        raise ValueError(
            "in arbitrary precision, zeta times the distance between the shells may be at most 1e4"
        )
    where: list[Fraction] = [*map(exact, point)]
    by_series = bool(where) and _by_series(a, b, where, method, digits)

    def compute(aim: int) -> Any:
        values = estimate(operator, a, b, where, by_series, aim)
        return _complex(values) if is_complex else values

    return refine(compute, digits)
