"""The SCF with a rough potential ends where PySCF's own loop does."""

import numpy as np
import pytest
from mean_fields import HYDROXYL, WATER

import slaterforge as sf
from slaterforge.bridges import two_level
from slaterforge.terms.integrator import Integrator


@pytest.mark.parametrize(
    "options", [{}, {"xc": "b3lyp"}, {"xc": "cam-b3lyp", "charge": 1}, {"xc": "tpss"}]
)
def test_the_same_solution_as_pyscf(options):
    ours, plain = (
        sf.mean_field(WATER, "VB1", fast=True, **options).set(conv_tol_grad=5e-7) for _ in range(2)
    )
    plain.diis_space = 8
    assert two_level.is_applicable(ours) and not two_level.is_applicable(plain)
    assert ours.kernel() == pytest.approx(plain.kernel(), abs=1e-9) and ours.converged
    assert ours.energy_tot() == pytest.approx(ours.e_tot, abs=1e-11)
    assert np.linalg.norm(ours.get_grad(ours.mo_coeff, ours.mo_occ)) < ours.conv_tol_grad
    assert ours.mo_energy == pytest.approx(np.asarray(plain.mo_energy), abs=2e-5)
    kept, afresh = (mf.nuc_grad_method().kernel() for mf in (ours, ours.copy().set(e_tot=0)))
    assert kept == pytest.approx(afresh, abs=1e-10)
    assert kept == pytest.approx(plain.nuc_grad_method().kernel(), abs=2e-6)


def test_the_fine_grid_serves_few_cycles(monkeypatch):
    mf = sf.mean_field(WATER, "VB1", xc="pbe")
    on_fine_grid, integrate = [], Integrator.nr_rks

    def counted(self, mol, grids, *arguments, **options):
        on_fine_grid.append(grids is mf.grids)
        return integrate(self, mol, grids, *arguments, **options)

    monkeypatch.setattr(Integrator, "nr_rks", counted)
    mf.run()
    assert sum(on_fine_grid) <= 3 < mf.cycles
    assert mf.run().cycles == 1


def test_a_tight_threshold_and_a_degenerate_state():
    mf = sf.mean_field(HYDROXYL, "slater", xc="b3lyp").run(conv_tol_grad=1e-7)
    assert mf.converged and np.linalg.norm(mf.get_grad(mf.mo_coeff, mf.mo_occ)) < 1e-5
    mf = sf.mean_field(WATER, "slater", xc="b3lyp").run(conv_tol_grad=1e-9)
    assert mf.converged and np.linalg.norm(mf.get_grad(mf.mo_coeff, mf.mo_occ)) < 1e-9


def test_too_few_cycles_leave_the_true_energy_and_say_so():
    with pytest.warns(sf.AccuracyWarning, match="did not converge"):
        mf = sf.mean_field(WATER, "slater", xc="b3lyp").run(max_cycle=2)
    assert not mf.converged and mf.e_tot == pytest.approx(mf.energy_tot(), abs=1e-11)
