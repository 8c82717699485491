"""A first density: the sum of spherical Hartree-Fock atoms, each in its own functions.

They are relativistic if the molecule is.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import block_diag

from ..basis.spherical_atom import spread_atom
from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.ground_states import configuration, is_open_shell_singlet
from ..core.shells import Slater
from ..machine import blas
from ..machine.cache import INTEGRAL_SOURCES, cached

# The share of each atom's own spin that an unrestricted singlet starts with. It must be well above 0
# to break the symmetry of a stretched bond, and below 1 so that a closed shell soon loses it.
SINGLET_POLARISATION = 0.5
# For l and a number of electrons of one spin: the real orbitals, as m + l, that repel least.
_HUND = {
    (2, 2): [2, 4],
    (2, 3): [0, 1, 3],
    (3, 2): [0, 4],
    (3, 3): [0, 2, 4],
    (3, 4): [1, 3, 5, 6],
    (3, 5): [1, 2, 3, 5, 6],
}
_SOURCES = (*INTEGRAL_SOURCES, "basis/*.py", "bridges/guess.py")


class AtomicOrbitals(NamedTuple):
    """Column i is the k-th orbital of the l and m of function i, if that is in the k-th shell of its l."""

    coefficients: Array
    occupations: Array  # spread evenly over m
    momenta: Array

    def density(self, occupations: Array) -> Array:
        return np.asarray(self.coefficients * occupations @ self.coefficients.T)

    @property
    def unpaired(self) -> Array:
        return np.minimum(self.occupations, 2 - self.occupations)


@lru_cache(maxsize=64)
def _atom(z: int, shells: tuple[tuple[float, int, float], ...], x2c: bool) -> AtomicOrbitals:
    """The shells are n, l and ζ. With z = 0 the orbitals are the plain functions, and are empty."""
    momenta = np.array([l for _, l, _ in shells for _ in range(2 * l + 1)], float)
    occupations = np.zeros(len(momenta))
    if not z:
        return AtomicOrbitals(np.eye(len(momenta)), occupations, momenta)
    coefficients = np.zeros((len(momenta), len(momenta)))
    filled = configuration(z)

    def solve() -> dict[int, Array]:
        with blas.single_threaded():
            return spread_atom(z, [Slater(*shell) for shell in shells], x2c)

    for l, radial in cached("atom", (z, shells, x2c), solve, _SOURCES).items():
        count = radial.shape[1]
        filling = [filled.get((l + 1 + k, l), 0) / (2 * l + 1) for k in range(count)]
        for functions in np.flatnonzero(momenta == l).reshape(-1, 2 * l + 1).T:  # one m at a time
            coefficients[np.ix_(functions, functions[:count])] = radial
            occupations[functions[:count]] = filling
    return AtomicOrbitals(coefficients, occupations, momenta)


def atomic_orbitals(mol: Any) -> list[AtomicOrbitals]:
    """The orbitals of each atom. Those of a ghost or a dummy are its plain functions."""
    symbols = mol.hamiltonian.molecule.symbols
    shells = [(shell.n, shell.l, shell.zeta) for shell in mol.hamiltonian.layout.shells]
    nuclei = mol.nuclei()
    x2c = bool(mol.method.x2c)
    return [
        _atom(NUMBERS[symbols[atom]] if atom in nuclei else 0, tuple(shells[first:last]), x2c)
        for atom, (first, last, _, _) in enumerate(mol.aoslice_by_atom())
    ]


def _with_electrons(mol: Any, blocks: list[Array], count: int) -> Array:
    density = block_diag(*blocks)
    electrons = float(np.vdot(density, mol.hamiltonian.matrices.overlap))
    return np.asarray(density * (count / electrons if electrons else 0))


def atomic_densities(mol: Any) -> Array:
    """The sum is scaled to the molecule's electrons. It is zero if there is no atom to start from."""
    return _with_electrons(
        mol, [a.density(a.occupations) for a in atomic_orbitals(mol)], mol.nelectron
    )


def _moments(mol: Any, atoms: list[AtomicOrbitals]) -> Array:
    """N(alpha) - N(beta) on each atom. Open d and f shells take the molecule's spin first."""
    if mol.molecule.moments is not None:
        return np.asarray(mol.molecule.moments)
    capacities = np.array([atom.unpaired.sum() for atom in atoms])
    if not mol.spin:
        signs = (-1.0) ** np.cumsum(capacities > 0)
        return np.asarray(
            SINGLET_POLARISATION * signs * capacities * (np.count_nonzero(capacities) > 1)
        )
    is_metal = np.array([atom.unpaired[atom.momenta >= 2].any() for atom in atoms])
    moments = np.zeros(len(atoms))
    left = abs(mol.spin)
    for group in (is_metal, ~is_metal):
        if room := capacities[group].sum():
            moments[group] = capacities[group] * min(left / room, 1)
            left -= moments[group].sum()
    return moments if mol.spin > 0 else -moments


def _in_whole_orbitals(occupations: Array, momenta: Array) -> Array:
    """An electron that is spread over a d or f shell repels itself, and would move to another."""
    for l in (2, 3):
        partial = np.flatnonzero((momenta == l) & (occupations > 1e-9) & (occupations < 1 - 1e-9))
        electrons = occupations[partial].sum()
        count = round(electrons)
        if len(partial) == 2 * l + 1 and abs(count - electrons) < 1e-9:
            occupations[partial] = np.isin(range(2 * l + 1), _HUND.get((l, count), range(count)))
    return occupations


def spin_densities(mol: Any) -> Array:
    """The densities of alpha and beta, with each atom's spin in its open shells."""
    atoms = atomic_orbitals(mol)
    blocks: tuple[list[Array], list[Array]] = [], []
    for atom, moment in zip(atoms, _moments(mol, atoms)):
        share = np.clip(moment / (atom.unpaired.sum() or 1), -1, 1)
        if not mol.spin and is_open_shell_singlet(mol.molecule.formula, mol.nelectron):
            share = np.where(atom.momenta == 3, 1, -1)
        for spin_blocks, sign in zip(blocks, (1, -1)):
            filling = (atom.occupations + sign * share * atom.unpaired) / 2
            if len(mol.nuclei()) == 1:
                filling = _in_whole_orbitals(filling, atom.momenta)
            spin_blocks.append(atom.density(filling))
    return np.array([_with_electrons(mol, each, count) for each, count in zip(blocks, mol.nelec)])
