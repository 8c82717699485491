"""How the time and memory of `fast` grow with an alkane's length, and what a second thread gives.

BENCHMARK_CARBONS lists the chains, and BENCHMARK_XC the method. Each job is an energy in the default
basis, in a process of its own, with the tables on disk.
"""

import os
import resource
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter, process_time

import numpy as np
from molecules import alkane, displaced

import slaterforge as sf


def energy(carbons, threads):
    """Its seconds on the clock and on the processor, functions, cycles and peak in GB (on Linux)."""
    start = perf_counter()
    xc = os.environ.get("BENCHMARK_XC", "b3lyp")
    molecule = displaced(alkane(carbons))
    mf = sf.mean_field(molecule, xc=None if xc == "hf" else xc, fast=True, threads=threads).run()
    assert mf.converged
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    return perf_counter() - start, process_time(), mf.mol.nao, mf.cycles, peak


def apart(job, *arguments, **options):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(job, *arguments, **options).result()


def main():
    chains = list(map(int, os.environ.get("BENCHMARK_CARBONS", "10,30").split(",")))
    apart(energy, 10, 2)  # makes the tables
    times = []
    for carbons in chains:
        seconds, processor, functions, cycles, peak = apart(energy, carbons, 2)
        times.append(processor)
        line = f"C{carbons}H{2 * carbons + 2}: {functions} functions, {cycles} cycles, "
        line += f"{processor:.0f} processor seconds, {peak:.1f} GB"
        if carbons == 10:
            line += f"; two threads are {apart(energy, carbons, 1)[0] / seconds:.2f} times as fast as one"
        print(line, flush=True)
    if len(chains) > 1:
        print(f"the time grows as the power {np.polyfit(np.log(chains), np.log(times), 1)[0]:.2f}")
