"""The exchange-correlation matrix, from only the functions that reach each block of the grid."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from pyscf import lib
from pyscf.dft import numint

from ..core.arguments import Array
from ..integrals.orbital import Orbitals
from ..machine import blas
from .pyscf_private import integrator, kind_of_functional

# A function is left out of a block where it stays below this. Both keep the energy smooth to 1e-9.
CUTOFF, FAST_CUTOFF = 1e-10, 1e-7
BLOCK = 1024  # points, which PySCF has sorted into boxes. Fewer screen better, and cost more Python
_TASK = 8  # blocks
_ROUNDING = 1e-14  # of a density's largest eigenvalue: those below it are noise


class OnGrid(NamedTuple):
    """What a functional makes of one block of points."""

    columns: Any  # the functions that reach it
    values: Array  # [component, function, point]
    densities: Array  # [spin, ρ or its gradient or τ, point]
    energy: Array  # its density
    potentials: Array  # its derivatives by `densities`


class Functional:
    """At some real, symmetric density matrices: the total, or one for each spin."""

    def __init__(self, integrator: Any, mol: Any, xc: str, matrices: Sequence[Array]) -> None:
        self._integrator = integrator
        self._xc = xc
        layout = mol.hamiltonian.layout
        self.kind = kind_of_functional(integrator, xc)
        self._workers = mol.hamiltonian.workers.local
        self._functions = Orbitals(layout.shells, layout.rows)
        self._reaches = self._functions.reaches(FAST_CUTOFF if mol.method.fast else CUTOFF)
        self._orbitals = []
        for numbers, orbitals in map(np.linalg.eigh, matrices):
            kept = np.abs(numbers) > _ROUNDING * np.abs(numbers).max()
            self._orbitals.append((numbers[kept], orbitals[:, kept]))

    def _density(self, numbers: Array, orbitals: Array, values: Array) -> Array:
        on_grid = orbitals.T @ values[: 1 if self.kind == "LDA" else 4]
        rows = np.einsum("cip,ip->cp", on_grid, numbers[:, None] * on_grid[0])
        rows[1:] *= 2
        if self.kind == "MGGA":
            return np.vstack(
                [rows, numbers @ np.einsum("cip,cip->ip", on_grid[1:], on_grid[1:]) / 2]
            )
        return np.asarray(rows)

    def at(self, points: Array, more_derivatives: int = 0) -> OnGrid:
        order = (self.kind != "LDA") + more_derivatives
        columns, values = self._functions.near(points, self._reaches, order)
        rho = np.array([self._density(n, c[columns], values) for n, c in self._orbitals])
        given = rho[:, 0] if self.kind == "LDA" else rho
        per_electron, potentials = self._integrator.eval_xc_eff(
            self._xc,
            given if len(rho) > 1 else given[0],
            deriv=1,
            xctype=self.kind,
            spin=len(rho) - 1,
        )[:2]
        energy = per_electron * rho[:, 0].sum(axis=0)
        return OnGrid(columns, values, rho, energy, potentials.reshape(rho.shape))

    def over_blocks(self, work: Callable[[list[slice]], Any], count: int) -> Iterator[Any]:
        """What `work` gives for each few blocks of so many points, on all the threads."""
        blocks = [slice(start, start + BLOCK) for start in range(0, count, BLOCK)]
        runs = [blocks[start : start + _TASK] for start in range(0, len(blocks), _TASK)]

        def alone(run: list[slice], stop: bytearray) -> Any:
            with lib.with_omp_threads(1):
                return work(run)

        with blas.single_threaded(), self._workers.map(alone, runs) as results:
            yield from results


def _half_matrix(values: Array, potential: Array) -> Array:
    """It and its transpose add up to the block's share."""
    factors = np.vstack([potential[0] / 2, potential[1:4]])
    half: Array = values[0] @ np.einsum("cip,cp->ip", values, factors).T
    for slopes in values[1:] if len(potential) > 4 else ():
        half += slopes @ (slopes * (potential[4] / 4)).T
    return half


class Integrator(numint.NumInt):
    """PySCF's own screening assumes Gaussian tails. What an SCF does not ask for is left to it."""

    def _integrate(self, mol: Any, grids: Any, xc: str, matrices: Array) -> tuple[Any, float, Any]:
        if grids.coords is None:
            grids.build()
        functional = Functional(self, mol, xc, list(matrices))
        points, weights = grids.coords, grids.weights

        def share(blocks: list[slice]) -> tuple[Array, float, Array]:
            electrons, energy, halves = np.zeros(len(matrices)), 0.0, np.zeros(matrices.shape)
            for block in blocks:
                local = functional.at(points[block])
                electrons += local.densities[:, 0] @ weights[block]
                energy += local.energy @ weights[block]
                for half, potential in zip(halves, local.potentials * weights[block]):
                    half[np.ix_(local.columns, local.columns)] += _half_matrix(
                        local.values, potential
                    )
            return electrons, energy, halves

        electrons, energy, halves = np.zeros(len(matrices)), 0.0, np.zeros(matrices.shape)
        for more_electrons, more_energy, more_halves in functional.over_blocks(share, len(points)):
            electrons, energy = electrons + more_electrons, energy + more_energy
            halves += more_halves
        return electrons, energy, halves + halves.transpose(0, 2, 1)

    def _is_ordinary(self, mol: Any, xc: str, matrices: Array, spins: tuple[int, ...]) -> bool:
        return (
            hasattr(mol, "hamiltonian")
            and matrices.shape == (*spins, mol.nao, mol.nao)
            and not np.iscomplexobj(matrices)
            and np.allclose(matrices, matrices.swapaxes(-1, -2), 0, 1e-10)
            and kind_of_functional(self, xc) in ("LDA", "GGA", "MGGA")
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


def moment_matrices(mf: Any, density: Array, origin: Array) -> Array:
    """The exchange-correlation matrix of x, y and z times each product, for LDA or GGA."""
    functional, grids = Functional(integrator(mf), mf.mol, mf.xc, [density]), mf.grids

    def share(blocks: list[slice]) -> Array:
        halves = np.zeros((3, *density.shape))
        for block in blocks:
            local = functional.at(grids.coords[block])
            potential = local.potentials[0] * grids.weights[block]
            for axis, coordinate in enumerate((grids.coords[block] - origin).T):
                moment = potential * coordinate
                moment[0] += potential[1 + axis] if len(potential) > 1 else 0  # ∇ acts on it too
                halves[axis][np.ix_(local.columns, local.columns)] += _half_matrix(
                    local.values, moment
                )
        return halves

    halves = sum(functional.over_blocks(share, len(grids.coords)), np.zeros((3, *density.shape)))
    return np.asarray(halves + halves.transpose(0, 2, 1))
