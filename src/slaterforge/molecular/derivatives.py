"""The derivatives of the one-electron matrices by the nuclei, whole or contracted as they come."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arguments import Array, ranged, tolerance, warn_inaccurate
from ..core.machine import progress, require_memory
from ..core.shells import floats
from ..formats.text import PathLike
from ..integrals.vectors import NO_POINTS
from . import tasks
from .layout import Layout, Shells, lay_out
from .molecule import Molecule
from .vector_tasks import ShellTable, Task

REACH = 2.0  # bohr: a nucleus within it adds its whole error to a pair

_Kernels = tuple[NDArray[np.uintp], NDArray[np.uintp]]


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


class _Problem(NamedTuple):
    table: ShellTable
    coordinates: Array
    charges: Array
    tol: float

    def kernels(self) -> _Kernels:
        return (
            self.table.kernels("two_center_derivative", rising=True),
            self.table.kernels("attraction_derivative", rising=False),
        )

    def gathered(self, task: Task, charges: Array, distances: Array) -> Array:
        """How many unit charges' worth of error each pair gathers. Far nuclei count for less.

        A pair on one atom may be so tight that every other nucleus is far.
        """
        (n1, _, zeta1), (n2, _, zeta2) = (self.table.records[side, :3].T for side in task)
        extents = np.minimum(2 * np.add.outer(n1, n2 + 1) / np.add.outer(zeta1, zeta2), REACH)
        extents[:, self.table.atoms[task[1]] != self.table.atoms[task[0].start]] = REACH
        shares = np.abs(charges) / np.maximum(distances / extents[..., None], 1)
        return np.asarray(np.maximum(shares.sum(axis=-1), 1))

    def strips(
        self, kernels: _Kernels | None, task: Task, weights: Array | float, stop: bytearray
    ) -> _Strips:
        """Each pair is within tol once multiplied by its weight. Another process has no `kernels`.

        What moves as one body adds nothing: a pair on one atom, and a bra with its own nucleus.
        """
        table, (two_center, attraction) = self.table, kernels or self.kernels()
        atom, rising = table.atoms[task[0].start], table.rising(task)
        with np.errstate(divide="ignore", over="ignore"):
            tols = self.tol / (2 * weights * np.ones(rising.shape))
        apart = np.where(rising & (table.atoms[task[1]] != atom), tols, np.inf)
        first, met = table.blocks(two_center, task, 2, NO_POINTS, apart, stop)

        nuclei = np.flatnonzero((self.charges != 0) & (np.arange(len(self.charges)) != atom))
        points, charges = self.coordinates[nuclei], self.charges[nuclei]
        tols /= self.gathered(
            task, charges, np.linalg.norm(points - self.coordinates[atom], axis=1)
        )
        second, also = table.blocks(attraction, task, len(nuclei), points, tols, stop)
        second *= -charges[:, None, None, None]
        return _Strips(first, second, nuclei, met and also)


def _problem(molecule: Molecule, layout: Layout, tol: float) -> _Problem:
    for atom, shell in zip(layout.atoms, layout.shells):
        if floats(shell).n <= 0.5:
            raise ValueError(
                f"the kinetic integral diverges for the n = {shell.n} of "
                f"{molecule.symbols[atom]}: it needs n > 1/2"
            )
    return _Problem(ShellTable.of(layout), molecule.coordinates, molecule.charges, tol)


def _run(
    function: Callable[..., Any],
    problem: _Problem,
    work: list[Any],
    threads: int,
    executor: Executor | None,
) -> Iterator[Any]:
    kernels = problem.kernels()  # here first, so that workers find in the cache what was built
    bound = partial(function, problem, kernels if executor is None else None)
    with (
        tasks.results(bound, work, threads, executor) as results,
        progress(len(work), "derivatives", "task") as advance,
    ):
        for result in results:
            yield result
            advance(1)


def _whole(problem: _Problem, kernels: _Kernels | None, task: Task, stop: bytearray) -> _Strips:
    return problem.strips(kernels, task, 1.0, stop)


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
    tol, threads = tolerance(tol), tasks.thread_count(threads)
    layout = lay_out(molecule, basis, order)
    problem = _problem(molecule, layout, tol)
    shape = 3, len(molecule.charges), 3, layout.size, layout.size
    require_memory(8 * np.prod(shape, dtype=float), "the derivatives", "choose a smaller basis")
    table, matrices, accurate = problem.table, np.zeros(shape), True
    owners, work = np.repeat(table.atoms, np.diff(table.offsets)), table.tasks()
    for strips, task in zip(_run(_whole, problem, work, threads, executor), work):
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
    problem: _Problem, kernels: _Kernels | None, given: tuple[Task, Array], stop: bytearray
) -> tuple[Array, bool]:
    """One task's share of the gradient, from its piece of what multiplies S, and T + V."""
    table, (task, factors) = problem.table, given
    weights = np.minimum(np.abs(factors).max(axis=0) / 2, 1)
    for axis, side in enumerate(task):
        weights = np.maximum.reduceat(weights, table.offsets[side] - table.offsets[side][0], axis)
    strips = problem.strips(kernels, task, weights, stop)
    by_ket = np.einsum("oxij,oij->jx", strips.two_center, factors)
    by_nucleus = np.einsum("cxij,ij->cx", strips.attraction, factors[1])
    owners = np.repeat(table.atoms[task[1]], np.diff(table.offsets)[task[1]])
    gradient = np.zeros_like(problem.coordinates)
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
    tol, threads = tolerance(tol), tasks.thread_count(threads)
    layout = lay_out(molecule, basis, order)
    factors = np.empty((2, layout.size, layout.size))
    for factor, name, given in zip(factors, ("weighted", "density"), (weighted, density)):
        matrix = ranged(name, given, "real", np.isreal)
        if matrix.shape != factor.shape:
            raise ValueError(f"{name} must have the shape {factor.shape}, not {matrix.shape}")
        factor[:] = (matrix + matrix.T)[np.ix_(layout.rows, layout.rows)]
    factors[0] *= -1
    problem = _problem(molecule, layout, tol)
    table, gradient, accurate = problem.table, np.zeros_like(molecule.coordinates), True
    work = [(task, factors[:, *map(table.functions, task)]) for task in table.tasks()]
    for share, met in _run(_contracted, problem, work, threads, executor):
        gradient, accurate = gradient + share, accurate and met
    if not accurate:
        warn_inaccurate(f"the gradient of {molecule.formula} may miss tol={tol:g}")
    return gradient
