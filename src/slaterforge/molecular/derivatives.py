"""The gradient of any operator's trace with a density, and the derivatives of S, T and V."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.named import coulomb, find_operator, nabla
from ..algebra.operator import Operator, dot, stack
from ..basis.layout import Layout, Shells, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, checked_points, tolerance, warn_inaccurate
from ..core.shells import position
from ..formats.text import PathLike
from ..kernels.plans import Plan, groups_of
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .motions import Motion, Sources, derivative_blocks, motions_of, plans_of
from .shell_table import ShellTable, Task, check_kinetic, real_array, run_tasks

_KINETIC = -dot(nabla, nabla) / 2
_OVERLAP_AND_CORE = stack([1, _KINETIC + coulomb])
_OVERLAP_KINETIC_ATTRACTION = stack([1, _KINETIC, coulomb])


@dataclass(frozen=True, eq=False)
class Derivatives:
    """What `one_electron_derivatives` returns. `overlap[A, x]` is +∂S/∂x of atom A, and so on."""

    overlap: Array
    kinetic: Array
    attraction: Array
    shells: Shells
    labels: list[str]


def _share_of_gradient(
    table: ShellTable,
    motions: list[Motion],
    sources: Sources,
    origin: Array,
    tol: float,
    plans: list[Plan],
    item: tuple[Task, list[Array]],
    stop: bytearray,
) -> tuple[Array, bool]:
    """One task's share, from its piece of each motion's density."""
    task, densities = item
    bra_atom = table.atoms[task[0].start]
    ket_atoms = table.function_atoms[table.functions(task[1])]
    gradient = np.zeros((max(len(table.nuclei), sources.rows.max(initial=0) + 1), 3))
    accurate = True
    for motion, plan, density in zip(motions, plans, densities):
        weights = np.minimum(np.abs(density).max(axis=0) / (2 if motion.signs else 1), 1)
        for axis, side in enumerate(task):
            firsts = table.offsets[side] - table.offsets[side][0]
            weights = np.maximum.reduceat(weights, firsts, axis)
        with np.errstate(divide="ignore", over="ignore"):
            tols = tol / weights
        runs = derivative_blocks(table, motion, plan, sources, origin, tols, task, stop)
        for rows, blocks, is_met in runs:
            shares = np.einsum("scxij,cij->sjx", blocks, density)
            by_ket = shares.sum(axis=0)
            if motion.mover == "bra":
                gradient[bra_atom] += by_ket.sum(axis=0)
            elif motion.mover == "ket":
                np.add.at(gradient, ket_atoms, by_ket)
            sign = 1 if motion.mover == "all" else -1  # for the last centre
            if motion.has_coulomb:
                gradient[rows] += sign * shares.sum(axis=1)
            else:
                np.add.at(gradient, ket_atoms, sign * by_ket)
            accurate = accurate and is_met
    return gradient, accurate


def _density_of(motion: Motion, density: Array, layout: Layout) -> Array:
    """What multiplies a motion's blocks, with m from -l to l."""
    matrices = density[np.ix_(np.array(motion.components), layout.rows, layout.rows)]
    if motion.signs:
        matrices += np.reshape(motion.signs, (-1, 1, 1)) * matrices.swapaxes(1, 2)
    return np.asarray(matrices)


def _sources(table: ShellTable, point: ArrayLike | None, charges: ArrayLike | None) -> Sources:
    if point is None:
        if charges is not None:
            raise ValueError("charges needs point, which says where they are")
        return Sources.nuclei(table)
    points = checked_points(point)
    shape = points.shape[:-1]
    factors = np.ones(shape) if charges is None else -real_array("charges", charges, shape)
    rows = len(table.nuclei) + np.arange(factors.size)
    return Sources(np.ascontiguousarray(points.reshape(-1, 3)), factors.ravel(), rows)


def operator_gradient(
    operator: Operator | str,
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any],
    density: ArrayLike,
    *,
    origin: ArrayLike = (0, 0, 0),
    point: ArrayLike | None = None,
    charges: ArrayLike | None = None,
    order: str = "m",
    tol: float = 1e-11,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Array:
    """The derivative of Σ density · `operator_matrix` by each atom's position, of shape (atoms, 3).

    `density` has the shape ``(*operator.shape, n, n)``, and need not be symmetric. It stays fixed,
    and so does `origin`. Without a point, the terms with `coulomb` are summed over the nuclei, each
    times -Z, and those move with their atoms.

    With `point`, of shape (..., 3), those terms are summed over the points instead: each times minus
    its entry in `charges`, or as they are if there are no charges. The result then has a row for
    each point after those of the atoms.

    The derivative takes one more `nabla`, so a product may hold three, and with `coulomb` one on
    each side. `tol` is that of each integral, over what multiplies it if that is below 1.

    >>> hydrogen = Molecule(["H"], [(0, 0, 0)])  # its electron, and a proton far away
    >>> operator_gradient(coulomb, hydrogen, "slater", [[1]], point=(0, 0, 50), charges=1)[:, 2].round(10)
    array([-0.0004,  0.0004])
    """
    operator = find_operator(operator)
    tol = tolerance(tol)
    workers = Workers(threads, executor)
    center = np.array(position("origin", origin), float)
    layout = lay_out(molecule, basis, order)
    matrices = real_array("density", density, (*operator.shape, layout.size, layout.size))
    matrices = matrices.reshape(-1, layout.size, layout.size)
    if any(group.needs_point and not group.has_coulomb for group in groups_of(operator)):
        raise ValueError(f"the gradient of {operator} needs coulomb in each term with r_point")
    table = ShellTable.of(molecule, layout)
    sources = _sources(table, point, charges)

    motions = motions_of(operator, tuple(np.flatnonzero(matrices.any(axis=(1, 2))).tolist()))
    densities = [_density_of(motion, matrices, layout) for motion in motions]
    items = [
        (task, [each[:, *map(table.functions, task)] for each in densities])
        for task in table.square()
    ]
    work = partial(_share_of_gradient, table, motions, sources, center, tol)
    find_plans = partial(plans_of, table, motions)
    gradient = np.zeros((len(table.nuclei) + (0 if point is None else len(sources.rows)), 3))
    accurate = True
    for share, is_met in run_tasks(work, find_plans, items, workers, "derivatives"):
        gradient += share
        accurate = accurate and is_met
    if not accurate:
        warn_inaccurate(f"the gradient of {molecule.formula} may miss tol={tol:g}")
    return gradient


