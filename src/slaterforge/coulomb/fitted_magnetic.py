"""The two-electron term of gauge-including orbitals with density fitting, from three-index integrals.

The auxiliary functions P do not feel the field. So (Q ab|cd) = Σ (Q ab|P) c_P, where c holds the
coefficients of cd in the auxiliary basis. Only cd is expanded, as Q ab would need higher l there.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..algebra.two_electron import range_separated
from ..basis.layout import Layout
from ..core.arguments import Array
from ..fitting import blocks
from ..fitting.assembly import spans_of
from ..fitting.phased_pairs import PhasedPair, phased_pairs
from ..fitting.slopes import Interaction
from ..machine import blas
from ..machine.memory import require_memory
from .density_fitting import DensityFit


def _coefficients(density_fit: DensityFit, orbitals: Array) -> Array:
    """Expand each function times each orbital in the auxiliary basis, as [function, orbital, P]."""
    what = f"the magnetic exchange of {len(orbitals)} functions"
    require_memory(8 * orbitals.size * len(density_fit.change), what, "take a smaller basis")
    coefficients = density_fit.vectors.transformed(orbitals, np.eye(len(orbitals)))
    for row in coefficients:
        row[:] = row @ density_fit.change.T
    return coefficients


def _block(bra: PhasedPair, center: blocks.Side, omega: float) -> Array:
    """Compute the integrals [axis of the field, function of the first atom, of the second, P]."""
    across = blocks.block(bra.side, center, range_separated(omega)).reshape(2, -1)
    return (bra.across.T @ across).reshape(3, len(bra.first.rows), len(bra.second.rows), -1)


def _share(
    bras: Sequence[PhasedPair],
    orbitals: Array,
    interactions: Sequence[Interaction],
    task: tuple[blocks.Side, Array, Array | None],
    stop: bytearray,
) -> Array:
    """Compute half of the antisymmetric result, from the auxiliary functions of one atom."""
    center, coulomb, exchange = task
    size = len(orbitals)
    out = np.zeros((3, size, size))
    halves = np.zeros((3, size, 0 if exchange is None else orbitals.shape[1], len(coulomb)))
    with blas.single_threaded():
        for bra in bras:
            if stop[0]:
                break
            a, d = bra.first.rows, bra.second.rows
            by_interaction = [_block(bra, center, x.omega) for x in interactions]
            out[:, a[:, None], d] += by_interaction[0] @ coulomb
            if exchange is not None:  # Q changes sign when its two functions change places
                block = np.tensordot([x.exchange for x in interactions], by_interaction, 1)
                halves[:, a] += orbitals[d].T @ block
                halves[:, d] -= orbitals[a].T @ block.swapaxes(1, 2)
        if exchange is not None:
            out -= halves.reshape(3, size, -1) @ exchange.reshape(size, -1).T / 2
    return out


def fitted_magnetic_repulsion(
    density_fit: DensityFit,
    layout: Layout,
    orbitals: Array,
    interactions: Sequence[Interaction],
    tol: float,
) -> tuple[Array, float]:
    """Compute `magnetic_repulsion` for the density `orbitals @ orbitals.T`. The estimate of the
    error is that of the products' potentials, and leaves out that of the auxiliary basis."""
    out = np.zeros((3, layout.size, layout.size))
    if layout.atoms[0] == layout.atoms[-1]:
        return out, 0.0
    bras = phased_pairs(layout, tol, density_fit.workers)
    coulomb = density_fit.change @ density_fit.vectors.traces(orbitals @ orbitals.T)
    has_exchange = any(term.exchange for term in interactions)
    exchange = _coefficients(density_fit, orbitals) if has_exchange else None
    spans = spans_of(center.size for center in density_fit.centers.fitted)
    tasks = [
        (side, coulomb[span], None if exchange is None else exchange[..., span])
        for side, span in zip(density_fit.centers.sides, spans)
    ]
    work = partial(_share, bras, orbitals, interactions)
    with density_fit.workers.map(work, tasks, "magnetic integrals") as shares:
        out = sum(shares, out)
    return out - out.transpose(0, 2, 1), max((bra.error for bra in bras), default=0)
