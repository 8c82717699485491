"""The product of two Slater shells as a sum of Gaussians, by trapezoid rules in two variables.

t = ln(s / (1 - s)) places a Gaussian between the centres, and v is the logarithm of its exponent,
less that of the most diffuse one that matters there. symbolic/product.py has the weights. A step
leaves an error of about exp(-2π d / step) times what the integrand grows to at a distance d from the
real axis, so each step is the longest that any d allows.
"""

from functools import cache, cached_property
from math import dist, exp, log, pi, prod, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import Array
from ..core.products import channels, expansion_terms
from ..core.shells import Shell, floats
from ..generated import elementwise, quartet
from ..kernels.tables import CompiledPart
from .frames import bond_angles, bond_axes, from_sectoral, rotation

_STRIPS = np.array([0.3, 0.6, 0.9, 1.15, 1.35, 1.47])[:, None]  # the d that are tried in v
_SCAN = np.linspace(-1, 1, 64)
_LOG_ACCURACIES = 8.0, 37.0  # the least that finds the peak, and all that a double holds
_STEP_SCALE = (
    5.0  # over the log accuracy: the longest step of the sinh rule, whatever the scan allows
)


class ProductKernel(NamedTuple):
    nodes: CompiledPart
    transform: CompiledPart
    weights: CompiledPart
    expansion: CompiledPart
    bra_rotation: CompiledPart
    ket_rotation: CompiledPart


class Gaussians(NamedTuple):
    """In groups that share a centre."""

    heights: Array  # of each group above the first shell
    starts: NDArray[np.intp]  # each group's first Gaussian, and then their number
    inverses: Array  # of the exponents
    weights: Array  # [channel, Gaussian]


@cache
def _layout(l1: int, l2: int) -> tuple[list[NDArray[np.intp]], NDArray[np.intp], Array]:
    """Each channel's terms, each term's place in a table [m1 and m2, channel and M], and the map from there
    to sectoral harmonics."""
    listed = channels(l1 + l2)
    starts = np.cumsum([0, *(2 * l + 1 for l, _ in listed)])
    m1, m2, l, kappa, m = np.array(expansion_terms(l1, l2)).T
    channel = np.array([listed.index(pair) for pair in zip(l, kappa)])
    places = ((m1 + l1) * (2 * l2 + 1) + m2 + l2) * starts[-1] + starts[channel] + l + m
    blocks = [from_sectoral(l) for l, _ in listed]
    to_sectoral, column = np.zeros((starts[-1], sum(block.shape[1] for block in blocks))), 0
    for start, block in zip(starts, blocks):
        to_sectoral[start : start + len(block), column : column + block.shape[1]] = block
        column += block.shape[1]
    return [np.flatnonzero(channel == i) for i in range(len(listed))], places, to_sectoral


