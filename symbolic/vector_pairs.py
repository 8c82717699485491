"""The dipole, and the derivatives of the pair integrals by the bra's centre.

Each is a sum of ordinary pair integrals, whose bra is one of the two steps of symbolic/ladder.py. A
step keeps its whole radial part in one series of Bessel functions, so it costs one integral.

These three run as operators. Their families stay for the parts that Cython code may cimport.
"""

from functools import cache, cached_property

import sympy as sp

from ..core.roles import PairParts
from ..core.shells import SHIPPED_L
from . import ladder
from .derivation import ZONAL_RESULT, Derivation, Expr, Part, Step, equation
from .harmonics import ALL_SPACE, POSITION
from .nuclear_attraction import NuclearAttraction
from .overlap import Kinetic, Overlap
from .pair import A, QuantumNumbers, zeta1, zeta2
from .pair_derivation import PairDerivation
from .pair_identity import difference_from_parts

DIRECTION = sp.symbols("e_x e_y e_z", real=True)
KINETIC_RESULT = sp.Symbol("T_00")


@cache
def plain_pair(
    kind: type[PairDerivation], bra: QuantumNumbers, ket: QuantumNumbers
) -> PairDerivation:
    keys = {"n1": bra.n, "l1": bra.l, "n2": ket.n, "l2": ket.l, "b1": 0, "b2": 0}
    derivation = kind("attraction" if kind.is_attraction else "overlap", keys)
    derivation.bra, derivation.ket = bra, ket
    return derivation


def _moved(integral: Expr) -> Expr:
    return sum(e * sp.Derivative(integral, a, evaluate=False) for e, a in zip(DIRECTION, A))


class VectorPair(Derivation):
    """The expression is the block's component along a vector e."""

    operator: ladder.Ladder = ladder.MOVE
    base: type[PairDerivation] = Overlap
    ket_count = 1  # the ket, and then the ket over r and over r²

    def __init__(self, family: str, keys: dict[str, int]) -> None:
        super().__init__(family, keys)
        self.bra = QuantumNumbers(keys["n1"], keys["l1"], 0)
        self.ket = QuantumNumbers(keys["n2"], keys["l2"], 0)

    def pair(self, step: int, lower: int = 0) -> PairDerivation:
        bra = ladder.stepped(self.operator, self.bra, step)
        return plain_pair(self.base, bra, ladder.lowered(self.ket, lower))

    @property
    def pairs(self) -> list[PairDerivation]:
        steps = ladder.steps_of(self.bra.l)
        return [self.pair(step, lower) for step in steps for lower in range(self.ket_count)]

    def coupling(self, step: int) -> Expr:
        x, y, z = (e * ladder.coupling(self.bra.l, step, i) for i, e in enumerate(DIRECTION))
        return self.operator.scale.subs(ladder.zeta, zeta1) * (x + y + z)

    def block(self, lower: int = 0) -> Expr:
        steps = ladder.steps_of(self.bra.l)
        factors = [(self.coupling(step), self.pair(step, lower).expression) for step in steps]

        def element(row: int, column: int) -> Expr:  # SymPy's product would look into each integral
            return sp.Add(
                *(
                    sp.Mul(c[row, i], block[i, column], evaluate=False)
                    for c, block in factors
                    for i in range(c.cols)
                    if c[row, i] != 0
                ),
                evaluate=False,
            )

        return sp.ImmutableMatrix(2 * self.bra.l + 1, 2 * self.ket.l + 1, element)

    @cached_property
    def expression(self) -> Expr:
        return self.block()

    @cached_property
    def steps(self) -> list[Step]:
        l, source = self.bra.l, "r S - r² ∇S / (2l + 1) is a solid harmonic"
        images, blocks = sp.S.Zero, {}
        for step, name in zip(ladder.steps_of(l), ("up", "down")):
            pair = self.pair(step)
            for i, share in enumerate(self.coupling(step)[l, :]):
                if share != 0:
                    images += share * pair.bra.orbital(zeta1, A, i - l - step)
                    blocks[sp.Symbol(f"M_{name}{i}")] = share, pair.expression[i, self.ket.l]
        total = sum(share * name for name, (share, _) in blocks.items())
        return [
            Step(
                "The operator turns the bra, shown for m = 0, into shells with l + 1 and l - 1",
                equation(self.applied(self.bra.orbital(zeta1, A, 0)), images),
                source,
            ),
            Step(
                "The plain integral of each of those with the ket, by its tuned route",
                equation(sp.Tuple(*blocks), sp.Tuple(*(value for _, value in blocks.values()))),
                "Slevinsky & Safouhi (28)",
            ),
            Step("The element with m1 = m2 = 0", equation(ZONAL_RESULT, total), source),
        ]

    def applied(self, bra: Expr) -> Expr:
        return _moved(bra)

    def identity(self) -> tuple[str, Expr]:
        differences = (
            sp.expand(each) ** 2
            for pair in self.pairs
            for each in difference_from_parts(pair.expression, pair.parts, pair.outside)
        )
        return (
            "the two steps against the operator, and their integrands against the parts",
            ladder.difference(self.operator, self.bra.l) + sum(differences),
        )

    @cached_property
    def parts(self) -> list[Part]:
        """The other parts of a step are the plain integral's. Past what that ships, they follow here."""
        found = [ladder.terms_part(self.operator), ladder.coupling_part(self.bra.l)]
        found += [ladder.kinetic_part()] * (self.ket_count > 1)
        found += [PairParts(*pair.parts).radial for pair in self.pairs]
        return found + list(self.pair(1).parts if self.bra.l >= SHIPPED_L else ())


