"""Shells for X2C, trained against the frozen Fock operators of atoms in a nearly complete basis.

The X2C energy is not variational, so minimising it over the exponents gives energies below the limit.
A frozen operator, projected on the trial shells, has levels ε that are never below its own, ε₀.
The shells of each l minimise

    ln Σ q (ε − ε₀) / max(|ε₀|, 0.3)

over the occupied subshells of several states, where q is the occupation. No SCF runs for a trial.
"""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh
from scipy.optimize import minimize
from scipy.special import gammaln

from ...basis.spherical_atom import SphericalAtom, iterate
from ...core.arguments import Array
from ...core.ground_states import Subshell
from ...core.shells import Slater

_STEP = 0.1  # of the quadrature nodes, in ln r
_RADII = np.exp(np.arange(np.log(2e-7), np.log(80), _STEP))
_WEIGHTS = _STEP * _RADII
# The nearly complete basis, for s to f: its least ζ, and its greatest ζ/Z.
_LEAST_EXPONENTS = 0.3, 0.35, 0.6, 1.0
_GREATEST_EXPONENTS = 1500, 150, 20, 4
_OUTER_RATIO, _INNER_RATIO = 1.3, 1.6  # between its exponents
_SHALLOW = 0.3  # hartree. The error of a level above minus this counts absolutely, not relatively
_LEAST_EIGENVALUE = 1e-4  # of the overlap, below which a penalty starts
_MOST_STEPS = 300
_FURTHEST = 1.5  # that ln ζ moves from its start


class Target(NamedTuple):
    """One state's Fock operator for one l."""

    levels: Array
    functions: Array  # the eigenfunctions as rows, as `_values` has them
    weights: Array  # of the lowest levels


class Limit(NamedTuple):
    """One state of an atom, in the nearly complete basis."""

    energy: float
    levels: dict[Subshell, float]
    radii: dict[Subshell, float]
    targets: dict[int, Target]  # by l


def _values(n: Array, zeta: Array) -> Array:
    """Each normalised r R(r) as a row, times the roots of the weights, so that overlaps are dot products."""
    log_norms = (n + 0.5) * np.log(2 * zeta) - gammaln(2 * n + 1) / 2
    logs = log_norms[:, None] + np.outer(n, np.log(_RADII)) - np.outer(zeta, _RADII)
    return np.asarray(np.exp(np.maximum(logs, -150)) * np.sqrt(_WEIGHTS))  # subnormals are slow


def _arrays(shells: Sequence[Slater]) -> tuple[Array, Array]:
    return np.array([float(x.n) for x in shells]), np.array([float(x.zeta) for x in shells])


@cache
def _multipole(k: int) -> Array:
    """r_<^k / r_>^(k+1) between the nodes, with Euler and Maclaurin's correction for its kink."""
    inner, outer = np.minimum.outer(_RADII, _RADII), np.maximum.outer(_RADII, _RADII)
    kink = np.diag((2 * k + 1) * _STEP / 12 / _RADII)
    return np.asarray((inner / outer) ** k / outer - kink)


@lru_cache(maxsize=4)
def _nearly_complete(z: int, l: int) -> list[Slater]:
    """The outer shells have a higher n, as such shells overlap less."""
    outer = np.arange(np.log(_LEAST_EXPONENTS[l]), np.log(3 * z), np.log(_OUTER_RATIO))
    inner = np.arange(outer[-1] - 0.1, np.log(_GREATEST_EXPONENTS[l] * z), np.log(_INNER_RATIO))
    return [
        *(Slater(l + 3, l, zeta) for zeta in np.exp(outer)),
        *(Slater(l + 1, l, zeta) for zeta in np.exp(inner)),
    ]


