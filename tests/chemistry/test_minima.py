"""What is called converged is a minimum, or the transition state that was asked for."""

from pathlib import Path

import numpy as np
import pytest
from scipy.stats import ortho_group

import slaterforge as sf
from slaterforge.chemistry import optimize
from slaterforge.chemistry.curvature import Mode, negative_mode
from slaterforge.chemistry.symmetry import breaking_directions
from slaterforge.cli.main import main

BOHR = 0.529177210544
TRIANGLE = np.array([(np.cos(x), np.sin(x), 0) for x in np.arange(3) * 2 * np.pi / 3])
WATER = sf.Molecule(
    ["O", "H", "H"], np.array([(0, 0, -0.2), (0, 0.85, -0.4692), (0, -0.85, -0.4692)]) / BOHR
)


@pytest.mark.parametrize(("height", "constraints"), [(1e-6, None), (0, "distance 0 1")])
def test_planar_ammonia_becomes_a_pyramid(height, constraints):
    planar = sf.Molecule(["N", "H", "H", "H"], [(0, 0, height), *1.9 * TRIANGLE])
    result = sf.optimize(planar, "slater", constraints=constraints, log=None)
    bonds = result.molecule.coordinates[1:] - result.molecule.coordinates[0]
    assert abs(np.linalg.det(bonds)) > 4
    assert result.converged and result.saddles_left == 1


def test_straight_water_bends_and_the_report_says_what_was_tested(cache, capsys):
    Path("straight.xyz").write_text("3\n\nO 0 0 0\nH 0 0 0.96\nH 0 0 -0.96\n")
    assert main(["optimize", "straight.xyz", "--basis", "slater", "-o", "bent.xyz"]) == 0
    out = capsys.readouterr().out
    assert "left downhill: 1" in out and "1 tested" in out
    _, first, second = sf.Molecule.from_xyz("bent.xyz").coordinates
    assert np.linalg.norm(first - second) < 3


def test_a_flat_direction_is_followed_only_once(monkeypatch):
    expected = sf.optimize(WATER, "slater", log=None)
    monkeypatch.setattr(optimize, "way_down", lambda mf, space, held: Mode(-1e-4, space[:, 0]))
    result = sf.optimize(WATER, "slater", log=None)
    assert result.converged and result.saddles_left == 0
    assert result.energy == pytest.approx(expected.energy, abs=1e-8)


@pytest.mark.parametrize("seed", range(10))
def test_lanczos_finds_one_soft_negative_mode_among_many(seed):
    modes = ortho_group.rvs(40, random_state=seed)
    for lowest in (-0.02, 0.02):
        hessian = modes * np.r_[lowest, np.linspace(0.2, 2, 39)] @ modes.T
        assert (negative_mode(hessian.dot, np.eye(40)) is None) == (lowest > 0)


def test_the_directions_that_break_a_symmetry_are_counted_as_in_group_theory():
    random = np.random.default_rng(0)
    side = np.array([0, 0, 1])
    ethane = np.vstack([1.4 * side, -1.4 * side, 2 * (TRIANGLE + side), 2 * (TRIANGLE - side)])
    ethane = ethane @ ortho_group.rvs(3, random_state=0)
    for noise, count in ((0, 24 - 3), (0.01, 24 - 3), (0.3, 0)):
        places = ethane + random.normal(0, noise, ethane.shape)
        assert breaking_directions(list("CCHHHHHH"), places).shape == (24, count)


@pytest.mark.parametrize("constraint", ["freeze 1 2", "distance 1 2"])
def test_held_hydrogens_leave_no_force_on_the_oxygen(constraint):
    result = sf.optimize(WATER, "slater", constraints=constraint, log=None)
    assert result.converged and np.linalg.norm(result.gradient[0]) < 4.5e-4
    assert result.energy == pytest.approx(-75.6652086, abs=1e-6)


def test_a_minimum_beside_a_ghost_is_no_transition_state():
    molecule = sf.Molecule(["H", "H", "Gh(H)"], [(0, 0, 0), (0, 0, 1.603), (0, 15, 0)])
    with pytest.warns(sf.AccuracyWarning, match="ended at a minimum"):
        assert not sf.optimize(molecule, "slater", transition=True, log=None).converged
