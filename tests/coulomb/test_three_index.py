"""Three-index integrals, against libcint and against the four-index ones."""

import numpy as np
import pytest
from mean_fields import in_gaussians
from pyscf import ao2mo, df

import slaterforge as sf

BASIS = {"He": [(1, 0, 1.9), (2, 1, 2.2)], "H": [(1, 0, 1.2)]}


def molecule(seed):
    return sf.Molecule(["He", "H", "H"], np.random.default_rng(seed).normal(size=(3, 3)) * 1.3)


@pytest.mark.parametrize(("seed", "omega"), [(0, 0), (1, 0.4)])
def test_slater_shells_against_libcint(seed, omega):
    auxiliary = {"He": [(1, 0, 3.8), (2, 1, 3.0), (4, 3, 2.5)], "H": [(2, 0, 1.7), (3, 2, 2.4)]}
    found = sf.three_index(molecule(seed), BASIS, auxiliary, order="pyscf", tol=1e-7, omega=omega)
    mol, extra = (in_gaussians(molecule(seed), x, 0.3, 15) for x in (BASIS, auxiliary))
    mol.omega = extra.omega = omega
    assert np.abs(found.packed - df.incore.aux_e2(mol, extra, aosym="s2ij").T).max() <= found.error
    assert np.abs(found.metric - extra.intor("int2c2e")).max() <= found.error <= 1e-7
    assert len(found.auxiliary_labels) == len(found.packed) == 23


def test_our_own_functions_fit_the_repulsion(cache):
    found = sf.three_index(molecule(2), BASIS)
    exact = ao2mo.restore(4, sf.two_electron(molecule(2), BASIS).packed, 6)
    left = exact - found.packed.T @ np.linalg.solve(found.metric, found.packed)
    assert np.linalg.eigvalsh(left)[0] > -1e-6  # a projection can only lose
    assert np.abs(left[:10]).max() < 1e-5 < np.abs(left).max() < 0.05  # helium's own fit best
    assert found.metric.diagonal() == pytest.approx(1, abs=1e-7)
    found.save("three.npz")
    with np.load("three.npz") as saved:
        assert np.array_equal(saved["three_index"], found.packed)
        assert saved["auxiliary_labels"].tolist() == found.auxiliary_labels
