"""What users of version 0.2.0 stored still opens."""

import lzma
import pickle
from decimal import Decimal

import libcint
import numpy as np
import pytest
from helpers import ROOT, error, python
from released import restore_folder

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


USE = """
from slaterforge.integrals.lines import sectoral
from slaterforge.integrals.orbital import orbital
from slaterforge.integrals.vectors import attraction_derivative, dipole, two_center_derivative
a, b = sf.Slater(1, 0, 1.0), sf.Slater(6, 0, 2.0, (0, 0, 1))
print(sf.overlap(a, b)[0, 0], dipole(a, b)[2, 0, 0], two_center_derivative(a, b)[0, 2, 0, 0])
print(orbital(sf.Slater(5, 4, 1.0), (0, 0, 1))[4])
print(sectoral(7, 0, p=1e3, q=1e3, apart=(2, 0, 0), e=(1, 1j, 0), f=(1, 1j, 0)).real)
print(attraction_derivative(a, b, (1, 0, 2))[2, 0, 0])
"""


def test_a_stored_folder_serves_kernels(cache, monkeypatch):
    assert restore_folder(STORED / "folder.tar.xz", monkeypatch)["format"] == 2

    def with_bra_at(z):
        return sf.Slater(1, 0, 1.0, (0, 0, z)), sf.Slater(6, 0, 2.0, (0, 0, 1))

    def slope(block):
        values = [block(*with_bra_at(0.002 * k))[0, 0] for k in (-2, -1, 1, 2)]
        return np.dot([1, -8, 8, -1], values) / 0.024

    b = with_bra_at(0)[1]
    expected = [
        libcint.overlap(*with_bra_at(0))[0, 0],
        libcint.overlap(sf.Slater(2, 1, 1.0), b)[1, 0],  # z times a 1s is a 2p
        slope(libcint.overlap),
        2**5.5 / np.sqrt(3628800) / np.e * np.sqrt(9 / (4 * np.pi)),
        -135135 / 2**8,  # -13!! x^7 / R^15
        slope(lambda a, b: libcint.attraction(a, b, (1, 0, 2))),
    ]
    out, _ = python(USE, SLATERFORGE_KERNELS="stored", SLATERFORGE_JIT="0")
    assert [*map(float, out.split())] == pytest.approx(expected, rel=1e-9)
