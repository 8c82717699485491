"""Optimise the exponents of a basis set. This module loads without PySCF."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from time import perf_counter
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import minimize

from ..basis.molecule import Molecule
from ..basis.sets import Basis, load_basis
from ..core.arguments import Array, one_of, ranged, tolerance, warn_inaccurate
from ..core.elements import read_label
from ..core.shells import MAX_N, Slater, whole
from ..formats.text import PathLike
from ..integrals import radial
from ..integrals.lines import exponent_slope
from .basis_design.energy import Atom, Extra, Fitted, Shells, system_of
from .optimize import to_stderr

ZETA_LIMITS = 0.02, 2000.0
# Hartree, times the square of the logarithm by which an overlap eigenvalue is too small. It is weak
# enough to leave the problem well conditioned; the penalty starts a little above the limit instead.
PENALTY, PENALTY_ONSET = 1e-4, 1.5
N_STEP = 1e-3  # a shell's derivative by n holds ln r, so a central difference stands for it
FIRST_STEP = 0.2  # in ln ζ. The method's own, of 1, can leave a basis on which no SCF converges

System = Atom | Fitted
Log = Callable[[str], object] | None


@dataclass(frozen=True, eq=False)
class OptimizedBasis:
    """What `optimize_basis` returns. Unless it `converged`, this is the best basis that was found."""

    basis: Basis
    energy: float  #: the weighted sum, in hartree, with no penalty
    converged: bool
    steps: int  #: the bases that were tried
    reason: str  #: why it stopped


class Variable(NamedTuple):
    key: str
    place: int  # of the shell, among those of its key
    name: str  # "zeta", which is varied as its logarithm, or "n"

    def limits(self, shell: Slater) -> tuple[float, float]:
        if self.name == "zeta":
            return float(np.log(ZETA_LIMITS[0])), float(np.log(ZETA_LIMITS[1]))
        return shell.l + 0.55, MAX_N - 1  # the kinetic energy of an s shell needs n > 1/2

    def derivative(self, shell: Slater) -> list[tuple[float, Slater]]:
        """As weights of shells. That of the shell itself is left out: it changes no orbital."""
        if self.name == "zeta":
            return [(exponent_slope(float(shell.n))[1], replace(shell, n=shell.n + 1))]
        return [(k / (2 * N_STEP), replace(shell, n=shell.n + k * N_STEP)) for k in (1, -1)]


class _Point(NamedTuple):
    total: float  # with the penalty
    gradient: Array
    energy: float
    solved: bool
    x: Array


class _OutOfSteps(Exception):
    pass


def _eigenvalues(shells: Sequence[Slater]) -> Array:
    groups = ([shell for shell in shells if shell.l == l] for l in {shell.l for shell in shells})
    return np.concatenate([np.linalg.eigvalsh(radial.overlap(group)) for group in groups])


def least_eigenvalue(shells: Sequence[Slater]) -> float:
    """Of the overlap matrix of one atom."""
    return float(_eigenvalues(shells).min())


class _Problem:
    def __init__(
        self,
        systems: Sequence[tuple[float, System]],
        start: Shells,
        variables: list[Variable],
        least: float,
    ) -> None:
        self.systems, self.start, self.variables, self.least = systems, start, variables, least
        varied = [(v, start[v.key][v.place]) for v in variables]
        self.limits = np.array([v.limits(shell) for v, shell in varied])
        x = [
            np.log(float(shell.zeta)) if v.name == "zeta" else float(shell.n) for v, shell in varied
        ]
        self.x = np.clip(x, *self.limits.T)

    def shells(self, x: Array) -> dict[str, list[Slater]]:
        by_key = {key: list(shells) for key, shells in self.start.items()}
        for (key, place, name), value in zip(self.variables, x.tolist()):
            changes = {name: np.exp(value) if name == "zeta" else value}
            by_key[key][place] = replace(by_key[key][place], **changes)
        return by_key

    def penalty(self, x: Array) -> tuple[float, Array]:
        def of(x: Array, keys: Iterable[str]) -> float:
            shells = self.shells(x)
            values = np.concatenate([_eigenvalues(shells[key]) for key in keys])
            shortfall = np.log(PENALTY_ONSET * self.least / np.maximum(values, 1e-15))
            return float(PENALTY * np.sum(np.maximum(shortfall, 0) ** 2))

        if not (value := of(x, {v.key for v in self.variables})):
            return 0.0, np.zeros(len(x))
        # It costs no integral, so differences do.
        steps = zip(self.variables, 1e-5 * np.eye(len(x)))
        return value, np.array([of(x + h, [v.key]) - of(x - h, [v.key]) for v, h in steps]) / 2e-5

    def separate(self) -> None:
        """Move apart the shells that start nearly dependent, before any integral is computed."""
        if self.penalty(self.x)[0] > PENALTY:
            nudged = self.x + 0.01 * np.cos(np.arange(len(self.x)))
            options = {"gtol": 1e-7}
            self.x = minimize(self.penalty, nudged, jac=True, bounds=self.limits, options=options).x

    def evaluate(self, x: Array) -> _Point:
        shells = self.shells(x)
        terms = [
            (i, weight, (v.key, v.place, shell))
            for i, v in enumerate(self.variables)
            for weight, shell in v.derivative(shells[v.key][v.place])
        ]
        owners, weights, extra = zip(*terms)
        energies = [
            (share, system.energy(shells, list[Extra](extra))) for share, system in self.systems
        ]
        energy = sum(share * each.value for share, each in energies)
        slopes = sum(share * each.slopes for share, each in energies)
        penalty, pull = self.penalty(x)
        gradient = np.bincount(owners, np.multiply(weights, slopes), len(x)) + pull
        return _Point(
            energy + penalty, gradient, energy, all(each.converged for _, each in energies), x
        )


def _why_not_converged(
    problem: _Problem, best: _Point, tol: float, out_of_steps: bool
) -> str | None:
    shells = problem.shells(best.x)
    if not best.solved:
        return "an SCF did not converge"
    for v, x, slope, limits in zip(problem.variables, best.x, best.gradient, problem.limits):
        if abs(slope) > tol and np.abs(limits - x).min() < 1e-9:
            return f"the {v.name} of shell {v.place} of {v.key} ran to the limit of its range"
    if (largest := np.abs(best.gradient).max()) > tol:
        cause = "the limit of steps was reached" if out_of_steps else "the energy stopped falling"
        return f"{cause}, with a gradient of {largest:.1e}"
    for key in sorted({v.key for v in problem.variables}):
        if (value := least_eigenvalue(shells[key])) < problem.least:
            return f"the shells of {key} are nearly dependent, with an overlap eigenvalue of {value:.1e}"
    return None


def minimise(
    systems: Sequence[tuple[float, System]],
    basis: Basis,
    variables: list[Variable],
    *,
    tol: float,
    least: float,
    max_steps: int,
    log: Log,
) -> OptimizedBasis:
    """`optimize_basis`, for weighted systems and variables that are already made."""
    keys = {key for _, system in systems for key in system.keys if key in basis}
    problem = _Problem(systems, {key: basis[key] for key in sorted(keys)}, variables, least)
    problem.separate()
    points: list[_Point] = []

    def scaled(y: Array) -> tuple[float, Array]:
        if len(points) >= max_steps:
            raise _OutOfSteps
        start = perf_counter()
        points.append(point := problem.evaluate(FIRST_STEP * y))
        if log:
            log(
                f"step {len(points):3}  E = {point.energy:.9f}  largest gradient "
                f"{np.abs(point.gradient).max():.2e}  {perf_counter() - start:.1f} s"
            )
        if not point.solved and len(points) > 1:  # so that the line search steps back
            return points[0].total + 1, np.zeros(len(y))
        return point.total, FIRST_STEP * point.gradient

    out_of_steps = False
    try:
        options = {
            "gtol": FIRST_STEP * tol,
            "ftol": 0,
            "maxcor": 60,
            "maxiter": max_steps,
            "maxfun": max_steps,
        }
        minimize(
            scaled,
            problem.x / FIRST_STEP,
            jac=True,
            bounds=problem.limits / FIRST_STEP,
            options=options,
        )
    except _OutOfSteps:
        out_of_steps = True
    is_flat = points[-1].solved and np.abs(points[-1].gradient).max() <= tol
    best = min(points, key=lambda point: (not point.solved, point.total))
    best = points[-1] if is_flat and points[-1].total <= best.total + 1e-8 else best
    failure = _why_not_converged(problem, best, tol, out_of_steps)
    shells = {key: tuple(of_key) for key, of_key in problem.shells(best.x).items()}
    optimised = Basis(f"{basis.name}, optimised", {**basis, **shells})
    return OptimizedBasis(optimised, best.energy, not failure, len(points), failure or "converged")


def _variables(basis: Basis, keys: list[str], vary: Any, shells: Any) -> list[Variable]:
    names = [vary] if isinstance(vary, str) else vary
    if not isinstance(names, Sequence) or not names:
        raise ValueError(f"vary must be ('zeta',), ('n',) or ('zeta', 'n'), not {vary!r:.60}")
    for name in names:
        one_of("each of vary", name, ("zeta", "n"))
    if not isinstance(shells, Mapping | None):
        raise TypeError(
            f"shells must map elements to the indices of their shells, not {shells!r:.60}"
        )
    chosen = {key: range(len(basis[key])) for key in keys} if shells is None else shells
    variables = []
    for given, places in chosen.items():
        if (key := str(read_label(given))) not in keys:
            raise ValueError(f"shells names {key}, which none of the molecules has")
        indices = sorted({whole(f"a shell of {key}", i, 0, len(basis[key]) - 1) for i in places})
        variables += [Variable(key, i, name) for i in indices for name in dict.fromkeys(names)]
    if not variables:
        raise ValueError("there is no shell to vary")
    return variables


def optimize_basis(
    molecules: Molecule | Iterable[Molecule],
    basis: PathLike | Mapping[Any, Any],
    *,
    vary: Sequence[str] = ("zeta",),
    xc: str | None = None,
    shells: Mapping[str, Iterable[int]] | None = None,
    weights: Sequence[float] | None = None,
    tol: float = 1e-6,
    min_eigenvalue: float = 1e-5,
    max_steps: int = 500,
    threads: int | None = None,
    log: Log = to_stderr,
) -> OptimizedBasis:
    """The basis that minimises the summed energy of some atoms and molecules, starting from `basis`.

    `vary` holds "zeta", and "n" if that may become noninteger. Every shell of their elements is
    varied, or those whose indices `shells` lists. The energies are Hartree-Fock, or Kohn-Sham with
    `xc`, and are summed with `weights`. Each molecule has its own charge and spin. A Hartree-Fock
    atom or ion takes the restricted energy of its ground term, from closed forms.

    It has `.converged` once no derivative by ln ζ or by n is above `tol`, in hartree, and warns
    otherwise. A penalty keeps each atom's overlap eigenvalues above `min_eigenvalue`. `log` gets a
    line for each step.

    >>> helium = optimize_basis(Molecule(["He"], [(0, 0, 0)]), {"He": [(1, 0, 1.0)]}, log=None)
    >>> helium.converged, round(helium.basis["He"][0].zeta, 5), round(helium.energy, 8)
    (True, 1.6875, -2.84765625)
    """
    listed = list(molecules) if isinstance(molecules, Iterable) else [molecules]
    if not listed or not all(isinstance(each, Molecule) for each in listed):
        raise TypeError(f"molecules must be a Molecule or a list of them, not {molecules!r:.60}")
    shares = ranged(
        "weights", np.ones(len(listed)) if weights is None else weights, "positive", lambda x: x > 0
    )
    if shares.shape != (len(listed),):
        raise ValueError(f"weights must have one number for each of the {len(listed)} molecules")
    tol = tolerance(tol)
    max_steps = whole("max_steps", max_steps, 1, 10**6)
    start = load_basis(basis)
    least = float(
        ranged("min_eigenvalue", min_eigenvalue, "from 1e-9 to 0.1", lambda x: 1e-9 <= x <= 0.1)
    )
    options = {"xc": xc, "threads": threads, "tol": min(max(tol / 100, 1e-10), 1e-6)}
    systems = [system_of(molecule, start, options) for molecule in listed]
    keys = sorted({key for system in systems for key in system.keys if start.get(key)})
    variables = _variables(start, keys, vary, shells)
    result = minimise(
        list(zip(shares.tolist(), systems)),
        start,
        variables,
        tol=tol,
        least=least,
        max_steps=max_steps,
        log=log,
    )
    if not result.converged:
        warn_inaccurate(f"the basis did not converge: {result.reason}")
    return result
