"""The products of a molecule's functions from tables, so that they change smoothly with the geometry."""

from bisect import bisect
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ..basis.layout import Layout
from ..core.shells import MAX_L, Slater
from ..machine import blas
from ..machine.progress import progress
from ..machine.workers import Workers
from .atom_pairs import Atom, AtomPair, atoms_of, bands, length_of, placed_products
from .density import Density, Product, all_pairs
from .fit import Demand, Fit, fit_center
from .kept import Kept
from .slopes import MovingPair
from .tables import Table, fit_at, make_table, shares
from .targets import Targets

KEPT_BYTES = 500_000_000  # of tables, between calls
# A fit on one centre is cheap, and the auxiliary functions are made from it.
CENTER_SHARE = 0.01
# Polarisation functions have small coefficients in occupied orbitals, about this much for each step
# in l. So their products may be fitted that much more loosely.
POLARISATION_SHARE = 0.2


class _Kind(NamedTuple):
    """Of atom."""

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


def on_center(demand: Demand) -> Demand:
    return demand._replace(allowed=CENTER_SHARE * demand.allowed)


@lru_cache(maxsize=64)
def _targets(first: _Kind, second: _Kind) -> Targets:
    pairs = product(first.shells, second.shells)
    weighted = (Product(first.importance(a) * second.importance(b), a, b) for a, b in pairs)
    return Targets([Density((own,)) for own in weighted], concentric=False)


def _make(key: _Key, stop: bytearray) -> Table | None:
    with blas.single_threaded():
        return make_table(_targets(key.first, key.second), key.bin, key.demand, stop)


def valence_of(number: int) -> int:
    """The highest l that an element's bonds fill: p for lithium, and d for calcium."""
    return bisect([3, 19, 57], number) if number else MAX_L


def _keys(kinds: dict[int, _Kind], demand: Demand, first: Atom, second: Atom) -> list[_Key]:
    length, both = length_of(first, second), (kinds[first.number], kinds[second.number])
    return [_Key(*both, share.bin, demand) for share in shares(length)] if length else []


def _in_fixed_order(first: Atom, second: Atom) -> tuple[Atom, Atom]:
    """By their shells, so that neither the order of the atoms nor the molecule changes a table."""
    a, b = ([(x.n, x.l, x.zeta) for x in atom.shells] for atom in (first, second))
    return (first, second) if a >= b else (second, first)


def _placed(
    known: dict[_Key, Table],
    kinds: dict[int, _Kind],
    demand: Demand,
    pairs: list[tuple[Atom, Atom]],
    stop: bytearray,
) -> list[MovingPair]:
    found = []
    for first, second in pairs:
        fit: Fit
        if own := [known[key] for key in _keys(kinds, demand, first, second)]:
            targets = _targets(kinds[first.number], kinds[second.number])
            error = max(table.error for table in own)
            fit, stretch = fit_at(length_of(first, second), own)
        elif center := fit_center(all_pairs(first.shells, second.shells), on_center(demand), stop):
            (targets, fit), stretch, error = center, np.zeros(0), center[1].errors.max()
        else:
            break
        if any(map(len, fit.coefficients)):
            lines, expansion = placed_products(targets, fit, first, second)
            pair = AtomPair(first, second, lines, expansion, error, [], np.zeros(0), np.inf)
            found.append(MovingPair(pair, stretch))
    return found


def smooth_pairs(
    layout: Layout, numbers: Sequence[int], demand: Demand, workers: Workers
) -> list[MovingPair]:
    """Every pair of atoms whose products do not all vanish. `numbers` are atomic, or 0 for none."""
    kinds = {
        atom.number: _Kind(atom.shells, valence_of(numbers[atom.number]))
        for atom in atoms_of(layout)
    }
    groups = [[_in_fixed_order(*pair) for pair in band] for band in bands(atoms_of(layout))]
    keys = dict.fromkeys(
        key for band in groups for pair in band for key in _keys(kinds, demand, *pair)
    )
    known = {key: table for key in keys if (table := tables.get(key)) is not None}
    missing = [key for key in keys if key not in known]
    missing.sort(
        key=lambda key: (-len(key.first.shells) * len(key.second.shells), key.bin)
    )  # the longest first
    with (
        workers.map(_make, missing) as made,
        progress(len(missing), "fitting", "table") as advance,
    ):
        for key, table in zip(missing, made):
            known[key] = table
            tables.put(key, table)
            advance(1)
    with (
        blas.single_threaded(),
        workers.local.map(partial(_placed, known, kinds, demand), groups) as placed,
    ):
        return [moving for band in placed for moving in band]
