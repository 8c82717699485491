"""The probe of overlap, kinetic energy and attraction, on each route of their driver."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import dist, prod
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp
from flint import ctx

from ..core.shells import BFunction, Shell, Slater
from ..generated import pairs
from ..kernels import dispatch
from ..numeric import blocks
from ..numeric.orbitals import Orbital
from ..numeric.precision import exact
from ..symbolic import pair
from ..symbolic.closed_forms import EQUAL_RESULT
from ..symbolic.derivation import ZONAL_RESULT, Expr
from ..symbolic.harmonics import POSITION
from ..symbolic.pair_steps import ONE_CENTER_RESULT
from .probes import Probe, Route, Spot
from .samples import ELECTRONS, GEOMETRY, Sample, kinetic_value, shell_value, vector


class Pair(Probe):
    samples: Sequence[Sample] = ({"zeta1": 1.375, "zeta2": 0.875} | GEOMETRY,)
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
                keys[f"n{i}"], keys[f"l{i}"], sample[f"zeta{i}"], vector(sample, center)
            )
            for i, center in enumerate(centers, 1)
        ]

    def floor(self, sample: Sample, terms: Any) -> float:
        # A block may be near a zero, and `tol` is absolute. This is 100 times as strict as `tol`.
        return 0.01 * prod(shell.norm for shell in self.shells(sample))

    def points(self, sample: Sample) -> list[Any]:
        return vector(sample, "C") if self.derivation.family == "nuclear_attraction" else []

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
        a, b = self.shells(self.samples[0])
        indices = sp.symbols("m1 m2", integer=True)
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
        if any(step.equation.lhs == EQUAL_RESULT for step in self.derivation.steps):
            values[EQUAL_RESULT] = self._defined((a, replace(b, zeta=a.zeta)), sample)[0, 0]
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
        sample = self.samples[0]
        family = self.derivation.family
        a, b = self.shells(sample)
        kinetic = family == "kinetic"
        given = dispatch.kernel(family, self.key), a.record, b.record

        def along(name: str) -> Any:
            block = np.empty((a.size, b.size))
            route = pairs.ROUTES[name]
            if point := self.points(sample):
                pairs.attraction(*given, np.array(point), self.tol, block, route)
            else:
                pairs.two_center(kinetic, *given, self.tol, block, route)
            return block

        routes = [
            Route("tuned", along("tuned"), pairs.tuned_rounding(kinetic, a.record, b.record)),
            Route("Gaussian", along("Gaussian")),
        ]
        if self.points(sample):
            routes += self._few_nuclei(sample)
        others: dict[str, Sequence[Shell]] = {}  # more pairs that this kernel serves
        if not (a.is_b_function or b.is_b_function):
            if a.n == a.l + 1 and b.n == b.l + 1:
                others["noninteger n"] = replace(a, n=a.n + 0.25), replace(b, n=b.n + 1.625)
            if a.l == b.l:
                others["one centre"] = self.shells(sample, "AA")
        return routes + [
            Route(
                name,
                self._compiled(shells, sample),
                0,
                self._defined(shells, sample),
                self.in_words(shells),
            )
            for name, shells in others.items()
        ]
