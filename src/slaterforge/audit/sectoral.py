"""The audit of the repulsion between two sectoral Gaussians."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp

from ..generated import lines
from ..integrals.lines import addresses, single
from ..symbolic import sectoral
from ..symbolic.derivation import Expr
from ..symbolic.evaluate import Evaluator
from . import emulation
from .integrate import Integrator
from .probes import Probe, Route
from .samples import Sample

APART = np.array([0.625, -0.875, 0.5])
NULL_E, NULL_F = np.array([0.6, 0.8, 1j]), np.array([1j, 0.28, 0.96])


def gaussians_at(apart: Any, e: Any, f: Any, mu: Any) -> dict[Expr, Any]:
    symbols = sectoral.w, sectoral.u, sectoral.c, sectoral.r_squared, sectoral.mu
    return dict(zip(symbols, (e @ apart, f @ apart, e @ f, apart @ apart, mu)))


class _OnInterval(Evaluator):
    def function(self, node: Expr) -> Any:
        if not isinstance(node, sp.Integral):
            return super().function(node)
        integrand, ((t, *ends),) = node.function.doit(), node.limits
        point = {symbol: self.value(symbol) for symbol in integrand.free_symbols - {t}}
        return mp.quad(
            lambda x: Evaluator(point | {t: x}).value(integrand), ends, method="gauss-legendre"
        )


@cache
def interaction_sample(l1: int, l2: int) -> tuple[dict[Expr, Any], Any]:
    """A point, and there the derivative of erf(√μ R) / R along the two null vectors."""
    point = gaussians_at(APART, NULL_E, NULL_F, Sectoral.samples[0]["mu"])
    w, u, c, square, mu = map(mp.mpmathify, point.values())

    def repulsion(a: Any, b: Any) -> Any:
        length = mp.sqrt(square + 2 * (a * w - b * u - a * b * c))
        return mp.erf(mp.sqrt(mu) * length) / length

    with mp.workdps(20):
        return point, mp.diff(repulsion, (0, 0), (l1, l2))


class Sectoral(Probe):
    samples = ({"mu": 0.75}, {"mu": 11.0}, {"mu": 90.0})  # one for each branch of Boys's function
    sweeps = (("mu", 0.01, 100.0),)
    digits = 30

    def point(self, sample: Sample) -> dict[Expr, complex]:
        return gaussians_at(APART, NULL_E, NULL_F, sample["mu"])

    def defined(self, sample: Sample) -> Any:
        with mp.workdps(30):
            point = {symbol: mp.mpmathify(value) for symbol, value in self.point(sample).items()}
            return _OnInterval(point).value(self.derivation.definition)

    def compiled(self, sample: Sample) -> Any:
        mu = sample["mu"].real
        return self.function(*self.key, p=3 * mu, q=1.5 * mu, apart=APART, e=NULL_E, f=NULL_F)

    def routes(self) -> Sequence[Route]:
        """The gradients' driver: derivatives of the real parts' integral by mu, R, e and f."""
        mu, (l1, l2) = self.samples[0]["mu"].real, self.key
        sides = single(l1, 3 * mu, APART, NULL_E), single(l2, 1.5 * mu, (0, 0, 0), NULL_F)
        weights = np.zeros([side.size for side in sides])
        weights[0, 0] = 1
        slopes = [(np.zeros((4, 3)), np.zeros(1), np.zeros(1)) for _ in sides]
        works, outputs = (lines.Work(), lines.Work()), [lines.Slopes(*each) for each in slopes]
        lines.differentiate(addresses([self.key]), *works, *sides, weights, outputs[0], outputs[1])
        shift = np.array([0.25, 0.5, -1.0])

        def moved(t: Any) -> Any:
            """The bra widens, shifts and lengthens e, and the ket turns the phase of f."""
            apart, e, f = APART + t * shift, NULL_E * (1 + t), NULL_F * (1 + 1j * t)
            width = (1 + t) / (3 * mp.mpf(mu)) + 2 / (3 * mp.mpf(mu))
            points = (gaussians_at(apart, e, ket, 1 / width) for ket in (f, f.conj()))
            return sum(Integrator(x).value(self.derivation.expression) for x in points).real / 2

        (bra, _, spread), (ket, _, _) = slopes
        slope = spread[0] + bra[0] @ shift + bra[2] @ NULL_E.real + bra[3] @ NULL_E.imag
        slope += ket[3] @ NULL_F.real - ket[2] @ NULL_F.imag
        with mp.workdps(30):
            routes = [Route("derivatives", slope, expected=mp.diff(moved, 0))]
            return routes + self._emulated(mu, shift) if emulation.is_possible() else routes

    def _emulated(self, mu: float, shift: Any) -> list[Route]:
        """The CUDA source: the integral, and the derivative of its real parts' as the ket changes."""
        block, by_center, by_ket = emulation.sectoral(
            self.key, 3 * mu, 1.5 * mu, APART, NULL_E, NULL_F
        )

        def moved(t: Any) -> Any:
            """The bra shifts, and the ket widens and turns the phase of f."""
            apart, f = APART + t * shift, NULL_F * (1 + 1j * t)
            width = 1 / (3 * mp.mpf(mu)) + 2 * (1 + t) / (3 * mp.mpf(mu))
            points = (gaussians_at(apart, NULL_E, ket, 1 / width) for ket in (f, f.conj()))
            return sum(Integrator(x).value(self.derivation.expression) for x in points).real / 2

        slope = by_ket.by_spread[0] + by_center @ shift
        slope += by_ket.by_frame[3] @ NULL_F.real - by_ket.by_frame[2] @ NULL_F.imag
        return [
            Route("CUDA", block),
            Route("CUDA's derivatives", slope, expected=mp.diff(moved, 0)),
        ]
