"""Repulsion integrals with gradients on the bra's shells, as sums of plain ones.

`int2e_ip1` is (∇a b|cd) and `int2e_p1vxp1` is (∇a × ∇b|cd), with libcint's signs. A gradient turns a
shell into at most four, with n or n - 1 and with l ± 1.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..algebra.reduction import Action, images, radial_part
from ..core.arguments import Array
from ..core.shells import MAX_L, Shell, Slater, floats
from ..kernels.plans import coupling, step_terms

_AXES = np.eye(3, dtype=int)
# For each name, the table [component, axis of a's gradient, axis of b's or 0 for b itself].
COMPONENTS = {"int2e_ip1": _AXES[:, :, None], "int2e_p1vxp1": np.cross(_AXES[:, None], _AXES)}


class SteppedShell(Slater):
    """A shell that a gradient makes, whose n may be as low as l. That of a 1s has n = l = 1."""

    def _checked_n(self) -> Any:
        return self.n

    @cached_property
    def kind(self) -> tuple[int, int, int]:
        """As for a noninteger n, only the angular parts of a kernel serve it."""
        return self.l + 1, self.l, 0


class Steps(NamedTuple):
    """Some functions, or their gradients, as sums over other shells."""

    shells: tuple[Slater, ...]
    matrices: Array  # [axis, function, function of those shells]


def gradient_steps(shells: Sequence[Shell]) -> Steps:
    columns: dict[Slater, Array] = {}
    rows = np.cumsum([0, *(shell.size for shell in shells)])
    for shell, row in zip(shells, rows):
        old = floats(shell)
        if old.n < 1 or shell.l >= MAX_L:
            raise ValueError(f"a gradient in a repulsion needs n >= 1 and l < {MAX_L}, not {shell}")
        by_axis = [images(Action((0, 0, 0), tuple(x)), shell.l, coupling) for x in _AXES]
        for stepped in by_axis[0]:
            couplings = np.array([image[stepped] for image in by_axis])
            for shift, share in radial_part(
                stepped, old.n - old.l - 1, shell.l, step_terms
            ).items():
                n = shell.n + shift + stepped.l - shell.l
                new = SteppedShell(n, stepped.l, shell.zeta, shell.center)
                factor = share * old.zeta * old.amplitude / floats(new).amplitude
                matrices = columns.setdefault(new, np.zeros((3, rows[-1], new.size)))
                matrices[:, row : row + shell.size] = factor * couplings
    return Steps(tuple(columns), np.concatenate(list(columns.values()), axis=2))


def bra_steps(name: str, first: Sequence[Any], second: Sequence[Any]) -> tuple[Steps, Steps]:
    """What the operator of that name makes of the bra's first shells, and of its second."""
    if COMPONENTS[name].shape[2] == 3:
        return gradient_steps(first), gradient_steps(second)
    unchanged = np.eye(sum(shell.size for shell in second))[None]
    return gradient_steps(first), Steps(tuple(second), unchanged)


def _by_shell(steps: Steps) -> list[tuple[Slater, Array]]:
    ends = np.cumsum([shell.size for shell in steps.shells])
    return list(zip(steps.shells, np.split(steps.matrices, ends[:-1], axis=2)))


def with_gradients(
    name: str, a: Shell, b: Shell, plain: Callable[..., tuple[Array, float]], tol: float
) -> tuple[Array, float]:
    """The block [axis, m of a and b, m of c and d], and its error in the sense of `tol`.

    `plain` takes two shells for the bra and a `tol`, and gives their plain block and its error.
    """
    terms = []
    for (x, left), (y, right) in product(*map(_by_shell, bra_steps(name, [a], [b]))):
        weights = np.einsum("tuv,uia,vjb->tijab", COMPONENTS[name], left, right)
        terms.append((x, y, weights.reshape(3, a.size * b.size, -1)))
    amplification = np.max(sum(np.abs(weights).sum(axis=2) for _, _, weights in terms))
    block: Any = 0.0
    errors: Any = 0.0
    for x, y, weights in terms:
        values, error = plain(x, y, tol=tol / max(amplification, 1))
        block += weights @ values
        errors += error * np.abs(weights) @ np.maximum(np.abs(values), 1)
    return block, float(np.max(errors / np.maximum(np.abs(block), 1)))
