from dataclasses import replace

import pytest
import sympy as sp

import slaterforge as sf
from slaterforge.audit.steps import check_steps
from slaterforge.audit.verify import probe_for
from slaterforge.coulomb import fitted_gradient, fitted_magnetic
from slaterforge.fitting.blocks import Centers
from slaterforge.symbolic.closed_forms import CLOSED_FORM
from slaterforge.symbolic.derivation import equation
from slaterforge.symbolic.pair import R, zeta1

TWO_1S = {"n1": 1, "l1": 0, "n2": 1, "l2": 0}
FOUR_S = {"l1": 0, "l2": 0, "l3": 0, "l4": 0}


@pytest.mark.parametrize(
    ("owner", "name", "route"),
    [
        (Centers, "against", "fast"),
        (fitted_gradient, "add_centers", "fast gradient"),
        (fitted_magnetic, "_block", "fast magnetic"),
    ],
)
def test_a_spoiled_route_of_fast_is_caught(owner, name, route, monkeypatch):
    derivation = sf.derive("repulsion", l1=1, l2=0, l3=0, l4=0)
    right = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: 1.002 * right(*given))
    verification = derivation.verify()
    failed = [each.check.what for each in verification.comparisons if not each.check.ok]
    assert failed[0] == f"the route '{route}'" and not verification.ok


@pytest.mark.parametrize(
    ("family", "keys"),
    [("overlap", TWO_1S), ("kinetic", TWO_1S), ("repulsion", FOUR_S)],
)
def test_the_closed_forms_are_checked(family, keys):
    derivation = sf.derive(family, **keys)
    probe = probe_for(derivation)
    defined = probe.defined(probe.samples[0])
    distance, *claims = (step for step in derivation.steps if step.route == CLOSED_FORM)
    spoiled = [
        replace(step, equation=equation(step.equation.lhs, 1.000001 * step.equation.rhs))
        for step in claims
    ]
    verdicts = check_steps([distance, *claims, *spoiled], probe, defined).verdicts
    assert verdicts[1:] == ["checked", "checked", "FAILED", "FAILED"]


def test_the_coulomb_integral_is_that_of_heitler_and_london():
    derived = sf.derive("repulsion", **FOUR_S).steps[-1].equation.rhs
    known = 1 / R - sp.exp(-2 * R) * (1 / R + sp.Rational(11, 8) + 3 * R / 4 + R**2 / 6)
    assert sp.expand(derived.subs(zeta1, 1) - known) == 0
