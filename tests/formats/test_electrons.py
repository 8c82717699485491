"""The charge and the spin that a file or ASE states."""

from pathlib import Path

import pytest
from ase import Atoms
from ase.units import Hartree
from hypothesis import given
from hypothesis import strategies as st

import slaterforge as sf
from slaterforge.bridges.ase import Slaterforge
from slaterforge.cli.main import main
from slaterforge.formats.electrons import Electrons, from_comment


def hydroxyl(comment, **options):
    Path("oh.xyz").write_text(f"2\n{comment}\nO 0 0 0\nH 0 0 0.96\n")
    return sf.Molecule.from_xyz("oh.xyz", **options)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("comment", "charge", "spin"),
    [
        ("charge=-1 multiplicity=1", -1, 0),
        ("Charge = +1, Multiplicity = 3", 1, 2),
        ("Charge -1 Multiplicity 1", -1, 0),
        ('Properties=species:S:1:pos:R:3:charge:R:0 total_charge="-1.0" mult=3', -1, 2),
        ("chrg: 1 uhf: 2", 1, 2),
        ('{"charge": -1, "spin_multiplicity": 1}', -1, 0),
        ("spin=3", 0, 3),
        ("-1 1", -1, 0),
        ("0 4", 0, 3),
        ("-1 1 hydroxide", -1, 0),
        ("charge -1", -1, None),
        ("spin=2", 0, 1),
        ("energy=-75.4 initial_charges=1 discharge=2", 0, None),
    ],
)
def test_keys(comment, charge, spin, cache):
    molecule = hydroxyl(comment)
    assert (molecule.charge, molecule.spin) == (charge, spin)


@pytest.mark.parametrize(
    ("comment", "message"),
    [
        ("0 1", "may or may not state"),
        ("12 60", "may or may not state"),
        ("with charge 1", "may or may not state"),
        ("charge=0.5", "no possible charge"),
        ("mult=0", "no possible multiplicity"),
        ("charge=1 chrg=-1", "given as 1 and -1"),
        ("charge=1 spin=1", "a triplet's S"),
    ],
)
def test_what_is_unsure_is_refused_until_it_is_given(comment, message, cache):
    with pytest.raises(ValueError, match=message):
        hydroxyl(comment)
    molecule = hydroxyl(comment, charge=1, spin=2)
    assert (molecule.charge, molecule.spin) == (1, 2)
    assert main(["integrals", "oh.xyz"]) == 0


def test_columns_of_charges_moments_and_masses(cache):
    def read(name, first, second, **options):
        comment = name and f"Properties=species:S:1:pos:R:3:{name}:R:1"
        Path("oh.xyz").write_text(f"2\n{comment}\nO .1 0 0 {first}\nH .1 0 0.96 {second}\n")
        return sf.read_molecule("oh.xyz", **options)

    assert read("initial_charges", -1.2, 0.2).charge == -1
    assert read("initial_magmoms", 2, 1).spin == 3
    assert read("masses", 15.999, 2.014).names == ["O", "D"]
    for name, first in (("initial_charges", -0.7), ("initial_magmoms", 0.5), ("", -1.2)):
        with pytest.raises(ValueError, match=r"give (charge|spin)="):
            read(name, first, 0.2)
        assert read(name, first, 0.2, charge=1, spin=2).charge == 1


@given(st.lists(st.sampled_from([*'=:-. 019e"', "charge", "mult", "spin", "uhf"])).map("".join))
def test_no_comment_breaks_the_reader(comment):
    try:
        charge, spin = from_comment(comment, 9, Electrons(), "")
    except ValueError as error:
        assert "give" in str(error) and "\n" not in str(error)
        return
    assert type(charge) in (int, type(None)) and (spin is None or spin >= 0)


def test_the_command_uses_them_unless_flags_override(cache, capsys):
    hydroxyl("charge=-1 multiplicity=1")
    assert main(["energy", "oh.xyz", "--basis", "VB1"]) == 0
    assert "E = -75.385111" in capsys.readouterr().out
    assert main(["energy", "oh.xyz", "--basis", "slater", "--charge", "0"]) == 0
    assert "charge 0, spin 1" in capsys.readouterr().out
    assert main(["optimize", "oh.xyz", "--basis", "slater", "--charge", "1", "--spin", "2"]) == 0
    found = sf.Molecule.from_xyz("oh-optimized.xyz")
    assert (found.charge, found.spin) == (1, 2)


def test_ase():
    places = [(0, 0, 0), (0, 0, 3)]
    stated = sf.Molecule.from_ase(Atoms("OH", places, info={"charge": -1, "multiplicity": 3}))
    summed = sf.Molecule.from_ase(Atoms("OH", places, charges=[-1, 0], magmoms=[1.5, 0.5]))
    assert (stated.charge, stated.spin) == (summed.charge, summed.spin) == (-1, 2)
    for sign in (1, -1):
        apart = Atoms("H2", places, magmoms=[sign, -sign], calculator=Slaterforge(basis="slater"))
        assert apart.get_potential_energy() == pytest.approx(-27.21, abs=0.05)
        alpha, beta = apart.calc.mean_field.make_rdm1()
        assert (alpha - beta)[0, 0] == pytest.approx(sign, abs=0.02)


def test_the_calculator_follows_every_input():
    helium = Atoms("He", calculator=Slaterforge(basis={"He": [(1, 0, 2.0)]}))
    neutral = helium.get_potential_energy()
    helium.info["charge"] = 1
    assert helium.get_potential_energy() == pytest.approx(-2 * Hartree)
    helium.info["note"] = "no input"
    assert not helium.calc.check_state(helium)
    helium.calc.parameters["basis"]["He"] = [(1, 0, 1.0)]
    assert helium.get_potential_energy() == pytest.approx(-1.5 * Hartree)
    assert neutral == pytest.approx(-2.75 * Hartree)
