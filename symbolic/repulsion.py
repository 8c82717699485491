"""The repulsion integral (ab|cd) over four Slater shells with any real n."""

import itertools
from collections.abc import Sequence
from functools import cache, cached_property

import sympy as sp

from ..core.products import channels, expansion_terms
from ..core.roles import QuartetParts
from . import closed_forms, harmonics, one_center, product, sectoral
from .derivation import Derivation, Expr, Part, Step, equation, integral
from .pair import distance
from .product import R, p, s, s_bar, z_a, z_b
from .sectoral import mu, r_squared

N = sp.symbols("n1:5", positive=True)
ZETAS = sp.symbols("zeta1:5", positive=True)
CENTERS = tuple(sp.symbols(f"{name}_x {name}_y {name}_z", real=True) for name in "ABCD")
s2, q = sp.symbols("s_2 q", positive=True)  # the s and p of the second electron
_ANGLES = sp.symbols("h_1 h_2 cos_chi", real=True)  # each bond's axis with R, and with the other
INTERACTION, RADIAL_INTEGRAL = sp.symbols("G R_L")
DIRECT, ONE_CENTER, FITTED = "The direct route", "One centre", "The fitted route"


def normalisation(n: Expr, zeta: Expr) -> Expr:
    return (2 * zeta) ** (n + sp.S.Half) / sp.sqrt(sp.gamma(2 * n + 1))


