"""Exact, fast and checkable molecular integrals over Slater-type orbitals and B functions."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from slaterforge import migration as migration
from slaterforge.core.errors import AccuracyWarning as AccuracyWarning
from slaterforge.core.errors import KernelBuildError as KernelBuildError
from slaterforge.core.errors import KernelMissing as KernelMissing
from slaterforge.core.errors import NotConverged as NotConverged
from slaterforge.core.shells import BFunction as BFunction
from slaterforge.core.shells import Shell as Shell
from slaterforge.core.shells import Slater as Slater
from slaterforge.registry import Family as Family
from slaterforge.registry import Index as Index
from slaterforge.registry import register_family as register_family

if TYPE_CHECKING:
    from slaterforge import auxiliary as auxiliary
    from slaterforge import operators as operators
    from slaterforge.audit.derive import derive as derive
    from slaterforge.basis.molecule import Molecule as Molecule
    from slaterforge.basis.sets import Basis as Basis
    from slaterforge.basis.sets import load_basis as load_basis
    from slaterforge.bridges.geometry_files import read_molecule as read_molecule
    from slaterforge.bridges.mean_field import mean_field as mean_field
    from slaterforge.chemistry.analysis import bond_orders as bond_orders
    from slaterforge.chemistry.analysis import charges as charges
    from slaterforge.chemistry.analysis import spin_populations as spin_populations
    from slaterforge.chemistry.excitations import excitations as excitations
    from slaterforge.chemistry.export.writers import write_cube as write_cube
    from slaterforge.chemistry.export.writers import write_fcidump as write_fcidump
    from slaterforge.chemistry.export.writers import write_molden as write_molden
    from slaterforge.chemistry.export.writers import write_trexio as write_trexio
    from slaterforge.chemistry.frequencies import frequencies as frequencies
    from slaterforge.chemistry.nmr import nmr_shielding as nmr_shielding
    from slaterforge.chemistry.nuclei import density_at_nuclei as density_at_nuclei
    from slaterforge.chemistry.nuclei import field_gradient as field_gradient
    from slaterforge.chemistry.nuclei import hyperfine as hyperfine
    from slaterforge.chemistry.optimize import optimize as optimize
    from slaterforge.chemistry.optimize_basis import optimize_basis as optimize_basis
    from slaterforge.chemistry.polarizability import polarizability as polarizability
    from slaterforge.chemistry.spin_spin import spin_spin as spin_spin
    from slaterforge.core.method import Method as Method
    from slaterforge.coulomb.cholesky import Cholesky as Cholesky
    from slaterforge.coulomb.cholesky import cholesky as cholesky
    from slaterforge.coulomb.three_index import ThreeIndex as ThreeIndex
    from slaterforge.coulomb.three_index import three_index as three_index
    from slaterforge.coulomb.two_electron import TwoElectron as TwoElectron
    from slaterforge.coulomb.two_electron import two_electron as two_electron
    from slaterforge.integrals.operators import operator_block as operator_block
    from slaterforge.integrals.pairs import kinetic as kinetic
    from slaterforge.integrals.pairs import nuclear_attraction as nuclear_attraction
    from slaterforge.integrals.pairs import overlap as overlap
    from slaterforge.integrals.repulsion import repulsion as repulsion
    from slaterforge.integrals.semi_infinite import semi_infinite as semi_infinite
    from slaterforge.integrals.semi_infinite import sine_integrand as sine_integrand
    from slaterforge.integrals.shielding import shielding as shielding
    from slaterforge.integrals.three_center import three_center_coulomb as three_center_coulomb
    from slaterforge.integrals.three_center import three_center_overlap as three_center_overlap
    from slaterforge.kernels.generate import generate as generate
    from slaterforge.kernels.generate import get_include as get_include
    from slaterforge.molecular.derivatives import Derivatives as Derivatives
    from slaterforge.molecular.derivatives import (
        one_electron_derivatives as one_electron_derivatives,
    )
    from slaterforge.molecular.derivatives import operator_gradient as operator_gradient
    from slaterforge.molecular.dipole import dipole as dipole
    from slaterforge.molecular.matrices import Matrices as Matrices
    from slaterforge.molecular.matrices import one_electron as one_electron
    from slaterforge.molecular.operators import operator_matrix as operator_matrix
    from slaterforge.molecular.potential import operator_at_points as operator_at_points
    from slaterforge.molecular.potential import potential as potential
    from slaterforge.molecular.values import basis_values as basis_values
    from slaterforge.terms.term import EnergyTerm as EnergyTerm
    from slaterforge.terms.term import OneElectronTerm as OneElectronTerm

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
    "bond_orders": "chemistry.analysis",
    "charges": "chemistry.analysis",
    "cholesky": "coulomb.cholesky",
    "density_at_nuclei": "chemistry.nuclei",
    "derive": "audit.derive",
    "dipole": "molecular.dipole",
    "excitations": "chemistry.excitations",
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
    "spin_populations": "chemistry.analysis",
    "spin_spin": "chemistry.spin_spin",
    "three_center_coulomb": "integrals.three_center",
    "three_center_overlap": "integrals.three_center",
    "three_index": "coulomb.three_index",
    "two_electron": "coulomb.two_electron",
    "write_cube": "chemistry.export.writers",
    "write_fcidump": "chemistry.export.writers",
    "write_molden": "chemistry.export.writers",
    "write_trexio": "chemistry.export.writers",
}

_LOADED = [
    "AccuracyWarning",
    "KernelBuildError",
    "KernelMissing",
    "NotConverged",
    "BFunction",
    "Shell",
    "Slater",
    "Family",
    "Index",
    "register_family",
]


def _load(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'slaterforge' has no attribute {name!r}")
    module = import_module(f"slaterforge.{_LAZY[name]}")
    globals()[name] = module if name == _LAZY[name] else getattr(module, name)
    return globals()[name]


# A type checker reads the imports instead. With `__getattr__` it would accept any misspelt name.
if not TYPE_CHECKING:
    __all__ = sorted([*_LOADED, *_LAZY])
    __getattr__ = _load

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
