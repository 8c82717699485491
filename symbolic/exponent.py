"""How a normalised Slater shell changes with its exponent: ζ ∂/∂ζ gives it and the shell n + 1."""

import sympy as sp

from .derivation import Expr, equation, formula

n, r, zeta = sp.symbols("n r zeta", positive=True)


def radial(n: Expr) -> Expr:
    norm = (2 * zeta) ** (n + sp.S.Half) / sp.sqrt(sp.gamma(2 * n + 1))
    return norm * r ** (n - 1) * sp.exp(-zeta * r)


_slope = sp.expand(sp.powsimp(sp.expand(zeta * radial(n).diff(zeta) / radial(n))))
_step = sp.powsimp(sp.sqrt(sp.gammasimp((radial(n + 1) / radial(n)) ** 2)))  # a multiple of r

same_n = formula(
    "exponent_slope_same",
    "The weight of a shell itself in zeta d/dzeta of it.",
    (n,),
    _slope.coeff(r, 0),
)
next_n = formula(
    "exponent_slope_next",
    "The weight of the shell with n + 1 in zeta d/dzeta of a shell.",
    (n,),
    sp.factor(_slope.coeff(r, 1) * r / _step),
)
IDENTITY = equation(
    zeta * sp.Derivative(radial(n), zeta), same_n.value * radial(n) + next_n.value * radial(n + 1)
)
