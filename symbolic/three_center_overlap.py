"""The overlap of three Slater functions anywhere, as an integral over a simplex.

Each function is a power of r², a solid harmonic, and exp(-ζr) or exp(-ζr)/r. The last two have
positive Gaussian transforms, and averaging the polynomial over a Gaussian applies powers of ∇².
The harmonics enter as (a·r)^l with a·a = 0, which generates all 2l + 1 of them. Everything is then
a polynomial in dot products of the a_i and of the vectors d_i from each centre to Q = Σ u_i R_i.
"""

from collections.abc import Sequence
from functools import cache, cached_property
from itertools import combinations, combinations_with_replacement

import sympy as sp

from .bessel import ladder
from .derivation import RESULT, Derivation, Expr, Part, Step, equation, integral
from .harmonics import ALL_SPACE, POSITION
from .pair import A, B, C, distance
from .spherical_potential import POTENTIAL, potential_differences

SOURCE = "not in Özdoğan & Ruiz, whose (4) it evaluates"
CENTERS = (A, B, C)
SIDES = tuple(combinations(range(3), 2))
ZETAS = sp.symbols("zeta1:4", positive=True)
NULL_VECTORS = tuple(sp.symbols(f"a{i}_x a{i}_y a{i}_z") for i in (1, 2, 3))
t1, t2 = sp.symbols("t1 t2", real=True)
U = sp.symbols("u1:4", positive=True)
Z, x_squared, spread, order = sp.symbols("Z x_squared spread order", positive=True)

# Vectors 0 to 2 are the d_i, and 3 to 5 the a_i.
_PAIRS = [(i, k) for i, k in combinations_with_replacement(range(6), 2) if i < 3 or i != k]
DOTS = {
    (i, k): sp.Symbol(f"{'ghc'[i // 3 + k // 3]}{i % 3 + 1}{k % 3 + 1}", real=True)
    for i, k in _PAIRS
}
_RING, *_generators = sp.ring(list(DOTS.values()), sp.QQ)
_DOT = dict(zip(_PAIRS, _generators))


def _dot(i: int, k: int) -> Expr:
    return _DOT.get((min(i, k), max(i, k)), _RING(0))


def _gradient(pair: tuple[int, int]) -> list[int]:
    """The vectors that the gradient of a dot product sums: only the d_i move with Q."""
    return [other for moving, other in (pair, pair[::-1]) if moving < 3]


def _laplacian(polynomial: Expr) -> Expr:
    total = _RING(0)
    for first in _PAIRS:
        if slope := polynomial.diff(_DOT[first]):
            total += 6 * slope if first[1] < 3 else 0
            for second in _PAIRS:
                gradients = sum(
                    (_dot(i, k) for i in _gradient(first) for k in _gradient(second)), _RING(0)
                )
                total += slope.diff(_DOT[second]) * gradients
    return total


@cache
def weights(powers: tuple[int, ...], momenta: tuple[int, ...]) -> list[Expr]:
    """W_q = ∇^(2q) [Π r_i^(2 j_i) (a_i·r_i)^l_i] / q! at Q, for every q that leaves something."""
    current, polynomials = _RING(1), []
    for i, (j, l) in enumerate(zip(powers, momenta)):
        current *= _dot(i, i) ** j * _dot(i, i + 3) ** l
    while current:
        polynomials.append(current.as_expr())
        current = _laplacian(current) / len(polynomials)
    return polynomials


def _simplex(sides: dict[tuple[int, int], tuple[Expr, ...]]) -> tuple[Expr, Expr, list[list[Expr]]]:
    """Z, x² and the d_i, from the vectors along the triangle's sides."""
    total = sum(zeta**2 / u for zeta, u in zip(ZETAS, U))
    square = Z * sum(U[i] * U[k] * sum(c**2 for c in sides[i, k]) for i, k in SIDES)
    directed = sides | {(k, i): tuple(-c for c in side) for (i, k), side in sides.items()}
    axes = range(len(sides[0, 1]))
    return (
        total,
        square,
        [
            [sum(U[k] * directed[i, k][axis] for k in range(3) if k != i) for axis in axes]
            for i in range(3)
        ],
    )


_SIDE_VECTORS = {(i, k): tuple(q - p for p, q in zip(CENTERS[i], CENTERS[k])) for i, k in SIDES}
_ODDS = sp.exp(t1), sp.exp(t2), 1
SHARES = {u: odds / sum(_ODDS) for u, odds in zip(U, _ODDS)}


@cache
def dot_products() -> dict[Expr, Expr]:
    vectors = [*_simplex(_SIDE_VECTORS)[2], *NULL_VECTORS]
    return {x: sum(p * q for p, q in zip(vectors[i], vectors[k])) for (i, k), x in DOTS.items()}


def _scales() -> list[Expr]:
    return [zeta / (u * Z) for zeta, u in zip(ZETAS, U)]


def _prefactor(parities: tuple[int, ...], volume: Expr, scales: Sequence[Expr]) -> Expr:
    return 2 * sp.sqrt(volume) * sp.prod(scale**odd for scale, odd in zip(scales, parities))


