"""The linear response of a mean field: the coupled equations of Hartree-Fock or Kohn-Sham theory."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotConverged, NotOffered
from ..machine import blas
from ..machine.progress import progress
from ..numeric.davidson import Roots, lowest_roots
from ..terms.term import Perturbation, by_spin, require_of
from .checks import check_mean_field, require_solved

# The largest residual of an amplitude, over the largest amplitude if that is above 1. With `fast` its
# effect need only be below that of the density fitting.
CONVERGED, FAST_CONVERGED = 1e-8, 1e-5
KRYLOV_TOL = 1e-7  # the solver takes smaller vectors for linearly dependent
RESTARTS, CYCLES = 6, 40
# The length of an excitation's residual. A strength is about as good, and an energy far better.
ROOT_CONVERGED, FAST_ROOT_CONVERGED = 1e-5, 1e-4
# hartree. Turning a degenerate open shell costs nothing, which a grid may make this far imaginary.
ZERO_ROOT = 5e-3
_BATCH_BYTES = 2**26  # of the densities that the terms are given at once


class Spin(NamedTuple):
    """The orbitals of one spin, or of both if they are restricted."""

    virtual: Array
    occupied: Array
    levels: Array  # of the occupied orbitals
    gaps: Array  # [virtual, occupied]

    @classmethod
    def of(cls, orbitals: Array, occupations: Array, energies: Array) -> "Spin":
        is_occupied = occupations > 0
        levels = energies[is_occupied]
        gaps = np.subtract.outer(energies[~is_occupied], levels)
        return cls(orbitals[:, ~is_occupied], orbitals[:, is_occupied], levels, gaps)

    def to_orbitals(self, matrices: Array) -> Array:
        """For each matrix, its elements between a virtual and an occupied orbital, as one row."""
        return np.reshape(self.virtual.T @ matrices @ self.occupied, (len(matrices), -1))

    def to_functions(self, rows: Array) -> Array:
        amplitudes = rows.reshape(len(rows), *self.gaps.shape)
        return np.asarray(self.virtual @ amplitudes @ self.occupied.T)


def check_response(mf: Any, what: str) -> None:
    check_mean_field(mf, what)
    if mf.istype("ROHF"):
        raise NotOffered(
            f"{what} is not offered for a restricted open shell; leave it unrestricted"
        )
    require_of(mf.terms, "response", what)


class Response:
    """To a perturbation that is real or imaginary, and singlet or triplet. `what` names the job.

    An imaginary matrix is i times a real antisymmetric one, and only that one is held. Densities and
    potentials have the shape (spins, count, n, n), where restricted orbitals have only alpha's.
    A `fast` perturbation is one at the frequency of light, which a solvent's molecules cannot follow.
    """

    def __init__(
        self,
        mf: Any,
        what: str,
        *,
        imaginary: bool = False,
        triplet: bool = False,
        fast: bool = False,
    ) -> None:
        check_response(mf, what)
        require_solved(mf, what)
        if np.any(np.asarray(mf.mo_occ) % 1):
            raise NotOffered(f"{what} is not offered for fractional occupations")
        self._what = what
        self._threads = mf.mol.method.threads
        self._sign = -1 if imaginary else 1  # that a matrix takes when it is transposed
        self._threshold = FAST_CONVERGED if mf.mol.method.fast else CONVERGED
        self._root_threshold = FAST_ROOT_CONVERGED if mf.mol.method.fast else ROOT_CONVERGED
        sets = mf.mo_coeff, mf.mo_occ, mf.mo_energy
        self.spins = list(map(Spin.of, *sets)) if mf.istype("UHF") else [Spin.of(*sets)]
        self.gaps = np.concatenate([spin.gaps.ravel() for spin in self.spins])
        self._take_terms(mf, mf.terms, Perturbation(imaginary, triplet, fast))

    def _take_terms(self, mf: Any, terms: Sequence[Any], perturbation: Perturbation) -> None:
        densities = by_spin(mf.make_rdm1())
        kernels = (term.response(mf.mol, densities, perturbation) for term in terms)
        self._kernels = [kernel for kernel in kernels if kernel]

    def potentials(self, changes: Array) -> Array:
        """What changes of the density do to the Fock matrix."""
        return sum((kernel(changes) for kernel in self._kernels), np.zeros(changes.shape))

    def to_amplitudes(self, matrices: Array) -> Array:
        """One row for each matrix, with the excitations of each spin in turn."""
        return np.hstack([spin.to_orbitals(x) for spin, x in zip(self.spins, matrices)])

    def by_spins(self, amplitudes: Array) -> list[Array]:
        """The columns of each spin."""
        return np.split(amplitudes, [spin.gaps.size for spin in self.spins[:-1]], axis=1)

    def to_densities(self, amplitudes: Array) -> Array:
        """The blocks between virtual and occupied orbitals."""
        by_spins = zip(self.spins, self.by_spins(amplitudes))
        return np.array([spin.to_functions(rows) for spin, rows in by_spins])

    def _solve(self, coupling: Callable[[Array], Array], diagonal: Array, sources: Array) -> Array:
        with blas.at_most(self._threads):
            return solve(coupling, diagonal, sources, self._threshold, self._what)

    def _whole(self, halves: Array) -> Array:
        return halves + self._sign * halves.swapaxes(-1, -2)

    def _static_coupling(self, amplitudes: Array) -> Array:
        halves = self.to_densities(amplitudes)
        if self._sign < 0:  # exchange costs in proportion to the rank, which is half as large here
            return self.to_amplitudes(self._whole(self.potentials(halves)))
        return self.to_amplitudes(self.potentials(self._whole(halves)))

    def static(self, fock_change: Array, overlap_change: Array | None = None) -> Array:
        """The density's derivative, for each explicit derivative of the Fock matrix.

        The amplitudes U solve (ε_a - ε_i) U_ai + G[U]_ai = S'_ai ε_i - F'_ai - G[-D S' D]_ai.
        """
        fock_change = np.broadcast_to(fock_change, (len(self.spins), *fock_change.shape))
        among_occupied = np.zeros(fock_change.shape)  # keeps the orbitals orthonormal
        sources = -self.to_amplitudes(fock_change)
        if overlap_change is not None:
            densities = np.array([spin.occupied @ spin.occupied.T for spin in self.spins])[:, None]
            among_occupied -= densities @ overlap_change @ densities
            levels = [np.tile(spin.levels, len(spin.gaps)) for spin in self.spins]
            overlaps = self.to_amplitudes(np.broadcast_to(overlap_change, fock_change.shape))
            sources += overlaps * np.concatenate(levels)
            sources -= self.to_amplitudes(self.potentials(among_occupied))
        amplitudes = self._solve(self._static_coupling, self.gaps, sources)
        return among_occupied + self._whole(self.to_densities(amplitudes))

    def oscillating(self, fock_change: Array, frequency: float) -> Array:
        """The same at a frequency, where the de-excitations follow the excitations in a row."""

        def to_amplitudes(matrices: Array) -> Array:
            return np.hstack([self.to_amplitudes(x) for x in (matrices, matrices.swapaxes(2, 3))])

        def to_densities(amplitudes: Array) -> Array:
            up, down = map(self.to_densities, np.split(amplitudes, 2, axis=1))
            return up + down.swapaxes(2, 3)

        def coupling(amplitudes: Array) -> Array:
            return to_amplitudes(self.potentials(to_densities(amplitudes)))

        fock_change = np.broadcast_to(fock_change, (len(self.spins), *fock_change.shape))
        diagonal = np.concatenate([self.gaps - frequency, self.gaps + frequency])
        sources = -to_amplitudes(fock_change)
        return to_densities(self._solve(coupling, diagonal, sources))

    def _batches(self, rows: Array) -> list[Array]:
        step = max(_BATCH_BYTES // (8 * len(self.spins) * len(self.spins[0].virtual) ** 2), 1)
        return [rows[start : start + step] for start in range(0, len(rows), step)]

    def roots(self, count: int, tda: bool) -> Roots:
        """The lowest frequencies at which the density oscillates with no field: Casida's equations."""
        zero = ZERO_ROOT if len(self.spins) == 2 else 0.0
        with blas.at_most(self._threads), progress(0, "excitations", " vectors") as advance:

            def couplings(amplitudes: Array) -> tuple[Array, Array]:
                by_a = []
                by_b = []
                for rows in self._batches(amplitudes):
                    potentials = self.potentials(self.to_densities(rows))
                    by_a.append(self.to_amplitudes(potentials))
                    by_b.append(self.to_amplitudes(potentials.swapaxes(2, 3)))
                    advance(len(rows))
                return np.vstack(by_a), np.vstack(by_b)

            tol = self._root_threshold
            return lowest_roots(couplings, self.gaps, count, tda=tda, tol=tol, zero=zero)


def solve(
    coupling: Callable[[Array], Array], gaps: Array, sources: Array, threshold: float, what: str
) -> Array:
    """The x with gaps · x + coupling(x) = sources, for each row, by PySCF's Krylov solver."""
    from pyscf import lib

    safe = np.where(np.abs(gaps) > 1e-3, gaps, 1e-3)  # a frequency may meet a gap between orbitals
    solution = np.zeros_like(sources)
    residual = sources / safe
    cycles = 0
    with progress(0, "response", " cycles") as advance:

        def rest(rows: Array) -> Array:
            nonlocal cycles
            cycles += 1
            advance(1)
            rows = np.reshape(rows, (-1, len(gaps)))
            return np.asarray((coupling(rows) + (gaps - safe) * rows) / safe)

        for restart in range(RESTARTS + 1):
            size = np.abs(residual).max(initial=0)
            cycles = 0
            allowed = threshold * max(np.abs(solution).max(initial=0), 1)
            if size <= allowed:
                return solution
            if restart == RESTARTS:
                break
            try:
                tol = max(allowed / size, KRYLOV_TOL)  # of a norm, which no element exceeds
                step = lib.krylov(rest, residual / size, tol=tol, max_cycle=CYCLES, verbose=0)
                solution += size * np.reshape(step, residual.shape)
            except (RuntimeError, np.linalg.LinAlgError):
                break
            except ValueError:  # PySCF's solver may end so when it runs out of cycles
                if cycles < CYCLES:
                    raise
                break
            residual = sources / safe - solution - rest(solution)
    raise NotConverged(
        f"the response of {what} did not converge, with a residual of {size:.0e}; "
        "the SCF may be unstable, or the frequency near an excitation"
    )
