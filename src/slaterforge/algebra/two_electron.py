"""Functions of the distance between two electrons, as users write them, and their reduction.

Every one is a sum of terms r^k exp(-γ r - t r²), each perhaps with error functions. The drivers know
four kernels, which they can multiply by r² and by a Gaussian, and `pieces_of` reduces a sum to those.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, lru_cache
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.range_separation import range_parameter

NAMES = "int2e_yp", "int2e_stg"  # libcint's, for exp(-γr)/r and exp(-γr)
GRADIENT_NAMES = "int2e_ip1", "int2e_p1vxp1"  # libcint's, for (∇a b|cd) and (∇a × ∇b|cd)
HIGHEST_POWER = 4
MOST_TERMS = 200
_RATES = 1e-30, 1e16  # the range of γ and t
# bohr. A fit's potential is sampled this far out, and beyond that its error falls as 1/r at least.
_SAMPLED = 200.0
# The trapezoid rule in ln u for Craig's integral, which gives erfc to 1e-15. Below its first node the
# exponent no longer changes, and past the last exponent a Gaussian is too narrow to count.
_CRAIG_STEP, _CRAIG_FIRST, _CRAIG_LAST_EXPONENT = 0.14, 3e-5, 1e12


class Product(NamedTuple):
    """r^power exp(-decay r - damping r²), times erf(ωr) for each ω above 0 and erfc(-ωr) for each below."""

    power: int = 0
    decay: float = 0.0
    damping: float = 0.0
    ranges: tuple[float, ...] = ()

    def times(self, other: "Product") -> "Product":
        ranges = tuple(sorted(self.ranges + other.ranges))
        return Product(
            self.power + other.power, self.decay + other.decay, self.damping + other.damping, ranges
        )

    def text(self) -> str:
        rates = [(self.decay, "r12"), (self.damping, "r12**2")]
        factors = [f"exp({-rate:g} * {variable})" for rate, variable in rates if rate]
        factors += [f"erf{'c' * (omega < 0)}({abs(omega):g} * r12)" for omega in self.ranges]
        power = "r12" + f"**{abs(self.power)}" * (abs(self.power) > 1)
        text = " * ".join([power] * (self.power > 0) + factors) or "1"
        return f"{text} / {power}" if self.power < 0 else text


class Base(IntEnum):
    """The kernels of runtime/interactions.pxi."""

    ONE = 0
    COULOMB = 1  # erf(ωr)/r, whose parameter is 1/ω², or 0 for 1/r
    YUKAWA = 2  # exp(-γr)/r
    SLATER = 3  # exp(-γr)


class Piece(NamedTuple):
    """weight · r^(2 squares) · base(parameter) · exp(-damping r²)."""

    weight: float
    base: Base
    parameter: float
    squares: int
    damping: float


@dataclass(frozen=True, repr=False)
class TwoElectronOperator:
    """A function of `r12`. Build one with +, -, *, /, **, `exp`, `erf` and `erfc`.

    >>> exp(-1.1 * r12) / r12
    exp(-1.1 * r12) / r12
    """

    terms: tuple[tuple[Product, float], ...]
    __array_ufunc__ = None  # so that NumPy's numbers leave the arithmetic to this class

    def __repr__(self) -> str:
        text = ""
        for product, weight in self.terms:
            body = product.text()
            if abs(weight) != 1:
                body = f"{abs(weight):g}" + (body[1:] if body[0] == "1" else f" * {body}")
            text += (" - " if weight < 0 else " + ") + body
        return text.removeprefix(" + ").replace(" - ", "-", text.startswith(" - ")) or "0"

    def __add__(self, other: Any) -> "TwoElectronOperator":
        return _collected([*self.terms, *_as_operator(other).terms])

    def __mul__(self, other: Any) -> "TwoElectronOperator":
        others = _as_operator(other).terms
        return _collected((a.times(b), x * y) for a, x in self.terms for b, y in others)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "TwoElectronOperator":
        return self * -1

    def __sub__(self, other: Any) -> "TwoElectronOperator":
        return self + -_as_operator(other)

    def __rsub__(self, other: Any) -> "TwoElectronOperator":
        return -self + _as_operator(other)

    def __truediv__(self, other: Any) -> "TwoElectronOperator":
        return self * _as_operator(other) ** -1

    def __rtruediv__(self, other: Any) -> "TwoElectronOperator":
        return _as_operator(other) * self**-1

    def __pow__(self, exponent: Any) -> "TwoElectronOperator":
        if (
            isinstance(exponent, bool)
            or not isinstance(exponent, Integral)
            or abs(int(exponent)) > 12
        ):
            raise ValueError(f"a power must be a whole number up to 12, not {exponent!r:.60}")
        base = self
        if exponent < 0:
            if len(self.terms) != 1 or self.terms[0][0].ranges:
                raise ValueError(
                    f"one can divide by a power of r12 or by an exponential, but not by {self!r:.60}"
                )
            (((power, decay, damping, _), weight),) = self.terms
            base = _collected([(Product(-power, -decay, -damping), 1 / weight)])
        result = _as_operator(1)
        for _ in range(abs(int(exponent))):
            result *= base
        return result

    def __call__(self, distances: Any) -> Array:
        """Its values at some distances."""
        r = np.asarray(distances, float)
        total = np.zeros(r.shape)
        for (power, decay, damping, ranges), weight in self.terms:
            term = weight * r**power * np.exp(-decay * r - damping * r**2)
            for omega in ranges:
                term = term * np.vectorize(math.erf if omega > 0 else math.erfc)(abs(omega) * r)
            total = total + term
        return total

    @cached_property
    def pieces(self) -> list[Piece]:
        """Raises a `ValueError` for what diverges, or has no bound on its error."""
        return [piece for product, weight in self.terms for piece in pieces_of(product, weight)]

    @cached_property
    def table(self) -> Array | None:
        """The pieces as the drivers take them. Plain 1/r12 has loops of its own."""
        return None if self == COULOMB else np.array(self.pieces, float).reshape(-1, 5)

    @property
    def constant(self) -> float:
        """Its value far away."""
        return sum(w for x, w in self.terms if x[:3] == (0, 0, 0) and min(x.ranges, default=1) > 0)

    @cached_property
    def amplification(self) -> float:
        """The most by which it multiplies the error of a fitted potential: ∫ |∇²g| / 4π.

        It is 1 for 1/r and for erf(ωr)/r, and 2 for erfc(ωr)/r and for Yukawa's potential.
        """
        if self == COULOMB:
            return 1.0
        _ = self.pieces
        scales = [1.0]
        for product, _ in self.terms:
            scales += [product.decay, product.damping**0.5, *map(abs, product.ranges)]
        r = np.geomspace(1e-4 / max(scales), 1e3 / min(filter(None, scales)), 4000)
        potential = r * self(r)  # r ∇²g is its second derivative
        slopes = np.diff(potential) / np.diff(r)
        smeared = np.abs(np.diff(slopes)) @ np.minimum(r[1:-1], _SAMPLED)
        at_zero = sum(w for x, w in self.terms if x.power < 0 and max(x.ranges, default=-1) < 0)
        return round(float(abs(at_zero) + smeared + _SAMPLED * abs(self.constant)), 2)


def _collected(terms: Iterable[tuple[Product, float]]) -> TwoElectronOperator:
    weights: dict[Product, float] = {}
    for product, weight in terms:
        weights[product] = weights.get(product, 0.0) + weight
    if len(weights) > MOST_TERMS:
        raise ValueError(f"an operator of two electrons may have {MOST_TERMS} terms at most")
    if not all(map(math.isfinite, weights.values())):
        raise ValueError("the numbers in an operator of two electrons must be finite")
    return TwoElectronOperator(tuple(sorted(item for item in weights.items() if item[1])))


def _as_operator(value: Any) -> TwoElectronOperator:
    if isinstance(value, TwoElectronOperator):
        return value
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"a function of r12 combines only with real numbers, not {value!r:.60}")
    return _collected([(Product(), float(value))])


r12 = _collected([(Product(power=1), 1.0)])
COULOMB = 1 / r12


def _coefficients(name: str, argument: Any, powers: tuple[int, ...], form: str) -> list[float]:
    weights = dict(_as_operator(argument).terms)
    coefficients = [weights.pop(Product(power), 0.0) for power in powers]
    if weights:
        raise ValueError(f"the argument of {name} must be {form}, not {argument!r:.60}")
    return coefficients


def exp(argument: Any) -> TwoElectronOperator:
    """exp(-γ r12 - t r12²), for numbers γ and t."""
    constant, linear, square = _coefficients("exp", argument, (0, 1, 2), "a + b * r12 + c * r12**2")
    weight = math.exp(constant) if constant < 700 else np.inf
    return _collected([(Product(0, 0.0 - linear, 0.0 - square), weight)])


def erf(argument: Any) -> TwoElectronOperator:
    """erf(ω r12), for a number ω."""
    (omega,) = _coefficients("erf and erfc", argument, (1,), "a number times r12")
    return _collected([(Product(ranges=(abs(range_parameter(omega)),)), float(np.sign(omega)))])


def erfc(argument: Any) -> TwoElectronOperator:
    """erfc(ω r12), for a number ω."""
    (omega,) = _coefficients("erf and erfc", argument, (1,), "a number times r12")
    if omega <= 0:
        return 1 - erf(argument)
    return _collected([(Product(ranges=(-range_parameter(omega),)), 1.0)])


@lru_cache(maxsize=64)
def range_separated(omega: float) -> TwoElectronOperator:
    """What ω stands for in PySCF: erf(ωr)/r above 0, erfc(|ω|r)/r below 0, and 1/r at 0."""
    if not omega:
        return COULOMB
    return (erf(omega * r12) if omega > 0 else erfc(-omega * r12)) / r12


def chosen_operator(operator: Any, omega: Any) -> TwoElectronOperator:
    """From the two arguments by which a public function may be given one."""
    omega = range_parameter(omega)
    if operator is None:
        return range_separated(omega)
    if isinstance(operator, str) and operator in GRADIENT_NAMES:
        raise ValueError(
            f"{operator} lacks the symmetry by which these integrals are packed; "
            "a mean field's mol.intor gives it for a molecule, and repulsion for four shells"
        )
    if omega:
        raise ValueError("operator and omega are two ways to name the operator; give only one")
    if isinstance(operator, str) and operator in NAMES:
        example = named_operator(operator, 1.1)
        raise ValueError(f"{operator} needs its exponent, so write it out, as in {example}")
    if not isinstance(operator, TwoElectronOperator):
        raise TypeError(
            "operator must be a function of operators.r12, such as exp(-1.1 * r12) / r12, "
            f"not {operator!r:.60}"
        )
    _ = operator.pieces
    return operator


def _check(product: Product) -> None:
    power, decay, damping, ranges = product
    decays = decay > 0 or damping > 0 or min(ranges, default=1) < 0
    reason = None
    if decay < 0 or damping < 0:
        reason = "has an exponential that grows, so that it may diverge"
    elif power < -2:
        reason = "diverges where the electrons meet"
    elif power == -2:
        reason = "has no bound on its error, as it is more singular than 1 / r12"
    elif power > 0 and not decays:
        reason = "has no bound on its error, as it grows; multiply it by something that decays"
    elif power > HIGHEST_POWER:
        reason = f"has a power of r12 above {HIGHEST_POWER}"
    elif any(rate and not _RATES[0] <= rate <= _RATES[1] for rate in (decay, damping)):
        reason = f"has an exponent that is not between {_RATES[0]:g} and {_RATES[1]:g}"
    if reason:
        raise ValueError(f"the operator {product.text()} {reason}")


def craig_rule(omega: float) -> list[tuple[float, float]]:
    """Weights and exponents for erfc(ωr) = (2/π) ∫ exp(-ω²r² (1 + u²)) / (1 + u²) du, over u > 0."""
    last = max(math.log(_CRAIG_LAST_EXPONENT / omega**2), math.log(_CRAIG_LAST_EXPONENT)) / 2
    u = np.exp(np.arange(math.log(_CRAIG_FIRST), last, _CRAIG_STEP))
    weights = 2 / math.pi * _CRAIG_STEP * u / (1 + u**2)
    below = 2 / math.pi * _CRAIG_STEP * u[0] / np.expm1(_CRAIG_STEP)
    return [(float(below), omega**2), *zip(weights.tolist(), (omega**2 * (1 + u**2)).tolist())]


def pieces_of(product: Product, weight: float) -> Iterator[Piece]:
    _check(product)
    power, decay, damping, ranges = product
    squares, is_odd = (power + 1) // 2, power % 2
    if decay:
        bases = [(1.0, Base.YUKAWA if is_odd else Base.SLATER, decay)]
    elif ranges and is_odd and (power < 0 or damping):  # erf(ωr)/r is the potential of a Gaussian
        omega, ranges = ranges[-1], ranges[:-1]
        bases = [(1.0, Base.COULOMB, omega**-2)]
        if omega < 0:
            bases = [(1.0, Base.COULOMB, 0.0), (-1.0, Base.COULOMB, omega**-2)]
    else:
        bases = [(1.0, Base.COULOMB if is_odd else Base.ONE, 0.0)]

    if len(ranges) > 1:
        raise ValueError(
            f"the operator {product.text()} has too many error functions in one product"
        )
    gaussians = [(1.0, 0.0)]
    if ranges:
        gaussians = craig_rule(abs(ranges[0]))
        if ranges[0] > 0:
            gaussians = [(1.0, 0.0), *((-share, exponent) for share, exponent in gaussians)]
    for sign, base, parameter in bases:
        for share, exponent in gaussians:
            yield Piece(weight * sign * share, base, parameter, squares, damping + exponent)


def named_operator(name: str, gamma: float = 1.0) -> TwoElectronOperator:
    """One of libcint's `NAMES`."""
    slater = exp(-gamma * r12)
    return slater / r12 if name == "int2e_yp" else slater
