import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

KERNEL_WORDS: int
PAIR_WORDS: int
ROUTES: dict[str, int]

def blocks(
    kernels: NDArray[np.uintp],
    bras: _Array,
    bra_kinds: NDArray[np.intp],
    kets: _Array,
    ket_kinds: NDArray[np.intp],
    points: _Array,
    tols: _Array,
    out: _Array,
    stop: bytearray,
    route: int = ...,
    /,
) -> bool: ...
