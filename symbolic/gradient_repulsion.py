"""libcint's int2e_ip1, (∇a b|cd), and int2e_p1vxp1, (∇a × ∇b|cd), as sums of plain integrals."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import sympy as sp

from . import ladder
from .derivation import RESULT, Derivation, Expr, Part, Step, equation, integral
from .harmonics import POSITION, orders, tag
from .pair import distance
from .repulsion import CENTERS, ZETAS, N, normalisation, shell_function

_ORIGIN = (0, 0, 0)


class Change(NamedTuple):
    """Names one function beside a shell's own: what is added to n and to l, and its m."""

    n: int
    l: int
    m: int

    @property
    def name(self) -> str:
        return {0: "", 1: "U", -1: "D"}[self.l] + "L" * (self.n < 0) + tag(self.m)


def _gradient(function: Expr, place: Sequence[Expr]) -> Expr:
    return sp.ImmutableMatrix([sp.Derivative(function, x, evaluate=False) for x in place])


def _stepped(i: int, l: int) -> dict[Change, Expr]:
    """The vector that each normalised function has in the gradient of shell i, with m = l."""
    vectors = {}
    for step in ladder.steps_of(l):
        for more, share in enumerate(ladder.MOVE.coefficients(step), ladder.MOVE.lowest):
            ratio = normalisation(N[i], 1) / normalisation(N[i] + more, 1)
            weight = ZETAS[i] * sp.sqrt(sp.factor(sp.gammasimp(ratio**2)))
            weight *= share.xreplace({ladder.k: N[i] - l - 1, ladder.l: l})
            for column, m in enumerate(orders(l + step)):
                couplings = [ladder.coupling(l, step, axis)[-1, column] for axis in range(3)]
                if any(couplings):
                    vectors[Change(more, step, m)] = weight * sp.ImmutableMatrix(couplings)
    return vectors


class GradientRepulsion(Derivation):
    """`expression` has a row for each axis, and each shell has m = l."""

    title = "The repulsion integral with a gradient on a"
    gradients = 1  # how many of the bra's shells have one

    @staticmethod
    def multiplied(first: Expr, second: Expr) -> Expr:
        return first * second

    @property
    def momenta(self) -> list[int]:
        return list(self.keys.values())

    @cached_property
    def definition(self) -> Expr:
        electrons = [sp.symbols(f"x{i} y{i} z{i}", real=True) for i in (1, 2)]
        factors = [
            shell_function(
                i, N[i], l, sp.Symbol(f"m{i + 1}", integer=True), electrons[i // 2], center
            )
            for i, (l, center) in enumerate(zip(self.momenta, CENTERS))
        ]
        factors[: self.gradients] = (_gradient(x, electrons[0]) for x in factors[: self.gradients])
        ket = factors[2] * factors[3] / distance(*electrons)
        limits = [(x, -sp.oo, sp.oo) for x in sp.flatten(electrons)]
        bra = self.multiplied(*factors[:2])
        return sp.ImmutableMatrix([integral(component * ket, *limits) for component in bra])

    @cached_property
    def plain_integrals(self) -> dict[Expr, tuple[Change, Change, Expr]]:
        """For the name of each: its functions in the places of a and b, and its vector of weights."""
        first, second = (
            _stepped(i, l) if i < self.gradients else {Change(0, 0, l): sp.S.One}
            for i, l in enumerate(self.momenta[:2])
        )
        return {
            sp.Symbol(f"G_{a.name}_{b.name}"): (a, b, self.multiplied(first[a], second[b]))
            for a, b in product(first, second)
        }

    @cached_property
    def expression(self) -> Expr:
        terms = (name * weights for name, (_, _, weights) in self.plain_integrals.items())
        return sp.ImmutableMatrix(sum(terms, sp.zeros(3, 1)))

    def _ladder_step(self, i: int) -> Step:
        l = self.momenta[i]
        gradient = _gradient(shell_function(i, N[i], l, l, POSITION, _ORIGIN), POSITION)
        terms = (
            vector * shell_function(i, N[i] + change.n, l + change.l, change.m, POSITION, _ORIGIN)
            for change, vector in _stepped(i, l).items()
        )
        return Step(
            f"The gradient turns {'ab'[i]}, here at the origin and with m = l, into shells with "
            "l ± 1, and with n or n - 1",
            equation(sp.Tuple(*gradient), sp.Tuple(*sum(terms, sp.zeros(3, 1)))),
            "r S - r² ∇S / (2l + 1) is a solid harmonic",
        )

    @cached_property
    def steps(self) -> list[Step]:
        return [
            *map(self._ladder_step, range(self.gradients)),
            Step(
                "So with each m = l it is a sum of plain integrals G. Their indices name the functions "
                "in the places of a and b: U for l + 1, D for l - 1, L for n - 1, and then m",
                equation(RESULT, self.expression),
                "the steps above",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        differences = (ladder.difference(ladder.MOVE, l) for l in self.momenta[: self.gradients])
        return "the two steps sum to the gradient", sum(differences)

    @property
    def parts(self) -> list[Part]:
        return []

    @property
    def formulas(self) -> list[Part]:
        momenta = sorted(set(self.momenta[: self.gradients]))
        return [ladder.terms_part(ladder.MOVE), *map(ladder.coupling_part, momenta)]


class SpinOrbitRepulsion(GradientRepulsion):
    title = "The two-electron spin-orbit integral"
    gradients = 2

    @staticmethod
    def multiplied(first: Expr, second: Expr) -> Expr:
        return first.cross(second)
