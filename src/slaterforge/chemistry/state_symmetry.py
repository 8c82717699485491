"""The operations under which the energy of an electronic state is the same near its geometry."""

from typing import Any

import numpy as np
from scipy.linalg import block_diag

from ..bridges.surface import lowdin_density
from ..core.arguments import Array
from ..core.harmonics import solid_harmonics
from .symmetry import Operation, point_operations

MOST_MISS = 2e-3  # bohr, between an atom's image and its partner: the last step of an optimisation
# bohr⁻³. A force constant goes about as 1/r³ (Badger's rule). This lets two bonds to hydrogen differ
# by 1e-4 bohr, which moves a stretch by 0.3 cm⁻¹, and leaves more room to angles and torsions.
MOST_STIFFNESS_CHANGE = 2e-5
# Of an element of Löwdin's density matrix, for the SCF's and the grid's error. A state that breaks
# the symmetry changes one by 0.1 or more.
DENSITY_NOISE = 3e-4
DENSITY_PER_BOHR = 2  # and the room for each bohr by which the atoms miss


def _kinds(mol: Any) -> list[str]:
    """Atoms are alike if their elements, charges and shells are. Their masses may differ."""
    shells = mol.hamiltonian.layout.shells
    kinds = []
    for atom, (symbol, charge) in enumerate(zip(mol.molecule.symbols, mol.atom_charges())):
        functions = [(shells[i].n, shells[i].l, shells[i].zeta) for i in mol.atom_shell_ids(atom)]
        kinds.append(repr((symbol, charge, functions)))
    return kinds


def _harmonic_map(l: int, matrix: Array) -> Array:
    """W with S(r Mᵀ) = S(r) W. It is exact from any points that tell the harmonics apart."""
    points = np.random.default_rng(0).normal(size=(4 * l + 4, 3))
    before = solid_harmonics(l, points)
    return np.asarray(np.linalg.lstsq(before, solid_harmonics(l, points @ matrix.T))[0])


def _density_change(mol: Any, density: Array, operation: Operation) -> float:
    degrees = [shell.l for shell in mol.hamiltonian.layout.shells]
    maps = {l: _harmonic_map(l, operation.matrix) for l in set(degrees)}
    turn = block_diag(*(maps[l] for l in degrees))
    rows_by_atom = [np.arange(start, stop) for start, stop in mol.aoslice_by_atom()[:, 2:]]
    rows = np.concatenate([rows_by_atom[partner] for partner in operation.partners])
    return float(np.abs(turn @ density @ turn.T - density[..., rows[:, None], rows]).max())


def state_operations(mf: Any) -> list[Operation]:
    """Those that keep the geometry, the basis and the density of each spin. The identity is first."""
    mol = mf.mol
    operations = [Operation.identity(len(mol.nuclei()))]
    # Even if a user's term follows the molecule, it may single out one atom of several alike.
    # And the points of a solvent's surface do not turn with the molecule.
    has_other_terms = mol.added_terms or not all(term.follows_molecule for term in mf.terms)
    if has_other_terms or len(mol.nuclei()) < mol.natm:
        return operations
    places = mol.atom_coords() - mol.atom_coords().mean(axis=0)
    stiffness = (np.linalg.norm(places[:, None] - places, axis=2) + np.eye(mol.natm)) ** -3
    density = lowdin_density(mf)
    for operation in point_operations(_kinds(mol), places, MOST_MISS):
        partners = operation.partners
        miss = np.linalg.norm(places @ operation.matrix - places[partners], axis=1).max()
        if (
            not np.allclose(operation.matrix, np.eye(3))
            and miss < MOST_MISS
            and np.abs(stiffness[np.ix_(partners, partners)] - stiffness).max()
            < MOST_STIFFNESS_CHANGE
            and _density_change(mol, density, operation) < DENSITY_NOISE + DENSITY_PER_BOHR * miss
        ):
            operations.append(operation)
    return operations
