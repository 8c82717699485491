"""Write a Hamiltonian over orthonormal orbitals as an FCIDUMP file (Knowles and Handy, 1989)."""

from pathlib import Path

import numpy as np

from ..core.arguments import Array
from ..core.files import replacing
from .text import PathLike

_NEGLIGIBLE = 1e-14
_LINE = b"%24.16E %4d %4d %4d %4d\n"


def write_fcidump(
    path: PathLike, one: Array, two: Array, constant: float, electrons: int, spin: int
) -> None:
    """`two` holds (ij|kl) for i >= j, k >= l and ij >= kl, by rows."""
    size = len(one)
    pairs = np.column_stack(np.tril_indices(size)) + 1
    with replacing(Path(path)) as stream:

        def write(values: Array, indices: list[tuple[int, ...]]) -> None:
            kept = np.flatnonzero(np.abs(values) > _NEGLIGIBLE).tolist()
            numbers = values.tolist()
            stream.writelines(_LINE % (numbers[k], *indices[k]) for k in kept)

        stream.write(
            f" &FCI NORB={size},NELEC={electrons},MS2={spin},\n"
            f"  ORBSYM={'1,' * size}\n  ISYM=1,\n &END\n".encode()
        )
        listed = [(i, j) for i, j in pairs.tolist()]
        for row, bra in enumerate(listed):
            write(two[row * (row + 1) // 2 :][: row + 1], [bra + ket for ket in listed[: row + 1]])
        write(one[np.tril_indices(size)], [(*pair, 0, 0) for pair in listed])
        stream.write(_LINE % (constant, 0, 0, 0, 0))
