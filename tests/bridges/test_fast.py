"""Density fitting: beside the full integrals, and beside differences of its own energy."""

import json
import pickle
import shutil
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from helpers import ROOT
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, atom, coarse, slope
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.fitting import smooth_pairs, tables

CROWD = sf.Molecule(
    ["He", "H", "Gh(He)", "X"],
    [*HYDRIDE.coordinates, (1.5, -1, 0.3), (-2, 0.5, 1)],
    charges=[2, 1, 0, -1],
    charge=-1,
)
NONINTEGER = {"He": [(0.96, 0, 1.8)], "H": [(1.1, 0, 1.3), (2.3, 1, 1.7)]}


@pytest.fixture(scope="module")
def both():
    return [sf.mean_field(WATER, "VB1", fast=fast).run() for fast in (True, False)]


def test_beside_the_full_integrals(both):
    fast, full = both
    assert fast.coulomb.bytes and not fast.coulomb.for_response.bytes
    assert 1e-8 < abs(fast.e_tot - full.e_tot) < 5e-5
    assert fast.MP2().run().e_corr == pytest.approx(full.MP2().run().e_corr, abs=2e-5)
    larger = fast.coulomb.for_response
    assert larger.bytes > fast.coulomb.bytes and not larger._whole
    assert not fast.mol.hamiltonian.full.bytes
    assert fast.TDA().run(nstates=3).e == pytest.approx(full.TDA().run(nstates=3).e, abs=5e-5)
    assert fast.Gradients().kernel() == pytest.approx(full.Gradients().kernel(), abs=5e-5)


@pytest.mark.parametrize("xc", ["b3lyp", "wb97x", "hse06"])
def test_functionals(both, xc):
    fast, full = (mf.to_rks(xc).run() for mf in both)
    assert (fast.grids.level, full.grids.level) == (3, 4)
    assert fast.e_tot == pytest.approx(full.e_tot, abs=1e-4)


def test_only_a_response_takes_the_larger_set():
    mf = sf.mean_field(WATER, "slater", fast=True, stability=True).run()
    assert mf.last_stability.stable and not mf.coulomb.for_response.bytes
    mf.TDA().run(nstates=1)
    assert mf.coulomb.for_response.bytes


@pytest.mark.parametrize(("step", "allowed"), [(1, 1e-10), (-1, 1e-6)])
def test_turned_moved_and_reordered(both, step, allowed):
    """The fit between two like atoms is not symmetric, so their order counts a little."""
    places = Rotation.random(random_state=1).apply(WATER.coordinates) + np.array([30, -2, 7])
    turned = sf.mean_field(sf.Molecule(WATER.symbols[::step], places[::step]), "VB1", fast=True)
    assert turned.kernel() == pytest.approx(both[0].e_tot, abs=allowed)


@pytest.mark.parametrize(
    ("molecule", "basis", "options"),
    [
        (WATER, "VB1", {}),
        (WATER, "slater", {"xc": "camb3lyp"}),
        (HYDROXYL, "slater", {"xc": "hse06"}),
        (HYDROXYL, "slater", {"restricted": True}),
        (HYDRIDE, NONINTEGER, {"xc": "pbe"}),
        (HYDRIDE, SMALL, {"charge": 2}),
        (CROWD, SMALL, {}),
    ],
)
def test_the_gradient_is_that_of_its_own_energy(molecule, basis, options):
    mf = coarse(sf.mean_field(molecule, basis, fast=True, **options)).run()
    gradient = mf.nuc_grad_method().kernel()
    direction = np.random.default_rng(0).normal(size=gradient.shape)
    direction /= np.linalg.norm(direction)
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 0.002), abs=1e-6)
    assert np.abs(gradient.sum(axis=0)).max() < 1e-8


@pytest.mark.parametrize("place", [-1, -0.4, 0.3, 1])
def test_it_is_smooth_where_two_tables_meet(place):
    length = tables.BIN_RATIO ** (1.5 + place * tables.BLEND)
    pair = sf.Molecule(["F", "H"], [(0, 0, 0), (0, 0, length)])
    mf = sf.mean_field(pair, "slater", fast=True).run(conv_tol_grad=1e-8)
    expected = slope(mf, np.array([(0, 0, 0), (0, 0, 1)]), 0.001)
    assert mf.nuc_grad_method().kernel()[1, 2] == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize(
    ("symbols", "seam", "reduced_mass"), [("FH", 1.5, 0.957), ("FF", 2.5, 9.5)]
)
def test_a_frequency_holds_where_two_tables_meet(symbols, seam, reduced_mass):
    """The blend curves most at 0.58 of its reach from the seam."""
    length = tables.BIN_RATIO ** (seam + 0.58 * tables.BLEND)
    step = 0.003

    def wavenumber(fast):
        slopes = []
        for distance in (length - step, length + step):
            pair = sf.Molecule(list(symbols), [(0, 0, 0), (0, 0, distance)], spin=0)
            mf = sf.mean_field(pair, "slater", fast=fast).run(conv_tol_grad=1e-8)
            slopes.append(mf.nuc_grad_method().kernel()[1, 2])
        return 5140.5 * np.sqrt((slopes[1] - slopes[0]) / (2 * step) / reduced_mass)

    assert wavenumber(True) == pytest.approx(wavenumber(False), abs=0.5)


@pytest.mark.parametrize(
    ("molecule", "basis"),
    [
        (atom("N", spin=3), "VB1"),
        (atom("Li"), {"Li": [(1, 0, 2.7), (2, 1, 0.5)]}),  # too few shells for the ground state
        (sf.Molecule(["He", "Gh(H)"], [(0, 0, 0), (0, 0, 0)]), SMALL),
        (sf.Molecule(["He", "He"], [(0, 0, 0), (0, 0, 500)]), SMALL),
    ],
)
def test_odd_cases(molecule, basis):
    fast, full = (sf.mean_field(molecule, basis, fast=fast).kernel() for fast in (True, False))
    assert fast == pytest.approx(full, abs=5e-5)


def test_the_same_however_it_is_shared_or_stored(cache):
    def run(**how):
        shutil.rmtree(cache, ignore_errors=True)
        smooth_pairs.tables.cache.clear()
        mf = sf.mean_field(WATER, "slater", fast=True, **how).run()
        return mf, np.append(mf.nuc_grad_method().kernel(), mf.e_tot)

    mf, expected = run(threads=1)
    assert run(threads=3)[1] == pytest.approx(expected, rel=0, abs=1e-11)
    with ProcessPoolExecutor(2) as pool:
        assert run(executor=pool)[1] == pytest.approx(expected, rel=0, abs=1e-11)
    assert pickle.loads(pickle.dumps(mf)).kernel() == pytest.approx(mf.e_tot, abs=1e-9)


def test_the_report_says_what_was_approximated(capsys):
    command = ["energy", str(ROOT / "examples" / "water.xyz"), "--basis", "slater", "--fast"]
    assert main([*command, "--method", "pbe"]) == 0
    assert "auxiliary functions" in (text := capsys.readouterr().out) and "grid of level 3" in text
    assert main([*command, "--method", "mp2", "--json"]) == 0
    told = json.loads(capsys.readouterr().out)["approximations"]
    assert told["correlation_auxiliary_functions"] >= told["auxiliary_functions"] > 7


def test_a_long_job_is_told_of_it(capsys, monkeypatch):
    monkeypatch.setattr("slaterforge.cli.method.LONG_JOB", 5)
    assert main(["energy", str(ROOT / "examples" / "water.xyz"), "--basis", "slater"]) == 0
    assert "--fast would take" in capsys.readouterr().err
