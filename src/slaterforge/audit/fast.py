"""The routes of `fast`, as a mean field calls them, for two atoms with a shell each.

An auxiliary basis holds the products on one centre almost exactly. So the checks against the
definition take integrals with such a product, which density fitting leaves nearly unchanged.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.shells import Slater, floats
from ..coulomb.auxiliary_sets import RESPONSE
from ..coulomb.density_fitting import DensityFit
from ..coulomb.fitted_gradient import fitted_gradient
from ..coulomb.fitted_magnetic import fitted_magnetic_repulsion
from ..fitting.slopes import Interaction
from ..machine.workers import Workers
from .probes import Route

_FITTING_ERROR = 1e-4  # what the auxiliary basis and the fits may leave
_STEP = 1e-4  # bohr, of the central difference
_DIFFERENCE_ERROR = 1e-6  # what that step leaves, with the rounding
_DIRECTION = np.array([[0.25, -0.5, 0.125], [-0.375, 0.25, 0.75]])
_HARTREE_FOCK = [Interaction(1.0, 1.0, 0.0)]


class FastRoutes:
    """`defined` gives the block (ab|cd) by quadrature, with cd times a factor at each of `points`."""

    def __init__(self, a: Slater, b: Slater, defined: Callable[..., Any], points: Any) -> None:
        self._shells = a, b
        self._defined = defined
        self._points = points
        self._centers = np.array([floats(a).center, floats(b).center])
        self._layout, self._fit = self._moved(0.0)
        self._inputs = f"a = {a!r} and b = {b!r}"

    def _moved(self, step: float) -> tuple[Any, DensityFit]:
        molecule = Molecule(["H1", "H2"], self._centers + step * _DIRECTION)
        layout = lay_out(molecule, {"H1": [self._shells[0]], "H2": [self._shells[1]]})
        return layout, DensityFit(molecule, layout, RESPONSE, Workers(1))

    def three_index(self) -> Route:
        a, b = self._shells
        unit = np.eye(self._layout.size)
        vectors = self._fit.vectors.transformed(unit, unit)[: a.size]
        fitted = np.tensordot(vectors[:, : a.size], vectors[:, a.size :], (2, 2))
        inputs = f"(aa|ab), for {self._inputs}"
        return Route("fast", fitted, _FITTING_ERROR, self._defined(a, a, a, b), inputs)

    def gradient(self) -> Route:
        """The derivatives' driver, against a difference of energies, which does not run it."""
        size = self._layout.size
        orbitals = np.cos(np.outer(np.arange(1, size + 1), (1, 2))) / np.sqrt(size)

        def energy(step: float) -> float:
            vectors = self._moved(step)[1].vectors.transformed(orbitals, orbitals)
            return float(2 * np.sum(np.trace(vectors) ** 2) - np.sum(vectors**2))

        slope = np.vdot(fitted_gradient(self._fit, [orbitals], _HARTREE_FOCK, 2), _DIRECTION)
        expected = (energy(_STEP) - energy(-_STEP)) / (2 * _STEP)
        inputs = f"the two-electron energy as the atoms move by {_DIRECTION.tolist()}, "
        return Route("fast gradient", slope, _DIFFERENCE_ERROR, expected, inputs + self._inputs)

    def magnetic(self) -> Route:
        """With a's last function c occupied, this is (Q ab|cc) - ½ (ac|Q cb)."""
        a, b = self._shells
        orbitals = np.eye(self._layout.size)[:, [a.size - 1]]
        fitted, _ = fitted_magnetic_repulsion(
            self._fit, self._layout, orbitals, _HARTREE_FOCK, 1e-6
        )
        first, second = self._centers
        phases = np.cross(first - second, self._points - second).T / 2
        blocks = np.array([self._defined(a, a, a, b, phase) for phase in phases])
        expected = blocks[:, -1, -1] - blocks[:, :, -1, -1] / 2
        inputs = f"the Fock matrix with the phase Q about B, between {self._inputs}"
        return Route(
            "fast magnetic", fitted[:, : a.size, a.size :], _FITTING_ERROR, expected, inputs
        )
