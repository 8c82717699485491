"""Whole molecules. Set BENCHMARK_BASIS to an ADF folder to use it for benzene."""

import os
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from time import perf_counter

import libcint
import numpy as np
from molecules import SPLIT_BASIS, alkane, benzene
from timing import best_times

import slaterforge as sf

SAMPLE = 120


def peer(molecule, shells):
    """libcint's three integrals over an even sample of the pairs, and the share that it is."""
    pairs = [(a, b) for i, a in enumerate(shells) for b in shells[: i + 1]]
    chosen = np.random.default_rng(0).choice(len(pairs), SAMPLE, replace=False)
    mols = [libcint.molecule(pairs[i], libcint.PEER)[0] for i in chosen]

    def call():
        for mol in mols:
            mol.intor("int1e_ovlp", shls_slice=(0, 1, 1, 2))
            mol.intor("int1e_kin", shls_slice=(0, 1, 1, 2))
            mol.intor("int1e_grids", shls_slice=(0, 1, 1, 2), grids=molecule.coordinates)

    return call, SAMPLE / len(pairs)


def chain(carbons):
    """In a process of its own, so that the peak memory is this molecule's."""
    molecule, times = alkane(carbons), []
    for _ in range(5 if carbons < 100 else 1):
        start = perf_counter()
        size = len(sf.one_electron(molecule, "slater").labels)
        times.append(perf_counter() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )
    return molecule.formula, size, min(times), peak / 1e6


def main():
    molecule, basis = benzene(), sf.load_basis(os.environ.get("BENCHMARK_BASIS") or SPLIT_BASIS)
    run = partial(sf.one_electron, molecule, basis)
    sample, share = peer(molecule, run().shells)
    one, two, theirs = best_times(partial(run, threads=1), partial(run, threads=2), sample)
    print(
        f"benzene, {len(run().labels)} functions: libcint / ours = {theirs / share / one:.0f} ({one:.2f} s); "
        f"two threads give {one / two:.2f} times one"
    )

    results = []
    for carbons in (20, 200):
        with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
            formula, size, seconds, peak = pool.submit(chain, carbons).result()
        results.append((size, seconds))
        print(
            f"{formula}: {size} functions, {seconds:.2f} s on all cores, "
            f"peak {peak:.0f} MB, matrices {24e-6 * size**2:.0f} MB"
        )
    sizes, times = np.log(results).T
    print(f"time grows as the size to the power {np.diff(times)[0] / np.diff(sizes)[0]:.2f}")
