"""Analytic gradients against differences of the energy."""

import numpy as np
import pytest
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, atom, coarse, slope
from pyscf.dft import gen_grid

import slaterforge as sf

NONINTEGER = {"He": [(0.96, 0, 1.8)], "H": [(1.1, 0, 1.3), (2.3, 1, 1.7)]}
PLACES = [*HYDRIDE.coordinates, (1.5, -1, 0.3), (-2, 0.5, 1)]
CROWD = sf.Molecule(["He", "H", "Gh(He)", "X"], PLACES, charges=[2, 1, 0, -1], charge=-1)
CHAIN = sf.Molecule(["He", "H", "H"], PLACES[:3], charge=1)  # three electrons


@pytest.mark.parametrize(
    ("molecule", "basis", "options"),
    [
        (WATER, "slater", {}),
        (HYDROXYL, "slater", {}),
        (HYDROXYL, "slater", {"restricted": True}),
        (CHAIN, SMALL, {"restricted": True, "cholesky": 1e-9}),
        (HYDRIDE, NONINTEGER, {}),
        (CROWD, SMALL, {}),
        (CROWD, SMALL, {"xc": "lda,vwn"}),
        (HYDRIDE, NONINTEGER, {"xc": "pbe"}),
        (HYDRIDE, SMALL, {"xc": "HF"}),
        (HYDRIDE, SMALL, {"xc": "tpss"}),
        (HYDRIDE, SMALL, {"xc": "b3lyp", "charge": 0, "cholesky": 1e-9}),
        (HYDRIDE, SMALL, {"xc": "tpssh", "charge": 0, "restricted": True}),
        (HYDRIDE, SMALL, {"xc": "camb3lyp"}),
        (HYDRIDE, SMALL, {"xc": "wb97x", "charge": 0, "cholesky": 1e-9}),
        (CHAIN, SMALL, {"xc": "0.25*SR_HF(0.11) + 0.75*PBE, PBE"}),  # Libxc's HSE06 has kinks
    ],
)
def test_against_five_points(molecule, basis, options):
    """The grid is coarse, so that its response matters."""
    mf = coarse(sf.mean_field(molecule, basis, fast=False, **options)).run()
    gradient = mf.nuc_grad_method().kernel()
    direction = np.random.default_rng(0).normal(size=gradient.shape)
    direction /= np.linalg.norm(direction)
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction), abs=1e-7)
    assert np.abs(gradient.sum(axis=0)).max() < 1e-8
    if "xc" not in options:
        assert np.abs(np.cross(molecule.coordinates, gradient).sum(axis=0)).max() < 1e-8


def test_every_way_to_it_agrees():
    mf = sf.mean_field(HYDRIDE, SMALL)
    expected = mf.nuc_grad_method().kernel()  # which runs the SCF
    for other in (
        mf.to_uhf(),
        mf.newton().run(),
        mf.density_fit().run(),
        mf.density_fit().newton().run(),
    ):
        assert other.Gradients().kernel() == pytest.approx(expected, abs=1e-6)
    assert mf.nuc_grad_method().kernel(atmlst=[1]) == pytest.approx(expected[1:], abs=1e-12)
    longer = sf.mean_field(sf.Molecule(HYDRIDE.symbols, 1.1 * HYDRIDE.coordinates, charge=1), SMALL)
    energy, gradient = mf.nuc_grad_method().as_scanner()(longer.mol.atom_coords())
    assert energy == pytest.approx(longer.kernel(), abs=1e-9)
    assert gradient == pytest.approx(longer.nuc_grad_method().kernel(), abs=1e-8)


def test_the_users_own_grid():
    mf = sf.mean_field(HYDRIDE, SMALL, xc="pbe")
    mf.grids = gen_grid.Grids(mf.mol).set(atom_grid=(20, 50), becke_scheme=gen_grid.stratmann)
    direction = np.array([(0, 0, 0), (0.6, 0, 0.8)])
    gradient = mf.run().nuc_grad_method().kernel()
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 0.002), abs=1e-7)


def test_an_atom_feels_nothing():
    assert np.abs(sf.mean_field(atom("Li"), "slater").nuc_grad_method().kernel()).max() < 1e-12


def test_what_would_be_incomplete_is_refused():
    mf = sf.mean_field(HYDRIDE, SMALL).run()
    with pytest.raises(NotImplementedError, match="VV10"):
        mf.to_rks("vv10").nuc_grad_method()
    with pytest.raises(NotImplementedError, match="generalised"):
        mf.to_ghf().nuc_grad_method()
    with pytest.raises(NotImplementedError, match=r"a replaced mf\.get_hcore"):
        mf.copy().set(get_hcore=lambda mol=None: 2 * mf.get_hcore()).nuc_grad_method()
    with mf.mol.with_range_coulomb(0.3), pytest.raises(NotImplementedError, match=r"mol\.omega"):
        mf.nuc_grad_method()
    with pytest.raises(sf.NotConverged, match="needs an SCF that has converged"):
        mf.copy().set(converged=False).nuc_grad_method().kernel()
    mf.mol.set_geom_(1.1 * HYDRIDE.coordinates)
    with pytest.raises(ValueError, match="another geometry"):
        mf.nuc_grad_method().kernel()
