"""Which tuples of each family are valid, and which are shipped."""

from collections.abc import Iterator, Sequence
from itertools import product

from ..core.shells import Key

# The semi-infinite integral: (nu, n_gamma, n_x, lam).

_SLEVINSKY_SAFOUHI_TABLES = (
    *((6.5, 13, *x) for x in ((3, 1), (4, 0), (4, 2))),
    *((7.5, 11, *x) for x in ((3, 1), (4, 0), (4, 2))),
    (7.5, 15, 3, 1),
    *((8.5, 9, *x) for x in ((5, 1), (5, 3))),
    *((9.5, 11, *x) for x in ((4, 0), (4, 2), (5, 1), (5, 3))),
    (9.5, 13, 5, 1),
    (9.5, 17, 3, 1),
    *((9.5, 19, *x) for x in ((3, 1), (4, 0), (5, 1))),
    *((10.5, 19, *x) for x in ((4, 0), (5, 1))),
    *((10.5, 21, *x) for x in ((3, 1), (4, 0), (4, 2), (5, 1))),
    (11.5, 21, 4, 0),
    *((11.5, 23, *x) for x in ((3, 1), (4, 2), (5, 1), (5, 3))),
)

_LOVROD_SAFOUHI_TABLES = (
    (2.5, 1, 0, 0), (2.5, 5, 0, 0), (2.5, 5, 1, 0), (3.5, 3, 2, 1), (3.5, 5, 2, 2),
    (4.5, 3, 2, 2), (4.5, 7, 2, 2), (4.5, 9, 1, 1), (4.5, 9, 2, 1), (6.5, 5, 3, 3),
    (6.5, 9, 3, 2), (7.5, 6, 4, 3), (7.5, 6, 4, 4), (8.5, 9, 5, 4), (11.5, 21, 6, 5),
    (13.5, 29, 6, 6), (14.5, 25, 7, 6), (15.5, 23, 7, 7), (16.5, 33, 7, 7),
)  # fmt: skip


def no_sine_transform(nu: float, n_gamma: float, n_x: float, lam: float) -> str | None:
    return None if n_x >= lam else "n_x must be at least lam"


def no_closed_form(nu: float, n_gamma: float, n_x: float, lam: float) -> str | None:
    if n_x < lam:
        return no_sine_transform(nu, n_gamma, n_x, lam)
    if (n_x - lam) % 2:
        return "there is no closed form, because n_x - lam is odd"
    if n_gamma % 2 == 0:
        return "there is no closed form, because n_gamma is even"
    if n_gamma > 2 * nu:
        return "there is no closed form, because n_gamma exceeds 2 nu"
    return None


def fourier_terms(n1: int, l1: int, n2: int, l2: int) -> Iterator[tuple[Key, tuple[int, ...]]]:
    """The tuples in equation (28) of Slevinsky & Safouhi, each with its (l1', l2', l, j)."""
    total = n1 + l1 + n2 + l2
    for k1, k2 in product(range(l1 + 1), range(l2 + 1)):
        n_x = l1 - k1 + l2 - k2
        for l in range(abs(k1 - k2), k1 + k2 + 1, 2):
            for lam in range(abs(l1 - k1 - l2 + k2), n_x + 1, 2):
                for j in range((k1 + k2 - l) // 2 + 1):
                    key = (total - l - j + 0.5, 2 * total - k1 - k2 - l + 1, n_x, lam)
                    yield key, (k1, k2, l, j)


def closed_forms() -> Iterator[Key]:
    yield from _SLEVINSKY_SAFOUHI_TABLES
    yield from (key for key in _LOVROD_SAFOUHI_TABLES if not no_closed_form(*key))
    for bra, ket in product(_B_FUNCTIONS, repeat=2):
        yield from (key for key, _ in fourier_terms(*bra, *ket))


def sine_integrands() -> tuple[Key, ...]:
    return _SLEVINSKY_SAFOUHI_TABLES + _LOVROD_SAFOUHI_TABLES


# Pairs of shells: (n1, l1, n2, l2, b1, b2), where b is 1 for a B function.

_B_FUNCTIONS = tuple(product(range(1, 4), range(3)))
_SHELLS = (
    *((n, l, 0) for n in range(1, 6) for l in range(min(n, 4))),
    *((n, l, 1) for n, l in _B_FUNCTIONS),
)


def no_such_pair(n1: int, l1: int, n2: int, l2: int, b1: int, b2: int) -> str | None:
    return None if (b1 or n1 > l1) and (b2 or n2 > l2) else "a Slater shell needs n > l"


def pairs() -> Iterator[Key]:
    for (n1, l1, b1), (n2, l2, b2) in product(_SHELLS, repeat=2):
        yield n1, l1, n2, l2, b1, b2


def stepped_pairs() -> Iterator[Key]:
    """The shipped pairs, and those that three steps of a named operator make of two f shells."""
    yield from pairs()
    yield from ((l1 + 1, l1, l2 + 1, l2, 0, 0) for l1, l2 in product((4, 5), range(5)))


def attraction_pairs() -> Iterator[Key]:
    """The stepped pairs, and those with the 5g that a gauge-including orbital makes of a 4f shell."""
    yield from stepped_pairs()
    yield from ((n, l, 5, 4, 0, 0) for n in range(1, 5) for l in range(n))


def sectoral_degrees() -> Iterator[Key]:
    """Up to the product of an f shell with that g shell."""
    return product(range(8), repeat=2)


_SHIELDING_TABLES = (
    (3, 2, 2, 1), (4, 2, 2, 1), (4, 2, 3, 2), (4, 3, 3, 2), (4, 3, 4, 3), (5, 3, 3, 2),
    (5, 3, 4, 3), (5, 4, 4, 3), (6, 5, 5, 2), (6, 5, 5, 3),
)  # fmt: skip


def shielding_pairs() -> Iterator[Key]:
    yield from pairs()
    yield from ((*key, 1, 1) for key in _SHIELDING_TABLES)


def no_residue(p: int, kappa: int) -> str | None:
    if p > 2 * kappa - 2:
        return "the integral diverges unless p <= 2 kappa - 2"
    return "the residue gives the integral only for even p, and this p is odd" if p % 2 else None


# Three centres, and the series of Özdoğan & Ruiz.


def no_such_triple(n1: int, n2: int, n3: int, l1: int, l2: int, l3: int) -> str | None:
    if (l1 and n1 <= l1) or n2 <= l2 or n3 <= l3:
        return "a Slater shell needs n > l"
    if ((n1 - l1) // 2 + (n2 - l2) // 2 + (n3 - l3) // 2) * (l1 + l2 + l3) > 30:
        return "the kernel would be too large: the sum of (n - l) // 2, times the sum of l, may be at most 30"
    return None


def no_such_b(n: int, m: int, k: int) -> str | None:
    return "the integral diverges unless k >= -(m + 1)" if k < -m - 1 else None


def series_terms(n: Sequence[int], s: int) -> Iterator[tuple[Key, int, int]]:
    """The indices of B in term s of equation (18), each with its k and u."""
    for k in range(n[1] + n[2] + 1):
        for u in range(n[0] + k + 1):
            yield (n[1] + n[2] - k, s + u, n[0] + k - 2 * u - s - 1), k, u


def tabulated_b() -> Iterator[Key]:
    """What the paper's two tables need, up to their last term."""
    for n, last in (
        ((1, 2, 1), 30),
        ((1, 1, 1), 26),
        ((1, 2, 2), 30),
        ((2, 2, 2), 28),
        ((4, 3, 2), 30),
    ):
        yield from (key for s in range(last + 1) for key, _, _ in series_terms(n, s))
