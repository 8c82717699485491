"""XYZ files and basis sets, as people save them."""

import codecs
import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import slaterforge as sf
from slaterforge.core.elements import SYMBOLS

WATER = "3\nwater, 25 °C\nO 0.0 0.0 0.125\nH 0.75 0.0 -0.5\nH -0.75 0.0 -0.5\n"
COORDINATES = [[0, 0, 0.125], [0.75, 0, -0.5], [-0.75, 0, -0.5]]
CARBON = "Carbon, für Tests\n\nBASIS\n2P 1.5\n1S 5.25\n\n1.5S .92\n5G 2\nEND\n\n"
CARBON += "CORE 0 0 0 0\nEND\n\nFIT\n1S 9.0\n END\n"
SHELLS = [(2, 1, 1.5), (1, 0, 5.25), (1.5, 0, 0.92), (5, 4, 2)]
with_files = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)

SAVED_AS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "dos": lambda text: text.encode("cp437") + b"\x1a",
    "old mac": lambda text: text.replace("\n", "\r").encode("mac-roman"),
    "mixed endings": lambda text: text.replace("\n", "\r\n", 2).rstrip().encode(),
    "tabs and indents": lambda text: (
        "  " + text.replace(" ", " \t").replace("\n", " \n  ")
    ).encode(),
    "lower case": lambda text: text.lower().encode(),
    "word processor": lambda text: text.replace(" ", "\xa0").replace("-", "\u2212").encode(),
}


@pytest.fixture
def write(tmp_path):
    def to(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return to


def numbers(shells):
    return [(shell.n, shell.l, shell.zeta) for shell in shells]


def assert_water(path):
    molecule = sf.Molecule.from_xyz(path, unit="bohr")
    assert (molecule.symbols, molecule.charges.tolist()) == (["O", "H", "H"], [8, 1, 1])
    assert molecule.coordinates.tolist() == COORDINATES


@pytest.mark.parametrize("form", SAVED_AS)
def test_however_they_are_saved(write, form):
    assert_water(write("water.xyz", SAVED_AS[form](WATER)))
    assert numbers(sf.load_basis(write("C", SAVED_AS[form](CARBON)))["C"]) == SHELLS


@pytest.mark.parametrize(
    "text",
    [
        "3\n\n8 0 0 1.25e-1\nH1 .75 0 -0.5D+00 0.4 1 2\nh2 -7.5d-1 +0 -.5\n\nsome notes",
        '3\nProperties=id:I:1:pos:R:3:species:S:1 pbc="F F F" Lattice="9 0 0 0 9 0 0 0 9"'
        "\n1 0 0 .125 O\n2 .75 0 -.5 H\n3 -.75 0 -.5 D",
    ],
)
def test_other_spellings(write, text):
    assert_water(write("water.xyz", text))


def test_angstrom_is_the_default(write):
    assert sf.Molecule.from_xyz(write("w.xyz", WATER)).coordinates == pytest.approx(
        np.array(COORDINATES) * 1.88972612591
    )


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        (WATER + "1\n\nHe 0 0 0", "line 6: .* more than one frame"),
        (WATER + "H 1 1 1", "line 6: .* correct the count"),
        (WATER.replace("water,", 'Lattice="3 0 0 0 9 0 0 0 9"'), "periodic"),
    ],
)
def test_nothing_is_left_out(write, text, remark):
    with pytest.raises(ValueError, match=remark):
        assert_water(write("water.xyz", text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("O 0 0 0", "line 1: .*number of atoms"),
        ("8 0 0 0\n1 0 0 1", "line 1: .*number of atoms"),
        ("999999999\n\n", "line 1: .*10000"),
        ("2\n\nH 0 0 0\n", "after 1 of its 2"),
        ("1\n\nXx 0 0 0", "line 3: 'Xx' is not an element"),
        ("1\n\nH 0 0", "line 3: .*three coordinates"),
        ("1\n\nH 0 nan 0", "line 3: y must"),
        ("1\n\nH 0 1_0 0", "line 3: y must"),
        ("1\n\nH 0 0 1e999", "line 3: z must"),
        ("1\n\nH 0 0 1e30", "line 3: z must"),
        ("1\n\nH 0,5 0 0", "line 3: .*decimal point"),
        ("1\nProperties=species:S:1\nH 0 0 0", "line 2: Properties"),
        (b"\x1f\x8b\x08\x00\x00\x03", "not a text file"),
    ],
)
def test_broken_xyz(write, text, message):
    with pytest.raises(ValueError, match=f"bad.xyz.*{message}"):
        sf.Molecule.from_xyz(write("bad.xyz", text))


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"none\.xyz"):
        sf.Molecule.from_xyz(tmp_path / "none.xyz")
    with (tmp_path / "huge.xyz").open("wb") as stream:
        stream.truncate(2**31)
    with pytest.raises(ValueError, match="100 MB"):
        sf.Molecule.from_xyz(tmp_path / "huge.xyz")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("C", CARBON.replace("CORE 0", "CORE 1"), "line 11: its core is frozen"),
        ("C.1s", CARBON, "frozen"),
        ("C", CARBON.replace("5G", "4G"), "line 8: .*l < n"),
        ("C", CARBON.replace("5.25", "-5"), "line 5: zeta"),
        ("C", CARBON.replace("2P", "2Q"), "line 4: expected a shell"),
        ("C", CARBON[: CARBON.index("END")], "no END"),
        ("C", "title\nFIT\n1S 1.0\nEND", "no BASIS"),
        ("carbon", CARBON, "named after its element"),
    ],
)
def test_broken_basis(write, name, text, message):
    with pytest.raises(ValueError, match=message):
        sf.load_basis(write(name, text))


