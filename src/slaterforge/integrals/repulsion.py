"""The two-electron repulsion integral over four Slater shells."""

from functools import lru_cache, partial
from math import prod
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..algebra.two_electron import COULOMB, GRADIENT_NAMES, TwoElectronOperator, chosen_operator
from ..core.arguments import EPSILON, Array, finite, tolerance, warn_inaccurate
from ..core.products import channels
from ..core.roles import QuartetParts
from ..core.shells import Shell, check_shells, floats
from ..generated import elementwise, quartet
from ..kernels import dispatch
from ..kernels.tables import CompiledPart
from .frames import null_vectors
from .product import Gaussians, Product, ProductKernel

# The digits of each rule in turn, beside those of the first. Two in a row must agree.
_REFINEMENTS = (1.0, 1.1, 1.25, 1.45, 1.7)
_MARGIN = 0.5  # of tol: the error that the first rule of each product aims at
_MOST_AMPLIFICATION = 100  # of an operator, for that aim. The rules are refined in any case
_BATCH = 2**19  # doubles between two products with the harmonics


class QuartetKernel(NamedTuple):
    bra: ProductKernel
    ket: ProductKernel
    one_center: CompiledPart
    sectoral: NDArray[np.uintp]  # the addresses that the driver takes


@lru_cache(maxsize=1024)
def _named(kernel: tuple[CompiledPart, ...]) -> QuartetKernel:
    parts = QuartetParts.of(kernel)
    shared = parts.nodes, parts.transform
    bra = parts.bra_weights, parts.bra_expansion, parts.a_rotation, parts.b_rotation
    ket = parts.ket_weights, parts.ket_expansion, parts.c_rotation, parts.d_rotation
    addresses = np.array([part.address for part in parts.sectoral], np.uintp)
    return QuartetKernel(
        ProductKernel(*shared, *bra), ProductKernel(*shared, *ket), parts.one_center, addresses
    )


def quartet_kernel(*momenta: int) -> QuartetKernel:
    return _named(dispatch.kernel("repulsion", momenta))


def check_slater(**shells: Shell) -> None:
    check_shells(**shells)
    for name, shell in shells.items():
        if shell.is_b_function or floats(shell).n <= 0:
            raise ValueError(f"repulsion covers Slater shells with n > 0, and {name} is {shell}")
        _ = shell.kind  # refuses a shell that no kernel covers


def _groups(product: Product, rule: Gaussians, origin: Array) -> quartet.Groups:
    centers = product.a.center - origin + rule.heights[:, None] * product.axes[2]
    nulls = null_vectors(sum(product.momenta)) @ product.axes
    return quartet.Groups(centers, *rule[1:], product.degrees, nulls)


def by_rules(
    kernel: QuartetKernel,
    bra: Product,
    ket: Product,
    *rules: Gaussians,
    operator: TwoElectronOperator = COULOMB,
) -> Array:
    """The block in the frames of the two bonds."""
    origin = np.array(bra.a.center)
    first, second = (_groups(*pair, origin) for pair in zip((bra, ket), rules))
    left, right = (
        bra.sectorals(rules[0].heights),
        ket.sectorals(rules[1].heights).transpose(2, 0, 1),
    )
    shape = left.shape[2], *right.shape[:2]
    right = right.reshape(-1, ket.size)
    block, batch = np.zeros((bra.size, ket.size)), _BATCH // prod(shape) + 1
    for start in range(0, len(left), batch):
        rows = left[start : start + batch]
        out = np.empty((len(rows), *shape))
        quartet.interactions(kernel.sectoral, first, start, second, out, operator.table)
        block += rows.transpose(1, 0, 2).reshape(bra.size, -1) @ (
            out.reshape(-1, len(right)) @ right
        )
    return block


def _has_closed_form(bra: Product, ket: Product) -> bool:
    together = bra.concentric and ket.concentric and bra.a.center == ket.a.center
    highest = min(sum(bra.momenta), sum(ket.momenta))
    return together and min(bra.a.n + bra.b.n, ket.a.n + ket.b.n) >= highest + 1


