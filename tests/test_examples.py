"""The examples that need PySCF."""

import re
import runpy
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, finish, start

import slaterforge as sf


def test_the_slater_basis_has_the_cusp_and_the_tail(cache):
    out, _ = finish(start(ROOT / "examples" / "cusp.py", "cusp.png"))
    limit, slater, gaussian = (
        [float(x) for x in line.split()[-2:]] for line in out.splitlines()[1:4]
    )
    assert abs(slater[0] / limit[0] - 1) < 0.01 < 0.05 < abs(gaussian[0] / limit[0] - 1)
    assert slater[1] / limit[1] > 0.1 > 0.001 > gaussian[1] / limit[1]
    assert Path("cusp.png").read_bytes().startswith(b"\x89PNG")


def test_water_has_three_frequencies(cache):
    out, _ = finish(start(ROOT / "examples" / "frequencies.py", "slater"))
    length, angle, bend, symmetric, antisymmetric = map(float, re.findall(r" ([\d.]+) ", out))
    assert 0 < bend < symmetric < antisymmetric
    # Symmetry alone fixes the last mode, so three energies give its frequency.
    y, z = length / 0.52917721 * np.sin(np.radians([angle / 2, 90 - angle / 2]))
    masses = 1822.888 * np.array([15.999, 1.008, 1.008])
    places = np.array([(0, 0, 0), (0, y, z), (0, -y, z)])
    step = 0.003 * np.array([(0, -2 * y * masses[1] / masses[0], 0), (0, y, z), (0, y, -z)])
    energies = [
        sf.mean_field(sf.Molecule(["O", "H", "H"], places + k * step), "slater").kernel()
        for k in (-1, 0, 1)
    ]
    squared = np.dot([1, -2, 1], energies) / (masses @ (step**2).sum(axis=1))
    assert antisymmetric == pytest.approx(219474.63 * np.sqrt(squared), abs=2)


def test_the_sn2_reaction_in_the_gas_and_in_water(cache):
    out, _ = finish(start(ROOT / "examples" / "sn2.py"))
    water, gas = ([float(x) for x in re.findall(r"[-+]\d+\.\d", line)] for line in out.splitlines())
    assert gas == pytest.approx([-14.26, -32.88], abs=1) and water[0] == pytest.approx(11, abs=1.5)
    assert Path("sn2.png").read_bytes().startswith(b"\x89PNG")


@pytest.fixture(scope="module")
def dirac():
    return runpy.run_path(ROOT / "examples" / "dirac.py")


@pytest.mark.parametrize(("z", "kappa"), [(92, -1), (92, -2), (1, -1), (118, -3)])
def test_one_shell_gives_sommerfelds_level(dirac, z, kappa):
    c = dirac["C"]
    exact = c**2 / np.sqrt(1 + (z / c) ** 2 / (kappa**2 - (z / c) ** 2)) - c**2
    assert dirac["atomic_level"](z, kappa) == pytest.approx(exact, abs=1e-9)


def test_the_dirac_levels_of_two_centres(dirac):
    """Relativity lowers H2+ by 7e-6."""
    levels = dirac["slater_levels"](dirac["slater_shells"](*dirac["SIZES"][-1]))
    assert 0 < levels[1] + 1.10264158103 < 1e-6
    assert 0 < levels[90] + 9504.756648 < 0.06


def test_gaussians_need_more_functions_for_the_dirac_equation(dirac, tmp_path):
    rows = dirac["compare"](dirac["SIZES"][:1])
    assert all(0 < 3 * slater < gaussian for _, _, slater, gaussian in rows)
    dirac["plot"](rows, tmp_path / "dirac.png")
    assert (tmp_path / "dirac.png").read_bytes().startswith(b"\x89PNG")


def test_a_geminal_recovers_most_of_heliums_correlation(capsys):
    runpy.run_path(str(ROOT / "examples" / "geminal.py"), run_name="__main__")
    alone, with_it = map(float, re.findall(r"(-2\.\d+) hartree", capsys.readouterr().out))
    assert -2.903724 < with_it < -2.899 < -2.88 < alone < -2.861680  # exact, and Hartree-Fock
