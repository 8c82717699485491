"""The products of a molecule's functions, fitted for each pair of atoms and put in their places."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import compress, pairwise, product
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ..basis.layout import Layout
from ..core.arguments import Array
from ..core.geometry import nearest
from ..core.shells import Slater, floats, pair_key
from ..integrals.lines import kernels
from ..integrals.repulsion import check_slater
from ..kernels import dispatch
from ..machine import blas
from ..machine.progress import progress
from ..machine.workers import Workers
from . import blocks
from .bands import Atom, Band, Indices, atoms_of, bands, length_of, lengths_of
from .density import all_pairs
from .fit import CenterFit, Demand, Earlier, Fit, fit_bonds, fit_center, working_bytes
from .placed import Fitted, place
from .targets import Targets

CLOSE_ATOMS = 1.0  # bohr. A shorter bond may need far denser grids, and so more memory
NEIGHBOURS = 60  # an atom overlaps with no more others than about this
Built = TypeVar("Built")


def triangle_index(i: Any, j: Any) -> Any:
    high = np.maximum(i, j)
    return high * (high + 1) // 2 + np.minimum(i, j)


class ShellPair(NamedTuple):
    """This holds two shells in their places, and which of the products of their atoms are theirs."""

    a: Slater
    b: Slater
    products: Indices


class AtomPair(NamedTuple):
    """Its products are those of each function of the first atom with each of the second."""

    first: Atom
    second: Atom
    fitted: Fitted  # its functions are the products
    error: float  # of the potential of any product that is not missed
    missed: Sequence[ShellPair] = ()  # those whose fit is not good enough
    diagonal: Array = np.zeros(0)  # the repulsion of each fitted product with itself
    norm: float = np.inf  # by Schwarz's inequality, the product of two of these bounds a block

    @property
    def is_one_atom(self) -> bool:
        return self.first.site == self.second.site

    @property
    def places(self) -> Indices:
        """The products have these indices among the pairs i >= j, listed by rows."""
        return np.ravel(triangle_index(self.first.rows[:, None], self.second.rows))

    @property
    def distinct(self) -> Indices:
        """These are the products in the order of their places. On one atom ij and ji are the same."""
        return np.unique(self.places, return_index=True)[1]

    @property
    def surviving(self) -> Indices:
        """These are the distinct products, without the shells whose fit is zero."""
        sizes = np.diff(self.fitted.expansion.indptr)
        first, second = (
            np.repeat(np.arange(len(atom.shells)), [shell.size for shell in atom.shells])
            for atom in (self.first, self.second)
        )
        shell_pairs = np.add.outer(first * len(self.second.shells), second).ravel()
        is_kept = np.bincount(shell_pairs, sizes) > 0
        distinct = self.distinct
        return distinct[is_kept[shell_pairs[distinct]]]

    def shell_pairs(self) -> Iterator[ShellPair]:
        bras = [replace(shell, center=self.first.center) for shell in self.first.shells]
        kets = [replace(shell, center=self.second.center) for shell in self.second.shells]
        by_shells = _products_by_shells(self.first.shells, self.second.shells)
        return (ShellPair(a, b, rows) for (a, b), rows in zip(product(bras, kets), by_shells))


@lru_cache(maxsize=256)
def _products_by_shells(first: tuple[Slater, ...], second: tuple[Slater, ...]) -> list[Indices]:
    """Say for each two shells which of the products of two atoms are theirs."""
    edges = [np.cumsum([0, *(shell.size for shell in side)]) for side in (first, second)]
    products = np.arange(edges[0][-1] * edges[1][-1]).reshape(edges[0][-1], -1)
    return [products[slice(*a), slice(*b)].ravel() for a, b in product(*map(pairwise, edges))]


def atom_pair(first: Atom, second: Atom, fit: Fit, placed: Fitted, allowed: float) -> AtomPair:
    """Bound the placed products, and list the shells whose fit misses by more than `allowed`."""
    diagonal = blocks.diagonal(blocks.Side(placed))
    good = fit.errors <= allowed
    norm = float(np.sqrt(np.abs(diagonal).max())) if good.all() else np.inf
    error = float(fit.errors[good].max(initial=0))
    pair = AtomPair(first, second, placed, error, (), diagonal, norm)
    return pair if good.all() else pair._replace(missed=list(compress(pair.shell_pairs(), ~good)))


def worst_error(pairs: Sequence[AtomPair]) -> float:
    """Bound the error of any potential, for routes that cannot replace a fit that missed."""
    return max(np.inf if pair.missed else pair.error for pair in pairs)


@lru_cache(maxsize=64)
def _bond_targets(first: tuple[Slater, ...], second: tuple[Slater, ...]) -> Targets:
    return Targets(all_pairs(first, second), concentric=False)


class PairBuilder(ABC, Generic[Built]):
    """This fits and places each pair of atoms, band by band. A subclass says what to make of it."""

    def __init__(
        self, demand: Demand, center_demand: Demand | None, earlier: Earlier | None = None
    ) -> None:
        self.demand = demand
        self.center_demand = center_demand  # None leaves out the products on one centre
        self.earlier = earlier or Earlier()

    def oriented(self, first: Atom, second: Atom) -> tuple[Atom, Atom]:
        """Order two atoms, by their shells alone."""
        return first, second

    def bra_shells(self, first: Atom) -> tuple[Slater, ...]:
        return first.shells

    def ket_shells(self, second: Atom) -> tuple[Slater, ...]:
        """These multiply the bra's shells."""
        return second.shells

    def bond_fits(self, targets: Targets, band: Band, stop: bytearray) -> Sequence[Fit | None]:
        """Fit the targets for each bond. None leaves a bond out."""
        return fit_bonds(targets, lengths_of(band), self.demand, stop, self.earlier)

    def center_fit(
        self, first: Sequence[Slater], second: Sequence[Slater], stop: bytearray
    ) -> CenterFit | None:
        """Fit the products of these shells on one centre. None leaves them out."""
        if self.center_demand is None:
            return None
        return fit_center(all_pairs(first, second), self.center_demand, stop)

    @abstractmethod
    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> Built:
        """`placed` has each function of the bra's shells times each of the ket's."""

    def _build_band(self, band: Band, stop: bytearray) -> list[Built]:
        band = [self.oriented(*pair) for pair in band]
        first, second = band[0]
        shells = self.bra_shells(first), self.ket_shells(second)
        by_function = np.argsort(np.concatenate(_products_by_shells(*shells)))
        with blas.single_threaded():
            if length_of(first, second):
                targets = _bond_targets(*shells)
                fits = self.bond_fits(targets, band, stop)
            elif center := self.center_fit(*shells, stop):
                targets = center.targets
                fits = [center.fit] * len(band)
            else:
                return []
            built = []
            for fit, (first, second) in zip(fits, band):
                if fit is not None:
                    placed = place(targets, fit, first.center, second.center)
                    placed = placed._replace(expansion=placed.expansion[by_function])
                    built.append(self.build(first, second, fit, placed))
            return built

    def pairs(self, layout: Layout, workers: Workers) -> list[Built]:
        groups = bands(atoms_of(layout))
        self.earlier.start_round()
        built = []
        with (
            workers.map(self._build_band, groups) as by_band,
            progress(sum(map(len, groups)), "fitting", "pair") as advance,
        ):
            for band, pairs in zip(groups, by_band):
                built += pairs
                advance(len(band))
        return built


