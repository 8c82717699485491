"""What a family is, and how its tuples are checked and written."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import inf, prod
from numbers import Real

from ..core.shells import Key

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


@dataclass(frozen=True)
class Family:
    """A kind of integral, with one kernel for each valid tuple of its indices."""

    name: str
    indices: tuple[Index, ...]
    derivation: str  #: "module:class" of its Derivation; a leading dot is relative to the package
    module: str = ""  #: the one in integrals/ that defines the function called `name`
    shipped: Callable[[], Iterable[Key]] = tuple
    why_invalid: Callable[..., str | None] = lambda *key: None  #: for a tuple within the ranges
    drivers: tuple[str, ...] = ()  #: the modules of runtime/ that it needs beside elementwise
    probe: str = ".audit.probes:Probe"  #: "module:class" of where and how the audit tests it
    template: str = "kernels.pyx.j2"
    #: The ends of each real argument, between which the audit tests it.
    ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        for argument, ends in self.ranges.items():
            if len(ends) != 2 or not -inf < ends[0] < ends[1] < inf:
                raise ValueError(
                    f"the range of {argument} must be two rising numbers, not {ends!r:.60}"
                )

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
            ordered = sorted(keys)
            half = len(keys) // 2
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
