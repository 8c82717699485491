"""The neutral Hartree-Fock atoms that a molecule's density is compared with."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..core.arguments import Array
from ..core.ground_states import Subshell, configuration
from ..core.shells import Slater
from ..integrals.orbital import orbital
from ..machine.cache import INTEGRAL_SOURCES, cached
from .sets import slaters_rules
from .spherical_atom import solve_atom

_RADII = np.geomspace(
    1e-5, 200, 4000
)  # between which the logarithm of a density is nearly straight
_LEAST_DENSITY = 1e-300
_SOURCES = (*INTEGRAL_SOURCES, "basis/free_atoms.py", "basis/spherical_atom.py")


def at_origin(shells: Sequence[Slater]) -> tuple[Slater, ...]:
    return tuple(Slater(shell.n, shell.l, shell.zeta) for shell in shells)


def free_orbitals(z: int, shells: Sequence[Slater], x2c: bool) -> dict[Subshell, Array]:
    """Each is over the shells of its l. Subshells that the shells have no room for are left out, and
    there are no orbitals at all if the atom has no solution, as when its shells are dependent."""
    momenta = [shell.l for shell in shells]
    filled = {
        (n, l): count for (n, l), count in configuration(z).items() if n - l <= momenta.count(l)
    }

    def solve() -> dict[Subshell, Array]:
        try:
            with np.errstate(all="ignore"):
                solution = solve_atom(z, filled, at_origin(shells), x2c=x2c)
        except np.linalg.LinAlgError:
            return {}
        return solution.orbitals if solution.converged else {}

    key = z, [(float(shell.n), shell.l, float(shell.zeta)) for shell in shells], x2c
    return dict(cached("free_atom", key, solve, _SOURCES)) if filled else {}


@lru_cache(maxsize=64)
def _log_table(z: int, shells: tuple[Slater, ...], x2c: bool) -> Array:
    filled = configuration(z)
    orbitals = free_orbitals(z, shells, x2c)
    if len(orbitals) < len(filled):
        shells = slaters_rules(z)
        orbitals = free_orbitals(z, shells, x2c=False)
    axis = np.outer(_RADII, (0, 0, 1))
    density = np.zeros(len(_RADII))
    for (n, l), coefficients in orbitals.items():
        # On the axis only m = 0 remains, and its square is the sum over all m.
        values = [orbital(shell, axis)[:, l] for shell in shells if shell.l == l]
        density += filled[n, l] / (2 * l + 1) * (coefficients @ values) ** 2
    return np.asarray(np.log(np.maximum(density, _LEAST_DENSITY)))


class FreeAtom:
    """Solved in the given shells, or in those of Slater's rules if these cannot hold it."""

    def __init__(self, z: int, shells: Sequence[Slater], x2c: bool) -> None:
        self.electrons = z
        self._table = _log_table(z, at_origin(shells), x2c)

    def density(self, radii: Array) -> Array:
        """The average over directions, which is never quite 0."""
        return np.asarray(np.exp(np.interp(radii, _RADII, self._table)))
