"""The overlap, kinetic and attraction matrices of a molecule."""

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..basis.layout import Shells, basis_arrays, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, tolerance, warn_inaccurate
from ..core.roles import PairParts
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..generated import pairs
from ..integrals.pairs import ROUNDING
from ..kernels import dispatch
from ..machine.workers import Workers
from .shell_table import Addresses, ShellTable, Task, check_kinetic, run_tasks

_OPERATORS = ("overlap", "nuclear_attraction", "kinetic")  # as generated/pairs.pxd numbers them
_SMALL = 40_000  # a job of a few milliseconds, which is not worth starting threads for


@dataclass(frozen=True, eq=False)
class Matrices:
    """What `one_electron` returns. The core Hamiltonian is `kinetic + attraction`."""

    overlap: Array
    kinetic: Array
    attraction: Array
    shells: Shells
    labels: list[str]  #: atom index, element, orbital and exponent

    def arrays(self) -> dict[str, Any]:
        matrices = {name: getattr(self, name) for name in ("overlap", "kinetic", "attraction")}
        return matrices | basis_arrays(self.shells, self.labels)

    def save(self, path: PathLike) -> None:
        """Write an .npz file, whole or not at all. `numpy.load` reads it."""
        write_npz(path, **self.arrays())


def _kernels(table: ShellTable) -> Addresses:
    kinds = table.kinds.tolist()
    last = {kind: place for place, kind in enumerate(kinds)}
    keys = table.keys(lambda i, j: last[i] >= kinds.index(j))  # only the lower triangle is computed
    shape = len(_OPERATORS), len(last), len(last), len(PairParts._fields)
    kernels = np.zeros(shape, np.uintp)
    for addresses, family in zip(kernels, _OPERATORS):
        dispatch.require(family, ((*key, 0, 0) for key in keys.values()))
        for pair, key in keys.items():
            parts = dispatch.kernel(family, (*key, 0, 0))
            addresses[pair][: len(parts)] = [part.address for part in parts]
    return kernels


def _strip(
    table: ShellTable, tol: float, kernels: Addresses, task: Task, stop: bytearray
) -> tuple[Array, bool]:
    """Rows of the three lower triangles, and whether they met the tolerance."""
    bras = task[0]
    rows = table.functions(task[0])
    out = np.zeros((len(_OPERATORS), rows.stop - rows.start, rows.stop))
    given = table.records, table.kinds, table.offsets, table.nuclei, table.charges
    return out, pairs.matrix_rows(kernels, *given, tol, bras.start, bras.stop, out, stop)


def _strips(table: ShellTable, tol: float, workers: Workers) -> Iterable[tuple[Array, bool]]:
    work = partial(_strip, table, tol)
    count = len(table.records)
    if (
        workers.executor is None
        and count**2 * min(workers.threads**2, 8) * (len(table.charges) + 20) <= _SMALL
    ):
        return [work(_kernels(table), (slice(0, count), slice(0, count)), bytearray(1))]
    items = table.triangle(workers)
    return run_tasks(work, partial(_kernels, table), items, workers, "integrals")


def one_electron(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    tol: float = 1e-12,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Matrices:
    """The overlap, kinetic and nuclear attraction matrices over real harmonics, in hartree.

    The attraction is -Σ Z_C ⟨i| 1/|r - C| |j⟩. `basis` is anything that `load_basis` takes or gives.
    Rows run over atoms, then the basis's shells in their order, then m from -l to l; with
    `order="pyscf"`, p runs x, y, z. Each element is within tol · max(1, |value|).

    The work goes to `threads` threads (by default all cores, or OMP_NUM_THREADS) or to any
    `concurrent.futures` executor. The bits of the result do not depend on how it is shared out.

    >>> hydrogen = one_electron(Molecule(["H"], [(0, 0, 0)]))
    >>> (hydrogen.kinetic + hydrogen.attraction).round(11)
    array([[-0.5]])
    """
    tol = tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    check_kinetic(molecule, layout)
    matrices = np.zeros((len(_OPERATORS), layout.size, layout.size))
    accurate = True
    for strip, met in _strips(ShellTable.of(molecule, layout), tol, workers):
        pairs.place_strip(strip, layout.rows, matrices)
        accurate = accurate and met
    if not accurate or tol < 5 * ROUNDING:
        warn_inaccurate(f"some integrals of {molecule.formula} may miss tol={tol:g}")
    overlap, attraction, kinetic = matrices
    return Matrices(overlap, kinetic, attraction, layout.shells, layout.labels)
