"""Shieldings, hyperfine couplings, field gradients and polarizabilities."""

import json
from pathlib import Path

import gaussian_shielding
import numpy as np
import pytest
from helpers import ROOT, reference
from mean_fields import HYDRIDE, SMALL, WATER, atom, coarse, in_gaussians
from pyscf import dft, qmmm, scf
from scipy.constants import fine_structure
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.bridges import projection, rebuild
from slaterforge.chemistry import response
from slaterforge.chemistry.nmr import shielding_parts
from slaterforge.cli.main import main

XYZ = str(ROOT / "examples" / "water.xyz")
QUANTITIES = {
    "density": sf.density_at_nuclei,
    "field_gradient": sf.field_gradient,
    "shielding": sf.nmr_shielding,
    "polarizability": sf.polarizability,
    "spin_density": lambda mf: sf.hyperfine(mf).spin_density,
    "dipolar": lambda mf: sf.hyperfine(mf).dipolar,
}


@pytest.mark.parametrize(
    "row", reference("properties")["rows"], ids=lambda x: f"{x['name']}-{x['method']}"
)
def test_the_reference(row):
    xc = None if row["method"] == "hf" else row["method"]
    mf = sf.mean_field(
        sf.Molecule(*zip(*row["atoms"])),
        row["basis"],
        xc=xc,
        charge=row["charge"],
        spin=row["spin"],
        fast=False,
    )
    for name in QUANTITIES.keys() & row.keys():
        allowed = reference("properties")["conventions"]["tolerances"]["dft" if xc else "hf"]
        assert QUANTITIES[name](mf) == pytest.approx(
            np.array(row[name]), abs=allowed.get(name, allowed["others"])
        )


@pytest.fixture(scope="module")
def water():
    mf = sf.mean_field(WATER, "slater").run()
    return mf, sf.nmr_shielding(mf)


def test_the_origin_cancels(water):
    mf, expected = water
    far = shielding_parts(mf, origin=(60, -50, 62))
    assert np.abs(far.diamagnetic - shielding_parts(mf).diamagnetic).max() > 10
    assert far.diamagnetic + far.paramagnetic == pytest.approx(expected, abs=1e-3)


def test_moved_and_turned(water):
    turn = Rotation.random(random_state=0).as_matrix()
    other = sf.mean_field(sf.Molecule(WATER.symbols, WATER.coordinates @ turn.T + 58), "slater")
    assert sf.nmr_shielding(other) == pytest.approx(turn @ water[1] @ turn.T, abs=1e-4)
    for function in (sf.polarizability, sf.field_gradient):
        assert function(other) == pytest.approx(turn @ function(water[0]) @ turn.T, abs=1e-6)


@pytest.mark.parametrize(
    ("options", "allowed"), [({"cholesky": 1e-7}, 1e-3), ({"fast": True}, 0.02)]
)
def test_from_factors(water, options, allowed):
    assert sf.nmr_shielding(sf.mean_field(WATER, "slater", **options)) == pytest.approx(
        water[1], abs=allowed
    )


@pytest.mark.parametrize("xc", ["pbe", "camb3lyp"])
def test_density_fitting_with_a_functional(xc):
    """A far origin multiplies what is left of the orbital gradient, so both are converged alike."""
    full, fast = (
        coarse(sf.mean_field(WATER, "slater", xc=xc, fast=x)).run(conv_tol_grad=1e-7)
        for x in (False, True)
    )
    far = shielding_parts(fast, origin=(60, -50, 62))
    assert far.diamagnetic + far.paramagnetic == pytest.approx(sf.nmr_shielding(full), abs=0.03)


def test_range_separation_against_libcint():
    xc, basis = "RSH(0.4, 1.3, -0.3)", {"He": SMALL["He"], "H": [SMALL["H"][0], (2, 1, 1.6)]}
    theirs = dft.RKS(in_gaussians(HYDRIDE, basis, step=0.55, end=9), xc).run(conv_tol=1e-11)
    expected = gaussian_shielding.shielding(theirs, long_range=0.3, omega=0.4)
    assert sf.nmr_shielding(sf.mean_field(HYDRIDE, basis, xc=xc)) == pytest.approx(
        expected, abs=2e-3
    )


