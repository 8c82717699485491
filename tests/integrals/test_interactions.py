"""Operators of two electrons, against stored blocks, mpmath, quadrature on one centre and their limits."""

import pickle
from dataclasses import replace

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from helpers import reference
from hypothesis import given, settings
from hypothesis import strategies as st
from mean_fields import HYDRIDE, SMALL
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.audit.interaction import on_one_center
from slaterforge.generated import quartet
from slaterforge.operators import erf, erfc, exp, r12
from slaterforge.symbolic.evaluate import ten_no

ROWS = reference("two-electron-operators")["rows"]
OPERATORS = [
    exp(-1.3 * r12) / r12,
    exp(-4 * r12) - 0.3 * exp(-0.2 * r12),
    r12 * exp(-r12),
    r12**4 * exp(-1.5 * r12),
    exp(-0.7 * r12**2) * (1 + 1 / r12 + r12**2 + r12**3),
    r12**2 * exp(-0.8 * r12 - 0.3 * r12**2),
    erfc(0.6 * r12) / r12 + erf(2 * r12) * exp(-0.4 * r12**2) * r12,
    (1 - exp(-r12)) ** 2,
    erfc(0.9 * r12),
    erf(0.5 * r12) * exp(-r12) / r12,
]


def shells_of(row):
    return [sf.Slater(*shell) for shell in row["shells"]]


@pytest.mark.parametrize("row", ROWS)
def test_the_reference_rows(row):
    slater = exp(-row["gamma"] * r12)
    for name, operator in (("int2e_stg", slater), ("int2e_yp", slater / r12)):
        found = sf.repulsion(*shells_of(row), operator=operator)
        assert found == pytest.approx(np.array(row[name]), abs=1e-9)


