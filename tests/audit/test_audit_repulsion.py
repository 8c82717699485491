import pytest

import slaterforge as sf
from slaterforge.coulomb import magnetic_repulsion
from slaterforge.fitting import atom_pairs
from slaterforge.fitting.placed import place
from slaterforge.kernels import dispatch

KEYS = {"l1": 1, "l2": 0, "l3": 0, "l4": 1}


def test_a_changed_expression_is_caught():
    derivation = sf.derive("repulsion", **KEYS)
    derivation.expression *= 1 + 1e-9
    assert [check.ok for check in derivation.verify().checks] == [True, False, False, True]


@pytest.mark.parametrize(
    ("place", "name"), [(3, "repulsion_expansion_0_1"), (14, "sectoral_integrals_1_0")]
)
def test_a_wrong_part_is_caught_in_the_values(place, name, monkeypatch):
    key = tuple(KEYS.values())
    parts = list(dispatch.kernel("repulsion", key))
    parts[place] = next(dispatch.tables("repulsion"))[1].part(name)
    monkeypatch.setitem(dispatch._loaded, ("repulsion", key), tuple(parts))
    assert [check.ok for check in sf.derive("repulsion", **KEYS).verify().checks][2:] == [
        False,
        False,
    ]


def test_the_fitted_route_is_audited(monkeypatch):
    def spoiled(*arguments):
        fitted = place(*arguments)
        return fitted._replace(expansion=1.001 * fitted.expansion)

    monkeypatch.setattr(atom_pairs, "place", spoiled)
    verification = sf.derive("repulsion", **KEYS).verify()
    failed = [each.check.what for each in verification.comparisons if not each.check.ok]
    assert failed == ["the route 'fitted'"] and not verification.ok


def test_the_magnetic_term(monkeypatch):
    derivation = sf.derive("int2e_ig1", l1=0, l2=1, l3=1, l4=0)
    assert derivation.verify().ok and "coupling_1" in derivation.source()
    derivation.expression *= 1.000001
    assert [check.ok for check in derivation.verify().checks] == [True, False, False, True]
    del derivation.expression
    contract = magnetic_repulsion._share
    monkeypatch.setattr(magnetic_repulsion, "_share", lambda *given: 1.01 * contract(*given))
    assert [check.ok for check in derivation.verify().checks] == [True, True, False, True]
