"""The exchange-correlation matrix and its response, in the place of PySCF's."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from pyscf.dft import numint

from ..core.arguments import Array
from .device_grid import grid_sums
from .grid_sums import Density
from .pyscf_private import integrator, kind_of_functional

_INGREDIENTS = {"LDA": 1, "GGA": 4, "MGGA": 5}
_UNSCREENED = 1e-40  # the kernel needs the density to a relative error, even in its tails


class OnGrid(NamedTuple):
    """What a functional makes of some points."""

    ingredients: Array  # [spin, ρ or its gradient or τ, point]
    energy: Array  # its density
    potentials: Array  # its derivatives by the ingredients, times the weights


def _as_libxc_takes(rho: Array) -> Array:
    """Without the axis of the spins, or of the ingredients, if there is only one."""
    return rho.squeeze(tuple(axis for axis in (0, 1) if rho.shape[axis] == 1))


class Functional:
    """At some real, symmetric density matrices: the total, or one for each spin."""

    def __init__(
        self,
        integrator: Any,
        mol: Any,
        xc: str,
        matrices: Sequence[Array],
        threshold: float | None = None,
    ) -> None:
        self._integrator = integrator
        self._xc = xc
        self._kind = kind_of_functional(integrator, xc)
        self.sums = grid_sums(mol, threshold)
        self.densities = [Density.of(matrix) for matrix in matrices]

    def ingredients(self, points: Array, weights: Array) -> Array:
        count = _INGREDIENTS[self._kind]
        return np.array([self.sums.ingredients(points, weights, x, count) for x in self.densities])

    def derivatives(self, rho: Array, order: int) -> Any:
        """The energy per electron, and then each order of the derivatives of the energy density."""
        return self._integrator.eval_xc_eff(
            self._xc, _as_libxc_takes(rho), deriv=order, xctype=self._kind, spin=len(rho) - 1
        )

    def at(self, points: Array, weights: Array) -> OnGrid:
        rho = self.ingredients(points, weights)
        per_electron, potentials = self.derivatives(rho, 1)[:2]
        energy = per_electron * rho[:, 0].sum(axis=0)
        return OnGrid(rho, energy, potentials.reshape(rho.shape) * weights)


def _response(mol: Any, grids: Any, kernel: Array, changes: Array) -> Array:
    """For changes[spin, which, row, column] and kernel[spin, ingredient, spin, ingredient, point].

    Each change is scaled to 1, as iterative solvers need the same relative error at any size.
    """
    sums = grid_sums(mol)
    points, weights = grids.coords, grids.weights
    importance = weights * np.abs(kernel).max(axis=(0, 1, 2, 3))  # it is huge in the tails

    def respond(spins: Array) -> Array:
        scale = np.abs(spins).max() or 1
        densities = [Density.of(spin / scale) for spin in spins]

        def potentials(batch: slice) -> Array:
            given = points[batch], importance[batch]
            rho = [sums.ingredients(*given, density, kernel.shape[1]) for density in densities]
            return np.asarray(np.einsum("axp,axbyp->byp", rho, kernel[..., batch]) * weights[batch])

        return np.asarray(scale * sums.matrices(potentials, points))

    return np.stack([respond(spins) for spins in changes.swapaxes(0, 1)], axis=1)


class Integrator(numint.NumInt):
    """PySCF's own screening assumes Gaussian tails. What is not written here is left to it."""

    def _integrate(self, mol: Any, grids: Any, xc: str, matrices: Array) -> tuple[Any, float, Any]:
        if grids.coords is None:
            grids.build()
        functional = Functional(self, mol, xc, list(matrices), getattr(grids, "threshold", None))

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

    def cache_xc_kernel(
        self,
        mol: Any,
        grids: Any,
        xc_code: str,
        mo_coeff: Any,
        mo_occ: Any,
        spin: int = 0,
        *more: Any,
        **options: Any,
    ) -> Any:
        """The ingredients, and the functional's first and second derivatives by them."""
        is_restricted = mo_coeff[0].ndim == 1
        spins = [(mo_coeff, mo_occ)] if is_restricted else zip(mo_coeff, mo_occ)
        matrices = np.array([(orbitals * numbers) @ orbitals.T for orbitals, numbers in spins])
        if not self._is_real(mol, xc_code, matrices):
            given = xc_code, mo_coeff, mo_occ, spin
            return super().cache_xc_kernel(mol, grids, *given, *more, **options)
        if grids.coords is None:
            grids.build()
        functional = Functional(self, mol, xc_code, list(matrices), _UNSCREENED)

        def ingredients(batch: slice) -> Array:
            points = grids.coords[batch]
            return functional.ingredients(points, np.ones(len(points)))

        rho = np.concatenate([*functional.sums.over_batches(ingredients, len(grids.coords))], -1)
        if is_restricted and spin:
            rho = np.repeat(rho / 2, 2, axis=0)
        return _as_libxc_takes(rho), *functional.derivatives(rho, 2)[1:3]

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
