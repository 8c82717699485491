"""XYZ files as other programs write them: each is read rightly, or the cause is named."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from molecules import alkane, benzene

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.core.elements import read_label
from slaterforge.formats.xyz_writer import write_xyz

# An earlier test's mean field may be collected here, with the temporary file that PySCF gave it.
pytestmark = [
    pytest.mark.filterwarnings("error", "ignore::ResourceWarning"),
    pytest.mark.usefixtures("cache"),
]

BOHR = 0.529177210544
WATER = np.array([(0, 0, 0.117), (0, 0.757, -0.469), (0, -0.757, -0.469)])


def lines(labels, points, after=""):
    return "".join(f"{s} {x:.9f} {y:.9f} {z:.9f}{after}\n" for s, (x, y, z) in zip(labels, points))


def water(head="3\n", labels="OHH", scale=1, after=""):
    return f"{head}\n{lines(labels, WATER * scale, after)}"


def read(text, **options):
    Path("m.xyz").write_text(text, encoding="utf-8")
    return sf.Molecule.from_xyz("m.xyz", **options)


def assert_water(molecule, scale=1):
    assert (molecule.symbols, molecule.charges.tolist()) == (["O", "H", "H"], [8, 1, 1])
    assert molecule.coordinates == pytest.approx(scale * WATER / BOHR, abs=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        water(labels=["O 8.0", "H 1.0", "H 1.0"]),
        water(labels=["O 8", "H 1", "H 1"], after=" 0.1 0.2 0.3"),
        water(labels=["O -1", "H 0", "H 0"]),
        water(labels=["O 1", "H 2", "H 3"]),
        water(labels=["8.0", "1.000000e+00", "1."]),
        water(after=" 0.4"),
        "3\n\nO 0 0 0.117 -0.8\nH 0 0.757 -0.469 0.4\nH 0 -0.757 -0.469 0.4",
        water().replace("0.117000000", "1.17*^-1") + "1594.7 3657.1 3755.9\nO\tO\n",
        water('3\nnote="was Properties=pos:R:3:species:S:1 pbc=T" by=me'),
        water('3\nnote="a \\" Lattice=1" Properties=species:S:1:pos:R:3'),
        water() + "12 steps were taken\n",
    ],
)
def test_columns_and_numbers(text):
    assert_water(read(text))


def test_a_column_that_may_be_x():
    with pytest.raises(ValueError, match=r"line 3: .* may be x or a nuclear charge"):
        read("2\n\nH 1.0 0 0 0\nH 1.0 0 0 0.74")
    with pytest.raises(ValueError, match="may be x or a flag"):
        read("2\n\nH 0 0 0 0.1\nH 0 0 0.74 -0.1")
    assert_water(read(water(labels=["O 0", "H 0", "H 0"])))
    assert read(water(labels=["O 8.0", "H 1.0", "H -1.0"])).charges.tolist() == [8, 1, 0]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, 10**6), st.sampled_from(["charge", "flag", "none"]), st.booleans())
def test_a_leading_column_in_any_orientation(seed, column, extra):
    rng, molecule = np.random.default_rng(seed), alkane(1 + seed % 3)
    points = molecule.coordinates @ np.linalg.qr(rng.normal(size=(3, 3)))[0] + rng.normal(size=3)
    before = {"charge": molecule.charges, "flag": -rng.integers(2, size=99), "none": [""] * 99}
    labels = [f"{symbol} {word}" for symbol, word in zip(molecule.symbols, before[column])]
    found = read(f"{len(labels)}\n\n{lines(labels, points * BOHR, ' 0.25' * extra)}")
    assert found.coordinates == pytest.approx(points, abs=1e-8)
    assert np.array_equal(found.charges, molecule.charges)


@pytest.mark.parametrize(
    ("head", "scale"),
    [
        ("3 au\n0 1", 1 / BOHR),
        ("3 Bohr\n", 1 / BOHR),
        ("3\n(a.u.)", 1 / BOHR),
        ("3\nwater in bohr", 1 / BOHR),
        ("3\nCoordinates are in atomic units, E = -76.0", 1 / BOHR),
        ('3\nenergy=-76.0 units="bohr"', 1 / BOHR),
        ("3\nStep: 0 positions{atomic_unit}", 1 / BOHR),
        ("3\nStep: 0 positions{nanometer}", 0.1),
        ("3\npositions{angstrom} cell{atomic_unit}", 1),
        ("3\nE = -76.0 a.u.", 1),
        ("3\nenergy unit: au", 1),
        ("3\nenergy_unit=au", 1),
        ("3\ngradient in hartree/bohr", 1),
        ("3 Au\nAu", 1),
    ],
)
def test_the_unit_of_the_header(head, scale):
    assert_water(read(water(head, scale=scale)))


@pytest.mark.parametrize(
    ("text", "remark", "cure"),
    [
        (water("3\nr = 1.81 bohr"), "line 2: the header mentions bohr", {"unit": "angstrom"}),
        (water() + ">\n" + water(scale=2), "line 7: .* more than one frame", {"frame": 0}),
        (water() + "some notes\n" + water("3 atoms\n"), "more than one frame", {"frame": 0}),
        (water('3\npbc="T T F"'), "no valid cell", None),
        (water("3\n# CELL(abcABC): 3 9 9 90 90 90"), "periodic images", None),
        (water("4\n") + "Tv 3 0 0\n", "periodic images", None),
        (water("2\n"), "line 5: .* correct the count", None),
    ],
)
def test_what_is_doubtful_is_refused(text, remark, cure):
    with pytest.raises(ValueError, match=remark):
        read(text)
    if cure:
        assert_water(read(text, **cure))


def test_a_given_unit_overrides_the_header():
    with pytest.warns(UserWarning, match="says bohr, but angstrom is used") as caught:
        assert_water(read(water("3 au\n"), unit="angstrom"))
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("comment", "after"),
    [
        ('Lattice="9 0 0 0 9 0 0 0 9"', ""),
        ("Lattice=[[1, 0, 0], [0, 9, 0], [0, 0, 9]] pbc=[F, T, T]", ""),
        ("# CELL(abcABC): 9 9 9 90 90 90", ""),
        ("", "VEC1 0 9 0\nVEC2 0 0 9\n"),
    ],
)
def test_a_molecule_across_a_cell_is_made_whole(comment, after):
    assert_water(read(f"3\n{comment}\n{lines('OHH', WATER % 9)}{after}"))


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=15)
@given(st.integers(0, 10**6))
def test_a_chain_longer_than_half_a_skew_cell(seed):
    rng = np.random.default_rng(seed)
    chain = alkane(8)
    points = chain.coordinates * BOHR @ np.linalg.qr(rng.normal(size=(3, 3)))[0]
    cell = 19 * np.eye(3) + rng.uniform(-1, 1, (3, 3))
    wrapped = points + rng.integers(-2, 3, points.shape) @ cell
    lattice = " ".join(map(str, cell.ravel()))
    joined = read(
        f'{len(points)}\nLattice="{lattice}"\n{lines(chain.symbols, wrapped)}'
    ).coordinates
    assert (joined - joined[0]) * BOHR == pytest.approx(points - points[0], abs=1e-7)


def test_a_stretched_geometry_reads_back_as_written():
    points = np.array([(0, 0, 0), (0, 0, 1.4 / BOHR)])
    write_xyz("m.xyz", [read_label("H")] * 2, points, "energy=-1.0")
    assert sf.Molecule.from_xyz("m.xyz").coordinates == pytest.approx(points)


def test_frames(capsys):
    text = ">\n".join(water(scale=scale) for scale in (0.9, 1, 1.1))
    for frame, scale in ((0, 0.9), (1, 1), (2, 1.1), (-1, 1.1), (-3, 0.9)):
        assert_water(read(text, frame=frame), scale)
    for frame in (3, -4):
        with pytest.raises(ValueError, match="frames run from 0 to 2"):
            read(text, frame=frame)
    assert main(["integrals", "m.xyz", "--frame", "-2"]) == 0
    assert capsys.readouterr().err == ""
    assert np.load("m.npz")["shells"][-1, 3:] == pytest.approx(WATER[2] / BOHR)
    assert_water(read(water() + water("3 bohr\n", scale=1 / BOHR), frame=1))


@pytest.mark.parametrize("after", ["that is the end", "1594.7 3657.1 3755.9", ">", water()])
def test_a_count_that_is_too_large_is_blamed(after):
    with pytest.raises(ValueError, match="line 6: the count on line 1 is 4, but 3 atoms"):
        read(water("4\n") + after)


def test_the_names_of_a_protein():
    names = ["N", "CA", "HA", "CB", "CD", "NE", "HE", "1HB", "CA", "CL"]
    points = [(0, 0, 0), (1.46, 0, 0), (1.46, -1.09, 0), (1.46, 1.53, 0), (3, 1.53, 0)]
    points += [(4.46, 1.53, 0), (5.47, 1.53, 0), (1.46, 2.62, 0), (-2.4, 0, 0), (3, 1.53, 1.77)]
    with pytest.warns(UserWarning, match="PDB .* CA as C"):
        symbols = read(f"10\n\n{lines(names, points)}").symbols
    assert symbols == ["N", "C", "H", "C", "C", "N", "H", "H", "Ca", "Cl"]
    with pytest.raises(ValueError, match="line 3: 'CB' is not an element"):
        read("1\n\nCB 0 0 0")


@pytest.mark.parametrize(
    "pair", ["CA O 1.82", "HE H 0.77", "NE H 0.99", "CR CR 1.68", "CE O 1.82", "AR AR 3.76"]
)
def test_elements_in_capitals_stay_elements(pair):
    first, second, length = pair.split()
    molecule = read(f"2\n\n{first} 0 0 0\n{second} 0 0 {length}")
    assert molecule.symbols == [first.capitalize(), second.capitalize()]


def test_geometries_that_no_molecule_has():
    with pytest.raises(ValueError, match=r"atoms 1 \(H\) and 3 \(H\).* listed twice"):
        read(water("4\n") + lines("H", WATER[1:]))
    with pytest.raises(ValueError, match=r"are 0\.2 Å apart"):
        read(water("4\n") + lines("H", WATER[1:] + np.array([0.2, 0, 0])))
    with pytest.raises(ValueError, match="says bohr, but its bonds"):
        read(water("3 bohr\n"))
    nitrogen = sf.Molecule(["N", "N"], [(0, 0, 0), (0, 0, 2.074)])
    for molecule in (benzene(), alkane(50), nitrogen, read("2\n\nH 0 0 0\nH 0 0 0.74")):
        text = f"{len(molecule.symbols)}\n\n{lines(molecule.symbols, molecule.coordinates)}"
        with pytest.raises(ValueError, match="times too long"):
            read(text)
        read(text, unit="angstrom")
        read(text, unit="bohr")


@pytest.mark.parametrize("ghost", ["Gh(H)", "ghost-H", "GHOST_H2", "@H", "X-H", "H:", "H-Bq"])
@pytest.mark.parametrize("dummy", ["X", "x1", "Bq", "0"])
def test_ghosts_and_dummies(ghost, dummy):
    found = sf.one_electron(read(f"3\n\nH 0 0 0\n{dummy} 0 0 0\n{ghost} 0 0 1.4", unit="bohr"))
    overlap, decay = np.exp(-1.4) * (1 + 1.4 + 1.4**2 / 3), np.exp(-2.8)
    assert found.overlap[0, 1] == pytest.approx(overlap, abs=1e-12)
    assert -found.attraction.diagonal() == pytest.approx([1, (1 - 2.4 * decay) / 1.4], abs=1e-12)
    assert [label[:3] for label in found.labels] == ["0 H", "2 H"]
