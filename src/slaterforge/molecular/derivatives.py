"""The derivatives of the one-electron matrices by the nuclei, whole or contracted as they come."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..algebra.family_operators import OPERATORS
from ..basis.layout import Shells, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, ranged, tolerance, warn_inaccurate
from ..formats.text import PathLike
from ..kernels.plans import NO_POINTS, Plan
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .shell_table import ShellTable, Task, check_kinetic, run_tasks

REACH = 2.0  # bohr: a nucleus within it adds its whole error to a pair

_Kernels = tuple[Plan, Plan]


@dataclass(frozen=True, eq=False)
class Derivatives:
    """What `one_electron_derivatives` returns. `overlap[A, x]` is +∂S/∂x of atom A, and so on."""

    overlap: Array
    kinetic: Array
    attraction: Array
    shells: Shells
    labels: list[str]


class _Strips(NamedTuple):
    """Derivatives by the centre of the bras: (blocks, 3, bra functions, ket functions)."""

    two_center: Array  # overlap and kinetic energy, for one order of each pair
    attraction: Array  # to each of `nuclei`, with its charge and sign
    nuclei: NDArray[np.intp]
    accurate: bool


def _kernels(table: ShellTable) -> _Kernels:
    (two_center,), (attraction,) = (
        table.plans(OPERATORS[f"{x}_derivative"]) for x in ("two_center", "attraction")
    )
    return two_center, attraction


def _gathered(table: ShellTable, task: Task, charges: Array, distances: Array) -> Array:
    """How many unit charges' worth of error each pair gathers. Far nuclei count for less.

    A pair on one atom may be so tight that every other nucleus is far.
    """
    (n1, _, zeta1), (n2, _, zeta2) = (table.records[side, :3].T for side in task)
    extents = np.minimum(2 * np.add.outer(n1, n2 + 1) / np.add.outer(zeta1, zeta2), REACH)
    extents[:, table.atoms[task[1]] != table.atoms[task[0].start]] = REACH
    shares = np.abs(charges) / np.maximum(distances / extents[..., None], 1)
    return np.asarray(np.maximum(shares.sum(axis=-1), 1))


def _strips(
    table: ShellTable, tol: Array | float, kernels: _Kernels, task: Task, stop: bytearray
) -> _Strips:
    """`tol` may be one for each pair.

    What moves as one body adds nothing: a pair on one atom, and a bra with its own nucleus.
    """
    two_center, attraction = kernels
    atom, rising = table.atoms[task[0].start], table.rising(task)
    tols = tol / 2 * np.ones(rising.shape)
    apart = np.where(rising & (table.atoms[task[1]] != atom), tols, np.inf)
    shape, origin = [side.stop - side.start for side in map(table.functions, task)], np.zeros(3)
    first = np.zeros((2, 3, *shape))
    met = two_center.add_to(first.reshape(1, 6, *shape), task, origin, NO_POINTS, apart, stop)

    nuclei = np.flatnonzero((table.charges != 0) & (np.arange(len(table.charges)) != atom))
    points, charges = table.nuclei[nuclei], table.charges[nuclei]
    tols /= _gathered(table, task, charges, np.linalg.norm(points - table.nuclei[atom], axis=1))
    second = np.zeros((len(nuclei), 3, *shape))
    also = not len(nuclei) or attraction.add_to(second, task, origin, points, tols, stop)
    second *= -charges[:, None, None, None]
    return _Strips(first, second, nuclei, met and also)


def _run(
    work: Callable[..., Any],
    table: ShellTable,
    tol: float,
    items: list[Any],
    workers: Workers,
) -> Iterator[Any]:
    bound, find_kernels = partial(work, table, tol), partial(_kernels, table)
    return run_tasks(bound, find_kernels, items, workers, "derivatives")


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
    tol, workers = tolerance(tol), Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    check_kinetic(molecule, layout)
    shape = 3, len(molecule.charges), 3, layout.size, layout.size
    require_memory(8 * np.prod(shape, dtype=float), "the derivatives", "choose a smaller basis")
    table, matrices, accurate = ShellTable.of(molecule, layout), np.zeros(shape), True
    owners, work = np.repeat(table.atoms, np.diff(table.offsets)), table.square()
    for strips, task in zip(_run(_strips, table, tol, work, workers), work):
        atom, (bras, kets) = table.atoms[task[0].start], map(table.functions, task)
        i, j = layout.rows[bras, None], layout.rows[kets]
        matrices[:2, atom][..., i, j] += strips.two_center
        matrices[:2, owners[kets], :, i, j] -= strips.two_center.transpose(2, 3, 0, 1)
        matrices[2, atom][:, i, j] += strips.attraction.sum(axis=0)
        for nucleus, block in zip(strips.nuclei, strips.attraction):
            matrices[2, nucleus][:, i, j] -= block
        accurate = accurate and strips.accurate
    for matrix in matrices.reshape(-1, layout.size, layout.size):
        matrix += matrix.T
    if not accurate:
        warn_inaccurate(f"some derivative integrals of {molecule.formula} may miss tol={tol:g}")
    overlap, kinetic, attraction = matrices
    return Derivatives(overlap, kinetic, attraction, layout.shells, layout.labels)


def _contracted(
    table: ShellTable, tol: float, kernels: _Kernels, given: tuple[Task, Array], stop: bytearray
) -> tuple[Array, bool]:
    """One task's share of the gradient, from its piece of what multiplies S, and T + V."""
    task, factors = given
    weights = np.minimum(np.abs(factors).max(axis=0) / 2, 1)
    for axis, side in enumerate(task):
        weights = np.maximum.reduceat(weights, table.offsets[side] - table.offsets[side][0], axis)
    with np.errstate(divide="ignore", over="ignore"):
        tols = tol / weights
    strips = _strips(table, tols, kernels, task, stop)
    by_ket = np.einsum("oxij,oij->jx", strips.two_center, factors)
    by_nucleus = np.einsum("cxij,ij->cx", strips.attraction, factors[1])
    owners = np.repeat(table.atoms[task[1]], np.diff(table.offsets)[task[1]])
    gradient = np.zeros_like(table.nuclei)
    np.subtract.at(gradient, owners, by_ket)
    gradient[strips.nuclei] -= by_nucleus
    gradient[table.atoms[task[0].start]] += by_ket.sum(axis=0) + by_nucleus.sum(axis=0)
    return gradient, strips.accurate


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
    is below 1.

    >>> pair = Molecule(["H", "H"], [(0, 0, 0), (0, 0, 50)])  # one electron, on the first atom
    >>> one_electron_gradient(pair, "slater", np.diag([1, 0]), np.zeros((2, 2)))[:, 2].round(10)
    array([-0.0004,  0.0004])
    """
    tol, workers = tolerance(tol), Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    factors = np.empty((2, layout.size, layout.size))
    for factor, name, given in zip(factors, ("weighted", "density"), (weighted, density)):
        matrix = ranged(name, given, "real", np.isreal)
        if matrix.shape != factor.shape:
            raise ValueError(f"{name} must have the shape {factor.shape}, not {matrix.shape}")
        factor[:] = (matrix + matrix.T)[np.ix_(layout.rows, layout.rows)]
    factors[0] *= -1
    check_kinetic(molecule, layout)
    table, gradient, accurate = (
        ShellTable.of(molecule, layout),
        np.zeros_like(molecule.coordinates),
        True,
    )
    work = [(task, factors[:, *map(table.functions, task)]) for task in table.square()]
    for share, met in _run(_contracted, table, tol, work, workers):
        gradient, accurate = gradient + share, accurate and met
    if not accurate:
        warn_inaccurate(f"the gradient of {molecule.formula} may miss tol={tol:g}")
    return gradient
