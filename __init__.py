"""Exact, fast and checkable molecular integrals over Slater-type orbitals and B functions."""

from slaterforge import auxiliary
from slaterforge.api.basis import load_basis
from slaterforge.api.derive import derive
from slaterforge.api.generate import generate, get_include
from slaterforge.api.integrals.pairs import kinetic, nuclear_attraction, overlap
from slaterforge.api.integrals.semi_infinite import semi_infinite, sine_integrand
from slaterforge.api.integrals.shells import BFunction, Slater
from slaterforge.api.integrals.shielding import shielding
from slaterforge.api.integrals.three_center import three_center_coulomb, three_center_overlap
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
