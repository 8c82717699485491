"""The closed form of the semi-infinite integral I(s), after Slevinsky & Safouhi."""

from functools import cache, cached_property

import sympy as sp

from .bessel import HALF, ladder, reduced_bessel
from .derivation import EPSILON, RESULT, Derivation, Expr, Operated, Part, Step, equation, magnitude

PAPER = "Slevinsky & Safouhi"

s, zeta1, zeta2, r2, v = ARGUMENTS = sp.symbols("s zeta1 zeta2 r2 v", positive=True)
x, u, alpha, beta, z, w = sp.symbols("x u alpha beta z w", positive=True)
GAMMA = sp.sqrt((1 - s) * zeta1**2 + s * zeta2**2 + s * (1 - s) * x**2)
VARIABLES = {
    alpha: r2 * sp.sqrt(s * (1 - s)),
    beta: v,
    z: sp.sqrt(((1 - s) * zeta1**2 + s * zeta2**2) / (s * (1 - s))),
}

# Kernels work in a = z alpha, b = z beta and y = z w, which stay in range as s nears 0 or 1.
a, b, y, gamma0, decay = sp.symbols("a b y gamma0 decay", positive=True)


class G(sp.Function):  # type: ignore[misc]
    """G_n(w) = K_n(z w) / w^n, with the derivative that equation (9) gives it."""

    def fdiff(self, argindex: int = 2) -> Expr:
        order, argument = self.args
        return -z * argument * G(order + 1, argument)

    def _latex(self, printer: Expr) -> str:
        return rf"G_{{{self.args[0]}}}\left({printer.doprint(self.args[1])}\right)"


def _operator(expression: Expr, variable: Expr) -> Expr:
    """Apply ∂/(variable ∂variable), where w² = alpha² + beta²."""
    return sp.expand(expression.diff(variable) / variable + expression.diff(w) / w)


class _Operated(Operated):
    def once(self, f: Expr, x: Expr) -> Expr:
        return _operator(f, x)


def _bessel_form(expression: Expr) -> Expr:
    return expression.replace(G, lambda order, w: sp.besselk(abs(order), z * w) / w**order)


@cache
def _arguments_part() -> Part:
    p = sp.Symbol("p", positive=True)
    return Part(
        "semi_infinite_arguments",
        "What every tuple needs. exp(-y) is split in two, so that it underflows last.",
        ARGUMENTS,
        [
            *((str(symbol), symbol) for symbol in (a, b, y, z, gamma0)),
            ("decay", sp.exp(-y / 2)),
            ("k0", sp.exp(y) * sp.besselk(0, y)),
            ("k1", y * sp.exp(y) * sp.besselk(1, y)),
        ],
        [
            (p, s * (1 - s)),
            (gamma0, sp.sqrt((1 - s) * zeta1**2 + s * zeta2**2)),
            (z, gamma0 / sp.sqrt(p)),
            (a, gamma0 * r2),
            (b, z * v),
            (y, sp.sqrt(a**2 + b**2)),
        ],
    )


