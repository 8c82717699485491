"""A probe says where to test a family, what its defining integral is there, and what its kernel gives."""

from collections import ChainMap
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NamedTuple

import mpmath as mp
import sympy as sp

from ..registry import FAMILIES, function_of
from ..symbolic.derivation import RESULT, Derivation, Expr, Part
from ..symbolic.harmonics import POSITION
from . import integrate
from .samples import ELECTRONS, Sample
from .shown import Shown, operands

# A long closed form may cancel almost all of these. Its terms are kept, as other tuples share them.
CLOSED_FORM_DIGITS = 400


class Route(NamedTuple):
    """One way through a family's driver, at the first sample."""

    name: str
    values: Any
    allowed: float = 0  # what the driver promises here, if that is less than the audit asks
    expected: Any = None  # if not the expression's value
    inputs: str = ""  # if not those of the sample


# Where the identities among the steps are tested.
_FREE_VALUES = {
    "r": 0.8125, "r_a": 0.6875, "r_b": 1.1875, "r_C": 1.0625, "R": 1.4375, "s": 0.3125, "u": 0.5625,
    "v": 0.9375, "y": 1.3125, "p": 0.71875, "sigma": 0.46875, "k": 1.25, "N": 3, "n": 2.25,
    "zeta": 1.125, "z_a": 0.4375, "z_b": -0.8125, "Q_x": 0.5, "Q_y": 0.9375, "Q_z": -0.1875,
}  # fmt: skip


class Spot(NamedTuple):
    """A point of the space that a definition integrates over, and what `defined` integrates there."""

    place: dict[Expr, float]
    indices: dict[Expr, Expr]
    integrand: Any


class Probe:
    """The default, for a function of real arguments that is defined by an integral to infinity.

    The first sample is compared with the definition, and all of them with the kernel.
    """

    samples: Sequence[Sample] = (
        {"alpha": 1.75, "beta": 0.625, "zeta": 1.25},
        {"alpha": 9.5, "beta": 0.001, "zeta": 0.1},
        {"alpha": 0.4, "beta": 6.0, "zeta": 30.0},
    )
    # The plot varies the first of these that applies.
    sweeps: Sequence[tuple[str, float, float]] = (("alpha", 0.1, 60.0), ("zeta", 0.05, 50.0))
    digits = CLOSED_FORM_DIGITS
    least = 0.0  # errors against the definition are relative to at least this, where a formula may vanish
    may_cancel = False  # whether an integrand in the expression may outrun double precision
    route = "mpmath quadrature"
    integrator: type[integrate.Integrator] = integrate.Integrator  # evaluates the expression

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self.key = tuple(derivation.keys.values())
        self.function = function_of(family := FAMILIES[derivation.family])
        if family.ranges:
            # Each argument stands at another place in its range, so that no two are equal.
            self.samples = [
                sample
                | {
                    x: low + (high - low) * ((0.4 + 0.618 * i + 0.27 * j) % 1)
                    for i, (x, (low, high)) in enumerate(family.ranges.items())
                }
                for j, sample in enumerate(self.samples)
            ]
            self.sweeps = [*((x, *ends) for x, ends in family.ranges.items()), *self.sweeps]

    @property
    def symbols(self) -> set[Expr]:
        return set(self.derivation.definition.free_symbols)

    def point(self, sample: Sample) -> dict[Expr, complex]:
        if unknown := sorted({symbol.name for symbol in self.symbols} - set(sample)):
            raise ValueError(
                f"the audit has no value for {', '.join(unknown)}: give the family "
                f"{self.derivation.family} ranges, as in ranges={{{unknown[0]!r}: (0.5, 4)}}"
            )
        return {symbol: sample[symbol.name] for symbol in sorted(self.symbols, key=str)}

    def arguments(self, sample: Sample) -> Sample:
        return {symbol.name: value for symbol, value in self.point(sample).items()}

    def defined(self, sample: Sample) -> Any:
        with mp.workdps(integrate.DIGITS):
            return Shown(self.point(sample)).value(self.derivation.definition)

    def compiled(self, sample: Sample) -> Any:
        return self.function(*self.key, **self.arguments(sample))

    def floor(self, sample: Sample, terms: Any) -> float:
        """The kernel's error is relative to the largest element, or to this if that is smaller."""
        return 0

    def routes(self) -> Sequence[Route]:
        """The ways that `compiled` may not take, though other arguments would."""
        return ()

    def spots(self) -> Sequence[Spot]:
        """Values of the integrand, which are needed if `defined` does not read the definition."""
        return ()

    def known(self, defined: Any) -> dict[Expr, Any]:
        """The values of what the steps may have on their left, given that of the definition."""
        return {RESULT: defined}

    def legend(self) -> dict[Expr, Expr]:
        """The names that the steps' titles give in words."""
        return {}

    def free_values(self) -> dict[Expr, Any]:
        """Values for the other symbols of the steps."""
        sides = (side for step in self.derivation.steps for side in step.equation.args)
        pieces = {x for side in sides for x in operands(side)}
        symbols = sorted(set().union(*(x.atoms(sp.Symbol) for x in pieces)), key=str)
        free = {x: _FREE_VALUES[x.name] for x in symbols if x.name in _FREE_VALUES}
        return free | dict(zip(POSITION, ELECTRONS[0]))

    def address(self, formula: Part) -> int:
        """Where the driver holds one of the derivation's `formulas`, as a compiled part."""
        drivers = (*FAMILIES[self.derivation.family].drivers, "elementwise")
        modules = (import_module(f"..generated.{name}", __package__) for name in drivers)
        return int(ChainMap(*(getattr(m, "FORMULAS", {}) for m in modules))[formula.name])
