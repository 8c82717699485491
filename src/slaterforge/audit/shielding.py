"""The probe of the one-centre shielding integrals."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from math import hypot, pi
from typing import Any

import numpy as np
import sympy as sp

from ..core.harmonics import solid_harmonics
from ..symbolic import pair
from ..symbolic.derivation import Expr
from ..symbolic.harmonics import POSITION
from . import integrate
from .pairs import Pair
from .probes import Probe, Route, Spot
from .samples import ELECTRONS, Sample, shell_value


@cache
def _shielding_angles(l1: int, l2: int) -> Any:
    """The angular integrals, by a product rule on the sphere that is exact for this degree."""
    count = l1 + l2 + 3
    heights, weights = np.polynomial.legendre.leggauss(count)
    z, phi = np.meshgrid(heights, 2 * pi * np.arange(count) / count)
    unit = np.stack(
        [np.sqrt(1 - z * z) * np.cos(phi), np.sqrt(1 - z * z) * np.sin(phi), z], axis=-1
    )
    operator = np.eye(3) - unit[..., None] * unit[..., None, :]
    factors = (
        2 * pi / count * weights,
        operator,
        solid_harmonics(l1, unit),
        solid_harmonics(l2, unit),
    )
    return np.einsum("z,pzab,pzi,pzj->abij", *factors)


class Shielding(Pair):
    sweeps = (("zeta1", 0.01, 100.0),)
    route = "mpmath quadrature in r, and an exact rule on the sphere"
    may_cancel = False
    floor = Probe.floor

    def defined(self, sample: Sample) -> Any:
        keys = self.derivation.keys
        bra, ket = (
            pair.QuantumNumbers(keys[f"n{i}"], keys[f"l{i}"], keys[f"b{i}"]) for i in (1, 2)
        )
        radial = bra.radial(pair.zeta1) * ket.radial(pair.zeta2) * pair.r ** (bra.l + ket.l + 1)
        value = integrate.to_infinity(sp.Integral(radial, (pair.r, 0, sp.oo)), self.point(sample))
        angles = _shielding_angles(bra.l, ket.l)
        return float(value) * np.where(np.abs(angles) > 1e-13, angles, 0)  # the rest is rounding

    def spots(self) -> Sequence[Spot]:
        a, b = (replace(shell, center=(0, 0, 0)) for shell in self.shells(self.samples[0]))
        names = sp.symbols("a b m1 m2", integer=True)
        spots = []
        for place, (i, j, m1, m2) in zip(ELECTRONS, ((1, 1, 0, b.l), (0, 2, -a.l, 0))):
            r = hypot(*place)
            operator = ((i == j) * r**2 - place[i] * place[j]) / r**3
            value = shell_value(a, m1, place) * operator * shell_value(b, m2, place)
            spots.append(
                Spot(dict(zip(POSITION, place)), dict(zip(names, map(sp.S, (i, j, m1, m2)))), value)
            )
        return spots

    def known(self, defined: Any) -> dict[Expr, Any]:
        return {sp.MatrixSymbol("I_zz", *defined.shape[2:]): defined[2, 2]}

    def routes(self) -> Sequence[Route]:
        return [
            Route("direct", self.function(*self.shells(self.samples[0], "AA"), method="direct"))
        ]

    def compiled(self, sample: Sample) -> Any:
        return self.function(*self.shells(sample, "AA"), method="residue")
