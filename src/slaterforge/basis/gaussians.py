"""A Slater shell as a sum of Gaussians, for programs that take nothing else."""

from functools import lru_cache

import numpy as np
from scipy.special import gamma

from ..core.arguments import Array
from ..core.shells import Slater

_COUNT = 18  # Gaussians in a shell
# The even-tempered series that are tried, by their least exponent over ζ² and their ratio. A cusp
# needs a wide series and a shell of high n a close one. A closer one makes the coefficients cancel.
_LEAST_EXPONENTS = (0.003, 0.006, 0.012, 0.024)
_RATIOS = (1.5, 1.7, 1.9, 2.2)
_STEP = 0.05
_LOG_RADII = np.arange(-9, 4.5, _STEP)  # ln(ζ r), for a trapezoid rule that is exact to rounding


def _fit(n: float, l: int, exponents: Array) -> tuple[float, Array, Array]:
    """The error, the exponents and the coefficients, for ζ = 1, by least squares."""
    radii = np.exp(_LOG_RADII)[:, None]
    weights = np.sqrt(_STEP * radii**3)
    slater = 2 ** (n + 0.5) / np.sqrt(gamma(2 * n + 1)) * radii ** (n - 1) * np.exp(-radii)
    norms = np.sqrt(2 * (2 * exponents) ** (l + 1.5) / gamma(l + 1.5))
    gaussians = norms * radii**l * np.exp(-exponents * radii**2)
    coefficients = np.linalg.lstsq(weights * gaussians, weights * slater)[0]
    error = np.linalg.norm(weights * (gaussians @ coefficients - slater))
    return float(error), exponents, coefficients.ravel()


@lru_cache(maxsize=256)
def _unit_expansion(n: float, l: int) -> tuple[Array, Array]:
    powers = np.arange(_COUNT)[::-1]
    fits = (_fit(n, l, least * ratio**powers) for least in _LEAST_EXPONENTS for ratio in _RATIOS)
    return min(fits, key=lambda fit: fit[0])[1:]


def gaussian_expansion(shell: Slater) -> tuple[Array, Array]:
    """The exponents, largest first, and the coefficients of normalised Gaussians."""
    exponents, coefficients = _unit_expansion(float(shell.n), shell.l)
    return float(shell.zeta) ** 2 * exponents, coefficients


def normalised_expansion(shell: Slater) -> tuple[Array, Array]:
    """As `gaussian_expansion`, whose sum falls short of norm 1 by the square of its error."""
    exponents, coefficients = gaussian_expansion(shell)
    means = np.sqrt(np.outer(exponents, exponents))
    overlap = (2 * means / np.add.outer(exponents, exponents)) ** (shell.l + 1.5)
    return exponents, coefficients / np.sqrt(coefficients @ overlap @ coefficients)
