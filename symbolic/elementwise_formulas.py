"""The closed forms that Python evaluates on arrays. They are compiled into the driver `elementwise`."""

from ..core.shells import MAX_L
from .derivation import Part
from .generators import generators_part
from .shielding import operator_part
from .spherical_potential import POTENTIAL


def elementwise_formulas() -> list[Part]:
    return [POTENTIAL, operator_part(), *map(generators_part, range(MAX_L + 1))]
