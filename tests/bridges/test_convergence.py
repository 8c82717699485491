"""The SCF ends on the right state, or says that it has not."""

import json
import warnings

import numpy as np
import pytest
from mean_fields import WATER, atom

import slaterforge as sf
from slaterforge.cli.main import main


def diatomic(first, second, length):
    return sf.Molecule([first, second], [(0, 0, 0), (0, 0, length)], unit="angstrom")


@pytest.mark.parametrize(
    ("molecule", "basis", "options", "expected"),
    [
        (diatomic("F", "H", 2.5), "VB1", {"restricted": False}, -99.913254),
        (diatomic("Li", "H", 4), "VB1", {"restricted": False}, -7.933385),
        (diatomic("C", "C", 1.243), "VB1", {"restricted": False}, -75.521986),
        (diatomic("F", "H", 3.2), "slater", {"spin": 0}, -99.130766),
        (atom("Fe"), "koga", {"spin": 4, "tol": 1e-7}, -1262.450802),
    ],
    ids=["HF", "LiH", "C2", "restricted HF", "Fe"],
)
def test_the_lowest_state(molecule, basis, options, expected):
    mf = sf.mean_field(molecule, basis, **options).run()
    assert mf.converged and mf.e_tot == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("first", ["Li", "F", "H"])
def test_an_unrestricted_scan_rises_smoothly_to_its_atoms(first):
    def energy(molecule):
        return sf.mean_field(molecule, "VB1", restricted=False, tol=1e-7).kernel()

    lengths = [0.8, 1.1, 1.4, 1.7, 2, 2.5, 3, 4, 5, 7, 9, 12]
    atoms = energy(atom(first)) + energy(atom("H"))
    curve = np.array([energy(diatomic(first, "H", x)) for x in lengths]) - atoms
    bottom = curve.argmin()
    assert np.all(np.diff(curve[: bottom + 1]) < 0) and np.all(np.diff(curve[bottom:]) > -1e-7)
    assert abs(curve[-1]) < 1e-7


def test_stability_is_checked_for_a_small_gap_and_reported(cache, capsys):
    with open("c2.xyz", "w") as file:
        file.write("2\nmultiplicity=1\nC 0 0 0\nC 0 0 1.243\n")

    def run(*flags):
        assert main(["energy", "c2.xyz", "--basis", "slater", *flags]) == 0
        return capsys.readouterr().out

    plain, checked = (json.loads(run("--json", *flags)) for flags in (["--no-stability"], []))
    assert plain["stability"]["stable"] is None and checked["stability"]["stable"]
    assert checked["energy"] < plain["energy"] - 1e-5
    assert "stability: not checked" in run("--no-stability")
    assert "a minimum among restricted solutions, after 1 descent" in run("--stability")
    assert "because its gap is small" in run()


def test_a_singlet_diradical_is_not_restricted_unasked():
    square = sf.Molecule(["H"] * 4, [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0)])
    with pytest.raises(ValueError, match="H4 is a singlet diradical"):
        sf.mean_field(square, "slater").run()
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        sf.mean_field(square, "slater", spin=0).run()
        restricted, free = (
            sf.mean_field(square, "slater", restricted=x).run() for x in (True, False)
        )
        assert free.e_tot < restricted.e_tot - 0.05
        sf.mean_field(WATER, "slater").run()
