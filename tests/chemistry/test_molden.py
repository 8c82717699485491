"""Molden files, as PySCF and IOData read them."""

from pathlib import Path

import iodata
import numpy as np
import pytest
from iodata.overlap import compute_overlap
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, atom
from pyscf import scf
from pyscf.tools import molden

import slaterforge as sf

# Not in the order of l, and with a noninteger n. One shell of each l makes them orthonormal.
UP_TO_G = {"He": [(3, 2, 1.7), (1.2, 0, 1.9), (5, 4, 2.2), (2, 1, 1.8), (4, 3, 2.0)]}


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read_back(mf, **options):
    """PySCF's Mole, and the coefficients and occupations with the spins side by side."""
    sf.write_molden(mf, "out.molden", **options)
    mol, _, coefficients, occupations, _, _ = molden.load("out.molden")
    if isinstance(coefficients, tuple):
        return mol, np.hstack(coefficients), np.hstack(occupations)
    return mol, coefficients, occupations


def dipole_of(mol, coefficients, occupations):
    return scf.hf.dip_moment(mol, coefficients * occupations @ coefficients.T, "AU", verbose=0)


@pytest.mark.parametrize(
    ("molecule", "basis", "options"),
    [(HYDRIDE, SMALL, {}), (HYDROXYL, "slater", {}), (HYDROXYL, "slater", {"restricted": True})],
)
def test_both_readers_find_the_orbitals_and_the_dipole(molecule, basis, options):
    mf = sf.mean_field(molecule, basis, **options).run()
    mol, coefficients, occupations = read_back(mf)
    assert dipole_of(mol, coefficients, occupations) == pytest.approx(
        mf.dip_moment(unit="AU", verbose=0), abs=1e-5
    )
    data = iodata.load_one("out.molden")
    assert "expanded in Gaussians" in data.title
    assert data.mo.occs == pytest.approx(np.ravel(mf.mo_occ))
    assert data.mo.energies == pytest.approx(np.ravel(mf.mo_energy), abs=1e-9)
    overlap = compute_overlap(data.obasis, data.atcoords)
    for orbitals in (data.mo.coeffsa, data.mo.coeffsb):
        assert orbitals.T @ overlap @ orbitals == pytest.approx(np.eye(mol.nao), abs=1e-8)


def test_every_function_up_to_g_keeps_its_place_and_sign():
    mf = sf.mean_field(atom("He"), UP_TO_G)
    rng = np.random.default_rng(0)
    size = mf.mol.nao
    orbitals = np.linalg.qr(rng.normal(size=(size, size)))[0]
    mf.set(mo_coeff=orbitals, mo_occ=2 * np.eye(size)[0], mo_energy=np.zeros(size), converged=True)
    mol, coefficients, _ = read_back(mf)
    points = rng.normal(size=(50, 3))
    assert mol.eval_gto("GTOval", points) @ coefficients == pytest.approx(
        mf.mol.eval_gto("GTOval", points) @ orbitals, abs=2e-4
    )


def test_higher_shells_are_refused():
    mf = sf.mean_field(HYDRIDE, {"He": [(1, 0, 1.9)], "H": [(6, 5, 2.0)]})
    mf.set(mo_coeff=np.eye(12), mo_occ=2 * np.eye(12)[0], mo_energy=np.zeros(12), converged=True)
    with pytest.raises(NotImplementedError, match="up to g"):
        sf.write_molden(mf, "out.molden")
    assert not Path("out.molden").exists()


def test_a_ghost_keeps_its_functions_and_a_dummy_is_left_out():
    places = [(3, 0, 0), (0, 0, 0), (0, 1, 2), (0, 0, 1.4)]
    mf = sf.mean_field(sf.Molecule(["X", "H", "Gh(He)", "H"], places), "slater").run()
    mol, coefficients, occupations = read_back(mf)
    assert mol.build().atom_charges().tolist() == [1, 0, 1]
    assert dipole_of(mol, coefficients, occupations) == pytest.approx(
        mf.dip_moment(unit="AU", verbose=0), abs=1e-5
    )
    assert iodata.load_one("out.molden").atcorenums.tolist() == [1, 0, 1]


def test_an_active_space_gives_its_density():
    solver = sf.mean_field(HYDRIDE, SMALL).run().CASCI(4, 2).run()
    expected = scf.hf.dip_moment(solver.mol, solver.make_rdm1(), "AU", verbose=0)
    assert dipole_of(*read_back(solver)) == pytest.approx(expected, abs=1e-5)


def test_the_modes_follow_the_orbitals():
    mf = sf.mean_field(sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.603)]), "slater")
    frequencies = sf.frequencies(mf)
    assert read_back(mf, frequencies=frequencies)[2].tolist() == [2, 0]
    assert iodata.load_one("out.molden").mo.occs.tolist() == [2, 0]
    parts = Path("out.molden").read_text().split("[")[1:]
    sections = {name: text.split() for name, text in (part.split("]") for part in parts)}
    assert float(*sections["FREQ"]) == pytest.approx(frequencies.wavenumbers[0], abs=1e-4)
    assert float(*sections["INT"]) == pytest.approx(0, abs=1e-3)
    assert float(sections["FR-COORD"][-1]) == 1.603
    mode = np.array(sections["FR-NORM-COORD"][2:], float)
    assert mode * np.sign(mode[2]) == pytest.approx(np.sqrt(0.5) * np.array([0, 0, 1, 0, 0, -1]))
    with pytest.raises(ValueError, match="of 2 atoms, and mf has 3"):
        sf.write_molden(sf.mean_field(WATER, "slater").run(), "w.molden", frequencies=frequencies)
    with pytest.raises(TypeError, match="frequencies must be"):
        sf.write_molden(mf, "out.molden", frequencies=True)
