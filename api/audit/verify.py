"""Check the chain from the defining integral to the compiled kernel."""

from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp

from ...codegen import check
from ...registry import FAMILIES
from ...symbolic.derivation import Derivation, Expr
from .. import dispatch
from .integrate import Integrator
from .probes import Probe, Sample

ALLOWED = 1e-12  # of the largest element
LONG_ROUNDING = float(np.finfo(np.longdouble).eps)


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


def _evaluate(probe: Probe, sample: Sample) -> tuple[Any, float]:
    """The expression's elements, and their cancellation."""
    expression, point = probe.derivation.expression, probe.point(sample)
    elements = sp.flatten(expression.tolist()) if hasattr(expression, "tolist") else [expression]
    with mp.workdps(probe.digits):
        # Long closed forms share most of their terms with those of other tuples.
        evaluator = (
            _shared(tuple(point.items()), probe.digits) if probe.digits > 100 else Integrator(point)
        )
        values, sizes = zip(*map(evaluator.sized, elements))
        return np.array(values), float(max(sizes) / (max(map(abs, values)) or 1))


def _error(actual: Any, expected: Any, floor: float = 0) -> float:
    difference = np.ravel(np.asarray(actual, dtype=object)) - np.ravel(expected)
    error = float(max(map(abs, difference)) / (max(floor, *map(abs, np.ravel(expected))) or 1))
    return error if np.isfinite(difference.astype(complex)).all() else np.inf


def kernel_error(probe: Probe, sample: Sample, values: Any) -> float | None:
    """None where the value is outside the range of a double."""
    largest = max(map(abs, values))
    if largest and not 1e-250 < largest < 1e250:
        return None
    try:
        return _error(probe.compiled(sample), values, probe.floor(sample))
    except ValueError:  # it reported an overflow, though there is none
        return np.inf


_part_errors: dict[int, tuple[Any, float]] = {}


def _parts_error(derivation: Derivation) -> float:
    worst = 0.0
    for part, compiled in zip(
        derivation.parts, dispatch.kernel(derivation.family, tuple(derivation.keys.values()))
    ):
        if _part_errors.get(compiled.address, [None])[0] != part:
            _part_errors[compiled.address] = part, check.part_error(part, compiled.address)
        worst = max(worst, _part_errors[compiled.address][1])
    return worst


def verify(derivation: Derivation) -> Verification:
    probe, checks = probe_for(derivation), []
    if identity := derivation.identity():
        checks.append(
            Check(f"symbolic identity: {identity[0]}", 0 if identity[1] == 0 else np.inf, 0)
        )
    values, cancellations = zip(*(_evaluate(probe, sample) for sample in probe.samples))
    errors = (kernel_error(probe, *case) for case in zip(probe.samples, values))
    # Integrals are evaluated in extended precision, which cannot vouch for more than it keeps.
    allowed = ALLOWED if probe.digits > 25 else max(ALLOWED, 8 * LONG_ROUNDING * max(cancellations))
    checks += [
        Check(
            f"expression against its definition, by {probe.route}",
            _error(values[0], probe.defined(probe.samples[0])),
            allowed,
        ),
        Check(
            "compiled kernel against the expression", max(filter(None, errors), default=0), ALLOWED
        ),
        Check(
            "each compiled loop against its formulas, in mpmath",
            _parts_error(derivation),
            check.ALLOWED,
        ),
    ]
    return Verification(checks, max(cancellations))


def sweep(derivation: Derivation, count: int = 16) -> tuple[str, list[tuple[float, float]]]:
    """The name of one argument, and the kernel's error as that argument crosses its range."""
    probe = probe_for(derivation)
    name, low, high = next(s for s in probe.sweeps if s[0] in probe.arguments(probe.samples[0]))
    samples = [probe.samples[0] | {name: float(x)} for x in np.geomspace(low, high, count)]
    errors = [
        (sample[name].real, kernel_error(probe, sample, _evaluate(probe, sample)[0]))
        for sample in samples
    ]
    return name, [(x, error) for x, error in errors if error is not None]
