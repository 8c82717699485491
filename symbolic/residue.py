"""The integral of k^p / (ζ² + k²)^κ, as a residue. After Abouzaid, Essaouini & Safouhi."""

from functools import cache, cached_property

import sympy as sp
from sympy.polys.ring_series import rs_mul, rs_pow

from .derivation import RESULT, Derivation, Expr, Part, Step, equation

PAPER = "Abouzaid, Essaouini & Safouhi"
k, zeta = sp.symbols("k zeta", positive=True)


@cache
def residue_at_pole(p: int, kappa: int) -> Expr:
    """The residue of k^p / (ζ² + k²)^κ at k = iζ, from the Laurent series in k = iζ (1 + t)."""
    _, t = sp.ring("t", sp.QQ)
    regular = rs_mul((1 + t) ** p, rs_pow(2 + t, -kappa, t, kappa), t, kappa)
    return sp.QQ.to_sympy(regular.get((kappa - 1,), sp.QQ(0))) * (sp.I * zeta) ** (
        p + 1 - 2 * kappa
    )


def residue_integral(p: int, kappa: int, exponent: Expr = zeta) -> Expr:
    """The integrand is even, so the half line takes half of 2πi times the residue."""
    return (sp.pi * sp.I * residue_at_pole(p, kappa)).xreplace({zeta: exponent})


class Residue(Derivation):
    title = "The residue integral"

    @cached_property
    def definition(self) -> Expr:
        return sp.Integral(
            k ** self.keys["p"] / (zeta**2 + k**2) ** self.keys["kappa"], (k, 0, sp.oo)
        )

    @cached_property
    def expression(self) -> Expr:
        return residue_integral(**self.keys)

    @cached_property
    def steps(self) -> list[Step]:
        residue = sp.Symbol("Res")
        return [
            Step(
                f"The residue at the pole k = iζ, of order {self.keys['kappa']}",
                equation(residue, residue_at_pole(**self.keys)),
                f"{PAPER} (52), corrected",
            ),
            Step(
                "The integrand is even, so the integral is half of that along the whole axis",
                equation(RESULT, sp.pi * sp.I * residue),
                f"{PAPER} (54)",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        first, kappa = sp.Rational(self.keys["p"] + 1, 2), self.keys["kappa"]
        beta = sp.gamma(first) * sp.gamma(kappa - first) / sp.gamma(kappa)
        return "Euler's beta function", self.expression - beta / 2 * zeta ** (2 * first - 2 * kappa)

    @cached_property
    def parts(self) -> list[Part]:
        return [
            Part(
                self.label, "The integral.", (zeta,), [("value", self.expression)], vectorised=False
            )
        ]
