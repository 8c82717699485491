"""The papers' formulas evaluated as they are printed, each beside the true value."""

import json
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, product
from math import comb, exp, factorial, gamma, pi, sqrt
from pathlib import Path
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
import sympy as sp

from ..core.harmonics import gaunt
from ..core.shells import BFunction, Slater
from ..integrals import auxiliary, digits, double_exponential, fourier, series, three_center
from ..integrals.pairs import nuclear_attraction, overlap
from ..integrals.semi_infinite import semi_infinite, sine_integrand
from ..integrals.shielding import shielding
from ..symbolic import semi_infinite as closed
from ..symbolic.bessel import HALF
from ..symbolic.derivation import Expr
from .derive import derive


class Comparison(NamedTuple):
    what: str  # starts with the authors
    printed: complex
    true: complex


def printed_53(derivation: Any) -> Expr:
    """I(s) by equation (53) of Slevinsky & Safouhi as it stands, for a tuple with r >= 0."""
    nu, mu, r, lam, tau = derivation.nu, derivation.mu, derivation.r, derivation.lam, derivation.tau
    alpha, beta, z = closed.alpha, closed.beta, closed.z
    total = sum(
        sp.binomial(r, i) * (beta**2 * z / 2) ** i * sp.rf(-lam - r - HALF, r - i)
        * sp.binomial(mu, m) * (alpha**2 * z / 2) ** m * sp.gamma(2 * nu - mu - m) / sp.gamma(nu - mu)
        * closed.G(tau + i + m, closed.w)
        for i, m in product(range(r + 1), range(mu + 1))
    )  # fmt: skip
    return derivation.in_arguments(
        (-2) ** r * alpha ** (-2 * nu) * z**tau * beta ** (lam + 1) * total
    )


def _expansion(authors: str) -> Comparison:
    """r² exp(-r) in B functions, at r = 1, without the factor (n - l)!."""

    def b_function(p: int) -> float:
        return (
            float(sum(c for c, _ in BFunction(p, 0, 1).powers()))
            * exp(-1)
            / (2.0**p * factorial(p))
        )

    terms = (
        (-1) ** (3 - p)
        * 2 ** (2 * p - 3)
        * factorial(p)
        / factorial(2 * p - 3)
        / factorial(3 - p)
        * b_function(p)
        for p in (2, 3)
    )
    return Comparison(f"{authors}, for r² exp(-r) at r = 1", sum(terms), exp(-1))


def _slevinsky_safouhi() -> Iterator[Comparison]:
    yield _expansion("Slevinsky & Safouhi, (12)")
    a = BFunction(1, 0, 1.5, (1, 0, 0))
    b = BFunction(1, 0, 1, (1, 0, 2))
    point = np.array([0.0, 1, 1])
    pair = nuclear_attraction(a, b, [point + a.center, point], method="fourier").ravel()
    yield Comparison("Slevinsky & Safouhi, (28) with R1 = OC, for A = (1, 0, 0)", *pair)
    arguments: dict[str, Any] = {"s": 0.05, "zeta1": 1.5, "zeta2": 2.0, "r2": 5.5, "v": 3.225}
    derivation: Any = derive("semi_infinite", nu=7.5, n_gamma=11, n_x=3, lam=1)
    values = dict(zip(closed.ARGUMENTS, arguments.values()))
    true = semi_infinite(7.5, 11, 3, 1, **arguments)
    yield Comparison(
        "Slevinsky & Safouhi, (53), for Table 1 row 1",
        float(printed_53(derivation).xreplace(values)),
        true,
    )
    no_root = derivation.in_arguments(
        derivation.expanded, {closed.z: closed.VARIABLES[closed.z] ** 2}
    )
    yield Comparison(
        "Slevinsky & Safouhi, (46) with the z of (55), for the same",
        float(no_root.xreplace(values)),
        true,
    )


def _lovrod_safouhi() -> Iterator[Comparison]:
    a, b, point = BFunction(1, 1, 1.5), BFunction(1, 0, 1, (0, 0, 2)), np.array([0.0, 1, 1])
    # The power of s in a term is n2 + l2 + l1 - l1'.
    terms = {
        key: [(p, q, (-1) ** (2 - p) * tensor) for p, q, tensor in uses]
        for key, uses in fourier.terms_of(a, b).items()
    }
    printed = fourier.block(terms, a, b, point, 1e-10)[0]
    yield Comparison(
        "Lovrod & Safouhi, (29), for a p_z-s pair",
        printed[1, 0],
        nuclear_attraction(a, b, point)[1, 0],
    )
    arguments: dict[str, Any] = {"s": 0.99, "zeta1": 1.5, "zeta2": 2.0, "r2": 3.5}
    (nodes, _, _), v = double_exponential.rule("de2", 21.7)[0], 2.965
    without_sine = (
        np.sum(sine_integrand(2.5, 5, 1, 0, x=nodes / v, **arguments) * np.gradient(nodes)) / v**2
    )
    yield Comparison(
        "Lovrod & Safouhi, (34), for Table 1 row 4",
        without_sine,
        semi_infinite(2.5, 5, 1, 0, v=v, **arguments),
    )


