"""An SCF that starts from the orbitals of another."""

import gc
import pickle
import weakref
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.chemistry.hessian import job_key

PLACES = np.array([(0, 0, 0.2), (0, 1.45, -0.9), (0.1, -1.4, -0.95)])
WATER = sf.Molecule(["O", "H", "H"], PLACES)
POLARISED = {"O": [(1, 0, 7.66), (2, 0, 2.25), (2, 1, 2.2), (3, 2, 2)], "H": [(1, 0, 1.2)]}


@pytest.fixture(scope="module")
def earlier():
    return sf.mean_field(WATER, POLARISED).run()


@pytest.mark.parametrize(("seed", "mirror"), [(0, 1), (1, -1)])
def test_a_moved_and_turned_molecule_starts_at_its_solution(earlier, seed, mirror):
    turned = mirror * Rotation.random(random_state=seed).apply(PLACES) + (3, -2, 1)
    mf = sf.mean_field(sf.Molecule(WATER.symbols, turned), POLARISED, guess=earlier)
    assert mf.energy_tot(mf.get_init_guess()) == pytest.approx(earlier.e_tot, abs=1e-7)


@pytest.mark.parametrize(
    ("basis", "options"),
    [("slater", {}), (POLARISED, {"xc": "svwn"}), ("slater", {"charge": 1})],
)
def test_another_basis_method_or_charge_gives_the_same_energy(earlier, basis, options):
    nearby = sf.Molecule(WATER.symbols, 1.01 * PLACES)
    plain = sf.mean_field(nearby, basis, **options).run()
    started = sf.mean_field(nearby, basis, guess=earlier, **options).run()
    assert started.converged and started.e_tot == pytest.approx(plain.e_tot, abs=1e-8)


def test_a_file_lowers_the_cycles(earlier, tmp_path):
    sf.write_trexio(earlier, tmp_path / "water.h5")
    again = sf.mean_field(WATER, POLARISED, guess=tmp_path / "water.h5").run()
    assert again.cycles <= 3 < earlier.cycles
    assert again.e_tot == pytest.approx(earlier.e_tot, abs=1e-9)


@pytest.mark.parametrize(
    "options", [{"spin": 2}, {"spin": -2}, {"spin": 2, "restricted": True}, {"charge": -2}]
)
def test_orbitals_that_the_guess_lacks_are_added(options):
    helium = sf.Molecule(["He"], [(0, 0, 0)])
    minimal = sf.mean_field(helium, "slater").run()
    mf = sf.mean_field(helium, {"He": [(1, 0, 2), (2, 0, 0.6)]}, guess=minimal, **options)
    electrons = np.einsum("...ij,ji", mf.get_init_guess(), mf.get_ovlp())
    assert electrons == pytest.approx(mf.mol.nelec if mf.mol.spin else 4)


def test_a_broken_symmetry_state_is_kept(tmp_path):
    """Of a square's states, the one that is asked for is not the one that the default start finds."""
    places = [(0, 0, 0), (5, 0, 0), (0, 5, 0), (5, 5, 0)]
    for moments in ([1, -1, -1, 1], [1, 1, -1, -1]):
        marked = sf.Molecule(["H"] * 4, places)
        marked.moments = np.array(moments, float)
        first = sf.mean_field(marked, "slater", spin=0).run()
        sf.write_trexio(first, tmp_path / "square.h5")
        for guess in (first, tmp_path / "square.h5"):
            square = sf.Molecule(["H"] * 4, places)
            basis = {"H": [(1, 0, 1), (1, 0, 1.6)]}
            mf = sf.mean_field(square, basis, spin=0, restricted=False, guess=guess).run()
            alpha, beta = mf.make_rdm1()
            spins = np.diag((alpha - beta) @ mf.get_ovlp()).reshape(4, 2).sum(axis=1)
            assert spins == pytest.approx(moments, abs=0.05)


def test_a_guess_is_no_part_of_the_result():
    source = sf.mean_field(WATER, "slater").run()
    key = job_key(source)
    mf = sf.mean_field(WATER, "slater", guess=source)
    integrals = weakref.ref(source.mol.hamiltonian)
    del source
    gc.collect()
    assert integrals() is None
    assert pickle.dumps(mf) == pickle.dumps(sf.mean_field(WATER, "slater"))
    assert job_key(mf.run()) == key and mf.cycles <= 3


def test_the_calculator_and_the_optimiser_take_it(earlier):
    from ase import Atoms

    from slaterforge.bridges.ase import Slaterforge
    from slaterforge.core.geometry import BOHR

    calculator = Slaterforge(POLARISED, guess=earlier)
    Atoms("OHH", PLACES * BOHR, calculator=calculator).get_potential_energy()
    assert calculator.mean_field.cycles <= 3 and "guess" not in calculator.todict()
    with pytest.warns(sf.AccuracyWarning, match="did not converge"):
        result = sf.optimize(WATER, POLARISED, guess=earlier, max_steps=1, log=None)
    assert result.mean_field.cycles <= 3


def test_what_cannot_be_a_guess_is_refused(earlier, tmp_path):
    sf.write_trexio(earlier, whole := tmp_path / "whole.h5")
    content = whole.read_bytes()
    (tmp_path / "short.h5").write_bytes(content[: len(content) // 2])
    coefficient = earlier.mo_coeff[0, 0]
    changed = content.replace(coefficient.tobytes(), (2 * coefficient).tobytes())
    (tmp_path / "changed.h5").write_bytes(changed)
    for guess, cause in (
        (tmp_path / "short.h5", "cannot read orbitals from"),
        (tmp_path / "changed.h5", "damaged.*not orthonormal"),
        (tmp_path / "none.h5", "no such file"),
        (Path(__file__), "no TREXIO file"),
        (sf.mean_field(WATER, "slater"), "no orbitals yet"),
    ):
        with pytest.raises(ValueError, match=cause):
            sf.mean_field(WATER, "slater", guess=guess)
    with pytest.raises(TypeError, match="guess must be"):
        sf.mean_field(WATER, "slater", guess=np.eye(7))
    for symbols, cause in (("SHH", "is for H2O, not H2S"), ("HOH", "atom 0 is H")):
        with pytest.raises(ValueError, match=cause):
            sf.mean_field(sf.Molecule(list(symbols), PLACES), "slater", guess=earlier)
