"""What `digits=` and the Neumann series give: the doors to numeric/, which is imported lazily."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from numbers import Real
from typing import Any, overload

import numpy as np

from ..core.arguments import ObjectArray, Values, finite, warn_inaccurate
from ..core.shells import MAX_L, Shell, number, position, whole
from .signatures import typed_like

MAX_DIGITS = 100
Precise = Real | ObjectArray  # mpmath registers its mpf as a Real


def _collect(
    compute: Callable[[Any], tuple[Any, bool]], items: Any, shape: tuple[int, ...], digits: int
) -> ObjectArray:
    """Apply `compute` along the last axis of `items`."""
    values, unconfirmed = np.empty(items.shape[:-1] + shape, dtype=object), 0
    for index in np.ndindex(items.shape[:-1]):
        values[index], confirmed = compute(items[index])
        unconfirmed += not confirmed
    if unconfirmed:
        warn_inaccurate(
            f"refinement did not confirm {digits} digits for {unconfirmed} of the results"
        )
    return values


def numbers(name: str, values: Any) -> Any:
    """An object array of checked, unrounded numbers."""
    return np.asarray(np.frompyfunc(partial(number, name), 1, 1)(np.asarray(values, dtype=object)))


def precise_blocks(
    operator: str, a: Shell, b: Shell, points: Any, method: str, harmonics: str, digits: Any
) -> ObjectArray:
    """Blocks as object arrays. For overlap and kinetic energy, `points` is one empty point."""
    digits = whole("digits", digits, 1, MAX_DIGITS)
    if max(a.l, b.l) > MAX_L:
        raise ValueError(f"l may be at most {MAX_L}, not {max(a.l, b.l)}")
    from ..numeric.blocks import block

    def compute(point: Any) -> tuple[Any, bool]:
        where = position("point", point) if len(point) else ()
        return block(operator, a, b, where, method, harmonics == "complex", digits)

    return _collect(compute, np.asarray(points, dtype=object), (a.size, b.size), digits)


def _auxiliary(
    outside: bool, L: Any, M: Any, q: Any, shells: tuple[int, ...], digits: Any, **reals: Any
) -> Any:
    wanted = 15 if digits is None else whole("digits", digits, 1, MAX_DIGITS)
    degree = whole("L", L, 0, 100)
    indices = degree, whole("M", M, 0, degree), whole("q", q, 0, 100)
    from ..numeric import neumann, precision

    def compute(given: Any) -> tuple[Any, bool]:
        values = [precision.exact(number(name, value)) for name, value in zip(reals, given)]
        lows = (-1, -1, Fraction(1, 10**9) if outside else -100, -1000, 1 + Fraction(1, 10**9))
        for name, value, low, high in zip(reals, values, lows, (100, 100, 1000, 1000, 1000)):
            if not low <= value <= high:
                raise ValueError(
                    f"{name} must be from {float(low):.10g} to {high}, not {float(value):.10g}"
                )
        return precision.refine(
            partial(neumann.auxiliary, outside, *indices, shells, values), wanted
        )

    items = np.stack(
        np.broadcast_arrays(*(np.asarray(value, dtype=object) for value in reals.values())), axis=-1
    )
    values = _collect(compute, items, (), wanted)
    if digits is None:
        values = finite("the auxiliary function", values.astype(float))
    return values[()]


def _shells(l: Any, m: Any, l2: Any, m2: Any) -> tuple[int, ...]:
    first, second = whole("l", l, 0, 2 * MAX_L), whole("l2", l2, 0, 2 * MAX_L)
    return first, abs(whole("m", m, -first, first)), second, abs(whole("m2", m2, -second, second))


@overload
def J(
    L: int, M: int, q: int, N1: Any, N2: Any, p1: Any, p2: Any, xi_c: Any, *, digits: None = ...
) -> Values: ...
@overload
def J(
    L: int, M: int, q: int, N1: Any, N2: Any, p1: Any, p2: Any, xi_c: Any, *, digits: int
) -> Precise: ...
@overload
def J(
    L: int,
    M: int,
    q: int,
    N1: Any,
    N2: Any,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = ...,
) -> Values | Precise: ...
def J(
    L: int,
    M: int,
    q: int,
    N1: Any,
    N2: Any,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = None,
) -> Any:
    """∫∫ (ξν)^q (ξ+ν)^N1 (ξ-ν)^N2 P_LM(ξ) P̄_LM(ν) exp(-p1 ξ - p2 ν) over 1 < ξ < xi_c, -1 < ν < 1.

    This is equation (18) of Bağcı & Hoggan, for integers L ≥ M ≥ 0 and q ≥ 0. P_LM(ξ) is
    (ξ²-1)^(M/2) d^M P_L/dξ^M, and P̄_LM is normalised on (-1, 1), with no Condon-Shortley sign.
    The real arguments broadcast. The result is a float, or an `mpf` right to `digits` digits.

    >>> print(f"{J(0, 0, 0, 1, 1, 1.5, 1.5, 2):.12f}")
    0.362319795822
    """
    return _auxiliary(False, L, M, q, (), digits, N1=N1, N2=N2, p1=p1, p2=p2, xi_c=xi_c)


@typed_like(J)
def K(
    L: int,
    M: int,
    q: int,
    N1: Any,
    N2: Any,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = None,
) -> Any:
    """The same as `J` over ξ > xi_c, with Q_LM(ξ) for P_LM(ξ), and p1 > 0.

    Q_0 is atanh(1/ξ), and Q_LM has the sign (-1)^M.

    >>> K(1, 1, 0, 1, 1, 1.5, 1.5, 2) < 0
    np.True_
    """
    return _auxiliary(True, L, M, q, (), digits, N1=N1, N2=N2, p1=p1, p2=p2, xi_c=xi_c)


@overload
def J_orbital(
    L: int,
    M: int,
    n: Any,
    l: int,
    m: int,
    n2: Any,
    l2: int,
    m2: int,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: None = ...,
) -> Values: ...
@overload
def J_orbital(
    L: int,
    M: int,
    n: Any,
    l: int,
    m: int,
    n2: Any,
    l2: int,
    m2: int,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int,
) -> Precise: ...
@overload
def J_orbital(
    L: int,
    M: int,
    n: Any,
    l: int,
    m: int,
    n2: Any,
    l2: int,
    m2: int,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = ...,
) -> Values | Precise: ...
def J_orbital(
    L: int,
    M: int,
    n: Any,
    l: int,
    m: int,
    n2: Any,
    l2: int,
    m2: int,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = None,
) -> Any:
    """`J` with q = 0, N1 = n, N2 = n2 and the factor P̄_lm((1+ξν)/(ξ+ν)) P̄_l2m2((1-ξν)/(ξ-ν)).

    This is equation (16) of Bağcı & Hoggan, whose z axis on B points at A.

    >>> print(f"{J_orbital(0, 0, 1, 0, 0, 1, 0, 0, 1.5, 2.5, 2):.12f}")
    0.290399079886
    """
    return _auxiliary(
        False, L, M, 0, _shells(l, m, l2, m2), digits, n=n, n2=n2, p1=p1, p2=p2, xi_c=xi_c
    )


@typed_like(J_orbital)
def K_orbital(
    L: int,
    M: int,
    n: Any,
    l: int,
    m: int,
    n2: Any,
    l2: int,
    m2: int,
    p1: Any,
    p2: Any,
    xi_c: Any,
    *,
    digits: int | None = None,
) -> Any:
    """`K` with the harmonics of `J_orbital`: equation (17) of Bağcı & Hoggan.

    >>> print(f"{K_orbital(0, 0, 1, 0, 0, 1, 0, 0, 1.5, 2.5, 2) / K(0, 0, 0, 1, 1, 1.5, 2.5, 2):.12f}")
    0.500000000000
    """
    return _auxiliary(
        True, L, M, 0, _shells(l, m, l2, m2), digits, n=n, n2=n2, p1=p1, p2=p2, xi_c=xi_c
    )