def _ozdogan_ruiz() -> Iterator[Comparison]:
    n, zetas, alpha, beta, ei = (1, 2, 1), (1.6, 1.4, 1.2), 1.82, 0.63, mp.ei
    line = [(0, 0, 0), (0, 0, -0.7), (0, 0, 0.7)]
    printed = _series_row(n, zetas, 1.4, 29) * 2 ** n[0] / 1.4 ** sum(n)
    yield Comparison(
        "Özdoğan & Ruiz, (18), for Table 1",
        printed,
        three_center.lattice((*n, 0, 0, 0), zetas, line, 1e-13).item(),
    )

    def a(order: int, x: float) -> float:
        return exp(-x) * sum(
            factorial(order) / factorial(j) * x ** (j - order - 1) for j in range(order + 1)
        )

    def t_plus(order: int, first: float) -> float:
        terms = (
            (-1) ** (order - 1)
            * 2**m
            * comb(order, m)
            * a(order - m, -alpha)
            * a(m - 1, 2 * (alpha + beta))
            for m in range(1, order + 1)
        )
        return float(
            a(order, first) * ei(-2 * beta)
            + (-1) ** order * a(order, -alpha) * ei(-2 * (alpha + beta))
            - sum(terms)
        )

    yield Comparison(
        "Özdoğan & Ruiz, (46), for T+_2(1.82, 0.63)",
        t_plus(2, alpha),
        float(auxiliary.T_plus(2, alpha, beta)),
    )
    yield Comparison(
        "Özdoğan & Ruiz, (47), for T+_0(1.82, 0.63)",
        t_plus(0, -alpha),
        float(auxiliary.T_plus(0, alpha, beta)),
    )

    zeta, r, shell = 2.1, 0.8, Slater(2, 0, 1.05)  # the density r² exp(-2.1 r)
    potential = nuclear_attraction(shell, shell, (0, 0, r)).item() * 24 / zeta**5

    def screening(k: int, order: int) -> float:
        return (
            factorial(order)
            / factorial(order - k)
            / zeta ** (k + 1)
            * r ** (3 - k)
            * exp(-zeta * r)
        )

    charge = 24 / zeta**5 * (1 - exp(-zeta * r)) / r
    printed = (
        charge - sum(screening(k, 4) for k in range(5)) + sum(screening(k, 3) for k in range(4))
    )
    yield Comparison("Özdoğan & Ruiz, (77), for n = 3, ζ = 2.1, r = 0.8", printed, potential)
    yield Comparison(
        "Özdoğan & Ruiz, (78), for the same",
        charge + sum((k - 1) / (4 - k) * screening(k, 3) for k in range(4)),
        potential,
    )

    def s(index: int, exponent: float) -> float:
        return float(
            three_center.lattice((index, 1, 1, 0, 0, 0), (exponent, 1, 1), line, 1e-13).item()
        )

    printed = (
        s(0, 0)
        - s(0, 2)
        + sum((k - 1) / (2 - k) / 4 ** (k + 1) * 4 * s(2 - k, 2) for k in range(2))
    ) / pi
    true = three_center.three_center_coulomb(
        *(Slater(1, 0, 1, line[i]) for i in (0, 0, 1, 2))
    ).item()
    yield Comparison("Özdoğan & Ruiz, (79), for 1s functions with ζ = 1 and R = 1.4", printed, true)