@pytest.mark.parametrize(
    ("symbol", "expected"), [("He", 59.900), ("Be", 149.260), ("Ne", 552.276), ("Ar", 1237.658)]
)
def test_atoms(symbol, expected):
    mf = sf.mean_field(atom(symbol), "koga").run()
    parts, shells = shielding_parts(mf), mf.mol.hamiltonian.layout.shells
    assert parts.diamagnetic[0].trace() / 3 == pytest.approx(expected, abs=1e-3)
    assert np.abs(parts.paramagnetic).max() < 1e-6
    one_center = np.tensordot(
        np.block([[sf.shielding(a, b) for b in shells] for a in shells]), mf.make_rdm1(), 2
    )
    assert parts.diamagnetic[0] == pytest.approx(1e6 * fine_structure**2 / 2 * one_center, abs=1e-6)


@pytest.mark.parametrize(
    ("symbol", "density", "alpha"), [("He", 3.595918, 1.322234), ("Be", 35.387717, 45.61638)]
)
def test_the_basis_for_properties_against_x2dhf(symbol, density, alpha):
    mf = sf.mean_field(atom(symbol), "aug-core-sf-TZP")
    assert sf.density_at_nuclei(mf)[0] == pytest.approx(density, rel=0.002)
    assert sf.polarizability(mf)[2, 2] == pytest.approx(alpha, rel=0.01)


def test_the_contact_couplings_of_imidogen_are_near_their_limits():
    """The limits are PySCF's, in aug-pcJ-4."""
    imidogen = sf.Molecule(["N", "H"], [(0, 0, 0), (0, 0, 1.9614)], spin=2)
    nitrogen, hydrogen = sf.hyperfine(sf.mean_field(imidogen, "aug-core-sf-DZP")).spin_density
    assert nitrogen == pytest.approx(0.24407, rel=0.01)
    assert hydrogen == pytest.approx(-0.044298, rel=0.01)


def test_the_contact_coupling_with_a_functional_is_near_that_of_many_s_shells():
    ours = [shell for shell in sf.load_basis("aug-core-sf-TZP")["N"] if shell.l < 2]
    many = [(1, 0, 7), (2, 0, 98), *((3, 0, 56 / 1.4**k) for k in range(15))]
    found, limit = (
        sf.hyperfine(sf.mean_field(atom("N"), {"N": shells}, xc="b3lyp", spin=3)).spin_density
        for shells in (ours, [*many, *(shell for shell in ours if shell.l)])
    )
    assert found == pytest.approx(limit, rel=0.02)


@pytest.mark.parametrize(
    ("label", "isotope", "measured"), [("D", "2H", 327.384 / 1.5), ("T", "3H", 1516.701)]
)
def test_heavy_hydrogen_has_its_own_coupling(label, isotope, measured):
    """The atoms' measured splittings in MHz, over I + ½. The reduced mass lowers them by under 0.1%."""
    found = sf.hyperfine(sf.mean_field(atom(label), {"H": [(1, 0, 1.0)]}))
    assert found.isotopes == [isotope] and found.isotropic[0] == pytest.approx(measured, rel=1e-3)


def test_tight_shells_do_not_make_the_field_gradient_warn():
    """The ion is spherical and far away, so its field gradient is that of the point charge alone."""
    shells = [(1, 0, 36.0), (1, 0, 288.0), (2, 0, 180.0)]
    ion = sf.Molecule(["Kr", "X"], [(0, 0, 0), (6, 8, 0)], charges=[36, 1], charge=35)
    found = sf.field_gradient(sf.mean_field(ion, {"Kr": shells}))[0]
    assert np.linalg.eigvalsh(found) == pytest.approx([-1e-3, -1e-3, 2e-3], abs=1e-8)


