"""One interface to the repulsion integrals of a geometry, however they are held."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..algebra.two_electron import range_separated
from ..basis.layout import Layout
from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.arguments import Array, warn_inaccurate
from ..fitting.atom_pairs import fit_bytes
from ..fitting.bands import atoms_of
from ..fitting.fit import Earlier
from ..fitting.slopes import interactions_of
from ..machine.device import device_named
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .auxiliary_sets import RESPONSE, Recipe
from .cholesky import factorise, require_room_for_factors
from .density_fitting import DensityFit, require_room_for_fitting
from .device_fitting import DeviceFit, require_room_on
from .fitted_gradient import fitted_gradient
from .fitted_magnetic import fitted_magnetic_repulsion
from .magnetic_repulsion import magnetic_repulsion
from .one_atom import RadialRepulsion
from .repulsion_gradient import repulsion_gradient
from .two_electron import all_integrals, packed_bytes
from .vectors import Vectors

# The error allowed in a fit of the magnetic term. It changes a shielding by about 1e-5 ppm, and with
# density fitting by less than that does.
MAGNETIC_TOL, FITTED_MAGNETIC_TOL = 2e-8, 1e-5
# About so many vectors for each basis function serve MP2, by Cholesky's method or by density fitting.
_VECTORS_PER_FUNCTION = 10
_LARGE_ATOM = 60  # functions. With fewer, J and K from all the integrals are as fast
_RADIAL_ERROR = 1e-14  # of a closed form, over the largest exponent, which bounds the integrals
_SMALLER = "take a smaller basis or molecule"


class System(NamedTuple):
    """What any route needs to compute its integrals."""

    molecule: Molecule
    basis: Basis
    layout: Layout
    tol: float  # of the four-index integrals and their derivatives
    workers: Workers
    earlier: Earlier | None
    device: str = "cpu"  # of density fitting


class Exchange(NamedTuple):
    """The shares of exact exchange."""

    everywhere: float
    long_range: float  # more, with erf(ωr)/r
    omega: float


class Coulomb(ABC):
    """A route to the repulsion integrals. Each is computed when it is first needed.

    `omega` names the operator, as in `two_electron`. `orbitals` has the occupied ones of each spin,
    or one set for both, times the roots of their occupations.
    """

    setting: object = None  # what sets it apart from others of its class

    def __init__(self, system: System) -> None:
        self.system = system
        #: the largest of any integral so far, as estimated; or None where there is no bound
        self.error: float | None = 0.0
        self.magnetic_error = 0.0  # the same for the integrals of `magnetic`
        self._packed: dict[float, Array] = {}

    @abstractmethod
    def build(self) -> None:
        """Compute now what an SCF needs."""

    @abstractmethod
    def jk(
        self, densities: Array, with_j: bool = True, with_k: bool = True, omega: float = 0.0
    ) -> tuple[Any, Any]:
        """J_kl = Σ (ij|kl) D_ij and K_il = Σ (ij|kl) D_jk, for each of some real matrices."""

    @abstractmethod
    def packed(self, omega: float = 0.0) -> Array:
        """All the integrals, as `two_electron` packs them."""

    @property
    @abstractmethod
    def bytes(self) -> int:
        """The memory and the scratch space that it holds."""

    @abstractmethod
    def require_memory(self, more: float, what: str, operators: int) -> None:
        """Refuse a job with no room for the integrals that are still to come, and `more` bytes."""

    @abstractmethod
    def transformation_bytes(self, occupied: int, spins: int, is_whole: bool) -> float:
        """About what PySCF takes to make (ia|jb) from them, or if `is_whole` all that CCSD needs."""

    @abstractmethod
    def summary(self) -> dict[str, Any]:
        """For a report."""

    @property
    def for_response(self) -> "Coulomb":
        """The route for methods that excite into empty orbitals."""
        return self

    def holds(self, packed: Array) -> bool:
        return any(packed is array for array in self._packed.values())

    def gradient(self, orbitals: Sequence[Array], exchange: Exchange) -> Array:
        """That of the two-electron energy, with the density matrices held fixed."""
        system = self.system
        return repulsion_gradient(
            system.molecule,
            system.basis,
            [spin @ spin.T for spin in (orbitals[0], orbitals[-1])],
            exchange=exchange.everywhere,
            separated_exchange=exchange.long_range,
            omega=exchange.omega,
            tol=system.tol,
            earlier=system.earlier,
            **system.workers.arguments,
        )

    def magnetic(self, orbitals: Array, exchange: Exchange) -> Array:
        """The part of the Fock matrix of a closed shell that has the phase ½ (A - B) × (r - B)."""
        tol = max(MAGNETIC_TOL, self.system.tol)
        density = 2 * orbitals @ orbitals.T
        matrices, error = magnetic_repulsion(
            self.system.layout, density, interactions_of(*exchange), tol, self.system.workers
        )
        self._note_magnetic(error, tol)
        return matrices

    def _note(self, error: float) -> None:
        self.error = max(self.error or 0.0, error)

    def _note_magnetic(self, error: float, tol: float) -> None:
        self.magnetic_error = error
        if error > 100 * tol:
            warn_inaccurate(f"the magnetic two-electron integrals may be off by {error:.0e}")


class FullIntegrals(Coulomb):
    """`contract` makes J and K from packed integrals, as PySCF's `dot_eri_dm` does."""

    def __init__(self, system: System, contract: Callable[..., Any]) -> None:
        super().__init__(system)
        self._contract = contract

    def build(self) -> None:
        self.packed()

    def packed(self, omega: float = 0.0) -> Array:
        if omega not in self._packed:
            molecule, _, layout, tol, workers, earlier, _ = self.system
            integrals = all_integrals(
                molecule, layout, tol, range_separated(omega), workers, earlier
            )
            self._note(integrals.error)
            self._packed[omega] = integrals.packed
        return self._packed[omega]

    def jk(
        self, densities: Array, with_j: bool = True, with_k: bool = True, omega: float = 0.0
    ) -> tuple[Any, Any]:
        is_symmetric = np.array_equal(densities, densities.swapaxes(-1, -2))
        return tuple(
            self._contract(self.packed(omega), densities, int(is_symmetric), with_j, with_k)
        )

    @property
    def bytes(self) -> int:
        return sum(array.nbytes for array in self._packed.values())

    def require_memory(self, more: float, what: str, operators: int) -> None:
        if self._packed:
            return require_memory(more, what, _SMALLER)
        layout = self.system.layout
        more += operators * packed_bytes(layout.size) + fit_bytes(
            layout, self.system.workers.threads
        )
        return require_memory(more, what, f"use Cholesky factors, or {_SMALLER}")

    def transformation_bytes(self, occupied: int, spins: int, is_whole: bool) -> float:
        size = self.system.layout.size
        pairs = size * (size + 1) / 2
        singles = occupied * (size - occupied)
        if is_whole:
            return 8 * (3 * pairs**2 if spins == 1 else 6 * size**4)
        return 8 * (2 * spins - 1) * (pairs + singles) * singles

    def summary(self) -> dict[str, Any]:
        return {"cholesky_vectors": None, "integral_error": self.error, "scratch_bytes": 0}


