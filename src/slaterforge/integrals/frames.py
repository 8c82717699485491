"""The frame of a bond, and the sectoral harmonics that span all others."""

from collections.abc import Sequence
from functools import cache
from math import hypot, isqrt, pi, sqrt
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.harmonics import null_power
from ..core.roles import PairParts
from ..core.shells import Shell, pair_key
from ..generated import elementwise
from ..kernels import dispatch
from ..kernels.tables import CompiledPart

Angles = tuple[float, float, float, float]  # the cosine and sine of θ, then those of φ
_GOLDEN = (sqrt(5) - 1) / 2


def bond_angles(start: Sequence[float], end: Sequence[float]) -> Angles:
    x, y, z = (b - a for a, b in zip(start, end))
    across, length = hypot(x, y), hypot(x, y, z)
    polar = (z / length, across / length) if length > 1e-150 else (1.0, 0.0)
    return (*polar, x / across, y / across) if across > 1e-150 else (*polar, 1.0, 0.0)


def bond_axes(angles: Angles) -> Array:
    """The frame's x, y and z axes, as rows."""
    cos_theta, sin_theta, cos_phi, sin_phi = angles
    return np.array(
        [
            [cos_theta * cos_phi, cos_theta * sin_phi, -sin_theta],
            [-sin_phi, cos_phi, 0.0],
            [sin_theta * cos_phi, sin_theta * sin_phi, cos_theta],
        ]
    )


def rotation(part: CompiledPart, angles: Angles) -> Array:
    """Takes harmonics from the bond's frame to the global one. `part` is their `rotation` part."""
    return elementwise.evaluate([part], list(np.array(angles)[:, None])).reshape(
        isqrt(part.outputs), -1
    )


def shell_rotation(shell: Shell, angles: Angles) -> Array:
    """The same for a shell, by the part that its attraction kernel has."""
    kernel = dispatch.kernel("nuclear_attraction", pair_key(shell.kind, shell.kind))
    return rotation(PairParts(*kernel).bra_rotation, angles)


@cache
def null_vectors(l: int) -> Array:
    """l + 1 vectors e with e·e = 0: [direction, real or imaginary part, axis].

    Each list starts with the shorter ones, and the golden ratio keeps every one evenly spread.
    """
    angles = pi * _GOLDEN * np.arange(l + 1)
    return np.array([[(np.cos(x), np.sin(x), 0), (0, 0, 1)] for x in angles])


@cache
def from_sectoral(l: int) -> Array:
    """The real solid harmonics, in the real and imaginary parts of (e·r)^l for each null vector."""
    if not l:
        return np.full((1, 1), 1 / sqrt(4 * pi))
    vectors = null_vectors(l)
    powers: Any = null_power(l, vectors[:, 0] + 1j * vectors[:, 1])
    return np.linalg.pinv(np.stack([powers.real, powers.imag], axis=1).reshape(-1, 2 * l + 1))
