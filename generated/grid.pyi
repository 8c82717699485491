# Copied by `slaterforge generate` from runtime/grid.pyi. Do not edit.
import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Indices = NDArray[np.intp]

BLOCK: int
FORMULAS: dict[str, int]

class Sums:
    def __init__(
        self,
        dgemm: int,
        kernels: NDArray[np.uintp],
        radials: _Array,
        atoms: _Indices,
        places: _Indices,
        threshold: float,
        sgemm: int = 0,
        /,
    ) -> None: ...
    def densities(
        self, points: _Array, importance: _Array, matrix: _Array, factor: _Array, out: _Array, /
    ) -> None: ...
    def add_half_matrix(self, points: _Array, potential: _Array, half: _Array, /) -> None: ...
    def add_gradient(
        self,
        points: _Array,
        owners: _Indices,
        potential: _Array,
        matrix: _Array,
        factor: _Array,
        gradient: _Array,
        /,
    ) -> None: ...

class Partition:
    def __init__(self, centers: _Array, inverses: _Array, shifts: _Array, /) -> None: ...
    def weights(self, points: _Array, owner: int, volumes: _Array, /) -> _Array: ...
    def response(self, points: _Array, owners: _Indices, energies: _Array, /) -> _Array: ...
