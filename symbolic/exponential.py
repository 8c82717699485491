"""The one-dimensional integrals A_n, A_(n;m,k) and T±_n of Özdoğan & Ruiz, as exact expressions."""

from functools import cache

import sympy as sp

from ..core.binomials import d_coefficients
from .derivation import Expr

alpha, mu, sigma = sp.symbols("alpha mu sigma", positive=True)  # sigma is alpha + beta
beta = sp.Symbol("beta", real=True)


_INVERSE_RING, _inverse = sp.ring("inverse", sp.ZZ)


@cache
def _power(base: Expr, exponent: int) -> Expr:
    return base**exponent


def combination(*terms: tuple[Expr, ...]) -> Expr:
    """A sum of products, left as it stands: SymPy would take seconds to sort a long one."""
    products = (
        sp.Mul(*(f for f in map(sp.S, term) if f is not sp.S.One), evaluate=False) for term in terms
    )
    return sp.Add(*products, evaluate=False)


@cache
def _scaled_a(n: int) -> Expr:
    """exp(x) A_n(x) as a polynomial in 1/x, by the recurrence (62)."""
    return _inverse * (1 + n * _scaled_a(n - 1)) if n else _inverse


@cache
def a_n(n: int, x: Expr) -> Expr:
    """∫ μ^n exp(-xμ) dμ over μ > 1, for any integer n."""
    if n >= 0:
        return sp.exp(-x) * _scaled_a(n).as_expr(1 / x)
    if n == -1:
        return -sp.Ei(-x)
    return sp.expand_mul((sp.exp(-x) - x * a_n(n + 1, x)) / (-n - 1))


@cache
def scaled_a_mk(n: int, m: int, k: int) -> Expr:
    """exp(x) A_(n;m,k)(x) for m >= 0, as a polynomial in 1/x.

    The sum over D_j alternates. Done exactly, it leaves only positive coefficients.
    """
    return sum(
        (d * _scaled_a(n + m + k - j) for j, d in enumerate(d_coefficients(m, k))), _INVERSE_RING(0)
    )


@cache
def a_mk(n: int, m: int, k: int, x: Expr) -> Expr:
    """∫ μ^n (μ+1)^m (μ-1)^k exp(-xμ) dμ over μ > 1."""
    if m >= 0:
        terms = ((int(c), _power(x, -p)) for (p,), c in scaled_a_mk(n, m, k).terms())
        return combination((sp.exp(-x), combination(*terms)))
    _, w = sp.ring("w", sp.ZZ)  # w = μ + 1, which runs from 2
    powers = ((w - 1) ** n * (w - 2) ** k).terms()
    terms = (int(c) * sp.Integer(2) ** (p + m + 1) * a_n(p + m, 2 * x) for (p,), c in powers)
    return sp.expand(sp.exp(x) * sp.Add(*terms))


# Differentiating T_0 with respect to alpha never leaves the polynomials in these.
_GENERATORS = (
    1 / alpha,
    1 / sigma,
    sp.exp(-alpha),
    sp.exp(-alpha) * sp.exp(-2 * beta),
    sp.exp(-alpha) * sp.Ei(-2 * beta),
    sp.exp(alpha) * sp.Ei(-2 * sigma),
    sp.exp(-alpha) * sp.log(sp.Abs(beta) / sigma),
)
_, *_symbols = sp.ring("a s plain both first second logarithm", sp.ZZ)
_a, _s, _plain, _both, _first, _second, _logarithm = _symbols
_DERIVATIVES = (
    -(_a**2),
    -(_s**2),
    -_plain,
    -_both,
    -_first,
    _second + _both * _s,
    -_logarithm - _plain * _s,
)


@cache
def t_polynomial(sign: int, n: int) -> Expr:
    """T±_n is (-∂/∂α)^n T±_0, and T±_0 takes one integration by parts: (40) and (59)."""
    if n == 0:
        return _a * (_first - _second if sign > 0 else _logarithm)
    below = t_polynomial(sign, n - 1)
    return -sum(below.diff(symbol) * rule for symbol, rule in zip(_symbols, _DERIVATIVES))


def t_by_leibniz(sign: int, n: int) -> Expr:
    """The same as a finite sum: (46), corrected, and (61)."""

    def a(order: int, inverse: Expr) -> Expr:
        return sum(c * inverse**p for (p,), c in _scaled_a(order).terms())

    choose = [int(sp.binomial(n, m)) for m in range(n + 1)]
    if sign < 0:
        rest = sum(
            choose[m] * int(sp.factorial(m - 1)) * _s**m * a(n - m, _a) for m in range(1, n + 1)
        )
        return a(n, _a) * _logarithm + rest * _plain

    def doubled(m: int) -> Expr:  # 2^m exp(2σ) A_(m-1)(2σ)
        return sum(c * 2 ** (m - p) * _s**p for (p,), c in _scaled_a(m - 1).terms())

    rest = sum((-1) ** (n - m) * choose[m] * a(n - m, -_a) * doubled(m) for m in range(1, n + 1))
    return a(n, _a) * _first + (-1) ** n * a(n, -_a) * _second - rest * _both


@cache
def t_n(sign: int, n: int, total: Expr) -> Expr:
    """∫ μ^n exp(-αμ) Ei(-β(μ ± 1)) dμ over μ > 1, with `total` for α + β."""
    terms = t_polynomial(sign, n).terms()
    sums = (
        [(int(c), _power(alpha, -p[0]), _power(total, -p[1])) for p, c in terms if p[i]]
        for i in range(2, len(_GENERATORS))
    )
    functions = (generator.xreplace({sigma: total}) for generator in _GENERATORS[2:])
    return combination(*((f, combination(*each)) for f, each in zip(functions, sums) if each))
