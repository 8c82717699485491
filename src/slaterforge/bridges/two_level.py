"""An SCF that iterates with a rough potential, and corrects it now and then with the true one.

The rough one has a coarse grid, and at first its exchange has single precision. With the last
correction made at the density D₀, the Fock matrix is F_rough(D) + F(D₀) - F_rough(D₀). Only the true
Fock matrix can end the iteration, so the solution is that of the plain SCF.
"""

from collections import deque
from typing import Any

import numpy as np
from pyscf import lib

from ..core.arguments import Array
from ..core.elements import NUMBERS
from ..machine.device import Device, DeviceArray
from ..numeric.diis import diis_weights
from ..terms.grids import Grids
from ..terms.term import by_spin
from .pyscf_private import finish_scf
from .with_df import FittedFactors

# The radii and directions of the coarse grid, for atoms up to each number. A sixth of the usual
# points leaves the rough potential's response within a few parts in a thousand.
_COARSE = {2: (20, 50), 10: (30, 86), 18: (40, 110), 36: (55, 110), 54: (70, 110), 118: (100, 194)}
COARSE_SCREENING = 1e-7  # it leaves an orbital gradient of twice as much, for 20 atoms
# The orbital gradient at the first correction, and the factor by which it falls until the next.
# Both are empirical, from the time of B3LYP for organic molecules.
FIRST_CORRECTION, GAIN = 3e-3, 300
# Single precision leaves an orbital gradient of 2e-4 for 20 atoms, so it serves only far above that.
SINGLE_PRECISION_UNTIL, MOST_SINGLE_CYCLES = 1e-2, 8
# After so many the rough potential has misled, as it may in a degenerate state, and is given up.
MOST_CORRECTIONS, MOST_ROUGH_CYCLES = 6, 30
DIIS_SPACE = 12
_FINAL = "_final_fock"  # an attribute of the mean field. Pickles leave out such names
# What steers PySCF's own loop. If a user has set one, that loop runs.
_STEERING = "diis", "DIIS", "diis_space", "diis_start_cycle", "damp", "level_shift", "get_fock"


def is_applicable(mf: Any) -> bool:
    return (
        isinstance(getattr(mf, "with_df", None), FittedFactors)
        and (mf.istype("UHF") or (mf.istype("RHF") and not mf.istype("ROHF")))
        and not any(name in vars(mf) for name in (*_STEERING, "check_convergence"))
        and not (mf.chkfile or mf.conv_check or "smearing_method" in vars(mf))
        and mf.max_cycle > 0
    )


def final_fock(mf: Any, densities: Array) -> Array | None:
    """The Fock matrix that ended its last SCF, if that had these densities. It spares a gradient a cycle."""
    energy, density, fock = vars(mf).get(_FINAL, (None, None, None))
    is_current = energy == mf.e_tot and np.allclose(by_spin(density), densities, 0, 1e-11)
    return fock if is_current else None


def _coarse_grids(mf: Any) -> Any:
    """Or the mean field's own, if that is a user's or is no finer."""
    fine = mf.grids
    if fine.level < 2 or fine.atom_grid or (fine.coords is not None and fine.atm_idx is None):
        return fine
    sizes = {}
    for atom, symbol in enumerate(mf.mol.molecule.symbols):
        radii, directions = next(x for z, x in _COARSE.items() if NUMBERS.get(symbol, 1) <= z)
        sizes[mf.mol.atom_symbol(atom)] = round(radii * fine.radial_factor), directions
    screening = min(COARSE_SCREENING, (mf.conv_tol_grad or 1) / 50)
    return Grids(mf.mol).set(atom_grid=sizes, threshold=screening, verbose=0)


class _History:
    """Pulay's DIIS, whose Fock matrices can be corrected afterwards."""

    def __init__(self, device: Device, overlap: Array, orthonormal: Array) -> None:
        self._device = device
        self._orthonormal = device.put(orthonormal)
        self._dual = device.put(overlap) @ self._orthonormal
        self._entries: deque[tuple[DeviceArray, ...]] = deque(maxlen=DIIS_SPACE)

    def _error(self, fock: DeviceArray, density: DeviceArray) -> DeviceArray:
        half = self._orthonormal.T @ fock @ density @ self._dual
        return (half - half.swapaxes(-1, -2)).ravel()

    def correct(self, change: Array) -> None:
        change = self._device.put(change)
        for fock, density, error in self._entries:
            fock += change
            error += self._error(change, density)

    def extrapolate(self, fock: Array, density: Array) -> Array:
        device, xp = self._device, self._device.xp
        fock, density = device.put(fock.copy()), device.put(density)
        self._entries.append((fock, density, self._error(fock, density)))
        focks, _, errors = map(list, zip(*self._entries))
        stacked = xp.stack(errors)
        weights = diis_weights(device.get(stacked @ stacked.T))
        return device.get(xp.tensordot(device.put(weights), xp.stack(focks), 1))


