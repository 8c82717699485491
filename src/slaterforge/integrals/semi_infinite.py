"""The semi-infinite integral I(s) of Slevinsky & Safouhi, and of Lovrod & Safouhi."""

from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ..core.arguments import (
    EPSILON,
    Array,
    Values,
    as_vectors,
    finite,
    one_of,
    positive,
    ranged,
    shaped,
    tolerance,
    warn_inaccurate,
)
from ..generated import elementwise
from ..kernels import dispatch
from ..registry import FAMILIES, Key
from ..registry.tuples import no_closed_form
from . import double_exponential


class Result(NamedTuple):
    """What `full_output=True` returns."""

    value: Array
    error: Array  # an absolute estimate, of rounding as well as truncation
    points: Any  # evaluations in the last sum; 1 for a closed form


def _arguments(s: ArrayLike, zeta1: ArrayLike, zeta2: ArrayLike, r2: ArrayLike) -> dict[str, Array]:
    return {
        "s": ranged("s", s, "between 0 and 1, both excluded", lambda x: 0 < x < 1),
        "zeta1": positive("zeta1", zeta1),
        "zeta2": positive("zeta2", zeta2),
        "r2": positive("r2", r2),
    }


def closed_form(key: Key, vectors: list[Array]) -> Result:
    """The generated kernel on vectors of s, zeta1, zeta2, r2 and v, with no checks."""
    parts = dispatch.kernel("semi_infinite", key)
    nu, _, n_x, lam = key
    if n_x > lam:
        value, error = elementwise.evaluate(parts, vectors)
        return Result(value, error, 1)
    return Result(*elementwise.radial_integral(parts, vectors, int(lam), nu + lam))


def _missed(result: Result, tol: float) -> Any:
    with np.errstate(invalid="ignore"):  # a NaN or an infinity counts as missed
        return np.flatnonzero(~(result.error - tol * np.abs(result.value) <= 0))


def _rescue(key: Key, vectors: list[Array], result: Result, elements: Any, tol: float) -> Result:
    """Integrate these elements again, along a complex path, and keep the better value."""
    from ..numeric import contour

    points = np.broadcast_to(result.points, result.value.shape).copy()
    for i in elements:
        attempt = contour.semi_infinite(key, [vector[i] for vector in vectors], tol)
        if not result.error[i] < attempt[1]:
            result.value[i], result.error[i], points[i] = attempt
    return result._replace(points=points)


@overload
def semi_infinite(
    nu: float,
    n_gamma: int,
    n_x: int,
    lam: int,
    *,
    s: ArrayLike,
    zeta1: ArrayLike,
    zeta2: ArrayLike,
    r2: ArrayLike,
    v: ArrayLike,
    method: str = ...,
    tol: float = ...,
    full_output: Literal[False] = ...,
) -> Values: ...
@overload
def semi_infinite(
    nu: float,
    n_gamma: int,
    n_x: int,
    lam: int,
    *,
    s: ArrayLike,
    zeta1: ArrayLike,
    zeta2: ArrayLike,
    r2: ArrayLike,
    v: ArrayLike,
    method: str = ...,
    tol: float = ...,
    full_output: Literal[True],
) -> Result: ...
@overload
def semi_infinite(
    nu: float,
    n_gamma: int,
    n_x: int,
    lam: int,
    *,
    s: ArrayLike,
    zeta1: ArrayLike,
    zeta2: ArrayLike,
    r2: ArrayLike,
    v: ArrayLike,
    method: str = ...,
    tol: float = ...,
    full_output: bool = ...,
) -> Values | Result: ...
def semi_infinite(
    nu: float,
    n_gamma: int,
    n_x: int,
    lam: int,
    *,
    s: ArrayLike,
    zeta1: ArrayLike,
    zeta2: ArrayLike,
    r2: ArrayLike,
    v: ArrayLike,
    method: str = "auto",
    tol: float = 1e-12,
    full_output: bool = False,
) -> Values | Result:
    """I(s) = ∫ x^n_x k̂_nu(r2 γ) / γ^n_gamma j_lam(v x) dx over x > 0.

    Here γ² = (1-s) zeta1² + s zeta2² + s(1-s) x² and k̂_nu(z) = √(2/π) z^nu K_nu(z), as in
    equation (30) of Slevinsky & Safouhi. nu is a half-integer and n_x ≥ lam ≥ 0. The real
    arguments broadcast, with 0 < s < 1, v ≥ 0 and the others positive.

    `method` is "closed", which needs n_x - lam even and an odd n_gamma ≤ 2 nu; "de1" or "de2",
    the double-exponential rules of Lovrod & Safouhi; or "auto", which always has a route.
    `tol` is relative, and a value that may miss it comes with an `AccuracyWarning`.
    `full_output=True` returns `.value`, `.error` and `.points`.

    >>> print(f"{semi_infinite(7.5, 11, 3, 1, s=0.05, zeta1=1.5, zeta2=2, r2=5.5, v=3.225):.12f}")
    0.015118972261
    """
    one_of("method", method, ("auto", "closed", "de1", "de2"))
    key = FAMILIES["semi_infinite" if method == "closed" else "sine_integrand"].key(
        (nu, n_gamma, n_x, lam)
    )
    tol = tolerance(tol)
    frequency = ranged("v", v, "at least 0", lambda x: x >= 0)
    shape, vectors = as_vectors(**_arguments(s, zeta1, zeta2, r2), v=frequency)

    by_rule = method in ("de1", "de2")
    if by_rule or no_closed_form(*key):
        result = Result(*double_exponential.integrate(key, vectors, method, tol))
    else:
        result = closed_form(key, vectors)
    missed = _missed(result, tol)
    if len(missed):
        # A rule that was asked for by name keeps its value, unless it has none, as at v = 0.
        lost = (
            np.flatnonzero(~(np.isfinite(result.value) & np.isfinite(result.error)))
            if by_rule
            else missed
        )
        result = _rescue(key, vectors, result, lost, max(tol, EPSILON))
        finite("I(s)", result.value)
        missed = missed if by_rule else _missed(result, tol)
    if len(missed):
        warn_inaccurate(
            f"{len(missed)} of {result.value.size} values of I(s) may miss tol={tol:g} by method "
            f"{method!r}; full_output=True gives the error of each"
        )
    if full_output:
        return Result(
            *(np.broadcast_to(x, result.value.shape).reshape(shape).copy()[()] for x in result)
        )
    return shaped(result.value, shape)


def sine_integrand(
    nu: float,
    n_gamma: int,
    n_x: int,
    lam: int,
    *,
    x: ArrayLike,
    s: ArrayLike,
    zeta1: ArrayLike,
    zeta2: ArrayLike,
    r2: ArrayLike,
) -> Values:
    """f(x) = (d/x dx)^lam [x^(n_x+lam-1) k̂_nu(r2 γ) / γ^n_gamma], for x > 0.

    This is equation (33) of Lovrod & Safouhi: I(s) is v^(-lam-1) ∫ f(x) sin(v x) dx. The other
    arguments are those of `semi_infinite`. The error is a few roundings of f's largest term.

    >>> print(f"{sine_integrand(2.5, 5, 1, 0, x=1e-9, s=0.5, zeta1=1, zeta2=1, r2=1):.12f}")
    2.575156088200
    """
    key = FAMILIES["sine_integrand"].key((nu, n_gamma, n_x, lam))
    shape, vectors = as_vectors(x=positive("x", x), **_arguments(s, zeta1, zeta2, r2))
    values = elementwise.evaluate(dispatch.kernel("sine_integrand", key), vectors)[0]
    return shaped(finite("f(x)", values), shape)
