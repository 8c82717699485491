"""An operator in the place of a family. Its kernels are those of the plain integrals that it reduces to."""

from typing import Any

from ..algebra.named import NAMES, find_operator
from ..algebra.operator import Operator
from ..algebra.two_electron import TwoElectronOperator
from ..core.shells import MAX_L, MAX_N
from . import tuples
from .family import Family, Index

# What `audit --all` checks of each name: a cusp, and shells with and without a power of r.
AUDITED = (1, 0, 2, 1), (3, 1, 2, 0)


class OperatorFamily(Family):
    operator: Operator

    def __init__(self, given: Any) -> None:
        operator = find_operator(given)
        super().__init__(
            given if isinstance(given, str) else str(operator),
            (
                Index("n1", 1, MAX_N),
                Index("l1", 0, MAX_L),
                Index("n2", 1, MAX_N),
                Index("l2", 0, MAX_L),
            ),
            ".symbolic.operator:OperatorPair",
            shipped=lambda: AUDITED,
            why_invalid=lambda n1, l1, n2, l2: tuples.no_such_pair(n1, l1, n2, l2, 0, 0),
            probe=".audit.operators:OperatorProbe",
        )
        vars(self)["operator"] = operator


class TwoElectronFamily(Family):
    """Its kernels are those of the plain repulsion, whose drivers take the operator as a table."""

    operator: TwoElectronOperator

    def __init__(self, name: str, operator: TwoElectronOperator) -> None:
        _ = operator.pieces  # refuses one that diverges
        super().__init__(
            name,
            tuple(Index(f"l{i}", 0, MAX_L) for i in range(1, 5)),
            ".symbolic.interaction:Interaction",
            shipped=lambda: ((0, 0, 0, 0), (0, 1, 1, 0), (1, 1, 2, 0)),
            probe=".audit.interaction:InteractionProbe",
        )
        vars(self)["operator"] = operator


# The two-electron term of NMR shielding, which reduces to plain repulsion integrals.
MAGNETIC_REPULSION = Family(
    "int2e_ig1",
    tuple(Index(f"l{i}", 0, MAX_L - (i == 2)) for i in range(1, 5)),
    ".symbolic.magnetic:MagneticRepulsion",
    shipped=lambda: ((0, 0, 1, 0), (0, 1, 1, 0), (1, 2, 0, 1), (2, 1, 2, 1)),
    probe=".audit.magnetic:MagneticProbe",
)

# A gradient on the bra's first shell, and one on each. They reduce to plain integrals too.
GRADIENT_REPULSIONS = {
    name: Family(
        name,
        tuple(Index(f"l{i}", 0, MAX_L - (i <= gradients)) for i in range(1, 5)),
        f".symbolic.gradient_repulsion:{derivation}",
        shipped=lambda: ((0, 0, 1, 0), (1, 0, 0, 1)),
        probe=".audit.gradient_repulsion:GradientProbe",
    )
    for name, gradients, derivation in (
        ("int2e_ip1", 1, "GradientRepulsion"),
        ("int2e_p1vxp1", 2, "SpinOrbitRepulsion"),
    )
}


def distinct_names() -> list[str]:
    """One name for each of libcint's one-electron operators."""
    return sorted({build: name for name, build in reversed(NAMES.items())}.values())
