"""Overlap and kinetic energy over a pair of shells: one integral along the line from A to B."""

from functools import cache, cached_property

import sympy as sp

from . import closed_forms, harmonics
from .bessel import HALF, elementary_reduced_bessel
from .derivation import Expr, Formula, Part, Step, equation
from .harmonics import ALL_SPACE, POSITION
from .pair import (
    Expansion,
    P,
    QuantumNumbers,
    R,
    contractions,
    gamma,
    in_bessel_functions,
    laplacian,
    r,
    s,
    s_bar,
    zeta1,
    zeta2,
)
from .pair_derivation import PairDerivation
from .pair_formulas import ONE_CENTER
from .pair_routes import CONCENTRIC
from .pair_steps import ONE_CENTER_RESULT, gaussian_steps, tuned_steps


@cache
def axial_part(l1: int, l2: int) -> Part:
    inner = sp.symbols(f"inner_:{min(l1, l2) + 1}")
    on_axis = (0, 0, s * R, 0, 0, -s_bar * R)

    def element(m: int) -> Expr:
        terms = (
            factor * c.as_expr(*on_axis) for factor, c in zip(inner, contractions(l1, m, l2, m))
        )
        return harmonics.norm(l1, m) * harmonics.norm(l2, m) * sp.Add(*terms)

    return Part(
        f"axial_{l1}_{l2}",
        "One node's share of the block, which is diagonal in m when z runs from A to B.",
        (s, s_bar, R, *inner),
        [(f"|m| = {m}", element(m)) for m in range(len(inner))],
        accumulates=True,
        vectorised=False,
    )


@cache
def _laplacian_expansion(shell: QuantumNumbers) -> tuple[tuple[int, Expr], ...]:
    return in_bessel_functions(laplacian(shell.radial(1) / shell.factor(1), shell.l))


class Overlap(PairDerivation):
    title = "The two-centre overlap integral"
    weight = 2 * sp.pi / (zeta1 * zeta2 * gamma)
    order_shift = HALF
    limits = ((s, 0, 1),)

    def profile(self, n: int, k: int, y: Expr) -> Expr:
        return elementary_reduced_bessel(n + k + HALF, r).xreplace({r: y})

    @cached_property
    def definition(self) -> Expr:
        bra, ket = self.orbitals()
        return sp.Integral(bra * ket, *ALL_SPACE)

    @cached_property
    def expression(self) -> Expr:
        return self.block(gamma * R, P)

    @cached_property
    def steps(self) -> list[Step]:
        tuned = tuned_steps(self, gamma * R, "Slevinsky & Safouhi (27), at x = 0")
        closed = closed_forms.pair_steps(self.bra, self.ket, self.is_kinetic)
        return [*tuned, *gaussian_steps(self), *self.one_center_steps, *closed]

    @property
    def one_center_formulas(self) -> list[Formula]:
        if self.bra.l != self.ket.l or self.bra.is_b_function or self.ket.is_b_function:
            return []
        return ONE_CENTER if self.is_kinetic else ONE_CENTER[:1]

    @property
    def one_center_steps(self) -> list[Step]:
        if not self.one_center_formulas:
            return []
        n1, n2 = self.bra.n, self.ket.n
        value = self.bra.factor(1) * self.ket.factor(1) * ONE_CENTER[0](n1, n2, zeta1, zeta2)
        value *= ONE_CENTER[1](n1, n2, self.ket.l, zeta1, zeta2) if self.is_kinetic else 1
        title = "The block is this multiple of the unit matrix"
        return [
            Step(title, equation(ONE_CENTER_RESULT, value), "Euler's gamma function", CONCENTRIC)
        ]

    @cached_property
    def formulas(self) -> list[Formula]:
        return [*super().formulas, *self.one_center_formulas]

    @cached_property
    def parts(self) -> list[Part]:
        return [*self.radial_parts(), *self.rotation_parts(), axial_part(self.bra.l, self.ket.l)]


class Kinetic(Overlap):
    title = "The two-centre kinetic energy integral"
    weight = -(zeta2**2) / 2 * Overlap.weight
    is_kinetic = True
    ket_name = "the radial part of -∇²/2 of the ket"

    @property
    def ket_expansion(self) -> Expansion:
        return _laplacian_expansion(self.ket)

    @property
    def series_name(self) -> str:
        return f"{super().series_name}_l{self.ket.l}"

    @cached_property
    def definition(self) -> Expr:
        bra, ket = self.orbitals()
        return sp.Integral(-bra * sum(sp.Derivative(ket, q, 2) for q in POSITION) / 2, *ALL_SPACE)

    def differences(self) -> list[Expr]:
        """∇² B_p = ζ² (B_p - B_(p-1)) also gives the same expansion as differentiating did."""
        l, b = self.ket.l, sp.IndexedBase("k")
        by_rule = sum(e * (b[p] - 2 * (p + l) * b[p - 1]) for p, e in self.ket.expansion)
        derived = sum(e * b[p] for p, e in _laplacian_expansion(self.ket))
        return [*super().differences(), by_rule - derived]
