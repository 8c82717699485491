"""Exact, fast and checkable molecular integrals over Slater-type orbitals and B functions."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from slaterforge import migration as migration
from slaterforge.core.errors import AccuracyWarning, KernelBuildError, KernelMissing, NotConverged
from slaterforge.core.shells import BFunction, Shell, Slater
from slaterforge.registry import Family, Index, register_family

if TYPE_CHECKING:
    from slaterforge import auxiliary, operators
    from slaterforge.audit.derive import derive
    from slaterforge.basis.molecule import Molecule
    from slaterforge.basis.sets import Basis, load_basis
    from slaterforge.bridges.geometry_files import read_molecule
    from slaterforge.bridges.mean_field import mean_field
    from slaterforge.chemistry.export.writers import write_cube, write_fcidump, write_trexio
    from slaterforge.chemistry.frequencies import frequencies
    from slaterforge.chemistry.nmr import nmr_shielding
    from slaterforge.chemistry.nuclei import density_at_nuclei, field_gradient, hyperfine
    from slaterforge.chemistry.optimize import optimize
    from slaterforge.chemistry.optimize_basis import optimize_basis
    from slaterforge.chemistry.polarizability import polarizability
    from slaterforge.core.method import Method
    from slaterforge.coulomb.cholesky import Cholesky, cholesky
    from slaterforge.coulomb.three_index import ThreeIndex, three_index
    from slaterforge.coulomb.two_electron import TwoElectron, two_electron
    from slaterforge.integrals.operators import operator_block
    from slaterforge.integrals.pairs import kinetic, nuclear_attraction, overlap
    from slaterforge.integrals.repulsion import repulsion
    from slaterforge.integrals.semi_infinite import semi_infinite, sine_integrand
    from slaterforge.integrals.shielding import shielding
    from slaterforge.integrals.three_center import three_center_coulomb, three_center_overlap
    from slaterforge.kernels.generate import generate, get_include
    from slaterforge.molecular.derivatives import (
        Derivatives,
        one_electron_derivatives,
        operator_gradient,
    )
    from slaterforge.molecular.dipole import dipole
    from slaterforge.molecular.matrices import Matrices, one_electron
    from slaterforge.molecular.operators import operator_matrix
    from slaterforge.molecular.potential import operator_at_points, potential
    from slaterforge.molecular.values import basis_values
    from slaterforge.terms.term import EnergyTerm, OneElectronTerm

__version__ = "0.3.0"

# The rest is imported from these modules when it is first used.
_LAZY = {
    "Basis": "basis.sets",
    "Cholesky": "coulomb.cholesky",
    "Derivatives": "molecular.derivatives",
    "EnergyTerm": "terms.term",
    "Method": "core.method",
    "OneElectronTerm": "terms.term",
    "Matrices": "molecular.matrices",
    "Molecule": "basis.molecule",
    "ThreeIndex": "coulomb.three_index",
    "TwoElectron": "coulomb.two_electron",
    "auxiliary": "auxiliary",
    "basis_values": "molecular.values",
    "cholesky": "coulomb.cholesky",
    "density_at_nuclei": "chemistry.nuclei",
    "derive": "audit.derive",
    "dipole": "molecular.dipole",
    "field_gradient": "chemistry.nuclei",
    "frequencies": "chemistry.frequencies",
    "generate": "kernels.generate",
    "get_include": "kernels.generate",
    "hyperfine": "chemistry.nuclei",
    "kinetic": "integrals.pairs",
    "load_basis": "basis.sets",
    "mean_field": "bridges.mean_field",
    "nmr_shielding": "chemistry.nmr",
    "nuclear_attraction": "integrals.pairs",
    "one_electron": "molecular.matrices",
    "one_electron_derivatives": "molecular.derivatives",
    "operator_at_points": "molecular.potential",
    "operator_block": "integrals.operators",
    "operator_gradient": "molecular.derivatives",
    "operator_matrix": "molecular.operators",
    "operators": "operators",
    "optimize": "chemistry.optimize",
    "optimize_basis": "chemistry.optimize_basis",
    "overlap": "integrals.pairs",
    "polarizability": "chemistry.polarizability",
    "potential": "molecular.potential",
    "read_molecule": "bridges.geometry_files",
    "repulsion": "integrals.repulsion",
    "semi_infinite": "integrals.semi_infinite",
    "shielding": "integrals.shielding",
    "sine_integrand": "integrals.semi_infinite",
    "three_center_coulomb": "integrals.three_center",
    "three_center_overlap": "integrals.three_center",
    "three_index": "coulomb.three_index",
    "two_electron": "coulomb.two_electron",
    "write_cube": "chemistry.export.writers",
    "write_fcidump": "chemistry.export.writers",
    "write_trexio": "chemistry.export.writers",
}

__all__ = [
    "AccuracyWarning",
    "BFunction",
    "Basis",
    "Cholesky",
    "Derivatives",
    "EnergyTerm",
    "Family",
    "Index",
    "KernelBuildError",
    "KernelMissing",
    "Matrices",
    "Method",
    "Molecule",
    "NotConverged",
    "OneElectronTerm",
    "Shell",
    "Slater",
    "ThreeIndex",
    "TwoElectron",
    "auxiliary",
    "basis_values",
    "cholesky",
    "density_at_nuclei",
    "derive",
    "dipole",
    "field_gradient",
    "frequencies",
    "generate",
    "get_include",
    "hyperfine",
    "kinetic",
    "load_basis",
    "mean_field",
    "nmr_shielding",
    "nuclear_attraction",
    "one_electron",
    "one_electron_derivatives",
    "operator_at_points",
    "operator_block",
    "operator_gradient",
    "operator_matrix",
    "operators",
    "optimize",
    "optimize_basis",
    "overlap",
    "polarizability",
    "potential",
    "read_molecule",
    "register_family",
    "repulsion",
    "semi_infinite",
    "shielding",
    "sine_integrand",
    "three_center_coulomb",
    "three_center_overlap",
    "three_index",
    "two_electron",
    "write_cube",
    "write_fcidump",
    "write_trexio",
]


def _load(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'slaterforge' has no attribute {name!r}")
    module = import_module(f"slaterforge.{_LAZY[name]}")
    globals()[name] = module if name == _LAZY[name] else getattr(module, name)
    return globals()[name]


if not TYPE_CHECKING:  # or a type checker would accept any misspelt name
    __getattr__ = _load


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
