"""The Hartree-Fock energy of an atom's ground term, from closed forms alone.

The orbitals of a subshell share one radial function. The determinant with the greatest M_S, and then
the greatest M_L, belongs to the term that Hund's rules pick. Its energy is a sum of Slater's radial
integrals F^k and G^k, so it has no self-interaction, as evenly spread electrons would.
Those are solved too, by `spread_atom`: their spherical density is the start of a molecule's SCF.
With `x2c`, the core Hamiltonian is that of spin-free X2C for a point nucleus, decoupled in the same shells.
"""

from collections import deque
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import product
from math import pi
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.ground_states import Subshell, configuration
from ..core.harmonics import gaunt
from ..core.shells import Slater
from ..integrals import radial
from ..numeric.diis import diis_weights
from ..numeric.x2c import Decoupling

CONVERGED = 1e-8  # the orbital gradient. The energy's error is its square
_MOST_CYCLES = 200
_DIIS_LENGTH = 8
_DEPENDENT = 1e-9  # an eigenvalue of the overlap, below which `spread_atom` drops the combination
_DAMPED_CYCLES = 6  # at the start, where the bare nucleus makes every orbital far too tight


class AtomSolution(NamedTuple):
    energy: float
    converged: bool
    # For each of the extra shells: the energy's derivative by the share of it that is added to its parent.
    slopes: Array
    radii: dict[Subshell, float]  # the mean r of each orbital
    orbitals: dict[Subshell, Array]  # over the shells of their l
    levels: dict[Subshell, float]  # the orbital energies


@cache
def _coupling(
    first: tuple[int, int], second: tuple[int, int], is_spread: bool
) -> list[tuple[int, bool, float]]:
    """The terms between two subshells, each given by l and its electrons.

    A term is k, whether it is G^k and not F^k, and its weight.
    """
    l1 = first[0]
    l2 = second[0]

    def electrons(l: int, count: int) -> list[tuple[int, int, float]]:
        """The spin, m and occupation of each spin orbital."""
        places = [(spin, m) for spin in (0, 1) for m in range(l, -l - 1, -1)]
        if is_spread:
            return [(spin, m, count / len(places)) for spin, m in places]
        return [(spin, m, 1) for spin, m in places[:count]]

    def c(la: int, ma: int, lb: int, mb: int, k: int) -> float:
        """Condon and Shortley's c^k."""
        if abs(ma - mb) > k:
            return 0.0
        return float(
            gaunt(la, lb, k)[la + ma, lb + mb, k + ma - mb] * (4 * pi / (2 * k + 1)) ** 0.5
        )

    direct, exchange = np.zeros((2, l1 + l2 + 1))
    for (s1, m1, n1), (s2, m2, n2) in product(electrons(*first), electrons(*second)):
        for k in range(l1 + l2 + 1):
            direct[k] += n1 * n2 * c(l1, m1, l1, m1, k) * c(l2, m2, l2, m2, k)
            exchange[k] -= n1 * n2 * (s1 == s2) * c(l1, m1, l2, m2, k) ** 2
    return [
        (k, is_exchange, weight)
        for is_exchange, weights in ((False, direct), (True, exchange))
        for k, weight in enumerate(weights.tolist())
        if abs(weight) > 1e-12
    ]


@lru_cache(maxsize=40)  # an atom's ions have the same ones
def _radial_integrals(k: int, exchange: bool, *sides: Sequence[Slater]) -> Array:
    a, b, c = sides
    if exchange:
        return np.ascontiguousarray(radial.repulsion(k, a, c, b, c).transpose(0, 2, 1, 3))
    return radial.repulsion(k, a, b, c, c)


def orthonormal(shells: Sequence[Slater]) -> Array:
    """Combinations of shells of one l, as columns: the smoothest first, and none that is dependent."""
    norms, axes = np.linalg.eigh(radial.overlap(shells))
    kept = np.flatnonzero(norms > _DEPENDENT)[::-1]
    return np.asarray(axes[:, kept] / np.sqrt(norms[kept]))


def x2c_core(charge: float, shells: Sequence[Slater]) -> Array:
    """The spin-free X2C Hamiltonian of one electron, between shells of one l."""
    overlap, kinetic, inverse_r = radial.one_electron(shells, shells)
    basis = orthonormal(shells)
    matrices = overlap, kinetic, -charge * inverse_r, -charge * radial.pvp(shells)
    s, t, v, w = (basis.T @ matrix @ basis for matrix in matrices)
    core = Decoupling(s, t, v, w).core
    return np.asarray(overlap @ basis @ core @ basis.T @ overlap)


