"""Fit the potentials between two atoms with those of sectoral Gaussians.

In units of the bond, bonds of about one length have about the same potentials. So they share one
choice of Gaussians and one factorisation, which cost more than the rest of a fit.
"""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property, partial
from itertools import groupby, takewhile
from math import factorial
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import EPSILON, Array
from ..generated import lines
from ..integrals.lines import kernels
from ..machine import blas
from ..machine.cache import cached
from ..numeric.least_squares import Solver, choose
from .candidates import candidates
from .density import Density
from .kept import FIT_SOURCES, Kept
from .samples import WEIGHTED_CHARGE, samples
from .scales import Scales, has_jump
from .targets import Targets

LEVELS = 3  # further tries, each on denser grids, before a density is given up
# ζR below which a bond needs so many multipoles that the first level is skipped.
SHORT_BOND = 1.2
JUMP_LEVEL = 2  # the first that fits the gradient of a 1s to 1e-8
# The residual that is aimed at, as a share of that allowed, since unseen points fare worse. A lower
# share costs Gaussians, and a higher one second tries.
AIM_SHARE = 0.55
AIM_PER_LEVEL = 1.5
POTENTIAL_SHARE = 0.04  # of the same: the error of the exact potentials. Less makes them slower
# On one centre the potentials are as exact as they can be: errors that are not one linear map of the
# densities would be amplified between nearly dependent functions.
CENTER_TOL = 2e-13
NEGLIGIBLE_SHARE = 0.1  # of the aim: a target below it gets no coefficients
# Tikhonov regularisation holds the coefficients below about this. Larger ones fit with fewer
# Gaussians, and cancel in the assembly.
LARGEST_COEFFICIENT = 200.0
COEFFICIENT_PER_LEVEL = 4.0  # a g shell times a diffuse d stalls without this
LEAST_DAMPING = 3e-14  # of the Tikhonov parameter. Below it, rounding would choose the Gaussians
# A density's error is the root sum of squares of its targets', so each is weighted by their number to
# this power. It would be 1/2 if all missed at the same point.
SHARING_POWER = 0.4
GROUP_SIZE = 4  # neighbouring candidates, of which only the best stands in a round. More is faster
# A degree that misses by more than this times the aim chooses among all the candidates again.
POOL_SLACK = 1.5
TRAINING_RATIO = 1.1  # a band of lengths wider than this is also trained on its middle
MOVING_RATIO = 1.05  # how far a bond may stretch or shrink and keep its Gaussians
EARLIER_BYTES = 500_000_000  # of factorisations, between geometries. Past it only the choices stay
KEPT_BYTES = 100_000_000  # of fits on one centre, between calls


class Demand(NamedTuple):
    """This is what a molecule asks of each of its fits."""

    probe: float  # its largest exponent
    allowed: float  # the error of a potential
    prune_by_degree: bool  # whether the assembly is long enough to repay a choice for each degree


class Fit(NamedTuple):
    """A fit is in bohr, and in the frame of the bond. Each list has an entry for each degree."""

    heights: Array
    inverses: Array
    coefficients: list[Array]  # [sum, Gaussian]
    mixings: list[Array]  # [target, sum]
    errors: Array  # of the potential of each density
    stretch: Array = np.zeros(0)  # for a gradient: R d/dR of the coefficients, degree after degree


