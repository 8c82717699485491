"""The two-electron term of gauge-including orbitals, contracted with the density as it is made."""

from collections.abc import Sequence
from functools import partial
from itertools import product

import numpy as np

from ..algebra.two_electron import range_separated
from ..basis.layout import Layout
from ..core.arguments import Array
from ..fitting import blocks
from ..fitting.assembly import runs_of
from ..fitting.atom_pairs import AtomPair, fit_molecule, worst_error
from ..fitting.phased_pairs import PhasedPair, phased_pairs
from ..fitting.slopes import Interaction
from ..machine import blas
from ..machine.workers import Workers

_NEGLIGIBLE_SHARE = 0.1  # of the error allowed: a block whose bound is below it is left out


def _share(
    density: Array,
    interactions: Sequence[Interaction],
    kets: Sequence[tuple[AtomPair, blocks.Side]],
    negligible: float,
    bras: Sequence[PhasedPair],
    stop: bytearray,
) -> Array:
    """Compute half of the antisymmetric result. Q changes sign when its two functions change places."""
    out = np.zeros((3, *density.shape))
    with blas.single_threaded():
        for bra in bras:
            a, d = bra.first.rows, bra.second.rows
            coulomb = np.zeros(2 * len(a) * len(d))
            by_a, by_d = (np.zeros((2, len(rows), len(density))) for rows in (a, d))
            for (ket, side), interaction in product(kets, interactions):
                if stop[0] or bra.norm * ket.norm < negligible:
                    continue
                c, b = ket.first.rows, ket.second.rows
                block = blocks.block(bra.side, side, range_separated(interaction.omega))
                copies = 1 if ket.is_one_atom else 2
                coulomb += block @ (interaction.coulomb * copies * density[np.ix_(c, b)].ravel())
                if interaction.exchange:
                    block = -interaction.exchange / 2 * block.reshape(2, *map(len, (a, d, c, b)))
                    for summed, free, letters in ((c, b, "tadcb"), (b, c, "tadbc"))[:copies]:
                        p_ac, p_dc = (density[np.ix_(rows, summed)] for rows in (a, d))
                        by_a[..., free] += np.einsum(f"{letters},dc->tab", block, p_dc)
                        by_d[..., free] -= np.einsum(f"{letters},ac->tdb", block, p_ac)
            by_a[..., d] += coulomb.reshape(2, len(a), len(d))
            out[:, a] += np.tensordot(bra.across.T, by_a, 1)
            out[:, d] += np.tensordot(bra.across.T, by_d, 1)
    return out


def magnetic_repulsion(
    layout: Layout, density: Array, terms: Sequence[Interaction], tol: float, workers: Workers
) -> tuple[Array, float]:
    """Compute Σ P_cd [(Q ab|cd) - ½ exchange ((Q ad|cb) + (ad|Q cb))] for each axis of the field,
    with Q = ½ (A - B) × (r - B); and an estimate of the largest error of an integral."""
    if layout.atoms[0] == layout.atoms[-1]:
        return np.zeros((3, *density.shape)), 0.0
    bras = phased_pairs(layout, tol, workers)
    kets = fit_molecule(layout, tol, workers)
    sides = [(pair, blocks.Side(pair.fitted)) for pair in kets]
    work = partial(_share, density, terms, sides, _NEGLIGIBLE_SHARE * tol)
    runs = runs_of(bras, (bra.side.fitted.size for bra in bras))
    with workers.map(work, runs, "magnetic integrals") as shares:
        half = sum(shares, np.zeros((3, *density.shape)))
    error = worst_error(kets) + max((bra.error for bra in bras), default=0)
    return half - half.transpose(0, 2, 1), error
