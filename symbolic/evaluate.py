"""Evaluate expressions in mpmath, together with the size that their rounding errors scale with."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import mpmath as mp
import sympy as sp

from .derivation import Expr, Part


def _boys(n: Any, x: Any) -> Any:
    return mp.hyp1f1(n + 0.5, n + 1.5, -x) / (2 * n + 1)


def ten_no(m: Any, x: Any, u: Any) -> Any:
    """G(m, T, U) from the closed forms of the orders -1 and 0, with digits to spare for the recurrence."""
    lost = (int(m) + 2) * max(int(mp.log10(abs((2 + m + u) / x))) + 1, 1)
    with mp.extradps(10 + lost):
        near, far = (
            mp.exp(u + 2 * sign * mp.sqrt(u * x)) * mp.erfc(mp.sqrt(u) + sign * mp.sqrt(x))
            for sign in (-1, 1)
        )
        below, value = mp.sqrt(mp.pi / u) * (near + far) / 4, mp.sqrt(mp.pi / x) * (near - far) / 4
        for order in range(int(m)):
            below, value = value, ((2 * order + 1) * value + 2 * u * below - mp.exp(-x)) / (2 * x)
    return +(below if m < 0 else value)


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sp.Function("F"): _boys,
    sp.Function("G"): ten_no,
    sp.exp: mp.exp,
    sp.log: mp.log,
    sp.Abs: abs,
    sp.Max: max,
    sp.Ei: mp.ei,
    sp.KroneckerDelta: lambda i, j: mp.mpf(i == j),
    sp.besselk: mp.besselk,
    sp.jn: lambda n, x: mp.sqrt(mp.pi / (2 * x)) * mp.besselj(n + 0.5, x),
}


class Evaluator:
    """Values of expressions at one point. It remembers every subexpression that it has met."""

    def __init__(self, point: Mapping[Expr, Any]) -> None:
        self.known = {symbol: (value, abs(value)) for symbol, value in point.items()}

    def value(self, expression: Expr) -> Any:
        return self.sized(expression)[0]

    def sized(self, expression: Expr) -> tuple[Any, Any]:
        """The value, and what it would be if no terms cancelled."""
        if expression not in self.known:
            self.known[expression] = self.compute(expression)
        return self.known[expression]

    def compute(self, node: Expr) -> tuple[Any, Any]:
        if node.is_Symbol:
            raise ValueError(f"{node} has no value")
        if node.is_Add or node.is_Mul:
            value, size = self.sized(node.args[0])
            for term, term_size in map(self.sized, node.args[1:]):
                value, size = (
                    (value + term, size + term_size)
                    if node.is_Add
                    else (value * term, size * term_size)
                )
            return value, size
        if node.is_Pow and node.exp.is_Integer:
            base, size = self.sized(node.base)
            value = base ** int(node.exp)
            return value, size ** int(node.exp) if node.exp > 0 else abs(value)
        value = self.function(node)
        return value, abs(value)

    def function(self, node: Expr) -> Any:
        if node.is_Rational:
            return mp.mpf(node.p) / node.q
        if node.is_Atom:
            return node._to_mpmath(mp.mp.prec)
        if node.is_Pow:
            return self.value(node.base) ** self.value(node.exp)
        if isinstance(node, sp.hyper):
            return mp.hyper(
                *([*map(self.value, x)] for x in (node.ap, node.bq)), self.value(node.argument)
            )
        if isinstance(node, sp.Integral):
            raise ValueError("an integral needs a quadrature rule")
        function = _FUNCTIONS.get(node.func) or getattr(mp, node.func.__name__)
        return function(*map(self.value, node.args))


def evaluate_part(part: Part, inputs: Sequence[Any]) -> list[tuple[Any, Any]]:
    """The value and the size of each output."""
    evaluator = Evaluator(dict(zip(part.inputs, map(mp.mpf, inputs))))
    for symbol, definition in part.essentials()[0]:
        evaluator.known[symbol] = evaluator.sized(definition)
    return [evaluator.sized(output) for _, output in part.outputs]
