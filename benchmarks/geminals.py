"""Water's whole tensor in VB1 for other operators of two electrons, beside that of 1/r12, on one thread.

The first figure is for the whole call, which also fits the products. The second has the fits made.
"""

from pathlib import Path
from time import process_time

import slaterforge as sf
from slaterforge.basis.layout import lay_out
from slaterforge.coulomb.two_electron import FIT_SHARE, assemble
from slaterforge.fitting.atom_pairs import fit_molecule
from slaterforge.machine.workers import Workers
from slaterforge.operators import erfc, exp, r12

OPERATORS = [1 / r12, exp(-r12), exp(-r12) / r12, exp(-(r12**2)), erfc(0.4 * r12) / r12]
TOL = 1e-9


def least_seconds(work, *arguments, **options):
    times = []
    for _ in range(2):
        start = process_time()
        work(*arguments, **options)
        times.append(process_time() - start)
    return min(times)


def main():
    water = sf.Molecule.from_xyz(Path(__file__).parent / "geometries" / "water.xyz")
    layout, workers = lay_out(water, "VB1"), Workers(1)
    pairs = fit_molecule(layout, FIT_SHARE * TOL, workers)
    coulomb = None
    for operator in OPERATORS:
        whole = least_seconds(sf.two_electron, water, "VB1", operator=operator, threads=1)
        blocks = least_seconds(assemble, pairs, layout.size, TOL, workers, operator)
        coulomb = coulomb or (whole, blocks)
        print(
            f"{operator!s:24} {whole:.2f} s, cost {whole / coulomb[0]:.1f} and {blocks / coulomb[1]:.1f}"
        )