class SphericalAtom:
    """The matrices of each l have a row and a column for each shell, and a row for each extra one."""

    def __init__(
        self,
        charge: float,
        filled: Mapping[Subshell, int],
        shells: Sequence[Slater],
        extra: Sequence[Slater] = (),
        is_spread: bool = False,
        x2c: bool = False,
    ) -> None:
        self.filled = filled
        self.is_spread = is_spread
        self.subshells = {l: sorted(s for s in filled if s[1] == l) for l in {l for _, l in filled}}
        self.columns = {l: [shell for shell in shells if shell.l == l] for l in self.subshells}
        self.overlap = {}
        self.core = {}
        self.rows = {}
        for l, columns in self.columns.items():
            if len(columns) < (needed := self.subshells[l][-1][0] - l):
                raise ValueError(
                    f"the atom needs {needed} shells with l = {l}, and has {len(columns)}"
                )
            self.rows[l] = columns + [shell for shell in extra if shell.l == l]
            self.overlap[l], kinetic, attraction = radial.one_electron(self.rows[l], columns)
            self.core[l] = x2c_core(charge, columns) if x2c else kinetic - charge * attraction
        self._integrals: dict[tuple[int, int, int, bool], Array] = {}

    def _slater_integrals(self, l1: int, l2: int, k: int, exchange: bool) -> Array:
        """The axes are a row of l1, a column of l1, and two columns of l2."""
        if (key := (l1, l2, k, exchange)) not in self._integrals:
            sides = map(tuple, (self.rows[l1], self.columns[l1], self.columns[l2]))
            self._integrals[key] = _radial_integrals(k, exchange, *sides)
        return self._integrals[key]

    def potential(self, l: int, other_l: int, k: int, exchange: bool, orbital: Array) -> Array:
        """The operator of F^k or G^k with an orbital of `other_l`, between the shells of l."""
        density = np.outer(orbital, orbital).ravel()
        integrals = self._slater_integrals(l, other_l, k, exchange).reshape(-1, len(density))
        return np.asarray(integrals @ density).reshape(self.core[l].shape)

    def focks(self, orbitals: Mapping[Subshell, Array]) -> dict[Subshell, Array]:
        """The energy's derivative by the density of one electron of each subshell."""
        focks = {subshell: self.core[subshell[1]].copy() for subshell in self.filled}
        for (other, orbital), (l, subshells) in product(orbitals.items(), self.subshells.items()):
            potentials = {}
            for subshell in subshells:
                count = self.filled[subshell]
                terms = _coupling((l, count), (other[1], self.filled[other]), self.is_spread)
                for k, exchange, weight in terms:
                    if (k, exchange) not in potentials:
                        potentials[k, exchange] = self.potential(l, other[1], k, exchange, orbital)
                    focks[subshell] += weight / count * potentials[k, exchange]
        return focks

    def energy(self, orbitals: Mapping[Subshell, Array], focks: Mapping[Subshell, Array]) -> float:
        terms = (
            self.filled[s] * c @ (self.core[s[1]] + focks[s])[: len(c)] @ c / 2
            for s, c in orbitals.items()
        )
        return float(sum(terms))

    def effective_fock(
        self, l: int, vectors: Array, focks: Mapping[Subshell, Array]
    ) -> tuple[Array, Array]:
        """Roothaan's single operator over the orbitals `vectors`, and its part that must vanish."""
        shells, size = vectors.shape
        subshells = self.subshells[l]
        over = {s[0] - l - 1: vectors.T @ focks[s][:shells] @ vectors for s in subshells}
        counts = np.zeros(size)
        counts[list(over)] = [self.filled[s] for s in subshells]
        matrix = over[max(over)].copy()
        gradient = np.zeros((size, size))
        for i, fock in over.items():
            gradient[:, i] = counts[i] * fock[:, i]
            alike = counts == counts[i]
            matrix[alike, i] = fock[alike, i]
        gradient -= gradient.T.copy()
        gaps = counts - counts[:, None]
        return np.where(gaps, gradient / np.where(gaps, gaps, 1), (matrix + matrix.T) / 2), gradient

    def occupied(self, vectors: Mapping[int, Array]) -> dict[Subshell, Array]:
        return {(n, l): vectors[l][:, n - l - 1] for n, l in self.filled}


