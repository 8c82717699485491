"""The Hessian from few displacements, against that from all of them."""

import json

import numpy as np
import pytest
from mean_fields import HYDRIDE, HYDROXYL, SMALL
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.bridges.surface import lowdin_density, move, opposite_density
from slaterforge.chemistry import hessian
from slaterforge.chemistry.displacements import full_plan
from slaterforge.chemistry.state_symmetry import state_operations

BASIS = {
    "H": [(1, 0, 1.2)],
    "He": [(1, 0, 1.7), (2, 1, 2.0)],
    "Be": [(1, 0, 3.7), (2, 0, 1.0), (2, 1, 1.0)],
}
TRIANGLE = [(np.cos(x), np.sin(x), 0) for x in np.arange(3) * 2 * np.pi / 3]
BENT = np.array([(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])


def placed(symbols, places, **options):
    random = np.random.default_rng(len(symbols))
    turned = Rotation.random(random_state=random).apply(places) + random.normal(size=3)
    return sf.Molecule(symbols.split(), turned, **options)


@pytest.mark.parametrize(
    ("symbols", "places", "charge", "count"),
    [
        ("H H D", TRIANGLE, 1, 2),
        ("He H H H", [(0, 0, 2), *TRIANGLE], 1, 4),
        ("H Be H", [(0, 0, -2.5), (0, 0, 0), (0, 0, 2.5)], 0, 2),
        ("He H", [(0, 0, 0), (0, 0, 1.5)], 1, 2),
        ("He H H H", [(0.3, 0.1, 2), (0, 0, 0), (1.6, 0, 0), (0.6, 1.7, 0)], 1, 18),
    ],
    ids=["D3h", "C3v", "D∞h", "C∞v", "C1"],
)
def test_against_the_full_set(symbols, places, charge, count, monkeypatch):
    mf = sf.mean_field(placed(symbols, places, charge=charge), BASIS, fast=True)
    mf.run(conv_tol_grad=1e-8)
    assert sum(map(len, hessian._plan(mf, {}).lines)) == count
    short = hessian.differences(mf)
    monkeypatch.setattr(hessian, "_plan", lambda *_: full_plan(mf.mol.natm))
    full = hessian.differences(mf)
    assert short.hessian == pytest.approx(full.hessian, abs=5e-5)
    assert short.dipole == pytest.approx(full.dipole, abs=5e-5)


def operation_count(molecule, basis="slater"):
    return len(state_operations(sf.mean_field(molecule, basis).run()))


def test_a_longer_bond_breaks_the_symmetry():
    assert operation_count(placed("O H H", BENT)) == 4
    assert operation_count(placed("O H H", BENT * [[1], [1], [1.0003]])) == 2


def test_a_hole_breaks_the_quarter_turns():
    assert operation_count(sf.Molecule(["F", "H"], HYDROXYL.coordinates)) == 4
    assert operation_count(HYDROXYL) == 2


def test_an_unfinished_checkpoint_of_the_first_format_is_used(tmp_path, monkeypatch):
    mf = sf.mean_field(HYDRIDE, SMALL).run()
    displaced = hessian._displaced
    done = {}
    for index, line in enumerate(full_plan(2).lines):
        for sign, result in zip((1, -1), displaced(mf, line, None).values()):
            done[f"{index // 3} {index % 3} {sign}"] = result
    del done["1 2 -1"]
    content = {"kind": "slaterforge displacements", "format": 1, "job": hessian.job_key(mf)}
    (path := tmp_path / "old.json").write_text(json.dumps(content | {"done": done}))
    expected = hessian.differences(mf).hessian
    assert hessian.differences(mf, path).hessian == pytest.approx(expected, abs=5e-5)
    assert len(json.loads(path.read_text())["done"]) == 12
    monkeypatch.setattr(hessian, "_displaced", None)
    assert hessian.differences(mf, path).hessian == pytest.approx(expected, abs=5e-5)


def test_the_opposite_density_is_right_to_second_order():
    mf = sf.mean_field(placed("O H H", BENT), "slater").run()
    start = mf.mol.atom_coords()
    step = np.random.default_rng(0).normal(0, 0.002, start.shape)
    center = lowdin_density(mf)
    move(mf, start + step)
    guess = opposite_density(center, lowdin_density(mf))
    move(mf, start - step)
    assert guess @ guess == pytest.approx(2 * guess, abs=1e-10)
    assert np.abs(guess - lowdin_density(mf)).max() < 0.02 * np.abs(guess - center).max()


def test_another_basis_breaks_the_symmetry():
    molecule = placed("H H1", [(0, 0, 0), (0, 0, 1.4)])
    assert operation_count(molecule, {"H": [(1, 0, 1.2)], "H1": [(1, 0, 1.2)]}) == 8
    assert operation_count(molecule, {"H": [(1, 0, 1.2)], "H1": [(1, 0, 1.2001)]}) == 4
