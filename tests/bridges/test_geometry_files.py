"""Molfiles, SDF, PDB and Gaussian's input."""

import json
import re
import sys
from pathlib import Path

import numpy as np
import pytest
from ase import Atoms
from helpers import ROOT
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem
from scipy.spatial.distance import pdist

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.core import extras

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
    with pytest.raises(ValueError, match="hydrogen atoms implicit"):
        read(".mol", mol.replace("M  CHG  1   1  -1\n", "").replace("0  5", "0  0"))
    two = TEXTS[".sdf"] + TEXTS[".sdf"].replace("CHG  1   1  -1", "RAD  1   1   2")
    with pytest.raises(ValueError, match="more than one frame"):
        read(".sdf", two)
    assert read(".sdf", two, frame=-1).charge == 0


def test_pdb_without_elements(cache):
    bare = "\n".join(line[:54] for line in TEXTS[".pdb"].splitlines())
    assert read(".pdb", bare.replace(" O1 ", " CA ").replace("UNL", "GLY"), charge=0).symbols == [
        "C",
        "H",
    ]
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
    with pytest.raises(ValueError, match="O is given the mass 18"):
        read(".mol", TEXTS[".mol"].replace("M  END", "M  ISO  1   1  18\nM  END"))


def test_gaussians_dummies_and_cells(cache):
    assert read(".gjf", GAUSSIAN.format("nmr", "0 1\nHe 0. 0. 0.\nBq 0. 0. 1.")).symbols == [
        "He",
        "X",
    ]
    with pytest.raises(ValueError, match="periodic images"):
        read(".gjf", GAUSSIAN.format("pbe", "0 1\nHe 0. 0. 0.\nTv 0. 0. 3."))
    pair = read(".gjf", GAUSSIAN.format("hf", "0 1\nHe 0. 0. 0.\nHe-Bq 0. 0. 2."))
    assert pair.charges.tolist() == [2, 0]


ZMATRIX = "0 1\nO\nH 1 r\nH 1 r 2 a\n\n"


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("hf popt", ZMATRIX + "r=0.96\n\na=104.5"),
        ("hf units=(ang,rad)", ZMATRIX + "r=0.96\na=1.8238691"),
        ("hf scan", ZMATRIX + "r 0.96\na 104.5 5 2.0"),
        ("hf units=ang aug-cc-pvtz", ZMATRIX + "R=0.96\nA=104.5"),
        ("hf", "0 1\nO1 1. 0. 0.\nH2 1.96 0. 0.\nH3 O1 0.96 H2 104.5"),
        ("oniom(hf:pm6)", "0 1 0 1 0 1\nO-OW--0.8 0 0 0 0 H\nH 0 0 0 .96 H\nH 1 .96 2 104.5 L H 1"),
        ("hf opt", ZMATRIX + "r=0.96\na=104.5\n\n--Link1--\n# hf freq geom=allcheck"),
    ],
)
def test_water_in_gaussians_dialects(route, body, cache):
    water = read(".gjf", GAUSSIAN.format(route, body))
    across = 2 * 0.96 * np.sin(np.radians(104.5 / 2))
    assert water.symbols == ["O", "H", "H"]
    assert pdist(water.coordinates) * BOHR == pytest.approx([0.96, 0.96, across], abs=1e-6)


@pytest.mark.parametrize("dihedral", np.random.default_rng(0).uniform(0, 360, 4))
def test_a_dihedral_angle_has_its_sign(dihedral, cache):
    body = f"0 1\nH\nO 1 0.97\nO 2 1.45 1 100.\nH 3 0.97 2 100. 1 -d 0\n\nd={-dihedral}"
    atoms = Atoms("HOOH", read(".gjf", GAUSSIAN.format("hf", body)).coordinates)
    assert atoms.get_dihedral(0, 1, 2, 3) == pytest.approx(dihedral)


def test_pdb_charges_names_and_cells(cache):
    pdb = TEXTS[".pdb"]
    assert read(".pdb", pdb.replace("O1-", "O-1")).charge == -1
    bare = "\n".join(line[:66] for line in pdb.replace("0.960", "1.300").splitlines())
    for name, symbol in ((" BR ", "Br"), (" Cl ", "Cl")):
        assert read(".pdb", bare.replace(" O1 ", name)).symbols == [symbol, "H"]
    cell = "CRYST1    9.000    9.000    9.000  90.00  90.00  90.00 P 1\n"
    wrapped = read(".pdb", cell + pdb.replace(" 0.960", "-8.040"))
    assert wrapped.coordinates == pytest.approx(PLACES)


