"""The two-electron term of gauge-including orbitals, contracted with the density as it is made.

A field H gives the product of two functions on A and B the phase exp(i H·Q), with
Q = ½ A × B + ½ (A - B) × (r - B). The first part only scales ordinary integrals. The second is this
module's: one step by r - B turns the ket's shell into two, whose products are fitted like any others.
"""

from collections.abc import Sequence
from concurrent.futures import Executor
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, eye_array, kron, vstack

from ..core.arguments import Array
from ..core.machine import progress, require_memory
from ..core.reduction import Action, images, radial_part
from ..core.shells import MAX_L, MAX_N, Slater, floats
from ..fitting import blocks
from ..fitting.density import all_pairs
from ..fitting.fit import Demand, Earlier, fit_bonds
from ..fitting.placed import Fitted
from ..fitting.targets import Targets
from ..kernels.plans import coupling, step_terms
from . import blas, tasks
from .assembly import runs_of
from .atom_pairs import (
    Atom,
    AtomPair,
    by_bands,
    fit_bytes,
    fit_molecule,
    length_of,
    placed_products,
    prepare,
)
from .layout import Layout
from .slopes import Term

_NEGLIGIBLE_SHARE = 0.1  # of the error allowed: a block whose bound is below it is left out


class PhasedPair(NamedTuple):
    first: Atom
    second: Atom
    side: blocks.Side  # the products times Q, for two directions across the bond
    across: Array  # [direction, axis]
    norm: float  # as an AtomPair's
    error: float


@lru_cache(maxsize=64)
def _stepped(shells: tuple[Slater, ...]) -> tuple[tuple[Slater, ...], Array]:
    """The shells that a coordinate makes of these, and its matrix [axis, function, new function]."""
    new: list[Slater] = []
    matrices = np.zeros(
        (3, sum(x.size for x in shells), sum(2 * x.size + (x.l == 0) for x in shells))
    )
    row = column = 0
    for shell in shells:
        own = floats(shell)
        by_axis = [
            images(Action(tuple(x), (0, 0, 0)), shell.l, coupling) for x in np.eye(3, dtype=int)
        ]
        for stepped in by_axis[0]:
            (factor,) = radial_part(stepped, own.n - own.l - 1, shell.l, step_terms).values()
            new.append(Slater(shell.n + 1, stepped.l, shell.zeta))
            factor *= own.amplitude / floats(new[-1]).amplitude / own.zeta
            place = slice(None), slice(row, row + shell.size), slice(column, column + new[-1].size)
            matrices[place] = [factor * each[stepped] for each in by_axis]
            column += new[-1].size
        row += shell.size
    return tuple(new), matrices


def _fit_band(
    demand: Demand, earlier: Earlier, band: Sequence[tuple[Atom, Atom]], stop: bytearray
) -> list[PhasedPair]:
    if not length_of(*band[0]):  # Q is 0
        return []
    # The atom with fewer functions takes the step.
    band = [(a, b) if len(a.rows) >= len(b.rows) else (b, a) for a, b in band]
    (shells, steps), lengths = _stepped(band[0][1].shells), [length_of(*pair) for pair in band]
    targets, found = Targets(all_pairs(band[0][0].shells, shells), concentric=False), []
    with blas.single_threaded():
        fits = fit_bonds(
            targets, lengths, demand._replace(allowed=2 * demand.allowed / max(*lengths, 2)), stop
        )
        for fit, length, (first, second) in zip(fits, lengths, band):
            lines, expansion = placed_products(targets, fit, first, second._replace(shells=shells))
            apart = np.subtract(first.center, second.center)
            across = np.linalg.svd(apart[None])[2][1:]
            matrices = np.tensordot(np.cross(across, apart) / 2, steps, 1)
            change = vstack([kron(eye_array(len(first.rows)), csr_array(x)) for x in matrices])
            side = blocks.Side(Fitted(lines, csr_array(change @ expansion)))
            norm = float(np.sqrt(np.abs(blocks.diagonal(side)).max()))
            found.append(
                PhasedPair(first, second, side, across, norm, length / 2 * fit.errors.max())
            )
    return found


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


def check_steps(layout: Layout) -> None:
    if any(shell.n > MAX_N - 1 or shell.l > MAX_L - 1 for shell in layout.shells):
        raise ValueError(f"gauge-including orbitals need n <= {MAX_N - 1} and l <= {MAX_L - 1}")


def magnetic_repulsion(
    layout: Layout,
    density: Array,
    terms: Sequence[Term],
    tol: float,
    threads: int,
    executor: Executor | None,
) -> tuple[Array, float]:
    """Σ P_cd [(Q ab|cd) - ½ exchange ((Q ad|cb) + (ad|Q cb))] for each axis of the field, with
    Q = ½ (A - B) × (r - B); and an estimate of the largest error of an integral."""
    if layout.atoms[0] == layout.atoms[-1]:
        return np.zeros((3, *density.shape)), 0.0
    require_memory(
        3 * fit_bytes(layout, threads, tol), "the magnetic integrals", "take a smaller basis"
    )
    demand = prepare(
        layout.shells, tol, _stepped(tuple({Slater(x.n, x.l, 1.0) for x in layout.shells}))[0]
    )
    bras = by_bands(partial(_fit_band, demand), layout, threads, executor, None)
    kets = fit_molecule(layout, tol, threads, executor)
    sides = [(pair, blocks.Side(Fitted(pair.lines, pair.expansion))) for pair in kets]
    work, half = (
        partial(_share, density, terms, sides, _NEGLIGIBLE_SHARE * tol),
        np.zeros((3, *density.shape)),
    )
    runs = runs_of(bras, (bra.side.fitted.expansion.shape[0] for bra in bras))
    with (
        tasks.results(work, runs, threads, executor) as shares,
        progress(len(runs), "magnetic integrals", "tile") as advance,
    ):
        for share in shares:
            half += share
            advance(1)
    plain = np.inf if any(pair.missed for pair in kets) else max(pair.error for pair in kets)
    return half - half.transpose(0, 2, 1), plain + max((bra.error for bra in bras), default=0)
