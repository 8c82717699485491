"""Any operator contracted with a density at many points, such as the electrostatic potential."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.named import coulomb, find_operator
from ..algebra.operator import Operator
from ..algebra.transposition import transposition_signs
from ..basis.layout import rows_of
from ..core.arguments import Array, checked_points, tolerance, warn_inaccurate
from ..core.shells import Shell, check_shells, pair_key, position
from ..integrals.operators import POINTS_AT_ONCE
from ..integrals.pairs import nuclear_attraction
from ..kernels import dispatch
from ..kernels.plans import Plan, groups_of
from ..machine.workers import Workers
from .shell_table import real_array

_CHUNK = 8192  # points in one call: enough to repay a pair's table, and a few megabytes of blocks

# From two shells' indices and some points: [point, component, bra m, ket m], and whether it met tol.
_Blocks = Callable[[int, int, Array, bytearray], tuple[Array, bool]]


def _attraction_blocks(shells: Sequence[Shell], tol: float) -> _Blocks:
    """Plain 1/r has its own kernels, which take B functions too, and warn for themselves."""
    kinds = {shell.kind for shell in shells}
    dispatch.require("nuclear_attraction", (pair_key(bra, ket) for bra in kinds for ket in kinds))

    def blocks(i: int, j: int, points: Array, stop: bytearray) -> tuple[Array, bool]:
        return nuclear_attraction(shells[i], shells[j], points, tol=tol)[:, None], True

    return blocks


def _operator_blocks(
    operator: Operator, shells: Sequence[Shell], origin: Array, tol: float
) -> _Blocks:
    for shell in shells:
        if shell.is_b_function:
            raise TypeError("operators other than coulomb take Slater shells, not B functions")
        _ = shell.kind  # refuses a shell that no kernel covers
    records = np.array([shell.record for shell in shells])
    plans = [Plan(group, records, records) for group in groups_of(operator) if len(shells)]
    tols = np.full((1, 1), tol)

    def blocks(i: int, j: int, points: Array, stop: bytearray) -> tuple[Array, bool]:
        out = np.zeros((len(points), len(operator.components), shells[i].size, shells[j].size))
        pair = slice(i, i + 1), slice(j, j + 1)
        are_met = [plan.add_to(out, pair, origin, points, tols, stop) for plan in plans]
        return out, all(are_met)

    return blocks


def operator_at_points(
    operator: Operator | str,
    shells: Sequence[Shell],
    density: ArrayLike,
    points: ArrayLike,
    *,
    origin: ArrayLike = (0, 0, 0),
    order: str | None = None,
    tol: float = 1e-11,
    threads: int | None = None,
) -> Array:
    """Σ density[i, j] ⟨i| operator |j⟩ at each point, of shape ``(..., *operator.shape)``.

    No matrix is stored. `operator`, `origin` and `tol` are as for `operator_block`, and the other
    arguments as for `potential`.

    >>> from slaterforge import Slater
    >>> from slaterforge.operators import nabla
    >>> field = coulomb * nabla - nabla * coulomb  # that of the electrons
    >>> operator_at_points(field, [Slater(1, 0, 1.0)], [[1.0]], (0, 0, 50))[2].round(10).item()
    -0.0004
    """
    operator = find_operator(operator)
    if not isinstance(shells, Sequence):
        raise TypeError(f"shells must be a list of shells, not {shells!r:.60}")
    check_shells(**{f"shells[{i}]": shell for i, shell in enumerate(shells)})
    tol = tolerance(tol)
    workers = Workers(threads)
    center = np.array(position("origin", origin), float)
    rows = rows_of(shells, order)
    matrix = real_array("density", density, (len(rows), len(rows)))
    grid = checked_points(points)
    flat = np.ascontiguousarray(grid.reshape(-1, 3))
    shell_rows = np.split(rows, np.cumsum([shell.size for shell in shells]))
    signs = np.reshape(transposition_signs(operator), (-1, 1, 1))
    if operator == coulomb:
        blocks = _attraction_blocks(shells, tol)
        step = _CHUNK
    else:
        blocks = _operator_blocks(operator, shells, center, tol)
        step = POINTS_AT_ONCE

    def row_share(task: tuple[int, int], stop: bytearray) -> tuple[Array, bool]:
        i, start = task
        chunk = flat[start : start + step]
        total = np.zeros((len(chunk), len(operator.components)))
        accurate = True
        for j in range(i + 1 if signs.size else len(shells)):
            weights = matrix[np.ix_(shell_rows[i], shell_rows[j])][None]
            if signs.size and j < i:
                weights = weights + signs * matrix[np.ix_(shell_rows[j], shell_rows[i])].T
            if weights.any() and not stop[0]:
                values, is_met = blocks(i, j, chunk, stop)
                total += np.einsum("pcab,cab->pc", values, weights)
                accurate = accurate and is_met
        return total, accurate

    result = np.zeros((len(flat), len(operator.components)))
    accurate = True
    tasks = [(i, start) for start in range(0, len(flat), step) for i in range(len(shells))]
    with workers.map(row_share, tasks, "potential") as shares:
        for (share, is_met), (_, start) in zip(shares, tasks):
            result[start : start + step] += share
            accurate = accurate and is_met
    if not accurate:
        warn_inaccurate(f"some integrals of {operator!s:.60} may miss tol={tol:g}")
    return result.reshape((*grid.shape[:-1], *operator.shape))


def potential(
    shells: Sequence[Shell],
    density: ArrayLike,
    points: ArrayLike,
    *,
    order: str | None = None,
    tol: float = 1e-12,
    threads: int | None = None,
) -> Array:
    """The electrons' potential, -Σ density[i, j] ⟨i| 1/|r - point| |j⟩, in atomic units.

    It is negative, and leaves the nuclei out. `points` has the shape (..., 3), in bohr, and the
    result (...). `density` is over real harmonics, in the `order` of `one_electron`; each shell
    that it returns knows its own. `tol` applies to each integral.

    >>> from slaterforge import Slater
    >>> potential([Slater(1, 0, 1.0)], [[1.0]], [(0, 0, 0), (0, 0, 50)]).round(11)
    array([-1.  , -0.02])
    """
    values = operator_at_points(
        coulomb, shells, density, points, order=order, tol=tol, threads=threads
    )
    return np.negative(values, out=values)
