"""I(s) by the S transformation and the two double-exponential rules of Lovrod & Safouhi."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import log, pi
from typing import Any

import numpy as np

from ..core.arguments import EPSILON, Array
from ..kernels import dispatch
from ..registry import Key

_RATES = {"de1": 2, "de2": 5}  # the error is about exp(-rate M / π): equation (36)


def _exponent(method: str, m: float, t: Any) -> tuple[Any, Any, float]:
    """φ(t) is t / (1 - exp(-g)). This gives g, g' and g''(0), for equations (21) and (24)."""
    if method == "de1":
        return 6 * np.sinh(t), 6 * np.cosh(t), 0.0
    b = 0.25
    a = b / np.sqrt(1 + m * np.log1p(m) / (4 * pi))
    return 2 * t - a * np.expm1(-t) + b * np.expm1(t), 2 + a * np.exp(-t) + b * np.exp(t), b - a


@lru_cache(maxsize=256)
def rule(method: str, m: float) -> tuple[Array, int]:
    """Rows of the nodes M φ, the weights π sin(M φ) φ' and their envelope; and the place of t = 0."""
    half_turn = 4 * np.arctan(np.longdouble(1))
    n = np.arange(-int(12 * m / pi), int(6 * m / pi) + 1)
    n = n[np.abs(_exponent(method, m, n * pi / m)[0]) < 150]
    middle, t = int(np.flatnonzero(n == 0)[0]), n * half_turn / m
    g, slope, curvature = _exponent(method, m, t)
    with np.errstate(invalid="ignore", divide="ignore"):
        phi, excess = -t / np.expm1(-g), t / np.expm1(g)
        derivative = -(1 - excess * slope) / np.expm1(-g)
    phi[middle], derivative[middle] = 1 / slope[middle], 0.5 - curvature / (2 * slope[middle] ** 2)
    # For t > 0 the nodes close in on the zeros n π of the sine, so it is taken of what is left.
    angle, sign = m * np.where(n > 0, excess, phi), np.where(n > 0, 1 - 2 * (n % 2), 1)
    rows = (
        m * phi,
        half_turn * sign * np.sin(angle) * derivative,
        pi * np.minimum(angle, 1) * derivative,
    )
    return np.array(rows, dtype=np.float64), middle


def _choices_of_m(method: str, tol: float, largest: float) -> Iterator[float]:
    """Equation (37) gives half the digits. Twice that should give them all, and the rest confirm it."""
    m = -pi / _RATES[method] * log(min(max(tol, EPSILON), 1e-4)) / 2
    yield m
    m *= 2
    while m < largest:
        yield m
        m *= 1.25


def sums(
    key: Key, vectors: list[Array], method: str, tol: float, choices: Iterable[float]
) -> tuple[Array, Array, Any]:
    """Values, errors and points, from each M in turn until two sums agree. NaN where there is no sum."""
    parts = dispatch.kernel("sine_integrand", key)
    from ..generated import oscillatory  # a standalone package has it only beside that kernel

    s, zeta1, zeta2, r2, v = vectors
    state, points = np.full((2, len(v)), np.nan), np.zeros(len(v), np.intp)
    active = (v > 0).astype(np.uint8)
    with np.errstate(all="ignore"):
        gamma = np.sqrt((1 - s) * zeta1**2 + s * zeta2**2)
        # f has no feature below this x.
        near = gamma / np.sqrt(s * (1 - s) * (1 + key[1] + gamma * r2))
        for m in choices:
            if not active.any():
                break
            oscillatory.refine(
                parts, vectors[:4], v, near, *rule(method, m), tol, state, points, active
            )
        value, error = state / v ** (key[3] + 2)
    return value, error, points


def integrate(key: Key, vectors: list[Array], method: str, tol: float) -> tuple[Array, Array, Any]:
    """With "auto", give up early: another route will do better than a very fine rule."""
    method, largest = ("de2", 100) if method == "auto" else (method, 2000)
    return sums(key, vectors, method, tol, _choices_of_m(method, tol, largest))
