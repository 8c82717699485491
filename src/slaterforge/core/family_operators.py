"""The built-in families that run as operators."""

from .algebra import dot, stack
from .named_operators import coulomb, nabla, r_bra

# Moving the bra's centre is minus its gradient, which by parts is the gradient of all the rest.
OPERATORS = {
    "dipole": r_bra,
    "two_center_derivative": stack([nabla, -nabla * dot(nabla, nabla) / 2]),
    "attraction_derivative": nabla * coulomb,
}
