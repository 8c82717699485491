"""An operator through the whole pipeline: derived, audited, spoiled and generated."""

import pickle
from dataclasses import replace

import pytest
from helpers import python

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.audit import verify
from slaterforge.audit.steps import check_steps
from slaterforge.cli.main import main
from slaterforge.kernels import plans
from slaterforge.registry.operators import distinct_names
from slaterforge.symbolic import operator as derivations
from slaterforge.symbolic.derivation import equation

KEYS = {"n1": 2, "l1": 1, "n2": 1, "l2": 0}
OWN = op.nabla[0] * op.coulomb * op.r_point[1] + 0.5 * op.r[2] * op.nabla[2]


@pytest.mark.parametrize("name", distinct_names())
def test_each_name(name):
    verification = sf.derive(name, n1=1, l1=0, n2=2, l2=0).verify()
    assert verification.ok, verification


def test_a_users_own():
    derivation = pickle.loads(pickle.dumps(sf.derive(OWN, **KEYS)))
    assert derivation.verify().ok and "coupling_1" in derivation.source()
    assert (
        derivation.steps[0].title.startswith("Integration by parts")
        and r"\int" in derivation.latex()
    )


def test_each_spoiled_step_is_caught():
    derivation = sf.derive(OWN, **KEYS)
    steps, probe = derivation.steps, verify.probe_for(derivation)
    defined = probe.defined(probe.samples[0])
    for i, step in enumerate(steps):
        left, right = step.equation.args
        wrong = right.func(-right[0], *right[1:]) if i == len(steps) - 2 else -right
        spoiled = [*steps[:i], replace(step, equation=equation(left, wrong)), *steps[i + 1 :]]
        assert not all(x.check.ok for x in check_steps(spoiled, probe, defined).comparisons), (
            step.title
        )


def test_a_spoiled_sign_in_the_definition_is_caught():
    derivation = sf.derive(OWN, **KEYS)
    derivation.definition = -derivation.definition
    assert not derivation.verify().ok


@pytest.mark.parametrize(("module", "name"), [(plans, "coupling"), (derivations, "_coupling")])
def test_a_spoiled_coupling_is_caught(module, name, monkeypatch):
    right = getattr(module, name)
    monkeypatch.setattr(module, name, lambda l, step, axis: right(l, step, axis) * (1 + (step < 0)))
    plans.groups_of.cache_clear()
    try:
        assert not sf.derive(OWN, **KEYS).verify().ok
    finally:
        plans.groups_of.cache_clear()


def test_by_name_on_the_command_line(cache, capsys):
    assert (
        main(["audit", "int1e_ipovlp", "n1=1", "l1=0", "n2=1", "l2=0", "--html", "page.html"]) == 0
    )
    assert "Integration by parts" in (cache.parent / "page.html").read_text()
    assert main(["generate", "int1e_rr", "n1=4", "l1=3", "n2=1..2", "l2=0"]) == 0
    assert "built 0 into the cache, 2 already available" in capsys.readouterr().out


def test_a_package_of_its_own(cache, monkeypatch):
    monkeypatch.setenv("CFLAGS", "-O0 -DSLATERFORGE_NO_CLONES")
    sf.generate(op.r[2], out="mine", n1=1, l1=0, n2=1, l2=0)
    printed = python(
        "import sys, mine; s = mine.Slater(1, 0, 1.0, (0, 0, 2))\n"
        "print(round(mine.operator_block(mine.operators.r[2], s, s).item(), 9), 'sympy' in sys.modules)",
        PYTHONPATH=str(cache.parent),
    )
    assert printed[0].split() == ["2.0", "False"]


@pytest.mark.parametrize("name", ["dipole", "two_center_derivative"])
def test_an_operator_on_the_bra_verifies(name):
    assert sf.derive(name, n1=2, l1=1, n2=1, l2=0).verify().ok
