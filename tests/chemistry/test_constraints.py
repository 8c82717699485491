"""Transition states, constraints, scans, and starts that keep their symmetry."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from ase import Atoms
from ase.io import read
from hypothesis import given
from hypothesis import strategies as st
from mean_fields import WATER

import slaterforge as sf
from slaterforge.chemistry.constraints import read_constraints
from slaterforge.cli.main import main

BOHR = 0.529177210544
PEROXIDE = "4\n\nO 0 0.72 0\nO 0 -0.72 0\nH 0.8 0.9 0.5\nH -0.8 -0.9 0.5\n"


def as_atoms(molecule):
    return Atoms(molecule.symbols, molecule.coordinates * BOHR)


def test_the_saddle_from_hcn_to_hnc(cache, capsys):
    Path("start.xyz").write_text("3\n\nC 0 0 0\nN 0 0 1.2\nH 1.1 0 0.4\n")
    assert main(["optimize", "start.xyz", "--basis", "slater", "--ts", "-o", "ts.xyz"]) == 0
    stated = re.search(r"one imaginary frequency: (\S+)i", capsys.readouterr().out)[1]
    found = sf.frequencies(sf.mean_field(sf.Molecule.from_xyz("ts.xyz"), "slater"))
    assert list(found.wavenumbers < 0) == [True, False, False] and found.wavenumbers[0] < -500
    assert float(stated) == pytest.approx(-found.wavenumbers[0], abs=0.2)


@pytest.mark.parametrize(
    ("molecule", "end"),
    [
        (WATER, "a minimum"),
        (sf.Molecule(WATER.symbols, [(0, 0, 0), (0, 0, 1.8), (0, 0, -1.8)]), "a saddle with 2"),
    ],
)
def test_only_a_first_order_saddle_is_a_transition_state(molecule, end):
    with pytest.warns(sf.AccuracyWarning, match=f"ended at {end}"):
        assert not sf.optimize(molecule, "slater", transition=True, log=None).converged


def test_a_scan_holds_each_dihedral(cache, capsys):
    Path("h2o2.xyz").write_text(PEROXIDE)
    scan = ["--constrain", "dihedral 2 0 1 3 = 180..0 by 90", "-o", "scan.xyz", "--json"]
    assert main(["optimize", "h2o2.xyz", "--basis", "slater", "--tol", "1e-7", *scan]) == 0
    points, frames = json.loads(capsys.readouterr().out)["scan"], read("scan.xyz", ":", "xyz")
    held = [abs((atoms.get_dihedral(2, 0, 1, 3) + 180) % 360 - 180) for atoms in frames]
    assert held == pytest.approx([180, 90, 0], abs=0.01) == [point["value"] for point in points]
    assert points[1]["energy"] < points[0]["energy"] < points[2]["energy"]


def test_a_held_distance_and_angle_leave_the_other_bond_relaxed():
    found = sf.optimize(
        WATER, "slater", constraints="distance 0 1 = 1.2; angle 1 0 2", tight=True, log=None
    )
    atoms, free = as_atoms(found.molecule), np.subtract(*found.molecule.coordinates[[0, 2]])
    assert found.converged and atoms.get_distance(0, 1) == pytest.approx(1.2, abs=1e-5)
    assert atoms.get_angle(1, 0, 2) == pytest.approx(as_atoms(WATER).get_angle(1, 0, 2), abs=1e-3)
    assert abs(found.gradient[2] @ free) < 1e-4 and np.abs(found.gradient[1]).max() > 0.02


def test_frozen_atoms_stay_and_dummies_keep_their_numbers():
    molecule = sf.Molecule(["X", *WATER.symbols], [(9, 9, 9), *WATER.coordinates])
    found = sf.optimize(molecule, "slater", constraints=["freeze 1 2"], log=None)
    assert found.molecule.coordinates[:3] == pytest.approx(molecule.coordinates[:3], abs=1e-5)
    assert found.converged and np.abs(found.gradient[3]).max() < 5e-4


def test_straight_water_says_that_it_stayed_straight(cache, capsys):
    Path("straight.xyz").write_text("3\n\nO 0 0 0\nH 0 0 0.96\nH 0 0 -0.96\n")
    assert main(["optimize", "straight.xyz", "--basis", "slater", "--keep-symmetry"]) == 0
    out = capsys.readouterr().out
    assert "symmetry D∞h was kept untested" in out and out.splitlines()[-1].startswith("E = ")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("distance 0 = 1", "no constraint"),
        ("distance 0 1 = __import__('os')", "no constraint"),
        ("distance 0 3", "from 0 to 2"),
        ("angle 0 1 1", "different atoms"),
        ("distance 0 1 = -1", "from 0.1"),
        ("distance 0 1 = 1..2 by 0.0001", "1000 points"),
        ("distance 0 1 = 1..2 by 0", "is no constraint"),
        ("distance 0 1 = 1..2", "is no constraint"),
        ("distance 0 1 = 1,2; distance 0 2 = 1,2", "only one"),
        ("distance 0 1; distance 1 0 = 1", "same coordinate"),
    ],
)
def test_what_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        sf.optimize(WATER, "slater", constraints=text)


def test_a_saddle_takes_no_constraints():
    with pytest.raises(ValueError, match="without constraints"):
        sf.optimize(WATER, "slater", constraints="freeze 0", transition=True)


@given(
    st.lists(st.sampled_from([*"012=,;- .", "..", "by", "distance ", "angle ", "freeze ", "1 "]))
)
def test_any_text_is_read_or_refused(words):
    try:
        found = read_constraints("".join(words), [0, 1, 2], WATER.coordinates)
    except ValueError:
        return
    assert all(set(own.atoms) <= {0, 1, 2} and np.isfinite(own.values).all() for own in found)


@given(st.integers(0, 10**6))
def test_coordinates_are_measured_as_ase_does(seed):
    places = np.random.default_rng(seed).normal(size=(4, 3))
    atoms, texts = Atoms("H4", places * BOHR), ["distance 0 1", "angle 0 1 2", "dihedral 0 1 2 3"]
    found = [own.values[0] % 360 for own in read_constraints(texts, range(4), places)]
    assert found == pytest.approx(
        [atoms.get_distance(0, 1), atoms.get_angle(0, 1, 2), atoms.get_dihedral(0, 1, 2, 3)]
    )


def test_what_cannot_be_reached_is_not_converged():
    h2 = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.5)])
    for molecule, options in (
        (h2, {"transition": True}),
        (WATER, {"constraints": "freeze 0 1; distance 0 1 = 1.3"}),
    ):
        with pytest.warns(sf.AccuracyWarning, match="did not converge"):
            assert not sf.optimize(molecule, "slater", max_steps=8, log=None, **options).converged
