"""Spin-spin couplings, against stored rows, libcint in Gaussians and a closed form."""

import pickle

import gaussian_couplings
import numpy as np
import pytest
from helpers import reference
from hypothesis import given, settings
from hypothesis import strategies as st
from mean_fields import WATER, atom, coarse, in_gaussians
from pyscf import scf
from scipy.spatial.transform import Rotation
from scipy.special import expn

import slaterforge as sf
from slaterforge.chemistry import spin_spin
from slaterforge.chemistry.isotopes import magnetic_isotopes
from slaterforge.terms import repulsion
from slaterforge.terms.exchange_correlation import ExchangeCorrelation

ROWS = reference("couplings")["rows"]
FLUORIDE = sf.Molecule(["F", "H"], [(0.1, 0, -0.1), (0.7, 1.2, 1.0)])


def name_of(row):
    return "{name}-{basis}-{method}".format(**row)


def couplings_of(row, fast):
    xc = None if row["method"] == "hf" else row["method"]
    mf = sf.mean_field(sf.Molecule(*zip(*row["atoms"])), row["basis"], xc=xc, fast=fast)
    return sf.spin_spin(mf, [x["pair"] for x in row["couplings"]])


@pytest.mark.parametrize("row", ROWS, ids=name_of)
def test_the_reference_rows_on_the_fitted_route(row):
    found = couplings_of(row, fast=True)
    for expected in row["couplings"]:
        pair = tuple(expected["pair"])
        assert [found.isotopes[atom] for atom in pair] == expected["isotopes"]
        assert found.isotropic[pair] == pytest.approx(expected["J"], abs=0.05, rel=5e-4)


@pytest.mark.parametrize("row", [row for row in ROWS if row["functions"] < 45], ids=name_of)
def test_the_small_reference_rows_on_the_exact_route(row):
    """benchmarks/couplings.py takes the others too."""
    found = couplings_of(row, fast=False)
    for expected in row["couplings"]:
        pair = tuple(expected["pair"])
        assert found.isotropic[pair] == pytest.approx(expected["J"], abs=5e-3)
        for name, tensor in (expected["tensors"] | {"FC": expected["FC"] * np.eye(3)}).items():
            assert np.asarray(found.terms[name][pair]) == pytest.approx(np.array(tensor), abs=5e-3)


@pytest.fixture(scope="module")
def water():
    mf = sf.mean_field(WATER, "VB1", fast=True).run()
    return mf, sf.spin_spin(mf)


def test_an_unsymmetric_tensor_against_libcint():
    molecule = sf.Molecule(
        ["H", "He", "H"], [(0, 0, 0), (0.4, 1.5, 0.9), (1.9, -0.3, 0.5)], charge=2
    )
    basis = {"H": [(1, 0, 1.2)], "He": [(1, 0, 1.8)]}
    theirs = gaussian_couplings.tensor(scf.RHF(in_gaussians(molecule, basis, end=22)).run(), 0, 2)
    ours = sf.spin_spin(sf.mean_field(molecule, basis)).tensors[0, 2]
    assert np.abs(theirs - theirs.T).max() > 0.2
    assert ours == pytest.approx(theirs, abs=0.01)


def test_the_diamagnetic_term_of_a_1s_density():
    zeta, length = 1.6, 2.3
    molecule = sf.Molecule(["He", "H"], [(0, 0, 0), (0, 0, length)], charge=1)
    mf = sf.mean_field(molecule, {"He": [(1, 0, zeta)], "H": []})
    g_a, g_b = (isotope.g for isotope in magnetic_isotopes(molecule))
    exact = 2 * 8 / 3 * zeta**3 * expn(2, 2 * zeta * length) / length
    found = sf.spin_spin(mf).isotropic[0, 1]
    assert found == pytest.approx(gaussian_couplings.HERTZ * g_a * g_b * exact, abs=1e-4)


@settings(max_examples=3, derandomize=True, deadline=None)
@given(st.integers(0, 1000))
def test_a_rotation_turns_the_tensors(water, seed):
    turn = Rotation.random(random_state=seed).as_matrix()
    moved = sf.Molecule(WATER.symbols, WATER.coordinates @ turn.T + seed / 50)
    found = sf.spin_spin(sf.mean_field(moved, "VB1", fast=True))
    assert found.tensors == pytest.approx(turn @ water[1].tensors @ turn.T, abs=0.02)


def test_the_terms_add_up_and_the_two_orders_are_transposes(water):
    couplings = pickle.loads(pickle.dumps(water[1]))
    assert sum(couplings.terms.values()) == pytest.approx(couplings.tensors)
    assert np.array_equal(couplings.tensors, couplings.tensors.transpose(1, 0, 3, 2))
    assert np.trace(couplings.terms["FC/SD"], axis1=2, axis2=3) == pytest.approx(0, abs=1e-12)