class OneAtom(FullIntegrals):
    """A mean field takes J and K from radial integrals. Only other methods need all the integrals."""

    @cached_property
    def _radial(self) -> RadialRepulsion:
        (atom,) = atoms_of(self.system.layout)
        self._note(_RADIAL_ERROR * max(float(shell.zeta) for shell in atom.shells))
        return RadialRepulsion(atom)

    def build(self) -> None:
        """The radial integrals take too little time to show their progress."""

    def jk(
        self, densities: Array, with_j: bool = True, with_k: bool = True, omega: float = 0.0
    ) -> tuple[Any, Any]:
        if omega:
            return super().jk(densities, with_j, with_k, omega)
        densities = np.asarray(densities, np.result_type(densities, float))
        stacked = densities.reshape(-1, *densities.shape[-2:])
        coulomb = self._radial.coulomb(stacked).reshape(densities.shape) if with_j else None
        exchange = self._radial.exchange(stacked).reshape(densities.shape) if with_k else None
        return coulomb, exchange

    @property
    def bytes(self) -> int:
        return super().bytes + (self._radial.bytes if "_radial" in vars(self) else 0)


def full_integrals(system: System, contract: Callable[..., Any]) -> FullIntegrals:
    """The exact route that suits the system."""
    layout = system.layout
    is_large_atom = len(set(layout.atoms)) == 1 and layout.size >= _LARGE_ATOM
    return (OneAtom if is_large_atom else FullIntegrals)(system, contract)


