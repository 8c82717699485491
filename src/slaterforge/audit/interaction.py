"""The audit of an operator of two electrons: between two Gaussians, and then over four shells."""

from collections.abc import Sequence
from dataclasses import replace
from math import pi
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from scipy.special import eval_legendre

from ..algebra.two_electron import TwoElectronOperator
from ..basis.molecule import Molecule
from ..core.harmonics import real_gaunt
from ..core.shells import Slater, floats
from ..coulomb.three_index import three_index
from ..coulomb.two_electron import two_electron
from ..generated import lines
from ..integrals.lines import addresses, single, workspace
from ..integrals.repulsion import repulsion
from ..symbolic import interaction
from ..symbolic.derivation import Derivation, Expr, Part
from ..symbolic.interaction_formulas import gamma, t
from .integrate import Integrator
from .probes import Probe, Route
from .samples import Sample
from .sectoral import APART, NULL_E, NULL_F, gaussians_at

_FIT_TOL = 1e-6
_OTHER_ATOM = 0.75, 1.0, -1.25
_EXPONENTS = 1.875, 1.5, 1.625, 2.125
_STEP = 1 / 24  # of the double-exponential rules over r12


def _radial_rule(step: float) -> list[tuple[Any, Any]]:
    steps = (mp.mpf(step) * j for j in range(round(-4.5 / step), round(4 / step)))
    return [(x := mp.exp(v - mp.exp(-v)), step * x * (1 + mp.exp(-v))) for v in steps]


def on_one_center(operator: TwoElectronOperator, shells: Sequence[Slater]) -> float:
    """The element with each m = 0, in Hylleraas's coordinates s = r1 + r2, t = r1 - r2 and r12."""
    distances, weights = np.array(_radial_rule(_STEP), float).T
    records = list(map(floats, shells))
    rate = sum(x.zeta for x in records) / 2
    (beyond, laguerre), (shares, legendre) = (
        np.polynomial.laguerre.laggauss(40),
        np.polynomial.legendre.leggauss(48),
    )
    u = distances[:, None, None]
    total, difference = u + beyond[:, None] / rate, u * shares
    r1, r2 = (total + difference) / 2, (total - difference) / 2
    cosine = (r1**2 + r2**2 - u**2) / (2 * r1 * r2)
    a, b, c, d = (x.l for x in shells)
    angular = sum(
        real_gaunt(a, b, l)[a, b, l] * real_gaunt(c, d, l)[c, d, l] * eval_legendre(l, cosine)
        for l in {*range(abs(a - b), a + b + 1, 2)} & {*range(abs(c - d), c + d + 1, 2)}
    )
    integrand = pi * r1 * r2 * u**2 * angular
    for x, r in zip(records, (r1, r1, r2, r2)):
        integrand = (
            integrand * x.amplitude * x.zeta ** (x.n + 0.5) * r ** (x.n - 1) * np.exp(-x.zeta * r)
        )
    return float(
        weights * operator(distances) @ (integrand @ legendre) @ (laguerre * np.exp(beyond) / rate)
    )