def test_pairs_that_were_not_asked_for_are_masked(water):
    found = sf.spin_spin(water[0], [(2, 1)])
    assert found.pairs == [(1, 2)]
    assert found.isotropic[2, 1] == pytest.approx(water[1].isotropic[1, 2], abs=0.02)
    assert found.isotropic[0, 1] is np.ma.masked
    assert spin_spin.nuclei_to_solve([(0, 1), (0, 2), (0, 3)]) == {0}


def test_other_isotopes_scale_the_couplings(water):
    found = sf.spin_spin(water[0], isotopes={2: "2H"})
    assert found.isotopes == ["17O", "1H", "2H"]
    assert found.isotropic[0, 2] == pytest.approx(0.153506 * water[1].isotropic[0, 2], abs=0.01)
    cyanide = sf.Molecule(
        ["D", "C", "N", "Gh(N)", "Ar"], 3 * np.eye(5)[:, :3] + np.arange(5)[:, None]
    )
    for chosen, nitrogen in ((None, "15N"), (["14n"], "14N"), ({"N": "14N"}, "14N")):
        names = [isotope and isotope.name for isotope in magnetic_isotopes(cyanide, chosen)]
        assert names == ["2H", "13C", nitrogen, None, None]


@pytest.mark.parametrize(
    "options", [{"xc": "svwn"}, {"xc": "hse06"}, {"cholesky": 1e-7, "solvent": "water"}]
)
def test_the_short_cuts_give_what_the_density_matrices_do(options, monkeypatch):
    mf = coarse(sf.mean_field(FLUORIDE, "VB1", **options)).run()
    monkeypatch.setattr(spin_spin, "FAST_TOL", spin_spin.TOL)
    quick = sf.spin_spin(mf).tensors
    for term in (repulsion.Repulsion, ExchangeCorrelation):
        monkeypatch.delattr(term, "amplitude_response")
    # With `fast`, an imaginary response otherwise takes the SCF's smaller auxiliary set.
    assert quick == pytest.approx(sf.spin_spin(mf).tensors, abs=0.5 if "xc" in options else 5e-3)


def test_a_solvent_changes_them():
    dry, wet = (
        sf.spin_spin(sf.mean_field(FLUORIDE, "VB1", solvent=name)).isotropic[0, 1]
        for name in (None, "cpcm:78.4")
    )
    assert 1 < abs(wet - dry) < 0.1 * dry


@pytest.mark.parametrize(
    "symbols, length",
    [(["C", "O"], 2.1322), (["H", "H"], 3.0)],
)
def test_a_triplet_instability_is_refused(symbols, length):
    molecule = sf.Molecule(symbols, [(0, 0, 0), (0, 0, length)])
    mf = sf.mean_field(molecule, "VB1", fast=True, restricted=True)
    with pytest.raises(ValueError, match=r"unstable towards a triplet.*take a functional"):
        sf.spin_spin(mf)


@pytest.mark.parametrize(
    "options, words",
    [
        ({"pairs": [(0, 0)]}, "two different atoms"),
        ({"pairs": [(0, 3)]}, "from 0 to 2"),
        ({"pairs": (0, 1)}, "pairs must be a list"),
        ({"isotopes": ["16O"]}, "those of O are 17O"),
        ({"isotopes": ["13C"]}, "has no C"),
        ({"isotopes": {0: "2H"}}, "atom 0 is O"),
        ({"isotopes": ["deuterium"]}, "is written as"),
    ],
)
def test_bad_arguments_are_refused_before_the_scf(options, words):
    mf = sf.mean_field(WATER)
    with pytest.raises((TypeError, ValueError), match=words):
        sf.spin_spin(mf, **options)
    assert mf.mo_coeff is None


@pytest.mark.parametrize(
    "basis, options, words",
    [
        ("VB1", {"x2c": True}, "X2C"),
        ("VB1", {"charge": 1}, "open shell"),
        ("VB1", {"xc": "tpss"}, "meta-GGA"),
        ({"default": "VB1", "H": [(1.2, 0, 1.3)]}, {}, "noninteger n"),
    ],
)
def test_what_it_cannot_give_is_refused(basis, options, words):
    with pytest.raises(NotImplementedError, match=words):
        sf.spin_spin(sf.mean_field(WATER, basis, **options))


def test_an_atom_has_none():
    assert sf.spin_spin(sf.mean_field(atom("He"))).isotropic.tolist() == [[0]]
