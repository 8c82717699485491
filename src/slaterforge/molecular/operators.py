"""The matrices of any one-electron operator."""

from collections.abc import Mapping
from concurrent.futures import Executor
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.named import find_operator
from ..algebra.operator import Operator
from ..algebra.transposition import transposition_signs
from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, checked_points, tolerance, warn_inaccurate
from ..core.shells import position
from ..formats.text import PathLike
from ..integrals.operators import POINTS_AT_ONCE
from ..kernels.plans import Plan, groups_of
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .shell_table import RUN_BYTES, ShellTable, Task, run_tasks


def _strip(
    table: ShellTable,
    components: int,
    origin: Array,
    points: Array,
    charges: Array | None,
    tol: float,
    is_triangle: bool,
    plans: list[Plan],
    task: Task,
    stop: bytearray,
) -> tuple[Array, bool]:
    """The axes are point, component, bra function and ket function. `charges` sum over the points."""
    shape = components, *(side.stop - side.start for side in map(table.functions, task))
    out = np.zeros((len(points) if charges is None else 1, *shape))
    is_met = True
    tols = np.where(table.rising(task) | (not is_triangle), tol, np.inf)
    step = min(max(RUN_BYTES // out[0].nbytes, 1), POINTS_AT_ONCE)
    for plan in plans:
        if charges is not None and not plan.group.has_coulomb:
            is_met &= plan.add_to(out, task, origin, points, tols, stop)
            continue
        for run in (slice(start, start + step) for start in range(0, len(points), step)):
            if charges is None:
                is_met &= plan.add_to(out[run], task, origin, points[run], tols, stop)
            else:  # errors of either sign add up as the root of the sum of their squares
                each = np.zeros((len(points[run]), *shape))
                share = max(np.linalg.norm(charges), 1)
                if not plan.add_to(each, task, origin, points[run], tols / share, stop):
                    # Alone, a nucleus may hold its own huge integrals to a relative tolerance.
                    each[:] = 0
                    for one, point in zip(each[:, None], points[run, None]):
                        is_met &= plan.add_to(one, task, origin, point, tols / share, stop)
                out[0] += np.tensordot(charges[run], each, 1)
    return out, is_met


def operator_matrix(
    operator: Operator | str,
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    origin: ArrayLike = (0, 0, 0),
    point: ArrayLike | None = None,
    order: str = "m",
    tol: float = 1e-11,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Array:
    """The matrices ⟨i| operator |j⟩, of shape ``(*operator.shape, n, n)``, with the rows of `one_electron`.

    `operator`, `origin`, `point` and `tol` are as for `operator_block`. Without a point, the terms
    with `coulomb` are summed over the nuclei, each times -Z.

    >>> from slaterforge.operators import coulomb, dot, nabla
    >>> operator_matrix(coulomb - dot(nabla, nabla) / 2, Molecule(["H"], [(0, 0, 0)])).round(10)
    array([[-0.5]])
    """
    operator = find_operator(operator)
    tol = tolerance(tol)
    workers = Workers(threads, executor)
    center = np.array(position("origin", origin), float)
    layout = lay_out(molecule, basis, order)
    if point is None:
        if any(group.needs_point and not group.has_coulomb for group in groups_of(operator)):
            raise ValueError(
                f"the operator {operator} needs a point, as r_point stands without coulomb"
            )
        has_charge = molecule.charges != 0
        points = molecule.coordinates[has_charge]
        charges = -molecule.charges[has_charge]
        shape = ()
    else:
        given = checked_points(point)
        points = np.ascontiguousarray(given.reshape(-1, 3))
        charges = None
        shape = given.shape[:-1]
    count = len(points) if charges is None else 1
    size = layout.size
    what = f"the matrices of {operator!s:.60} for {molecule.formula}"
    require_memory(
        8.0 * count * len(operator.components) * size**2,
        what,
        "take fewer points or a smaller basis",
    )
    matrices = np.zeros((count, len(operator.components), size, size))
    table = ShellTable.of(molecule, layout)
    signs = transposition_signs(operator)
    accurate = True
    work = partial(
        _strip, table, len(operator.components), center, points, charges, tol, bool(signs)
    )
    tasks = table.square() if count else []
    shell_of_row = np.repeat(np.arange(len(table.atoms)), np.diff(table.offsets))
    strips = run_tasks(work, partial(table.plans, operator), tasks, workers, "operator")
    for (values, is_met), task in zip(strips, tasks):
        matrices[:, :, table.functions(task[0]), table.functions(task[1])] = values
        accurate = accurate and is_met
    diagonal_blocks = np.equal.outer(shell_of_row, shell_of_row)
    for matrix, sign in zip(matrices.reshape(-1, size, size), cycle(signs or [0])):
        if sign:  # a shell's block with itself came whole, and every other in one of its two places
            matrix[diagonal_blocks] /= 2
            matrix += sign * matrix.T
        if order != "m":
            matrix[np.ix_(layout.rows, layout.rows)] = matrix.copy()
    if not accurate:
        warn_inaccurate(f"{what} may miss tol={tol:g}")
    return matrices.reshape(*shape, *operator.shape, size, size)
