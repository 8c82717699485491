"""A fit put between two points in space, with its functions in the global frame."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..integrals.frames import Angles, bond_angles, bond_axes, null_vectors, shell_rotation
from ..integrals.lines import Line
from .fit import Fit
from .targets import Targets


class Fitted(NamedTuple):
    """Each function of some densities, as a combination of the components of lines of Gaussians."""

    lines: list[Line]
    expansion: Array  # [function, component]

    def of_functions(self, rows: Any) -> "Fitted":
        """Only these, and on a bond only the sums that they use."""
        expansion = self.expansion[rows]
        if len(self.lines) != 1:
            return Fitted(self.lines, expansion)
        (line,), start, is_used = self.lines, 0, expansion.any(axis=0)
        coefficients = []
        for degree, sums in enumerate(line.coefficients):
            own = is_used[start : start + len(sums) * (1 + bool(degree))].reshape(
                -1, 1 + bool(degree)
            )
            own[:] = own.any(axis=1, keepdims=True)
            coefficients.append(sums[own[:, 0]])
            start += own.size
        while len(coefficients) > 1 and not len(coefficients[-1]):
            coefficients.pop()
        return Fitted(
            [line._replace(coefficients=coefficients)], np.ascontiguousarray(expansion[:, is_used])
        )


def _local_expansion(targets: Targets, mixings: Sequence[Array]) -> Array:
    """In the frame of the bond, with the components in the lines' order."""
    size = targets.offsets[-1]
    spread = [targets.spread(degree, mixing) for degree, mixing in enumerate(mixings)]
    columns = [
        table[:, 2 * direction : 2 * direction + 2].transpose(0, 2, 1).reshape(size, -1)
        for direction in range(len(spread) if targets.concentric else 1)
        for table in spread[direction:]
    ]
    return np.hstack([np.zeros((size, 0)), *columns])


def _rotate(expansion: Array, targets: Targets, angles: Angles) -> None:
    """From the frame of the bond to the global one, for all the densities of two l at once."""
    shells = {shell.l: shell for each in targets.products for shell in (each.first, each.second)}
    rotations = {l: shell_rotation(shell, angles) for l, shell in shells.items()}
    momenta = [density.momenta for density in targets.densities]
    for l1, l2 in set(momenta):
        both = np.kron(rotations[l1], rotations[l2])
        starts = targets.offsets[:-1][[each == (l1, l2) for each in momenta]]
        rows = starts[:, None] + np.arange(len(both))
        expansion[rows] = both @ expansion[rows]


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
    expansion, lines = _local_expansion(targets, fit.mixings), []
    if targets.concentric:
        lines = center_lines(first, fit.inverses, fit.coefficients)
    elif expansion.size:
        x, y, z = bond_axes(angles := bond_angles(first, second))
        lines = [Line(np.array([first, z, x, y]), fit.heights, fit.inverses, fit.coefficients)]
        _rotate(expansion, targets, angles)
    return Fitted(lines, expansion)
