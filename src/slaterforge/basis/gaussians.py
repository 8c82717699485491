"""A Slater shell as a sum of Gaussians, for programs that take nothing else."""

from functools import lru_cache

import numpy as np
from scipy.special import gamma

from ..core.arguments import Array
from ..core.shells import Slater

# Even-tempered exponents over ζ². They reach the tail of a 1s shell and come near its cusp.
_EXPONENTS = 0.012 * 2.2 ** np.arange(18)
_LOG_RADII = np.arange(-9, 4.5, 0.05)  # ln(ζ r), for a trapezoid rule that is exact to rounding


@lru_cache(maxsize=256)
def _unit_expansion(n: float, l: int) -> Array:
    """The coefficients of normalised Gaussians, for ζ = 1, by least squares."""
    radii = np.exp(_LOG_RADII)[:, None]
    weights = np.sqrt(0.05 * radii**3)
    slater = 2 ** (n + 0.5) / np.sqrt(gamma(2 * n + 1)) * radii ** (n - 1) * np.exp(-radii)
    norms = np.sqrt(2 * (2 * _EXPONENTS) ** (l + 1.5) / gamma(l + 1.5))
    gaussians = norms * radii**l * np.exp(-_EXPONENTS * radii**2)
    return np.ravel(np.linalg.lstsq(weights * gaussians, weights * slater)[0])


def gaussian_expansion(shell: Slater) -> tuple[Array, Array]:
    """The exponents, largest first, and the coefficients of normalised Gaussians."""
    return float(shell.zeta) ** 2 * _EXPONENTS[::-1], _unit_expansion(float(shell.n), shell.l)[::-1]
