"""The repulsion between two sectoral Gaussians, from which every two-electron kernel is built.

A sectoral Gaussian is (e·∇)^L of a unit charge (p/π)^(3/2) exp(-p |r - P|²), with ∇ acting on P and
e·e = 0. That is the charge times the solid harmonic (2p e·(r - P))^L, and L + 1 choices of e span
all the harmonics of degree L. Two unit charges at P - Q = R repel by B_0(|R|), so each integral is
a derivative of B_0, and a short sum of the B_n = (d/R dR)^n B_0.
"""

from functools import cache, cached_property
from itertools import pairwise
from math import comb, factorial

import sympy as sp

from ..core.roles import SectoralParts
from . import exponent
from .adjoint import adjoint
from .derivation import RESULT, Derivation, Expr, Named, Part, Step, equation, integral
from .line_formulas import LINE_FORMULAS, complex_symbol

# The inverses of the exponents, so that 0 is a point charge.
inverse_p, inverse_q, r_squared, mu = sp.symbols("inverse_p inverse_q r_squared mu", positive=True)
w, u, c = sp.symbols("w u c")  # e·R, e'·R and e·e'
B = sp.IndexedBase("B")
F = sp.Function("F")  # Boys's function F(n, x), the integral of t^(2n) exp(-x t²) over 0 < t < 1


# e·R and e'·R, and e with e' and with its conjugate.
W, U, WITH, AGAINST = map(complex_symbol, ("w", "u", "c", "d"))


def rows_of(*numbers: Expr) -> list[Expr]:
    return [row for number in numbers for row in number.as_real_imag() if row != 0]


@cache
def radial_derivative(n: int) -> Expr:
    """B_n, in Boys's functions. The derivative of F(n, x) is -F(n + 1, x)."""
    t = sp.Dummy("t", positive=True)
    integrand = 2 * sp.sqrt(mu / sp.pi) * sp.exp(-mu * r_squared * t**2)
    derivative = 2**n * integrand.diff(r_squared, n)
    return sp.powsimp(derivative / (t ** (2 * n) * sp.exp(-mu * r_squared * t**2))) * F(
        n, mu * r_squared
    )


def _along(expression: Expr, projection: Expr, other: Expr) -> Expr:
    """The derivative along the null vector whose product with R is `projection`."""
    radial = (
        expression.diff(b) * projection * B[b.indices[0] + 1] for b in expression.atoms(sp.Indexed)
    )
    return sp.expand(sp.Add(*radial) + c * expression.diff(other))


@cache
def interaction(l1: int, l2: int) -> Expr:
    """The integral, in w, u, c and the B_n."""
    if l2:
        return -_along(interaction(l1, l2 - 1), u, w)
    return _along(interaction(l1 - 1, 0), w, u) if l1 else B[0]


def terms(l1: int, l2: int) -> list[Expr]:
    """The coefficient of c^k w^(l1 - k) u^(l2 - k) B_(l1 + l2 - k), for each k."""
    return [
        interaction(l1, l2).coeff(B[l1 + l2 - k]) / (c**k * w ** (l1 - k) * u ** (l2 - k))
        for k in range(min(l1, l2) + 1)
    ]


