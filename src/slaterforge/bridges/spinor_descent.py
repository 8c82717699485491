"""Minimise the energy over complex spinors directly.

With spin-orbit coupling the direction of the spin is a soft coordinate, along which DIIS creeps, or
stops at a saddle point. PySCF's second-order solver lacks a noncollinear kernel, so this is L-BFGS.
"""

from collections import deque
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import LbfgsInvHessProduct

from ..core.arguments import Array
from ..numeric.x2c import Matrix

_LEAST_GAP = 0.1  # hartree, in the guess of the Hessian's diagonal
_PUSH = 0.1  # radians. At the usual threshold it leaves any saddle with a curvature below -1e-4
_LONGEST = 0.3  # radians in a step
_FARTHEST = 1.0  # radians, after which the coordinates are set up anew
_NOISE = 1e-9  # hartree: the rounding of a heavy atom's energy, by which a step may rise
_FLAT = 1e-3  # the curvature that stands in for a negative one, as a share of the guess
_MEMORY = 40  # steps
STEPS_PER_CYCLE = 4  # that are allowed, for each of `max_cycle`


class _Point(NamedTuple):
    energy: float
    gradient: Array  # by the coordinates
    residual: float  # the norm of the orbital gradient, as PySCF's threshold means it
    occupied: Matrix
    fock: Matrix


class _Chart:
    """Thouless's coordinates: the occupied spinors become C_occupied + C_empty X.

    X is scaled by the gaps so that the Hessian is near 1, and its real and imaginary parts are listed.
    """

    def __init__(self, mf: Any) -> None:
        self._mf = mf
        self._core = mf.get_hcore()
        self._overlap = mf.get_ovlp()
        filled = mf.mo_occ > 0
        self._occupied, self._empty = mf.mo_coeff[:, filled], mf.mo_coeff[:, ~filled]
        gaps = np.subtract.outer(mf.mo_energy[~filled], mf.mo_energy[filled])
        self._scales = 1 / np.sqrt(2 * np.maximum(gaps, _LEAST_GAP))
        self.size = 2 * gaps.size

    def _rotation(self, coordinates: Array) -> Matrix:
        return np.asarray(coordinates.view(complex).reshape(self._scales.shape) * self._scales)

    def angle(self, coordinates: Array) -> float:
        return float(np.linalg.norm(self._rotation(coordinates)))

    def push(self) -> Array:
        """A step of no symmetry, mostly across the smallest gaps."""
        weights = np.repeat(self._scales.ravel() ** 3, 2)
        step = np.random.default_rng(0).normal(size=self.size) * weights
        return np.asarray(step * _PUSH / (self.angle(step) or 1))

    def at(self, coordinates: Array) -> _Point:
        mf, rotation = self._mf, self._rotation(coordinates)
        occupied = self._occupied + self._empty @ rotation
        dual = occupied @ np.linalg.inv(np.eye(rotation.shape[1]) + rotation.conj().T @ rotation)
        density = dual @ occupied.conj().T
        potential = mf.get_veff(mf.mol, density)
        fock = self._core + potential
        pushed = fock @ dual
        gradient = self._empty.conj().T @ (pushed - self._overlap @ (density @ pushed))
        return _Point(
            energy=mf.energy_tot(density, self._core, potential),
            gradient=(2 * gradient * self._scales).ravel().view(float),
            residual=float(np.linalg.norm(gradient)),
            occupied=occupied,
            fock=np.asarray(fock),
        )

    def store(self, point: _Point) -> None:
        """Give the mean field its spinors, canonical among the occupied and among the empty."""
        mf, count = self._mf, point.occupied.shape[1]
        before = np.hstack([self._occupied, self._empty])
        turn = np.linalg.qr(before.conj().T @ self._overlap @ point.occupied, "complete")[0]
        spinors = before @ turn
        levels = np.zeros(len(turn))
        for space in (slice(count), slice(count, None)):
            part = spinors[:, space]
            levels[space], canonical = np.linalg.eigh(part.conj().T @ point.fock @ part)
            spinors[:, space] = part @ canonical
        occupations = (np.arange(len(levels)) < count).astype(float)
        mf.set(mo_coeff=spinors, mo_energy=levels, mo_occ=occupations, e_tot=point.energy)


def _descend(mf: Any, is_pushed: bool, last_cycle: int) -> None:
    """As far as one chart serves."""
    chart = _Chart(mf)
    place = chart.push() if is_pushed else np.zeros(chart.size)
    point = chart.at(place)
    steps: deque[Array] = deque(maxlen=_MEMORY)
    changes: deque[Array] = deque(maxlen=_MEMORY)
    longest = _LONGEST
    while point.residual >= mf.conv_tol_grad and mf.cycles < last_cycle:
        step = -point.gradient
        if steps:
            step = LbfgsInvHessProduct(np.array(steps), np.array(changes)) @ step
        step *= min(1, longest / chart.angle(step))
        trial = chart.at(place + step)
        mf.cycles += 1
        if mf.callback:
            mf.callback({"cycle": mf.cycles, "e_tot": trial.energy})

        change = trial.gradient - point.gradient
        curvature = (change @ step) / (step @ step)
        steps.append(step)
        changes.append(change if curvature > 0 else change + (_FLAT - curvature) * step)
        if trial.energy > point.energy + _NOISE:
            longest = chart.angle(step) / 2
            continue
        place, point = place + step, trial
        longest = min(2 * longest, _LONGEST)
        if chart.angle(place) > _FARTHEST:
            break
    chart.store(point)
    mf.converged = point.residual < mf.conv_tol_grad


def minimise(mf: Any) -> None:
    """From the spinors that it has. They are pushed first, so that no symmetry holds them on a saddle."""
    last_cycle = mf.cycles + STEPS_PER_CYCLE * mf.max_cycle
    _descend(mf, True, last_cycle)
    while not mf.converged and mf.cycles < last_cycle:
        _descend(mf, False, last_cycle)
