"""erf(ωr)/r and erfc(ωr)/r, against libcint on long Gaussian expansions."""

import numpy as np
import pytest
from mean_fields import in_gaussians
from pyscf import ao2mo

import slaterforge as sf

PAIR = sf.Molecule(["He", "H"], [(0.1, -0.2, 0), (0.6, 0.9, 1.1)], charge=1)
BASIS = {"He": [(1, 0, 1.9)], "H": [(2, 1, 1.4)]}


@pytest.fixture(scope="module")
def mol():
    return in_gaussians(PAIR, BASIS, step=0.3, end=13.5)


@pytest.fixture(scope="module")
def coulomb(mol):
    return mol.intor("int2e", aosym="s8")


@pytest.mark.parametrize("omega", [0.11, 2.5])
def test_against_libcint(mol, coulomb, omega):
    with mol.with_range_coulomb(omega):
        far = mol.intor("int2e", aosym="s8")
    for signed, expected in ((omega, far), (-omega, coulomb - far)):
        found = sf.two_electron(PAIR, BASIS, order="pyscf", omega=signed)
        assert np.abs(found.packed - expected).max() <= found.error <= 1e-9
        factors = sf.cholesky(PAIR, BASIS, order="pyscf", omega=signed, tol=1e-7)
        products = factors.vectors.T @ factors.vectors
        assert np.abs(products - ao2mo.restore(4, expected, 4)).max() <= factors.error <= 1e-7


@pytest.mark.parametrize("seed", range(3))
def test_the_direct_route_agrees(seed):
    rng = np.random.default_rng(seed)
    molecule = sf.Molecule(["H", "He", "Li"], rng.normal(size=(3, 3)) * 1.2)
    basis = {
        x: [(l + 1 + rng.random(), l, rng.uniform(1, 3))] for l, x in enumerate(molecule.symbols)
    }
    omega = (-1) ** seed * rng.uniform(0.1, 1)
    found = sf.two_electron(molecule, basis, omega=omega, tol=1e-8)
    s, p, d = found.shells
    assert found.full()[:1, 4:, 1:4, 4:] == pytest.approx(
        sf.repulsion(s, d, p, d, omega=omega, tol=1e-9), abs=1e-8
    )
    assert found.full()[1:4, 1:4, 1:4, 1:4] == pytest.approx(
        sf.repulsion(p, p, p, p, omega=omega, tol=1e-9), abs=1e-8
    )


@pytest.mark.parametrize("function", [sf.two_electron, sf.cholesky, sf.three_index])
@pytest.mark.parametrize("omega", [np.nan, np.inf, 1e-300, "0.3", True, 1j])
def test_a_bad_omega(function, omega):
    with pytest.raises((TypeError, ValueError), match="omega must be"):
        function(PAIR, BASIS, omega=omega)
