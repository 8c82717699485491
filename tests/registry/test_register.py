import pytest

import slaterforge as sf
from slaterforge.registry import FAMILIES


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("overlap", "own"),
        ("dipole", "own"),
        ("pairs", "own"),
        ("a b", "identifier"),
        ("class", "identifier"),
    ],
)
def test_a_name_that_cannot_be_used_is_refused(name, message):
    before = dict(FAMILIES)
    with pytest.raises(ValueError, match=message):
        sf.register_family(sf.Family(name, (sf.Index("k", 0, 1),), "mine:Mine"), print)
    assert before == FAMILIES
