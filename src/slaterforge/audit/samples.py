"""The places at which the audit tests, and the values of shells there."""

from collections.abc import Sequence
from typing import Any

import mpmath as mp
import numpy as np

from ..core.harmonics import solid_harmonics
from ..core.shells import Shell, floats

Sample = dict[str, complex]

# Where the electrons are when a definition's integrand is tested.
ELECTRONS = (0.5625, -0.4375, 0.8125), (-0.3125, 0.6875, 1.0625)
_CENTERS = {"A": (0.25, -0.125, 0.375), "B": (0.875, 0.625, -0.5), "C": (-0.75, 1.5, 1.25)}
NULL_VECTORS = {"a1": (0.6, 0.8, 1j), "a2": (1j, 0.28, 0.96), "a3": (0.8, 1j, -0.6)}
GEOMETRY = {
    f"{name}_{axis}": x
    for name, vector in (_CENTERS | NULL_VECTORS).items()
    for axis, x in zip("xyz", vector)
}


def vector(sample: Sample, name: str) -> list[Any]:
    return [sample[f"{name}_{axis}"] for axis in "xyz"]


def shell_value(shell: Shell, m: int, place: Sequence[Any]) -> Any:
    """A shell's value in mpmath, from its numbers alone and by no formula of a derivation."""
    numbers = floats(shell)
    offset = np.array([mp.mpf(x) - c for x, c in zip(place, numbers.center)])
    x = mp.norm(offset.tolist()) * numbers.zeta
    zeta = mp.mpf(numbers.zeta)
    radial = sum(mp.mpf(c.numerator) / c.denominator * x**k for c, k in shell.powers()) * mp.exp(-x)
    scale = numbers.amplitude * numbers.norm * zeta ** (shell.l + 1.5)
    return scale * radial * solid_harmonics(shell.l, offset[None])[0, shell.l + m]


def kinetic_value(shell: Shell, m: int, place: Sequence[float]) -> Any:
    """-∇²/2 of a shell, by numerical differences."""
    orders = (2 * np.eye(3, dtype=int)).tolist()
    return -sum(mp.diff(lambda *x: shell_value(shell, m, x), place, k) for k in orders) / 2
