"""With nothing chosen, the route, the spin, the state, the functional and the grid are right."""

import json
from pathlib import Path

import pytest
from helpers import python
from mean_fields import HYDROXYL, WATER, atom, coarse
from pyscf import gto
from pyscf.dft import libxc
from pyscf.dispersion import dftd4
from threadpoolctl import threadpool_info, threadpool_limits

import slaterforge as sf
from slaterforge.cli.main import main


def diatomic(first, second, length, **options):
    return sf.Molecule([first, second], [(0, 0, 0), (0, 0, length)], unit="angstrom", **options)


@pytest.mark.parametrize(
    ("options", "is_fitted"),
    [
        ({"xc": "pbe"}, True),
        ({"xc": "pbe", "fast": False}, False),
        ({"xc": "pbe", "tol": 1e-9}, False),
        ({"xc": "pbe", "cholesky": False}, False),
        ({"xc": "pbe", "cholesky": 1e-6}, False),
        ({}, False),
    ],
)
def test_dft_takes_density_fitting(options, is_fitted):
    mf = sf.mean_field(atom("He"), "slater", **options)
    assert (mf.coulomb is mf.mol.hamiltonian.fitted) == is_fitted


def test_the_command_takes_it_too(cache, capsys):
    Path("he.xyz").write_text("1\n\nHe 0 0 0\n")
    for flags, is_fitted in ([], True), (["--no-fast"], False):
        main(["energy", "he.xyz", "--basis", "slater", "--method", "pbe", "--json", *flags])
        assert bool(json.loads(capsys.readouterr().out)["approximations"]) == is_fitted


@pytest.mark.filterwarnings("ignore:.*is an anion")
@pytest.mark.parametrize(
    ("symbol", "charge", "spin"),
    [
        *[("C", 0, 2), ("N", 0, 3), ("O", 1, 3), ("C", -1, 3), ("Cr", 0, 6), ("Fe", 2, 4)],
        *[("Fe", 3, 5), ("Co", 1, 2), ("Ni", 1, 1), ("Cu", 1, 0), ("V", -1, 4), ("Zn", 2, 0)],
        *[("Gd", 3, 7), ("Ce", 3, 1), ("Eu", 2, 7), ("Tl", 1, 0), ("Au", 3, 2)],
    ],
)
def test_an_atom_or_ion_takes_its_ground_spin(symbol, charge, spin):
    basis = {symbol: [(l + 1, l, 2.0**k) for l in range(4) for k in range(4)]}
    assert sf.mean_field(atom(symbol), basis, charge=charge).mol.spin == spin


def test_a_known_molecule_takes_its_ground_spin_beside_ghosts_too():
    oxygen = sf.mean_field(diatomic("O", "O", 1.208), "slater").run()
    assert oxygen.mol.spin == 2
    assert oxygen.e_tot < sf.mean_field(oxygen.mol.molecule, "slater", spin=0).kernel() - 0.05
    places = [(0, 0, 0), (0, 0, 2.3), (0, 5, 0)]
    assert sf.mean_field(sf.Molecule(["O", "O", "Ne"], places), "slater", ghost="2").mol.spin == 2


def test_an_unknown_spin_is_refused_if_a_higher_one_is_lower():
    carbene = sf.Molecule(["C", "Li", "H"], [(0, 0, 0), (0, 0, 3.6), (0, 0, -2.0)])
    with pytest.raises(ValueError, match="lower with spin 2 than with 0; give the spin"):
        sf.mean_field(carbene, "slater").run()
    assert sf.mean_field(carbene, "slater", spin=0).run().converged
    with pytest.raises(ValueError, match="lower with spin 5 than with 1"):
        sf.mean_field(diatomic("Mn", "He", 3.0), "slater", fast=True).run()


def test_every_open_shell_is_checked_and_reports_its_spin(cache, capsys):
    Path("nih.xyz").write_text("2\n\nNi 0 0 0\nH 0 0 1.475\n")
    energies = []
    for flags in (["--no-stability"], []):
        assert main(["energy", "nih.xyz", "--basis", "sf-DZP", "--fast", *flags]) == 0
        out = capsys.readouterr().out
        energies.append(float(out.split("E = ")[1].split()[0]))
    assert energies[1] < energies[0] - 0.03
    assert "checked because it is an open shell" in out and "for 0.75 in a pure state" in out


