"""The series of Özdoğan & Ruiz for three s functions, with A at the midpoint of BC: (18), corrected."""

from collections.abc import Iterator, Sequence
from math import fsum, log, pi

import numpy as np

from ..core.arguments import EPSILON, finite
from ..core.binomials import d_coefficients
from ..kernels import dispatch
from ..registry import FAMILIES
from ..registry.tuples import series_terms
from .auxiliary import closed_or_stable

_BATCH = 16  # terms whose missing kernels are built together


def terms(
    n: Sequence[int], zeta: Sequence[float], distance: float
) -> Iterator[tuple[float, float]]:
    """The terms of the unnormalised overlap for s = 0, 1, ..., each with the sum of its parts' sizes.

    n and zeta are in the order A, B, C, and `distance` is that from B to C. They end at the limit on B.
    """
    (n_a, n_b, n_c), (zeta_a, zeta_b, zeta_c), family = n, zeta, FAMILIES["B"]
    arguments = [
        np.array([distance * x]) for x in ((zeta_b + zeta_c) / 2, (zeta_b - zeta_c + zeta_a) / 4)
    ]
    q = distance * (zeta_b - zeta_c - zeta_a) / 4
    factor = 2 * pi * (distance / 2) ** sum(n) / 2**n_a
    limit = int(family.indices[1].high) - sum(n)
    for s in range(limit + 1):
        if not all(dispatch.has("B", key) for key, _, _ in series_terms(n, s)):
            ahead = range(s, min(s + _BATCH, limit + 1))
            dispatch.require("B", (key for later in ahead for key, _, _ in series_terms(n, later)))
        parts = [
            factor * weight * float(closed_or_stable("B", key, arguments)[0])
            for key, k, u in series_terms(n, s)
            if (weight := d_coefficients(n_b, n_c)[k] * d_coefficients(n_a, k)[u] / 2**k)
        ]
        yield fsum(finite("the series", parts)), fsum(map(abs, parts))
        factor *= q / (s + 1)


def overlap(
    n: Sequence[int], zeta: Sequence[float], distance: float, tol: float, unit: float
) -> tuple[float, float]:
    """The sum and its error. It aims at tol · min(unit, |sum|), unless rounding is worse."""
    if zeta[1] < zeta[2]:  # this labelling converges faster
        n, zeta = (n[0], n[2], n[1]), (zeta[0], zeta[2], zeta[1])
    ratio = abs(zeta[1] - zeta[2] - zeta[0]) / (3 * zeta[1] + zeta[2] + zeta[0])
    needed = (
        log(max(tol, EPSILON)) / log(max(ratio, 1e-9))
        + distance * abs(zeta[1] - zeta[2] - zeta[0]) / 2
    )
    if needed > FAMILIES["B"].indices[1].high - sum(n):
        raise ValueError(
            f"the series would need some {needed:.0f} terms here, past its limit; use method='auto'"
        )
    total, rounding, tail, previous = 0.0, 0.0, 0.0, 1e300
    for term, size in terms(n, zeta, distance):
        total, rounding = total + term, rounding + 2 * EPSILON * size
        # The terms end up falling by `ratio`, but may be slower at first, or small by accident.
        fall = max(ratio, min(abs(term) / (previous or 1), 0.9))
        tail, previous = 2 * fall * max(abs(term), ratio * previous) / (1 - fall), abs(term)
        if tail <= max(0.8 * tol * min(unit, abs(total)), 0.1 * rounding):
            break
    return total, tail + rounding
