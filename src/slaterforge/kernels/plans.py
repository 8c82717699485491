"""An operator's reduction as the tables that its driver takes, with the compiled formulas of each step."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..algebra.operator import VECTORS, Operator, listed
from ..algebra.reduction import HIGHEST_L, Action, Stepped, images, pieces_of, radial_part
from ..core.arguments import Array
from ..core.shells import Key
from ..generated import elementwise, plans
from . import dispatch

NO_POINTS = np.empty((0, 3))
_POWERS = 18  # of r that the part bessel_series takes, from -1
_CANCELLED = 1e-12  # a coupling below this is 0 but for rounding, as in a Laplacian
_POINT = slice(3 * VECTORS.index("A - point") - 3, 3 * VECTORS.index("A - point"))


def _formula(name: str, inputs: Any, outputs: int) -> Array:
    rows = list(np.array(inputs, float).reshape(len(inputs), -1))
    return np.asarray(elementwise.evaluate([(plans.FORMULAS[name], len(rows), outputs)], rows))


@cache
def coupling(l: int, step: int, axis: int) -> Array:
    matrices = _formula(f"coupling_{l}", np.eye(4 * l + 2 + (l == 0)), 6 * l + 3).reshape(
        3, 2 * l + 1, -1
    )
    return matrices[axis, :, : 2 * l + 3] if step > 0 else matrices[axis, :, 2 * l + 3 :]


@lru_cache(maxsize=4096)
def step_terms(is_derivative: bool, k: float, l: int, step: int) -> list[tuple[int, float]]:
    _, lowest, *terms = _formula(
        "move_terms" if is_derivative else "coordinate_terms", [k, l, 1], 6
    ).ravel()
    return [(int(lowest) + j - step, terms[j + 1 - step]) for j in range(2)]


def _orders(steps: Action | Stepped) -> int:
    coordinates, derivatives = steps.orders if isinstance(steps, Action) else steps[:2]
    return 3 * coordinates + derivatives


@lru_cache(maxsize=4096)
def _radial_row(stepped: Stepped, n: float, l: int) -> tuple[float, Array]:
    """The n of its highest power, and the driver's numbers for both routes."""
    k, row = n - l - 1, np.zeros(5 + plans.SERIES_TERMS)
    part = radial_part(stepped, k, l, step_terms)
    row[:3] = [part.get(max(part) - i, 0) for i in range(3)]
    if not k % 1 and k + min(part) >= -1 and k + max(part) < _POWERS - 1:
        series = _formula(
            "bessel_series", [part.get(i - 1 - int(k), 0) for i in range(_POWERS)], _POWERS
        )
        used = np.flatnonzero(series)
        if (count := used[-1] - used[0] + 1) <= plans.SERIES_TERMS:
            row[3 : 5 + count] = used[0], count, *series[used[0] : used[-1] + 1, 0]
    return k + max(part) + stepped.l + 1, row


class Steps(NamedTuple):
    """What one side's actions make of the shells of one l."""

    stepped: list[Stepped]
    couplings: Array  # [action, m, function of the stepped shells]


