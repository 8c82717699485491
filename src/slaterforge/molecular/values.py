"""A molecule's basis functions at points."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, checked_points
from ..formats.text import PathLike
from ..integrals.orbital import Orbitals, component_count
from ..machine.memory import require_memory

_LARGE = 2**28  # bytes, below which asking for the free memory would cost more than it saves


def basis_values(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any],
    points: ArrayLike,
    *,
    order: str = "m",
    derivatives: int = 0,
) -> Array:
    """The normalised basis functions at `points`, of shape (..., 3) in bohr, as an array (..., n).

    The columns are the rows of `one_electron`. `derivatives=1` adds a first axis for the value and
    its derivatives by the point's x, y and z. `derivatives=2` goes on with xx, xy, xz, yy, yz and zz.

    On a function's own nucleus each entry is its mean over a vanishing sphere, so the gradient at a
    cusp is 0. Where that mean is infinite, as for the curvature of a cusp, `ValueError` is raised.

    >>> hydrogen = Molecule(["H"], [(0, 0, 0)])
    >>> basis_values(hydrogen, "slater", [(0, 0, 0), (0, 0, 1)], derivatives=1)[[0, 3], :, 0].round(5)
    array([[ 0.56419,  0.20755],
           [ 0.     , -0.20755]])
    """
    components = component_count(derivatives)
    grid = checked_points(points)
    layout = lay_out(molecule, basis, order)
    if (size := 8 * components * layout.size * (grid.size // 3)) > _LARGE:
        require_memory(size, "the values", "pass fewer points at a time")
    return Orbitals(layout.shells, layout.rows)(grid, derivatives)
