"""All the two-electron integrals of a molecule."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..algebra.two_electron import COULOMB, TwoElectronOperator, chosen_operator
from ..basis.layout import Layout, Shells, basis_arrays, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, tolerance, warn_inaccurate
from ..fitting.assembly import Assembler, PairBlock, pairs_in_tile, runs_of, tiles_of
from ..fitting.atom_pairs import AtomPair, fit_bytes, fit_molecule, triangle_index
from ..fitting.fit import Earlier
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..generated import lines
from ..integrals.pairs import overlap
from ..machine import blas
from ..machine.memory import require_memory
from ..machine.workers import Workers

TOL_RANGE = (1e-10, 1e-4)
# An integral's error is at most that of one potential times the other product's charge, which is
# at most 1, plus the same the other way round. The rest of tol is for the blocks that are skipped.
FIT_SHARE = 0.49
LEAST_ALLOWED = 2e-11  # of a fit: rounding leaves no less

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


def amplification(operator: TwoElectronOperator) -> float:
    """Of a fit's error. A weak operator takes the fits of 1/r all the same."""
    return max(operator.amplification, 1.0)


def fit_error(pairs: Sequence[AtomPair], operator: TwoElectronOperator) -> float:
    return 2 * amplification(operator) * max(pair.error for pair in pairs)


def packed_bytes(size: int) -> int:
    pairs = size * (size + 1) // 2
    return 4 * pairs * (pairs + 1)


def _tile(
    packed: Array | None, tol: float, operator: TwoElectronOperator, tile: Tile, stop: bytearray
) -> tuple[list[Any], float, float]:
    """Give the blocks, unless they can go straight into `packed`; the direct route's error; and
    the largest bound on a block that was skipped."""
    assembler = Assembler(tol, operator, stop)
    blocks = []
    skipped = 0.0
    with blas.single_threaded():
        for bra, ket in pairs_in_tile(*tile):
            if stop[0]:
                break
            if (bound := amplification(operator) * bra.pair.norm * ket.pair.norm) <= (
                1 - 2 * FIT_SHARE
            ) * tol:
                skipped = max(skipped, bound)
            elif packed is None:
                blocks.append((assembler.block(bra, ket), bra.places, ket.places))
            else:
                lines.scatter(packed, assembler.block(bra, ket), bra.places, ket.places)
    return blocks, assembler.error, skipped


def assemble(
    pairs: Sequence[AtomPair],
    size: int,
    tol: float,
    workers: Workers,
    operator: TwoElectronOperator = COULOMB,
) -> tuple[Array, float]:
    """Compute the packed integrals, and an estimate of their largest error."""
    packed = np.zeros(packed_bytes(size) // 8)
    tiles = tiles_of(runs_of(list(map(PairBlock, pairs)), (pair.fitted.size for pair in pairs)))
    work = partial(_tile, packed if workers.executor is None else None, tol, operator)
    direct = 0.0
    skipped = 0.0
    with workers.map(work, tiles, "repulsion") as results:
        for blocks, error, bound in results:
            for block in blocks:
                lines.scatter(packed, *block)
            direct = max(direct, error)
            skipped = max(skipped, bound)
    return packed, max(fit_error(pairs, operator) + skipped, direct)


def _add_overlaps(packed: Array, layout: Layout, weight: float) -> None:
    matrix = np.empty((layout.size, layout.size))
    blocks = [[overlap(a, b) for b in layout.shells] for a in layout.shells]
    matrix[np.ix_(layout.rows, layout.rows)] = np.block(blocks)
    products = matrix[np.tril_indices(layout.size)]
    for row, value in enumerate(weight * products):
        packed[row * (row + 1) // 2 :][: row + 1] += value * products[: row + 1]


def all_integrals(
    molecule: Molecule,
    layout: Layout,
    tol: float,
    operator: TwoElectronOperator,
    workers: Workers,
    earlier: Earlier | None = None,
) -> TwoElectron:
    what = f"the repulsion integrals of {molecule.formula} ({layout.size} functions)"
    needed = packed_bytes(layout.size) + fit_bytes(layout, workers.threads, FIT_SHARE * tol)
    require_memory(needed, what, "cholesky needs far less")
    # A constant needs only the overlaps, which are exact, where a fit's charge is not.
    decaying = operator - operator.constant
    allowed = max(FIT_SHARE * tol / amplification(decaying), LEAST_ALLOWED)
    pairs = fit_molecule(layout, allowed, workers, earlier)
    packed, error = assemble(pairs, layout.size, tol, workers, decaying)
    if operator.constant:
        _add_overlaps(packed, layout, operator.constant)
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
    operator: TwoElectronOperator | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
) -> TwoElectron:
    """All the repulsion integrals (ij|kl) of a molecule, in hartree, with the rows of `one_electron`.

    `.packed` holds each once, as PySCF's aosym="s8" does, and `.full()` unpacks them. `.error`
    estimates the largest absolute error, from samples of each fit. It is at most `tol`, which runs
    from 1e-4 to 1e-10, or comes with an `AccuracyWarning`. They take n⁴ bytes: if those are not
    free, a `MemoryError` says so at once, and `cholesky` is the way. `threads` and `executor` are as
    for `one_electron`. With `omega` above 0 the operator is erf(ωr)/r, and below 0 it is
    erfc(|ω|r)/r, as in PySCF. `operator` is any function of `operators.r12`, in the place of 1/r.

    >>> h2 = two_electron(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)]), "slater")
    >>> h2.full()[0, 1].round(7), h2.error <= 1e-9
    (array([[0.4258827, 0.3232911],
           [0.3232911, 0.4258827]]), True)
    """
    tol = fit_tolerance(tol)
    workers = Workers(threads, executor)
    layout = lay_out(molecule, basis, order)
    return all_integrals(molecule, layout, tol, chosen_operator(operator, omega), workers)
