"""A molecule's atoms, and their pairs in bands that can share one choice of Gaussians."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement
from math import dist, prod
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..basis.layout import Layout
from ..core.shells import Slater, floats

# Bonds within this ratio share their Gaussians. A wider band needs fewer choices, of more Gaussians.
BAND_RATIO = 1.2
Indices = NDArray[np.intp]


class Atom(NamedTuple):
    site: int  # its index in the molecule
    center: tuple[float, float, float]
    shells: tuple[Slater, ...]  # at the origin
    rows: Indices  # of its functions in the molecule


Band = Sequence[tuple[Atom, Atom]]  # pairs with the same shells and about the same length


def atoms_of(layout: Layout) -> list[Atom]:
    """List the atoms that have functions."""
    atoms = []
    for site in np.unique(layout.atoms).tolist():
        indices = np.flatnonzero(layout.atoms == site)
        shells = tuple(replace(layout.shells[i], center=(0, 0, 0)) for i in indices)
        rows = layout.rows[layout.offsets[indices[0]] : layout.offsets[indices[-1] + 1]]
        atoms.append(Atom(site, floats(layout.shells[indices[0]]).center, shells, rows))
    return atoms


def length_of(first: Atom, second: Atom) -> float:
    """The length is rounded, so that equal bonds share a fit. It is 0 where no integral can tell."""
    length = dist(first.center, second.center)
    return float(f"{length:.14e}") if length > 1e-15 else 0.0


def lengths_of(band: Band) -> list[float]:
    return [length_of(*pair) for pair in band]


def bands(atoms: Sequence[Atom]) -> list[list[tuple[Atom, Atom]]]:
    """Group the pairs of atoms into bands, with the slowest to fit first."""
    kinds = {shells: i for i, shells in enumerate(dict.fromkeys(atom.shells for atom in atoms))}
    ordered = sorted(((kinds[atom.shells], atom) for atom in atoms), key=lambda item: item[0])
    alike = defaultdict(list)
    for (i, first), (j, second) in combinations_with_replacement(ordered, 2):
        alike[i, j].append((first, second))
    groups: list[list[tuple[Atom, Atom]]] = []
    for pairs in alike.values():
        limit = -1.0
        for pair in sorted(pairs, key=lambda pair: length_of(*pair)):
            if length_of(*pair) > limit:
                limit = BAND_RATIO * length_of(*pair)
                groups.append([])
            groups[-1].append(pair)
    return sorted(groups, key=lambda band: -len(band) * prod(len(atom.rows) for atom in band[0]))
