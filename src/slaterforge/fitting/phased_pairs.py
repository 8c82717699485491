"""The products of gauge-including orbitals, to first order in the field, as lines of Gaussians.

A field H gives the product of two functions on A and B the phase exp(i H·Q), with
Q = ½ A × B + ½ (A - B) × (r - B). The first part only scales ordinary integrals. The second is this
module's: one step by r - B turns the ket's shell into two, whose products are fitted like any others.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, eye_array, kron, vstack

from ..algebra.reduction import Action, images, radial_part
from ..basis.layout import Layout
from ..core.arguments import Array
from ..core.shells import MAX_L, MAX_N, Slater, floats
from ..kernels.plans import coupling, step_terms
from ..machine.memory import require_memory
from ..machine.workers import Workers
from . import blocks
from .atom_pairs import PairBuilder, fit_bytes, prepare
from .bands import Atom, Band, length_of, lengths_of
from .fit import Fit, fit_bonds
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
    """Give the shells that a coordinate makes of these, and its matrix [axis, function, new function]."""
    new: list[Slater] = []
    new_size = sum(2 * shell.size + (shell.l == 0) for shell in shells)
    matrices = np.zeros((3, sum(shell.size for shell in shells), new_size))
    row = column = 0
    for shell in shells:
        old = floats(shell)
        by_axis = [
            images(Action(tuple(x), (0, 0, 0)), shell.l, coupling) for x in np.eye(3, dtype=int)
        ]
        for stepped in by_axis[0]:
            (factor,) = radial_part(stepped, old.n - old.l - 1, shell.l, step_terms).values()
            new.append(Slater(shell.n + 1, stepped.l, shell.zeta))
            factor *= old.amplitude / floats(new[-1]).amplitude / old.zeta
            place = slice(None), slice(row, row + shell.size), slice(column, column + new[-1].size)
            matrices[place] = [factor * image[stepped] for image in by_axis]
            column += new[-1].size
        row += shell.size
    return tuple(new), matrices


class _PhasedPairs(PairBuilder[PhasedPair]):
    def oriented(self, first: Atom, second: Atom) -> tuple[Atom, Atom]:
        """The atom with fewer functions takes the step."""
        return (first, second) if len(first.rows) >= len(second.rows) else (second, first)

    def ket_shells(self, second: Atom) -> tuple[Slater, ...]:
        return stepped_shells(second.shells)[0]

    def bond_fits(self, targets: Targets, band: Band, stop: bytearray) -> list[Fit]:
        lengths = lengths_of(band)
        allowed = 2 * self.demand.allowed / max(*lengths, 2)  # Q multiplies the error by R/2
        return fit_bonds(targets, lengths, self.demand._replace(allowed=allowed), stop)

    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> PhasedPair:
        apart = np.subtract(first.center, second.center)
        across = np.linalg.svd(apart[None])[2][1:]
        _, steps = stepped_shells(second.shells)
        matrices = np.tensordot(np.cross(across, apart) / 2, steps, 1)
        change = vstack([kron(eye_array(len(first.rows)), csr_array(x)) for x in matrices])
        side = blocks.Side(Fitted(placed.lines, csr_array(change @ placed.expansion)))
        norm = float(np.sqrt(np.abs(blocks.diagonal(side)).max()))
        error = length_of(first, second) / 2 * fit.errors.max()
        return PhasedPair(first, second, side, across, norm, error)


def check_steps(layout: Layout) -> None:
    if any(shell.n > MAX_N - 1 or shell.l > MAX_L - 1 for shell in layout.shells):
        raise ValueError(f"gauge-including orbitals need n <= {MAX_N - 1} and l <= {MAX_L - 1}")


def phased_pairs(layout: Layout, tol: float, workers: Workers) -> list[PhasedPair]:
    """Fit each two different atoms, with each potential to about `tol`."""
    needed = 3 * fit_bytes(layout, workers.threads, tol)
    require_memory(needed, "the magnetic integrals", "take a smaller basis")
    kinds = tuple({Slater(x.n, x.l, 1.0) for x in layout.shells})
    demand = prepare(layout.shells, tol, stepped_shells(kinds)[0])
    return _PhasedPairs(demand, center_demand=None).pairs(layout, workers)  # Q is 0 on one centre
