"""Write a one-electron operator, for `operator_block`, `operator_matrix`, `derive` and `generate`.

`r` is the electron's position from `origin`. `r_bra`, `r_ket`, `r_point` and `r_absolute` are that from the
bra's centre, the ket's, `point` and (0, 0, 0).
`nabla` acts on all to its right, and `coulomb` is 1/|r - point|.

An operator of two electrons is a function of their distance `r12`, written with `exp`, `erf` and `erfc`.
It is for `repulsion`, `two_electron`, `three_index`, `derive` and `generate`.
"""

from .algebra.named import coulomb, nabla, r, r_absolute, r_bra, r_ket, r_point
from .algebra.named import find_operator as named
from .algebra.operator import Operator, cross, dot, outer, stack
from .algebra.two_electron import TwoElectronOperator, erf, erfc, exp, r12

__all__ = [
    "Operator",
    "TwoElectronOperator",
    "coulomb",
    "cross",
    "dot",
    "erf",
    "erfc",
    "exp",
    "nabla",
    "named",
    "outer",
    "r",
    "r12",
    "r_absolute",
    "r_bra",
    "r_ket",
    "r_point",
    "stack",
]
