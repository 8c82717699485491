"""Numerical values of formulas exactly as the audit's page shows them."""

from collections.abc import Mapping
from functools import cache, lru_cache, reduce
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from scipy import special

from ..symbolic import gaussian, harmonics, sectoral
from ..symbolic.derivation import Expr, Operated, integral
from ..symbolic.evaluate import Evaluator
from . import integrate
from .integrate import Point

# For each refinement: the step in the logarithm of an exponent, and the steps on each half of (0, 1).
# Only a high n needs more than the first.
_RULES = (0.22, 30), (0.12, 50), (0.07, 60)
REFINEMENTS = len(_RULES)
_NEGLIGIBLE_WEIGHT = 1e-14
_ELEMENTARY = sp.Symbol, sp.exp, sp.log, sp.Abs, sp.Ei


@lru_cache(maxsize=2**15)  # long closed forms share most of their sums with other tuples'
def _operands_of_sum(node: Expr) -> frozenset[Expr]:
    return frozenset().union(*map(operands, node.args))


def operands(node: Expr) -> frozenset[Expr]:
    """The symbols, functions and integrals that a formula adds and multiplies.

    Search these few rather than the formula, as SymPy walks a shared sum again wherever it stands.
    """
    if node.is_Add:
        return _operands_of_sum(node)
    if node.is_Mul or node.is_Pow:
        return frozenset().union(*map(operands, node.args))
    return frozenset() if node.is_Number else frozenset([node])


class Names:
    """What some symbols and functions stand for. `used` gathers those that `expand` has met."""

    def __init__(self, values: Mapping[Expr, Expr]) -> None:
        self.values, self.used = dict(values), set[Expr]()

    def expand(self, node: Expr, bound: frozenset[Expr] = frozenset()) -> Expr:
        """With each name written out, and nothing simplified. `bound` symbols are left alone."""
        if node in self.values and node not in bound:
            self.used.add(node)
            return self.expand(self.values[node], bound)
        if node.is_Add and all(
            isinstance(x, _ELEMENTARY) and self.expand(x, bound) is x for x in operands(node)
        ):
            return node
        if isinstance(node, sp.Integral):
            return integral(self.expand(node.function, bound | set(node.variables)), *node.limits)
        if isinstance(node, Operated):
            return self.expand(node.carried_out(self._written_out), bound)
        if isinstance(node, sp.hyper) or not node.args:
            return node
        for pattern, value in self.values.items() if node.is_Function else ():
            if pattern.func == node.func:
                self.used.add(pattern)
                return self.expand(value.xreplace(dict(zip(pattern.args, node.args))), bound)
        arguments = [self.expand(argument, bound) for argument in node.args]
        if isinstance(node, sp.Indexed) and node.base.name == "r":
            return harmonics.POSITION[arguments[1]]
        if node.func.__name__ in _SPECIAL:
            return _SPECIAL[node.func.__name__](*arguments)
        if all(new is old for new, old in zip(arguments, node.args)):
            return node
        is_plain = node.is_Add or node.is_Mul or node.is_Pow or node.is_Function
        if is_plain and not all(argument.is_Number for argument in arguments):
            return node.func(*arguments, evaluate=False)
        return node.func(*arguments)

    def _written_out(self, node: Expr) -> Expr:
        """For an operator, which needs its operand's formula but not that of its variables."""
        if node in self.values:
            self.used.add(node)
            node = self.values[node]
        numbers = {x: self.values[x] for x in node.free_symbols & set(self.values)}
        numbers = {x: value for x, value in numbers.items() if value.is_Number}
        self.used |= set(numbers)
        return node.xreplace(numbers)


def _solid_harmonic(l: Expr, m: Expr, *vector: Expr) -> Expr:
    slots = sp.symbols("slot_:3")
    polynomial = harmonics.polynomial(int(l), int(m)).xreplace(dict(zip(harmonics.POSITION, slots)))
    return Names(dict(zip(slots, vector))).expand(harmonics.norm(int(l), int(m)) * polynomial)


_SPECIAL: dict[str, Any] = {
    "S": _solid_harmonic,
    gaussian.H.__name__: lambda order, x: sp.hermite(order, x, evaluate=False),
    sectoral.F.__name__: lambda n, x: (
        sp.hyper([n + sp.S.Half], [n + 3 * sp.S.Half], -x) / (2 * n + 1)
    ),
}


