"""I(s) along a path in the complex plane, in extended precision, for any tuple and arguments.

With x = z sinh(theta), the integrand is analytic for 0 <= Im(theta) < π/2 once j_lam is written as
the real part of the Hankel function. The path goes up the imaginary axis and then to the right,
near the saddle point, so that it hardly oscillates.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod
from typing import Any

import numpy as np

Long = np.longdouble
QUARTER_TURN = 2 * np.arctan(Long(1))
ROUNDING = np.finfo(Long).eps


def _reduced_bessel(nu: float, z: Any) -> Any:
    """exp(z) k̂_nu(z)."""
    below, current = 1 / z, np.ones_like(z)
    for step in range(int(nu)):
        below, current = current, (2 * step + 1) * current + z * z * below
    return current


def _hankel(order: int, x: Any) -> Any:
    """exp(-ix) h_order(x)."""
    below, current = 1 / x, -1j / x
    for step in range(order):
        below, current = current, (2 * step + 1) / x * current - below
    return current


def _spherical_bessel(order: int, x: Any) -> Any:
    """Upward recurrence where it is stable, and Miller's downward one for j_n / x^n elsewhere."""
    small, large = np.minimum(x, order + 1), np.maximum(x, order + 1)
    above, current, wanted = np.zeros_like(x), np.ones_like(x), x
    for n in range(2 * order + 25, 0, -1):
        above, current = current, (2 * n + 1) * current - small * small * above
        if n - 1 == order:
            wanted = current
    scale = np.hypot(small * current, current - small * small * above)  # sin² + cos² = 1
    far = (_hankel(order, large) * np.exp(1j * large)).real
    return np.where(x < order + 1, small**order * wanted / scale, far)


def _trapezoid(
    terms: Callable[[Any], Any], low: float, high: float, tol: float
) -> tuple[Any, Any, Any]:
    """The sum, its last change, and the sum of its terms' sizes, halving the step as needed."""
    step = Long(1) / 8
    values = terms(low + step * np.arange(int((high - low) / step) + 2))
    total, size, count = step * values.real.sum(), step * abs(values).sum(), len(values)
    for _ in range(7):
        values = terms(low + step * (np.arange(count) + 0.5))
        step, count = step / 2, 2 * count
        change = step * values.real.sum() - total / 2
        total, size = total + change, size / 2 + step * abs(values).sum()
        if abs(change) <= max(0.1 * tol * abs(total), 4 * ROUNDING * size):
            break
    return total, abs(change), size


@dataclass
class _Integral:
    """∫ sinh^n_x cosh^(1 - n_gamma) k̂_nu(a cosh) j_lam(b sinh) d theta."""

    nu: float
    n_gamma: int
    n_x: int
    lam: int
    a: Any
    b: Any
    points: int = 0

    def integrand(self, theta: Any) -> Any:
        sinh, cosh = np.sinh(theta), np.cosh(theta)
        self.points += len(theta)
        smooth = (
            sinh**self.n_x * cosh ** (1 - self.n_gamma) * _reduced_bessel(self.nu, self.a * cosh)
        )
        if np.isrealobj(theta):
            return smooth * np.exp(-self.a * cosh) * _spherical_bessel(self.lam, self.b * sinh)
        return (
            smooth * _hankel(self.lam, self.b * sinh) * np.exp(1j * self.b * sinh - self.a * cosh)
        )

    def angles(self) -> Iterator[Any]:
        """Heights of the path, the most promising first. 0 is the real axis."""
        a, b = self.a, self.b
        extent = np.sqrt((self.n_x + 1) / (self.n_gamma + a * a / (a + 2 * self.nu)))
        if calm := b * extent < 1 + self.lam / 2:
            yield 0
        grid = np.arctan(np.geomspace(Long(0.02), 1e4, 100))
        height = np.log(_reduced_bessel(self.nu, a * np.cos(grid))) - a * np.cos(grid)
        saddle = grid[
            np.argmin(height - b * np.sin(grid) - (self.n_gamma + 1) * np.log(np.cos(grid)))
        ]
        if self.n_x == self.lam or (self.n_x - self.lam) % 2:
            # The origin then gives the most, and the path need only get out of its way.
            saddle = min(saddle, np.arcsin(min(1, (100 + 4 * self.n_x) / b)))
        yield from (max(saddle, min(0.3, 100 / b)), saddle / 2, (saddle + QUARTER_TURN) / 2)
        if not calm:
            yield 0

    def along(self, angle: Any, tol: float) -> tuple[Any, Any]:
        """The value and its error, for a path at that height."""
        decay = self.a * np.cos(angle) + self.b * np.sin(angle)
        end = 2 * np.arcsinh(np.sqrt((35 + 2 * (self.nu + self.n_x)) / decay))
        scale = 0.2 * min(QUARTER_TURN - angle, end / 8, angle or 1)

        def outward(u: Any) -> Any:
            stretch = scale * np.exp(u - np.exp(-u))
            slope = stretch * (1 + np.exp(-u)) / (1 + stretch)
            return slope * self.integrand(np.log1p(stretch) + (1j * angle if angle else 0))

        def upward(u: Any) -> Any:
            share = 1 / (1 + np.exp(-2 * np.sinh(u)))
            slope = 2 * angle * np.cosh(u) * share / (1 + np.exp(2 * np.sinh(u)))
            return 1j * slope * self.integrand(1j * angle * share)

        value, change, size = _trapezoid(
            outward, -4, float(np.log(np.expm1(end) / scale)) + 0.1, tol
        )
        if angle and (self.n_x - self.lam) % 2:  # for even n_x - lam this leg is imaginary
            leg = _trapezoid(upward, -4, 4, tol)
            value, change, size = value + leg[0], change + leg[1], size + leg[2]
        if angle and self.n_x == self.lam:  # a quarter of the pole at the origin
            residue = prod(range(1, 2 * self.lam, 2), start=Long(1)) / self.b ** (self.lam + 1)
            pole = QUARTER_TURN * residue * _reduced_bessel(self.nu, self.a) * np.exp(-self.a)
            value, size = value + pole, size + pole
        return value, change + ROUNDING * size * (8 + decay / 2 + self.lam)


def semi_infinite(key: tuple[Any, ...], arguments: Any, tol: float) -> tuple[float, float, int]:
    """The value, its error and the number of points, for one (s, zeta1, zeta2, r2, v)."""
    nu, n_gamma, n_x, lam = key
    s, zeta1, zeta2, r2, v = map(Long, arguments)
    gamma = np.sqrt((1 - s) * zeta1**2 + s * zeta2**2)
    z = gamma / np.sqrt(s * (1 - s))
    integral = _Integral(nu, n_gamma, n_x, lam, gamma * r2, z * v)
    value, error = Long("nan"), Long("inf")
    with np.errstate(all="ignore"):
        for angle in integral.angles():
            attempt = integral.along(angle, tol)
            if attempt[1] < error:
                value, error = attempt
            if error <= 0.5 * tol * abs(value):
                break
        scale = z ** (n_x + 1) / gamma**n_gamma if value else 0
        error += 2.0**-53 * abs(value)
        return float(scale * value), float(scale * error), integral.points
