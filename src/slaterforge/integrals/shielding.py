"""One-centre NMR shielding integrals."""

from math import gamma, pi, sqrt
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import Array, ComplexArray, finite, one_of
from ..core.harmonics import HARMONICS, complex_from_real, gaunt, to_complex, to_real
from ..core.shells import Shell, check_shells, floats, pair_key
from ..generated import elementwise
from ..kernels import dispatch

_ROOT = 1 / sqrt(3)
# n_a n_b - δ_ab / 3 in the real harmonics with l = 2, less a factor √(4π/15).
_QUADRUPOLE = np.array(
    [
        [[0, 0, -_ROOT, 0, 1], [1, 0, 0, 0, 0], [0, 0, 0, 1, 0]],
        [[1, 0, 0, 0, 0], [0, 0, -_ROOT, 0, -1], [0, 1, 0, 0, 0]],
        [[0, 0, 0, 1, 0], [0, 1, 0, 0, 0], [0, 0, 2 * _ROOT, 0, 0]],
    ]
)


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
    operator = sqrt(4 * pi / 15) * _QUADRUPOLE @ complex_from_real(2).conj().T
    angular = -to_real(np.einsum("ijm,abm->abij", gaunt(a.l, b.l, 2), operator))
    if a.l == b.l:
        angular += 2 / 3 * np.multiply.outer(np.eye(3), np.eye(a.size))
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
