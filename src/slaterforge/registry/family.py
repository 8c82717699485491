"""What a family is, and how its tuples are checked and written."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import inf, prod
from numbers import Real

from ..core.shells import Key as Key

MAX_TUPLES = 5000  # in one request


@dataclass(frozen=True)
class Index:
    """One quantum number of a family: it runs from `low` to `high` in steps of 1."""

    name: str
    low: float
    high: float
    default: float | None = None

    def check(self, value: object) -> float:
        """Return the value as an int (a float for half-integers), or say what is allowed."""
        kind = "a half-integer" if self.low % 1 else "an integer"
        allowed = f"{self.name} must be {kind} from {self.low} to {self.high}, not {value!r}"
        if isinstance(value, bool) or not isinstance(value, Real):
            raise TypeError(allowed)
        if value < self.low or not value <= self.high:
            raise ValueError(allowed)
        number = float(value)
        if number % 1 != self.low % 1:
            raise ValueError(allowed)
        return number if self.low % 1 else int(number)


@dataclass(frozen=True, init=False)
class Family:
    """A kind of integral, with one kernel for each valid tuple of its indices."""

    name: str
    indices: tuple[Index, ...]
    derivation: str  #: "module:class" of its Derivation; a leading dot is relative to the package
    module: str  #: the one in integrals/ that defines the function called `name`
    shipped: Callable[[], Iterable[Key]]
    why_invalid: Callable[..., str | None]  #: for a tuple that is within the ranges
    drivers: tuple[str, ...]  #: the modules of runtime/ that it needs beside elementwise
    probe: str  #: "module:class" of where and how the audit tests it
    template: str
    ranges: Mapping[str, tuple[float, float]] = field(
        hash=False
    )  #: of its real arguments, where the audit tests it

    def __init__(
        self,
        name: str,
        indices: tuple[Index, ...],
        derivation: str,
        module: str = "",
        shipped: Callable[[], Iterable[Key]] = tuple,
        why_invalid: Callable[..., str | None] = lambda *key: None,
        drivers: tuple[str, ...] = (),
        probe: str = ".audit.probes:Probe",
        template: str = "kernels.pyx.j2",
        *,
        ranges: Mapping[str, tuple[float, float]] | None = None,
        function: str | None = None,
        objection: Callable[..., str | None] | None = None,
    ) -> None:
        """`function` and `objection` are released names of `module` and `why_invalid`."""
        vars(self).update(name=name, indices=indices, derivation=derivation, shipped=shipped)
        vars(self).update(module=function or module, why_invalid=objection or why_invalid)
        vars(self).update(
            drivers=drivers, probe=probe, template=template, ranges=dict(ranges or {})
        )
        for argument, ends in self.ranges.items():
            if len(ends) != 2 or not -inf < ends[0] < ends[1] < inf:
                raise ValueError(
                    f"the range of {argument} must be two rising numbers, not {ends!r:.60}"
                )

    function = property(lambda self: self.module)
    objection = property(lambda self: self.why_invalid)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(index.name for index in self.indices)

    def complete(self, given: Mapping[str, object]) -> list[object]:
        """Put values given by name in order, with the defaults filled in."""
        listing = f"the keys of {self.name} are {', '.join(self.names)}"
        for name in given:
            if name not in self.names:
                raise ValueError(f"unknown key {name!r}: {listing}")
        for index in self.indices:
            if index.name not in given and index.default is None:
                raise ValueError(f"the key {index.name} is missing: {listing}")
        return [given.get(index.name, index.default) for index in self.indices]

    def key(self, values: Iterable[object]) -> Key:
        """Check one tuple, and return it in the form that the lookup tables use."""
        key = tuple(index.check(value) for index, value in zip(self.indices, values))
        if reason := self.why_invalid(*key):
            raise ValueError(f"{self.name} {self.spans([key])}: {reason}")
        return key

    def commands(self, keys: Sequence[Key]) -> list[str]:
        """Commands that generate these tuples, and perhaps some between them."""
        columns = [sorted(set(column)) for column in zip(*keys)]
        if prod(map(len, columns)) > min(MAX_TUPLES, 4 * len(keys)):
            half, ordered = len(keys) // 2, sorted(keys)
            return self.commands(ordered[:half]) + self.commands(ordered[half:])
        return [f"slaterforge generate {self.name} {self.spans(keys)}"]

    def spans(self, keys: Iterable[Key]) -> str:
        """The values that each index takes, as the command line writes them."""
        columns = ((index, sorted(set(column))) for index, column in zip(self.indices, zip(*keys)))
        return " ".join(
            f"{i.name}={_span(values)}" for i, values in columns if values != [i.default]
        )


def _span(values: list[float]) -> str:
    runs = (
        [value for _, value in run] for _, run in groupby(enumerate(values), lambda x: x[1] - x[0])
    )
    return ",".join(f"{run[0]}..{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
