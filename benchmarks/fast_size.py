"""The time and memory of Hartree-Fock with `fast=True` for alkanes in VB1, and what a second thread gives.

BENCHMARK_CARBONS lists the chains. Each job may take 8 GB of address space, and has a process of its own.
"""

import os
import resource

from molecules import alkane, displaced
from whole_jobs import apart, ours

LIMIT = 8 * 10**9


def limited(carbons, threads):
    resource.setrlimit(resource.RLIMIT_AS, (LIMIT, LIMIT))
    return ours(displaced(alkane(carbons)), "VB1", None, False, threads=threads, fast=True)


def main():
    for carbons in map(int, os.environ.get("BENCHMARK_CARBONS", "3,10,20,30").split(",")):
        seconds, _, functions, cycles, _, peak = apart(limited, carbons, 2)
        line = f"C{carbons}H{2 * carbons + 2}: {functions} functions, {cycles} cycles, "
        line += f"{seconds:.1f} s on two threads, {peak:.1f} GB"
        if carbons == 10:
            line += f"; {apart(limited, carbons, 1)[0] / seconds:.2f} times as fast as one"
        print(line, flush=True)
