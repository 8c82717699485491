"""How the integrals of an operator change as their centres move.

An integral ⟨a| O |b⟩ depends on the centres A and B, and with 1/r_C on the point C. Its last centre
is C if it has one, and otherwise B. No derivative by the last centre is computed: it is the
derivative for a shift of all the centres together, less those by the others.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..algebra.named import nabla
from ..algebra.operator import VECTORS, Component, Operator, collected, raised, stack
from ..algebra.transposition import transposition_signs
from ..core.arguments import Array
from ..integrals.operators import POINTS_AT_ONCE
from ..kernels.plans import NO_POINTS, Plan
from .shell_table import RUN_BYTES, ShellTable, Task

REACH = 2.0  # bohr: a charge within it adds its whole error to a pair

Mover = Literal["bra", "ket", "all"]
# The rate at which each of an operator's `VECTORS` changes.
_RATES: dict[Mover, dict[str, int]] = {
    "bra": {"x": -1, "A - B": 1, "A - origin": 1, "A - point": 1, "A": 1},
    "ket": {"A - B": -1},
    "all": {"A - origin": 1, "A": 1},
}


class Motion(NamedTuple):
    """The derivative of an operator's terms with 1/r_C, or of those without it, as `mover` moves."""

    mover: Mover
    has_coulomb: bool
    components: list[int]  # those of the whole operator that have such terms
    derivative: Operator  # of the shape (components, 3)
    signs: tuple[int, ...]  # of transposition, if the ket's motion is the bra's transposed


class Sources(NamedTuple):
    """The points C, with the factor of each one's 1/r_C and its row in a gradient."""

    points: Array
    factors: Array
    rows: NDArray[np.intp]

    @classmethod
    def nuclei(cls, table: ShellTable) -> "Sources":
        atoms = np.flatnonzero(table.charges)
        return cls(table.nuclei[atoms], -table.charges[atoms], atoms)

    def part(self, index: slice | NDArray[np.bool_]) -> "Sources":
        return Sources(self.points[index], self.factors[index], self.rows[index])


def _through_vectors(component: Component, mover: Mover) -> Operator:
    """The derivative of the vectors in a component, by the product rule."""

    def along(axis: int) -> Component:
        rates = {3 * VECTORS.index(name) + axis: rate for name, rate in _RATES[mover].items()}
        return collected(
            (term._replace(powers=raised(term.powers, i, -1)), share * rate * term.powers[i])
            for term, share in component
            for i, rate in rates.items()
            if term.powers[i]
        )

    return Operator((3,), tuple(map(along, range(3))), "", "")


def _derivative(scalar: Operator, mover: Mover) -> Operator:
    """Moving a shell is minus its gradient. By parts, the bra's is the gradient of all the rest."""
    derivative = _through_vectors(scalar.components[0], mover)
    if mover == "bra":
        return derivative + nabla * scalar
    if mover == "ket":
        return derivative - scalar * nabla
    return derivative


@lru_cache(maxsize=128)
def motions_of(operator: Operator, wanted: tuple[int, ...]) -> list[Motion]:
    """Differentiate the `wanted` components. Those of one motion share their integrals."""
    motions = []
    for has_coulomb in (False, True):
        scalars = {}
        for index in wanted:
            terms = tuple(x for x in operator.components[index] if x[0].has_coulomb == has_coulomb)
            if terms:
                scalars[index] = Operator((), (terms,), "", "")
        if not scalars:
            continue
        movers: list[Mover] = ["bra"]
        signs = transposition_signs(stack(scalars.values()))
        if any(any(_derivative(scalar, "all").components) for scalar in scalars.values()):
            movers.append("all")
            signs = ()  # which would trade the last centre for another
        if has_coulomb and not signs:
            movers.append("ket")
        for mover in movers:
            try:
                derivative = stack(_derivative(scalar, mover) for scalar in scalars.values())
            except ValueError as error:
                raise ValueError(
                    f"the gradient of {operator!s:.60} needs one more nabla, but {error}"
                ) from None
            motions.append(Motion(mover, has_coulomb, list(scalars), derivative, signs))
    return motions


def plans_of(table: ShellTable, motions: list[Motion]) -> list[Plan]:
    """One plan for each motion."""
    return [plan for motion in motions for plan in table.plans(motion.derivative)]


def _gathered(table: ShellTable, task: Task, sources: Sources) -> Array:
    """How many unit charges' worth of error each pair gathers. Far charges count for less.

    A pair on one atom may be so tight that every other nucleus is far.
    """
    atom = table.atoms[task[0].start]
    distances = np.linalg.norm(sources.points - table.nuclei[atom], axis=1)
    (n1, _, zeta1), (n2, _, zeta2) = (table.records[side, :3].T for side in task)
    extents = np.minimum(2 * np.add.outer(n1, n2 + 1) / np.add.outer(zeta1, zeta2), REACH)
    extents[:, table.atoms[task[1]] != atom] = REACH
    shares = np.abs(sources.factors) / np.maximum(distances / extents[..., None], 1)
    return np.asarray(np.maximum(shares.sum(axis=-1), 1))


def derivative_blocks(
    table: ShellTable,
    motion: Motion,
    plan: Plan,
    sources: Sources,
    origin: Array,
    tols: Array | float,
    task: Task,
    stop: bytearray,
) -> Iterator[tuple[NDArray[np.intp], Array, bool]]:
    """Yield the rows of each run of sources, its blocks, and whether they met their tolerances.

    The blocks are [source, component, axis, bra function, ket function]. Without 1/r_C there is
    one, and with `signs` it has only one order of each pair. What moves as one body is left out:
    a pair on one atom, and a bra with its own nucleus.
    """
    atom = table.atoms[task[0].start]
    rising = table.rising(task)
    tols = tols / 2 * np.ones(rising.shape)
    sizes = [side.stop - side.start for side in map(table.functions, task)]
    shape = len(motion.components), 3, *sizes
    if not motion.has_coulomb:
        if motion.mover == "bra":
            tols[:, table.atoms[task[1]] == atom] = np.inf
        if motion.signs:
            tols[~rising] = np.inf
        blocks = np.zeros((1, *shape))
        is_met = plan.add_to(blocks.reshape(1, -1, *sizes), task, origin, NO_POINTS, tols, stop)
        yield sources.rows[:0], blocks, is_met
        return
    if motion.mover == "bra":
        sources = sources.part(sources.rows != atom)
    tols /= _gathered(table, task, sources)
    step = int(np.clip(RUN_BYTES // (8 * np.prod(shape)), 1, POINTS_AT_ONCE))
    for start in range(0, len(sources.rows), step):
        run = sources.part(slice(start, start + step))
        blocks = np.zeros((len(run.rows), *shape))
        flat = blocks.reshape(len(blocks), -1, *sizes)
        is_met = plan.add_to(flat, task, origin, run.points, tols, stop)
        flat *= run.factors[:, None, None, None]
        yield run.rows, blocks, is_met
