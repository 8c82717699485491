"""The dipole matrices of a molecule."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from ..algebra.named import r
from ..basis.molecule import Molecule
from ..core.arguments import Array
from ..formats.text import PathLike
from .operators import operator_matrix


def dipole(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    *,
    order: str = "m",
    origin: ArrayLike = (0, 0, 0),
    tol: float = 1e-12,
    threads: int | None = None,
) -> Array:
    """The matrices ⟨i| r - origin |j⟩ for x, y and z, in bohr, with the shape (3, n, n).

    The electron's charge is left out: the dipole moment is Σ Z (R - origin) less the trace with
    the density matrix. The rows are those of `one_electron`. An element is within
    tol · max(1, |value|, the distance from `origin` to its functions).

    >>> dipole(Molecule(["H"], [(0, 0, 2)]), origin=(1, 0, 0)).ravel().round(11)
    array([-1.,  0.,  2.])
    """
    return operator_matrix(r, molecule, basis, order=order, origin=origin, tol=tol, threads=threads)
