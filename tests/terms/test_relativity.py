"""Spin-free X2C and Gaussian nuclei, against PySCF in Gaussians, mpmath and finite differences."""

import json
import pickle

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mean_fields import atom, coarse
from pyscf import gto, scf
from pyscf.x2c import x2c
from scipy.linalg import eigh
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.numeric.x2c import SPEED_OF_LIGHT, Decoupling
from slaterforge.terms.finite_nuclei import nuclear_exponent
from slaterforge.terms.term import OneElectronTerm

PLACES = np.array([(0.1, -0.2, 0.05), (1.3, 1.4, 1.5)])
HYDROGEN_CHLORIDE = sf.Molecule(["Cl", "H"], PLACES)
SMALL = {
    "Cl": [
        *[(1, 0, zeta) for zeta in (124.1, 44.2, 17.85, 14.0)],
        *[(2, 0, 5.7), (3, 0, 2.4), (2, 1, 40.0), (2, 1, 9.0), (2, 1, 5.5), (3, 1, 2.0)],
    ],
    "H": [(1, 0, 1.2), (2, 1, 1.0)],
}
LADDER = {"Kr": [(2, 0, 36.0), *((1, 0, zeta) for zeta in 36 * 2.0 ** np.arange(12))]}
DIRAC_KRYPTON = SPEED_OF_LIGHT**2 * (np.sqrt(1 - (36 / SPEED_OF_LIGHT) ** 2) - 1)


def gaussian_matrices(seed):
    rng = np.random.default_rng(seed)
    shells = [[l, (zeta, 1)] for l in (0, 1) for zeta in np.geomspace(0.5, 1e4, 6)]
    atoms = [("Hg", (0, 0, 0)), ("Ne", rng.uniform(1, 2, 3))]
    mol = gto.M(atom=atoms, basis={"Hg": shells, "Ne": shells[:2]}, unit="Bohr")
    return rng, [mol.intor(f"int1e_{name}") for name in ("ovlp", "kin", "nuc", "pnucp")]


def test_the_decoupling_is_pyscfs():
    _, (overlap, kinetic, attraction, pvp) = gaussian_matrices(0)
    theirs = x2c._x2c1e_get_hcore(kinetic, attraction, pvp, overlap, SPEED_OF_LIGHT)
    assert Decoupling(overlap, kinetic, attraction, pvp).core == pytest.approx(theirs, abs=1e-7)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.integers(0, 3))
def test_the_adjoint_is_the_derivative_by_each_matrix(seed, which):
    rng, matrices = gaussian_matrices(seed)
    density, change = (x + x.T for x in rng.normal(size=(2, *matrices[0].shape)))
    scales = np.sqrt(np.abs(matrices[which].diagonal()))
    change *= np.outer(scales, scales)

    def trace(step):
        moved = [x + step * change * (i == which) for i, x in enumerate(matrices)]
        return np.vdot(density, Decoupling(*moved).core)

    slope = (8 * (trace(1e-4) - trace(-1e-4)) - trace(2e-4) + trace(-2e-4)) / 12e-4
    found = np.vdot(Decoupling(*matrices).adjoint(density)[which], change)
    assert found == pytest.approx(slope, rel=1e-6)


def test_a_one_electron_ion_has_diracs_energy():
    ion = sf.mean_field(atom("Kr"), LADDER, charge=35, x2c=True)
    assert ion.kernel() == pytest.approx(DIRAC_KRYPTON, abs=1e-4)


