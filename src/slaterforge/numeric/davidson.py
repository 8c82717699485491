"""The lowest roots of the equations of linear response, by Davidson's method.

With p ∝ X + Y and q ∝ X - Y they are (A + B) p = ω² q and (A - B) q = p, where p · q = 1. Both are
sought in one subspace, as by Stratmann, Scuseria and Frisch, J. Chem. Phys. 109, 8218 (1998).
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotConverged

CYCLES = 80
DEGENERATE = 1e-4  # hartree. A grid, or a geometry's last digit, splits a level by less
_SPARE_SEEDS = 8  # so that even one root brings the seven of an F level
_GUARDS = 3  # roots that are followed above those wanted, as one may still sink among them
_GUARD_SHARE = 0.03  # the largest amplitude of a wanted root that a settled guard can hide
_NOISE = 0.3  # the length of a seed's random part
_NOISE_WIDTH = 0.3  # hartree above the lowest gap: about what exact exchange takes from a gap
_LEAST_DENOMINATOR = 0.01  # hartree
_DEPENDENT = 1e-6  # what is left of a unit vector that adds nothing to the subspace


class Unstable(ArithmeticError):
    """A root is negative or imaginary."""


class Roots(NamedTuple):
    """One row for each. X + Y is p / √ω, and without B both p and q are X."""

    energies: Array
    p: Array
    q: Array


def _seeds(gaps: Array, count: int) -> Array:
    """The excitations of the lowest gaps, each with a random part.

    No iteration leaves the symmetries that it starts from. A random vector has a share in every
    irreducible representation, and the point group need not be known.
    """
    noise = np.random.default_rng(0).normal(size=(count, len(gaps)))
    noise /= (gaps - gaps.min() + _NOISE_WIDTH) ** 2
    seeds = _NOISE * noise / np.linalg.norm(noise, axis=1, keepdims=True)
    seeds[np.arange(count), np.argsort(gaps)[:count]] += 1
    return np.asarray(seeds)


def _new_directions(rows: Array, subspace: Array) -> Array:
    """Orthonormal rows for what `rows` add to the subspace."""
    rows = rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), np.finfo(float).tiny)
    for _ in range(2):  # the second pass removes the rounding error of the first
        rows = rows - rows @ subspace.T @ subspace
        _, lengths, rows = np.linalg.svd(rows, full_matrices=False)
        rows = rows[lengths > _DEPENDENT]
    return rows


def _small_roots(plus: Array, minus: Array, tda: bool, zero: float) -> Roots:
    """All those of A + B and A - B within the subspace. Each is above the root that it tends to."""
    if tda:
        energies, vectors = np.linalg.eigh(plus)
        if energies[0] <= -zero:
            raise Unstable
        return Roots(energies, vectors.T, vectors.T)
    try:
        factor = np.linalg.cholesky(minus)
    except np.linalg.LinAlgError:
        raise Unstable from None
    squares, vectors = np.linalg.eigh(factor.T @ plus @ factor)
    if squares[0] <= -(zero**2):
        raise Unstable
    energies = np.sign(squares) * np.sqrt(np.abs(squares))
    return Roots(energies, (factor @ vectors).T, np.linalg.solve(factor.T, vectors).T)


def _residuals(
    small: Roots, subspace: Array, plus: Array, minus: Array, gaps: Array, tda: bool
) -> tuple[Array, Array]:
    """The length of each root's residual, and its corrections with the gaps in the place of A.

    The denominators are kept positive. Signed ones would lead to the nearest root, not the lowest.
    """
    energies = small.energies[:, None]
    distances = np.maximum(np.abs(gaps - energies), _LEAST_DENOMINATOR)
    if tda:
        residuals = small.p @ plus - energies * small.p @ subspace
        return np.linalg.norm(residuals, axis=1), (residuals / distances)[:, None]
    squares = energies * np.abs(energies)
    of_plus = small.p @ plus - squares * small.q @ subspace
    of_minus = small.q @ minus - small.p @ subspace
    # Those of X and Y, but for a root near zero, whose X and Y have no finite length.
    scale = np.sqrt(np.maximum(energies, _LEAST_DENOMINATOR))
    of_x = (of_plus / scale + of_minus * scale) / 2
    of_y = (of_plus / scale - of_minus * scale) / 2
    corrections = [of_x / distances, of_y / np.maximum(gaps + energies, _LEAST_DENOMINATOR)]
    return np.linalg.norm(np.hstack([of_x, of_y]), axis=1), np.stack(corrections, axis=1)


def lowest_roots(
    couplings: Callable[[Array], tuple[Array, Array]],
    gaps: Array,
    count: int,
    *,
    tda: bool,
    tol: float,
    zero: float = 0.0,
) -> Roots:
    """The lowest `count`, and any more that are degenerate with the last.

    `couplings` multiplies rows by A, less the gaps on its diagonal, and by B. `tda` leaves B out.
    `tol` bounds the residuals. A negative or imaginary root smaller than `zero` is given as 0.
    """
    subspace = plus = minus = np.zeros((0, len(gaps)))
    new = _new_directions(_seeds(gaps, min(count + _SPARE_SEEDS, len(gaps))), subspace)
    for _ in range(CYCLES):
        by_a, by_b = couplings(new)
        by_a = by_a + gaps * new
        subspace = np.vstack([subspace, new])
        plus = np.vstack([plus, by_a if tda else by_a + by_b])
        minus = plus if tda else np.vstack([minus, by_a - by_b])
        small = _small_roots(subspace @ plus.T, subspace @ minus.T, tda, zero)

        wanted = int(np.sum(small.energies < small.energies[count - 1] + DEGENERATE))
        small = Roots(*(array[: wanted + _GUARDS] for array in small))
        lengths, corrections = _residuals(small, subspace, plus, minus, gaps, tda)
        allowed = np.maximum(tol, _GUARD_SHARE * (small.energies - small.energies[wanted - 1]))
        is_open = lengths > allowed
        if not is_open.any():
            energies = np.maximum(small.energies[:wanted], 0)
            p = small.p[:wanted] @ subspace
            q = small.q[:wanted] @ subspace
            return Roots(energies, p, q)
        new = _new_directions(corrections[is_open].reshape(-1, len(gaps)), subspace)
        if not len(new):
            break
    raise NotConverged(
        f"the excitations did not converge, with a residual of {lengths[is_open].max():.0e}; "
        "ask for another number of states, or take a basis that is less nearly dependent"
    )
