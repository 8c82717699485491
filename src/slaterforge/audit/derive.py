"""`derive`, which brings in SymPy only when it is called."""

from typing import TYPE_CHECKING

from ..registry import find_family

if TYPE_CHECKING:
    from ..algebra.operator import Operator
    from ..algebra.two_electron import TwoElectronOperator
    from .audited import Audited


def derive(family: "str | Operator | TwoElectronOperator", /, **keys: float) -> "Audited":
    """The derivation that one tuple's kernel is rendered from.

    It has `.definition`, `.steps` and `.expression`, which are SymPy objects, and `.latex()`,
    `.source()` and `.verify()`. In Jupyter it displays as mathematics. An operator, or libcint's name
    for one, stands for a family with the keys n1, l1, n2 and l2, or for two electrons l1 to l4.

    >>> derivation = derive("residue", p=2, kappa=3)
    >>> derivation.expression
    pi/(16*zeta**3)
    >>> derivation.verify().ok
    True
    """
    entry = find_family(family)
    key = entry.key(entry.complete(keys))
    from .audited import audited

    return audited(entry, key)