class InteractionProbe(Probe):
    # With γ near 1, these reach each of the ways to Ten-no's function.
    samples = ({"mu": 0.75}, {"mu": 11.0}, {"mu": 0.03})
    sweeps = (("mu", 0.01, 100.0),)
    digits = 30
    integrator = Integrator

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self.key = tuple(derivation.keys.values())
        self._operator: TwoElectronOperator = vars(derivation)["operator"]
        self._degrees = int(sum(self.key[:2])), int(sum(self.key[2:]))

    def point(self, sample: Sample) -> dict[Expr, complex]:
        return gaussians_at(APART, NULL_E, NULL_F, sample["mu"])

    def arguments(self, sample: Sample) -> Sample:
        return sample

    def free_values(self) -> dict[Expr, Any]:
        return {
            gamma: 1.125,
            t: 0.625,
            interaction.omega: 0.875,
            interaction.r: 0.8125,
            interaction.R: 1.4375,
        }

    def floor(self, sample: Sample, terms: Any) -> float:
        """A sum of pieces may cancel, as erfc does."""
        return float(1e-3 * terms)

    def defined(self, sample: Sample) -> Any:
        """The definition as it is shown, with a fixed rule, so that it can be differentiated."""
        definition = self.derivation.definition
        (mean,) = definition.atoms(sp.Integral)
        point = self.point(sample)
        moves = sorted(mean.function.free_symbols - {*point, interaction.r}, key=str)
        integrand = sp.lambdify([interaction.r, *point, *moves], mean.function, "mpmath")
        with mp.workdps(20):
            rule = _radial_rule(_STEP)
            values = list(map(mp.mpmathify, point.values()))

            def moved(*shifts: Any) -> Any:
                return mp.fsum(weight * integrand(r, *values, *shifts) for r, weight in rule)

            if not moves:
                return moved()
            counts = dict(definition.expr.variable_count)
            return mp.diff(moved, [0] * len(moves), [int(counts.get(x, 0)) for x in moves])

    def compiled(self, sample: Sample) -> Any:
        mu, (l1, l2) = sample["mu"].real, self._degrees
        sides = [single(l1, 3 * mu, APART, NULL_E)], [single(l2, 1.5 * mu, (0, 0, 0), NULL_F)]
        block = lines.interactions(addresses([(l1, l2)]), workspace(), *sides, self._operator.table)
        units = np.array([1, 1j])
        return units[: len(block)] @ block @ units[: block.shape[1]]

    def address(self, formula: Part) -> int:
        return lines.FORMULAS[formula.name]

    def routes(self) -> Sequence[Route]:
        """What users call: `repulsion` against quadrature, and the two fitted routes against that."""
        a, b, c, d = shells = [Slater(l + 1, l, zeta) for l, zeta in zip(self.key, _EXPONENTS)]
        direct = repulsion(*shells, operator=self._operator)[tuple(x.l for x in shells)]
        expected = on_one_center(self._operator, shells)
        inputs = ", ".join(map(repr, shells))
        # The 1 keeps the comparison absolute, as an element may vanish by symmetry.
        routes = [Route("four shells", [1, direct], 0, [1, expected], inputs)]

        molecule = Molecule(["H1", "H2"], [(0, 0, 0), _OTHER_ATOM])
        b, d = (replace(x, center=_OTHER_ATOM) for x in (b, d))
        options: dict[str, Any] = {"operator": self._operator, "tol": _FIT_TOL, "threads": 1}
        fitted = two_electron(molecule, {"H1": [a, c], "H2": [b, d]}, **options)
        i, k, j, l = np.split(np.arange(len(fitted.labels)), np.cumsum([a.size, c.size, b.size]))
        found = fitted.full()[np.ix_(i, j, k, l)]
        routes.append(self._against_direct("two_electron", found, fitted.error, (a, b, c, d)))

        # The square of a 1s is a 1s with twice its exponent, times a number.
        half, whole = Slater(1, 0, 1.0), Slater(1, 0, 2.0)
        three = three_index(molecule, {"H1": [a], "H2": [b]}, {"H": [whole]}, **options)
        square = np.zeros((a.size + b.size,) * 2)
        square[np.tril_indices(len(square))] = three.packed[0] / np.sqrt(8 * pi)
        found = square[a.size :, : a.size].T
        return [
            *routes,
            self._against_direct("three_index", found, three.error, (a, b, half, half)),
        ]

    def _against_direct(
        self, name: str, found: Any, error: float, shells: Sequence[Slater]
    ) -> Route:
        expected = repulsion(*shells, operator=self._operator, tol=1e-10)
        inputs = f"tol={_FIT_TOL:g}, for {', '.join(map(repr, shells))}"
        return Route(name, np.append(1, found), error, np.append(1, expected), inputs)
