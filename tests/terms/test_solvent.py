"""A continuum solvent, in every job."""

import json
import pickle

import numpy as np
import pytest
from helpers import ROOT, reference
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, coarse, in_gaussians, slope
from pyscf import mp, qmmm, scf

import slaterforge as sf
from slaterforge.chemistry.nmr import shielding_parts
from slaterforge.cli.main import main
from slaterforge.terms import solvent
from slaterforge.terms.term import by_spin

KCAL = 627.509474
MODELS = ("cpcm:water", "cosmo:methanol", "iefpcm:toluene", "water")
ROWS = reference("solvents")["rows"]


@pytest.fixture
def auxiliary(monkeypatch):
    monkeypatch.setattr(solvent, "FAST_MOST_BYTES", 0)


def solvated(row, gas):
    """From the integrals and the density of a mean field in the gas."""
    mf = gas.copy()
    mf.mol = gas.mol.with_method(solvent=f"{row['model']}:{row['solvent']}")
    return mf.run()


def in_the_gas(row, fast):
    molecule = sf.Molecule(*zip(*row["atoms"]), charge=row["charge"])
    xc = None if row["method"] == "hf" else row["method"]
    mf = sf.mean_field(molecule, row["basis"], xc=xc, fast=fast)
    if xc:
        mf.grids.atom_grid = 99, 590
    return mf.run()


def check_rows(rows):
    exact, fast = (in_the_gas(rows[0], fast) for fast in (False, True))
    for row in rows:
        mf = solvated(row, exact)
        assert KCAL * (mf.e_tot - exact.e_tot) == pytest.approx(row["solvation"], abs=1e-4)
        assert mf.dip_moment(unit="AU", verbose=0) == pytest.approx(row["dipole"], abs=3e-6)
        assert len(mf.mol.solvent.around(mf.mol).cavity.charges.widths) == row["points"]
        mf = solvated(row, fast)
        assert KCAL * (mf.e_tot - fast.e_tot) == pytest.approx(row["solvation"], abs=0.002)
        if "gradient_fast" in row:
            expected = np.array(row["gradient_fast"])
            assert mf.nuc_grad_method().kernel() == pytest.approx(expected, abs=1e-5)


@pytest.mark.filterwarnings("ignore:.*is an anion")
@pytest.mark.parametrize(
    "system", sorted({(x["name"], x["basis"], x["method"]) for x in ROWS}), ids=str
)
def test_the_reference(system):
    check_rows([row for row in ROWS if (row["name"], row["basis"], row["method"]) == system])


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("fast", [False, True])
def test_the_gradient(name, fast):
    mf = sf.mean_field(WATER, "slater", solvent=name, fast=fast).run(conv_tol_grad=1e-8)
    direction = np.random.default_rng(1).normal(size=(3, 3))
    gradient = mf.nuc_grad_method().kernel()
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 5e-4), abs=1e-6)
    assert np.abs(gradient.sum(axis=0)).max() < 1e-9


@pytest.mark.filterwarnings("ignore:.*is an anion")
def test_the_auxiliary_basis_for_an_anion_beside_a_ghost(auxiliary, monkeypatch):
    molecule = sf.Molecule(["Gh(H)", "O", "H"], [(2, -1, 0), *HYDROXYL.coordinates])
    options = {"xc": "pbe", "solvent": "iefpcm:water", "stability": False}
    mf = coarse(sf.mean_field(molecule, "slater", charge=-1, **options)).run(conv_tol_grad=1e-8)
    assert "auxiliary basis" in mf.mol.solvent.describe(mf.mol)
    direction = np.random.default_rng(2).normal(size=(3, 3))
    gradient = mf.nuc_grad_method().kernel()
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 5e-4), abs=1e-6)
    monkeypatch.undo()
    other = coarse(sf.mean_field(molecule, "slater", charge=-1, **options)).run()
    assert 0 < KCAL * abs(other.e_tot - mf.e_tot) < 0.05


@pytest.mark.parametrize("fast", [False, True])
def test_a_shielding_does_not_move_with_the_origin(fast):
    mf = sf.mean_field(WATER, "slater", solvent="water", fast=fast).run(conv_tol_grad=1e-9)
    near, far = (sum(shielding_parts(mf, origin)[:2]) for origin in (None, (7, -8, 6)))
    # With `fast` the response is solved less far, and a far origin multiplies its residual.
    assert near == pytest.approx(far, abs=0.02 if fast else 1e-5)
    assert np.abs(near - sf.nmr_shielding(sf.mean_field(WATER, "slater"))).max() > 1


def test_the_magnetic_integrals_against_point_charges():
    """Far from the functions a surface charge is a point, whose operator is derived by another route."""
    mf = sf.mean_field(HYDRIDE, SMALL, solvent="cpcm:water").run()
    mf = mf.PCM()
    mf.with_solvent.set(vdw_scale=4.0, lebedev_order=9)
    term, densities = mf.mol.solvent, by_spin(mf.make_rdm1())
    solution = term.around(mf.mol)
    charges = solution.polarised(densities.sum(axis=0))[1]
    points = solution.cavity.charges.places
    molecule = sf.Molecule(
        [*HYDRIDE.symbols, *"X" * len(points)],
        [*HYDRIDE.coordinates, *points],
        charges=[0, 0, *charges],
    )
    expected = -sf.operator_matrix("int1e_ignuc", molecule, SMALL, tol=1e-9)
    assert np.abs(expected).max() > 1e-3
    assert term.magnetic(mf.mol, densities, np.zeros(3)) == pytest.approx(expected, abs=1e-6)


