"""The families of kernels. Generation, dispatch, the audit and the command line all read this.

It imports only the standard library, so that calling a shipped kernel stays light.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, product
from math import prod
from numbers import Real
from typing import Any

Key = tuple[float, ...]

MAX_N = 12
MAX_L = 6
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
    derivation: str  # "module:class" of its Derivation; a leading dot is relative to the package
    function: str  # the module of api/integrals that defines the function called `name`
    shipped: Callable[[], Iterable[Key]]
    objection: Callable[..., str | None] = lambda *key: None  # why a tuple in range is invalid
    drivers: tuple[str, ...] = ()  # the modules of codegen/runtime that it needs beside elementwise
    probe: str = ".api.audit.probes:Probe"  # where and how the audit tests it
    template: str = "kernels.pyx.j2"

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
        if objection := self.objection(*key):
            raise ValueError(f"{self.name} {self.spans([key])}: {objection}")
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


def find_family(name: str) -> Family:
    if not isinstance(name, str) or name not in FAMILIES:
        raise ValueError(f"unknown family {name!r}: the families are {', '.join(FAMILIES)}")
    return FAMILIES[name]


# The semi-infinite integral: (nu, n_gamma, n_x, lam).

_BESSEL_INDICES = (
    Index("nu", 0.5, 40.5),
    Index("n_gamma", 0, 81),
    Index("n_x", 0, 30),
    Index("lam", 0, 30),
)

_SLEVINSKY_SAFOUHI_TABLES = (
    *((6.5, 13, *x) for x in ((3, 1), (4, 0), (4, 2))),
    *((7.5, 11, *x) for x in ((3, 1), (4, 0), (4, 2))),
    (7.5, 15, 3, 1),
    *((8.5, 9, *x) for x in ((5, 1), (5, 3))),
    *((9.5, 11, *x) for x in ((4, 0), (4, 2), (5, 1), (5, 3))),
    (9.5, 13, 5, 1),
    (9.5, 17, 3, 1),
    *((9.5, 19, *x) for x in ((3, 1), (4, 0), (5, 1))),
    *((10.5, 19, *x) for x in ((4, 0), (5, 1))),
    *((10.5, 21, *x) for x in ((3, 1), (4, 0), (4, 2), (5, 1))),
    (11.5, 21, 4, 0),
    *((11.5, 23, *x) for x in ((3, 1), (4, 2), (5, 1), (5, 3))),
)

_LOVROD_SAFOUHI_TABLES = (
    (2.5, 1, 0, 0), (2.5, 5, 0, 0), (2.5, 5, 1, 0), (3.5, 3, 2, 1), (3.5, 5, 2, 2),
    (4.5, 3, 2, 2), (4.5, 7, 2, 2), (4.5, 9, 1, 1), (4.5, 9, 2, 1), (6.5, 5, 3, 3),
    (6.5, 9, 3, 2), (7.5, 6, 4, 3), (7.5, 6, 4, 4), (8.5, 9, 5, 4), (11.5, 21, 6, 5),
    (13.5, 29, 6, 6), (14.5, 25, 7, 6), (15.5, 23, 7, 7), (16.5, 33, 7, 7),
)  # fmt: skip


def no_sine_transform(nu: float, n_gamma: float, n_x: float, lam: float) -> str | None:
    return None if n_x >= lam else "n_x must be at least lam"


def no_closed_form(nu: float, n_gamma: float, n_x: float, lam: float) -> str | None:
    if n_x < lam:
        return no_sine_transform(nu, n_gamma, n_x, lam)
    if (n_x - lam) % 2:
        return "there is no closed form, because n_x - lam is odd"
    if n_gamma % 2 == 0:
        return "there is no closed form, because n_gamma is even"
    if n_gamma > 2 * nu:
        return "there is no closed form, because n_gamma exceeds 2 nu"
    return None


def fourier_terms(n1: int, l1: int, n2: int, l2: int) -> Iterator[tuple[Key, tuple[int, ...]]]:
    """The tuples in equation (28) of Slevinsky & Safouhi, each with its (l1', l2', l, j)."""
    total = n1 + l1 + n2 + l2
    for k1, k2 in product(range(l1 + 1), range(l2 + 1)):
        n_x = l1 - k1 + l2 - k2
        for l in range(abs(k1 - k2), k1 + k2 + 1, 2):
            for lam in range(abs(l1 - k1 - l2 + k2), n_x + 1, 2):
                for j in range((k1 + k2 - l) // 2 + 1):
                    key = (total - l - j + 0.5, 2 * total - k1 - k2 - l + 1, n_x, lam)
                    yield key, (k1, k2, l, j)


def _semi_infinite_tuples() -> Iterator[Key]:
    yield from _SLEVINSKY_SAFOUHI_TABLES
    yield from (key for key in _LOVROD_SAFOUHI_TABLES if not no_closed_form(*key))
    for bra, ket in product(_B_FUNCTIONS, repeat=2):
        yield from (key for key, _ in fourier_terms(*bra, *ket))


# Pairs of shells: (n1, l1, n2, l2, b1, b2), where b is 1 for a B function.

_PAIR_INDICES = (
    Index("n1", 1, MAX_N),
    Index("l1", 0, MAX_L),
    Index("n2", 1, MAX_N),
    Index("l2", 0, MAX_L),
    Index("b1", 0, 1, default=0),
    Index("b2", 0, 1, default=0),
)

_B_FUNCTIONS = tuple(product(range(1, 4), range(3)))
_SHELLS = (
    *((n, l, 0) for n in range(1, 6) for l in range(min(n, 4))),
    *((n, l, 1) for n, l in _B_FUNCTIONS),
)


def _no_such_pair(n1: int, l1: int, n2: int, l2: int, b1: int, b2: int) -> str | None:
    return None if (b1 or n1 > l1) and (b2 or n2 > l2) else "a Slater shell needs n > l"


def _pairs() -> Iterator[Key]:
    for (n1, l1, b1), (n2, l2, b2) in product(_SHELLS, repeat=2):
        yield n1, l1, n2, l2, b1, b2


_SHIELDING_TABLES = (
    (3, 2, 2, 1), (4, 2, 2, 1), (4, 2, 3, 2), (4, 3, 3, 2), (4, 3, 4, 3), (5, 3, 3, 2),
    (5, 3, 4, 3), (5, 4, 4, 3), (6, 5, 5, 2), (6, 5, 5, 3),
)  # fmt: skip


def _shielding_tuples() -> Iterator[Key]:
    yield from _pairs()
    yield from ((*key, 1, 1) for key in _SHIELDING_TABLES)


def _no_residue(p: int, kappa: int) -> str | None:
    if p > 2 * kappa - 2:
        return "the integral diverges unless p <= 2 kappa - 2"
    return "the residue gives the integral only for even p, and this p is odd" if p % 2 else None


# Three centres, and the series of Özdoğan & Ruiz.


def _no_such_triple(n1: int, n2: int, n3: int, l1: int, l2: int, l3: int) -> str | None:
    if (l1 and n1 <= l1) or n2 <= l2 or n3 <= l3:
        return "a Slater shell needs n > l"
    if ((n1 - l1) // 2 + (n2 - l2) // 2 + (n3 - l3) // 2) * (l1 + l2 + l3) > 30:
        return "the kernel would be too large: the sum of (n - l) // 2, times the sum of l, may be at most 30"
    return None


def series_terms(n: Sequence[int], s: int) -> Iterator[tuple[Key, int, int]]:
    """The indices of B in term s of equation (18), each with its k and u."""
    for k in range(n[1] + n[2] + 1):
        for u in range(n[0] + k + 1):
            yield (n[1] + n[2] - k, s + u, n[0] + k - 2 * u - s - 1), k, u


def _b_tuples() -> Iterator[Key]:
    """What the paper's two tables need, up to their last term."""
    for n, last in (
        ((1, 2, 1), 30),
        ((1, 1, 1), 26),
        ((1, 2, 2), 30),
        ((2, 2, 2), 28),
        ((4, 3, 2), 30),
    ):
        yield from (key for s in range(last + 1) for key, _, _ in series_terms(n, s))


