"""Where PySCF, left alone, would give a wrong number, a traceback or an abort."""

import numpy as np
import pytest
from helpers import python
from mean_fields import HYDROXYL, WATER, atom, coarse, slope
from pyscf import agf2, cc, gto, lo, mp
from pyscf.dispersion import dftd3

import slaterforge as sf
from slaterforge.chemistry.energy import core_orbitals
from slaterforge.terms.functionals import describe_functional

H2 = [(0, 0, 0), (0, 0, 1.4)]


def beside_a_charge(symbols, places, where=(1.0, 2.0, 4.0)):
    charges = [*sf.Molecule(symbols, places).charges, 1]
    return sf.Molecule([*symbols, "X"], [*places, where], charges=charges, charge=1)


def test_an_optimisation_feels_a_fixed_charge():
    found = sf.optimize(beside_a_charge(["H", "H"], H2, (0, 0.5, 4)), "VB1", log=None)
    assert found.converged and np.abs(found.gradient[:2]).max() < 4.5e-4


def test_a_point_charge_has_no_core():
    mf = sf.mean_field(beside_a_charge(WATER.symbols, WATER.coordinates), "slater").run()
    assert core_orbitals(mf) == 1 and mf.mol.atom_charges()[3] == 1
    with pytest.raises(NotImplementedError, match="effective core; give frozen="):
        cc.CCSD(mf).set_frozen()
    assert sf.mean_field(WATER, "slater").run().MP2().set_frozen().frozen == 1


@pytest.mark.parametrize("xc", ["pbe-d3bj", "pbe-d4"])
def test_dispersion_sees_only_the_real_atoms(xc):
    alone = sf.mean_field(sf.Molecule(["H", "H"], H2), "slater", xc=xc).get_dispersion()
    ghost = sf.Molecule(["H", "H", "Gh(H)"], [*H2, (1, 2, 4)])
    for molecule in (beside_a_charge(["H", "H"], H2), ghost):
        mf = coarse(sf.mean_field(molecule, "slater", xc=xc)).run()
        assert mf.get_dispersion() == pytest.approx(alone, rel=1e-12) and alone < -1e-5
        direction = np.random.default_rng(0).normal(size=(3, 3))
        gradient = mf.nuc_grad_method().kernel()
        assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 0.003), abs=1e-6)


@pytest.mark.parametrize(
    ("xc", "words"),
    [
        ("lda,", "LDA_X; no correlation; no dispersion"),
        ("svwn", "LDA_X + LDA_C_VWN; no dispersion"),
        ("b3lyp-d3bj", "HYB_GGA_XC_B3LYP; 20% exact exchange; D3BJ dispersion"),
    ],
)
def test_what_a_name_means(xc, words):
    assert describe_functional(sf.mean_field(atom("He"), "slater", xc=xc)) == words


def test_a_functional_with_no_energy_is_refused():
    code = """
helium = sf.Molecule(["He"], [(0, 0, 0)])
for make in (
    lambda: sf.mean_field(helium, "slater", xc="gga_x_lb"),
    lambda: sf.mean_field(helium, "slater", xc="pbe").run(xc="gga_x_lb"),
):
    try:
        make()
    except NotImplementedError as error:
        print(error)
"""
    assert python(code)[0].count("GGA_X_LB is a model potential with no energy") == 2


def test_a_finite_nucleus_is_refused():
    mol = sf.mean_field(atom("He"), "slater").mol
    with pytest.raises(NotImplementedError, match="finite nucleus"):
        mol.set_nuc_mod(0, 1e8)


def test_ao2mo_does_not_ignore_range_separation():
    mol = sf.mean_field(atom("He"), "slater").mol
    (shell,) = mol.hamiltonian.layout.shells
    with mol.with_range_coulomb(0.3):
        assert mol.ao2mo(np.eye(1)).item() == pytest.approx(
            sf.repulsion(*[shell] * 4, omega=0.3).item()
        )
    assert mol.ao2mo(np.eye(1)).item() == pytest.approx(5 / 8 * shell.zeta)


def test_mp2_on_rohf():
    hydroxyl = sf.Molecule(["O", "H"], [(0, 0, 0), (0, 0, 0.97)], unit="angstrom")
    mf = sf.mean_field(hydroxyl, "VB1", restricted=True).run()
    assert [mf.MP2().run().e_tot, mp.MP2(mf).run().e_tot] == pytest.approx(
        [-75.6223036] * 2, abs=1e-7
    )


