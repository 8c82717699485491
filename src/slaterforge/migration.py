"""Lets a pickle from an earlier release find its classes, which it names by the paths of that time.

An old path gives a module that holds only the names that pickles need.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_MEAN_FIELDS = " ".join(
    f"{route}Slater{kind}"
    for route in ("", "Cholesky")
    for kind in ("RHF", "ROHF", "UHF", "RKS", "ROKS", "UKS")
)
# For each old module: the present one, and the names that it took along, as "old=new" if renamed.
_MOVED = {
    "api": ("", ""),
    "api.audit": ("", ""),
    "api.audit.verify": ("audit.verify", "Check Verification"),
    "api.basis": ("basis.sets", "Basis"),
    "api.generate": ("kernels.generate", "Generated"),
    "api.integrals": ("", ""),
    "api.integrals.semi_infinite": ("integrals.semi_infinite", "Result"),
    "api.integrals.shells": ("core.shells", "BFunction Slater"),
    "api.matrices": ("molecular.matrices", "Matrices Shells"),
    "api.molecule": ("basis.molecule", "Molecule"),
    "bridges.factors": ("bridges.stored", "Factors=FirstFactors"),
    "bridges.grids": ("terms.grids", "Grids"),
    "bridges.hamiltonian": ("bridges.stored", "Settings=FirstSettings"),
    "bridges.integrator": ("terms.integrator", "Integrator"),
    "bridges.optimize": ("chemistry.optimize", "Optimized"),
    "bridges.solvers": ("bridges.stored", _MEAN_FIELDS),
    "core.algebra": ("algebra.operator", "Operator Term=NormalProduct"),
    "errors": ("core.errors", "AccuracyWarning KernelBuildError KernelMissing"),
    "molecular.auxiliary_sets": ("coulomb.auxiliary_sets", "Recipe"),
    "molecular.basis": ("basis.sets", "Basis"),
    "molecular.cholesky": ("coulomb.cholesky", "Cholesky"),
    "molecular.layout": ("basis.layout", "Shells"),
    "molecular.molecule": ("basis.molecule", "Molecule"),
    "molecular.three_index": ("coulomb.three_index", "ThreeIndex"),
    "molecular.two_electron": ("coulomb.two_electron", "TwoElectron"),
    "symbolic.vector_pairs": (
        "symbolic.operator",
        "AttractionDerivative=OperatorPair Dipole=OperatorPair TwoCenterDerivative=OperatorPair",
    ),
}
_PREFIX = __name__.removesuffix("migration")  # a standalone package holds a copy of this file


class _OldModules:
    """A finder and a loader. It has no base class, as importlib.abc is slow to import."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name.startswith(_PREFIX) and name.removeprefix(_PREFIX) in _MOVED:
            return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        present, names = _MOVED[module.__name__.removeprefix(_PREFIX)]
        for name in names.split():
            old, _, new = name.partition("=")
            setattr(module, old, getattr(import_module(_PREFIX + present), new or old))


sys.meta_path.append(_OldModules())
