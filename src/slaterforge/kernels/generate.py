"""Build kernels ahead of time, and list those that exist."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, product
from math import prod
from pathlib import Path
from typing import Any, NamedTuple

from ..algebra.family_operators import OPERATORS
from ..registry import MAX_TUPLES, Family, Index, Key, find_family
from . import dispatch

_NUMBER = r"[+-]?(?:[0-9]{1,9}(?:\.[0-9]{1,9})?|\.5|[0-9]{1,9}/2)"
_SPAN = re.compile(rf"\s*({_NUMBER})\s*(?:\.\.\s*({_NUMBER})\s*)?")


class Generated(NamedTuple):
    """What `generate` did, in numbers of tuples."""

    built: int
    present: int  # shipped, cached or in a folder already
    skipped: int  # in the ranges, but not valid together


def _number(text: str) -> float:
    value = int(text[:-2]) / 2 if text.endswith("/2") else float(text)
    return int(value) if value.is_integer() else value


def _values(index: Index, given: object) -> list[float]:
    """One number, several, or text such as "1..4,7". Text is matched, never evaluated."""
    if not isinstance(given, str):
        items = islice(given, MAX_TUPLES) if isinstance(given, Iterable) else [given]
        values = {index.check(item) for item in items}
    else:
        values = set()
        for piece in given.split(","):
            if not (match := _SPAN.fullmatch(piece)):
                raise ValueError(
                    f"{index.name}={given!r:.60} is not a number, a range lo..hi or a list a,b,c"
                )
            low, high = (index.check(_number(end or match[1])) for end in match.groups())
            if high < low:
                raise ValueError(f"the range {index.name}={piece} is empty")
            values |= {low + step for step in range(int(high - low) + 1)}
    if not values:
        raise ValueError(f"{index.name} has no values")
    return sorted(values)


def tuples(family: Family, ranges: Mapping[str, object]) -> tuple[list[Key], int]:
    """The valid tuples in some ranges, and how many others there are."""
    columns = [
        _values(index, given) for index, given in zip(family.indices, family.complete(ranges))
    ]
    if (count := prod(map(len, columns))) > MAX_TUPLES:
        raise ValueError(f"these ranges hold {count} tuples, and one request may hold {MAX_TUPLES}")
    valid = [key for key in product(*columns) if not family.why_invalid(*key)]
    if not valid:
        family.key(column[0] for column in columns)  # raises, with the reason
    return valid, count - len(valid)


def kernels_for(family: Family, keys: Sequence[Key]) -> dict[str, list[Key]]:
    """The kernels that some tuples need, by family. An operator has none of its own."""
    from ..registry.operators import MAGNETIC_REPULSION
    from .plans import groups_of

    if family is MAGNETIC_REPULSION:
        return {
            "repulsion": sorted(
                {(a, l, c, d) for a, b, c, d in keys for l in (abs(b - 1), b, b + 1)}
            )
        }
    operator = getattr(family, "operator", OPERATORS.get(family.name))
    found: dict[str, set[Key]] = {} if hasattr(family, "operator") else {family.name: set(keys)}
    for group in groups_of(operator) if operator else ():
        momenta = {(int(key[1]), int(key[3])) for key in keys}
        found[group.family] = set().union(*(group.keys([l1], [l2]) for l1, l2 in momenta))
    return {name: sorted(own) for name, own in found.items() if own}


def available(family: Family) -> dict[str, set[Key]]:
    """The tuples that have a kernel, by where it comes from."""
    found: dict[str, set[Key]] = defaultdict(set)
    for source, table in dispatch.tables(family.name):
        found[source].update(table)
    return found


def generate(
    family: Any, /, *, out: str | os.PathLike[str] | None = None, **ranges: object
) -> Generated:
    """Derive, compile and check the kernels of a family for ranges of its keys.

    Each key is a number, an iterable of numbers, or text such as "1..4,7". Tuples that are not
    valid are skipped. The kernels go to the user's cache or, with `out`, to a package in that folder
    that needs only NumPy. An operator, or libcint's name for one, stands for a family.

    >>> generate("semi_infinite", nu=9.5, n_gamma=19, n_x="3..4", lam=1)
    Generated(built=0, present=1, skipped=1)
    """
    return generate_ranges(family, ranges, out)


def generate_ranges(
    family: Any, ranges: Mapping[str, object], out: str | os.PathLike[str] | None
) -> Generated:
    entry = find_family(family)
    keys, skipped = tuples(entry, ranges)
    if out is not None:
        from . import standalone

        standalone.write(Path(out), kernels_for(entry, keys))
        return Generated(len(keys), 0, skipped)
    needed = kernels_for(entry, keys)
    missing = {
        x: set(own).difference(*available(find_family(x)).values()) for x, own in needed.items()
    }
    for name, own in missing.items():
        if own:
            from . import build

            build.into_cache(find_family(name), sorted(own))
    built = sum(
        any(missing[x] & set(own) for x, own in kernels_for(entry, [key]).items()) for key in keys
    )
    return Generated(built, len(keys) - built, skipped)


def get_include() -> str:
    """The folder to put on Cython's include path, to `cimport` from `slaterforge.generated`."""
    return str(Path(__file__).parents[2])
