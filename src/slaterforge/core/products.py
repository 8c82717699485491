"""How the terms of a product of two real harmonics are listed, by derivations and drivers alike."""

from fractions import Fraction
from functools import cache
from itertools import product


@cache
def product_orders(m1: int, m2: int) -> dict[int, Fraction]:
    """f(m1) f(m2) as a sum over M of f(M), where f(m) is cos mφ, or sin |m|φ for m < 0."""
    found: dict[int, Fraction] = {}
    odd = (m1 < 0) != (m2 < 0)
    for sign in (1, -1):
        order = abs(m1) + sign * abs(m2)
        weight = Fraction((sign if m2 < 0 else 1) * (-1 if m1 < 0 and m2 < 0 else 1), 2)
        if odd:
            weight *= (order > 0) - (order < 0)
        m = -abs(order) if odd else abs(order)
        found[m] = found.get(m, 0) + weight
    return {m: weight for m, weight in found.items() if weight}


@cache
def channels(total: int) -> list[tuple[int, int]]:
    """The (L, κ) of the terms r^(2κ) S_LM in a polynomial of that degree."""
    return [(l, kappa) for l in range(total + 1) for kappa in range((total - l) // 2 + 1)]


@cache
def expansion_terms(l1: int, l2: int) -> list[tuple[int, ...]]:
    """The (m1, m2, L, κ, M) that can occur in a product of two harmonics on the z axis."""
    return [
        (m1, m2, l, kappa, m)
        for m1, m2 in product(range(-l1, l1 + 1), range(-l2, l2 + 1))
        for m in product_orders(m1, m2)
        for l, kappa in channels(l1 + l2)
        if l >= abs(m) and l + 2 * kappa >= abs(m1) + abs(m2)
    ]
