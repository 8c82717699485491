"""The S transformation of I(s), after Lovrod & Safouhi: I(s) = v^(-λ-1) ∫ f(x) sin(vx) dx."""

from functools import cached_property

import sympy as sp

from .bessel import HALF, elementary_reduced_bessel, ladder, reduced_bessel
from .derivation import EPSILON, RESULT, Derivation, Expr, Operated, Part, Step, equation, magnitude
from .semi_infinite import GAMMA, r2, s, x, zeta1, zeta2

PAPER = "Lovrod & Safouhi"
gamma, p, y, share = sp.symbols("gamma p y share", positive=True)
IN_ARGUMENTS = {gamma: GAMMA, p: s * (1 - s)}


class khat(sp.Function):  # type: ignore[misc]
    """k̂_nu(z), whose derivative is -z k̂_(nu-1)(z)."""

    def fdiff(self, argindex: int = 2) -> Expr:
        order, z = self.args
        return -z * khat(order - 1, z)

    def _latex(self, printer: Expr) -> str:
        return rf"\hat k_{{{self.args[0]}}}\left({printer.doprint(self.args[1])}\right)"


def _operator(expression: Expr, times: int) -> Expr:
    """Apply d/(x dx), where dγ/dx = p x / γ."""
    for _ in range(times):
        expression = sp.expand(expression.diff(x) / x + p / gamma * expression.diff(gamma))
    return expression


class _Operated(Operated):
    def once(self, f: Expr, x: Expr) -> Expr:
        return _operator(f, 1)


class SineIntegrand(Derivation):
    title = "The integrand f(x) of I(s) after the S transformation"

    def __init__(self, family: str, keys: dict[str, Expr]) -> None:
        super().__init__(family, keys)
        self.nu, self.n_gamma, self.n_x, self.lam = (
            sp.Rational(keys["nu"]),
            keys["n_gamma"],
            keys["n_x"],
            keys["lam"],
        )
        self.seed = x ** (self.n_x + self.lam - 1) * khat(self.nu, r2 * gamma) / gamma**self.n_gamma

    @cached_property
    def expanded(self) -> Expr:
        return _operator(self.seed, self.lam)

    @cached_property
    def definition(self) -> Expr:
        """Since d/(x dx) is d/dt for t = x²/2."""
        t = sp.Symbol("t", positive=True)
        seed = (
            self.seed.replace(khat, reduced_bessel)
            .xreplace(IN_ARGUMENTS)
            .xreplace({x: sp.sqrt(2 * t)})
        )
        return sp.Subs(sp.Derivative(seed, (t, self.lam)), t, x**2 / 2)

    @cached_property
    def expression(self) -> Expr:
        return self.expanded.replace(khat, reduced_bessel).xreplace(IN_ARGUMENTS)

    @cached_property
    def steps(self) -> list[Step]:
        seed, (order, argument) = sp.Symbol("f_0"), sp.symbols("nu z")
        variables = {gamma: sp.sqrt((GAMMA**2).subs(s * (1 - s), p)), p: IN_ARGUMENTS[p]}
        return [
            Step(
                "The variables",
                equation(sp.Tuple(*variables), sp.Tuple(*variables.values())),
                f"{PAPER} (29)",
            ),
            Step(
                "The reduced Bessel function",
                equation(khat(order, argument), reduced_bessel(order, argument)),
                "Filter & Steinborn",
            ),
            Step("What the operator acts on", equation(seed, self.seed), f"{PAPER} (32)"),
            Step("The integrand", equation(RESULT, _Operated(seed, x, self.lam)), f"{PAPER} (33)"),
            Step("The operator, carried out", equation(RESULT, self.expanded), f"{PAPER} (33)"),
        ]

    def identity(self) -> tuple[str, Expr]:
        def elementary(expression: Expr) -> Expr:
            return expression.replace(
                khat, lambda nu, z: elementary_reduced_bessel(nu, y).xreplace({y: z})
            )

        difference = elementary(self.expanded) - _operator(elementary(self.seed), self.lam)
        return "differentiating k̂ as an exponential times a polynomial", sp.expand(difference)

    @cached_property
    def parts(self) -> list[Part]:
        orders = {function.args[0] for function in self.expanded.atoms(khat)}
        k, recurrence = ladder("k", HALF, int(max(map(abs, orders))) + 1, y**2)
        bessel_terms = {
            khat(nu, r2 * gamma): k[int(abs(nu))] * y ** min(2 * nu, 0) for nu in orders
        }
        # In y = r2 γ and share = p x² / γ², every term has the same powers of x and γ.
        outside = x ** (self.n_x - self.lam - 1) / gamma**self.n_gamma
        total = sp.expand(
            (self.expanded / outside)
            .xreplace(bessel_terms)
            .xreplace({r2: y / gamma, p: share * gamma**2 / x**2})
        )
        factor, inside = sp.Symbol("outside", positive=True), sp.Symbol("inside", real=True)
        definitions = [
            (p, IN_ARGUMENTS[p]),
            (gamma, GAMMA),
            (y, r2 * gamma),
            (share, p * x**2 / gamma**2),
            (k[0], sp.exp(-y)),
            (k[1], (1 + y) * k[0]),
            *recurrence,
            (factor, outside),
            (inside, total),
        ]
        error = EPSILON * factor * (magnitude(total) + abs(inside) * (1 + y + self.n_gamma) / 2)
        outputs = [("value", factor * inside), ("error", error)]
        return [
            Part(
                self.label,
                "f(x), and an estimate of its rounding error.",
                (x, s, zeta1, zeta2, r2),
                outputs,
                definitions,
            )
        ]
