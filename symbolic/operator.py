"""Any operator between two shells, as plain integrals between the shells that its steps make."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import product
from math import prod
from typing import Any

import numpy as np
import sympy as sp

from ..algebra.named import find_operator
from ..algebra.operator import NormalProduct, Operator, listed, raised
from ..algebra.reduction import Action, Piece, Stepped, images, moved_axes, pieces_of, radial_part
from . import ladder
from .derivation import Derivation, Expr, Part, Step, equation
from .harmonics import ALL_SPACE, POSITION
from .nuclear_attraction import NuclearAttraction
from .overlap import Overlap
from .pair import A, B, C, QuantumNumbers, distance, r, zeta1, zeta2
from .pair_derivation import PairDerivation
from .pair_identity import difference_from_parts
from .step_formulas import step_formulas

ORIGIN = sp.symbols("O_x O_y O_z", real=True)
SHOWN_RESULT = sp.Symbol("I_00")
_CONSTANTS = [*(a - x for other in (B, ORIGIN, C) for a, x in zip(A, other)), *A]
_COULOMB = 1 / distance(POSITION, C)
_LADDER = "r S - r² ∇S / (2l + 1) is a solid harmonic"


def _monomial(bases: Sequence[Expr], powers: Sequence[int]) -> Expr:
    return sp.Mul(*(base**power for base, power in zip(bases, powers)))


def _from(center: Sequence[Expr]) -> list[Expr]:
    return [q - c for q, c in zip(POSITION, center)]


def _derivative(function: Expr, axes: Sequence[int]) -> Expr:
    return (
        sp.Derivative(function, *(POSITION[i] for i in axes), evaluate=False) if axes else function
    )


def _coupling(l: int, step: int, axis: int) -> Any:
    return np.array(ladder.coupling(l, step, axis).tolist())


def _step_terms(is_derivative: bool, k: int, l: int, step: int) -> list[tuple[int, Expr]]:
    operator = ladder.MOVE if is_derivative else ladder.COORDINATE
    terms = enumerate(operator.coefficients(step), operator.lowest - step)
    return [(shift, term.subs({ladder.k: k, ladder.l: l})) for shift, term in terms]


@cache
def _stepped_shell(shell: QuantumNumbers, stepped: Stepped) -> ladder.Image:
    k = shell.n - shell.l - 1
    powers = radial_part(stepped, k, shell.l, _step_terms)
    function = sp.expand(sum(c * r ** (k + shift) for shift, c in powers.items()) * sp.exp(-r))
    name = "n{}l{}_{}_{}_{}_{}".format(shell.n, shell.l, *stepped)
    return ladder.Image(shell.n, stepped.l, 0, shell, function, name)


@cache
def _plain_pair(has_coulomb: bool, bra: QuantumNumbers, ket: QuantumNumbers) -> PairDerivation:
    keys = {"n1": bra.n, "l1": bra.l, "n2": ket.n, "l2": ket.l, "b1": 0, "b2": 0}
    pair = NuclearAttraction("attraction", keys) if has_coulomb else Overlap("overlap", keys)
    pair.bra, pair.ket = bra, ket
    return pair


class OperatorPair(Derivation):
    """The expression has the block of each component, one below another."""

    title = "An operator between two shells"

    def __init__(self, family: str, keys: dict[str, int], operator: Operator) -> None:
        super().__init__(family, keys)
        self.operator = operator

    @cached_property
    def operator(self) -> Operator:
        """The operator that the family names, for a pickle that holds only the name."""
        return find_operator(self.family)

    @cached_property
    def shells(self) -> list[QuantumNumbers]:
        return [QuantumNumbers(self.keys[f"n{i}"], self.keys[f"l{i}"], 0) for i in (1, 2)]

    def _orbital(self, side: int, m: Expr) -> Expr:
        return self.shells[side].orbital((zeta1, zeta2)[side], (A, B)[side], m)

    def _by_parts(
        self, component: int, moved: int, m: Sequence[Expr]
    ) -> Iterator[tuple[Expr, Expr]]:
        """For each term: its integrand once so many derivatives have gone to the bra, and the
        divergence that moving the next one leaves."""
        bra, ket = self._orbital(0, m[0]), self._orbital(1, m[1])
        for fields, share in self.operator.components[component]:
            term = NormalProduct(*fields)
            axes = moved_axes(term)
            factor = _monomial(_from(A), term.powers[:3])
            if term.has_coulomb:
                left, right = bra, _COULOMB * factor * _derivative(ket, listed(term.right))
            else:
                stays = term.right
                for axis in axes:
                    stays = raised(stays, axis, -1)
                left, right = bra * factor, _derivative(ket, listed(stays))
            left = _derivative(left, axes[:moved])
            left *= (
                (-1) ** len(axes[:moved])
                * sp.Rational(share)
                * _monomial(_CONSTANTS, term.powers[3:])
            )
            flux = left * _derivative(right, axes[moved + 1 :])
            yield (
                left * _derivative(right, axes[moved:]),
                _derivative(flux, axes[moved : moved + 1]) if axes[moved:] else 0,
            )

    def _integrand(self, component: int, moved: int, m: Sequence[Expr] = (0, 0)) -> Expr:
        return sp.Add(*(integrand for integrand, _ in self._by_parts(component, moved, m)))

    @cached_property
    def definition(self) -> Expr:
        m = sp.symbols("m1 m2", integer=True)
        integrands = (self._integrand(i, 0, m) for i in range(len(self.operator.components)))
        return sp.ImmutableMatrix([sp.Integral(x, *ALL_SPACE) if x != 0 else 0 for x in integrands])

    def _images(self, side: int, action: Action) -> dict[Stepped, Any]:
        scale = (zeta1, zeta2)[side] ** (action.orders[1] - action.orders[0])
        return {
            stepped: scale * x
            for stepped, x in images(action, self.shells[side].l, _coupling).items()
        }

    def _pair(self, has_coulomb: bool, bra: Stepped, ket: Stepped) -> PairDerivation:
        return _plain_pair(has_coulomb, *map(_stepped_shell, self.shells, (bra, ket)))

    def _shares(
        self, component: int, m1: int, m2: int
    ) -> dict[tuple[PairDerivation, int, int], Expr]:
        """The share of each plain integral in one element, whose row and column count from 0."""
        shares: dict[tuple[PairDerivation, int, int], Expr] = {}
        for piece, share in pieces_of(self.operator)[component]:
            factor = sp.Rational(share) * _monomial(_CONSTANTS, piece.constants)
            for (a, left), (b, right) in product(
                *(self._known_images(i, piece[1 + i]).items() for i in (0, 1))
            ):
                for i, j in product(np.flatnonzero(left[m1]), np.flatnonzero(right[m2])):
                    key = self._pair(piece.has_coulomb, a, b), int(i), int(j)
                    shares[key] = shares.get(key, 0) + factor * left[m1, i] * right[m2, j]
        return {key: share for key, share in shares.items() if sp.expand(share) != 0}

    @cached_property
    def _known_images(self) -> Any:
        return cache(self._images)

    @cached_property
    def _elements(self) -> list[dict[tuple[PairDerivation, int, int], Expr]]:
        sizes = len(self.operator.components), *(2 * shell.l + 1 for shell in self.shells)
        return [self._shares(*place) for place in product(*map(range, sizes))]

    @cached_property
    def expression(self) -> Expr:
        def element(shares: dict[tuple[PairDerivation, int, int], Expr]) -> Expr:
            # SymPy's own product would look into each integral.
            terms = (
                sp.Mul(c, pair.expression[i, j], evaluate=False)
                for (pair, i, j), c in shares.items()
            )
            return sp.Add(*terms, evaluate=False)

        columns = 2 * self.shells[1].l + 1
        return sp.ImmutableMatrix(
            len(self._elements) // columns, columns, list(map(element, self._elements))
        )

    @cached_property
    def shown(self) -> int:
        """The component that the steps follow: the first of those with the most terms."""
        return int(np.argmax([len(pieces) for pieces in pieces_of(self.operator)]))

    def _acted(self, side: int, action: Action) -> Expr:
        derivative = _derivative(self._orbital(side, 0), listed(action.derivatives))
        return _monomial(_from((A, B)[side]), action.coordinates) * derivative

    def _shared_out(self, piece: Piece, share: Any) -> Expr:
        factors = (
            self._acted(0, piece.bra),
            self._acted(1, piece.ket),
            _COULOMB ** int(piece.has_coulomb),
        )
        return sp.Rational(share) * _monomial(_CONSTANTS, piece.constants) * prod(factors)

    def _ladder_steps(self, side: int) -> Iterator[Step]:
        shell = self.shells[side]
        pieces = pieces_of(self.operator)[self.shown]
        for action in sorted({piece.ket if side else piece.bra for piece, _ in pieces}):
            terms = [
                share
                * _stepped_shell(shell, stepped).orbital(
                    (zeta1, zeta2)[side], (A, B)[side], i - stepped.l
                )
                for stepped, matrix in self._known_images(side, action).items()
                for i, share in enumerate(matrix[shell.l])
            ]
            if any(action.orders):
                title = f"Steps of l ± 1 turn the {('bra', 'ket')[side]} into these shells"
                yield Step(title, equation(self._acted(side, action), sp.Add(*terms)), _LADDER)

    @cached_property
    def steps(self) -> list[Step]:
        component = self.shown
        bra, ket = self.shells
        steps = []
        if not self.operator.components[component]:
            return []
        place = ", ".join(map(str, np.unravel_index(component, self.operator.shape)))
        which = f"the component [{place}]" if place else "the operator"
        most = max(
            len(moved_axes(NormalProduct(*term))) for term, _ in self.operator.components[component]
        )
        for moved in range(most):
            divergence = sp.Add(*(flux for _, flux in self._by_parts(component, moved, (0, 0))))
            sides = (
                self._integrand(component, moved),
                self._integrand(component, moved + 1) + divergence,
            )
            title = (
                f"Integration by parts, for {which} with m1 = m2 = 0: a ∇ moves to the bra, "
                "and leaves a divergence whose integral vanishes"
            )
            steps.append(Step(title, equation(*sides), "the product rule"))
        shared = sp.Add(*(self._shared_out(*each) for each in pieces_of(self.operator)[component]))
        title = (
            f"The integrand of {which}, with each coordinate measured from the shell that takes it"
        )
        steps.append(
            Step(
                title, equation(self._integrand(component, most), shared), "r - A = r - B - (A - B)"
            )
        )
        steps += [*self._ladder_steps(0), *self._ladder_steps(1)]
        if shares := self._shares(component, bra.l, ket.l):
            names = sp.symbols(f"M_:{len(shares)}")
            plain = sp.Tuple(*(pair.expression[i, j] for pair, i, j in shares))
            total = sp.Add(*(name * share for name, share in zip(names, shares.values())))
            steps += [
                Step(
                    "The plain integrals between those shells",
                    equation(sp.Tuple(*names), plain),
                    "Slevinsky & Safouhi (28)",
                ),
                Step(
                    f"Their coupling gives {which} with m1 = m2 = 0",
                    equation(SHOWN_RESULT, total),
                    _LADDER,
                ),
            ]
        return steps

    @cached_property
    def pairs(self) -> list[PairDerivation]:
        return list(dict.fromkeys(pair for shares in self._elements for pair, _, _ in shares))

    @cached_property
    def momenta(self) -> list[int]:
        """The angular momenta that a step starts from."""
        reach = [
            range(max(shell.l - count + 1, 0), shell.l + count)
            for pieces in pieces_of(self.operator)
            for piece, _ in pieces
            for shell, count in zip(self.shells, (sum(piece.bra.orders), sum(piece.ket.orders)))
        ]
        return sorted(set().union(*reach))

    def identity(self) -> tuple[str, Expr]:
        steps = (
            ladder.difference(operator, l)
            for operator in (ladder.MOVE, ladder.COORDINATE)
            for l in self.momenta
        )
        differences = (
            sp.expand(each) ** 2
            for pair in self.pairs
            for each in difference_from_parts(pair.expression, pair.parts, pair.outside)
        )
        what = "each step against its operator, and the plain integrands against their parts"
        return what, sum(steps) + sum(differences)

    @property
    def parts(self) -> list[Part]:
        """It has none of its own. Its plain integrals are those of `overlap` and `nuclear_attraction`."""
        return []

    @cached_property
    def formulas(self) -> list[Part]:
        return step_formulas(self.momenta)
