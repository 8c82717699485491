"""Energies against published and independent values, and the arguments of `mean_field`."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from helpers import python, reference
from mean_fields import (
    HYDRIDE,
    HYDROXYL,
    SMALL,
    WATER,
    atom,
    functional_errors,
    koga_error,
    koga_ion_error,
)
from pyscf import dft
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.bridges import mean_field
from slaterforge.terms import hamiltonian


@pytest.mark.parametrize("row", reference("energies"), ids=lambda row: row["name"])
def test_reference_energies_with_no_memory(row):
    mf = sf.mean_field(sf.Molecule(*zip(*row["atoms"])), row["basis"]).set(max_memory=1)
    assert mf.kernel() == pytest.approx(row["hf"], abs=1e-8)
    assert mf.dip_moment(unit="AU") == pytest.approx(row["dipole"], abs=1e-6)
    assert mf.MP2().run().e_corr == pytest.approx(row["mp2_correlation"], abs=1e-8)
    cluster = mf.CCSD().run()
    assert cluster.e_corr == pytest.approx(row["ccsd_correlation"], abs=1e-8)
    assert cluster.ccsd_t() == pytest.approx(row["triples"], abs=1e-8)


@pytest.mark.parametrize("symbol", ["He", "Li", "Be", "N", "Ne", "Mg", "Ar"])
def test_koga_atoms(symbol):
    assert abs(koga_error(symbol)) < 1e-8


@pytest.mark.parametrize("symbol", ["H", "Li"])
def test_koga_ions(symbol):
    assert abs(koga_ion_error(symbol)) < 1e-8


def test_beryllium_with_a_frozen_core():
    mf = sf.mean_field(atom("Be"), "VB1").run()
    assert mf.CASCI(mf.mol.nao - 1, 2).run().e_tot == pytest.approx(-14.618002, abs=1e-6)


def test_functionals_against_long_gaussian_expansions():
    errors = functional_errors(HYDRIDE, SMALL, ["pbe", "b3lyp"])
    assert max(map(abs, errors.values())) < 1e-6, errors


@pytest.mark.parametrize("options", [{}, {"charge": 1}, {"charge": 1, "restricted": True}])
def test_kohn_sham_with_exact_exchange_is_hartree_fock(options):
    energies = [
        sf.mean_field(WATER, "slater", xc=xc, fast=False, **options).kernel() for xc in (None, "HF")
    ]
    assert energies[0] == pytest.approx(energies[1], abs=1e-10)


@pytest.mark.parametrize(
    ("molecule", "basis"),
    [
        (WATER, "VB1"),
        (WATER, {"O": [(0.97, 0, 7.4), (2.1, 0, 2.3), (1.6, 1, 1.8)], "H": [(0.8, 0, 1)]}),
        (atom("H", charge=-1), {"H": [(1, 0, 1.5), (1, 0, 0.8), (1, 0, 0.3), (1, 0, 0.05)]}),
        (atom("Kr"), "slater"),
    ],
)
def test_the_grid_holds_every_electron(molecule, basis):
    mf = sf.mean_field(molecule, basis).run().to_rks("pbe")
    for own in (None, dft.Grids(mf.mol).set(prune=None, atom_grid=(70, 434))):
        mf.grids = own or mf.grids
        mf.initialize_grids()
        electrons = mf._numint.get_rho(mf.mol, mf.make_rdm1(), mf.grids) @ mf.grids.weights
        assert electrons == pytest.approx(mf.mol.nelectron, abs=1e-6)


def test_a_moved_and_turned_molecule_keeps_its_energy():
    turn = Rotation.random(random_state=3).as_matrix()
    moved = sf.Molecule(WATER.symbols[::-1], WATER.coordinates[::-1] @ turn.T + (3, -4, 5))
    first, second = (sf.mean_field(each, "slater").run() for each in (WATER, moved))
    assert first.e_tot == pytest.approx(second.e_tot, abs=1e-8)
    assert turn @ first.dip_moment() == pytest.approx(second.dip_moment(), abs=1e-6)


def test_the_kind_follows_the_spin():
    def name(molecule, **options):
        return type(sf.mean_field(molecule, "slater", **options)).__name__.removeprefix("Slater")

    assert [name(WATER), name(HYDROXYL), name(WATER, spin=2, restricted=True)] == [
        "RHF",
        "UHF",
        "ROHF",
    ]
    assert [
        name(WATER, xc="pbe", fast=False),
        name(WATER, xc="pbe", fast=False, restricted=False),
    ] == ["RKS", "UKS"]
    triplet = sf.Molecule(WATER.symbols, WATER.coordinates, spin=2)
    assert sf.mean_field(triplet, "slater").mol.nelec == (6, 4)
    assert sf.mean_field(triplet, "slater", charge=1, spin=-1).mol.nelec == (4, 5)
    assert (triplet.charge, triplet.spin) == (0, 2)


def test_one_electron_and_a_broken_bond():
    assert sf.mean_field(atom("H"), "slater").kernel() == pytest.approx(-0.5, abs=1e-10)
    apart = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 12)])
    assert sf.mean_field(apart, "slater", restricted=False).kernel() == pytest.approx(-1, abs=1e-7)


def test_ghosts_dummies_and_point_charges():
    places = [(0, 0, 0), (0, 0, 3), (0, 2, 0), (0, -2, 0)]
    alone = sf.mean_field(atom("He"), "slater").kernel()
    ghost = sf.mean_field(sf.Molecule(["He", "Gh(He)", "X"], places[:3]), "slater").run()
    assert (ghost.mol.nelectron, ghost.mol.nao) == (2, 2) and alone - 1e-3 < ghost.e_tot < alone
    assert ghost.to_rks("pbe").run().converged
    field = sf.Molecule(["H", "X", "X", "X"], places, charges=[1, 0.5, -0.25, -0.25])
    m = sf.one_electron(field)
    nuclear = 0.5 / 3 - 0.25 - 0.25 / np.sqrt(13) + 1 / 64
    expected = (m.kinetic + m.attraction).item() + nuclear
    assert sf.mean_field(field, "slater").kernel() == pytest.approx(expected, abs=1e-10)


def test_functions_are_kept_or_dropped_aloud():
    near = sf.mean_field(atom("He"), {"He": [(1, 0, 1.7), (1, 0, 1.701)]}).run()
    assert np.linalg.eigvalsh(near.get_ovlp())[0] < 1e-6 and near.mo_coeff.shape == (2, 2)
    twice = sf.mean_field(atom("He"), {"He": [(1, 0, 27 / 16)] * 2})
    for solver in (twice, twice.newton()):
        with pytest.warns(UserWarning, match="1 of 2 combinations are left out"):
            assert solver.kernel() == pytest.approx(-((27 / 16) ** 2), abs=1e-8)


def test_the_guess_is_a_sum_of_atoms():
    mf = sf.mean_field(atom("Ne"), "koga")
    assert mf.energy_tot(mf.get_init_guess()) == pytest.approx(-128.547098079, abs=1e-6)
    mf = sf.mean_field(HYDROXYL, "slater")
    assert np.einsum("sij,ij->s", mf.get_init_guess(), mf.get_ovlp()) == pytest.approx([5, 4])


def test_failure_is_loud_and_the_second_solver_takes_over():
    with pytest.warns(sf.AccuracyWarning, match="did not converge"):
        sf.mean_field(WATER, "slater").run(max_cycle=2)
    rescued = mean_field.converge(sf.mean_field(WATER, "slater").set(max_cycle=3))
    assert rescued.converged
    assert rescued.e_tot == pytest.approx(sf.mean_field(WATER, "slater").kernel(), abs=1e-9)


def test_factors_are_chosen_by_size(monkeypatch):
    assert not hasattr(sf.mean_field(WATER, "slater"), "with_df")
    monkeypatch.setattr(mean_field, "FULL_BYTES", 1000)
    with ThreadPoolExecutor(1) as executor:
        factored = sf.mean_field(WATER, "slater", executor=executor).run()
    assert factored.coulomb.tol == 1e-7 and not factored.mol.hamiltonian.full.bytes
    full = sf.mean_field(WATER, "slater", cholesky=False).run()
    assert full.coulomb is full.mol.hamiltonian.full and full.coulomb.bytes
    assert factored.e_tot == pytest.approx(full.e_tot, abs=1e-6)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"spin": 1}, "must be even"),
        ({"spin": -2, "restricted": True}, "spin >= 0"),
        ({"spin": 12}, "at most 10"),
        ({"charge": 10}, "0 electrons"),
        ({"charge": 0.5}, "charge must be an integer"),
        ({"charge": -6}, "only 7 functions"),
        ({"xc": "nonsense"}, "no functional"),
        ({"xc": ""}, "no functional"),
        ({"xc": 3}, "xc must be"),
        ({"fast": 1}, "fast must be"),
        ({"fast": True, "cholesky": 1e-6}, "only one"),
        ({"xc": "r2scan-3c"}, "Gaussian basis"),
        ({"xc": "mgga_x_br89"}, "Laplacian"),
        ({"cholesky": 0.1}, "cholesky must be"),
        ({"tol": 1e-12}, "tol must be"),
        ({"restricted": "yes"}, "restricted must be"),
        ({"threads": 0}, "threads must be"),
    ],
)
def test_bad_arguments_cost_no_integral(options, message, monkeypatch):
    monkeypatch.setattr(hamiltonian, "one_electron", None)
    with pytest.raises((ValueError, TypeError), match=message):
        sf.mean_field(WATER, "slater", **options)


def test_without_pyscf_one_line_says_what_to_install():
    out, _ = python(
        """
import sys
sys.modules["pyscf"] = None
from slaterforge import *
try:
    mean_field(Molecule(["H"], [(0, 0, 0)]))
except ImportError as error:
    print(error)
"""
    )
    assert out == 'a mean field needs pyscf: pip install "slaterforge[chemistry]"\n'
