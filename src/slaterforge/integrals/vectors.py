"""The dipole over a pair of Slater shells, and the derivatives of pair integrals by the bra's centre."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arguments import Array, checked_points, tolerance, warn_inaccurate
from ..core.roles import PairParts
from ..core.shells import SHIPPED_L, Key, Shell, check_shells, floats
from ..generated import vectors
from ..kernels import dispatch

NO_POINTS = np.empty((0, 3))

_PLAIN = {
    "dipole": "overlap",
    "two_center_derivative": "overlap",
    "attraction_derivative": "nuclear_attraction",
}
_RADIAL = PairParts._fields.index("radial")
_KETS = 3  # as runtime/vectors.pyx has it


def _plain_keys(key: Key) -> list[Key | None]:
    """For each step, the plain integral that lends it its parts. None: the kernel has its own."""
    l1, l2 = key[1::2]
    keys: list[Key | None] = [(l + 1, l, l2 + 1, l2, 0, 0) for l in (l1 + 1, l1 - 1) if l >= 0]
    return [None, *keys[1:]] if l1 >= SHIPPED_L else keys


def require(family: str, keys: Iterable[Key]) -> None:
    """Build, in two batches, whatever these tuples lack."""
    dispatch.require(family, keys := set(keys))
    plain = {each for key in keys for each in _plain_keys(key) if each}
    dispatch.require(_PLAIN[family], plain | {(*key, 0, 0) for key in keys if family == "dipole"})


def _parts(family: str, key: Key) -> list[int]:
    return [part.address for part in dispatch.kernel(family, key)]


def addresses(family: str, key: Key) -> NDArray[np.uintp]:
    """The driver's `Kernel`."""
    own = _parts(family, key)
    heads, kets = (3, _KETS) if family == "two_center_derivative" else (2, 1)
    words, plain_keys = np.zeros(vectors.KERNEL_WORDS, np.uintp), _plain_keys(key)
    words[:heads], radials = own[:heads], iter(own[heads:])
    pair_kernels = words[3:].reshape(-1, vectors.PAIR_WORDS)
    if family == "dipole":
        overlap = _parts("overlap", (*key, 0, 0))
        pair_kernels[-1, : len(overlap)] = overlap
    for step, plain in zip(pair_kernels[:-1].reshape(2, _KETS, -1), plain_keys):
        lent = _parts(_PLAIN[family], plain) if plain else own[heads + kets * len(plain_keys) :]
        step[:, : len(lent)] = lent
        step[:kets, _RADIAL] = [next(radials) for _ in range(kets)]
    return words


def check_range(blocks: Array) -> None:
    if not np.isfinite(blocks).all():
        raise ValueError(
            "the derivatives overflow double precision, as they may for a p shell with n below 0.7; "
            "raise that n, or tol"
        )


def vector_blocks(
    family: str, a: Shell, b: Shell, points: Array, tol: float, route: str = "either"
) -> Array:
    """(blocks, 3, 2 la + 1, 2 lb + 1), for one pair."""
    check_shells(a=a, b=b)
    if a.is_b_function or b.is_b_function:
        raise TypeError(f"{family} takes Slater shells, not B functions")
    if family != "dipole" and min(floats(a).n, floats(b).n) <= 0.5:
        raise ValueError(f"{family} needs each n > 1/2, not {a.n} and {b.n}")
    kernel = addresses(family, (*a.kind[:2], *b.kind[:2]))[None, None]
    out = np.zeros((len(points) or 2, 3, a.size, b.size))
    first, tols = np.zeros(1, np.intp), np.full((1, 1), tolerance(tol))
    pair = np.array([a.record]), first, np.array([b.record]), first
    if not vectors.blocks(kernel, *pair, points, tols, out, bytearray(1), vectors.ROUTES[route]):
        warn_inaccurate(f"the integrals over {a} and {b} may miss tol={tol:g}")
    check_range(out)
    return out[:1] if family == "dipole" else out


def dipole(a: Shell, b: Shell, *, tol: float = 1e-12) -> Array:
    """⟨a| r - A |b⟩, where A is the centre of a, with the shape (3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> dipole(Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4)))[2].round(8)
    array([[0.52705991]])
    """
    return vector_blocks("dipole", a, b, NO_POINTS, tol).squeeze(0)


def two_center_derivative(a: Shell, b: Shell, *, tol: float = 1e-12) -> Array:
    """The derivatives of `overlap` and `kinetic` by the centre of a: (2, 3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> two_center_derivative(Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4)))[0, 2].round(8)
    array([[0.2761886]])
    """
    return vector_blocks("two_center_derivative", a, b, NO_POINTS, tol)


def attraction_derivative(a: Shell, b: Shell, point: ArrayLike, *, tol: float = 1e-12) -> Array:
    """The derivative of `nuclear_attraction` by the centre of a: (..., 3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> hydrogen = Slater(1, 0, 1.0)
    >>> attraction_derivative(hydrogen, hydrogen, (0, 0, 50))[2].round(11)
    array([[0.0002]])
    """
    points = checked_points(point)
    if not points.size:
        return np.empty((*points.shape, a.size, b.size))
    flat = np.ascontiguousarray(points.reshape(-1, 3))
    blocks = vector_blocks("attraction_derivative", a, b, flat, tol)
    return blocks.reshape(*points.shape, a.size, b.size)
