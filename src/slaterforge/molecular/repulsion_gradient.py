"""The gradient of the two-electron energy, contracted with the densities as it goes.

A fitted pair of atoms is a rigid line of Gaussians, whose coefficients depend on its length alone.
So an atom's move shifts, turns and stretches lines. The driver differentiates the integrals by each
line's data; what a stretch does to the coefficients is fitted beside them, with the same Gaussians.
The net force and torque then vanish whatever the error of the fits.
"""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import cache, partial
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import block_diag

from ..core.arguments import Array, ranged, warn_inaccurate
from ..core.harmonics import solid_harmonics
from ..core.machine import progress, require_memory
from ..core.shells import MAX_N
from ..fitting.blocks import Side
from ..fitting.density import all_pairs
from ..fitting.fit import Demand, Fit, fit_bonds, fit_center
from ..fitting.placed import Fitted
from ..fitting.targets import Targets
from ..formats.text import PathLike
from ..generated import lines
from ..integrals.lines import kernels, workspace
from . import blas, tasks
from .atom_pairs import Atom, AtomPair, atom_pair, by_bands, fit_bytes, length_of, prepare
from .layout import lay_out
from .molecule import Molecule
from .two_electron import fit_tolerance, runs_of, tiles_of

# The residual allowed, over tol. A gradient sums errors of either sign, not their bounds.
_LOOSER = 10
_STRETCH_UNIT = 4.0  # derivatives are about this much larger than potentials, and are fitted in it
_NEAREST = 0.01  # bohr; the error of a stretch grows as 1/R


class MovingPair(NamedTuple):
    pair: AtomPair
    stretch: Array  # R d/dR of the line's coefficients, one degree after another


def _moving(targets: Targets, fit: Fit, first: Atom, second: Atom) -> MovingPair:
    """From a fit of some targets and then of their stretched densities.

    Each target that matters becomes a sum of its own, as the stretch leaves the span of the sums.
    A coefficient of degree M has the dimension of R^M, which adds M times itself to its stretch.
    """
    coefficients, mixings, stretch = [], [], [np.zeros(0)]
    for degree, (mixing, sums) in enumerate(zip(fit.mixings, fit.coefficients)):
        plain, slopes = np.split(mixing @ sums, 2)
        kept = np.abs(plain).max(axis=1, initial=0) + np.abs(slopes).max(axis=1, initial=0) > 0
        coefficients.append(plain[kept])
        mixings.append(np.eye(len(kept))[:, kept])
        stretch.append((degree * plain + _STRETCH_UNIT * slopes)[kept].ravel())
    pair = atom_pair(
        targets, fit._replace(coefficients=coefficients, mixings=mixings), first, second, np.inf
    )
    return MovingPair(pair, np.concatenate(stretch))


def _fit_band(
    demand: Demand, band: Sequence[tuple[Atom, Atom]], stop: bytearray
) -> list[MovingPair]:
    lengths = [length_of(*pair) for pair in band]
    densities = all_pairs(band[0][0].shells, band[0][1].shells)
    for length, (first, second) in zip(lengths, band):
        if length < _NEAREST and first.number != second.number:
            raise ValueError(
                f"a gradient needs atoms with functions at least {_NEAREST} bohr apart, "
                f"and atoms {first.number} and {second.number} are not"
            )
    with blas.single_threaded():
        if lengths[0]:
            stretched = (density.stretched(1 / _STRETCH_UNIT) for density in densities)
            both = Targets((*densities, *stretched), concentric=False)
            fits, targets = fit_bonds(both, lengths, demand, stop), Targets(densities, False)
            return [_moving(targets, fit, *pair) for fit, pair in zip(fits, band)]
        center = fit_center(densities, demand._replace(allowed=demand.allowed / _LOOSER), stop)
        return [
            MovingPair(atom_pair(*center, *pair, np.inf), np.zeros(0)) for pair in band if center
        ]


@cache
def _generators(l: int) -> Array:
    """The derivatives of the real harmonics by turns about x, y and z, from a complex step."""
    points = np.random.default_rng(0).normal(size=(8 * l + 4, 3))
    turned = solid_harmonics(l, points + 1e-30j * np.cross(np.eye(3)[:, None], points)).imag * 1e30
    return np.asarray(np.linalg.pinv(solid_harmonics(l, points)) @ turned).transpose(0, 2, 1)


class _Slopes:
    """The derivatives of the energy by the data of one pair of atoms."""

    def __init__(self, moving: MovingPair) -> None:
        self.moving, self.pair = moving, moving.pair
        self.side = Side(Fitted(self.pair.lines, self.pair.expansion))
        sizes = [sum(matrix.size for matrix in line.coefficients) for line in moving.pair.lines]
        self.arrays = [(np.zeros((4, 3)), np.zeros(size), np.zeros(1)) for size in sizes]
        self.lines = [lines.Slopes(*arrays) for arrays in self.arrays]
        self.columns = list(pairwise(np.cumsum([0, *(line.size for line in self.side.kets)])))
        self.expansion = np.zeros_like(moving.pair.expansion)

    def add_to(self, gradient: Array) -> None:
        pair = self.pair
        for frame, _, _ in self.arrays:
            gradient[pair.first.number] += frame[0]
        if pair.first.number == pair.second.number or not pair.lines:
            return
        (frame, coefficients, spread), own = self.arrays[0], pair.lines[0].frame
        # The line turns with the bond, while the functions stay in the global frame.
        torque = np.cross(own[1:], frame[1:]).sum(axis=0)
        shape = len(pair.first.rows), len(pair.second.rows), -1
        slopes, values = self.expansion.reshape(shape), pair.expansion.reshape(shape)
        for atom, others in ((pair.first, (1, 2)), (pair.second, (0, 2))):
            overlap = np.tensordot(slopes, values, (others, others))
            for axis in range(3):
                torque[axis] += np.vdot(
                    block_diag(*(_generators(s.l)[axis] for s in atom.shells)), overlap
                )
        # The heights grow as R, and the inverse exponents as R².
        stretch = own[1] @ frame[1] + 2 * spread[0] + coefficients @ self.moving.stretch
        on_second = (stretch * own[1] + np.cross(torque, own[1])) / length_of(
            pair.first, pair.second
        )
        gradient[pair.second.number] += on_second
        gradient[pair.first.number] -= on_second


