"""The one-centre shielding tensor ⟨f1| (r² δ_ab - r_a r_b) / r³ |f2⟩, by Fourier transform and residues.

This is the route of Abouzaid, Essaouini & Safouhi, with their (39), (42) and (45) corrected.
"""

from functools import cache, cached_property
from itertools import product
from typing import Any

import sympy as sp
from sympy.physics.wigner import gaunt

from ..core.harmonics import complex_from_real_in
from . import harmonics
from .bessel import HALF
from .derivation import Derivation, Expr, Part, Step, equation
from .harmonics import ALL_SPACE, POSITION, orders, tag
from .pair import QuantumNumbers, r, zeta1, zeta2
from .residue import PAPER, residue_integral

total, share1, share2 = sp.symbols("total share1 share2", positive=True)  # total is ζ1 + ζ2
RADIAL = {0: sp.Symbol("K_0"), 2: sp.Symbol("K_2")}

_G = sp.sqrt(2 * sp.pi / 3)
# Each component of the unit vector, in the Y_1^m.
_DIRECTION = ({-1: _G, 1: -_G}, {-1: sp.I * _G, 1: sp.I * _G}, {0: sp.sqrt(2) * _G})


@cache
def _gaunt(l1: int, m1: int, l2: int, m2: int, l: int) -> Expr:
    """⟨l1 m1|l2 m2|l m1-m2⟩, with the first conjugated."""
    return (-1) ** abs(m1) * gaunt(l1, l2, l, -m1, m2, m1 - m2)


@cache
def _direction(a: int, b: int, l: int, m: int) -> Expr:
    """The coefficient of Y_l^m in n_a n_b: equation (42), corrected."""
    terms = (
        (-1) ** abs(u)
        * _DIRECTION[a].get(-u, 0)
        * _DIRECTION[b].get(u + m, 0)
        * _gaunt(1, u + m, 1, u, l)
        for u in (-1, 0, 1)
        if abs(u + m) <= 1
    )
    return sp.Add(*terms)


def _in_complex(m: int) -> dict[int, Expr]:
    """A real harmonic in the complex ones."""
    l = abs(m)
    column = complex_from_real_in(l, sp.sqrt(HALF), sp.I)[:, l + m]
    return {u: sp.conjugate(c) for u, c in zip(orders(l), column) if c != 0}


def _indices(l1: int, l2: int) -> list[tuple[int, ...]]:
    return list(product(range(3), range(3), orders(l1), orders(l2)))


def _ranks(l1: int, l2: int) -> list[int]:
    """The orders L of the operator that couple the two shells."""
    return [l for l in RADIAL if abs(l1 - l2) <= l <= l1 + l2 and (l1 + l2) % 2 == 0]


