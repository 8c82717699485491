"""The exact potentials of some densities, sorted by their degree about the axis.

In the frame of the bond, each product of real harmonics is a sum of two parts with cos Mφ or sin Mφ.
On one centre it is a sum of multipoles L. Either way the potential of a part is one function in the
half-plane, a *target* of the least-squares fit. The squares of a density's targets sum to those of
its block.
"""

from collections.abc import Sequence
from functools import cache, cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from ..algebra.named import coulomb
from ..core.arguments import Array
from ..core.harmonics import real_gaunt, solid_harmonics
from ..core.products import product_orders
from ..core.shells import Slater, floats, pair_key
from ..generated import pairs
from ..integrals.frames import from_sectoral
from ..integrals.gradient_steps import SteppedShell
from ..kernels import dispatch
from ..kernels.plans import Plan, groups_of
from .density import Density


class AngularPart(NamedTuple):
    degree: int  # M about a bond, or L on one centre
    projection: Array  # takes the block at φ = 0 to the target
    components: Array  # [function of the block, real or imaginary part of a sectoral harmonic]


class Pattern(NamedTuple):
    """This is the sparse matrix [function, component] about a bond, whose components run by degree."""

    blocks: dict[tuple[int, int], Array]  # that of one density, for each two l
    sources: Any  # where each element stands in those blocks, one after another
    columns: Any
    starts: Any  # of each row among the elements


@cache
def _bond_parts(l1: int, l2: int) -> list[AngularPart]:
    by_orders: dict[tuple[int, int, int], Array] = {}
    for row, (m1, m2) in enumerate(product(range(-l1, l1 + 1), range(-l2, l2 + 1))):
        for m, weight in product_orders(m1, m2).items():
            blank = np.zeros(((2 * l1 + 1) * (2 * l2 + 1), 2 if m else 1))
            by_orders.setdefault((abs(m), abs(m1), abs(m2)), blank)[row, int(m < 0)] = weight
    units = {
        key: components / np.linalg.norm(components[:, 0]) for key, components in by_orders.items()
    }
    return [AngularPart(key[0], components[:, 0], components) for key, components in units.items()]


@cache
def _center_parts(l1: int, l2: int) -> list[AngularPart]:
    parts = []
    for l in range(abs(l1 - l2), l1 + l2 + 1, 2):
        table = real_gaunt(l1, l2, l).reshape(-1, 2 * l + 1)
        along_x = table @ solid_harmonics(l, np.array([1.0, 0, 0]))
        norm = np.linalg.norm(along_x)
        parts.append(AngularPart(l, along_x / norm, table @ from_sectoral(l) / norm))
    return parts


