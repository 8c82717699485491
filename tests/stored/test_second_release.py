"""What users of version 0.2.0 stored still opens."""

import lzma
import pickle
from decimal import Decimal

import numpy as np
import pytest
from helpers import ROOT, error

import slaterforge as sf

STORED = ROOT / "tests" / "data" / "second-release"
WATER = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])


@pytest.fixture(scope="module")
def old():
    return pickle.loads(lzma.decompress((STORED / "objects.pickle.xz").read_bytes()))


def test_pickled_shells_molecules_and_bases(old):
    assert old["slater"] == sf.Slater(3, 1, Decimal("1.25"), (0, 0.5, 1))
    assert old["b_function"] == sf.BFunction(2, 1, 0.75)
    molecule = sf.Molecule(["O", "H1", "Gh(H)"], WATER.coordinates)
    now = sf.one_electron(molecule, {"default": "VB1", "H1": [(1, 0, 1.24)]})
    assert np.array_equal(sf.one_electron(old["molecule"], old["basis"]).attraction, now.attraction)
    assert sf.mean_field(old["molecule"], old["basis"]).mol.nelec == (5, 5)


def test_pickled_results(old):
    now = sf.one_electron(WATER, "slater", order="pyscf")
    assert error(now.attraction, old["matrices"].attraction) < 2e-12
    assert (now.labels, now.shells) == (old["matrices"].labels, old["matrices"].shells)
    assert error(sf.two_electron(WATER, "slater").full(), old["two_electron"].full()) < 2e-9
    slopes = sf.one_electron_derivatives(WATER, "slater")
    assert error(slopes.attraction, old["derivatives"].attraction) < 2e-10
    assert old["verification"].ok and str(old["verification"]).startswith("ok")
    assert old["derivation"].verify().ok and old["derivation"].keys["n2"] == 2
    assert old["derivation"].operator == sf.operators.r_bra
    assert old["calculator"].parameters == {"basis": "slater", "xc": "pbe"}


def test_pickled_mean_fields_go_on(old):
    mf, now = old["mean_field"], sf.mean_field(WATER, "slater").run()
    assert mf.converged and mf.e_tot == pytest.approx(now.e_tot, abs=1e-8)
    assert mf.MP2().run().e_corr == pytest.approx(now.MP2().run().e_corr, abs=1e-8)
    assert error(mf.nuc_grad_method().kernel(), now.nuc_grad_method().kernel()) < 1e-7
    cation = sf.mean_field(WATER, "slater", charge=1)
    assert old["not_run"].kernel() == pytest.approx(cation.kernel(), abs=1e-8)
    energy = old["kohn_sham"].e_tot
    assert old["kohn_sham"].kernel() == pytest.approx(energy, abs=1e-8)
    found = old["optimized"]
    assert found.converged and found.mean_field.kernel() == pytest.approx(found.energy, abs=1e-8)


def test_npz_files(old, tmp_path):
    vectors = sf.cholesky(WATER, "slater").vectors
    with np.load(STORED / "cholesky.npz") as then:
        assert error(then["cholesky"].T @ then["cholesky"], vectors.T @ vectors) < 2e-6
    for name, result in (("repulsion", old["two_electron"]), ("cholesky", old["cholesky"])):
        result.save(tmp_path / "now.npz")
        with np.load(tmp_path / "now.npz") as now, np.load(STORED / f"{name}.npz") as then:
            assert all(np.array_equal(now[key], array) for key, array in then.items())
