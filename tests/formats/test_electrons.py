"""The charge and the spin that a file or ASE states."""

import warnings
from pathlib import Path

import pytest
from ase import Atoms
from hypothesis import given
from hypothesis import strategies as st

import slaterforge as sf
from slaterforge.bridges.ase import Slaterforge
from slaterforge.cli.main import main
from slaterforge.formats.electrons import from_comment


def hydroxyl(comment):
    Path("oh.xyz").write_text(f"2\n{comment}\nO 0 0 0\nH 0 0 0.96\n")
    return sf.Molecule.from_xyz("oh.xyz")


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
        ("0 1", 0, None),
        ("energy=-75.4 initial_charges=1 discharge=2", 0, None),
    ],
)
def test_keys(comment, charge, spin, cache):
    molecule = hydroxyl(comment)
    assert (molecule.charge, molecule.spin) == (charge, spin)


@pytest.mark.parametrize(
    ("comment", "message", "spin"),
    [
        ("0 4", "may be a charge and a multiplicity", None),
        ("with charge 1", "may be a charge and a multiplicity", None),
        ("charge=0.5", "no possible charge", None),
        ("mult=0", "no possible multiplicity", None),
        ("spin=2", "taken as the multiplicity", 1),
    ],
)
def test_what_is_unsure_warns(comment, message, spin, cache):
    with pytest.warns(UserWarning, match=message):
        molecule = hydroxyl(comment)
    assert (molecule.charge, molecule.spin) == (0, spin)


@given(st.lists(st.sampled_from([*'=:-. 019e"', "charge", "mult", "spin", "uhf"])).map("".join))
def test_no_comment_breaks_the_reader(comment):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        charge, spin = from_comment(comment, 9, "")
    assert type(charge) in (int, type(None)) and (spin is None or spin >= 0)


def test_the_command_uses_them_unless_flags_override(cache, capsys):
    hydroxyl("charge=-1 multiplicity=1")
    assert main(["energy", "oh.xyz"]) == 0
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
