"""Check each step of a derivation, as it is shown.

A step either gives a name to a formula, or claims that its two sides are equal. A claim is evaluated
with every name written out, so it tests the names that it uses too. The left side of a claim may be a
quantity that the family's probe knows by another route, such as the integral itself.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp

from ..symbolic.derivation import Expr, Step
from .comparison import Check, Comparison, compare, describe
from .probes import CLOSED_FORM_DIGITS, Probe
from .shown import REFINEMENTS, Names, Shown, operands

# Rules in double precision take the steps' integrals. The result itself is held to far more.
ALLOWED = 1e-9
ROUNDING_SHARE = 1e-4  # of the sum of a side's terms: errors are relative to at least this
REMARK = "a remark, which is not checked"


class Steps(NamedTuple):
    comparisons: list[Comparison]
    verdicts: list[str]  # in words, for each step


def _elements(side: Expr) -> list[Expr]:
    if isinstance(side, sp.Tuple | sp.MatrixBase):
        return list(sp.flatten(side))
    return [side]


def _is_name(node: Expr) -> bool:
    """A symbol, or a function of symbols that SymPy itself does not define."""
    if node.is_Function and not type(node).__module__.startswith("sympy."):
        return all(argument.is_Symbol for argument in node.args)
    return bool(node.is_Symbol or isinstance(node, sp.Indexed))


@lru_cache(maxsize=8)
def _shared(point: tuple[tuple[Expr, Any], ...], digits: int, level: int) -> Shown:
    return Shown(dict(point), level)


@lru_cache(maxsize=4096)  # many tuples share a step
def _value(side: Expr, point: tuple[tuple[Expr, Any], ...], digits: int, level: int) -> Any:
    with mp.workdps(digits):
        is_long = digits == CLOSED_FORM_DIGITS
        return (_shared(point, digits, level) if is_long else Shown(dict(point), level)).sized(side)


def _claim(
    what: str, sides: Sequence[list[Expr]], point: Mapping[Expr, Any], probe: Probe, known: Any
) -> Comparison:
    """`known` is the left side's value, if the probe has it."""
    pieces = {x for side in sides for each in side for x in operands(each)}
    needed = set().union(*(x.free_symbols for x in pieces))
    inputs = tuple((symbol, value) for symbol, value in point.items() if symbol in needed)
    has_integral = any(x.has(sp.Integral) for x in pieces)
    for level in range(REFINEMENTS if has_integral else 1):
        *left, right = ([_value(x, inputs, probe.digits, level) for x in side] for side in sides)
        terms = max(size for side in (*left, right) for _, size in side) if has_integral else 0
        expected = [value for value, _ in left[0]] if left else known
        computed = [value for value, _ in right]
        result = compare(
            what,
            describe(dict(inputs)),
            computed,
            expected,
            max(ROUNDING_SHARE * terms, ROUNDING_SHARE * probe.least),
            ALLOWED,
        )
        if result.check.ok:
            break
    return result


def _failure(what: str) -> Comparison:
    return Comparison(Check(what, np.inf, ALLOWED), "", None, "nothing", "a value")


def check_steps(steps: Sequence[Step], probe: Probe, defined: Any) -> Steps:
    """`defined` is the value of the definition at the probe's first sample."""
    known, point = probe.known(defined), {**probe.free_values(), **probe.point(probe.samples[0])}
    # slaterforge's own derivations may hold nothing that is not checked.
    is_strict = type(
        getattr(probe.derivation, "_derivation", probe.derivation)
    ).__module__.startswith(__name__.split(".")[0] + ".")
    given: dict[str, dict[Expr, tuple[Expr, int]]] = {"": {}}  # names and their steps, by route
    users: dict[tuple[int, Expr], int | None] = {}  # of each name: the first claim that uses it
    comparisons, verdicts = [], [REMARK] * len(steps)
    for i, step in enumerate(steps):
        route_names = given.setdefault(step.route, dict(given[""]))
        left, right = step.equation.args
        lefts, rights = _elements(left), _elements(right)
        is_new = all(_is_name(x) and x not in route_names and x not in known for x in lefts)
        if is_new and len(lefts) == len(rights):
            route_names |= {name: (value, i) for name, value in zip(lefts, rights)}
            users |= {(i, name): None for name in lefts}
            continue
        names = Names(probe.legend() | {name: value for name, (value, _) in route_names.items()})
        what = f"step {i + 1}, its right side against its left"
        try:
            sides = [rights] if left in known else [lefts, rights]
            sides = [[names.expand(x) for x in side] for side in sides]
            comparisons.append(_claim(what, sides, point, probe, known.get(left)))
        except (
            ArithmeticError,
            AttributeError,
            KeyError,
            RecursionError,
            TypeError,
            ValueError,
        ) as error:
            if not is_strict:
                continue
            comparisons.append(_failure(f"step {i + 1} cannot be evaluated: {error}"))
        verdicts[i] = "checked" if comparisons[-1].check.ok else "FAILED"
        for name in names.used & set(route_names):
            if users[route_names[name][1], name] is None:
                users[route_names[name][1], name] = i
    for (i, name), user in users.items():
        if user is not None:
            verdicts[i] = f"a name, checked through step {user + 1}"
        elif is_strict:
            comparisons.append(_failure(f"step {i + 1} names {name}, which no later step uses"))
    return Steps(comparisons, verdicts)
