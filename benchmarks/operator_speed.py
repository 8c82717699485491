"""Operator matrices of benzene in VB1, beside libcint on Gaussians that are trimmed to 1e-10.

libcint is timed on a sample of the pairs of shells, in one triangle as ours are.
"""

from functools import partial
from time import perf_counter

import libcint
import numpy as np
from molecules import benzene, displaced
from quartets import stretched_rule
from timing import best_times

import slaterforge as sf

SAMPLE, TOL = 40, 1e-10


def main():
    molecule = displaced(benzene())
    shells, rng = sf.one_electron(molecule, "VB1").shells, np.random.default_rng(0)
    pairs = [(a, b) for i, a in enumerate(shells) for b in shells[: i + 1]]
    for name, points in (("int1e_rr", None), ("int1e_prinvxp", molecule.coordinates)):
        (ours,) = best_times(
            partial(sf.operator_matrix, name, molecule, "VB1", point=points, tol=TOL, threads=1),
            rounds=3,
        )
        seconds, lengths, worst = zip(
            *(peer(name, *pairs[i], points) for i in rng.choice(len(pairs), SAMPLE))
        )
        print(
            f"{name}: {ours:.3f} s, {np.mean(seconds) * len(pairs) / ours:.0f} times as fast as libcint, "
            f"which takes {np.mean(lengths):.0f} primitives a shell and is off by {max(worst):.0e}"
        )


def peer(name, a, b, points):
    """Its time for a block, its primitives and its error. It drops them from both ends while it may."""
    exact = sf.operator_block(name, a, b, point=points, tol=1e-12).ravel()

    def run(rule):
        mol, merge = libcint.molecule([a, b], rule)
        blocks, seconds = [], 0
        for point in [(0, 0, 0)] if points is None else points:
            mol.set_rinv_origin(point)
            start = perf_counter()
            blocks.append(mol.intor_by_shell(name, (0, 1), comp=9 if points is None else 3))
            seconds += perf_counter() - start
        found = merge[: a.size, : a.size] @ np.array(blocks) @ merge[a.size :, a.size :].T
        return seconds, np.abs(found.ravel() - exact).max() / max(1, np.abs(exact).max())

    rule = stretched_rule(0.3, 17)[-60:]  # libcint takes no more
    allowed = max(TOL, run(rule)[1])
    for shorter in (lambda x: x[1:], lambda x: x[:-1]):
        while len(rule) > 2 and run(shorter(rule))[1] <= allowed:
            rule = shorter(rule)
    return min(run(rule)[0] for _ in range(3)), len(rule), run(rule)[1]
