"""What a functional needs at the points of a grid, and Becke's weights of those points.

Each ingredient (ρ, ∇ρ, τ) is Σ D_ij q(φ_i, φ_j) for a symmetric bilinear form q. So it is also
Σ q(φ_i, χ_i), where χ = D φ is the partner of φ. The potentials v are the derivatives of the
energy by the ingredients, and everything below is a derivative of Σ v q.

The weights are those of Becke, J. Chem. Phys. 88, 2547 (1988), equations 11 to 22 and A2.
"""

from itertools import pairwise

import sympy as sp

from .adjoint import adjoint
from .derivation import Expr, Formula, formula
from .harmonics import POSITION


def _with_gradient(name: str) -> tuple[Expr, ...]:
    return tuple(sp.symbols(f"{name} {name}_x {name}_y {name}_z", real=True))


PHI, CHI, V = map(_with_gradient, ("phi", "chi", "v"))
V_TAU = sp.Symbol("v_tau", real=True)
_ROUNDING = sp.Rational(1, 10**16)  # a step function below this is 0, and so is its seed


def _ingredients() -> list[Expr]:
    """The forms q of ρ, of its three derivatives and of τ."""
    phi, chi = (sp.Function(name)(*POSITION) for name in ("phi", "chi"))
    tau: Expr = sum(phi.diff(q) * chi.diff(q) for q in POSITION) / 2
    names = {
        derivative: symbol
        for function, symbols in ((phi, PHI), (chi, CHI))
        for derivative, symbol in zip((function, *map(function.diff, POSITION)), symbols)
    }
    return [form.xreplace(names) for form in (phi * chi, *map((phi * chi).diff, POSITION), tau)]


def _folded(form: Expr) -> Expr:
    """As D is symmetric, a term with φ and ∇χ sums to the same as that with ∇φ and χ."""
    swaps = {PHI[0] * chi: phi * CHI[0] for phi, chi in zip(PHI[1:], CHI[1:])}
    return sp.expand(form).subs(swaps)


def _functional_formulas() -> list[Formula]:
    forms = _ingredients()
    energy: Expr = sum(v * form for v, form in zip((*V, V_TAU), forms))
    half = _folded(energy) / 2  # the matrix is that of this form plus its transpose

    # A shift of the point along one axis changes φ and ∇φ, and χ adds as much again.
    shifts = _with_gradient("shift")
    force = sp.expand(2 * sum(energy.diff(phi) * shift for phi, shift in zip(PHI, shifts)))
    weighted = sp.Symbol("weighted_chi", real=True)  # D times `grid_weighted`
    by_shift = sp.collect(force.subs(V_TAU, 0), shifts[0], evaluate=False)
    return [
        formula("grid_density", "One function's share of rho.", (PHI[0], CHI[0]), forms[0]),
        formula(
            "grid_density_slope",
            "Of a derivative of rho, for any axis.",
            (PHI[1], CHI[0]),
            _folded(forms[1]),
        ),
        formula("grid_tau", "Of tau.", (*PHI[1:], *CHI[1:]), forms[4]),
        formula(
            "grid_half_factor",
            "What multiplies the other function in half of the matrix.",
            (*V, *PHI),
            half.diff(CHI[0]),
        ),
        formula(
            "grid_tau_factor",
            "What multiplies its derivative, for any axis.",
            (V_TAU, PHI[1]),
            half.diff(CHI[1]),
        ),
        formula(
            "grid_weighted",
            "What D multiplies to give the force on a function's value.",
            (*V, *PHI),
            by_shift[shifts[0]].xreplace(dict(zip(CHI, PHI))),
        ),
        formula(
            "grid_force",
            "The energy's derivative by a shift of the point, through one function.",
            (*shifts, *V[1:], CHI[0], weighted),
            shifts[0] * weighted + by_shift[1],
        ),
        formula(
            "grid_tau_force",
            "What tau adds to that.",
            (*shifts[1:], V_TAU, *CHI[1:]),
            V_TAU * force.diff(V_TAU),
        ),
    ]


def _cell_formulas() -> list[Formula]:
    r_a, r_b, length, inverse = sp.symbols("r_a r_b length inverse", positive=True)
    cell, others, total, volume = sp.symbols("cell others total volume", positive=True)
    mu, shift, owns, seed, seed_a, seed_b = sp.symbols(
        "mu shift owns seed seed_a seed_b", real=True
    )
    step = sp.Symbol("step", real=True)

    coordinate = (r_a - r_b) / length
    nu = sp.symbols("nu_:4", real=True)
    smoothing = [(nu[0], mu + shift * (1 - mu**2))]
    smoothing += [(new, 3 * old / 2 - old**3 / 2) for old, new in pairwise(nu)]
    inside = formula(
        "cell_step", "The factor of a's cell from atom b.", (mu, shift), (1 - nu[3]) / 2, smoothing
    )
    slope = adjoint(inside, "", "", [seed])
    outside = 1 - step

    def by_logarithm(factor: Expr) -> Expr:
        return factor.diff(step) / sp.Max(factor, _ROUNDING)

    def pair_formula(name: str, summary: str, value: Expr, *seeds: Expr) -> Formula:
        inputs = (*seeds, r_a, r_b, inverse)
        return formula(name, summary, inputs, value.subs(length, 1 / inverse))

    log_weight = owns * sp.log(cell) - sp.log(cell + others)
    distance = sp.sqrt(sum(q**2 for q in POSITION))
    return [
        formula("cell_distance", "The length of a vector.", POSITION, distance),
        formula(
            "cell_by_offset",
            "From the derivative by a distance to that by one of its components.",
            (seed, POSITION[0], r_a),
            seed * distance.diff(POSITION[0]).subs(distance, r_a),
        ),
        pair_formula("cell_coordinate", "mu, with inverse = 1 / |A - B|.", coordinate),
        pair_formula(
            "cell_by_distance",
            "From the derivative by mu to that by r_a, which is minus that by r_b.",
            seed * coordinate.diff(r_a),
            seed,
        ),
        pair_formula("cell_by_length", "To that by |A - B|.", seed * coordinate.diff(length), seed),
        inside,
        formula("cell_other_step", "The factor of b's cell from atom a.", (step,), outside),
        formula(
            "cell_by_step",
            "From the derivatives by the logarithms of the two cells to that by the step.",
            (seed_a, seed_b, step),
            seed_a * by_logarithm(step) + seed_b * by_logarithm(outside),
        ),
        formula(
            "cell_by_coordinate",
            "From the derivative by the step to that by mu.",
            slope.inputs,
            slope.outputs[0][1],
            slope.definitions,
        ),
        formula("cell_weight", "Of a point.", (volume, cell, total), volume * cell / total),
        formula(
            "cell_by_logarithm",
            "From the derivative by ln(weight) to that by ln(cell). `owns` is 1 or 0.",
            (seed, owns, cell, total),
            seed * sp.expand(cell * log_weight.diff(cell)).subs(cell + others, total),
        ),
    ]


def _envelope() -> Formula:
    r, scale, degree, zeta = sp.symbols("r scale degree zeta", positive=True)
    logarithm = degree * sp.log(r) - zeta * r
    farther = sp.Symbol("farther", positive=True)
    return formula(
        "grid_envelope",
        "The most that scale r^degree exp(-zeta r) is, at r or beyond.",
        (r, scale, degree, zeta),
        scale * sp.exp(logarithm.subs(r, farther)),
        [(farther, sp.Max(r, *sp.solve(logarithm.diff(r), r)))],
    )


GRID_FORMULAS = [_envelope(), *_functional_formulas(), *_cell_formulas()]
