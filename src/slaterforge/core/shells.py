"""Shells of Slater orbitals and of B functions."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import cached_property
from math import factorial, gamma, isfinite, sqrt
from numbers import Integral, Real
from typing import Any, NamedTuple

Key = tuple[float, ...]  # the quantum numbers that name a kernel

MAX_N = 12  # of compiled kernels
MAX_L = 6
LARGEST_N = 50
ZETA_RANGE = (1e-6, 1e6)
FARTHEST = 1e12


def number(name: str, value: Any) -> Any:
    """A real number as given, so that `digits=` sees it unrounded. Text becomes a Decimal."""
    if isinstance(value, str):
        try:
            value = Decimal(value)
        except InvalidOperation:
            raise ValueError(f"{name} must be a number, not {value!r:.60}") from None
    elif isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{name} must be a real number, not {value!r:.60}")
    elif isinstance(value, Integral):
        value = int(value)
    elif isinstance(value, float) or not (
        isinstance(value, Decimal | Fraction) or hasattr(value, "_mpf_")
    ):
        value = float(value)
    if isinstance(value, Decimal) and value.is_finite() and value.adjusted() < -1000:
        raise ValueError(f"{name} must be 0 or above 1e-1000 in size, not {value!s:.60}")
    try:
        if isfinite(value):
            return value
    except (OverflowError, ValueError):
        pass
    raise ValueError(f"{name} must be finite, not {value!s:.60}")


def position(name: str, value: Any) -> tuple[Any, ...]:
    if (
        isinstance(value, str | bytes)
        or not hasattr(value, "__len__")
        or getattr(value, "ndim", 1) != 1
        or len(value) != 3
    ):
        raise ValueError(f"{name} must be three coordinates, not {value!r:.60}")
    coordinates = tuple(number(f"a coordinate of {name}", x) for x in value)
    if max(abs(float(x)) for x in coordinates) > FARTHEST:
        raise ValueError(f"{name} must lie within ±1e12 bohr, not at {value!r:.60}")
    return coordinates


def whole(name: str, value: Any, low: int, high: int) -> int:
    given = number(name, value)
    if not low <= given <= high or given != int(given):
        raise ValueError(f"{name} must be an integer from {low} to {high}, not {value!r}")
    return int(given)


class Record(NamedTuple):
    """A shell in double precision, as the compiled drivers read it (runtime/pairs.pxd)."""

    n: float
    l: float
    zeta: float
    x: float
    y: float
    z: float
    amplitude: float  # multiplies the radial expansion of the normalised shell
    norm: float
    is_b_function: float

    @property
    def center(self) -> tuple[float, float, float]:
        return self.x, self.y, self.z


def floats(shell: "Shell") -> Record:
    """The record, with names. No method, as a standalone package's shells have their own class."""
    return tuple.__new__(Record, shell.record)


@dataclass(frozen=True)
class Shell:
    """The 2l + 1 functions that share a radial part and a centre."""

    n: Any
    l: int
    zeta: Any
    center: Sequence[Any] = (0, 0, 0)
    # The `order` of the matrices that the shell came with. Only `potential` reads it.
    row_order: str = field(default="m", kw_only=True, repr=False, compare=False)
    # The numbers of a Record. It is a plain tuple, because compiled code takes no subclass.
    record: tuple[float, ...] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        l, zeta = whole("l", self.l, 0, LARGEST_N), number("zeta", self.zeta)
        if not ZETA_RANGE[0] <= float(zeta) <= ZETA_RANGE[1]:
            raise ValueError(f"zeta must be positive, from 1e-6 to 1e6, not {self.zeta!r}")
        vars(self).update(l=l, zeta=zeta, center=position("center", self.center))
        vars(self).update(n=self._checked_n())
        numbers = (self.n, l, zeta, *self.center, *self._scales())
        vars(self).update(record=tuple(map(float, numbers)))

    def _checked_n(self) -> Any:
        raise NotImplementedError

    def _scales(self) -> tuple[float, float, bool]:
        """The amplitude of the normalised shell, the shell's norm, and whether it is a B function."""
        raise NotImplementedError

    @property
    def size(self) -> int:
        return 2 * self.l + 1

    @property
    def norm(self) -> float:
        """The square root of each function's overlap with itself."""
        return floats(self).norm

    @property
    def is_b_function(self) -> int:
        return int(floats(self).is_b_function)

    @cached_property
    def kind(self) -> tuple[int, int, int]:
        """The (n, l, b) whose kernels serve the shell. A noninteger n needs only their angular parts."""
        n, l = floats(self).n, self.l
        if n > MAX_N or l > MAX_L:
            raise ValueError(
                f"compiled kernels cover n <= {MAX_N} and l <= {MAX_L}, not n = {self.n} with l = {l}"
            )
        return int(n) if n.is_integer() else l + 1, l, self.is_b_function

    def powers(self) -> list[tuple[Fraction, Any]]:
        """Pairs (c, k): the radial part is proportional to Σ c (ζr)^(l + k) exp(-ζr)."""
        raise NotImplementedError