@pytest.mark.parametrize("shells", [[(1, 0, 6000.0), (1, 0, 80.0)], [(2, 1, 900.0), (2.4, 1, 50)]])
def test_a_gaussian_nucleus_against_quadrature(shells):
    ion = atom("Hg", charge=79)
    points, finite = (
        sf.mean_field(ion, {"Hg": shells}, nucleus=model).mol for model in ("point", "gaussian")
    )
    root = mp.sqrt(gto.dyall_nuc_mod(80))
    assert nuclear_exponent("Hg") == pytest.approx(float(root**2), rel=1e-6)
    a, b = (
        lambda r, n=n, z=z: (
            mp.sqrt((2 * z) ** (2 * n + 1) / mp.gamma(2 * n + 1)) * r ** (n - 1) * mp.exp(-z * r)
        )
        for n, _, z in shells
    )
    l = shells[0][1]
    products = {
        "int1e_nuc": lambda r: a(r) * b(r),
        "int1e_pnucp": lambda r: mp.diff(a, r) * mp.diff(b, r) + l * (l + 1) * a(r) * b(r) / r**2,
    }
    for name, product in products.items():
        exact = mp.quad(
            lambda r, f=product: 80 * r * mp.erfc(root * r) * f(r), [0, 2 / root, 7 / root]
        )
        change = finite.intor(name) - points.intor(name)
        assert change[0, 2 * l + 1] == pytest.approx(float(exact), rel=2e-6)


def test_a_gaussian_nucleus_raises_an_ion_as_in_pyscf():
    gaussians = [[0, (exponent, 1)] for exponent in np.geomspace(20, 1e11, 45)]
    mol = gto.M(atom="Kr", basis=gaussians, charge=35, spin=1, nucmod="G")
    theirs = eigh(scf.UHF(mol).x2c().get_hcore(), mol.intor("int1e_ovlp"))[0][0]
    point, finite = (
        sf.mean_field(atom("Kr"), LADDER, charge=35, x2c=True, nucleus=model).kernel()
        for model in ("point", "gaussian")
    )
    assert finite - point == pytest.approx(theirs - DIRAC_KRYPTON, abs=1e-5)  # of 0.011


@pytest.mark.parametrize(
    "options",
    [{}, {"xc": "pbe0", "charge": 1, "nucleus": "gaussian", "solvent": "cpcm:78.4"}],
)
def test_the_gradient_against_differences(options):
    direction = np.random.default_rng(1).uniform(-1, 1, (2, 3))

    def solved(step):
        molecule = sf.Molecule(["Cl", "H"], PLACES + step * direction)
        mf = sf.mean_field(molecule, SMALL, x2c=True, fast=True, **options)
        return coarse(mf).run(conv_tol_grad=1e-8)  # the cation's hole turns almost freely

    slope = (solved(1e-3).e_tot - solved(-1e-3).e_tot) / 2e-3
    gradient = solved(0).nuc_grad_method().kernel()
    assert np.vdot(gradient, direction) == pytest.approx(slope, abs=1e-6)


@pytest.fixture(scope="module")
def chloride():
    return sf.mean_field(HYDROGEN_CHLORIDE, SMALL, x2c=True).run()


def test_the_dipole_and_the_polarizability_are_those_of_a_field_in_diracs_equation(chloride):
    mol = chloride.mol
    overlap, kinetic, attraction, pvp = (
        mol.intor(f"int1e_{name}") for name in ("ovlp", "kin", "nuc", "pnucp")
    )
    z = mol.intor("int1e_r")[2]
    pzp = sf.operator_matrix("int1e_sprsp", HYDROGEN_CHLORIDE, SMALL, tol=1e-8)[2, 3]

    def energy(field):
        core = x2c._x2c1e_get_hcore(
            kinetic, attraction + field * z, pvp + field * pzp, overlap, SPEED_OF_LIGHT
        )
        return chloride.copy().set(get_hcore=lambda *_: core).kernel()

    far_up, up, down, far_down = map(energy, (4e-3, 2e-3, -2e-3, -4e-3))
    electrons = (8 * (up - down) - far_up + far_down) / 24e-3
    dipole = mol.atom_charges() @ PLACES[:, 2] - electrons
    assert chloride.dip_moment(unit="AU", verbose=0)[2] == pytest.approx(dipole, abs=1e-7)
    curvature = (far_up + far_down - up - down) / 12e-6
    assert sf.polarizability(chloride)[2, 2] == pytest.approx(-curvature, rel=2e-4)