def test_v3000_the_mass_column_and_singlet_carbenes(cache):
    ion = Chem.MolFromMolBlock(TEXTS[".mol"], removeHs=False)
    assert read(".mol", Chem.MolToV3KMolBlock(ion)).coordinates == pytest.approx(PLACES)
    assert read(".mol", TEXTS[".mol"].replace("H   0", "H   1")).names == ["O", "D"]
    carbene = Chem.MolToMolBlock(Chem.MolFromSmiles("F[C]F"))
    for code, spin in ((1, 0), (3, 2)):
        text = re.sub("M  RAD.*", f"M  RAD  1   2   {code}", carbene)
        assert read(".mol", text, complete=True).spin == spin


@pytest.mark.parametrize("smiles", ["C[C@H](F)Cl", "C[C@@H](F)Cl", "F/C=C/F", "F/C=C\\F"])
def test_a_drawing_is_refused_or_completed_as_its_isomer(smiles, cache):
    drawing = Chem.MolToMolBlock(Chem.MolFromSmiles(smiles))
    with pytest.raises(ValueError, match="flat drawing"):
        read(".mol", drawing)
    for molecule in (read(".mol", drawing, complete=True), sf.Molecule.from_smiles(smiles)):
        mol = Chem.AddHs(Chem.MolFromSmiles(re.sub(r"[@/\\]", "", smiles)))
        conformer = Chem.Conformer(mol.GetNumAtoms())
        conformer.SetPositions(molecule.coordinates * BOHR)
        mol.AddConformer(conformer)
        Chem.AssignStereochemistryFrom3D(mol)
        assert Chem.MolToSmiles(Chem.RemoveHs(mol)) == Chem.CanonSmiles(smiles)
        assert sf.Molecule.from_rdkit(mol).coordinates == pytest.approx(molecule.coordinates)


@pytest.mark.parametrize(
    ("smiles", "formula", "charge", "spin"),
    [
        ("CCO", "C2H6O", 0, None),
        ("[NH4+]", "H4N", 1, None),
        ("[CH3]", "CH3", 0, 1),
        ("[O][O]", "O2", 0, 2),
        ("[Fe+3]", "Fe", 3, None),
    ],
)
def test_smiles(smiles, formula, charge, spin):
    molecule = sf.Molecule.from_smiles(smiles)
    assert (molecule.formula, molecule.charge, molecule.spin) == (formula, charge, spin)
    again = sf.Molecule.from_rdkit(Chem.MolFromSmiles(smiles))
    assert again.coordinates == pytest.approx(molecule.coordinates, abs=1e-12)


def test_a_force_field_that_fails_is_not_used():
    assert pdist(sf.Molecule.from_smiles("O=C=O").coordinates).min() * BOHR < 1.3


def twist(molecule, atoms):
    """The angle between the planes at the two ends of a straight chain, from 0 to 90 degrees."""
    first, start, end, last = molecule.coordinates[list(atoms)]
    one, other = np.cross(end - start, [first - start, last - end])
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(one, other)), abs(one @ other)))


@pytest.mark.parametrize(
    ("smiles", "atoms", "degrees"),
    [
        ("C=C=CCl", (4, 0, 2, 3), 90),
        ("ClC=C=CC", (0, 1, 3, 4), 90),
        ("CN=C=NC", (0, 1, 3, 4), 90),
        ("C1CCCCC1=C=CF", (0, 5, 7, 8), 90),
        ("FC=C=C=CCl", (0, 1, 4, 5), 0),
        ("FC=C=C=C=CCl", (0, 1, 5, 6), 90),
    ],
)
def test_the_ends_of_a_cumulene_are_crossed_or_flat(smiles, atoms, degrees):
    molecule = sf.Molecule.from_smiles(smiles)
    assert twist(molecule, atoms) == pytest.approx(degrees, abs=2)


def test_an_allene_is_completed_without_moving_its_given_atoms():
    mol = Chem.MolFromSmiles("C=C=CCl")
    conformer = Chem.Conformer(4)
    points = np.array([(0, 0, -1.31), (0, 0.01, 0), (0, 0, 1.31), (1.2, 0.9, 2.2)])
    conformer.SetPositions(points)
    mol.AddConformer(conformer)
    molecule = read(".mol", Chem.MolToMolBlock(mol), complete=True)
    assert molecule.coordinates[:4] * BOHR == pytest.approx(points)
    assert twist(molecule, (4, 0, 2, 3)) == pytest.approx(90, abs=2)


