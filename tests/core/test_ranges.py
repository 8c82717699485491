"""The one parser of lists and spans."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from slaterforge.core.ranges import atom_indices, read_spans

ENDS = st.lists(st.tuples(st.integers(0, 30), st.integers(0, 30)).map(sorted), min_size=1)


@given(ENDS, st.sampled_from(["..", "-", " .. "]))
def test_atoms_are_those_of_range(ends, dots):
    text = ", ".join(f"{first}{dots}{last}" for first, last in ends)
    expected = [atom for first, last in ends for atom in range(first, last + 1)]
    assert atom_indices(text, 31) == expected


@pytest.mark.parametrize(
    "text", ["", "3", "-1", "2..1", "0..999999999", "0.5", "1/2", "0,", "0..2 by 0.5", "O", "١"]
)
def test_other_atoms_are_refused(text):
    with pytest.raises(ValueError, match="ghost takes atoms from 0 to 2"):
        atom_indices(text, 3)


@given(st.integers(-999, 999), st.integers(-999, 999), st.integers(1, 200))
def test_decimal_steps_gather_no_rounding(first, last, step):
    (span,) = read_spans(f"{first / 100}..{last / 100} by {step / 100}")
    sign = 1 if first <= last else -1
    assert span.values() == [x / 100 for x in range(first, last + sign, sign * step)]


def test_half_integers():
    assert [span.values() for span in read_spans("1/2..2.5,.5")] == [[0.5, 1.5, 2.5], [0.5]]


def test_a_long_span_is_counted_and_not_listed():
    assert read_spans("0..999999999 by 0.000000001")[0].size == 999999999 * 10**9 + 1
    assert read_spans("0..1 by 0") == []


@given(st.text("0123456789.,-+/ bye", max_size=12) | st.text(max_size=12))
def test_any_text_gives_atoms_or_one_refusal(text):
    try:
        atoms = atom_indices(text, 50)
    except ValueError as error:
        assert str(error).startswith("ghost takes")
    else:
        assert atoms and set(atoms) <= set(range(50))
