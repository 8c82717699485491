"""A molecule's density beside that of its free atoms, and Hirshfeld's shares of it."""

from typing import Any

import numpy as np

from ..basis.free_atoms import FreeAtom
from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.shells import Slater

_GRID_LEVEL = 1  # PySCF's. docs/analysis.md gives its error


def shells_of(mol: Any, atom: int) -> list[Slater]:
    return [mol.hamiltonian.layout.shells[index] for index in mol.atom_shell_ids(atom)]


class Promolecule:
    """A free, neutral atom at each nucleus. Ghosts and dummies have none."""

    def __init__(self, mol: Any) -> None:
        symbols = mol.molecule.symbols
        x2c = bool(mol.method.x2c)
        self._centers = mol.atom_coords()
        self.atoms = {
            atom: FreeAtom(NUMBERS[symbols[atom]], shells_of(mol, atom), x2c)
            for atom in mol.nuclei()
        }

    def densities(self, points: Array) -> Array:
        """As [nucleus, point]."""
        densities = np.empty((len(self.atoms), len(points)))
        for row, (atom, free_atom) in enumerate(self.atoms.items()):
            offsets = points - self._centers[atom]
            densities[row] = free_atom.density(np.sqrt(np.einsum("px,px->p", offsets, offsets)))
        return densities


def hirshfeld_populations(mol: Any, densities: Array) -> Array:
    """The electrons of each spin on each atom: ∫ ρ_spin ρ_atom / Σ ρ_atom, as [spin, atom].

    A spin's density is close to half the promolecule's, whose shares are known. So only the
    difference is integrated, and a modest grid serves.
    """
    from ..terms.grid_sums import Density, GridSums
    from ..terms.grids import Grids
    from ..terms.term import distinct_spins

    nuclei = mol.nuclei()
    if not nuclei:
        raise ValueError("Hirshfeld's shares need a nucleus; take the kind mulliken")
    promolecule = Promolecule(mol)
    grids = Grids(mol).set(level=_GRID_LEVEL, verbose=0).build()
    sums = GridSums(mol, threshold=1e-9)
    spins = [Density.of(density) for density in distinct_spins(densities)]

    def differences(batch: slice) -> Array:
        points = grids.coords[batch]
        weights = grids.weights[batch]
        free = promolecule.densities(points)
        total = free.sum(axis=0)
        values = np.array([sums.ingredients(points, weights, spin, 1)[0] for spin in spins])
        return np.asarray(weights * (values - total / 2) @ (free / total).T)

    halves = np.array([atom.electrons / 2 for atom in promolecule.atoms.values()])
    populations = np.zeros((2, mol.natm))
    populations[:, nuclei] = halves + sum(sums.over_batches(differences, len(grids.weights)))
    # What the grid misses is shared out, so that the charges add up.
    electrons = np.einsum("sij,ij->s", densities, mol.hamiltonian.matrices.overlap)
    missing = electrons - populations.sum(axis=1)
    populations[:, nuclei] += np.outer(missing, halves / halves.sum())
    return populations
