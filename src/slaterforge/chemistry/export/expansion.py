"""A molecule's orbitals over Gaussians, for programs that take nothing else."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...basis.gaussians import normalised_expansion
from ...core.arguments import Array
from ...core.elements import NUMBERS
from ...core.errors import NotOffered
from ...formats import molden


class Expanded(NamedTuple):
    atoms: list[molden.Atom]
    sets: list[molden.Orbitals]
    # The largest errors of the overlap, before the orbitals were made orthonormal again.
    occupied_error: float
    error: float


def check_molden(mol: Any) -> None:
    if (l := max(shell.l for shell in mol.hamiltonian.layout.shells)) >= len(molden.LETTERS):
        raise NotOffered(f"a Molden file holds shells up to g, not l = {l}; write TREXIO instead")


def _atoms(mol: Any) -> tuple[list[molden.Atom], list[int]]:
    """Each has its shells by rising l, as PySCF reads them. Also the rows of the basis in that order."""
    layout = mol.hamiltonian.layout
    nuclei = mol.nuclei()
    atoms = []
    rows: list[int] = []
    for atom, (symbol, place) in enumerate(zip(mol.molecule.symbols, mol.atom_coords())):
        indices = sorted(mol.atom_shell_ids(atom), key=mol.bas_angular)
        shells = []
        for index in indices:
            shell = layout.shells[index]
            shells.append(molden.Contraction(shell.l, *normalised_expansion(shell)))
            rows += range(layout.offsets[index], layout.offsets[index + 1])
        if atom in nuclei:
            atoms.append(molden.Atom(symbol, NUMBERS[symbol], place, shells))
        elif shells:
            # IOData knows only elements, so a ghost of none passes for one of hydrogen.
            atoms.append(molden.Atom(symbol if symbol in NUMBERS else "H", 0, place, shells))
    return atoms, rows


def _overlap(atoms: Sequence[molden.Atom]) -> Array:
    """Over the contractions, with m from -l to l."""
    from pyscf import gto

    centers = {f"X{index}": atom for index, atom in enumerate(atoms) if atom.shells}
    gaussians = gto.M(
        atom=[(label, atom.place) for label, atom in centers.items()],
        basis={
            label: [[l, *zip(exponents, weights)] for l, exponents, weights in atom.shells]
            for label, atom in centers.items()
        },
        unit="Bohr",
        cart=False,
        verbose=0,
    )
    rows: list[int] = []
    for l in (shell.l for atom in atoms for shell in atom.shells):
        within = (1, 2, 0) if l == 1 else range(2 * l + 1)  # PySCF's p runs x, y, z
        rows += [len(rows) + row for row in within]
    return np.asarray(gaussians.intor_symmetric("int1e_ovlp")[np.ix_(rows, rows)])


def lowdin(orbitals: Array, overlap: Array) -> Array:
    """The orthonormal orbitals that are nearest to these."""
    norms, axes = np.linalg.eigh(orbitals.T @ overlap @ orbitals)
    return np.asarray(orbitals @ (axes / np.sqrt(norms)) @ axes.T)


def expanded(mol: Any, sets: Sequence[tuple[Array, Array, Array]]) -> Expanded:
    """The occupied orbitals are made orthonormal first, so that the empty ones leave the density alone."""
    check_molden(mol)
    atoms, rows = _atoms(mol)
    overlap = _overlap(atoms)
    new_sets = []
    occupied_error = error = 0.0
    for coefficients, occupations, energies in sets:
        orbitals = coefficients[rows]
        is_occupied = occupations > 0
        errors = np.abs(orbitals.T @ overlap @ orbitals - np.eye(len(occupations)))
        error = max(error, errors.max())
        occupied_error = max(occupied_error, errors[is_occupied][:, is_occupied].max(initial=0))
        occupied = lowdin(orbitals[:, is_occupied], overlap)
        empty = orbitals[:, ~is_occupied]
        orbitals[:, is_occupied] = occupied
        orbitals[:, ~is_occupied] = lowdin(
            empty - occupied @ (occupied.T @ overlap @ empty), overlap
        )
        new_sets.append(molden.Orbitals(orbitals, occupations, energies))
    return Expanded(atoms, new_sets, occupied_error, error)
