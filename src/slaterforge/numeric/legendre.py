"""Tables of Legendre functions in arbitrary precision, with no Condon-Shortley sign."""

from functools import lru_cache
from math import acosh, log, prod

from flint import arb, ctx

from ..core.harmonics import legendre_norm_squared
from .precision import Real, extra_bits, real, vector


@lru_cache(maxsize=4)
def _recurrence(m: int, top: int, bits: int) -> list[tuple[Real, Real]]:
    return [(arb(2 * l + 1) / (l - m + 1), arb(l + m) / (l - m + 1)) for l in range(m, top)]


def first_kind(m: int, top: int, x: Real, root: Real) -> list[Real]:
    """P_Lm(x) for L = m .. top, where root is √|1 - x²|."""
    below, table = 0, [prod(range(1, 2 * m, 2)) * root**m]
    for rising, falling in _recurrence(m, top, ctx.prec):
        following = rising * x * table[-1] - falling * below
        below = table[-1]
        table.append(following.mid())
    return table


def normalised(m: int, top: int, xs: Real, roots: Real) -> Real:
    """P̄_Lm, normalised on (-1, 1), with a row for each x and a column for each L."""
    squares = (legendre_norm_squared(l, m) for l in range(m, top + 1))
    return vector(first_kind(m, top, x, root) for x, root in zip(xs, roots)) * vector(
        real(s).sqrt() for s in squares
    )


def second_kind(highest_m: int, top: int, excess: Real) -> list[list[Real]]:
    """Q_Lm(1 + excess) as [m][L - m], for m <= highest_m and L <= top.

    The upward recurrence loses a factor exp(2 acosh ξ) a step, so it runs with that many more bits.
    """
    with extra_bits(2 * (top + 1) * acosh(1 + float(excess)) / log(2) + 4 * highest_m + 10):
        excess = excess.mid()
        xi, root = 1 + excess, (excess * (2 + excess)).sqrt()
        row = [(2 / excess).log1p() / 2]
        for l in range(top):
            row.append((((2 * l + 1) * xi * row[l] - (l * row[l - 1] if l else 1)) / (l + 1)).mid())
        rows = [row]
        for m in range(highest_m):
            rows.append(
                [
                    ((i * xi * row[i] - (i + 2 * m) * row[i - 1]) / root).mid()
                    for i in range(1, len(row))
                ]
            )
            row = rows[-1]
    return [[+value for value in row] for row in rows]
