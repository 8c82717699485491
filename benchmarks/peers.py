"""Whole jobs of Psi4 and PySCF, each as a process of its own on one thread.

Both take density fitting with def2-universal-jkfit, enough memory, and their default thresholds and
grids, which Psi4 prunes. Their gradients leave out the grid's response, which ours includes.
PSI4 names the Python that has Psi4: `micromamba create -p DIR -c conda-forge psi4` gives DIR/bin/python.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

PSI4 = """
import psi4, sys
path, method, basis, job = sys.argv[1:]
psi4.core.set_output_file("psi4.out")
psi4.set_memory("10 GB")
atoms = "".join(open(path).readlines()[2:])
psi4.geometry(atoms + "symmetry c1\\nno_reorient\\nno_com")
psi4.set_options({"df_basis_scf": "def2-universal-jkfit", "dft_pruning_scheme": "robust"})
_, result = getattr(psi4, job)(f"{method}/{basis}", return_wfn=True)
print(result.energy())
"""
PYSCF = """
import sys
from pyscf import gto
path, method, basis, job = sys.argv[1:]
mol = gto.M(atom=path, basis=basis, max_memory=10000, verbose=0)
mf = (mol.RHF() if method == "hf" else mol.RKS(xc=method)).density_fit("def2-universal-jkfit").run()
assert mf.converged
if job == "gradient":
    mf.nuc_grad_method().kernel()
if job == "hessian":
    mf.Hessian().kernel()
print(mf.e_tot)
"""


def process(*command, **environment):
    """Its processor seconds, and what it printed."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with tempfile.TemporaryDirectory() as folder:
        threads = {f"{name}_NUM_THREADS": "1" for name in ("OMP", "OPENBLAS", "MKL")}
        done = subprocess.run(
            list(map(str, command)),
            cwd=folder,
            env=os.environ | threads | environment,
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout


def peer(program, path, method, basis, job):
    """Seconds and the energy. BENCHMARK_PEERS may name a file that keeps them for the next run."""
    store = os.environ.get("BENCHMARK_PEERS")
    kept = json.loads(Path(store).read_text()) if store and Path(store).exists() else {}
    key = " ".join([program, path.stem, method, basis, job])
    if key not in kept:
        python, script = (
            (os.environ["PSI4"], PSI4) if program == "Psi4" else (sys.executable, PYSCF)
        )
        seconds, out = process(python, "-c", script, path, method, basis, job, PYTHONPATH="")
        kept[key] = seconds, float(out.split()[-1])
        if store:
            Path(store).write_text(json.dumps(kept, indent=1))
    return kept[key]
