"""The gradient of any operator's trace, against finite differences of its matrices."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.molecular.motions import motions_of

SYMBOLS = ["Li", "H", "Gh(He)"]
BASIS = {"Li": [(1, 0, 2.7), (2, 1, 1.2)], "H": [(1, 0, 1.1)], "He": [(2.4, 0, 1.7), (3, 1, 1.3)]}
SIZE = 9
ORIGIN = (0.3, -0.4, 0.2)
OPERATORS = {
    "core": op.coulomb - op.dot(op.nabla, op.nabla) / 2,
    "pVp": "int1e_pnucp",
    "spin-orbit": "int1e_pnucxp",
    "dipole": op.r,
    "angular momentum": "int1e_cg_irxp",
    "about the ket": "int1e_giao_irjxp",
    "gauge phase": "int1e_ignuc",
    "unsymmetric": op.r_bra[0] * op.coulomb * op.nabla[1] + op.r[2] * op.r_point[0] * op.coulomb,
}


def slope(function, step=0.002):
    weights = {1: 45, 2: -9, 3: 1}
    differences = (w * (function(k * step) - function(-k * step)) for k, w in weights.items())
    return sum(differences) / (60 * step)


def random_case(seed):
    rng = np.random.default_rng(seed)
    places = 1.5 * np.eye(3) + rng.uniform(-0.4, 0.4, (3, 3))
    return rng, places, rng.uniform(-1, 1, (3, 3))


@pytest.mark.parametrize("seed, name", list(enumerate(OPERATORS)))
def test_against_finite_differences(seed, name):
    rng, places, direction = random_case(seed)
    options = {"origin": ORIGIN, "order": ("m", "pyscf")[seed % 2], "tol": 1e-10}

    def matrices(step):
        molecule = sf.Molecule(SYMBOLS, places + step * direction)
        return sf.operator_matrix(OPERATORS[name], molecule, BASIS, **options)

    changes = slope(matrices)
    density = rng.normal(size=changes.shape)
    molecule = sf.Molecule(SYMBOLS, places)
    gradient = sf.operator_gradient(OPERATORS[name], molecule, BASIS, density, **options)
    assert np.vdot(gradient, direction) == pytest.approx(np.vdot(density, changes), abs=1e-8)


@pytest.mark.parametrize("name", ["pVp", "unsymmetric"])
def test_point_charges_have_rows_too(name):
    rng, places, direction = random_case(20)
    points, shifts = rng.uniform(-1, 1, (2, 4, 3))
    charges = rng.normal(size=4)
    density = rng.normal(size=(SIZE, SIZE))

    def trace(step):
        molecule = sf.Molecule(SYMBOLS, places + step * direction)
        matrices = sf.operator_matrix(
            OPERATORS[name], molecule, BASIS, point=points + step * shifts
        )
        return -charges @ np.tensordot(matrices, density)

    molecule = sf.Molecule(SYMBOLS, places)
    gradient = sf.operator_gradient(
        OPERATORS[name], molecule, BASIS, density, point=points, charges=charges, tol=1e-10
    )
    assert np.vdot(gradient, np.vstack([direction, shifts])) == pytest.approx(
        slope(trace), abs=1e-8
    )


def test_a_zero_density_needs_no_integrals():
    operator = op.stack([1, op.coulomb])
    assert [motion.has_coulomb for motion in motions_of(operator, (0,))] == [False]
    molecule = sf.Molecule(SYMBOLS, random_case(0)[1])
    assert not sf.operator_gradient(operator, molecule, BASIS, np.zeros((2, SIZE, SIZE))).any()


@pytest.mark.parametrize(
    "operator, options, message",
    [
        (op.nabla[0] ** 2 * op.coulomb, {}, "needs one more nabla"),
        (op.r_point[0], {}, "needs coulomb in each term"),
        (op.r, {}, r"density must have the shape \(3, 9, 9\)"),
        (op.coulomb, {"charges": [1]}, "charges needs point"),
        (op.coulomb, {"point": np.eye(3), "charges": [1]}, r"charges must have the shape \(3,\)"),
    ],
)
def test_what_cannot_be_done_is_said(operator, options, message):
    molecule = sf.Molecule(SYMBOLS, random_case(0)[1])
    with pytest.raises(ValueError, match=message):
        sf.operator_gradient(operator, molecule, BASIS, np.eye(SIZE), **options)
