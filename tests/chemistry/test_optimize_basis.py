"""The optimiser of basis sets, and the closed forms for atoms behind it."""

from dataclasses import replace

import numpy as np
import pytest
from mean_fields import HYDRIDE, HYDROXYL, KOGA, SMALL, atom

import slaterforge as sf
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.chemistry.basis_design.energy import Atom, Fitted, system_of
from slaterforge.chemistry.optimize_basis import Variable, _Problem, least_eigenvalue
from slaterforge.core.elements import NUMBERS
from slaterforge.core.ground_states import configuration

HELIUM = {"He": [(1, 0, 1.2)]}
# Koga et al.'s ground terms with an open shell that is not half filled.
OPEN = {"C": -37.688618960, "Ti": -848.405996326, "Cr": -1043.356375551, "Fe": -1262.443664689}


@pytest.mark.parametrize("symbol", [*KOGA, *OPEN])
def test_the_closed_forms_give_kogas_energies(symbol):
    z = NUMBERS[symbol]
    found = solve_atom(z, configuration(z), sf.load_basis("koga")[symbol])
    assert found.converged and found.energy == pytest.approx(
        OPEN.get(symbol) or KOGA[symbol][1], abs=1e-9
    )


def test_the_closed_forms_against_the_fitted_route_for_random_noninteger_n():
    rng = np.random.default_rng(0)
    shells = [
        sf.Slater(n + rng.uniform(-0.2, 0.4), l, rng.uniform(0.9, 1.1) * zeta)
        for n, l, zeta in [(1, 0, 6.7), (2, 0, 1.9), (2, 0, 4), (2, 1, 1.5), (2, 1, 3)]
    ]
    expected = sf.mean_field(atom("N"), {"N": shells}, spin=3, restricted=True).kernel()
    assert solve_atom(7, configuration(7), shells).energy == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("molecule", "basis", "xc", "kind"),
    [
        (atom("S", charge=1), "slater", None, Atom),
        (atom("O"), "VB1", None, Atom),
        (HYDRIDE, SMALL, None, Fitted),
        (HYDRIDE, SMALL, "pbe", Fitted),
        (HYDROXYL, "slater", None, Fitted),
    ],
)
def test_the_gradient_against_differences(molecule, basis, xc, kind):
    basis = sf.load_basis(basis)
    system = system_of(molecule, basis, {"xc": xc, "tol": 1e-9})
    shells = {key: basis[key] for key in system.keys}
    variables = [
        Variable(k, i, name)
        for k in shells
        for i in range(len(shells[k]))
        for name in ("zeta", "n")
    ]
    problem = _Problem([(1.0, system)], shells, variables, 1e-9)
    direction = np.random.default_rng(1).normal(size=len(variables))

    def energy(step):
        moved = problem.shells(problem.x + step * direction)
        return (
            system.energy(moved, []).value
            if kind is Atom
            else sf.mean_field(molecule, moved, xc=xc, fast=False).kernel()
        )

    slope = np.dot([1, -8, 8, -1], [energy(0.0005 * k) for k in (-2, -1, 1, 2)]) / 0.006
    point = problem.evaluate(problem.x)
    assert type(system) is kind and point.energy == pytest.approx(energy(0), abs=1e-7)
    assert point.gradient @ direction == pytest.approx(slope, rel=2e-5)


def test_helium():
    plain = sf.optimize_basis([atom("He")], HELIUM, log=None)
    assert plain.converged and plain.basis["He"][0].zeta == pytest.approx(27 / 16, abs=1e-6)
    lines = []
    free = sf.optimize_basis([atom("He")], HELIUM, vary=("zeta", "n"), log=lines.append)
    assert free.converged and free.basis["He"][0].n == pytest.approx(0.95506, abs=1e-5)
    assert free.energy == pytest.approx(-2.8542085, abs=1e-7) and len(lines) == free.steps


def test_a_molecule_and_only_some_shells():
    h2 = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.4)])
    found = sf.optimize_basis(h2, "slater", log=None)
    assert found.converged and found.basis["H"][0].zeta == pytest.approx(1.189, abs=1e-3)  # Coulson
    assert found.energy == pytest.approx(sf.mean_field(h2, found.basis).kernel(), abs=1e-8)
    assert found.basis["C"] == sf.load_basis("slater")["C"]
    some = sf.optimize_basis([h2, atom("H")], SMALL, shells={"H": [1]}, weights=[1, 2], log=None)
    assert some.converged and some.basis["H"][0].zeta == 1.3 and some.basis["H"][1].zeta != 1.6


def test_shells_stay_independent_even_from_the_same_start():
    found = sf.optimize_basis(atom("H"), {"H": [(1, 0, 1.1)] * 3}, min_eigenvalue=1e-3, log=None)
    assert found.converged and least_eigenvalue(found.basis["H"]) >= 1e-3
    assert found.energy == pytest.approx(-0.5, abs=1e-5)


def test_running_out_of_steps_is_not_convergence():
    with pytest.warns(sf.AccuracyWarning, match="limit of steps"):
        found = sf.optimize_basis(atom("Be"), "slater", max_steps=2, log=None)
    assert not found.converged and found.steps == 2


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"vary": ("l",)}, "vary must be"),
        ({"shells": {"He": [3]}}, "a shell of He"),
        ({"shells": {"C": [0]}}, "none of the molecules"),
        ({"weights": [1, 2]}, "one number for each"),
        ({"basis": {"He": [(2, 1, 1.0)]}}, "needs 1 shells with l = 0"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        sf.optimize_basis(**{"molecules": atom("He"), "basis": HELIUM, "log": None} | options)


def test_a_saved_basis_reads_back_whole(tmp_path):
    shell = sf.Slater(0.9550612345678912, 0, 1 / 3)
    basis = sf.load_basis({"He": [shell, replace(shell, n=4, l=3, zeta=1e-5)], "C": "VB2"})
    basis.save(tmp_path / "new" / "set")
    assert dict(sf.load_basis(tmp_path / "new" / "set")) == dict(basis)
    with pytest.raises(ValueError, match="'H1' is no element"):
        sf.load_basis({"H1": [shell]}).save(tmp_path / "other")
    assert not (tmp_path / "other").exists()