class Fitter:
    """This fits bonds from `shortest` to `longest`, or one centre, with one choice of Gaussians."""

    def __init__(
        self,
        targets: Targets,
        shortest: float,
        longest: float,
        demand: Demand,
        level: int,
        stop: bytearray,
    ) -> None:
        self.targets = targets
        self.allowed = demand.allowed
        self._stop = stop
        self.shortest, self.longest = shortest, longest
        self._prune_by_degree = demand.prune_by_degree or level > 0 or targets.concentric
        self._aim = AIM_SHARE * self.allowed / AIM_PER_LEVEL**level
        largest = LARGEST_COEFFICIENT * COEFFICIENT_PER_LEVEL**level
        self._damping = max(self._aim / largest, LEAST_DAMPING)
        self._scales = Scales.of(targets, (shortest, longest), demand.probe, self._aim, level)
        seen, weights = samples(self._scales)
        unseen, unseen_weights = samples(self._scales, unseen=True)
        self._points = np.hstack([seen, unseen])
        self._weights = np.append(weights, unseen_weights)
        self._seen = len(weights)
        self._values = dict[float, tuple[Array, Array]]()

    def values(self, distance: float, seen_only: bool = False) -> tuple[Array, Array]:
        if distance in self._values:
            return self._values[distance]
        unit = 1.0 if self.targets.concentric else distance
        tol = CENTER_TOL if self.targets.concentric else POTENTIAL_SHARE * self.allowed
        columns = slice(self._seen if seen_only else None)
        points = unit * self._points[:, columns]
        values, errors = self.targets.values(distance, points, tol, self._stop)
        return values * self._weights[columns], errors

    def _functions(
        self, heights: Array, inverses: Array, top: int, count: int
    ) -> tuple[Array, Array]:
        """Give the potentials [degree, Gaussian, point], normalised on the seen points, and the norms."""
        points = np.ascontiguousarray(self._points[:, :count])
        functions = lines.potentials(kernels(self.targets.degree), heights, inverses, points, top)
        functions *= self._weights[:count]
        seen = functions[..., : self._seen]
        norms = np.sqrt(np.einsum("mgp,mgp->mg", seen, seen))
        functions /= norms[..., None]
        return functions, norms

    def _choose(
        self, functions: Array, degree: int, group_size: int, favoured: list[int]
    ) -> tuple[list[int], float]:
        of_degree = self.targets.degrees == degree
        owners = self.targets.owners
        shares = np.bincount(owners)[owners[of_degree], None] ** SHARING_POWER
        wanted = np.vstack(
            [shares * values[of_degree, : self._seen] for values, _ in self._values.values()]
        )
        wanted = wanted[np.abs(wanted).max(axis=1) > self._aim]
        return choose(
            functions, wanted, self._aim, self._damping, group_size, favoured, lambda: self._stop[0]
        )

    def train(self, distances: Sequence[float]) -> None:
        """Choose the Gaussians. Those of each degree are among those of the one below, so that all
        share their Boys functions, and only the first choice is from all the candidates."""
        self._values = {distance: self.values(distance) for distance in distances}
        heights, inverses = candidates(self._scales)
        top = self.targets.degree
        highest = np.full(len(heights), -1)
        pool = np.arange(0)
        functions = np.zeros((top + 1, 0, self._seen))
        for degree in range(top + 1):
            if self._stop[0]:
                return
            among = np.flatnonzero(highest[pool] >= degree - 1)
            picked, miss = self._choose(functions[degree, among], degree, 1, [])
            chosen = pool[among[picked]]
            if miss > POOL_SLACK * self._aim:
                all_candidates = self._functions(heights, inverses, degree, self._seen)[0][degree]
                picked, _ = self._choose(all_candidates, degree, GROUP_SIZE, pool.tolist())
                chosen = np.array(picked, np.intp)
                pool = np.union1d(pool, chosen)
                functions = self._functions(heights[pool], inverses[pool], top, self._seen)[0]
            highest[chosen] = degree if self._prune_by_degree else top
            if not self._prune_by_degree:
                break
        order = np.lexsort((inverses, -highest))[: np.count_nonzero(highest >= 0)]
        self._heights, self._inverses = heights[order], inverses[order]
        self._counts = [int(np.sum(highest >= degree)) for degree in range(top + 1)]

    @cached_property
    def _degrees(self) -> list[tuple[Array, Array, Solver]]:
        top = self.targets.degree
        functions, norms = self._functions(self._heights, self._inverses, top, len(self._weights))
        return [
            (rows[:count], norm[:count], Solver(rows[:count, : self._seen], self._damping))
            for rows, norm, count in zip(functions, norms, self._counts)
            if count
        ]

    @property
    def nbytes(self) -> int:
        """Its factorisations take about this much."""
        return 8 * len(self._weights) * (self._counts[0] * len(self._counts) + sum(self._counts))

    def put_aside(self, keeps_factors: bool) -> None:
        self._values = {}
        if not keeps_factors:
            vars(self).pop("_degrees", None)

    def resumed(self, stop: bytearray) -> "Fitter":
        other = copy(self)
        other._stop = stop
        return other

    def _sums(self, values: Array) -> tuple[Array, Array]:
        """Find fewer targets that span these, and how to mix those into these."""
        if not self.targets.concentric:
            kept = np.abs(values).max(axis=1) > NEGLIGIBLE_SHARE * self._aim
            return values[kept], np.eye(len(kept))[:, kept]
        # On one centre most are dependent. Only rounding is dropped, which nothing can amplify.
        mixing, singular_values, sums = np.linalg.svd(values, full_matrices=False)
        kept = singular_values > 4 * EPSILON * singular_values.max(initial=0)
        return singular_values[kept, None] * sums[kept], mixing[:, kept]

    def series(self, values: Sequence[Array]) -> Iterator[tuple[Array, Any]]:
        """Solve each degree in units of the bond, with no check. Give the coefficients [set of values,
        target, Gaussian] of the targets that matter in any set, and which those are."""
        for degree, (_, norms, solver) in enumerate(self._degrees):
            wanted = np.array([x[self.targets.degrees == degree, : self._seen] for x in values])
            kept = np.abs(wanted).max(axis=(0, 2), initial=0) > NEGLIGIBLE_SHARE * self._aim
            rows = wanted[:, kept].reshape(-1, self._seen)
            sums = solver.solve(rows) if kept.any() else np.zeros(0)
            yield sums.reshape(len(values), -1, len(norms)) / norms, kept

    def fit(self, distance: float, values: Array, errors: Array) -> Fit:
        """The errors are the largest residuals at all points, also those that the fit has not seen."""
        unit = 1.0 if self.targets.concentric else distance
        residuals = values.copy()
        rounding = np.zeros(len(values))
        inverses = self._inverses * unit**2
        coefficients, mixings = [], []
        for degree, (functions, norms, solver) in enumerate(self._degrees):
            of_degree = self.targets.degrees == degree
            sums, mixing = self._sums(values[of_degree, : self._seen])
            sums = solver.solve(sums) if len(sums) else np.zeros((0, len(functions)))
            residuals[of_degree] -= (mixing @ sums) @ functions
            coefficients.append(np.ascontiguousarray(sums * (unit ** (degree + 1) / norms)))
            mixings.append(mixing)
            # Large coefficients cancel in the assembly, where they come squared.
            energies = factorial(degree) * 2**degree * inverses[: len(norms)] ** (-degree - 0.5)
            by_target = mixing @ coefficients[-1]
            rounding[of_degree] = 2 * EPSILON * by_target**2 @ energies / (2 * degree + 1)
        by_density = self.targets.owners == np.arange(len(errors))[:, None]
        squares = (by_density @ np.square(residuals, out=residuals)).max(axis=1)
        errors = errors + WEIGHTED_CHARGE * np.sqrt(squares) + by_density @ rounding
        return Fit(self._heights * unit, inverses, coefficients, mixings, errors)


