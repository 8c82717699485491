"""The auxiliary functions of Özdoğan & Ruiz: a closed form, and a stable form for where it cancels.

A kernel is a trapezoid rule, the chain of parts that gives its terms, and last the closed form. A
stable form that is a finite sum is a rule with one node. Long closed forms are derived but not
compiled: they cost about as much as the rule, and keep their digits for few arguments or none.
"""

from abc import abstractmethod
from functools import cache, cached_property

import sympy as sp

from .derivation import EPSILON, Derivation, Expr, Part, Step, equation, magnitude
from .exponential import (
    a_mk,
    a_n,
    alpha,
    beta,
    combination,
    d_coefficients,
    mu,
    scaled_a_mk,
    sigma,
    t_by_leibniz,
    t_n,
    t_polynomial,
)

PAPER = "Özdoğan & Ruiz"
LONGEST_CLOSED = 8  # in the degree of the integrand

t = sp.Symbol("t", real=True)
x, y, inverse, half, partial = sp.symbols("x y inverse half partial", positive=True)
HALF = (
    half,
    sp.exp(-alpha / 2),
)  # exp(-alpha) is applied in two halves, so that it underflows last
SIGMA = (sigma, alpha + beta)
IN_ARGUMENTS = {sigma: alpha + beta}


def _part(
    name: str, summary: str, inputs: Expr, outputs: dict[str, Expr], *definitions: Expr
) -> Part:
    return Part(name, summary, tuple(inputs), list(outputs.items()), definitions, vectorised=False)


@cache
def _rule(name: str, arguments: Expr, first: Expr = 0, last: Expr = 0, step: Expr = 1) -> Part:
    outputs = {"first t": sp.S(first), "last t": sp.S(last), "step": sp.S(step)}
    return _part(f"rule_{name}", "A trapezoid rule.", arguments, outputs, SIGMA)


def _integral(integrand: Expr) -> Expr:
    return sp.Integral(integrand * sp.exp(-alpha * mu), (mu, 1, sp.oo))


class Auxiliary(Derivation):
    arguments: tuple[Expr, ...] = (alpha,)
    equations: str

    @property
    @abstractmethod
    def degree(self) -> int: ...

    @abstractmethod
    def closed(self, total: Expr) -> Expr:
        """The closed form, with `total` for α + β."""

    @property
    def stable(self) -> Expr | None:
        """exp(α) times the value as a sum of positive terms, if there is one."""
        return None

    def factor(self, excess: Expr) -> Expr:
        """The integrand less exp(-αμ), at μ = 1 + excess."""
        raise NotImplementedError

    @cached_property
    def definition(self) -> Expr:
        return _integral(self.factor(mu - 1))

    @cached_property
    def expression(self) -> Expr:
        return self.closed(alpha + beta)

    @property
    def stable_form(self) -> Expr:
        if self.stable is not None:
            return sp.exp(-alpha) * self.stable.xreplace(IN_ARGUMENTS)
        excess = sp.exp(t)
        terms = self.factor(excess) * excess * sp.exp(-alpha * excess)
        return sp.exp(-alpha) * sp.Integral(terms, (t, -sp.oo, sp.oo))

    @cached_property
    def steps(self) -> list[Step]:
        name = sp.Symbol(self.family)
        return [
            Step("The closed form", equation(name, self.expression), f"{PAPER} {self.equations}"),
            Step(
                "The stable form, whose terms have one sign",
                equation(name, self.stable_form),
                f"not in {PAPER}",
            ),
        ]

    def stable_parts(self) -> list[Part]:
        inputs = (t, *self.arguments)
        if self.stable is not None:
            value = _part(
                self.label,
                "The stable sum.",
                inputs,
                {"value": half * partial},
                SIGMA,
                HALF,
                (partial, half * self.stable),
            )
            return [_rule("one_node", self.arguments), value]
        # The trapezoid rule in t = ln(μ - 1), where the integrand decays at the rate `rate`.
        rate, degree = sigma if beta in self.arguments else alpha, self.degree
        first, last = -40 - sp.Max(0, sp.log(rate)), sp.log((45 + 3 * degree) / rate)
        terms = half * self.factor(x) * x * sp.exp(-alpha * x)
        return [
            _rule(f"degree_{degree}", self.arguments, first, last, 1 / sp.sqrt(25 + 3 * degree)),
            _part(
                self.label,
                "The integrand in t.",
                inputs,
                {"term": half * partial},
                HALF,
                (x, sp.exp(t)),
                (partial, terms),
            ),
        ]

    def closed_part(self) -> Part:
        closed = self.closed(sigma)
        functions = sorted(closed.atoms(sp.exp, sp.Ei, sp.log), key=sp.default_sort_key)
        names = {
            f: sp.Symbol(f"{f.func.__name__.lower()}{i}", real=True)
            for i, f in enumerate(functions)
        }
        total = sp.expand(closed.xreplace(names))
        logarithms = {sp.Abs(names[f]): sp.Abs(names[f]) + 1 for f in closed.atoms(sp.log)}
        reach = sum(map(abs, self.arguments))
        # Past 300 a factor may underflow while its product does not; the stable form then takes over.
        error = EPSILON * (8 + self.degree + 2 * reach) * magnitude(total).xreplace(
            logarithms
        ) + sp.Max(0, reach - 300)
        definitions = (SIGMA, *((symbol, function) for function, symbol in names.items()))
        outputs = {"value": total, "error": error}
        return _part(
            f"{self.label}_closed",
            "The closed form, and its rounding error.",
            self.arguments,
            outputs,
            *definitions,
        )

    @property
    def has_closed_part(self) -> bool:
        return self.degree <= LONGEST_CLOSED

    @cached_property
    def parts(self) -> list[Part]:
        return self.stable_parts() + ([self.closed_part()] if self.has_closed_part else [])


