"""One-centre NMR shielding integrals."""

from math import gamma
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import Array, ComplexArray, finite, one_of
from ..core.harmonics import HARMONICS, real_gaunt, to_complex
from ..core.shells import Shell, check_shells, floats, pair_key
from ..generated import elementwise
from ..kernels import dispatch


def _angular(l1: int, l2: int) -> Array:
    """∫ S_l1m1 (δ_ab - n_a n_b) S_l2m2 dΩ, as [a, b, m1, m2]."""
    harmonics = np.concatenate([real_gaunt(l1, l2, l) for l in (0, 2)], axis=-1)
    elements = elementwise.formula("shielding_operator", harmonics.reshape(-1, 6).T, 9)
    return elements.reshape(3, 3, 2 * l1 + 1, 2 * l2 + 1)


def _direct(a: Shell, b: Shell) -> Array:
    """⟨1/r⟩ between the radial parts, times the angular integral of δ_ab - n_a n_b."""
    total = floats(a).zeta + floats(b).zeta
    first, second = (
        [
            (float(c) * (floats(s).zeta / total) ** (float(k) + s.l + 1.5), float(k) + s.l + 1)
            for c, k in s.powers()
        ]
        for s in (a, b)
    )
    if first[0][1] + second[0][1] <= 0:
        raise ValueError(
            f"the shielding integral diverges for n = {a.n} and {b.n}: it needs n1 + n2 > 0"
        )
    radial = total * sum(c * d * gamma(i + j) for c, i in first for d, j in second)
    angular = _angular(a.l, b.l)
    return np.asarray(
        floats(a).amplitude * floats(b).amplitude * radial * a.norm * b.norm * angular
    )


def _exact_zeros(tensor: NDArray[Any]) -> NDArray[Any]:
    """Every element is one radial integral times an algebraic number that is 0 or far from it."""
    parts = np.ascontiguousarray(tensor).view(np.float64)
    parts[np.abs(parts) <= 1e-12 * np.abs(parts).max()] = 0
    return parts.view(tensor.dtype)


@overload
def shielding(
    a: Shell, b: Shell, *, harmonics: Literal["real"] = ..., method: str = ...
) -> Array: ...
@overload
def shielding(
    a: Shell, b: Shell, *, harmonics: Literal["complex"], method: str = ...
) -> ComplexArray: ...
@overload
def shielding(a: Shell, b: Shell, *, harmonics: str = ..., method: str = ...) -> NDArray[Any]: ...
def shielding(a: Shell, b: Shell, *, harmonics: str = "real", method: str = "auto") -> NDArray[Any]:
    """The tensor ∫ conj(a) (r² δ_ij - r_i r_j) / r³ b d³r, of shape (3, 3, 2 la + 1, 2 lb + 1).

    The nucleus, the gauge origin and both shells are on one centre, and i, j run over x, y, z. An
    orbital's diamagnetic shielding is this divided by 2c². Values are good to rounding, and those
    that a selection rule forbids are exactly 0.

    "residue" is the generated kernel, by the route of Abouzaid, Essaouini & Safouhi. "direct" is
    the elementary route, which checks it. "auto" is the first, or the second for noninteger n.

    >>> from slaterforge import Slater
    >>> shielding(Slater(1, 0, 1.5), Slater(1, 0, 1.5))[:, :, 0, 0].round(12)
    array([[1., 0., 0.],
           [0., 1., 0.],
           [0., 0., 1.]])
    """
    check_shells(a=a, b=b)
    one_of("harmonics", harmonics, HARMONICS)
    one_of("method", method, ("auto", "residue", "direct"))
    if floats(a).center != floats(b).center:
        raise ValueError(
            f"these are one-centre integrals, but a is at {a.center} and b at {b.center}"
        )
    key, integer = pair_key(a.kind, b.kind), isinstance(a.n, int) and isinstance(b.n, int)
    if method == "residue" and not integer:
        raise ValueError(f"method 'residue' needs integer n, not {a.n} and {b.n}; use 'direct'")
    if method == "direct" or not integer:
        tensor = _direct(a, b)
    else:
        exponents = [np.array(shell.record[2:3]) for shell in (a, b)]
        tensor = elementwise.evaluate(dispatch.kernel("shielding", key), exponents).reshape(
            3, 3, a.size, b.size
        )
    finite("the shielding tensor", tensor)
    return _exact_zeros(to_complex(tensor) if harmonics == "complex" else tensor)
