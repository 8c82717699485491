"""The overlap, kinetic and attraction matrices of a molecule."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import Array, tolerance, warn_inaccurate
from ..core.machine import progress
from ..core.shells import floats, pair_key
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..generated import pairs
from ..integrals.pairs import ROUNDING
from ..kernels import dispatch
from ..registry import Key
from . import tasks
from .layout import Layout, Shells, basis_arrays, lay_out
from .molecule import Molecule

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


class _Problem(NamedTuple):
    """All that a task needs, as plain data that can travel to another machine."""

    records: Array
    kinds: NDArray[np.intp]
    offsets: NDArray[np.intp]
    nuclei: Array
    charges: Array
    tol: float
    keys: dict[tuple[int, int], Key]  # for each pair of kinds that occurs

    def kernels(self) -> NDArray[np.uintp]:
        count = self.kinds.max() + 1
        table = np.zeros((len(_OPERATORS), count, count, 6), np.uintp)
        for addresses, family in zip(table, _OPERATORS):
            dispatch.require(family, self.keys.values())
            for pair, key in self.keys.items():
                parts = dispatch.kernel(family, key)
                addresses[pair][: len(parts)] = [part.address for part in parts]
        return table


def _strip(
    problem: _Problem, kernels: Any, span: tuple[int, int], stop: bytearray
) -> tuple[Array, bool]:
    """Rows of the three lower triangles. Addresses mean nothing elsewhere, so `kernels` may be None."""
    first, last = (problem.offsets[edge] for edge in span)
    out = np.zeros((len(_OPERATORS), last - first, last))
    kernels = problem.kernels() if kernels is None else kernels
    return out, pairs.matrix_rows(kernels, *problem[:6], *span, out, stop)


def _problem(molecule: Molecule, layout: Layout, tol: float) -> _Problem:
    shells = layout.shells
    distinct = sorted({shell.kind for shell in shells})
    kinds = [distinct.index(shell.kind) for shell in shells]
    last = {kind: place for place, kind in enumerate(kinds)}
    keys = {
        (i, j): pair_key(distinct[i], distinct[j])
        for i, j in product(last, repeat=2)
        if last[i] >= kinds.index(j)  # only the lower triangle is computed
    }
    records = np.array([shell.record for shell in shells])
    nuclei = molecule.coordinates, molecule.charges
    return _Problem(records, np.array(kinds, np.intp), layout.offsets, *nuclei, tol, keys)


def _spans(records: Array, threads: int, local: bool) -> list[tuple[int, int]]:
    """Runs of shells, the longest rows first. An executor gets fewer, as each costs more to send."""
    count, centers = len(records), records[:, 3:6]
    # A task costs as much as a few pairs, so it should hold some hundreds.
    pieces = min(max(count * count // 400, 6 * threads), 2000) if local else 250
    # The shells on one centre share work, so they stay together.
    cuts = np.flatnonzero(np.r_[True, (centers[1:] != centers[:-1]).any(axis=1), True])
    edges = np.unique(cuts[np.searchsorted(cuts, np.linspace(0, count, pieces).astype(int))])
    return list(pairwise(edges.tolist()))[::-1]


def _fill(
    matrices: Array,
    problem: _Problem,
    rows: NDArray[np.intp],
    threads: int,
    executor: Executor | None,
) -> bool:
    """Returns whether the tolerance was met."""
    # Here first, so that workers find in the cache what had to be built.
    kernels, count = problem.kernels(), len(problem.records)
    if executor is None and count**2 * min(threads**2, 8) * (len(problem.charges) + 20) <= _SMALL:
        strip, accurate = _strip(problem, kernels, (0, count), bytearray(1))
        pairs.place_strip(strip, rows, matrices)
        return accurate
    spans, accurate = _spans(problem.records, threads, executor is None), True
    work = partial(_strip, problem, kernels if executor is None else None)
    with (
        tasks.results(work, spans, threads, executor) as strips,
        progress(count, "integrals", "shell") as advance,
    ):
        for (first, last), (strip, met) in zip(spans, strips):
            pairs.place_strip(strip, rows, matrices)
            accurate = accurate and met
            advance(last - first)
    return accurate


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
    tol, threads = tolerance(tol), tasks.thread_count(threads)
    layout = lay_out(molecule, basis, order)
    shells, rows, size = layout.shells, layout.rows, layout.size
    for atom, shell in zip(layout.atoms, shells):
        if floats(shell).n <= 0.5:
            raise ValueError(
                f"the kinetic integral diverges for the n = {shell.n} of "
                f"{molecule.symbols[atom]}: it needs n > 1/2"
            )
    matrices = np.zeros((len(_OPERATORS), size, size))
    accurate = _fill(matrices, _problem(molecule, layout, tol), rows, threads, executor)
    if not accurate or tol < 5 * ROUNDING:
        warn_inaccurate(f"some integrals of {molecule.formula} may miss tol={tol:g}")
    overlap, attraction, kinetic = matrices
    return Matrices(overlap, kinetic, attraction, shells, layout.labels)
