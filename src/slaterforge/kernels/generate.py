"""Build kernels ahead of time, and list those that exist."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, product
from math import prod
from pathlib import Path
from typing import Any, NamedTuple

from ..core.ranges import plain, read_spans
from ..registry import MAX_TUPLES, Family, Index, Key, find_family
from . import dispatch
from .needs import kernels_for


class Generated(NamedTuple):
    """What `generate` did, in numbers of tuples."""

    built: int
    present: int  # shipped, cached or in a folder already
    skipped: int  # in the ranges, but not valid together


def _read_values(index: Index, text: str) -> Iterator[float]:
    if not (spans := read_spans(text)):
        raise ValueError(
            f"{index.name}={text!r:.60} is not a number, a range lo..hi or a list a,b,c"
        )
    for span in spans:
        low = index.check(plain(span.first))
        high = index.check(plain(span.last))
        if high < low:
            raise ValueError(f"the range {index.name}={low}..{high} is empty")
        if span.size > MAX_TUPLES:
            raise ValueError(f"a range of {index.name} may hold {MAX_TUPLES} values at most")
        yield from span.values()


def _values(index: Index, given: object) -> list[float]:
    """The values of one key, from one number, several, or text such as "1..4,7"."""
    items: Iterable[object]
    if isinstance(given, str):
        items = _read_values(index, given)
    else:
        items = islice(given, MAX_TUPLES) if isinstance(given, Iterable) else [given]
    if not (values := {index.check(item) for item in items}):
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


def available(family: Family) -> dict[str, set[Key]]:
    """The tuples that have a kernel, by where it comes from."""
    by_source: dict[str, set[Key]] = defaultdict(set)
    for source, table in dispatch.tables(family.name):
        by_source[source].update(table)
    return by_source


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
    missing = {
        name: set(needed).difference(*available(find_family(name)).values())
        for name, needed in kernels_for(entry, keys).items()
    }
    for name, absent in missing.items():
        if absent:
            from . import build

            build.into_cache(find_family(name), sorted(absent))
    built = sum(
        any(missing[name] & set(needed) for name, needed in kernels_for(entry, [key]).items())
        for key in keys
    )
    return Generated(built, len(keys) - built, skipped)


def get_include() -> str:
    """The folder to put on Cython's include path, to `cimport` from `slaterforge.generated`."""
    return str(Path(__file__).parents[2])
