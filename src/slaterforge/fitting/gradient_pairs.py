"""The bras of `int2e_ip1` and `int2e_p1vxp1`, as lines of Gaussians.

The gradient turns an atom's shells into others, whose products are fitted like any others.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, kron, vstack

from ..algebra.named import coulomb
from ..basis.layout import Layout
from ..core.shells import Slater
from ..integrals.gradient_steps import COMPONENTS, bra_steps, gradient_steps
from ..integrals.lines import kernels
from ..kernels import dispatch
from ..kernels.plans import groups_of
from ..machine.workers import Workers
from . import blocks
from .atom_pairs import PairBuilder, prepare
from .bands import Atom, atoms_of
from .fit import Demand, Fit
from .placed import Fitted


class GradientPair(NamedTuple):
    first: Atom
    second: Atom
    side: blocks.Side  # its functions run over the axis, the first atom's and the second's
    error: float  # of the potential of a product of two normalised shells


class _GradientPairs(PairBuilder[GradientPair]):
    def __init__(self, name: str, demand: Demand, is_reversed: bool) -> None:
        super().__init__(demand, None if is_reversed else demand)
        self._name = name
        self._is_reversed = is_reversed

    def oriented(self, first: Atom, second: Atom) -> tuple[Atom, Atom]:
        return (second, first) if self._is_reversed else (first, second)

    def bra_shells(self, first: Atom) -> tuple[Slater, ...]:
        return gradient_steps(first.shells).shells

    def ket_shells(self, second: Atom) -> tuple[Slater, ...]:
        return bra_steps(self._name, second.shells, second.shells)[1].shells

    def build(self, first: Atom, second: Atom, fit: Fit, placed: Fitted) -> GradientPair:
        steps = bra_steps(self._name, first.shells, second.shells)
        left, right = ([csr_array(x) for x in each.matrices] for each in steps)
        change = vstack(
            [
                sum(table[u, v] * kron(left[u], right[v]) for u, v in np.argwhere(table))
                for table in COMPONENTS[self._name]
            ]
        )
        fitted = placed._replace(expansion=csr_array(change @ placed.expansion))
        return GradientPair(first, second, blocks.Side(fitted), float(fit.errors.max()))


def stepped_sizes(layout: Layout) -> list[int]:
    """Count for each atom the functions that the gradient makes."""
    return [gradient_steps(atom.shells).matrices.shape[2] for atom in atoms_of(layout)]


def gradient_pairs(
    name: str, layout: Layout, allowed: float, workers: Workers, both_orders: bool
) -> list[GradientPair]:
    """Fit each pair of atoms, and with `both_orders` each bond from its other end too."""
    # The kernels come first, so that workers find them.
    first, second = (
        {shell.l for shell in steps.shells}
        for steps in bra_steps(name, layout.shells, layout.shells)
    )
    dispatch.require("nuclear_attraction", groups_of(coulomb)[0].keys(first, second))
    kernels(max(first) + max(second))
    demand = prepare(layout.shells, allowed)
    orders = (False, True) if both_orders else (False,)
    return [
        x for order in orders for x in _GradientPairs(name, demand, order).pairs(layout, workers)
    ]