@pytest.mark.parametrize("smiles", ["FC=[C@]=CCl", "F/C=C=C=C/Cl", "C1=C=CCCCCC1"])
def test_a_cumulene_that_rdkit_cannot_shape_is_refused(smiles):
    with pytest.raises(ValueError, match=r"cumulated double bonds.*give a 3D geometry"):
        sf.Molecule.from_smiles(smiles)


@pytest.mark.parametrize("smiles", ["", "C(", "CC O", "*C", "[Na+].[Cl-]", "[13CH4]"])
def test_a_bad_smiles_gets_one_line(smiles, cache, capfd):
    assert main(["integrals", "--smiles", smiles]) == 2
    (line,) = capfd.readouterr().err.splitlines()
    assert "the SMILES" in line


def test_the_commands_take_smiles_and_drawings(cache):
    assert main(["integrals", "--smiles", "O"]) == 0
    assert np.load("H2O.npz")["overlap"].shape == (7, 7)
    Path("drawn.mol").write_text(Chem.MolToMolBlock(Chem.MolFromSmiles("F")))
    assert main(["energy", "drawn.mol", "--basis", "slater"]) == 2
    assert main(["optimize", "drawn.mol", "--basis", "slater"]) == 0
    assert sf.read_molecule("drawn-optimized.xyz").formula == "FH"


@pytest.mark.parametrize("basis", ["set", "set/H", "slater,H=set", "slater, H = set/H"])
def test_no_output_replaces_a_basis_file(basis, cache, capsys):
    sf.load_basis({"H": "slater"}).save("set")
    assert main(["integrals", "--smiles", "[H][H]", "--basis", basis, "-o", "set/H"]) == 2
    assert "already reads" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("suffix", "text", "message"),
    [
        (".mol", "", "holds no geometry"),
        (".mol", TEXTS[".mol"].replace("V2000", "V3000"), "no whole molfile"),
        (".mol", TEXTS[".mol"].partition("M  CHG")[0], "no whole molfile"),
        (
            ".pdb",
            TEXTS[".pdb"].replace(" O1 ", "HG11").replace("O1-", ""),
            "does not settle the element",
        ),
        (".pdb", TEXTS[".pdb"].replace("END", "END\n" + TEXTS[".pdb"]), "more than one frame"),
        (".pdb", 2 * ("MODEL\n" + TEXTS[".pdb"].replace("END", "")), "more than one frame"),
        (".pdb", 2 * TEXTS[".pdb"].replace("END", ""), "atom 1 twice"),
        (".pdb", re.sub("HETATM    2.*", "", TEXTS[".pdb"]), "leave out hydrogen"),
        (".mol", TEXTS[".mol"].replace("0.9600", "0.1000"), "closer than in any molecule"),
        (".pdb", TEXTS[".pdb"].replace("0.960", "1.814"), "may be bohr"),
        (".gjf", TEXTS[".gjf"].replace("0.960", "1.814"), "may be bohr"),
        (".gjf", GAUSSIAN.format("hf charge", "0 1\nHe\n\n0. 0. 2. 1."), "point charges"),
        (".gjf", GAUSSIAN.format("freq=ReadIsotopes", "0 1\nHe"), "ReadIsotopes"),
        (".gjf", GAUSSIAN.format("hf", "0 1\nHe(Znuc=2.5)"), "Znuc"),
        (".gjf", GAUSSIAN.format("hf", "0 1\nH\nH 1 r"), "'r' has no value"),
        (
            ".gjf",
            GAUSSIAN.format("hf", "0 1\nN\nH 1 1.\nH 1 1. 2 107.\nH 1 1. 2 107. 3 107. -1"),
            "second bond angle",
        ),
        (".gjf", GAUSSIAN.format("hf", "O 0. 0. 0."), "charge and the multiplicity"),
    ],
)
def test_what_is_refused(suffix, text, message, cache):
    with pytest.raises(ValueError, match=message):
        read(suffix, text)


def test_without_rdkit_it_says_what_to_install(monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    monkeypatch.delitem(sys.modules, "slaterforge.bridges.rdkit", raising=False)
    with pytest.raises(ValueError, match=r"pip install .slaterforge\[rdkit\]"):
        sf.read_molecule(FOLDER / "hydroxide.mol")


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