def test_a_degenerate_hole_on_a_grid_is_stable():
    mf = sf.mean_field(HYDROXYL, "slater", xc="b3lyp").run()
    assert mf.converged and mf.last_stability.stable


@pytest.mark.parametrize(
    ("xc", "meaning"),
    [("pbe0-13", "hyb_gga_xc_pbe0_13"), ("LDA", "lda_x,lda_c_vwn"), ("lda,", "lda_x,")],
)
def test_a_name_means_what_chemists_mean(xc, meaning):
    mf = coarse(sf.mean_field(atom("He"), "slater", xc=xc))
    assert libxc.parse_xc(mf.xc) == libxc.parse_xc(meaning)
    assert mf.kernel() == pytest.approx(mf.copy().run(xc=xc).e_tot, abs=1e-9)


@pytest.mark.parametrize(
    ("xc", "message"),
    [
        *((xc, "double hybrids") for xc in ("pbe0-2", "wb97x-2", "0.5*pbe0-13", "b3lyp-hf")),
        *((xc, "dispersion") for xc in ("wb97xd", "wb97xd3", "B97-D", "gga_xc_b97_d", "471")),
        ("b88", "no correlation"),
        ("scan-rvv10", "revised VV10"),
    ],
)
def test_a_name_that_would_run_as_something_else_is_refused(xc, message):
    with pytest.raises(ValueError, match=message):
        sf.mean_field(atom("He"), "slater", xc=xc)
    with pytest.raises(ValueError, match=message):
        sf.mean_field(atom("He"), "slater", xc="pbe").run(xc=xc)


@pytest.mark.filterwarnings("error")
def test_wb97x_d4_has_the_form_of_wb97x_v():
    mf = coarse(sf.mean_field(WATER, "slater", xc="wB97X-D4"))
    semilocal = coarse(sf.mean_field(WATER, "slater", xc="wb97x-v")).set(nlc=False)
    mol = gto.M(atom=list(zip(WATER.symbols, WATER.coordinates)), unit="Bohr")
    dispersion = dftd4.DFTD4Dispersion(mol, "wb97x", atm=True).get_dispersion()["energy"]
    assert mf.kernel() == pytest.approx(semilocal.kernel() + dispersion, abs=1e-8)
    assert mf.nuc_grad_method().kernel().shape == (3, 3)
    assert not mf.run(xc="pbe").do_disp()


def test_the_grid_suits_the_functional():
    def contact(mf):
        return sf.hyperfine(mf.set(check_stability=False)).isotropic[0]

    for xc in ("scan", "r2scan"):
        default, fine = (sf.mean_field(atom("N"), "core-sf-DZP", xc=xc) for _ in range(2))
        fine.grids.set(atom_grid=(1000, 26), prune=None)
        assert contact(default) == pytest.approx(contact(fine), rel=0.01)
    assert sf.mean_field(atom("N"), "slater", xc="tpss").grids.radial_factor == 1


def test_threads_hold_blas_too():
    seen = set()
    mf = sf.mean_field(atom("He"), "slater", threads=1)
    mf.callback = lambda state: seen.update(x["num_threads"] for x in threadpool_info())
    with threadpool_limits(2):
        mf.kernel()
    assert seen == {1}


def test_pyscf_prints_no_warning_of_degenerate_levels():
    out, err = python(
        'sf.mean_field(sf.Molecule(["O", "H"], [(0, 0, 0), (0, 0, 1.8)]), "slater").run()'
    )
    assert not out and not err


def test_a_checkpoint_of_another_basis_is_refused(cache):
    mf = sf.mean_field(WATER, "slater").run(chkfile="water.chk")
    assert sf.mean_field(WATER, "slater").from_chk("water.chk") == pytest.approx(mf.make_rdm1())
    with pytest.raises(ValueError, match="holds no orbitals over these 31 functions"):
        sf.mean_field(WATER, "VB1").from_chk("water.chk")


@pytest.mark.parametrize("centre", ["X", "Gh(He)"])
def test_a_centre_with_no_nucleus_does_not_spoil_the_grid(centre):
    molecule = sf.Molecule([*WATER.symbols, centre], [*WATER.coordinates, (1.5, 0, 0)])
    default, fine = (sf.mean_field(molecule, "slater", xc="pbe") for _ in range(2))
    fine.grids.set(atom_grid=(100, 590), prune=None)
    assert default.kernel() == pytest.approx(fine.kernel(), abs=3e-5)
