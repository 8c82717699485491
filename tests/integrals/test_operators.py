"""Operators between two shells: the reference blocks, their algebra, and what must hold for any of them."""

import pickle
from dataclasses import replace
from math import prod

import numpy as np
import pytest
from helpers import reference, vectors
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.algebra.named import NAMES
from slaterforge.core.harmonics import solid_harmonics
from slaterforge.integrals.operators import blocks_by_route
from slaterforge.integrals.orbital import orbital

ROWS = reference("operators")["rows"]
POSITIONS = op.r, op.r_bra, op.r_ket, op.r_point
axes = st.integers(0, 2)
positions = st.builds(lambda vector, axis: vector[axis], st.sampled_from(POSITIONS), axes)
gradients = st.builds(op.nabla.__getitem__, axes)
# Two steps at most, so that with d shells every kernel is shipped.
words = st.lists(positions | gradients, max_size=2)
S, P = sf.Slater(1, 0, 1.3), sf.Slater(2, 1, 1.6, (0.4, -0.7, 1.1))


@st.composite
def shells(draw):
    l = draw(st.integers(0, 2))
    return sf.Slater(
        l + draw(st.sampled_from([1, 2, 1.6])), l, draw(st.floats(0.8, 4)), draw(vectors)
    )


def product(factors):
    return prod(factors, start=op.r[0] ** 0)


def close(found, expected):
    assert np.abs(found - expected).max() <= 1e-10 * max(1, np.abs(expected).max())


@pytest.mark.parametrize("name", sorted({row["name"] for row in ROWS}))
def test_the_reference(name, monkeypatch):
    monkeypatch.setenv("SLATERFORGE_JIT", "0")
    for row in (row for row in ROWS if row["name"] == name):
        a, b = sf.Slater(*row["a"]), sf.Slater(*row["b"])
        found = sf.operator_block(name, a, b, origin=row["origin"], point=row["point"])
        close(found.reshape(np.shape(row["block"])), np.array(row["block"]))


def test_no_name_needs_a_compiler_up_to_f(monkeypatch):
    monkeypatch.setenv("SLATERFORGE_JIT", "0")
    a, b = sf.Slater(4, 3, 1.5), sf.Slater(5, 3, 2.0, P.center)
    for name in NAMES:
        assert sf.operator_block(name, a, b, point=(1, 0, 0)).any()


@given(shells(), shells(), words, words, st.booleans(), vectors)
def test_hermiticity(a, b, left, right, has_coulomb, point):
    """Backward, with the sign of each ∇ changed and the two centres exchanged."""
    factors = [*left, *[op.coulomb] * has_coulomb, *right[:1]]
    partners = {x: -x for x in op.nabla} | dict(zip([*op.r_bra, *op.r_ket], [*op.r_ket, *op.r_bra]))
    adjoint = product(partners.get(x, x) for x in reversed(factors))
    where = {"point": point, "origin": (0.3, 0, -0.5)}
    close(
        sf.operator_block(product(factors), a, b, **where),
        sf.operator_block(adjoint, b, a, **where).T,
    )


@given(shells(), shells(), st.lists(positions, max_size=2), axes, vectors)
def test_a_commutator_with_nabla_is_a_derivative(a, b, factors, axis, point):
    """For a function of r - C, that by the point is minus that by the electron."""
    own = product(x for x in factors if x in [*op.r_point]) * op.coulomb
    away = np.array([4.0, 3.5, -4.5]) + point / 4
    points = away + np.outer([-2, -1, 1, 2], np.eye(3)[axis]) * 0.01
    slope = np.tensordot([1, -8, 8, -1], sf.operator_block(own, a, b, point=points), 1) / 0.12
    commutator = op.nabla[axis] * own - own * op.nabla[axis]
    assert sf.operator_block(commutator, a, b, point=away) == pytest.approx(-slope, abs=1e-7)


@given(shells(), shells())
def test_angular_momentum(a, b):
    turning = op.cross(op.r_ket, op.nabla)
    close(sf.operator_block(-op.dot(turning, turning), a, b), b.l * (b.l + 1) * sf.overlap(a, b))
    assert op.cross(turning, turning) == -turning


@given(shells(), shells(), words, vectors, vectors)
def test_translation(a, b, word, point, shift):
    own = product([*word, op.coulomb])
    moved = (replace(x, center=np.add(x.center, shift)) for x in (a, b))
    close(
        sf.operator_block(own, *moved, origin=shift, point=point + shift),
        sf.operator_block(own, a, b, point=point),
    )


@given(
    shells(),
    shells(),
    st.sampled_from([*POSITIONS, op.nabla]),
    st.sampled_from([op.r, op.nabla]),
    vectors,
    vectors,
)
def test_rotation(a, b, left, right, point, angles):
    turn, own = Rotation.from_rotvec(angles).as_matrix(), op.outer(left * op.coulomb, right)
    places = np.random.default_rng(0).normal(size=(20, 3))
    first, second = (
        np.linalg.lstsq(solid_harmonics(x.l, places), solid_harmonics(x.l, places @ turn.T))[0]
        for x in (a, b)
    )
    expected = np.einsum(
        "ix,jy,xyab,am,bn->ijmn",
        turn,
        turn,
        sf.operator_block(own, a, b, point=point),
        first,
        second,
    )
    turned = (replace(x, center=turn @ x.center) for x in (a, b))
    close(sf.operator_block(own, *turned, point=turn @ point), expected)


