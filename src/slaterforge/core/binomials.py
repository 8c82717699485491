"""The coefficients D_k of Özdoğan & Ruiz, which both their series and its closed forms need."""

from functools import cache
from math import comb


@cache
def d_coefficients(m: int, n: int) -> list[int]:
    """D_k^(m,n) for k = 0 .. m + n: the coefficients of (1 + y)^m (1 - y)^n."""
    return [
        sum((-1) ** i * comb(m, k - i) * comb(n, i) for i in range(min(k, n) + 1))
        for k in range(m + n + 1)
    ]