@pytest.mark.parametrize("highest", [0, 3, 12, 24])
def test_ten_nos_function_over_its_whole_range(highest):
    rng = np.random.default_rng(highest)
    for x in [*10 ** rng.uniform(-8, 2.5, 60), 3.99, 4.01, highest + 0.01]:
        for u in (10 ** rng.uniform(-12, 3), 10 ** rng.uniform(-1, 1.5), x + 2.99, x + 3.01):
            with mp.workdps(20):
                exact = [
                    float(ten_no(m, mp.mpf(x), mp.mpf(u))) for m in (-1, highest // 2, highest)
                ]
            found = np.take(quartet.ten_no(highest, x, u), [0, highest // 2 + 1, highest + 1])
            assert found == pytest.approx(exact, rel=2e-12 if highest < 20 else 1e-10, abs=1e-30), (
                x,
                u,
            )


def test_the_oracle_of_that_is_ten_nos_integral():
    for m, x, u in ((-1, 0.3, 0.7), (5, 0.01, 9.0), (3, 20.0, 0.5)):
        integral = mp.quad(
            lambda t, m=m, x=x, u=u: t ** (2 * m) * mp.exp(-x * t**2 + u * (1 - 1 / t**2)),
            np.linspace(0, 1, 9),
        )
        assert float(ten_no(m, mp.mpf(x), mp.mpf(u))) == pytest.approx(float(integral), rel=1e-12)


@pytest.mark.parametrize("operator", OPERATORS, ids=repr)
def test_one_centre_against_quadrature(operator):
    rng = np.random.default_rng(len(repr(operator)))
    for momenta in ((0, 0, 0, 0), (1, 0, 2, 1), (2, 2, 1, 1)):
        shells = [sf.Slater(l + rng.integers(1, 3), l, rng.uniform(0.9, 2.5)) for l in momenta]
        found = sf.repulsion(*shells, operator=operator, tol=1e-11)[momenta]
        assert found == pytest.approx(on_one_center(operator, shells), abs=1e-11)


def test_yukawas_potential_is_a_sum_over_omega():
    shells, gamma = shells_of(ROWS[1]), 0.8
    omegas = np.exp(np.arange(-3, 10, 0.2))
    weights = 0.2 * gamma**2 / (2 * omegas**2) * np.exp(-(gamma**2) / (4 * omegas**2))
    summed = sum(w * sf.repulsion(*shells, omega=-omega) for w, omega in zip(weights, omegas))
    assert sf.repulsion(*shells, operator=exp(-gamma * r12) / r12) == pytest.approx(
        summed, abs=1e-11
    )


def test_a_small_exponent_gives_the_coulomb_and_the_overlap_limits():
    a, b, c, d = shells = shells_of(ROWS[2])
    overlaps = np.multiply.outer(sf.overlap(a, b), sf.overlap(c, d))
    weak = exp(-1e-10 * r12)
    assert sf.repulsion(*shells, operator=weak / r12) == pytest.approx(
        sf.repulsion(*shells), abs=1e-10
    )
    for operator in (weak, exp(-1e-12 * r12**2), exp(0 * r12)):
        assert sf.repulsion(*shells, operator=operator) == pytest.approx(overlaps, abs=1e-9)
    overlap = sf.one_electron(HYDRIDE, SMALL).overlap
    for operator in (exp(0 * r12), exp(-1e-9 * r12)):
        found = sf.two_electron(HYDRIDE, SMALL, operator=operator, tol=1e-7).full()
        assert found == pytest.approx(np.multiply.outer(overlap, overlap), abs=1e-7)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from(OPERATORS[:7]), st.floats(0.5, 2))
def test_symmetry_rotation_translation_and_scaling(seed, operator, scale):
    rng = np.random.default_rng(seed)
    a, b, c, d = shells = [
        sf.Slater(l + 1, l, rng.uniform(1, 2), rng.uniform(-1, 1, 3)) for l in (1, 0, 0, 0)
    ]
    options = {"operator": operator, "tol": 1e-9}
    block = sf.repulsion(*shells, **options).ravel()
    assert sf.repulsion(d, c, b, a, **options).ravel() == pytest.approx(block, abs=2e-9)
    turn = Rotation.random(random_state=seed).as_matrix()
    moved = [replace(x, center=turn @ x.center + 5) for x in shells]
    order = [1, 2, 0]  # y, z, x
    turned = turn[np.ix_(order, order)] @ block
    assert sf.repulsion(*moved, **options).ravel() == pytest.approx(turned, abs=3e-9)
    scaled = [replace(x, zeta=scale * x.zeta, center=np.divide(x.center, scale)) for x in shells]
    plain, other = (
        sf.repulsion(*each, operator=exp(-gamma * r12), tol=1e-9)
        for each, gamma in ((shells, 0.9), (scaled, 0.9 * scale))
    )
    assert other == pytest.approx(plain, abs=2e-9)


@pytest.mark.parametrize("operator", OPERATORS[:8], ids=repr)
def test_a_molecules_integrals_keep_to_their_error(operator):
    found = sf.two_electron(HYDRIDE, SMALL, operator=operator, tol=1e-8)
    s, t, p = found.shells
    full = found.full()
    for index, shells in ((np.s_[0, 2:, 1, 2:], (s, p, t, p)), (np.s_[0, 1, 0, 0], (s, t, s, s))):
        exact = sf.repulsion(*shells, operator=operator, tol=1e-10).squeeze()
        assert np.abs(full[index] - exact).max() <= found.error <= 1e-8


def test_the_growth_of_a_fits_error():
    expected = {
        erf(r12) / r12: 1,
        erfc(r12) / r12: 2,
        exp(-3 * r12) / r12: 2,
        exp(-r12): 8 / np.e**2,
    }
    for operator, growth in expected.items():
        assert operator.amplification == pytest.approx(growth, abs=0.01)


def test_libcints_names():
    mol = sf.mean_field(HYDRIDE, SMALL).mol
    with pytest.raises(ValueError, match="set_f12_zeta"):
        mol.intor("int2e_yp")
    mol.set_f12_zeta(1.2)
    for name, operator in (("int2e_yp", exp(-1.2 * r12) / r12), ("int2e_stg", exp(-1.2 * r12))):
        assert mol.intor(name) == pytest.approx(
            sf.two_electron(HYDRIDE, SMALL, operator=operator).full()
        )


@pytest.mark.parametrize(
    "build, words",
    [
        (lambda: r12, "as it grows"),
        (lambda: erf(r12) * r12, "as it grows"),
        (lambda: exp(r12), "exponential that grows"),
        (lambda: exp(-r12) / r12**2, "more singular"),
        (lambda: 1 / r12**3, "diverges"),
        (lambda: r12**5 * exp(-r12), "power of r12 above 4"),
        (lambda: erfc(r12) ** 2, "too many error functions"),
        (lambda: exp(-1 / r12), "argument of exp"),
        (lambda: erf(r12**2), "argument of erf"),
        (lambda: 1 / (1 + r12), "can divide"),
        (lambda: r12**0.5, "whole number"),
        (lambda: np.nan * r12, "finite"),
        (lambda: sf.operators.coulomb, "function of operators.r12"),
        (lambda: "__import__('os')", "function of operators.r12"),
        (lambda: "int2e_yp", "needs its exponent"),
    ],
)
def test_what_is_refused(build, words):
    with pytest.raises((TypeError, ValueError), match=words):
        sf.repulsion(*[sf.Slater(1, 0, 1.0)] * 4, operator=build())


def test_an_operator_prints_as_it_is_written_and_pickles():
    for operator in OPERATORS:
        names = {"exp": exp, "erf": erf, "erfc": erfc, "r12": r12}
        assert eval(repr(operator), names)(1.3) == pytest.approx(operator(1.3), rel=1e-5)
        assert pickle.loads(pickle.dumps(operator)) == operator
    assert np.float64(2) * r12 == r12 + r12


@pytest.mark.parametrize("operator", [OPERATORS[0], OPERATORS[5], OPERATORS[8]], ids=repr)
def test_the_audit_passes_and_catches_each_spoiled_step(operator):
    derivation = sf.derive(operator, l1=0, l2=1, l3=1, l4=0)
    assert derivation.verify().ok
    assert "times_square" in derivation.source()

    from slaterforge.audit.steps import check_steps
    from slaterforge.audit.verify import probe_for

    probe = probe_for(derivation)
    defined = probe.defined(probe.samples[0])
    for index, step in enumerate(derivation.steps):
        left, right = step.equation.args
        wrong = (
            sp.Tuple(*(1.001 * x for x in right)) if isinstance(right, sp.Tuple) else 1.001 * right
        )
        steps = list(derivation.steps)
        steps[index] = replace(step, equation=sp.Eq(left, wrong, evaluate=False))
        assert not all(x.check.ok for x in check_steps(steps, probe, defined).comparisons)
