"""The auxiliary basis of each atom, for density fitting."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..basis.layout import Layout
from ..basis.molecule import Molecule
from ..basis.sets import slaters_rules
from ..basis.spherical_atom import solve_atom
from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.ground_states import configuration
from ..core.shells import Slater
from ..fitting.auxiliary import Multipoles, from_products
from ..fitting.bands import atoms_of
from ..fitting.blocks import Centers
from ..fitting.density import all_pairs
from ..fitting.fit import Demand, fit_center
from ..fitting.kept import FIT_SOURCES
from ..fitting.smooth_pairs import on_center, valence_of
from ..integrals import radial
from ..machine import blas
from ..machine.cache import cached

# The mean radii of added shells, over that of the valence shell by Slater's rules.
_POLARISING = 1.1
_SPLITTING = (0.6, 1.5)
_HIGHEST_ADDED = 3  # the l up to which kernels are shipped
_DEPENDENT = 1e-8  # an eigenvalue of an atom's overlap below which a combination has no products
# The ratio of the exponents of the Gaussians that hold the auxiliary functions. A smaller one follows
# the products more closely, with larger coefficients. Full d and f shells have sharp edges and a great
# Coulomb energy: with the first ratio, gold's is 2e-3 hartree too low, and with the second 1e-5.
_LIGHT_RATIO, _HEAVY_RATIO = 2.0, 1.6
_LAST_LIGHT = NUMBERS["Kr"]
_SOURCES = (*FIT_SOURCES, "basis/*.py", "coulomb/auxiliary_sets.py")


class Recipe(NamedTuple):
    """The weights are those of an empty orbital, beside an occupied one."""

    light_weight: float  # from hydrogen to carbon
    heavy_weight: float  # past it, where bonds polarise more
    rich_weight: float  # if l runs two past the occupied, as the multipoles then suffice
    threshold: float  # the least eigenvalue of the products' Coulomb matrix that is kept


# Empirical: benchmarks/fast_accuracy.py measures their errors.
SCF = Recipe(0.05, 0.07, 0.03, 1e-7)
RESPONSE = Recipe(0.3, 0.3, 0.2, 1e-6)  # for correlation too: whatever multiplies empty orbitals


def _occupied(number: int, shells: tuple[Slater, ...]) -> dict[int, list[Array]]:
    """Solve for the orbitals of each l. There are none without an element, or if its shells are too few."""
    orbitals: dict[int, list[Array]] = {}
    try:
        solution = solve_atom(number, configuration(number), shells) if number else None
    except (ValueError, np.linalg.LinAlgError):
        return orbitals
    for (_, l), orbital in solution.orbitals.items() if solution and solution.converged else ():
        orbitals.setdefault(l, []).append(orbital)
    return orbitals


def _completed(number: int, shells: tuple[Slater, ...]) -> tuple[Slater, ...]:
    """A small basis has too few products of its own to fit those with its neighbours. So it gets
    shells of about the size of its valence shell, up to the first l that would polarise it."""
    minimal = slaters_rules(number) if number else shells
    radius = max(float((shell.n + 0.5) / shell.zeta) for shell in minimal)
    valence = valence_of(number) if number else max(shell.l for shell in shells)
    added = []
    for l in range(min(valence + 2, _HIGHEST_ADDED + 1)):
        count = sum(shell.l == l for shell in shells)
        if l > valence and not count:
            added += [Slater(l + 1, l, (l + 1.5) / (_POLARISING * radius))]
        elif l <= valence and count < 3 and (count < 2 or l == 0):
            added += [Slater(l + 1, l, (l + 1.5) / (ratio * radius)) for ratio in _SPLITTING]
    return (*shells, *added)


def _weighted_orbitals(number: int, shells: tuple[Slater, ...], recipe: Recipe) -> dict[int, Array]:
    with np.errstate(all="ignore"):  # dependent shells only make the atom fail
        occupied = _occupied(number, shells)
        weighted = {}
    is_rich = max(shell.l for shell in shells) >= max(valence_of(number), *occupied, 0) + 2
    weight = recipe.light_weight if number <= NUMBERS["C"] else recipe.heavy_weight
    weight = recipe.rich_weight if is_rich else weight
    for l in sorted({shell.l for shell in shells}):
        of_l = [shell for shell in shells if shell.l == l]
        overlap = radial.one_electron(of_l, of_l)[0]
        norms, vectors = np.linalg.eigh(overlap)
        weighted[l] = vectors[:, norms > _DEPENDENT] / np.sqrt(norms[norms > _DEPENDENT])
        if occupied:
            filled = np.reshape(occupied.get(l, []), (-1, len(of_l)))
            projections = filled @ overlap @ weighted[l]
            weighted[l] = weight * weighted[l] + (1 - weight) * filled.T @ projections
    return weighted


def _make(number: int, shells: tuple[Slater, ...], recipe: Recipe, demand: Demand) -> Multipoles:
    shells = _completed(number, shells)
    center = fit_center(all_pairs(shells, shells), demand, bytearray(1))
    assert center is not None
    with blas.single_threaded():
        orbitals = _weighted_orbitals(number, shells, recipe)
        ratio = _LIGHT_RATIO if number <= _LAST_LIGHT else _HEAVY_RATIO
        return from_products(shells, *center, orbitals, recipe.threshold, ratio)


@lru_cache(maxsize=128)
def auxiliary_set(
    number: int, shells: tuple[Slater, ...], recipe: Recipe, demand: Demand
) -> Multipoles:
    """Give the auxiliary basis for that atomic number, or 0 for none. A ghost gets its element's."""
    probe = max(float(shell.zeta) for shell in shells)  # not the molecule's, so that it serves any
    key = number, shells, recipe, on_center(demand._replace(probe=probe))
    return Multipoles(*cached("auxiliary", key, lambda: _make(*key), _SOURCES))


def atomic_numbers(molecule: Molecule) -> list[int]:
    return [NUMBERS.get(label.symbol, 0) for label in molecule.atom_labels()]


def auxiliary_centers(
    molecule: Molecule, layout: Layout, recipe: Recipe, demand: Demand
) -> Centers:
    numbers = atomic_numbers(molecule)
    atoms = atoms_of(layout)
    sets = [auxiliary_set(numbers[atom.site], atom.shells, recipe, demand) for atom in atoms]
    return Centers([multipoles.at(atom.center) for multipoles, atom in zip(sets, atoms)])
