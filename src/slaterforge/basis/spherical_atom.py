"""The Hartree-Fock energy of an atom's ground term, from closed forms alone.

The orbitals of a subshell share one radial function. The determinant with the greatest M_S, and then
the greatest M_L, belongs to the term that Hund's rules pick. Its energy is a sum of Slater's radial
integrals F^k and G^k, so it has no self-interaction, as evenly spread electrons would.
"""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import product
from math import pi
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.ground_states import Subshell
from ..core.harmonics import gaunt
from ..core.shells import Slater
from ..integrals import radial

CONVERGED = 1e-8  # the orbital gradient. The energy's error is its square
_MOST_CYCLES, _DIIS_LENGTH = 200, 8
_DAMPED_CYCLES = 6  # at the start, where the bare nucleus makes every orbital far too tight


class AtomSolution(NamedTuple):
    energy: float
    converged: bool
    # For each of the extra shells: the energy's derivative by the share of it that is added to its parent.
    slopes: Array
    radii: dict[Subshell, float]  # the mean r of each orbital
    orbitals: dict[Subshell, Array]  # over the shells of their l


@cache
def _coupling(first: tuple[int, int], second: tuple[int, int]) -> list[tuple[int, bool, float]]:
    """The terms between two subshells, each given by l and its electrons: k, whether it is G^k and
    not F^k, and its weight."""
    (l1, _), (l2, _) = first, second

    def electrons(l: int, count: int) -> list[tuple[int, int]]:
        return [(spin, m) for spin in (0, 1) for m in range(l, -l - 1, -1)][:count]

    def c(la: int, ma: int, lb: int, mb: int, k: int) -> float:
        """Condon and Shortley's c^k."""
        if abs(ma - mb) > k:
            return 0.0
        return float(
            gaunt(la, lb, k)[la + ma, lb + mb, k + ma - mb] * (4 * pi / (2 * k + 1)) ** 0.5
        )

    direct, exchange = np.zeros((2, l1 + l2 + 1))
    for (s1, m1), (s2, m2) in product(electrons(*first), electrons(*second)):
        for k in range(l1 + l2 + 1):
            direct[k] += c(l1, m1, l1, m1, k) * c(l2, m2, l2, m2, k)
            exchange[k] -= (s1 == s2) * c(l1, m1, l2, m2, k) ** 2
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


class _Atom:
    """The matrices of each l have a row and a column for each shell, and a row for each extra one."""

    def __init__(
        self,
        charge: float,
        filled: Mapping[Subshell, int],
        shells: Sequence[Slater],
        extra: Sequence[Slater],
    ) -> None:
        self.filled = filled
        self.subshells = {l: sorted(s for s in filled if s[1] == l) for l in {l for _, l in filled}}
        self.columns = {l: [shell for shell in shells if shell.l == l] for l in self.subshells}
        self.rows = {l: own + [x for x in extra if x.l == l] for l, own in self.columns.items()}
        for l, own in self.subshells.items():
            if len(self.columns[l]) < own[-1][0] - l:
                raise ValueError(
                    f"the atom needs {own[-1][0] - l} shells with l = {l}, and has {len(self.columns[l])}"
                )
        self.overlap, self.core = {}, {}
        for l, rows in self.rows.items():
            self.overlap[l], kinetic, attraction = radial.one_electron(rows, self.columns[l])
            self.core[l] = kinetic - charge * attraction
        self._integrals: dict[tuple[int, int, int, bool], Array] = {}

    def _slater_integrals(self, l1: int, l2: int, k: int, exchange: bool) -> Array:
        """[row of l1, column of l1, column of l2, column of l2]."""
        if (key := (l1, l2, k, exchange)) not in self._integrals:
            sides = map(tuple, (self.rows[l1], self.columns[l1], self.columns[l2]))
            self._integrals[key] = _radial_integrals(k, exchange, *sides)
        return self._integrals[key]

    def focks(self, orbitals: Mapping[Subshell, Array]) -> dict[Subshell, Array]:
        """For one electron of each subshell: the energy's derivative by its density."""
        found = {own: self.core[own[1]].copy() for own in self.filled}
        for (other, orbital), (l, subshells) in product(orbitals.items(), self.subshells.items()):
            density, potentials = np.outer(orbital, orbital).ravel(), {}
            for own in subshells:
                for k, exchange, weight in _coupling(
                    (l, self.filled[own]), (other[1], self.filled[other])
                ):
                    if (k, exchange) not in potentials:
                        integrals = self._slater_integrals(l, other[1], k, exchange)
                        potentials[k, exchange] = integrals.reshape(-1, len(density)) @ density
                    found[own] += (
                        weight
                        / self.filled[own]
                        * potentials[k, exchange].reshape(found[own].shape)
                    )
        return found

    def effective_fock(
        self, l: int, vectors: Array, focks: Mapping[Subshell, Array]
    ) -> tuple[Array, Array]:
        """Roothaan's single operator over the orbitals `vectors`, and its part that must vanish."""
        size, own = len(vectors), self.subshells[l]
        over = {s[0] - l - 1: vectors.T @ focks[s][:size] @ vectors for s in own}
        counts = np.zeros(size)
        counts[list(over)] = [self.filled[s] for s in own]
        matrix, gradient = over[max(over)].copy(), np.zeros((size, size))
        for i, fock in over.items():
            gradient[:, i] = counts[i] * fock[:, i]
            alike = counts == counts[i]
            matrix[alike, i] = fock[alike, i]
        gradient -= gradient.T.copy()
        gaps = counts - counts[:, None]
        return np.where(gaps, gradient / np.where(gaps, gaps, 1), (matrix + matrix.T) / 2), gradient


