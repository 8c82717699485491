"""Our screened grid sums and Becke's derivatives, beside PySCF's own."""

import numpy as np
import pytest
from pyscf.dft import gen_grid, numint, radi
from pyscf.grad.rks import grids_response_cc

import slaterforge as sf
from slaterforge.terms.becke import Cells
from slaterforge.terms.grid_sums import Density, GridSums
from slaterforge.terms.grids import Grids

CHAIN = sf.Molecule(["O", "H", "Li", "H"], [(0, 0, 0), (0.3, 1.8, 0), (1, 0, 14), (1, 3, 15)])


@pytest.fixture(scope="module")
def mf():
    mf = sf.mean_field(CHAIN, "VB1", xc="pbe", fast=False)
    mf.grids.set(level=1).build()
    return mf


@pytest.mark.parametrize("xc", ["svwn", "pbe", "tpss"])
def test_the_matrix(mf, xc):
    orbitals = np.random.default_rng(0).normal(size=(2, mf.mol.nao, 4)) / 5
    spins = orbitals @ orbitals.transpose(0, 2, 1)
    for name, density in (("nr_rks", spins[0]), ("nr_uks", spins)):
        ours, theirs = (
            getattr(x, name)(mf.mol, mf.grids, xc, density) for x in (mf._numint, numint.NumInt())
        )
        for found, expected in zip(ours, theirs):
            assert found == pytest.approx(expected, abs=1e-8)


def random_matrix(mf, rank, seed=0):
    orbitals = np.random.default_rng(seed).normal(size=(mf.mol.nao, rank)) / 5
    return orbitals @ orbitals.T


@pytest.mark.parametrize("xc", ["svwn", "pbe", "tpss"])
def test_the_response(mf, xc):
    """The changes are not symmetric, and one is tiny."""
    grids = Grids(mf.mol).set(atom_grid=(15, 26)).build()
    spins = np.array([random_matrix(mf, 4, seed) for seed in range(2)])
    sizes = np.array([1, 1e-12])[:, None, None]
    changes = np.random.default_rng(2).normal(size=(2, 2, *spins[0].shape)) * sizes
    for name, spin, density, change in (
        ("nr_rks_fxc", 0, spins[0], changes[0]),
        ("nr_rks_fxc_st", 1, spins[0], changes[0]),
        ("nr_uks_fxc", 1, spins, changes),
    ):
        kernel = numint.NumInt().cache_xc_kernel1(mf.mol, grids, xc, density, spin)[2]
        ours, theirs = (
            getattr(x, name)(mf.mol, grids, xc, None, change, fxc=kernel) / sizes
            for x in (mf._numint, numint.NumInt())
        )
        assert ours == pytest.approx(theirs, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize("xc", ["svwn", "pbe", "tpss"])
def test_the_kernel(mf, xc):
    grids = Grids(mf.mol).set(atom_grid=(15, 26)).build()
    orbitals = np.random.default_rng(0).normal(size=(2, mf.mol.nao, 4)) / 5
    numbers = np.array([[2.0, 1, 1, 1], [1, 0.5, 1, 0]])
    restricted = orbitals[0], numbers[0]
    for given in (*restricted, 0), (*restricted, 1), (orbitals, numbers, 1):
        ours, theirs = (
            x.cache_xc_kernel(mf.mol, grids, xc, *given) for x in (mf._numint, numint.NumInt())
        )
        assert np.allclose(ours[0], theirs[0], 1e-9, 1e-12)
        assert ours[1].shape == theirs[1].shape and ours[2].shape == theirs[2].shape
        is_dense = np.reshape(ours[0], (-1, grids.size))[0] > 1e-8  # or Libxc's own sums cancel
        for derivatives, expected in zip(ours[1:], theirs[1:]):
            assert np.allclose(derivatives[..., is_dense], expected[..., is_dense], 1e-6, 1e-8)


@pytest.mark.parametrize("ingredients", [1, 4, 5])
def test_single_precision_is_within_the_threshold(mf, ingredients):
    random = np.random.default_rng(0)
    points = random.uniform(1, 2, (200, 3))
    potential = random.uniform(0, 1e-3, (1, ingredients, len(points)))
    single, double = (GridSums(mf.mol, x).half_matrices(points, potential) for x in (1e-7, 1e-20))
    assert np.array_equal(single, single.astype(np.float32))
    assert not np.array_equal(double, double.astype(np.float32))
    assert single == pytest.approx(double, abs=1e-7)


@pytest.mark.parametrize(("positive", "negative", "rank"), [(3, 0, 3), (3, 1, 0), (0, 0, 0)])
def test_the_ingredients_of_any_matrix(mf, positive, negative, rank):
    """The points fill no whole block, and one is on a nucleus."""
    matrix = random_matrix(mf, positive) - random_matrix(mf, negative, seed=1)
    points = np.random.default_rng(0).normal(size=(333, 3))
    points[0] = 0
    density = Density.of(matrix)
    ours = GridSums(mf.mol).ingredients(points, np.ones(len(points)), density, 5)
    values = numint.eval_ao(mf.mol, points, deriv=1)
    theirs = numint.eval_rho(mf.mol, values, matrix, xctype="MGGA", with_lapl=False)
    assert density.factor.shape[1] == rank
    assert ours[:, 1:] == pytest.approx(theirs[:, 1:], abs=1e-10)
    assert ours[0, 0] == pytest.approx(theirs[0, 0]) and np.isfinite(ours).all()


def test_products_are_left_out_only_where_they_are_small(mf):
    points = np.random.default_rng(0).normal(size=(200, 3))
    weights = np.full(len(points), 0.01)
    half = GridSums(mf.mol, 1e-6).half_matrices(points, weights[None, None])[0]
    values = numint.eval_ao(mf.mol, points)
    expected = values.T @ (weights[:, None] * values)
    assert np.any((half == 0) & (expected != 0))
    assert half + half.T == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    "adjust", [radi.treutler_atomic_radii_adjust, radi.becke_atomic_radii_adjust, None]
)
def test_the_weights(mf, adjust):
    ours = Grids(mf.mol).set(atom_grid=(15, 26), radii_adjust=adjust)
    table = ours.gen_atomic_grids(mf.mol)
    points, weights = gen_grid.get_partition(mf.mol, table, adjust, ours.atomic_radii)
    is_point = ours.build().atm_idx >= 0
    order, our_order = np.lexsort(points.T), np.lexsort(ours.coords[is_point].T)
    assert np.array_equal(ours.coords[our_order], points[order])
    assert ours.weights[our_order] == pytest.approx(weights[order], rel=1e-11, abs=1e-12)


def test_the_derivatives_of_the_weights(mf):
    def energy(points):
        return np.exp(-np.linalg.norm(points - (0.5, 0.5, 1), axis=1) / 2)

    grids = mf.grids
    expected = sum(slopes @ energy(points) for points, _, slopes in grids_response_cc(grids))
    cells = Cells(mf.mol, grids.radii_adjust, grids.atomic_radii)
    owners = grids.atm_idx.clip(0).astype(np.intp)
    response = cells.response(grids.coords, owners, energy(grids.coords) * grids.weights)
    assert response == pytest.approx(expected, abs=1e-8)
