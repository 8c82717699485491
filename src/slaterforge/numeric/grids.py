"""Product grids in the ellipsoidal coordinates ξ > 1 and -1 < ν < 1.

Noninteger powers are singular only at the nuclei, the corners ξ = 1, ν = ∓1. The grids hold
ξ - 1 and 1 + ν as their maps give them, so that ξ ± ν is a sum of positive numbers.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import acosh, asinh, ceil, log, log1p, pi, sqrt
from typing import NamedTuple

import numpy as np
from flint import arb

from .legendre import normalised
from .precision import LN10, Real, powers, product, real, vector


class Rule(NamedTuple):
    offsets: Real  # from the lower end
    weights: Real


class Factor(NamedTuple):
    """t^lowest Σ coefficients[i] t^i, for t = ξ + ν or ξ - ν."""

    lowest: Fraction
    l: int  # the harmonics vanish to this order where t does
    coefficients: Sequence[Real] = (1,)

    def polynomial(self, t: Real) -> Real:
        """The sum, divided by its last coefficient."""
        total = 1
        for coefficient in self.coefficients[-2::-1]:
            total = total * t + coefficient / self.coefficients[-1]
        return total


def _tanh_sinh(step: float, reach: float) -> Rule:
    """On (0, 2), down to offsets of exp(-reach)."""
    count, h = int(asinh(reach / pi) / step) + 1, real(step)
    t = vector(h * j for j in range(-count, count + 1))
    offsets = 2 / (1 + np.exp(-arb.pi() * np.sinh(t)))
    return Rule(offsets, h * arb.pi() / 2 * np.cosh(t) * offsets * offsets[::-1])


def _gauss(count: int) -> Rule:
    roots, weights = zip(
        *(arb.legendre_p_root(count, k, weight=True) for k in reversed(range(count)))
    )
    return Rule(1 + vector(roots), vector(weights))


@dataclass(frozen=True)
class Integrand:
    """first(ξ + ν) second(ξ - ν) exp(-p1 ξ - p2 ν), and what sets the steps of its grids."""

    first: Factor
    second: Factor
    p1: Real
    p2: Real
    degree: int  # of the polynomials that will multiply it
    digits: int

    @property
    def log_accuracy(self) -> float:
        return max(self.digits, 8) * LN10

    @property
    def growth(self) -> float:
        """The highest power of ξ."""
        return (
            max(
                sum(float(f.lowest) + len(f.coefficients) - 1 for f in (self.first, self.second)), 0
            )
            + self.degree
            + 1
        )

    @property
    def _corner(self) -> float:
        """A disc of radius r around the worse nucleus holds r to this power of the integral."""
        rough = [
            f.lowest + f.l
            for f in (self.first, self.second)
            if f.lowest < 0 or f.lowest.denominator > 1
        ]
        return float(min(rough, default=np.inf)) + 2

    @property
    def _reach(self) -> float:
        return self.log_accuracy / min(self._corner, 1) + log1p(
            abs(float(self.p1)) + abs(float(self.p2))
        )

    @property
    def _corner_step(self) -> float:
        return 70 * self._corner / self.log_accuracy**2

    @property
    def extent(self) -> float:
        """The range of ξ past which nothing is left."""
        return (self.log_accuracy + 4 * self.growth + 5) / float(self.p1) if self.p1 > 0 else np.inf

    def _nu_rule(self, top: int, nearest: float, smooth: bool) -> Rule:
        """For Legendre functions up to degree `top`, and ξ - 1 down to `nearest`."""
        width = sqrt(2 * self.log_accuracy * (abs(float(self.p2)) + self.growth))
        step = 4 / (1.1 * top + 0.6 * self.log_accuracy + width)
        if self._corner == np.inf:  # a polynomial times an exponential
            nearest = 10.0
        count = (top + width + self.log_accuracy / acosh(1 + max(nearest, 1e-12))) / 2 + 1
        if smooth and count < 8 / step:
            return _gauss(ceil(count))
        return _tanh_sinh(min(step, self._corner_step) if nearest < 0.1 else step, self._reach)

    def inside(self, end: Real, top: int = 0, smooth: bool = True) -> "Grid":
        """1 < ξ < 1 + end. `smooth` says that no odd power of √(1 - ν²) will multiply the integrand."""
        end = min(end, real(self.extent)) if self.p1 > 0 else end
        length = float(end)
        step = 4 / (
            0.7 * self.log_accuracy
            + sqrt(self.log_accuracy * (abs(float(self.p1)) * length + self.growth))
        )
        unit = _tanh_sinh(min(step, 2 * self._corner_step) / max(1, log1p(length) / 2), self._reach)
        excess = np.expm1(unit.offsets * end.log1p() / 2)
        return Grid(
            self,
            Rule(excess, unit.weights * (1 + excess) * end.log1p() / 2),
            self._nu_rule(top, 0, smooth),
        )

    def outside(self, start: Real, top: int = 0, smooth: bool = True) -> "Grid":
        """ξ > 1 + start."""
        scale, step = (
            min(1 / float(self.p1), float(start) or 1),
            7 / (self.log_accuracy + 2 * self.growth),
        )
        step = step if start else min(step, 2 * self._corner_step)
        first, last = -log(self._reach) - step, log(self.extent / scale) + 0.2
        t = vector(real(step) * j for j in range(int(first / step) - 1, int(last / step) + 2))
        beyond = real(scale) * np.exp(t - np.exp(-t))
        xi_rule = Rule(start + beyond, real(step) * beyond * (1 + np.exp(-t)))
        return Grid(self, xi_rule, self._nu_rule(top, float(start), smooth))


class Grid:
    def __init__(self, integrand: Integrand, xi_rule: Rule, nu_rule: Rule) -> None:
        self._integrand, self.excess, self._rise = integrand, xi_rule.offsets, nu_rule.offsets
        self.xi, self.nu = 1 + self.excess, self._rise - 1
        self.xi_root = np.sqrt(self.excess * (2 + self.excess))
        self.nu_root = np.sqrt(self._rise * self._rise[::-1])  # the ν rules are symmetric
        scale = integrand.first.coefficients[-1] * integrand.second.coefficients[-1]
        self._xi_weights = scale * xi_rule.weights * np.exp(-integrand.p1 * self.xi)
        self._nu_weights = nu_rule.weights * np.exp(-integrand.p2 * self.nu)

    def legendre(self, m: int, top: int) -> Real:
        """P̄_Lm(ν), with a row for each ν and a column for each L. Parity gives the second half."""
        half = (len(self.nu) + 1) // 2
        table = normalised(m, top, self.nu[:half], self.nu_root[:half])
        mirrored = table[len(self.nu) - half - 1 :: -1].copy()
        mirrored[:, 1::2] = -mirrored[:, 1::2]
        return np.vstack([table, mirrored])

    @cached_property
    def values(self) -> Real:
        """The two factors less their constants, with a row for each ξ.

        Reversing the columns turns ξ + ν into ξ - ν.
        """
        first, second = self._integrand.first, self._integrand.second
        plus = np.add.outer(self.excess, self._rise)
        if first.lowest.denominator == second.lowest.denominator == 1:
            values = plus ** int(first.lowest) * plus[:, ::-1] ** int(second.lowest)
        else:
            logarithm = np.log(plus)
            values = np.exp(
                logarithm * real(first.lowest) + logarithm[:, ::-1] * real(second.lowest)
            )
        if len(first.coefficients) == len(second.coefficients) == 1:
            return values
        return values * first.polynomial(plus) * second.polynomial(plus[:, ::-1])

    def moments(
        self, values: Real, roots: int, count: int, xi_factor: Real = 1, nu_factor: Real = 1
    ) -> Real:
        """The integrals of values · ξ^p ν^q [(ξ² - 1)(1 - ν²)]^(roots/2), for p, q < count."""
        left = powers(self.xi, count, self._xi_weights * self.xi_root**roots * xi_factor)
        right = powers(self.nu, count, self._nu_weights * self.nu_root**roots * nu_factor)
        return product(vector(left), product(values, vector(right).T))


def apply(polynomial: Mapping[tuple[int, int], Fraction], moments: Real) -> Real:
    return sum(real(coefficient) * moments[index] for index, coefficient in polynomial.items())
