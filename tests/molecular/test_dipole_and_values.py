"""The dipole matrices and the values of basis functions, against libcint and mpmath."""

import libcint
import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.basis.layout import lay_out

ATOMS = ["O", "H", "Gh(He)", "X"], [(0.1, -0.2, 0.3), (1.2, 0.9, -0.6), (-1, 1, 1.5), (0, -2, 0)]
BASIS = {
    "O": [(1, 0, 7.7), (2, 1, 2.2), (5, 0, 1.9), (4, 3, 1.5), (2.6, 1, 1.3)],
    "H": [(0.9, 0, 1.1), (3, 2, 1.4)],
    "He": [(2, 0, 1.7), (1.8, 2, 1.2)],
    "X": [(5, 1, 0.8)],
}
POINTS = np.random.default_rng(0).normal(size=(70, 3)) * 1.5


def test_the_dipole_against_libcint():
    molecule, origin = sf.Molecule(*ATOMS), (0.3, -4, 1)
    mol, merge = libcint.molecule(lay_out(molecule, BASIS).shells)
    with mol.with_common_origin(origin):
        expected = merge @ mol.intor("int1e_r") @ merge.T
    matrices = sf.dipole(molecule, BASIS, origin=origin)
    assert np.abs(matrices - expected).max() < 5e-12
    assert np.array_equal(matrices, matrices.transpose(0, 2, 1))
    assert np.array_equal(matrices, sf.dipole(molecule, BASIS, origin=origin, threads=1))


def test_the_values_against_libcint():
    molecule = sf.Molecule(*ATOMS)
    mol, merge = libcint.molecule(lay_out(molecule, BASIS).shells)
    expected = mol.eval_gto("GTOval_sph_deriv2", POINTS) @ merge.T
    values = sf.basis_values(molecule, BASIS, POINTS, derivatives=2)
    assert values.shape == expected.shape == (10, 70, 30)
    assert np.abs(values - expected).max() < 1e-10
    assert np.allclose(
        sf.basis_values(molecule, BASIS, POINTS, derivatives=1), values[:4], 1e-13, 0
    )
    assert np.allclose(sf.basis_values(molecule, BASIS, POINTS), values[0], 1e-13, 0)


def test_the_order_of_pyscf_moves_only_p_functions():
    molecule = sf.Molecule(*ATOMS)
    labels = [lay_out(molecule, BASIS, order).labels for order in ("m", "pyscf")]
    rows = [labels[0].index(label) for label in labels[1]]
    assert rows != sorted(rows)
    expected = sf.dipole(molecule, BASIS)[:, rows][:, :, rows]
    assert np.array_equal(sf.dipole(molecule, BASIS, order="pyscf"), expected)
    expected = sf.basis_values(molecule, BASIS, POINTS)[:, rows]
    assert np.array_equal(sf.basis_values(molecule, BASIS, POINTS, order="pyscf"), expected)


@pytest.mark.parametrize(
    ("n", "l", "derivatives"),
    [(1, 0, 1), (2, 0, 1), (3, 0, 2), (4, 0, 2), (2, 1, 2), (3, 1, 2), (3, 2, 2), (4, 3, 2), (2.5, 0, 1)],
)  # fmt: skip
def test_on_a_nucleus_a_value_is_its_mean_over_a_small_sphere(n, l, derivatives):
    atom, basis = sf.Molecule(["H"], [(0, 0, 0)]), {"H": [(n, l, 1.3)]}
    octahedron = 1e-20 * np.vstack([np.eye(3), -np.eye(3)])
    *around, center = sf.basis_values(
        atom, basis, [*octahedron, (0, 0, 0)], derivatives=derivatives
    ).swapaxes(0, 1)
    assert np.abs(center - np.mean(around, axis=0)).max() < 1e-13


@pytest.mark.parametrize(
    ("n", "l", "derivatives"), [(0.9, 0, 0), (1.5, 1, 1), (1, 0, 2), (2, 0, 2)]
)
def test_an_infinite_value_is_refused(n, l, derivatives):
    atom = sf.Molecule(["H"], [(0, 1, 0)])
    with pytest.raises(ValueError, match=r"lies on the centre .* is infinite"):
        sf.basis_values(atom, {"H": [(n, l, 1)]}, [(1, 1, 1), (0, 1, 0)], derivatives=derivatives)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(n=st.floats(0.6, 12), zeta=st.floats(0.05, 200), reach=st.floats(-12, 2.5))
def test_a_value_keeps_its_digits_near_and_far(n, zeta, reach):
    r = 10**reach / zeta
    value = sf.basis_values(sf.Molecule(["H"], [(0, 0, 0)]), {"H": [(n, 0, zeta)]}, (0, r, 0))
    with mp.workdps(30):
        n, zeta, r = map(mp.mpf, (n, zeta, r))
        norm = (2 * zeta) ** (n + 0.5) / mp.sqrt(4 * mp.pi * mp.gamma(2 * n + 1))
        assert abs(value[0] / (norm * r ** (n - 1) * mp.exp(-zeta * r)) - 1) < 2e-13


@settings(max_examples=5, deadline=None, derandomize=True)
@given(seed=st.integers(0, 2**32 - 1))
def test_the_dipole_turns_and_moves_with_the_molecule(seed):
    random = np.random.default_rng(seed)
    turn, shift = Rotation.from_rotvec(random.normal(size=3)).as_matrix(), random.normal(size=3)

    def moment(coordinates, origin):
        molecule = sf.Molecule(["C", "H"], coordinates)
        overlap = sf.one_electron(molecule, "VB1").overlap
        return np.einsum("xij,ij", sf.dipole(molecule, "VB1", origin=origin), overlap)

    places = np.array([(0, 0, 0), (1.5, 0, 0)]) + random.uniform(-0.4, 0.4, (2, 3))
    moved = moment(places @ turn.T + shift, shift)
    assert np.abs(moved - turn @ moment(places, (0, 0, 0))).max() < 1e-10


def test_shapes_and_far_points():
    atom = sf.Molecule(["C"], [(0, 0, 0)])
    assert sf.basis_values(atom, "VB1", np.ones((2, 4, 3)), derivatives=1).shape == (4, 2, 4, 19)
    assert sf.basis_values(atom, "VB1", np.empty((0, 3))).shape == (0, 19)
    assert not sf.basis_values(atom, "VB1", (1e12, 0, 0), derivatives=2).any()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda m: sf.basis_values(m, "slater", [(0, 0)]), "points must have the shape"),
        (lambda m: sf.basis_values(m, "slater", [(0, 0, np.nan)]), "points must be finite"),
        (lambda m: sf.basis_values(m, "slater", (0, 0, 0), derivatives=3), "derivatives must be"),
        (lambda m: sf.dipole(m, origin=(0, 0)), "origin must be three coordinates"),
        (lambda m: sf.dipole(m, order="xyz"), "order must be"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(ValueError, match=message):
        call(sf.Molecule(["H"], [(0, 0, 0)]))


def test_shells_past_f_are_built_on_demand():
    molecule, basis = sf.Molecule(["H", "H"], ATOMS[1][:2]), {"H": [(5, 4, 1.5)]}
    mol, merge = libcint.molecule(lay_out(molecule, basis).shells)
    assert np.abs(sf.dipole(molecule, basis) - merge @ mol.intor("int1e_r") @ merge.T).max() < 1e-12
    expected = mol.eval_gto("GTOval_sph", POINTS) @ merge.T
    assert np.abs(sf.basis_values(molecule, basis, POINTS) - expected).max() < 1e-13