class Factorised(Coulomb):
    """(ij|kl) = Σ B_ij B_kl, over some vectors B."""

    def __init__(self, system: System) -> None:
        super().__init__(system)
        self._vectors: dict[float, Vectors] = {}
        self._whole: dict[float, Array] = {}
        self._last_jk: dict[float, tuple[Array, bool, bool, Array]] = {}

    @abstractmethod
    def _factorise(self, omega: float) -> Vectors: ...

    @abstractmethod
    def _require_room(self, what: str) -> None: ...

    def build(self) -> None:
        self.vectors()

    def vectors(self, omega: float = 0.0) -> Vectors:
        if omega not in self._vectors:
            self._vectors[omega] = self._factorise(omega)
        return self._vectors[omega]

    def whole(self, omega: float = 0.0) -> Array:
        """The vectors as one array, for the methods that cannot take them a few at a time."""
        if omega not in self._whole:
            self._whole[omega] = self.vectors(omega).whole()
        return self._whole[omega]

    def packed(self, omega: float = 0.0) -> Array:
        if omega not in self._packed:
            size = self.system.layout.size
            what = f"the repulsion integrals of {size} functions, which this method needs in full,"
            require_memory(packed_bytes(size), what, "take a smaller basis")
            self._packed[omega] = self.vectors(omega).products()
        return self._packed[omega]

    def jk(
        self,
        densities: Array,
        with_j: bool = True,
        with_k: bool = True,
        omega: float = 0.0,
        in_single_precision: bool = False,
    ) -> tuple[Any, Any]:
        wanted = densities, with_j, with_k, in_single_precision
        if last := self._last_jk.get(omega):  # an SCF's corrections and its report ask again
            before, has_j, has_k, both = last
            if has_j >= with_j and has_k >= with_k and np.array_equal(before, densities):
                return both[0].copy(), both[1].copy()
        both = np.array(self.vectors(max(omega, 0)).coulomb_exchange(*wanted))
        if omega < 0:  # erfc is 1 - erf
            both -= self.vectors(-omega).coulomb_exchange(*wanted)
        if len(densities) <= 2 and not in_single_precision:
            self._last_jk[omega] = densities.copy(), with_j, with_k, both.copy()
        return both[0], both[1]

    @property
    def bytes(self) -> int:
        return sum(8 * len(vectors) * len(vectors.places) for vectors in self._vectors.values())

    def require_memory(self, more: float, what: str, operators: int) -> None:
        require_memory(more, what, _SMALLER)
        if not self._vectors:
            self._require_room(what)

    def transformation_bytes(self, occupied: int, spins: int, is_whole: bool) -> float:
        size = self.system.layout.size
        singles = occupied * (size - occupied)
        return 0 if is_whole else 8 * (2 * spins - 1) * _VECTORS_PER_FUNCTION * size * singles


class CholeskyVectors(Factorised):
    def __init__(self, system: System, tol: float) -> None:
        super().__init__(system)
        self.tol = self.setting = tol

    def _factorise(self, omega: float) -> Vectors:
        molecule, _, layout, _, workers, earlier, _ = self.system
        what = f"the Cholesky vectors of {molecule.formula} ({layout.size} functions)"
        vectors, error = factorise(layout, self.tol, omega, workers, what, earlier)
        self._note(error)
        return vectors

    def _require_room(self, what: str) -> None:
        require_room_for_factors(self.system.layout, self.tol, self.system.workers.threads, what)

    def summary(self) -> dict[str, Any]:
        vectors = self.vectors()
        return {
            "cholesky_vectors": len(vectors),
            "integral_error": self.error,
            "scratch_bytes": vectors.scratch_bytes,
        }


class DensityFitting(Factorised):
    def __init__(self, system: System, recipe: Recipe) -> None:
        super().__init__(system)
        self.recipe = self.setting = recipe
        self.error = None

    @cached_property
    def _larger(self) -> "DensityFitting":
        return DensityFitting(self.system, RESPONSE)

    @property
    def for_response(self) -> "DensityFitting":
        """Empty orbitals need more auxiliary functions than a mean field does."""
        return self if self.recipe == RESPONSE else self._larger

    @cached_property
    def density_fit(self) -> DensityFit:
        system = self.system
        device = device_named(system.device)
        require_room_on(device, system.layout, f"the density fitting of {system.molecule.formula}")
        kind = DeviceFit if device.has_kernels else DensityFit
        return kind(system.molecule, system.layout, self.recipe, system.workers, device)

    def _factorise(self, omega: float) -> Vectors:
        return self.density_fit.separated(omega)[1] if omega else self.density_fit.vectors

    def _require_room(self, what: str) -> None:
        require_room_on(device_named(self.system.device), self.system.layout, what)
        require_room_for_fitting(self.system.layout, self.system.workers.threads, what)

    def gradient(self, orbitals: Sequence[Array], exchange: Exchange) -> Array:
        atoms = len(self.system.molecule.symbols)
        return fitted_gradient(self.density_fit, orbitals, interactions_of(*exchange), atoms)

    def magnetic(self, orbitals: Array, exchange: Exchange) -> Array:
        matrices, error = fitted_magnetic_repulsion(
            self.density_fit,
            self.system.layout,
            np.sqrt(2) * orbitals,
            interactions_of(*exchange),
            FITTED_MAGNETIC_TOL,
        )
        self._note_magnetic(error, FITTED_MAGNETIC_TOL)
        return matrices

    def summary(self) -> dict[str, Any]:
        vectors = self.vectors()
        larger = self.for_response
        return {
            "cholesky_vectors": None,
            "integral_error": None,
            "scratch_bytes": vectors.scratch_bytes,
            "approximations": {
                "auxiliary_functions": len(vectors),
                "correlation_auxiliary_functions": len(larger.vectors()) if larger.bytes else None,
            },
        }
