"""All the shieldings of benzene in VB1, beside its SCF with the integrals, on one thread."""

import resource
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter

import numpy as np
from molecules import benzene, displaced

import slaterforge as sf

JOBS = {
    "Hartree-Fock": {},
    "Hartree-Fock, fast": {"fast": True},
    "B3LYP": {"xc": "b3lyp", "fast": False},
    "B3LYP, fast": {"xc": "b3lyp", "fast": True},
}


def measured(work):
    """Its seconds, the peak of memory in GB (on Linux), and its result."""
    start, result = perf_counter(), work()
    return perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6, result


def job(options):
    mf = sf.mean_field(displaced(benzene()), "VB1", threads=1, **options)
    return measured(mf.kernel), measured(lambda: sf.nmr_shielding(mf))


def main():
    exact = {}
    for name, options in JOBS.items():
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:  # for a peak of its own
            (scf, before, _), (nmr, after, tensors) = pool.submit(job, options).result()
        off = np.abs(tensors - exact.setdefault(options.get("xc"), tensors)).max()
        print(
            f"{name}: SCF {scf:.1f} s and {before:.2f} GB. Shieldings take {nmr / scf:.2f} times as long,",
            f"and the peak memory to {after / before:.2f} times; {off:.3f} ppm from full integrals",
            flush=True,
        )
