"""Arbitrary precision on python-flint: exact inputs, and refinement until two answers agree.

Only the midpoints of its balls are used, except to judge a special function.
"""

import threading
from collections.abc import Callable
from fractions import Fraction
from math import ceil, frexp, log
from typing import Any

import mpmath as mp
import numpy as np
from flint import arb, arb_mat, ctx, fmpq, fmpz_mat

Real = Any  # an arb, or an object array of them
LN10 = log(10)
_GUARD_DIGITS = 9
_ROUNDS = 5
_lock = threading.RLock()  # both libraries keep their precision in a global


def exact(value: Any) -> Fraction:
    """A float means the decimal that its repr shows."""
    if hasattr(value, "_mpf_"):
        sign, mantissa, exponent, _ = value._mpf_
        return int(-mantissa if sign else mantissa) * Fraction(2) ** int(exponent)
    return Fraction(repr(value) if isinstance(value, float) else value)


def real(value: Fraction | float) -> Real:
    ratio = Fraction(value)
    return arb(fmpq(ratio.numerator, ratio.denominator)).mid()


def to_mpf(value: Real) -> Any:
    return mp.mpf(tuple(map(int, arb(value).mid().man_exp())))


def vector(values: Any) -> Real:
    return np.array(list(values), dtype=object)


def product(left: Real, right: Real) -> Real:
    """A matrix product, which FLINT does far faster than a loop can."""
    result = arb_mat(left.tolist()) * arb_mat(right.tolist())
    return np.fromiter(result.mid().entries(), object).reshape(len(left), -1)


def fixed_point_product(left: Real, right: Real) -> tuple[Any, Real]:
    """The same as integers and their unit. It is faster, but accurate only beside the largest entry."""

    def integers(values: Real) -> tuple[Any, Real]:
        scale = arb(2) ** (ctx.prec - 8 - frexp(np.abs(values.astype(float)).max())[1])
        entries = (arb_mat(values.tolist()) * scale).mid().entries()
        return fmpz_mat(*values.shape, [x.floor().unique_fmpz() for x in entries]), scale

    with extra_bits(8):  # so that the integers are exact
        (first, first_scale), (second, second_scale) = integers(left), integers(right)
    entries = np.fromiter((first * second).entries(), object)
    return entries.reshape(len(left), -1), 1 / (first_scale * second_scale)


def powers(base: Real, count: int, first: Real = 1) -> list[Real]:
    """first, first · base, first · base², ..."""
    terms = [first]
    while len(terms) < count:
        terms.append(terms[-1] * base)
    return terms


def extra_bits(bits: float) -> Any:
    return ctx.workprec(ctx.prec + ceil(bits))


def to_full_precision(function: Callable[..., Real], *arguments: Real) -> Real:
    """A special function, with as many more bits as it takes for its ball to be narrow."""
    wanted = ctx.prec - 10
    for bits in (0, 64, 256, 1024, 4096):
        with extra_bits(bits):
            value = function(*arguments)
        if value.rel_accuracy_bits() >= wanted:
            break
    return value.mid()


def refine(compute: Callable[[int], Any], digits: int) -> tuple[Any, bool]:
    """Call compute(d), which aims at d digits of an mpf array, for rising d until two agree.

    Returns the last, and whether it matched the one before to `digits` of its largest element.
    """

    def attempt(aim: int) -> Any:
        with ctx.workdps(aim + _GUARD_DIGITS), mp.workdps(aim + _GUARD_DIGITS):
            return np.asarray(compute(aim), dtype=object)

    with _lock, mp.workdps(digits + 5):
        previous, aim = attempt(digits + 1), digits + 3
        for _ in range(_ROUNDS):
            current = attempt(aim)
            change, allowed = np.max(abs(current - previous)), np.max(abs(current)) / 10**digits
            if change <= allowed or aim > 2 * digits + 40:
                break
            previous = current
            aim = aim + 4 + int(min(mp.log10(change / allowed) if allowed else 0, digits + 5))
        return current * 1, bool(change <= allowed)
