from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def refine(
    parts: Sequence[tuple[int, int, int]],
    vectors: Sequence[_Array],
    v: _Array,
    near: _Array,
    rule: _Array,
    middle: int,
    tol: float,
    state: _Array,
    points: NDArray[np.intp],
    active: NDArray[np.uint8],
) -> None: ...
