"""The argument behind an integral over two shells, route by route, for the audit to show and check."""

from functools import cache
from typing import TYPE_CHECKING

import sympy as sp

from . import gaussian, harmonics
from . import pair_formulas as shared
from .bessel import HALF, reduced_bessel
from .derivation import ZONAL_RESULT, Expr, Step, equation, integral, naming
from .pair import (
    GAMMA_SQUARED,
    SHARES,
    A,
    B,
    C,
    P,
    R,
    contractions,
    distance,
    gamma,
    laplacian,
    r,
    s,
    s_bar,
    share1,
    share2,
    zeta1,
    zeta2,
)
from .pair_formulas import alpha, beta, p, u
from .pair_routes import GAUSSIAN, TUNED

if TYPE_CHECKING:
    from .pair_derivation import PairDerivation

ONE_CENTER_RESULT = sp.Symbol("I_AA")  # I_00 for B = A

_PAPER = "Slevinsky & Safouhi"
_CENTER = sp.symbols("Q_x Q_y Q_z", real=True)
_OFFSETS = [[q - c for q, c in zip(_CENTER, center)] for center in (A, B)]
r_a, r_b, y, v, sigma = sp.symbols("r_a r_b y v sigma", positive=True)


def _contraction_names(pair: "PairDerivation") -> list[Expr]:
    return list(sp.symbols(f"A_:{min(pair.bra.l, pair.ket.l) + 1}"))


@cache
def _zonal_contractions(l1: int, l2: int) -> list[Expr]:
    scale = harmonics.norm(l1, 0) * harmonics.norm(l2, 0)
    return [scale * c.as_expr(*sp.flatten(_OFFSETS)) for c in contractions(l1, 0, l2, 0)]


def _radial_parts(pair: "PairDerivation") -> tuple[Expr, Expr]:
    ket = pair.ket.radial(zeta2)
    return pair.bra.radial(zeta1), sp.expand(
        -laplacian(ket, pair.ket.l) / 2
    ) if pair.is_kinetic else ket


def shared_steps(pair: "PairDerivation") -> list[Step]:
    l1, l2, names = pair.bra.l, pair.ket.l, _contraction_names(pair)
    t, solid = sp.symbols("t_x t_y t_z", real=True), sp.Function("S")
    first, second = ([x + sigma * each for x, each in zip(offset, t)] for offset in _OFFSETS)
    normal = sp.exp(-sum(x**2 for x in t) / 2) / (2 * sp.pi) ** (3 * HALF)
    mean = integral(
        solid(l1, 0, *first) * solid(l2, 0, *second) * normal, *((x, -sp.oo, sp.oo) for x in t)
    )
    return [
        naming("The length of the bond", {R: distance(A, B)}, "notation"),
        naming(
            "A_k is (∇1·∇2)^k / k! of the two solid harmonics, at a point Q",
            dict(zip(names, _zonal_contractions(l1, l2))),
            f"{_PAPER} (28), summed over l and m",
        ),
        Step(
            "The harmonics' mean over a Gaussian of variance σ² at Q is a short sum of those",
            equation(mean, sum(sigma ** (2 * k) * name for k, name in enumerate(names))),
            "Wick's theorem",
        ),
    ]


def _center_steps(pair: "PairDerivation", route: str) -> list[Step]:
    """Only the components of Q that the harmonics depend on are named."""
    steps, title, center = [], "The distribution at s is centred at Q", list(P)
    if pair.is_attraction:
        from_p = "The distance from C to P = A + s (B - A)"
        steps.append(naming(from_p, {v: distance(C, P)}, "notation", route))
        title = "The Gaussian at P, pulled toward C, is centred at Q"
        center = [x + u**2 * (c - x) for x, c in zip(P, C)]
    needed = _zonal_contractions(pair.bra.l, pair.ket.l)[0].free_symbols
    names = {name: value for name, value in zip(_CENTER, center) if name in needed}
    return [*steps, naming(title, names, "notation", route)] if names else steps


def _coulomb_step() -> Step:
    """C is at a distance v from P, and the electron at r from P and r_C from C."""
    r_c = sp.Symbol("r_C", positive=True)
    from_q = (1 - u**2) * r**2 + u**2 * r_c**2 - u**2 * (1 - u**2) * v**2  # Stewart's theorem
    gaussians = sp.exp(-p * v**2 * u**2 - p * from_q / (1 - u**2)) / (1 - u**2) ** (3 * HALF)
    return Step(
        "A Gaussian at P, times 1/r_C, is a sum of narrower Gaussians at Q = P + u² (C - P). Here r is "
        "measured from P, and v = |C - P|",
        equation(sp.exp(-p * r**2) / r_c, 2 * sp.sqrt(p / sp.pi) * integral(gaussians, (u, 0, 1))),
        "Boys",
    )


