"""The derivatives of weighted repulsion integrals by the atoms that their fitted products sit on.

A fitted pair of atoms is a rigid line of Gaussians, whose coefficients depend on its length alone.
So an atom's move shifts, turns and stretches lines. The driver differentiates the integrals by each
line's data. The net force and torque then vanish whatever the error of the fits.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag

from ..core.arguments import Array
from ..generated import elementwise, lines
from ..integrals.lines import kernels, workspace
from ..machine.device import PROCESSOR, Device
from .atom_pairs import AtomPair
from .bands import length_of
from .blocks import Centers, Side


class Interaction(NamedTuple):
    """These are the weights of the Coulomb and exchange energies of one two-electron operator."""

    coulomb: float
    exchange: float
    omega: float  # of erf(ωr)/r, and 0 for 1/r

    @property
    def blur(self) -> float:
        return self.omega**-2 if self.omega else 0.0


def interactions_of(exchange: float, separated_exchange: float, omega: float) -> list[Interaction]:
    if not separated_exchange or not omega:
        return [Interaction(1.0, exchange + separated_exchange, 0.0)]
    if omega < 0:
        exchange = exchange + separated_exchange
        separated_exchange = -separated_exchange
    return [Interaction(1.0, exchange, 0.0), Interaction(0.0, separated_exchange, abs(omega))]


class MovingPair(NamedTuple):
    pair: AtomPair
    stretch: Array  # R d/dR of the line's coefficients, one degree after another


@cache
def _generators(l: int) -> Array:
    """The derivatives of the real harmonics by turns about x, y and z, as [axis, m, m]."""
    size = 2 * l + 1
    matrices = elementwise.formula(f"rotation_generators_{l}", np.eye(size), 3 * size)
    return matrices.reshape(3, size, size)


@lru_cache(maxsize=128)
def _atom_generators(momenta: tuple[int, ...]) -> Array:
    """Join those of an atom's shells, as [axis, function and function]."""
    by_axis = zip(*map(_generators, momenta))
    return np.array([block_diag(*generators).ravel() for generators in by_axis])


class PairSlopes:
    """The derivatives of the energy by the data of one pair of atoms.

    `arrays` has for each line those by its frame, its coefficients and its spread.
    """

    def __init__(self, moving: MovingPair, arrays: Sequence[tuple[Array, Array, Array]]) -> None:
        self.moving = moving
        self.pair = moving.pair
        self.arrays = arrays
        # For each atom: the weights of one of its functions times the integrals of another.
        self._overlaps = [np.zeros((len(x.rows),) * 2) for x in (self.pair.first, self.pair.second)]

    def add_turns(self, weights: Array, integrals: Array, device: Device = PROCESSOR) -> None:
        """Both have a row for each of its products."""
        if not self.pair.is_one_atom:
            first, second = self._overlaps
            weights, integrals = map(device.xp.ascontiguousarray, (weights, integrals))
            first += device.get(
                weights.reshape(len(first), -1) @ integrals.reshape(len(first), -1).T
            )
            shape = len(first), len(second), -1
            by_first = weights.reshape(shape) @ integrals.reshape(shape).transpose(0, 2, 1)
            second += device.get(by_first.sum(0))

    def add_to(self, gradient: Array) -> None:
        pair = self.pair
        for by_frame, _, _ in self.arrays:
            gradient[pair.first.site] += by_frame[0]
        if pair.is_one_atom or not pair.fitted.lines:
            return
        by_frame, by_coefficients, by_spread = self.arrays[0]
        axes = pair.fitted.lines[0].frame[1:]
        along = axes[0]
        # The line turns with the bond, while the functions stay in the global frame.
        torque = np.cross(axes, by_frame[1:]).sum(axis=0)
        for atom, overlap in zip((pair.first, pair.second), self._overlaps):
            generators = _atom_generators(tuple(shell.l for shell in atom.shells))
            torque += generators @ overlap.ravel()
        # The heights grow as R, and the inverse exponents as R².
        stretch = along @ by_frame[1] + 2 * by_spread[0] + by_coefficients @ self.moving.stretch
        on_second = (stretch * along + np.cross(torque, along)) / length_of(pair.first, pair.second)
        gradient[pair.second.site] += on_second
        gradient[pair.first.site] -= on_second


class Slopes(PairSlopes):
    """These start at zero, and the driver on the processor adds to them."""

    def __init__(self, moving: MovingPair) -> None:
        fitted = moving.pair.fitted
        sizes = [sum(x.size for x in line.coefficients) for line in fitted.lines]
        super().__init__(
            moving, [(np.zeros((4, 3)), np.zeros(size), np.zeros(1)) for size in sizes]
        )
        self.side = Side(fitted)
        self.lines = [lines.Slopes(*arrays) for arrays in self.arrays]
        self.columns = list(pairwise(np.cumsum([0, *(line.size for line in self.side.kets)])))


def add_block(bra: Slopes, ket: Slopes, weights: Array, blur: float) -> None:
    if not bra.side.is_cheaper_bra(ket.side):
        bra, ket, weights = ket, bra, weights.T
    block = ket.side.contract(bra.side.contract(weights, True), True)
    driver = kernels(max(bra.side.top, ket.side.top)), workspace(0), workspace(1)
    for first, (second, by_second, columns) in product(
        bra.side.bras, zip(ket.side.kets, ket.lines, ket.columns)
    ):
        piece = block[:, slice(*columns)].copy()
        if piece.size:
            lines.differentiate(*driver, first, second, piece, bra.lines[0], by_second, blur)
            block[:, slice(*columns)] = piece
    integrals = ket.side.expand(bra.side.expand(block, True), False)
    ket.add_turns(weights.T, integrals)
    bra.add_turns(weights, integrals.T)


def add_centers(centers: Centers, count: int, ket: Slopes, weights: Array, blur: float) -> Array:
    """Weigh the integrals [product of the ket, function of the first `count` centres].

    The ket gathers its derivatives. Those by the places of the centres are returned.
    """
    block = np.ascontiguousarray(ket.side.contract(weights, False))
    is_bond = not ket.pair.is_one_atom
    driver = kernels(max(centers.top, ket.side.top)), workspace()
    bras = centers.lines[:count], centers.expansions[:count]
    by_centers = lines.center_slopes(*driver, *bras, ket.side.kets, block, ket.lines, is_bond, blur)
    if is_bond:
        ket.add_turns(weights, ket.side.expand(block, False))
    return by_centers
