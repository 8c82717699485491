"""The two-electron term of gauge-including orbitals with density fitting, from three-index integrals.

The auxiliary functions P do not feel the field. So (Q ab|cd) = Σ (Q ab|P) c_P, where c holds the
coefficients that fit cd. Only cd is fitted, as Q ab would need auxiliary functions of higher l.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..basis.layout import Layout
from ..core.arguments import Array
from ..fitting import blocks
from ..fitting.assembly import spans_of
from ..fitting.phased_pairs import PhasedPair, phased_pairs
from ..fitting.slopes import Term
from ..machine import blas
from ..machine.memory import require_memory
from .density_fitting import DensityFit


def _coefficients(fit: DensityFit, orbitals: Array) -> Array:
    """[function, orbital, P]: those that fit their product."""
    what = f"the magnetic exchange of {len(orbitals)} functions"
    require_memory(8 * orbitals.size * len(fit.change), what, "take a smaller basis")
    weights = fit.vectors.transformed(orbitals, np.eye(len(orbitals)))
    for row in weights:
        row[:] = row @ fit.change.T
    return weights


def _block(bra: PhasedPair, center: blocks.Side, omega: float) -> Array:
    """[axis of the field, function of the first atom, function of the second, P]."""
    across = blocks.block(bra.side, center, omega).reshape(2, -1)
    return (bra.across.T @ across).reshape(3, len(bra.first.rows), len(bra.second.rows), -1)


def _share(
    bras: Sequence[PhasedPair],
    orbitals: Array,
    terms: Sequence[Term],
    task: tuple[blocks.Side, Array, Array | None],
    stop: bytearray,
) -> Array:
    """Half of the antisymmetric result, from the auxiliary functions of one atom."""
    (center, coulomb, exchange), size = task, len(orbitals)
    out = np.zeros((3, size, size))
    halves = np.zeros((3, size, 0 if exchange is None else orbitals.shape[1], len(coulomb)))
    with blas.single_threaded():
        for bra in bras:
            if stop[0]:
                break
            a, d = bra.first.rows, bra.second.rows
            each = [_block(bra, center, term.omega) for term in terms]
            out[:, a[:, None], d] += each[0] @ coulomb
            if exchange is not None:  # Q changes sign when its two functions change places
                block = np.tensordot([term.exchange for term in terms], each, 1)
                halves[:, a] += orbitals[d].T @ block
                halves[:, d] -= orbitals[a].T @ block.swapaxes(1, 2)
        if exchange is not None:
            out -= halves.reshape(3, size, -1) @ exchange.reshape(size, -1).T / 2
    return out


def fitted_magnetic_repulsion(
    fit: DensityFit, layout: Layout, orbitals: Array, terms: Sequence[Term], tol: float
) -> tuple[Array, float]:
    """As `magnetic_repulsion`, for the density `orbitals @ orbitals.T`. The estimate of the error is
    that of the products' potentials, and leaves out the auxiliary set's."""
    out = np.zeros((3, layout.size, layout.size))
    if layout.atoms[0] == layout.atoms[-1]:
        return out, 0.0
    bras = phased_pairs(layout, tol, fit.workers)
    coulomb = fit.change @ fit.vectors.traces(orbitals @ orbitals.T)
    has_exchange = any(term.exchange for term in terms)
    exchange = _coefficients(fit, orbitals) if has_exchange else None
    spans = spans_of(own.expansion.shape[0] for own in fit.centers.fitted)
    work = [
        (side, coulomb[span], None if exchange is None else exchange[..., span])
        for side, span in zip(fit.centers.sides, spans)
    ]
    with fit.workers.map(
        partial(_share, bras, orbitals, terms), work, "magnetic integrals"
    ) as shares:
        for share in shares:
            out += share
    return out - out.transpose(0, 2, 1), max((bra.error for bra in bras), default=0)
