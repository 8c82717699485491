"""A fit put between two points in space, with its functions in the global frame."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import block_diag, csr_array, eye_array, hstack, kron

from ..core.arguments import Array
from ..integrals.frames import Angles, bond_angles, bond_axes, null_vectors, shell_rotation
from ..integrals.lines import Line
from .fit import Fit
from .targets import Targets


class Fitted(NamedTuple):
    """This gives each function of some densities as a sum over components of lines of Gaussians.

    On one centre the matrix [function, component] is the product of an angular and a radial factor,
    which together have a tenth of its elements.
    """

    lines: list[Line]
    expansion: csr_array  # [function, component], or [function, multipole] if there is a `radial`
    radial: csr_array | None = None  # [multipole, component]

    @property
    def size(self) -> int:
        return int(self.expansion.shape[0])

    @property
    def factors(self) -> list[csr_array]:
        return [self.expansion] if self.radial is None else [self.expansion, self.radial]

    @property
    def whole(self) -> csr_array:
        """The matrix [function, component]."""
        return self.expansion if self.radial is None else self.expansion @ self.radial

    def of_functions(self, rows: Any) -> "Fitted":
        """Keep only these functions, and on a bond only the sums that they use."""
        expansion = self.expansion[rows]
        is_used = np.bincount(expansion.indices, minlength=expansion.shape[1]) > 0
        if self.radial is not None:
            return Fitted(self.lines, expansion[:, is_used], self.radial[is_used])
        if len(self.lines) != 1 or is_used.all():
            return Fitted(self.lines, expansion)
        (line,) = self.lines
        start = 0
        coefficients = []
        for degree, sums in enumerate(line.coefficients):
            halves = 2 if degree else 1
            by_sum = is_used[start : start + halves * len(sums)].reshape(-1, halves)
            by_sum[:] = by_sum.any(axis=1, keepdims=True)
            coefficients.append(sums[by_sum[:, 0]])
            start += by_sum.size
        while len(coefficients) > 1 and not len(coefficients[-1]):
            coefficients.pop()
        return Fitted([line._replace(coefficients=coefficients)], expansion[:, is_used])


def _on_center(targets: Targets, mixings: Sequence[Array]) -> tuple[csr_array, csr_array]:
    """Build the angular and the radial factor, with the components in the lines' order."""
    angular = [csr_array((targets.offsets[-1], 0))]
    radial = [csr_array((0, 0))]
    for direction in range(len(mixings)):
        for degree, mixing in enumerate(mixings[direction:], direction):
            angular.append(targets.multipoles(degree, direction))
            radial.append(kron(csr_array(mixing), eye_array(2 if degree else 1), "csr"))
    return csr_array(hstack(angular)), csr_array(block_diag(radial))


def _turned(first: Array, second: Array, block: Array) -> Array:
    """Rotate both functions of a block [product, component]."""
    half = first @ block.reshape(len(first), -1)
    return np.asarray(second @ half.reshape(len(first), len(second), -1))


def _on_bond(targets: Targets, mixings: Sequence[Array], angles: Angles) -> csr_array:
    """Build the expansion in the global frame. Each sum is one target, so a mixing only selects."""
    pattern = targets.pattern
    shells = {shell.l: shell for _, *factors in targets.products for shell in factors}
    rotations = {l: shell_rotation(shell, angles) for l, shell in shells.items()}
    turned = [_turned(rotations[a], rotations[b], x) for (a, b), x in pattern.blocks.items()]
    values = np.concatenate([block.ravel() for block in turned])[pattern.sources]
    kept = np.concatenate([np.repeat(x.any(axis=1), 2 if m else 1) for m, x in enumerate(mixings)])
    whole = csr_array((values, pattern.columns, pattern.starts))
    return whole if kept.all() else whole[:, np.flatnonzero(kept)]


def center_lines(center: Sequence[float], inverses: Array, sums: Sequence[Array]) -> list[Line]:
    """Make one line of no length for each direction that the multipoles need."""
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
    """Put the fit's two atoms at these points."""
    if targets.concentric:
        lines = center_lines(first, fit.inverses, fit.coefficients)
        return Fitted(lines, *_on_center(targets, fit.mixings))
    if not any(map(len, fit.coefficients)):
        return Fitted([], csr_array((targets.offsets[-1], 0)))
    x, y, z = bond_axes(angles := bond_angles(first, second))
    line = Line(np.array([first, z, x, y]), fit.heights, fit.inverses, fit.coefficients)
    return Fitted([line], _on_bond(targets, fit.mixings, angles))
