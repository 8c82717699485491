"""The lengths and exponents that a fit must cover.

The atoms are at z = 0 and z = 1, so lengths are in units of the bond and exponents are ζR. For one
centre the unit is the bohr.

The constants of this folder are empirical, found by trial on the built-in bases. They decide the cost
of a fit, as its error is measured afterwards. benchmarks/fit_tuning.py shows both as each one moves.
"""

from math import exp, log, sqrt
from typing import NamedTuple, Self

from ..core.shells import Slater
from .targets import Targets

GOLDEN = (sqrt(5) - 1) / 2  # its multiples, modulo 1, are spread as evenly as any can be

# The share of the other atom's exponent that sharpens a product at a nucleus. More costs candidates.
NEIGHBOUR_SHARE = 1 / 3
# Gaussians tighter than exp(x) ζ² add about exp(-(2n + 1/2) x) to the potential of a cusp. This much
# of that x is spared, as the weights of the samples hide it. More is cheaper, until fits fail.
CUSP_SAVING = 1.5
LARGEST_CUSP = 14.0  # of that x. It binds only for n well below 1, and keeps the candidates few
# A shell with n = l = 1, the gradient of a 1s, jumps at its centre. It needs the Gaussians of this n.
JUMP_N = 0.6


def has_jump(shell: Slater) -> bool:
    return bool(shell.n == shell.l == 1)


def _cusp_n(shell: Slater) -> float:
    return JUMP_N if has_jump(shell) else float(shell.n)


class Scales(NamedTuple):
    """These describe the densities between two atoms."""

    diffuse: float  # the least exponent
    tight: tuple[float, ...]  # the largest exponent of a product at each centre
    probe: float  # the largest exponent of any shell that may feel the potential
    lowest_n: float  # of any shell, as low n has a sharper cusp
    degree: int  # the highest l_a + l_b
    log_accuracy: float  # -ln of the residual that the fit aims at
    level: int  # each one above 0 is denser and reaches further

    @classmethod
    def of(
        cls, targets: Targets, lengths: tuple[float, float], probe: float, aim: float, level: int
    ) -> Self:
        """Cover the bonds from the first of `lengths` to the second."""
        shortest, longest = (1.0, 1.0) if targets.concentric else lengths
        _, *sides = zip(*targets.products)
        zetas = [[float(shell.zeta) for shell in side] for side in sides]
        first, second = (longest * max(side) for side in zetas)
        apart = first + NEIGHBOUR_SHARE * second, second + NEIGHBOUR_SHARE * first
        return cls(
            diffuse=shortest * sum(map(min, zetas)) / 2,
            tight=(first + second,) if targets.concentric else apart,
            probe=probe if targets.concentric else max(longest * probe, 1.0),
            lowest_n=min(_cusp_n(shell) for side in sides for shell in side),
            degree=targets.degree,
            log_accuracy=-log(aim),
            level=level,
        )

    @property
    def concentric(self) -> bool:
        return len(self.tight) == 1

    @property
    def cusp(self) -> float:
        """The exponents must reach this far, in units of ζ²."""
        reach = self.log_accuracy / (2 * min(self.lowest_n, 1) + 0.5) - CUSP_SAVING
        return exp(min(reach, LARGEST_CUSP) + self.level)
