"""The audit reads the closed forms that Python takes from the driver `elementwise`."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.audit import verify
from slaterforge.core.harmonics import solid_harmonics
from slaterforge.core.shells import MAX_L
from slaterforge.generated import elementwise

CASES = {
    "spherical_potential": ("three_center_overlap", {"n1": 3, "n2": 1, "n3": 1}),
    "shielding_operator": ("shielding", {"n1": 2, "l1": 1, "n2": 2, "l2": 1}),
    "rotation_generators_2": ("orbital", {"l": 2, "derivatives": 1}),
}


@pytest.mark.parametrize("name", CASES)
def test_the_audit_catches_a_wrong_loop(name, monkeypatch):
    family, keys = CASES[name]
    derivation = sf.derive(family, **keys)
    probe = verify.probe_for(derivation)
    assert derivation.identity()[1] == 0
    assert verify._parts_error(probe) < 2e-13
    monkeypatch.setattr(verify, "_part_errors", {})
    monkeypatch.setitem(elementwise.FORMULAS, name, elementwise.FORMULAS["rotation_generators_0"])
    assert verify._parts_error(probe) > 0.1


@pytest.mark.parametrize("l", range(MAX_L + 1))
def test_the_generators_turn_the_harmonics(l):
    points = np.random.default_rng(l).normal(size=(5, 3))
    turned = points + 1e-30j * np.cross(np.eye(3)[:, None], points)
    expected = solid_harmonics(l, turned).imag.transpose(0, 2, 1) * 1e30
    values = solid_harmonics(l, points).T
    slopes = elementwise.formula(f"rotation_generators_{l}", values, 3 * len(values))
    assert np.abs(slopes.reshape(expected.shape) - expected).max() <= 1e-14 * np.abs(values).max()
