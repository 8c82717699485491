"""Basis sets by name, mixed, and from Koga's files."""

import warnings

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import eigh

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.core.elements import SYMBOLS

# Made up in Koga's layout. The 1s and 2p orbitals are normalised.
BORON = """\
      BORRON   1S(2)2S(2)2P(1)3D(0), 2P

   E =-24.5
   T =    24.5     V =   -49.0     V/T =    -2.000000000
  ORBITAL ENERGIES AND EXPANSION COEFFICIENTS
        S                    1S             2S
  BASIS/ORB.ENERGY       -7.7     -.5
              CUSP        1.0      1.0
  2S        1.250000      0.0000000      1.0000000
  1S        4.500000      1.0000000       .0000000

        P                    2P
  BASIS/ORB.ENERGY       -0.3
  2P        2.000000       .5458414
  2P         .900000      0.5458414
"""


def numbers(shells):
    return [(shell.n, shell.l, shell.zeta) for shell in shells]


@pytest.mark.parametrize("name", ["VB1", "VB2", "VB3", "CVB1", "CVB2", "CVB3", "koga"])
def test_each_set_holds_its_one_electron_ions(name):
    """A lost or mistyped tight exponent would spoil the exact -Z²/2."""
    basis = sf.load_basis(name.swapcase())
    assert basis.name == name and list(basis) == SYMBOLS[: 103 if name == "koga" else 10]
    for z, symbol in enumerate(basis, 1):
        s_shells = {symbol: [shell for shell in basis[symbol] if shell.l == 0]}
        m = sf.one_electron(sf.Molecule([symbol], [(0, 0, 0)]), s_shells, tol=1e-10, threads=1)
        lowest = eigh(m.kinetic + m.attraction, m.overlap, eigvals_only=True)[0]
        assert -1e-8 < 1 + lowest / (z * z / 2) < 2e-3, symbol


def test_water_has_31_functions_in_vb1():
    assert len(sf.one_electron(sf.Molecule(["O", "H", "H"], np.eye(3)), "VB1").labels) == 31


def test_a_mapping_mixes_sets_files_and_shells(tmp_path):
    (tmp_path / "b").write_text(BORON)
    given = {"H1": "VB2", "default": "VB1", "Cl": "koga", "B": tmp_path, "O": [(1, 0, 7)]}
    basis = sf.load_basis(given)
    for key, source in {"H": "VB1", "H1": "VB2", "Cl": "koga", "B": tmp_path / "b"}.items():
        assert basis[key] == sf.load_basis(source)[key.rstrip("1")]
    assert numbers(basis["O"]) == [(1, 0, 7)]


def test_a_missing_element_names_the_sets_that_have_it():
    with pytest.raises(
        ValueError,
        match=r"no basis for I, S in VB1, .* H to Ne; they are in koga, sf-DZP, sf-DZP., sf-TZP$",
    ):
        sf.one_electron(sf.Molecule(["S", "I"], 3 * np.eye(3)[:2]), "VB1")
    with pytest.raises(
        ValueError,
        match=r"no basis for Na in VB2, .* it is in slater, koga, sf-DZP, sf-DZP\+, sf-TZP, sf-QZP$",
    ):
        sf.load_basis({"Na": "VB2"})
    with pytest.raises(ValueError, match=r"no basis for Og in koga, which covers H to Lr$"):
        sf.load_basis({"Og": "koga"})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_file_in_kogas_layout(tmp_path, encoding, recwarn):
    (tmp_path / "b").write_text(BORON, encoding, newline="\r\n")
    (tmp_path / "b.an").write_text(BORON.replace("4.5", "4.4"))
    expected = [(2, 0, 1.25), (1, 0, 4.5), (2, 1, 2.0), (2, 1, 0.9)]
    assert numbers(sf.load_basis(tmp_path)["B"]) == expected
    assert sf.load_basis(tmp_path / "b.an")["B"][1].zeta == 4.4
    assert not recwarn


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.500000", "4,5", "line 10: the exponent must be a number"),
        ("  2P        2.0", "  2S        2.0", "line 14: expected a shell of the P block"),
        ("  2P        2.0", "  1P        2.0", "line 14: a Slater shell needs l < n"),
        ("       .0000000", "", "line 10: expected an exponent and 2 coefficients"),
        ("P                    2P", "S 3S", "line 12: a second S block"),
        ("S                    1S             2S", "", "line 9: a shell stands before"),
        ("3D(0)", "3D(1)", "found no D shells"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, old, new, message):
    (tmp_path / "b").write_text(BORON.replace(old, new))
    with pytest.raises(ValueError, match=message):
        sf.load_basis(tmp_path / "b")


@given(end=st.integers(0, len(BORON) - 7))
def test_a_file_cut_short_is_never_read_in_silence(tmp_path_factory, end):
    path = tmp_path_factory.mktemp("cut") / "b"
    path.write_text(BORON[:end])
    with warnings.catch_warnings(action="error"), pytest.raises((ValueError, UserWarning)):
        sf.load_basis(path)


def test_the_command(capsys):
    assert main(["bases"]) == 0
    listing = capsys.readouterr().out
    assert "koga    H to Lr" in listing and "CVB3    H to Ne" in listing and "Paldus" in listing
    assert main(["bases", "VB1", "o"]) == 0
    assert capsys.readouterr().out.startswith("O  5s3p1d, 19 functions\n   1s 9.579965\n")
    assert main(["bases", "VB1", "Fe"]) == 2
    assert "it is in slater, koga" in capsys.readouterr().err
