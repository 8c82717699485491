"""Grimme's D3 and D4, through PySCF, for the real atoms alone.

PySCF would pass a point charge on as an element, and count it in the molecule's charge.
"""

from typing import Any

import numpy as np
from pyscf import dft, gto, scf
from pyscf.scf import dispersion as energy

from ..core.arguments import Array
from ..core.elements import NUMBERS
from .term import GeometricTerm


def real_atoms(mol: Any) -> Any:
    """A plain Mole without the ghosts and the dummies, for PySCF's code that needs no basis."""
    nuclei = mol.nuclei()
    symbols = [mol.molecule.symbols[i] for i in nuclei]
    plain = gto.Mole(atom=list(zip(symbols, mol.atom_coords()[nuclei])), unit="Bohr", verbose=0)
    plain.basis = {symbol: [[0, (1.0, 1.0)]] for symbol in symbols}
    plain.charge = sum(map(NUMBERS.__getitem__, symbols)) - mol.nelectron
    return plain.build(dump_input=False, parse_arg=False, spin=mol.nelectron % 2)


def _stand_in(mf: Any) -> Any:
    """A plain mean field with the same functional and the real atoms. It is never run."""
    plain = real_atoms(mf.mol)
    stand_in = (
        dft.uks.UKS(plain, mf.xc).set(nlc=mf.nlc)
        if mf.istype("KohnShamDFT")
        else scf.uhf.UHF(plain)
    )
    return stand_in.set(disp=mf.disp)


def dispersion_energy(mf: Any, *arguments: Any, **options: Any) -> float:
    value = energy.get_dispersion(_stand_in(mf), *arguments, **options) if mf.mol.nuclei() else 0
    mf.scf_summary["dispersion"] = float(value)
    return float(value)


def dispersion_gradient(mf: Any) -> Array:
    from pyscf.grad import dispersion as gradient  # which loads the gradients of every method

    slopes = np.zeros((mf.mol.natm, 3))
    if nuclei := mf.mol.nuclei():
        slopes[nuclei] = gradient.get_dispersion(_stand_in(mf).nuc_grad_method())
    return slopes


class Dispersion(GeometricTerm):
    name = "dispersion"

    def __init__(self, mf: Any) -> None:
        self._mf = mf

    def constant(self, mol: Any) -> float:
        return dispersion_energy(self._mf)

    def gradient(self, mol: Any, densities: Array) -> Array:
        return dispersion_gradient(self._mf)
