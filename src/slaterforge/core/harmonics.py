"""Spherical harmonics and Gaunt coefficients as numbers."""

from fractions import Fraction
from functools import cache
from math import factorial, pi, prod, sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

HARMONICS = ("real", "complex")


def legendre_norm_squared(l: int, m: int) -> Fraction:
    """Of the factor that normalises P_lm on (-1, 1)."""
    return Fraction((2 * l + 1) * factorial(l - m), 2 * factorial(l + m))


@cache
def complex_from_real(l: int) -> Any:
    """U with Y_l^m = Σ U[m, m'] S_lm'. Y has the Condon-Shortley sign and S has not."""
    return complex_from_real_in(l, sqrt(0.5), 1j).astype(complex)


def complex_from_real_in(l: int, root_half: Any, i: Any) -> Any:
    """The same matrix as objects, in the number system that √½ and i are given in."""
    matrix = np.full((2 * l + 1, 2 * l + 1), 0 * i, object)
    matrix[l, l] = i**0
    for m in range(1, l + 1):
        matrix[l + m, [l + m, l - m]] = (-1) ** m * root_half, (-1) ** m * root_half * i
        matrix[l - m, [l + m, l - m]] = root_half, -root_half * i
    return matrix


def to_complex(blocks: Any) -> NDArray[Any]:
    """Blocks over real harmonics in their last two axes, over complex ones with the bra conjugated."""
    bra, ket = (complex_from_real(size // 2) for size in blocks.shape[-2:])
    return np.asarray(bra.conj() @ blocks @ ket.T)


def to_real(blocks: Any) -> Any:
    bra, ket = (complex_from_real(size // 2) for size in blocks.shape[-2:])
    return (bra.T @ blocks @ ket.conj()).real


def solid_harmonics(l: int, vectors: Any) -> Any:
    """r^l S_lm, with m along a new last axis. As polynomials, they take complex vectors too."""
    x, y, z = np.moveaxis(np.asarray(vectors), -1, 0)
    r_squared = x * x + y * y + z * z
    columns = {}
    cosine, sine = np.ones_like(x), np.zeros_like(x)
    for m in range(l + 1):
        below, legendre = 0.0, float(prod(range(1, 2 * m, 2)))
        for n in range(m, l):
            below, legendre = (
                legendre,
                ((2 * n + 1) * z * legendre - (n + m) * r_squared * below) / (n - m + 1),
            )
        scale = sqrt(float(legendre_norm_squared(l, m)) / (pi if m else 2 * pi))
        columns[-m] = scale * legendre * sine
        columns[m] = scale * legendre * cosine
        cosine, sine = x * cosine - y * sine, x * sine + y * cosine
    return np.stack([columns[m] for m in range(-l, l + 1)], axis=-1)


def null_power(l: int, a: Any) -> Any:
    """The coefficients of r^l Y_lm in (a·r)^l, where a·a = 0: the addition theorem."""
    return 4 * pi * factorial(l) / prod(range(1, 2 * l + 2, 2)) * solid_harmonics(l, a)


def _three_j(l1: int, l2: int, l3: int, m1: int, m2: int, m3: int) -> float:
    """Racah's formula, in exact rationals up to the last square root."""
    gaps = (l1 + l2 - l3, l1 - l2 + l3, l2 + l3 - l1)
    sides = (l1 + m1, l1 - m1, l2 + m2, l2 - m2, l3 + m3, l3 - m3)
    if m1 + m2 + m3 or min(gaps + sides) < 0:
        return 0.0
    total = Fraction(0)
    for k in range(gaps[0] + 1):
        counts = (k, gaps[0] - k, l1 - m1 - k, l2 + m2 - k, l3 - l2 + m1 + k, l3 - l1 - m2 + k)
        if min(counts) >= 0:
            total += Fraction((-1) ** k, prod(map(factorial, counts)))
    square = total**2 * prod(map(factorial, gaps + sides)) / factorial(l1 + l2 + l3 + 1)
    return (-1 if (l1 - l2 - m3 + (total < 0)) % 2 else 1) * sqrt(square)


@cache
def gaunt(l1: int, l2: int, l3: int) -> Any:
    """∫ conj(Y_l1^m1) Y_l2^m2 Y_l3^m3 dΩ, as an array over m1, m2 and m3."""
    table = np.zeros((2 * l1 + 1, 2 * l2 + 1, 2 * l3 + 1))
    scale = sqrt(table.size / (4 * pi)) * _three_j(l1, l2, l3, 0, 0, 0)
    for m1 in range(-l1, l1 + 1):
        for m2 in range(max(-l2, m1 - l3), min(l2, m1 + l3) + 1):
            value = (-1) ** abs(m1) * scale * _three_j(l1, l2, l3, -m1, m2, m1 - m2)
            table[l1 + m1, l2 + m2, l3 + m1 - m2] = value
    return table


@cache
def real_gaunt(l1: int, l2: int, l3: int) -> Any:
    """∫ S_l1m1 S_l2m2 S_l3m3 dΩ, as an array over m1, m2 and m3."""
    first, second, third = map(complex_from_real, (l1, l2, l3))
    factors = gaunt(l1, l2, l3), first, second.conj(), third.conj()
    return np.einsum("abc,ai,bj,ck->ijk", *factors, optimize=True).real
