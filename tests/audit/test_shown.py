"""The audit checks all that it shows: the definition and each step, in every family."""

from dataclasses import replace

import pytest
import sympy as sp

import slaterforge as sf
from slaterforge.audit import report, verify
from slaterforge.audit.shown import Names
from slaterforge.audit.steps import REMARK, check_steps
from slaterforge.registry import FAMILIES
from slaterforge.symbolic.derivation import Step, equation

PAIR = {"n1": 2, "l1": 1, "n2": 3, "l2": 1}
KEYS = {
    "semi_infinite": {"nu": 7.5, "n_gamma": 11, "n_x": 5, "lam": 1},
    "sine_integrand": {"nu": 4.5, "n_gamma": 3, "n_x": 2, "lam": 2},
    "three_center_overlap": {"n1": 3, "n2": 2, "n3": 1},
    "repulsion": {"l1": 1, "l2": 0, "l3": 0, "l4": 1},
    "sectoral": {"L1": 2, "L2": 1},
    "orbital": {"l": 2, "derivatives": 2},
    "A": {"n": 3},
    "A_mk": {"n": 1, "m": -1, "k": 2},
    "B": {"n": 1, "m": 2, "k": -2},
    "T_plus": {"n": 3},
    "T_minus": {"n": 3},
    "residue": {"p": 2, "kappa": 3},
}
OWN = list(FAMILIES)


def derived(name):
    return sf.derive(name, **KEYS.get(name, PAIR))


def spoilings(step):
    """The step with each formula of its right side made wrong in turn."""
    left, right = step.equation.args
    if isinstance(right, sp.Tuple):
        wrong = [sp.Tuple(*right[:i], 2 * right[i] + 1, *right[i + 1 :]) for i in range(len(right))]
    else:
        wrong = [sp.Rational(10001, 10000) * right]
    return [replace(step, equation=equation(left, each)) for each in wrong]


@pytest.mark.parametrize("name", OWN)
def test_a_doubled_definition_is_caught(name):
    derivation = derived(name)
    derivation.definition = 2 * derivation.definition
    verification = derivation.verify()
    assert not verification.ok and verification.error > 0.49


@pytest.mark.parametrize("name", OWN)
def test_each_spoiled_step_is_caught(name):
    derivation = derived(name)
    steps, probe = list(derivation.steps), verify.probe_for(derivation)
    defined = probe.defined(probe.samples[0])

    def passes(steps):
        return all(each.check.ok for each in check_steps(steps, probe, defined).comparisons)

    assert passes(steps) and REMARK not in check_steps(steps, probe, defined).verdicts
    for i, step in enumerate(steps):
        for spoiled in spoilings(step):
            assert not passes([*steps[:i], spoiled, *steps[i + 1 :]]), step.title


def test_a_wrong_step_fails_the_verification_and_is_marked():
    derivation = derived("repulsion")
    *others, last = derivation.steps
    derivation.steps = [*others, replace(last, equation=equation(last.equation.lhs, sp.S(42)))]
    verification = derivation.verify()
    assert [check.ok for check in verification.checks] == [False, True, True, True]
    assert verification.verdicts[-1] == "FAILED"
    assert "42.0 against" in report.as_text([(derivation, verification)])


def test_a_name_that_nothing_uses_fails():
    derivation = derived("residue")
    derivation.steps = [*derivation.steps, Step("", equation(sp.Symbol("R_L"), sp.S(42)), "")]
    assert not derivation.verify().ok


def test_another_operator_in_the_definition_is_caught():
    derivation = derived("overlap")
    derivation.definition = derived("kinetic").definition
    assert not derivation.verify().ok


def test_the_page_gives_each_route_and_what_is_needed_to_repeat_a_check():
    derivation = sf.derive("nuclear_attraction", n1=1, l1=0, n2=1, l2=0)
    verification = derivation.verify()
    text = report.as_text([(derivation, verification)])
    assert (
        text.index("== The tuned route")
        < text.index("== The Gaussian route")
        < text.index("Result")
    )
    assert text.count(REMARK) == len(derivation.remarks)
    shown = next(x for x in verification.comparisons if "compiled kernel" in x.check.what)
    given = {name: float(x) for name, x in (pair.split(" = ") for pair in shown.inputs.split(", "))}
    a, b, c = ([given[f"{name}_{axis}"] for axis in "xyz"] for name in "ABC")
    value = sf.nuclear_attraction(
        sf.Slater(1, 0, given["zeta1"], a), sf.Slater(1, 0, given["zeta2"], b), c
    )
    assert [float(shown.found), float(shown.expected)] == pytest.approx(
        [value.item()] * 2, abs=1e-12
    )
    assert shown.found in text and shown.inputs in report.as_html([(derivation, verification)])


def test_a_sum_is_passed_over_only_if_no_name_is_anywhere_in_it():
    x, name = sp.symbols("x name")
    names, plain = Names({name: x**2}), 1 + x * (2 + sp.exp(-x) / x)
    assert names.expand(plain) is plain and not names.used
    for holder in (sp.exp(1 + name), 2**name, 1 / (1 + name), sp.besselk(0, name)):
        written = names.expand(plain + x * holder)
        assert written.doit() == plain + x * holder.subs(name, x**2)
    assert names.used == {name}
