"""Exact, fast and checkable molecular integrals over Slater-type orbitals and B functions."""

from slaterforge.api.basis import load_basis
from slaterforge.api.generate import generate, get_include
from slaterforge.api.integrals.pairs import kinetic, nuclear_attraction, overlap
from slaterforge.api.integrals.semi_infinite import semi_infinite
from slaterforge.api.integrals.shells import BFunction, Slater
from slaterforge.api.matrices import one_electron
from slaterforge.api.molecule import Molecule
from slaterforge.api.potential import potential
from slaterforge.errors import AccuracyWarning, KernelBuildError, KernelMissing

__all__ = [
    "AccuracyWarning",
    "BFunction",
    "KernelBuildError",
    "KernelMissing",
    "Molecule",
    "Slater",
    "generate",
    "get_include",
    "kinetic",
    "load_basis",
    "nuclear_attraction",
    "one_electron",
    "overlap",
    "potential",
    "semi_infinite",
]
