"""The geometry of two lines of sectoral Gaussians, and the chain rule back through it.

The bra's Gaussians are at P = apart + h · bra axis, and the ket's at Q = ket height · ket axis.
Their null vectors are e and f, and e is normal to the bra's axis. Whatever depends on h is a
polynomial in it, so the driver needs only the coefficients, and sums powers of h in its loops.
"""

import sympy as sp

from . import exponent
from .adjoint import adjoint
from .derivation import Expr, Formula, Part, formula
from .interaction_formulas import INTERACTION_FORMULAS


def _vector(name: str) -> Expr:
    return sp.Matrix(sp.symbols(f"{name}_x {name}_y {name}_z", real=True))


def complex_symbol(name: str) -> Expr:
    return sp.Symbol(f"{name}_re", real=True) + sp.I * sp.Symbol(f"{name}_im", real=True)


def _halves(name: str, value: Expr) -> list[tuple[str, Expr]]:
    return list(zip((f"{name} re", f"{name} im"), sp.expand(value).as_real_imag()))


def _geometry() -> Part:
    names = ("apart", "bra_axis", "e_re", "e_im", "ket_axis", "f_re", "f_im")
    apart, bra_axis, e_re, e_im, ket_axis, f_re, f_im = vectors = [*map(_vector, names)]
    h, ket_height = sp.symbols("h ket_height", real=True)
    e, f, offset = e_re + sp.I * e_im, f_re + sp.I * f_im, _vector("offset")
    between = offset + h * bra_axis
    square, u = (sp.expand(x) for x in (between.dot(between), f.dot(apart + h * bra_axis)))
    return Part(
        "line_geometry",
        "w = e·(P - Q), c = e·f and d = e·conj(f); then |P - Q|² and u = f·(P - Q), by powers of h.",
        (*sp.flatten(vectors), ket_height),
        [
            *_halves("w", e.dot(offset)),
            *_halves("c", e.dot(f)),
            *_halves("d", e.dot(f.conjugate())),
            *((f"R² h^{k}", square.coeff(h, k)) for k in range(3)),
            *(half for k in range(2) for half in _halves(f"u h^{k}", u.coeff(h, k))),
        ],
        list(zip(offset, apart - ket_height * ket_axis)),
    )


def _distances() -> list[Formula]:
    """R² from a point to one on an axis through the origin, in a form that does not cancel."""
    place, axis, start = map(_vector, ("place", "axis", "start"))
    height, above, across = sp.symbols("height above across", real=True)
    square = sp.expand((place - height * axis).dot(place - height * axis))
    # The axis has the length 1, so the square of the height has the factor 1.
    foot = -square.coeff(height, 1) / 2
    on_z = square.subs([*zip(axis, (0, 0, 1)), (place[2], above)])
    rest = place - above * axis
    return [
        formula(
            "along_line",
            "A coordinate of a Gaussian.",
            (start[0], height, axis[0]),
            (start + height * axis)[0],
        ),
        formula("foot_height", "Of the axis's nearest point.", (*place, *axis), foot),
        formula("square_across", "R² to that point.", (*place, *axis, above), rest.dot(rest)),
        formula(
            "square_apart",
            "R² to any point of the axis.",
            (height, above, across),
            sp.factor(on_z - on_z.subs(height, above)) + across,
        ),
    ]


def _null_products() -> list[Formula]:
    """For Gaussians that lie on no common line: the same w, c and d, one number at a time."""
    vectors = list(map(_vector, ("e_re", "e_im", "f_re", "f_im")))
    outputs = dict(GEOMETRY.outputs)
    projection = formula(
        "null_projection",
        "A half of w, or of u.",
        (*vectors[0], *_vector("offset")),
        outputs["w re"],
    )
    return [
        projection,
        *(
            formula(
                f"null_{name}_{half}",
                f"A half of {name}.",
                sp.flatten(vectors),
                outputs[f"{name} {half}"],
            )
            for name in "cd"
            for half in ("re", "im")
        ),
    ]


