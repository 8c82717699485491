"""The auxiliary functions of Özdoğan & Ruiz: a closed form, and a stable form for where it cancels.

A kernel is a trapezoid rule, the chain of parts that gives its terms, and last the closed form. A
stable form that is a finite sum is a rule with one node. The closed forms of T and B grow as the
square of their indices, so the long ones are derived but not compiled.
"""

from abc import abstractmethod
from functools import cache, cached_property

import sympy as sp

from .derivation import EPSILON, RESULT, Derivation, Expr, Part, Step, equation, magnitude
from .exponential import (
    a_mk,
    a_n,
    alpha,
    beta,
    mu,
    scaled_a_mk,
    sigma,
    t_by_leibniz,
    t_n,
    t_polynomial,
)

PAPER = "Özdoğan & Ruiz"

t = sp.Symbol("t", real=True)
x, y, inverse, half, partial = sp.symbols("x y inverse half partial", positive=True)
# exp(-alpha) is applied in two halves, so that it underflows last.
HALF = (half, sp.exp(-alpha / 2))
SIGMA = (sigma, alpha + beta)
IN_ARGUMENTS = {sigma: alpha + beta}


def scalar_part(
    name: str, summary: str, inputs: Expr, outputs: dict[str, Expr], *definitions: Expr
) -> Part:
    return Part(name, summary, tuple(inputs), list(outputs.items()), definitions, vectorised=False)


@cache
def rule_part(name: str, arguments: Expr, first: Expr = 0, last: Expr = 0, step: Expr = 1) -> Part:
    outputs = {"first t": sp.S(first), "last t": sp.S(last), "step": sp.S(step)}
    return scalar_part(f"rule_{name}", "A trapezoid rule.", arguments, outputs, SIGMA)


def over_mu(integrand: Expr) -> Expr:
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
        return over_mu(self.factor(mu - 1))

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
        return [
            Step("The closed form", equation(RESULT, self.expression), f"{PAPER} {self.equations}"),
            Step(
                "The stable form, whose terms have one sign",
                equation(RESULT, self.stable_form),
                f"not in {PAPER}",
            ),
        ]

    def stable_parts(self) -> list[Part]:
        inputs = (t, *self.arguments)
        if self.stable is not None:
            value = scalar_part(
                self.label,
                "The stable sum.",
                inputs,
                {"value": half * partial},
                SIGMA,
                HALF,
                (partial, half * self.stable),
            )
            return [rule_part("one_node", self.arguments), value]
        # The trapezoid rule in t = ln(μ - 1), where the integrand decays at the rate `rate`.
        rate, degree = sigma if beta in self.arguments else alpha, self.degree
        first, last = -40 - sp.Max(0, sp.log(rate)), sp.log((45 + 3 * degree) / rate)
        terms = half * self.factor(x) * x * sp.exp(-alpha * x)
        return [
            rule_part(
                f"degree_{degree}", self.arguments, first, last, 1 / sp.sqrt(25 + 3 * degree)
            ),
            scalar_part(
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
        return scalar_part(
            f"{self.label}_closed",
            "The closed form, and its rounding error.",
            self.arguments,
            outputs,
            *definitions,
        )

    @property
    @abstractmethod
    def has_closed_part(self) -> bool: ...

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
        return self.stable is None  # else the two forms are one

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

    @property
    def has_closed_part(self) -> bool:
        return self.degree <= 16

    def identity(self) -> tuple[str, Expr]:
        difference = t_polynomial(self.sign, self.degree) - t_by_leibniz(self.sign, self.degree)
        return "the finite sum from Leibniz's rule", difference.as_expr()


class TMinus(TPlus):
    title = "The auxiliary function T-_n"
    equations = "(61)"
    sign = -1
