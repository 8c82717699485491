"""The generators of rotations: how the real harmonics of one l mix when they are turned."""

from functools import cache

import sympy as sp

from . import harmonics
from .derivation import Expr, Part
from .harmonics import POSITION, orders, tag
from .ladder import coupling


@cache
def generator(l: int, axis: int) -> Expr:
    """The matrix of one component of r × ∇. The gradient steps down in l, and r steps up again."""
    if not l:
        return sp.ImmutableMatrix([0])
    first, second = (axis + 1) % 3, (axis + 2) % 3
    forward = coupling(l, -1, second) * coupling(l - 1, 1, first)
    backward = coupling(l, -1, first) * coupling(l - 1, 1, second)
    return (2 * l + 1) * (forward - backward)


@cache
def generators_part(l: int) -> Part:
    given = sp.Matrix([sp.Symbol(f"harmonic_{tag(m)}") for m in orders(l)])
    outputs = [
        (f"{name}, {m}", value)
        for axis, name in enumerate(POSITION)
        for m, value in zip(orders(l), generator(l, axis) * given)
    ]
    return Part(
        f"rotation_generators_{l}",
        "The derivatives of the harmonics by a turn about each axis, from their values.",
        tuple(given),
        outputs,
        vectorised=False,
    )


@cache
def generator_differences(l: int) -> list[Expr]:
    """The part's outputs, less r × ∇ of the polynomials themselves."""
    part = generators_part(l)
    solids = [harmonics.norm(l, m) * harmonics.polynomial(l, m) for m in orders(l)]
    turned = [sp.Matrix(POSITION).cross(sp.Matrix([f.diff(q) for q in POSITION])) for f in solids]
    expected = (vector[axis] for axis in range(3) for vector in turned)
    values = dict(zip(part.inputs, solids))
    return [
        sp.expand(value.xreplace(values) - each) for (_, value), each in zip(part.outputs, expected)
    ]
