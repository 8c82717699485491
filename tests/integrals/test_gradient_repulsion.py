"""int2e_ip1 and int2e_p1vxp1: for four shells, for a molecule, and in the audit."""

import json
from pathlib import Path

import libcint
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import slaterforge as sf
from slaterforge.coulomb import gradient_integrals

NAMES = "int2e_ip1", "int2e_p1vxp1"
DATA = Path(__file__).parents[1] / "data" / "two-electron-operators.json"
ROWS = [row for row in json.loads(DATA.read_text())["rows"] if "int2e_p1vxp1" in row]
# 30 Gaussians a shell, with falling exponents as libcint screens by the last.
_x = 7.2 - 0.4 * np.arange(30)
RULE = tuple(zip(_x + 0.4 * np.exp(_x / 2.5), 0.4 * (1 + 0.16 * np.exp(_x / 2.5))))
A, B, C = (0.1, -0.2, 0.3), (0.9, 0.7, -0.6), (-0.8, 0.5, 1.0)


@pytest.mark.parametrize("row", ROWS)
def test_the_reference_values(row):
    block = sf.repulsion(*(sf.Slater(*x) for x in row["shells"]), operator="int2e_p1vxp1")
    np.testing.assert_allclose(block, row["int2e_p1vxp1"], rtol=0, atol=1e-8)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    "bra",
    [
        (sf.Slater(3, 2, 1.5, A), sf.Slater(1, 0, 1.2, B)),
        (sf.Slater(1.6, 0, 1.1, A), sf.Slater(2.3, 1, 1.4, A)),
    ],
)
def test_against_libcint(name, bra):
    shells = [*bra, sf.Slater(1, 0, 1.3, C), sf.Slater(2, 0, 1.7, B)]
    expected = libcint._block(name, shells, RULE)
    assert np.abs(expected).max() > 1e-3
    np.testing.assert_allclose(sf.repulsion(*shells, operator=name), expected, rtol=0, atol=1e-7)


@st.composite
def shells(draw):
    l = draw(st.integers(0, 1))
    center = draw(st.tuples(*[st.integers(-6, 6).map(lambda x: x / 4)] * 3))
    return sf.Slater(l + draw(st.integers(1, 2)), l, draw(st.floats(0.8, 2.5)), center)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(shells(), shells(), shells(), shells())
def test_the_symmetries(a, b, c, d):
    def block(name, order):
        values = sf.repulsion(*((a, b, c, d)[i] for i in order), operator=name, tol=1e-10)
        return values.transpose(0, *(1 + np.argsort(order)))

    # Moving all four shells together changes nothing.
    orders = (0, 1, 2, 3), (1, 0, 2, 3), (2, 3, 0, 1), (3, 2, 0, 1)
    assert np.abs(sum(block("int2e_ip1", order) for order in orders)).max() < 4e-10
    assert np.abs(sum(block("int2e_p1vxp1", order) for order in orders[:2])).max() < 2e-10


@pytest.fixture(scope="module")
def mol():
    basis = {"Li": [(1, 0, 2.7), (2, 1, 0.9)], "H": [(1, 0, 1.2)]}
    return sf.mean_field(sf.Molecule(["H", "Li"], [A, (1.9, 1.7, -0.6)]), basis).mol


@pytest.mark.parametrize("name", NAMES)
def test_a_molecule_has_the_blocks_of_its_shells(name, mol):
    layout = mol.hamiltonian.layout
    full = mol.intor(name, comp=3)
    assert full.shape == (3, 5, 5, 5, 5)
    for quartet in np.ndindex(3, 3, 3, 2):
        block = sf.repulsion(*(layout.shells[i] for i in quartet), operator=name, tol=1e-9)
        rows = (slice(*layout.offsets[i : i + 2]) for i in quartet)
        np.testing.assert_allclose(full[:, *rows], block, rtol=0, atol=1e-8)


def test_a_packed_ket_and_the_long_range():
    atom = sf.mean_field(sf.Molecule(["He"], [A]), {"He": [(1, 0, 1.7), (2, 1, 1.2)]}).mol
    s, p = atom.hamiltonian.layout.shells
    with atom.with_range_coulomb(0.6):
        packed = atom.intor("int2e_ip1", aosym="s2kl")
    assert packed.shape == (3, 4, 4, 10)
    expected = libcint._block("int2e_ip1", [s, p, s, s], RULE)
    long_range = sf.repulsion(s, p, s, s, operator="int2e_ip1", omega=0.6)
    assert np.abs(long_range - expected).max() > 0.01
    np.testing.assert_allclose(packed[:, 0, 1:, 0], long_range[:, 0, :, 0, 0], rtol=0, atol=1e-8)


def test_a_missed_tolerance_warns():
    a, b = sf.Slater(1, 0, 1.0, A), sf.Slater(1, 0, 1.2, B)
    with pytest.warns(sf.AccuracyWarning, match="past tol"):
        sf.repulsion(a, b, a, b, operator="int2e_p1vxp1", tol=1e-16)


@pytest.mark.parametrize("name", NAMES)
def test_the_refusals(name, mol, monkeypatch):
    for function in (sf.two_electron, sf.three_index):
        with pytest.raises(ValueError, match=f"{name} .*symmetr.*mol.intor"):
            function(mol.molecule, operator=name)
    with pytest.raises(NotImplementedError, match="aosym"):
        mol.intor(name, aosym="s8")
    steep = sf.Slater(0.8, 0, 1.0)
    with pytest.raises(ValueError, match="n >= 1"):
        sf.repulsion(steep, steep, steep, steep, operator=name)
    chain = sf.Molecule(["H"] * 400, [(0, 0, 2 * i) for i in range(400)])
    monkeypatch.delattr(gradient_integrals, "gradient_pairs")  # nothing is fitted first
    with pytest.raises(MemoryError, match=name):
        sf.mean_field(chain, "slater", fast=True).mol.intor(name)


@pytest.mark.parametrize("name", NAMES)
def test_the_audit(name):
    keys = {"l1": 0, "l2": 0, "l3": 1, "l4": 0}
    assert sf.generate(name, **keys).present == 1
    derivation = sf.derive(name, **keys)
    derivation.expression *= 1.000001
    verification = derivation.verify()
    assert [check.ok for check in verification.checks] == [False, False, False, True]
    assert verification.verdicts[0] == "checked"
    routes = [x.check for x in verification.comparisons if x.check.what.startswith("the route")]
    assert len(routes) == 2 and all(check.ok for check in routes)
