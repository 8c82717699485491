"""Check the chain from the defining integral to the compiled kernel."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp

from ..algebra.operator import Operator
from ..algebra.two_electron import TwoElectronOperator
from ..codegen import check
from ..generated.elementwise import evaluate
from ..kernels import dispatch
from ..registry import Family, find_family
from ..symbolic.derivation import Derivation, Expr
from .comparison import ALLOWED, Check, Comparison, compare, describe, worst_of
from .integrate import Integrator
from .probes import CLOSED_FORM_DIGITS, Probe
from .samples import Sample
from .shown import Integrand, Names
from .steps import check_steps


@dataclass(frozen=True)
class Verification:
    checks: list[Check]
    cancellation: float  # the largest ratio seen of the sum of the expression's terms to its value
    comparisons: Sequence[Comparison] = ()  # behind the checks, each with its inputs and values
    verdicts: Sequence[str] = ()  # on each step, in words

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def error(self) -> float:
        """The largest relative error of any check; infinite if an identity fails."""
        return max(check.error for check in self.checks)

    def __str__(self) -> str:
        return "\n".join(
            [
                *map(str, self.checks),
                f"worst cancellation in the expression: {self.cancellation:.1e}",
            ]
        )


def family_of(derivation: Derivation) -> Family:
    operator = getattr(derivation, "operator", None)
    return find_family(
        operator if isinstance(operator, Operator | TwoElectronOperator) else derivation.family
    )


def probe_for(derivation: Derivation) -> Probe:
    module, name = family_of(derivation).probe.split(":")
    probe: Probe = getattr(import_module(module, __name__.split(".")[0]), name)(derivation)
    return probe


@lru_cache(maxsize=8)
def _shared(point: tuple[tuple[Expr, complex], ...], digits: int) -> Integrator:
    return Integrator(dict(point))


class _Values(NamedTuple):
    elements: Any
    terms: Any  # the largest sum of the sizes of an element's terms

    @property
    def cancellation(self) -> float:
        return float(self.terms / (max(map(abs, self.elements)) or 1))


def _elements(formula: Expr) -> list[Expr]:
    return list(sp.flatten(formula.tolist())) if hasattr(formula, "tolist") else [formula]


def _evaluate(probe: Probe, sample: Sample) -> _Values:
    elements, point = _elements(probe.derivation.expression), probe.point(sample)

    def by(evaluator: Integrator) -> _Values:
        values, sizes = zip(*map(evaluator.sized, elements))
        return _Values(np.array(values), max(sizes))

    with mp.workdps(probe.digits):
        if probe.digits == CLOSED_FORM_DIGITS:
            return by(_shared(tuple(point.items()), probe.digits))
        in_doubles = by(probe.integrator(point))
        if not probe.may_cancel or in_doubles.cancellation < 1e3:
            return in_doubles
        # Doubles are then too short, and high n needs a finer rule too.
        return by(Integrator(point, 50 if in_doubles.cancellation < 1e5 else 60, exactly=True))


def _kernel_comparison(probe: Probe, sample: Sample, values: _Values) -> Comparison | None:
    """None where the value is outside the range of a double."""
    largest = max(map(abs, values.elements))
    if largest and not 1e-250 < largest < 1e250:
        return None
    try:
        compiled = probe.compiled(sample)
    except ValueError:  # it reported an overflow, though there is none
        compiled = np.full(len(values.elements), np.inf)
    what, floor = "the compiled kernel against the expression", probe.floor(sample, values.terms)
    return compare(what, describe(probe.point(sample)), compiled, values.elements, floor)


_part_errors: dict[int, tuple[Any, float]] = {}


def _parts_error(probe: Probe) -> float:
    derivation, worst = probe.derivation, 0.0
    kernel = (
        dispatch.kernel(derivation.family, tuple(derivation.keys.values()))
        if derivation.parts
        else ()
    )
    loops = [(part, compiled.address) for part, compiled in zip(derivation.parts, kernel)]
    loops += [(formula, probe.address(formula)) for formula in derivation.formulas]
    for part, address in loops:
        if _part_errors.get(address, [None])[0] != part:
            _part_errors[address] = part, check.part_error(part, address, evaluate)
        worst = max(worst, _part_errors[address][1])
    return worst


def route_comparisons(probe: Probe, values: _Values) -> list[Comparison]:
    """Each route against the expression's values at the first sample, or against its own."""
    floor, inputs = probe.floor(probe.samples[0], values.terms), probe.point(probe.samples[0])
    return [
        compare(
            route.name,
            route.inputs or describe(inputs),
            route.values,
            values.elements if route.expected is None else route.expected,
            floor,
            max(route.allowed, ALLOWED),
        )
        for route in probe.routes()
    ]


