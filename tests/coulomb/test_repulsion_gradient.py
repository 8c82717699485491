from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.coulomb.repulsion_gradient import repulsion_gradient

PLACES = np.array([(0.1, -0.2, 0.05), (0.3, 1.5, 1.0), (-1.2, -0.9, 1.4)])


def densities(size):
    matrices = np.random.default_rng(0).normal(size=(2, size, size)) / 4
    return matrices + matrices.transpose(0, 2, 1)


def direct_energy(shells, spins, exchange):
    """From `repulsion`, which shares no fit with the gradient."""
    starts = np.cumsum([0, *(shell.size for shell in shells)])
    full = np.zeros((starts[-1],) * 4)
    pairs = [(i, j) for i in range(len(shells)) for j in range(i + 1)]
    for count, bra in enumerate(pairs):
        for ket in pairs[: count + 1]:
            four = np.array([*bra, *ket])
            block = sf.repulsion(*(shells[i] for i in four))
            for order in ("0123", "1023", "0132", "1032", "2301", "3201", "2310", "3210"):
                axes = list(map(int, order))
                full[tuple(slice(starts[i], starts[i + 1]) for i in four[axes])] = block.transpose(
                    axes
                )
    coulomb = np.einsum("ijkl,sij,tkl->", full, spins, spins)
    return (coulomb - exchange * np.einsum("ijkl,sik,sjl->", full, spins, spins)) / 2


@pytest.mark.parametrize(
    ("basis", "exchange"),
    [
        ({"O": [(1, 0, 7.7), (3, 2, 2.0)], "H": [(2, 1, 1.4)]}, 1.0),
        ({"O": [(2.4, 1, 2.1)], "H": [(1.3, 0, 1.2)]}, 0.2),
    ],
)
def test_against_differences_of_the_direct_route(basis, exchange):
    def shells(places):
        return [sf.Slater(*s, place) for symbol, place in zip("OHH", places) for s in basis[symbol]]

    spins = densities(sum(shell.size for shell in shells(PLACES)))
    molecule = sf.Molecule(list("OHH"), PLACES, charges=[8, 1, 0])
    gradient = repulsion_gradient(molecule, basis, spins, exchange=exchange)
    move, step = np.random.default_rng(1).normal(size=(3, 3)), 1e-3
    energies = [
        direct_energy(shells(PLACES + k * step * move), spins, exchange) for k in (-2, -1, 1, 2)
    ]
    assert np.vdot(gradient, move) == pytest.approx(
        np.dot(energies, [1, -8, 8, -1]) / 12 / step, abs=2e-8
    )
    assert np.abs(gradient.sum(axis=0)).max() < 1e-11


def test_orders_executors_and_dummies():
    molecule, spins = sf.Molecule(list("OHH"), PLACES), densities(7)
    expected = repulsion_gradient(molecule, "slater", spins, tol=1e-6)
    rows = [0, 1, 4, 2, 3, 5, 6]
    more = sf.Molecule(list("XOHH"), [(5, 5, 5), *PLACES])
    with ProcessPoolExecutor(2) as pool:
        options = {"tol": 1e-6, "order": "pyscf", "executor": pool}
        gradient = repulsion_gradient(more, "slater", spins[:, rows][:, :, rows], **options)
    assert np.abs(gradient[1:] - expected).max() < 1e-12 and not gradient[0].any()


def test_refusals():
    close = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1e-3)], charges=[1, 0])
    with pytest.raises(ValueError, match="atoms 0 and 1"):
        repulsion_gradient(close, "slater", densities(2))
    with pytest.raises(ValueError, match="shape"):
        repulsion_gradient(close, "slater", densities(3))
    with pytest.raises(ValueError, match="n <= 11"):
        repulsion_gradient(close, {"H": [(12, 0, 1.0)]}, densities(2))


def test_a_later_geometry_keeps_its_gaussians(monkeypatch):
    molecule, basis = sf.Molecule(["He", "H"], [(0, 0, 0), (0.5, 0.9, 1.0)], charge=1), "VB1"
    longer = sf.Molecule(molecule.symbols, 1.02 * molecule.coordinates, charge=1)
    expected = sf.mean_field(longer, basis).nuc_grad_method().as_scanner()(longer.coordinates)
    mf = sf.mean_field(molecule, basis)
    mf.mol.expect_moves()
    (scanner := mf.nuc_grad_method().as_scanner())(molecule.coordinates)
    monkeypatch.setattr("slaterforge.fitting.fit.Fitter.train", None)
    energy, gradient = scanner(longer.coordinates)
    assert energy == pytest.approx(expected[0], abs=1e-9) and gradient == pytest.approx(
        expected[1], abs=1e-7
    )
