"""Three-centre overlap and Coulomb integrals."""

from collections.abc import Sequence
from functools import lru_cache
from math import dist, fsum, pi, sqrt
from typing import Any

import numpy as np

from ..core.arguments import EPSILON, Array, finite, one_of, tolerance, warn_inaccurate
from ..core.harmonics import null_power
from ..core.shells import Shell, check_shells, floats
from ..generated import elementwise, simplex
from ..kernels import dispatch
from ..registry import FAMILIES, Key

Vector = Sequence[float]
_FAMILY = FAMILIES["three_center_overlap"]
_Y00 = 1 / sqrt(4 * pi)
_checked_key = lru_cache(maxsize=1024)(_FAMILY.key)


def _from_angles(l: int, axes: Sequence[Vector]) -> Any:
    """The matrix that takes (a·r)^l, for 2l + 1 null vectors around the third axis, to r^l Y_lm."""
    if not l:
        return np.ones((1, 1))
    angles = 2 * pi * np.arange(2 * l + 1) / (2 * l + 1)
    nulls = np.stack([np.cos(angles), np.sin(angles), np.full(len(angles), 1j)], axis=1)
    return np.linalg.inv(null_power(l, nulls @ axes))


def lattice(key: Key, zetas: Sequence[float], centers: Sequence[Vector], tol: float) -> Array:
    """∫ Π r^(n-l-1) exp(-ζr) r^l Y_lm d³r, with no normalisation, and with 1 for Y_00."""
    parts = dispatch.kernel("three_center_overlap", key)
    block, axes = simplex.lattice_sum(parts, key, zetas, centers, tol)
    if block.size == 1:
        return block
    # The kernel gave the integrals of (a·r)^l for null vectors a around the plane.
    result: Any = block
    for size in block.shape:
        result = result.reshape(size, -1).T @ _from_angles(size // 2, axes).T
    return np.ascontiguousarray(result.real).reshape(block.shape)


def _check_slater(what: str, only_s: bool, **shells: Shell) -> None:
    check_shells(**shells)
    for name, shell in shells.items():
        if shell.is_b_function or not isinstance(shell.n, int) or (only_s and shell.l):
            covered = "s shells (l = 0)" if only_s else "shells"
            raise ValueError(
                f"{what} covers Slater {covered} with integer n, and {name} is {shell}"
            )


def _normalisation(*shells: Shell) -> float:
    total = 1.0
    for shell in shells:
        record = floats(shell)
        total *= record.amplitude * record.zeta ** (record.n + 0.5) * (1 if shell.l else _Y00)
    return total


def _series(shells: Sequence[Shell], tol: float) -> tuple[float, float]:
    from . import series

    for i in range(3):
        a, b, c = (floats(shells[(i + k) % 3]) for k in range(3))
        miss = dist(a.center, [(p + q) / 2 for p, q in zip(b.center, c.center)])
        slack = max(0.1 * min(tol, 1e-8) / a.zeta, 4 * EPSILON * max(map(abs, b.center + c.center)))
        if miss <= slack and b.center != c.center:
            scale = _normalisation(*shells)
            n, zeta = [int(x.n) for x in (a, b, c)], [x.zeta for x in (a, b, c)]
            value, error = series.overlap(n, zeta, dist(b.center, c.center), tol, 1 / scale)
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
        zetas = floats(a).zeta, floats(b).zeta, floats(c).zeta
        # The rule's error is relative to the integrand's size, which may dwarf an element with l > 0.
        relative = tol / max(min(zetas) ** 1.5, 1) if any(key[3:]) else tol
        block = lattice(
            key, zetas, (floats(a).center, floats(b).center, floats(c).center), relative
        )
        block *= _normalisation(*shells)
        largest = block.item() if block.size == 1 else float(np.abs(block).max())
        error = 8 * EPSILON * finite("the overlap", largest)
    if error > tol and error > tol * np.abs(block).min():
        warn_inaccurate(
            f"the overlap by method {method!r} may be off by {error:.0e}, past tol={tol:g}"
        )
    return block


def three_center_coulomb(a: Shell, a2: Shell, b: Shell, c: Shell, *, tol: float = 1e-12) -> Array:
    """(a a2 | b c) = ∫∫ a(1) a2(1) b(2) c(2) / r12, in hartree, with the shape of `repulsion`.

    All four are normalised Slater shells, and a and a2 share a centre. Any two may take that place,
    so this gives both [aa′,bc] and [bb′,ac]. For s shells with integer n it is equations (79) and
    (81) of Özdoğan & Ruiz, corrected, and for others `repulsion`. Each element is within
    tol · max(1, |value|), or comes with an `AccuracyWarning`.

    >>> from slaterforge import Slater
    >>> three_center_coulomb(*[Slater(1, 0, 1.0)] * 4).round(11)
    array([[[[0.625]]]])
    """
    check_shells(a=a, a2=a2, b=b, c=c)
    tol = tolerance(tol)
    if floats(a).center != floats(a2).center:
        raise ValueError(f"a and a2 must be on one centre, not at {a.center} and {a2.center}")
    if any(
        shell.l or shell.is_b_function or not isinstance(shell.n, int) for shell in (a, a2, b, c)
    ):
        from .repulsion import (
            repulsion,  # a standalone package has its driver only with its kernels
        )

        return repulsion(a, a2, b, c, tol=tol)
    n, zeta = a.n + a2.n - 1, floats(a).zeta + floats(a2).zeta
    keys = [_FAMILY.key((j, b.n, c.n, 0, 0, 0)) for j in range(n + 1)]
    dispatch.require("three_center_overlap", keys)

    def overlap(j: int, exponent: float) -> float:
        centers = [floats(shell).center for shell in (a, b, c)]
        return float(
            lattice(keys[j], (exponent, floats(b).zeta, floats(c).zeta), centers, tol / 1000).item()
        )

    # The potential of a·a2 is that of a point charge, less what its outer part screens.
    inputs = np.array([(n, j, zeta) for j in range(n + 1)]).T
    scales, point, screened = elementwise.formula("spherical_potential", inputs, 3).tolist()
    terms = [point[0] * overlap(0, 0.0), *(screened[j] * overlap(j, zeta) for j in range(n + 1))]
    scale = scales[0] * _normalisation(a, a2) * _normalisation(b, c)
    value = scale * fsum(finite("the Coulomb integral", terms))
    if (error := 8 * EPSILON * scale * terms[0]) > tol * max(1, abs(value)):
        warn_inaccurate(
            f"the Coulomb integral cancels, and may be off by {error:.0e}, past tol={tol:g}"
        )
    return np.full((1, 1, 1, 1), value)
