"""A derivative or a coordinate turns a shell into two, one step up and one step down in l.

With S a solid harmonic of degree l, the vector r S is a harmonic of degree l + 1 plus
r² ∇S / (2l + 1). Here ζ = 1, and a radial part multiplies a solid harmonic.
"""

from dataclasses import dataclass
from functools import cache
from math import factorial, prod

import sympy as sp

from . import harmonics
from .derivation import Expr, Part
from .harmonics import POSITION, orders, tag
from .pair import Expansion, QuantumNumbers, in_bessel_functions, r

k, l = sp.symbols("k l", real=True)
zeta = sp.Symbol("zeta", positive=True)
R_SQUARED = sum(q**2 for q in POSITION)
RADIAL = r**k * sp.exp(-r)


@dataclass(frozen=True)
class Ladder:
    """An operator that takes a shell to scale · (up (r S - r² D) + down D), where D = ∇S / (2l + 1)."""

    name: str
    up: Expr
    down: Expr
    scale: Expr  # what it gains for another ζ
    lowest: int  # the first of the two powers of r in each step is that of n + lowest

    def radial(self, step: int) -> Expr:
        return self.up if step > 0 else self.down

    def coefficients(self, step: int) -> list[Expr]:
        return _powers(self.radial(step), [self.lowest + j - step for j in range(2)])


def _powers(function: Expr, shifts: list[int]) -> list[Expr]:
    """The coefficients of r^(k + shift) exp(-r), which must be all that there is."""
    ratio = sp.expand(sp.powsimp(sp.expand(function / RADIAL)))
    coefficients = [ratio.coeff(r, shift) for shift in shifts]
    if sp.expand(ratio - sum(c * r**shift for c, shift in zip(coefficients, shifts))) != 0:
        raise ValueError(f"{function} holds other powers of r")
    return [sp.factor(c) for c in coefficients]


def _ladder(name: str, of_r: Expr, of_gradient: Expr, scale: Expr, lowest: int) -> Ladder:
    """The ladder of the operator that gives of_r · r S + of_gradient · ∇S."""
    return Ladder(name, of_r, r**2 * of_r + (2 * l + 1) * of_gradient, scale, lowest)


# Moving the centre is minus the gradient.
MOVE = _ladder("move", RADIAL.diff(r) / r, RADIAL, -zeta, -1)
COORDINATE = _ladder("coordinate", RADIAL, sp.S.Zero, 1 / zeta, 1)


def steps_of(momentum: int) -> tuple[int, ...]:
    return (1, -1) if momentum else (1,)


@cache
def _solid(momentum: int, m: int) -> Expr:
    """A solid harmonic in a ring of polynomials, whose arithmetic is far faster than that of expressions."""
    return sp.ring(list(POSITION), sp.QQ)[0](harmonics.polynomial(momentum, m))


def _fischer(first: Expr, second: Expr) -> Expr:
    """Fischer's product, which for harmonics is proportional to the one on the sphere."""
    terms = (
        c * second[power] * prod(map(factorial, power))
        for power, c in first.items()
        if power in second
    )
    return sp.QQ.to_sympy(sum(terms, sp.QQ.zero))


@cache
def coupling(momentum: int, step: int, axis: int) -> Expr:
    """The matrix that gives one component of a step's polynomials, from the harmonics of l + step."""
    new = momentum + step
    position = _solid(0, 0).ring.gens

    def row(m: int) -> list[Expr]:
        down = _solid(momentum, m).diff(position[axis]) / (2 * momentum + 1)
        image = (
            position[axis] * _solid(momentum, m) - sum(q**2 for q in position) * down
            if step > 0
            else down
        )
        shares = ((mu, _fischer(image, _solid(new, mu))) for mu in orders(new))
        return [
            x
            and x
            / _fischer(_solid(new, mu), _solid(new, mu))
            * harmonics.norm(momentum, m)
            / harmonics.norm(new, mu)
            for mu, x in shares
        ]

    return sp.ImmutableMatrix([row(m) for m in orders(momentum)])


@dataclass(frozen=True)
class Image(QuantumNumbers):
    """What an operator makes of a shell: a sum of powers of r with one l, and the shell's norm."""

    origin: QuantumNumbers
    function: Expr
    name: str

    @property
    def expansion(self) -> Expansion:
        coefficients = dict(in_bessel_functions(self.function))
        return tuple(
            (p, coefficients.get(p, sp.S.Zero))
            for p in range(min(coefficients), max(coefficients) + 1)
        )

    @property
    def radial_name(self) -> str:
        return self.name

    def factor(self, zeta: Expr) -> Expr:
        return self.origin.factor(zeta) * zeta ** (self.l - self.origin.l)

    def radial(self, zeta: Expr) -> Expr:
        return self.factor(zeta) * self.function.xreplace({r: zeta * r})


@cache
def difference(ladder: Ladder, momentum: int) -> Expr:
    """The two steps, less the operator applied to each of a shell's functions, for any real k."""
    total = sp.S.Zero
    radius = sp.sqrt(R_SQUARED)

    def solids(degree: int) -> Expr:
        return sp.Matrix(
            [harmonics.norm(degree, m) * harmonics.polynomial(degree, m) for m in orders(degree)]
        )

    for axis, q in enumerate(POSITION):
        functions = RADIAL.xreplace({r: radius}) * solids(momentum)
        rest = functions.diff(q) if ladder is MOVE else q * functions
        for step in steps_of(momentum):
            terms = enumerate(ladder.coefficients(step), ladder.lowest - step)
            radial = sp.Add(*(c * RADIAL * r**j for j, c in terms)).subs({l: momentum, r: radius})
            rest -= radial * coupling(momentum, step, axis) * solids(momentum + step)
        for point in ((2, -3, 6), (-1, 4, 8)):  # of whole lengths
            at = dict(zip(POSITION, map(sp.S, point)))
            total += sum(sp.expand(each.xreplace(at)) ** 2 for each in rest)
    return total


@cache
def terms_part(ladder: Ladder) -> Part:
    return Part(
        f"{ladder.name}_terms",
        "Each step as two Slater shells, n + lowest and the next, for a shell r^k exp(-zeta r).",
        (k, l, zeta),
        [
            ("scale", ladder.scale),
            ("lowest", sp.Integer(ladder.lowest)),
            *(
                (f"{name} {j}", c)
                for name, step in (("up", 1), ("down", -1))
                for j, c in enumerate(ladder.coefficients(step))
            ),
        ],
        vectorised=False,
    )


@cache
def coupling_part(momentum: int) -> Part:
    given = {
        step: [sp.Symbol(f"{name}_{tag(m)}") for m in orders(momentum + step)]
        for name, step in zip(("up", "down"), steps_of(momentum))
    }
    outputs = []
    for axis, q in enumerate(POSITION):
        up, *down = (coupling(momentum, step, axis) * sp.Matrix(given[step]) for step in given)
        outputs += [(f"{q}, {m}", value) for m, value in zip(orders(momentum), sum(down, up))]
    return Part(
        f"coupling_{momentum}",
        "The three components for each m, from the integrals over the two steps.",
        sp.flatten(given.values()),
        outputs,
        vectorised=False,
    )
