"""Molecules and a basis for the tests and the benchmarks."""

import numpy as np

import slaterforge as sf

# The quantum numbers of the ADF basis VB1, with even-tempered exponents over about its range.
SPLIT_BASIS = {
    "H": [(1, 0, 2.5), (1, 0, 1.6), (1, 0, 1.0), (2, 1, 1.5)],
    "C": [
        (1, 0, 8.3),
        (1, 0, 5.2),
        *((2, l, z) for l in (0, 1) for z in (3.8, 2.1, 1.15)),
        (3, 2, 2.0),
    ],
}


def alkane(carbons):
    """A straight zigzag chain."""
    backbone = [(1.27 * i, 0.44 * (-1) ** i, 0) for i in range(carbons)]
    hydrogens = [(x, 2.43 * y, z) for x, y, _ in backbone for z in (0.89, -0.89)]
    hydrogens += [
        (x + shift, -0.43 * y, 0)
        for (x, y, _), shift in ((backbone[0], -0.89), (backbone[-1], 0.89))
    ]
    return sf.Molecule(
        ["C"] * carbons + ["H"] * len(hydrogens), backbone + hydrogens, unit="angstrom"
    )


def benzene():
    angles = np.arange(6) * np.pi / 3
    ring = np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
    return sf.Molecule(
        ["C"] * 6 + ["H"] * 6, np.vstack([1.39 * ring, 2.48 * ring]), unit="angstrom"
    )
