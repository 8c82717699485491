"""The audit of a pair kernel notices a change to anything that either route runs."""

import ctypes
import re
import sys
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest
import sympy as sp

import slaterforge as sf
from slaterforge.audit import pairs as probes
from slaterforge.audit import report, verify
from slaterforge.codegen.compiler import compile_module
from slaterforge.codegen.render import runtime_files
from slaterforge.integrals import pairs as integrals
from slaterforge.kernels import dispatch, extension
from slaterforge.symbolic.pair_formulas import JOINED, LATTICE, MULTIPOLE, SERIES, every_formula
from slaterforge.symbolic.screening import SCREENING

FAMILIES = ("overlap", "kinetic", "nuclear_attraction")
MIXED = (2, 1, 3, 1, 1, 0), (3, 1, 2, 1, 0, 1)  # a B function on either side
ONE_CENTER = [(family, (4, 1, 3, 1, 0, 0)) for family in FAMILIES[:2]]
ONE_CENTER.append((FAMILIES[2], (3, 1, 3, 2, 0, 0)))
PRODUCT = "product on one centre"
OTHER_ROUTES = {  # the formulas that are not the Gaussian route's alone
    "series_term": {"tuned", "lattice"},
    "reduced_distance_squared": {"tuned"},
    "bessel_argument_squared": {"tuned"},
    "contracted": {"tuned", "Gaussian", "lattice", PRODUCT},
    "node_distance_squared": {"tuned", "Gaussian", "lattice", PRODUCT},
    "product_spread": {"Gaussian", "lattice", PRODUCT},
    "boys_argument": {"Gaussian", "lattice", PRODUCT},
    "one_center_overlap": {"one centre"},
    "one_center_kinetic": {"one centre"},
    "one_center_kinetic_size": set(),  # it decides only whether to warn
    **{formula.name: set() for formula in SCREENING},  # they decide only which pairs to skip
    **{formula.name: set() for formula in SERIES},  # only an operator's shells take them
    **{formula.name: {"tuned"} for formula in MULTIPOLE},  # C is too near for the lattice's tail
    **{formula.name: {"lattice"} for formula in LATTICE},
    **{formula.name: {PRODUCT} for formula in JOINED},
}
# Those of one Slater shell's Gaussians, which the product on one centre takes too.
TRANSFORM = {"grid_node", "grid_slope", "gaussian_exponent", "hermite_argument", "shell_scale"}
TRANSFORM |= {"slater_weight", "attraction_volume_power"}
Loop = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.POINTER(ctypes.c_double), ctypes.c_ssize_t)


def derive(family, key):
    return sf.derive(family, **dict(zip(("n1", "l1", "n2", "l2", "b1", "b2"), key)))


@cache
def probed(family, key):
    probe = verify.probe_for(derive(family, key))
    return probe, verify._evaluate(probe, probe.samples[0])


def failed_routes(family, key):
    routes = verify.route_comparisons(*probed(family, key))
    return {route.check.what for route in routes if not route.check.ok}


def passed(derivation):
    return [check.ok for check in derivation.verify().checks]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_identity_reads_the_expression(family):
    derivation = derive(family, (2, 1, 3, 2))
    right = derivation.expression
    assert derivation.identity()[1] == 0
    for wrong in (right * 0, right * (1 + sp.Rational(1, 10**30)), right[::-1, :]):
        derivation.expression = wrong
        assert derivation.identity()[1] != 0


@pytest.mark.parametrize("family", FAMILIES)
def test_a_wrong_radial_part_is_caught_where_the_default_is_the_other_route(family, monkeypatch):
    key = (5, 0, 5, 0, 0, 0)
    assert all(passed(derive(family, key)))
    path, _, *rest = dispatch.kernel(family, key)
    wrong = dispatch.kernel(family, (5, 0, 4, 0, 0, 0))[1]
    monkeypatch.setitem(dispatch._loaded, (family, key), (path, wrong, *rest))
    assert failed_routes(family, key) == {"tuned"}
    monkeypatch.setattr(verify, "_parts_error", lambda probe: 0)
    assert passed(derive(family, key)) == [True, True, False, True]


