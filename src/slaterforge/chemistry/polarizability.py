"""The dipole polarizability, from the coupled equations of Hartree-Fock or Kohn-Sham theory."""

from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..core.shells import number
from .export.writers import orbital_sets
from .response import check_mean_field, require_solved, solve, threshold_of

_WHAT = "the polarizability"


class _Spin(NamedTuple):
    """The orbitals of one spin, or of both if they are restricted."""

    virtual: Array
    occupied: Array
    gaps: Array  # [virtual, occupied]

    def to_orbitals(self, matrices: Array) -> Array:
        """For each matrix, its elements between a virtual and an occupied orbital, as one row."""
        return np.reshape(self.virtual.T @ matrices @ self.occupied, (len(matrices), -1))

    def to_functions(self, rows: Array) -> Array:
        amplitudes = rows.reshape(len(rows), *self.gaps.shape)
        return np.asarray(self.virtual @ amplitudes @ self.occupied.T)


def _spins(mf: Any) -> list[_Spin]:
    if np.any(np.asarray(mf.mo_occ) % 1):
        raise NotOffered(f"{_WHAT} is not offered for fractional occupations")
    spins = []
    for orbitals, occupations, energies in orbital_sets(mf):
        is_occupied = occupations > 0
        gaps = np.subtract.outer(energies[~is_occupied], energies[is_occupied])
        spins.append(_Spin(orbitals[:, ~is_occupied], orbitals[:, is_occupied], gaps))
    return spins


def check_polarizability(mf: Any, frequency: Any) -> float:
    check_mean_field(mf, _WHAT)
    if mf.istype("ROHF"):
        raise NotOffered(
            f"{_WHAT} is not offered for a restricted open shell; leave it unrestricted"
        )
    return float(number("frequency", frequency))


def polarizability(mf: Any, frequency: float = 0.0) -> Array:
    """The tensor α of shape (3, 3) in atomic units, static or at a frequency in hartree.

    It needs diffuse shells, as in aug-sf-TZP. A response that does not converge raises an error.

    >>> from slaterforge import Molecule, mean_field
    >>> basis = {"H": [(1, 0, 1.0), (2, 1, 1.0), (3, 1, 1.0)]}  # which holds the exact response
    >>> polarizability(mean_field(Molecule(["H"], [(0, 0, 0)]), basis)).diagonal().round(6)
    array([4.5, 4.5, 4.5])
    """
    omega = check_polarizability(mf, frequency)
    require_solved(mf, _WHAT)
    spins, response = _spins(mf), mf.gen_response(hermi=int(not omega))
    gaps = np.concatenate([spin.gaps.ravel() for spin in spins])
    ends = np.cumsum([spin.gaps.size for spin in spins])

    # A row of amplitudes has the excitations of each spin. At a frequency the de-excitations follow,
    # and in a static field they equal the excitations.
    def to_amplitudes(matrices: Array) -> Array:
        """From [spin, row, function, function]."""
        halves = [matrices, matrices.swapaxes(2, 3)] if omega else [matrices]
        return np.hstack([spin.to_orbitals(x) for half in halves for spin, x in zip(spins, half)])

    def to_densities(amplitudes: Array) -> Array:
        halves = [
            np.array([spin.to_functions(x) for spin, x in zip(spins, np.split(half, ends, 1))])
            for half in np.split(amplitudes, 2 if omega else 1, 1)
        ]
        return np.asarray(2 / len(spins) * (halves[0] + halves[-1].swapaxes(2, 3)))

    def coupling(amplitudes: Array) -> Array:
        densities = to_densities(amplitudes)
        potentials = response(densities if mf.istype("UHF") else densities[0])
        return to_amplitudes(np.reshape(potentials, densities.shape))

    position = mf.mol.intor("int1e_r")
    sources = -to_amplitudes(np.broadcast_to(position, (len(spins), *position.shape)))
    diagonal = np.concatenate([gaps - omega, gaps + omega]) if omega else gaps
    amplitudes = solve(coupling, diagonal, sources, threshold_of(mf), _WHAT)
    tensor: Array = -np.einsum("xij,syij->xy", position, to_densities(amplitudes))
    return (tensor + tensor.T) / 2
