"""The derivation for an operator of two electrons: its interaction between two sectoral Gaussians."""

from functools import cache, cached_property
from math import comb
from typing import Any

import sympy as sp

from ..algebra.two_electron import Base, Piece, TwoElectronOperator
from . import sectoral
from .derivation import RESULT, Derivation, Expr, Part, Step, equation, integral
from .interaction_formulas import (
    BY_NAME,
    DAMPED_EXPONENT,
    GAUSSIAN,
    NU,
    SHRINKING,
    G,
    gamma,
    mu,
    r_squared,
    t,
)
from .line_formulas import LINE_FORMULAS
from .sectoral import B, F, c, u, w

r, R, omega, s = sp.symbols("r R omega s", positive=True)
_KERNELS = {
    Base.ONE: sp.S.One,
    Base.COULOMB: 1 / r,
    Base.YUKAWA: sp.exp(-gamma * r) / r,
    Base.SLATER: sp.exp(-gamma * r),
}


def _number(value: float) -> Expr:
    return (
        sp.Integer(int(value)) if value.is_integer() and abs(value) < 1e6 else sp.Float(value, 17)
    )


def function_of(operator: TwoElectronOperator) -> Expr:
    """As a formula in r."""
    terms = []
    for (power, decay, damping, ranges), weight in operator.terms:
        errors = ((sp.erf if x > 0 else sp.erfc)(_number(abs(x)) * r) for x in ranges)
        exponential = sp.exp(-_number(decay) * r - _number(damping) * r**2)
        terms.append(sp.Mul(_number(weight), r**power, exponential, *errors))
    return sp.Add(*terms)


def averaged(kernel: Expr, square: Expr) -> Expr:
    """B_0: the mean of a kernel over a Gaussian of the exponent μ, at the distance √square."""
    length = sp.sqrt(square)
    shell = sp.exp(-mu * (r**2 + square)) * sp.sinh(2 * mu * r * length) / length
    return integral(2 * sp.sqrt(mu / sp.pi) * r * kernel * shell, (r, 0, sp.oo))


def _base(base: Base, parameter: Expr, n: int, exponent: Expr, square: Expr) -> Expr:
    """B_n of one of the drivers' kernels."""
    if base == Base.ONE:
        return sp.S(int(n == 0))
    if base == Base.COULOMB:
        exponent = BY_NAME["blurred_exponent"](exponent, parameter)
    argument = BY_NAME["boys_argument"](exponent, square)
    factor = (sectoral.radial_derivative(n) / F(n, mu * r_squared)).xreplace({mu: exponent})
    if base == Base.COULOMB:
        return factor * F(n, argument)
    below, same = (
        G(m, argument, BY_NAME["ten_no_argument"](parameter, exponent)) for m in (n - 1, n)
    )
    if base == Base.YUKAWA:
        return factor * same
    return factor * BY_NAME["slater_from_yukawa"](parameter, exponent, below, same)


def radial_derivative(piece: Piece, n: int) -> Expr:
    """B_n of one piece, by the steps that the drivers take."""
    damping = _number(piece.damping)
    exponent = BY_NAME["damped_exponent"](mu, damping)
    square = BY_NAME["damped_square"](mu, damping, r_squared)

    @cache
    def undamped(order: int, squares: int) -> Expr:
        if order < 0:
            return sp.S.Zero
        if not squares:
            return _base(piece.base, _number(piece.parameter), order, exponent, square)
        neighbours = (undamped(order + k, squares - 1) for k in range(-1, 3))
        return BY_NAME["times_square"](order, exponent, square, *neighbours)

    if not piece.damping:
        return _number(piece.weight) * undamped(n, piece.squares)
    lower, upper = (BY_NAME["damped_step"](mu, damping, *x) for x in ((1, 0), (0, 1)))
    terms = (
        comb(n, j) * lower ** (n - j) * upper**j * undamped(j, piece.squares) for j in range(n + 1)
    )
    charge = BY_NAME["damped_charge"](mu, damping, r_squared)
    return _number(piece.weight) * charge * sp.Add(*terms)


