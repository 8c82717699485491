"""What the integrals over a pair of shells share: Feynman's parameter s, and the harmonics.

A shell is amplitude · ζ^(l+3/2) Σ_p e_p k̂_(p-1/2)(ζ r) · r^l Y_lm. Two of those Bessel functions
multiply to a line of round distributions, centred at A + s (B - A) for 0 < s < 1.
"""

from dataclasses import dataclass
from functools import cache

import sympy as sp

from . import harmonics
from .bessel import HALF, elementary_reduced_bessel
from .derivation import Expr, Part
from .harmonics import POSITION

Expansion = tuple[tuple[int, Expr], ...]  # the pairs (p, e_p)

zeta1, zeta2, R, gamma = sp.symbols("zeta1 zeta2 R gamma", positive=True)
s, s_bar, share1, share2, r = sp.symbols("s s_bar share1 share2 r", positive=True)
A, B, C = (sp.symbols(f"{name}_x {name}_y {name}_z", real=True) for name in "ABC")
FIRST, SECOND = (sp.symbols(f"x{i} y{i} z{i}", real=True) for i in (1, 2))

P = tuple((1 - s) * a + s * b for a, b in zip(A, B))
GAMMA_SQUARED = s * zeta1**2 + s_bar * zeta2**2
SHARES = {share1: s * zeta1**2 / gamma**2, share2: s_bar * zeta2**2 / gamma**2}
SPREAD = s * s_bar / gamma**2  # the square of a distribution's width


def distance(first: tuple[Expr, ...], second: tuple[Expr, ...]) -> Expr:
    return sp.sqrt(sum((p - q) ** 2 for p, q in zip(first, second)))


def laplacian(function: Expr, l: int) -> Expr:
    """∇² of function(r) r^l Y_lm, divided by r^l Y_lm."""
    return function.diff(r, 2) + 2 * (l + 1) * function.diff(r) / r


@cache
def in_bessel_functions(function: Expr) -> Expansion:
    """Powers of r times exp(-r) in the k̂_(p-1/2)(r), by peeling off the highest power each time."""
    rest, terms = sp.expand(function * sp.exp(r)), []
    for p in range(sp.degree(sp.expand(rest * r**3), r) - 2, -2, -1):
        if coefficient := rest.coeff(r, p - 1):
            rest = sp.expand(
                rest - coefficient * elementary_reduced_bessel(p - HALF, r) * sp.exp(r)
            )
            terms.append((p, coefficient))
    return tuple(reversed(terms))


@dataclass(frozen=True)
class QuantumNumbers:
    """The quantum numbers of a normalised Slater shell, or of a B function."""

    n: int
    l: int
    is_b_function: int

    @property
    def expansion(self) -> Expansion:
        if self.is_b_function:
            return ((self.n, sp.S.One),)
        return in_bessel_functions(r ** (self.n - self.l - 1) * sp.exp(-r))

    @property
    def radial_name(self) -> str:
        """Equal for shells with equal expansions."""
        if self.is_b_function and self.n > 1:
            return f"b{self.n}"
        return f"r{0 if self.is_b_function else self.n - self.l - 1}"

    def factor(self, zeta: Expr) -> Expr:
        """What multiplies the expansion."""
        n, l = self.n, self.l
        if self.is_b_function:
            return zeta**l / (2 ** (n + l) * sp.factorial(n + l))
        return sp.sqrt(2 ** (2 * n + 1) / sp.factorial(2 * n)) * zeta ** (l + 3 * HALF)

    def radial(self, zeta: Expr) -> Expr:
        """The function of r that multiplies r^l Y_lm, from the definition."""
        if self.is_b_function:
            return self.factor(zeta) * elementary_reduced_bessel(self.n - HALF, zeta * r)
        return self.factor(zeta) * (zeta * r) ** (self.n - self.l - 1) * sp.exp(-zeta * r)

    def orbital(self, zeta: Expr, center: tuple[Expr, ...], m: Expr) -> Expr:
        """The function of x, y and z, with the solid harmonic left as a name."""
        harmonic = sp.Function("S")(self.l, m, *(p - q for p, q in zip(POSITION, center)))
        return self.radial(zeta).xreplace({r: distance(POSITION, center)}) * harmonic


@cache
def series(first: Expansion, second: Expansion) -> dict[int, Expr]:
    """The coefficient of the Bessel function of order N = p1 + p2, for each N."""
    by_order: dict[int, Expr] = {}
    for p1, e1 in first:
        for p2, e2 in second:
            by_order[p1 + p2] = by_order.get(p1 + p2, 0) + e1 * e2 * share1**p1 * share2**p2
    return dict(sorted(by_order.items()))


@cache
def contractions(l1: int, m1: int, l2: int, m2: int) -> list[Expr]:
    """(∇1·∇2)^k / k! on two unnormalised solid harmonics, for k = 0 .. min(l1, l2)."""
    ring = sp.ring([*FIRST, *SECOND], sp.QQ)[0]
    contracted = [_in_ring(l1, m1, FIRST) * _in_ring(l2, m2, SECOND)]
    for k in range(1, min(l1, l2) + 1):
        contracted.append(
            sum(contracted[-1].diff(ring.gens[i]).diff(ring.gens[i + 3]) for i in range(3)) / k
        )
    return contracted


@cache
def _in_ring(l: int, m: int, vector: tuple[Expr, ...]) -> Expr:
    moved = harmonics.polynomial(l, m).xreplace(dict(zip(POSITION, vector)))
    return sp.ring([*FIRST, *SECOND], sp.QQ)[0](moved)


@cache
def angular_factor(l1: int, m1: int, l2: int, m2: int, k: int, point: tuple[Expr, ...]) -> Expr:
    vectors = [q - c for center in (A, B) for q, c in zip(point, center)]
    polynomial = contractions(l1, m1, l2, m2)[k].as_expr(*vectors)
    return harmonics.norm(l1, m1) * harmonics.norm(l2, m2) * polynomial


@cache
def path_part(name: str, weight: Expr) -> Part:
    t, odds = sp.Symbol("t", real=True), sp.Symbol("odds", positive=True)
    return Part(
        f"{name}_path",
        "The distribution at t = ln(s / (1 - s)). 1 - s comes from t, never from a subtraction.",
        (t, zeta1, zeta2, R),
        [
            *((str(symbol), value) for symbol, value in SHARES.items()),
            ("s", s),
            ("1 - s", s_bar),
            ("gamma R", gamma * R),
            ("spread", SPREAD),
            ("weight per unit of t", weight * s * s_bar),
        ],
        [
            (odds, sp.exp(t)),
            (s_bar, 1 / (1 + odds)),
            (s, odds * s_bar),
            (gamma, sp.sqrt(GAMMA_SQUARED)),
        ],
    )
