"""B_(nm;k) of Özdoğan & Ruiz, the one auxiliary function that is a double integral."""

from functools import cache, cached_property

import sympy as sp

from ..core.binomials import d_coefficients
from .auxiliary import (
    HALF,
    SIGMA,
    Auxiliary,
    half,
    inverse,
    over_mu,
    partial,
    rule_part,
    scalar_part,
    t,
    x,
    y,
)
from .derivation import Expr, Part
from .exponential import a_mk, alpha, beta, combination, mu, scaled_a_mk, sigma, t_n


def _window(j: int, decay: Expr) -> Expr:
    """∫ y^j exp(-decay y) dy over 0 < y < 2, in a form that holds at decay = 0."""
    return sp.Rational(2 ** (j + 1), j + 1) * sp.hyper([j + 1], [j + 2], -2 * decay)


@cache
def _laplace_nodes(k: int) -> list[Part]:
    """Writing 1/t^k as a Laplace integral over y = σ exp(t) makes B an integral of A_(n;m,m)."""
    first = -sp.Rational(42, k) - 6 - sp.Max(0, sp.log(sigma))
    rule = rule_part(
        f"laplace_{k}",
        (alpha, beta),
        first,
        42 + sp.Max(0, -sp.log(sigma)),
        1 / sp.sqrt(25 + 3 * k),
    )
    weight = partial**k * _window(0, beta + y) / sp.factorial(k - 1)
    outputs = {"inverse": inverse, "weight": weight, "half": half}
    definitions = (
        SIGMA,
        HALF,
        (y, sigma * sp.exp(t)),
        (inverse, 1 / (sigma + y)),
        (partial, y * inverse),
    )
    return [
        rule,
        scalar_part(
            f"laplace_{k}",
            "The nodes for a negative index -k.",
            (t, alpha, beta),
            outputs,
            *definitions,
        ),
    ]


@cache
def _inverse_power(power: int) -> Part:
    outputs = {"inverse": inverse, "weight": x * inverse**power, "half": half}
    return scalar_part(
        f"power_{power}", "What is left of the powers of σ + y.", (inverse, x, half), outputs
    )


@cache
def _polynomial(n: int, m: int) -> Part:
    # m! stands apart to keep the coefficients within the range of a double.
    total = sp.Add(
        *(
            int(c) / sp.factorial(m) * inverse ** (p - m - 1)
            for (p,), c in scaled_a_mk(n, m, m).terms()
        )
    )
    definitions = (y, sp.factorial(m) * x * total), (partial, half * y)
    return scalar_part(
        f"poly_{n}_{m}",
        "Applies the polynomial in A_(n;m,m).",
        (inverse, x, half),
        {"term": half * partial},
        *definitions,
    )


class B(Auxiliary):
    title = "The auxiliary function B_(nm;k)"
    equations = "(22), (29), corrected"
    arguments = (alpha, beta)

    def __init__(self, family: str, keys: dict[str, int]) -> None:
        super().__init__(family, keys)
        self.n, self.m, self.k = keys["n"], keys["m"], keys["k"]

    @property
    def degree(self) -> int:
        return self.n + 2 * self.m + abs(self.k) + 3  # the inner integral adds to the rounding

    @property
    def has_closed_part(self) -> bool:
        return self.degree <= 10

    @cached_property
    def definition(self) -> Expr:
        inner = sp.Integral(y**self.k * sp.exp(-beta * y), (y, mu - 1, mu + 1))
        return over_mu(mu**self.n * (mu**2 - 1) ** self.m * inner)

    def closed(self, total: Expr) -> Expr:
        n, m, k, f = self.n, self.m, abs(self.k), sp.factorial

        def ends(scale: Expr, power: int) -> list[tuple[Expr, ...]]:
            """The term t^power exp(-βt) of the inner integral, at t = μ - 1 less at t = μ + 1."""
            return [
                (scale, sp.exp(beta), a_mk(n, m, m + power, total)),
                (-scale, sp.exp(-beta), a_mk(n, m + power, m, total)),
            ]

        if self.k >= 0:
            return combination(
                *(
                    term
                    for h in range(k + 1)
                    for term in ends(f(k) / f(k - h) / beta ** (h + 1), k - h)
                )
            )
        exponential_integrals = (
            ((-beta) ** (k - 1) / f(k - 1) * sign * d, t_n(sign, n + 2 * m - 2 * i, total))
            for i, d in enumerate(d_coefficients(0, m))
            for sign in (1, -1)
        )
        rest = (
            term
            for h in range(1, k)
            for term in ends(f(k - h - 1) / f(k - 1) * (-beta) ** (h - 1), h - k)
        )
        return combination(*exponential_integrals, *rest)

    @cached_property
    def stable(self) -> Expr | None:
        n, m, k = self.n, self.m, self.k
        terms = (
            sp.binomial(k, j) * _window(j, beta) * scaled_a_mk(n, m, m + k - j).as_expr(1 / sigma)
            for j in range(k + 1)
        )
        return sp.Add(*terms) if k >= 0 else None

    @property
    def stable_form(self) -> Expr:
        if self.k >= 0:
            return super().stable_form
        k, scaled = -self.k, scaled_a_mk(self.n, self.m, self.m).as_expr(1 / (alpha + beta + y))
        terms = y ** (k - 1) * (1 - sp.exp(-2 * (beta + y))) / (beta + y) * scaled
        return sp.exp(-alpha) / sp.factorial(k - 1) * sp.Integral(terms, (y, 0, sp.oo))

    def stable_parts(self) -> list[Part]:
        if self.k >= 0:
            return super().stable_parts()
        return [
            *_laplace_nodes(-self.k),
            _inverse_power(self.m + 1 + self.k),
            _polynomial(self.n, self.m),
        ]

    def identity(self) -> tuple[str, Expr]:
        """Every A_(n;m,m) in the kernel, from the alternating sum, is the sum of positive terms."""
        _, w = sp.ring("inverse", sp.ZZ)
        powers = ((1 + w) ** self.n * (2 + w) ** self.m * w**self.m).terms()
        positive = sum(c * int(sp.factorial(p)) * w ** (p + 1) for (p,), c in powers)
        return "A_(n;m,m) expanded about μ = 1", (
            scaled_a_mk(self.n, self.m, self.m) - positive
        ).as_expr()
