"""The energy of an atom or a molecule, and its slopes as the shells of its basis change.

Let a shell χ become χ + ε η. At convergence the orbitals' own response drops out, so the slope is
2 Σ (F - S ε) c between η and the occupied orbitals, times their coefficients of χ. That needs only
the Fock and overlap elements of the extra shells η.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...basis.molecule import Molecule
from ...basis.sets import Basis
from ...basis.spherical_atom import solve_atom
from ...bridges.mean_field import converge, mean_field
from ...core.arguments import Array
from ...core.elements import NUMBERS
from ...core.ground_states import Subshell, ion_configuration, unpaired
from ...core.shells import Slater

Shells = Mapping[str, Sequence[Slater]]  # by the keys of a basis
Extra = tuple[str, int, Slater]  # a key, the index of the parent among its shells, and the shell η


class Energy(NamedTuple):
    value: float
    slopes: Array  # for each extra shell
    converged: bool


class Atom(NamedTuple):
    """A lone atom with the electrons of each subshell, which takes the closed forms."""

    key: str
    charge: float
    filled: Mapping[Subshell, int]

    @property
    def keys(self) -> list[str]:
        return [self.key]

    def energy(self, shells: Shells, extra: Sequence[Extra]) -> Energy:
        indices = [i for i, (key, _, _) in enumerate(extra) if key == self.key]
        solution = solve_atom(
            self.charge, self.filled, shells[self.key], [extra[i][1:] for i in indices]
        )
        slopes = np.zeros(len(extra))
        slopes[indices] = solution.slopes
        return Energy(solution.energy, slopes, solution.converged)


class Fitted:
    """Any other system. Its integrals cover the extra shells too, while its orbitals leave them out."""

    def __init__(self, molecule: Molecule, keys: list[str], options: Mapping[str, Any]) -> None:
        self.molecule, self.keys, self._options = molecule, keys, options
        self._density: Any = None  # the last one, as the next guess

    def energy(self, shells: Shells, extra: Sequence[Extra]) -> Energy:
        both = {key: (*old, *(x for k, _, x in extra if k == key)) for key, old in shells.items()}
        mf = mean_field(self.molecule, Basis("", both), **self._options)
        mf.verbose = mf.mol.verbose = 0
        rows, parents, owners = self._places(mf.mol, shells, extra)
        real = np.setdiff1d(np.arange(mf.mol.nao), rows)
        overlap = mf.get_ovlp()
        real_block = np.ix_(real, real)
        orthonormal = np.eye(len(overlap))[:, real] @ mf.check_linear_dependency(
            overlap[real_block]
        )
        mf.check_linear_dependency = lambda *unused, **options: orthonormal
        mf.set(
            conv_tol=1e-10,
            conv_tol_grad=1e-6,
            has_default_spin=self._density is None and mf.has_default_spin,
        )
        converge(mf, self._guess(shells, real_block, len(overlap)))
        self._density = density = np.asarray(mf.make_rdm1())
        focks = np.reshape(mf.get_hcore() + mf.get_veff(dm=density), (-1, *overlap.shape))
        spins = density.reshape(focks.shape) / (2 if density.ndim == 2 else 1)
        pushed = (focks @ spins - overlap @ spins @ focks @ spins).sum(axis=0) * (2 / len(spins))
        slopes = np.bincount(owners, 2 * pushed[rows, parents], len(extra)).astype(float)
        return Energy(float(mf.e_tot), slopes, bool(mf.converged))

    def _guess(self, shells: Shells, real_block: Any, size: int) -> Array:
        if self._density is not None:
            return np.asarray(self._density)
        plain = mean_field(
            self.molecule, Basis("", {k: tuple(v) for k, v in shells.items()}), **self._options
        )
        small = np.asarray(plain.get_init_guess())
        density = np.zeros((*small.shape[:-2], size, size))
        density[..., *real_block] = small
        return density

    def _places(self, mol: Any, shells: Shells, extra: Sequence[Extra]) -> Any:
        """For each function of an extra shell: its row, its parent's row, and which extra shell it is."""
        offsets = mol.ao_loc_nr()
        places = []
        for key, (first, *_) in zip(self.keys, mol.aoslice_by_atom()):
            indices = (i for i, each in enumerate(extra) if each[0] == key)
            for place, i in enumerate(indices, first + len(shells.get(key, ()))):
                _, parent, shell = extra[i]
                places += [
                    (offsets[place] + m, offsets[first + parent] + m, i) for m in range(shell.size)
                ]
        return np.array(places, int).reshape(-1, 3).T


def system_of(molecule: Molecule, basis: Basis, options: Mapping[str, Any]) -> Atom | Fitted:
    """A Hartree-Fock atom or ion takes the closed forms, unless its spin is not that of its ground term."""
    molecule.check()
    basis.for_atoms(labels := molecule.atom_labels())
    keys = [basis.key_of(label) for label in labels]
    number = NUMBERS.get(molecule.symbols[0], 0)
    if (
        options["xc"] is None
        and molecule.charges.tolist() == [number]
        and number > molecule.charge >= -2
    ):
        filled = ion_configuration(number, molecule.charge)
        if molecule.spin in (None, sum(unpaired(*item) for item in filled.items())):
            return Atom(keys[0], number, filled)
    return Fitted(molecule, keys, options)
