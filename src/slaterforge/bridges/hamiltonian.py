"""The integrals of one geometry, each computed when it is first needed."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from time import perf_counter
from typing import Any

import numpy as np

from ..core.arguments import EPSILON, Array
from ..core.machine import require_memory
from ..molecular.atom_pairs import fit_bytes
from ..molecular.basis import Basis
from ..molecular.cholesky import cholesky, vector_bytes
from ..molecular.layout import lay_out
from ..molecular.matrices import Matrices, one_electron
from ..molecular.molecule import Molecule
from ..molecular.tasks import thread_count
from ..molecular.two_electron import packed_bytes, two_electron

CHOLESKY_TOL = 1e-7  # unless the user gives one
SCF_MATRICES = 60  # that an unrestricted SCF holds at once, most of them for DIIS
DEPENDENT = 1e-9  # an eigenvalue of the overlap below which a combination is left out


@dataclass(frozen=True)
class Settings:
    basis: Basis
    tol: float
    threads: int | None = None
    executor: Executor | None = None

    @property
    def workers(self) -> dict[str, Any]:
        return {"threads": self.threads, "executor": self.executor}


class Hamiltonian:
    def __init__(self, molecule: Molecule, settings: Settings) -> None:
        self.molecule, self.settings = molecule, settings
        self.layout = lay_out(molecule, settings.basis)
        self.errors: dict[float | None, float] = {}  # by Cholesky tolerance; None: full integrals
        self.seconds = 0.0
        self._vectors: dict[float, Array] = {}
        self._products: dict[float, Array] = {}

    @contextmanager
    def _timed(self) -> Iterator[None]:
        start = perf_counter()
        yield
        self.seconds += perf_counter() - start

    def require_memory(self, factor_tol: float | None, more: float, method: str) -> None:
        """For the SCF, the integrals that are still to be computed, and `more` bytes."""
        size, needed, advice = self.layout.size, more, "take a smaller basis or molecule"
        if factor_tol is None and "packed" not in vars(self):
            needed += packed_bytes(size)
            advice = "use Cholesky factors, or " + advice
        elif factor_tol is not None and factor_tol not in self._vectors:
            needed += vector_bytes(size, factor_tol)
        if needed > more:
            needed += fit_bytes(self.layout, thread_count(self.settings.threads))
        what = f"the {method} of {self.molecule.formula} ({size} functions)"
        require_memory(needed + 8 * SCF_MATRICES * size**2, what, advice)

    @cached_property
    def matrices(self) -> Matrices:
        with self._timed():
            return one_electron(self.molecule, self.settings.basis, **self.settings.workers)

    @cached_property
    def rounding(self) -> float:
        """About what it does to a Fock matrix over orthonormal orbitals."""
        least = max(np.linalg.eigvalsh(self.matrices.overlap)[0], DEPENDENT)
        return float(EPSILON * np.abs(self.matrices.attraction).max() / least)

    @cached_property
    def packed(self) -> Array:
        own = self.settings
        with self._timed():
            result = two_electron(self.molecule, own.basis, tol=own.tol, **own.workers)
        self.errors[None] = result.error
        return result.packed

    def vectors(self, tol: float) -> Array:
        if tol not in self._vectors:
            own = self.settings
            with self._timed():
                result = cholesky(self.molecule, own.basis, tol=tol, **own.workers)
            self._vectors[tol], self.errors[tol] = result.vectors, result.error
        return self._vectors[tol]

    def packed_from_vectors(self, tol: float) -> Array:
        """For the methods that cannot use factors."""
        if tol not in self._products:
            size = self.layout.size
            what = f"the repulsion integrals of {size} functions, which this method needs in full,"
            require_memory(packed_bytes(size), what, "take a smaller basis")
            vectors, packed = self.vectors(tol), np.empty(packed_bytes(size) // 8)
            for start in range(0, vectors.shape[1], 256):
                rows = vectors[:, start : start + 256].T @ vectors[:, : start + 256]
                for i, row in enumerate(rows, start):
                    packed[i * (i + 1) // 2 :][: i + 1] = row[: i + 1]
            self._products[tol] = packed
        return self._products[tol]

    def owns(self, packed: Array) -> bool:
        return any(packed is own for own in (vars(self).get("packed"), *self._products.values()))
