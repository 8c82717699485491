"""The audit of the repulsion integral: its definition and its expression, by plain quadrature."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache, reduce
from math import dist, pi, sqrt
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from scipy import special

from ..basis.molecule import Molecule
from ..core.harmonics import solid_harmonics
from ..core.shells import Slater, floats
from ..coulomb.two_electron import two_electron
from ..generated import plans
from ..integrals.frames import bond_angles, bond_axes
from ..integrals.pairs import nuclear_attraction
from ..symbolic import closed_forms, gaussian, one_center, repulsion, sectoral
from ..symbolic.derivation import RESULT, Expr, Part
from ..symbolic.product import p, s
from .fast import FastRoutes
from .integrate import Integrator
from .probes import Probe, Route, Spot
from .samples import ELECTRONS, Sample, shell_value
from .sectoral import interaction_sample

_A, _B = (0.25, -0.125, 0.375), (1.25, 1.375, -1.125)
_EXPONENTS = {"zeta1": 1.875, "zeta2": 1.5, "zeta3": 1.625, "zeta4": 2.125}
_FIT_TOL = 1e-6
FAST_KEYS = (0, 0, 0, 0), (1, 0, 0, 0), (2, 1, 0, 0)
_RADIAL_POINT = {
    one_center.a: 4.5,
    one_center.b: 5.25,
    one_center.l: 2,
    one_center.alpha: 1.75,
    one_center.beta: 2.5,
}


def _sample(*centers: Sequence[float]) -> Sample:
    places = zip(sp.flatten(repulsion.CENTERS), sp.flatten(centers))
    return {**_EXPONENTS, **{symbol.name: value for symbol, value in places}}


@lru_cache(maxsize=1)
def spheroidal_rule() -> tuple[Any, Any]:
    """Points and weights about the foci A and B, in which all that is integrated here is smooth."""
    (x, x_weights), (y, y_weights) = map(np.polynomial.legendre.leggauss, (56, 32))
    half, turns = np.linalg.norm(np.subtract(_B, _A)) / 2, 25
    angle, eta, phi = np.meshgrid(
        1.8 * (x + 1), y, 2 * pi * np.arange(turns) / turns, indexing="ij"
    )
    rho, xi = np.sinh(angle) * np.sqrt(1 - eta**2), np.cosh(angle)
    local = half * np.stack([rho * np.cos(phi), rho * np.sin(phi), 1 + xi * eta], axis=-1)
    weights = np.outer(1.8 * x_weights, y_weights)[..., None] * 2 * pi / turns
    weights = weights * half**3 * np.sinh(angle) * (xi**2 - eta**2)
    return _A + local.reshape(-1, 3) @ bond_axes(bond_angles(_A, _B)), weights.ravel()


@lru_cache(maxsize=3)
def weighted_potentials(a: Slater, b: Slater) -> Any:
    points, weights = spheroidal_rule()
    return nuclear_attraction(a, b, points, tol=5e-14).reshape(len(points), -1).T * weights


@lru_cache(maxsize=64)
def _values(shell: Slater) -> Any:
    numbers = floats(shell)
    offsets = spheroidal_rule()[0] - numbers.center
    r = np.linalg.norm(offsets, axis=1, keepdims=True)
    radial = numbers.zeta ** (numbers.n + 0.5) * r ** (numbers.n - shell.l - 1)
    return (
        numbers.amplitude * radial * np.exp(-numbers.zeta * r) * solid_harmonics(shell.l, offsets)
    )


def by_definition(a: Slater, b: Slater, c: Slater, d: Slater, factor: Any = 1.0) -> Any:
    """The potential of ab, which is audited as nuclear attraction, integrated with cd times a factor
    at each point of the rule."""
    density = (_values(c)[:, :, None] * _values(d)[:, None]).reshape(-1, c.size * d.size)
    return (weighted_potentials(a, b) * factor @ density).reshape(a.size, b.size, c.size, d.size)


class _OnGrid:
    """Values of expressions on a product of trapezoid rules in s, p, s_2 and q, an axis for each."""

    def __init__(self, point: tuple[tuple[Expr, float], ...], step: float) -> None:
        self._known: dict[Expr, Any] = dict(point)
        self.weights = []
        for i, (place, exponent) in enumerate(((s, p), (repulsion.s2, repulsion.q))):
            first, second = (self._known[zeta] for zeta in repulsion.ZETAS[2 * i : 2 * i + 2])
            x = np.arange(-2.35, 2.35, 0.64 * step)[:, None] + 0.01 * i  # no two centres coincide
            share = 1 / (1 + np.exp(-3.2 * np.sinh(x)))
            scale = (first**2 / (1 - share) + second**2 / share) / 4
            nodes = scale * np.exp(np.arange(-4.5 - 6 * (0.17 - step), 2.5, step))
            weights = 0.64 * 3.2 * step**2 * nodes * share * (1 - share) * np.cosh(x)
            shape = (..., None, None) if i == 0 else (...,)
            self._known |= {place: share[shape], exponent: nodes[shape]}
            self.weights.append(weights[shape])

    def choose(self, numbers: dict[Expr, float]) -> None:
        """Take other values of n, and keep the large arrays, which depend on none."""
        if any(self._known.get(n) != value for n, value in numbers.items()):
            self._known = {
                x: v for x, v in self._known.items() if _symbols_of(x).isdisjoint(numbers)
            } | numbers

    def value(self, node: Expr) -> Any:
        if node in self._known:
            return self._known[node]
        value = float(node) if node.is_number else self._compute(node)
        if node.is_Mul or np.size(value) < 1e5:  # of the largest, only products are used again
            self._known[node] = value
        return value

    def _compute(self, node: Expr) -> Any:
        arguments = [self.value(x) for x in node.args]
        if node.is_Add or node.is_Mul:
            return reduce(np.add if node.is_Add else np.multiply, sorted(arguments, key=np.size))
        if node.func == sectoral.F:
            n, x = arguments
            return special.gamma(n + 0.5) * special.gammainc(n + 0.5, x) / (2 * x ** (n + 0.5))
        if node.func == gaussian.H:
            return special.eval_hermite(round(arguments[0]), arguments[1])
        return {sp.Pow: np.power, sp.exp: np.exp}[node.func](*arguments)

    def integral(self, term: Expr) -> float:
        """Factors are grouped by the exponents that they hold, so that few fill all four axes."""
        groups, pending = defaultdict(list), [term]
        while pending:
            if (factor := pending.pop()).is_Mul:
                pending += factor.args
            else:
                groups[p in _symbols_of(factor), repulsion.q in _symbols_of(factor)].append(factor)
        first, second, both, rest = (
            self.value(sp.Mul(*groups[held], evaluate=False))
            for held in ((True, False), (False, True), (True, True), (False, False))
        )
        inner = (first * self.weights[0]).transpose(0, 2, 3, 1) @ both.reshape(*both.shape[:2], -1)[
            :, None
        ]
        return float(
            np.sum(inner.reshape(len(both), 1, *both.shape[2:]) * second * self.weights[1] * rest)
        )


@lru_cache(maxsize=100_000)
def _symbols_of(node: Expr) -> frozenset[Expr]:
    return frozenset([node] if node.is_Symbol else ()).union(*map(_symbols_of, node.args))


_on_grid = lru_cache(maxsize=2)(_OnGrid)


class _Integrator(Integrator):
    def compute(self, node: Expr) -> tuple[Any, Any]:
        if not isinstance(node, sp.Integral):
            return super().compute(node)
        numbers = {n: self._point[n] for n in repulsion.N}
        rest = tuple(item for item in self._point.items() if item[0] not in numbers)
        grid = _on_grid(rest, 0.17 if max(numbers.values()) <= 4 else 0.14)
        grid.choose(numbers)
        terms = [grid.integral(term) for term in sp.Add.make_args(node.function)]
        return mp.fsum(terms), mp.fsum(terms, absolute=True)


def _in_words(shells: Sequence[Slater]) -> str:
    return ", ".join(map(repr, shells))


@cache
def _radial_integral() -> Any:
    """The inner integral is an incomplete gamma function on each side of r1 = r2."""
    a, b, l, alpha, beta = _RADIAL_POINT.values()

    def integrand(r: Any) -> Any:
        inside = mp.gammainc(b + l + 1, 0, beta * r) / (beta * r) ** l / r
        outside = mp.gammainc(b - l, beta * r) * (beta * r) ** l * beta
        return alpha * (alpha * r) ** a * mp.exp(-alpha * r) * (inside + outside)

    with mp.workdps(20):
        return mp.quad(integrand, [0, 2, 8, mp.inf])


class Repulsion(Probe):
    samples = (_sample(_A, _B, _A, _B), _sample(_A, _B, (-0.75, 1.5, 0.5), (1.5, 0.25, 1.625)))
    sweeps = (("zeta1", 1.2, 3.0),)
    digits = 25
    route = "quadrature of the potential in spheroidal coordinates"
    integrator = _Integrator

    @property
    def symbols(self) -> set[Expr]:
        return {*repulsion.N, *repulsion.ZETAS, *sp.flatten(repulsion.CENTERS)}

    def point(self, sample: Sample) -> dict[Expr, complex]:
        lowest = {n.name: l + 1.0 for n, l in zip(repulsion.N, self.key)}
        return super().point(sample | lowest)

    def shells(self, sample: Sample) -> list[Slater]:
        return [
            Slater(l + 1, l, sample[zeta.name], tuple(sample[x.name] for x in center))
            for l, zeta, center in zip(self.key, repulsion.ZETAS, repulsion.CENTERS)
        ]

    def _zonal(self, block: Any, shells: Sequence[Slater]) -> Any:
        """The element with each m = 0 about its own bond."""
        for i, shell in enumerate(shells):
            axis = bond_axes(bond_angles(shells[i & 2].center, shells[i | 1].center))[2]
            block = np.tensordot(solid_harmonics(shell.l, axis), block, 1) * sqrt(
                4 * pi / shell.size
            )
        return block

    def floor(self, sample: Sample, terms: Any) -> float:
        return 0.1  # an element may be near a zero. This is 10 times as strict as `tol`

    def defined(self, sample: Sample) -> Any:
        return self._zonal(by_definition(*self.shells(sample)), self.shells(sample))

    def compiled(self, sample: Sample) -> Any:
        return self._zonal(self.function(*self.shells(sample)), self.shells(sample))

    def routes(self) -> Sequence[Route]:
        """Whole blocks, against the definition."""
        a, b, c, d = self.shells(self.samples[0])
        near_b, near_d = replace(b, center=_A), replace(d, center=_A)
        cases = {
            "noninteger n": (a, b, replace(c, n=c.n + 3.25), d),
            "a pair on one centre": (a, near_b, c, replace(d, n=d.n + 1)),
            "closed form": (a, near_b, c, near_d),
        }
        direct = (
            Route(name, self.function(*shells), 0, by_definition(*shells), _in_words(shells))
            for name, shells in cases.items()
        )
        return [*direct, self._fitted(), *self._fast()]

    def _fast(self) -> list[Route]:
        """Their tables take a second to fit, so only a few tuples run them."""
        if self.key not in FAST_KEYS:
            return []
        a, b, _, _ = self.shells(self.samples[0])
        fast = FastRoutes(a, b, by_definition, spheroidal_rule()[0])
        routes = [fast.three_index(), fast.gradient()]
        return [*routes, fast.magnetic()] if a.l else routes  # that of two s shells is 0

    def _fitted(self) -> Route:
        """What `two_electron` gives for the products along a bond, and for those on its atoms."""
        a, b, c, d = self.shells(self.samples[0])
        molecule = Molecule(["H1", "H2"], [a.center, b.center])
        integrals = two_electron(molecule, {"H1": [a, c], "H2": [b, d]}, tol=_FIT_TOL, threads=1)
        i, k, j, l = np.split(np.arange(len(integrals.labels)), np.cumsum([a.size, c.size, b.size]))
        full = integrals.full()
        fitted = np.append(full[np.ix_(i, j, k, l)], full[np.ix_(i, k, j, l)])
        expected = np.append(self.function(a, b, c, d), self.function(a, c, b, d))
        # Its `error` is absolute, and a comparison's is relative.
        allowed = integrals.error / max(self.floor(self.samples[0], None), np.abs(expected).max())
        inputs = f"(ab|cd) and (ac|bd) at tol={_FIT_TOL:g}, for {_in_words((a, b, c, d))}"
        return Route("fitted", fitted, allowed, expected, inputs)

    def spots(self) -> Sequence[Spot]:
        shells, places = self.shells(self.samples[0]), ELECTRONS
        orders = [sign * shell.l for sign, shell in zip((1, 0, -1, 1), shells)]
        value = mp.fprod(
            shell_value(x, m, places[i // 2]) for i, (x, m) in enumerate(zip(shells, orders))
        )
        symbols = sp.symbols("x1 y1 z1 x2 y2 z2", real=True)
        indices = dict(zip(sp.symbols("m1:5", integer=True), map(sp.S, orders)))
        return [Spot(dict(zip(symbols, sp.flatten(places))), indices, value / dist(*places))]

    @property
    def _degrees(self) -> tuple[int, int]:
        return int(sum(self.key[:2])), int(sum(self.key[2:]))

    def free_values(self) -> dict[Expr, Any]:
        return super().free_values() | interaction_sample(*self._degrees)[0] | _RADIAL_POINT

    def known(self, defined: Any) -> dict[Expr, Any]:
        _, interaction = interaction_sample(*self._degrees)
        values = {repulsion.INTERACTION: interaction, repulsion.RADIAL_INTEGRAL: _radial_integral()}
        if not any(self.key):
            a, b, _, _ = self.shells(self.samples[0])
            like_a = replace(b, zeta=a.zeta)
            values[closed_forms.COULOMB_RESULT] = by_definition(a, a, b, b)
            values[closed_forms.EQUAL_COULOMB_RESULT] = by_definition(a, a, like_a, like_a)
        return values


class SteppedRepulsion(Repulsion):
    """A sum of plain repulsion integrals between stepped shells, which uses no fit of its own."""

    def free_values(self) -> dict[Expr, Any]:
        return Probe.free_values(self)

    def known(self, defined: Any) -> dict[Expr, Any]:
        return {RESULT: defined}

    def address(self, formula: Part) -> int:
        return plans.FORMULAS[formula.name]
