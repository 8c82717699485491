"""Cut equations into pieces that fit a page: long inner sums get names, and sums break at terms."""

import sys
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import sympy as sp
from sympy.core.function import AppliedUndef

from ..symbolic.derivation import Expr

LINE = 34  # symbols and numbers in a line


class Limits(NamedTuple):
    """How much of one equation is shown."""

    terms: int = 60
    elements: int = 9
    long_elements: int = 1
    names: int = 40


BRIEF, FULL = Limits(), Limits(*[sys.maxsize] * 4)


class Display(NamedTuple):
    """left = the sum of the terms, each line of which fits the page."""

    left: Expr
    lines: list[list[Expr]]
    omitted: int  # terms


@lru_cache(maxsize=100_000)
def width(expression: Expr) -> int:
    if expression.is_Rational:
        return 1 + len(str(expression.p)) // 2
    return sum(map(width, expression.args)) + expression.is_Function if expression.args else 1


def _pieces(term: Expr) -> Iterator[Expr]:
    """The outermost sums and solid harmonics."""
    for argument in term.args:
        if argument.is_Add or isinstance(argument, AppliedUndef):
            yield argument
        else:
            yield from _pieces(argument)


class Layout:
    """Names stay the same through all the equations of one derivation."""

    def __init__(self, limits: Limits = BRIEF) -> None:
        self._limits = limits
        self._names: dict[Expr, Expr] = {}

    def _fit(self, term: Expr, pending: list[tuple[Expr, Expr]]) -> Expr:
        while width(term) > LINE:
            longest = max(
                set(_pieces(term)),
                key=lambda s: (width(s), s in self._names, str(s) if width(s) < 99 else ""),
                default=None,
            )
            if longest is None or width(longest) < 6:
                break
            if longest not in self._names:
                self._names[longest] = sp.Symbol(f"X_{len(self._names) + 1}")
                pending.append((self._names[longest], longest))
            term = term.xreplace({longest: self._names[longest]})
        return term

    def _display(self, left: Expr, right: Expr, pending: list[tuple[Expr, Expr]]) -> Display:
        terms = (
            right.as_ordered_terms()
            if right.is_Add and width(right) < 2000
            else sp.Add.make_args(right)
        )
        lines: list[list[Expr]] = [[]]
        for term in (self._fit(term, pending) for term in terms[: self._limits.terms]):
            if lines[-1] and sum(map(width, [*lines[-1], term])) + len(lines[-1]) > LINE:
                lines.append([])
            lines[-1].append(term)
        return Display(left, lines, max(len(terms) - self._limits.terms, 0))

    def displays(self, left: Expr, right: Expr) -> tuple[list[Display], str]:
        """The equation and the names that it brings in, and a remark if anything is left out."""
        remarks = []
        if isinstance(right, sp.Tuple):
            pending = list(zip(left, right))
        elif hasattr(right, "tolist"):
            indices = product(*(range(size) for size in right.shape))
            names = (
                sp.flatten(left)
                if isinstance(left, sp.MatrixBase)
                else (sp.Symbol(f"{left}[{','.join(map(str, i))}]") for i in indices)
            )
            pending = [pair for pair in zip(names, sp.flatten(right.tolist())) if pair[1] != 0] or [
                (left, sp.S.Zero)
            ]
            if len(pending) > self._limits.elements and not isinstance(left, sp.MatrixBase):
                short = width(pending[0][1]) < 3 * LINE
                shown = self._limits.elements if short else self._limits.long_elements
                remarks.append(f"{shown} of the {len(pending)} elements that are not 0")
                pending = pending[:shown]
        else:
            pending = [(left, right)]
        displays: list[Display] = []
        while pending and len(displays) < self._limits.names:
            displays.append(self._display(*pending.pop(0), pending))
        if pending or any(display.omitted for display in displays):
            remarks.append("only the start of this formula")
        remark = f"Shown: {'; '.join(remarks)}. For all of it, use .expression or audit --full."
        return displays, remark if remarks else ""
