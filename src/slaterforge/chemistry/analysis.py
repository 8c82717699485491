"""Atomic charges, spin populations and bond orders. This module loads without PySCF."""

from typing import Any

import numpy as np

from ..basis.free_atoms import free_orbitals
from ..core.arguments import Array, one_of
from ..core.elements import NUMBERS
from ..core.errors import NotOffered
from ..core.extras import require
from ..terms.term import by_spin
from .checks import require_solved
from .export.expansion import lowdin
from .promolecule import hirshfeld_populations, shells_of

_EMPTY = 1e-8  # an occupation that only rounding made
# The least share of an occupied orbital that the free atoms' orbitals must hold. Bonds have over 0.9.
_LEAST_SHARE = 1e-3


def _densities(mf: Any, what: str) -> Array:
    """Of the two spins. The mean field is run if it has not run."""
    require("pyscf", what)
    if not hasattr(type(mf), "terms"):
        raise TypeError(f"{what} needs a mean field from slaterforge.mean_field, not {mf!r:.60}")
    mf.mol.method.refuse_spin_orbit(what)
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise NotOffered(f"{what} is not offered for generalised or complex orbitals")
    require_solved(mf, what)
    return by_spin(mf.make_rdm1())


def _membership(mol: Any) -> Array:
    """As [function, atom]: 1 where the function is on the atom."""
    layout = mol.hamiltonian.layout
    return np.asarray(np.eye(mol.natm)[np.repeat(layout.atoms, np.diff(layout.offsets))])


def _mulliken(mol: Any, densities: Array) -> Array:
    return np.asarray((densities * mol.hamiltonian.matrices.overlap).sum(axis=2) @ _membership(mol))


def _minimal_basis(mol: Any) -> tuple[Array, list[int]]:
    """The free atoms' occupied orbitals as columns, and the atom of each."""
    layout = mol.hamiltonian.layout
    symbols = mol.molecule.symbols
    columns = []
    owners = []
    for atom in mol.nuclei():
        shells = shells_of(mol, atom)
        orbitals = free_orbitals(NUMBERS[symbols[atom]], shells, bool(mol.method.x2c))
        if shells and not orbitals:
            raise ValueError(
                f"intrinsic orbitals need the free atom, and the shells of atom {atom} give none; "
                "take another basis, or the kind hirshfeld"
            )
        starts = layout.offsets[mol.atom_shell_ids(atom)]
        for (_, l), coefficients in orbitals.items():
            for component in range(2 * l + 1):
                column = np.zeros(mol.nao)
                column[starts[[shell.l == l for shell in shells]] + component] = coefficients
                columns.append(column)
                owners.append(atom)
    return np.reshape(columns, (-1, mol.nao)).T, owners


def _occupied(density: Array, overlap: Array) -> Array:
    """Orthonormal orbitals that span a density matrix."""
    weights, axes = np.linalg.eigh(density)
    factor = axes * np.sqrt(weights.clip(0))
    occupations, axes = np.linalg.eigh(factor.T @ overlap @ factor)
    is_occupied = occupations > _EMPTY
    return np.asarray(factor @ axes[:, is_occupied] / np.sqrt(occupations[is_occupied]))


def _intrinsic(mol: Any, densities: Array) -> Array:
    """Knizia, J. Chem. Theory Comput. 9, 4834 (2013), for each spin.

    With O the projector on the occupied orbitals, and Õ that on their images in the minimal basis,
    the intrinsic orbitals are (O Õ + (1 - O)(1 - Õ)) times the minimal basis, made orthonormal.
    """
    overlap = mol.hamiltonian.matrices.overlap
    minimal, owners = _minimal_basis(mol)
    orthonormal = lowdin(minimal, overlap)
    populations = np.zeros((2, mol.natm))
    for spin, density in enumerate(densities):
        occupied = _occupied(density, overlap)
        images = orthonormal @ (orthonormal.T @ overlap @ occupied)
        if np.linalg.eigvalsh(images.T @ overlap @ images).min(initial=1) < _LEAST_SHARE:
            raise ValueError(
                "an occupied orbital lies outside those of the free atoms, so there are no "
                "intrinsic orbitals; take the kind hirshfeld"
            )
        images = lowdin(images, overlap)
        inside = images @ (images.T @ overlap @ minimal)
        outside = minimal - inside
        polarised = outside + occupied @ (occupied.T @ overlap @ (inside - outside))
        duals = overlap @ lowdin(polarised, overlap)
        np.add.at(populations[spin], owners, np.sum(duals * (density @ duals), axis=0))
    return populations


_KINDS = {"hirshfeld": hirshfeld_populations, "iao": _intrinsic, "mulliken": _mulliken}


def _populations(mf: Any, kind: str, what: str) -> Array:
    """As [spin, atom]."""
    one_of("kind", kind, tuple(_KINDS))
    densities = _densities(mf, what)
    return _KINDS[kind](mf.mol, densities)


def charges(mf: Any, kind: str = "hirshfeld") -> Array:
    """The charge of each atom, of shape (atoms,). They add up to the molecule's.

    `kind` is "hirshfeld", which shares the density in proportion to those of the free atoms; "iao",
    from Knizia's intrinsic atomic orbitals; or "mulliken", which depends strongly on the basis.
    Only the last gives electrons to a ghost. The mean field is run if it has not run.

    >>> from slaterforge import Molecule, mean_field
    >>> h2_plus = mean_field(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 2)], charge=1), "slater")
    >>> charges(h2_plus).round(4)
    array([0.5, 0.5])
    """
    electrons = _populations(mf, kind, "an atomic charge").sum(axis=0)
    return np.asarray(mf.mol.atom_charges() - electrons)


def spin_populations(mf: Any, kind: str = "hirshfeld") -> Array:
    """The alpha less the beta electrons of each atom, of shape (atoms,). `kind` is as for `charges`.

    >>> from slaterforge import Molecule, mean_field
    >>> triplet = mean_field(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 2)], spin=2), "slater")
    >>> spin_populations(triplet).round(4)
    array([1., 1.])
    """
    alpha, beta = _populations(mf, kind, "a spin population")
    return np.asarray(alpha - beta)


def bond_orders(mf: Any) -> Array:
    """Mayer's bond orders, of shape (atoms, atoms) and with zeros on the diagonal.

    That of atoms A and B is 2 Σ (P S)_ab (P S)_ba, over their functions a and b and the density
    matrices P of both spins. Like Mulliken's charges, they lose their meaning in a diffuse basis.

    >>> from slaterforge import Molecule, mean_field
    >>> bond_orders(mean_field(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)]), "slater")).round(6)
    array([[0., 1.],
           [1., 0.]])
    """
    products = _densities(mf, "a bond order") @ mf.mol.hamiltonian.matrices.overlap
    membership = _membership(mf.mol)
    orders: Array = 2 * membership.T @ np.einsum("sab,sba->ab", products, products) @ membership
    np.fill_diagonal(orders, 0)
    return orders
