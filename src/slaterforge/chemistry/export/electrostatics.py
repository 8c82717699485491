"""A molecule's electrostatic potential at the very many points of a picture.

Becke's cells split the density among the atoms. Each piece is expanded in spherical harmonics, for
which Poisson's equation is a radial integral (Becke and Dickson, J. Chem. Phys. 89, 2993, 1988).
Only the difference from the free atoms is split, as their own potentials need no expansion.
"""

from typing import Any

import numpy as np
from pyscf.dft import LebedevGrid, radi
from scipy.interpolate import CubicSpline

from ...core.arguments import Array
from ...core.shells import floats
from ...terms.becke import Cells
from ..promolecule import Promolecule

# docs/export.md gives the error that these leave.
_HIGHEST_L = 8
_DIRECTIONS = 434  # of Lebedev's rule
_RADII = 100
_REFINEMENT = 8  # of the radii, for the radial integrals
_LEAST_RADIUS = 1e-4
_DEGREES = np.repeat(np.arange(_HIGHEST_L + 1), 2 * np.arange(_HIGHEST_L + 1) + 1)
_EMPTY = 1e-13  # an eigenvalue of the density matrix that only rounding made


def _harmonics(vectors: Array) -> Array:
    """Real and orthonormal, as [l and m, vector], by the recurrence of Legendre's functions in l."""
    x, y, z = vectors.T / np.linalg.norm(vectors, axis=1)
    harmonics = np.empty((len(_DEGREES), len(vectors)))
    sectoral = np.full(len(vectors), (4 * np.pi) ** -0.5, complex)
    for m in range(_HIGHEST_L + 1):
        if m:
            sectoral *= np.sqrt((2 * m + 1) / (2 * m) * (2 if m == 1 else 1)) * (x + 1j * y)
        for signed_m, start in {-m: sectoral.imag, m: sectoral.real}.items():
            harmonics[m * (m + 1) + signed_m] = current = start
            previous = np.zeros(len(vectors))
            for l in range(m + 1, _HIGHEST_L + 1):
                up = np.sqrt((4 * l**2 - 1) / (l**2 - m**2))
                down = np.sqrt(((l - 1) ** 2 - m**2) / (4 * (l - 1) ** 2 - 1))
                previous, current = current, up * (z * current - down * previous)
                harmonics[l * (l + 1) + signed_m] = current
    return harmonics


def _radial_potentials(radii: Array, densities: Array) -> Array:
    """4π / (2l + 1) ∫ ρ_lm r_<^l / r_>^(l+1) r² dr, by the trapezoid rule in ln r.

    `densities` is [radius, l and m]. The result is at every `_REFINEMENT`-th radius.
    """
    step = np.log(radii[1] / radii[0])
    targets = radii[::_REFINEMENT, None]
    lesser = np.minimum(targets, radii)
    greater = np.maximum(targets, radii)
    potentials = np.empty((len(targets), len(_DEGREES)))
    for l in range(_HIGHEST_L + 1):
        green = 4 * np.pi / (2 * l + 1) * (lesser / greater) ** l / greater
        potentials[:, l == _DEGREES] = green * step * radii**3 @ densities[:, l == _DEGREES]
    # The Euler-Maclaurin term of the kink where the two radii meet.
    return np.asarray(potentials - np.pi / 3 * (step * targets) ** 2 * densities[::_REFINEMENT])


class ElectrostaticPotential:
    """That of the electrons and the nuclei. Within `least_distance`, a nucleus's own part is level."""

    def __init__(self, mol: Any, density: Array, least_distance: float) -> None:
        self._centers = mol.atom_coords()
        self._charges = mol.atom_charges()
        self._least_distance = least_distance
        # At (n + 10) / ζ, the square of a shell has fallen by about 1e-8.
        tail = max((x.n + 10) / x.zeta for x in map(floats, mol.hamiltonian.layout.shells))
        self._reach = tail + float(np.linalg.norm(np.ptp(self._centers, axis=0)))
        fine = np.geomspace(_LEAST_RADIUS, self._reach, (_RADII - 1) * _REFINEMENT + 1)
        radii = fine[::_REFINEMENT]
        rule = LebedevGrid.MakeAngularGrid(_DIRECTIONS)
        projector = 4 * np.pi * rule[:, 3] * _harmonics(rule[:, :3])
        offsets = (radii[:, None, None] * rule[:, :3]).reshape(-1, 3)
        numbers, orbitals = np.linalg.eigh(density)
        is_kept = np.abs(numbers) > _EMPTY
        promolecule = Promolecule(mol)
        cells = Cells(mol, radi.treutler_atomic_radii_adjust, radi.BRAGG_RADII)

        def deformation(points: Array) -> Array:
            values = mol.eval_gto("GTOval", points) @ orbitals[:, is_kept]
            return np.asarray(values**2 @ numbers[is_kept] - promolecule.densities(points).sum(0))

        self._splines = []
        for atom, center in enumerate(self._centers):
            points = center + offsets
            piece = np.concatenate([deformation(batch) for batch in np.array_split(points, 4)])
            piece *= cells.weights(points, atom, np.ones(len(points)))
            multipoles = piece.reshape(_RADII, -1) @ projector.T
            multipoles = CubicSpline(np.log(radii), multipoles)(np.log(fine))
            if atom in promolecule.atoms:
                multipoles[:, 0] += np.sqrt(4 * np.pi) * promolecule.atoms[atom].density(fine)
            self._splines.append(CubicSpline(np.log(radii), _radial_potentials(fine, multipoles)))

    def __call__(self, points: Array) -> Array:
        potential = np.zeros(len(points))
        for center, charge, spline in zip(self._centers, self._charges, self._splines):
            offsets = points - center
            distances = np.linalg.norm(offsets, axis=1)
            offsets[distances < _LEAST_RADIUS] = (0, 0, 1)  # any direction will do
            radial = spline(np.log(distances.clip(_LEAST_RADIUS, self._reach)))
            is_far = distances > self._reach
            radial[is_far] *= (self._reach / distances[is_far, None]) ** (_DEGREES + 1)
            potential -= np.einsum("pk,kp->p", radial, _harmonics(offsets))
            potential += charge / np.maximum(distances, self._least_distance)
        return potential
