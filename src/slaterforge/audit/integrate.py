"""Numerical values of expressions that hold integrals, by fixed rules that no kernel uses."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from flint import arb, ctx

from ..numeric.precision import exact, real, to_full_precision, to_mpf
from ..symbolic.derivation import Expr
from ..symbolic.evaluate import Evaluator
from .double_double import Wide, exp, sqrt

Point = Mapping[Expr, Any]
DIGITS = 50


@cache
def _half_line(algebraic: bool) -> list[tuple[Any, Any]]:
    """Double-exponential nodes and weights on (0, ∞), for a power-law or an exponential tail."""
    with mp.workdps(DIGITS):
        if algebraic:
            steps = (mp.mpf(j) / 40 for j in range(-185, 186))
            return [(mp.exp(mp.sinh(t)), mp.exp(mp.sinh(t)) * mp.cosh(t) / 40) for t in steps]
        steps = (mp.mpf(j) / 32 for j in range(-125, 190))
        return [(x := mp.exp(t - mp.exp(-t)), x * (1 + mp.exp(-t)) / 32) for t in steps]


class _Nested(Evaluator):
    """Also knows ∫ y^k exp(-βy) dy, the one integral that stands inside a definition."""

    def function(self, node: Expr) -> Any:
        if not isinstance(node, sp.Integral):
            return super().function(node)
        (y, low, high), (decay,) = node.limits[0], node.function.atoms(sp.exp)
        power = (node.function / decay).as_coeff_exponent(y)[1]
        rate = real(exact(self.value(-decay.args[0] / y)))
        with ctx.workdps(DIGITS):  # python-flint, because mpmath's expint can loop for ever
            ends = (real(exact(self.value(end))) for end in (low, high))
            low, high = (
                t ** int(power + 1) * to_full_precision(arb.expint, (rate * t).mid(), int(-power))
                for t in ends
            )
            return to_mpf(low - high)


@lru_cache(maxsize=2)
def _along(
    point: tuple[tuple[Expr, float], ...], variable: Expr, start: int, algebraic: bool
) -> list[Evaluator]:
    """An evaluator at each node. They remember the factors that many tuples share."""
    values = {symbol: mp.mpf(value) for symbol, value in point}
    return [_Nested(values | {variable: start + x}) for x, _ in _half_line(algebraic)]


def _decays_exponentially(node: Expr) -> bool:
    if node.is_Mul or node.is_Add:
        return (any if node.is_Mul else all)(map(_decays_exponentially, node.args))
    return isinstance(node, sp.exp | sp.besselk)


def to_infinity(integral: Expr, point: Point) -> Any:
    """An integral over a half line, in mpmath."""
    with mp.workdps(DIGITS):
        return mp.fsum(half_line_terms(integral, point))


def half_line_terms(integral: Expr, point: Point) -> list[Any]:
    variable, start, _ = integral.limits[-1]
    integrand = integral.function
    if len(integral.limits) > 1:
        integrand = sp.Integral(integrand, *integral.limits[:-1])
    algebraic = not _decays_exponentially(integral.function)
    with mp.workdps(DIGITS):
        nodes = zip(
            _along(tuple(point.items()), variable, int(start), algebraic), _half_line(algebraic)
        )
        factors = sp.Mul.make_args(integrand)
        return [
            weight * mp.fprod(map(evaluator.value, factors)) for evaluator, (_, weight) in nodes
        ]


@cache
def _unit_rule(steps: int) -> tuple[Wide, Wide]:
    """The tanh-sinh nodes on (0, 1), which mirror one another, and their weights."""
    with mp.workdps(DIGITS):
        step = mp.mpf(3.28) / steps
        x = [j * step for j in range(-steps, steps + 1)]
        nodes = np.array([1 / (1 + mp.exp(-3 * mp.sinh(t))) for t in x])
        slopes = np.array([3 * step * mp.cosh(t) for t in x])
        return Wide.of(nodes), Wide.of(slopes * nodes * nodes[::-1])


@cache
def _plane_rule() -> tuple[list[Any], float]:
    first, second = np.meshgrid(*[np.arange(-160, 161) * 0.225] * 2)
    ridges = np.minimum(np.minimum(abs(first), abs(second)), abs(first - second)) < 9
    return [first[ridges], second[ridges]], 0.225**2


def rule(limits: Any, steps: int, wide: bool) -> tuple[dict[Expr, Any], Any]:
    """The values of the variables at the nodes, and the weights, on a unit cube or on the plane."""
    variables = [limit[0] for limit in limits]
    if limits[0][2] != 1:
        axes, weight = _plane_rule()
        return dict(zip(variables, axes)), weight
    nodes, weights = (each if wide else each.high for each in _unit_rule(steps))
    values: dict[Expr, Any] = {}
    for axis, x in enumerate(variables):
        along = (slice(None), *[None] * axis)
        values |= {x: nodes[along], 1 - x: nodes[::-1][along]}  # a subtraction would give 0
    return values, weights if len(variables) == 1 else weights[:, None] * weights


@lru_cache(maxsize=8)
def _bessel_seeds(high: bytes, low: bytes | None, shape: tuple[int, ...]) -> tuple[Any, Any]:
    """K0 and K1, from K_n(y) = ∫ exp(-y cosh t) cosh(nt) dt."""
    y: Any = np.frombuffer(high).reshape(shape)
    count, nats = (48, 46) if low is None else (64, 66)
    step: Any = 2 * np.arcsinh(np.sqrt(nats / 2 / y)) / count
    if low is not None:
        y, step = Wide(y, np.frombuffer(low).reshape(shape)), Wide(step)
    k0 = k1 = 0.5
    for j in range(1, count + 1):
        if low is None:
            rise = 2 * np.sinh(j * step / 2) ** 2
        else:
            growth = exp(j * step)
            rise = (growth - 1) ** 2 / (2 * growth)
        term = exp(-y * rise)
        k0, k1 = k0 + term, k1 + term * (1 + rise)
    return step * exp(-y) * k0, step * exp(-y) * k1


class OnNodes(Evaluator):
    """Evaluates on arrays of nodes, where mpmath would take minutes."""

    def __init__(self, point: Point, nodes: Point, wide: bool) -> None:
        numbers = {symbol: Wide(value) if wide else value for symbol, value in point.items()}
        super().__init__({**numbers, **nodes})
        self._wide = wide

    def compute(self, node: Expr) -> tuple[Any, Any]:
        if node.is_Pow and node.exp.is_Integer and node.exp > 1:  # NumPy's powers are slow
            lower = sp.Pow(node.base, node.exp - 1)
            return super().compute(sp.Mul(lower, node.base, evaluate=False))
        return super().compute(node)

    def function(self, node: Expr) -> Any:
        if node is sp.I:
            return 1j
        if node.is_Atom:
            with mp.workdps(DIGITS):
                return Wide.of(super().function(node)) if self._wide else float(node)
        if node.is_Pow:
            root = sqrt(self.value(node.base))
            return root if node.exp == sp.S.Half else root ** int(2 * node.exp)
        if isinstance(node, sp.exp):
            return exp(self.value(node.args[0]))
        order, y = int(node.args[0]), self.value(node.args[1])
        if order > 1:
            below, last = (self.value(sp.besselk(order - i, node.args[1])) for i in (2, 1))
            return below + 2 * (order - 1) / y * last
        if self._wide:
            return _bessel_seeds(y.high.tobytes(), y.low.tobytes(), y.high.shape)[order]
        return _bessel_seeds(y.tobytes(), None, y.shape)[order]


class Integrator(Evaluator):
    """Evaluates in mpmath, and takes integrals over a unit cube or the plane on arrays of nodes.

    The arrays hold doubles, or with `exactly` pairs of them, for an integrand that cancels.
    """

    def __init__(self, point: Point, steps: int = 40, exactly: bool = False) -> None:
        super().__init__({symbol: mp.mpmathify(value) for symbol, value in point.items()})
        self._point, self._steps, self._exactly = point, steps, exactly
        self._on_nodes: dict[Expr, tuple[OnNodes, Any]] = {}

    def compute(self, node: Expr) -> tuple[Any, Any]:
        if not isinstance(node, sp.Integral):
            return super().compute(node)
        if node.limits not in self._on_nodes:
            nodes, weights = rule(node.limits, self._steps, self._exactly)
            self._on_nodes[node.limits] = OnNodes(self._point, nodes, self._exactly), weights
        evaluator, weights = self._on_nodes[node.limits]
        value, size = evaluator.sized(node.function)
        total = complex((weights * value).sum())
        return mp.mpmathify(total), mp.mpf(float(np.sum(abs(weights) * size)))
