"""The audit of the two-electron term of NMR shielding."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.shells import Slater, floats
from ..coulomb.magnetic_repulsion import magnetic_repulsion
from ..fitting.phased_pairs import stepped_shells
from ..fitting.slopes import Interaction
from ..integrals.repulsion import repulsion
from ..machine.workers import Workers
from ..symbolic.derivation import Derivation, Expr
from ..symbolic.ladder import steps_of
from ..symbolic.magnetic import plain_integrals
from .integrate import Integrator
from .probes import Route, Spot
from .repulsion import SteppedRepulsion, by_definition, spheroidal_rule
from .samples import ELECTRONS, Sample

_FIT_TOL = 1e-6
_PLAIN_TOL = 1e-13  # of the integrals that the expression sums, which cancel


def _phase(a: Slater, b: Slater, position: Any) -> Any:
    """Q, with its axis first."""
    return np.cross(np.subtract(floats(a).center, floats(b).center), position).T / 2


def _by_definition(a: Slater, b: Slater, c: Slater, d: Slater, origin: Any = 0.0) -> Any:
    """(Q ab|cd) as [axis, m1, m2, m3, m4], from the potential of cd."""
    phases = _phase(a, b, spheroidal_rule()[0] - origin)
    return np.array([by_definition(c, d, a, b, each) for each in phases]).transpose(0, 3, 4, 1, 2)


class MagneticProbe(SteppedRepulsion):
    """a, c and d each have their last m."""

    route = "quadrature of the potential of cd in spheroidal coordinates"
    integrator = Integrator  # type: ignore[assignment]

    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.key = derivation, tuple(derivation.keys.values())

    def point(self, sample: Sample) -> dict[Expr, complex]:
        (a, b, c, d), point = self.shells(sample), super().point(sample)
        for step in (0, *steps_of(b.l)):
            block = repulsion(a, replace(b, n=b.n + abs(step), l=b.l + step), c, d, tol=_PLAIN_TOL)
            point |= dict(zip(plain_integrals(b.l, step), block[-1, :, -1, -1].tolist()))
        return point

    def defined(self, sample: Sample) -> Any:
        return -_by_definition(*self.shells(sample))[:, -1, :, -1, -1].ravel()

    def compiled(self, sample: Sample) -> Any:
        a, b, c, d = self.shells(sample)
        shells, steps = stepped_shells((b,))
        plain, *stepped = (
            repulsion(a, replace(x, center=b.center), c, d, tol=_PLAIN_TOL)[-1, :, -1, -1]
            for x in (b, *shells)
        )
        return -_phase(
            a, b, np.outer(plain, b.center) + (steps @ np.concatenate(stepped)).T
        ).ravel()

    def routes(self) -> Sequence[Route]:
        """What `nmr_shielding` runs: fitted products, contracted with one element of a density."""
        a, b, c, d = self.shells(self.samples[0])
        layout = lay_out(Molecule(["H1", "H2"], [a.center, b.center]), {"H1": [a, c], "H2": [b, d]})
        i, k, j, l = np.split(np.arange(layout.size), np.cumsum([a.size, c.size, b.size]))
        first, second = (
            _by_definition(*shells, origin=np.array(b.center))
            for shells in ((a, b, c, d), (d, c, b, a))
        )

        def route(
            name: str, term: Interaction, element: Any, rows: Any, columns: Any, expected: Any
        ) -> Route:
            density = np.zeros((layout.size, layout.size))
            density[element] = density[element[::-1]] = 0.5
            fitted, error = magnetic_repulsion(layout, density, [term], _FIT_TOL, Workers(1))
            # Its error is absolute, and a comparison's is relative.
            allowed = error / max(self.floor(self.samples[0], None), np.abs(expected).max())
            inputs = f"the part of Q about B, at tol={_FIT_TOL:g}, for {a!r}, {b!r}, {c!r}, {d!r}"
            return Route(name, fitted[:, rows[:, None], columns], allowed, expected, inputs)

        exchange = second[:, :, -1, -1].transpose(0, 2, 1) - first[:, :, -1, -1]
        return [
            route(
                "fitted Coulomb term",
                Interaction(1, 0, 0),
                (k[-1], l[-1]),
                i,
                j,
                first[..., -1, -1],
            ),
            route("fitted exchange term", Interaction(0, 4, 0), (j[-1], k[-1]), i, l, exchange),
        ]

    def spots(self) -> Sequence[Spot]:
        (plain,), (a, b, _, _) = super().spots(), self.shells(self.samples[0])
        return [plain._replace(integrand=-_phase(a, b, ELECTRONS[0]) * plain.integrand)]