@pytest.mark.parametrize("family", FAMILIES)
def test_a_mutation_of_each_part_is_caught_on_each_route(family, monkeypatch):
    key = (3, 1, 3, 2, 0, 0)
    kernel = dispatch.kernel(family, key)
    routes = {"tuned", "Gaussian"} | ({"lattice", PRODUCT} if family == FAMILIES[2] else set())
    assert not failed_routes(family, key)
    for index, part in enumerate(kernel):

        @Loop
        def mutant(rows, out, count, part=part, counts=2 * (index == 1)):
            Loop(part.address)(rows, out, count)
            for row in range(counts, part.outputs):  # a radial part starts with two counts
                for lane in range(count):
                    out[64 * row + lane] *= 1 + 1e-7

        changed = part._replace(address=ctypes.cast(mutant, ctypes.c_void_p).value)
        parts = (*kernel[:index], changed, *kernel[index + 1 :])
        monkeypatch.setitem(dispatch._loaded, (family, key), parts)
        # The Gaussians stand in for the first two: the path and the radial part.
        assert failed_routes(family, key) == routes - (
            {"Gaussian", PRODUCT} if index < 2 else set()
        )


@pytest.fixture
def mutable_driver(cache, monkeypatch):
    """The driver, compiled so that `mutate(i)` makes formula i a little wrong."""
    folder, numbers = Path("mutable"), iter(range(len(every_formula())))
    files = runtime_files()
    files["pair_formulas.pxi"] = (
        re.sub(
            r"return (.*)",
            lambda found: f"return ({found[1]}) * (1.0 + 1e-7 * (mutated == {next(numbers)}))",
            files["pair_formulas.pxi"],
        )
        + "cdef int mutated = -1\ndef mutate(index):\n    global mutated\n    mutated = index\n"
    )
    import_module("slaterforge.generated.plans")  # it must link to the real driver
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    monkeypatch.setenv("CFLAGS", "-O0 -DSLATERFORGE_NO_CLONES")
    monkeypatch.setattr("slaterforge.codegen.options.C_FLAGS", ["-O0", "-w"])
    binary = compile_module("mutable.pairs", folder / "pairs.pyx").absolute()
    driver = extension.load("mutable.pairs", binary)
    for module in (probes, integrals):
        monkeypatch.setattr(module, "pairs", driver)
    monkeypatch.setitem(sys.modules, "slaterforge.generated.pairs", driver)
    return driver


def test_a_mutation_of_each_formula_of_the_driver_is_caught(mutable_driver, monkeypatch):
    cases, seen = [(family, key) for family in FAMILIES for key in MIXED] + ONE_CENTER, set()
    assert not any(failed_routes(*case) for case in cases)
    taken = {case: {route.name for route in probed(*case)[0].routes()} for case in cases}
    assert {"lattice", PRODUCT} <= taken[cases[-1]]
    for index, formula in enumerate(every_formula()):
        mutable_driver.mutate(index)
        routes = OTHER_ROUTES.get(formula.name, {"Gaussian"})
        routes = routes | {PRODUCT} if formula.name in TRANSFORM else routes
        for case in cases:
            listed = formula in probed(*case)[0].derivation.formulas
            assert failed_routes(*case) == (routes & taken[case] if listed else set()), (
                formula.name,
                case,
            )
            if listed and formula.name not in seen:
                seen.add(formula.name)
                monkeypatch.setattr(verify, "_part_errors", {})
                assert verify._parts_error(probed(*case)[0]) > 1e-9, formula.name
    assert seen == set(mutable_driver.FORMULAS)


def test_the_audit_shows_both_routes():
    derivation = derive("nuclear_attraction", (1, 0, 2, 1))
    page = report.as_html([(derivation, derivation.verify())])
    assert "FAILED" not in page
    for words in ("Gaussian transform", "cdef inline double slater_weight", "noninteger n"):
        assert words in page