def _printed_55(n1: int, l1: int, m1: int, n2: int, l2: int, m2: int, zeta: float) -> float:
    """The xz component by (55) of Abouzaid et al., for equal exponents and l1, l2 >= 1."""
    f, rf, g, total = factorial, mp.rf, sqrt(2 * pi / 3), mp.mpf(0)
    m3 = m2 - m1  # c(z, m4) leaves only m4 = 0, and then only l = 2
    angular = (
        (-1) ** abs(m3)
        * -m3
        * g
        * sqrt(2)
        * g
        * gaunt(1, 1, 2)[1, 1 + m3, 2 - m3]
        * gaunt(l1, l2, 2)[l1 + m1, l2 + m2, 2 - m3]
        / 4
    )
    for i, j in product(range(1, n1 + 1), range(1, n2 + 1)):
        kappa = i + j + l1 + l2
        weight = (
            f(2 * n1 - i - 1)
            * f(2 * n2 - j - 1)
            / (f(i - 1) * f(n1 - i) * f(j - 1) * f(n2 - j))
            / zeta**2
        )
        residues = (
            rf((3 - kappa) / 2, r)
            * rf((4 - kappa) / 2, r)
            * rf(-r - 0.5, kappa - 1)
            / (rf(3.5, r) * f(r))
            for r in range((kappa - 3) // 2 + 1)
        )
        total += weight * rf(kappa, 3) / gamma(3.5) * sum(residues)
    return float(
        angular * total / (sqrt(pi) * 2 ** (2 * (n1 + l1 + n2 + l2) + 3) * f(n1 + l1) * f(n2 + l2))
    )


def _abouzaid() -> Iterator[Comparison]:
    yield _expansion("Abouzaid, Essaouini & Safouhi, (6)")
    shell = BFunction(2, 1, 0.125)
    true = shielding(shell, shell, harmonics="complex")[0, 2, 1, 0]
    yield Comparison(
        "Abouzaid, Essaouini & Safouhi, (55), for Table 1 row 1",
        _printed_55(2, 1, 0, 2, 1, -1, 0.125),
        true,
    )


def _bagci_hoggan() -> Iterator[Comparison]:
    n, z, r = 2.3, 1.6, 1.5
    norm = (2 * z) ** (n + 0.5) / gamma(2 * n + 1)
    printed = float(mp.quad(lambda x: (norm * x**n * mp.exp(-z * x)) ** 2, [0, mp.inf]))
    yield Comparison(
        "Bağcı & Hoggan, (8), the squared norm for n = 2.3",
        printed,
        overlap(*[Slater(n, 0, z)] * 2).item(),
    )
    bracket = 1 - (mp.gammainc(n + 2, z * r) - z * r * mp.gammainc(n + 1, z * r)) / gamma(n + 2)
    printed = float(
        2**n
        * sqrt(2 / z)
        * gamma(n + 2)
        / sqrt(gamma(2 * n + 1))
        / (z * r)
        * bracket
        / sqrt(4 * pi)
    )
    true = mp.quad(
        lambda x: norm * sqrt(gamma(2 * n + 1)) * x ** (n + 1) * mp.exp(-z * x) / max(x, r),
        [0, r, mp.inf],
    )
    yield Comparison(
        "Bağcı & Hoggan, (22) against (21), for κ = 2.3 and λ = 0", printed, float(true)
    )


def _semi_infinite_row(*numbers: Any) -> Any:
    return semi_infinite(*numbers[:4], **dict(zip(("s", "zeta1", "zeta2", "r2", "v"), numbers[4:])))


def _series_row(n: Sequence[int], zetas: Sequence[float], distance: float, last: int) -> Any:
    return sum(term for term, _ in islice(series.terms(n, zetas, distance), last + 1))


def _shielding_row(component: str, bra: Any, ket: Any) -> Any:
    tensor = shielding(
        *(BFunction(n, l, zeta) for n, l, _, zeta in (bra, ket)), harmonics="complex"
    )
    return tensor[*map("xyz".index, component), bra[1] + bra[2], ket[1] + ket[2]]


def _attraction_row(bra: Any, ket: Any, point: list[str]) -> Any:
    a, b = (Slater(n, l, zeta, center) for n, l, _, zeta, center in (bra, ket))
    return nuclear_attraction(a, b, [*map(float, point)], tol=1e-13)[
        bra[1] + bra[2], ket[1] + ket[2]
    ]


_ROWS: dict[str, Callable[..., Any]] = {
    "semi_infinite": _semi_infinite_row,
    "three_center": _series_row,
    "shielding": _shielding_row,
    "attraction": _attraction_row,
    "auxiliary": lambda name, *arguments: float(getattr(digits, name)(*arguments, digits=10)),
}


def comparisons() -> Iterator[Comparison]:
    """The formulas, and then the tables. tables.json holds only the papers' arguments and printed values."""
    for paper in (_slevinsky_safouhi, _lovrod_safouhi, _ozdogan_ruiz, _abouzaid, _bagci_hoggan):
        yield from paper()
    for kind, rows in json.loads(Path(__file__).with_name("tables.json").read_bytes()).items():
        yield from (
            Comparison(what, float(printed), _ROWS[kind](*arguments))
            for what, printed, arguments in rows
        )
