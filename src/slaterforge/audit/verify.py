"""Check the chain from the defining integral to the compiled kernel."""

from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp

from ..codegen import check
from ..generated.elementwise import evaluate
from ..kernels import dispatch
from ..registry import FAMILIES
from ..symbolic.derivation import Derivation, Expr
from .integrate import Integrator
from .probes import Probe, Sample

ALLOWED = 1e-12  # of the largest element


class Check(NamedTuple):
    what: str
    error: float
    allowed: float

    @property
    def ok(self) -> bool:
        return self.error <= self.allowed

    def __str__(self) -> str:
        return f"{'ok    ' if self.ok else 'FAILED'} {self.error:7.1e}  {self.what}"


@dataclass(frozen=True)
class Verification:
    checks: list[Check]
    cancellation: float  # the largest ratio seen of the sum of the expression's terms to its value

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


def probe_for(derivation: Derivation) -> Probe:
    module, name = FAMILIES[derivation.family].probe.split(":")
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


def _evaluate(probe: Probe, sample: Sample) -> _Values:
    expression, point = probe.derivation.expression, probe.point(sample)
    elements = sp.flatten(expression.tolist()) if hasattr(expression, "tolist") else [expression]

    def by(evaluator: Integrator) -> _Values:
        values, sizes = zip(*map(evaluator.sized, elements))
        return _Values(np.array(values), max(sizes))

    with mp.workdps(probe.digits):
        if probe.digits > 100:  # long closed forms share most of their terms with other tuples'
            return by(_shared(tuple(point.items()), probe.digits))
        found = by(probe.integrator(point))
        if not probe.may_cancel or found.cancellation < 1e3:
            return found
        # Doubles are then too short, and high n needs a finer rule too.
        return by(Integrator(point, 50 if found.cancellation < 1e5 else 60, exactly=True))


def _error(actual: Any, expected: Any, floor: float = 0) -> float:
    difference = np.ravel(np.asarray(actual, dtype=object)) - np.ravel(expected)
    error = float(max(map(abs, difference)) / (max(floor, *map(abs, np.ravel(expected))) or 1))
    return error if np.isfinite(difference.astype(complex)).all() else np.inf


def kernel_error(probe: Probe, sample: Sample, values: _Values) -> float | None:
    """None where the value is outside the range of a double."""
    largest = max(map(abs, values.elements))
    if largest and not 1e-250 < largest < 1e250:
        return None
    try:
        return _error(probe.compiled(sample), values.elements, probe.floor(sample, values.terms))
    except ValueError:  # it reported an overflow, though there is none
        return np.inf


_part_errors: dict[int, tuple[Any, float]] = {}


def _parts_error(probe: Probe) -> float:
    derivation, worst = probe.derivation, 0.0
    kernel = dispatch.kernel(derivation.family, tuple(derivation.keys.values()))
    loops = [(part, compiled.address) for part, compiled in zip(derivation.parts, kernel)]
    loops += [(formula, probe.address(formula)) for formula in derivation.formulas]
    for part, address in loops:
        if _part_errors.get(address, [None])[0] != part:
            _part_errors[address] = part, check.part_error(part, address, evaluate)
        worst = max(worst, _part_errors[address][1])
    return worst


def route_checks(probe: Probe, values: _Values) -> list[Check]:
    """Each route against the expression's values at the first sample."""
    floor = probe.floor(probe.samples[0], values.terms)
    return [
        Check(
            name,
            _error(actual, values.elements if expected is None else expected, floor),
            max(allowed, ALLOWED),
        )
        for name, actual, allowed, expected in probe.routes()
    ]


def _kernel_check(probe: Probe, values: list[_Values]) -> Check:
    """The worst of the public function and the routes, with each route's error in its words."""
    what = "compiled kernel against the expression"
    errors = (kernel_error(probe, *case) for case in zip(probe.samples, values))
    public = Check(what, max(filter(None, errors), default=0), ALLOWED)
    if routes := route_checks(probe, values[0]):
        what += ", on each route: " + ", ".join(f"{r.what} {r.error:.0e}" for r in routes)
    # A route that promises less, as it serves only a looser `tol`, counts only if it fails.
    counted = [each for each in (public, *routes) if each.allowed == ALLOWED or not each.ok]
    return max(counted, key=lambda each: each.error / each.allowed)._replace(what=what)


def verify(derivation: Derivation) -> Verification:
    probe, checks = probe_for(derivation), []
    if identity := derivation.identity():
        checks.append(
            Check(f"symbolic identity: {identity[0]}", 0 if identity[1] == 0 else np.inf, 0)
        )
    values = [_evaluate(probe, sample) for sample in probe.samples]
    checks += [
        Check(
            f"expression against its definition, by {probe.route}",
            _error(values[0].elements, probe.defined(probe.samples[0])),
            ALLOWED,
        ),
        _kernel_check(probe, values),
        Check(
            "each compiled loop against its formulas, in mpmath",
            _parts_error(probe),
            check.ALLOWED,
        ),
    ]
    return Verification(checks, max(each.cancellation for each in values))


def sweep(derivation: Derivation, count: int = 16) -> tuple[str, list[tuple[float, float]]]:
    """The name of one argument, and the kernel's error as that argument crosses its range."""
    probe = probe_for(derivation)
    name, low, high = next(s for s in probe.sweeps if s[0] in probe.arguments(probe.samples[0]))
    samples = [probe.samples[0] | {name: float(x)} for x in np.geomspace(low, high, count)]
    errors = [
        (sample[name].real, kernel_error(probe, sample, _evaluate(probe, sample)))
        for sample in samples
    ]
    return name, [(x, error) for x, error in errors if error is not None]
