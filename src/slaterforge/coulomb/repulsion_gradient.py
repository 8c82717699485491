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
from ..fitting.assembly import runs_of, tiles_of
from ..fitting.atom_pairs import (
    Atom,
    AtomPair,
    Band,
    PairBuilder,
    atom_pair,
    atoms_of,
    fit_bytes,
    length_of,
    prepare,
)
from ..fitting.fit import Earlier, Fit
from ..fitting.placed import Fitted
from ..fitting.slopes import MovingPair, Slopes, Term, add_block, terms_of
from ..fitting.targets import Targets
from ..formats.text import PathLike
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .two_electron import fit_tolerance

# The residual allowed, over tol. A gradient sums errors of either sign, not their bounds.
_LOOSER = 10
_STRETCH_UNIT = 4.0  # derivatives are about this much larger than potentials, and are fitted in it
_NEAREST = 0.01  # bohr; the error of a stretch grows as 1/R


def _with_stretch(fit: Fit) -> Fit:
    """Split a fit of some densities and then of their stretched ones into coefficients and stretch.

    Each target that matters becomes a sum by itself, as the stretch leaves the span of the sums.
    A coefficient of degree M has the dimension of R^M, which adds M times itself to its stretch.
    """
    coefficients, mixings, stretch = [], [], [np.zeros(0)]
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
                f"and atoms {first.number} and {second.number} are not"
            )


def _weights(densities: Array, term: Term, bra: AtomPair, ket: AtomPair) -> Array:
    """Of each integral of a block in the energy, with all its copies."""
    a, b, c, d = (atom.rows for atom in (bra.first, bra.second, ket.first, ket.second))

    def part(rows: Any, columns: Any) -> Any:
        return densities[:, rows[:, None], columns]

    weights: Array = np.multiply.outer(
        term.coulomb * part(a, b).sum(axis=0), part(c, d).sum(axis=0)
    )
    if exchange := term.exchange:
        weights -= np.tensordot(exchange / 2 * part(a, c), part(b, d), (0, 0)).transpose(0, 2, 1, 3)
        weights -= np.tensordot(exchange / 2 * part(a, d), part(b, c), (0, 0)).transpose(0, 2, 3, 1)
    copies = [1 + (pair.first.number != pair.second.number) for pair in (bra, ket)]
    weights *= copies[0] * copies[1] / (1 + (bra is ket))
    return weights.reshape(len(a) * len(b), -1)


def _tile(
    densities: Array,
    terms: Sequence[Term],
    atoms: int,
    negligible: float,
    tile: tuple[Sequence[MovingPair], Sequence[MovingPair] | None],
    stop: bytearray,
) -> Array:
    gradient = np.zeros((atoms, 3))
    bras, kets = (list(map(Slopes, side or ())) for side in tile)
    with blas.single_threaded():
        for i, bra in enumerate(bras):
            for ket in kets or bras[: i + 1]:
                first, second = bra.pair, ket.pair
                if not stop[0] and first.norm * second.norm > negligible:
                    for term in terms:
                        add_block(bra, ket, _weights(densities, term, first, second), term.blur)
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
    tol, workers = fit_tolerance(tol), Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    terms = terms_of(exchange, separated_exchange, range_parameter(omega))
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
        2 * fit_bytes(layout, workers.threads),
        f"the gradient of {molecule.formula}",
        "take a smaller basis",
    )
    _check_apart(atoms_of(layout))
    allowed = min(_LOOSER * tol, 1e-4)
    higher = [replace(shell, n=shell.n + 1) for shell in layout.shells]
    demand = prepare([*layout.shells, *higher], allowed)
    center_demand = demand._replace(allowed=allowed / _LOOSER)
    pairs = _StretchedPairs(demand, center_demand, earlier).pairs(layout, workers)
    if (error := max(moving.pair.error for moving in pairs)) > _LOOSER * allowed:
        warn_inaccurate(f"a fit behind the gradient of {molecule.formula} is off by {error:.0e}")

    tiles = tiles_of(runs_of(pairs, (moving.pair.expansion.shape[0] for moving in pairs)))
    work = partial(
        _tile, (matrices + matrices.transpose(0, 2, 1)) / 2, terms, len(gradient), tol / 1000
    )
    with workers.map(work, tiles, "gradient") as shares:
        for share in shares:
            gradient += share
    return gradient