class Targets:
    """The densities share their two atoms. With `concentric`, both are at the origin."""

    def __init__(self, densities: Sequence[Density], concentric: bool) -> None:
        self.densities, self.concentric = densities, concentric
        self.products = [each for density in densities for each in density.products]
        self.degree = max(sum(density.momenta) for density in densities)
        self.offsets = np.cumsum([0, *(x.size for x in densities)])  # of their functions
        parts_of = _center_parts if concentric else _bond_parts
        self._parts = [parts_of(*density.momenta) for density in densities]
        listed = [(part.degree, i) for i, parts in enumerate(self._parts) for part in parts]
        self.degrees, self.owners = np.array(listed).T  # of each target; an owner is a density

    @property
    def nbytes(self) -> int:
        """It keeps about this much: its sparse matrices, and the Python objects of each density."""
        components = sum(part.components.size for parts in self._parts for part in parts)
        return int(16 * components + 1000 * len(self.densities))

    def bound(self, distance: float) -> float:
        """Bound the potential of any product, anywhere."""
        return max(abs(weight) * _bound(a, b, distance) for weight, a, b in self.products)

    def values(
        self, distance: float, points: Array, tol: float, stop: bytearray
    ) -> tuple[Array, Array]:
        """Give the potentials [target, point] at rows of x and z, and each density's error bound."""
        places = np.ascontiguousarray(np.array([points[0], 0 * points[0], points[1]]).T)
        values = np.zeros((len(self.owners), len(places)))
        errors = np.zeros(len(self.densities))
        starts = np.searchsorted(self.owners, np.arange(len(self.densities)))
        for (a, b), uses in self._uses.items():
            allowed = tol / max(abs(weight) for _, weight in uses)
            error = _bound(a, b, distance)
            if error > allowed and not stop[0]:  # or else it stays 0
                block, error = _potentials(a, b, distance, places, allowed, error)
                parts = (_center_parts if self.concentric else _bond_parts)(a.l, b.l)
                targets = np.array([part.projection for part in parts]) @ block.T
                for i, weight in uses:
                    values[starts[i] : starts[i] + len(targets)] += weight * targets
            for i, weight in uses:
                errors[i] += abs(weight) * error
        return values, errors

    @cached_property
    def _uses(self) -> dict[tuple[Slater, Slater], list[tuple[int, float]]]:
        """List for each two shells the densities that hold their product, and its weight there."""
        uses: dict[tuple[Slater, Slater], list[tuple[int, float]]] = {}
        for i, density in enumerate(self.densities):
            for weight, a, b in density.products:
                # On one centre, both orders of two shells have the same targets.
                key = (b, a) if self.concentric and (b, a) in uses else (a, b)
                uses.setdefault(key, []).append((i, weight))
        return uses

    @cached_property
    def pattern(self) -> Pattern:
        """Only densities about a bond have one."""
        blocks = {
            density.momenta: np.hstack([part.components for part in parts])
            for density, parts in zip(self.densities, self._parts)
        }
        firsts = dict(zip(blocks, np.cumsum([0, *(block.size for block in blocks.values())])))
        components = np.repeat(np.arange(len(self.degrees)), 1 + (self.degrees > 0))
        order = np.argsort(self.degrees[components], kind="stable")
        sources, columns = [], []
        place = np.argsort(order)
        widths = [blocks[density.momenta].shape[1] for density in self.densities]
        for density, positions in zip(self.densities, np.split(place, np.cumsum(widths))):
            sources.append(firsts[density.momenta] + np.arange(density.size * len(positions)))
            columns.append(np.tile(positions, density.size))
        starts = np.append(0, np.cumsum(np.repeat(widths, np.diff(self.offsets))))
        return Pattern(blocks, np.concatenate(sources), np.concatenate(columns), starts)

    @cached_property
    def _multipoles(self) -> list[csr_array]:
        """Build for each degree a sparse matrix [function, target and component]."""
        matrices = []
        for degree in range(self.degree + 1):
            width = 2 * degree + 2 if degree else 1
            owners = self.owners[self.degrees == degree]
            blocks = [x.components for parts in self._parts for x in parts if x.degree == degree]
            sizes = np.diff(self.offsets)[owners]
            rows = np.repeat(self.offsets[owners] - np.cumsum(sizes) + sizes, sizes)
            rows += np.arange(len(rows))
            columns = np.add.outer(np.repeat(np.arange(len(owners)), sizes) * width, range(width))
            entries = np.vstack([np.zeros((0, width)), *blocks]).ravel()
            places = np.repeat(rows, width), columns.ravel()
            matrices.append(csr_array((entries, places), (self.offsets[-1], len(owners) * width)))
            matrices[-1].eliminate_zeros()
        return matrices

    def multipoles(self, degree: int, direction: int) -> csr_array:
        """On one centre, the matrix [function, target of that degree and half of its harmonic]."""
        matrix = self._multipoles[degree]
        directions = np.arange(matrix.shape[1]) % (2 * degree + 2 if degree else 1) // 2
        return matrix[:, directions == direction]


def _bound(a: Slater, b: Slater, distance: float) -> float:
    """Bound the potential of their block, anywhere, in the Frobenius norm."""
    bound = pairs.bound(a.record, _raised(b, distance)) * (a.size * b.size) ** 0.5
    return float(bound) if bound < np.inf else np.inf


def _potentials(
    a: Slater, b: Slater, distance: float, places: Array, tol: float, bound: float
) -> tuple[Array, float]:
    """Compute the potentials and their error: tol, or more where rounding leaves no choice."""
    if isinstance(a, SteppedShell) or isinstance(b, SteppedShell):
        return _stepped_potentials(a, b, distance, places, tol)
    block = np.empty((len(places), a.size * b.size))
    kernel = dispatch.kernel("nuclear_attraction", pair_key(a.kind, b.kind))
    for error in (tol, 10 * tol, 100 * tol):
        relative = min(error / min(bound, 1), 1e-3)  # the kernel's tol follows a small pair's size
        if pairs.attraction(kernel, a.record, _raised(b, distance), places, relative, block):
            return block, error
    return block, np.inf


def _stepped_potentials(
    a: Slater, b: Slater, distance: float, places: Array, tol: float
) -> tuple[Array, float]:
    """The same by the driver of operators, as no kernel has the radial part of these shells."""
    (group,) = groups_of(coulomb)
    plan = Plan(group, np.array([a.record]), np.array([_raised(b, distance)]))
    spans = slice(0, 1), slice(0, 1)
    for error in (tol, 10 * tol, 100 * tol):
        block = np.zeros((len(places), 1, a.size, b.size))
        if plan.add_to(block, spans, np.zeros(3), places, np.full((1, 1), error), bytearray(1)):
            return block.reshape(len(places), -1), error
    return block.reshape(len(places), -1), np.inf


def _raised(shell: Slater, height: float) -> tuple[float, ...]:
    return tuple(floats(shell)._replace(x=0.0, y=0.0, z=height))