@pytest.mark.parametrize("point", [(0, 0, 0), P.center, (0.3, 0.2, -0.4)])
@pytest.mark.parametrize("b", [P, replace(S, zeta=2.0), replace(S, center=P.center)])
def test_the_laplacian_of_coulomb_is_a_delta_function(point, b):
    field = op.nabla * op.coulomb - op.coulomb * op.nabla
    found = sf.operator_block(op.dot(op.nabla, field) - op.dot(field, op.nabla), S, b, point=point)
    close(found, -4 * np.pi * np.outer(orbital(S, point), orbital(b, point)))


@pytest.mark.parametrize("seed", range(6))
def test_both_routes_agree_near_the_centres(seed):
    rng = np.random.default_rng(seed)
    there = rng.normal(size=3) * [0, 1e-5, 1e-2, 1][seed % 4]
    a, b = (
        sf.Slater(1, 0, rng.uniform(1, 9)),
        sf.Slater(1 + seed % 2, seed % 2, rng.uniform(1, 9), there),
    )
    points = np.array([0 * there, there, there / 2 + 1e-3, rng.normal(size=3)])
    for own in (op.named("int1e_iprinvip"), op.dot(op.nabla, op.nabla) * op.coulomb * op.nabla):
        close(
            *(
                blocks_by_route(own, a, b, (0, 0, 0), points, 1e-11, x)
                for x in ("either", "Gaussian")
            )
        )


def test_eight_factors_of_r():
    """⟨r⁸⟩ of hydrogen is 10! / 2⁹."""
    hydrogen = sf.Slater(1, 0, 1.0, (0, 1, 0))
    close(
        sf.operator_block(op.dot(op.r, op.r) ** 4, hydrogen, hydrogen, origin=(0, 1, 0)),
        3628800 / 512,
    )
    close(sf.operator_block(op.dot(op.nabla, op.nabla) ** 2, hydrogen, hydrogen), 5)


def test_they_print_pickle_and_typeset():
    own = 0.5 * op.cross(op.nabla * op.coulomb, op.nabla)[2] - (op.r[0] + 1) ** 2 / 4
    assert str(own) == "0.5 * cross(nabla * coulomb, nabla)[2] - (r[0] + 1)**2 / 4"
    assert r"\times \nabla" in own.latex() and own._repr_latex_().startswith("$")
    copy = pickle.loads(pickle.dumps(own))
    assert copy == own and str(copy) == str(own) and hash(copy) == hash(own)
    assert np.float64(2) * op.r == op.r + op.r and sum(x * x for x in op.r) == op.dot(op.r, op.r)


def test_shapes():
    assert sf.operator_block(op.outer(op.r, op.r_point), S, P, point=np.ones((2, 4, 3))).shape == (
        2,
        4,
        3,
        3,
        1,
        3,
    )
    assert sf.operator_block(op.coulomb, S, P, point=np.ones((0, 3))).shape == (0, 1, 3)
    assert not sf.operator_block(op.r - op.r, S, P).any()
    close(sf.operator_block(op.r, S, P, point=np.ones((2, 3)))[1], sf.operator_block(op.r, S, P))


LAPLACIAN = op.dot(op.nabla, op.nabla)
REFUSED = {
    "coulomb once": lambda: op.coulomb * op.r[0] * op.coulomb,
    "8 factors of r": lambda: op.r[0] ** 8 * op.r_ket[1],
    "2 on each side": lambda: op.nabla[0] ** 3 * op.coulomb,
    "one shape": lambda: op.r + op.coulomb,
    "use dot, cross or outer": lambda: op.r * op.nabla,
    "real numbers": lambda: 1j * op.r,
    "finite": lambda: np.nan * op.r,
    "unknown operator": lambda: sf.operator_block("__import__('os')", S, P),
    "needs a point": lambda: sf.operator_block(op.r_point, S, P),
    "not B functions": lambda: sf.operator_block(op.r, S, sf.BFunction(1, 0, 1.0)),
    "diverges": lambda: sf.operator_block(
        LAPLACIAN * op.coulomb * LAPLACIAN, S, S, point=(0, 0, 0)
    ),
    "diverges for the shells n = 0.9": lambda: sf.operator_block(
        "int1e_ipiprinv", replace(S, n=0.9), P, point=(0, 0, 0)
    ),
    "to l = 10": lambda: sf.operator_block(op.r[0] ** 8, sf.Slater(7, 6, 1.0), S),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refused_with_the_reason(message):
    with pytest.raises((TypeError, ValueError), match=message):
        REFUSED[message]()


def test_a_tolerance_that_rounding_forbids_warns():
    with pytest.warns(sf.AccuracyWarning, match="may miss tol"):
        sf.operator_block("int1e_iprinvip", replace(S, zeta=40), P, point=(0, 0, 0), tol=1e-16)
