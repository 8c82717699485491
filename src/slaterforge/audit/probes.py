"""For each family: where to test it, its defining integral there, and what its kernel gives."""

from collections import ChainMap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from importlib import import_module
from itertools import combinations, product
from math import dist, factorial, hypot, pi, prod
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp
from flint import ctx

from ..core.harmonics import null_power, solid_harmonics
from ..core.shells import BFunction, Shell, Slater, floats
from ..generated import pairs
from ..integrals import semi_infinite, three_center
from ..kernels import dispatch
from ..numeric import blocks, transform
from ..numeric.orbitals import Orbital
from ..numeric.precision import exact, to_mpf
from ..registry import FAMILIES, function_of
from ..symbolic import pair, three_center_overlap
from ..symbolic.derivation import RESULT, ZONAL_RESULT, Derivation, Expr, Part
from ..symbolic.harmonics import POSITION
from ..symbolic.pair_steps import ONE_CENTER_RESULT
from . import integrate
from .double_double import Wide, exp, sqrt
from .shown import Shown, operands

Sample = dict[str, complex]

# A long closed form may cancel almost all of these. Its terms are kept, as other tuples share them.
CLOSED_FORM_DIGITS = 400


class Route(NamedTuple):
    """One way through a family's driver, at the first sample."""

    name: str
    values: Any
    allowed: float = 0  # what the driver promises here, if that is less than the audit asks
    expected: Any = None  # if not the expression's value
    inputs: str = ""  # if not those of the sample


# Where the identities among the steps are tested, and the electrons are in a definition.
_FREE_VALUES = {
    "r": 0.8125, "r_a": 0.6875, "r_b": 1.1875, "r_C": 1.0625, "R": 1.4375, "s": 0.3125, "u": 0.5625,
    "v": 0.9375, "y": 1.3125, "p": 0.71875, "sigma": 0.46875, "k": 1.25, "N": 3, "n": 2.25,
    "zeta": 1.125, "z_a": 0.4375, "z_b": -0.8125, "Q_x": 0.5, "Q_y": 0.9375, "Q_z": -0.1875,
}  # fmt: skip
ELECTRONS = (0.5625, -0.4375, 0.8125), (-0.3125, 0.6875, 1.0625)


def shell_value(shell: Shell, m: int, place: Sequence[Any], center: Sequence[Any] = ()) -> Any:
    """In mpmath, from the shell's own numbers, and so by no formula of a derivation."""
    numbers = floats(shell)
    offset = np.array([mp.mpf(x) - c for x, c in zip(place, center or numbers.center)])
    x, zeta = mp.norm(offset.tolist()) * numbers.zeta, mp.mpf(numbers.zeta)
    radial = sum(mp.mpf(c.numerator) / c.denominator * x**k for c, k in shell.powers()) * mp.exp(-x)
    scale = numbers.amplitude * numbers.norm * zeta ** (shell.l + 1.5)
    return scale * radial * solid_harmonics(shell.l, offset[None])[0, shell.l + m]


def kinetic_value(shell: Shell, m: int, place: Sequence[float]) -> Any:
    """-∇²/2 of a shell, by numerical differences."""
    orders = (2 * np.eye(3, dtype=int)).tolist()
    return -sum(mp.diff(lambda *x: shell_value(shell, m, x), place, k) for k in orders) / 2


class Spot(NamedTuple):
    """A point of the space that a definition integrates over, and what `defined` integrates there."""

    place: dict[Expr, float]
    indices: dict[Expr, Expr]
    integrand: Any