def one_electron_gradient(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any],
    density: ArrayLike,
    weighted: ArrayLike,
    *,
    order: str = "m",
    tol: float = 1e-11,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Array:
    """Σ density ∂(T + V)/∂R - Σ weighted ∂S/∂R, in hartree per bohr, with the shape (atoms, 3).

    Both matrices count both spins, and `weighted` is Σ occupation · ε c cᵀ over the orbitals. It is
    the energy's gradient, so the force has the other sign. The repulsion of the nuclei is left out.
    No derivative matrix is stored. `tol` is that of each integral, over what multiplies it if that
    is below 1. A matrix of zeros costs nothing.

    >>> pair = Molecule(["H", "H"], [(0, 0, 0), (0, 0, 50)])  # one electron, on the first atom
    >>> one_electron_gradient(pair, "slater", np.diag([1, 0]), np.zeros((2, 2)))[:, 2].round(10)
    array([-0.0004,  0.0004])
    """
    layout = lay_out(molecule, basis, order)
    shape = layout.size, layout.size
    densities = [-real_array("weighted", weighted, shape), real_array("density", density, shape)]
    check_kinetic(molecule, layout)
    return operator_gradient(
        _OVERLAP_AND_CORE,
        molecule,
        basis,
        np.array(densities),
        order=order,
        tol=tol,
        threads=threads,
        executor=executor,
    )


def _strips(
    table: ShellTable,
    motions: list[Motion],
    tol: float,
    plans: list[Plan],
    task: Task,
    stop: bytearray,
) -> list[tuple[Any, Array, bool]]:
    """The run of the overlap and the kinetic energy, and then those of the attraction."""
    nuclei = Sources.nuclei(table)
    return [
        run
        for motion, plan in zip(motions, plans)
        for run in derivative_blocks(table, motion, plan, nuclei, np.zeros(3), tol, task, stop)
    ]


def one_electron_derivatives(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    tol: float = 1e-10,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Derivatives:
    """The derivatives of `one_electron`'s matrices by each atom's position, per bohr.

    Each array has the shape (atoms, 3, n, n), and `overlap[A, x]` is +∂S/∂R_Ax: what a finite
    difference gives when atom A moves. Its functions move with it, and so does its charge. This is
    not the gradient by the electron's coordinates, as in libcint's `int1e_ipovlp`, which has the
    other sign. The other arguments are those of `one_electron`.

    >>> hydrogen = Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)])
    >>> one_electron_derivatives(hydrogen).overlap[:, 2, 0, 1].round(8)  # it falls as the bond grows
    array([ 0.2761886, -0.2761886])
    """
    tol = tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    check_kinetic(molecule, layout)
    shape = 3, len(molecule.charges), 3, layout.size, layout.size
    require_memory(8 * np.prod(shape, dtype=float), "the derivatives", "choose a smaller basis")
    table = ShellTable.of(molecule, layout)
    motions = motions_of(_OVERLAP_KINETIC_ATTRACTION, (0, 1, 2))
    tasks = table.square()
    work = partial(_strips, table, motions, tol)
    results = run_tasks(work, partial(plans_of, table, motions), tasks, workers, "derivatives")
    matrices = np.zeros(shape)
    accurate = True
    for runs, task in zip(results, tasks):
        atom = table.atoms[task[0].start]
        bras, kets = map(table.functions, task)
        i = layout.rows[bras, None]
        j = layout.rows[kets]
        two_center = runs[0][1][0]
        matrices[:2, atom][..., i, j] += two_center
        matrices[:2, table.function_atoms[kets], :, i, j] -= two_center.transpose(2, 3, 0, 1)
        for nuclei, blocks, _ in runs[1:]:
            matrices[2, atom][:, i, j] += blocks[:, 0].sum(axis=0)
            for nucleus, block in zip(nuclei, blocks[:, 0]):
                matrices[2, nucleus][:, i, j] -= block
        accurate = accurate and all(is_met for *_, is_met in runs)
    for matrix in matrices.reshape(-1, layout.size, layout.size):
        matrix += matrix.T
    if not accurate:
        warn_inaccurate(f"some derivative integrals of {molecule.formula} may miss tol={tol:g}")
    overlap, kinetic, attraction = matrices
    return Derivatives(overlap, kinetic, attraction, layout.shells, layout.labels)