class _Potentials:
    """The rough potential and the true one, and the last difference between them."""

    def __init__(self, mf: Any) -> None:
        self._mf = mf
        self._core = mf.get_hcore()
        self._rough = mf.copy().set(with_df=mf.with_df.copy())
        self._has_coarse_grid = False
        if mf.istype("KohnShamDFT"):
            self._rough.grids = _coarse_grids(mf)
            self._has_coarse_grid = self._rough.grids is not mf.grids
        self._correction: Any = 0
        self._last: Any = None  # PySCF's potential, which carries its energy
        self.corrections = 0

    @property
    def is_true(self) -> bool:
        return not (self._has_coarse_grid or self._rough.with_df.in_single_precision)

    def take_single_precision(self, is_wanted: bool) -> None:
        self._rough.with_df.in_single_precision = is_wanted

    def fock(self, density: Any) -> Array:
        self._last = self._rough.get_veff(self._mf.mol, density)
        return np.asarray(self._core + np.asarray(self._last) + self._correction)

    def correct(self, density: Any, fock: Array, for_good: bool) -> Array:
        """What `fock` lacks of the true Fock matrix. From now on that is added, or nothing is rough."""
        self._last = self._mf.get_veff(self._mf.mol, density)
        change: Array = self._core + np.asarray(self._last) - fock
        self._correction = self._correction + change
        self.corrections += 1
        if for_good or not self._has_coarse_grid:
            self._rough = self._mf.copy().set(with_df=self._mf.with_df.copy())
            self._has_coarse_grid = False
            self._correction = 0
        return change

    def energy(self, density: Any) -> Any:
        return self._mf.energy_tot(density, self._core, self._last)


def iterate(mf: Any, density: Any) -> None:
    """As PySCF's `scf`, for a mean field that `is_applicable`."""
    overlap = mf.get_ovlp()
    orthonormal = mf.check_linear_dependency(overlap)
    threshold = min(mf.conv_tol_grad or np.inf, np.sqrt(mf.conv_tol))
    potentials = _Potentials(mf)
    history = _History(mf.mol.hamiltonian.device, overlap, orthonormal)
    is_far = density is None and mf.mo_coeff is None
    if density is None:
        density = mf.get_init_guess(key=mf.init_guess) if is_far else mf.make_rdm1()
    elif isinstance(density, str):
        density = mf.get_init_guess(key=density)
    elif mf.istype("UHF"):
        density = by_spin(density)
    potentials.take_single_precision(is_far)
    extrapolated = potentials.fock(density)
    next_correction: float | None = FIRST_CORRECTION
    if not is_far and not potentials.is_true:  # or the coarse grid would spoil a good start
        extrapolated = extrapolated + potentials.correct(density, extrapolated, False)
        next_correction = None

    for cycle in range(1, mf.max_cycle + 1):
        levels, orbitals = mf.eig(extrapolated, overlap, x=orthonormal)
        occupations = mf.get_occ(levels, orbitals)
        density = mf.make_rdm1(orbitals, occupations)
        fock = potentials.fock(density)
        gradient = float(np.linalg.norm(mf.get_grad(orbitals, occupations, fock)))
        if next_correction is None:
            next_correction = gradient / GAIN
        is_true = potentials.is_true
        is_last = cycle in (MOST_ROUGH_CYCLES, mf.max_cycle)
        if not is_true and (gradient < max(next_correction, threshold) or is_last):
            for_good = is_last or potentials.corrections >= MOST_CORRECTIONS
            change = potentials.correct(density, fock, for_good)
            history.correct(change)
            fock = fock + change
            gradient = float(np.linalg.norm(mf.get_grad(orbitals, occupations, fock)))
            next_correction = gradient / GAIN
            is_true = True
        lib.logger.info(mf, "cycle= %d  |g|= %4.3g%s", cycle, gradient, " (rough)" * (not is_true))
        if callable(mf.callback):
            mf.callback({"mf": mf, "cycle": cycle - 1, "dm": density, "norm_gorb": gradient})
        if converged := is_true and gradient < threshold:
            break
        if gradient < SINGLE_PRECISION_UNTIL or cycle >= MOST_SINGLE_CYCLES or is_true:
            potentials.take_single_precision(False)
        extrapolated = history.extrapolate(fock, np.asarray(density))

    mf.mo_energy, mf.mo_coeff = map(np.asarray, mf.canonicalize(orbitals, occupations, fock))
    mf.set(mo_occ=occupations, converged=converged, cycles=cycle, e_tot=potentials.energy(density))
    vars(mf)[_FINAL] = mf.e_tot, np.array(density), fock
    finish_scf(mf)
