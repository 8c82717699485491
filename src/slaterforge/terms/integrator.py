"""The exchange-correlation matrix and its response, in the place of PySCF's."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from pyscf.dft import numint

from ..core.arguments import Array
from .grid_sums import THRESHOLD, Density, GridSums
from .pyscf_private import integrator, kind_of_functional

_INGREDIENTS = {"LDA": 1, "GGA": 4, "MGGA": 5}


class OnGrid(NamedTuple):
    """What a functional makes of some points."""

    ingredients: Array  # [spin, ρ or its gradient or τ, point]
    energy: Array  # its density
    potentials: Array  # its derivatives by the ingredients, times the weights


class Functional:
    """At some real, symmetric density matrices: the total, or one for each spin."""

    def __init__(self, integrator: Any, mol: Any, xc: str, matrices: Sequence[Array]) -> None:
        self._integrator = integrator
        self._xc = xc
        self._kind = kind_of_functional(integrator, xc)
        self.sums = GridSums(mol)
        self.densities = [Density.of(matrix) for matrix in matrices]

    def at(self, points: Array, weights: Array) -> OnGrid:
        count = _INGREDIENTS[self._kind]
        rho = np.array([self.sums.ingredients(points, weights, x, count) for x in self.densities])
        given = rho[:, 0] if self._kind == "LDA" else rho
        per_electron, potentials = self._integrator.eval_xc_eff(
            self._xc,
            given if len(rho) > 1 else given[0],
            deriv=1,
            xctype=self._kind,
            spin=len(rho) - 1,
        )[:2]
        energy = per_electron * rho[:, 0].sum(axis=0)
        return OnGrid(rho, energy, potentials.reshape(rho.shape) * weights)


def _response(mol: Any, grids: Any, kernel: Array, changes: Array) -> Array:
    """For changes[spin, which, row, column] and kernel[spin, ingredient, spin, ingredient, point].

    Each change is scaled to 1, as iterative solvers need the same relative error at any size.
    """
    sums = GridSums(mol, THRESHOLD)
    points, weights = grids.coords, grids.weights

    def respond(spins: Array) -> Array:
        scale = np.abs(spins).max() or 1
        densities = [Density.of(spin / scale) for spin in spins]

        def potentials(batch: slice) -> Array:
            given = points[batch], weights[batch]
            rho = [sums.ingredients(*given, density, kernel.shape[1]) for density in densities]
            return np.asarray(np.einsum("axp,axbyp->byp", rho, kernel[..., batch]) * weights[batch])

        return np.asarray(scale * sums.matrices(potentials, points))

    return np.stack([respond(spins) for spins in changes.swapaxes(0, 1)], axis=1)


class Integrator(numint.NumInt):
    """PySCF's own screening assumes Gaussian tails. What is not written here is left to it."""

    def _integrate(self, mol: Any, grids: Any, xc: str, matrices: Array) -> tuple[Any, float, Any]:
        if grids.coords is None:
            grids.build()
        functional = Functional(self, mol, xc, list(matrices))

        def share(batch: slice) -> tuple[Array, float, Array]:
            points, weights = grids.coords[batch], grids.weights[batch]
            local = functional.at(points, weights)
            halves = functional.sums.half_matrices(points, local.potentials)
            return local.ingredients[:, 0] @ weights, local.energy @ weights, halves

        electrons, energy, halves = np.zeros(len(matrices)), 0.0, np.zeros(matrices.shape)
        shares = functional.sums.over_batches(share, len(grids.coords))
        for more_electrons, more_energy, more_halves in shares:
            electrons += more_electrons
            energy += more_energy
            halves += more_halves
        return electrons, energy, halves + halves.transpose(0, 2, 1)

    def _is_real(self, mol: Any, xc: str, matrices: Array) -> bool:
        return (
            hasattr(mol, "hamiltonian")
            and matrices.shape[-2:] == (mol.nao, mol.nao)
            and matrices.size > 0
            and not np.iscomplexobj(matrices)
            and kind_of_functional(self, xc) in _INGREDIENTS
        )

    def _is_ordinary(self, mol: Any, xc: str, matrices: Array, spins: tuple[int, ...]) -> bool:
        return (
            self._is_real(mol, xc, matrices)
            and matrices.shape[:-2] == spins
            and np.allclose(matrices, matrices.swapaxes(-1, -2), 0, 1e-10)
        )

    def nr_rks(
        self, mol: Any, grids: Any, xc_code: str, dms: Any, *more: Any, **options: Any
    ) -> Any:
        if not self._is_ordinary(mol, xc_code, np.asarray(dms), ()):
            return super().nr_rks(mol, grids, xc_code, dms, *more, **options)
        electrons, energy, matrices = self._integrate(mol, grids, xc_code, np.asarray(dms)[None])
        return electrons[0], energy, matrices[0]

    def nr_uks(
        self, mol: Any, grids: Any, xc_code: str, dms: Any, *more: Any, **options: Any
    ) -> Any:
        if not self._is_ordinary(mol, xc_code, np.asarray(dms), (2,)):
            return super().nr_uks(mol, grids, xc_code, dms, *more, **options)
        return self._integrate(mol, grids, xc_code, np.asarray(dms))

    def nr_rks_fxc(
        self,
        mol: Any,
        grids: Any,
        xc_code: str,
        dm0: Any,
        dms: Any,
        relativity: int = 0,
        hermi: int = 0,
        rho0: Any = None,
        vxc: Any = None,
        fxc: Any = None,
        *more: Any,
        **options: Any,
    ) -> Any:
        """PySCF's `nr_rks_fxc_st` comes here too."""
        changes = np.asarray(dms)
        if fxc is None or changes.ndim > 3 or not self._is_real(mol, xc_code, changes):
            given = dm0, dms, relativity, hermi, rho0, vxc, fxc
            return super().nr_rks_fxc(mol, grids, xc_code, *given, *more, **options)
        stack = changes.reshape(1, -1, mol.nao, mol.nao)
        return _response(mol, grids, fxc[None, :, None], stack).reshape(changes.shape)

    def nr_uks_fxc(
        self,
        mol: Any,
        grids: Any,
        xc_code: str,
        dm0: Any,
        dms: Any,
        relativity: int = 0,
        hermi: int = 0,
        rho0: Any = None,
        vxc: Any = None,
        fxc: Any = None,
        *more: Any,
        **options: Any,
    ) -> Any:
        changes = np.asarray(dms)
        has_spins = changes.ndim in (3, 4) and len(changes) == 2
        if fxc is None or not has_spins or not self._is_real(mol, xc_code, changes):
            given = dm0, dms, relativity, hermi, rho0, vxc, fxc
            return super().nr_uks_fxc(mol, grids, xc_code, *given, *more, **options)
        stack = changes.reshape(2, -1, mol.nao, mol.nao)
        return _response(mol, grids, fxc, stack).reshape(changes.shape)


def moment_matrices(mf: Any, density: Array, origin: Array) -> Array:
    """The exchange-correlation matrix of x, y and z times each product, for LDA or GGA."""
    functional, grids = Functional(integrator(mf), mf.mol, mf.xc, [density]), mf.grids

    def moments(batch: slice) -> Array:
        potential = functional.at(grids.coords[batch], grids.weights[batch]).potentials[0]
        products: Array = potential * (grids.coords[batch] - origin).T[:, None]
        if len(potential) > 1:
            products[:, 0] += potential[1:4]  # ∇ acts on the coordinate too
        return products

    return functional.sums.matrices(moments, grids.coords)
