"""Fits as smooth functions of the length of the bond, for density fitting.

A loose fit that was made afresh at each geometry would make the energy jump by its error. So the
lengths fall into fixed bins. Each bin has its own Gaussians, whose coefficients are a Chebyshev
series in ln R, and two bins are blended where they meet. The derivative by R is then exact, and
neither a gradient, nor a later geometry, nor a further pair of such atoms needs another fit.
"""

from collections.abc import Sequence
from functools import cache
from math import acos, ceil, floor, log
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

from ..core.arguments import Array
from .fit import Demand, Fit, Fitter, levels
from .targets import Targets

# Empirical, from the time and the error of organic molecules in VB1 and sf-TZP.
BIN_RATIO = 1.5  # a wider bin needs more Gaussians and more nodes, and there are fewer
# How far a bin reaches into the next, as a share of it. A blended pair costs twice. But two tables may
# differ by 1e-7 hartree for a bond, and the force constant that this adds goes as 1 / BLEND².
BLEND, FAR_BLEND = 0.08, 0.03
LAST_BONDED_BIN = 4  # whose lower seam is at 2.2 Å
FEWEST_NODES = 3
NODES_PER_DIGIT = 1.1  # for each factor of ten between the products' size and the error allowed
# A series errs most at its ends, and a blend's second derivative multiplies the difference of two such
# errors by 1e4 / R². So force constants need more nodes than energies do. With 0, 1 and 2 more, the
# frequency of F2 at a seam is off by 3.7, 0.9 and 0.02 cm⁻¹. A wider blend would double more bonds.
CURVATURE_NODES = 2
SLACK = 10.0  # a table's worst point may miss by this factor before it is made again, denser


def _blend(lower: int) -> float:
    """At the seam above that bin."""
    return BLEND if lower < LAST_BONDED_BIN else FAR_BLEND


def _reach(bin: int) -> float:
    return 0.5 + _blend(bin - 1)


class Table(NamedTuple):
    """Each list has an entry for each degree."""

    heights: Array  # in units of the bond
    inverses: Array
    series: list[Array]  # [order, kept target, Gaussian], in bohr
    kept: list[NDArray[np.bool_]]  # whether each target is large enough to have coefficients
    error: float  # of a potential

    @property
    def nbytes(self) -> int:
        return 1000 + sum(series.nbytes for series in self.series)


class Share(NamedTuple):
    """This is the part that one bin has in a bond."""

    bin: int
    weight: float
    slope: float  # of the weight, by ln R


def shares(length: float) -> list[Share]:
    """Bin k has its middle at BIN_RATIO^k bohr."""
    place = log(length, BIN_RATIO)
    lower = floor(place)
    blend = _blend(lower)
    t = (place - lower - 0.5 + blend) / (2 * blend)
    if not 0 < t < 1:
        return [Share(lower + (t >= 1), 1.0, 0.0)]
    # A step whose first two derivatives vanish at both ends, so that frequencies are smooth too.
    weight = t**3 * (10 - 15 * t + 6 * t**2)
    slope = 30 * (t * (1 - t)) ** 2 / (2 * blend * log(BIN_RATIO))
    return [Share(lower, 1 - weight, -slope), Share(lower + 1, weight, slope)]


def _table(fitter: Fitter, nodes: Array, lengths: Array) -> Table:
    """Its error is measured at the two outer nodes, and from how the series' last two terms fall."""
    targets = fitter.targets
    to_series = np.linalg.inv(chebyshev.chebvander(nodes, len(nodes) - 1))
    ends = [fitter.fit(length, *fitter.values(length)) for length in lengths[[0, -1]]]
    values = [fitter.values(length, seen_only=True)[0] for length in lengths]
    importance = np.array([each.weight for each in targets.products])[targets.owners]
    series, kept = [], []
    for degree, (by_node, is_kept) in enumerate(fitter.series(values)):
        by_node /= importance[targets.degrees == degree][is_kept, None]
        series.append(np.tensordot(to_series * lengths ** (degree + 1), by_node, 1))
        kept.append(is_kept)
    seen = [at_node[:, : min(x.shape[1] for x in values)] for at_node in values]
    before, last = np.abs(np.tensordot(to_series[-2:], seen, 1)).max(axis=(1, 2))
    error = max(fit.errors.max() for fit in ends) + (last * min(last / before, 1) if before else 0)
    unit = lengths[0]
    return Table(ends[0].heights / unit, ends[0].inverses / unit**2, series, kept, error)


