"""Which kernels an operator or a family needs."""

from collections.abc import Sequence
from itertools import product

from ..registry import Family, Key


def kernels_for(family: Family, keys: Sequence[Key]) -> dict[str, list[Key]]:
    """The kernels that some tuples need, by family. An operator needs those of plain integrals."""
    from ..registry.operators import (
        GRADIENT_REPULSIONS,
        MAGNETIC_REPULSION,
        OperatorFamily,
        TwoElectronFamily,
    )
    from .plans import groups_of

    if family is MAGNETIC_REPULSION:
        return {
            "repulsion": sorted(
                {(a, l, c, d) for a, b, c, d in keys for l in (abs(b - 1), b, b + 1)}
            )
        }
    if isinstance(family, TwoElectronFamily):
        return {"repulsion": sorted(set(keys))}
    if family.name in GRADIENT_REPULSIONS:
        stepped: set[Key] = set()
        for a, b, c, d in keys:
            second = (b,) if family.name == "int2e_ip1" else (abs(b - 1), b + 1)
            stepped.update(product((abs(a - 1), a + 1), second, [c], [d]))
        # Any pair kernel brings the driver that holds the formulas of the steps.
        return {"repulsion": sorted(stepped), "overlap": [(1, 0, 1, 0, 0, 0)]}
    if not isinstance(family, OperatorFamily):
        return {family.name: sorted(set(keys))}
    momenta = {(int(key[1]), int(key[3])) for key in keys}
    needed = {
        group.family: set().union(*(group.keys([l1], [l2]) for l1, l2 in momenta))
        for group in groups_of(family.operator)
    }
    return {name: sorted(plain_keys) for name, plain_keys in needed.items() if plain_keys}
