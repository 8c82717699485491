"""Write a Hamiltonian over orthonormal orbitals as an FCIDUMP file (Knowles and Handy, 1989)."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core.arguments import Array
from ..machine.files import write_pieces
from .text import PathLike

_NEGLIGIBLE = 1e-14
_LINE = b"%24.16E %4d %4d %4d %4d\n"


def write_fcidump(
    path: PathLike, one: Array, two: Array, constant: float, electrons: int, spin: int
) -> None:
    """`two` holds (ij|kl) for i >= j, k >= l and ij >= kl, by rows."""
    size = len(one)
    pairs = np.column_stack(np.tril_indices(size)) + 1
    listed = [(i, j) for i, j in pairs.tolist()]

    def lines(values: Array, indices: list[tuple[int, ...]]) -> bytes:
        kept = np.flatnonzero(np.abs(values) > _NEGLIGIBLE).tolist()
        numbers = values.tolist()
        return b"".join(_LINE % (numbers[k], *indices[k]) for k in kept)

    def pieces() -> Iterator[bytes]:
        yield (
            f" &FCI NORB={size},NELEC={electrons},MS2={spin},\n"
            f"  ORBSYM={'1,' * size}\n  ISYM=1,\n &END\n"
        ).encode()
        for row, bra in enumerate(listed):
            yield lines(
                two[row * (row + 1) // 2 :][: row + 1], [bra + ket for ket in listed[: row + 1]]
            )
        yield lines(one[np.tril_indices(size)], [(*pair, 0, 0) for pair in listed])
        yield _LINE % (constant, 0, 0, 0, 0)

    write_pieces(Path(path), pieces())
