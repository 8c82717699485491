"""The surface charges of a polarisable continuum, on the smooth cavity of Lange and Herbert,
J. Chem. Phys. 133, 244111 (2010).

With the potential v at the charges, their Coulomb matrix S, and M = D A / 2π from their normal fields D
and areas A, a conductor has q = -f S⁻¹ v. IEF-PCM has q = -S⁻¹ [1 - (1 - f) (1 - f M)⁻¹] v. That is the
usual K⁻¹ R v, written so that no two of these matrices need be multiplied.
"""

from collections.abc import Iterator
from math import pi, sqrt
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve, lu_factor, lu_solve
from scipy.spatial.distance import cdist
from scipy.special import erf

from ..core.arguments import Array
from ..coulomb.surface import Charges
from ..machine.memory import require_memory
from .solvent_models import Continuum

_POINT_LIKE = 6.0  # the ξ r past which a Gaussian charge is a point, to rounding
_ROWS = 64  # of a matrix over the charges at once, which then stay in the cache


class _Radial(NamedTuple):
    """The potential φ = erf(ξ r) / r, then u = -φ′ / r, and u′ / r."""

    potential: Array
    field: Array
    curvature: Array


def _radial(distances: Array, widths: Array) -> _Radial:
    inverse = 1 / distances
    inverse_square = inverse * inverse
    potential = inverse
    field = inverse * inverse_square
    near = np.nonzero(widths * distances < _POINT_LIKE)
    xi, r = np.broadcast_to(widths, distances.shape)[near], distances[near]
    gaussian = 2 / sqrt(pi) * xi * np.exp(-((xi * r) ** 2))
    potential[near] = erf(xi * r) / r
    field[near] = (potential[near] - gaussian) / r**2
    curvature = -3 * field * inverse_square
    curvature[near] += 2 * xi**2 * gaussian / r**2
    return _Radial(potential, field, curvature)


def _scaling(model: str, dielectric: float) -> float:
    """The factor f."""
    offset = {"C-PCM": 0.0, "COSMO": 0.5}.get(model, 1.0)
    return 1 - (1 + offset) / (dielectric + offset)


