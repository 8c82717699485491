"""The audit of an operator: its definition by quadrature, with the derivatives of polynomials alone."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import starmap
from math import dist
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp

from ..algebra.operator import NormalProduct, listed, raised
from ..algebra.reduction import moved_axes
from ..core.shells import Shell, Slater, floats
from ..generated import plans
from ..integrals.operators import blocks_by_route
from ..symbolic import harmonics
from ..symbolic.derivation import Derivation, Expr, Part
from ..symbolic.operator import ORIGIN, SHOWN_RESULT
from .integrate import Integrator, Point
from .pairs import Pair
from .probes import Route, Spot
from .samples import ELECTRONS, Sample, shell_value, vector

_NEAR = Pair.samples[0] | {"O_x": -0.375, "O_y": 0.25, "O_z": 0.625}
# No product reaches this far, so a rule about two centres serves. The second sample has C near.
_FAR = _NEAR | {"C_x": -14.0, "C_y": 19.5, "C_z": 17.25}
# A function as a sum of x^a y^b z^c r^k exp(-ζr): the coefficients for each m, by a, b, c and k.
Monomials = dict[tuple[Any, ...], Any]


def _monomials(shell: Shell) -> Monomials:
    numbers = floats(shell)
    monomials = defaultdict[Any, Any](lambda: np.zeros(shell.size))
    for i, m in enumerate(range(-shell.l, shell.l + 1)):
        scale = (
            float(harmonics.norm(shell.l, m))
            * numbers.amplitude
            * numbers.zeta ** (numbers.n + 0.5)
        )
        for powers, c in sp.Poly(harmonics.polynomial(shell.l, m), *harmonics.POSITION).terms():
            monomials[*powers, numbers.n - numbers.l - 1][i] += scale * float(c)
    return monomials


def _differentiated(function: Monomials, zeta: float, axes: Sequence[int]) -> Monomials:
    for axis in axes:
        before, function = function, defaultdict(float)
        for key, c in before.items():
            longer = raised(key, axis)
            for new, factor in (
                (raised(key, axis, -1), key[axis]),
                (raised(longer, 3, -2), key[3]),
                (raised(longer, 3, -1), -zeta),
            ):
                if factor:
                    function[new] = function[new] + factor * c
    return function


class _Rule:
    """Double-exponential, in ellipsoidal coordinates. Each centre's offsets keep their own digits."""

    def __init__(self, first: Any, second: Any, angles: int) -> None:
        half = (second - first) / 2
        length = float(np.linalg.norm(half))
        t, u = np.arange(-62, 82)[:, None, None] / 16, np.arange(-70, 71)[:, None] / 21
        xi, near = np.exp(t - np.exp(-t)), 2 / (1 + np.exp(3 * np.sinh(u)))  # ξ - 1 and η + 1
        far, phi = near[::-1], 2 * np.pi * np.arange(angles) / angles
        ring = (
            np.stack([np.cos(phi), np.sin(phi)], axis=-1)
            @ np.linalg.svd(half[None])[2][1:]
            * length
        )
        across = np.sqrt(xi * (xi + 2) * near * far)[..., None] * ring
        heights = near + xi * (near - 1), -far - xi * (far - 1)
        self.offsets = [(across + x[..., None] * half).reshape(-1, 3).T for x in heights]
        radii = length * (xi + near), length * (xi + far)
        weights = (
            xi
            * (1 + np.exp(-t))
            / 16
            * 1.5
            * np.cosh(u)
            * near
            * far
            / 21
            * length
            * 2
            * np.pi
            / angles
        )
        self.radii = [np.repeat(x.ravel(), angles) for x in radii]
        self.weights = np.repeat((weights * radii[0] * radii[1]).ravel(), angles)

    def values(self, side: int, shell: Shell, axes: Sequence[int]) -> Any:
        """[m, point]."""
        function, radii = (
            _differentiated(_monomials(shell), floats(shell).zeta, axes),
            self.radii[side],
        )
        directions = self.offsets[side] / radii
        terms = [
            radii ** sum(key) * np.prod(directions[listed(key[:3])], axis=0) for key in function
        ]
        return np.transpose(list(function.values())) @ terms * np.exp(-floats(shell).zeta * radii)


class _FinerIntegrator(Integrator):
    """Two derivatives of a cusp make the integrand steep at an end of the bond."""

    def __init__(self, point: Point) -> None:
        super().__init__(point, 60)


