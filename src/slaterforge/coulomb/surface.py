"""The integrals (ab|k) between products of functions and Gaussian charges k, as on a solvent's surface.

A charge is a line of one sectoral Gaussian of degree 0, so the drivers of density fitting serve.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from ..algebra.two_electron import COULOMB
from ..core.arguments import Array
from ..fitting.assembly import PairBlock
from ..fitting.atom_pairs import AtomPair
from ..fitting.bands import Indices
from ..fitting.blocks import Centers, Side
from ..fitting.phased_pairs import PhasedPair, phased_pairs
from ..fitting.placed import Fitted, center_lines
from ..fitting.slopes import MovingPair, Slopes, add_centers
from ..fitting.smooth_pairs import smooth_pairs
from ..machine import blas
from ..machine.memory import require_memory
from .auxiliary_sets import atomic_numbers
from .density_fitting import DensityFit, fitting_demand, three_index_integrals
from .fitted_gradient import fitted_potential_gradient
from .routes import FITTED_MAGNETIC_TOL, System


class Charges(NamedTuple):
    """Each has the potential erf(ξ r) / r."""

    places: Array
    widths: Array  # ξ
    owners: Indices  # the atom that each moves with

    def centers(self) -> Centers:
        unit = [np.ones((1, 1))]
        expansion = csr_array(unit[0])
        lines = (
            center_lines(r, np.array([xi**-2.0]), unit) for r, xi in zip(self.places, self.widths)
        )
        return Centers([Fitted(each, expansion) for each in lines])


class SurfaceIntegrals(ABC):
    description: str

    def __init__(self, system: System, charges: Charges) -> None:
        self._system = system
        self._owners = charges.owners
        self._centers = charges.centers()

    @abstractmethod
    def potentials(self, densities: Array) -> Array:
        """Σ D_ab (ab|k), as [density, charge]. The densities need not be symmetric."""

    @abstractmethod
    def matrices(self, charges: Array) -> Array:
        """Σ q_k (ab|k), for each row of charges."""

    @abstractmethod
    def gradient(self, density: Array, charges: Array) -> Array:
        """That of Σ q_k D_ab (ab|k) at fixed q and D, for a symmetric D."""

    def magnetic(self, charges: Array) -> Array:
        """Σ q_k (Q ab|k) for each axis of the field, with Q = ½ (A - B) × (r - B)."""
        layout, workers = self._system.layout, self._system.workers
        half = np.zeros((3, layout.size, layout.size))
        if layout.atoms[0] != layout.atoms[-1]:
            pairs = phased_pairs(layout, FITTED_MAGNETIC_TOL, workers)
            with workers.local.map(partial(_phased_block, self._centers, charges), pairs) as blocks:
                for pair, block in zip(pairs, blocks):
                    half[:, pair.first.rows[:, None], pair.second.rows] = block
        return half - half.transpose(0, 2, 1)

    def _weighted_gradient(
        self, pairs: Sequence[tuple[MovingPair, Array]], charges: Array
    ) -> Array:
        """That of Σ q_k w_i (i|k), over the functions i of some pairs with their weights w."""
        atoms = len(self._system.molecule.symbols)

        def share(task: tuple[MovingPair, Array], stop: bytearray) -> Array:
            moving, weights = task
            gradient = np.zeros((atoms, 3))
            slopes = Slopes(moving)
            with blas.single_threaded():
                block = np.outer(weights, charges)
                by_charge = add_centers(self._centers, len(charges), slopes, block, 0.0)
            np.add.at(gradient, self._owners, by_charge)
            slopes.add_to(gradient)
            return gradient

        with self._system.workers.local.map(share, pairs, "solvent's gradient") as shares:
            return sum(shares, np.zeros((atoms, 3)))


def _phased_block(centers: Centers, charges: Array, pair: PhasedPair, stop: bytearray) -> Array:
    with blas.single_threaded():
        across = (centers.against(pair.side) @ charges).reshape(2, -1)
    return (pair.across.T @ across).reshape(3, len(pair.first.rows), len(pair.second.rows))


class FromProducts(SurfaceIntegrals):
    """From the tabulated fits of the products, which are smooth in the geometry."""

    description = "fitted products"

    def __init__(
        self, system: System, charges: Charges, pairs: Sequence[MovingPair] | None
    ) -> None:
        super().__init__(system, charges)
        layout = system.layout
        numbers = atomic_numbers(system.molecule)
        self._pairs = pairs or smooth_pairs(layout, numbers, fitting_demand(layout), system.workers)
        blocks = [PairBlock(pair, pair.surviving) for pair, _ in self._pairs]
        places = np.concatenate([block.places for block in blocks])
        self._high, self._low = (index[places] for index in np.tril_indices(layout.size))
        shape = len(places), len(charges.widths)
        require_memory(8 * shape[0] * shape[1], "the solvent's integrals", "take fast=True")
        self._integrals = np.empty(shape)
        three_index_integrals(
            self._centers, blocks, COULOMB, system.workers, self._integrals.__setitem__
        )

    def potentials(self, densities: Array) -> Array:
        both = densities[:, self._high, self._low] + densities[:, self._low, self._high]
        return np.asarray(np.where(self._high == self._low, both / 2, both) @ self._integrals)

    def matrices(self, charges: Array) -> Array:
        size = self._system.layout.size
        matrices = np.zeros((len(charges), size, size))
        packed = charges @ self._integrals.T
        matrices[:, self._high, self._low] = matrices[:, self._low, self._high] = packed
        return matrices

    def gradient(self, density: Array, charges: Array) -> Array:
        def weights(pair: AtomPair) -> Array:
            block = density[np.ix_(pair.first.rows, pair.second.rows)].ravel()
            return np.asarray(block if pair.is_one_atom else 2 * block)

        return self._weighted_gradient([(x, weights(x.pair)) for x in self._pairs], charges)


class FromAuxiliary(SurfaceIntegrals):
    """(ab|k) ≈ Σ (ab|P) (P|Q)⁻¹ (Q|k), which takes little memory."""

    description = "the auxiliary basis"

    def __init__(self, system: System, charges: Charges, density_fit: DensityFit) -> None:
        super().__init__(system, charges)
        self._density_fit = density_fit

        def strip(side: Side, stop: bytearray) -> Array:
            with blas.single_threaded():
                return self._centers.against(side)

        with system.workers.local.map(strip, density_fit.centers.sides) as strips:
            self._integrals = density_fit.change.T @ np.vstack(list(strips))  # [vector, charge]

    def potentials(self, densities: Array) -> Array:
        return np.asarray(self._density_fit.vectors.traces(densities) @ self._integrals)

    def matrices(self, charges: Array) -> Array:
        return self._density_fit.vectors.sums(charges @ self._integrals.T)

    def gradient(self, density: Array, charges: Array) -> Array:
        density_fit = self._density_fit
        of_density = density_fit.change @ density_fit.vectors.traces(density)
        of_charges = density_fit.change @ (self._integrals @ charges)
        atoms = len(self._system.molecule.symbols)
        gradient = fitted_potential_gradient(density_fit, density, of_density, of_charges, atoms)
        sizes = [functions.size for functions in density_fit.centers.fitted]
        centers = [
            MovingPair(AtomPair(atom, atom, functions, error=0.0), np.zeros(0))
            for atom, functions in zip(density_fit.atoms, density_fit.centers.fitted)
        ]
        weights = np.split(of_density, np.cumsum(sizes))
        return gradient + self._weighted_gradient(list(zip(centers, weights)), charges)