def _spot_comparisons(probe: Probe) -> list[Comparison]:
    """The definition that is shown against what `defined` integrates, at points of space."""
    definition, comparisons = probe.derivation.definition, []
    with mp.workdps(30):
        for spot in probe.spots():
            point = probe.point(probe.samples[0]) | spot.place
            evaluator, names = Integrand(point), Names(spot.indices)
            try:
                values = [evaluator.value(names.expand(x)) for x in _elements(definition)]
            except (AttributeError, KeyError, TypeError, ValueError):  # it has no value there
                values = [np.nan]
            what = "the definition's integrand against the one that is integrated"
            comparisons.append(
                compare(what, describe(point | spot.indices), values, spot.integrand, probe.least)
            )
    return comparisons


def _line(what: str, comparisons: Sequence[Comparison], *more: Check) -> Check:
    return worst_of(what, [*more, *(each.check for each in comparisons)])


def verify(derivation: Derivation) -> Verification:
    probe = probe_for(derivation)
    values = [_evaluate(probe, sample) for sample in probe.samples]
    first = probe.samples[0]
    defined = probe.defined(first)
    steps = check_steps(derivation.steps, probe, defined)
    what = f"expression against its definition, by {probe.route}"
    definition = [
        compare(
            f"the {what}", describe(probe.point(first)), values[0].elements, defined, probe.least
        ),
        *_spot_comparisons(probe),
    ]
    public = [x for case in zip(probe.samples, values) if (x := _kernel_comparison(probe, *case))]
    routes = route_comparisons(probe, values[0])
    each_route = ", ".join(f"{each.check.what} {each.check.error:.0e}" for each in routes)
    checks = [
        _line(what, definition),
        _line(
            "compiled kernel against the expression"
            + f", on each route: {each_route}" * bool(routes),
            public + routes,
        ),
        Check(
            "each compiled loop against its formulas, in mpmath", _parts_error(probe), check.ALLOWED
        ),
    ]
    if identity := derivation.identity():
        exact = Check("", 0 if identity[1] == 0 else np.inf, 0)
        checks.insert(
            0, _line(f"symbolic identity: {identity[0]}; and each step", steps.comparisons, exact)
        )
    elif steps.comparisons:
        checks.insert(0, _line("each step", steps.comparisons))
    routes = [
        x._replace(check=x.check._replace(what=f"the route '{x.check.what}'")) for x in routes
    ]
    comparisons = [*steps.comparisons, *definition, *public, *routes]
    return Verification(checks, max(x.cancellation for x in values), comparisons, steps.verdicts)


def sweep(derivation: Derivation, count: int = 16) -> tuple[str, list[tuple[float, float]]]:
    """The name of one argument, and the kernel's error as that argument crosses its range."""
    probe = probe_for(derivation)
    name, low, high = next(s for s in probe.sweeps if s[0] in probe.arguments(probe.samples[0]))
    # The plot's axis is logarithmic, so it takes only the positive part of a range.
    places = np.geomspace(low if low > 0 else high / 100, high, count) if high > 0 else np.zeros(0)
    samples = [probe.samples[0] | {name: float(x)} for x in places]
    comparisons = [_kernel_comparison(probe, each, _evaluate(probe, each)) for each in samples]
    return name, [(float(x), each.check.error) for x, each in zip(places, comparisons) if each]
