"""What every family returns: the account of an integral, and the formulas to compile."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, ClassVar

import sympy as sp

Expr = Any  # SymPy has no type stubs
Named = tuple[Expr, Expr]  # a symbol and what it stands for

EPSILON = sp.Rational(1, 2**52)
RESULT = sp.Symbol("I")  # in a step: the integral that is defined
ZONAL_RESULT = sp.Symbol("I_00")  # of a block: the element with m1 = m2 = 0


@dataclass(frozen=True)
class Step:
    """One line of a derivation: it names a formula, or claims that two are equal."""

    title: str
    equation: Expr
    source: str  # the author and the equation number
    route: str = ""  # the method that it belongs to, if there are several and not all share it


@dataclass(frozen=True)
class Part:
    """Formulas that become one compiled loop. Tuples that name the same part share its code."""

    name: str
    summary: str
    inputs: Sequence[Expr]
    outputs: Sequence[tuple[str, Expr]]
    definitions: Sequence[Named] = ()  # intermediates, in order; each may use the earlier ones
    accumulates: bool = False  # add to the outputs, as a quadrature does
    vectorised: bool = True  # False for what runs once per block, to keep the build short

    def essentials(self) -> tuple[list[Named], set[Expr]]:
        """The definitions that the outputs depend on, in order, and the symbols that are left."""
        needed = set().union(*(value.free_symbols for _, value in self.outputs))
        definitions = []
        for symbol, value in reversed(self.definitions):
            if symbol in needed:
                needed = needed - {symbol} | value.free_symbols
                definitions.append((symbol, value))
        return definitions[::-1], needed


@dataclass(frozen=True)
class Formula(Part):
    """A part with one output that no tuple changes. It is compiled inline, into a driver's loops."""

    @property
    def value(self) -> Expr:
        value = self.outputs[0][1]
        for symbol, definition in reversed(self.definitions):
            value = value.xreplace({symbol: definition})
        return value

    def __call__(self, *arguments: Expr) -> Expr:
        return self.value.xreplace(dict(zip(self.inputs, map(sp.S, arguments), strict=True)))


def formula(
    name: str, summary: str, inputs: Sequence[Expr], value: Expr, definitions: Sequence[Named] = ()
) -> Formula:
    return Formula(name, summary, inputs, [(name, value)], definitions)


class Operated(sp.Function):  # type: ignore[misc]
    """(∂ / x ∂x)^times of f, for the arguments f, x and times. A step shows it before its result."""

    def once(self, f: Expr, x: Expr) -> Expr:
        raise NotImplementedError

    def carried_out(self, written_out: Callable[[Expr], Expr]) -> Expr:
        """`written_out` gives the formula that a name stands for."""
        f, x, times = self.args
        f = f.carried_out(written_out) if isinstance(f, Operated) else written_out(f)
        for _ in range(written_out(times)):
            f = self.once(f, x)
        return f

    def _latex(self, printer: Expr) -> str:
        f, x, times = map(printer.doprint, self.args)
        return rf"\left(\frac{{\partial}}{{{x}\,\partial {x}}}\right)^{{{times}}} {f}"

    def _sympystr(self, printer: Expr) -> str:
        f, x, times = map(printer.doprint, self.args)
        return f"(d/{x} d{x})**{times} [{f}]"


class Derivation(ABC):
    """The derivation of one kernel.

    Subclasses work lazily, so that generating code does not pay for what only a reader needs.
    """

    title: ClassVar[str]

    def __init__(self, family: str, keys: dict[str, Any]) -> None:
        self.family = family
        self.keys = keys

    @property
    @abstractmethod
    def definition(self) -> Expr:
        """The defining integral."""

    @property
    @abstractmethod
    def steps(self) -> Sequence[Step]:
        """The way from the definition to the expression."""

    @property
    @abstractmethod
    def expression(self) -> Expr:
        """The result."""

    @property
    @abstractmethod
    def parts(self) -> Sequence[Part]:
        """The result, cut into the loops that the family's driver runs."""

    @property
    def formulas(self) -> Sequence[Part]:
        """What is compiled into the family's driver, as no tuple changes it."""
        return ()

    @property
    def remarks(self) -> Mapping[str, str]:
        """For each route of the steps, the idea behind it in words. The audit cannot check these."""
        return {}

    def identity(self) -> tuple[str, Expr] | None:
        """The name of a second route and its difference from this one, which must be 0."""
        return None

    @property
    def label(self) -> str:
        """The family and the tuple, as an identifier: 7.5 reads 7p5 and -3 reads m3."""
        words = (str(value).replace(".", "p").replace("-", "m") for value in self.keys.values())
        return "_".join((self.family, *words))


def derivation_class(path: str) -> type[Derivation]:
    """Import the class that a registry entry names."""
    module, name = path.split(":")
    kind: type[Derivation] = getattr(import_module(module, __name__.split(".")[0]), name)
    return kind


def equation(left: Expr, right: Expr) -> Expr:
    """An equation that SymPy does not try to decide."""
    return sp.Eq(left, right, evaluate=False)


def naming(title: str, names: Mapping[Expr, Expr], source: str, route: str = "") -> Step:
    """The step that gives one or several names to formulas."""
    sides = sp.Tuple(*names), sp.Tuple(*names.values())
    left, right = (side if len(names) > 1 else side[0] for side in sides)
    return Step(title, equation(left, right), source, route)


def integral(integrand: Expr, *limits: tuple[Expr, ...]) -> Expr:
    """sp.Integral, without the search for Piecewise that takes it a second on a long integrand."""
    result = sp.Expr.__new__(sp.Integral, integrand, *(sp.Tuple(*limit) for limit in limits))
    result.is_commutative = True
    return result


def magnitude(expression: Expr) -> Expr:
    """The same sum with every term positive: rounding errors are proportional to it."""
    if expression.is_number:
        return abs(expression)
    if expression.is_Add or expression.is_Mul:
        return expression.func(*map(magnitude, expression.args))
    return expression if expression.is_nonnegative else sp.Abs(expression)
