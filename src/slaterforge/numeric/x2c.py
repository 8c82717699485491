"""Exact two-component (X2C) decoupling of the one-electron Dirac equation, and its adjoint.

With restricted kinetic balance (Dyall), H C = M C ε, where

    H = | V    T         |      M = | S   0     |      W = <p.Vp>
        | T    W/4c² − T |          | 0   T/2c² |

If A holds the large components of the electronic solutions, the core Hamiltonian is

    h = U† ε U,      U = N A† S,      N = (A† S A)^(−1/2)
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import block_diag, eigh

Matrix = NDArray[Any]  # real, or complex with spin

SPEED_OF_LIGHT = 137.03599967994  # PySCF's value, so that its X2C energies can be compared


class Densities(NamedTuple):
    """What multiplies the change of each matrix in the change of tr(D h)."""

    overlap: Matrix
    kinetic: Matrix
    attraction: Matrix
    pvp: Matrix


def _hermitian(matrix: Matrix) -> Matrix:
    return np.asarray((matrix + matrix.conj().T) / 2)


class Decoupling:
    """The X2C Hamiltonian `core`, from the matrices S, T, V and W of one basis."""

    def __init__(
        self,
        overlap: Matrix,
        kinetic: Matrix,
        attraction: Matrix,
        pvp: Matrix,
        speed_of_light: float = SPEED_OF_LIGHT,
    ) -> None:
        size = len(overlap)
        self._overlap = overlap
        self._two_c2 = 2 * speed_of_light**2

        dirac = np.block([[attraction, kinetic], [kinetic, pvp / (2 * self._two_c2) - kinetic]])
        metric = block_diag(overlap, kinetic / self._two_c2)
        levels, vectors = eigh(dirac, metric)
        self._positronic_levels, self._levels = levels[:size], levels[size:]
        self._positronic, self._electronic = vectors[:, :size], vectors[:, size:]

        large = self._electronic[:size]
        norms, self._axes = np.linalg.eigh(large.conj().T @ overlap @ large)
        self._lengths = np.sqrt(norms)
        self._renormalisation = (self._axes / self._lengths) @ self._axes.conj().T
        self._to_levels = self._renormalisation @ large.conj().T @ overlap
        self.core = _hermitian((self._to_levels.conj().T * self._levels) @ self._to_levels)

    def adjoint(self, density: Matrix) -> Densities:
        """d tr(D h) = S̄·dS + T̄·dT + V̄·dV + W̄·dW at a fixed D, for real matrices.

        The steps of the constructor are undone in turn, and `x_bar` is the derivative by x.
        """
        size = len(density)
        overlap, levels = self._overlap, self._levels
        electronic, positronic = self._electronic, self._positronic
        large, axes, lengths = electronic[:size], self._axes, self._lengths

        # h = Uᵀ ε U
        populations = self._to_levels @ density @ self._to_levels.T
        u_bar = 2 * levels[:, None] * (self._to_levels @ density)

        # U = N Aᵀ S, where N is the inverse root of G = Aᵀ S A
        n_bar = axes.T @ _hermitian(u_bar @ overlap @ large) @ axes
        divisors = np.outer(lengths, lengths) * np.add.outer(lengths, lengths)
        g_bar = -axes @ (n_bar / divisors) @ axes.T
        large_bar = overlap @ (u_bar.T @ self._renormalisation + 2 * large @ g_bar)
        overlap_bar = _hermitian(large @ self._renormalisation @ u_bar) + large @ g_bar @ large.T

        # H C = M C ε. Turning the electronic solutions among themselves leaves h as it is, so only
        # their mixing with the positronic ones has a denominator, and that is never small.
        mixing = positronic[:size].T @ large_bar / (levels - self._positronic_levels[:, None])
        dirac_bar = _hermitian((electronic @ populations + positronic @ mixing) @ electronic.T)
        weighted = electronic @ _hermitian(populations * levels + large.T @ large_bar / 2)
        metric_bar = -_hermitian((weighted + positronic @ (mixing * levels)) @ electronic.T)

        small_bar = dirac_bar[size:, size:]
        kinetic_bar = 2 * _hermitian(dirac_bar[:size, size:]) - small_bar
        return Densities(
            overlap=overlap_bar + metric_bar[:size, :size],
            kinetic=kinetic_bar + metric_bar[size:, size:] / self._two_c2,
            attraction=dirac_bar[:size, :size],
            pvp=small_bar / (2 * self._two_c2),
        )
