"""Fit many targets with few of many nearly dependent functions, all given by their samples.

Every matrix has a row for each function and a column for each sample. A small multiple of each
coefficient is fitted to 0 as well (Tikhonov's term), which keeps the coefficients moderate.
"""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.linalg import lapack, solve_triangular

from ..core.arguments import Array

# Empirical; benchmarks/fit_tuning.py measures each. Larger rounds are faster, and choose more.
ROUND_SIZE = 40  # the most functions that are chosen between two updates of all the others
SHORTLIST_SIZE = 200  # the best functions, among which a round chooses
LEADING_TARGETS = 16  # those with the largest residuals, which alone rank the functions in a round
FAVOUR = 30.0  # how much better a function must be to beat a favoured one
STALLED_RATIO = 0.7  # the choice ends once three rounds leave more than this share of the residual
# Functions that a round takes for each factor e of residual that is left: this many, and one more for
# each so many that are chosen already. That is about half of what is still needed.
FIRST_RATE, RATE_DOUBLING = 1.5, 16.0
_CACHED_ROWS = 48  # updated at once, so that they stay in the cache


def _best_of(
    functions: Array, overlaps: Array, favour: Array, count: int, damping: float
) -> list[int]:
    """Choose one by one, on the Gram matrix, which is exact enough for a few steps."""
    gram = functions @ functions.T
    left = gram.diagonal() + damping**2
    floor, factor = 1e-10 * left, np.zeros((count, len(gram)))
    chosen: list[int] = []
    for step in range(count):
        gains = (
            np.einsum("ij,ij->j", overlaps, overlaps)
            / np.maximum(left, floor)
            * (left > floor)
            * favour
        )
        if not gains[best := int(gains.argmax())] > 0:
            break
        root = np.sqrt(left[best])
        row = factor[step] = (gram[best] - factor[:step, best] @ factor[:step]) / root
        overlaps -= overlaps[:, best, None] / root * row
        left -= row * row
        left[best] = 0
        chosen.append(best)
    return chosen


def _orthonormal(rows: Array) -> Array:
    """By Cholesky's factor twice, which is far faster than Householder's method for a few rows."""
    try:
        for _ in range(2):
            rows = np.linalg.inv(np.linalg.cholesky(rows @ rows.T)) @ rows
    except np.linalg.LinAlgError:  # they are too nearly dependent for it
        rows = np.linalg.qr(rows.T)[0].T
    return rows


def choose(
    functions: Array,
    targets: Array,
    aim: float,
    damping: float,
    group_size: int = 1,
    favoured: Sequence[int] = (),
    stopped: Callable[[], object] = bool,
) -> tuple[list[int], float]:
    """Functions that leave no residual above `aim`, by orthogonal least squares; and the largest.

    They must have unit length. Of each `group_size` neighbours, which should be much alike, only the best
    stands in a round. `favoured` ones win unless others are far better. It ends
    early if more functions no longer help.
    """
    count, samples = functions.shape
    # What is left of each row. A chosen function adds a column, for its Tikhonov term.
    rest = np.zeros((count + len(targets), samples + count))
    rest[:count, :samples], rest[count:, :samples] = functions, targets
    favour = np.ones(count)
    favour[list(favoured)] = FAVOUR
    chosen: list[int] = []
    history, scratch = [np.inf] * 3, np.empty(_CACHED_ROWS * rest.shape[1])
    while True:
        used, misses = samples + len(chosen), np.abs(rest[count:, :samples]).max(axis=1)
        history.append(misses.max(initial=0))
        if history[-1] <= aim or history[-1] > STALLED_RATIO * history[-4] or stopped():
            break
        left = rest[:count, :used]
        overlaps = rest[count + np.argsort(-misses)[:LEADING_TARGETS], :used] @ left.T
        gains = np.einsum("ij,ij->j", overlaps, overlaps) / (
            np.einsum("ij,ij->i", left, left) + damping**2
        )
        gains[chosen] = 0
        gains *= favour
        winners = (
            np.append(gains, np.zeros(-count % group_size)).reshape(-1, group_size).argmax(axis=1)
        )
        winners += np.arange(0, count, group_size)
        shortlist = winners[np.argsort(-gains[winners])[:SHORTLIST_SIZE]]
        if not len(shortlist := shortlist[gains[shortlist] > 0]):
            break
        wanted = int(3 + (FIRST_RATE + len(chosen) / RATE_DOUBLING) * np.log(history[-1] / aim))
        wanted = min(wanted, ROUND_SIZE, 2 + count // 8)
        picked = shortlist[
            _best_of(left[shortlist], overlaps[:, shortlist], favour[shortlist], wanted, damping)
        ].tolist()
        chosen += picked
        basis = _orthonormal(np.hstack([left[picked], damping * np.eye(len(picked))]))
        live = rest[:, : basis.shape[1]]
        shares = live @ basis.T
        for start in range(0, len(live), _CACHED_ROWS):
            band = live[start : start + _CACHED_ROWS]
            band -= np.matmul(
                shares[start : start + _CACHED_ROWS],
                basis,
                out=scratch[: band.size].reshape(band.shape),
            )
    return chosen, history[-1]


class Solver:
    """Least squares in fixed functions of unit length, by QR."""

    def __init__(self, functions: Array, damping: float) -> None:
        count = len(functions)
        stacked = np.hstack([functions, damping * np.eye(count)]).T
        self._vectors, self._blocks, _ = lapack.dgeqrt(min(count, 48), stacked, overwrite_a=True)
        self._triangle = np.asfortranarray(self._vectors[:count])

    def solve(self, targets: Array) -> Array:
        """The coefficients, with a row for each target."""
        count = len(self._triangle)
        stacked = np.hstack([targets, np.zeros((len(targets), count))]).T
        turned, _ = lapack.dgemqrt(self._vectors, self._blocks, stacked, "L", "T", overwrite_c=True)
        return np.asarray(solve_triangular(self._triangle, turned[:count], check_finite=False).T)
