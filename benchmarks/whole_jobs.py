"""Whole jobs, beside PySCF with Gaussians and density fitting.

BENCHMARK_XYZ names the molecule, which is otherwise benzene.
Each job has a process of its own, so nothing is kept from another, and loading PySCF counts.
The peer takes def2-universal-jkfit, its own default thresholds and grid, and enough memory. Its
gradient leaves out the grid's response, which ours includes. BENCHMARK_JOBS picks rows, as in "0,4".
"""

import os
import resource
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter

from molecules import benzene, displaced

import slaterforge as sf

JOBS = (  # our basis and options, the peer's basis, the functional, and whether the gradient follows
    ("VB1", {"fast": True}, "def2-TZVP", None, True),
    ("VB1", {"fast": True}, "def2-TZVP", "b3lyp", True),
    ("sf-TZP", {"fast": True}, "pc-2", None, False),
    ("VB1", {}, "def2-TZVP", None, False),
    ("VB1", {"fast": True, "own_blas": False}, "def2-TZVP", None, False),
)


def timed(make, with_gradient):
    """Seconds for the energy and for all, the functions, the cycles, the energy, and the peak in GB."""
    start = perf_counter()
    mf = make().run(verbose=0, chkfile=None)
    assert mf.converged
    middle = perf_counter()
    if with_gradient:
        mf.nuc_grad_method().kernel()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6  # on Linux
    return middle - start, perf_counter() - start, mf.mol.nao, mf.cycles, mf.e_tot, peak


def ours(molecule, basis, xc, with_gradient, own_blas=True, threads=1, **options):
    def make():
        from pyscf.df import df_jk

        from slaterforge.bridges.with_df import Factors

        if not own_blas:  # the same vectors, through PySCF's J and K and the BLAS of its wheel
            Factors.get_jk = lambda own, *given: df_jk.get_jk(own, *given[:5])
            Factors.loop = lambda own, blksize=240: (
                own.vectors()[i : i + blksize] for i in range(0, own.get_naoaux(), blksize)
            )
        return sf.mean_field(molecule, basis, xc=xc, threads=threads, **options)

    return timed(make, with_gradient)


def peer(atoms, basis, xc, with_gradient):
    def make():
        from pyscf import gto

        mol = gto.M(atom=atoms, unit="bohr", basis=basis, max_memory=12000)
        return (mol.RKS(xc=xc) if xc else mol.RHF()).density_fit("def2-universal-jkfit")

    return timed(make, with_gradient)


def apart(job, *arguments, **options):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(job, *arguments, **options).result()


def main():
    picked = os.environ.get("BENCHMARK_JOBS", ",".join(map(str, range(len(JOBS)))))
    peers, path = {}, os.environ.get("BENCHMARK_XYZ")
    molecule = sf.Molecule.from_xyz(path) if path else displaced(benzene())
    atoms = list(zip(molecule.symbols, molecule.coordinates.tolist()))
    for basis, options, gaussians, xc, with_gradient in (JOBS[int(i)] for i in picked.split(",")):
        mine = apart(ours, molecule, basis, xc, with_gradient, **options)
        if (gaussians, xc) not in peers:
            peers[gaussians, xc] = apart(peer, atoms, gaussians, xc, with_gradient)
        theirs = peers[gaussians, xc]
        print(f"{xc or 'hf'}, {basis} {options} beside {gaussians}")
        for who, result in (("ours", mine), ("peer", theirs)):
            print(
                "  {}: {:.1f} s, {:.1f} s in all, {} functions, {} cycles, E = {:.6f}, {:.1f} GB".format(
                    who, *result
                )
            )
        ratios = (
            f"{mine[0] / theirs[0]:.2f}"
            + f", and {mine[1] / theirs[1]:.2f} with the gradient" * with_gradient
        )
        print(f"  cost {ratios}", flush=True)
