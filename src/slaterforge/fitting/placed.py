"""A fit put between two points in space, with its functions in the global frame."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from ..core.arguments import Array
from ..integrals.frames import Angles, bond_angles, bond_axes, null_vectors, shell_rotation
from ..integrals.lines import Line
from .fit import Fit
from .targets import Targets


class Fitted(NamedTuple):
    """Each function of some densities, as a combination of the components of lines of Gaussians."""

    lines: list[Line]
    expansion: csr_array  # [function, component]

    def of_functions(self, rows: Any) -> "Fitted":
        """Only these, and on a bond only the sums that they use."""
        expansion = self.expansion[rows]
        is_used = np.bincount(expansion.indices, minlength=expansion.shape[1]) > 0
        if len(self.lines) != 1 or is_used.all():
            return Fitted(self.lines, expansion)
        (line,), start, coefficients = self.lines, 0, []
        for degree, sums in enumerate(line.coefficients):
            halves = 2 if degree else 1
            own = is_used[start : start + halves * len(sums)].reshape(-1, halves)
            own[:] = own.any(axis=1, keepdims=True)
            coefficients.append(sums[own[:, 0]])
            start += own.size
        while len(coefficients) > 1 and not len(coefficients[-1]):
            coefficients.pop()
        return Fitted([line._replace(coefficients=coefficients)], expansion[:, is_used])


def _on_center(targets: Targets, mixings: Sequence[Array]) -> csr_array:
    """With the components in the lines' order."""
    size = targets.offsets[-1]
    spread = [targets.spread(degree, mixing) for degree, mixing in enumerate(mixings)]
    columns = [
        table[:, 2 * direction : 2 * direction + 2].transpose(0, 2, 1).reshape(size, -1)
        for direction in range(len(spread))
        for table in spread[direction:]
    ]
    return csr_array(np.hstack([np.zeros((size, 0)), *columns]))


def _on_bond(targets: Targets, mixings: Sequence[Array], angles: Angles) -> csr_array:
    """In the global frame. On a bond each sum is one target, so a mixing only says which are kept."""
    pattern = targets.pattern
    shells = {shell.l: shell for each in targets.products for shell in (each.first, each.second)}
    rotations = {l: shell_rotation(shell, angles) for l, shell in shells.items()}
    turned = [np.kron(rotations[a], rotations[b]) @ own for (a, b), own in pattern.blocks.items()]
    values = np.concatenate([block.ravel() for block in turned])[pattern.sources]
    kept = np.concatenate([np.repeat(x.any(axis=1), 2 if m else 1) for m, x in enumerate(mixings)])
    whole = csr_array((values, pattern.columns, pattern.starts))
    return whole[:, np.flatnonzero(kept)]


def center_lines(center: Sequence[float], inverses: Array, sums: Sequence[Array]) -> list[Line]:
    """One line of no length for each direction that the multipoles need."""
    return [
        Line(
            np.array([center, (0, 0, 1), *null], float),
            np.zeros(len(inverses)),
            inverses,
            [sums[d][:0]] * d + list(sums[d:]),
        )
        for d, null in enumerate(null_vectors(len(sums) - 1))
    ]


def place(targets: Targets, fit: Fit, first: Sequence[float], second: Sequence[float]) -> Fitted:
    """With the two atoms at these points."""
    if targets.concentric:
        lines = center_lines(first, fit.inverses, fit.coefficients)
        return Fitted(lines, _on_center(targets, fit.mixings))
    if not any(map(len, fit.coefficients)):
        return Fitted([], csr_array((targets.offsets[-1], 0)))
    x, y, z = bond_axes(angles := bond_angles(first, second))
    line = Line(np.array([first, z, x, y]), fit.heights, fit.inverses, fit.coefficients)
    return Fitted([line], _on_bond(targets, fit.mixings, angles))
