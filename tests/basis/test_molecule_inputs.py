"""What a molecule, a basis and their shells keep of what they were given."""

import copy
import pickle
from dataclasses import replace

import numpy as np
import pytest
from ase import Atoms
from helpers import ROOT
from pyscf import gto
from scipy import constants

import slaterforge as sf

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

WATER = sf.Molecule.from_xyz(ROOT / "examples" / "water.xyz")
OLD = pickle.loads((ROOT / "tests" / "data" / "first-release" / "objects.pickle").read_bytes())
LINE = [(0, 0, 1.5 * i) for i in range(5)]


def exponents(molecule, basis):
    return [shell.zeta for shell in sf.one_electron(molecule, basis).shells]


@pytest.mark.parametrize(
    "carry",
    [
        list,
        tuple,
        copy.deepcopy,
        lambda shells: shells[:],
        lambda shells: shells.copy(),
        lambda shells: pickle.loads(pickle.dumps(shells[:2] + shells[2:])),
        lambda shells: [replace(shell, zeta=shell.zeta) for shell in shells],
    ],
)
def test_the_order_travels_with_the_shells(carry):
    density = np.random.default_rng(0).normal(size=(7, 7))
    for molecule, matrices in (
        (WATER, sf.one_electron(WATER, "slater", order="pyscf")),
        (OLD["molecule"], OLD["matrices"]),
    ):
        energy = sf.potential(carry(matrices.shells), density, molecule.coordinates)
        expected = np.sum(density * matrices.attraction)
        assert energy @ molecule.charges == pytest.approx(expected, abs=1e-10)


def test_pyscf_order_does_not_sort_the_shells():
    basis = {"H": [(2, 1, 1.0), (1, 0, 1.0)]}
    labels = sf.one_electron(sf.Molecule(["H"], LINE[:1]), basis, order="pyscf").labels
    assert [label.split()[2] for label in labels] == ["2px", "2py", "2pz", "1s"]


def test_charge_and_spin():
    assert (WATER.charge, WATER.spin) == (OLD["molecule"].charge, OLD["molecule"].spin) == (0, None)
    for ion in (
        sf.Molecule([8.0, np.float32(1)], LINE[:2], charge=1, spin=2),
        sf.Molecule.from_pyscf(gto.M(atom="O 0 0 0; H 0 0 1", charge=1, spin=2)),
    ):
        assert (ion.symbols, ion.charge, ion.spin) == (["O", "H"], 1, 2)
    for name in ("charge", "spin"):
        with pytest.raises(ValueError, match=f"{name} must be an integer"):
            sf.Molecule(["H"], LINE[:1], **{name: 0.5})
    for number in (1.5, True, float("nan"), 119.0):
        with pytest.raises(ValueError, match="not an element"):
            sf.Molecule([number], LINE[:1])


def test_what_pyscf_has_and_a_molecule_lacks_is_refused():
    from pyscf.pbc.gto import Cell

    for mol, message in (
        (Cell(atom="He 0 0 0", a=3 * np.eye(3)).build(), "periodic"),
        (gto.M(atom="He 0 0 0", nucmod="G"), "finite-nucleus"),
        (gto.M(atom="He 0 0 0").set(nucprop={"He": {"mass": 3}}), "masses"),
        (gto.M(atom="He 0 0 0; He 0 0 0.01"), "listed twice"),
        (gto.Mole(atom="He 0 0 0"), "build"),
    ):
        with pytest.raises(ValueError, match=message):
            sf.Molecule.from_pyscf(mol)


def test_the_masses_the_cell_and_the_charges_of_ase():
    places = [(0, 0, 0), (0, 0, 9.03)]
    box = {"cell": [10, 10, 10], "pbc": True}
    heavy = sf.Molecule.from_ase(Atoms("OH", places, masses=[15.995, 2.014], **box))
    assert heavy.names == ["O", "D"]
    assert heavy.coordinates[1, 2] == pytest.approx(-0.97 / 0.529177210544)
    with pytest.raises(ValueError, match="O is given the mass 18"):
        sf.Molecule.from_ase(Atoms("OH", places, masses=[18, 1]))
    partial = Atoms("OH", places, charges=[-0.8, 0.4])
    with pytest.raises(ValueError, match="no whole charge"):
        sf.Molecule.from_ase(partial)
    assert sf.Molecule.from_ase(partial, charge=-1).charge == -1


def test_the_bare_ghosts_of_pyscf():
    functions = gto.basis.load("sto-3g", "H")
    atoms = list(zip(["He1", "ghost", "X-H"], LINE))
    mol = gto.M(atom=atoms, basis=dict.fromkeys(["He", "ghost", "H"], functions))
    molecule = sf.Molecule.from_pyscf(mol)
    assert (molecule.symbols, molecule.charges.tolist()) == (["He", "X", "H"], [2, 0, 0])
    basis = {"He1": [(1, 0, 2)], "ghost": [(1, 0, 3)], "H": [(1, 0, 4)]}
    assert exponents(molecule, basis) == [2, 3, 4]
    with pytest.warns(UserWarning, match="names no element"):
        assert exponents(molecule, "slater") == [1.7, 1]


def test_a_key_serves_the_atoms_that_it_names():
    molecule = sf.Molecule(["H1", "H2", "@H", "@H1", "X"], LINE)
    basis = {key: [(1, 0, zeta)] for zeta, key in enumerate(["H", "h_1", "ghost-H", "X"], 1)}
    assert exponents(molecule, basis) == [2, 1, 3, 2, 4]
    with pytest.raises(ValueError, match=r"no basis for H .* covers H1"):
        sf.one_electron(molecule, {"H1": basis["H"]})
    with pytest.warns(UserWarning, match="'H1' is not used"):
        assert exponents(sf.Molecule(["H"], LINE[:1]), basis) == [1]
    molecule.symbols[0] = "He"
    assert exponents(molecule, basis | {"He": [(1, 0, 9)]})[0] == 9


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("charges", np.array([8.0, 1])),
        ("charges", np.array([8, 1, np.nan])),
        ("coordinates", np.eye(3)[:2]),
        ("symbols", ["O", "H"]),
    ],
)
def test_attributes_that_do_not_fit_are_refused(name, value):
    molecule = copy.deepcopy(WATER)
    setattr(molecule, name, value)
    with pytest.raises(ValueError, match=r"(charges|coordinates) must"):
        sf.one_electron(molecule, "slater")


def test_attributes_may_be_assigned():
    molecule = sf.Molecule(["H"], LINE[:1])
    molecule.charges, molecule.coordinates = [3], [(1, 2, 3)]
    assert sf.one_electron(molecule).attraction[0, 0] == pytest.approx(-3, abs=1e-12)


def test_an_angstrom_is_scipys():
    length = sf.Molecule(["H"], [(0, 0, 1)], unit="angstrom").coordinates[0, 2]
    assert length == pytest.approx(
        constants.angstrom / constants.value("Bohr radius"), rel=1e-15, abs=0
    )
