"""Exact, fast and checkable molecular integrals over Slater-type orbitals and B functions."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from slaterforge import auxiliary
from slaterforge.api.derive import derive
from slaterforge.api.integrals.pairs import kinetic, nuclear_attraction, overlap
from slaterforge.api.integrals.semi_infinite import semi_infinite, sine_integrand
from slaterforge.api.integrals.shells import BFunction, Slater
from slaterforge.api.integrals.shielding import shielding
from slaterforge.api.integrals.three_center import three_center_coulomb, three_center_overlap
from slaterforge.errors import AccuracyWarning, KernelBuildError, KernelMissing

if TYPE_CHECKING:
    from slaterforge.api.basis import load_basis
    from slaterforge.api.generate import generate, get_include
    from slaterforge.api.matrices import one_electron
    from slaterforge.api.molecule import Molecule
    from slaterforge.api.potential import potential

# These bring in threads and file handling, so they are imported when first used.
_LAZY = {
    "Molecule": "molecule",
    "generate": "generate",
    "get_include": "generate",
    "load_basis": "basis",
    "one_electron": "matrices",
    "potential": "potential",
}

__all__ = [
    "AccuracyWarning",
    "BFunction",
    "KernelBuildError",
    "KernelMissing",
    "Molecule",
    "Slater",
    "auxiliary",
    "derive",
    "generate",
    "get_include",
    "kinetic",
    "load_basis",
    "nuclear_attraction",
    "one_electron",
    "overlap",
    "potential",
    "semi_infinite",
    "shielding",
    "sine_integrand",
    "three_center_coulomb",
    "three_center_overlap",
]


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'slaterforge' has no attribute {name!r}")
    return getattr(import_module(f"slaterforge.api.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return __all__
