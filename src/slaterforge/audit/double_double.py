"""Arrays of numbers with 32 digits, each the sum of two doubles (Dekker's arithmetic).

NumPy's long double would not do: on some CPUs it is a plain double.
"""

from dataclasses import dataclass
from math import factorial, fsum
from typing import Any

import mpmath as mp
import numpy as np


def _exact_sum(a: Any, b: Any) -> tuple[Any, Any]:
    total = a + b
    from_b = total - a
    return total, (a - (total - from_b)) + (b - from_b)


def _halves(a: Any) -> tuple[Any, Any]:
    scaled = (2.0**27 + 1) * a
    high = scaled - (scaled - a)
    return high, a - high


def _normalised(high: Any, low: Any) -> "Wide":
    total = high + low
    return Wide(total, low - (total - high))


@dataclass(frozen=True, eq=False)
class Wide:
    """high + low. A sum is right to 32 digits of its larger term."""

    high: Any
    low: Any = 0.0
    __array_ufunc__ = None  # NumPy's numbers then leave an operation to this class

    @classmethod
    def of(cls, values: Any) -> "Wide":
        """From an mpmath number, or an array of them."""
        high = np.asarray(values, float)
        return cls(high, np.asarray(values - high.astype(object), float))

    def __abs__(self) -> Any:
        """The size, in plain doubles."""
        return np.abs(self.high)

    def __neg__(self) -> "Wide":
        return Wide(-self.high, -self.low)

    def __getitem__(self, index: Any) -> "Wide":
        return Wide(self.high[index], self.low[index])

    def __add__(self, other: Any) -> "Wide":
        other = _wide(other)
        high, low = _exact_sum(self.high, other.high)
        return _normalised(high, low + (self.low + other.low))

    def __sub__(self, other: Any) -> "Wide":
        return self + -_wide(other)

    def __mul__(self, other: Any) -> "Wide":
        other = _wide(other)
        if np.iscomplexobj(other.high):  # only a real factor multiplies without rounding
            real, imag = (self * Wide(f(other.high), f(other.low)) for f in (np.real, np.imag))
            return real + Wide(1j * imag.high, 1j * imag.low)
        (a, b), (c, d), high = _halves(self.high), _halves(other.high), self.high * other.high
        low = ((a * c - high) + a * d + b * c) + b * d
        return _normalised(high, low + (self.high * other.low + self.low * other.high))

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Any) -> "Wide":
        """By a real number."""
        other = _wide(other)
        guess = self.high / other.high
        return _normalised(guess, (self - Wide(guess) * other).high / other.high)

    def __rtruediv__(self, other: Any) -> "Wide":
        return _wide(other) / self

    def __pow__(self, power: int) -> "Wide":
        if power < 0:
            return (Wide(1.0) / self) ** -power
        if power < 2:
            return self if power else Wide(1.0)
        half = self ** (power // 2)
        return half * half * self if power % 2 else half * half

    def sqrt(self) -> "Wide":
        guess = np.sqrt(self.high)
        return _normalised(guess, (self - Wide(guess) ** 2).high / (2 * np.where(guess, guess, 1)))

    def exp(self) -> "Wide":
        """2^twos times the 256th power of a short Taylor series."""
        clipped = Wide(np.maximum(self.high, -800), np.where(self.high > -800, self.low, 0))
        twos = np.rint(clipped.high / _LN2.high)
        rest, total = (clipped - _LN2 * Wide(twos)) * Wide(1 / 256), _TAYLOR[0]
        for coefficient in _TAYLOR[1:]:
            total = total * rest + coefficient
        total **= 256
        return Wide(*(np.ldexp(part, twos.astype(int)) for part in (total.high, total.low)))

    def sum(self) -> complex:
        """Of all the elements, rounded once."""
        parts = np.ravel(np.broadcast_arrays(self.high, self.low))
        return complex(fsum(parts.real.tolist()), fsum(parts.imag.tolist()))


def _wide(value: Any) -> Wide:
    return value if isinstance(value, Wide) else Wide(value * 1.0)


def sqrt(value: Any) -> Any:
    return value.sqrt() if isinstance(value, Wide) else np.sqrt(value)


def exp(value: Any) -> Any:
    return value.exp() if isinstance(value, Wide) else np.exp(value)


with mp.workdps(40):
    _LN2, _TAYLOR = (
        Wide.of(mp.log(2)),
        [Wide.of(mp.mpf(1) / factorial(k)) for k in range(9, -1, -1)],
    )