def _auxiliary(
    name: str,
    derivation: str,
    indices: tuple[Index, ...],
    shipped: Callable[[], Iterable[Key]],
    **more: Any,
) -> Family:
    return Family(name, indices, f".symbolic.auxiliary:{derivation}", "auxiliary", shipped, **more)


def _pair_family(name: str, derivation: str) -> Family:
    return Family(
        name,
        _PAIR_INDICES,
        derivation,
        "pairs",
        _pairs,
        _no_such_pair,
        drivers=("pairs",),
        probe=".api.audit.probes:Pair",
    )


FAMILIES = {
    family.name: family
    for family in (
        Family(
            "semi_infinite",
            _BESSEL_INDICES,
            ".symbolic.semi_infinite:SemiInfinite",
            "semi_infinite",
            _semi_infinite_tuples,
            no_closed_form,
            probe=".api.audit.probes:SemiInfinite",
        ),
        Family(
            "sine_integrand",
            _BESSEL_INDICES,
            ".symbolic.sine_integrand:SineIntegrand",
            "semi_infinite",
            lambda: _SLEVINSKY_SAFOUHI_TABLES + _LOVROD_SAFOUHI_TABLES,
            no_sine_transform,
            drivers=("oscillatory",),
            probe=".api.audit.probes:SineIntegrand",
        ),
        _pair_family("nuclear_attraction", ".symbolic.nuclear_attraction:NuclearAttraction"),
        _pair_family("overlap", ".symbolic.overlap:Overlap"),
        _pair_family("kinetic", ".symbolic.overlap:Kinetic"),
        Family(
            "three_center_overlap",
            (
                Index("n1", 0, 2 * MAX_N - 1),  # the Coulomb integrals need n1 from 0 to n + n' - 1
                *(Index(name, 1, MAX_N) for name in ("n2", "n3")),
                *(Index(name, 0, MAX_L, default=0) for name in ("l1", "l2", "l3")),
            ),
            ".symbolic.three_center_overlap:ThreeCenterOverlap",
            "three_center",
            lambda: product(range(8), range(1, 5), range(1, 5), [0], [0], [0]),
            _no_such_triple,
            drivers=("simplex",),
            probe=".api.audit.probes:ThreeCenter",
        ),
        _auxiliary("A", "A", (Index("n", -60, 100),), lambda: product(range(-10, 41))),
        _auxiliary(
            "A_mk",
            "AMK",
            (Index("n", 0, 40), Index("m", -40, 40), Index("k", 0, 40)),
            lambda: product(range(3), range(-2, 3), range(4)),
        ),
        _auxiliary(
            "B",
            "B",
            (Index("n", 0, 24), Index("m", 0, 100), Index("k", -101, 36)),
            _b_tuples,
            objection=lambda n, m, k: (
                "the integral diverges unless k >= -(m + 1)" if k < -m - 1 else None
            ),
        ),
        _auxiliary("T_plus", "TPlus", (Index("n", 0, 80),), lambda: product(range(41))),
        _auxiliary("T_minus", "TMinus", (Index("n", 0, 80),), lambda: product(range(41))),
        Family(
            "residue",
            (Index("p", 0, 118), Index("kappa", 1, 60)),
            ".symbolic.residue:Residue",
            "auxiliary",
            lambda: ((p, kappa) for kappa in range(1, 15) for p in range(0, 2 * kappa, 2)),
            _no_residue,
        ),
        Family(
            "shielding",
            _PAIR_INDICES,
            ".symbolic.shielding:Shielding",
            "shielding",
            _shielding_tuples,
            _no_such_pair,
            probe=".api.audit.probes:Shielding",
        ),
    )
}
