# Copied by `slaterforge generate` from runtime/pairs.pyi. Do not edit.
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Parts = Sequence[tuple[int, int, int]]
_Record = tuple[float, ...]

FORMULAS: dict[str, int]
ROUTES: dict[str, int]

def tuned_rounding(kinetic: bool, bra: _Record, ket: _Record, /) -> float: ...
def bound(bra: _Record, ket: _Record, /) -> float: ...
def rounding(powers: float) -> float: ...
def gaussian_grid(
    shell: _Record, other: _Record, distance: float, log_accuracy: float, /
) -> dict[str, Any]: ...
def attraction(
    parts: _Parts,
    bra: _Record,
    ket: _Record,
    points: _Array,
    tol: float,
    out: _Array,
    route: int = ...,
    /,
) -> bool: ...
def two_center(
    kinetic: bool,
    parts: _Parts,
    bra: _Record,
    ket: _Record,
    tol: float,
    out: _Array,
    route: int = ...,
    /,
) -> bool: ...
def matrix_rows(
    kernels: NDArray[np.uintp],
    records: _Array,
    kinds: NDArray[np.intp],
    offsets: NDArray[np.intp],
    nuclei: _Array,
    charges: _Array,
    tol: float,
    first: int,
    last: int,
    out: _Array,
    stop: bytearray,
) -> bool: ...
def few_nuclei(
    parts: _Parts,
    bra: _Record,
    ket: _Record,
    nuclei: _Array,
    charges: _Array,
    tol: float,
    out: _Array,
    /,
) -> bool: ...
def place_strip(strip: _Array, rows: NDArray[np.intp], matrices: _Array, /) -> None: ...
