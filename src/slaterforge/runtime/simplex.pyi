from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

def lattice_sum(
    parts: Sequence[tuple[int, int, int]],
    key: Sequence[float],
    zetas: Sequence[float],
    centers: Sequence[Sequence[float]],
    tol: float,
) -> tuple[NDArray[np.float64], list[list[float]]]: ...