class Probe:
    """The default, for a function of real arguments that is defined by an integral to infinity.

    The first sample is compared with the definition, and all of them with the kernel.
    """

    samples: Sequence[Sample] = (
        {"alpha": 1.75, "beta": 0.625, "zeta": 1.25},
        {"alpha": 9.5, "beta": 0.001, "zeta": 0.1},
        {"alpha": 0.4, "beta": 6.0, "zeta": 30.0},
    )
    # The plot varies the first of these that applies.
    sweeps: Sequence[tuple[str, float, float]] = (("alpha", 0.1, 60.0), ("zeta", 0.05, 50.0))
    digits = CLOSED_FORM_DIGITS
    least = 0.0  # errors against the definition are relative to at least this, where a formula may vanish
    may_cancel = False  # whether an integrand in the expression may outrun double precision
    route = "mpmath quadrature"
    integrator: type[integrate.Integrator] = integrate.Integrator  # evaluates the expression

    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.key = derivation, tuple(derivation.keys.values())
        self.function = function_of(family := FAMILIES[derivation.family])
        if family.ranges:
            # Each argument stands at another place in its range, so that no two are equal.
            self.samples = [
                sample
                | {
                    x: low + (high - low) * ((0.4 + 0.618 * i + 0.27 * j) % 1)
                    for i, (x, (low, high)) in enumerate(family.ranges.items())
                }
                for j, sample in enumerate(self.samples)
            ]
            self.sweeps = [*((x, *ends) for x, ends in family.ranges.items()), *self.sweeps]

    @property
    def symbols(self) -> set[Expr]:
        return set(self.derivation.definition.free_symbols)

    def point(self, sample: Sample) -> dict[Expr, complex]:
        if unknown := sorted({symbol.name for symbol in self.symbols} - set(sample)):
            raise ValueError(
                f"the audit has no value for {', '.join(unknown)}: give the family "
                f"{self.derivation.family} ranges, as in ranges={{{unknown[0]!r}: (0.5, 4)}}"
            )
        return {symbol: sample[symbol.name] for symbol in sorted(self.symbols, key=str)}

    def arguments(self, sample: Sample) -> Sample:
        return {symbol.name: value for symbol, value in self.point(sample).items()}

    def defined(self, sample: Sample) -> Any:
        with mp.workdps(integrate.DIGITS):
            return Shown(self.point(sample)).value(self.derivation.definition)

    def compiled(self, sample: Sample) -> Any:
        return self.function(*self.key, **self.arguments(sample))

    def floor(self, sample: Sample, terms: Any) -> float:
        """The kernel's error is relative to the largest element, or to this if that is smaller."""
        return 0

    def routes(self) -> Sequence[Route]:
        """The ways that `compiled` may not take, though other arguments would."""
        return ()

    def spots(self) -> Sequence[Spot]:
        """Needed if `defined` does not read the derivation's own definition."""
        return ()

    def known(self, defined: Any) -> dict[Expr, Any]:
        """The values of what the steps may have on their left, given that of the definition."""
        return {RESULT: defined}

    def legend(self) -> dict[Expr, Expr]:
        """The names that the steps' titles give in words."""
        return {}

    def free_values(self) -> dict[Expr, Any]:
        """For the other symbols of the steps."""
        sides = (side for step in self.derivation.steps for side in step.equation.args)
        pieces = {x for side in sides for x in operands(side)}
        symbols = sorted(set().union(*(x.atoms(sp.Symbol) for x in pieces)), key=str)
        free = {x: _FREE_VALUES[x.name] for x in symbols if x.name in _FREE_VALUES}
        return free | dict(zip(POSITION, ELECTRONS[0]))

    def address(self, formula: Part) -> int:
        """Where the driver holds one of the derivation's `formulas`, as a compiled part."""
        drivers = FAMILIES[self.derivation.family].drivers
        modules = (import_module(f"..generated.{name}", __package__) for name in drivers)
        return int(ChainMap(*(getattr(m, "FORMULAS", {}) for m in modules))[formula.name])


class SemiInfinite(Probe):
    samples = (
        {"s": 0.375, "zeta1": 1.5, "zeta2": 2.0, "r2": 2.25, "v": 0.3125, "x": 0.875},
        {"s": 0.9, "zeta1": 0.75, "zeta2": 1.25, "r2": 5.5, "v": 3.0, "x": 7.0},
    )
    sweeps = (("x", 0.01, 30.0), ("v", 0.01, 10.0))
    digits = 60

    def compiled(self, sample: Sample) -> Any:
        # The public function would mend a failure, so it stands in only where the kernel says
        # that the closed form cancels, and no user gets its value.
        vectors = [np.array([sample[name]]) for name in ("s", "zeta1", "zeta2", "r2", "v")]
        value, error, _ = semi_infinite.closed_form(self.key, vectors)
        return super().compiled(sample) if 1e-12 * abs(value) < error < np.inf else value


