"""The atoms of the first density, against a Fock matrix from all their integrals."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.bridges.guess import atomic_orbitals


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