_PLANE = [sp.symbols(f"x{i} y{i}", real=True) for i in (1, 2, 3)]
_ANGLES = [sp.symbols(f"cos{i} sin{i}", real=True) for i in (1, 2, 3)]
_SCALES = sp.symbols("scale1:4", positive=True)
_X, _VOLUME = sp.symbols("x volume", positive=True)
_PLACE_ROWS = (_X, x_squared, spread, _VOLUME, *_SCALES, *sp.flatten(_PLANE))
_BESSEL_ROWS = (*sp.symbols("k0 k1", positive=True), order)


@cache
def _place_part() -> Part:
    sides = {
        (i, k): sp.symbols(f"side{i + 1}{k + 1}_x side{i + 1}{k + 1}_y", real=True)
        for i, k in SIDES
    }
    total, square, offsets = _simplex(sides)
    first, second, whole, product = sp.symbols("first second whole product", positive=True)
    inverses = sp.symbols("inverse1:4", positive=True)
    inverted = {u: 1 / inverse for u, inverse in zip(U, inverses)}
    definitions = [
        (first, sp.exp(t1)),
        (second, sp.exp(t2)),
        (whole, first + second + 1),
        (product, first * second * whole),  # one division gives every u and 1/u
        (U[2], first * second / product),
        (U[0], first * U[2]),
        (U[1], second * U[2]),
        (inverses[0], second * whole**2 / product),
        (inverses[1], first * whole**2 / product),
        (inverses[2], whole),
        (Z, total.xreplace(inverted)),
        # The coefficient of K0 vanishes at x = 0, so any finite value will do there.
        (x_squared, sp.Max(square, sp.Rational(1, 10**200), evaluate=False)),
    ]
    values = (
        sp.sqrt(x_squared),
        x_squared,
        1 / (2 * Z),
        sp.prod(U),
        *(scale.xreplace(inverted) for scale in _scales()),
        *sp.flatten(offsets),
    )
    return Part(
        "simplex_place",
        "The point u ∝ (exp t1, exp t2, 1) of the simplex, in the plane of the three centres.",
        (t1, t2, *ZETAS, *sp.flatten(sides.values())),
        list(zip(map(str, _PLACE_ROWS), values)),
        definitions,
    )


@cache
def _bessel_part(parities: tuple[int, ...]) -> Part:
    """A loop of its own, because the processor overlaps the turns of a short loop."""
    k, recurrence = ladder("bessel", 0, sum(parities) + 2, x_squared)
    outside = sp.Symbol("outside", positive=True)
    values = (outside * k[-2], outside * k[-1], sp.Integer(sum(parities)))
    return Part(
        "simplex_bessel_" + "".join(map(str, parities)),
        "The first two of x^N K_N(x), times the factor before the sum over q.",
        _PLACE_ROWS,
        list(zip(map(str, _BESSEL_ROWS), values)),
        [
            (k[0], sp.besselk(0, _X)),
            (k[1], _X * sp.besselk(1, _X)),
            *recurrence,
            (outside, _prefactor(parities, _VOLUME, _SCALES)),
        ],
    )


