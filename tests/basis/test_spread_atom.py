"""The atoms of the first density, against a Fock matrix from all their integrals."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.bridges.guess import atomic_orbitals
from slaterforge.core.ground_states import configuration
from slaterforge.numeric.x2c import SPEED_OF_LIGHT


@pytest.mark.parametrize(
    ("symbol", "shells", "electrons"),
    [
        ("N", [(1, 0, 6.6), (2, 1, 1.4), (2, 0, 1.9), (1.6, 0, 3.0), (1.7, 1, 2.6)], 7),
        (
            "Ti",
            [(1, 0, 21.4), (3, 2, 2.7), (2, 0, 7.7), (1.8, 2, 3.5)],
            6,
        ),  # no room for 3s, 4s or p
        ("He", [(1, 0, 1.4), (1, 0, 1.4), (0.9, 0, 2.9)], 2),
        ("H", [(2, 1, 1.0)], 0),
    ],
)
def test_the_density_commutes_with_its_fock_matrix(symbol, shells, electrons):
    molecule = sf.Molecule([symbol], [(0, 0, 0)])
    basis = {symbol: shells}
    (atom,) = atomic_orbitals(sf.mean_field(molecule, basis).mol)
    density = atom.density(atom.occupations)
    matrices = sf.one_electron(molecule, basis, order="pyscf")
    repulsion = sf.two_electron(molecule, basis, order="pyscf").full()
    fock = matrices.kinetic + matrices.attraction
    fock += np.tensordot(repulsion - repulsion.swapaxes(1, 2) / 2, density)
    product = fock @ density @ matrices.overlap
    assert np.vdot(density, matrices.overlap) == pytest.approx(electrons, abs=1e-10)
    assert np.abs(product - product.T).max() < 1e-7


def test_the_x2c_atom_has_the_energy_of_the_molecular_code():
    shells = [(1, 0, 30.0), (1, 0, 9.6), (2, 0, 2.9), (2.4, 0, 6.0), (2, 1, 2.1), (2.7, 1, 5.5)]
    shells = [sf.Slater(*shell) for shell in shells]
    mf = sf.mean_field(sf.Molecule(["Ne"], [(0, 0, 0)]), {"Ne": shells}, x2c=True).run()
    found = solve_atom(10, configuration(10), shells, x2c=True)
    assert found.energy == pytest.approx(mf.e_tot, abs=1e-7)
    assert found.levels[2, 1] == pytest.approx(mf.mo_energy[4], abs=1e-5)


def test_one_electron_in_x2c_has_diracs_energy():
    z = 36
    shells = [sf.Slater(1, 0, z * 1.6**k) for k in range(-2, 15)]
    expected = SPEED_OF_LIGHT**2 * (np.sqrt(1 - (z / SPEED_OF_LIGHT) ** 2) - 1)
    assert solve_atom(z, {(1, 0): 1}, shells, x2c=True).energy == pytest.approx(expected, abs=1e-4)
    with pytest.raises(ValueError, match="X2C needs shells with n > 1"):
        solve_atom(z, {(1, 0): 1}, [sf.Slater(0.9, 0, z)], x2c=True)