class SineIntegrand(SemiInfinite):
    route = "mpmath's numerical derivative"
    compiled = Probe.compiled

    def floor(self, sample: Sample, terms: Any) -> float:
        return float(terms) / 1000  # f has zeros, and promises a few roundings of its terms

    def defined(self, sample: Sample) -> Any:
        with mp.workdps(25):
            return Shown(self.point(sample)).value(self.derivation.definition)


_CENTERS = {"A": (0.25, -0.125, 0.375), "B": (0.875, 0.625, -0.5), "C": (-0.75, 1.5, 1.25)}
_NULL = {"a1": (0.6, 0.8, 1j), "a2": (1j, 0.28, 0.96), "a3": (0.8, 1j, -0.6)}
_GEOMETRY = {
    f"{name}_{axis}": x
    for name, vector in (_CENTERS | _NULL).items()
    for axis, x in zip("xyz", vector)
}


def _vector(sample: Sample, name: str) -> list[Any]:
    return [sample[f"{name}_{axis}"] for axis in "xyz"]


class Pair(Probe):
    samples: Sequence[Sample] = ({"zeta1": 1.375, "zeta2": 0.875} | _GEOMETRY,)
    sweeps = (("zeta1", 0.3, 3.0),)
    digits = 25
    may_cancel = True
    tol = 2e-13
    route = "quadrature in ellipsoidal coordinates, in arbitrary precision"

    @property
    def symbols(self) -> set[Expr]:
        return {pair.zeta1, pair.zeta2, *pair.A, *pair.B, *pair.C}

    def shells(self, sample: Sample, centers: str = "AB") -> list[Shell]:
        keys = self.derivation.keys
        return [
            (BFunction if keys[f"b{i}"] else Slater)(
                keys[f"n{i}"], keys[f"l{i}"], sample[f"zeta{i}"], _vector(sample, center)
            )
            for i, center in enumerate(centers, 1)
        ]

    def floor(self, sample: Sample, terms: Any) -> float:
        # A block may be near a zero, and `tol` is absolute. This is 100 times as strict as `tol`.
        return 0.01 * prod(shell.norm for shell in self.shells(sample))

    def points(self, sample: Sample) -> list[Any]:
        return _vector(sample, "C") if self.derivation.family == "nuclear_attraction" else []

    def in_words(self, shells: Sequence[Shell]) -> str:
        point = self.points(self.samples[0])
        return ", ".join([*map(repr, shells), *[f"C = {point}"] * bool(point)])

    def _defined(self, shells: Sequence[Shell], sample: Sample) -> Any:
        a, b = map(Orbital.of, shells)
        with ctx.workdps(30), mp.workdps(30):
            return blocks.estimate(
                self.derivation.family, a, b, [*map(exact, self.points(sample))], True, 15
            )

    def _compiled(self, shells: Sequence[Shell], sample: Sample) -> Any:
        return self.function(*shells, *filter(None, [self.points(sample)]), tol=self.tol)

    def defined(self, sample: Sample) -> Any:
        return self._defined(self.shells(sample), sample)

    def compiled(self, sample: Sample) -> Any:
        return self._compiled(self.shells(sample), sample)

    def integrand(self, a: Shell, b: Shell, m1: int, m2: int, place: Sequence[float]) -> Any:
        ket = (kinetic_value if self.derivation.family == "kinetic" else shell_value)(b, m2, place)
        point = self.points(self.samples[0])
        return shell_value(a, m1, place) * ket / (dist(place, point) if point else 1)

    def spots(self) -> Sequence[Spot]:
        (a, b), indices = self.shells(self.samples[0]), sp.symbols("m1 m2", integer=True)
        return [
            Spot(
                dict(zip(POSITION, place)),
                dict(zip(indices, map(sp.S, m))),
                self.integrand(a, b, *m, place),
            )
            for place, m in zip(ELECTRONS, ((0, b.l), (-a.l, 0)))
        ]

    def known(self, defined: Any) -> dict[Expr, Any]:
        sample = self.samples[0]
        a, b = self.shells(sample)
        values = {ZONAL_RESULT: defined[a.l, b.l]}
        if any(step.equation.lhs == ONE_CENTER_RESULT for step in self.derivation.steps):
            values[ONE_CENTER_RESULT] = self._defined(self.shells(sample, "AA"), sample)[a.l, b.l]
        return values

    def _few_nuclei(self, sample: Sample) -> Iterator[Route]:
        """The routes of `one_electron` that need no table, if it would take them for this tuple."""
        parts = dispatch.kernel(self.derivation.family, self.key)
        nucleus = np.array([self.points(sample)]), np.array([-1.0])
        for name, centers in (("lattice", "AB"), ("product on one centre", "AA")):
            a, b = self.shells(sample, centers)
            block = np.empty((a.size, b.size))
            if pairs.few_nuclei(parts, a.record, b.record, *nucleus, self.tol, block):
                expected = None if centers == "AB" else self._defined((a, b), sample)
                allowed = pairs.tuned_rounding(False, a.record, b.record)
                yield Route(name, block, allowed, expected, self.in_words((a, b)))

    def routes(self) -> Sequence[Route]:
        sample, family = self.samples[0], self.derivation.family
        (a, b), kinetic = self.shells(sample), family == "kinetic"
        given = dispatch.kernel(family, self.key), a.record, b.record

        def along(name: str) -> Any:
            block, route = np.empty((a.size, b.size)), pairs.ROUTES[name]
            if point := self.points(sample):
                pairs.attraction(*given, np.array(point), self.tol, block, route)
            else:
                pairs.two_center(kinetic, *given, self.tol, block, route)
            return block

        found = [
            Route("tuned", along("tuned"), pairs.tuned_rounding(kinetic, a.record, b.record)),
            Route("Gaussian", along("Gaussian")),
        ]
        if self.points(sample):
            found += self._few_nuclei(sample)
        others: dict[str, Sequence[Shell]] = {}  # more pairs that this kernel serves
        if not (a.is_b_function or b.is_b_function):
            if a.n == a.l + 1 and b.n == b.l + 1:
                others["noninteger n"] = replace(a, n=a.n + 0.25), replace(b, n=b.n + 1.625)
            if a.l == b.l:
                others["one centre"] = self.shells(sample, "AA")
        return found + [
            Route(
                name,
                self._compiled(shells, sample),
                0,
                self._defined(shells, sample),
                self.in_words(shells),
            )
            for name, shells in others.items()
        ]


