"""The products of a molecule's functions from tables, so that they change smoothly with the geometry."""

from bisect import bisect
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ..basis.layout import Layout
from ..core.shells import MAX_L, Slater
from ..machine import blas
from ..machine.cache import cached
from ..machine.workers import Workers
from .atom_pairs import AtomPair, PairBuilder
from .bands import Atom, Band, atoms_of, bands, length_of
from .density import Density, Product, all_pairs
from .fit import CenterFit, Demand, Fit, fit_center
from .kept import FIT_SOURCES, Kept
from .placed import Fitted
from .slopes import MovingPair
from .tables import Table, fit_at, make_table, shares
from .targets import Targets

KEPT_BYTES = 500_000_000  # of tables, between calls
# A fit on one centre is cheap, and the auxiliary functions are made from it.
CENTER_SHARE = 0.01
# Polarisation functions have small coefficients in occupied orbitals, about this much for each step
# in l. So their products may be fitted that much more loosely.
POLARISATION_SHARE = 0.2
# A potential near a nucleus is felt by the tight functions of that atom. As a margin for those of
# a close neighbour, a fit resolves at least this exponent, which is about that of oxygen's core.
LEAST_PROBE = 10.0


class _Kind(NamedTuple):
    """Atoms of one kind share their tables."""

    shells: tuple[Slater, ...]
    valence: int  # the highest l that its bonds fill

    def importance(self, shell: Slater) -> float:
        return float(POLARISATION_SHARE ** max(shell.l - self.valence, 0))


class _Key(NamedTuple):
    first: _Kind
    second: _Kind
    bin: int
    demand: Demand


tables = Kept[Table](KEPT_BYTES)


def _for_shells(demand: Demand, shells: Sequence[Slater]) -> Demand:
    """Leave nothing of the molecule in a demand, so that its fit serves any other."""
    probe = max(LEAST_PROBE, *(float(shell.zeta) for shell in shells))
    return Demand(probe, demand.allowed, prune_by_degree=True)


def on_center(demand: Demand) -> Demand:
    return demand._replace(allowed=CENTER_SHARE * demand.allowed)


def _make(key: _Key, stop: bytearray) -> Table | None:
    densities = [
        Density((Product(key.first.importance(a) * key.second.importance(b), a, b),))
        for a, b in product(key.first.shells, key.second.shells)
    ]
    with blas.single_threaded():
        return make_table(Targets(densities, concentric=False), key.bin, key.demand, stop)


def _load_or_make(key: _Key, stop: bytearray) -> Table | None:
    fields = cached("table", key, lambda: _make(key, stop), FIT_SOURCES)
    return Table(*fields) if fields else None


def valence_of(number: int) -> int:
    """Give the highest l that an element's bonds fill: p for lithium, and d for calcium."""
    return bisect([3, 19, 57], number) if number else MAX_L


class _SmoothPairs(PairBuilder[MovingPair]):
    def __init__(self, atoms: Sequence[Atom], numbers: Sequence[int], demand: Demand) -> None:
        super().__init__(demand, on_center(demand))
        self._kinds = {x.site: _Kind(x.shells, valence_of(numbers[x.site])) for x in atoms}
        self.tables: dict[_Key, Table] = {}  # held here, as the cache may drop them meanwhile

    def oriented(self, first: Atom, second: Atom) -> tuple[Atom, Atom]:
        """Neither the order of the atoms nor the molecule may change a table."""
        a, b = ([(x.n, x.l, x.zeta) for x in atom.shells] for atom in (first, second))
        return (first, second) if a >= b else (second, first)

    def table_keys(self, first: Atom, second: Atom) -> list[_Key]:
        length = length_of(first, second)
        kinds = self._kinds[first.site], self._kinds[second.site]
        demand = _for_shells(self.demand, first.shells + second.shells)
        return [_Key(*kinds, share.bin, demand) for share in shares(length)] if length else []

    def center_fit(
        self, first: Sequence[Slater], second: Sequence[Slater], stop: bytearray
    ) -> CenterFit | None:
        demand = on_center(_for_shells(self.demand, [*first, *second]))
        return fit_center(all_pairs(first, second), demand, stop)

    def bond_fits(self, targets: Targets, band: Band, stop: bytearray) -> list[Fit | None]:
        return [
            fit_at(length_of(*pair), [self.tables[key] for key in self.table_keys(*pair)])
            for pair in band
        ]

    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> MovingPair:
        pair = AtomPair(first, second, placed, fit.errors.max())
        return MovingPair(pair, fit.stretch)


def smooth_pairs(
    layout: Layout, numbers: Sequence[int], demand: Demand, workers: Workers
) -> list[MovingPair]:
    """Fit each pair of atoms whose products do not all vanish. `numbers` are atomic, or 0."""
    atoms = atoms_of(layout)
    builder = _SmoothPairs(atoms, numbers, demand)
    pairs = (builder.oriented(*pair) for band in bands(atoms) for pair in band)
    keys = dict.fromkeys(key for pair in pairs for key in builder.table_keys(*pair))
    builder.tables = {key: table for key in keys if (table := tables.get(key)) is not None}
    missing = [key for key in keys if key not in builder.tables]
    # The slowest tables start first.
    missing.sort(key=lambda key: (-len(key.first.shells) * len(key.second.shells), key.bin))
    with workers.map(_load_or_make, missing, "tables of fits") as made:
        for key, table in zip(missing, made):
            builder.tables[key] = table
            tables.put(key, table)
    return builder.pairs(layout, workers.local)
