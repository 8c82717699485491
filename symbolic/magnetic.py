"""The two-electron term of gauge-including orbitals, which is libcint's int2e_ig1: -(Q ab|cd)."""

from functools import cached_property
from itertools import chain

import sympy as sp

from . import ladder
from .derivation import RESULT, Derivation, Expr, Part, Step, equation, integral
from .harmonics import POSITION, orders, tag
from .pair import distance
from .repulsion import CENTERS, ZETAS, N, Repulsion, normalisation

PHASE = sp.symbols("Q_1:4")
_A, _B = map(sp.ImmutableMatrix, CENTERS[:2])
_LETTERS = {0: "G", 1: "U", -1: "D"}
# The norm of b over that of a shell with n + 1.
_NORMS = sp.sqrt(
    sp.factor(sp.gammasimp((normalisation(N[1], 1) / normalisation(N[1] + 1, 1)) ** 2))
)
_NORMS *= ladder.COORDINATE.scale.xreplace({ladder.zeta: ZETAS[1]})


def plain_integrals(l: int, step: int) -> Expr:
    """Names for (a b|cd) with each m of b; or after a step, of the shell with n + 1 and l + step."""
    return sp.ImmutableMatrix([sp.Symbol(f"{_LETTERS[step]}_{tag(m)}") for m in orders(l + step)])


def _phase(position: Expr) -> Expr:
    return (_A - _B).cross(sp.ImmutableMatrix(position)) / 2


def _times_coordinate(l: int, axis: int, stepped: dict[int, Expr]) -> Expr:
    """For each m of b, from a column for each step."""
    shares = {step: ladder.COORDINATE.coefficients(step)[0] * _NORMS for step in stepped}
    terms = (
        ladder.coupling(l, step, axis) * column * shares[step] for step, column in stepped.items()
    )
    return sum(terms, sp.zeros(2 * l + 1, 1))


class MagneticRepulsion(Derivation):
    """`expression` has a row for each axis of the field and a column for each m of b."""

    title = "The repulsion integral of gauge-including orbitals"

    @cached_property
    def definition(self) -> Expr:
        plain = Repulsion(self.family, self.keys).definition
        phase = _phase(plain.variables[:3])
        return sp.ImmutableMatrix(
            [integral(-each * plain.function, *plain.limits) for each in phase]
        )

    @cached_property
    def expression(self) -> Expr:
        l = self.keys["l2"]
        stepped = {step: plain_integrals(l, step) for step in ladder.steps_of(l)}
        columns = [
            _B[k] * plain_integrals(l, 0) + _times_coordinate(l, k, stepped) for k in range(3)
        ]
        return sp.ImmutableMatrix([list(-_phase(position)) for position in zip(*columns)]).T

    @cached_property
    def steps(self) -> list[Step]:
        l, r, position = (
            self.keys["l2"],
            distance(POSITION, (0, 0, 0)),
            sp.ImmutableMatrix(POSITION),
        )

        def shell(n: Expr, l: int) -> Expr:
            radial = normalisation(n, ZETAS[1]) * r ** (n - l - 1) * sp.exp(-ZETAS[1] * r)
            return sp.ImmutableMatrix(
                [radial * sp.Function("S")(l, m, *POSITION) for m in orders(l)]
            )

        stepped = {step: shell(N[1] + 1, l + step) for step in ladder.steps_of(l)}
        sides = (
            [x * shell(N[1], l) for x in POSITION],
            [_times_coordinate(l, k, stepped) for k in range(3)],
        )
        return [
            Step(
                "A magnetic field H gives the product of a and b the phase exp(i H·Q)",
                equation(sp.Tuple(*PHASE), sp.Tuple(*_phase(POSITION))),
                "London; Ditchfield",
            ),
            Step(
                "One part of Q is a constant, and the other is linear in the position about B",
                equation(sp.Tuple(*PHASE), sp.Tuple(*(_A.cross(_B) / 2 + _phase(position - _B)))),
                "algebra",
            ),
            Step(
                "Each coordinate turns b, here at the origin, into shells with n + 1 and l ± 1",
                equation(*(sp.Tuple(*chain(*side)) for side in sides)),
                "r S - r² ∇S / (2l + 1) is a solid harmonic",
            ),
            Step(
                "So it is a sum of plain integrals (ab|cd): G for each m of b, and U and D for the "
                "shells with l + 1 and l - 1 in its place",
                equation(RESULT, self.expression),
                "the steps above",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        return "the two steps sum to each coordinate times b", ladder.difference(
            ladder.COORDINATE, self.keys["l2"]
        )

    @property
    def parts(self) -> list[Part]:
        return []

    @property
    def formulas(self) -> list[Part]:
        return [ladder.terms_part(ladder.COORDINATE), ladder.coupling_part(self.keys["l2"])]
