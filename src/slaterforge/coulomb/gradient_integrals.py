"""A molecule's `int2e_ip1` and `int2e_p1vxp1`: (∇i j|kl) and (∇i × ∇j|kl)."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..algebra.two_electron import TwoElectronOperator
from ..basis.layout import Layout
from ..core.arguments import Array, warn_inaccurate
from ..fitting import blocks
from ..fitting.assembly import PairBlock
from ..fitting.atom_pairs import fit_bytes, fit_molecule, triangle_index, worst_error
from ..fitting.gradient_pairs import GradientPair, gradient_pairs, stepped_sizes
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .two_electron import FIT_SHARE, amplification

# The gradient of a cusp is not continuous, and fits of it stall not far below this.
LEAST_TOL = 1e-8


def _strip(
    kets: Sequence[PairBlock], operator: TwoElectronOperator, bra: GradientPair, stop: bytearray
) -> Array:
    """Compute the integrals [axis, function of the first atom, of the second, pair k >= l]."""
    strip = np.zeros((bra.side.fitted.size, sum(len(ket.places) for ket in kets)))
    with blas.single_threaded():
        for ket in kets:
            if not stop[0]:
                strip[:, ket.places] = blocks.block(bra.side, ket.side, operator)
    return strip.reshape(3, len(bra.first.rows), len(bra.second.rows), -1)


def _require_memory(name: str, layout: Layout, is_packed: bool, threads: int) -> None:
    size = layout.size
    pairs = size * (size + 1) // 2
    largest = np.bincount(layout.atoms, np.diff(layout.offsets)).max()
    result = 24 * size**2 * (pairs + (0 if is_packed else size**2))
    strips = 48 * threads * largest**2 * pairs
    # Fits grow as the square of an atom's functions.
    growth = (max(stepped_sizes(layout)) / largest) ** 2
    needed = result + strips + (1 + growth) * fit_bytes(layout, threads) / 2
    advice = "take a smaller basis" if is_packed else 'use aosym="s2kl", or a smaller basis'
    require_memory(needed, f"{name} for {size} functions", advice)


def gradient_integrals(
    name: str,
    layout: Layout,
    tol: float,
    operator: TwoElectronOperator,
    workers: Workers,
    is_packed: bool = False,
) -> tuple[Array, float]:
    """Compute [axis, i, j, k, l], or if `is_packed` [axis, i, j, pair k >= l]; and an estimate of
    the error of the plain integrals that they sum. Each gradient weighs those by about its ζ."""
    _require_memory(name, layout, is_packed, workers.threads)
    tol = max(tol, LEAST_TOL)
    allowed = FIT_SHARE * tol / amplification(operator)
    is_antisymmetric = name == "int2e_p1vxp1"
    bras = gradient_pairs(name, layout, allowed, workers, both_orders=not is_antisymmetric)
    kets = fit_molecule(layout, allowed, workers)
    error = amplification(operator) * (max(bra.error for bra in bras) + worst_error(kets))
    if error > tol:
        warn_inaccurate(
            f"{name} may be off by {error:.0e} times the exponent of each shell under a gradient, "
            f"past tol={tol:g}"
        )
    size = layout.size
    packed = np.zeros((3, size, size, size * (size + 1) // 2))
    work = partial(_strip, list(map(PairBlock, kets)), operator)
    with workers.map(work, bras, name) as strips:
        for bra, strip in zip(bras, strips):
            i, j = bra.first.rows[:, None], bra.second.rows
            if is_antisymmetric:
                packed[:, j, i] = -strip
            packed[:, i, j] = strip
    if is_packed:
        return packed, error
    return packed.take(triangle_index(*np.indices((size, size))), axis=3), error