class AMK(Auxiliary):
    title = "The auxiliary function A_(n;m,k)"
    equations = "(21), (25)"

    @property
    def indices(self) -> tuple[int, int, int]:
        return self.keys["n"], self.keys.get("m", 0), self.keys.get("k", 0)

    @property
    def degree(self) -> int:
        return sum(map(abs, self.indices))

    def factor(self, excess: Expr) -> Expr:
        n, m, k = self.indices
        return (excess + 1) ** n * (excess + 2) ** m * excess**k

    def closed(self, total: Expr) -> Expr:
        return a_mk(*self.indices, alpha)

    @cached_property
    def stable(self) -> Expr | None:
        return scaled_a_mk(*self.indices).as_expr(1 / alpha) if min(self.indices) >= 0 else None

    @property
    def has_closed_part(self) -> bool:
        return self.stable is None and super().has_closed_part  # else the two forms are one

    def identity(self) -> tuple[str, Expr]:
        n, m, k = self.indices
        difference = a_mk(n, m + 1, k, alpha) - a_mk(n, m, k + 1, alpha) - 2 * self.expression
        return "the recurrence in m", sp.expand(difference)


class A(AMK):
    title = "The auxiliary function A_n"
    equations = "(62)"

    def closed(self, total: Expr) -> Expr:
        return a_n(self.keys["n"], alpha)

    def identity(self) -> tuple[str, Expr]:
        return "dA_n/dα = -A_(n+1)", sp.expand(
            self.expression.diff(alpha) + a_n(self.keys["n"] + 1, alpha)
        )


class TPlus(Auxiliary):
    title = "The auxiliary function T+_n"
    equations = "(46), corrected"
    arguments = (alpha, beta)
    sign = 1

    @property
    def degree(self) -> int:
        return int(self.keys["n"])

    def factor(self, excess: Expr) -> Expr:
        return (excess + 1) ** self.degree * sp.Ei(-beta * (excess + 1 + self.sign))

    def closed(self, total: Expr) -> Expr:
        return t_n(self.sign, self.degree, total)

    def identity(self) -> tuple[str, Expr]:
        difference = t_polynomial(self.sign, self.degree) - t_by_leibniz(self.sign, self.degree)
        return "the finite sum from Leibniz's rule", difference.as_expr()


class TMinus(TPlus):
    title = "The auxiliary function T-_n"
    equations = "(61)"
    sign = -1


def _window(j: int, decay: Expr) -> Expr:
    """∫ y^j exp(-decay y) dy over 0 < y < 2, in a form that holds at decay = 0."""
    return sp.Rational(2 ** (j + 1), j + 1) * sp.hyper([j + 1], [j + 2], -2 * decay)


@cache
def _laplace_nodes(k: int) -> list[Part]:
    """Writing 1/t^k as a Laplace integral over y = σ exp(t) makes B an integral of A_(n;m,m)."""
    first = -sp.Rational(42, k) - 6 - sp.Max(0, sp.log(sigma))
    rule = _rule(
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
        _part(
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
    return _part(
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
    return _part(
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
        return self.n + 2 * self.m + abs(self.k) + 3  # its closed form has thrice the terms of a T

    @cached_property
    def definition(self) -> Expr:
        inner = sp.Integral(y**self.k * sp.exp(-beta * y), (y, mu - 1, mu + 1))
        return _integral(mu**self.n * (mu**2 - 1) ** self.m * inner)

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