def iterate(atom: SphericalAtom, bases: Mapping[int, Array]) -> tuple[dict[int, Array], bool]:
    """The SCF gives all the orbitals of each l, and whether they converged.

    The columns of `bases` are orthonormal functions, over which the Fock matrices are kept.
    """
    matrices = {l: basis.T @ atom.core[l][: len(basis)] @ basis for l, basis in bases.items()}
    rounding = 1e-15 * max(np.abs(bases[l]).max() ** 2 * np.abs(atom.core[l]).max() for l in bases)
    trials: deque[Array] = deque(maxlen=_DIIS_LENGTH)
    errors: deque[Array] = deque(maxlen=_DIIS_LENGTH)
    for cycle in range(_MOST_CYCLES):
        axes = {l: np.linalg.eigh(matrix)[1] for l, matrix in matrices.items()}
        vectors = {l: bases[l] @ axes[l] for l in axes}
        focks = atom.focks(atom.occupied(vectors))
        trial, error = (
            np.concatenate([(axes[l] @ x @ axes[l].T).ravel() for l, x in zip(axes, side)])
            for side in zip(*(atom.effective_fock(l, vectors[l], focks) for l in axes))
        )
        if np.abs(error).max() < max(CONVERGED, rounding):
            return vectors, True
        if cycle < _DAMPED_CYCLES:
            trial = (trial + np.concatenate([matrix.ravel() for matrix in matrices.values()])) / 2
        else:
            trials.append(trial)
            errors.append(error)
            trial = diis_weights(np.inner(errors, errors)) @ np.array(trials)
        pieces = np.split(trial, np.cumsum([matrix.size for matrix in matrices.values()]))
        matrices = {l: piece.reshape(matrices[l].shape) for l, piece in zip(matrices, pieces)}
    return vectors, False


def solve_atom(
    charge: float,
    filled: Mapping[Subshell, int],
    shells: Sequence[Slater],
    extra: Sequence[tuple[int, Slater]] = (),
    x2c: bool = False,
) -> AtomSolution:
    """Solve for the ground term, with the electrons of each subshell in `filled`.

    Each of the `extra` shells comes with its parent's index.
    """
    if x2c and extra:
        raise ValueError("the X2C energy is not variational, so it has no slopes to minimise by")
    atom = SphericalAtom(charge, filled, shells, [shell for _, shell in extra], x2c=x2c)
    lowdin = {}
    for l, columns in atom.columns.items():
        norms, axes = np.linalg.eigh(atom.overlap[l][: len(columns)])
        lowdin[l] = axes / np.sqrt(norms) @ axes.T
    vectors, converged = iterate(atom, lowdin)
    orbitals = atom.occupied(vectors)
    focks = atom.focks(orbitals)
    radii = {s: float(c @ radial.mean_radius(atom.columns[s[1]]) @ c) for s, c in orbitals.items()}
    slopes = _slopes(atom, orbitals, focks, shells, extra)
    levels = {s: float(c @ focks[s][: len(c)] @ c) for s, c in orbitals.items()}
    return AtomSolution(atom.energy(orbitals, focks), converged, slopes, radii, orbitals, levels)


def spread_atom(z: int, shells: Sequence[Slater], x2c: bool = False) -> dict[int, Array]:
    """Solve the neutral atom with each subshell's electrons spread evenly over m and spin.

    It gives the orbitals of each l as columns over its shells, the lowest first. Any shells will do:
    dependent combinations are dropped, and so are subshells that find no room. An l with no
    electrons gets orthonormal functions, the smoothest first.
    """
    momenta = {shell.l for shell in shells}
    bases = {l: orthonormal([shell for shell in shells if shell.l == l]) for l in momenta}
    filled = {
        (n, l): count
        for (n, l), count in configuration(z).items()
        if l in bases and n - l <= bases[l].shape[1]
    }
    if not filled:
        return bases
    atom = SphericalAtom(z, filled, shells, is_spread=True, x2c=x2c)
    return bases | iterate(atom, {l: bases[l] for l in atom.subshells})[0]


def _slopes(
    atom: SphericalAtom,
    orbitals: Mapping[Subshell, Array],
    focks: Mapping[Subshell, Array],
    shells: Sequence[Slater],
    extra: Sequence[tuple[int, Slater]],
) -> Array:
    """At convergence, only the part of F c that lies outside the occupied orbitals moves the energy."""
    slopes = np.zeros(len(extra))
    for l, subshells in atom.subshells.items():
        occupied = np.array([orbitals[s] for s in subshells]).T
        pushed = np.array([atom.filled[s] * focks[s] @ orbitals[s] for s in subshells]).T
        outside = pushed - atom.overlap[l] @ occupied @ (occupied.T @ pushed[: len(occupied)])
        column = {i: place for place, i in enumerate(i for i, x in enumerate(shells) if x.l == l)}
        listed = (i for i, (_, shell) in enumerate(extra) if shell.l == l)
        for row, i in enumerate(listed, len(occupied)):
            slopes[i] = 2 * outside[row] @ occupied[column[extra[i][0]]]
    return slopes