def _weights(densities: Array, exchange: float, bra: AtomPair, ket: AtomPair) -> Array:
    """Of each integral of a block in the energy, with all its copies."""
    a, b, c, d = (atom.rows for atom in (bra.first, bra.second, ket.first, ket.second))

    def part(rows: Any, columns: Any) -> Any:
        return densities[:, rows[:, None], columns]

    weights: Array = np.multiply.outer(part(a, b).sum(axis=0), part(c, d).sum(axis=0))
    if exchange:
        weights -= np.tensordot(exchange / 2 * part(a, c), part(b, d), (0, 0)).transpose(0, 2, 1, 3)
        weights -= np.tensordot(exchange / 2 * part(a, d), part(b, c), (0, 0)).transpose(0, 2, 3, 1)
    copies = [1 + (pair.first.number != pair.second.number) for pair in (bra, ket)]
    weights *= copies[0] * copies[1] / (1 + (bra is ket))
    return weights.reshape(len(a) * len(b), -1)


def _block(bra: _Slopes, ket: _Slopes, weights: Array) -> None:
    if not bra.side.is_cheaper_bra(ket.side):
        bra, ket, weights = ket, bra, weights.T
    left, right = bra.pair.expansion, ket.pair.expansion
    half = weights @ right
    block, addresses = left.T @ half, kernels(max(bra.side.top, ket.side.top))
    for first, (second, by_second, columns) in product(
        bra.side.bras, zip(ket.side.kets, ket.lines, ket.columns)
    ):
        piece = block[:, slice(*columns)].copy()
        if piece.size:
            lines.differentiate(
                addresses, workspace(0), workspace(1), first, second, piece, bra.lines[0], by_second
            )
            block[:, slice(*columns)] = piece
    bra.expansion += half @ block.T
    ket.expansion += weights.T @ (left @ block)


def _tile(
    densities: Array,
    exchange: float,
    atoms: int,
    negligible: float,
    tile: tuple[Sequence[MovingPair], Sequence[MovingPair] | None],
    stop: bytearray,
) -> Array:
    gradient = np.zeros((atoms, 3))
    bras, kets = (list(map(_Slopes, side or ())) for side in tile)
    with blas.single_threaded():
        for i, bra in enumerate(bras):
            for ket in kets or bras[: i + 1]:
                first, second = bra.pair, ket.pair
                if not stop[0] and first.norm * second.norm > negligible:
                    _block(bra, ket, _weights(densities, exchange, first, second))
        for slopes in bras + kets:
            slopes.add_to(gradient)
    return gradient


def repulsion_gradient(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any],
    densities: ArrayLike,
    *,
    exchange: float = 1.0,
    order: str = "m",
    tol: float = 1e-9,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Array:
    """The derivative of ½ Σ (ij|kl) [D_ij D_kl - exchange Σ_spin d_ik d_jl] by each nucleus.

    `densities` holds the symmetric matrices d of the two spins, and D is their sum. They are held
    fixed. The result has the shape (atoms, 3), in hartree/bohr.
    """
    tol, threads = fit_tolerance(tol), tasks.thread_count(threads)
    layout = lay_out(molecule, basis, order)
    matrices = ranged("densities", densities, "real", np.isreal)
    if matrices.shape != (2, layout.size, layout.size):
        raise ValueError(
            f"densities must have the shape {(2, layout.size, layout.size)}, not {matrices.shape}"
        )
    if (highest := max(shell.n for shell in layout.shells)) > MAX_N - 1:
        raise ValueError(f"a gradient needs n <= {MAX_N - 1}, and the basis has n = {highest}")
    gradient = np.zeros((len(molecule.symbols), 3))
    if layout.atoms[0] == layout.atoms[-1]:
        return gradient
    require_memory(
        2 * fit_bytes(layout, threads),
        f"the gradient of {molecule.formula}",
        "take a smaller basis",
    )
    allowed = min(_LOOSER * tol, 1e-4)
    higher = [replace(shell, n=shell.n + 1) for shell in layout.shells]
    demand = prepare([*layout.shells, *higher], allowed)
    pairs = by_bands(partial(_fit_band, demand), layout, threads, executor)
    if (error := max(moving.pair.error for moving in pairs)) > _LOOSER * allowed:
        warn_inaccurate(f"a fit behind the gradient of {molecule.formula} is off by {error:.0e}")

    tiles = tiles_of(runs_of(pairs, (len(moving.pair.expansion) for moving in pairs)))
    work = partial(
        _tile, (matrices + matrices.transpose(0, 2, 1)) / 2, exchange, len(gradient), tol / 1000
    )
    with (
        tasks.results(work, tiles, threads, executor) as shares,
        progress(len(tiles), "gradient", "tile") as advance,
    ):
        for share in shares:
            gradient += share
            advance(1)
    return gradient