class SemiInfinite(Derivation):
    title = "The semi-infinite integral I(s) in closed form"

    def __init__(self, family: str, keys: dict[str, Expr]) -> None:
        super().__init__(family, keys)
        self.nu = sp.Rational(keys["nu"])
        self.n_gamma, self.n_x, self.lam = keys["n_gamma"], keys["n_x"], keys["lam"]
        self.mu = int(self.nu - self.n_gamma * HALF)
        self.r = (self.n_x - self.lam) // 2 - 1
        self.tau = int(self.lam + self.r + self.mu - self.nu + 3 * HALF)

    @cached_property
    def seed(self) -> Expr:
        """What the operators of (46) act on."""
        powers = alpha ** (2 * self.mu - 2 * self.nu) * beta ** (2 * self.lam + 2 * self.r + 1)
        return powers * G(self.tau, w)

    @cached_property
    def expanded(self) -> Expr:
        """Equation (46), carried out. For r = -1 it is the integrand of the last operator."""
        result = self.seed
        for variable in [beta] * self.r + [alpha] * self.mu:
            result = _operator(result, variable)
        outside = (-1) ** self.mu * alpha ** (2 * self.nu) * z**self.tau / beta ** (self.lam + 1)
        # (∂/β∂β)^(-1) is ∫ β dβ, which is β² ∫ u du along β u.
        return sp.expand(outside * result * (beta**2 if self.r < 0 else 1))

    def in_arguments(self, expanded: Expr, changes: dict[Expr, Expr] | None = None) -> Expr:
        """Equation (54): from alpha, beta and z to the arguments of I(s)."""
        result = _bessel_form(expanded).xreplace({w: sp.sqrt(alpha**2 + beta**2)})
        result = result.xreplace(VARIABLES | (changes or {})) / (s * (1 - s)) ** (
            self.n_gamma * HALF
        )
        if self.r < 0:
            return sp.Integral(u**self.lam * result.xreplace({v: u * v}), (u, 0, 1))
        return result

    @cached_property
    def definition(self) -> Expr:
        radial = x**self.n_x * reduced_bessel(self.nu, r2 * GAMMA) / GAMMA**self.n_gamma
        return sp.Integral(radial * sp.jn(self.lam, v * x), (x, 0, sp.oo))

    @cached_property
    def expression(self) -> Expr:
        return self.in_arguments(self.expanded)

    @cached_property
    def steps(self) -> list[Step]:
        (mu, r, tau), n, (seed, total) = sp.symbols("mu r tau"), sp.Symbol("n"), sp.symbols("F_0 F")
        named = VARIABLES | {w: sp.sqrt(alpha**2 + beta**2)}
        powers = alpha ** (2 * mu - 2 * self.nu) * beta ** (2 * self.lam + 2 * r + 1)
        outside = (-1) ** mu * alpha ** (2 * self.nu) * z**tau / beta ** (self.lam + 1)
        applied = outside * _Operated(_Operated(seed, beta, r), alpha, mu)
        result, last = total / (s * (1 - s)) ** (self.n_gamma * HALF), "Back to I(s)"
        if self.r < 0:
            named[beta], applied = u * v, outside * beta**2 * _Operated(seed, alpha, mu)
            result = sp.Integral(u**self.lam * result, (u, 0, 1))
            last += ": for r = -1 the operator in β is an integral, along β = u v"
        return [
            Step(
                "The indices",
                equation(sp.Tuple(mu, r, tau), sp.Tuple(self.mu, self.r, self.tau)),
                f"{PAPER} (47), (55)",
            ),
            Step(
                "The variables",
                equation(sp.Tuple(*named), sp.Tuple(*named.values())),
                f"{PAPER} (54), (55)",
            ),
            Step(
                "Watson's integral",
                equation(G(n, w), sp.besselk(abs(n), z * w) / w**n),
                f"{PAPER} (45)",
            ),
            Step("What the operators act on", equation(seed, powers * G(tau, w)), f"{PAPER} (46)"),
            Step("The operators, carried out", equation(total, self.expanded), f"{PAPER} (46)"),
            Step("That is what they give", equation(total, applied), f"{PAPER} (9), (46)"),
            Step(last, equation(RESULT, result), f"{PAPER} (46), (54)"),
        ]

    def identity(self) -> tuple[str, Expr]:
        """Leibniz's rule gives the same sum without differentiating: equation (52), corrected."""
        mu, r, lam = self.mu, max(self.r, 0), self.lam
        total = sp.Add(
            *(
                sp.binomial(r, i) * (beta**2 * z / 2) ** i * sp.rf(-lam - r - HALF, r - i)
                * sp.binomial(mu, m) * (alpha**2 * z / 2) ** m * sp.rf(self.nu - mu, mu - m)
                * G(self.tau + i + m, w)
                for i in range(r + 1)
                for m in range(mu + 1)
            )
        )  # fmt: skip
        total *= (-2) ** r * 2**mu * z**self.tau * beta**lam
        return "the double sum from Leibniz's rule", sp.expand(self.expanded - total)

    @cached_property
    def parts(self) -> list[Part]:
        orders = {int(g.args[0]) for g in self.expanded.atoms(G)}
        k, recurrence = ladder("k", 0, max(map(abs, orders)) + 1, y**2)
        scaled = {G(n, w): z**n * k[abs(n)] / y ** (n + abs(n)) for n in orders}
        total = self.expanded.xreplace(scaled).xreplace({alpha: a / z, beta: b / z})
        # [s(1-s)]^(-1/2) is z / gamma0, and what is left of z is the same in every term.
        total = sp.expand(total * z ** (self.n_gamma - self.n_x - 1) / b**self.lam)
        outside, inside = sp.Symbol("outside", positive=True), sp.Symbol("inside", real=True)
        definitions = [
            *recurrence,
            (outside, decay * z ** (self.n_x + 1) * b**self.lam / gamma0**self.n_gamma),
            (inside, total * decay),
        ]
        # The terms cancel if r > 0, and the exponential and the powers magnify their arguments' errors.
        terms = magnitude(total) * decay if self.r > 0 else inside
        error = EPSILON * outside * (6 * terms + abs(inside) * (2 * y + self.n_gamma + self.n_x))
        what = "I(s)" if self.r >= 0 else "F(v), where I(s) is the integral of u^lam F(u v)"
        value = Part(
            self.label,
            f"{what}, and an estimate of its rounding error.",
            (a, b, y, z, gamma0, decay, k[0], k[1]),
            [("value", outside * inside), ("error", error)],
            definitions,
        )
        return [_arguments_part(), value]
