"""A first density: the sum of spherical Hartree-Fock atoms, each in its own functions."""

from functools import lru_cache
from typing import Any

import numpy as np
from pyscf import scf
from pyscf.data.elements import NRSRHF_CONFIGURATION

from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..molecular.basis import load_basis
from ..molecular.molecule import Molecule
from .hamiltonian import Settings
from .mole import SlaterMole


class _SphericalAtom(scf.hf.RHF):
    """Each subshell's electrons are spread evenly over m and spin."""

    def eig(self, fock: Array, overlap: Array, *unused: Any, **options: Any) -> tuple[Array, Array]:
        layout, energies, orbitals = self.mol.hamiltonian.layout, [], []
        configuration = NRSRHF_CONFIGURATION[self.mol.atom_charge(0)]
        self._filling: list[float] = []
        for l in sorted({shell.l for shell in layout.shells}):
            first = layout.offsets[:-1][[shell.l == l for shell in layout.shells]]
            block, size = np.ix_(first, first), 2 * l + 1
            norms, vectors = np.linalg.eigh(overlap[block])
            kept = vectors[:, norms > 1e-7] / np.sqrt(norms[norms > 1e-7])
            levels, radial = np.linalg.eigh(kept.T @ fock[block] @ kept)
            electrons = configuration[l] if l < len(configuration) else 0
            for m in range(size):
                orbitals.append(np.zeros((layout.size, len(levels))))
                orbitals[-1][first + m] = kept @ radial
                energies.append(levels)
                self._filling += np.clip(
                    electrons / size - 2 * np.arange(len(levels)), 0, 2
                ).tolist()
        return np.concatenate(energies), np.hstack(orbitals)

    def check_linear_dependency(self, overlap: Array, verbose: Any = None) -> None:
        """`eig` sees to it."""

    def get_occ(self, *unused: Any) -> Array:
        return np.array(self._filling)

    def get_grad(self, *unused: Any) -> Array:
        return np.zeros(1)  # only the energy is watched


def _solved(mol: SlaterMole) -> Array:
    atom = _SphericalAtom(mol).set(verbose=0, chkfile=None, init_guess="1e", conv_tol=1e-7)
    return np.array(atom.run().make_rdm1())


@lru_cache(maxsize=64)
def _atom(symbol: str, shells: tuple[Any, ...], tol: float, threads: int | None) -> Array:
    molecule = Molecule([symbol], [(0, 0, 0)], spin=NUMBERS[symbol] % 2)
    return _solved(SlaterMole.of(molecule, Settings(load_basis({symbol: shells}), tol, threads)))


def atomic_densities(mol: SlaterMole) -> Array:
    """Scaled to the molecule's electrons. It is zero if there is no atom to start from."""
    own, density = mol.hamiltonian, np.zeros((mol.nao, mol.nao))
    settings, slices = own.settings, mol.aoslice_by_atom()
    for atom in mol.nuclei():
        first, last, start, end = slices[atom]
        symbol = own.molecule.symbols[atom]
        if own.molecule.charges.tolist() == [NUMBERS[symbol]]:
            density = _solved(mol)  # a lone atom's integrals are needed anyway
        elif shells := tuple((s.n, s.l, s.zeta) for s in own.layout.shells[first:last]):
            density[start:end, start:end] = _atom(symbol, shells, settings.tol, settings.threads)
    electrons = float(np.vdot(density, own.matrices.overlap))
    scaled: Array = density * (mol.nelectron / electrons if electrons else 0)
    return scaled


def by_spin(mol: SlaterMole, density: Array) -> Array:
    """A singlet gets a little spin on alternate atoms, or it could never break its symmetry."""
    alpha, beta = np.divide(mol.nelec, mol.nelectron)
    densities = np.array([alpha * density, beta * density])
    if alpha == beta and len(mol.nuclei()) > 1:
        for i, (start, end) in enumerate(mol.aoslice_by_atom()[mol.nuclei(), 2:]):
            shift = 0.25 * (-1) ** i / max(1, abs(mol.atom_charge(mol.nuclei()[i])))
            densities[:, start:end, start:end] *= np.reshape([1 + shift, 1 - shift], (2, 1, 1))
    return densities
