"""Three-centre overlap and Coulomb integrals."""

from collections.abc import Sequence
from functools import lru_cache
from math import dist, exp, factorial, fsum, hypot, log, pi, prod, sqrt
from typing import Any

import numpy as np

from ...generated import simplex
from ...registry import FAMILIES, Key
from .. import dispatch
from .arguments import EPSILON, Array, finite, one_of, tolerance, warn_inaccurate
from .harmonics import solid_harmonics
from .shells import Shell, check_shells

Vector = Sequence[float]
_FAMILY = FAMILIES["three_center_overlap"]
_checked_key = lru_cache(maxsize=1024)(_FAMILY.key)
_SIDES = ((0, 1), (0, 2), (1, 2))


def _cross(u: Vector, v: Vector) -> Vector:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


def _unit(*candidates: Vector) -> Vector:
    """The direction of the first that has one."""
    vector = next(v for v in candidates if hypot(*v) > 1e-150)
    length = hypot(*vector)
    return [component / length for component in vector]


def _plane(sides: Sequence[Vector]) -> tuple[Vector, Vector]:
    """Two orthonormal axes that span the triangle, however thin it is."""
    shortest, _, longest = sorted(sides, key=lambda side: hypot(*side))
    first = _unit(longest, (1, 0, 0))
    normal = _cross(first, shortest)
    if hypot(*normal) <= 4 * EPSILON * hypot(*shortest):
        normal = (0, 0, 1) if abs(first[2]) < 0.7 else (1, 0, 0)
    return first, _unit(_cross(_unit(normal, (0, 0, 1)), first), (0, 1, 0))


def null_power(l: int, a: Any) -> Any:
    """The coefficients of r^l Y_lm in (a·r)^l, where a·a = 0: the addition theorem."""
    return 4 * pi * factorial(l) / prod(range(1, 2 * l + 2, 2)) * solid_harmonics(l, a)


def lattice(key: Key, zetas: Sequence[float], centers: Sequence[Vector], tol: float) -> Array:
    """∫ Π r^(n-l-1) exp(-ζr) r^l Y_lm d³r, with no normalisation, and with 1 for Y_00."""
    sides = [[q - p for p, q in zip(centers[i], centers[k])] for i, k in _SIDES]
    axes = _plane(sides)
    flat = [x * axis[0] + y * axis[1] + z * axis[2] for x, y, z in sides for axis in axes]
    apart = min(
        sum(zeta * dist(center, other) for zeta, other in zip(zetas, centers)) for center in centers
    )
    sizes = [2 * int(l) + 1 for l in key[3:]]
    if apart > 1400:  # every node underflows
        return np.zeros(sizes)
    digits = min(max(-log(tol), 6) + 3 + 0.5 * sum(key[3:]), 37)
    share = digits / 36  # of the digits that the finest rule gives
    step = 1 / sqrt(share * (4.5 * share + 0.4 * (sum(key[:3]) + apart)))
    origin = [log((zeta or max(zetas)) / zetas[2]) for zeta in zetas[:2]]
    parts = dispatch.kernel("three_center_overlap", key)
    block = simplex.lattice_sum(parts, [*zetas, *flat], origin, step, exp(-digits - 1), sizes)

    # The kernel gave the integrals of (a·r)^l for null vectors a around the plane.
    result: Any = block
    for axis, size in enumerate(sizes):
        if l := size // 2:
            angles = 2 * pi * np.arange(size) / size
            nulls = np.stack([np.cos(angles), np.sin(angles), np.full(size, 1j)], axis=1) @ [
                *axes,
                _cross(*axes),
            ]
            result = np.moveaxis(
                np.tensordot(np.linalg.inv(null_power(l, nulls)), result, (1, axis)), 0, axis
            )
    return np.ascontiguousarray(result.real)


def _check_slater(what: str, only_s: bool, **shells: Shell) -> None:
    check_shells(**shells)
    for name, shell in shells.items():
        if shell.is_b_function or not isinstance(shell.n, int) or (only_s and shell.l):
            covered = "s shells (l = 0)" if only_s else "shells"
            raise ValueError(
                f"{what} covers Slater {covered} with integer n, and {name} is {shell}"
            )


def _normalisation(*shells: Shell) -> float:
    factors = (
        s.record[6] * s.record[2] ** (s.n + 0.5) / (1 if s.l else sqrt(4 * pi)) for s in shells
    )
    return float(prod(factors))