class Group:
    """The pieces of an operator that have 1/r_C, or those that do not."""

    def __init__(self, operator: Operator, has_coulomb: bool) -> None:
        self.has_coulomb, self.family = (
            has_coulomb,
            "nuclear_attraction" if has_coulomb else "overlap",
        )
        rows = [
            (piece.ket, piece.bra, component, piece.constants, float(share))
            for component, pieces in enumerate(pieces_of(operator))
            for piece, share in pieces
            if piece.has_coulomb == has_coulomb
        ]
        kets, bras, _, constants = (_numbered(row[i] for row in rows) for i in range(4))
        pieces = _numbered(row[:3] for row in rows)
        self.actions = list(bras), list(kets)
        self.pieces = np.array(
            [(c, bras[bra], kets[ket]) for ket, bra, c in pieces], np.intp
        ).reshape(-1, 3)
        self.powers = np.array(list(constants), int).reshape(-1, 3 * len(VECTORS) - 3)
        self._constants = list(map(listed, constants))
        self.shares = np.zeros((len(constants), len(pieces)))
        for row in rows:
            self.shares[constants[row[3]], pieces[row[:3]]] = row[4]
        self.needs_point = has_coulomb or bool(self.powers[:, _POINT].any())
        self._steps: dict[tuple[int, int], Steps] = {}

    def steps(self, side: int, l: int) -> Steps:
        if (side, l) not in self._steps:
            self._steps[side, l] = self._take_steps(side, l)
        return self._steps[side, l]

    def _take_steps(self, side: int, l: int) -> Steps:
        if (top := l + max(sum(action.orders) for action in self.actions[side])) > HIGHEST_L:
            raise ValueError(
                f"this operator takes a shell with l = {l} to l = {top}, and the limit is {HIGHEST_L}"
            )
        action_images = [images(action, l, coupling) for action in self.actions[side]]
        # Pieces that differ only on this side may cancel some steps. Arbitrary factors show which.
        factors = np.cos(np.arange(len(self.shares))) @ self.shares
        partners = np.unique(self.pieces[:, [0, 2 - side]], axis=0, return_inverse=True)[1].ravel()
        weights = np.zeros((partners.max() + 1, len(action_images)))
        weights[partners, self.pieces[:, 1 + side]] = factors / np.abs(factors).max()
        stepped, couplings = [], [np.zeros((len(action_images), 2 * l + 1, 0))]
        for shell in sorted(set().union(*action_images)):
            matrices = np.array(
                [each.get(shell, np.zeros((2 * l + 1, 2 * shell.l + 1))) for each in action_images]
            )
            sums, sizes = (
                np.tensordot(a, b, 1)
                for a, b in ((weights, matrices), (abs(weights), abs(matrices)))
            )
            if np.any(np.abs(sums) > _CANCELLED * sizes):
                stepped.append(shell)
                couplings.append(matrices)
        return Steps(stepped, np.concatenate(couplings, axis=2))

    def keys(self, bra_momenta: Iterable[int], ket_momenta: Iterable[int]) -> set[Key]:
        """The tuples of `family` whose kernels serve these shells."""
        orders = {(self.actions[0][i].orders, self.actions[1][j].orders) for _, i, j in self.pieces}
        bras, kets = (
            {shell for l in momenta for shell in self.steps(side, l).stepped}
            for side, momenta in enumerate((bra_momenta, ket_momenta))
        )
        momenta = {
            (max(a.l, b.l), min(a.l, b.l))
            for a, b in product(bras, kets)
            if (a[:2], b[:2]) in orders
        }
        return {(l1 + 1, l1, l2 + 1, l2, 0, 0) for l1, l2 in momenta}

    def side(self, side: int, records: Array) -> plans.Side:
        momenta, actions = records[:, 1].astype(int), self.actions[side]
        kinds, which = np.unique(records[:, :2], axis=0, return_inverse=True)
        templates = [self._template(side, n, int(l)) for n, l in kinds.tolist()]
        stepped = np.concatenate([templates[i] for i in which.ravel()])
        counts = np.array(list(map(len, templates)))[which.ravel()]
        parents = np.repeat(records, counts, axis=0)
        stepped[:, 2:9], stepped[:, 9] = parents[:, 2:], parents[:, 2] ** stepped[:, 9]
        widths, starts = (
            np.zeros(momenta.max() + 1, np.intp),
            np.zeros((momenta.max() + 1, len(actions) + 1), np.intp),
        )
        entries, total = [], 0
        for l in set(momenta.tolist()):
            couplings = self.steps(side, l).couplings
            action, rows, columns = np.nonzero(couplings)
            widths[l], starts[l] = (
                couplings.shape[2],
                total + np.searchsorted(action, np.arange(len(actions) + 1)),
            )
            entries.append((rows, columns, couplings[action, rows, columns]))
            total += len(rows)
        firsts, orders = (
            np.append(0, np.cumsum(counts)),
            np.array(list(map(_orders, actions)), np.intp),
        )
        return plans.Side(
            records, stepped, firsts, widths, orders, starts, *map(np.concatenate, zip(*entries))
        )

    def _template(self, side: int, n: float, l: int) -> Array:
        """The driver's rows, with the power of ζ in the place of the scale."""
        stepped = self.steps(side, l).stepped
        rows, column = np.zeros((len(stepped), plans.STEPPED_WORDS)), 0
        for row, shell in zip(rows, stepped):
            row[0], row[12:] = _radial_row(shell, n, l)
            row[1], row[9:12] = (
                shell.l,
                (shell.derivatives - shell.coordinates, _orders(shell), column),
            )
            column += 2 * shell.l + 1
        return rows

    def factors(self, bra: Array, kets: Array, origin: Array, points: Array) -> Array:
        """[ket, piece, 1 or each point], from the centres."""
        if not self.powers.any():
            return np.tile(self.shares.T, (len(kets), 1, 1))
        points = points if self.powers[:, _POINT].any() else np.zeros((1, 3))
        vectors = np.empty((len(kets), len(points), 4, 3))
        for i, vector in enumerate(((bra - kets)[:, None], bra - origin, bra - points, bra)):
            vectors[:, :, i] = vector
        values = np.ones((len(self.powers), len(kets) * len(points)))
        for row, indices in zip(values, self._constants):
            for index in indices:
                row *= vectors.reshape(-1, 12)[:, index]
        piece_factors = (values.T @ self.shares).reshape(len(kets), len(points), -1)
        return np.ascontiguousarray(piece_factors.transpose(0, 2, 1))