class Field(sf.OneElectronTerm):
    def __init__(self, field):
        self.field = field

    def matrix(self, mol):
        return np.tensordot(self.field, mol.intor("int1e_r"), 1)


@pytest.mark.parametrize("charge", [0, 1])
def test_a_polarizability_matches_a_finite_field(charge):
    field = np.array([2e-4, -3e-4, 1e-4])

    def in_field(sign):
        terms = [Field(sign * field)]
        return sf.mean_field(WATER, "slater", solvent="iefpcm:water", charge=charge, terms=terms)

    up, down = (in_field(sign).run().dip_moment(unit="AU", verbose=0) for sign in (1, -1))
    assert sf.polarizability(in_field(0)) @ field == pytest.approx((up - down) / 2, abs=1e-8)


def test_correlation_and_excitations_against_pyscf_in_gaussians():
    theirs = scf.RHF(in_gaussians(HYDRIDE, SMALL)).PCM()
    ours = sf.mean_field(HYDRIDE, SMALL).PCM()
    for mf in (theirs, ours):
        mf.with_solvent.set(method="IEF-PCM", solvent="methanol", lebedev_order=11)
        mf.run(conv_tol=1e-12, verbose=0)
    assert ours.e_tot == pytest.approx(theirs.e_tot, abs=1e-6)
    assert ours.MP2().run().e_corr == pytest.approx(mp.mp2.RMP2(theirs).run().e_corr, abs=1e-7)
    expected = theirs.TDA().run(nstates=2).e
    assert ours.TDA().run(nstates=2).e == pytest.approx(expected, abs=1e-6)
    assert sf.excitations(ours, 2, tda=True).energies[:2] == pytest.approx(expected, abs=1e-6)


def test_correlation_from_a_restricted_open_shell():
    """With one electron there is no correlation, so a Fock matrix without the solvent would show."""
    mf = sf.mean_field(HYDRIDE, SMALL, charge=2, restricted=True, solvent="cpcm:water").run()
    assert mf.MP2().run().e_tot == pytest.approx(mf.e_tot, abs=1e-9)
    assert mf.CCSD().run().e_tot == pytest.approx(mf.e_tot, abs=1e-9)


def test_pyscfs_own_way_conversions_and_pickles():
    expected = sf.mean_field(WATER, "slater", solvent="smd:dmso").kernel()
    gas = sf.mean_field(WATER, "slater")
    mf = gas.SMD()
    mf.with_solvent.solvent = "dimethylsulfoxide"
    assert mf.kernel() == pytest.approx(expected, abs=1e-9) and gas.kernel() > expected + 1e-3
    for other in (mf.to_uhf(), mf.to_rks("hf"), pickle.loads(pickle.dumps(mf))):
        assert other.kernel() == pytest.approx(expected, abs=1e-8)


def test_a_geometry_and_its_frequencies():
    found = sf.optimize(HYDRIDE, SMALL, solvent="cpcm:water", tight=True, log=None)
    axis = np.diff(found.molecule.coordinates, axis=0)[0]
    stretch = np.array([np.zeros(3), axis / np.linalg.norm(axis)])
    scanner = found.mean_field.as_scanner()
    energies = [scanner(found.molecule.coordinates + x * stretch) for x in (-0.01, 0, 0.01)]
    reduced_mass = 1 / (1 / 4.002602 + 1 / 1.008)
    expected = 5140.487 * np.sqrt(np.dot([1, -2, 1], energies) / 1e-4 / reduced_mass)
    assert found.converged and abs(slope(found.mean_field, stretch)) < 2e-5
    assert sf.frequencies(found.mean_field).wavenumbers == pytest.approx([expected], abs=2)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("watr", "nearest names are water"),
        ("", "no solvent that is known"),
        ("pcm2:water", "model must be smd, iefpcm"),
        ("smd:78", "SMD needs the name"),
        ("cpcm:0.5", "at least 1"),
        ("cpcm:nan", "at least 1"),
    ],
)
def test_what_is_no_solvent(name, message):
    with pytest.raises(ValueError, match=message):
        sf.mean_field(WATER, "slater", solvent=name)


def test_what_cannot_feel_it_is_refused(tmp_path):
    mf = sf.mean_field(HYDRIDE, SMALL, solvent="cpcm:78.4").run()
    with pytest.raises(NotImplementedError, match="refractive index"):
        sf.polarizability(mf, frequency=0.05)
    with pytest.raises(NotImplementedError, match="CASSCF is not offered with a solvent"):
        mf.CASSCF(2, 2)
    with pytest.raises(NotImplementedError, match="no cavity"):
        qmmm.mm_charge(mf, [(3.0, 1.0, 2.0)], [0.4]).run()


def test_the_command(cache, capsys):
    words = [
        "energy",
        str(ROOT / "examples" / "water.xyz"),
        "--basis",
        "slater",
        "--solvent",
        "water",
    ]
    assert main([*words, "--json"]) == 0 and main(words) == 0
    first, *report = capsys.readouterr().out.splitlines()
    result = json.loads(first)
    assert result["solvent"].startswith("SMD, water, ε = 78.3") and result["parts"]["solvent"] < 0
    assert f"solvent: {result['solvent']}" in report
    assert any("solvent, nonelectrostatic" in line for line in report)
