"""Lists and spans of numbers, such as "0,2", "3..5" or "0..180 by 30". The text is only matched."""

import re
from fractions import Fraction
from typing import NamedTuple

_NUMBER = r"[+-]?(?:[0-9]{1,9}(?:\.[0-9]{1,17}|/2)?|\.[0-9]{1,17})"
_SPAN = re.compile(rf"({_NUMBER})(?:\s*\.\.\s*({_NUMBER})(?:\s*by\s*({_NUMBER}))?)?")


class Span(NamedTuple):
    """One item of a list. Its numbers are exact, so that steps of 0.1 reach their end."""

    first: Fraction
    last: Fraction  # a single number is its own last
    step: Fraction | None  # as written after "by"; a span without one goes in steps of 1

    @property
    def size(self) -> int:
        """How many values it has, which a caller limits before it asks for them."""
        return abs(self.last - self.first) // (self.step or 1) + 1

    def values(self) -> list[float]:
        """From the first towards the last, up or down. Whole numbers are of type int."""
        step = (self.step or 1) * (1 if self.first <= self.last else -1)
        return [plain(self.first + i * step) for i in range(self.size)]


def plain(number: Fraction) -> float:
    return int(number) if number.denominator == 1 else float(number)


def read_spans(text: str) -> list[Span]:
    """The items between the commas, or none if any is not a number or a span.

    >>> [span.values() for span in read_spans("7/2, 3..5, 1..0 by 0.4")]
    [[3.5], [3, 4, 5], [1, 0.6, 0.2]]
    """
    spans = []
    for item in text.split(","):
        if not (match := _SPAN.fullmatch(item.strip())):
            return []
        first, last, step = match.groups()
        if step and not Fraction(step):
            return []
        spans.append(
            Span(Fraction(first), Fraction(last or first), abs(Fraction(step)) if step else None)
        )
    return spans


def atom_indices(text: str, count: int) -> list[int]:
    """The atoms that some text lists, of `count` in all. A span may also have a dash.

    >>> atom_indices("0, 3-5", 6)
    [0, 3, 4, 5]
    """
    spans = read_spans(text.replace("-", ".."))
    are_whole = all(x is None or x.denominator == 1 for span in spans for x in span)
    if not (spans and are_whole and all(0 <= span.first <= span.last < count for span in spans)):
        raise ValueError(
            f"ghost takes atoms from 0 to {count - 1}, as in 3..5 or 0,2, not {text!r:.60}"
        )
    return [int(atom) for span in spans for atom in span.values()]
