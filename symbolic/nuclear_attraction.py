"""Three-centre nuclear attraction as one smooth integral over the triangle ABC.

The point Q = wA A + wB B + wC C has the weights wA = (1-s)(1-u²), wB = s (1-u²) and wC = u². The
harmonics are polynomials in these, so the kernel sums scalar moments and does the angular work
once per block, in a frame with B on the z axis and C in the xz plane.
"""

from functools import cache, cached_property
from itertools import product

import sympy as sp

from . import harmonics, pair_steps
from . import pair_formulas as shared
from .derivation import Expr, Formula, Named, Part, Step, equation
from .harmonics import ALL_SPACE, POSITION, orders, tag
from .pair import (
    SPREAD,
    C,
    P,
    R,
    contractions,
    distance,
    gamma,
    r,
    s,
    s_bar,
    zeta1,
    zeta2,
)
from .pair_derivation import PairDerivation
from .pair_formulas import bessel_argument, reduced_distance, rho, u, z_a, z_b
from .pair_routes import CONCENTRIC, FEW_NUCLEI
from .screening import SCREENING, screening_differences

Q = tuple(p + u**2 * (c - p) for p, c in zip(P, C))


def _argument(v: Expr) -> Expr:
    return sp.sqrt(bessel_argument(gamma * R, u**2 * reduced_distance(v**2, SPREAD)))


def moment_symbols(l1: int, l2: int) -> dict[tuple[int, int, int], Expr]:
    """Symbols for the integral of wB^i wA^j wC^(l1 + l2 - 2k - i - j) at contraction k."""
    return {
        (k, i, j): sp.Symbol(f"moment_{k}_{i}_{j}")
        for k in range(min(l1, l2) + 1)
        for i, j in product(range(l1 - k + 1), range(l2 - k + 1))
    }


@cache
def moments_part(l1: int, l2: int) -> Part:
    total = l1 + l2
    inner = {
        (k, j, 0): sp.Symbol(f"inner_{k}_{j}")
        for k in range(min(l1, l2) + 1)
        for j in range(total - k + 1)
    }
    inputs = (s, s_bar, *inner.values())
    definitions: list[Named] = []

    def weighted(k: int, j: int, n: int) -> Expr:
        """The integral over u of u^(2j) (1 - u²)^n, by repeated differences."""
        if (k, j, n) not in inner:
            difference = weighted(k, j, n - 1) - weighted(k, j + 1, n - 1)
            inner[k, j, n] = sp.Symbol(f"inner_{k}_{j}_{n}")
            definitions.append((inner[k, j, n], difference))
        return inner[k, j, n]

    outputs = [
        (str(symbol), s**i * s_bar**j * weighted(k, total - 2 * k - i - j, k + i + j))
        for (k, i, j), symbol in moment_symbols(l1, l2).items()
    ]
    return Part(
        f"attraction_moments_{l1}_{l2}",
        "One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.",
        inputs,
        outputs,
        definitions,
        accumulates=True,
    )


@cache
def angular_part(l1: int, l2: int) -> Part:
    moments = moment_symbols(l1, l2)
    ring, w_a, w_b, length, above_a, above_b = sp.ring([*sp.symbols("wA wB"), R, z_a, z_b], sp.QQ)
    definitions = harmonics.multiple_angles(max(l1, l2))

    # The mean of x^p z1^i z2^j, for Q - A = (x, 0, z1) and Q - B = (x, 0, z2).
    means = {}
    for k, i, j in moments:
        heights = ring(1) * (w_b * length + above_a) ** i * (above_b - w_a * length) ** j
        total = sp.Add(
            *(
                ring.domain.to_sympy(c) * R**p * z_a**q1 * z_b**q2 * moments[k, power_b, power_a]
                for (power_a, power_b, p, q1, q2), c in heights.terms()
            )
        )
        means[k, i, j] = sp.Symbol(f"mean_{k}_{i}_{j}")
        definitions.append((means[k, i, j], rho ** (l1 + l2 - 2 * k - i - j) * total))

    def named(name: str, m1: int, m2: int, value: Expr) -> Expr:
        if value.is_Atom:
            return value
        definitions.append((sp.Symbol(f"{name}_{tag(m1)}_{tag(m2)}"), value))
        return definitions[-1][0]

    def in_plane(m1: int, m2: int) -> Expr:
        scale = harmonics.norm(l1, m1) * harmonics.norm(l2, m2)
        terms = (
            scale * ring.domain.to_sympy(c) * means[k, i, j]
            for k, polynomial in enumerate(contractions(l1, m1, l2, m2))
            for (_, y1, i, _, y2, j), c in polynomial.terms()
            if y1 == y2 == 0
        )
        return named("plane", m1, m2, sp.Add(*terms))

    def turn_bra(m1: int, m2: int) -> Expr:
        return named("half", m1, m2, harmonics.turned(lambda m: plane[m, m2], m1))

    def turn_ket(m1: int, m2: int) -> Expr:
        return harmonics.turned(lambda m: half[m1, m], m2)

    indices = list(product(orders(l1), orders(l2)))
    plane = {index: in_plane(*index) for index in indices}
    half = {index: turn_bra(*index) for index in indices}
    return Part(
        f"attraction_angular_{l1}_{l2}",
        "The block from the moments, with z from A to B and C at (rho, phi).",
        (R, z_a, z_b, rho, harmonics.cos_phi, harmonics.sin_phi, *moments.values()),
        [(f"{m1}, {m2}", turn_ket(m1, m2)) for m1, m2 in indices],
        definitions,
    )