class Arithmetic:
    """Complex numbers as pairs of named real ones, in the order that a Part defines them."""

    def __init__(self) -> None:
        self.definitions: list[Named] = []

    def named(self, name: str, value: Expr) -> Expr:
        total = sp.S.Zero
        for unit, tag, piece in zip((1, sp.I), ("re", "im"), sp.expand(value).as_real_imag()):
            if not piece.is_Atom:
                self.definitions.append((sp.Symbol(f"{name}_{tag}", real=True), piece))
                piece = self.definitions[-1][0]
            total += unit * piece
        return total

    def powers(self, name: str, base: Expr, highest: int) -> list[Expr]:
        powers = [sp.S.One]
        for k in range(1, highest + 1):
            powers.append(self.named(f"{name}{k}", powers[-1] * base))
        return powers

    def real_integrals(self, l1: int, l2: int, x: dict[int, Expr]) -> list[tuple[str, Expr]]:
        """Between the real and imaginary parts of both Gaussians. x[m] is u^m B_(l1 + m)."""
        top = min(l1, l2)
        same, opposite = self.powers("c", WITH, top), self.powers("d", AGAINST, top)
        sums = []
        for tag, products, conjugate in (("e", same, False), ("f", opposite, True)):
            total = sp.S.Zero
            for k in range(l1 + 1):  # Horner's rule in w
                total *= W
                if k <= top:
                    value = sp.conjugate(x[l2 - k]) if conjugate else x[l2 - k]
                    total += terms(l1, l2)[k] * products[k] * value
                total = self.named(f"{tag}{k}", total)
            sums.append(total)
        kets = {"re": (sums[0] + sums[1]) / 2, "im": (sums[0] - sums[1]) / (2 * sp.I)}
        kets = kets if l2 else {"re": sums[0]}
        return [
            (f"{bra}, {ket}", sp.expand(value).as_real_imag()[index])
            for index, bra in enumerate(("re", "im") if l1 else ("re",))
            for ket, value in kets.items()
        ]


@cache
def argument_part() -> Part:
    return Part(
        "sectoral_argument",
        "The argument of Boys's function, for two Gaussians.",
        (inverse_p, inverse_q, r_squared),
        [("x", mu * r_squared), ("mu", mu)],
        [(mu, 1 / (inverse_p + inverse_q))],
    )


@cache
def derivatives_part(highest: int) -> Part:
    boys = sp.symbols(f"F_:{highest + 1}")
    values = {F(n, mu * r_squared): symbol for n, symbol in enumerate(boys)}
    return Part(
        f"sectoral_derivatives_{highest}",
        "The radial derivatives of the repulsion between two unit charges.",
        (mu, *boys),
        [(f"B_{n}", radial_derivative(n).xreplace(values)) for n in range(highest + 1)],
    )


@cache
def summed_part(l1: int, l2: int) -> Part:
    """On two lines, w is the same for all of the bra's Gaussians, so they can be summed first."""
    x = {m: complex_symbol(f"x{m}") if m else sp.Symbol("x0", real=True) for m in range(l2 + 1)}
    arithmetic = Arithmetic()
    return Part(
        f"sectoral_summed_{l1}_{l2}",
        "The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.",
        rows_of(W, WITH, AGAINST, *x.values()),
        arithmetic.real_integrals(l1, l2, x),
        arithmetic.definitions,
    )


@cache
def integrals_part(l1: int, l2: int) -> Part:
    radial = {m: sp.Symbol(f"B_{l1 + m}", real=True) for m in range(max(l2 - l1, 0), l2 + 1)}
    arithmetic = Arithmetic()
    powers = arithmetic.powers("u", U, l2)
    x = {m: arithmetic.named(f"x{m}", powers[m] * b) for m, b in radial.items()}
    return Part(
        f"sectoral_integrals_{l1}_{l2}",
        "Between two sectoral Gaussians: w is e·R, u is e'·R, c is e·e' and d is e·conj(e').",
        (*rows_of(W, U, WITH, AGAINST), *radial.values()),
        arithmetic.real_integrals(l1, l2, x),
        arithmetic.definitions,
    )


@cache
def adjoint_part(l1: int, l2: int) -> Part:
    return adjoint(
        summed_part(l1, l2),
        f"sectoral_adjoint_{l1}_{l2}",
        "The derivatives of the summed part's outputs, each times its seed, by each of its inputs.",
        sp.symbols("seed_:4", real=True),
        accumulates=True,
    )


