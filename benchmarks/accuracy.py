"""Accuracy on 500 random pairs against libcint, and on random I(s) against mpmath.

It takes some minutes, so it runs only by name: `python benchmarks/run.py accuracy`.
"""

import libcint
import mpmath as mp
import numpy as np
import quadrature
from helpers import GEOMETRIES, error, random_case
from test_double_exponential import check_rules, random_input

import slaterforge as sf
from slaterforge.registry import FAMILIES
from slaterforge.symbolic.evaluate import Evaluator


def pair_errors(seed, noninteger):
    a, b, point = random_case(seed, noninteger)
    expected = libcint.attraction(a, b, point)
    attraction = [
        error(sf.nuclear_attraction(a, b, point, tol=tol), expected) for tol in (1e-12, 1e-6)
    ]
    return (
        *attraction,
        error(sf.overlap(a, b), libcint.overlap(a, b)),
        error(sf.kinetic(a, b), libcint.kinetic(a, b)),
    )


def semi_infinite(key, arguments):
    """A closed form at large v is so small that quadrature would need hundreds of digits."""
    family = FAMILIES["semi_infinite"]
    if family.objection(*key) or key[2] == key[3] or arguments["v"] < 1:
        return quadrature.semi_infinite(*key, **arguments)
    expression = sf.derive(family.name, **dict(zip(family.names, key))).expression
    with mp.workdps(40):
        point = {symbol: mp.mpf(arguments[symbol.name]) for symbol in expression.free_symbols}
        return float(Evaluator(point).value(expression))


def main():
    print(f"{'largest error of':22} attraction    at 1e-6    overlap    kinetic")
    errors = np.array([pair_errors(seed, False) for seed in range(500)])
    rows = {name: errors[i :: len(GEOMETRIES)] for i, name in enumerate(GEOMETRIES)}
    rows |= {
        "all 500": errors,
        "200, noninteger n": np.array([pair_errors(seed, True) for seed in range(200)]),
    }
    for name, values in rows.items():
        print(f"{name:22}", *(f"{e:10.1e}" for e in values.max(axis=0)), flush=True)

    worst = 0
    for key, arguments in map(random_input, range(100, 250)):
        expected = semi_infinite(key, arguments)
        worst = max(
            worst, abs(sf.semi_infinite(*key, **arguments) - expected) / max(abs(expected), 1e-300)
        )
        check_rules(key, arguments, expected)
    print(
        f"150 random I(s): {worst:.1e} relative; both DE rules kept within 10 times their estimates"
    )