def test_a_folder(write, tmp_path):
    for name in ("C", "C.1s", "Mn.2p", "h.txt", "README"):
        write(name, CARBON)
    write("C.bak", CARBON.replace("1.5\n", "1.6\n"))
    basis = sf.load_basis(tmp_path)
    assert list(basis) == ["H", "C"]
    assert numbers(basis["C"]) == SHELLS
    for symbol, message in (("Mn", r"Mn\.2p: its core is frozen"), ("Fe", "no basis for Fe")):
        with pytest.raises(ValueError, match=message):
            sf.one_electron(sf.Molecule([symbol], [(0, 0, 0)]), basis)


def test_slaters_rules():
    basis = sf.load_basis("slater")
    exponents = {
        "H": [1],
        "He": [1.7],
        "Li": [2.7, 0.65],
        "C": [5.7, 1.625, 1.625],
        "F": [8.7, 2.6, 2.6],
    }
    # Slater's own example: the screened charges of iron.
    exponents["Fe"] = [25.7, 21.85 / 2, 21.85 / 2, 14.75 / 3, 14.75 / 3, 6.25 / 3, 3.75 / 3.7]
    for symbol, expected in exponents.items():
        assert [shell.zeta for shell in basis[symbol]] == pytest.approx(expected, rel=1e-15)
    assert basis["Cu"][-1].zeta == 1  # 3d10 4s1
    assert len(basis) == 36 and numbers(basis["Kr"])[-1][:2] == (4, 1)


@with_files
@pytest.mark.filterwarnings("ignore::UserWarning")
@given(
    st.lists(
        st.tuples(st.sampled_from(SYMBOLS), *[st.floats(-1e6, 1e6)] * 3), min_size=1, max_size=5
    ),
    st.text(max_size=20),
)
def test_xyz_round_trip(write, atoms, comment):
    comment = "".join(c for c in comment if c not in "\r\n\0")
    lines = [str(len(atoms)), "#" + comment, *(" ".join(map(str, atom)) for atom in atoms)]
    assume(all(math.dist(a[1:], b[1:]) > 5 for a, b in combinations(atoms, 2)))
    molecule = sf.Molecule.from_xyz(write("m.xyz", "\n".join(lines)), "bohr")
    assert [(s, *xyz) for s, xyz in zip(molecule.symbols, molecule.coordinates.tolist())] == atoms


@with_files
@pytest.mark.filterwarnings("ignore::UserWarning")
@given(st.booleans(), st.integers(0, 100), st.integers(0, 4), st.binary(max_size=4))
def test_damage_gives_a_result_or_one_line(write, is_xyz, place, removed, inserted):
    name, content, read = (
        ("m.xyz", WATER, sf.Molecule.from_xyz) if is_xyz else ("C", CARBON, sf.load_basis)
    )
    path = write(name, content.encode()[:place] + inserted + content.encode()[place + removed :])
    try:
        result = read(path)
    except ValueError as refusal:
        assert str(refusal).startswith(str(path)) and "\n" not in str(refusal)
    else:
        assert np.isfinite(result.coordinates).all() if is_xyz else result["C"]


def test_one_minus_sign_among_many_numbers_is_still_utf_8(write):
    rows = "".join(f"He {3 * i}.123456 {i % 7}.654321 -{i % 3}.250000\n" for i in range(30))
    assert sf.Molecule.from_xyz(write("m.xyz", f"30\ncharge=\u22121\n{rows}")).charge == -1
