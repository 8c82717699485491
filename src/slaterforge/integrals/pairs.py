"""Integrals over a pair of shells."""

from math import ceil, log10
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arguments import (
    Array,
    ComplexArray,
    ObjectArray,
    finite,
    one_of,
    ranged,
    real_array,
    tolerance,
    warn_inaccurate,
)
from ..core.harmonics import HARMONICS, to_complex
from ..core.shells import FARTHEST, Shell, check_shells, floats, pair_key
from ..generated import pairs
from ..kernels import dispatch
from .digits import numbers, precise_blocks
from .signatures import typed_like

ROUNDING = 2e-15  # of the largest element of a block


def _check_convergence(operator: str, a: Shell, b: Shell, point: Any = ()) -> None:
    """Only noninteger n can make an integral diverge, and only at a centre."""
    n1, n2 = float(a.n), float(b.n)
    if min(n1, n2) >= 1:
        return
    together = floats(a).center == floats(b).center and a.l == b.l
    if operator == "kinetic" and (min(n1, n2) < 0 or (together and n1 + n2 <= 1)):
        raise ValueError(
            f"the kinetic integral diverges for n = {a.n} and {b.n}: "
            "it needs each n > 0, and n1 + n2 > 1 on one centre"
        )
    if (
        together
        and n1 + n2 <= 0
        and np.size(point)
        and np.all(point == np.array(floats(a).center), axis=-1).any()
    ):
        raise ValueError(
            f"the attraction diverges for n = {a.n} and {b.n} at their own centre: it needs n1 + n2 > 0"
        )


def _finish(
    blocks: Array, a: Shell, b: Shell, harmonics: str, tol: float, accurate: bool, scale: float
) -> NDArray[Any]:
    """Warn if need be. `scale` bounds the elements, so that most calls need not look at them."""
    if accurate and ROUNDING * scale > tol:
        sizes = np.abs(blocks) / (a.norm * b.norm)
        error = ROUNDING * sizes.max(axis=(-2, -1), keepdims=True)
        accurate = bool(np.all((sizes == 0) | (error <= tol * np.maximum(sizes, 1))))
    if not accurate:
        warn_inaccurate(f"the integrals over {a} and {b} may miss tol={tol:g}")
    return to_complex(blocks) if harmonics == "complex" else blocks


@overload
def nuclear_attraction(
    a: Shell,
    b: Shell,
    point: ArrayLike,
    *,
    harmonics: Literal["real"] = ...,
    method: str = ...,
    tol: float = ...,
    digits: None = ...,
) -> Array: ...
@overload
def nuclear_attraction(
    a: Shell,
    b: Shell,
    point: ArrayLike,
    *,
    harmonics: Literal["complex"],
    method: str = ...,
    tol: float = ...,
    digits: None = ...,
) -> ComplexArray: ...
@overload
def nuclear_attraction(
    a: Shell,
    b: Shell,
    point: ArrayLike,
    *,
    harmonics: str = ...,
    method: str = ...,
    tol: float = ...,
    digits: int,
) -> ObjectArray: ...
@overload
def nuclear_attraction(
    a: Shell,
    b: Shell,
    point: ArrayLike,
    *,
    harmonics: str = ...,
    method: str = ...,
    tol: float = ...,
    digits: int | None = ...,
) -> NDArray[Any]: ...
def nuclear_attraction(
    a: Shell,
    b: Shell,
    point: ArrayLike,
    *,
    harmonics: str = "real",
    method: str = "auto",
    tol: float = 1e-12,
    digits: int | None = None,
) -> NDArray[Any]:
    """The block ∫ conj(a(r)) b(r) / |r - point| d³r, in atomic units and with a plus sign.

    `point` has shape (..., 3) and the result (..., 2 la + 1, 2 lb + 1), with m from -l to l.
    Real harmonics have no Condon-Shortley sign, so p is y, z, x; complex ones have it.
    Pass many points in one call: the work that depends only on the shells is then done once.

    `method` is "auto"; "fourier", equation (28) of Slevinsky & Safouhi; or "neumann", the series of
    Bağcı & Hoggan. Each element is within tol · max(1, |value|) for normalised shells, or comes
    with an `AccuracyWarning`. `digits=D` gives `mpmath` numbers, right to D digits of the largest.

    >>> from slaterforge import Slater
    >>> hydrogen = Slater(1, 0, 1.0)
    >>> nuclear_attraction(hydrogen, hydrogen, [(0, 0, 0), (0, 0, 50)]).round(11).ravel()
    array([1.  , 0.02])
    """
    check_shells(a=a, b=b)
    one_of("harmonics", harmonics, HARMONICS)
    one_of(
        "method",
        method,
        ("auto", "neumann") if digits is not None else ("auto", "fourier", "neumann"),
    )
    tol = tolerance(tol)
    points = real_array("point", point if digits is None else numbers("point", point))
    if points.shape[-1:] != (3,):
        raise ValueError(f"point must have the shape (..., 3), not {points.shape}")
    _check_convergence("nuclear_attraction", a, b, points)
    if digits is not None:
        return precise_blocks("nuclear_attraction", a, b, point, method, harmonics, digits)
    if method == "neumann":
        size = max(floats(a).zeta, floats(b).zeta, 1)
        precise = precise_blocks(
            "nuclear_attraction", a, b, points, method, "real", min(ceil(log10(size / tol)), 17)
        )
        return _finish(precise.astype(float), a, b, harmonics, tol, True, size / 10)
    key = pair_key(a.kind, b.kind)
    blocks = np.empty((*points.shape[:-1], a.size, b.size))
    if method == "fourier":
        from . import fourier

        ranged("point", points, "within ±1e12 bohr", lambda x: abs(x) <= FARTHEST)
        accurate = fourier.attraction(a, b, points, tol, blocks)
        finite("the Fourier route", blocks)
    else:
        parts = dispatch.kernel("nuclear_attraction", key)
        accurate = pairs.attraction(
            parts, a.record, b.record, np.ascontiguousarray(points), tol, blocks
        )
    return _finish(blocks, a, b, harmonics, tol, accurate, max(float(a.zeta), float(b.zeta)))


