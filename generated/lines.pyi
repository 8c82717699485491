# Copied by `slaterforge generate` from runtime/lines.pyi. Do not edit.
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Addresses = NDArray[np.uintp]

FORMULAS: dict[str, int]

class Line:
    size: int
    def __init__(
        self, frame: _Array, heights: _Array, inverses: _Array, coefficients: Sequence[_Array]
    ) -> None: ...

class Work: ...

def interactions(
    kernels: _Addresses,
    work: Work,
    bras: list[Line],
    kets: list[Line],
    pieces: _Array | None = None,
) -> _Array: ...
def potentials(
    addresses: _Addresses, heights: _Array, inverses: _Array, points: _Array, top: int
) -> _Array: ...
def scatter(
    packed: _Array, block: _Array, rows: NDArray[np.intp], columns: NDArray[np.intp]
) -> None: ...

class Slopes:
    def __init__(self, frame: _Array, coefficients: _Array, spread: _Array) -> None: ...

def differentiate(
    addresses: _Addresses,
    work: Work,
    by: Work,
    bra: Line,
    ket: Line,
    block: _Array,
    by_bra: Slopes,
    by_ket: Slopes,
    blur: float = 0,
) -> None: ...

class Sparse:
    def __init__(self, matrix: object) -> None: ...

def expand(left: Sparse, right: _Array, transposed: bool) -> _Array: ...
def center_integrals(
    addresses: _Addresses,
    owner: Work,
    centers: list[Line],
    expansions: list[Sparse],
    kets: list[Line],
    pieces: _Array | None = None,
) -> _Array: ...
def center_slopes(
    addresses: _Addresses,
    owner: Work,
    centers: list[Line],
    expansions: list[Sparse],
    kets: list[Line],
    block: _Array,
    by_kets: list[Slopes],
    is_bond: bool,
    blur: float = 0,
) -> _Array: ...