def _extrapolated(history: list[tuple[Array, Array]]) -> Array:
    """Pulay's DIIS."""
    errors = np.array([error for _, error in history])
    scales = 1 / np.maximum(np.linalg.norm(errors, axis=1), 1e-100)
    overlaps = (errors @ errors.T) * np.outer(scales, scales) + 1e-12 * np.eye(len(errors))
    weights = scales * np.linalg.solve(overlaps, scales)
    return np.asarray(weights @ np.array([matrix for matrix, _ in history]) / weights.sum())


def solve_atom(
    charge: float,
    filled: Mapping[Subshell, int],
    shells: Sequence[Slater],
    extra: Sequence[tuple[int, Slater]] = (),
) -> AtomSolution:
    """`filled` has the electrons of each subshell. `extra` shells come with their parent's index."""
    atom = _Atom(charge, filled, shells, [shell for _, shell in extra])
    roots, matrices = {}, {}  # the matrices are over Löwdin's orthonormal functions
    for l, own in atom.columns.items():
        norms, vectors = np.linalg.eigh(atom.overlap[l][: len(own)])
        roots[l] = vectors / np.sqrt(norms) @ vectors.T
        matrices[l] = roots[l] @ atom.core[l][: len(own)] @ roots[l]
    rounding = 1e-15 * max(np.abs(roots[l]).max() ** 2 * np.abs(atom.core[l]).max() for l in roots)
    history: list[tuple[Array, Array]] = []
    for cycle in range(_MOST_CYCLES):
        axes = {l: np.linalg.eigh(matrix)[1] for l, matrix in matrices.items()}
        orbitals = {(n, l): roots[l] @ axes[l][:, n - l - 1] for n, l in filled}
        focks = atom.focks(orbitals)
        new, errors = (
            np.concatenate([(axes[l] @ x @ axes[l].T).ravel() for l, x in zip(axes, side)])
            for side in zip(*(atom.effective_fock(l, roots[l] @ axes[l], focks) for l in axes))
        )
        if converged := bool(np.abs(errors).max() < max(CONVERGED, rounding)):
            break
        if cycle < _DAMPED_CYCLES:
            new = (new + np.concatenate([matrix.ravel() for matrix in matrices.values()])) / 2
        else:
            history = [*history[1 - _DIIS_LENGTH :], (new, errors)]
            new = _extrapolated(history)
        pieces = np.split(new, np.cumsum([matrix.size for matrix in matrices.values()]))
        matrices = {l: piece.reshape(len(roots[l]), -1) for l, piece in zip(matrices, pieces)}

    energy = sum(
        filled[s] * c @ (atom.core[s[1]] + focks[s])[: len(c)] @ c / 2 for s, c in orbitals.items()
    )
    radii = {s: float(c @ radial.mean_radius(atom.columns[s[1]]) @ c) for s, c in orbitals.items()}
    return AtomSolution(
        float(energy), converged, _slopes(atom, orbitals, focks, shells, extra), radii, orbitals
    )


def _slopes(
    atom: _Atom,
    orbitals: Mapping[Subshell, Array],
    focks: Mapping[Subshell, Array],
    shells: Sequence[Slater],
    extra: Sequence[tuple[int, Slater]],
) -> Array:
    """At convergence, only the part of F c that lies outside the occupied orbitals moves the energy."""
    slopes = np.zeros(len(extra))
    for l, own in atom.subshells.items():
        occupied = np.array([orbitals[s] for s in own]).T
        pushed = np.array([atom.filled[s] * focks[s] @ orbitals[s] for s in own]).T
        outside = pushed - atom.overlap[l] @ occupied @ (occupied.T @ pushed[: len(occupied)])
        column = {i: place for place, i in enumerate(i for i, x in enumerate(shells) if x.l == l)}
        listed = (i for i, (_, shell) in enumerate(extra) if shell.l == l)
        for row, i in enumerate(listed, len(occupied)):
            slopes[i] = 2 * outside[row] @ occupied[column[extra[i][0]]]
    return slopes