def levels(targets: Targets, distance: float) -> range:
    if any(has_jump(a) or has_jump(b) for _, a, b in targets.products):
        return range(JUMP_LEVEL, LEVELS + 1)
    return range(int(_is_short(targets, distance)), LEVELS + 1)


def _is_short(targets: Targets, distance: float) -> bool:
    widest = min(float(a.zeta) + float(b.zeta) for _, a, b in targets.products)
    return 0 < distance * widest < SHORT_BOND


class Earlier:
    """This keeps a job's choices of Gaussians for its later geometries. Another process gets none."""

    def __init__(self) -> None:
        self.is_moving = False  # until then nothing is kept, and no fit is wider than it need be
        self._fitters: dict[Any, list[Fitter]] = {}
        self._offered: dict[Any, list[Fitter]] = {}
        self._bytes = 0

    def __reduce__(self) -> tuple[Any, ...]:
        return Earlier, ()

    def start_round(self) -> None:
        """Only what was there before is offered, so that the order of the tasks decides nothing."""
        self._offered = {key: sorted(fitters, key=_range) for key, fitters in self._fitters.items()}

    def offer(self, targets: Targets, demand: Demand, distance: float) -> Fitter | None:
        fitters = self._offered.get((tuple(targets.densities), demand), ())
        return next((x for x in fitters if x.shortest <= distance <= x.longest), None)

    def keep(self, fitter: Fitter, demand: Demand) -> None:
        if self.is_moving:
            self._bytes += fitter.nbytes
            fitter.put_aside(keeps_factors=self._bytes < EARLIER_BYTES)
            self._fitters.setdefault((tuple(fitter.targets.densities), demand), []).append(fitter)


