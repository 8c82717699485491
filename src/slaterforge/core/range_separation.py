"""The long and short ranges of the Coulomb interaction."""

from collections.abc import Callable
from numbers import Real
from typing import Any

from .arguments import Array


def range_parameter(omega: Any) -> float:
    """ω as in PySCF: above 0 for erf(ωr)/r, below 0 for erfc(|ω|r)/r, and 0 or None for 1/r."""
    if isinstance(omega, bool) or not isinstance(omega, Real | None):
        raise TypeError(f"omega must be a real number, not {omega!r:.60}")
    if omega and not 1e-8 <= abs(float(omega)) <= 1e8:
        raise ValueError(f"omega must be 0, or from 1e-8 to 1e8 in size, not {omega!r}")
    return float(omega or 0)


def separated(omega: float, integrals: Callable[[float], Array]) -> Array:
    """`integrals` takes what is added to 1/p + 1/q: erf(ωr)/r is the potential of a Gaussian charge."""
    if omega < 0:
        return integrals(0.0) - integrals(omega**-2)
    return integrals(omega**-2 if omega else 0.0)
