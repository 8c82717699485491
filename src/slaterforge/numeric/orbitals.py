"""Shells with exact parameters, and the rotation from a pair's own frame to the global one."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import factorial
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np

from .precision import Real, exact, real, to_mpf

Vector = Sequence[Fraction]


class Orbital(NamedTuple):
    """scale · Σ coefficients[i] r^(lowest + i) · exp(-ζr) r^l Y_lm."""

    l: int
    zeta: Fraction
    center: Vector
    lowest: Fraction
    coefficients: Sequence[Fraction]
    scale: Callable[[], Real]  # at the precision in force

    @classmethod
    def of(cls, shell: Any) -> "Orbital":
        n, l, zeta, center = exact(shell.n), shell.l, exact(shell.zeta), [*map(exact, shell.center)]
        if shell.is_b_function:
            scale = zeta**l / (2 ** (shell.n + l) * factorial(shell.n + l))
            return cls(
                l,
                zeta,
                center,
                Fraction(0),
                [c * zeta**k for c, k in shell.powers()],
                lambda: real(scale),
            )

        def normalisation() -> Real:
            return (real(2 * zeta) ** real(2 * n + 1) / real(2 * n + 1).gamma()).sqrt()

        return cls(l, zeta, center, n - l - 1, [Fraction(1)], normalisation)

    @property
    def highest_n(self) -> float:
        return float(self.lowest) + self.l + len(self.coefficients)

    def terms(self) -> list[tuple[Fraction, Real]]:
        """Each power of r, with its full coefficient."""
        return [(self.lowest + i, real(c) * self.scale()) for i, c in enumerate(self.coefficients)]

    def over_r(self) -> "Orbital":
        return self._replace(lowest=self.lowest - 1)

    def kinetic(self) -> "Orbital":
        """-∇²/2 of the shell."""
        result = [Fraction(0)] * (len(self.coefficients) + 2)
        for i, c in enumerate(self.coefficients):
            k = self.lowest + i
            result[i] -= c * k * (k + 2 * self.l + 1) / 2
            result[i + 1] += c * self.zeta * (k + self.l + 1)
            result[i + 2] -= c * self.zeta**2 / 2
        first = next(i for i, c in enumerate(result) if c)
        return self._replace(lowest=self.lowest - 2 + first, coefficients=result[first:])


def difference(u: Vector, v: Vector) -> list[Fraction]:
    return [p - q for p, q in zip(u, v)]


def dot(u: Vector, v: Vector) -> Fraction:
    return sum((p * q for p, q in zip(u, v)), Fraction(0))


def length(u: Vector) -> Real:
    return real(dot(u, u)).sqrt()


def _direction(x: Real, y: Real) -> tuple[Any, Any]:
    """The cosine and sine of the angle of (x, y); no angle for the origin."""
    x, y = to_mpf(x), to_mpf(y)
    size = mp.hypot(x, y)
    return (x / size, y / size) if size else (1, 0)


def to_global(local: Any, axis: Vector, toward: Vector = (Fraction(0),) * 3) -> Any:
    """Rotate a block from the frame whose z axis is `axis`, with `toward` in its xz plane."""
    from ..symbolic.evaluate import evaluate_part
    from ..symbolic.harmonics import rotation_part

    x, y, z = axis
    polar, azimuth = _direction(real(z), length((x, y))), _direction(real(x), real(y))
    # The components of `toward` along the frame's x and y axes, each times a common positive factor.
    u, v = (x, y) if x or y else (Fraction(1), Fraction(0))
    along = z * (u * toward[0] + v * toward[1]) - (x * x + y * y) * toward[2]
    twist = _direction(real(along), real(u * toward[1] - v * toward[0]) * length(axis))

    def rotation(size: int) -> Any:
        first, second = (
            np.array(
                [value for value, _ in evaluate_part(rotation_part(size // 2), angles)]
            ).reshape(size, size)
            for angles in ((*polar, *azimuth), (1, 0, *twist))
        )
        return first @ second

    return rotation(len(local)) @ local @ rotation(len(local.T)).T