def _kernel_steps(pieces: list[Piece]) -> list[Step]:
    kernels: set[tuple[Expr, Base, Expr]] = {
        (_KERNELS[x.base], x.base, gamma) for x in pieces if x.base != Base.COULOMB
    }
    for piece in pieces:
        if piece.base == Base.COULOMB:
            blurred = sp.erf(omega * r) / r, Base.COULOMB, omega**-2
            kernels.add(blurred if piece.parameter else (1 / r, Base.COULOMB, sp.S.Zero))
    return [
        Step(
            f"The mean of {kernel} between two unit Gaussians, with 1/μ = 1/p + 1/q",
            equation(averaged(kernel, r_squared), _base(base, parameter, 0, mu, r_squared)),
            "Ten-no, whose function is G" if base >= Base.YUKAWA else "Boys, whose function is F",
        )
        for kernel, base, parameter in sorted(kernels, key=str)
    ]


def _factor_steps(operator: TwoElectronOperator) -> list[Step]:
    steps = []
    if len(operator.pieces) > 2 * len(operator.terms):
        craig = 2 / sp.pi * sp.exp(-((omega * r) ** 2) * (1 + s**2)) / (1 + s**2)
        steps.append(
            Step(
                "An error function is a sum of Gaussians, which a trapezoid rule takes",
                equation(sp.erfc(omega * r), integral(craig, (s, 0, sp.oo))),
                "Craig",
            )
        )
    if any(piece.damping for piece in operator.pieces):
        other = sp.exp(-NU * R**2) * sp.exp(-DAMPED_EXPONENT * (r - SHRINKING * R) ** 2)
        steps.append(
            Step(
                "A Gaussian factor of the operator makes another Gaussian of the pair, along each axis",
                equation(sp.exp(-mu * (r - R) ** 2) * sp.exp(-t * r**2), other),
                "completing the square",
            )
        )
    if any(piece.squares for piece in operator.pieces):
        orders = [2**n * GAUSSIAN.diff(r_squared, n) for n in range(4)]
        steps.append(
            Step(
                "A factor r² mixes neighbouring B_n, shown for n = 1 and a Gaussian kernel",
                equation(
                    -sp.Derivative(orders[1], t), BY_NAME["times_square"](1, mu, r_squared, *orders)
                ),
                "every kernel is a sum of Gaussians",
            )
        )
    return steps


class Interaction(Derivation):
    """Each product of two shells is a sum of sectoral Gaussians, up to the degrees l1 + l2 and l3 + l4."""

    title = "An operator of two electrons, between the Gaussians that two products of shells are made of"

    def __init__(self, family: str, keys: dict[str, Any], operator: TwoElectronOperator) -> None:
        super().__init__(family, keys)
        self.operator = operator

    @property
    def degrees(self) -> tuple[int, int]:
        l1, l2, l3, l4 = self.keys.values()
        return l1 + l2, l3 + l4

    @cached_property
    def definition(self) -> Expr:
        """As the two Gaussians move along their null vectors e and f."""
        a, b = sp.symbols("a b", real=True)
        moved = averaged(function_of(self.operator), r_squared + 2 * (a * w - b * u - a * b * c))
        if not any(self.degrees):
            return moved.xreplace({a: 0, b: 0})
        return sp.Subs(sp.Derivative(moved, *zip((a, b), self.degrees)), (a, b), (0, 0))

    @cached_property
    def _radial(self) -> dict[Expr, Expr]:
        orders = range(max(self.degrees), sum(self.degrees) + 1)
        pieces = self.operator.pieces
        return {B[n]: sp.Add(*(radial_derivative(piece, n) for piece in pieces)) for n in orders}

    @cached_property
    def expression(self) -> Expr:
        return sectoral.interaction(*self.degrees).xreplace(self._radial)

    @cached_property
    def steps(self) -> list[Step]:
        return [
            *_kernel_steps(self.operator.pieces),
            *_factor_steps(self.operator),
            Step(
                "B_n is (d/R dR)^n of the operator's mean between two unit Gaussians",
                equation(sp.Tuple(*self._radial), sp.Tuple(*self._radial.values())),
                "the steps above",
            ),
            sectoral.interaction_steps(*self.degrees, RESULT)[-1],
        ]

    @property
    def remarks(self) -> dict[str, str]:
        return {
            "": "The four shells become sums of these Gaussians just as for 1/r12, which `audit "
            "repulsion` shows. The checks below include whole integrals over the shells."
        }

    @property
    def parts(self) -> list[Part]:
        return []

    @property
    def formulas(self) -> list[Part]:
        return LINE_FORMULAS
