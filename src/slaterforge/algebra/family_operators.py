"""The built-in families that run as operators."""

from .named import coulomb, nabla, r_bra
from .operator import dot, stack

# Moving the bra's centre is minus its gradient, which by parts is the gradient of all the rest.
OPERATORS = {
    "dipole": r_bra,
    "two_center_derivative": stack([nabla, -nabla * dot(nabla, nabla) / 2]),
    "attraction_derivative": nabla * coulomb,
}
