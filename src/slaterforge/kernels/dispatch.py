"""Find a tuple's kernel: shipped, in a folder, in the cache, or built now."""

import os
import sys
from collections.abc import Iterable, Iterator

from ..registry import FAMILIES, Key
from .tables import Kernel, Table, kernel_missing, own_table

_loaded: dict[tuple[str, Key], Kernel] = {}


def kernel(family: str, key: Key) -> Kernel:
    if loaded := _loaded.get((family, key)):
        return loaded
    require(family, [key])
    return _loaded[family, key]


def tables(family: str) -> Iterator[tuple[str, Table]]:
    """Every lookup table for a family, with where it comes from, in the order of search."""
    if (shipped := own_table(family)) is not None:
        yield "shipped", shipped
    from . import cache, folders

    for folder in filter(None, os.environ.get("SLATERFORGE_KERNELS", "").split(os.pathsep)):
        if (table := folders.open_module(folder, family)) is not None:
            yield f"folder {folder}", Table(*table)
    for table in cache.entries(FAMILIES[family]):
        yield "cached", Table(*table)


def _load(family: str, keys: Iterable[Key]) -> list[Key]:
    """Load the kernels that exist, and return the tuples that have none."""
    missing = {key for key in keys if (family, key) not in _loaded}
    for _, table in tables(family) if missing else ():
        for key in [key for key in missing if key in table]:
            _loaded[family, key] = table[key]
            missing.remove(key)
        if not missing:
            break
    return sorted(missing)


def has(family: str, key: Key) -> bool:
    return not _load(family, [key])


def may_compile() -> bool:
    return os.environ.get("SLATERFORGE_JIT", "1").strip().lower() not in ("0", "false", "no", "off")


def require(family: str, keys: Iterable[Key]) -> None:
    """Have kernels for all these tuples, building in one batch those that exist nowhere."""
    missing = _load(family, keys)
    if not missing:
        return
    if not may_compile():
        raise kernel_missing(family, missing, "SLATERFORGE_JIT=0 forbids compiling")
    from . import build

    entry = FAMILIES[family]
    what = entry.spans(missing) if len(missing) == 1 else f"for {len(missing)} tuples"
    print(f"slaterforge: compiling {family} {what}, to keep in the cache", file=sys.stderr)
    build.into_cache(entry, missing)
    if still_missing := _load(family, missing):
        raise kernel_missing(family, still_missing, "the cache was emptied during the build")
