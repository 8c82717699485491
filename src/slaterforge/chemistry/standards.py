"""The molecules that are the zero of chemical shifts, and their shieldings.

The geometries in geometries/ were optimised with B3LYP in sf-DZP+, in the gas.
"""

from collections.abc import Callable
from importlib.resources import as_file, files
from statistics import fmean
from typing import Any, NamedTuple

from ..basis.molecule import Molecule
from ..basis.sets import Basis, load_basis
from ..bridges.mean_field import mean_field
from ..core.arguments import warn
from ..machine.cache import cached
from .energy import silence
from .properties import shieldings

# IUPAC's.
STANDARDS = {"H": "TMS", "C": "TMS", "Si": "TMS", "N": "CH3NO2", "F": "CFCl3", "P": "H3PO4"}
_SPARE_SET = "sf-DZP"  # for an element of a standard that the basis lacks, as VB1 does silicon


class Zero(NamedTuple):
    """Of one element's shifts."""

    name: str
    shielding: float


def standard_molecule(name: str) -> Molecule:
    with as_file(files(__package__) / "geometries" / f"{name}.xyz") as path:
        return Molecule.from_xyz(path)


def mean_shieldings(mf: Any) -> dict[str, float]:
    """Of each element. Ghosts do not count."""
    isotropic = shieldings(mf)["isotropic"]
    by_element: dict[str, list[float]] = {}
    for atom in mf.mol.nuclei():
        by_element.setdefault(mf.mol.molecule.symbols[atom], []).append(isotropic[atom])
    return {symbol: fmean(values) for symbol, values in by_element.items()}


def _zeros_of(
    name: str, basis: Basis, options: dict[str, Any], announce: Callable[[str], None]
) -> dict[str, Zero]:
    molecule = standard_molecule(name)
    elements = sorted(set(molecule.symbols))
    shells = {symbol: basis.get(symbol) or load_basis(_SPARE_SET)[symbol] for symbol in elements}
    if lacking := [symbol for symbol in elements if not basis.get(symbol)]:
        name += f" ({_SPARE_SET} for {' '.join(lacking)})"

    def compute() -> dict[str, float]:
        mf = mean_field(molecule, Basis(basis.name, shells), **options)
        mf.require_memory()
        silence(mf)
        announce(
            f"computing the standard {name}, with {mf.mol.nao} functions, once for this method, "
            "basis and solvent; --reference none leaves it out"
        )
        return mean_shieldings(mf)

    method = {key: value for key, value in options.items() if key not in ("threads", "max_cycles")}
    means = cached("standard", [molecule.symbols, molecule.coordinates, shells, method], compute)
    return {symbol: Zero(name, shielding) for symbol, shielding in means.items()}


def standard_zeros(
    mf: Any, options: dict[str, Any], announce: Callable[[str], None]
) -> dict[str, Zero]:
    """For the elements of `mf` that have a standard, in its basis and with these fields of `Method`.

    A standard is large beside many samples, so it is density-fitted unless a route was chosen.
    """
    options = options | {"charge": None, "spin": None, "ghost": None}
    if all(options.get(route) is None for route in ("fast", "tol", "cholesky")):
        options["fast"] = True
    basis = mf.mol.hamiltonian.basis
    present = {mf.mol.molecule.symbols[atom] for atom in mf.mol.nuclei()}
    elements = [symbol for symbol in STANDARDS if symbol in present]
    if unserved := [symbol for symbol in elements if not basis.get(symbol)]:
        warn(
            f"there are no shifts of {' '.join(unserved)}, as the basis has shells only for labelled "
            "atoms; give it the plain element too, or give --reference a file with those labels"
        )
    elements = [symbol for symbol in elements if symbol not in unserved]
    names = dict.fromkeys(STANDARDS[symbol] for symbol in elements)
    zeros = {name: _zeros_of(name, basis, options, announce) for name in names}
    return {symbol: zeros[STANDARDS[symbol]][symbol] for symbol in elements}