def test_hydrogen():
    mf = sf.mean_field(atom("H"), {"H": [(1, 0, 1.0), (2, 1, 1.0), (3, 1, 1.0)]})
    found = sf.hyperfine(mf)
    # Measured, less the reduced mass and with the electron's anomalous moment as it is here.
    assert found.isotropic[0] == pytest.approx(1420.4058 * (1 + 1 / 1836.15) ** 3, rel=1e-4)
    assert found.isotopes == ["1H"] and np.abs(found.dipolar).max() < 1e-9
    assert sf.polarizability(mf) == pytest.approx(4.5 * np.eye(3), abs=1e-7)


@pytest.mark.parametrize(
    "options", [{"charge": 1}, {"charge": 1, "xc": "pbe0"}, {"xc": "camb3lyp", "fast": True}]
)
def test_the_polarizability_against_a_finite_field(options):
    mf = coarse(sf.mean_field(WATER, "slater", **options)).run(conv_tol_grad=1e-8)
    found, core, position = sf.polarizability(mf), mf.get_hcore(), mf.mol.intor("int1e_r")

    def dipole(field):
        other = mf.copy().set(get_hcore=lambda *_: core + field * position[1])
        return other.run(mf.make_rdm1()).dip_moment(unit="AU", verbose=0)

    assert (dipole(1e-3) - dipole(-1e-3)) / 2e-3 == pytest.approx(found[1], abs=3e-4)


@pytest.mark.parametrize("unrestricted", [False, True])
def test_at_a_frequency_against_a_sum_over_states(unrestricted):
    mf = sf.mean_field(HYDRIDE, SMALL).run()
    td = mf.TDHF().run(nstates=4, conv_tol=1e-10)
    moments = td.transition_dipole()
    expected = 2 * moments.T * td.e / (td.e**2 - 0.3**2) @ moments
    assert sf.polarizability(mf.to_uhf() if unrestricted else mf, 0.3) == pytest.approx(
        expected, abs=1e-6
    )


def test_what_is_refused(water, monkeypatch):
    for options, message in (
        ({"charge": 1}, "open shell"),
        ({"xc": "tpss"}, "meta-GGA tpss"),
        ({"xc": "vv10"}, "VV10"),
    ):
        with pytest.raises(NotImplementedError, match=message):
            sf.nmr_shielding(sf.mean_field(WATER, "slater", **options))
    with pytest.raises(ValueError, match="needs a radical"):
        sf.hyperfine(water[0])
    with pytest.raises(TypeError, match="needs a mean field"):
        sf.field_gradient(WATER)
    with pytest.raises(sf.NotConverged, match="SCF"):
        sf.polarizability(water[0].copy().set(converged=False))
    with pytest.raises(ValueError, match="infinite"):
        sf.density_at_nuclei(sf.mean_field(atom("He"), {"He": [(0.96, 0, 1.6)]}))
    with pytest.warns(UserWarning, match="means little"):
        sf.density_at_nuclei(sf.mean_field(atom("He"), {"He": [(1.1, 0, 1.6)]}))
    monkeypatch.setattr(response, "CYCLES", 1)
    monkeypatch.setattr(response, "RESTARTS", 1)
    with pytest.raises(sf.NotConverged, match="did not converge"):
        sf.nmr_shielding(water[0])


