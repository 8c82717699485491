"""The audit of the values of Slater orbitals."""

from collections.abc import Sequence
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp

from ..core.shells import Slater
from ..symbolic import orbital
from ..symbolic.derivation import ZONAL_RESULT, Expr
from ..symbolic.harmonics import POSITION
from . import emulation
from .probes import Probe, Route, Spot
from .samples import Sample


def _function(n: Any, l: int, m: int, zeta: Any, x: Any, y: Any, z: Any) -> Any:
    """From mpmath's complex harmonics, which have the Condon-Shortley sign."""
    r = mp.norm([x, y, z])
    harmonic = (-1) ** m * mp.spherharm(l, abs(m), mp.acos(z / r), mp.atan2(y, x))
    angular = mp.sqrt(2 if m else 1) * (harmonic.imag if m < 0 else harmonic.real)
    norm = (2 * zeta) ** (n + 0.5) / mp.sqrt(mp.gamma(2 * n + 1))
    return norm * r ** (n - 1) * mp.exp(-zeta * r) * angular


class Orbital(Probe):
    samples = (
        {"excess": 1.375, "zeta": 1.25, "x": 0.625, "y": -0.875, "z": 0.5},
        {"excess": 1.0, "zeta": 30.0, "x": 1e-7, "y": 2e-7, "z": -1e-8},
        {"excess": 4.0, "zeta": 0.5, "x": -30.0, "y": 0.0, "z": 11.0},
    )
    sweeps = (("zeta", 0.05, 50.0),)
    digits = 30
    route = "mpmath's harmonics and numerical derivatives"

    def point(self, sample: Sample) -> dict[Expr, complex]:
        named = {symbol: sample[symbol.name] for symbol in (orbital.zeta, *POSITION)}
        return named | {orbital.n: self.key[0] + sample["excess"]}

    def defined(self, sample: Sample) -> Any:
        l, derivatives = map(int, self.key)
        with mp.workdps(20):
            zeta, x, y, z, n = map(mp.mpf, self.point(sample).values())

            def element(m: int, along: tuple[Expr, ...]) -> Any:
                counts = [along.count(q) for q in POSITION]
                return mp.diff(lambda *at: _function(n, l, m, zeta, *at), (x, y, z), counts)

            rows = orbital.components(derivatives)
            return np.array([[element(m, along) for m in range(-l, l + 1)] for along in rows])

    def spots(self) -> Sequence[Spot]:
        """The definition is one derivative of the function itself: here by x, and then by z."""
        (l, derivatives), (zeta, *place, n) = (
            map(int, self.key),
            self.point(self.samples[0]).values(),
        )
        along = dict(zip(sp.symbols("x_i x_j")[:derivatives], POSITION[::2]))
        counts = [list(along.values()).count(q) for q in POSITION]
        value = mp.diff(lambda *at: _function(n, l, -l, zeta, *at), place, counts)
        return [Spot({}, {sp.Symbol("m", integer=True): sp.S(-l)} | along, value)]

    def known(self, defined: Any) -> dict[Expr, Any]:
        return {ZONAL_RESULT: defined[-1, int(self.key[0])]}

    def compiled(self, sample: Sample) -> Any:
        zeta, *where, n = self.point(sample).values()
        return self.function(Slater(n, int(self.key[0]), zeta), where, self.key[1])

    def routes(self) -> Sequence[Route]:
        """The CUDA source, which has the values with their derivatives, and the sums over a grid."""
        l, derivatives = map(int, self.key)
        if not (derivatives and emulation.is_possible()):
            return []
        zeta, *where, n = self.point(self.samples[0]).values()
        values = emulation.orbital(Slater(n, l, zeta), where, derivatives)
        on_grid = 1 + emulation.grid_error()
        return [Route("CUDA", values), Route("CUDA's grid formulas", on_grid, expected=1)]
