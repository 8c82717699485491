"""The folders that each release wrote with `generate --out` still serve, and can be added to."""

import json
import tarfile
from pathlib import Path

import libcint
import numpy as np
import pytest
from helpers import ROOT, finish, python, start
from released import restore_folder

import slaterforge as sf
from slaterforge.algebra.named import BRA_OPERATORS
from slaterforge.kernels import build

DATA = ROOT / "tests" / "data"
FIRST_USE = """
a, b = sf.Slater(6, 1, 2.0), sf.Slater(1, 0, 1.0, (0, 0, 1))
c = sf.Slater(6, 1, 2.0, (0, 0, 1e-3))
print(sf.overlap(a, b)[1, 0], sf.kinetic(a, b)[1, 0], sf.nuclear_attraction(a, b, (1, 0, 2))[1, 0])
print(sf.overlap(c, b, tol=1e-13)[1, 0])
"""


def test_the_first_release_serves_kernels_and_can_be_added_to(cache, monkeypatch):
    assert restore_folder(DATA / "first-release" / "folder.tar.xz", monkeypatch)["format"] == 1

    a, b = sf.Slater(6, 1, 2.0), sf.Slater(1, 0, 1.0, (0, 0, 1))
    blocks = libcint.overlap(a, b), libcint.kinetic(a, b), libcint.attraction(a, b, (1, 0, 2))
    blocks += (libcint.overlap(sf.Slater(6, 1, 2.0, (0, 0, 1e-3)), b),)
    expected = pytest.approx([block[1, 0] for block in blocks], abs=1e-12)
    out, _ = python(FIRST_USE, SLATERFORGE_KERNELS="stored", SLATERFORGE_JIT="0")
    assert [float(word) for word in out.split()] == expected

    sf.generate("residue", p=4, kappa=20, out="stored")
    code = f"""
import stored as sf
assert sorted(sf.KERNELS["residue"]) == [(2, 20), (4, 20)]
{FIRST_USE}"""
    assert [float(word) for word in finish(start("-c", code))[0].split()] == expected


LATER_USE = """
a, b = sf.Slater(1, 0, 1.0), sf.Slater(6, 0, 2.0, (0, 0, 1))
print(sf.overlap(a, b)[0, 0], sf.operator_block("dipole", a, b)[2, 0, 0])
print(sf.operator_block("two_center_derivative", a, b)[0, 2, 0, 0])
print(sf.operator_block("attraction_derivative", a, b, point=(1, 0, 2))[2, 0, 0])
"""
LINES_AND_ORBITALS = """
from slaterforge.integrals.lines import sectoral
from slaterforge.integrals.orbital import orbital
from slaterforge.kernels import dispatch
dispatch.own_table = lambda family: None  # the folder's must serve, also where one is shipped now
print(orbital(sf.Slater(5, 4, 1.0), (0, 0, 1))[4])
print(sectoral(7, 0, p=1e3, q=1e3, apart=(2, 0, 0), e=(1, 1j, 0), f=(1, 1j, 0)).real)
"""


def later_values():
    """What LATER_USE must print, from libcint and its finite differences."""
    ket = sf.Slater(6, 0, 2.0, (0, 0, 1))

    def slope(block):
        values = [block(sf.Slater(1, 0, 1.0, (0, 0, 0.002 * k)), ket)[0, 0] for k in (-2, -1, 1, 2)]
        return np.dot([1, -8, 8, -1], values) / 0.024

    return [
        libcint.overlap(sf.Slater(1, 0, 1.0), ket)[0, 0],
        libcint.overlap(sf.Slater(2, 1, 1.0), ket)[1, 0],  # z times a 1s is a 2p
        slope(libcint.overlap),
        slope(lambda a, b: libcint.attraction(a, b, (1, 0, 2))),
    ]


def test_the_second_release_serves_kernels(cache, monkeypatch):
    assert restore_folder(DATA / "second-release" / "folder.tar.xz", monkeypatch)["format"] == 2
    expected = [
        *later_values(),
        2**5.5 / np.sqrt(3628800) / np.e * np.sqrt(9 / (4 * np.pi)),
        -135135 / 2**8,  # -13!! x^7 / R^15
    ]
    out, _ = python(
        LATER_USE + LINES_AND_ORBITALS, SLATERFORGE_KERNELS="stored", SLATERFORGE_JIT="0"
    )
    assert [*map(float, out.split())] == pytest.approx(expected, rel=1e-9)


def test_the_third_release_serves_kernels(cache, monkeypatch):
    manifest = restore_folder(DATA / "third-release" / "folder.tar.xz", monkeypatch)
    assert manifest["families"].keys() > BRA_OPERATORS.keys()
    out, _ = python(LATER_USE, SLATERFORGE_KERNELS="stored", SLATERFORGE_JIT="0")
    assert [*map(float, out.split())] == pytest.approx(later_values(), rel=1e-9)


@pytest.mark.parametrize("release", ["second-release", "third-release"])
def test_a_listed_operator_becomes_its_plain_integrals(cache, monkeypatch, release):
    with tarfile.open(DATA / release / "folder.tar.xz") as archive:
        archive.extractall(filter="data")
    before = json.loads(Path("stored/manifest.json").read_text())["families"]
    monkeypatch.setattr(build, "run", lambda *jobs: None)  # the first release's test compiles
    sf.generate("residue", p=4, kappa=20, out="stored")

    after = json.loads(Path("stored/manifest.json").read_text())["families"]
    assert after.keys() == before.keys() - BRA_OPERATORS.keys() | {"residue", "nuclear_attraction"}
    assert all(
        key in after[name] for name in before.keys() - BRA_OPERATORS.keys() for key in before[name]
    )
    assert [2, 1, 1, 0, 0, 0] in after[
        "nuclear_attraction"
    ]  # the gradient of an s shell is a p shell
