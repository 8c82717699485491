"""All the shieldings of benzene in VB1, beside its SCF with the integrals, on one thread."""

import resource
from time import perf_counter

from molecules import benzene, displaced

import slaterforge as sf


def measured(work):
    start = perf_counter()
    work()
    return perf_counter() - start, resource.getrusage(
        resource.RUSAGE_SELF
    ).ru_maxrss / 1e6  # on Linux


def main():
    mf = sf.mean_field(displaced(benzene()), "VB1", threads=1)
    (scf, before), (nmr, after) = measured(mf.kernel), measured(lambda: sf.nmr_shielding(mf))
    print(
        f"SCF {scf:.1f} s and {before:.2f} GB; shieldings {nmr:.1f} s, which is {nmr / scf:.2f} times"
    )
    print(f"that, and they take the peak memory to {after / before:.2f} times")