class _CompleteAtom(SphericalAtom):
    """Its functions are the eigenfunctions of the core Hamiltonian, and its repulsion is by quadrature:
    the closed forms of so many shells would take ten times as long."""

    def __init__(self, z: int, filled: Mapping[Subshell, int]) -> None:
        shells = [x for l in {l for _, l in filled} for x in _nearly_complete(z, l)]
        super().__init__(z, filled, shells, x2c=True)
        self.functions = {}
        for l, columns in self.columns.items():
            levels, vectors = eigh(self.core[l], self.overlap[l])
            self.core[l] = np.diag(levels)
            self.functions[l] = vectors.T @ _values(*_arrays(columns))

    def potential(self, l: int, other_l: int, k: int, exchange: bool, orbital: Array) -> Array:
        functions = self.functions[l]
        values = orbital @ self.functions[other_l]
        if exchange:
            products = functions * values
            return np.asarray(products @ _multipole(k) @ products.T)
        return np.asarray(functions * (_multipole(k) @ values**2) @ functions.T)


def limit_of(z: int, filled: Mapping[Subshell, int]) -> Limit:
    """Solve the ground term of a configuration, and freeze the operator of each l's outermost subshell."""
    atom = _CompleteAtom(z, filled)
    vectors, converged = iterate(atom, {l: np.eye(len(core)) for l, core in atom.core.items()})
    if not converged:
        raise ValueError(f"the SCF of Z = {z} with {dict(filled)} did not converge")
    orbitals = atom.occupied(vectors)
    focks = atom.focks(orbitals)
    targets = {}
    for l, subshells in atom.subshells.items():
        levels, axes = np.linalg.eigh(focks[subshells[-1]])
        counts = np.array([filled[subshell] for subshell in subshells])
        weights = counts / np.maximum(-levels[: len(counts)], _SHALLOW)
        targets[l] = Target(levels, axes.T @ atom.functions[l], weights)
    return Limit(
        energy=atom.energy(orbitals, focks),
        levels={s: float(c @ focks[s] @ c) for s, c in orbitals.items()},
        radii={s: float((c @ atom.functions[s[1]]) ** 2 @ _RADII) for s, c in orbitals.items()},
        targets=targets,
    )


def misfit(targets: Sequence[Target], n: Array, zeta: Array) -> tuple[float, Array]:
    """What is minimised, and its gradient by ln ζ."""
    values = _values(n, zeta)
    overlap = values @ values.T
    norms, axes = np.linalg.eigh(overlap)
    norms = np.maximum(norms, 1e-13)
    basis = axes / np.sqrt(norms)

    excess = 1e-9  # so that the logarithm survives rounding
    by_values = np.zeros_like(values)
    for limits, functions, weights in targets:
        shares = values @ functions.T
        levels, vectors = np.linalg.eigh(basis.T @ (shares * limits) @ shares.T @ basis)
        levels = levels[: len(weights)]
        orbitals = basis @ vectors[:, : len(weights)]
        excess += weights @ (levels - limits[: len(weights)])
        # dε = 2 <d orbital|F − ε|orbital>
        applied = (orbitals.T @ shares * limits) @ functions
        by_values += 2 * (orbitals * weights) @ (applied - levels[:, None] * (orbitals.T @ values))

    shortfalls = np.maximum(np.log(_LEAST_EIGENVALUE / norms), 0)
    by_values = by_values / excess - 4 * (axes * shortfalls / norms) @ axes.T @ values
    slopes = (n[:, None] + 0.5 - np.outer(zeta, _RADII)) * values
    return float(np.log(abs(excess)) + shortfalls @ shortfalls), (slopes * by_values).sum(axis=1)


def train(
    targets: Sequence[Target], start: Sequence[Slater], fixed: Sequence[Slater]
) -> tuple[float, list[Slater]]:
    """The least misfit, and the shells from `start` that reach it beside the `fixed` ones."""
    n, zeta = _arrays([*start, *fixed])
    count = len(start)

    def objective(logs: Array) -> tuple[float, Array]:
        value, gradient = misfit(targets, n, np.concatenate([np.exp(logs), zeta[count:]]))
        return value, gradient[:count]

    first = np.log(zeta[:count])
    found = minimize(
        objective,
        first,
        jac=True,
        method="SLSQP",
        bounds=list(zip(first - _FURTHEST, first + _FURTHEST)),
        options={"maxiter": _MOST_STEPS, "ftol": 1e-6},
    )
    return float(found.fun), [Slater(x.n, x.l, new) for x, new in zip(start, np.exp(found.x))]