def tuned_steps(pair: "PairDerivation", argument: Expr, source: str) -> list[Step]:
    """`argument` is that of the Bessel functions in the result."""
    bra, ket = _radial_parts(pair)
    scale = -(zeta2**2) / 2 if pair.is_kinetic else 1
    expansions = [
        (bra, pair.bra.factor(zeta1), pair.bra.expansion, zeta1, "The bra's radial part"),
        (
            ket,
            scale * pair.ket.factor(zeta2),
            pair.ket_expansion,
            zeta2,
            "T" + pair.ket_name[1:],
        ),
    ]
    on_line = {s_bar: 1 - s}
    weights = {
        sp.Symbol(f"c_{n}"): c.xreplace(SHARES).xreplace(on_line) for n, c in pair.series.items()
    }
    at = sp.Symbol("y_0", positive=True)
    series = sum(c * at ** (n - 1) * sp.besselk(n - 1, at) for n, c in zip(pair.series, weights))
    measure = (s * s_bar * sp.sqrt(share1 * share2)).xreplace(SHARES).xreplace(on_line)
    joined = scale * pair.outside / sp.pi * integral(series / measure, (s, 0, 1))
    steps = [
        *(
            Step(
                f"{name}, in reduced Bessel functions",
                equation(
                    radial, factor * sum(e * reduced_bessel(k - HALF, zeta * r) for k, e in terms)
                ),
                f"{_PAPER} (9), (12)",
            )
            for radial, factor, terms, zeta, name in expansions
        ),
        naming(
            "Feynman's parameter s joins the two exponents",
            {gamma: sp.sqrt(GAMMA_SQUARED.xreplace(on_line))},
            f"{_PAPER} (29), with s for 1 - s",
        ),
        naming("The weight of each sum N of the two orders", weights, f"{_PAPER} (28)"),
        naming(
            "For an electron at r_a from A and r_b from B. It is round about A + s (B - A)",
            {at: gamma * sp.sqrt(r_a**2 / s + r_b**2 / (1 - s))},
            "notation",
        ),
        Step(
            "The product of the radial parts is a line of round distributions",
            equation(
                sp.Mul(bra.xreplace({r: r_a}), ket.xreplace({r: r_b}), evaluate=False), joined
            ),
            "the Gaussian transform of both, integrated over their total exponent",
        ),
        *_center_steps(pair, TUNED),
        naming(
            "The argument that is left once the electron is integrated out", {y: argument}, source
        ),
        Step(
            "Each Gaussian of a distribution brings its variance^k A_k, and their sum raises the order by k",
            equation(ZONAL_RESULT, pair.block_in_brief()),
            source,
        ),
    ]
    steps = [Step(step.title, step.equation, step.source, TUNED) for step in steps]
    return [*shared_steps(pair), *[_coulomb_step()] * pair.is_attraction, *steps]


def gaussian_steps(pair: "PairDerivation") -> list[Step]:
    w1, w2 = sp.symbols("w1 w2", positive=True)
    spread, profile = shared.product_spread(p), sp.S.One
    power, volume = shared.product_volume(pair.is_attraction)
    weight = w1 * w2 * volume(beta / p, alpha / p) / (alpha * beta) ** power
    weight *= shared.product_decay(alpha, beta, R) / (alpha * beta)  # per unit of ln
    limits = [(alpha, 0, sp.oo), (beta, 0, sp.oo)]
    if pair.is_attraction:
        spread, profile = spread * (1 - u**2), sp.exp(-shared.boys_argument(p, v**2) * u**2)
        limits.insert(0, (u, 0, 1))
    total = sum(spread**k * name for k, name in enumerate(_contraction_names(pair)))
    steps = []
    for name, of_x, shell, radial, zeta, exponent, what in zip(
        (w1, w2), pair.gaussian_weights, (pair.bra, pair.ket), _radial_parts(pair), (zeta1, zeta2),
        (alpha, beta), ("the bra's radial part", pair.ket_name),
    ):  # fmt: skip
        summed = integral(name * sp.exp(-exponent * r**2) / exponent, (exponent, 0, sp.oo))
        steps += [
            naming(
                f"The weight of each Gaussian in {what}",
                {name: of_x.xreplace({gaussian.x: zeta / (2 * sp.sqrt(exponent))})},
                "H(k, x) is the Hermite function",
                GAUSSIAN,
            ),
            Step(
                "They add up to it",
                equation(radial, shell.factor(zeta) * summed),
                "Shavitt & Karplus",
                GAUSSIAN,
            ),
        ]
    product = {p: shared.product_exponent(alpha, beta)}
    if pair.is_attraction or pair.bra.l + pair.ket.l:
        product[s] = shared.product_share(alpha, beta)
    source = "the Gaussian product theorem"
    return [
        *steps,
        naming(
            "Two Gaussians multiply to one of exponent p, at A + s (B - A)",
            product,
            source,
            GAUSSIAN,
        ),
        *_center_steps(pair, GAUSSIAN),
        Step(
            "The same element, summed over both shells' Gaussians",
            equation(ZONAL_RESULT, pair.outside * integral(weight * profile * total, *limits)),
            source,
            GAUSSIAN,
        ),
    ]
