"""Charges, spin populations and bond orders, and the potential of a cube."""

import json

import numpy as np
import pytest
from ase.io.cube import read_cube
from ase.units import Bohr
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, atom, in_gaussians
from pyscf import dft, lo, scf

import slaterforge as sf
from slaterforge.chemistry import energy
from slaterforge.chemistry.export.electrostatics import ElectrostaticPotential
from slaterforge.cli.main import main
from slaterforge.cli.report import report

KINDS = ("hirshfeld", "iao", "mulliken")


@pytest.fixture(scope="module")
def water():
    return sf.mean_field(WATER, "VB1", fast=True).run()


def test_hirshfeld_against_whole_atoms_on_a_fine_grid():
    """Nitrogen and hydrogen are spherical, so their ROHF densities are the free atoms'."""
    molecule = sf.Molecule(["N", "H"], [(0, 0.1, 0), (0.7, 1.2, 1.3)], spin=2)
    mf = sf.mean_field(molecule, "VB1", fast=True).run()
    grids = dft.Grids(in_gaussians(molecule, "slater")).set(level=5).build()

    def density(scf_result, center=0):
        values = scf_result.mol.eval_gto("GTOval", grids.coords - center)
        return np.sum(values @ scf_result.make_rdm1() * values, axis=2)

    free = [
        density(sf.mean_field(atom(symbol), "VB1", restricted=True).run(), center).sum(axis=0)
        for symbol, center in zip(molecule.symbols, molecule.coordinates)
    ]
    alpha, beta = density(mf) * grids.weights @ (free / np.sum(free, axis=0)).T
    assert sf.charges(mf) == pytest.approx(molecule.charges - alpha - beta, abs=1e-4)
    assert sf.spin_populations(mf) == pytest.approx(alpha - beta, abs=1e-4)


def test_hirshfeld_charges_hardly_move_with_diffuse_shells():
    molecule = sf.Molecule(["F", "H"], [(0, 0, 0), (0, 0, 1.733)])
    plain, diffuse = (
        sf.charges(sf.mean_field(molecule, basis, fast=True)) for basis in ("sf-TZP", "aug-sf-TZP")
    )
    assert plain == pytest.approx(diffuse, abs=0.005)
    assert plain[0] < -0.2


def test_intrinsic_charges_against_pyscf():
    """In a basis whose first shell is the free atom's own orbital, which PySCF takes as minimal."""
    mf = sf.mean_field(HYDRIDE, SMALL).run()
    mol = in_gaussians(HYDRIDE, SMALL)
    occupied = mf.mo_coeff[[0, 1, 4, 2, 3], :1]
    minimal = {symbol: shells[:1] for symbol, shells in mol.basis.items()}
    overlap = mol.intor("int1e_ovlp")
    orbitals = lo.vec_lowdin(lo.iao.iao(mol, occupied, minao=minimal), overlap)
    expected = [2, 1] - 2 * np.ravel(orbitals.T @ overlap @ occupied) ** 2
    assert sf.charges(mf, "iao") == pytest.approx(expected, abs=1e-6)


def test_mulliken_against_pyscf_and_water_has_two_single_bonds(water):
    expected = scf.hf.mulliken_pop(water.mol, water.make_rdm1(), water.get_ovlp(), verbose=0)[1]
    assert sf.charges(water, "mulliken") == pytest.approx(expected, abs=1e-10)
    assert sf.bond_orders(water) == pytest.approx(
        np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]]), abs=0.15
    )


@pytest.mark.parametrize(("charge", "spin", "order"), [(0, 0, 1), (1, 1, 0.5)])
def test_the_bond_order_of_hydrogen(charge, spin, order):
    molecule = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)], charge=charge, spin=spin)
    assert sf.bond_orders(sf.mean_field(molecule, "slater"))[0, 1] == pytest.approx(order)


@pytest.mark.filterwarnings("ignore:HO is an anion")
@pytest.mark.parametrize(
    ("molecule", "basis", "options"),
    [
        (HYDROXYL, "slater", {}),
        (HYDROXYL, "slater", {"restricted": True}),
        (HYDROXYL, "slater", {"xc": "lda"}),
        (HYDROXYL, "slater", {"charge": -1}),
        (atom("H"), "slater", {}),
        (atom("He", charge=1), "slater", {}),
        (atom("Li", charge=1), {"Li": [(1, 0, 2.69)]}, {}),
        (sf.Molecule(["Li", "H"], [(0, 0, 0), (0, 0, 3)]), SMALL | {"Li": [(1, 0, 2.69)]}, {}),
    ],
)
def test_the_sums_are_the_charge_and_the_spin(molecule, basis, options):
    mf = sf.mean_field(molecule, basis, **options)
    for kind in KINDS:
        assert sf.charges(mf, kind).sum() == pytest.approx(mf.mol.charge, abs=1e-9)
        assert sf.spin_populations(mf, kind).sum() == pytest.approx(mf.mol.spin, abs=1e-9)


