"""How the loops over a molecule's pairs of shells are cut into tasks, and run."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..algebra.operator import Operator
from ..basis.layout import Layout
from ..basis.molecule import Molecule
from ..core.arguments import Array, ranged
from ..core.shells import floats
from ..kernels.plans import Plan, groups_of
from ..machine.workers import Workers
from ..registry import Key

KETS_PER_TASK = 48  # with one atom's bras: enough to repay a task, and few enough for its blocks
PAIRS_PER_TASK = 400  # a task itself costs as much as a few pairs
MOST_LOCAL_TASKS = 2000
EXECUTOR_TASKS = 250  # a task for an executor costs more to send

RUN_BYTES = 2**25  # of the blocks of one run of points

Task = tuple[slice, slice]  # the bras and the kets
Mask = NDArray[np.bool_]
Addresses = NDArray[np.uintp]


class ShellTable(NamedTuple):
    """A basis on a molecule as plain data, which can travel to another machine."""

    records: Array
    kinds: NDArray[np.intp]  # places in `distinct`
    distinct: list[tuple[int, int]]  # n and l, by rising l
    atoms: NDArray[np.intp]
    offsets: NDArray[np.intp]
    nuclei: Array
    charges: Array

    @classmethod
    def of(cls, molecule: Molecule, layout: Layout) -> "ShellTable":
        shell_kinds = [shell.kind[:2] for shell in layout.shells]
        distinct = sorted(set(shell_kinds), key=lambda kind: kind[::-1])
        records = np.array([shell.record for shell in layout.shells])
        kinds = np.array([distinct.index(kind) for kind in shell_kinds], np.intp)
        nuclei = molecule.coordinates, molecule.charges
        return cls(records, kinds, distinct, layout.atoms, layout.offsets, *nuclei)

    @property
    def function_atoms(self) -> NDArray[np.intp]:
        return np.repeat(self.atoms, np.diff(self.offsets))

    def functions(self, shells: slice) -> slice:
        return slice(self.offsets[shells.start], self.offsets[shells.stop])

    def square(self) -> list[Task]:
        """Every ordered pair: one atom's shells against a run of shells."""
        count = len(self.atoms)
        edges = [*np.unique(self.atoms, return_index=True)[1].tolist(), count]
        return [
            (slice(*bras), slice(start, min(start + KETS_PER_TASK, count)))
            for bras, start in product(pairwise(edges), range(0, count, KETS_PER_TASK))
        ]

    def triangle(self, workers: Workers) -> list[Task]:
        """Runs of shells against all those up to them, the longest rows first."""
        count = len(self.records)
        centers = self.records[:, 3:6]
        pieces = min(max(count * count // PAIRS_PER_TASK, 6 * workers.threads), MOST_LOCAL_TASKS)
        even = np.linspace(0, count, pieces if workers.executor is None else EXECUTOR_TASKS).astype(
            int
        )
        # The shells on one centre share work, so they stay together.
        cuts = np.flatnonzero(np.r_[True, (centers[1:] != centers[:-1]).any(axis=1), True])
        edges = np.unique(cuts[np.searchsorted(cuts, even)]).tolist()
        return [(slice(first, last), slice(0, last)) for first, last in pairwise(edges)][::-1]

    def keys(self, wanted: Callable[[int, int], bool]) -> dict[tuple[int, int], Key]:
        """Each wanted pair of kinds has the key (n1, l1, n2, l2)."""
        pairs = product(enumerate(self.distinct), repeat=2)
        return {(i, j): (*bra, *ket) for (i, bra), (j, ket) in pairs if wanted(i, j)}

    def rising(self, task: Task) -> Mask:
        """One of the two orders of each pair: that with the lower l first, whose steps are cheaper."""
        bra, ket = (
            self.kinds[side] * len(self.kinds) + np.arange(side.start, side.stop) for side in task
        )
        return bra[:, None] <= ket

    def plans(self, operator: Operator) -> list[Plan]:
        return [Plan(group, self.records, self.records) for group in groups_of(operator)]


def real_array(name: str, given: ArrayLike, shape: tuple[int, ...]) -> Array:
    array = ranged(name, given, "real", np.isreal)
    if array.shape != shape:
        raise ValueError(f"{name} must have the shape {shape}, not {array.shape}")
    return array


def check_kinetic(molecule: Molecule, layout: Layout) -> None:
    for atom, shell in zip(layout.atoms, layout.shells):
        if floats(shell).n <= 0.5:
            raise ValueError(
                f"the kinetic integral diverges for the n = {shell.n} of "
                f"{molecule.symbols[atom]}: it needs n > 1/2"
            )


def _with_local_kernels(
    work: Callable[..., Any], find_kernels: Callable[[], Any], task: Any, stop: bytearray
) -> Any:
    return work(find_kernels(), task, stop)


def run_tasks(
    work: Callable[..., Any],
    find_kernels: Callable[[], Any],
    items: Sequence[Any],
    workers: Workers,
    what: str,
) -> Iterator[Any]:
    """Yield work(kernels, item, stop) for each item, in order.

    The kernels are found here first, so that workers find in the cache what had to be built. Their
    addresses mean nothing in another process, so an executor's tasks find them again.
    """
    kernels = find_kernels()
    bound = partial(work, kernels)
    if workers.executor is not None:
        bound = partial(_with_local_kernels, work, find_kernels)
    with workers.map(bound, items, what) as results:
        yield from results
