"""The dipole matrices of a molecule."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.arguments import Array, tolerance, warn_inaccurate
from ..core.machine import require_memory
from ..core.shells import position
from ..formats.text import PathLike
from ..integrals.vectors import NO_POINTS
from . import tasks
from .layout import lay_out
from .molecule import Molecule
from .shell_table import Addresses, ShellTable, Task, run_tasks


def dipole(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    origin: ArrayLike = (0, 0, 0),
    tol: float = 1e-12,
    threads: int | None = None,
) -> Array:
    """The matrices ⟨i| r - origin |j⟩ for x, y and z, in bohr, with the shape (3, n, n).

    The electron's charge is left out: the dipole moment is Σ Z (R - origin) less the trace with
    the density matrix. The rows are those of `one_electron`. An element is within
    tol · max(1, |value|, the distance from `origin` to its functions).

    >>> dipole(Molecule(["H"], [(0, 0, 2)]), origin=(1, 0, 0)).ravel().round(11)
    array([-1.,  0.,  2.])
    """
    tol, threads = tolerance(tol), tasks.thread_count(threads)
    arms = -np.array(position("origin", origin), float)
    layout = lay_out(molecule, basis, order)
    require_memory(24 * layout.size**2, "the dipole matrices", "choose a smaller basis")
    table, arms = ShellTable.of(molecule, layout), arms + molecule.coordinates

    def strip(kernels: Addresses, task: Task, stop: bytearray) -> tuple[Array, bool]:
        tols = np.where(table.rising(task), tol / 2, np.inf)
        (about_atom, overlap), met = table.blocks(kernels, task, 2, NO_POINTS, tols, stop)
        return about_atom + arms[table.atoms[task[0].start], :, None, None] * overlap[0], met

    matrices, accurate, work = np.zeros((3, layout.size, layout.size)), True, table.square()
    shells = np.repeat(np.arange(len(table.atoms)), np.diff(table.offsets))
    strips = run_tasks(strip, partial(table.kernels, "dipole", True), work, threads, None, "dipole")
    for (values, met), task in zip(strips, work):
        bras, kets = (layout.rows[table.functions(side)] for side in task)
        # A shell's block with itself comes whole, and every other in one of its two places.
        values[:, np.equal.outer(*(shells[table.functions(side)] for side in task))] /= 2
        matrices[:, bras[:, None], kets] += values
        matrices[:, kets, bras[:, None]] += values
        accurate = accurate and met
    if not accurate:
        warn_inaccurate(f"some dipole integrals of {molecule.formula} may miss tol={tol:g}")
    return matrices