class _Differentiating(Evaluator):
    """Takes a derivative numerically, so that it is that of the very formula under it."""

    def __init__(self, point: Point) -> None:
        super().__init__({symbol: mp.mpmathify(value) for symbol, value in point.items()})
        self.point = point

    def function(self, node: Expr) -> Any:
        if isinstance(node, sp.Subs):
            values = dict(zip(node.variables, map(self.value, node.point)))
            return type(self)({**self.point, **values}).value(node.expr)
        if not isinstance(node, sp.Derivative):
            return super().function(node)
        variables, orders = zip(*node.variable_count)

        def at(*values: Any) -> Any:
            return type(self)({**self.point, **dict(zip(variables, values))}).value(node.expr)

        return mp.diff(at, [self.value(x) for x in variables], [int(k) for k in orders])


class Integrand(_Differentiating):
    """An integral over all space stands for its integrand, at the electrons' place in `point`."""

    def function(self, node: Expr) -> Any:
        if not isinstance(node, sp.Integral):
            return super().function(node)
        electrons = {
            x for x in node.function.free_symbols if x.name[0] in "xyz" and len(x.name) <= 2
        }
        over_space = set(node.limits) == {(x, -sp.oo, sp.oo) for x in electrons}
        return self.value(node.function) if over_space and len(electrons) % 3 == 0 else mp.nan


@cache
def _axis(low: Expr, high: Expr, level: int) -> tuple[Any, Any]:
    """Nodes and weights for a Gaussian's exponent, or for a standard normal variable."""
    if (low, high) == (0, sp.oo):
        step = _RULES[level][0]
        t = np.arange(-7, 8.5, step)
        nodes = np.exp(t + 0.4 * np.exp(t / 2))
        return nodes, step * nodes * (1 + 0.2 * np.exp(t / 2))
    if (low, high) == (-sp.oo, sp.oo):
        return np.arange(-11, 11.1, 0.55), np.full(41, 0.55)
    raise ValueError(f"there is no rule from {low} to {high}")


class _OnGrid(integrate.OnNodes):
    def function(self, node: Expr) -> Any:
        if node.is_Atom or isinstance(node, sp.besselk):
            return super().function(node)
        arguments = [self.value(argument) for argument in node.args]
        if isinstance(node, sp.hermite):
            return special.eval_hermite(round(arguments[0]), arguments[1])
        return {sp.Pow: np.power, sp.exp: np.exp, sp.gamma: special.gamma}[node.func](*arguments)


class Shown(_Differentiating):
    """Evaluates in mpmath, and takes integrals by fixed rules, which are finer for a higher level."""

    def __init__(self, point: Point, level: int = 0) -> None:
        super().__init__(point)
        self._level = level

    def compute(self, node: Expr) -> tuple[Any, Any]:
        if not isinstance(node, sp.Integral):
            return super().compute(node)
        point = {x: value for x, value in self.point.items() if x in node.free_symbols}
        if node.limits[-1][2] == sp.oo and (
            len(node.limits) == 1 or node.limits[0][1].free_symbols
        ):
            # In mpmath, as these may pass a double's range.
            terms = integrate.half_line_terms(_on_half_line(node), point)
            return mp.fsum(terms), mp.fsum(terms, absolute=True)
        nodes, weights = self._rule(node.limits)
        with np.errstate(all="ignore"):
            values, sizes = _OnGrid(point, nodes, wide=False).sized(node.function)
            # The outermost nodes round to an end of their range, where a term may be 0 / 0.
            kept = np.isfinite(values) | (weights > _NEGLIGIBLE_WEIGHT)
            total, size = (np.sum(np.where(kept, weights * x, 0)) for x in (values, sizes))
        return mp.mpmathify(complex(total)), mp.mpf(size)

    def _rule(self, limits: Any) -> tuple[dict[Expr, Any], Any]:
        if len(limits) == 2 and limits[0][1] == -sp.oo:
            return integrate.rule(limits, 0, wide=False)
        nodes, weights = dict[Expr, Any](), []
        for axis, (x, low, high) in enumerate(limits):
            along = (slice(None), *[None] * axis)
            if (low, high) == (0, 1):
                axis_nodes, weight = integrate.rule(
                    [(x, low, high)], _RULES[self._level][1], wide=False
                )
            else:
                points, weight = _axis(low, high, self._level)
                axis_nodes = {x: points}
            nodes |= {key: values[along] for key, values in axis_nodes.items()}
            weights.append(weight[along])
        return nodes, reduce(np.multiply, weights)


def _on_half_line(node: Expr) -> Expr:
    (t, low, _), x = node.limits[-1], sp.Symbol("exp_t", positive=True)
    return integral(node.function.subs(t, sp.log(x)) / x, (x, 0, sp.oo)) if low == -sp.oo else node