@cache
def _zonal_interaction(l1: int, l2: int) -> dict[int, Expr]:
    """The coefficient of each B_n, between harmonics with m = 0 about the two bonds."""
    ring, b, square, first, second, cosine = sp.ring([sp.Dummy(), r_squared, *_ANGLES], sp.QQ)

    def radial(f: Expr) -> Expr:  # d/R dR, where b^n stands for B_n
        return b * f + 2 * f.diff(square)

    def along(f: Expr, projection: Expr, other: Expr) -> Expr:
        return projection * radial(f) + f.diff(projection) + cosine * f.diff(other)

    total = ring(0)
    legendre = (sp.Poly(sp.legendre(l, s), s).terms() for l in (l1, l2))
    for ((i,), c1), ((j,), c2) in itertools.product(*legendre):
        f = ring(c1 * c2 * (-1) ** l2)
        for _ in range((l1 - i + l2 - j) // 2):
            f = square * radial(radial(f)) + 3 * radial(f)  # the Laplacian
        for projection, other in [(first, second)] * i + [(second, first)] * j:
            f = along(f, projection, other)
        total += f
    scale = harmonics.norm(l1, 0) * harmonics.norm(l2, 0)
    return {n: scale * c.as_expr() for n in range(l1 + l2 + 1) if (c := total.coeff_wrt(b, n))}


@cache
def _zonal_weights(i: int, l1: int, l2: int) -> list[Expr]:
    """The weight of each L in the product of shells i and i + 1, with m = 0, in s, p and R."""
    first, second = (
        [
            product.power_weight(N[j] - l - 1 + 2 * extra, ZETAS[j], p * share)
            for extra in range((l1 + l2) // 2 + 1)
        ]
        for j, l, share in ((i, l1, s_bar), (i + 1, l2, s))
    )
    weights = [sp.S.Zero] * (l1 + l2 + 1)
    for l, kappa in channels(l1 + l2):
        share = product.expansion(l1, 0, l2, 0, l, kappa, 0)
        weights[l] += share * product.channel_weight(l, kappa, first, second)
    return [
        weight.xreplace({z_a: s * R, z_b: -s_bar * R, product.apart: 1}).xreplace({s_bar: 1 - s})
        for weight in weights
    ]


@cache
def _placed_weights(i: int, l1: int, l2: int) -> list[Expr]:
    place = {R: distance(*CENTERS[i : i + 2])} | ({s: s2, p: q} if i else {})
    return [weight.xreplace(place) for weight in _zonal_weights(i, l1, l2)]


@cache
def _placed_interaction(l1: int, l2: int) -> list[Expr]:
    a, b, c, d = map(sp.Matrix, CENTERS)
    apart = a + s * (b - a) - c - s2 * (d - c)
    first, second = (b - a) / distance(*CENTERS[:2]), (d - c) / distance(*CENTERS[2:])
    place = dict(zip(_ANGLES, (first.dot(apart), second.dot(apart), first.dot(second))))
    place |= {r_squared: apart.dot(apart), mu: 1 / (1 / p + 1 / q)}
    return [
        (coefficient * sectoral.radial_derivative(n)).xreplace(place)
        for n, coefficient in _zonal_interaction(l1, l2).items()
    ]


@cache
def _expansion_remainder(l1: int, l2: int) -> Expr:
    """The sum of the sizes of all that the expansions leave of the products."""
    left = {
        (m1, m2): product.shifted_product(l1, m1, l2, m2)
        for m1, m2 in itertools.product(harmonics.orders(l1), harmonics.orders(l2))
    }
    for m1, m2, l, kappa, m in expansion_terms(l1, l2):
        term = product.R_SQUARED**kappa * product.harmonic(l, m)
        left[m1, m2] = left[m1, m2] - product.coefficient(l1, m1, l2, m2, l, kappa, m) * term
    return sp.S(sum(abs(c) for rest in left.values() for c in rest.values()))


@cache
def _product_steps(l1: int, l2: int) -> list[Step]:
    """For m = 0, with A at the origin and B at a height R above it."""
    (x, y, z), solid = harmonics.POSITION, sp.Function("S")
    square, names = x**2 + y**2 + z**2, sp.symbols(f"W_:{l1 + l2 + 1}")
    expanded = sum(
        product.expansion(l1, 0, l2, 0, l, kappa, 0) * square**kappa * solid(l, 0, x, y, z)
        for l, kappa in channels(l1 + l2)
    )

    def shell(i: int, l: int, height: Expr) -> Expr:
        r = distance((x, y, z), (0, 0, height))
        return r ** (N[i] - l - 1) * sp.exp(-ZETAS[i] * r) * solid(l, 0, x, y, z - height)

    charge = (p / sp.pi) ** sp.Rational(3, 2) * sp.exp(-p * (x**2 + y**2 + (z - s * R) ** 2))
    terms = sum(w * (2 * p) ** l * solid(l, 0, x, y, z - s * R) for l, w in enumerate(names))
    summed = integral(terms * charge / (s * (1 - s) * p), (p, 0, sp.oo), (s, 0, 1))
    return [
        Step(
            "Two Gaussians multiply to one at P = A + s (B - A), which is z_a above A and z_b above B. "
            "The harmonics of a and b expand about P, shown for m = 0",
            equation(solid(l1, 0, x, y, z + z_a) * solid(l2, 0, x, y, z + z_b), expanded),
            "Fischer's decomposition",
            DIRECT,
        ),
        Step(
            "The weight of each harmonic L in the Gaussians of exponent p at P, for R = |B - A|",
            equation(sp.Tuple(*names), sp.Tuple(*_zonal_weights(0, l1, l2))),
            "the product theorem of Boys",
            DIRECT,
        ),
        Step(
            "So the product of a and b is a line of Gaussians",
            equation(shell(0, l1, 0) * shell(1, l2, R), summed),
            "the three steps above",
            DIRECT,
        ),
    ]


def shell_function(
    i: int, n: Expr, l: int, m: Expr, place: Sequence[Expr], center: Sequence[Expr]
) -> Expr:
    """A normalised Slater function with the exponent of shell i."""
    r = distance(tuple(place), tuple(center))
    harmonic = sp.Function("S")(l, m, *(x - c for x, c in zip(place, center)))
    return normalisation(n, ZETAS[i]) * r ** (n - l - 1) * sp.exp(-ZETAS[i] * r) * harmonic


class Repulsion(Derivation):
    """The parts serve every m. `expression` is the element with each m = 0 about its own bond."""

    title = "The two-electron repulsion integral"

    @property
    def momenta(self) -> list[int]:
        return list(self.keys.values())

    @cached_property
    def definition(self) -> Expr:
        electrons = [sp.symbols(f"x{i} y{i} z{i}", real=True) for i in (1, 2)]

        def orbital(i: int) -> Expr:
            m = sp.Symbol(f"m{i + 1}", integer=True)
            return shell_function(i, N[i], self.momenta[i], m, electrons[i // 2], CENTERS[i])

        integrand = sp.Mul(*map(orbital, range(4))) / distance(*electrons)
        return integral(integrand, *((x, -sp.oo, sp.oo) for x in sp.flatten(electrons)))

    @cached_property
    def expression(self) -> Expr:
        bra, ket = (_placed_weights(i, *self.momenta[i : i + 2]) for i in (0, 2))
        measure = 1 / (s * (1 - s) * p) / (s2 * (1 - s2) * q)
        terms = (
            sp.Mul(first, second, term, measure, evaluate=False)
            for (l1, first), (l2, second) in itertools.product(enumerate(bra), enumerate(ket))
            for term in _placed_interaction(l1, l2)
        )
        limits = (q, 0, sp.oo), (s2, 0, 1), (p, 0, sp.oo), (s, 0, 1)
        value = integral(sp.Add(*terms, evaluate=False), *limits)
        return sp.Mul(*map(normalisation, N, ZETAS), value, evaluate=False)

    @cached_property
    def steps(self) -> list[Step]:
        l1, l2, l3, l4 = self.momenta
        k, r, alpha, zeta = sp.symbols("k r alpha zeta", positive=True)
        transform = product.power_weight(k, zeta, alpha) * sp.exp(-alpha * r**2) / alpha
        return [
            Step(
                "Each radial part is a sum of Gaussians; H is the Hermite function",
                equation(r**k * sp.exp(-zeta * r), integral(transform, (alpha, 0, sp.oo))),
                "Shavitt & Karplus, for any real k",
                DIRECT,
            ),
            *_product_steps(l1, l2),
            *sectoral.interaction_steps(l1 + l2, l3 + l4, INTERACTION, DIRECT),
            Step(
                "The integral of r1^a r2^b exp(-α r1 - β r2) α^(a+1) β^(b+1) with the multipole L of 1/r12",
                equation(RADIAL_INTEGRAL, one_center.radial_integral()),
                "Laplace's expansion",
                ONE_CENTER,
            ),
            *([] if any(self.momenta) else closed_forms.coulomb_steps()),
        ]

    @property
    def remarks(self) -> dict[str, str]:
        return {
            DIRECT: "Each product of two shells becomes a sum of Gaussians on the line between its "
            "centres, and two such Gaussians repel by a closed form. The result sums that over both lines.",
            ONE_CENTER: "With all four shells on one atom, each multipole of 1/r12 has a closed form.",
            FITTED: "`two_electron`, and so every energy, fits a few hundred of the same Gaussians to the "
            "exact potential of each product. That has no formula to show, so the checks compare its "
            "integrals with those of the direct route, and hold them to the error that it reports.",
        } | ({} if any(self.momenta) else {closed_forms.CLOSED_FORM: closed_forms.REMARK})

    def identity(self) -> tuple[str, Expr]:
        remainders = (_expansion_remainder(*self.momenta[i : i + 2]) for i in (0, 2))
        return "the expansions of the harmonics sum to their products", sum(remainders)

    @cached_property
    def parts(self) -> list[Part]:
        l1, l2, l3, l4 = self.momenta
        degrees = itertools.product(range(l1 + l2 + 1), range(l3 + l4 + 1))
        return QuartetParts(
            nodes=product.nodes_part(),
            transform=product.transform_part(),
            bra_weights=product.weights_part(l1 + l2),
            bra_expansion=product.expansion_part(l1, l2),
            a_rotation=harmonics.rotation_part(l1),
            b_rotation=harmonics.rotation_part(l2),
            ket_weights=product.weights_part(l3 + l4),
            ket_expansion=product.expansion_part(l3, l4),
            c_rotation=harmonics.rotation_part(l3),
            d_rotation=harmonics.rotation_part(l4),
            one_center=one_center.one_center_part(),
            sectoral=[
                sectoral.argument_part(),
                sectoral.derivatives_part(sum(self.momenta)),
                *itertools.starmap(sectoral.integrals_part, degrees),
            ],
        ).listed()
