"""A first density: the sum of spherical Hartree-Fock atoms, each in its own functions."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from pyscf import scf
from scipy.linalg import block_diag

from ..basis.molecule import Molecule
from ..basis.sets import load_basis
from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..core.ground_states import configuration
from ..terms.hamiltonian import Settings
from .mole import SlaterMole

# The share of each atom's own spin that an unrestricted singlet starts with. It must be well above 0
# to break the symmetry of a stretched bond, and below 1 so that a closed shell soon loses it.
SINGLET_POLARISATION = 0.5
# The real d orbitals, as m + 2, that make a determinant of the ground term of d² and of d³.
_HUND_D = {2: [2, 4], 3: [0, 1, 3]}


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


class _SphericalAtom(scf.hf.RHF):
    """Each subshell's electrons are spread evenly over m and spin."""

    def eig(self, fock: Array, overlap: Array, *unused: Any, **options: Any) -> tuple[Array, Array]:
        layout = self.mol.hamiltonian.layout
        filled = configuration(self.mol.atom_charge(0))
        energies, self._filling = np.zeros((2, layout.size))
        orbitals = np.zeros((layout.size, layout.size))
        for l in {shell.l for shell in layout.shells}:
            first = layout.offsets[:-1][[shell.l == l for shell in layout.shells]]
            norms, vectors = np.linalg.eigh(overlap[np.ix_(first, first)])
            kept = vectors[:, norms > 1e-9] / np.sqrt(norms[norms > 1e-9])
            levels, radial = np.linalg.eigh(kept.T @ fock[np.ix_(first, first)] @ kept)
            filling = [filled.get((l + 1 + k, l), 0) / (2 * l + 1) for k in range(len(levels))]
            for m in range(2 * l + 1):
                columns = first[: len(levels)] + m
                orbitals[np.ix_(first + m, columns)] = kept @ radial
                energies[columns], self._filling[columns] = levels, filling
        return energies, orbitals

    def check_linear_dependency(self, overlap: Array, verbose: Any = None) -> None:
        """`eig` sees to it."""

    def get_occ(self, *unused: Any) -> Array:
        return np.array(self._filling)

    def get_grad(self, *unused: Any) -> Array:
        return np.zeros(1)  # only the energy is watched


def _momenta(shells: Any) -> Array:
    return np.array([l for _, l, _ in shells for _ in range(2 * l + 1)], float)


def _solved(mol: SlaterMole, shells: Any) -> AtomicOrbitals:
    atom = _SphericalAtom(mol).run(verbose=0, chkfile=None, init_guess="1e", conv_tol=1e-7)
    return AtomicOrbitals(atom.mo_coeff, atom.mo_occ, _momenta(shells))


@lru_cache(maxsize=64)
def _atom(symbol: str, shells: tuple[Any, ...], tol: float, threads: int | None) -> AtomicOrbitals:
    molecule = Molecule([symbol], [(0, 0, 0)], spin=NUMBERS[symbol] % 2)
    return _solved(
        SlaterMole.of(molecule, Settings(load_basis({symbol: shells}), tol, threads)), shells
    )


def atomic_orbitals(mol: SlaterMole) -> list[AtomicOrbitals]:
    """For each atom. Those of a ghost or a dummy are its plain functions, and are empty."""
    own, nuclei, found = mol.hamiltonian, mol.nuclei(), []
    for atom, (first, last, start, end) in enumerate(mol.aoslice_by_atom()):
        symbol = own.molecule.symbols[atom]
        shells = tuple((s.n, s.l, s.zeta) for s in own.layout.shells[first:last])
        if atom not in nuclei or not shells:
            found.append(
                AtomicOrbitals(np.eye(end - start), np.zeros(end - start), _momenta(shells))
            )
        elif own.molecule.charges.tolist() == [NUMBERS[symbol]]:
            found.append(_solved(mol, shells))  # a lone atom's integrals are needed anyway
        else:
            found.append(_atom(symbol, shells, own.settings.tol, own.settings.threads))
    return found


def _with_electrons(mol: SlaterMole, blocks: list[Array], count: int) -> Array:
    density = block_diag(*blocks)
    electrons = float(np.vdot(density, mol.hamiltonian.matrices.overlap))
    return np.asarray(density * (count / electrons if electrons else 0))


def atomic_densities(mol: SlaterMole) -> Array:
    """Scaled to the molecule's electrons. It is zero if there is no atom to start from."""
    return _with_electrons(
        mol, [a.density(a.occupations) for a in atomic_orbitals(mol)], mol.nelectron
    )


def _moments(mol: SlaterMole, atoms: list[AtomicOrbitals]) -> Array:
    """N(alpha) - N(beta) on each atom. Open d and f shells take the molecule's spin first."""
    if mol.molecule.moments is not None:
        return mol.molecule.moments
    capacities = np.array([atom.unpaired.sum() for atom in atoms])
    if not mol.spin:
        signs = (-1.0) ** np.cumsum(capacities > 0)
        return np.asarray(
            SINGLET_POLARISATION * signs * capacities * (np.count_nonzero(capacities) > 1)
        )
    is_metal = np.array([atom.unpaired[atom.momenta >= 2].any() for atom in atoms])
    moments, left = np.zeros(len(atoms)), abs(mol.spin)
    for group in (is_metal, ~is_metal):
        if room := capacities[group].sum():
            moments[group] = capacities[group] * min(left / room, 1)
            left -= moments[group].sum()
    return moments if mol.spin > 0 else -moments


def _in_whole_d_orbitals(occupations: Array, momenta: Array) -> Array:
    """An electron that is spread over five orbitals repels itself, and would move to the s shell."""
    partial = np.flatnonzero((momenta == 2) & (occupations > 1e-9) & (occupations < 1 - 1e-9))
    if (
        len(partial) == 5
        and abs((count := round(occupations[partial].sum())) - occupations[partial].sum()) < 1e-9
    ):
        occupations[partial] = np.isin(range(5), _HUND_D.get(count, range(count)))
    return occupations


def spin_densities(mol: SlaterMole) -> Array:
    """Those of alpha and beta, with each atom's spin in its open shells."""
    atoms = atomic_orbitals(mol)
    blocks: tuple[list[Array], list[Array]] = [], []
    for atom, moment in zip(atoms, _moments(mol, atoms)):
        share = np.clip(moment / (atom.unpaired.sum() or 1), -1, 1)
        for own, sign in zip(blocks, (1, -1)):
            filling = (atom.occupations + sign * share * atom.unpaired) / 2
            if len(mol.nuclei()) == 1:
                filling = _in_whole_d_orbitals(filling, atom.momenta)
            own.append(atom.density(filling))
    return np.array([_with_electrons(mol, own, count) for own, count in zip(blocks, mol.nelec)])
