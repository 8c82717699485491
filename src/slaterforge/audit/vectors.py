"""The audit of the dipole, and of the derivatives of the pair integrals."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import dist
from typing import Any

import mpmath as mp
import numpy as np
from flint import ctx

from ..core.harmonics import solid_harmonics
from ..core.shells import Shell, Slater, floats
from ..generated import pairs
from ..integrals import vectors
from ..numeric import blocks
from ..numeric.orbitals import Orbital
from ..numeric.precision import exact
from ..symbolic.derivation import ZONAL_RESULT, Expr
from ..symbolic.vector_pairs import DIRECTION, KINETIC_RESULT
from .probes import Pair, Route, Sample, _vector, kinetic_value, shell_value

_ALONG = np.array([0.5, -0.75, 0.625])
_STEP = Fraction(1, 2**27)


class Derivative(Pair):
    route = "a central difference of the integral, in arbitrary precision"

    def point(self, sample: Sample) -> dict[Expr, complex]:
        return super().point(sample) | dict(zip(DIRECTION, _ALONG.tolist()))

    def shells(self, sample: Sample, centers: str = "AB") -> list[Shell]:
        keys = self.derivation.keys
        return [
            Slater(keys[f"n{i}"], keys[f"l{i}"], sample[f"zeta{i}"], _vector(sample, name))
            for i, name in enumerate(centers, 1)
        ]

    def points(self, sample: Sample) -> list[Any]:
        return _vector(sample, "C") if self.derivation.family == "attraction_derivative" else []

    def floor(self, sample: Sample, terms: Any) -> float:
        return 0.05  # a block may be near a zero, and `tol` is absolute

    def _defined(self, shells: Sequence[Shell], sample: Sample) -> Any:
        a, b = map(Orbital.of, shells)
        point = [*map(exact, self.points(sample))]

        def moved(operator: str, step: Fraction) -> Any:
            bra = a._replace(
                center=[x + step * exact(e) for x, e in zip(a.center, _ALONG.tolist())]
            )
            return blocks.estimate(operator, bra, b, point, True, 16)

        with ctx.workdps(40), mp.workdps(40):
            operators = ["nuclear_attraction"] if point else ["overlap", "kinetic"]
            changes = [moved(each, _STEP) - moved(each, -_STEP) for each in operators]
            return np.vstack(changes) / (2 * float(_STEP))

    def integrand(self, a: Shell, b: Shell, m1: int, m2: int, place: Sequence[float]) -> Any:
        def moved(t: Any) -> Any:
            return shell_value(a, m1, place, [x + t * e for x, e in zip(floats(a).center, _ALONG)])

        bra, ket = mp.diff(moved, 0), shell_value(b, m2, place)
        if point := self.points(self.samples[0]):
            return bra * ket / dist(place, point)
        return [bra * ket, bra * kinetic_value(b, m2, place)]

    def known(self, defined: Any) -> dict[Expr, Any]:
        a, b = self.shells(self.samples[0])
        return dict(zip((ZONAL_RESULT, KINETIC_RESULT), defined[a.l :: a.size, b.l]))

    def _compiled(self, shells: Sequence[Shell], sample: Sample) -> Any:
        return _along(super()._compiled(shells, sample))

    def routes(self) -> Sequence[Route]:
        sample, family = self.samples[0], self.derivation.family
        a, b = self.shells(sample)
        points = self.points(sample) or None
        tuned, gaussian = (
            _along(vectors.vector_blocks(family, a, b, points, self.tol, route))
            for route in ("tuned", "Gaussian")
        )
        rounding = pairs.rounding(a.n - a.l + b.n - b.l - 1)  # a step adds a power of r
        found = [Route("tuned", tuned, rounding), Route("Gaussian", gaussian)]
        if a.n == a.l + 1 and b.n == b.l + 1:
            shells = replace(a, n=a.n + 0.25), replace(b, n=b.n + 1.625)
            expected = self._defined(shells, sample)
            values = self._compiled(shells, sample)
            found.append(Route("noninteger n", values, 0, expected, self.in_words(shells)))
        return found


def _along(components: Any) -> Any:
    return np.einsum("i,...iab->...ab", _ALONG, components)


def _values(shell: Shell, offsets: Any, distances: Any) -> Any:
    n, l, zeta, *_, amplitude, _, _ = floats(shell)
    radial = amplitude * zeta ** (n + 0.5) * distances ** (n - l - 1) * np.exp(-zeta * distances)
    return radial[..., None] * solid_harmonics(shell.l, offsets)


class Dipole(Derivative):
    route = "double-exponential quadrature in ellipsoidal coordinates"

    def integrand(self, a: Shell, b: Shell, m1: int, m2: int, place: Sequence[float]) -> Any:
        along = np.subtract(place, floats(a).center) @ _ALONG
        return shell_value(a, m1, place) * along * shell_value(b, m2, place)

    def _defined(self, shells: Sequence[Shell], sample: Sample) -> Any:
        a, b = shells
        half = (np.array(floats(b).center) - floats(a).center) / 2
        length, count = float(np.linalg.norm(half)), a.l + b.l + 2
        across = np.linalg.svd(half[None])[2][1:] * length
        t, u = np.arange(-44, 62)[:, None, None] / 12, np.arange(-46, 47)[:, None] / 14
        xi, near = np.exp(t - np.exp(-t)), 2 / (1 + np.exp(3 * np.sinh(u)))  # ξ - 1 and η + 1
        far, phi = near[::-1], 2 * np.pi * np.arange(count) / count
        ring = np.stack([np.cos(phi), np.sin(phi)], axis=-1) @ across
        rho, height = np.sqrt(xi * (xi + 2) * near * far), near + xi * (near - 1)
        offsets = rho[..., None] * ring + height[..., None] * half
        first, second = length * (xi + near), length * (xi + far)
        weights = xi * (1 + np.exp(-t)) / 12 * 1.5 * np.cosh(u) * near * far / 14
        weights = weights * length * first * second * 2 * np.pi / count * (offsets @ _ALONG)
        bra, ket = _values(a, offsets, first), _values(b, offsets - 2 * half, second)
        return np.tensordot(weights[..., None] * bra, ket, ([0, 1, 2], [0, 1, 2]))
