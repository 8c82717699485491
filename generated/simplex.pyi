# Copied by `slaterforge generate` from codegen/runtime/simplex.pyi. Do not edit.
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

def lattice_sum(
    parts: Sequence[tuple[int, int, int]],
    constants: Sequence[float],
    origin: Sequence[float],
    step: float,
    cut: float,
    sizes: Sequence[int],
) -> NDArray[np.float64]: ...
