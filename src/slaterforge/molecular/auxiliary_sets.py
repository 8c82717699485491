"""The auxiliary functions of each atom, for density fitting."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.ground_states import configuration
from ..core.shells import Slater
from ..fitting.auxiliary import Multipoles, from_products
from ..fitting.blocks import Centers
from ..fitting.density import all_pairs
from ..fitting.fit import Demand, fit_center
from ..integrals import radial
from .atom_pairs import atoms_of
from .layout import Layout
from .molecule import Molecule
from .smooth_pairs import on_center
from .spherical_atom import solve_atom

_DEPENDENT = 1e-8  # an eigenvalue of an atom's overlap below which a combination has no products


class Recipe(NamedTuple):
    empty_weight: float  # of an empty orbital, beside an occupied one
    # The same, in an atom whose l runs two past the occupied. Their products then have enough multipoles.
    rich_weight: float
    threshold: float  # the least eigenvalue of the products' Coulomb matrix that is kept


# Empirical: benchmarks/fast_accuracy.py measures their errors.
SCF = Recipe(0.05, 0.03, 1e-7)
RESPONSE = Recipe(0.3, 0.2, 1e-6)  # for correlation too: whatever multiplies empty orbitals


def _occupied(number: int, shells: tuple[Slater, ...]) -> dict[int, list[Array]]:
    """The orbitals of each l. There are none without an element, or if its shells are too few."""
    found: dict[int, list[Array]] = {}
    try:
        solution = solve_atom(number, configuration(number), shells) if number else None
    except (ValueError, np.linalg.LinAlgError):
        return found
    for (_, l), orbital in solution.orbitals.items() if solution and solution.converged else ():
        found.setdefault(l, []).append(orbital)
    return found


def _weighted_orbitals(number: int, shells: tuple[Slater, ...], recipe: Recipe) -> dict[int, Array]:
    with np.errstate(all="ignore"):  # dependent shells only make the atom fail
        occupied, found = _occupied(number, shells), {}
    is_rich = max(shell.l for shell in shells) >= max(occupied, default=0) + 2
    weight = recipe.rich_weight if is_rich else recipe.empty_weight
    for l in sorted({shell.l for shell in shells}):
        own = [shell for shell in shells if shell.l == l]
        overlap = radial.one_electron(own, own)[0]
        norms, vectors = np.linalg.eigh(overlap)
        found[l] = vectors[:, norms > _DEPENDENT] / np.sqrt(norms[norms > _DEPENDENT])
        if occupied:
            filled = np.reshape(occupied.get(l, []), (-1, len(own)))
            found[l] = weight * found[l] + (1 - weight) * filled.T @ (filled @ overlap @ found[l])
    return found


@lru_cache(maxsize=128)
def auxiliary_set(
    number: int, shells: tuple[Slater, ...], recipe: Recipe, demand: Demand
) -> Multipoles:
    """For an atom of that atomic number, or 0 for none. A ghost gets the set of its element."""
    center = fit_center(all_pairs(shells, shells), demand, bytearray(1))
    assert center is not None
    orbitals = _weighted_orbitals(number, shells, recipe)
    return from_products(shells, *center, orbitals, recipe.threshold)


def auxiliary_centers(
    molecule: Molecule, layout: Layout, recipe: Recipe, demand: Demand
) -> Centers:
    numbers = [NUMBERS.get(label.symbol, 0) for label in molecule.atom_labels()]
    return Centers(
        [
            auxiliary_set(numbers[atom.number], atom.shells, recipe, on_center(demand)).at(
                atom.center
            )
            for atom in atoms_of(layout)
        ]
    )
