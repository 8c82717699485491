"""The products of gauge-including orbitals, to first order in the field, as lines of Gaussians.

A field H gives the product of two functions on A and B the phase exp(i H·Q), with
Q = ½ A × B + ½ (A - B) × (r - B). The first part only scales ordinary integrals. The second is this
module's: one step by r - B turns the ket's shell into two, whose products are fitted like any others.
"""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, eye_array, kron, vstack

from ..algebra.reduction import Action, images, radial_part
from ..basis.layout import Layout
from ..core.arguments import Array
from ..core.shells import MAX_L, MAX_N, Slater, floats
from ..kernels.plans import coupling, step_terms
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers
from . import blocks
from .atom_pairs import Atom, by_bands, fit_bytes, length_of, placed_products, prepare
from .density import all_pairs
from .fit import Demand, Earlier, fit_bonds
from .placed import Fitted
from .targets import Targets


class PhasedPair(NamedTuple):
    first: Atom
    second: Atom
    side: blocks.Side  # the products times Q, for two directions across the bond
    across: Array  # [direction, axis]
    norm: float  # as an AtomPair's
    error: float


@lru_cache(maxsize=64)
def stepped_shells(shells: tuple[Slater, ...]) -> tuple[tuple[Slater, ...], Array]:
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
    (shells, steps), lengths = (
        stepped_shells(band[0][1].shells),
        [length_of(*pair) for pair in band],
    )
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


def check_steps(layout: Layout) -> None:
    if any(shell.n > MAX_N - 1 or shell.l > MAX_L - 1 for shell in layout.shells):
        raise ValueError(f"gauge-including orbitals need n <= {MAX_N - 1} and l <= {MAX_L - 1}")


def phased_pairs(layout: Layout, tol: float, workers: Workers) -> list[PhasedPair]:
    """For each two different atoms, with each potential fitted to about `tol`."""
    require_memory(
        3 * fit_bytes(layout, workers.threads, tol),
        "the magnetic integrals",
        "take a smaller basis",
    )
    kinds = tuple({Slater(x.n, x.l, 1.0) for x in layout.shells})
    demand = prepare(layout.shells, tol, stepped_shells(kinds)[0])
    return by_bands(partial(_fit_band, demand), layout, workers, None)
