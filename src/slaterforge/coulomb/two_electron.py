"""All the two-electron integrals of a molecule."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..basis.layout import Layout, Shells, basis_arrays, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, tolerance, warn_inaccurate
from ..core.range_separation import range_parameter
from ..fitting.assembly import Assembler, PairBlock, pairs_in_tile, runs_of, tiles_of
from ..fitting.atom_pairs import AtomPair, fit_bytes, fit_molecule, triangle_index
from ..fitting.fit import Earlier
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..generated import lines
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers

TOL_RANGE = (1e-10, 1e-4)
# An integral's error is at most that of one potential times the other product's charge, which is
# at most 1, plus the same the other way round. The rest of tol is for the blocks that are skipped.
FIT_SHARE = 0.49

Tile = tuple[Sequence[PairBlock], Sequence[PairBlock] | None]


@dataclass(frozen=True, eq=False)
class TwoElectron:
    """What `two_electron` returns."""

    packed: Array  #: (ij|kl) for i >= j, k >= l and ij >= kl, by rows: PySCF's aosym="s8"
    error: float  #: the largest of any element, as estimated from samples
    shells: Shells
    labels: list[str]

    def full(self) -> Array:
        """Unpack the integrals into an array of shape (n, n, n, n)."""
        size = len(self.labels)
        require_memory(8 * size**4, f"the full array for {size} functions", "use .packed")
        rows, columns = np.indices((size, size))
        pairs = triangle_index(rows, columns)
        full = np.empty((size,) * 4)
        for i, j in zip(*np.tril_indices(size)):
            full[i, j] = full[j, i] = self.packed[triangle_index(pairs[i, j], pairs)]
        return full

    def arrays(self) -> dict[str, Any]:
        integrals = {"repulsion": self.packed, "repulsion_error": self.error}
        return integrals | basis_arrays(self.shells, self.labels)

    def save(self, path: PathLike) -> None:
        """Write an .npz file, whole or not at all. The packed integrals are its `repulsion`."""
        write_npz(path, **self.arrays())


def fit_tolerance(tol: Any) -> float:
    if not TOL_RANGE[0] <= (checked := tolerance(tol)) <= TOL_RANGE[1]:
        raise ValueError(f"tol must be from 1e-10 to 1e-4 for a molecule's repulsion, not {tol!r}")
    return checked


def potentials_in(omega: float) -> int:
    """erf(ωr)/r only smooths the error of a fitted potential. erfc is a difference of two."""
    return 2 if omega < 0 else 1


def fit_error(pairs: Sequence[AtomPair], omega: float) -> float:
    return 2 * potentials_in(omega) * max(pair.error for pair in pairs)


def packed_bytes(size: int) -> int:
    pairs = size * (size + 1) // 2
    return 4 * pairs * (pairs + 1)


def _tile(
    packed: Array | None, tol: float, omega: float, tile: Tile, stop: bytearray
) -> tuple[list[Any], float, float]:
    """Give the blocks, unless they can go straight into `packed`; the direct route's error; and
    the largest bound on a block that was skipped."""
    assembler = Assembler(tol, omega, stop)
    blocks = []
    skipped = 0.0
    with blas.single_threaded():
        for bra, ket in pairs_in_tile(*tile):
            if stop[0]:
                break
            if (bound := bra.pair.norm * ket.pair.norm) <= (1 - 2 * FIT_SHARE) * tol:
                skipped = max(skipped, bound)
            elif packed is None:
                blocks.append((assembler.block(bra, ket), bra.places, ket.places))
            else:
                lines.scatter(packed, assembler.block(bra, ket), bra.places, ket.places)
    return blocks, assembler.error, skipped


def assemble(
    pairs: Sequence[AtomPair], size: int, tol: float, workers: Workers, omega: float = 0.0
) -> tuple[Array, float]:
    """Compute the packed integrals, and an estimate of their largest error."""
    packed = np.zeros(packed_bytes(size) // 8)
    tiles = tiles_of(runs_of(list(map(PairBlock, pairs)), (pair.fitted.size for pair in pairs)))
    work = partial(_tile, packed if workers.executor is None else None, tol, omega)
    direct = 0.0
    skipped = 0.0
    with workers.map(work, tiles, "repulsion") as results:
        for blocks, error, bound in results:
            for block in blocks:
                lines.scatter(packed, *block)
            direct = max(direct, error)
            skipped = max(skipped, bound)
    return packed, max(fit_error(pairs, omega) + skipped, direct)


def all_integrals(
    molecule: Molecule,
    layout: Layout,
    tol: float,
    omega: float,
    workers: Workers,
    earlier: Earlier | None = None,
) -> TwoElectron:
    what = f"the repulsion integrals of {molecule.formula} ({layout.size} functions)"
    needed = packed_bytes(layout.size) + fit_bytes(layout, workers.threads, FIT_SHARE * tol)
    require_memory(needed, what, "cholesky needs far less")
    pairs = fit_molecule(layout, FIT_SHARE * tol / potentials_in(omega), workers, earlier)
    packed, error = assemble(pairs, layout.size, tol, workers, omega)
    if error > tol:
        warn_inaccurate(f"{what} may be off by {error:.0e}, past tol={tol:g}")
    return TwoElectron(packed, error, layout.shells, layout.labels)


def two_electron(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    tol: float = 1e-9,
    omega: float | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
) -> TwoElectron:
    """All the repulsion integrals (ij|kl) of a molecule, in hartree, with the rows of `one_electron`.

    `.packed` holds each once, as PySCF's aosym="s8" does, and `.full()` unpacks them. `.error`
    estimates the largest absolute error, from samples of each fit. It is at most `tol`, which runs
    from 1e-4 to 1e-10, or comes with an `AccuracyWarning`. They take n⁴ bytes: if those are not
    free, a `MemoryError` says so at once, and `cholesky` is the way. `threads` and `executor` are as
    for `one_electron`. With `omega` above 0 the operator is erf(ωr)/r, and below 0 it is
    erfc(|ω|r)/r, as in PySCF.

    >>> h2 = two_electron(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)]), "slater")
    >>> h2.full()[0, 1].round(7), h2.error <= 1e-9
    (array([[0.4258827, 0.3232911],
           [0.3232911, 0.4258827]]), True)
    """
    tol = fit_tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    omega = range_parameter(omega)
    return all_integrals(molecule, layout, tol, omega, workers)