def _one_center(kernel: QuartetKernel, bra: Product, ket: Product) -> Array:
    l = np.arange(min(sum(bra.momenta), sum(ket.momenta)) + 1.0)
    excesses = [side.a.n + side.b.n - l for side in (bra, ket)]
    zetas = [np.full_like(l, side.a.zeta + side.b.zeta) for side in (bra, ket)]
    radial = elementwise.evaluate([kernel.one_center], [*excesses, l, *zetas])[0]

    def gaunt(side: Product) -> list[Array]:
        """At no distance, the expansion of the harmonics leaves Gaunt's coefficients."""
        table, zeta = side.harmonics(np.zeros(1))[0], side.a.zeta + side.b.zeta
        table *= prod(x.amplitude * (x.zeta / zeta) ** (x.n + 0.5) for x in (side.a, side.b))
        pieces = np.split(table, np.cumsum(2 * side.degrees + 1)[:-1], axis=1)
        return list(
            {l: piece for (l, _), piece in zip(channels(sum(side.momenta)), pieces)}.values()
        )

    terms = [value * a @ b.T for value, a, b in zip(radial, gaunt(bra), gaunt(ket))]
    return np.asarray(sum(terms))


def estimate(
    a: Shell, b: Shell, c: Shell, d: Shell, tol: float, operator: TwoElectronOperator = COULOMB
) -> tuple[Array, float]:
    """The block, and an estimate of its error in the sense of `tol`."""
    kernel = quartet_kernel(a.l, b.l, c.l, d.l)
    bra, ket = Product(a, b, kernel.bra), Product(c, d, kernel.ket)
    left, right = bra.rotation(), ket.rotation().T

    def beside(error: Array | float, block: Array) -> float:
        rounding = 8 * EPSILON * np.abs(block).max()
        return float(((error + rounding) / np.maximum(np.abs(block), 1)).max())

    if operator == COULOMB and _has_closed_form(bra, ket):
        block = left @ _one_center(kernel, bra, ket) @ right
        return block, beside(0, block)
    aim = _MARGIN * max(tol, 1e-20) / min(max(operator.amplification, 1), _MOST_AMPLIFICATION)
    aims = [aim / side.magnitude for side in (ket, bra)]

    def refined(factor: float) -> Array:
        first, second = bra.gaussians(aims[0], factor), ket.gaussians(aims[1], factor)
        return np.asarray(
            left @ by_rules(kernel, bra, ket, first, second, operator=operator) @ right
        )

    blocks = map(refined, _REFINEMENTS)
    block = next(blocks)
    for finer in blocks:
        block, error = finer, beside(np.abs(finer - block), finer)
        if error <= max(tol, 2 * beside(0, block)):
            break
    return block, error


def repulsion(
    a: Shell,
    b: Shell,
    c: Shell,
    d: Shell,
    *,
    tol: float = 1e-12,
    omega: float | None = None,
    operator: Any = None,
) -> Array:
    """The block (ab|cd) = ∫∫ a(1) b(1) c(2) d(2) / r12 over real harmonics, in hartree.

    Its shape is (2 la + 1, 2 lb + 1, 2 lc + 1, 2 ld + 1). The four are normalised Slater shells
    with any n > 0, anywhere; s to f are shipped, and higher l built on demand. Each element is
    within tol · max(1, |value|), or comes with an `AccuracyWarning`. For all the integrals of a
    molecule, `two_electron` is far faster. `omega` and `operator` are as there. `operator` may also
    be "int2e_ip1" for (∇a b|cd), or "int2e_p1vxp1" for (∇a × ∇b|cd), which add a leading axis of 3.

    >>> from slaterforge import Slater
    >>> a, b = Slater(1, 0, 1.0), Slater(1, 0, 1.0, (0, 0, 1.4))
    >>> repulsion(a, a, a, a).round(11), repulsion(a, b, a, b).round(8)
    (array([[[[0.625]]]]), array([[[[0.32329114]]]]))
    """
    check_slater(a=a, b=b, c=c, d=d)
    tol = tolerance(tol)
    if isinstance(operator, str) and operator in GRADIENT_NAMES:
        from .gradient_steps import with_gradients  # a standalone package may lack its driver

        plain = partial(estimate, c=c, d=d, operator=chosen_operator(None, omega))
        block, error = with_gradients(operator, a, b, plain, tol)
    else:
        block, error = estimate(a, b, c, d, tol, chosen_operator(operator, omega))
    finite("the repulsion integral", block)
    if error > tol:
        warn_inaccurate(f"({a} {b} | {c} {d}) may be off by {error:.0e}, past tol={tol:g}")
    return block.reshape(*block.shape[:-2], a.size, b.size, c.size, d.size)
