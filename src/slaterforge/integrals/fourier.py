"""Nuclear attraction by the published route: equation (28) of Slevinsky & Safouhi.

It sums the generated kernels of I(s) over s. It is the one to follow from the paper, not the fast one.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import comb, factorial, pi, prod
from typing import Any

import numpy as np

from ..core.arguments import EPSILON, Array
from ..core.harmonics import complex_from_real, gaunt, solid_harmonics, to_real
from ..core.shells import Shell, floats
from ..kernels import dispatch
from ..registry import FAMILIES, Key
from ..registry.tuples import fourier_terms
from .semi_infinite import closed_form

# For each tuple of I(s): the powers of s and of 1 - s, and a tensor over m1, m2 and mu.
Terms = dict[Key, list[tuple[int, int, Any]]]


def _odd_factorial(l: int) -> int:
    return prod(range(1, 2 * l + 2, 2))


def _complex_harmonics(l: int, vectors: Array) -> Any:
    return solid_harmonics(l, vectors) @ complex_from_real(l).T


def _b_functions(shell: Shell) -> Iterator[tuple[int, float]]:
    """The shell as a sum over p of B functions: equation (12), with its missing (n - l)!."""
    if shell.is_b_function:
        yield shell.n, 1.0
        return
    j, l = shell.n - shell.l, shell.l
    scale = floats(shell).amplitude * float(shell.zeta) ** 1.5
    for p in range((j + 1) // 2, j + 1):
        weight = (-0.5) ** (j - p) * factorial(j) / (factorial(2 * p - j) * factorial(j - p))
        yield p, scale * weight * 2 ** (p + l) * factorial(p + l)


@cache
def _coupling(l1: int, l2: int, k1: int, k2: int, l: int, lam: int) -> Any:
    """The four Gaunt coefficients and the phases, summed over m1' and m2'."""
    phase = 1j ** (l1 + k1 + l2 + k2) * (-1) ** (k2 + l1 + l2) * (-1j) ** lam
    scale = (
        _odd_factorial(l1)
        * _odd_factorial(l2)
        / prod(map(_odd_factorial, (k1, k2, l1 - k1, l2 - k2)))
    )
    factors = (
        gaunt(l1, k1, l1 - k1),
        gaunt(l2, k2, l2 - k2),
        gaunt(k2, k1, l),
        gaunt(l2 - k2, l1 - k1, lam),
    )
    return phase * scale * np.einsum("apq,brs,rpM,squ->abuM", *factors, optimize=True)


def terms_of(a: Shell, b: Shell) -> Terms:
    ab = np.subtract(floats(b).center, floats(a).center)
    l1, l2, zeta1, zeta2 = a.l, b.l, float(a.zeta), float(b.zeta)
    terms: Terms = defaultdict(list)
    for n1, weight1 in _b_functions(a):
        for n2, weight2 in _b_functions(b):
            total = n1 + l1 + n2 + l2
            outside = (
                8 * (4 * pi) ** 2 * factorial(total + 1) / (factorial(n1 + l1) * factorial(n2 + l2))
            )
            outside *= weight1 * weight2 * zeta1 ** (2 * n1 + l1 - 1) * zeta2 ** (2 * n2 + l2 - 1)
            for key, (k1, k2, l, j) in fourier_terms(n1, l1, n2, l2):
                series = (
                    comb((k1 + k2 - l) // 2, j)
                    * (-1) ** j
                    / (2 ** (total - j + 1) * factorial(total - j + 1))
                )
                tensor = _coupling(l1, l2, k1, k2, l, int(key[3])) @ _complex_harmonics(l, ab)
                terms[key].append((n2 + l2 + l1 - k1, n1 + l1 + l2 - k2, outside * series * tensor))
    return terms


def _node_sum(
    terms: Terms, a: Shell, b: Shell, point: Array, t: Array, weight: Array
) -> tuple[Any, Any]:
    """The block summed over nodes t = ln(s / (1 - s)), and the sum of its terms' sizes."""
    zeta1 = floats(a).zeta
    zeta2 = floats(b).zeta
    first = np.array(floats(a).center)
    second = np.array(floats(b).center)
    s, s_bar = 1 / (1 + np.exp(-t)), 1 / (1 + np.exp(t))
    v = np.outer(s_bar, second - point) + np.outer(s, first - point)
    length = np.linalg.norm(v, axis=1)
    direction = v / np.where(length > 0, length, 1)[:, None]
    # I(s) is even in r2, so this floor changes it only in the 18th digit.
    r2 = max(float(np.linalg.norm(second - first)), 1e-9 / max(zeta1, zeta2))
    # Exchanging the exponents exchanges s and 1 - s, and the smaller of those is the exact one.
    exponents = np.where(t < 0, zeta1, zeta2), np.where(t < 0, zeta2, zeta1)
    arguments = [np.minimum(s, s_bar), *exponents, np.full_like(t, r2), length]
    harmonics = [_complex_harmonics(lam, direction) for lam in range(a.l + b.l + 1)]
    block, size = 0, 0
    for key, uses in terms.items():
        integral = closed_form(key, arguments).value * weight
        for power, bar_power, tensor in uses:
            factor = integral * s ** (power + 1) * s_bar ** (bar_power + 1)
            block += tensor @ (factor @ harmonics[int(key[3])])
            size += np.abs(tensor).max() * np.abs(factor).sum()
    return block, size


def block(terms: Terms, a: Shell, b: Shell, point: Array, tol: float) -> tuple[Array, bool]:
    """The trapezoid rule in x, where t = t0 + 3 sinh x, with the step halved until it settles."""
    t0, step = 2 * np.log(floats(a).zeta / floats(b).zeta), 0.125
    reach = np.arcsinh(12 + abs(t0) / 3)

    def nodes(offset: float) -> tuple[Any, Any]:
        x = step * (np.arange(-int(reach / step) - 1, int(reach / step) + 1) + offset)
        return _node_sum(terms, a, b, point, t0 + 3 * np.sinh(x), 3 * step * np.cosh(x))

    total, size = nodes(0)
    for _ in range(7):
        change = (nodes(0.5)[0] - total) / 2
        total, step = total + change, step / 2
        if np.abs(change).max() <= max(
            tol * min(np.abs(total).max(), a.norm * b.norm), 8 * EPSILON * size
        ):
            break
    error = max(np.abs(change).max(), EPSILON * size)
    return to_real(total), error <= tol * max(a.norm * b.norm, np.abs(total).max())


def attraction(a: Shell, b: Shell, points: Array, tol: float, out: Array) -> bool:
    """Fill `out` with a block for each point, and say whether all met the tolerance."""
    if not (isinstance(a.n, int) and isinstance(b.n, int)):
        raise ValueError(
            f"method 'fourier' needs integer n, not {a.n} and {b.n}; use 'auto' or 'neumann'"
        )
    terms = terms_of(a, b)
    dispatch.require("semi_infinite", map(FAMILIES["semi_infinite"].key, terms))
    accurate = True
    for index in np.ndindex(points.shape[:-1]):
        with np.errstate(over="ignore", invalid="ignore"):
            out[index], met = block(terms, a, b, points[index], tol)
        accurate = accurate and met
    return accurate
