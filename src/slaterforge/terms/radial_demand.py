"""How many radii a functional needs.

Some meta-GGAs switch sharply between two forms, and need many times the usual radii (Lehtola and
Marques, J. Chem. Phys. 157, 174114 (2022)). So each is tried on a model atom, and no list is kept.
"""

from functools import cache
from math import pi

import numpy as np
from pyscf.dft import numint, radi

from ..core.arguments import Array

_USUAL = 75  # radii of a nitrogen atom in PySCF's default grid
_FACTORS: tuple[float, ...] = (1, 1.5, 2, 3, 4, 5, 6, 8)
# The error allowed in ∫ τ ∂e/∂τ, in hartree. With it the contact coupling of N in core-sf-DZP is
# within 1% of its limit for SCAN, r²SCAN, TPSS, M06-2X and ωB97M.
_ALLOWED = 1.5e-4
_CORE, _VALENCE = 6.7, 1.95  # the exponents of nitrogen by Slater's rules


def _nitrogen(radii: Array) -> Array:
    """[spin, ρ or its gradient or τ, radius] of the quartet atom, in a minimal basis."""
    core = 2 * _CORE**1.5 * np.exp(-_CORE * radii)
    outer = np.sqrt(4 / 3) * _VALENCE**2.5 * radii * np.exp(-_VALENCE * radii)
    core_slope = -_CORE * core
    outer_slope = (1 / radii - _VALENCE) * outer
    overlap = 24 / np.sqrt(3) * _CORE**1.5 * _VALENCE**2.5 / (_CORE + _VALENCE) ** 4
    second = np.array([outer - overlap * core, outer_slope - overlap * core_slope])
    second /= np.sqrt(1 - overlap**2)

    def subshell(value: Array, slope: Array, l: int) -> Array:
        tau = (slope**2 + l * (l + 1) * (value / radii) ** 2) / 2
        rows = np.array([value**2, 2 * value * slope, 0 * radii, 0 * radii, tau])
        return (2 * l + 1) / (4 * pi) * rows

    beta = subshell(core, core_slope, 0) + subshell(second[0], second[1], 0)
    return np.array([beta + subshell(outer, outer_slope, 1), beta])


def _kinetic_response(xc: str, count: int) -> Array:
    radii, steps = radi.treutler(count, 7)
    densities = _nitrogen(radii)
    potentials = numint.NumInt().eval_xc_eff(xc, densities, deriv=1, xctype="MGGA", spin=1)[1]
    return np.asarray(potentials[:, 4] * densities[:, 4] @ (4 * pi * radii**2 * steps))


@cache
def radial_factor(xc: str) -> float:
    """For a meta-GGA: the multiple of the usual radii from which on the model atom has converged."""
    limit = _kinetic_response(xc, 40 * _USUAL)
    enough = _FACTORS[-1]
    for factor in reversed(_FACTORS):
        # Three neighbouring sizes, as one may be right by chance.
        counts = (round(factor * _USUAL) + more for more in range(3))
        if max(np.abs(_kinetic_response(xc, count) - limit).max() for count in counts) > _ALLOWED:
            break
        enough = factor
    return enough
