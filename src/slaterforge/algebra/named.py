"""The operators to start from, and those of libcint by its names and with its signs."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any

from .operator import ONE, Operator, as_operator, cross, dot, outer, position, raised, stack

r = position("r", r"\mathbf{r}_O", "A - origin")
r_bra = position("r_bra", r"\mathbf{r}_A", None)
r_ket = position("r_ket", r"\mathbf{r}_B", "A - B")
r_point = position("r_point", r"\mathbf{r}_C", "A - point")
r_absolute = position("r_absolute", r"\mathbf{r}", "A")
nabla = Operator(
    (3,),
    tuple(((ONE._replace(right=raised(ONE.right, i)), Fraction(1)),) for i in range(3)),
    "nabla",
    r"\nabla",
)
coulomb = Operator(
    (), (((ONE._replace(has_coulomb=True), Fraction(1)),),), "coulomb", r"\frac{1}{r_C}"
)

_kinetic = -dot(nabla, nabla) / 2
_field = coulomb * nabla - nabla * coulomb  # r_C / |r_C|³
# A magnetic field H gives the product of two gauge-including orbitals the phase exp(i H·phase).
phase = cross(r_ket - r_bra, r_absolute) / 2

_BUILDERS: dict[str, Callable[[], Operator]] = {
    "ovlp": lambda: as_operator(1),
    "kin": lambda: _kinetic,
    "rinv nuc grids": lambda: coulomb,
    "r": lambda: r,
    "r2": lambda: dot(r, r),
    "rr": lambda: outer(r, r),
    "rrr": lambda: outer(r, outer(r, r)),
    "ipovlp": lambda: -nabla,
    "ipkin": lambda: -nabla * _kinetic,
    "iprinv ipnuc grids_ip": lambda: -nabla * coulomb,
    "ipiprinv": lambda: outer(nabla, nabla) * coulomb,
    "iprinvip": lambda: -outer(nabla * coulomb, nabla),
    "prinvp pnucp": lambda: -dot(nabla * coulomb, nabla),
    "prinvxp pnucxp": lambda: -cross(nabla * coulomb, nabla),
    "ia01p": lambda: cross(_field, nabla),
    "sprsp": lambda: stack(stack([*-cross(nabla * x, nabla), -dot(nabla * x, nabla)]) for x in r),
    "irp": lambda: outer(r, nabla),
    "irrp": lambda: outer(outer(r, r), nabla),
    "irpr": lambda: outer(outer(r, nabla), r),
    "cg_irxp": lambda: cross(r, nabla),
    "giao_irjxp": lambda: cross(r_ket, nabla),
    "igovlp": lambda: -phase,
    "igkin": lambda: -phase * _kinetic,
    "ignuc": lambda: -phase * coulomb,
    "giao_a11part": lambda: -outer(_field, r_ket) / 2,
    "a01gp": lambda: outer(phase, cross(_field, nabla)),
}
NAMES = {f"int1e_{name}": build for names, build in _BUILDERS.items() for name in names.split()}
# Names that libcint lacks: the dipole about the bra's centre, and derivatives by that centre. Moving
# the centre is minus the bra's gradient, which by parts is the gradient of all the rest.
BRA_OPERATORS: dict[str, Callable[[], Operator]] = {
    "dipole": lambda: r_bra,
    "two_center_derivative": lambda: stack([nabla, nabla * _kinetic]),
    "attraction_derivative": lambda: nabla * coulomb,
}
_ALL_NAMES = NAMES | BRA_OPERATORS


@cache
def _named(name: str) -> Operator:
    return _ALL_NAMES[name]()


def find_operator(given: Any) -> Operator:
    """An operator, or the one that a name stands for. The name is only looked up.

    >>> find_operator("int1e_cg_irxp")
    cross(r, nabla)
    """
    if not isinstance(given, str):
        return as_operator(given)
    if (name := given.removesuffix("_sph")) not in _ALL_NAMES:
        raise ValueError(f"unknown operator {given!r:.60}: the names are {', '.join(_ALL_NAMES)}")
    return _named(name)