def test_turning_and_moving_change_nothing(chloride):
    turn = Rotation.random(random_state=3).as_matrix()
    moved = sf.mean_field(sf.Molecule(["Cl", "H"], PLACES @ turn.T + 40), SMALL, x2c=True).run()
    assert moved.e_tot == pytest.approx(chloride.e_tot, abs=1e-8)
    dipoles = [mf.dip_moment(unit="AU", verbose=0) for mf in (chloride, moved)]
    assert dipoles[1] == pytest.approx(turn @ dipoles[0], abs=1e-7)


def test_pyscfs_ways_to_it_and_a_pickle_keep_the_hamiltonian(chloride):
    plain = sf.mean_field(HYDROGEN_CHLORIDE, SMALL)
    for mf in (plain.x2c(), plain.sfx2c1e().to_uhf(), pickle.loads(pickle.dumps(chloride))):
        assert mf.get_hcore() == pytest.approx(chloride.get_hcore(), abs=1e-9)
    assert np.abs(plain.get_hcore() - chloride.get_hcore()).max() > 1


def test_a_users_term_joins_it(chloride):
    class Shift(OneElectronTerm):
        def matrix(self, mol):
            return mol.intor("int1e_ovlp")

    shifted = sf.mean_field(HYDROGEN_CHLORIDE, SMALL, x2c=True, terms=[Shift()])
    assert shifted.get_hcore() - chloride.get_hcore() == pytest.approx(
        chloride.get_ovlp(), abs=1e-9
    )


@pytest.mark.parametrize(
    "job", [sf.nmr_shielding, sf.field_gradient, sf.density_at_nuclei, sf.hyperfine]
)
def test_what_is_measured_at_a_nucleus_is_refused_before_any_scf(job):
    mf = sf.mean_field(HYDROGEN_CHLORIDE, x2c=True)
    with pytest.raises(NotImplementedError, match="not offered with X2C"):
        job(mf)
    assert mf.mo_coeff is None


def test_bad_input():
    with pytest.raises(ValueError, match='nucleus must be "point" or "gaussian"'):
        sf.mean_field(atom("He"), nucleus="fermi")
    with pytest.raises(NotImplementedError, match="linearly dependent"):
        sf.mean_field(atom("He"), {"He": [(1, 0, 1.7), (1, 0, 1.70001)]}, x2c=True).get_hcore()


def test_the_commands_name_the_hamiltonian(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "h2.xyz"
    path.write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    options = [str(path), "--basis", "sf-DZP", "--x2c", "--nucleus", "gaussian"]
    assert main(["properties", *options]) == 0
    report = capsys.readouterr().out
    assert "Hamiltonian: spin-free X2C, Gaussian nuclei" in report
    assert "polarizability, static" in report and "not offered with X2C" in report
    for command in (["optimize", "--frequencies"], ["excite"]):
        assert main([*command, *options[:1], "--x2c", "--json"]) == 0
        assert "X2C" in json.loads(capsys.readouterr().out)["hamiltonian"]


@pytest.mark.filterwarnings("error")
def test_a_large_element_of_w_is_held_to_a_relative_tolerance():
    tight, wide = sf.Slater(2, 1, 3420.8), sf.Slater(3, 1, 70.964)
    found = sf.operator_block("int1e_pnucp", wide, tight, point=(0, 0, 0), tol=8.7e-9)
    a, b = (
        lambda r, n=x.n, z=x.zeta: (2 * z) ** (n + 0.5) * r ** (n - 1) * mp.exp(-z * r)
        for x in (tight, wide)
    )
    radial = mp.quad(
        lambda r: r * mp.diff(a, r) * mp.diff(b, r) + 2 * a(r) * b(r) / r, [0, 0.002, 0.02]
    )
    assert found[0, 0] == pytest.approx(float(radial / mp.sqrt(24 * 720)), rel=1e-8)
