"""The fitted route, the grid and the first density past krypton."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.basis.sets import slaters_rules
from slaterforge.bridges.guess import atomic_orbitals
from slaterforge.core.elements import NUMBERS
from slaterforge.terms.grids import Grids


def small_atom(symbol, **options):
    """In Slater's minimal basis, with n at most 4 and the same mean radii."""
    shells = [
        (n, shell.l, shell.zeta * (n + 0.5) / (shell.n + 0.5))
        for shell in slaters_rules(NUMBERS[symbol])
        for n in [min(shell.n, 4)]
    ]
    return sf.mean_field(sf.Molecule([symbol], [(0, 0, 0)]), {symbol: shells}, **options)


def test_density_fitting_follows_full_d_and_f_shells():
    exact = small_atom("Hg")
    density = exact.get_init_guess()
    fitted = small_atom("Hg", fast=True)
    assert fitted.energy_tot(density) == pytest.approx(exact.energy_tot(density), abs=5e-5)


@pytest.mark.parametrize("symbol", ["Pr", "Hg"])
def test_the_default_grid_holds_the_core_and_an_open_f_shell(symbol):
    mf = small_atom(symbol, xc="pbe", restricted=False)
    densities = mf.get_init_guess()
    fine = Grids(mf.mol).set(atom_grid=(300, 590), prune=None)
    ours, limit = (mf._numint.nr_uks(mf.mol, x, "pbe", densities)[1] for x in (mf.grids, fine))
    assert ours == pytest.approx(limit, abs=3e-6)


def test_the_first_density_of_a_closed_shell_is_its_x2c_solution():
    mf = sf.mean_field(sf.Molecule(["Kr"], [(0, 0, 0)]), x2c=True)
    first = mf.energy_tot(mf.get_init_guess())
    assert mf.kernel() == pytest.approx(first, abs=1e-7)


def test_cerium_starts_with_a_4f_and_a_5d_electron_of_opposite_spin():
    mf = small_atom("Ce")
    alpha, beta = mf.get_init_guess()
    (atom,) = atomic_orbitals(mf.mol)
    spins = np.bincount(atom.momenta.astype(int), np.diag((alpha - beta) @ mf.get_ovlp()))
    assert mf.mol.spin == 0 and spins == pytest.approx([0, 0, -1, 1], abs=1e-9)
