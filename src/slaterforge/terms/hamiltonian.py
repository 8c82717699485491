"""The integrals of one geometry, each computed when it is first needed."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from time import perf_counter
from typing import Any

import numpy as np

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.arguments import EPSILON, Array
from ..coulomb.auxiliary_sets import Recipe
from ..coulomb.cholesky import factorise, require_room_for_factors
from ..coulomb.density_fitting import DensityFit, require_room_for_fitting
from ..coulomb.two_electron import all_integrals, packed_bytes
from ..coulomb.vectors import Vectors
from ..fitting.atom_pairs import fit_bytes
from ..fitting.fit import Earlier
from ..machine.memory import require_memory
from ..machine.workers import Workers
from ..molecular.matrices import Matrices, one_electron

CHOLESKY_TOL = 1e-7  # unless the user gives one
SCF_MATRICES = 60  # that an unrestricted SCF holds at once, most of them for DIIS
DEPENDENT = 1e-9  # an eigenvalue of the overlap below which a combination is left out

# How the repulsion integrals are held: in full (None), as Cholesky vectors to a tolerance, or fitted.
Route = float | Recipe | None


@dataclass(frozen=True)
class Settings:
    basis: Basis
    tol: float
    threads: int | None = None
    executor: Executor | None = None
    fast: bool = False
    earlier: Earlier | None = None  # shared by all the geometries of a job

    def expect_moves(self) -> None:
        if self.earlier:
            self.earlier.is_moving = True

    @property
    def workers(self) -> dict[str, Any]:
        return {"threads": self.threads, "executor": self.executor}


class Hamiltonian:
    def __init__(self, molecule: Molecule, settings: Settings) -> None:
        self.molecule, self.settings = molecule, settings
        self.layout = lay_out(molecule, settings.basis)
        self.errors: dict[Route, float] = {}  # of the integrals of each route that was taken
        self.seconds = 0.0
        self.last_scf: tuple[Array, Array] | None = None  # its orbitals and its core Hamiltonian
        self._separated: dict[float, Array] = {}
        self._vectors: dict[tuple[float, float], Vectors] = {}
        self._fits: dict[Recipe, DensityFit] = {}
        self._whole: dict[Vectors, Array] = {}
        self._products: dict[Vectors, Array] = {}

    @contextmanager
    def _timed(self) -> Iterator[None]:
        start = perf_counter()
        yield
        self.seconds += perf_counter() - start

    def require_memory(self, route: Route, more: float, method: str, operators: int = 1) -> None:
        """For the SCF, the integrals that are still to be computed, and `more` bytes."""
        size, needed, advice = self.layout.size, more, "take a smaller basis or molecule"
        what = f"the {method} of {self.molecule.formula} ({size} functions)"
        if route is None and route not in self.errors:
            needed += operators * packed_bytes(size) + fit_bytes(self.layout, self._threads)
            advice = "use Cholesky factors, or " + advice
        require_memory(needed + 8 * SCF_MATRICES * size**2, what, advice)
        if isinstance(route, Recipe) and route not in self.errors:
            require_room_for_fitting(self.layout, self._threads, what)
        elif isinstance(route, float) and route not in self.errors:
            require_room_for_factors(self.layout, route, self._threads, what)

    @property
    def _threads(self) -> int:
        return Workers(self.settings.threads).threads

    def _note(self, route: Route, error: float) -> None:
        self.errors[route] = max(self.errors.get(route, 0), error)

    @cached_property
    def matrices(self) -> Matrices:
        with self._timed():
            return one_electron(self.molecule, self.settings.basis, **self.settings.workers)

    @cached_property
    def rounding(self) -> float:
        """About what it does to a Fock matrix over orthonormal orbitals."""
        least = max(np.linalg.eigvalsh(self.matrices.overlap)[0], DEPENDENT)
        return float(EPSILON * np.abs(self.matrices.attraction).max() / least)

    def _two_electron(self, omega: float) -> Array:
        own = self.settings
        with self._timed():
            result = all_integrals(
                self.molecule, self.layout, own.tol, omega, Workers(**own.workers), own.earlier
            )
        self._note(None, result.error)
        return result.packed

    @cached_property
    def packed(self) -> Array:
        return self._two_electron(0.0)

    def separated(self, omega: float) -> Array:
        """As `packed`, for the operator that `omega` names."""
        if omega and omega not in self._separated:
            self._separated[omega] = self._two_electron(omega)
        return self._separated[omega] if omega else self.packed

    def fit(self, recipe: Recipe) -> DensityFit:
        if recipe not in self._fits:
            with self._timed():
                self._fits[recipe] = DensityFit(
                    self.molecule, self.layout, recipe, Workers(**self.settings.workers)
                )
            self._note(recipe, self._fits[recipe].error)
        return self._fits[recipe]

    def factors(self, route: float | Recipe, omega: float = 0.0) -> Vectors:
        if isinstance(route, Recipe):
            return self.fit(route).separated(omega)[1] if omega else self.fit(route).vectors
        if (route, omega) not in self._vectors:
            what = f"the Cholesky vectors of {self.molecule.formula} ({self.layout.size} functions)"
            with self._timed():
                self._vectors[route, omega], error = factorise(
                    self.layout,
                    route,
                    omega,
                    Workers(**self.settings.workers),
                    what,
                    self.settings.earlier,
                )
            self._note(route, error)
        return self._vectors[route, omega]

    def vectors(self, route: float | Recipe, omega: float = 0.0) -> Array:
        """As one array, for the methods that cannot take them a few at a time."""
        if (own := self.factors(route, omega)) not in self._whole:
            self._whole[own] = own.whole()
        return self._whole[own]

    def packed_from_vectors(self, route: float | Recipe, omega: float = 0.0) -> Array:
        """For the methods that cannot use factors."""
        if (own := self.factors(route, omega)) not in self._products:
            size = self.layout.size
            what = f"the repulsion integrals of {size} functions, which this method needs in full,"
            require_memory(packed_bytes(size), what, "take a smaller basis")
            self._products[own] = own.products()
        return self._products[own]

    def owns(self, packed: Array) -> bool:
        arrays = vars(self).get("packed"), *self._separated.values(), *self._products.values()
        return any(packed is own for own in arrays)
