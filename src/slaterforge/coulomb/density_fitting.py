"""Density fitting in the Coulomb metric: (ij|kl) ≈ Σ (ij|P) (P|Q)⁻¹ (Q|kl)."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ..algebra.two_electron import COULOMB, TwoElectronOperator, range_separated
from ..basis.layout import Layout
from ..basis.molecule import Molecule
from ..core.arguments import Array, warn_inaccurate
from ..fitting.assembly import PairBlock, runs_and_rows
from ..fitting.atom_pairs import fit_bytes, prepare
from ..fitting.bands import atoms_of
from ..fitting.blocks import Centers, Side
from ..fitting.fit import Demand
from ..fitting.smooth_pairs import smooth_pairs
from ..fitting.tables import SLACK
from ..machine import blas
from ..machine.device import PROCESSOR, Device, DeviceArray
from ..machine.memory import require_memory
from ..machine.scratch import require_room
from ..machine.workers import Workers
from .auxiliary_sets import Recipe, atomic_numbers, auxiliary_centers
from .cholesky import vector_bytes
from .vectors import Vectors, inverse_transposed

FIT_TOL = 1e-6  # the error allowed in the potential of a product. The auxiliary basis errs more
# Tikhonov regularisation of (P|Q), whose diagonal is 1. Unlike a cut of eigenvalues, it is smooth.
RIDGE = 1e-9
_LEAST_LONG_RANGE = 1e-9  # of an eigenvalue of erf(ωr)/r beside 1/r, which runs from 0 to 1
PER_FUNCTION = 4  # about so many auxiliary functions serve an SCF


def require_room_for_fitting(layout: Layout, threads: int, what: str) -> None:
    advice = "take a smaller basis or molecule"
    count = PER_FUNCTION * layout.size
    require_memory(32 * count**2 + fit_bytes(layout, threads, FIT_TOL) // 2, what, advice)
    require_room(vector_bytes(layout, PER_FUNCTION), what, advice)


def fitting_demand(layout: Layout) -> Demand:
    return prepare(layout.shells, FIT_TOL)._replace(prune_by_degree=True)


def _strip(
    centers: Centers, operator: TwoElectronOperator, sides: Sequence[Side], stop: bytearray
) -> Array:
    """Compute the integrals [function of the sides, function of the centres]."""
    with blas.single_threaded():
        return np.vstack([centers.against(side, operator) for side in sides])


def metric(centers: Centers, operator: TwoElectronOperator, workers: Workers) -> Array:
    work = partial(_strip, centers, operator)
    sides = [[side] for side in centers.sides]
    with workers.map(work, sides) as strips:
        matrix: Array = np.vstack(list(strips))
    return (matrix + matrix.T) / 2


def three_index_integrals(
    centers: Centers,
    blocks: Sequence[PairBlock],
    operator: TwoElectronOperator,
    workers: Workers,
    store: Callable[[slice, Array], None],
) -> None:
    """Give `store` each span of the blocks' products, with its (ij|P) as [product, P]."""
    runs, spans = runs_and_rows(blocks)
    with workers.map(
        partial(_strip, centers, operator),
        [[block.side for block in run] for run in runs],
        "three-index integrals",
        finish=lambda task, integrals: store(spans[task], integrals),
    ) as done:
        list(done)


class DensityFit:
    """This holds the vectors of one geometry, and what a gradient needs to know of their making."""

    def __init__(
        self,
        molecule: Molecule,
        layout: Layout,
        recipe: Recipe,
        workers: Workers,
        device: Device = PROCESSOR,
    ) -> None:
        self.device = device
        self.workers = workers
        self.atoms = atoms_of(layout)
        what = f"the density fitting of {molecule.formula} ({layout.size} functions)"
        require_room_for_fitting(layout, workers.threads, what)
        demand = fitting_demand(layout)
        self.pairs = smooth_pairs(layout, atomic_numbers(molecule), demand, workers)
        self.error = max(moving.pair.error for moving in self.pairs)
        if self.error > SLACK * FIT_TOL:
            warn_inaccurate(f"a fit behind {what} is off by {self.error:.0e}")
        with blas.single_threaded():
            self.centers = auxiliary_centers(molecule, layout, recipe, demand)
            matrix = self._metric(0.0)
            # From the auxiliary functions to orthonormal ones, which are those of the vectors.
            lower = device.xp.linalg.cholesky(matrix + RIDGE * device.xp.eye(len(matrix)))
            self.change = self._inverse_transposed(lower)
            self.vectors = self._vectors(layout.size)
        self._separated: dict[float, tuple[Array, Vectors]] = {}

    def _metric(self, omega: float) -> DeviceArray:
        return metric(self.centers, range_separated(omega), self.workers)

    def _inverse_transposed(self, lower: DeviceArray) -> Array:
        return inverse_transposed(lower)

    def _vectors(self, size: int) -> Vectors:
        blocks = [PairBlock(pair, pair.surviving) for pair, _ in self.pairs]
        places = np.concatenate([block.places for block in blocks])
        vectors = Vectors(size, places, self.workers, f"{size} functions")
        three_index_integrals(
            self.centers, blocks, COULOMB, self.workers, vectors.extend(self.change)
        )
        return vectors

    def separated(self, omega: float) -> tuple[Array, Vectors]:
        """Take the operator that `omega` names between the same products. Give a root of its matrix
        over the vectors, and the vectors that this leaves. Those of erf(ωr)/r are far fewer."""
        if omega not in self._separated:
            change = self.device.put(self.change)
            matrix = change.T @ self._metric(omega) @ change
            eigenvalues, axes = map(self.device.get, self.device.xp.linalg.eigh(matrix))
            kept = eigenvalues > _LEAST_LONG_RANGE
            root = axes[:, kept] * np.sqrt(eigenvalues[kept])
            self._separated[omega] = root, self.vectors.combined(root)
        return self._separated[omega]
