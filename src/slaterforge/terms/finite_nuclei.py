"""Gaussian nuclei (Visscher and Dyall).

A charge Z with the density exp(-ξ r²) attracts less than a point does, by (Z / r) erfc(√ξ r). That
is gone within 1e-3 bohr, so only the nucleus's own functions are taken to feel it. It therefore
depends on no geometry, and adds nothing to a gradient.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.constants import femto, value

from ..basis.layout import Layout
from ..basis.molecule import Molecule
from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.shells import Slater, floats

# The nodes are r = exp(t - exp(-t)) / √ξ, which crowd enough near 0 for any power that converges.
# Halving the step changes no element in its first twelve digits.
_STEP = 0.08
_RANGE = -5.6, 2.2


class RadialBlock(NamedTuple):
    """The shells of one l on one nucleus, at the quadrature nodes inside it."""

    l: int
    rows: NDArray[np.intp]  # the first of each shell
    radii: Array
    weights: Array  # with r², and the change of the potential
    values: Array  # [shell, node]
    slopes: Array


def nuclear_exponent(symbol: str) -> float:
    """ξ, from the radius of the commonest isotope."""
    from pyscf.data.elements import ISOTOPE_MAIN

    mass_number = ISOTOPE_MAIN[NUMBERS[symbol]]
    radius = (0.836 * mass_number ** (1 / 3) + 0.570) * femto / value("Bohr radius")
    return float(1.5 / radius**2)


def _radial_parts(shells: list[Slater], radii: Array) -> tuple[Array, Array]:
    n, zeta, amplitude = np.array([(x.n, x.zeta, x.amplitude) for x in map(floats, shells)]).T
    scaled = np.outer(zeta, radii)
    values = (amplitude * zeta**1.5)[:, None] * scaled ** (n[:, None] - 1) * np.exp(-scaled)
    return values, values * ((n[:, None] - 1) / radii - zeta[:, None])


def radial_blocks(molecule: Molecule, layout: Layout) -> Iterator[RadialBlock]:
    from scipy.special import erfc

    t = np.arange(*_RANGE, _STEP)
    reduced = np.exp(t - np.exp(-t))
    momenta = np.array([shell.l for shell in layout.shells])
    for atom, (symbol, charge) in enumerate(zip(molecule.symbols, molecule.charges)):
        if not charge or not NUMBERS.get(symbol):  # a ghost, or a dummy's point charge
            continue
        radii = reduced / np.sqrt(nuclear_exponent(symbol))
        weights = _STEP * (1 + np.exp(-t)) * radii**2 * charge * erfc(reduced)
        for l in np.unique(momenta[layout.atoms == atom]).tolist():
            chosen = np.flatnonzero((layout.atoms == atom) & (momenta == l))
            parts = _radial_parts([layout.shells[i] for i in chosen], radii)
            yield RadialBlock(l, layout.offsets[chosen], radii, weights, *parts)


def _add_for_each_m(matrix: Array, block: RadialBlock, radial: Array) -> None:
    for m in range(2 * block.l + 1):
        matrix[np.ix_(block.rows + m, block.rows + m)] += radial


def change_of_attraction(molecule: Molecule, layout: Layout) -> Array:
    """V for Gaussian nuclei, less that for points."""
    change = np.zeros((layout.size, layout.size))
    for block in radial_blocks(molecule, layout):
        _add_for_each_m(change, block, (block.values * block.weights) @ block.values.T)
    return change


def change_of_pvp(molecule: Molecule, layout: Layout) -> Array:
    """The same for W = p·Vp."""
    change = np.zeros((layout.size, layout.size))
    for block in radial_blocks(molecule, layout):
        over_r = block.values / block.radii
        radial = (block.slopes * block.weights) @ block.slopes.T
        angular = block.l * (block.l + 1) * (over_r * block.weights) @ over_r.T
        _add_for_each_m(change, block, radial + angular)
    return change
