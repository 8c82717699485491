"""The long and short ranges of the Coulomb interaction."""

from numbers import Real
from typing import Any


def range_parameter(omega: Any) -> float:
    """ω as in PySCF: above 0 for erf(ωr)/r, below 0 for erfc(|ω|r)/r, and 0 or None for 1/r."""
    if isinstance(omega, bool) or not isinstance(omega, Real | None):
        raise TypeError(f"omega must be a real number, not {omega!r:.60}")
    if omega and not 1e-8 <= abs(float(omega)) <= 1e8:
        raise ValueError(f"omega must be 0, or from 1e-8 to 1e8 in size, not {omega!r}")
    return float(omega or 0)
