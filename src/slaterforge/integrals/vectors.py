"""The dipole over a pair of Slater shells, and the derivatives of pair integrals by the bra's centre."""

from numpy.typing import ArrayLike

from ..algebra.family_operators import OPERATORS
from ..core.arguments import Array
from ..core.shells import Shell, check_shells, floats
from .operators import blocks_by_route


def vector_blocks(
    family: str, a: Shell, b: Shell, point: ArrayLike | None, tol: float, route: str = "either"
) -> Array:
    check_shells(a=a, b=b)
    if a.is_b_function or b.is_b_function:
        raise TypeError(f"{family} takes Slater shells, not B functions")
    if family != "dipole" and min(floats(a).n, floats(b).n) <= 0.5:
        raise ValueError(f"{family} needs each n > 1/2, not {a.n} and {b.n}")
    return blocks_by_route(OPERATORS[family], a, b, (0, 0, 0), point, tol, route)


def dipole(a: Shell, b: Shell, *, tol: float = 1e-12) -> Array:
    """⟨a| r - A |b⟩, where A is the centre of a, with the shape (3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> dipole(Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4)))[2].round(8)
    array([[0.52705991]])
    """
    return vector_blocks("dipole", a, b, None, tol)


def two_center_derivative(a: Shell, b: Shell, *, tol: float = 1e-12) -> Array:
    """The derivatives of `overlap` and `kinetic` by the centre of a: (2, 3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> two_center_derivative(Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4)))[0, 2].round(8)
    array([[0.2761886]])
    """
    return vector_blocks("two_center_derivative", a, b, None, tol)


def attraction_derivative(a: Shell, b: Shell, point: ArrayLike, *, tol: float = 1e-12) -> Array:
    """The derivative of `nuclear_attraction` by the centre of a: (..., 3, 2 la + 1, 2 lb + 1).

    >>> from slaterforge import Slater
    >>> hydrogen = Slater(1, 0, 1.0)
    >>> attraction_derivative(hydrogen, hydrogen, (0, 0, 50))[2].round(11)
    array([[0.0002]])
    """
    return vector_blocks("attraction_derivative", a, b, point, tol)