@cache
def slopes_part(highest: int) -> Part:
    seeds, values = sp.symbols(f"seed_:{highest + 1}"), sp.symbols(f"B_:{highest + 2}")
    boys = sp.symbols(f"F_:{highest + 2}")
    forms = [radial_derivative(n).xreplace({F(n, mu * r_squared): f}) for n, f in enumerate(boys)]
    total = sp.Add(*(seed * form for seed, form in zip(seeds, forms)))
    by_x = sp.Add(*(-total.diff(f) * above for f, above in pairwise(boys)))
    back = {f: value * f / form for f, value, form in zip(boys, values, forms)}
    slopes = {"R²": mu * by_x, "1/mu": -(mu**2) * (total.diff(mu) + r_squared * by_x)}
    return Part(
        f"sectoral_slopes_{highest}",
        "The derivatives of the sum of seed_n B_n, by R² and by 1/mu.",
        (inverse_p, inverse_q, r_squared, *seeds, *values),
        [(name, sp.expand(slope.xreplace(back))) for name, slope in slopes.items()],
        [(mu, 1 / (inverse_p + inverse_q))],
    )


def interaction_steps(l1: int, l2: int, name: Expr, route: str = "") -> list[Step]:
    orders = range(max(l1, l2), l1 + l2 + 1)
    return [
        Step(
            "B_n is (d/R dR)^n of the repulsion of two unit Gaussians, with 1/μ = 1/p + 1/q",
            equation(sp.Tuple(*(B[n] for n in orders)), sp.Tuple(*map(radial_derivative, orders))),
            "Boys, whose function is F",
            route,
        ),
        Step(
            f"Its derivative of orders {l1} and {l2} along null vectors e and f, with w = e·(P - Q), "
            "u = f·(P - Q) and c = e·f",
            equation(name, interaction(l1, l2)),
            "Hobson's theorem",
            route,
        ),
    ]


class Sectoral(Derivation):
    title = "The repulsion between two sectoral Gaussians"

    @property
    def degrees(self) -> tuple[int, int]:
        return self.keys["L1"], self.keys["L2"]

    @cached_property
    def definition(self) -> Expr:
        """Boys's integral for two unit charges, as they move along e and e'."""
        t, (a, b) = sp.Symbol("t", positive=True), sp.symbols("a b", real=True)
        moved = r_squared + 2 * (a * w - b * u - a * b * c)
        charges = 2 * sp.sqrt(mu / sp.pi) * sp.exp(-mu * moved * t**2)
        derivative = sp.Derivative(charges, (a, self.keys["L1"]), (b, self.keys["L2"]))
        return integral(sp.Subs(derivative, (a, b), (0, 0)), (t, 0, 1))

    @cached_property
    def expression(self) -> Expr:
        radial = {B[n]: radial_derivative(n) for n in range(sum(self.degrees) + 1)}
        return interaction(*self.degrees).xreplace(radial)

    @cached_property
    def steps(self) -> list[Step]:
        return [
            *interaction_steps(*self.degrees, RESULT),
            Step(
                "For the gradient: a bond's stretch changes each ζR, and so each radial part, by this",
                exponent.IDENTITY,
                "the derivative of the norm and of the exponential",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        l1, l2 = self.degrees
        counts = (comb(l1, k) * comb(l2, k) * factorial(k) for k in range(min(l1, l2) + 1))
        differences = (abs(term - (-1) ** l2 * n) for term, n in zip(terms(l1, l2), counts))
        return "the coefficients count the ways to pair e with e'", sum(differences)

    @cached_property
    def parts(self) -> list[Part]:
        top = sum(self.degrees)
        return list(
            SectoralParts(
                argument=argument_part(),
                derivatives=derivatives_part(top),
                summed=summed_part(*self.degrees),
                next_derivatives=derivatives_part(top + 1),
                slopes=slopes_part(top),
                adjoint=adjoint_part(*self.degrees),
            )
        )

    @property
    def formulas(self) -> list[Part]:
        return LINE_FORMULAS