@cache
def _shielding_angles(l1: int, l2: int) -> Any:
    """Over a product rule on the sphere that is exact for this degree."""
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
    routes = Probe.routes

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
        names, found = sp.symbols("a b m1 m2", integer=True), []
        for place, (i, j, m1, m2) in zip(ELECTRONS, ((1, 1, 0, b.l), (0, 2, -a.l, 0))):
            r = hypot(*place)
            operator = ((i == j) * r**2 - place[i] * place[j]) / r**3
            value = shell_value(a, m1, place) * operator * shell_value(b, m2, place)
            found.append(
                Spot(dict(zip(POSITION, place)), dict(zip(names, map(sp.S, (i, j, m1, m2)))), value)
            )
        return found

    def known(self, defined: Any) -> dict[Expr, Any]:
        return {sp.MatrixSymbol("I_zz", *defined.shape[2:]): defined[2, 2]}

    def compiled(self, sample: Sample) -> Any:
        return self.function(*self.shells(sample, "AA"), method="residue")


@lru_cache(maxsize=64)
def _gaussians(excess: int, zeta: float, l: int) -> Any:
    """r^(excess - 1) exp(-ζr) as rows of exponents and weights."""
    shell = Orbital(l, exact(zeta), (), exact(excess - 1), [exact(1)], lambda: 1)
    with ctx.workdps(30), mp.workdps(30):
        rows = transform.gaussians(shell, shell, 2.0, 36)
        return [Wide.of(np.array([*map(to_mpf, row)])) for row in rows]


