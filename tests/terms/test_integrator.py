"""Our screened grid sums and Becke's derivatives, beside PySCF's own."""

import numpy as np
import pytest
from pyscf.dft import numint
from pyscf.grad.rks import grids_response_cc

import slaterforge as sf
from slaterforge.integrals.orbital import Orbitals
from slaterforge.terms.becke import Cells

CHAIN = sf.Molecule(["O", "H", "Li", "H"], [(0, 0, 0), (0.3, 1.8, 0), (1, 0, 14), (1, 3, 15)])


@pytest.fixture(scope="module")
def mf():
    mf = sf.mean_field(CHAIN, "VB1", xc="pbe", fast=False)
    mf.grids.set(level=1).build()
    return mf


@pytest.mark.parametrize("xc", ["svwn", "pbe", "tpss"])
def test_the_matrix(mf, xc):
    orbitals = np.random.default_rng(0).normal(size=(2, mf.mol.nao, 4)) / 5
    spins = orbitals @ orbitals.transpose(0, 2, 1)
    for name, density in (("nr_rks", spins[0]), ("nr_uks", spins)):
        ours, theirs = (
            getattr(x, name)(mf.mol, mf.grids, xc, density) for x in (mf._numint, numint.NumInt())
        )
        for found, expected in zip(ours, theirs):
            assert found == pytest.approx(expected, abs=1e-8)


def test_functions_are_left_out_only_where_they_are_small(mf):
    layout = mf.mol.hamiltonian.layout
    functions, points = (
        Orbitals(layout.shells, layout.rows),
        np.random.default_rng(0).normal(size=(50, 3)),
    )
    columns, values = functions.near(points, functions.reaches(1e-7), 1)
    every = functions(points, 1).transpose(0, 2, 1)
    assert (
        np.array_equal(values, every[:, columns])
        and 0 < np.abs(np.delete(every[0], columns, 0)).max() < 1e-7
    )


def test_the_derivatives_of_the_weights(mf):
    def energy(points):
        return np.exp(-np.linalg.norm(points - (0.5, 0.5, 1), axis=1) / 2)

    expected = sum(slopes @ energy(points) for points, _, slopes in grids_response_cc(mf.grids))
    assert Cells(mf.grids).response(slice(None), energy(mf.grids.coords)) == pytest.approx(
        expected, abs=1e-8
    )
