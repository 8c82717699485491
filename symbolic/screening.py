"""The bound by which a molecule's pairs of Slater shells are screened.

As r_A + r_B >= R, a product of two shells is at most exp(-κR) times that of the shells with their
exponents less by κ. Schwarz's inequality bounds those by their norms, with Hardy's for 1/r.
"""

from functools import cache

import sympy as sp

from .derivation import Expr, Formula, formula
from .pair import R, r

n, n1, n2, zeta, slower, kappa = sp.symbols("n n1 n2 zeta slower kappa", positive=True)
power, l, charge = sp.symbols("power l charge", positive=True)

HARDY = 2  # the norm of f / r is at most this times that of ∇f


def _moment(order: Expr, exponent: Expr) -> Expr:
    """∫ r^order (r^(n-1) exp(-exponent r))² r² dr, by Euler's integral."""
    return sp.gamma(2 * n + order + 1) / (2 * exponent) ** (2 * n + order + 1)


def _gradient_bound() -> Formula:
    """∇f / f is a constant along r plus a vector over r, and the triangle inequality parts the two.

    The mean of 1/r² only falls with κ, so that of κ = 0 serves for all.
    """
    radial = r**power * sp.exp(-zeta * r)
    slope = sp.expand(radial.diff(r) / radial)
    over_r_squared = slope.coeff(r, -1) ** 2 + l * (l + 1)
    mean = sp.powsimp(sp.expand_func(_moment(-2, zeta) / _moment(0, zeta)))
    above, below = sp.fraction(sp.factor(mean.subs(n, power + 1) / zeta**2))
    divisor, square = sp.symbols("divisor square", positive=True)  # for one division and one root
    return formula(
        "gradient_bound",
        "Bounds the norm of exp(kappa r) ∇f over that of exp(kappa r) f. The power of r is n - 1.",
        (power, l, zeta),
        abs(slope.coeff(r, 0)) + zeta * sp.sqrt(square),
        [(divisor, below), (square, over_r_squared * above / divisor)],
    )


gradient_bound = _gradient_bound()

_log_growth = sp.expand_log(sp.log(_moment(0, slower) / _moment(0, zeta))) / 2
log_growth = formula(
    "log_growth",
    "ln of the norm of exp(kappa r) f, where `slower` is zeta - kappa.",
    (n, zeta, slower),
    sp.expand(_log_growth).coeff(sp.log(zeta)) * sp.log(zeta / slower),
)

bra_growth, ket_growth = sp.symbols("bra_growth ket_growth", real=True)
overlap_bound = formula(
    "overlap_bound",
    "From the log_growth of each shell.",
    (bra_growth, ket_growth, kappa, R),
    sp.exp(bra_growth + ket_growth - kappa * R),
)


def _best_decay() -> Formula:
    growths = (log_growth(each, zeta, slower) for each in (n1, n2))
    exponent = overlap_bound(*growths, zeta - slower, R).exp
    (best,) = sp.solve(exponent.diff(slower), slower)
    return formula(
        "best_decay",
        "The kappa of the least bound, if both shells had this zeta.",
        (n1, n2, zeta, R),
        zeta - best,
    )


best_decay = _best_decay()

bra_gradient, ket_gradient, gradient = sp.symbols(
    "bra_gradient ket_gradient gradient", positive=True
)
kinetic_bound = formula(
    "kinetic_bound",
    "Of ∇a·∇b / 2, over the overlap_bound.",
    (bra_gradient, ket_gradient),
    bra_gradient * ket_gradient / 2,
)
attraction_bound = formula(
    "attraction_bound",
    "Over the overlap_bound, from the gradient_bound of either shell.",
    (charge, gradient),
    HARDY * charge * gradient,
)

SCREENING = [gradient_bound, log_growth, overlap_bound, best_decay, kinetic_bound, attraction_bound]


@cache
def screening_differences(shell_n: int, shell_l: int) -> list[Expr]:
    """The norms of one shell with ζ = 3 and κ = 1, from its own powers of r."""

    def norm(function: Expr) -> Expr:
        """Of function(r) exp(κr), which is a power of r times an exponential."""
        square = sp.powsimp(sp.expand(function * sp.exp(r) * r) ** 2)
        order = sp.degree(square.replace(sp.exp, lambda _: 1), r)
        rate = order - (square.diff(r) / square).subs(r, 1)
        return sp.sqrt(sp.factorial(order) / sp.expand(rate) ** (order + 1))

    shell = r ** (shell_n - 1) * sp.exp(-3 * r)
    plain = shell * sp.exp(-r)  # which undoes the weight
    sideways = sp.sqrt((shell_n - 1) ** 2 + shell_l * (shell_l + 1)) * norm(plain / r) / norm(plain)
    return [
        sp.exp(2 * log_growth(shell_n, 3, 2)) - (norm(shell) / norm(plain)) ** 2,
        gradient_bound(shell_n - 1, shell_l, 3) - 3 - sideways,
    ]
