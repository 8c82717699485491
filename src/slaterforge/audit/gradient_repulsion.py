"""The audit of int2e_ip1 and int2e_p1vxp1."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ..algebra.two_electron import COULOMB
from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.harmonics import solid_harmonics
from ..core.shells import Slater, floats
from ..coulomb.gradient_integrals import gradient_integrals
from ..integrals.gradient_steps import SteppedShell
from ..integrals.repulsion import repulsion
from ..machine.workers import Workers
from ..symbolic.derivation import Derivation, Expr
from ..symbolic.repulsion import N
from .integrate import Integrator
from .probes import Route, Spot
from .repulsion import SteppedRepulsion, spheroidal_rule, weighted_potentials
from .samples import ELECTRONS, Sample

_FIT_TOL = 1e-6
_PLAIN_TOL = 1e-13  # of the integrals that the expression sums, which cancel
_IMAGINARY_STEP = 1e-30


def _values(shell: Slater, points: Any) -> Any:
    """As [point, m]. The points may be complex."""
    numbers = floats(shell)
    offsets = points - numbers.center
    r = np.sqrt(np.sum(offsets**2, axis=1, keepdims=True))
    radial = numbers.zeta ** (numbers.n + 0.5) * r ** (numbers.n - shell.l - 1)
    radial = numbers.amplitude * radial * np.exp(-numbers.zeta * r)
    return radial * solid_harmonics(shell.l, offsets)


def _gradient(shell: Slater, points: Any) -> Any:
    """As [axis, point, m], by an imaginary step (Squire & Trapp), which knows nothing of ladders."""
    shifts = 1j * _IMAGINARY_STEP * np.eye(3)
    return np.array([_values(shell, points + shift).imag for shift in shifts]) / _IMAGINARY_STEP


class GradientProbe(SteppedRepulsion):
    """Each shell has its last m. a and b have n = l + 2, so that every term of a step counts."""

    route = "quadrature of the potential of cd in spheroidal coordinates"
    integrator = Integrator  # type: ignore[assignment]
    derivation: Any

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self.key = tuple(derivation.keys.values())

    def shells(self, sample: Sample) -> list[Slater]:
        a, b, c, d = super().shells(sample)
        return [replace(a, n=a.n + 1), replace(b, n=b.n + 1), c, d]

    def point(self, sample: Sample) -> dict[Expr, complex]:
        a, b, c, d = shells = self.shells(sample)
        point = super().point(sample) | {n: float(shell.n) for n, shell in zip(N, shells)}
        plain = cache(lambda x, y: repulsion(x, y, c, d, tol=_PLAIN_TOL))
        for name, (first, second, _) in self.derivation.plain_integrals.items():
            x, y = (
                SteppedShell(shell.n + change.n, shell.l + change.l, shell.zeta, shell.center)
                for shell, change in ((a, first), (b, second))
            )
            point[name] = float(plain(x, y)[x.l + first.m, y.l + second.m, -1, -1])
        return point

    def _bra(self, a: Slater, b: Slater, points: Any) -> Any:
        """As [axis, point, m1, m2]."""
        first = _gradient(a, points)[..., None]
        if self.derivation.gradients == 1:
            return first * _values(b, points)[:, None]
        return np.cross(first, _gradient(b, points)[:, :, None], axis=0)

    def _by_definition(self, a: Slater, b: Slater, c: Slater, d: Slater) -> Any:
        bra = self._bra(a, b, spheroidal_rule()[0])
        block = np.tensordot(bra, weighted_potentials(c, d), (1, 1))
        return block.reshape(3, a.size, b.size, c.size, d.size)

    def _block(self, *shells: Slater) -> Any:
        return repulsion(*shells, operator=self.derivation.family)

    def defined(self, sample: Sample) -> Any:
        return self._by_definition(*self.shells(sample))[:, -1, -1, -1, -1]

    def compiled(self, sample: Sample) -> Any:
        return self._block(*self.shells(sample))[:, -1, -1, -1, -1]

    def routes(self) -> Sequence[Route]:
        """Whole blocks with n = l + 1, directly and as `mol.intor` has them."""
        a, b, c, d = shells = super().shells(self.samples[0])
        inputs = ", ".join(map(repr, shells))
        expected = self._by_definition(*shells)
        layout = lay_out(Molecule(["H1", "H2"], [a.center, b.center]), {"H1": [a, c], "H2": [b, d]})
        i, k, j, l = np.split(np.arange(layout.size), np.cumsum([a.size, c.size, b.size]))
        full, error = gradient_integrals(
            self.derivation.family, layout, _FIT_TOL, COULOMB, Workers(1)
        )
        # Its error is absolute and leaves out the exponents, and a comparison's is relative.
        error *= np.prod([shell.zeta for shell in shells[: self.derivation.gradients]])
        allowed = error / max(self.floor(self.samples[0], None), np.abs(expected).max())
        fitted = full[np.ix_(np.arange(3), i, j, k, l)]
        return [
            Route("direct", self._block(*shells), 0, expected, inputs),
            Route("fitted", fitted, allowed, expected, f"tol={_FIT_TOL:g}, for {inputs}"),
        ]

    def spots(self) -> Sequence[Spot]:
        (plain,) = super().spots()
        a, b, _, _ = self.shells(self.samples[0])
        place = np.array(ELECTRONS[:1])
        m1, m2 = (int(m) + shell.l for m, shell in zip(plain.indices.values(), (a, b)))
        ratio = self._bra(a, b, place)[:, 0, m1, m2]
        ratio /= _values(a, place)[0, m1] * _values(b, place)[0, m2]
        return [plain._replace(integrand=ratio * plain.integrand)]