def _two_center(
    operator: str, a: Shell, b: Shell, harmonics: str, tol: float, digits: int | None
) -> NDArray[Any]:
    check_shells(a=a, b=b)
    one_of("harmonics", harmonics, HARMONICS)
    tol = tolerance(tol)
    _check_convergence(operator, a, b)
    if digits is not None:
        return precise_blocks(operator, a, b, (), "auto", harmonics, digits)
    parts = dispatch.kernel(operator, pair_key(a.kind, b.kind))
    block = np.empty((a.size, b.size))
    accurate = pairs.two_center(operator == "kinetic", parts, a.record, b.record, tol, block)
    return _finish(
        block,
        a,
        b,
        harmonics,
        tol,
        accurate,
        float(a.zeta) * float(b.zeta) if operator == "kinetic" else 1,
    )


@overload
def overlap(
    a: Shell, b: Shell, *, harmonics: Literal["real"] = ..., tol: float = ..., digits: None = ...
) -> Array: ...
@overload
def overlap(
    a: Shell, b: Shell, *, harmonics: Literal["complex"], tol: float = ..., digits: None = ...
) -> ComplexArray: ...
@overload
def overlap(
    a: Shell, b: Shell, *, harmonics: str = ..., tol: float = ..., digits: int
) -> ObjectArray: ...
@overload
def overlap(
    a: Shell, b: Shell, *, harmonics: str = ..., tol: float = ..., digits: int | None = ...
) -> NDArray[Any]: ...
def overlap(
    a: Shell, b: Shell, *, harmonics: str = "real", tol: float = 1e-12, digits: int | None = None
) -> NDArray[Any]:
    """The block ∫ conj(a) b d³r, of shape (2 la + 1, 2 lb + 1).

    The conventions, `tol` and `digits` are those of `nuclear_attraction`.

    >>> from slaterforge import Slater
    >>> overlap(Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4))).round(8)
    array([[0.75294273]])
    """
    return _two_center("overlap", a, b, harmonics, tol, digits)


@typed_like(overlap)
def kinetic(
    a: Shell, b: Shell, *, harmonics: str = "real", tol: float = 1e-12, digits: int | None = None
) -> NDArray[Any]:
    """The block -½ ∫ conj(a) ∇²b d³r in hartree, of shape (2 la + 1, 2 lb + 1).

    The conventions, `tol` and `digits` are those of `nuclear_attraction`. It diverges, and raises
    `ValueError`, unless each n > 0 and, on one centre, n1 + n2 > 1.

    >>> from slaterforge import Slater
    >>> kinetic(Slater(1, 0, 1.0), Slater(1, 0, 1.0)).round(11)
    array([[0.5]])
    """
    return _two_center("kinetic", a, b, harmonics, tol, digits)
