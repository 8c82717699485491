import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def evaluate(
    kernels: NDArray[np.uintp],
    radials: _Array,
    places: NDArray[np.intp],
    derivatives: int,
    points: _Array,
    out: _Array,
    /,
) -> int: ...