def test_triples_on_rohf_do_not_depend_on_how_its_orbitals_are_mixed():
    basis = {"O": [(1, 0, 7.7), (2, 0, 2.2), (2, 1, 1.6), (2, 1, 3.5)], "H": [(1, 0, 1.2)]}
    mf = sf.mean_field(HYDROXYL, basis, restricted=True).run()
    before = mf.CCSD().run().ccsd_t()
    mf.mo_coeff[:, 1:3] = mf.mo_coeff[:, 1:3] @ [[0.6, 0.8], [-0.8, 0.6]]
    assert mf.CCSD().run().ccsd_t() == pytest.approx(before, abs=1e-8) and before < -1e-4


def test_triples_with_no_empty_alpha_orbital():
    cluster = sf.mean_field(atom("N"), "slater", spin=3).run().CCSD().run()
    assert cluster.e_tot + cluster.ccsd_t() == pytest.approx(-54.265109958, abs=1e-9)


def test_localisation():
    mf = sf.mean_field(WATER, "VB1").run()
    overlap, occupied = mf.get_ovlp(), mf.mo_coeff[:, :5]
    for method in ("lowdin", "meta_lowdin"):
        functions = lo.orth_ao(mf, method)
        assert np.abs(functions.T @ overlap @ functions - np.eye(31)).max() < 1e-9
    local = lo.PM(mf.mol, occupied).kernel()
    assert np.abs(local @ local.T - occupied @ occupied.T).max() < 1e-9
    on_oxygen = np.sort((local * (overlap @ local))[: mf.mol.aoslice_by_atom()[0, 3]].sum(axis=0))
    assert on_oxygen[1] < 0.8 and on_oxygen[2] > 0.95  # two bonds; a core and two lone pairs


def test_localisation_with_ghosts_dummies_and_two_kinds_of_hydrogen():
    places = [*WATER.coordinates, (0, 0, -3), (3, 0, 0)]
    molecule = sf.Molecule(["O", "H1", "H", "Gh(H)", "X"], places)
    mf = sf.mean_field(molecule, {"default": "slater", "H1": [(2, 1, 1.5), (1, 0, 1.2)]})
    functions = lo.orth_ao(mf.mol)
    assert np.abs(functions.T @ mf.get_ovlp() @ functions - np.eye(11)).max() < 1e-9
    assert (np.abs(functions).argmax(axis=0) == np.arange(11)).all()


def test_agf2_leaves_the_factors_usable():
    mf = sf.mean_field(WATER, "slater", cholesky=1e-8).run()
    energy, full = mf.e_tot, agf2.AGF2(sf.mean_field(WATER, "slater").run()).run()
    assert agf2.AGF2(mf).run().e_tot == pytest.approx(full.e_tot, abs=1e-6)
    assert mf.kernel() == pytest.approx(energy, abs=1e-9)


@pytest.mark.parametrize(
    ("xc", "name", "version"),
    [
        ("B3LYP-D3(BJ)", "b3lyp", "d3bj"),
        ("b3lyp-gd3bj", "b3lyp", "d3bj"),
        ("pbe0-d3", "pbe0", "d3zero"),
        ("pbe-d3m(bj)", "pbe", "d3bjm"),
        ("b97-d3(bj)", "b97d", "d3bj"),
    ],
)
def test_the_usual_spellings_of_d3(xc, name, version):
    mol = gto.M(atom=list(zip("HH", H2)), unit="Bohr")
    expected = dftd3.DFTD3Dispersion(mol, name, version).get_dispersion(grad=True)
    mf = sf.mean_field(sf.Molecule(["H", "H"], H2), "slater", xc=xc)
    assert mf.get_dispersion() == pytest.approx(float(expected["energy"]), rel=1e-12)
    assert mf.nuc_grad_method().get_dispersion() == pytest.approx(expected["gradient"], abs=1e-14)
    with pytest.raises(ValueError, match=r"-d3\(bj\), -d3\(0\) or -d4"):
        sf.mean_field(sf.Molecule(["H", "H"], H2), "slater", xc="pbe-d3(xx)")
