"""The probe of the three-centre overlap, whose definition it sums over Gaussians."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, product
from math import factorial, hypot, pi, prod
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from flint import ctx

from ..core.harmonics import null_power
from ..integrals import three_center
from ..numeric import transform
from ..numeric.orbitals import Orbital
from ..numeric.precision import exact, to_mpf
from ..symbolic import pair, three_center_overlap
from ..symbolic.derivation import Expr
from ..symbolic.harmonics import POSITION
from .double_double import Wide, exp, sqrt
from .probes import Probe, Spot
from .samples import ELECTRONS, GEOMETRY, NULL_VECTORS, Sample, vector


@lru_cache(maxsize=64)
def _gaussians(excess: int, zeta: float, l: int) -> Any:
    """r^(excess - 1) exp(-ζr) as rows of exponents and weights."""
    shell = Orbital(l, exact(zeta), (), exact(excess - 1), [exact(1)], lambda: 1)
    with ctx.workdps(30), mp.workdps(30):
        rows = transform.gaussians(shell, shell, 2.0, 36)
        return [Wide.of(np.array([*map(to_mpf, row)])) for row in rows]


def _triples(rows: list[Any], centers: Any, wide: bool) -> tuple[list[Any], Any]:
    """The exponents of the triples of Gaussians that matter, and the integral of each product."""

    def integrals(columns: list[Any]) -> Any:
        exponents, weights = zip(*columns)
        total: Any = sum(exponents)
        decay: Any = sum(
            exponents[i] * exponents[k] * np.sum((centers[i] - centers[k]) ** 2)
            for i, k in combinations(range(3), 2)
        )
        return prod(weights) * exp(-decay / total) * (pi / total) * sqrt(pi / total)

    def at(indices: Any, wide: bool) -> list[Any]:
        return [[x[i] if wide else x.high[i] for x in row] for row, i in zip(rows, indices)]

    sizes = abs(integrals(at(np.ix_(*(range(len(row[0].high)) for row in rows)), False)))
    kept = at(np.nonzero(sizes > 1e-32 * sizes.max()), wide)
    return [exponents for exponents, _ in kept], integrals(kept)


class ThreeCenter(Probe):
    samples = ({"zeta1": 1.375, "zeta2": 0.875, "zeta3": 1.125} | GEOMETRY,)
    sweeps = (("zeta1", 0.5, 2.5),)
    digits = 25
    route = "the Gaussian product theorem"

    @property
    def symbols(self) -> set[Expr]:
        module = three_center_overlap
        return {*module.ZETAS, *sp.flatten(module.CENTERS), *sp.flatten(module.NULL_VECTORS)}

    def defined(self, sample: Sample) -> Any:
        momenta = self.key[3:]
        centers = np.array([vector(sample, name) for name in "ABC"])
        rows = [
            _gaussians(self.key[i] - momenta[i], sample[f"zeta{i + 1}"], momenta[i])
            for i in range(3)
        ]
        # The weights of a high power of r alternate.
        wide = any(self.key[i] - momenta[i] > 10 for i in range(3))
        exponents, integrals = _triples(rows, centers, wide)
        total = sum(exponents)
        sides = list(combinations(range(3), 2))
        nulls = np.array([vector(sample, name) for name in NULL_VECTORS])
        means = [
            sum(e * (nulls[i] @ (c - centers[i])) for e, c in zip(exponents, centers)) / total
            if momenta[i]
            else 1
            for i in range(3)
        ]
        harmonics = 0  # their mean over a Gaussian, by Wick's theorem: a sum over the pairings
        for counts in product(*(range(min(momenta[i], momenta[k]) + 1) for i, k in sides)):
            left = [
                momenta[i] - sum(c for c, side in zip(counts, sides) if i in side) for i in range(3)
            ]
            if min(left) >= 0:
                paired = prod(
                    (nulls[i] @ nulls[k] / (2 * total)) ** c / factorial(c)
                    for c, (i, k) in zip(counts, sides)
                    if c
                )
                harmonics += paired * prod(
                    mean**n * factorial(l) / factorial(n)
                    for mean, n, l in zip(means, left, momenta)
                )
        return complex((integrals * harmonics).sum())

    def spots(self) -> Sequence[Spot]:
        sample = self.samples[0]
        place = ELECTRONS[0]
        value = 1
        for i, (center, null) in enumerate(zip("ABC", NULL_VECTORS)):
            n, l = self.key[i], self.key[3 + i]
            offset = np.subtract(place, vector(sample, center))
            r = hypot(*offset)
            value *= (
                r ** (n - l - 1)
                * np.exp(-sample[f"zeta{i + 1}"] * r)
                * (offset @ vector(sample, null)) ** l
            )
        return [Spot(dict(zip(POSITION, place)), {}, value)]

    def legend(self) -> dict[Expr, Expr]:
        centers = three_center_overlap.CENTERS
        sides = {
            sp.Symbol(f"R{i + 1}{k + 1}"): pair.distance(centers[i], centers[k])
            for i, k in three_center_overlap.SIDES
        }
        return sides | three_center_overlap.dot_products()

    def compiled(self, sample: Sample) -> Any:
        zetas = [sample[f"zeta{i}"].real for i in (1, 2, 3)]
        centers = [vector(sample, name) for name in "ABC"]
        block = three_center.lattice(self.key, zetas, centers, 1e-14)
        for l, name in zip(self.key[3:], NULL_VECTORS):
            block = np.tensordot(null_power(l, vector(sample, name)) if l else [1], block, 1)
        return block
