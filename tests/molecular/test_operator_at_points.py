"""An operator contracted with a density at points, against its matrices."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge import operators as op

BASIS = {"Li": [(1, 0, 2.7), (2, 1, 1.2)], "H": [(1.3, 0, 1.1), (3, 2, 1.4)]}
OPERATORS = [
    op.coulomb,
    "int1e_iprinv",
    "int1e_prinvxp",
    op.r + op.r_point,
    op.stack([op.coulomb, op.nabla[0]]),
]


@pytest.mark.parametrize(("seed", "operator"), list(enumerate(OPERATORS)))
def test_against_the_matrices(seed, operator):
    rng = np.random.default_rng(seed)
    molecule = sf.Molecule(["Li", "H"], 1.5 * np.eye(3)[:2] + rng.uniform(-0.4, 0.4, (2, 3)))
    points = rng.normal(size=(2, 3, 3))
    density = rng.normal(size=(10, 10))
    shells = sf.one_electron(molecule, BASIS, order="pyscf").shells
    matrices = sf.operator_matrix(
        operator, molecule, BASIS, point=points, origin=(1, 0, 2), order="pyscf"
    )
    values = sf.operator_at_points(operator, shells, density, points, origin=(1, 0, 2))
    assert values == pytest.approx(np.tensordot(matrices, density), abs=1e-10)


def test_only_coulomb_takes_b_functions():
    shell = sf.BFunction(1, 0, 1.0)
    expected = sf.nuclear_attraction(shell, shell, (0, 0, 1)).item()
    assert sf.operator_at_points(op.coulomb, [shell], [[1]], (0, 0, 1)) == pytest.approx(
        expected, abs=1e-11
    )
    with pytest.raises(TypeError, match="not B functions"):
        sf.operator_at_points(op.r, [shell], [[1]], (0, 0, 1))
