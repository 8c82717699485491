"""The derivation that overlap, kinetic energy and nuclear attraction share."""

from abc import abstractmethod
from functools import cache, cached_property

import sympy as sp

from . import closed_forms, gaussian, harmonics
from . import pair_formulas as shared
from .bessel import HALF, elementary_reduced_bessel
from .derivation import Derivation, Expr, Formula, Part, integral
from .pair import (
    GAMMA_SQUARED,
    SHARES,
    SPREAD,
    A,
    B,
    Expansion,
    QuantumNumbers,
    R,
    angular_factor,
    distance,
    gamma,
    laplacian,
    path_part,
    r,
    s,
    s_bar,
    series,
    share1,
    share2,
    zeta1,
    zeta2,
)
from .pair_identity import difference_from_parts
from .pair_routes import REMARKS


@cache
def _weight(shell: QuantumNumbers, kinetic: bool, zeta: Expr) -> Expr:
    """The compiled weight of a shell's Gaussians, as a function of x."""
    x, k = gaussian.x, shell.n - shell.l - 1
    values = {shared.n: shell.n, shared.l: shell.l, shared.k: k, shared.zeta: zeta}
    values |= {shared.volume: 0, shared.tau: sp.expand_log(sp.log(gaussian.EXPONENT))}
    values |= {h: gaussian.H(k + 1 - i, x) for i, h in enumerate(shared.HERMITE)}
    weight = shared.shell_weight(shell.is_b_function, kinetic).value.subs(values)
    return sp.factor_terms(sp.expand(weight))


@cache
def _shell_differences(shell: QuantumNumbers, kinetic: bool) -> list[Expr]:
    """The Bessel expansion gives the shell back, and the compiled weight is the shell's transform."""
    radial = shell.radial(1) / shell.factor(1)
    expansion = sum(e * elementary_reduced_bessel(p - HALF, r) for p, e in shell.expansion)
    weight = gaussian.transform(-laplacian(radial, shell.l) / 2 if kinetic else radial)
    difference = gaussian.with_polynomials(weight - _weight(shell, kinetic, 1))
    return [sp.expand(radial - expansion), sp.expand(difference)]


class PairDerivation(Derivation):
    """An integral of the form ∫ ds weight Σ_k spread^k Σ_N series_N profile(N, k) contraction_k."""

    weight: Expr
    order_shift: Expr
    limits: tuple[tuple[Expr, ...], ...]
    is_attraction = is_kinetic = False
    ket_name = "the ket's radial part"

    def __init__(self, family: str, keys: dict[str, int]) -> None:
        super().__init__(family, keys)
        self.bra = QuantumNumbers(keys["n1"], keys["l1"], keys["b1"])
        self.ket = QuantumNumbers(keys["n2"], keys["l2"], keys["b2"])

    @property
    def ket_expansion(self) -> Expansion:
        return self.ket.expansion

    @property
    def series(self) -> dict[int, Expr]:
        return series(self.bra.expansion, self.ket_expansion)

    @property
    def series_name(self) -> str:
        return f"{self.bra.radial_name}_{self.ket.radial_name}"

    def orbitals(self) -> tuple[Expr, Expr]:
        m1, m2 = sp.symbols("m1 m2", integer=True)
        return self.bra.orbital(zeta1, A, m1), self.ket.orbital(zeta2, B, m2)

    @abstractmethod
    def profile(self, n: int, k: int, y: Expr) -> Expr:
        """The function of y that term N = n of the series brings to contraction k."""

    @property
    def outside(self) -> Expr:
        return self.bra.factor(zeta1) * self.ket.factor(zeta2)

    def integrands(self, coefficients: dict[int, Expr], y: Expr) -> list[Expr]:
        """What multiplies each contraction of the harmonics."""
        factors, weight = [], self.weight
        for k in range(min(self.bra.l, self.ket.l) + 1):
            terms = (shared.term(1, c, self.profile(n, k, y)) for n, c in coefficients.items())
            factors.append(weight * sp.Add(*terms))
            weight = shared.contracted(weight, SPREAD)
        return factors

    def block_in_brief(self) -> Expr:
        """The block, with names for y, the coefficients and the contractions."""
        names = {n: sp.Symbol(f"c_{n}") for n in self.series}
        integrands = self.integrands(names, sp.Symbol("y", positive=True))
        total = sp.Add(*(f * sp.Symbol(f"A_{k}") for k, f in enumerate(integrands)))
        return self.outside * integral(total.xreplace({s_bar: 1 - s}), *self.limits)

    def block(self, y: Expr, point: tuple[Expr, ...]) -> Expr:
        """The matrix over m1 and m2, with the harmonics taken at `point`."""
        l1, l2, outside = self.bra.l, self.ket.l, self.outside
        path = {s_bar: 1 - s, R: distance(A, B), gamma: sp.sqrt(GAMMA_SQUARED.subs(s_bar, 1 - s))}
        radial = [f.xreplace(SHARES).xreplace(path) for f in self.integrands(self.series, y)]

        def element(row: int, column: int) -> Expr:
            angular = (
                angular_factor(l1, row - l1, l2, column - l2, k, point) for k in range(len(radial))
            )
            integrand = sp.Add(*(f * g for f, g in zip(radial, angular)))
            return outside * integral(integrand, *self.limits)

        return sp.ImmutableMatrix(2 * l1 + 1, 2 * l2 + 1, element)

    @property
    def gaussian_weights(self) -> tuple[Expr, Expr]:
        return _weight(self.bra, False, zeta1), _weight(self.ket, self.is_kinetic, zeta2)

    @property
    def remarks(self) -> dict[str, str]:
        routes = {step.route for step in self.steps}
        remarks = REMARKS | {closed_forms.CLOSED_FORM: closed_forms.REMARK}
        return {route: text for route, text in remarks.items() if route in routes}

    @cached_property
    def formulas(self) -> list[Formula]:
        bra = shared.shell_weight(self.bra.is_b_function, False)
        ket = shared.shell_weight(self.ket.is_b_function, self.is_kinetic)
        return shared.used_by(self.is_attraction, [bra] if bra == ket else [bra, ket])

    def differences(self) -> list[Expr]:
        return [
            *_shell_differences(self.bra, False),
            *_shell_differences(self.ket, self.is_kinetic),
            *shared.series_differences(self.bra.expansion, self.ket_expansion),
            *difference_from_parts(self.expression, self.parts, self.outside),
        ]

    def identity(self) -> tuple[str, Expr]:
        difference = sum(sp.expand(each) ** 2 for each in self.differences())
        return (
            "the integrand against the parts at a rational point, and each shell's transforms",
            difference,
        )

    def radial_parts(self) -> list[Part]:
        outputs = [
            ("lowest order", min(self.series) + self.order_shift),
            ("number of terms", sp.Integer(len(self.series))),
            *((f"order {n + self.order_shift}", c) for n, c in self.series.items()),
        ]
        radial = Part(
            f"{self.family}_radial_{self.series_name}",
            "The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.",
            (share1, share2),
            outputs,
            vectorised=False,
        )
        return [path_part(self.family, self.weight), radial]

    def rotation_parts(self) -> list[Part]:
        return [harmonics.rotation_part(self.bra.l), harmonics.rotation_part(self.ket.l)]
