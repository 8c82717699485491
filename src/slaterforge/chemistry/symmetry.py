"""A geometry's point group, by PySCF, with room for the noise that an optimiser leaves."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from ..core.arguments import Array

TOLERANCES = (
    5e-3,
    5e-4,
    1e-5,
)  # bohr. PySCF may fail at a loose one, on a nearly symmetric molecule
Result = TypeVar("Result")


def loosely(find: Callable[[], Result]) -> Result:
    """What `find` gives at the loosest tolerance that PySCF's search for symmetry survives."""
    from pyscf import lib, symm

    for tolerance in TOLERANCES:
        with lib.temporary_env(symm.geom, TOLERANCE=tolerance):
            try:
                return find()
            except (RuntimeError, IndexError, ValueError):
                if tolerance == TOLERANCES[-1]:
                    raise
    raise AssertionError


def point_group(symbols: Sequence[str], coordinates: Array) -> str:
    from pyscf import symm

    atoms: Any = list(zip(symbols, coordinates))
    return str(loosely(lambda: symm.detect_symm(atoms)[0])).replace("oo", "∞")
