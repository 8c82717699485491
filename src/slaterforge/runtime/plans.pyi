import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Indices = NDArray[np.intp]

FORMULAS: dict[str, int]
ROUTES: dict[str, int]
STEPPED_WORDS: int
PAIR_WORDS: int
SERIES_TERMS: int

class Side:
    def __init__(
        self,
        shells: _Array,
        stepped: _Array,
        firsts: _Indices,
        widths: _Indices,
        orders: _Indices,
        starts: _Indices,
        rows: _Indices,
        columns: _Indices,
        values: _Array,
    ) -> None: ...

def blocks(
    kernels: NDArray[np.uintp],
    bras: Side,
    first_bra: int,
    kets: Side,
    first_ket: int,
    pieces: _Indices,
    factors: _Array,
    points: _Array,
    tols: _Array,
    out: _Array,
    stop: bytearray,
    route: int = 0,
) -> tuple[bool, tuple[int, int] | None]: ...
