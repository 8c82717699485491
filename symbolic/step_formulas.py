"""What is compiled into the driver of the operators: the steps of ladder.py, which serve every operator."""

from collections.abc import Iterable
from functools import cache

import sympy as sp

from ..algebra.reduction import HIGHEST_L
from . import ladder
from .derivation import Part
from .pair import in_bessel_functions, r

POWERS = range(-1, 17)  # of r in a radial part that the tuned route takes


@cache
def _series_part() -> Part:
    given = sp.symbols(f"c_:{len(POWERS)}", real=True)
    expansions = [dict(in_bessel_functions(r**k * sp.exp(-r))) for k in POWERS]
    return Part(
        "bessel_series",
        "From the coefficients of r^k exp(-r), for k from -1, to those of the reduced Bessel functions.",
        given,
        [
            (f"p = {p}", sum(c * expansion.get(p, 0) for c, expansion in zip(given, expansions)))
            for p in range(len(POWERS))
        ],
        vectorised=False,
    )


def step_formulas(momenta: Iterable[int] = range(HIGHEST_L)) -> list[Part]:
    terms = map(ladder.terms_part, (ladder.MOVE, ladder.COORDINATE))
    return [*terms, _series_part(), *map(ladder.coupling_part, momenta)]