class _PlainPairs(PairBuilder[AtomPair]):
    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> AtomPair:
        return atom_pair(first, second, fit, placed, self.demand.allowed)


def prepare(shells: Sequence[Slater], allowed: float, stepped: Sequence[Slater] = ()) -> Demand:
    """Check the shells and have their kernels, so that workers find them. `stepped` ones are only kets."""
    distinct = list({(shell.n, shell.l): shell for shell in shells}.values())
    for shell in distinct:
        check_slater(**{"a shell of the basis": shell})
    kets = [*distinct, *stepped]
    keys = (pair_key(a.kind, b.kind) for a, b in product(distinct, kets))
    dispatch.require("nuclear_attraction", keys)
    kernels(max(shell.l for shell in distinct) + max(shell.l for shell in kets))
    many = len({floats(shell).center for shell in shells}) > 4
    return Demand(max(float(shell.zeta) for shell in shells), allowed, prune_by_degree=many)


def _closest_bond_bytes(layout: Layout, allowed: float) -> int:
    atoms = atoms_of(layout)
    if len(atoms) < 2:
        return 0
    others, distances = nearest(np.array([atom.center for atom in atoms]))
    first = int(np.where(distances > 1e-15, distances, np.inf).argmin())
    if not 1e-15 < distances[first] < CLOSE_ATOMS:
        return 0
    targets = Targets(all_pairs(atoms[first].shells, atoms[others[first]].shells), concentric=False)
    probe = max(float(shell.zeta) for shell in layout.shells)
    return working_bytes(targets, float(distances[first]), Demand(probe, allowed, True))


def fit_bytes(layout: Layout, threads: int, allowed: float = 5e-10) -> int:
    """Estimate the most that the fits take: what each pair keeps, and each thread's matrices."""
    sizes = np.bincount(layout.atoms, np.diff(layout.offsets))
    near = min(1, NEIGHBOURS / len(sizes))
    kept = 3000 * sizes.sum() ** 2
    usual = 1e8 + 1e5 * sizes.max() ** 2
    working = (threads - 1) * usual + max(usual, _closest_bond_bytes(layout, allowed))
    return int(near * kept + working)


def fit_molecule(
    layout: Layout,
    allowed: float,
    workers: Workers,
    earlier: Earlier | None = None,
    probe: float = 0.0,
) -> list[AtomPair]:
    """Fit every pair of atoms, with each potential to within `allowed`.

    `probe` is the largest exponent of any other function that will feel those potentials.
    """
    demand = prepare(layout.shells, allowed)
    demand = demand._replace(probe=max(demand.probe, probe))
    pairs = _PlainPairs(demand, demand, earlier).pairs(layout, workers)
    return sorted(pairs, key=lambda pair: pair.places.max())
