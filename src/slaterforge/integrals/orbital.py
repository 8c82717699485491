"""The values of Slater shells at points."""

from collections.abc import Sequence
from math import comb, prod

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.arguments import Array, checked_points
from ..core.shells import Shell, check_shells, floats, whole
from ..generated import values
from ..kernels import dispatch

_CHUNK = 2**22  # values in one call of the driver, so that Ctrl-C is heard


def component_count(derivatives: int) -> int:
    return comb(whole("derivatives", derivatives, 0, 2) + 3, 3)


class Orbitals:
    """Slater shells, ready to be evaluated many times. Function i goes to column `places[i]`."""

    def __init__(self, shells: Sequence[Shell], places: NDArray[np.intp]) -> None:
        self.shells, self.places = shells, places
        self._momenta = sorted({shell.kind[1] for shell in shells})
        self.radials = np.array(
            [
                (r.l, r.amplitude * r.zeta ** (r.n + 0.5), r.n - r.l - 1, r.zeta, *r.center)
                for r in map(floats, shells)
            ]
        )

    def kernels(self, derivatives: int) -> NDArray[np.uintp]:
        """For each l, the addresses of the three parts."""
        dispatch.require("orbital", [(l, derivatives) for l in self._momenta])
        table = np.zeros((self._momenta[-1] + 1, 3), np.uintp)
        for l in self._momenta:
            table[l] = [part.address for part in dispatch.kernel("orbital", (l, derivatives))]
        return table

    def __call__(self, points: ArrayLike, derivatives: int = 0) -> Array:
        """As `basis_values`. The points run fastest in memory, which is what PySCF works on."""
        components, grid = component_count(derivatives), checked_points(points)
        derivatives, flat = int(derivatives), np.ascontiguousarray(grid.reshape(-1, 3))
        given = self.kernels(derivatives), self.radials, self.places, derivatives
        out = np.empty((components, len(self.places), len(flat)))
        step = max(_CHUNK // prod(out.shape[:2]) // 64, 1) * 64
        for start in range(0, len(flat), step):
            span = slice(start, start + step)
            if (index := values.evaluate(*given, flat[span], out[:, :, span])) >= 0:
                what = ("value", "value or gradient", "second derivative")[derivatives]
                raise ValueError(
                    f"a point lies on the centre of {self.shells[index]}, "
                    f"where its {what} is infinite; leave that point out"
                )
        result = out.transpose(0, 2, 1).reshape(components, *grid.shape[:-1], len(self.places))
        return result if derivatives else result.squeeze(0)


def orbital(shell: Shell, points: ArrayLike, derivatives: int = 0) -> Array:
    """One Slater shell at points (..., 3), with m from -l to l on the last axis.

    With `derivatives` 1 or 2, a first axis runs over the value, x, y, z, xx, xy, xz, yy, yz and zz.

    >>> from slaterforge import Slater
    >>> (orbital(Slater(1, 0, 1.0), (0, 0, 0)) ** -2).round(8)
    array([3.14159265])
    """
    check_shells(shell=shell)
    if shell.is_b_function:
        raise TypeError(f"shell must be a Slater shell, not {shell!r:.60}")
    return Orbitals([shell], np.arange(shell.size, dtype=np.intp))(points, derivatives)