class Cavity:
    """`nuclei` are the indices of the atoms that have spheres, and `plain` a PySCF Mole of those."""

    def __init__(self, continuum: Continuum, plain: Any, nuclei: list[int]) -> None:
        from pyscf.solvent.pcm import gen_surface

        self._continuum = continuum
        self._nuclei = nuclei
        self._surface = surface = gen_surface(plain, continuum.points, np.array(continuum.radii))
        owners = np.repeat(nuclei, np.diff(surface["gslice_by_atom"]).ravel())
        self.charges = Charges(surface["grid_coords"], surface["charge_exp"], owners)
        self._is_conductor = continuum.model in ("C-PCM", "COSMO")
        count = len(owners)
        what = f"the solvent's {count} surface charges"
        require_memory(8 * count**2 * (1 if self._is_conductor else 2), what, "take C-PCM")
        self._self_energies = sqrt(2 / pi) * self.charges.widths
        coulomb = np.empty((count, count))
        for rows, radial in self._blocks():
            coulomb[rows] = radial.potential
        np.fill_diagonal(coulomb, self._self_energies / surface["switch_fun"])
        self._coulomb = cho_factor(coulomb.T, overwrite_a=True, check_finite=False)
        self._dielectrics: dict[float, Any] = {}

    def _blocks(self) -> Iterator[tuple[slice, _Radial]]:
        """Between some charges and all. A charge with itself gets zeros."""
        places, widths, _ = self.charges
        for start in range(0, len(places), _ROWS):
            rows = slice(start, start + _ROWS)
            distances = cdist(places[rows], places)
            np.fill_diagonal(distances[:, start:], np.inf)
            yield rows, _radial(distances, np.add.outer(widths[rows] ** -2, widths**-2) ** -0.5)

    def _along_normals(self, rows: slice) -> Array:
        """(r_i - r_j) · n_j."""
        places, normals = self.charges.places, self._surface["norm_vec"]
        return np.asarray(places[rows] @ normals.T - np.sum(places * normals, axis=1))

    @property
    def _self_fields(self) -> Array:
        return np.asarray(-self._self_energies / (2 * self._surface["R_vdw"]))

    def _dielectric(self, f: float) -> Any:
        """The LU factors of the transpose of 1 - f M."""
        if f not in self._dielectrics:
            weights = -f / (2 * pi) * self._surface["area"]
            matrix = np.empty((len(weights),) * 2)
            for rows, radial in self._blocks():
                matrix[rows] = radial.field * self._along_normals(rows) * weights
            np.fill_diagonal(matrix, 1 + self._self_fields * weights)
            self._dielectrics[f] = lu_factor(matrix.T, overwrite_a=True, check_finite=False)
        return self._dielectrics[f]

    def _solve_coulomb(self, columns: Array) -> Array:
        return np.asarray(cho_solve(self._coulomb, columns, check_finite=False))

    def _solve_dielectric(self, f: float, columns: Array, transposed: bool = False) -> Array:
        return np.asarray(lu_solve(self._dielectric(f), columns, int(not transposed), False, False))

    def induced(self, potentials: Array, dielectric: float) -> Array:
        """The charges for each row of potentials, symmetrised so that they derive from an energy."""
        f = _scaling(self._continuum.model, dielectric)
        if self._is_conductor:
            return -f * self._solve_coulomb(potentials.T).T
        both = np.hstack([potentials.T, self._solve_dielectric(f, potentials.T)])
        conductor, direct = np.split(self._solve_coulomb(both), 2, axis=1)
        adjoint = self._solve_dielectric(f, conductor, transposed=True)
        return np.asarray(((1 - f) * (direct + adjoint) / 2 - conductor).T)

    def nuclear_potential(self, places: Array, charges: Array) -> Array:
        distances = cdist(places, self.charges.places)
        return np.asarray(charges @ _radial(distances, self.charges.widths).potential)

    def nuclear_gradient(self, places: Array, charges: Array, induced: Array) -> Array:
        """That of the nuclei's energy with fixed surface charges."""
        radial = _radial(cdist(places, self.charges.places), self.charges.widths)
        strengths = charges[:, None] * radial.field * induced
        forces = strengths[..., None] * (places[:, None] - self.charges.places)
        gradient = -forces.sum(axis=1)
        np.add.at(gradient, self.charges.owners, forces.sum(axis=0))
        return np.asarray(gradient)

    def gradient(self, potential: Array, atoms: int) -> Array:
        """That of ½ q · v at a fixed v, as the surface moves: -½ s dS q + b dM a, where s = S⁻¹ v,
        a = (1 - f M)⁻¹ v and b = ½ f (1 - f) (1 - f M)⁻ᵀ s."""
        from pyscf.solvent.grad.pcm import get_dF_dA

        surface, places = self._surface, self.charges.places
        f = _scaling(self._continuum.model, self._continuum.dielectric)
        s = self._solve_coulomb(potential)
        a, b = np.zeros((2, len(s)))
        q = -f * s
        if not self._is_conductor:
            a = self._solve_dielectric(f, potential)
            b = f * (1 - f) / 2 * self._solve_dielectric(f, s, transposed=True)
            q = (1 - f) * self._solve_coulomb(a) - s
        sources = a * surface["area"] / (2 * pi)

        by_place = np.zeros_like(places)
        by_area = b * self._self_fields
        for rows, radial in self._blocks():
            along = radial.field * np.outer(s[rows] / 2, q)  # multiplies r_i - r_j
            if not self._is_conductor:
                heights = self._along_normals(rows)
                along += radial.curvature * heights * np.outer(b[rows], sources)
                by_place[rows] += b[rows, None] * (
                    radial.field @ (sources * surface["norm_vec"].T).T
                )
                by_place -= (b[rows] @ radial.field * sources)[:, None] * surface["norm_vec"]
                by_area += b[rows] @ (radial.field * heights)
            by_place[rows] += along.sum(axis=1)[:, None] * places[rows] - along @ places
            by_place += along.sum(axis=0)[:, None] * places - along.T @ places[rows]

        gradient = np.zeros((atoms, 3))
        np.add.at(gradient, self.charges.owners, by_place)
        switch_slopes, area_slopes = get_dF_dA(surface)
        by_switch = s * q * self._self_energies / (2 * surface["switch_fun"] ** 2)
        gradient[self._nuclei] += np.tensordot(by_switch, switch_slopes, 1)
        gradient[self._nuclei] += np.tensordot(by_area * a / (2 * pi), area_slopes, 1)
        return gradient
