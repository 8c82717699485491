"""The two-electron term of gauge-including orbitals, contracted with the density as it is made."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..basis.layout import Layout
from ..core.arguments import Array
from ..fitting import blocks
from ..fitting.assembly import runs_of
from ..fitting.atom_pairs import AtomPair, fit_molecule
from ..fitting.phased_pairs import PhasedPair, phased_pairs
from ..fitting.placed import Fitted
from ..fitting.slopes import Term
from ..machine import blas
from ..machine.workers import Workers

_NEGLIGIBLE_SHARE = 0.1  # of the error allowed: a block whose bound is below it is left out


def _share(
    density: Array,
    terms: Sequence[Term],
    kets: Sequence[tuple[AtomPair, blocks.Side]],
    negligible: float,
    bras: Sequence[PhasedPair],
    stop: bytearray,
) -> Array:
    """Half of the antisymmetric result. Q changes sign when its two functions change places."""
    out = np.zeros((3, *density.shape))
    with blas.single_threaded():
        for bra in bras:
            a, d = bra.first.rows, bra.second.rows
            coulomb = np.zeros(2 * len(a) * len(d))
            by_a, by_d = (np.zeros((2, len(rows), len(density))) for rows in (a, d))
            for (ket, side), term in ((x, y) for x in kets for y in terms):
                if stop[0] or bra.norm * ket.norm < negligible:
                    continue
                c, b = ket.first.rows, ket.second.rows
                block, copies = blocks.block(bra.side, side, term.omega), 1 + (c[0] != b[0])
                coulomb += block @ (term.coulomb * copies * density[np.ix_(c, b)].ravel())
                if term.exchange:
                    block = block.reshape(2, len(a), len(d), len(c), len(b)) * (-term.exchange / 2)
                    for own, other, letters in ((c, b, "cb"), (b, c, "bc"))[:copies]:
                        by_a[..., other] += np.einsum(
                            f"tad{letters},dc->tab", block, density[np.ix_(d, own)]
                        )
                        by_d[..., other] -= np.einsum(
                            f"tad{letters},ac->tdb", block, density[np.ix_(a, own)]
                        )
            by_a[..., d] += coulomb.reshape(2, len(a), len(d))
            out[:, a] += np.tensordot(bra.across.T, by_a, 1)
            out[:, d] += np.tensordot(bra.across.T, by_d, 1)
    return out


def magnetic_repulsion(
    layout: Layout,
    density: Array,
    terms: Sequence[Term],
    tol: float,
    workers: Workers,
) -> tuple[Array, float]:
    """Σ P_cd [(Q ab|cd) - ½ exchange ((Q ad|cb) + (ad|Q cb))] for each axis of the field, with
    Q = ½ (A - B) × (r - B); and an estimate of the largest error of an integral."""
    if layout.atoms[0] == layout.atoms[-1]:
        return np.zeros((3, *density.shape)), 0.0
    bras = phased_pairs(layout, tol, workers)
    kets = fit_molecule(layout, tol, workers)
    sides = [(pair, blocks.Side(Fitted(pair.lines, pair.expansion))) for pair in kets]
    work, half = (
        partial(_share, density, terms, sides, _NEGLIGIBLE_SHARE * tol),
        np.zeros((3, *density.shape)),
    )
    runs = runs_of(bras, (bra.side.fitted.expansion.shape[0] for bra in bras))
    with workers.map(work, runs, "magnetic integrals") as shares:
        for share in shares:
            half += share
    plain = np.inf if any(pair.missed for pair in kets) else max(pair.error for pair in kets)
    return half - half.transpose(0, 2, 1), plain + max((bra.error for bra in bras), default=0)
