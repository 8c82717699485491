"""What a solvent adds to a job's time and memory, and its energies beside the Gaussian limits.

BENCHMARK_JOBS picks among "limits", "time" and "memory". Each timed job has a process of its own.
"""

import os
import resource
from time import process_time

from fast_size import apart
from helpers import reference
from whole_jobs import FOLDER, LARGE

import slaterforge as sf
from slaterforge.terms.term import by_spin

KCAL = 627.509474
LARGER = "CC(=O)Nc1ccc(cc1)C(=O)OCCN(C)C"  # 36 atoms, and over 500 functions


def forces(molecule, solvent):
    """Its seconds, its functions, its peak in GB (on Linux), and what the solvent was."""
    start = process_time()
    mf = sf.mean_field(molecule, xc="b3lyp", solvent=solvent, threads=1).run()
    mf.nuc_grad_method().kernel()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    return process_time() - start, mf.mol.nao, peak, solvent and mf.mol.solvent.describe(mf.mol)


def one_cycle(molecule, solvent):
    """The peak in GB with the three-index vectors alone, and with the solvent and its gradient."""
    mf = sf.mean_field(molecule, fast=True, solvent=solvent)
    mf.coulomb.build()
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    mf.mol.solvent.gradient(mf.mol, by_spin(mf.get_init_guess()))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    return mf.mol.nao, before, peak, mf.mol.solvent.describe(mf.mol)


def limits():
    """Each system's largest Gaussian set is its limit."""
    largest = {}
    for row in sorted(reference("solvents")["limits"], key=lambda row: row["functions"]):
        largest[row["name"], row["method"], row["model"], row["solvent"]] = row
    gases = {}
    for (name, method, model, solvent), row in largest.items():
        if (name, method) not in gases:
            molecule = sf.Molecule(*zip(*row["atoms"]), charge=row["charge"])
            xc = None if method == "hf" else method
            gases[name, method] = sf.mean_field(molecule, "aug-sf-TZP", xc=xc, fast=True).run()
        gas = gases[name, method]
        mf = gas.copy().set(mol=gas.mol.with_method(solvent=f"{model}:{solvent}")).run()
        off = KCAL * (mf.e_tot - gas.e_tot) - row["solvation"]
        print(f"{name:6} {model:8} {off:+.3f} kcal/mol from {row['basis']}", flush=True)


def main():
    jobs = os.environ.get("BENCHMARK_JOBS", "limits,time,memory").split(",")
    if "limits" in jobs:
        limits()
    if "time" in jobs:
        molecule = sf.Molecule.from_xyz(FOLDER / f"{LARGE}.xyz")
        sf.mean_field(molecule, fast=True).coulomb.build()  # makes the tables
        in_the_gas = apart(forces, molecule, None)[0]
        for solvent in ("iefpcm:water", "water"):
            seconds, _, peak, what = apart(forces, molecule, solvent)
            added = seconds / in_the_gas - 1
            print(f"{what}: {seconds:.0f} s, {added:+.0%} on the gas; {peak:.1f} GB", flush=True)
    if "memory" in jobs:
        functions, before, peak, what = apart(one_cycle, sf.Molecule.from_smiles(LARGER), "water")
        print(f"{functions} functions, {what}: {peak:.1f} GB, and {before:.1f} without it")