def _series(shells: Sequence[Shell], tol: float) -> tuple[float, float]:
    from . import series

    for i in range(3):
        a, b, c = (shells[(i + k) % 3].record for k in range(3))
        miss = dist(a[3:6], [(p + q) / 2 for p, q in zip(b[3:6], c[3:6])])
        slack = max(0.1 * min(tol, 1e-8) / a[2], 4 * EPSILON * max(map(abs, b[3:6] + c[3:6])))
        if miss <= slack and b[3:6] != c[3:6]:
            scale = _normalisation(*shells)
            n, zeta = [int(x[0]) for x in (a, b, c)], [x[2] for x in (a, b, c)]
            value, error = series.overlap(n, zeta, dist(b[3:6], c[3:6]), tol, 1 / scale)
            return scale * value, scale * error
    raise ValueError(
        "method 'series' needs one centre at the midpoint of the other two, and those apart; "
        "method 'auto' takes any geometry"
    )


def three_center_overlap(
    a: Shell, b: Shell, c: Shell, *, method: str = "auto", tol: float = 1e-12
) -> Array:
    """The block ∫ a b c d³r over real harmonics, of shape (2 la + 1, 2 lb + 1, 2 lc + 1).

    The shells are normalised Slater shells with integer n. "auto" takes any geometry; s shells with
    n ≤ 4 are shipped, and the rest built on demand. "series" is equation (18) of Özdoğan & Ruiz,
    corrected, for s shells with one centre at the midpoint of the other two. Each element is within
    tol · max(1, |value|), or comes with an `AccuracyWarning`.

    >>> from slaterforge import Slater
    >>> three_center_overlap(*[Slater(1, 0, 1.0)] * 3).round(8)
    array([[[0.16716728]]])
    """
    one_of("method", method, ("auto", "series"))
    _check_slater(f"three_center_overlap by method {method!r}", method == "series", a=a, b=b, c=c)
    tol, shells = tolerance(tol), (a, b, c)
    key = _checked_key((a.n, b.n, c.n, a.l, b.l, c.l))
    if method == "series":
        value, error = _series(shells, tol)
        block = np.full((1, 1, 1), value)
    else:
        zetas = [shell.record[2] for shell in shells]
        block = lattice(
            key, zetas, [shell.record[3:6] for shell in shells], tol / max(min(zetas) ** 1.5, 1)
        )
        block *= _normalisation(*shells)
        error = 8 * EPSILON * finite("the overlap", float(np.abs(block).max()))
    if error > tol and error > tol * np.abs(block).min():
        warn_inaccurate(
            f"the overlap by method {method!r} may be off by {error:.0e}, past tol={tol:g}"
        )
    return block


def three_center_coulomb(a: Shell, a2: Shell, b: Shell, c: Shell, *, tol: float = 1e-12) -> Array:
    """(a a2 | b c) = ∫∫ a(1) a2(1) b(2) c(2) / r12, in hartree, as a block of shape (1, 1, 1, 1).

    All four are normalised s shells with integer n, and a and a2 share a centre. Any two may take
    that place, so this gives both [aa′,bc] and [bb′,ac]: equations (79) and (81) of Özdoğan & Ruiz,
    corrected. The value is within tol · max(1, |value|), or comes with an `AccuracyWarning`.

    >>> from slaterforge import Slater
    >>> three_center_coulomb(*[Slater(1, 0, 1.0)] * 4).round(11)
    array([[[[0.625]]]])
    """
    _check_slater("three_center_coulomb", True, a=a, a2=a2, b=b, c=c)
    tol = tolerance(tol)
    if a.record[3:6] != a2.record[3:6]:
        raise ValueError(f"a and a2 must be on one centre, not at {a.center} and {a2.center}")
    n, zeta = a.n + a2.n - 1, a.record[2] + a2.record[2]
    keys = [_FAMILY.key((j, b.n, c.n, 0, 0, 0)) for j in range(n + 1)]
    dispatch.require("three_center_overlap", keys)

    def overlap(j: int, exponent: float) -> float:
        centers = [shell.record[3:6] for shell in (a, b, c)]
        return float(
            lattice(keys[j], (exponent, b.record[2], c.record[2]), centers, tol / 1000).item()
        )

    # The potential of a·a2 is that of a point charge, less what its outer part screens.
    terms = [
        (n + 1) * overlap(0, 0.0),
        *(-(n + 1 - j) * zeta**j / factorial(j) * overlap(j, zeta) for j in range(n + 1)),
    ]
    scale = 4 * pi * factorial(n) * _normalisation(a, a2) / zeta ** (n + 2) * _normalisation(b, c)
    value = scale * fsum(finite("the Coulomb integral", terms))
    if (error := 8 * EPSILON * scale * terms[0]) > tol * max(1, abs(value)):
        warn_inaccurate(
            f"the Coulomb integral cancels, and may be off by {error:.0e}, past tol={tol:g}"
        )
    return np.full((1, 1, 1, 1), value)