class NuclearAttraction(PairDerivation):
    title = "The three-centre nuclear attraction integral"
    weight = 4 / (zeta1 * zeta2 * sp.sqrt(s * s_bar))
    order_shift = sp.S.Zero
    limits = ((u, 0, 1), (s, 0, 1))
    is_attraction = True

    def profile(self, n: int, k: int, y: Expr) -> Expr:
        return (1 - u**2) ** k * y ** (n + k) * sp.besselk(n + k, y)

    @cached_property
    def definition(self) -> Expr:
        bra, ket = self.orbitals()
        return sp.Integral(bra * ket / distance(POSITION, C), *ALL_SPACE)

    @cached_property
    def expression(self) -> Expr:
        return self.block(_argument(distance(C, P)), Q)

    @cached_property
    def steps(self) -> list[Step]:
        argument = _argument(pair_steps.v).xreplace({s_bar: 1 - s})
        tuned = pair_steps.tuned_steps(self, argument, "Slevinsky & Safouhi (28), (46) at r = -1")
        return [*tuned, *pair_steps.gaussian_steps(self), *self.few_nuclei_steps]

    @property
    def has_b_function(self) -> bool:
        return bool(self.bra.is_b_function or self.ket.is_b_function)

    @property
    def few_nuclei_steps(self) -> list[Step]:
        y, order, ratio = sp.Symbol("y", positive=True), shared.order, shared.ratio
        integrand = shared.BESSEL_TRANSFORM.subs(shared.y_squared, y**2) / ratio
        transform = Step(
            "Each Bessel function is a sum of Gaussians in y",
            equation(y**order * sp.besselk(order, y), sp.Integral(integrand, (ratio, 0, sp.oo))),
            "Schläfli's integral",
            FEW_NUCLEI,
        )
        if self.has_b_function:
            return [transform]
        (n1, l1), (n2, l2) = ((shell.n, shell.l) for shell in (self.bra, self.ket))
        scale = self.bra.factor(1) * self.ket.factor(1) * shared.JOINED[0](n1, n2, zeta1, zeta2)
        zeta, n = zeta1 + zeta2, n1 + n2 - 1
        both = sp.Mul(self.bra.radial(zeta1), self.ket.radial(zeta2), evaluate=False)
        single = scale * zeta ** (n + sp.S.Half) * r ** (n - l1 - l2 - 1) * sp.exp(-zeta * r)
        title = "They are the radial part of one shell, which takes the Gaussian route alone"
        return [transform, Step(title, equation(both, single), "notation", CONCENTRIC)]

    @cached_property
    def formulas(self) -> list[Formula]:
        of_slater_shells = [] if self.has_b_function else shared.JOINED + SCREENING
        return [*super().formulas, *of_slater_shells]

    def differences(self) -> list[Expr]:
        differences = [*super().differences(), *shared.lattice_differences()]
        differences += shared.multipole_differences(self.bra.l + self.ket.l)
        if not self.has_b_function:
            for shell in (self.bra, self.ket):
                differences += screening_differences(shell.n, shell.l)
        return differences

    @cached_property
    def parts(self) -> list[Part]:
        momenta = self.bra.l, self.ket.l
        angular = [moments_part(*momenta), angular_part(*momenta)]
        return [*self.radial_parts(), *self.rotation_parts(), *angular]
