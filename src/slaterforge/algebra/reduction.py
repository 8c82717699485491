"""From an operator to overlap and attraction integrals between stepped shells.

Integration by parts moves some of the derivatives to the bra, and the factors of r are shared out, so
that both shells take about as many steps. A step by r or by ∇ turns a shell into one with l + 1 and one
with l - 1. The formulas of a step are passed in: exact for a derivation, and compiled for its use.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from .operator import NormalProduct, Operator, Powers, collected, listed, raised

HIGHEST_L = 9  # of a stepped shell, as runtime/pair_work.pxi has it
_NONE = (0, 0, 0)


class Action(NamedTuple):
    """What acts on one shell: first the derivatives, and then the coordinates from its own centre."""

    coordinates: Powers
    derivatives: Powers

    @property
    def orders(self) -> tuple[int, int]:
        return sum(self.coordinates), sum(self.derivatives)


class Piece(NamedTuple):
    """⟨bra| 1 or 1/r_C |ket⟩ times powers of the constant vectors."""

    has_coulomb: bool
    bra: Action
    ket: Action
    constants: Powers


class Stepped(NamedTuple):
    """All the paths with these counts and these l lead to one radial part."""

    coordinates: int
    derivatives: int
    middle: int  # l after the derivatives
    l: int


Pieces = tuple[tuple[Piece, Fraction], ...]
# From l, the step and the axis to the matrix [m, m of l + step].
Coupling = Callable[[int, int, int], Any]
# From whether it is a derivative, k, l and the step to the shift in k and the coefficient of each term.
StepTerms = Callable[[bool, Any, int, int], Sequence[tuple[int, Any]]]


def moved_axes(term: NormalProduct) -> list[int]:
    """The axes of the derivatives that go to the bra. A pair stays together, as it may be a Laplacian's."""
    if term.has_coulomb:
        return listed(term.left)
    axes = sorted(
        listed(term.right), key=lambda axis: (term.right[axis] % 2 == 0, -term.right[axis])
    )
    if len(axes) == 4:
        return listed(term.right)[:2]
    return axes[: min(len(axes), 1)]


def _by_parts(term: NormalProduct) -> Iterator[tuple[Piece, Fraction]]:
    """The pieces after integration by parts, with every coordinate still on the bra."""
    right = term.right
    actions = [(Action(term.powers[:3], _NONE), Fraction(1))]
    for axis in moved_axes(term):
        before = actions
        actions = [(x._replace(derivatives=raised(x.derivatives, axis)), -c) for x, c in before]
        if not term.has_coulomb:  # it passes the coordinates too
            right = raised(right, axis, -1)
            actions += [
                (x._replace(coordinates=raised(x.coordinates, axis, -1)), -c * x.coordinates[axis])
                for x, c in before
                if x.coordinates[axis]
            ]
    for bra, share in actions:
        yield Piece(term.has_coulomb, bra, Action(_NONE, right), term.powers[3:]), share


def _shared_out(piece: Piece, share: Fraction) -> list[tuple[Piece, Fraction]]:
    """Move coordinates from the bra to the ket, by r - A = (r - B) - (A - B)."""
    count, on_bra = piece.bra.orders
    on_ket = sum(piece.ket.derivatives)
    pieces = [(piece, share)]
    for axis in listed(piece.bra.coordinates)[max((count + on_ket - on_bra + 1) // 2, 0) :]:
        before, pieces = pieces, []
        for source, c in before:
            source = source._replace(
                bra=source.bra._replace(coordinates=raised(source.bra.coordinates, axis, -1))
            )
            ket = source.ket._replace(coordinates=raised(source.ket.coordinates, axis))
            pieces += [
                (source._replace(ket=ket), c),
                (source._replace(constants=raised(source.constants, axis)), -c),
            ]
    return pieces


@lru_cache(maxsize=256)
def pieces_of(operator: Operator) -> tuple[Pieces, ...]:
    """The pieces of each component, with their coefficients."""
    return tuple(
        collected(
            each
            for term, coefficient in component
            for piece, share in _by_parts(NormalProduct(*term))
            for each in _shared_out(piece, coefficient * share)
        )
        for component in operator.components
    )


def images(action: Action, l: int, coupling: Coupling) -> dict[Stepped, Any]:
    """For each stepped shell, the matrix [m, its m] of its share in what the action makes of a shell."""
    matrices = {(l, l): np.eye(2 * l + 1, dtype=int)}
    for is_derivative, powers in ((True, action.derivatives), (False, action.coordinates)):
        for axis in listed(powers):
            before, matrices = matrices, {}
            for (middle, now), matrix in before.items():
                for step in (1, -1) if now else (1,):
                    key = (now + step if is_derivative else middle), now + step
                    matrices[key] = matrices.get(key, 0) + matrix @ coupling(now, step, axis)
    return {Stepped(*action.orders, *key): matrix for key, matrix in matrices.items()}


def radial_part(stepped: Stepped, k: Any, l: int, terms: StepTerms) -> dict[int, Any]:
    """What the steps make of r^k exp(-r): the coefficient of each r^(k + shift) exp(-r)."""
    powers: dict[int, Any] = {0: 1}
    for is_derivative, count, end in (
        (True, stepped.derivatives, stepped.middle),
        (False, stepped.coordinates, stepped.l),
    ):
        ups = (count + end - l) // 2
        for step in [1] * ups + [-1] * (count - ups):
            before, powers = powers, {}
            for shift, coefficient in before.items():
                for more, share in terms(is_derivative, k + shift, l, step):
                    powers[shift + more] = powers.get(shift + more, 0) + coefficient * share
            l += step
    return {shift: coefficient for shift, coefficient in powers.items() if coefficient != 0}
