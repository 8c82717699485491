"""The gradient of the two-electron energy, contracted with the densities as it goes.

What a stretch of a bond does to the coefficients is fitted beside them, with the same Gaussians.
"""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, ranged, warn_inaccurate
from ..core.range_separation import range_parameter
from ..core.shells import MAX_N
from ..fitting.assembly import pairs_in_tile, runs_of, tiles_of
from ..fitting.atom_pairs import AtomPair, PairBuilder, atom_pair, fit_bytes, prepare
from ..fitting.bands import Atom, Band, atoms_of, length_of
from ..fitting.fit import Earlier, Fit
from ..fitting.placed import Fitted
from ..fitting.slopes import Interaction, MovingPair, Slopes, add_block, interactions_of
from ..fitting.targets import Targets
from ..formats.text import PathLike
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .two_electron import fit_tolerance

# The residual allowed, over tol. A gradient sums errors of either sign, not their bounds.
_LOOSER = 10
_STRETCH_UNIT = 4.0  # derivatives are about this much larger than potentials, and are fitted in it
_NEGLIGIBLE_SHARE = 1e-3  # of tol: a block whose bound is below it is left out
_NEAREST = 0.01  # bohr; the error of a stretch grows as 1/R


def _with_stretch(fit: Fit) -> Fit:
    """Split a fit of some densities and then of their stretched ones into coefficients and stretch.

    Each target that matters becomes a sum by itself, as the stretch leaves the span of the sums.
    A coefficient of degree M has the dimension of R^M, which adds M times itself to its stretch.
    """
    coefficients = []
    mixings = []
    stretch = [np.zeros(0)]
    for degree, (mixing, sums) in enumerate(zip(fit.mixings, fit.coefficients)):
        plain, slopes = np.split(mixing @ sums, 2)
        kept = np.abs(plain).max(axis=1, initial=0) + np.abs(slopes).max(axis=1, initial=0) > 0
        coefficients.append(plain[kept])
        mixings.append(np.eye(len(kept))[:, kept])
        stretch.append((degree * plain + _STRETCH_UNIT * slopes)[kept].ravel())
    return fit._replace(coefficients=coefficients, mixings=mixings, stretch=np.concatenate(stretch))


class _StretchedPairs(PairBuilder[MovingPair]):
    def bond_fits(self, targets: Targets, band: Band, stop: bytearray) -> list[Fit | None]:
        stretched = (density.stretched(1 / _STRETCH_UNIT) for density in targets.densities)
        both = Targets((*targets.densities, *stretched), concentric=False)
        return [fit and _with_stretch(fit) for fit in super().bond_fits(both, band, stop)]

    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> MovingPair:
        return MovingPair(atom_pair(first, second, fit, placed, np.inf), fit.stretch)


def _check_apart(atoms: Sequence[Atom]) -> None:
    for first, second in combinations(atoms, 2):
        if length_of(first, second) < _NEAREST:
            raise ValueError(
                f"a gradient needs atoms with functions at least {_NEAREST} bohr apart, "
                f"and atoms {first.site} and {second.site} are not"
            )


def _weights(densities: Array, interaction: Interaction, bra: AtomPair, ket: AtomPair) -> Array:
    """Weigh each integral of a block in the energy, with all its copies."""
    a, b, c, d = (atom.rows for atom in (bra.first, bra.second, ket.first, ket.second))

    def part(rows: Any, columns: Any) -> Any:
        return densities[:, rows[:, None], columns]

    d_ab, d_cd = part(a, b).sum(axis=0), part(c, d).sum(axis=0)
    weights: Array = np.multiply.outer(interaction.coulomb * d_ab, d_cd)
    if exchange := interaction.exchange:
        weights -= np.tensordot(exchange / 2 * part(a, c), part(b, d), (0, 0)).transpose(0, 2, 1, 3)
        weights -= np.tensordot(exchange / 2 * part(a, d), part(b, c), (0, 0)).transpose(0, 2, 3, 1)
    copies = [1 if pair.is_one_atom else 2 for pair in (bra, ket)]
    weights *= copies[0] * copies[1] / (1 + (bra is ket))
    return weights.reshape(len(a) * len(b), -1)


def _tile(
    densities: Array,
    interactions: Sequence[Interaction],
    atoms: int,
    negligible: float,
    tile: tuple[Sequence[MovingPair], Sequence[MovingPair] | None],
    stop: bytearray,
) -> Array:
    gradient = np.zeros((atoms, 3))
    bras, kets = (list(map(Slopes, side or ())) for side in tile)
    with blas.single_threaded():
        for bra, ket in pairs_in_tile(bras, kets):
            if not stop[0] and bra.pair.norm * ket.pair.norm > negligible:
                for interaction in interactions:
                    weights = _weights(densities, interaction, bra.pair, ket.pair)
                    add_block(bra, ket, weights, interaction.blur)
        for slopes in bras + kets:
            slopes.add_to(gradient)
    return gradient


def repulsion_gradient(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any],
    densities: ArrayLike,
    *,
    exchange: float = 1.0,
    separated_exchange: float = 0.0,
    omega: float | None = None,
    order: str = "m",
    tol: float = 1e-9,
    threads: int | None = None,
    executor: Executor | None = None,
    earlier: Earlier | None = None,
) -> Array:
    """The derivative of ½ Σ (ij|kl) [D_ij D_kl - exchange Σ_spin d_ik d_jl] by each nucleus.

    `densities` holds the symmetric matrices d of the two spins, and D is their sum. They are held
    fixed. The result has the shape (atoms, 3), in hartree/bohr. `separated_exchange` adds that much
    exchange with the operator that `omega` names, as in `two_electron`.
    """
    tol = fit_tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    interactions = interactions_of(exchange, separated_exchange, range_parameter(omega))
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
    what = f"the gradient of {molecule.formula}"
    require_memory(2 * fit_bytes(layout, workers.threads), what, "take a smaller basis")
    _check_apart(atoms_of(layout))
    allowed = min(_LOOSER * tol, 1e-4)
    higher = [replace(shell, n=shell.n + 1) for shell in layout.shells]
    demand = prepare([*layout.shells, *higher], allowed)
    center_demand = demand._replace(allowed=allowed / _LOOSER)
    pairs = _StretchedPairs(demand, center_demand, earlier).pairs(layout, workers)
    if (error := max(moving.pair.error for moving in pairs)) > _LOOSER * allowed:
        warn_inaccurate(f"a fit behind {what} is off by {error:.0e}")

    tiles = tiles_of(runs_of(pairs, (moving.pair.fitted.size for moving in pairs)))
    symmetric = (matrices + matrices.transpose(0, 2, 1)) / 2
    work = partial(_tile, symmetric, interactions, len(gradient), _NEGLIGIBLE_SHARE * tol)
    with workers.map(work, tiles, "gradient") as shares:
        return sum(shares, gradient)
