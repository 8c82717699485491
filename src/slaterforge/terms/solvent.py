"""A continuum solvent as a term of the energy: ½ q · v, and for SMD its nonelectrostatic part."""

from functools import cached_property
from types import SimpleNamespace
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..coulomb.surface import FromAuxiliary, FromProducts, SurfaceIntegrals
from .cavity import Cavity
from .dispersion import real_atoms
from .solvent_models import Continuum
from .term import EnergyTerm, Kernel, Perturbation

# Of the surface integrals, with `fast` and without. Past it they come from the auxiliary basis. It is
# no share of the free memory, as a result must not depend on the machine.
FAST_MOST_BYTES, MOST_BYTES = 4e8, 8e9
_EXPOSED = 0.5  # about this share of a sphere's points lies on the surface


class _Solution:
    """The solvent around one geometry."""

    def __init__(self, continuum: Continuum, mol: Any) -> None:
        self.continuum = continuum
        self._plain = real_atoms(mol)
        self._nuclei = mol.nuclei()
        self._atoms = mol.natm
        self.cavity = Cavity(continuum, self._plain, self._nuclei)
        self.integrals = self._integrals(mol)
        self._of_nuclei = self.cavity.nuclear_potential(mol.atom_coords(), mol.atom_charges())
        self._last: tuple[Array, Array, Array] | None = None

    def _integrals(self, mol: Any) -> SurfaceIntegrals:
        """The choice goes by the atoms alone, so that it is the same at every geometry."""
        fitted, charges = mol.hamiltonian.fitted, self.cavity.charges
        points = _EXPOSED * self.continuum.points * len(self._nuclei)
        if 4 * mol.nao**2 * points > (FAST_MOST_BYTES if mol.method.fast else MOST_BYTES):
            return FromAuxiliary(fitted.system, charges, fitted.density_fit)
        pairs = fitted.density_fit.pairs if mol.method.fast else None
        return FromProducts(fitted.system, charges, pairs)

    def polarised(self, density: Array) -> tuple[Array, Array]:
        """The molecule's potential at the surface, and the charges that it induces."""
        if self._last is None or not np.array_equal(self._last[0], density):
            potential = self._of_nuclei - self.integrals.potentials(density[None])
            charges = self.cavity.induced(potential, self.continuum.dielectric)
            self._last = density, potential[0], charges[0]
        return self._last[1:]

    @cached_property
    def nonelectrostatic(self) -> tuple[float, Array]:
        """SMD's term for the cavity, dispersion and the solvent's structure, and its gradient."""
        from pyscf.solvent import smd

        gradient = np.zeros((self._atoms, 3))
        if self.continuum.model != "SMD":
            return 0.0, gradient
        model = SimpleNamespace(
            mol=self._plain,
            solvent=self.continuum.solvent,
            solvent_descriptors=self.continuum.descriptors,
        )
        energy, gradient[self._nuclei] = smd.get_cds_legacy(model)
        return float(energy), gradient


class Solvent(EnergyTerm):
    name = "a solvent"
    follows_molecule = True

    def __init__(self, continuum: Continuum) -> None:
        self.continuum = continuum

    def check(self, mf: Any) -> None:
        """Refuse at once what has no cavity."""
        from pyscf.solvent import smd

        nuclei = mf.mol.nuclei()
        has_dummies = np.delete(mf.mol.atom_charges(), nuclei).any()
        if not nuclei or has_dummies or getattr(mf, "mm_mol", None):
            raise NotOffered("a solvent is not offered beside point charges, which have no cavity")
        if self.continuum.model == "SMD" and smd.libsolvent is None:
            raise NotOffered('this PySCF was built without SMD; take "iefpcm:" and the solvent')

    def around(self, mol: Any) -> _Solution:
        kept = mol.hamiltonian.kept
        if self.continuum not in kept:
            kept[self.continuum] = _Solution(self.continuum, mol)
        solution: _Solution = kept[self.continuum]
        return solution

    def describe(self, mol: Any) -> str:
        solution = self.around(mol)
        count = len(solution.cavity.charges.widths)
        return (
            f"{self.continuum}; {count} surface charges, against {solution.integrals.description}"
        )

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        solution = self.around(mol)
        potential, charges = solution.polarised(densities.sum(axis=0))
        parts = {"solvent": float(charges @ potential / 2)}
        if self.continuum.model == "SMD":
            parts["cavity_dispersion"] = solution.nonelectrostatic[0]
        return parts

    def energy(self, mol: Any, densities: Array) -> float:
        return sum(self.parts(mol, densities).values())

    def fock(self, mol: Any, densities: Array) -> Array:
        solution = self.around(mol)
        _, charges = solution.polarised(densities.sum(axis=0))
        return np.asarray(-solution.integrals.matrices(charges[None])[0])

    def gradient(self, mol: Any, densities: Array) -> Array:
        solution = self.around(mol)
        density = densities.sum(axis=0)
        potential, charges = solution.polarised(density)
        gradient = solution.cavity.nuclear_gradient(mol.atom_coords(), mol.atom_charges(), charges)
        gradient -= solution.integrals.gradient(density, charges)
        gradient += solution.cavity.gradient(potential, mol.natm)
        return gradient + solution.nonelectrostatic[1]

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel | None:
        """Its molecules cannot turn as fast as light oscillates, so then only its electrons answer."""
        if perturbation.is_imaginary or perturbation.is_triplet:
            return None
        dielectric = self.continuum.optical if perturbation.is_fast else self.continuum.dielectric
        if dielectric is None:
            raise NotOffered(
                "a response to light needs the solvent's refractive index; name the solvent in the "
                "place of its dielectric constant"
            )
        solution = self.around(mol)

        def kernel(changes: Array) -> Array:
            potentials = solution.integrals.potentials(2 * changes.mean(axis=0))
            matrices = solution.integrals.matrices(solution.cavity.induced(potentials, dielectric))
            return np.broadcast_to(matrices, changes.shape)

        return kernel

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        """The phase of a product is ½ (A - B) × (r - B), plus the constant ½ A × B."""
        solution = self.around(mol)
        _, charges = solution.polarised(densities.sum(axis=0))
        centers = mol.hamiltonian.centers - origin
        phases = np.cross(centers[:, None], centers).transpose(2, 0, 1) / 2
        return np.asarray(phases * self.fock(mol, densities) - solution.integrals.magnetic(charges))