@cache
def angular(l1: int, l2: int) -> list[Expr]:
    """The tensor over real harmonics, flattened, in terms of K_0 and K_2."""

    def element(l: int, a: int, b: int, m1: int, m2: int) -> Expr:
        terms = (
            sp.conjugate(c1) * c2 * _direction(a, b, l, u1 - u2) * _gaunt(l1, u1, l2, u2, l)
            for u1, c1 in _in_complex(m1).items()
            for u2, c2 in _in_complex(m2).items()
            if abs(u1 - u2) <= l
        )
        return sp.expand(4 / sp.pi * (-1) ** (l // 2) * sp.Add(*terms))

    return [
        sp.Add(*(element(l, *index) * RADIAL[l] for l in _ranks(l1, l2)))
        for index in _indices(l1, l2)
    ]


@cache
def _transform_integral(l: int, kappa: int) -> Expr:
    """The integral over k of the transform of r^κ exp(-total r), term by term by residues."""
    eta = l - kappa + 1
    terms = (
        (-1) ** t * sp.rf(eta * HALF, t) * sp.rf((eta + 1) * HALF, t)
        / (sp.rf(l + 3 * HALF, t) * sp.factorial(t))
        * total ** (kappa - l - 1 - 2 * t) * residue_integral(l + 2 * t, kappa, total)
        for t in range((kappa - l - 1) // 2 + 1)
    )  # fmt: skip
    return sp.factorial(kappa + l) / sp.factorial2(2 * l + 1) * sp.Add(*terms)


@cache
def _powers(shell: QuantumNumbers, zeta: Expr) -> list[tuple[int, Expr]]:
    """The radial part, less its exponential, as pairs of a power of r and its coefficient."""
    terms = sp.Add.make_args(sp.expand(shell.radial(zeta) * sp.exp(zeta * r) * r**shell.l))
    return [
        (int(power), coefficient)
        for coefficient, power in (term.as_coeff_exponent(r) for term in terms)
    ]


@cache
def _sphere_mean(powers: tuple[int, ...]) -> Expr:
    if any(power % 2 for power in powers):
        return sp.S.Zero
    return sp.prod(sp.factorial2(power - 1) for power in powers) / sp.factorial2(sum(powers) + 1)


@cache
def direct_angular(l1: int, l2: int) -> list[Expr]:
    """∫ S_l1m1 (δ_ab - n_a n_b) S_l2m2 dΩ, monomial by monomial: no Gaunt coefficient enters."""
    ring, *axes = sp.ring(POSITION, sp.QQ)
    first, second = ({m: ring(harmonics.polynomial(l, m)) for m in orders(l)} for l in (l1, l2))

    def element(a: int, b: int, m1: int, m2: int) -> Expr:
        integrand = first[m1] * (int(a == b) - axes[a] * axes[b]) * second[m2]
        mean = sp.Add(
            *(sp.QQ.to_sympy(c) * _sphere_mean(powers) for powers, c in integrand.terms())
        )
        return 4 * sp.pi * harmonics.norm(l1, m1) * harmonics.norm(l2, m2) * mean

    return [element(*index) for index in _indices(l1, l2)]


@cache
def operator_part() -> Part:
    """For the direct route: δ_ab - n_a n_b holds only the harmonics with l = 0 and 2."""
    given = {(l, m): sp.Symbol(f"harmonic_{l}_{tag(m)}") for l in RADIAL for m in orders(l)}
    # The operator is its own projection: Σ S_lm ∫ S_lm operator S_00 dΩ / S_00.
    totals = [sp.S.Zero] * 9
    for l in RADIAL:
        for (a, b, m, _), element in zip(_indices(l, 0), direct_angular(l, 0)):
            totals[3 * a + b] += element / harmonics.norm(0, 0) * given[l, m]
    return Part(
        "shielding_operator",
        "The angular integrals of the operator, from those of the harmonics with l = 0 and 2.",
        tuple(given.values()),
        [(a + b, value) for (a, b), value in zip(product("xyz", repeat=2), totals)],
        vectorised=False,
    )


@cache
def _angular_difference(l1: int, l2: int, ratios: tuple[tuple[Expr, Expr], ...]) -> Expr:
    pairs = zip(angular(l1, l2), direct_angular(l1, l2))
    return sum(
        abs(sp.expand(by_residues.xreplace(dict(ratios)) - direct)) for by_residues, direct in pairs
    )


@cache
def _angular_part(l1: int, l2: int) -> Part:
    names = (f"{'xyz'[a]}{'xyz'[b]}: {m1}, {m2}" for a, b, m1, m2 in _indices(l1, l2))
    return Part(
        f"shielding_angular_{l1}_{l2}",
        "The elements that no selection rule forbids.",
        tuple(RADIAL.values()),
        list(zip(names, angular(l1, l2))),
        accumulates=True,
        vectorised=False,
    )


class Shielding(Derivation):
    title = "The one-centre shielding tensor"

    def __init__(self, family: str, keys: dict[str, Any]) -> None:
        super().__init__(family, keys)
        self.bra = QuantumNumbers(keys["n1"], keys["l1"], keys["b1"])
        self.ket = QuantumNumbers(keys["n2"], keys["l2"], keys["b2"])
        self.ranks = _ranks(self.bra.l, self.ket.l)

    @cached_property
    def density(self) -> list[tuple[int, Expr]]:
        """R1 R2 r² is the sum of these terms w r^κ, times exp(-total r)."""
        return [
            (i + j + 2, v * w)
            for i, v in _powers(self.bra, zeta1)
            for j, w in _powers(self.ket, zeta2)
        ]

    @cached_property
    def radial(self) -> dict[Expr, Expr]:
        return {
            RADIAL[l]: sp.Add(*(w * _transform_integral(l, kappa) for kappa, w in self.density))
            for l in self.ranks
        }

    @cached_property
    def definition(self) -> Expr:
        origin, (a, b, m1, m2) = (0, 0, 0), sp.symbols("a b m1 m2", integer=True)
        square, component = sum(q**2 for q in POSITION), sp.IndexedBase("r")
        operator = (square * sp.KroneckerDelta(a, b) - component[a] * component[b]) / square ** (
            3 * HALF
        )
        integrand = (
            self.bra.orbital(zeta1, origin, m1) * operator * self.ket.orbital(zeta2, origin, m2)
        )
        return sp.Integral(integrand, *ALL_SPACE)

    @cached_property
    def expression(self) -> Expr:
        radial = {
            symbol: value.xreplace({total: zeta1 + zeta2}) for symbol, value in self.radial.items()
        }
        elements = angular(self.bra.l, self.ket.l)
        distinct = {element: element.xreplace(radial) for element in set(elements)}
        shape = (3, 3, 2 * self.bra.l + 1, 2 * self.ket.l + 1)
        return sp.ImmutableDenseNDimArray([distinct[element] for element in elements], shape)

    @cached_property
    def steps(self) -> list[Step]:
        exponent, shape = {total: zeta1 + zeta2}, (2 * self.bra.l + 1, 2 * self.ket.l + 1)
        density = sp.Add(*(w * r**kappa for kappa, w in self.density)) * sp.exp(
            -(zeta1 + zeta2) * r
        )
        factors = self.bra.radial(zeta1), self.ket.radial(zeta2), r ** (self.bra.l + self.ket.l + 2)
        product = sp.Mul(*factors, evaluate=False)
        last = sp.ImmutableMatrix(*shape, angular(self.bra.l, self.ket.l)[-sp.prod(shape) :])
        return [
            Step(
                "The product of the radial parts, with the r² of the volume",
                equation(product, density),
                f"{PAPER} (6)",
            ),
            *(
                Step(
                    f"Its Fourier transform of order {l}, integrated over k by residues",
                    equation(RADIAL[l], self.radial[RADIAL[l]].xreplace(exponent)),
                    f"{PAPER} (39), corrected, and (54)",
                )
                for l in self.ranks
            ),
            Step(
                "The Gaunt coefficients give each component; this is zz, over m1 and m2",
                equation(sp.MatrixSymbol("I_zz", *shape), last),
                f"{PAPER} (42), (46), (55), corrected",
            ),
        ]

    def identity(self) -> tuple[str, Expr]:
        """The operator is 1/r times a function of the angles, so the integral also splits directly."""
        direct = sp.Add(*(w * sp.factorial(kappa - 1) / total**kappa for kappa, w in self.density))
        ratios = tuple(
            (symbol, sp.factor_terms(value) / sp.factor_terms(direct))
            for symbol, value in self.radial.items()
        )
        ratios = tuple(
            (symbol, ratio if ratio.is_number else sp.cancel(ratio)) for symbol, ratio in ratios
        )
        return "the direct route", direct * _angular_difference(self.bra.l, self.ket.l, ratios)

    @property
    def formulas(self) -> list[Part]:
        return [operator_part()]

    @cached_property
    def parts(self) -> list[Part]:
        # In the shares of the total, nothing overflows and equal exponents need no branch.
        shares = {zeta1: share1 * total, zeta2: share2 * total}
        outputs = [
            (str(k), sp.expand(self.radial.get(k, sp.S.Zero).xreplace(shares)))
            for k in RADIAL.values()
        ]
        names = (f"b{s.n}l{s.l}" if s.is_b_function else f"n{s.n}" for s in (self.bra, self.ket))
        radial = Part(
            "_".join(["shielding_radial", *names, *map(str, self.ranks)])
            if self.ranks
            else "shielding_vanishes",
            "The integrals over k of the two orders of the operator.",
            (zeta1, zeta2),
            outputs,
            [(total, zeta1 + zeta2), (share1, zeta1 / total), (share2, zeta2 / total)],
            vectorised=False,
        )
        return [radial, _angular_part(self.bra.l, self.ket.l)]
