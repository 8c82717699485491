"""Nuclear attraction in arbitrary precision by the Gaussian transform, for which no geometry is special.

The block comes out in the frame with z from A to B and C in the xz plane.
"""

from fractions import Fraction
from math import comb, log, prod
from typing import Any

import numpy as np
from flint import arb

from .orbitals import Orbital, Vector, difference, dot, length
from .precision import LN10, Real, powers, product, real, to_full_precision, to_mpf, vector


def _in_balls(node: Any, values: dict[Any, Real]) -> Real:
    """A SymPy expression on arrays of python-flint's numbers."""
    if node.is_Symbol:
        return values[node]
    if node.is_Atom:
        return real(Fraction(node.p, node.q)) if node.is_Rational else {"pi": arb.pi}[str(node)]()
    return _OPERATIONS[type(node).__name__](*(_in_balls(each, values) for each in node.args))


_OPERATIONS: dict[str, Any] = {
    "Add": lambda *terms: sum(terms),
    "Mul": lambda *factors: prod(factors),
    "Pow": np.power,
    "exp": np.exp,
    "H": lambda order, x: vector(to_full_precision(arb.hermite_h, y, order) for y in x),
}


def gaussians(
    shell: Orbital, other: Orbital, distance: float, log_accuracy: float
) -> tuple[Real, Real]:
    """Exponents and their weights, from the rule and the formulas of the compiled route."""
    from ..generated.pairs import gaussian_grid
    from ..symbolic import gaussian
    from ..symbolic import pair_formulas as formulas

    def call(formula: Any, *arguments: Real) -> Real:
        return _in_balls(formula.value, dict(zip(formula.inputs, arguments)))

    def for_grid(f: Orbital) -> tuple[float, ...]:
        return float(f.lowest) + f.l + 1, f.highest_n, f.l, float(f.zeta)

    grid = gaussian_grid(for_grid(shell), for_grid(other), distance, log_accuracy)
    first, step, bend, softness = (real(grid[x]) for x in ("first", "step", "bend", "softness"))
    t = vector(first + step * j for j in range(grid["count"]))
    tau, zeta = call(formulas.grid_node, t, bend, softness), real(shell.zeta)
    x = vector(value.mid() for value in call(formulas.hermite_argument, tau))
    weights = sum(
        c / zeta ** real(k) * _in_balls(gaussian.weight(k), {gaussian.x: x})
        for k, c in shell.terms()
    )
    widths = step * call(formulas.grid_slope, t, bend, softness)
    return call(formulas.exponent, zeta, tau), weights * widths


def _boys(top: int, x: Real, log_accuracy: float) -> list[Real]:
    """∫ u^(2j) exp(-x u²) du over (0, 1), for j = 0 .. top."""
    if x > log_accuracy + 8 * top + 10:
        table = [(arb.pi() / x).sqrt() / 2]
        for j in range(top):
            table.append(table[-1] * (j + 0.5) / x)
        return table
    x, order = x.mid(), arb(top + 0.5)
    table = [
        to_full_precision(arb.gamma_lower, x, order) / (2 * x**order) if x > 0 else 1 / (2 * order)
    ]
    decay = (-x).exp()
    for j in range(top - 1, -1, -1):
        table.append((2 * x * table[-1] + decay) / (2 * j + 1))
    return table[::-1]


def _logarithms(values: Real) -> Any:
    return np.array([float(abs(value.mid()).log()) if value.mid() else -np.inf for value in values])


def _log_bounds(
    a: Orbital, b: Orbital, bra: tuple[Real, Real], ket: tuple[Real, Real], distance: float
) -> Any:
    """The logarithm of the size of each pair's contribution."""
    alpha, beta = _logarithms(bra[0])[:, None], _logarithms(ket[0])
    total, log_distance = np.logaddexp(alpha, beta), log(max(distance, 1e-300))
    bound = _logarithms(bra[1])[:, None] + _logarithms(ket[1]) - total
    for l, share in ((a.l, beta), (b.l, alpha)):
        bound += l * np.logaddexp(share - total + log_distance, 1 - total / 2)
    return bound - np.exp(np.minimum(alpha + beta - total + 2 * log_distance, 700))


def attraction(a: Orbital, b: Orbital, point: Vector, digits: int) -> Any:
    from ..symbolic.evaluate import evaluate_part
    from ..symbolic.nuclear_attraction import angular_part, moment_symbols

    axis, offset = difference(b.center, a.center), difference(point, a.center)
    distance, log_accuracy, top = length(axis), digits * LN10 + 3, a.l + b.l
    above_a, above_b = (real(dot(difference(point, f.center), axis)) / distance for f in (a, b))
    rho_squared = real(dot(offset, offset) - dot(offset, axis) ** 2 / dot(axis, axis))
    bra, ket = (
        gaussians(a, b, float(distance), log_accuracy),
        gaussians(b, a, float(distance), log_accuracy),
    )
    bounds = _log_bounds(a, b, bra, ket, float(distance))
    indices = list(moment_symbols(a.l, b.l))

    sums: Real = 0
    for alpha, weight, kept in zip(*bra, bounds > bounds.max() - log_accuracy - 2):
        if not kept.any():
            continue
        exponent = alpha + ket[0][kept]
        s, s_bar = ket[0][kept] / exponent, alpha / exponent
        height = s_bar * above_a + s * above_b
        boys = vector(
            _boys(top, x, log_accuracy) for x in exponent * (height * height + rho_squared)
        )
        weights = weight * ket[1][kept] / exponent * np.exp(-alpha * distance**2 * s)
        by_k = powers(1 / (2 * exponent), min(a.l, b.l) + 1, weights)
        by_i, by_j = [powers(s, a.l + 1, row) for row in by_k], powers(s_bar, b.l + 1)
        sums = sums + product(vector(by_i[k][i] * by_j[j] for k, i, j in indices), boys)

    def moment(row: Real, k: int, i: int, j: int) -> Real:
        """From the powers of u² to the weight (1 - u²)^(k + i + j) u^(2 (top - 2k - i - j))."""
        n, first = k + i + j, top - 2 * k - i - j
        return 2 * arb.pi() * sum((-1) ** p * comb(n, p) * row[first + p] for p in range(n + 1))

    inputs = [
        distance,
        above_a,
        above_b,
        rho_squared.sqrt(),
        1,
        0,
        *(moment(row, *index) for row, index in zip(sums, indices)),
    ]
    block = [value for value, _ in evaluate_part(angular_part(a.l, b.l), [*map(to_mpf, inputs)])]
    return np.array(block).reshape(2 * a.l + 1, 2 * b.l + 1)