class OperatorProbe(Pair):
    samples = (_FAR, _NEAR)
    least = 0.05
    integrator = _FinerIntegrator
    route = "double-exponential quadrature in ellipsoidal coordinates"

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self._derivation: Any = getattr(derivation, "_derivation", derivation)
        self.operator = self._derivation.operator
        self._terms = [
            (i, NormalProduct(*x), float(c))
            for i, component in enumerate(self.operator.components)
            for x, c in component
        ]

    @property
    def symbols(self) -> set[Expr]:
        return super().symbols | set(ORIGIN)

    def shells(self, sample: Sample, centers: str = "AB") -> list[Shell]:
        keys = self.derivation.keys
        return [
            Slater(keys[f"n{i}"], keys[f"l{i}"], sample[f"zeta{i}"], vector(sample, x))
            for i, x in enumerate(centers, 1)
        ]

    def floor(self, sample: Sample, terms: Any) -> float:
        return 0.2  # a block may be near a zero, and `tol` is absolute

    def points(self, sample: Sample) -> list[Any]:
        return vector(sample, "C")

    def _constants(self, sample: Sample) -> Any:
        a, *others = (np.array(vector(sample, name)) for name in "ABOC")
        return np.concatenate([*(a - other for other in others), a])

    def _defined(self, shells: Sequence[Shell], sample: Sample) -> Any:
        """Derivatives left of 1/r_C go to the bra, which is what they mean at C."""
        a, b = shells
        first, second, point = (np.array(vector(sample, name)) for name in "ABC")
        degree = max((sum(x.left + x.powers[:3] + x.right) for _, x, _ in self._terms), default=0)
        rule = _Rule(
            first, second, a.l + b.l + degree + (24 if sample["C_x"] == _FAR["C_x"] else 1)
        )
        side = int(dist(point, second) < dist(point, first))
        coulomb = 1 / np.linalg.norm(rule.offsets[side].T + ((first, second)[side] - point), axis=1)
        known: dict[Any, Any] = {}

        def values(side: int, axes: Sequence[int]) -> Any:
            if (side, *axes) not in known:
                known[side, *axes] = rule.values(side, shells[side], axes)
            return known[side, *axes]

        blocks = np.zeros((len(self.operator.components), a.size, b.size))
        constants = self._constants(sample)
        for component, term, share in self._terms:
            share *= np.prod(constants ** term.powers[3:])
            for powers, left, right, sign in _moved(term):
                if (key := (powers, term.has_coulomb, *left, None, *right)) not in known:
                    weights = rule.weights * np.prod(rule.offsets[0][listed(powers)], axis=0)
                    known[key] = (
                        values(0, left) * (weights * coulomb**term.has_coulomb) @ values(1, right).T
                    )
                blocks[component] += sign * share * known[key]
        return blocks.reshape(-1, b.size)

    def _compiled(self, shells: Sequence[Shell], sample: Sample, route: str = "either") -> Any:
        given = vector(sample, "O"), self.points(sample), self.tol, route
        return blocks_by_route(self.operator, shells[0], shells[1], *given).reshape(
            -1, shells[1].size
        )

    def spots(self) -> Sequence[Spot]:
        (a, b), sample, place = self.shells(_FAR), _FAR, ELECTRONS[0]
        constants, values = self._constants(sample), [mp.mpf(0)] * len(self.operator.components)
        for component, term, share in self._terms:

            def inner(*x: Any, term: NormalProduct = term) -> Any:
                factors = ((q - c) ** k for q, c, k in zip(x, floats(a).center, term.powers))
                ket = mp.diff(lambda *y: shell_value(b, 0, y), x, term.right)
                return (
                    mp.fprod(factors)
                    * ket
                    / mp.norm(np.subtract(x, self.points(sample))) ** term.has_coulomb
                )

            share *= np.prod(constants ** term.powers[3:])
            values[component] += (
                share
                * shell_value(a, -a.l, place)
                * mp.diff(inner, [*map(mp.mpf, place)], term.left)
            )
        indices = dict(zip(sp.symbols("m1 m2", integer=True), map(sp.S, (-a.l, 0))))
        return [Spot(dict(zip(harmonics.POSITION, place)), indices, values)]

    def known(self, defined: Any) -> dict[Expr, Any]:
        a, b = self.shells(_FAR)
        return {SHOWN_RESULT: defined[self._derivation.shown * a.size + a.l, b.l]}

    def address(self, formula: Part) -> int:
        return plans.FORMULAS[formula.name]

    def routes(self) -> Sequence[Route]:
        a, b = shells = self.shells(_FAR)
        cases: dict[str, Any] = {
            "noninteger n": ((replace(a, n=a.n + 0.75), replace(b, n=b.n + 1.625)), _FAR)
        }
        if any(term.has_coulomb for _, term, _ in self._terms):
            for name in "AB":
                cases[f"C on {name}"] = (
                    shells,
                    _FAR | {f"C_{x}": _FAR[f"{name}_{x}"] for x in "xyz"},
                )

        def route(name: str, case: Any) -> Route:
            inputs = f"{case[0][0]}, {case[0][1]}, C = {self.points(case[1])}"
            return Route(name, self._compiled(*case), 0, self._defined(*case), inputs)

        return [
            Route("Gaussian", self._compiled(shells, _FAR, "Gaussian")),
            *starmap(route, cases.items()),
        ]


def _moved(term: NormalProduct) -> list[tuple[Any, list[int], list[int], int]]:
    """Powers, the axes of the bra's and of the ket's derivatives, and a factor. Three or four on one
    cusp hold a delta function, so then some go to the bra too."""
    terms = [(term.powers[:3], listed(term.left), listed(term.right), (-1) ** sum(term.left))]
    for axis in moved_axes(term) if sum(term.right) > 2 else ():
        before, terms = terms, []
        for powers, left, right, sign in before:
            rest = right[: right.index(axis)] + right[right.index(axis) + 1 :]
            terms.append((powers, [*left, axis], rest, -sign))
            terms += [(raised(powers, axis, -1), left, rest, -sign * powers[axis])] * bool(
                powers[axis]
            )
    return terms