def _triples(rows: list[Any], centers: Any, wide: bool) -> tuple[list[Any], Any]:
    """The exponents of the triples of Gaussians that matter, and the integral of each product."""

    def integrals(columns: list[Any]) -> Any:
        exponents, weights = zip(*columns)
        total: Any = sum(exponents)
        decay: Any = sum(
            exponents[i] * exponents[k] * np.sum((centers[i] - centers[k]) ** 2)
            for i, k in combinations(range(3), 2)
        )
        return prod(weights) * exp(-decay / total) * (pi / total) * sqrt(pi / total)

    def at(indices: Any, wide: bool) -> list[Any]:
        return [[x[i] if wide else x.high[i] for x in row] for row, i in zip(rows, indices)]

    sizes = abs(integrals(at(np.ix_(*(range(len(row[0].high)) for row in rows)), False)))
    kept = at(np.nonzero(sizes > 1e-32 * sizes.max()), wide)
    return [exponents for exponents, _ in kept], integrals(kept)


class ThreeCenter(Probe):
    samples = ({"zeta1": 1.375, "zeta2": 0.875, "zeta3": 1.125} | _GEOMETRY,)
    sweeps = (("zeta1", 0.5, 2.5),)
    digits = 25
    route = "the Gaussian product theorem"

    @property
    def symbols(self) -> set[Expr]:
        module = three_center_overlap
        return {*module.ZETAS, *sp.flatten(module.CENTERS), *sp.flatten(module.NULL_VECTORS)}

    def defined(self, sample: Sample) -> Any:
        momenta, centers = self.key[3:], np.array([_vector(sample, name) for name in "ABC"])
        rows = [
            _gaussians(self.key[i] - momenta[i], sample[f"zeta{i + 1}"], momenta[i])
            for i in range(3)
        ]
        # The weights of a high power of r alternate.
        wide = any(self.key[i] - momenta[i] > 10 for i in range(3))
        exponents, integrals = _triples(rows, centers, wide)
        total, sides = sum(exponents), list(combinations(range(3), 2))
        nulls = np.array([_vector(sample, name) for name in _NULL])
        means = [
            sum(e * (nulls[i] @ (c - centers[i])) for e, c in zip(exponents, centers)) / total
            if momenta[i]
            else 1
            for i in range(3)
        ]
        harmonics = 0  # their mean over a Gaussian, by Wick's theorem: a sum over the pairings
        for counts in product(*(range(min(momenta[i], momenta[k]) + 1) for i, k in sides)):
            left = [
                momenta[i] - sum(c for c, side in zip(counts, sides) if i in side) for i in range(3)
            ]
            if min(left) >= 0:
                paired = prod(
                    (nulls[i] @ nulls[k] / (2 * total)) ** c / factorial(c)
                    for c, (i, k) in zip(counts, sides)
                    if c
                )
                harmonics += paired * prod(
                    mean**n * factorial(l) / factorial(n)
                    for mean, n, l in zip(means, left, momenta)
                )
        return complex((integrals * harmonics).sum())

    def spots(self) -> Sequence[Spot]:
        sample, place, value = self.samples[0], ELECTRONS[0], 1
        for i, (center, null) in enumerate(zip("ABC", _NULL)):
            n, l, offset = self.key[i], self.key[3 + i], np.subtract(place, _vector(sample, center))
            r = hypot(*offset)
            value *= (
                r ** (n - l - 1)
                * np.exp(-sample[f"zeta{i + 1}"] * r)
                * (offset @ _vector(sample, null)) ** l
            )
        return [Spot(dict(zip(POSITION, place)), {}, value)]

    def legend(self) -> dict[Expr, Expr]:
        centers = three_center_overlap.CENTERS
        sides = {
            sp.Symbol(f"R{i + 1}{k + 1}"): pair.distance(centers[i], centers[k])
            for i, k in three_center_overlap.SIDES
        }
        return sides | three_center_overlap.dot_products()

    def compiled(self, sample: Sample) -> Any:
        zetas = [sample[f"zeta{i}"].real for i in (1, 2, 3)]
        centers = [_vector(sample, name) for name in "ABC"]
        block = three_center.lattice(self.key, zetas, centers, 1e-14)
        for l, name in zip(self.key[3:], _NULL):
            block = np.tensordot(null_power(l, _vector(sample, name)) if l else [1], block, 1)
        return block