def _powers() -> list[Formula]:
    """For the term coefficient · u^m, whose real and imaginary parts have a seed each."""
    m, coefficient = sp.symbols("m coefficient", real=True)
    z, u, power, seed = sp.Symbol("z"), *map(complex_symbol, ("u", "power", "seed"))
    term = coefficient * z**m
    by_u = sp.powsimp(term.diff(z)).subs(z ** (m - 1), power)
    by_coefficient = term.diff(coefficient).subs(z**m, power)

    def seeded(value: Expr) -> Expr:
        return sp.factor(sp.re(sp.expand(sp.conjugate(seed) * value)))

    both = (*seed.as_real_imag(), *power.as_real_imag())
    factors, times_u = (*power.as_real_imag(), *u.as_real_imag()), sp.expand(power * u)
    return [
        formula("next_power_re", "The real part of power · u.", factors, sp.re(times_u)),
        formula("next_power_im", "Its imaginary part.", factors, sp.im(times_u)),
        formula("by_coefficient", "With power = u^m.", both, seeded(by_coefficient)),
        *(
            formula(f"by_u_{half}", "With power = u^(m-1).", (m, coefficient, *both), seeded(slope))
            for half, slope in (("re", by_u), ("im", sp.I * by_u))
        ),
    ]


def _radial() -> list[Formula]:
    """For B_n = (d/R dR)^n of the repulsion of two unit charges, which is a factor times Boys's F_n.

    The derivatives come in B_(n+1) and B_(n+2) with no μ, so they hold for any sum over exponents.
    """
    mu, r_squared, t, factor = sp.symbols("mu r_squared t factor", positive=True)
    n, seed, above, two_above = sp.symbols("n seed above two_above", real=True)
    x = mu * r_squared
    integrand = 2 * sp.sqrt(mu / sp.pi) * sp.exp(-x * t**2)
    first = integrand.subs(t, 0)
    ratio = sp.simplify(2 * integrand.diff(r_squared) / (integrand * t**2))
    boys = sp.symbols("F_:3")  # of orders n, n + 1 and n + 2
    # The derivative of B_n by 1/μ, with `factor` for that of order n, and dF_n/dx = -F_(n+1).
    growth = first.diff(mu) / first + n * ratio.diff(mu) / ratio
    by_inverse = -(mu**2) * factor * (growth * boys[0] - x.diff(mu) * boys[1])
    by_square = -factor * x.diff(r_squared) * boys[1]
    # Integrating by parts, each of these is exp(-x).
    decays = [(2 * (n + k) + 1) * boys[k] - 2 * x * boys[k + 1] for k in range(2)]
    known = [
        decays[0] - decays[1],
        factor * ratio * boys[1] - above,
        factor * ratio**2 * boys[2] - two_above,
    ]
    in_orders = sp.solve(known, boys)
    return [
        formula("first_radial_factor", "B_0 over F_0.", (mu,), first),
        formula("next_radial_factor", "That of the next order.", (factor, mu), factor * ratio),
        formula(
            "radial_by_square",
            "The derivative of seed · B_n by R², from the order above.",
            (seed, above),
            sp.expand(seed * by_square.subs(in_orders)),
        ),
        formula(
            "radial_by_inverse",
            "Its derivative by 1/μ, from the two orders above.",
            (seed, n, r_squared, above, two_above),
            sp.factor(seed * by_inverse.subs(in_orders)),
        ),
    ]


GEOMETRY = _geometry()
LINE_FORMULAS = [
    GEOMETRY,
    adjoint(
        GEOMETRY,
        "line_geometry_adjoint",
        "The derivatives of the geometry's outputs, each times its seed, by each of its inputs.",
        sp.symbols(f"seed_:{len(GEOMETRY.outputs)}", real=True),
    ),
    *_distances(),
    *_null_products(),
    *INTERACTION_FORMULAS,
    *_powers(),
    *_radial(),
    exponent.same_n,
    exponent.next_n,
]
