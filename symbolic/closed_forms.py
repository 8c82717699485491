"""The elementary formulas of low s shells on two centres, by integration in spheroidal coordinates."""

from functools import cache

import sympy as sp

from .derivation import ZONAL_RESULT, Expr, Step, equation, naming
from .pair import A, B, QuantumNumbers, R, distance, laplacian, r, zeta1, zeta2

CLOSED_FORM = "The closed form"
REMARK = (
    "In spheroidal coordinates the integrand of s shells is a polynomial times an exponential. The "
    "result cancels as the exponents approach each other, so no kernel uses it."
)
HIGHEST_N = 2  # past it the formulas are too long to read
# What the probes know by quadrature: with ζ2 = ζ1; and (aa|bb), without and with that.
EQUAL_RESULT, COULOMB_RESULT, EQUAL_COULOMB_RESULT = sp.symbols("I_equal J J_equal")

_r_a, _r_b, _p = sp.symbols("r_a r_b p", positive=True)
_xi, _eta = sp.symbols("xi eta", real=True)
_q = sp.Symbol("q", real=True, nonzero=True)


@cache
def _moment(power: int, rate: Expr, *limits: Expr) -> Expr:
    return sp.integrate(limits[0] ** power * sp.exp(-rate * limits[0]), limits)


def _over_space(powers: Expr, alpha: Expr, beta: Expr) -> Expr:
    """Integrate powers of r_a and r_b times exp(-α r_a - β r_b), with r_a, r_b = R (ξ ± η) / 2."""
    with_volume = sp.expand(sp.pi * R * _r_a * _r_b * powers)
    distances = {_r_a: R * (_xi + _eta) / 2, _r_b: R * (_xi - _eta) / 2}
    q = sp.S.Zero if alpha == beta else _q
    terms = (
        coefficient * _moment(i, _p, _xi, 1, sp.oo) * _moment(j, q, _eta, -1, 1)
        for (i, j), coefficient in sp.Poly(with_volume.xreplace(distances), _xi, _eta).terms()
    )
    rates = {_p: R * (alpha + beta) / 2, _q: R * (alpha - beta) / 2}
    by_decay = sp.collect(sp.expand(sp.Add(*terms)), [sp.exp(_q)], evaluate=False)
    return sp.Add(
        *(
            sp.factor(sp.expand(rest * sp.exp(_p)).xreplace(rates))
            * sp.exp(sp.expand((sp.log(decay).expand() - _p).xreplace(rates)))
            for decay, rest in by_decay.items()
        )
    )


def _without_decay(function: Expr, zeta: Expr, place: Expr) -> Expr:
    return sp.expand(function * sp.exp(zeta * r)).xreplace({r: place})


def _pair(bra: QuantumNumbers, ket: QuantumNumbers, is_kinetic: bool, zeta: Expr) -> Expr:
    """`zeta` is the ket's exponent."""
    second = -laplacian(ket.radial(zeta), 0) / 2 if is_kinetic else ket.radial(zeta)
    powers = _without_decay(bra.radial(zeta1), zeta1, _r_a) * _without_decay(second, zeta, _r_b)
    return _over_space(powers / (4 * sp.pi), zeta1, zeta)


def _coulomb(zeta: Expr) -> Expr:
    """(aa|bb) of two 1s shells, from the potential of aa by Gauss's law. `zeta` is b's exponent."""
    shell = QuantumNumbers(1, 0, 0)
    density = shell.radial(zeta1) ** 2
    inside = sp.integrate(r**2 * density, (r, 0, _r_a)) / _r_a
    potential = sp.expand(inside + sp.integrate(r * density, (r, _r_a, sp.oo)))
    decay = sp.exp(-2 * zeta1 * _r_a)
    other = _without_decay(shell.radial(zeta) ** 2, 2 * zeta, _r_b) / (4 * sp.pi)
    bare = _over_space(potential.subs(decay, 0) * other, 0, 2 * zeta)
    total = bare + _over_space(potential.coeff(decay) * other, 2 * zeta1, 2 * zeta)
    return sp.collect(total, total.atoms(sp.exp), sp.factor)


def _steps(title: str, general: Expr, equal: Expr) -> list[Step]:
    source = "integration in spheroidal coordinates"
    return [
        naming("The distance between the centres", {R: distance(A, B)}, "geometry", CLOSED_FORM),
        Step(title, general, source, CLOSED_FORM),
        Step("The same with equal exponents", equal, source, CLOSED_FORM),
    ]


def pair_steps(bra: QuantumNumbers, ket: QuantumNumbers, is_kinetic: bool) -> list[Step]:
    """For overlap and kinetic energy. There are none but for low s shells."""
    if any(shell.l or shell.is_b_function or shell.n > HIGHEST_N for shell in (bra, ket)):
        return []
    return _steps(
        "The integral in elementary functions",
        equation(ZONAL_RESULT, _pair(bra, ket, is_kinetic, zeta2)),
        equation(EQUAL_RESULT, _pair(bra, ket, is_kinetic, zeta1)),
    )


def coulomb_steps() -> list[Step]:
    return _steps(
        "The Coulomb integral J = (aa|bb) of two 1s shells, in elementary functions",
        equation(COULOMB_RESULT, _coulomb(zeta2)),
        equation(EQUAL_COULOMB_RESULT, _coulomb(zeta1)),
    )
