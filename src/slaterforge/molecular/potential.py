"""The electrostatic potential of an electron density."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..basis.layout import rows_of
from ..core.arguments import Array, ranged, tolerance
from ..core.shells import FARTHEST, Shell, check_shells, pair_key
from ..integrals.pairs import nuclear_attraction
from ..kernels import dispatch
from ..machine.progress import progress
from ..machine.workers import Workers

_CHUNK = 8192  # points in one call: enough to repay a pair's table, and a few megabytes of blocks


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
    if not isinstance(shells, Sequence):
        raise TypeError(f"shells must be a list of shells, not {shells!r:.60}")
    check_shells(**{f"shells[{i}]": shell for i, shell in enumerate(shells)})
    tol, workers = tolerance(tol), Workers(threads)
    rows = rows_of(shells, order)
    matrix = ranged("density", density, "real", np.isreal)
    if matrix.shape != (len(rows), len(rows)):
        raise ValueError(
            f"density must have the shape {(len(rows), len(rows))}, not {matrix.shape}"
        )
    grid = ranged("points", points, "within ±1e12 bohr", lambda x: abs(x) <= FARTHEST)
    if grid.shape[-1:] != (3,):
        raise ValueError(f"points must have the shape (..., 3), not {grid.shape}")
    flat = grid.reshape(-1, 3)
    own = np.split(rows, np.cumsum([shell.size for shell in shells]))
    kinds = {shell.kind for shell in shells}
    dispatch.require("nuclear_attraction", (pair_key(bra, ket) for bra in kinds for ket in kinds))

    def row_potential(task: tuple[int, int], stop: bytearray) -> Array:
        i, start = task
        chunk = flat[start : start + _CHUNK]
        total = np.zeros(len(chunk))
        for j in range(i + 1):
            weights = matrix[np.ix_(own[i], own[j])] + (
                matrix[np.ix_(own[j], own[i])].T if j < i else 0
            )
            if weights.any() and not stop[0]:
                total -= np.einsum(
                    "pab,ab->p", nuclear_attraction(shells[i], shells[j], chunk, tol=tol), weights
                )
        return total

    result = np.zeros(len(flat))
    work = [(i, start) for start in range(0, len(flat), _CHUNK) for i in range(len(shells))]
    with (
        workers.map(row_potential, work) as shares,
        progress(len(work), "potential", "row") as advance,
    ):
        for (_, start), share in zip(work, shares):
            result[start : start + _CHUNK] += share
            advance(1)
    return result.reshape(grid.shape[:-1])
