"""Two values that should agree, with all that a reader needs to compute them again."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np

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


class Comparison(NamedTuple):
    check: Check
    inputs: str
    element: int | None  # of a block, counted by rows from 0: the one that differs most
    found: str
    expected: str


def _text(number: Any) -> str:
    value = mp.mpmathify(number)
    return str(mp.nstr(value.real if value.imag == 0 else value, 17))


def describe(point: Mapping[Any, Any]) -> str:
    pairs = sorted((str(name), value) for name, value in point.items())
    return ", ".join(f"{name} = {value!s}".replace("j", "i") for name, value in pairs)


def compare(
    what: str, inputs: str, computed: Any, expected: Any, floor: Any = 0, allowed: float = ALLOWED
) -> Comparison:
    """The error is relative to the largest expected element, or to `floor` if that is larger."""
    first, second = (np.ravel(np.asarray(x, dtype=object)) for x in (computed, expected))
    if first.shape != second.shape:
        return Comparison(
            Check(what, np.inf, allowed),
            inputs,
            None,
            *(f"{len(x)} elements" for x in (first, second)),
        )
    misses = [abs(x) if mp.isfinite(x) else mp.inf for x in first - second]
    worst = max(range(len(misses)), key=lambda i: (misses[i], abs(second[i])))
    error = float(misses[worst] / (max(floor, *map(abs, second)) or 1))
    check = Check(what, error if np.isfinite(error) else np.inf, allowed)
    element = worst if len(misses) > 1 else None
    return Comparison(check, inputs, element, _text(first[worst]), _text(second[worst]))


def worst_of(what: str, checks: Sequence[Check]) -> Check:
    """One line for several checks. One that is allowed more than the audit asks counts only if it fails."""
    counted = [each for each in checks if each.allowed <= ALLOWED or not each.ok]
    worst = max(counted, key=lambda each: (not each.ok, each.error), default=Check("", 0, 0))
    return worst._replace(what=what)
