"""The auxiliary functions of Özdoğan & Ruiz, and the residue integral of Abouzaid et al.

Indices are integers and are never rounded. Real arguments broadcast, and scalars give a scalar.
Values are good to 1e-12 relative; one that overflows raises `ValueError`.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..core.arguments import Array, Values, as_vectors, finite, positive, ranged, shaped
from ..generated import elementwise
from ..kernels import dispatch
from ..registry import FAMILIES, Key

_CLOSED_FORM_ERROR = 1e-13  # the stable form takes over where the closed form may lose more


def closed_or_stable(family: str, key: Key, vectors: list[Array]) -> Array:
    """The closed form where it keeps its digits, and the stable form elsewhere."""
    rule, *stable = dispatch.kernel(family, key)
    if stable[-1].outputs == 1:  # no closed form, which would give its error too
        return elementwise.trapezoid(rule, stable, vectors)
    closed = stable.pop()
    value, error = elementwise.evaluate([closed], vectors)
    with np.errstate(invalid="ignore"):
        lost = ~(error - _CLOSED_FORM_ERROR * np.abs(value) < 0)
    value[lost] = elementwise.trapezoid(rule, stable, [vector[lost] for vector in vectors])
    return np.asarray(value)


def _evaluate(family: str, indices: tuple[object, ...], **arguments: Array) -> Values:
    key = FAMILIES[family].key(indices)
    shape, vectors = as_vectors(**arguments)
    return shaped(finite(family, closed_or_stable(family, key, vectors)), shape)


def A(n: int, alpha: ArrayLike) -> Values:
    """∫ μ^n exp(-αμ) dμ over μ > 1, for any integer n and α > 0: equation (62).

    >>> print(f"{A(0, 1.5):.12f}")
    0.148753440099
    """
    return _evaluate("A", (n,), alpha=positive("alpha", alpha))


def A_mk(n: int, m: int, k: int, alpha: ArrayLike) -> Values:
    """∫ μ^n (μ+1)^m (μ-1)^k exp(-αμ) dμ over μ > 1, for n, k ≥ 0, any m, and α > 0: equation (25).

    >>> print(f"{A_mk(0, 0, 1, 1.0):.12f}")
    0.367879441171
    """
    return _evaluate("A_mk", (n, m, k), alpha=positive("alpha", alpha))


def B(n: int, m: int, k: int, alpha: ArrayLike, beta: ArrayLike) -> Values:
    """∫ μ^n (μ²-1)^m exp(-αμ) [∫ t^k exp(-βt) dt over μ-1 < t < μ+1] dμ over μ > 1.

    It needs n, m ≥ 0, k ≥ -(m+1), α > 0 and α + β > 0. β may be 0, or as low as -300.

    >>> print(f"{B(0, 0, 0, 1.0, 0.0):.12f}")
    0.735758882343
    """
    arguments = {
        "alpha": positive("alpha", alpha),
        "beta": ranged("beta", beta, "at least -300", lambda x: x >= -300),
    }
    positive("alpha + beta", np.add(*as_vectors(**arguments)[1]))
    return _evaluate("B", (n, m, k), **arguments)


def T_plus(n: int, alpha: ArrayLike, beta: ArrayLike) -> Values:
    """∫ μ^n exp(-αμ) Ei(-β(μ+1)) dμ over μ > 1, for n ≥ 0 and α, β > 0: equation (46), corrected.

    >>> print(f"{T_plus(0, 1.82, 0.63):.7f}")
    -0.0084527
    """
    return _evaluate("T_plus", (n,), alpha=positive("alpha", alpha), beta=positive("beta", beta))


def T_minus(n: int, alpha: ArrayLike, beta: ArrayLike) -> Values:
    """∫ μ^n exp(-αμ) Ei(-β(μ-1)) dμ over μ > 1, for n ≥ 0 and α, β > 0: equation (61).

    >>> print(f"{T_minus(0, 1.0, 1.0):.12f}")
    -0.254994597434
    """
    return _evaluate("T_minus", (n,), alpha=positive("alpha", alpha), beta=positive("beta", beta))


def residue(p: int, kappa: int, zeta: ArrayLike) -> Values:
    """∫ k^p / (ζ² + k²)^κ dk over k > 0, for even p ≤ 2κ - 2 and ζ > 0.

    This is equation (54) of Abouzaid, Essaouini & Safouhi.

    >>> print(f"{residue(0, 1, 1.0):.12f}")
    1.570796326795
    """
    key = FAMILIES["residue"].key((p, kappa))
    shape, vectors = as_vectors(zeta=positive("zeta", zeta))
    values = elementwise.evaluate(dispatch.kernel("residue", key), vectors)
    return shaped(finite("residue", values), shape)