def _range(fitter: Fitter) -> tuple[float, float]:
    return fitter.shortest, fitter.longest


def fit_bonds(
    targets: Targets,
    distances: Sequence[float],
    demand: Demand,
    stop: bytearray,
    earlier: Earlier | None = None,
) -> list[Fit]:
    """Make a fit for each distance. Those that miss what is allowed are made again, on denser grids."""
    best: dict[float, Fit] = {}
    earlier = earlier or Earlier()
    missed = sorted(set(distances))

    def attempt(fitter: Fitter, lengths: Iterable[float]) -> list[float]:
        for distance in takewhile(lambda _: not stop[0], lengths):
            fit = fitter.fit(distance, *fitter.values(distance))
            if distance not in best or fit.errors.max() < best[distance].errors.max():
                best[distance] = fit
        return [x for x in missed if x not in best or best[x].errors.max() > demand.allowed]

    for fitter, served in groupby(missed, partial(earlier.offer, targets, demand)):
        if fitter:
            missed = attempt(fitter.resumed(stop), served)
    margin = MOVING_RATIO if earlier.is_moving else 1.0
    for level in levels(targets, min(distances)):
        if not missed or stop[0]:
            break
        shortest, longest = missed[0] / margin, missed[-1] * margin
        fitter = Fitter(targets, shortest, longest, demand, level, stop)
        middle = missed[len(missed) // 2] if longest > TRAINING_RATIO * shortest else shortest
        fitter.train(sorted({shortest, middle, longest}))
        before = missed
        missed = attempt(fitter, missed)
        if len(missed) < len(before):
            earlier.keep(fitter, demand)
    return [] if stop[0] else [best[distance] for distance in distances]


def working_bytes(targets: Targets, distance: float, demand: Demand) -> int:
    """Estimate the most that fitting one bond takes. A short one is counted with all its tries."""
    level = LEVELS if _is_short(targets, distance) else 1
    aim = AIM_SHARE * demand.allowed / AIM_PER_LEVEL**level
    scales = Scales.of(targets, (distance, distance), demand.probe, aim, level)
    gaussians = len(candidates(scales)[0])
    points = len(samples(scales)[1])
    count = len(targets.degrees)
    potentials = (targets.degree + 2) * gaussians * points
    choosing = (gaussians + count) * (gaussians + points)
    return 8 * (potentials + choosing + 8 * count * points)


class CenterFit(NamedTuple):
    targets: Targets
    fit: Fit

    @property
    def nbytes(self) -> int:
        matrices = *self.fit.coefficients, *self.fit.mixings
        return self.targets.nbytes + sum(matrix.nbytes for matrix in matrices)


center_fits = Kept[CenterFit](KEPT_BYTES)


def fit_center(densities: tuple[Density, ...], demand: Demand, stop: bytearray) -> CenterFit | None:
    """Fit densities on one centre, once for all geometries. The result is None if it was stopped."""
    if (center := center_fits.get((densities, demand))) is None:
        targets = Targets(densities, concentric=True)

        def make() -> Fit | None:
            with blas.single_threaded():
                return next(iter(fit_bonds(targets, [0.0], demand, stop)), None)

        if fields := cached("center", (densities, demand), make, FIT_SOURCES):
            center = CenterFit(targets, Fit(*fields))
            center_fits.put((densities, demand), center)
    return center
