"""Write a one-electron operator, for `operator_block`, `operator_matrix`, `derive` and `generate`.

`r` is the electron's position from `origin`. `r_bra`, `r_ket`, `r_point` and `r_absolute` are that from the
bra's centre, the ket's, `point` and (0, 0, 0).
`nabla` acts on all to its right, and `coulomb` is 1/|r - point|.
"""

from .algebra.named import coulomb, nabla, r, r_absolute, r_bra, r_ket, r_point
from .algebra.named import find_operator as named
from .algebra.operator import Operator, cross, dot, outer, stack

__all__ = [
    "Operator",
    "coulomb",
    "cross",
    "dot",
    "nabla",
    "named",
    "outer",
    "r",
    "r_absolute",
    "r_bra",
    "r_ket",
    "r_point",
    "stack",
]
