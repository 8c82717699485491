"""Geometries through geomeTRIC, ASE and the command line."""

import json
from pathlib import Path

import numpy as np
import pytest
from ase import Atoms, units
from ase.calculators.calculator import SCFError
from ase.io import read
from ase.optimize import BFGS
from mean_fields import HYDRIDE, SMALL, atom
from scipy.optimize import minimize_scalar

import slaterforge as sf
from slaterforge.bridges import scf
from slaterforge.bridges.ase import Slaterforge
from slaterforge.cli.main import main
from slaterforge.terms import hamiltonian

H2 = sf.Molecule(["H1", "D"], [(0, 0, 0), (0.4, 0.8, 2)])
BAD_WATER = "3\n\nO 0 0 0\nH 0 1.15 0.3\nH 0.1 -0.8 0.2\n"


def bond(molecule):
    return np.linalg.norm(molecule.coordinates[0] - molecule.coordinates[1])


def test_both_optimisers_find_the_minimum_of_the_energy(cache):
    def energy(length):
        return sf.mean_field(
            sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, length)]), "slater"
        ).kernel()

    exact, lines, start = minimize_scalar(energy, (1.5, 1.7), tol=1e-5), [], H2.coordinates.copy()
    found = sf.optimize(H2, "slater", tight=True, output="h2.xyz", log=lines.append)
    assert found.converged and len(lines) == found.steps and np.array_equal(H2.coordinates, start)
    assert (
        found.energy == pytest.approx(exact.fun, abs=1e-9)
        and found.mean_field.e_tot == found.energy
    )
    assert bond(found.molecule) == pytest.approx(exact.x, abs=1e-4)
    written = sf.Molecule.from_xyz("h2.xyz")
    assert written.names == ["H1", "D"]
    # The cache appears only if no earlier test has left the fits in memory.
    assert {path.name for path in Path().iterdir()} - {cache.name} == {"h2.xyz"}
    assert written.coordinates == pytest.approx(found.molecule.coordinates, abs=1e-9)

    atoms = Atoms("H2", positions=start * units.Bohr, calculator=Slaterforge(basis="slater"))
    assert BFGS(atoms, logfile=None, trajectory="h2.traj").run(fmax=1e-4)
    assert atoms.get_distance(0, 1) / units.Bohr == pytest.approx(exact.x, abs=1e-4)
    assert read("h2.traj").get_potential_energy() / units.Hartree == pytest.approx(
        exact.fun, abs=1e-9
    )


def test_running_out_of_steps_is_not_convergence():
    with pytest.warns(sf.AccuracyWarning, match="limit of 2 steps"):
        found = sf.optimize(H2, "slater", max_steps=2, log=None)
    assert (found.converged, found.steps) == (False, 2)
    assert found.energy == pytest.approx(sf.mean_field(found.molecule, "slater").kernel(), abs=1e-9)


def test_an_interrupted_run_keeps_its_last_step(cache):
    def interrupt(line):
        if line.startswith("step   2"):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sf.optimize(H2, "slater", output="h2.xyz", log=interrupt)
    assert "step 2, not converged" in Path("h2.xyz").read_text()
    assert bond(sf.Molecule.from_xyz("h2.xyz")) < bond(H2) - 0.05


def test_an_atom_and_a_ghost_stay(cache):
    assert sf.optimize(atom("He"), "slater", log=None).converged
    haunted = sf.Molecule(["H", "H", "Gh(H)"], [(0, 0, 0), (0, 0, 1.7), (0, 15, 0)])
    found = sf.optimize(haunted, "slater", output="out.xyz", log=None)
    assert found.converged and found.molecule.coordinates[2].tolist() == [0, 15, 0]
    assert sf.Molecule.from_xyz("out.xyz").charges.tolist() == [1, 1, 0]


def test_the_calculator_has_ases_units_and_follows_its_atoms():
    mf = sf.mean_field(HYDRIDE, SMALL).run()
    atoms = Atoms("HeH", positions=HYDRIDE.coordinates * units.Bohr, charges=[0, 1])
    atoms.calc = calculator = Slaterforge(basis=SMALL)
    forces = -mf.nuc_grad_method().kernel() * units.Hartree / units.Bohr
    assert atoms.get_potential_energy() == pytest.approx(mf.e_tot * units.Hartree, abs=1e-7)
    assert atoms.get_forces() == pytest.approx(forces, abs=1e-6)
    assert atoms.get_dipole_moment() == pytest.approx(mf.dip_moment() * units.Debye, abs=1e-6)
    json.dumps(calculator.todict())
    calculator.set(charge=0)
    assert atoms.get_potential_energy() < mf.e_tot * units.Hartree - 1
    atoms.symbols[0] = "H"
    atoms.set_initial_magnetic_moments([1, 1])
    atoms.get_potential_energy()
    assert calculator.mean_field.mol.nelec == (2, 0)
    atoms.pbc = True
    with pytest.raises(NotImplementedError, match="periodic"):
        atoms.get_potential_energy()
    with pytest.raises(TypeError, match="not functional"):
        Slaterforge(functional="pbe")


def test_a_failed_scf_stops_everything(monkeypatch):
    monkeypatch.setattr(scf.SlaterMeanField, "conv_tol_grad", 0)
    monkeypatch.setattr(scf.SlaterMeanField, "max_cycle", 2)
    monkeypatch.setattr(scf.SlaterMeanField, "check_convergence", lambda self, state: False, False)
    with pytest.warns(sf.AccuracyWarning, match="SCF did not converge in step 1"):
        assert not sf.optimize(HYDRIDE, SMALL, log=None).converged
    with pytest.raises(SCFError):
        Atoms("H2", [(0, 0, 0), (0, 0, 1)], calculator=Slaterforge("slater")).get_forces()


@pytest.fixture
def command(cache, capfd):
    Path("water.xyz").write_text(BAD_WATER)

    def run(*options):
        status = main(["optimize", "water.xyz", "--basis", "slater", "--tol", "1e-7", *options])
        assert Path("water.xyz").read_text() == BAD_WATER
        return status, *capfd.readouterr()

    return run


def test_the_command(command):
    status, out, err = command("--json", "--fcidump", "FCIDUMP")
    result, water = json.loads(out), read("water-optimized.xyz")
    assert status == 0 and result["converged"] and err.count("step") == result["steps"]
    assert water.get_distance(0, 1) == pytest.approx(water.get_distance(0, 2), abs=1e-3)
    assert np.abs(result["gradient"]).max() < 4.5e-4
    assert result["files"] == ["water-optimized.xyz", "FCIDUMP"]


def test_the_command_fails_when_it_does_not_converge(command):
    status, out, err = command("--max-steps", "2", "-o", "so-far.xyz")
    assert status == 1 and out.startswith("step   1") and out.endswith("NOT converged\n")
    assert "so-far.xyz" in err and "not converged" in Path("so-far.xyz").read_text()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "./water.xyz"], "already reads"),
        (["-o", "water.pdb"], "written as XYZ"),
        (["--method", "mp2"], "gradient of mp2"),
        (["--method", "b97m-v"], "VV10"),
        (["--max-steps", "0"], "max_steps"),
    ],
)
def test_the_command_refuses_before_any_integral(command, options, message, monkeypatch):
    monkeypatch.setattr(hamiltonian, "one_electron", None)
    status, out, err = command(*options)
    assert (status, out) == (2, "") and message in err
