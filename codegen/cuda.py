"""The CUDA back end: the parts of the same derivations, lowered alike, with the loops of runtime/*.cu."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from ..core.shells import Key
from ..registry import FAMILIES
from ..symbolic import orbital, sectoral
from ..symbolic.derivation import Formula, Part
from ..symbolic.grid_formulas import GRID_FORMULAS
from ..symbolic.line_formulas import LINE_FORMULAS
from .lowering import Loop, lower
from .render import RUNTIME, render

BANNER = b"// Written by slaterforge"


class Module(NamedTuple):
    parts: Sequence[Part]
    loops: Sequence[str]  # files of runtime/
    constants: Mapping[str, object] = {}


def _radial() -> Module:
    return Module([*LINE_FORMULAS, sectoral.argument_part()], ["lines.cuh", "radial.cu"])


def _integrals(l1: int, l2: int) -> Module:
    part = sectoral.summed_part(l1, l2)
    constants = {"L1": l1, "L2": l2, "SUMMED": part.name}
    return Module([*LINE_FORMULAS, part], ["lines.cuh", "integrals.cu"], constants)


def _slopes(l1: int, l2: int) -> Module:
    part = sectoral.adjoint_part(l1, l2)
    constants = {"L1": l1, "L2": l2, "ADJOINT": part.name}
    return Module([*LINE_FORMULAS, part], ["lines.cuh", "slopes.cu"], constants)


def _orbital(l: int, derivatives: int) -> Module:
    parts = orbital.Orbital("orbital", {"l": l, "derivatives": derivatives}).parts
    count = len(orbital.components(derivatives))
    constants = {"L": l, "COMPONENTS": count, "RADIAL": parts[1].name, "ANGULAR": parts[2].name}
    return Module(parts, ["orbital.cu"], constants)


def _grid() -> Module:
    return Module(GRID_FORMULAS, ["grid.cu"])


MODULES: dict[str, Callable[..., Module]] = {
    "radial": _radial,
    "integrals": _integrals,
    "slopes": _slopes,
    "orbital": _orbital,
    "grid": _grid,
}
# The modules of each family: those for each of its tuples, and those that all share.
OF_FAMILY = {"sectoral": (["integrals", "slopes"], "radial"), "orbital": (["orbital"], "grid")}

_shared: dict[str, tuple[Part, Loop]] = {}


def _lowered(part: Part) -> Loop:
    """Most modules have the geometry of two lines, which is lowered once."""
    if _shared.get(part.name, [None])[0] != part:
        _shared[part.name] = part, lower(part)
    return _shared[part.name][1]


def _runtime(name: str) -> str:
    return (RUNTIME / name).read_text(encoding="utf-8")


def source(name: str, *key: int, for_audit: bool = False) -> str:
    """A whole module, which includes no file. For the audit, each `Formula` gets a kernel of its own."""
    module = MODULES[name](*key)
    loops = list(map(_runtime, module.loops))
    used = "".join([*loops, *map(str, module.constants.values())])
    parts = [part for part in module.parts if part.name in used]
    return render(
        "cuda.cu.j2",
        common=_runtime("common.cuh"),
        constants=module.constants,
        formulas=[_lowered(part) for part in parts if isinstance(part, Formula)],
        parts=[_lowered(part) for part in parts if not isinstance(part, Formula)],
        loops=loops,
        for_audit=for_audit,
    )


def files(keys: Mapping[str, Sequence[Key]] | None = None) -> Iterator[tuple[str, str]]:
    """The name and the text of each module for these tuples of each family, or for the shipped ones."""
    for family, tuples in (keys or {x: sorted(FAMILIES[x].shipped()) for x in OF_FAMILY}).items():
        for_each, shared = OF_FAMILY[family]
        yield f"{shared}.cu", source(shared)
        for name, key in product(for_each, tuples):
            numbers = list(map(int, key))
            yield f"{name}_{'_'.join(map(str, numbers))}.cu", source(name, *numbers)