@cache
def _sum_part(powers: tuple[int, ...], momenta: tuple[int, ...], envelope: bool = False) -> Part:
    """With a_i = (cos, sin, i) and the d_i in the plane, every dot product is real."""
    polynomials = weights(powers, (0, 0, 0) if envelope else momenta)
    k, recurrence = ladder("k", order, len(polynomials), x_squared)
    vectors = _PLANE + _ANGLES
    dots = [
        (symbol, sum(p * q for p, q in zip(vectors[i], vectors[j])) - i // 3)
        for (i, j), symbol in DOTS.items()
    ]
    total = sp.Add(*(spread**q * k[q] * w for q, w in enumerate(polynomials)))
    if envelope:
        width = spread * (2 * (order + sum(powers) + sum(momenta)) + _X)
        total *= sp.prod(sp.sqrt(DOTS[i, i] + width) ** l for i, l in enumerate(momenta))
    return Part(
        f"simplex_{'envelope' if envelope else 'sum'}_" + "_".join(map(str, powers + momenta)),
        "A positive bound on the integrand."
        if envelope
        else "The integrand: the sum over q of W_q.",
        (
            *_BESSEL_ROWS,
            *_PLACE_ROWS,
            *(sp.flatten(_ANGLES) if any(momenta) and not envelope else ()),
        ),
        [("value", total)],
        [*recurrence, *dots],
    )


class ThreeCenterOverlap(Derivation):
    title = "The three-centre overlap integral, not normalised"

    def __init__(self, family: str, keys: dict[str, int]) -> None:
        super().__init__(family, keys)
        self.momenta = tuple(keys[f"l{i}"] for i in (1, 2, 3))
        self.excess = tuple(keys[f"n{i}"] - keys[f"l{i}"] for i in (1, 2, 3))
        self.powers, self.parities = (
            tuple(e // 2 for e in self.excess),
            tuple(e % 2 for e in self.excess),
        )

    @cached_property
    def definition(self) -> Expr:
        factors = []
        for center, zeta, a, l, excess in zip(
            CENTERS, ZETAS, NULL_VECTORS, self.momenta, self.excess
        ):
            r = distance(POSITION, center)
            harmonic = sum(c * (p - q) for c, p, q in zip(a, POSITION, center))
            factors.append(r ** (excess - 1) * sp.exp(-zeta * r) * harmonic**l)
        return sp.Integral(sp.prod(factors), *ALL_SPACE)

    def integrand(self, polynomials: Sequence[Expr], x: Expr) -> Expr:
        """From the W_q, or from names for them."""
        lowest = sum(self.parities)
        terms = (
            w * x ** (lowest + q) * sp.besselk(lowest + q, x) / (2 * Z) ** q
            for q, w in enumerate(polynomials)
        )
        return _prefactor(self.parities, sp.prod(U), _scales()) * sp.Add(*terms)

    @cached_property
    def expression(self) -> Expr:
        total, square, _ = _simplex(_SIDE_VECTORS)
        integrand = self.integrand(weights(self.powers, self.momenta), sp.sqrt(x_squared))
        integrand = integrand.xreplace(dot_products() | {x_squared: square})
        integrand = integrand.xreplace({Z: total}).xreplace(SHARES)
        return integral(integrand, (t1, -sp.oo, sp.oo), (t2, -sp.oo, sp.oo))

    @cached_property
    def steps(self) -> list[Step]:
        total, square, _ = _simplex({(i, k): (sp.Symbol(f"R{i + 1}{k + 1}"),) for i, k in SIDES})
        names = "g_ik = d_i·d_k" + (
            ", h_ik = d_i·a_k and c_ik = a_i·a_k, where a_i·a_i = 0" if any(self.momenta) else ""
        )
        x = sp.Symbol("x", positive=True)
        polynomials = weights(self.powers, self.momenta)
        integrand = self.integrand(sp.symbols(f"W_:{len(polynomials)}"), x)
        overlap = sp.Integral(integrand, (t1, -sp.oo, sp.oo), (t2, -sp.oo, sp.oo))
        return [
            Step(
                "Each radial part is a sum of Gaussians, whose three exponents stand as u1 : u2 : u3",
                equation(sp.Tuple(*SHARES, Z), sp.Tuple(*SHARES.values(), total)),
                SOURCE,
            ),
            Step(
                "Their product is centred at d_i from centre i, and integrates to K(x); R_ik are the sides",
                equation(x, sp.sqrt(square)),
                SOURCE,
            ),
            *(
                Step(
                    f"∇^{2 * q} / {q}! of the polynomial, with {names}",
                    equation(sp.Symbol(f"W_{q}"), w),
                    SOURCE,
                )
                for q, w in enumerate(polynomials)
            ),
            Step("The overlap", equation(RESULT, overlap), SOURCE),
        ]

    def identity(self) -> tuple[str, Expr]:
        """W_1 against the Laplacian in Cartesian coordinates, at one rational point."""
        ring, *r = sp.ring("x y z", sp.QQ_I)
        centers = ((0, 0, 0), (1, 2, -1), (-2, 1, 3))
        vectors = [[q - c for q, c in zip(r, center)] for center in centers]
        vectors += [
            [ring(c) for c in a] for a in ((3, 4, 5 * sp.I), (sp.I, 0, 1), (5, 13 * sp.I, 12))
        ]
        dots: dict[tuple[int, int], Expr] = {
            pair: sum(p * q for p, q in zip(vectors[pair[0]], vectors[pair[1]])) for pair in DOTS
        }
        product = ring(1)
        for i, (j, l) in enumerate(zip(self.powers, self.momenta)):
            product *= dots[i, i] ** j * dots[i, i + 3] ** l
        point = {symbol: sp.QQ_I.to_sympy(dots[pair](2, -3, 5)) for pair, symbol in DOTS.items()}
        cartesian = sp.QQ_I.to_sympy(sum(product.diff(q).diff(q)(2, -3, 5) for q in r))
        derived = [*weights(self.powers, self.momenta), sp.S.Zero][1]
        what = "the Laplacian in Cartesian coordinates"
        differences = [sp.expand(derived.xreplace(point) - cartesian)]
        if self.formulas:
            what += ", and Poisson's equation for the potential of the first shell"
            differences += potential_differences(self.keys["n1"])
        return what, sum(map(abs, differences))

    @property
    def formulas(self) -> list[Part]:
        """The Coulomb integrals of s shells are sums of these overlaps."""
        return [] if any(self.momenta) else [POTENTIAL]

    @cached_property
    def parts(self) -> list[Part]:
        bound = [_sum_part(self.powers, self.momenta, True)] if any(self.momenta) else []
        return [
            _place_part(),
            _bessel_part(self.parities),
            *bound,
            _sum_part(self.powers, self.momenta),
        ]