def _numbered(items: Iterable[Any]) -> dict[Any, int]:
    return {item: i for i, item in enumerate(sorted(set(items)))}


@lru_cache(maxsize=128)
def groups_of(operator: Operator) -> list[Group]:
    return [
        group
        for has_coulomb in (False, True)
        if len((group := Group(operator, has_coulomb)).pieces)
    ]


class Plan:
    """One group on some shells, which are given by their records."""

    def __init__(self, group: Group, bras: Array, kets: Array) -> None:
        self.group, self._records = group, (bras, kets)
        keys = group.keys(*(set(records[:, 1].astype(int).tolist()) for records in (bras, kets)))
        dispatch.require(group.family, keys)
        degrees = int(max((key[1] for key in keys), default=0)) + 1
        self._kernels = np.zeros((degrees, degrees, plans.PAIR_WORDS), np.uintp)
        for key in keys:
            parts = [part.address for part in dispatch.kernel(group.family, key)]
            self._kernels[int(key[1]), int(key[3]), : len(parts)] = parts
        self._sides = group.side(0, bras), group.side(1, kets)

    def add_to(
        self,
        out: Array,
        spans: Sequence[slice],
        origin: Array,
        points: Array,
        tols: Array,
        stop: bytearray,
        route: str = "either",
    ) -> bool:
        """out[point, component, bra function, ket function], for a run of bras on one centre and a run
        of kets. Returns whether each pair met its tolerance."""
        group, (bras, kets) = self.group, spans
        centers = self._records[0][bras.start, 3:6], self._records[1][kets, 3:6]
        if not group.has_coulomb and len(out) > 1:  # the overlaps themselves know no point
            first = np.zeros_like(out[:1])
            if not group.needs_point:
                is_met = self.add_to(first, spans, origin, points[:1], tols, stop, route)
                out += first
                return is_met
            each = (
                self.add_to(x[None], spans, origin, p[None], tols, stop, route)
                for x, p in zip(out, points)
            )
            return all(list(each))
        is_met, diverging = plans.blocks(
            self._kernels, self._sides[0], bras.start, self._sides[1], kets.start, group.pieces,
            group.factors(*centers, origin, points), points if group.has_coulomb else NO_POINTS,
            tols, out, stop, plans.ROUTES[route],
        )  # fmt: skip
        if diverging:
            (n1, l1), (n2, l2) = (records[i, :2] for records, i in zip(self._records, diverging))
            raise ValueError(
                f"the integral diverges for the shells n = {n1:g}, l = {l1:g} and n = {n2:g}, l = {l2:g}: "
                "their derivatives, with any 1/r there, rise as 1/r³ or faster at a centre"
            )
        if not np.isfinite(out).all():
            raise ValueError(f"the integrals overflow double precision{self._steepest(spans)}")
        return is_met

    def _steepest(self, spans: Sequence[slice]) -> str:
        """Blame the shell of non-integer n that the derivatives leave with the lowest power of r."""
        shells = [
            (n - max(action.orders[1] for action in actions), n, l)
            for records, span, actions in zip(self._records, spans, self.group.actions)
            for n, l in records[span, :2].tolist()
            if n % 1
        ]
        if not shells:
            return "; take smaller exponents"
        _, n, l = min(shells)
        return (
            f", as the derivatives of the shell n = {n:g}, l = {l:g} rise too steeply at its centre; "
            "raise that n"
        )
