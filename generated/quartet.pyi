# Copied by `slaterforge generate` from runtime/quartet.pyi. Do not edit.
import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Indices = NDArray[np.intp]

def sinh_rule(
    t: _Array, heights: _Array, passing: _Array, of_series: _Array, longest_step: float
) -> _Array: ...
def hermite(order: float, x: _Array) -> _Array: ...
def ten_no(highest: int, T: float, U: float) -> list[float]: ...

class Groups:
    def __init__(
        self,
        centers: _Array,
        starts: _Indices,
        inverses: _Array,
        weights: _Array,
        degrees: _Indices,
        nulls: _Array,
    ) -> None: ...

def interactions(
    parts: NDArray[np.uintp],
    bra: Groups,
    start: int,
    ket: Groups,
    out: _Array,
    pieces: _Array | None = None,
) -> None: ...
