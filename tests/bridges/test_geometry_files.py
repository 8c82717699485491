"""Molfiles, SDF, PDB and Gaussian's input."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT
from hypothesis import given
from hypothesis import strategies as st

import slaterforge as sf
from slaterforge.bridges import geometry_files
from slaterforge.cli.main import main

FOLDER = ROOT / "tests" / "data" / "geometries"
TEXTS = {path.suffix: path.read_text() for path in sorted(FOLDER.iterdir())}
BOHR = 0.529177210544
PLACES = np.array([(0.1, -0.2, 0), (0.1, -0.2, 0.96)]) / BOHR
GAUSSIAN = "# {}\n\ntitle\n\n{}\n"


def read(suffix, text, **options):
    Path(f"file{suffix}").write_text(text)
    return sf.read_molecule(f"file{suffix}", **options)


@pytest.mark.parametrize("suffix", TEXTS)
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_each_gives_hydroxide(suffix, encoding, newline, tmp_path):
    (path := tmp_path / f"ion{suffix.upper()}").write_text(TEXTS[suffix], encoding, newline=newline)
    found = sf.read_molecule(path)
    assert (found.symbols, found.charge) == (["O", "H"], -1)
    assert found.coordinates == pytest.approx(PLACES, abs=1e-8)


def test_the_command_takes_the_charge(capsys):
    assert main(["energy", str(FOLDER / "hydroxide.sdf"), "--basis", "slater", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["electrons"] == 10


def test_molfiles(cache):
    mol = TEXTS[".mol"]
    assert read(".mol", mol.replace("M  CHG  1   1  -1\n", "")).charge == -1
    radical = read(".mol", mol.replace("CHG  1   1  -1", "RAD  1   1   2").replace("hydroxide", ""))
    assert (radical.charge, radical.spin) == (0, 1)
    with pytest.warns(UserWarning, match="hydrogen atoms implicit"):
        read(".mol", mol.replace("M  CHG  1   1  -1\n", "").replace("0  5", "0  0"))
    two = TEXTS[".sdf"] + TEXTS[".sdf"].replace("1  -1", "1   1")
    with pytest.warns(UserWarning, match="2 geometries"):
        assert read(".sdf", two).charge == -1
    assert read(".sdf", two, frame=-1).charge == 1


def test_pdb_without_elements(cache):
    bare = "\n".join(line[:54] for line in TEXTS[".pdb"].splitlines())
    assert read(".pdb", bare.replace(" O1 ", " CA ")).symbols == ["C", "H"]
    assert read(".pdb", bare.replace(" O1 ", "CL1 ")).symbols == ["Cl", "H"]


@pytest.mark.parametrize(
    ("route", "body", "length"),
    [
        ("hf", "0 2\nO\nH 1 0.97", 0.97 / BOHR),
        ("hf", "0,2\nO\nH 1 r\n\nr = 0.97", 0.97 / BOHR),
        ("hf", "0 2\nO\nH 1 r\nVariables:\nr 0.97", 0.97 / BOHR),
        ("hf units=(bohr)", "0 2\n8 0. 0. 0.\n1 0. 0. 1.8", 1.8),
        ("hf", "0 2\nO 0.97 0 0\nH 0 0 0", 0.97 / BOHR),
        ("hf", "0 2\no,0,0,0\nh,0,0,1", 1 / BOHR),
        ("hf", "0 2\nO\nH 1 r\nConstants:\nr 0.97", 0.97 / BOHR),
        ("hf opt", "0 2\nO -1 0. 0. 0.\nH 0 0. 0. 0.97 ! free", 0.97 / BOHR),
        (
            "hf/gen geom=connectivity",
            "0 2\nO 0. 0. 0.\nH 0. 0. 0.97\n\n1 2 1.0\n2\n\nO H 0\n6-31G\n****",
            0.97 / BOHR,
        ),
        (
            "hf counterpoise=2",
            "0 2 0 3 0 2\nO(Fragment=1) 0. 0. 0.\nH(Fragment=2) 0. 0. 0.97",
            0.97 / BOHR,
        ),
    ],
)
def test_gaussians_input(route, body, length, cache):
    found = read(".gjf", GAUSSIAN.format(route, body))
    assert (found.symbols, found.charge, found.spin) == (["O", "H"], 0, 1)
    assert np.linalg.norm(np.diff(found.coordinates, axis=0)) == pytest.approx(length)


def test_isotopes(cache):
    for suffix, text in (
        (".mol", TEXTS[".mol"].replace("M  END", "M  ISO  1   2   2\nM  END")),
        (".pdb", re.sub(r"(?m)^(.{76}) H", r"\1 D", TEXTS[".pdb"])),
        (".gjf", GAUSSIAN.format("hf", "-1 1\nO 0. 0. 0.\nH(Iso=2.014,Spin=2) 0. 0. 1.")),
    ):
        assert [x.mass_number for x in read(suffix, text).atom_labels()] == [None, 2]
    with pytest.warns(UserWarning, match="18O is ignored"):
        read(".mol", TEXTS[".mol"].replace("M  END", "M  ISO  1   1  18\nM  END"))


def test_gaussians_dummies_and_cells(cache):
    assert read(".gjf", GAUSSIAN.format("nmr", "0 1\nHe 0. 0. 0.\nBq 0. 0. 1.")).symbols == [
        "He",
        "X",
    ]
    with pytest.warns(UserWarning, match="periodic cell is ignored"):
        assert read(".gjf", GAUSSIAN.format("pbe", "0 1\nHe 0. 0. 0.\nTv 0. 0. 3.")).symbols == [
            "He"
        ]


@pytest.mark.parametrize(
    ("suffix", "text", "message"),
    [
        (".mol", "", "holds no geometry"),
        (".mol", TEXTS[".mol"].replace("V2000", "V3000"), "V3000"),
        (".mol", TEXTS[".mol"].partition("M  CHG")[0], "ends before"),
        (".pdb", TEXTS[".pdb"].replace(" O1 ", "HG11").replace("O1-", ""), "may mislead"),
        (".gjf", GAUSSIAN.format("hf", "0 1\nO 1. 0. 0.\nH 0. 0. 0.\nH 1 1. 2 104."), "mixes"),
        (".gjf", GAUSSIAN.format("hf", "O 0. 0. 0."), "charge and the multiplicity"),
        (".gjf", GAUSSIAN.format("hf", "0 1\nHe 0. 0. 0.\nHe-Bq 0. 0. 2."), "ghost"),
    ],
)
def test_what_is_refused(suffix, text, message, cache):
    with pytest.raises(ValueError, match=message):
        read(suffix, text)


def test_without_ase_it_says_what_to_install(monkeypatch):
    monkeypatch.setattr(geometry_files, "find_spec", lambda name: None)
    with pytest.raises(ValueError, match=r"pip install .slaterforge\[ase\]"):
        sf.read_molecule(FOLDER / "hydroxide.pdb")


@pytest.mark.filterwarnings("ignore")
@given(
    st.sampled_from(sorted(TEXTS)),
    st.integers(0, 300),
    st.integers(0, 9),
    st.text("0-.x \n", max_size=3),
)
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, suffix, start, length, new):
    path, text = tmp_path_factory.getbasetemp() / f"damaged{suffix}", TEXTS[suffix]
    path.write_text(text[:start] + new + text[start + length :])
    try:
        assert np.isfinite(sf.read_molecule(path).coordinates).all()
    except ValueError as error:
        assert "\n" not in str(error)
