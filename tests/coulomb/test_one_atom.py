"""J and K of a single atom from radial integrals, beside the fitted four-index integrals."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.basis.layout import lay_out
from slaterforge.coulomb import routes
from slaterforge.coulomb.one_atom import RadialRepulsion
from slaterforge.fitting.bands import atoms_of

CARBON = sf.Molecule(["C"], [(0.3, 0, -1)])
# Out of order in l, so that the rows of each l are scattered.
BASIS = {"C": [(2, 1, 1.4), (1, 0, 5.7), (4, 3, 2.2), (2, 0, 1.6), (3, 2, 1.9), (3, 1, 3.1)]}


def test_any_complex_matrix():
    integrals = sf.two_electron(CARBON, BASIS).full()
    densities = np.random.default_rng(0).normal(size=(2, *integrals.shape[:2], 2)) @ [1, 1j]
    repulsion = RadialRepulsion(*atoms_of(lay_out(CARBON, BASIS)))
    coulomb = np.einsum("ijkl,sij->skl", integrals, densities)
    exchange = np.einsum("ijkl,sjk->sil", integrals, densities)
    assert repulsion.coulomb(densities) == pytest.approx(coulomb, abs=1e-8)
    assert repulsion.exchange(densities) == pytest.approx(exchange, abs=1e-8)


def test_an_scf_forms_no_integrals_and_mp2_still_has_them(monkeypatch):
    plain = sf.mean_field(CARBON, BASIS).run()
    monkeypatch.setattr(routes, "_LARGE_ATOM", 1)
    radial = sf.mean_field(CARBON, BASIS)
    with monkeypatch.context() as patch:
        patch.delattr(routes, "all_integrals")
        assert radial.kernel() == pytest.approx(plain.e_tot, abs=1e-8)
    assert radial.MP2().kernel()[0] == pytest.approx(plain.MP2().kernel()[0], abs=1e-7)
