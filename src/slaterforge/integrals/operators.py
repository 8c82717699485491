"""Any one-electron operator between two Slater shells."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.named import find_operator
from ..algebra.operator import Operator
from ..core.arguments import Array, checked_points, tolerance, warn_inaccurate
from ..core.shells import Shell, check_shells, position
from ..kernels.plans import NO_POINTS, Plan, groups_of

POINTS_AT_ONCE = 512  # each run sets its pairs up again, and its blocks should stay in the cache


def blocks_by_route(
    operator: Operator, a: Shell, b: Shell, origin: Any, point: Any, tol: float, route: str
) -> Array:
    check_shells(a=a, b=b)
    if a.is_b_function or b.is_b_function:
        raise TypeError("operators take Slater shells, not B functions")
    _ = a.kind, b.kind  # which refuse a shell that no kernel covers
    groups, center = groups_of(operator), np.array(position("origin", origin), float)
    if point is None and any(group.needs_point for group in groups):
        raise ValueError(f"the operator {operator} needs a point")
    points = NO_POINTS if point is None else checked_points(point)
    flat, shape = (
        np.ascontiguousarray(points.reshape(-1, 3)),
        () if point is None else points.shape[:-1],
    )
    out = np.zeros((1 if point is None else len(flat), len(operator.components), a.size, b.size))
    tols, spans, is_met = np.full((1, 1), tolerance(tol)), (slice(0, 1),) * 2, True
    for plan in [Plan(group, np.array([a.record]), np.array([b.record])) for group in groups]:
        for start in range(0, len(out), POINTS_AT_ONCE):
            run = slice(start, start + POINTS_AT_ONCE)
            is_met &= plan.add_to(out[run], spans, center, flat[run], tols, bytearray(1), route)
    if not is_met:
        warn_inaccurate(f"the integrals over {a} and {b} may miss tol={tol:g}")
    return out.reshape(*shape, *operator.shape, a.size, b.size)


def operator_block(
    operator: Operator | str,
    a: Shell,
    b: Shell,
    *,
    origin: ArrayLike = (0, 0, 0),
    point: ArrayLike | None = None,
    tol: float = 1e-11,
) -> Array:
    """The block ⟨a| operator |b⟩ over real harmonics, of shape ``(*operator.shape, 2 la + 1, 2 lb + 1)``.

    `operator` is written with `slaterforge.operators`, or is libcint's name, with libcint's signs.
    `point`, of shape (..., 3), adds leading axes. Each element is within `tol`, times the block's
    largest if that is above 1, or comes with an `AccuracyWarning`.

    >>> from slaterforge import Slater
    >>> from slaterforge.operators import dot, r
    >>> hydrogen = Slater(1, 0, 1.0)
    >>> operator_block(dot(r, r), hydrogen, hydrogen).round(10)
    array([[3.]])
    """
    return blocks_by_route(find_operator(operator), a, b, origin, point, tol, "either")