@dataclass(frozen=True)
class Slater(Shell):
    """A shell of normalised Slater orbitals, N r^(n-1) exp(-ζr) Y_lm, in atomic units.

    N = (2ζ)^(n+1/2) / √Γ(2n+1). An integer n must exceed l; any other n must exceed l - 1/2.
    Numbers may be strings, `Decimal`, `Fraction` or `mpf`, and are kept unrounded.

    >>> Slater(2, 1, 1.625, center=(0, 0, 1.4)).size
    3
    """

    def _checked_n(self) -> Any:
        n = number("n", self.n)
        if not self.l - 0.5 < float(n) <= LARGEST_N or n == self.l:
            raise ValueError(
                f"a Slater shell needs l < n <= {LARGEST_N} (or a noninteger n > l - 1/2), "
                f"not n = {self.n} with l = {self.l}"
            )
        return int(n) if n == int(n) else n

    def _scales(self) -> tuple[float, float, bool]:
        n = float(self.n)
        return sqrt(2 ** (2 * n + 1) / gamma(2 * n + 1)), 1.0, False

    def powers(self) -> list[tuple[Fraction, Any]]:
        return [(Fraction(1), self.n - self.l - 1)]


@dataclass(frozen=True)
class BFunction(Shell):
    """A shell of B functions, (ζr)^l k̂_(n-1/2)(ζr) Y_lm / (2^(n+l) (n+l)!), not normalised.

    Any integers n ≥ 1 and l ≥ 0 will do. See Slevinsky & Safouhi, equation (1).

    >>> round(BFunction(1, 0, 1.0).norm, 12)
    0.25
    """

    def _checked_n(self) -> int:
        return whole("n", self.n, 1, LARGEST_N)

    def _scales(self) -> tuple[float, float, bool]:
        powers = [(float(c), k + self.l + 1) for c, k in self.powers()]
        length = sqrt(
            sum(c * d * gamma(i + j + 1) / 2 ** (i + j + 1) for c, i in powers for d, j in powers)
        )
        divisor = 2 ** (self.n + self.l) * factorial(self.n + self.l)
        return 1 / length, length / divisor / float(self.zeta) ** 1.5, True

    def powers(self) -> list[tuple[Fraction, Any]]:
        top = self.n - 1
        return [
            (
                Fraction(
                    factorial(2 * top - k), factorial(k) * factorial(top - k) * 2 ** (top - k)
                ),
                k,
            )
            for k in range(self.n)
        ]


def check_shells(**shells: object) -> None:
    for name, shell in shells.items():
        # Not isinstance: a standalone package has its own classes, and takes slaterforge's too.
        if not hasattr(shell, "record"):
            raise TypeError(f"{name} must be a Slater or a BFunction, not {shell!r:.60}")


def pair_key(bra: tuple[int, int, int], ket: tuple[int, int, int]) -> Key:
    return bra[0], bra[1], ket[0], ket[1], bra[2], ket[2]
