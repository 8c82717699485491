"""Whole jobs as whole processes on one thread, beside the faster of Psi4 and PySCF.

Our cache starts empty, and is filled by other molecules of the same elements before a warm job is
timed. BENCHMARK_JOBS picks rows, as in "forces,small". peers.py has the peers' settings.
"""

import os
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from peers import peer, process

FOLDER = Path(__file__).parent.absolute() / "geometries"
LARGE = "methylquinolinol"
SMALL = sorted(path.stem for path in FOLDER.glob("*.xyz") if path.stem != LARGE)
# They hold each pair of the timed molecules' elements, at most of their distances.
OTHERS = ("Nc1ccc(cc1)CCO", "OC(=O)CC#N", "ClCC=O")
SAME_ENERGY = 2e-5  # hartree an atom, between the two peers: the error of their grids

FORCES = """
import sys, slaterforge as sf
path, method, basis = sys.argv[1:]
options = {"xc": None if method == "hf" else method, "fast": True}
mf = sf.mean_field(sf.Molecule.from_xyz(path), basis or None, **options).run()
mf.nuc_grad_method().kernel()
"""
FILL = """
import sys, slaterforge as sf
for smiles in sys.argv[2:]:
    mf = sf.mean_field(sf.Molecule.from_smiles(smiles), sys.argv[1] or None, fast=True)
    mf.coulomb.build(), mf.get_init_guess()
"""


class Job(NamedTuple):
    molecules: list
    method: str
    basis: str  # ours. Empty is the default
    gaussians: str
    kind: str
    peers: tuple
    is_warm: bool = True


# PySCF's DFT takes half as long again as Psi4's for the large molecule, so it is left out there.
JOBS = {
    "forces": Job([LARGE], "b3lyp", "", "def2-TZVP", "gradient", ("Psi4",)),
    "hartree-fock": Job([LARGE], "hf", "", "def2-TZVP", "gradient", ("Psi4", "PySCF")),
    "cold": Job([LARGE], "b3lyp", "", "def2-TZVP", "gradient", ("Psi4",), is_warm=False),
    "large-basis": Job([LARGE], "b3lyp", "sf-TZP", "def2-QZVP", "gradient", ("Psi4",)),
    "small": Job(SMALL, "b3lyp", "", "def2-TZVP", "energy", ("Psi4", "PySCF")),
    "frequencies": Job(["ethanol"], "b3lyp", "", "def2-TZVP", "hessian", ("PySCF",)),
}


def ours(job, path, cache):
    if job.kind == "gradient":
        command = ["-c", FORCES, path, job.method, job.basis]
    else:
        words = ["energy"] if job.kind == "energy" else ["frequencies", "--any-geometry"]
        command = ["-m", "slaterforge", *words, path, "--method", job.method]
    return process(sys.executable, *command, SLATERFORGE_CACHE=cache)[0]


def fastest_peer(job, path):
    results = {name: peer(name, path, job.method, job.gaussians, job.kind) for name in job.peers}
    energies = [energy for _, energy in results.values()]
    assert max(energies) - min(energies) < SAME_ENERGY * int(path.read_text().split()[0]), results
    return min((seconds, name) for name, (seconds, _) in results.items())


def main():
    filled = set()
    with tempfile.TemporaryDirectory() as warm, tempfile.TemporaryDirectory() as empty:
        for name in os.environ.get("BENCHMARK_JOBS", ",".join(JOBS)).split(","):
            job = JOBS[name]
            if job.is_warm and job.basis not in filled:
                process(sys.executable, "-c", FILL, job.basis, *OTHERS, SLATERFORGE_CACHE=warm)
                filled.add(job.basis)
            paths = [FOLDER / f"{molecule}.xyz" for molecule in job.molecules]
            mine = [ours(job, path, warm if job.is_warm else empty) for path in paths]
            seconds, names = zip(*(fastest_peer(job, path) for path in paths))
            who = " and ".join(sorted(set(names)))
            costs = [a / b for a, b in zip(mine, seconds)]
            print(
                f"{name}: {sum(mine):.1f} s, beside {sum(seconds):.1f} s of {who}; "
                f"cost {sum(mine) / sum(seconds):.2f}"
                + f", from {min(costs):.2f} to {max(costs):.2f}"
                * (len(costs) > 1),
                flush=True,
            )