class Dipole(VectorPair):
    title = "The dipole integral about the bra's centre"
    operator = ladder.COORDINATE

    def applied(self, bra: Expr) -> Expr:
        return bra * sum(e * (q - a) for e, q, a in zip(DIRECTION, POSITION, A))

    @cached_property
    def definition(self) -> Expr:
        bra, ket = plain_pair(Overlap, self.bra, self.ket).orbitals()
        return sp.Integral(self.applied(bra) * ket, *ALL_SPACE)


class AttractionDerivative(VectorPair):
    title = "The derivative of the nuclear attraction integral by the bra's centre"
    base = NuclearAttraction

    @cached_property
    def definition(self) -> Expr:
        return _moved(plain_pair(NuclearAttraction, self.bra, self.ket).definition)


class TwoCenterDerivative(VectorPair):
    """The overlap's block stands above the kinetic energy's, which shares its integrals."""

    title = "The derivatives of the overlap and the kinetic energy by the bra's centre"
    ket_count = len(ladder.KINETIC_TERMS)

    @cached_property
    def definition(self) -> Expr:
        plain = (plain_pair(kind, self.bra, self.ket).definition for kind in (Overlap, Kinetic))
        return sp.ImmutableMatrix([_moved(integral) for integral in plain])

    @property
    def kinetic_terms(self) -> list[Expr]:
        values = {ladder.k: self.ket.n - self.ket.l - 1, ladder.l: self.ket.l, ladder.zeta: zeta2}
        return [term.subs(values) for term in ladder.KINETIC_TERMS]

    @cached_property
    def expression(self) -> Expr:
        terms = [(c, self.block(lower)) for lower, c in enumerate(self.kinetic_terms) if c != 0]
        overlap = terms[0][1]

        def kinetic(*place: int) -> Expr:
            products = (sp.Mul(c, block[place], evaluate=False) for c, block in terms)
            return sp.Add(*products, evaluate=False)

        return overlap.col_join(sp.ImmutableMatrix(*overlap.shape, kinetic))

    @cached_property
    def steps(self) -> list[Step]:
        terms = {j: c for j, c in enumerate(self.kinetic_terms) if c != 0}
        overlaps = {sp.Symbol(f"S_{j}"): self.block(j)[self.bra.l, self.ket.l] for j in terms}
        total = sum(c * name for c, name in zip(terms.values(), overlaps))
        return [
            *super().steps,
            Step(
                "The same element with the ket over (ζ2 r)^j",
                equation(sp.Tuple(*overlaps), sp.Tuple(*overlaps.values())),
                "Slevinsky & Safouhi (28)",
            ),
            Step(
                "That of the kinetic energy", equation(KINETIC_RESULT, total), "Laplace's operator"
            ),
        ]