def test_only_mulliken_gives_a_ghost_electrons():
    molecule = sf.Molecule(["X", "He", "Gh(H)"], [(2, 0, 0), (0, 0, 0), (0, 0, 1)])
    mf = sf.mean_field(molecule, "slater")
    assert sf.charges(mf) == pytest.approx([0, 0, 0], abs=1e-12)
    assert sf.charges(mf, "iao") == pytest.approx([0, 0, 0], abs=1e-12)
    dummy, helium, ghost = sf.charges(mf, "mulliken")
    assert dummy == 0
    assert abs(helium) > 1e-3
    assert ghost == pytest.approx(-helium)


def test_a_dummy_on_a_nucleus_changes_nothing():
    places = [(0, 0, 0), (0, 0, 1.5), (0, 0, 0)]
    plain = sf.mean_field(sf.Molecule(["He", "H"], places[:2], charge=1), SMALL)
    marked = sf.mean_field(sf.Molecule(["He", "H", "X"], places, charge=1), SMALL)
    assert sf.charges(marked) == pytest.approx([*sf.charges(plain), 0], abs=1e-4)


def test_refusals(water):
    with pytest.raises(ValueError, match="kind"):
        sf.charges(water, "bader")
    with pytest.raises(TypeError, match="needs a mean field"):
        sf.bond_orders(WATER)
    triplet = sf.mean_field(atom("He", spin=2), {"He": [(1, 0, 2.0), (2, 0, 0.6)]})
    with pytest.raises(ValueError, match="outside those of the free atoms"):
        sf.charges(triplet, "iao")


def test_the_command_gives_charges_spins_and_the_potential(tmp_path, capsys):
    (tmp_path / "oh.xyz").write_text("2\n\nO 0 0 0\nH 0 0 0.97\n")
    cube = ["--cube", str(tmp_path / "v.cube"), "--orbital", "potential"]
    main(["energy", str(tmp_path / "oh.xyz"), "--basis", "slater", "--json", *cube])
    result = json.loads(capsys.readouterr().out)
    assert sum(result["hirshfeld"]["spins"]) == pytest.approx(1)
    text = report(result | {"solvent": "water, by SMD"})
    assert f"Hirshfeld charges of the SCF\n    0 O {result['hirshfeld']['charges'][0]:7.3f}" in text
    assert "Hirshfeld spins" in text
    assert "\nsolvent: water, by SMD\n" in text
    assert "electrostatic potential" in (tmp_path / "v.cube").read_text()[:80]


def test_a_failure_of_the_charges_leaves_the_energy(water, monkeypatch):
    def fail(*arguments):
        raise MemoryError("no room")

    monkeypatch.setattr(energy, "hirshfeld_populations", fail)
    with pytest.warns(UserWarning, match="no Hirshfeld charges: no room"):
        result = energy.summarise(water, "hf")
    assert (result["energy"], result["hirshfeld"]) == (water.e_tot, None)


def test_the_potential_against_the_integrals(water):
    rng = np.random.default_rng(0)
    points = np.vstack([scale * rng.normal(size=(60, 3)) for scale in (1, 3, 40)])
    density = water.make_rdm1()
    distances = np.linalg.norm(points[:, None] - WATER.coordinates, axis=2)
    exact = sf.potential(water.mol.hamiltonian.layout.shells, density, points)
    exact += 1 / distances @ WATER.charges
    assert ElectrostaticPotential(water.mol, density, 0.01)(points) == pytest.approx(
        exact, abs=1e-3
    )


def test_the_cube_of_a_hydrogen_atom_is_exact_and_finite_at_its_nucleus(tmp_path):
    mf = sf.mean_field(atom("H"), "slater").run()
    sf.write_cube(mf, tmp_path / "v.cube", "potential", spacing=0.5, margin=3)
    with (tmp_path / "v.cube").open() as stream:
        cube = read_cube(stream)
    assert cube["origin"] / Bohr == pytest.approx([-3, -3, -3])
    r = 0.5 * np.arange(1, 7)
    assert cube["data"][6, 6, 7:] == pytest.approx((1 + 1 / r) * np.exp(-2 * r), abs=2e-5)
    assert cube["data"][6, 6, 6] == pytest.approx(1 / 0.25 - 1, abs=1e-4)


def test_an_fcidump_refuses_a_term_that_depends_on_the_density(tmp_path):
    class Reaction(sf.EnergyTerm):
        def energy(self, mol, densities):
            return 0.01 * np.sum(densities**2)

        def fock(self, mol, densities):
            return 0.02 * densities

    mf = sf.mean_field(atom("He"), "slater", terms=[Reaction()]).run()
    with pytest.raises(ValueError, match="cannot hold Reaction"):
        sf.write_fcidump(mf, tmp_path / "FCIDUMP")
    assert not (tmp_path / "FCIDUMP").exists()
