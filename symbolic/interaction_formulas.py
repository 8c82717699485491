"""The interaction B_0 of two unit Gaussians through any function of r12, and B_n = (d/R dR)^n B_0.

The vector between the two electrons is distributed as one Gaussian of the exponent μ, about R. So a
Gaussian kernel exp(-t r²) has a closed form, and every other kernel is a sum of such.
"""

import sympy as sp

from .derivation import Expr, Formula, formula

mu, r_squared, gamma, t = sp.symbols("mu r_squared gamma t", positive=True)
n = sp.Symbol("n", real=True)
G = sp.Function(
    "G"
)  # Ten-no's G(m, T, U), the integral of τ^(2m) exp(-Tτ² + U (1 - 1/τ²)) over (0, 1)


def _completed_square() -> tuple[Expr, Expr, Expr]:
    """exp(-μ (x - R)²) exp(-t x²) is another Gaussian: its exponent, its centre over R, and ν in its
    height exp(-ν R²)."""
    x, length = sp.symbols("x R", real=True)
    exponent = mu * (x - length) ** 2 + t * x**2
    (center,) = sp.solve(exponent.diff(x), x)
    height = sp.factor(exponent.subs(x, center) / length**2)
    return sp.expand(exponent).coeff(x, 2), sp.factor(center / length), height


DAMPED_EXPONENT, SHRINKING, NU = _completed_square()
# That Gaussian's charge, which is B_0 of the kernel exp(-t r²).
GAUSSIAN = (mu / DAMPED_EXPONENT) ** sp.Rational(3, 2) * sp.exp(-NU * r_squared)


def _damping() -> list[Formula]:
    """B_0 of h(r) exp(-t r²) is GAUSSIAN times that of h for the other Gaussian."""
    lower, upper = sp.symbols("lower upper", real=True)
    square = SHRINKING**2 * r_squared
    slope = 2 * GAUSSIAN.diff(r_squared) / GAUSSIAN * lower + square.diff(r_squared) * upper
    ratio = sp.Symbol("ratio", positive=True)
    named = [(ratio, SHRINKING)]

    def with_ratio(value: Expr) -> Expr:
        return sp.simplify(value.subs(DAMPED_EXPONENT, mu / ratio))

    return [
        formula("damped_exponent", "Of the Gaussian times exp(-t r²).", (mu, t), DAMPED_EXPONENT),
        formula("damped_square", "Its R².", (mu, t, r_squared), with_ratio(square), named),
        formula("damped_charge", "Its charge.", (mu, t, r_squared), with_ratio(GAUSSIAN), named),
        formula(
            "damped_step",
            "d/R dR of the charge times a B_n of that Gaussian, over the charge.",
            (mu, t, lower, upper),
            sp.expand(with_ratio(slope)),
            named,
        ),
    ]


def _times_square() -> Formula:
    """r² exp(-t r²) is minus the derivative by t. For a Gaussian kernel each order has a factor -2ν more,
    so powers of ν become neighbouring orders. The result is free of t, and so holds for every kernel."""
    growth = sp.factor(2 * GAUSSIAN.diff(r_squared) / GAUSSIAN)
    by_t = -(GAUSSIAN.diff(t) / GAUSSIAN + n * growth.diff(t) / growth)
    step = sp.Symbol("step")
    (in_steps,) = sp.solve(growth - step, t)
    polynomial = sp.expand(sp.cancel(sp.factor(by_t).subs(t, in_steps)))
    orders = sp.symbols("below same above two_above", real=True)
    value = sum(polynomial.coeff(step, k - 1) * order for k, order in enumerate(orders))
    return formula(
        "times_square", "B_n of r² h(r), from four of h.", (n, mu, r_squared, *orders), value
    )


def _exponentials() -> list[Formula]:
    """exp(-γr)/r = (2/√π) ∫ exp(-s²r² - γ²/4s²) ds. With ν = μτ², its B_0 is Boys's integrand times
    exp(U (1 - 1/τ²)), so that G takes the place of F. exp(-γr) is minus the derivative by γ."""
    tau = sp.Symbol("tau", positive=True)
    (in_tau,) = sp.solve(NU - mu * tau**2, t)
    exponent = -(gamma**2) / (4 * in_tau)
    by_gamma = sp.expand(-exponent.diff(gamma))
    below, same = sp.symbols("below same", real=True)
    return [
        formula(
            "boys_argument",
            "T.",
            (mu, r_squared),
            sp.cancel(NU.subs(t, in_tau)) / tau**2 * r_squared,
        ),
        formula("ten_no_argument", "U.", (gamma, mu), sp.cancel(exponent / (1 - 1 / tau**2))),
        formula(
            "slater_from_yukawa",
            "What takes the place of G_n for exp(-γr), from G_(n-1) and G_n.",
            (gamma, mu, below, same),
            sp.factor(by_gamma.coeff(tau, -2) * below + by_gamma.coeff(tau, 0) * same),
        ),
    ]


def _widths() -> list[Formula]:
    """Two Gaussians convolve to one whose Fourier transform is the product of theirs. erf(ωr)/r is the
    potential of a Gaussian of the exponent ω², so it adds the blur 1/ω² to an inverse exponent."""
    k, inverse, blur = sp.symbols("k inverse blur", positive=True)
    transform = sp.exp(-(k**2) * inverse / 4) * sp.exp(-(k**2) * blur / 4)
    both = sp.expand(-4 * sp.expand_log(sp.log(transform)) / k**2)
    return [
        formula("blurred_inverse", "The inverse exponent of a convolution.", (inverse, blur), both),
        formula("joint_exponent", "Its exponent.", (inverse, blur), 1 / both),
        formula(
            "blurred_exponent", "The same.", (mu, blur), sp.factor(1 / both.subs(inverse, 1 / mu))
        ),
    ]


INTERACTION_FORMULAS = [*_widths(), *_damping(), _times_square(), *_exponentials()]
BY_NAME = {each.name: each for each in INTERACTION_FORMULAS}
