"""The terms of a density functional that are sums over a grid."""

from typing import Any

import numpy as np

from ..core.arguments import Array
from .functional_gradient import functional_gradient
from .grids import Grids
from .integrator import moment_matrices
from .pyscf_private import integrator, kind_of_functional
from .repulsion import LEVI_CIVITA
from .term import EnergyTerm, Kernel, Perturbation, distinct_spins
from .triplet_kernel import triplet_kernel

# The grid of a `fast` triplet's kernel: its level, and the factor on its radii. With the level's own
# radii, the C-H coupling of methane would be 0.04% off, and with these it is 0.004%.
KERNEL_LEVEL, KERNEL_RADII = 1, 1.35


def _symmetric(matrices: Array) -> Array:
    return (matrices + matrices.swapaxes(-1, -2)) / 2


def _with_points(grids: Any) -> Any:
    return grids.build() if grids.coords is None else grids


class _OnGrid(EnergyTerm):
    follows_molecule = True

    def __init__(self, mf: Any) -> None:
        self._mf = mf
        self._integrator = integrator(mf)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        """It costs a cycle of the SCF, so a report takes it as the rest of the energy."""
        return {}


class ExchangeCorrelation(_OnGrid):
    """An LDA, a GGA or a meta-GGA."""

    @property
    def name(self) -> str:
        return f"the meta-GGA {self._mf.xc}, whose τ depends on the gauge"

    def offers(self, method: str) -> bool:
        return method != "magnetic" or kind_of_functional(self._integrator, self._mf.xc) != "MGGA"

    def _integrate(self, mol: Any, densities: Array) -> Any:
        grids = _with_points(self._mf.grids)
        if len(distinct_spins(densities)) == 1:
            return self._integrator.nr_rks(mol, grids, self._mf.xc, 2 * densities[0])
        return self._integrator.nr_uks(mol, grids, self._mf.xc, densities)

    def energy(self, mol: Any, densities: Array) -> float:
        return float(self._integrate(mol, densities)[1])

    def fock(self, mol: Any, densities: Array) -> Array:
        return np.asarray(self._integrate(mol, densities)[2])

    def gradient(self, mol: Any, densities: Array) -> Array:
        _with_points(self._mf.grids)
        return functional_gradient(self._mf, list(densities))

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel | None:
        """Only the symmetric part of a change moves any charge."""
        if perturbation.is_imaginary:
            return None
        mf, numint = self._mf, self._integrator
        grids = _with_points(mf.second_grids or mf.grids)
        is_unrestricted = mf.istype("UHF")
        spin = int(is_unrestricted or perturbation.is_triplet)
        cached = numint.cache_xc_kernel(mol, grids, mf.xc, mf.mo_coeff, mf.mo_occ, spin)

        def kernel(changes: Array) -> Array:
            changes = _symmetric(changes)
            if is_unrestricted:
                return np.asarray(
                    numint.nr_uks_fxc(mol, grids, mf.xc, None, changes, 0, 1, *cached)
                )
            if perturbation.is_triplet:
                matrices = numint.nr_rks_fxc_st(
                    mol, grids, mf.xc, None, changes[0], 1, False, *cached
                )
            else:
                matrices = numint.nr_rks_fxc(mol, grids, mf.xc, None, 2 * changes[0], 0, 1, *cached)
            return np.reshape(matrices, changes.shape)

        return kernel

    def amplitude_response(
        self, mol: Any, perturbation: Perturbation, virtual: Array, occupied: Array
    ) -> Kernel | None:
        mf, numint = self._mf, self._integrator
        if not perturbation.is_triplet or kind_of_functional(numint, mf.xc) == "MGGA":
            return None
        if mol.hamiltonian.device.has_kernels:  # where the density matrices cost little
            return None
        grids = mf.grids
        if mol.method.fast and not grids.atom_grid and grids.level > KERNEL_LEVEL:
            grids = Grids(mol).set(level=KERNEL_LEVEL, radial_factor=KERNEL_RADII, verbose=0)
        grids = _with_points(mf.second_grids or grids)
        second = numint.cache_xc_kernel(mol, grids, mf.xc, mf.mo_coeff, mf.mo_occ, 1)[2]
        return triplet_kernel(mol, grids, second, virtual, occupied)

    def magnetic(self, mol: Any, densities: Array, origin: Array) -> Array:
        """The potential between two functions whose product has the phase ½ (A - B) × r."""
        _with_points(self._mf.grids)
        centers = mol.hamiltonian.centers
        moments = moment_matrices(self._mf, densities.sum(axis=0), origin)
        apart = centers[:, None] - centers
        return np.asarray(np.einsum("tjk,abj,kab->tab", LEVI_CIVITA / 2, apart, moments))


class NonlocalCorrelation(_OnGrid):
    """That of Vydrov and Van Voorhis, which PySCF computes."""

    @property
    def name(self) -> str:
        return f"the nonlocal (VV10) part of {self._mf.xc}"

    def _integrate(self, mol: Any, densities: Array) -> Any:
        mf = self._mf
        xc = mf.xc if self._integrator.libxc.is_nlc(mf.xc) else mf.nlc
        return self._integrator.nr_nlc_vxc(
            mol, _with_points(mf.nlcgrids), xc, densities.sum(axis=0)
        )

    def energy(self, mol: Any, densities: Array) -> float:
        return float(self._integrate(mol, densities)[1])

    def fock(self, mol: Any, densities: Array) -> Array:
        return np.asarray(self._integrate(mol, densities)[2])

    def response(self, mol: Any, densities: Array, perturbation: Perturbation) -> Kernel | None:
        from pyscf.hessian.rks import get_vnlc_resp

        if perturbation.is_imaginary or perturbation.is_triplet:
            return None
        mf = self._mf

        def kernel(changes: Array) -> Array:
            total = _symmetric(2 * changes.mean(axis=0))
            matrices = get_vnlc_resp(mf, mol, mf.mo_coeff, mf.mo_occ, total, mf.max_memory)
            return np.broadcast_to(matrices, changes.shape)

        return kernel
