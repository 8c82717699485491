"""The values of a shell's functions at a point, and their first and second derivatives.

A function is f(r) S(x, y, z), with S a solid harmonic and f = scale · r^k exp(-ζr) for a real k. By
the chain rule its derivatives need only the f_j = (d/r dr)^j f and polynomials.
"""

from collections.abc import Sequence
from functools import cache, cached_property
from itertools import combinations_with_replacement, pairwise

import sympy as sp

from . import harmonics
from .derivation import ZONAL_RESULT, Derivation, Expr, Part, Step, equation, naming
from .generators import generator_differences, generators_part
from .grid_formulas import GRID_FORMULAS
from .harmonics import POSITION, orders, tag

n, zeta, r, scale, inverse = sp.symbols("n zeta r scale inverse", positive=True)
k, log_r = sp.symbols("k log_r", real=True)
F = sp.symbols("f_:3", real=True)
LENGTH = sp.sqrt(sum(q**2 for q in POSITION))
NORM = (2 * zeta) ** (n + sp.S.Half) / sp.sqrt(sp.gamma(2 * n + 1))


def components(derivatives: int) -> list[tuple[Expr, ...]]:
    """The value, then x, y, z, then xx, xy, xz, yy, yz, zz."""
    return [c for j in range(derivatives + 1) for c in combinations_with_replacement(POSITION, j)]


def solid(l: int, m: int) -> Expr:
    return harmonics.norm(l, m) * harmonics.polynomial(l, m)


@cache
def radial(j: int) -> Expr:
    """f_j over f, as a polynomial in 1/r."""
    if j == 0:
        return sp.S.One
    f = r**k * sp.exp(-zeta * r)
    slope = sp.expand(sp.powsimp(sp.expand((f * radial(j - 1)).diff(r) / (r * f))))
    return sp.collect(slope, r, sp.factor)


@cache
def cartesian(harmonic: Expr, along: tuple[Expr, ...]) -> Expr:
    """A derivative of f_0 times a function of x, y and z, in the f_j."""
    if not along:
        return F[0] * harmonic
    before, q = cartesian(harmonic, along[:-1]), along[-1]
    return before.diff(q) + sum(before.diff(f) * q * following for f, following in pairwise(F))


@cache
def distance_part() -> Part:
    return Part(
        "orbital_distance",
        "What all the shells of a centre share.",
        POSITION,
        [("r", r), ("1 / r", 1 / r), ("ln r", sp.log(r))],
        [(r, LENGTH)],
    )


@cache
def radial_part(derivatives: int) -> Part:
    return Part(
        f"orbital_radial_{derivatives}",
        "f_j is (d/r dr)^j of scale r^k exp(-zeta r).",
        (r, inverse, log_r, scale, k, zeta),
        [(f"f_{j}", F[0] * radial(j).subs(r, 1 / inverse)) for j in range(derivatives + 1)],
        [(F[0], scale * sp.exp(k * log_r - zeta * r))],
    )


@cache
def angular_part(l: int, derivatives: int) -> Part:
    """Each polynomial is named once, as the components share the harmonic and its derivatives."""
    definitions, outputs = [], []
    harmonic = sp.Function("S")(*POSITION)
    forms = {along: cartesian(harmonic, along) for along in components(derivatives)}
    for m in orders(l):
        names = {}
        for along in forms:
            value = sp.expand(_along(solid(l, m), along))
            if not value.is_number:
                name = sp.Symbol(f"s{''.join(map(str, along))}_{tag(m)}", real=True)
                definitions.append((name, value))
                value = name
            names[_along(harmonic, along)] = value
        outputs += [
            (f"m = {m} {''.join(map(str, along))}".strip(), form.xreplace(names))
            for along, form in forms.items()
        ]
    return Part(
        f"orbital_angular_{l}_{derivatives}",
        "For each m, the value and then the derivatives. s is the solid harmonic.",
        (*POSITION, *F[: derivatives + 1]),
        outputs,
        definitions,
    )


def _along(expression: Expr, along: tuple[Expr, ...]) -> Expr:
    return expression.diff(*along) if along else expression


class Orbital(Derivation):
    title = "The values and derivatives of Slater orbitals"

    @property
    def shape(self) -> tuple[int, list[tuple[Expr, ...]]]:
        return self.keys["l"], components(self.keys["derivatives"])

    @cached_property
    def definition(self) -> Expr:
        l, rows = self.shape
        harmonic = sp.Function("S")(l, sp.Symbol("m", integer=True), *POSITION)
        value = NORM * LENGTH ** (n - l - 1) * sp.exp(-zeta * LENGTH) * harmonic
        if len(rows) == 1:
            return value
        return sp.Derivative(value, *sp.symbols("x_i x_j")[: len(rows[-1])], evaluate=False)

    @cached_property
    def expression(self) -> Expr:
        """A row for each component, and a column for each m."""
        l, rows = self.shape
        f = NORM * r**k * sp.exp(-zeta * r)
        values = {F[j]: (f * radial(j)).xreplace({r: LENGTH, k: n - l - 1}) for j in range(3)}
        return sp.ImmutableMatrix(
            [[cartesian(solid(l, m), along).xreplace(values) for m in orders(l)] for along in rows]
        )

    @cached_property
    def steps(self) -> list[Step]:
        l, rows = self.shape
        f = NORM * r**k * sp.exp(-zeta * r)
        return [
            naming("The distance, and its power", {r: LENGTH, k: n - l - 1}, "Slater"),
            Step("The radial part", equation(F[0], f), "Slater"),
            *(
                Step(f"(d/r dr)^{j} of it", equation(F[j], F[0] * radial(j)), "the chain rule")
                for j in range(1, len(rows[-1]) + 1)
            ),
            Step(
                "The last component, shown for m = 0",
                equation(ZONAL_RESULT, cartesian(solid(l, 0), rows[-1])),
                "the chain rule",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        l, rows = self.shape
        part = self.parts[-1]
        compiled = (value.xreplace(dict(part.definitions)) for _, value in part.outputs)
        derived = (cartesian(solid(l, m), row) for m in orders(l) for row in rows)
        difference = sum(sp.expand(a - b) ** 2 for a, b in zip(compiled, derived, strict=True))
        what = "the product rule on a general harmonic, against each polynomial"
        if self.keys["derivatives"]:
            what += ", and the generators of rotations against the turned polynomials"
            difference += sum(each**2 for each in generator_differences(l))
        return what, difference

    @cached_property
    def parts(self) -> list[Part]:
        derivatives = self.keys["derivatives"]
        return [
            distance_part(),
            radial_part(derivatives),
            angular_part(self.keys["l"], derivatives),
        ]

    @property
    def formulas(self) -> Sequence[Part]:
        """The sums over a grid, and the turns of a shell, start from the values with their gradients."""
        return [*GRID_FORMULAS, generators_part(self.keys["l"])] if self.keys["derivatives"] else ()
