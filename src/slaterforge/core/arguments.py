"""Checks of arguments, and the warning about lost accuracy."""

import sys
import warnings
from collections.abc import Callable, Sequence
from math import isfinite
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import AccuracyWarning
from .shells import FARTHEST

Array = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]
ObjectArray = NDArray[np.object_]  # of mpmath numbers
Values = np.float64 | Array  # a scalar for scalar arguments
EPSILON = 2.0**-52
_PACKAGE = __name__.rsplit(".", 2)[0] + "."


def one_of(name: str, value: object, allowed: Sequence[str]) -> None:
    if not isinstance(value, str) or value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")


def tolerance(tol: Any) -> float:
    if type(tol) is not float and (isinstance(tol, bool) or not isinstance(tol, Real)):
        raise TypeError(f"tol must be a number between 0 and 1, not {tol!r}")
    if not 0 < float(tol) < 1:
        raise ValueError(f"tol must be between 0 and 1, not {tol!r}")
    return max(float(tol), 1e-300)


def real_array(name: str, value: ArrayLike) -> Array:
    try:
        array = np.asarray(value)
        if array.dtype.kind in "fiu" or (array.dtype.kind == "O" and None not in array.flat):
            return array.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        pass
    raise TypeError(f"{name} must be a real number or a regular array of them, not {value!r:.60}")


def ranged(name: str, value: ArrayLike, allowed: str, test: Callable[[Any], Any]) -> Array:
    """A finite real array whose elements all pass `test`, which accepts an interval."""
    array = real_array(name, value)
    if array.size:
        for extreme in (array.min(), array.max()):
            if not (np.isfinite(extreme) and test(extreme)):
                raise ValueError(f"{name} must be finite and {allowed}, not {extreme}")
    return array


def positive(name: str, value: ArrayLike) -> Array:
    return ranged(name, value, "positive", lambda x: x > 0)


def checked_points(points: ArrayLike) -> Array:
    grid = ranged("points", points, "within ±1e12 bohr", lambda x: abs(x) <= FARTHEST)
    if grid.shape[-1:] != (3,):
        raise ValueError(f"points must have the shape (..., 3), not {grid.shape}")
    return grid


def as_vectors(**arrays: Array) -> tuple[tuple[int, ...], list[Array]]:
    """The broadcast shape, and each array as a vector of that size."""
    try:
        broadcast = np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"these shapes do not broadcast together: {shapes}") from None
    return broadcast[0].shape, [array.reshape(-1) for array in broadcast]


def shaped(vector: Any, shape: tuple[int, ...]) -> Values:
    """Undo `as_vectors`."""
    values: Values = vector.reshape(shape)[()]
    return values


def finite(name: str, values: Any) -> Any:
    if not (isfinite(values) if type(values) is float else np.isfinite(values).all()):
        raise ValueError(f"{name} overflows double precision for these arguments")
    return values


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn at the line of the caller who is outside the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def warn_inaccurate(message: str) -> None:
    warn(message, AccuracyWarning)
