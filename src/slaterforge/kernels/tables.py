"""Lookup tables: from a tuple to the compiled parts of its kernel."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from ..core.errors import KernelMissing
from ..generated.elementwise import address_of
from ..registry import FAMILIES, Key

GENERATED = Path(__file__).parents[1] / "generated"


class CompiledPart(NamedTuple):
    """A compiled loop, and how many rows it reads and writes."""

    address: int
    inputs: int
    outputs: int


Kernel = tuple[CompiledPart, ...]


class Table(Mapping[Key, Kernel]):
    """The kernels of one compiled module, which is loaded when the first is asked for."""

    def __init__(self, listing: Mapping[str, Any], load: Callable[[], ModuleType]) -> None:
        self.names: dict[Key, list[str]] = {
            tuple(float(word) if "." in word else int(word) for word in text.split(",")): names
            for text, names in listing["kernels"].items()
        }
        self._rows, self._load = listing["parts"], load

    @cached_property
    def _capsules(self) -> Any:
        return self._load().__pyx_capi__

    def part(self, name: str) -> CompiledPart:
        return CompiledPart(address_of(self._capsules[name]), *self._rows[name])

    def __getitem__(self, key: Key) -> Kernel:
        return tuple(map(self.part, self.names[key]))

    def __contains__(self, key: object) -> bool:
        return key in self.names

    def __iter__(self) -> Iterator[Key]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)


@cache
def own_table(family: str) -> Table | None:
    """The table that this package holds for a family, if any."""
    path = GENERATED / f"{family}.json"
    if not path.exists():
        return None
    return Table(
        json.loads(path.read_bytes()), lambda: import_module(f"..generated.{family}", __package__)
    )


def kernel_missing(family: str, keys: Sequence[Key], why: str, options: str = "") -> KernelMissing:
    error = KernelMissing(
        " && ".join(command + options for command in FAMILIES[family].commands(keys))
    )
    error.add_note(f"A kernel is missing, and {why}. That command builds it.")
    return error
