"""Sums of sectoral Gaussians on a line: what the fitted route makes of the products of shells."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from threading import local
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arguments import Array, positive, real_array
from ..core.roles import SectoralParts
from ..core.shells import MAX_L, position
from ..generated import elementwise, lines
from ..kernels import dispatch
from ..registry import FAMILIES

_DEGREES = 2 * MAX_L + 1
_thread = local()


def workspace(index: int = 0) -> lines.Work:
    """Kept for each thread, because fresh pages cost as much as a block."""
    works: list[lines.Work] = vars(_thread).setdefault("works", [lines.Work(), lines.Work()])
    return works[index]


class Line(NamedTuple):
    """As plain data, which can travel to another machine. runtime/lines.pyx has the meanings."""

    frame: Array
    heights: Array
    inverses: Array
    coefficients: Sequence[Array]

    def compiled(self) -> lines.Line:
        return lines.Line(*self)


def joined(directions: Sequence[Line]) -> Line:
    """The lines of one centre as a single bra, with the same components."""
    frame = np.vstack([directions[0].frame[:2], *(line.frame[2:] for line in directions)])
    return directions[0]._replace(frame=frame)


def _dgemm() -> int:
    from scipy.linalg import cython_blas

    return elementwise.address_of(cython_blas.__pyx_capi__["dgemm"])


def addresses(keys: Sequence[tuple[int, ...]]) -> NDArray[np.uintp]:
    """The `Kernels` of the driver, for these pairs of degrees."""
    dispatch.require("sectoral", keys)
    derivatives, slopes = np.zeros((2, 2 * _DEGREES), np.uintp)
    summed, adjoint = np.zeros((2, _DEGREES, _DEGREES), np.uintp)
    for key in keys:
        top = sum(key)
        parts = SectoralParts(*(part.address for part in dispatch.kernel("sectoral", key)))
        derivatives[top : top + 2] = parts.derivatives, parts.next_derivatives
        summed[key], slopes[top], adjoint[key] = parts.summed, parts.slopes, parts.adjoint
    head = np.array([_dgemm(), parts.argument], np.uintp)
    return np.concatenate([head, derivatives, summed.ravel(), slopes, adjoint.ravel()])


@cache
def kernels(top: int) -> NDArray[np.uintp]:
    """For all degrees up to `top`."""
    return addresses(list(product(range(top + 1), repeat=2)))


@cache
def exponent_slope(n: float) -> tuple[float, float]:
    """ζ ∂/∂ζ of a normalised shell: the weights of that shell, and of the one with n + 1."""
    same, higher = (
        elementwise.evaluate([(lines.FORMULAS[f"exponent_slope_{name}"], 1, 1)], [np.full(1, n)])
        for name in ("same", "next")
    )
    return same.item(), higher.item()


def single(degree: int, exponent: float, center: ArrayLike, null: ArrayLike) -> lines.Line:
    """One Gaussian, as a line."""
    vector: Any = np.asarray(null, complex)
    if vector.shape != (3,) or not abs(vector @ vector) <= 1e-12 * np.vdot(vector, vector).real:
        raise ValueError(f"e and f must be null vectors, with e·e = 0, not {null!r:.60}")
    frame = real_array("apart", [position("apart", center), (0, 0, 1), vector.real, vector.imag])
    sums = [np.ones((int(m == degree), 1)) for m in range(degree + 1)]
    return lines.Line(frame, np.zeros(1), 1 / positive("an exponent", exponent).reshape(1), sums)


def sectoral(
    L1: int, L2: int, *, p: float, q: float, apart: ArrayLike, e: ArrayLike, f: ArrayLike
) -> complex:
    """The repulsion between (e·∇)^L1 and (f·∇)^L2 of two Gaussians of unit charge.

    Their exponents are p and q, and `apart` runs from the second to the first. e and f are complex
    vectors with e·e = f·f = 0, and each ∇ acts on its Gaussian's centre.

    >>> round(sectoral(0, 0, p=9, q=9, apart=(0, 0, 4), e=(1, 1j, 0), f=(1, 1j, 0)).real, 12)
    0.25
    """
    key = FAMILIES["sectoral"].key((L1, L2))
    bra, ket = single(int(key[0]), p, apart, e), single(int(key[1]), q, (0, 0, 0), f)
    block = lines.interactions(addresses([(int(key[0]), int(key[1]))]), workspace(), [bra], [ket])
    units = np.array([1, 1j])
    return complex(units[: len(block)] @ block @ units[: block.shape[1]])
