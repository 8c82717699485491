"""The potential of the charge r^(n-1) exp(-ζr), which makes a Coulomb integral a sum of overlaps.

By Newton's theorem it is 4π times ∫ t² ρ dt / r over t < r, plus ∫ t ρ dt over t > r. That is a
point charge, less what the outer part screens: equation (79) of Özdoğan & Ruiz, corrected.
"""

from functools import cache

import sympy as sp

from .derivation import Expr, Part
from .pair import laplacian, r

n, j, zeta = sp.symbols("n j zeta", positive=True)


def _outside(power: Expr, term: Expr) -> Expr:
    """The coefficient of r^term exp(-ζr) in ∫ t^power exp(-ζt) dt over t > r, by parts."""
    return sp.gamma(power + 1) / sp.gamma(term + 1) * zeta ** (term - power - 1)


def _potential_part() -> Part:
    scale = _outside(n, 0) / zeta  # which leaves whole numbers, where the terms cancel
    point = _outside(n + 1, 0)
    screened = _outside(n, j - 1) - _outside(n + 1, j)

    def scaled(coefficient: Expr) -> Expr:
        return sp.powsimp(sp.gammasimp(sp.expand(coefficient / scale)))

    return Part(
        "spherical_potential",
        "The potential is scale times the point charge and the screening terms, for j from 0 to n.",
        (n, j, zeta),
        [
            ("scale", 4 * sp.pi * sp.powsimp(scale)),
            ("of 1 / r", scaled(point)),
            ("of r^(j-1) exp(-zeta r)", scaled(screened)),
        ],
        vectorised=False,
    )


POTENTIAL = _potential_part()


@cache
def potential_differences(power: int) -> list[Expr]:
    """For n = power, the potential solves Poisson's equation and has no point charge at its centre."""
    scale, point, screened = (value.subs(n, power) for _, value in POTENTIAL.outputs)
    terms = (screened.subs(j, i) * r**i * sp.exp(-zeta * r) for i in range(power + 1))
    times_r = scale * (point + sp.Add(*terms))
    density = r ** (power - 1) * sp.exp(-zeta * r)
    return [sp.expand(laplacian(times_r / r, 0) + 4 * sp.pi * density), times_r.subs(r, 0)]
