"""Densities that are not plain products, through the fit and against the direct route."""

from dataclasses import replace

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.fitting import blocks
from slaterforge.fitting.density import Density
from slaterforge.fitting.fit import Demand, fit_bonds
from slaterforge.fitting.placed import place
from slaterforge.fitting.targets import Targets

A, B, C = np.random.default_rng(3).normal(size=(3, 3))
P, D, AUXILIARY = sf.Slater(2.4, 1, 1.7), sf.Slater(3, 2, 1.2), sf.Slater(4, 2, 2.5)


def fitted(density, first, second):
    distance = float(np.linalg.norm(first - second))
    targets = Targets([density], concentric=not distance)
    (fit,) = fit_bonds(targets, [distance], Demand(3.0, 1e-8, True), bytearray(1))
    assert fit.errors.max() <= 1e-8
    return blocks.Side(place(targets, fit, first, second))


def with_auxiliary(a, b):
    """By the direct route. A very wide 1s is constant, so it turns a product into its other shell."""
    flat = sf.Slater(1, 0, 1e-3, C)
    rest = replace(AUXILIARY, zeta=AUXILIARY.zeta - flat.zeta, center=C)
    scale = (AUXILIARY.zeta / rest.zeta) ** 4.5 * np.sqrt(np.pi / flat.zeta**3)
    return scale * sf.repulsion(a, b, rest, flat, tol=1e-15).reshape(15, 5)


@pytest.mark.filterwarnings("ignore::slaterforge.AccuracyWarning")
def test_a_pair_and_its_stretch_against_one_shell():
    pair, ket = Density.of_pair(P, D), fitted(Density.of_shell(AUXILIARY), C, C)

    def scaled(factor):
        a, b = (replace(s, zeta=s.zeta * factor, center=c) for s, c in ((P, A), (D, B)))
        return with_auxiliary(a, b)

    assert np.abs(blocks.block(fitted(pair, A, B), ket) - scaled(1)).max() < 2e-8
    slope = np.tensordot([1, -8, 8, -1], [scaled(1 + k * 0.002) for k in (-2, -1, 1, 2)], 1) / 0.024
    assert np.abs(slope).max() > 0.01
    assert np.abs(blocks.block(fitted(pair.stretched(0.25), A, B), ket) - slope / 4).max() < 2e-8
