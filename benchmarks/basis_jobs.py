"""One SCF in a Slater or a Gaussian basis, for the benchmarks of the basis sets.

These take hours in all. With BENCHMARK_RESULTS set to a folder, each result is kept there under its
geometry and exponents, so that a run can be resumed or shared among processes.
"""

import json
import os
from collections import Counter
from functools import cache, wraps
from hashlib import sha256
from pathlib import Path

import numpy as np
from pyscf import gto

import slaterforge as sf
from slaterforge.machine.files import write_atomically

KCAL = 627.5095  # kcal/mol in a hartree
TOL = 1e-7  # of the repulsion integrals: a hundred times less than any error that is reported
CONVERGED = {"conv_tol": 1e-9, "conv_tol_grad": 1e-5, "verbose": 0, "chkfile": None}
HYDROGENS = {  # in the hydride of each element
    **dict.fromkeys(["Li", "F", "Na", "Cl", "K", "Sc", "Cu", "Ga", "Br"], 1),
    **dict.fromkeys(["O", "S", "Ca", "Zn", "Se"], 2),
    **dict.fromkeys(["B", "N", "P", "As"], 3),
    **dict.fromkeys(["C", "Si", "Ti", "Ge"], 4),
}


def is_slater(basis):
    return "sf-" in basis or "VB" in basis


def kept(job):
    @cache
    @wraps(job)
    def remembered(atoms, basis, *more):
        if not (folder := os.environ.get("BENCHMARK_RESULTS")):
            return job(atoms, basis, *more)
        symbols = sorted({atom[0].removeprefix("ghost-") for atom in atoms})
        shells = [sf.load_basis(basis)[x] for x in symbols] if is_slater(basis) else basis
        key = repr((job.__name__, atoms, shells, more))
        path = Path(folder, sha256(key.encode()).hexdigest())
        if not path.exists():
            write_atomically(path, json.dumps(job(atoms, basis, *more)).encode())
        return json.loads(path.read_text())

    return remembered


def mean_field(atoms, basis, xc=None, spin=0, fast=False):
    """`atoms` holds a symbol and three coordinates in ångström for each."""
    symbols, places = [atom[0] for atom in atoms], [atom[1:] for atom in atoms]
    if is_slater(basis):
        molecule = sf.Molecule(symbols, places, unit="angstrom")
        return sf.mean_field(molecule, basis, xc=xc, spin=spin, tol=TOL, fast=fast).set(**CONVERGED)
    mol = gto.M(atom=list(zip(symbols, places)), basis=basis, spin=spin, verbose=0, max_memory=8000)
    return (mol.KS(xc=xc) if xc else mol.HF()).set(**CONVERGED)


def converged(mf, density=None):
    mf.kernel(density)
    if not mf.converged:
        mf = mf.newton().run(mf.mo_coeff, mf.mo_occ)
    if not mf.converged:
        raise RuntimeError(f"the SCF of {mf.mol.elements} did not converge")
    return mf


@kept
def solve(atoms, basis, xc=None, spin=0):
    """The energy, the size of the dipole, and the number of functions."""
    mf = converged(mean_field(atoms, basis, xc, spin))
    return mf.e_tot, float(np.linalg.norm(mf.dip_moment(unit="AU", verbose=0))), int(mf.mol.nao)


def formula(atoms):
    return frozenset(Counter(atom[0] for atom in atoms).items())


def hydrogenation(atoms, energies):
    """M + x H2 → the hydride of each heavy atom, in kcal/mol. `energies` goes by `formula`."""
    heavy = [atom[0] for atom in atoms if atom[0] != "H"]
    products = sum(energies[frozenset({(x, 1), ("H", HYDROGENS[x])})] for x in heavy)
    used = (sum(HYDROGENS[x] for x in heavy) - (len(atoms) - len(heavy))) / 2
    return KCAL * (products - energies[formula(atoms)] - used * energies[formula(["H", "H"])])


def linear(symbols, *lengths):
    return tuple((x, 0, 0, float(z)) for x, z in zip(symbols.split(), np.cumsum([0, *lengths])))


def cone(center, ligand, count, length, degrees):
    """Equal bonds about the z axis, with this angle between any two."""
    spread = np.sin(np.radians(degrees) / 2) / np.sin(np.pi / count)
    turns = 2 * np.pi * np.arange(count) / count
    arms = [(spread * np.cos(t), spread * np.sin(t), np.sqrt(1 - spread**2)) for t in turns]
    return ((center, 0, 0, 0), *((ligand, *(length * np.array(arm)).tolist()) for arm in arms))


def tetrahedron(center, ligand, length):
    return (*cone(center, ligand, 3, length, 109.4712), (ligand, 0, 0, -length))