class Product:
    """Of two shells, in the frame whose z axis runs from the first to the second."""

    def __init__(self, a: Shell, b: Shell, kernel: ProductKernel) -> None:
        self.a, self.b, self.kernel = floats(a), floats(b), kernel
        self.momenta, self.size = (a.l, b.l), a.size * b.size
        self.degrees = np.array([l for l, _ in channels(a.l + b.l)], np.intp)
        self.distance = dist(self.a.center, self.b.center)
        self.concentric = self.distance * max(self.a.zeta, self.b.zeta) < 1e-17
        self._angles = bond_angles(self.a.center, self.b.center)
        self.axes = bond_axes(self._angles)
        self._powers = self.a.n - a.l - 1, self.b.n - b.l - 1
        # The integrand falls with v at a rate that lies between these two.
        self._rates = (self.a.n + self.b.n) / 2 + 0.25, self.a.n + self.b.n + 0.5

    def rotation(self) -> Array:
        """Takes the products of harmonics from this frame to the global one."""
        if self.size == 1:
            return np.ones((1, 1))
        parts = self.kernel.bra_rotation, self.kernel.ket_rotation
        first, second = (rotation(part, self._angles) for part in parts)
        return (first[:, None, :, None] * second[:, None]).reshape(self.size, self.size)

    def _terms(self, heights: Array) -> Array:
        return elementwise.evaluate([self.kernel.expansion], [heights, heights - self.distance])

    def harmonics(self, heights: Array) -> Array:
        """The product of the harmonics about each height: [height, m1 and m2, channel and M]."""
        _, places, to_sectoral = _layout(*self.momenta)
        table = np.zeros((len(heights), self.size * len(to_sectoral)))
        table[:, places] = self._terms(heights).T
        return table.reshape(len(heights), self.size, -1)

    def sectorals(self, heights: Array) -> Array:
        """The same in sectoral harmonics: [height, m1 and m2, component]."""
        return self.harmonics(heights) @ _layout(*self.momenta)[2]

    def _transforms(self, k: float, zeta: float, x: Array) -> list[Array]:
        """The weights of r^k exp(-ζr), and of that times each power of r² that the product needs."""
        rows, weights = np.empty((4, len(x))), []
        rows[1], rows[2] = zeta, x
        for extra in range(sum(self.momenta) // 2 + 1):
            rows[0], rows[3] = k + 2 * extra, quartet.hermite(k + 2 * extra + 1, x)
            weights.append(elementwise.evaluate([self.kernel.transform], list(rows))[0])
        return weights

    def _weigh(self, t: Array, group: NDArray[np.intp], v: Array) -> tuple[Array, ...]:
        """Each group's height; and each node's exponent, weights and norm in the Coulomb metric."""
        a, b, one = self.a, self.b, np.ones(len(v))
        if self.concentric:
            zeta = a.zeta + b.zeta
            heights, s, s_bar, p = 0 * t, 0 * one, one, zeta * zeta / 4 * np.exp(v)
            first = self._transforms(sum(self._powers), zeta, np.exp(-v / 2))
            second = [one] * len(first)
        else:
            heights = self.distance / (1 + np.exp(-t))
            rows = [t[group], v, a.zeta * one, b.zeta * one]
            s, s_bar, p, x1, x2 = elementwise.evaluate([self.kernel.nodes], rows)
            first = self._transforms(self._powers[0], a.zeta, x1)
            second = self._transforms(self._powers[1], b.zeta, x2)
        rows = [s, s_bar, p, self.distance * one, one - self.concentric, *first, *second]
        weights = elementwise.evaluate([self.kernel.weights], rows)
        weights *= prod(x.amplitude * x.zeta ** (x.n + 0.5) for x in (a, b))

        terms = np.abs(self._terms(heights))
        sizes, root, above = np.zeros(len(v)), np.sqrt(p), self.degrees[-1]
        for l, weight, channel_terms in zip(
            self.degrees[::-1], weights[::-1], _layout(*self.momenta)[0][::-1]
        ):
            if l < above:  # the norm grows by this factor with each degree
                sizes *= root * sqrt(2 * l + 1)
            sizes, above = sizes + np.abs(weight) * terms[channel_terms].max(axis=0)[group], l
        return heights, p, weights, sizes * np.sqrt(root) / 4

    def _decay(self, t: Array) -> tuple[Array, Array]:
        """γR, and the first exponent's share of γ²."""
        first, second = self.a.zeta**2 / (1 + np.exp(-t)), self.b.zeta**2 / (1 + np.exp(t))
        return np.sqrt(first + second) * self.distance, first / (first + second)

    @cached_property
    def _scan(self) -> tuple[Array, Array]:
        """Values of t, and the logarithm of the integrand's size at each."""
        balance = log(self.b.zeta / self.a.zeta)
        t = np.zeros(1) if self.concentric else balance + (abs(balance) + 44) * _SCAN
        decay = self._decay(t)[0]
        high, low = (
            np.log(2 / (rate + np.hypot(rate, decay))) + sign / np.hypot(rate, decay) ** 0.5
            for rate, sign in zip(self._rates, (1.5, -1.5))
        )
        v = low[:, None] + (high - low)[:, None] * (np.arange(6) / 5)
        sizes = self._weigh(t, np.arange(len(t)).repeat(6), v.ravel())[3].reshape(-1, 6)
        return t, np.log(np.maximum(sizes.sum(axis=1) * (high - low) / 5, 1e-300))

    @cached_property
    def magnitude(self) -> float:
        """About the product's norm in the Coulomb metric, if none of its Gaussians cancelled."""
        return float(np.exp(self._scan[1]).sum())

    def _places(self, log_accuracy: float) -> tuple[Array, Array, Array]:
        """The nodes in t, their weights, and the log accuracy that each needs."""
        t, size = self._scan
        need = size + (log_accuracy - size.max())
        if self.concentric:
            return t, np.ones(1), need
        decay, share = self._decay(t)
        passing = decay / (2 * np.cosh(t / 2)) ** 2
        of_powers = (self._rates[1] - 1.5) * share * (1 - share)
        nodes, weights = quartet.sinh_rule(t, need, passing, of_powers, _STEP_SCALE / log_accuracy)
        return nodes, weights, np.maximum(np.interp(nodes, t, need) + 1, 2)

    def _exponents(self, t: Array, need: Array) -> tuple[NDArray[np.intp], Array, Array]:
        """For each node: which t it belongs to, its v, and its weight."""
        decay, (slow, fast) = self._decay(t)[0], self._rates
        growth = decay * (1 - np.cos(_STRIPS)) - fast * np.log(np.cos(_STRIPS))
        step = (2 * pi * _STRIPS / (need + growth)).max(axis=0)
        sharpest, widest = np.hypot(fast, decay), np.hypot(slow, decay)
        low = np.log(2 / (fast + sharpest)) - np.arccosh(1 + need / sharpest)
        reach = np.arccosh(1 + need / np.maximum(widest - slow, 1e-200))
        high = np.log(2 / (slow + widest)) + np.minimum(reach, need / slow + 1)
        counts = ((high - low) / step).astype(np.intp) + 2
        group = np.arange(len(t)).repeat(counts)
        ranks = np.arange(len(group)) - (np.cumsum(counts) - counts)[group]
        return group, low[group] + step[group] * ranks, step[group]

    def gaussians(self, error: float, refinement: float = 1.0) -> Gaussians:
        """A rule that aims at that error in the Coulomb norm, or at `refinement` times its logarithm."""
        log_peak = float(self._scan[1].max())
        if log_peak < -600:  # the product vanishes in double precision
            return Gaussians(
                np.zeros(1), np.arange(2), np.ones(1), np.zeros((len(self.degrees), 1))
            )
        least, most = _LOG_ACCURACIES
        log_accuracy = refinement * min(max(log_peak - log(error), least), most)
        t, t_weights, need = self._places(log_accuracy)
        group, v, steps = self._exponents(t, need)
        heights, p, weights, sizes = self._weigh(t, group, v)
        steps *= t_weights[group]
        sizes *= steps
        kept = (sizes >= min(0.05 * exp(log_peak - log_accuracy), sizes.max())).nonzero()[0]
        starts = np.searchsorted(group[kept], np.arange(len(t) + 1))
        filled = (starts[1:] > starts[:-1]).nonzero()[0]
        weights = weights.take(kept, axis=1) * steps[kept]
        return Gaussians(
            heights[filled], np.append(starts[filled], len(kept)), 1 / p[kept], weights
        )
