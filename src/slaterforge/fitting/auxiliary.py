"""The auxiliary basis for density fitting, made from the products of one atom's own functions.

The atom's orbitals are weighed, the empty ones less than the occupied. The auxiliary functions are
the leading eigenvectors of the Coulomb matrix of all their products. They come as whole multipoles,
so the set turns with the molecule and depends on no geometry.
"""

from collections.abc import Mapping, Sequence
from itertools import product
from math import log, pi
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse import csr_array

from ..core.arguments import Array
from ..core.shells import Slater
from ..integrals.frames import from_sectoral
from . import blocks
from .fit import Fit
from .placed import Fitted, center_lines
from .targets import Targets

# Each function is held as a sum of even-tempered Gaussians, and is then defined by that sum.
WIDEST, TIGHTEST = 0.1, 300.0  # their exponents, over the least and the greatest ζ² of the atom
_RESOLVED = 1e-9  # the least eigenvalue of those Gaussians' Coulomb matrix that is used


class Multipoles(NamedTuple):
    """These functions lie about one centre, and run by L, then by radial function, then by M."""

    inverses: Array  # of the Gaussians' exponents
    radials: list[Array]  # for each L: [radial function, Gaussian]

    def at(self, center: Sequence[float]) -> Fitted:
        """The components run over directions first, and the functions over M last."""
        tables, directions = [], []
        for l, radial in enumerate(self.radials):
            harmonics = from_sectoral(l)
            tables += [harmonics] * len(radial)
            directions += (np.arange(harmonics.shape[1]) // 2).tolist() * len(radial)
        expansion = block_diag(np.zeros((0, 0)), *tables)[:, np.argsort(directions, kind="stable")]
        return Fitted(center_lines(center, self.inverses, self.radials), csr_array(expansion))

    def of_degree(self, l: int) -> "Multipoles":
        return Multipoles(self.inverses, [*(x[:0] for x in self.radials[:l]), self.radials[l]])


def _coulomb(first: Multipoles, second: Multipoles, l: int) -> Array:
    """Compute the repulsion between their radial functions of one L, on the same centre."""
    bra, ket = (blocks.Side(x.of_degree(l).at((0, 0, 0))) for x in (first, second))
    return blocks.block(bra, ket)[:: 2 * l + 1, :: 2 * l + 1]


def _orbital_products(
    shells: Sequence[Slater], targets: Targets, orbitals: Mapping[int, Array], l: int
) -> Array:
    """Build the matrix [product of two orbitals, target of degree l], for `all_pairs`' targets."""
    first, second = np.divmod(targets.owners[targets.degrees == l], len(shells))
    momenta = np.array([shell.l for shell in shells])
    by_shell = {}
    for momentum, matrix in orbitals.items():
        by_shell[momentum] = np.zeros((matrix.shape[1], len(shells)))
        by_shell[momentum][:, momenta == momentum] = matrix.T
    rows = [
        (a[:, None, first] * b[None, :, second]).reshape(-1, len(first))
        for a, b in product(by_shell.values(), repeat=2)
    ]
    return np.vstack(rows)


def from_products(
    shells: Sequence[Slater],
    targets: Targets,
    fit: Fit,
    orbitals: Mapping[int, Array],
    threshold: float,
    exponent_ratio: float,
) -> Multipoles:
    """`orbitals` has for each l the matrix [shell, orbital], with the weights in it. The result is
    orthonormal in the Coulomb metric, and holds each eigenvalue above `threshold`."""
    fit_sums = Multipoles(fit.inverses, fit.coefficients)
    exponents = [float(shell.zeta) for shell in shells]
    ends = log(WIDEST * min(exponents) ** 2), log(TIGHTEST * max(exponents) ** 2)
    inverses = np.exp(-np.arange(*ends, log(exponent_ratio)))
    radials = []
    for l, mixing in enumerate(fit.mixings):
        scaled = np.diag(inverses ** (l / 2 + 0.25))  # which all repel themselves alike
        gaussians = Multipoles(inverses, [scaled] * (l + 1))
        norms, axes = np.linalg.eigh(_coulomb(gaussians, gaussians, l))
        is_resolved = norms > _RESOLVED * norms[-1]
        axes = axes[:, is_resolved] / np.sqrt(norms[is_resolved])
        products = _orbital_products(shells, targets, orbitals, l) @ mixing
        overlaps = products @ _coulomb(fit_sums, gaussians, l) @ axes
        eigenvalues, vectors = np.linalg.eigh(4 * pi / (2 * l + 1) * overlaps.T @ overlaps)
        radials.append((axes @ vectors[:, eigenvalues > threshold]).T @ scaled)
    while len(radials) > 1 and not len(radials[-1]):
        radials.pop()
    return Multipoles(inverses, radials)
