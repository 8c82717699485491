"""What each part of a kernel is for. A derivation lists its parts, and a driver finds them, by these.

A lookup table keeps a kernel's parts in the order of these fields, so that order is part of the
format of a stored folder.
"""

from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

P = TypeVar("P")  # a Part in SymPy, or a compiled one


class PairParts(NamedTuple, Generic[P]):
    """Of overlap, kinetic energy and nuclear attraction, as in runtime/pairs.pxd."""

    path: P
    radial: P
    bra_rotation: P
    ket_rotation: P
    moments: P
    angular: P | None = None  # only attraction has it


class SectoralParts(NamedTuple, Generic[P]):
    argument: P
    derivatives: P
    summed: P
    # For the gradient:
    next_derivatives: P
    slopes: P
    adjoint: P


class QuartetParts(NamedTuple, Generic[P]):
    """Of the repulsion over four shells."""

    nodes: P
    transform: P
    bra_weights: P
    bra_expansion: P
    a_rotation: P
    b_rotation: P
    ket_weights: P
    ket_expansion: P
    c_rotation: P
    d_rotation: P
    one_center: P
    sectoral: Sequence[P]  # the rest, as runtime/quartet.pyx takes them

    @classmethod
    def of(cls, parts: Sequence[P]) -> "QuartetParts[P]":
        single = len(cls._fields) - 1
        return cls._make((*parts[:single], parts[single:]))

    def listed(self) -> list[P]:
        *single, rest = self
        return [*single, *rest]
