# Copied by `slaterforge generate` from runtime/elementwise.pyi. Do not edit.
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Parts = Sequence[tuple[int, int, int]]

FORMULAS: dict[str, int]

def address_of(capsule: object) -> int: ...
def evaluate(parts: _Parts, vectors: Sequence[_Array]) -> _Array: ...
def formula(name: str, inputs: _Array, outputs: int) -> _Array: ...
def radial_integral(
    parts: _Parts, vectors: Sequence[_Array], power: int, growth: float
) -> tuple[_Array, _Array, NDArray[np.intp]]: ...
def trapezoid(rule: tuple[int, int, int], parts: _Parts, vectors: Sequence[_Array]) -> _Array: ...
