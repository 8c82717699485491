"""The tasks that the dipole and the derivatives share: one atom's shells against a run of shells."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.arguments import Array
from ..generated import vectors
from ..integrals.vectors import addresses, check_range, require
from ..registry import Key
from .layout import Layout

RUN = 48  # kets in one task

Task = tuple[slice, slice]  # the bras and the kets
Mask = NDArray[np.bool_]


class ShellTable(NamedTuple):
    """A layout as plain data, which can travel to another machine."""

    records: Array
    kinds: NDArray[np.intp]  # places in `distinct`
    distinct: list[tuple[int, int]]  # n and l, by rising l
    atoms: NDArray[np.intp]
    offsets: NDArray[np.intp]

    @classmethod
    def of(cls, layout: Layout) -> "ShellTable":
        own = [shell.kind[:2] for shell in layout.shells]
        distinct = sorted(set(own), key=lambda kind: kind[::-1])
        records = np.array([shell.record for shell in layout.shells])
        kinds = np.array([distinct.index(kind) for kind in own], np.intp)
        return cls(records, kinds, distinct, layout.atoms, layout.offsets)

    def tasks(self) -> list[Task]:
        count = len(self.atoms)
        edges = [*np.unique(self.atoms, return_index=True)[1].tolist(), count]
        return [
            (slice(*edges[i : i + 2]), slice(start, min(start + RUN, count)))
            for i in range(len(edges) - 1)
            for start in range(0, count, RUN)
        ]

    def functions(self, shells: slice) -> slice:
        return slice(self.offsets[shells.start], self.offsets[shells.stop])

    def rising(self, task: Task) -> Mask:
        """One of the two orders of each pair: the one whose kernels are cheaper, and shipped."""
        bra, ket = (
            self.kinds[side] * len(self.kinds) + np.arange(side.start, side.stop) for side in task
        )
        return bra[:, None] <= ket

    def kernels(self, family: str, rising: bool) -> NDArray[np.uintp]:
        keys: dict[tuple[int, int], Key] = {
            (i, j): (*bra, *ket)
            for i, bra in enumerate(self.distinct)
            for j, ket in enumerate(self.distinct)
            if i <= j or not rising
        }
        require(family, keys.values())
        table = np.zeros((len(self.distinct), len(self.distinct), vectors.KERNEL_WORDS), np.uintp)
        for place, key in keys.items():
            table[place] = addresses(family, key)
        return table

    def blocks(
        self,
        kernels: NDArray[np.uintp],
        task: Task,
        count: int,
        points: Array,
        tols: Array,
        stop: bytearray,
    ) -> tuple[Array, bool]:
        """(count, 3, bra functions, ket functions), and whether each pair met its tolerance."""
        bras, kets = task
        shape = [side.stop - side.start for side in map(self.functions, task)]
        out = np.zeros((count, 3, *shape))
        sides = self.records[bras], self.kinds[bras], self.records[kets], self.kinds[kets]
        met = not count or vectors.blocks(kernels, *sides, points, tols, out, stop)
        check_range(out)
        return out, met