def test_the_nmr_command(cache, capsys):
    Path("h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    command = ["nmr", XYZ, "--basis", "slater", "--method", "hf", "--reference", "h2.xyz"]
    assert main([*command, "--plot", "nmr.png", "--json"]) == 0
    out, err = capsys.readouterr()
    found, h2 = (
        json.loads(out),
        sf.nmr_shielding(sf.mean_field(sf.Molecule.from_xyz("h2.xyz"), "slater")),
    )
    assert found["shifts"][0] is None and "lacks polarisation shells for O H" in err
    assert found["shifts"][1] == pytest.approx(h2[0].trace() / 3 - found["isotropic"][1], abs=1e-3)
    assert Path("nmr.png").read_bytes()[1:4] == b"PNG"
    assert main(command) == 0 and "anisotropy       shift" in capsys.readouterr().out
    assert main(["nmr", XYZ, "--charge", "1"]) == 2 and "open shell" in capsys.readouterr().err


def test_the_properties_command(capsys, monkeypatch):
    assert main(["properties", XYZ, "--basis", "slater", "--charge", "1"]) == 0
    out, err = capsys.readouterr()
    assert "17O" in out and "asymmetry" in out and "diffuse shells" in err
    assert "tight s shells of a contact coupling for O H" in err
    monkeypatch.setattr(response, "RESTARTS", 0)
    assert main(["properties", XYZ, "--basis", "slater"]) == 1
    assert "did not converge" in capsys.readouterr().err


def test_with_no_basis_a_property_takes_its_own_set():
    mf = sf.mean_field(atom("He")).run()
    assert sf.polarizability(mf)[2, 2] == pytest.approx(1.322234, rel=0.01)  # from x2dhf
    assert sf.density_at_nuclei(mf)[0] == pytest.approx(3.595918, rel=1e-3)
    assert sf.nmr_shielding(mf)[0, 2, 2] == pytest.approx(59.900, abs=0.01)
    assert mf.mol.hamiltonian.basis.name == "sf-DZP+"
    chosen = sf.mean_field(atom("He"), "sf-DZP+")
    assert sf.polarizability(chosen)[2, 2] < 1.2


def test_the_rebuilt_mean_field_keeps_the_settings_and_serves_until_they_change():
    def rebuilt():
        return rebuild.in_basis(mf, "aug-sf-DZP", "a test")

    cation = sf.Molecule(["He", "H"], [(0, 0, 0), (0, 0, 1.5)])
    mf = sf.mean_field(cation, xc="svwn", fast=True, ghost=[1], charge=1, stability=False)
    mf.grids.level = 1
    mf.run(conv_tol=1e-8)
    first = rebuilt()
    assert (first.xc, first.grids.level, first.conv_tol) == (mf.xc, 1, 1e-8)
    assert first.converged and first.mol.nelec == (1, 0) and first.e_tot < mf.e_tot + 1e-5
    projected = projection.projected_density(projection.read_guess(mf), first)
    assert np.vdot(projected.sum(axis=0), first.get_ovlp()) == pytest.approx(1, abs=1e-8)
    assert rebuilt() is first
    mf.grids.level = 2
    assert rebuilt().grids.level == 2


def test_a_change_that_cannot_be_carried_to_another_basis_is_refused():
    mf = sf.mean_field(atom("He"))
    core = mf.get_hcore()
    for changed, cause in (
        (mf.copy().set(get_hcore=lambda *_: core), "mf.get_hcore"),
        (qmmm.mm_charge(mf.copy(), [(0, 0, 3)], [1.0]), "charges"),
        (scf.addons.frac_occ(mf.copy()), "mf.get_occ"),
    ):
        with pytest.raises(NotImplementedError, match=f"{cause} cannot be carried over; give"):
            sf.polarizability(changed)


def test_the_unit_of_the_sample_is_not_that_of_the_reference(cache, capsys):
    Path("bohr.xyz").write_text("2\n\nH 0 0 0\nH 0 0 1.4\n")
    Path("h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.740848\n")
    command = "nmr bohr.xyz --unit bohr --basis slater --method hf --reference h2.xyz --json"
    assert main(command.split()) == 0
    assert json.loads(capsys.readouterr().out)["shifts"] == pytest.approx([0, 0], abs=1e-3)


def test_the_tight_d_and_f_shells_give_the_field_gradient_at_fluorine():
    acid = sf.Molecule(["F", "H"], [(0, 0, 0), (0, 0, 1.7328)])
    mf = sf.mean_field(acid, "aug-core-sf-TZP,H=sf-DZP", fast=True)
    assert sf.field_gradient(mf)[0, 2, 2] == pytest.approx(2.798, rel=0.01)  # from aug-pcJ-4