def make_table(targets: Targets, bin: int, demand: Demand, stop: bytearray) -> Table | None:
    """Give None if it was stopped. Each density is one product, weighted by how much it matters."""
    shortest, longest = BIN_RATIO ** (bin - _reach(bin)), BIN_RATIO ** (bin + _reach(bin))
    if (size := min(targets.bound(shortest), 1)) <= demand.allowed:
        return Table(np.zeros(0), np.zeros(0), [], [], size)
    tables = []
    for level in levels(targets, shortest):
        count = max(ceil(NODES_PER_DIGIT * log(size / demand.allowed, 10)), FEWEST_NODES)
        count += CURVATURE_NODES + level
        nodes = chebyshev.chebpts1(count)
        lengths = BIN_RATIO ** (bin + _reach(bin) * nodes)
        fitter = Fitter(targets, shortest, longest, demand, level, stop)
        fitter.train([lengths[0], lengths[count // 2], lengths[-1]])
        if stop[0]:
            return None
        tables.append(_table(fitter, nodes, lengths))
        if tables[-1].error <= SLACK * demand.allowed:
            break
    return min(tables, key=lambda table: table.error)


def fit_at(length: float, tables: Sequence[Table]) -> Fit | None:
    """Blend the tables of a bond's `shares` into a fit with its stretch, or None if it vanishes."""
    parts = [(share, table) for share, table in zip(shares(length), tables) if table.series]
    if not any(kept.any() for _, table in parts for kept in table.kept):
        return None
    starts = np.cumsum([0, *(len(table.heights) for _, table in parts)])
    degrees = np.zeros(starts[-1], int)  # in how many each Gaussian takes part
    blocks, mixings = [], []
    for degree in range(max(len(table.series) for _, table in parts)):
        reaching = [(x, start) for x, start in zip(parts, starts) if degree < len(x[1].series)]
        kept = np.any([table.kept[degree] for (_, table), _ in reaching], axis=0)
        block = np.zeros((2, np.count_nonzero(kept), starts[-1]))  # coefficients, and their stretch
        for (share, table), start in reaching:
            series = table.series[degree]
            columns = slice(start, start + series.shape[2])
            weights = _weights(share, length, len(series))
            block[:, table.kept[degree][kept], columns] = np.tensordot(weights, series, 1)
            degrees[columns] += 1
        blocks.append(block)
        mixings.append(np.eye(len(kept))[:, kept])
    order = np.argsort(-degrees, kind="stable")
    cut = [block.take(order[: np.sum(degrees > m)], axis=2) for m, block in enumerate(blocks)]
    return Fit(
        heights=length * np.concatenate([table.heights for _, table in parts])[order],
        inverses=length**2 * np.concatenate([table.inverses for _, table in parts])[order],
        coefficients=[coefficients for coefficients, _ in cut],
        mixings=mixings,
        errors=np.array([max(table.error for table in tables)]),  # one bound for all the densities
        stretch=np.concatenate([stretch.ravel() for _, stretch in cut]),
    )


@cache
def _differentiation(count: int) -> Array:
    """Give the derivative of each Chebyshev polynomial, as a column of coefficients."""
    return np.asarray(chebyshev.chebder(np.eye(count)))


def _weights(share: Share, length: float, count: int) -> Array:
    """Weigh each Chebyshev polynomial, for the coefficients and for their derivatives by ln R."""
    place = (log(length, BIN_RATIO) - share.bin) / _reach(share.bin)
    values = np.cos(np.arange(count) * acos(min(max(place, -1), 1)))
    slopes = values[:-1] @ _differentiation(count) / (_reach(share.bin) * log(BIN_RATIO))
    return np.array([share.weight * values, share.weight * slopes + share.slope * values])
