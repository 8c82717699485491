"""What is measured at a nucleus: the density, the gradient of the electric field, and hyperfine couplings.

If no basis was chosen, each solves the mean field again in a set with tight shells.
"""

from dataclasses import dataclass
from functools import cache
from math import pi
from typing import Any

import numpy as np
from scipy import constants

from ..algebra.named import coulomb, nabla
from ..algebra.operator import Operator, outer, stack
from ..core.arguments import Array, warn
from ..molecular.values import basis_values
from ..terms.term import by_spin
from .checks import batches_of_atoms, check_near_nuclei, require_solved, suited_to
from .isotopes import usual_isotope

# (μ0 / 4π) g_e μ_B μ_N / (h a0³) in MHz.
HYPERFINE_UNIT = (
    constants.mu_0
    / (4 * pi)
    * -constants.value("electron g factor")
    * constants.value("Bohr magneton")
    * constants.value("nuclear magneton")
    / (constants.h * constants.value("Bohr radius") ** 3 * constants.mega)
)
OPERATOR_TOL = 1e-9
# A tenth of the last digit that the report prints. Past it, rounding warns.
LOOSEST_OPERATOR_TOL = 1e-6
# The terms of ∇∇ 1/r are as large as ζ³, and cancel in its traceless part. Rounding leaves this share.
CURVATURE_ROUNDING = 1e-15


@dataclass(frozen=True, eq=False)
class Hyperfine:
    """What `hyperfine` returns, with a row for each atom."""

    spin_density: Array  #: ρ(α) - ρ(β) at the nucleus, in atomic units
    dipolar: Array  #: its integral with (3 r r - r²) / r⁵, in atomic units
    tensors: Array  #: the whole coupling in MHz. It is 0 where there is no isotope with a spin
    isotopes: list[str | None]  #: such as "13C"

    @property
    def isotropic(self) -> Array:
        """The Fermi contact couplings in MHz."""
        return np.asarray(np.trace(self.tensors, axis1=1, axis2=2) / 3)


def both_densities(mf: Any, what: str) -> Array:
    """The total density matrix, and the spin density matrix."""
    check_near_nuclei(mf, what)
    require_solved(mf, what)
    alpha, beta = by_spin(mf.make_rdm1())
    return np.array([alpha + beta, alpha - beta])


def check_cusps(mf: Any) -> None:
    """At its nucleus, an s shell of noninteger n is infinite or 0, and so cannot have the true cusp."""
    layout, symbols = mf.mol.hamiltonian.layout, mf.mol.molecule.symbols
    noninteger = [
        (symbols[atom], shell.n)
        for atom, shell in zip(layout.atoms, layout.shells)
        if not shell.l and shell.n % 1
    ]
    for symbol, n in noninteger:
        if n < 1:
            raise ValueError(
                f"the density at {symbol} is infinite, as an s shell has the noninteger n = {n}"
            )
    if vanishing := dict.fromkeys(symbol for symbol, n in noninteger if n < 2):
        warn(
            f"the density at {' and '.join(vanishing)} means little, "
            "as an s shell of noninteger n is 0 on its nucleus"
        )


def at_nuclei(mf: Any, densities: Array) -> Array:
    """[density, atom]."""
    check_cusps(mf)
    hamiltonian = mf.mol.hamiltonian
    values = basis_values(hamiltonian.molecule, hamiltonian.basis, mf.mol.atom_coords())
    return np.asarray(np.einsum("pi,sij,pj->sp", values, densities, values))


@cache
def curvature() -> Operator:
    """The traceless part of ∇∇ 1/r_C, which has no delta function."""
    slope = nabla * coulomb - coulomb * nabla
    both = stack([[along * part - part * along for part in slope] for along in nabla])
    return both - outer(np.eye(3), both[0, 0] + both[1, 1] + both[2, 2]) / 3


def curvature_tolerance(mf: Any) -> float:
    tightest = max(float(shell.zeta) for shell in mf.mol.hamiltonian.layout.shells)
    return min(max(OPERATOR_TOL, CURVATURE_ROUNDING * tightest**3), LOOSEST_OPERATOR_TOL)


def dipolar_integrals(mf: Any, densities: Array) -> Array:
    """[density, atom, 3, 3]: that of each density with (3 r r - r²) / r⁵ about each nucleus."""
    batches = []
    for atoms in batches_of_atoms(mf, components=9):
        points = mf.mol.atom_coords()[atoms]
        matrices = mf.mol.hamiltonian.operator(
            curvature(), point=points, tol=curvature_tolerance(mf)
        )
        batches.append(np.einsum("pxyij,sij->spxy", matrices, densities))
    return np.concatenate(batches, axis=1)


def gradient_of_the_charges(mf: Any) -> Array:
    """Of the other nuclei, and of any point charges."""
    sources, charges = map(np.concatenate, zip(*(term.charges(mf.mol) for term in mf.terms)))
    apart = mf.mol.atom_coords()[:, None] - sources
    squares = np.sum(apart**2, axis=2)
    tensors = 3 * apart[..., None] * apart[..., None, :] - squares[..., None, None] * np.eye(3)
    weights = charges / np.where(squares, squares, np.inf) ** 2.5  # 0 for the nucleus itself
    return np.asarray(np.einsum("ab,abij->aij", weights, tensors))


def density_at_nuclei(mf: Any) -> Array:
    """The electrons in a cubic bohr at each atom, of both spins.

    >>> from slaterforge import Molecule, mean_field
    >>> (1 / density_at_nuclei(mean_field(Molecule(["H"], [(0, 0, 0)]), "slater"))).round(8)
    array([3.14159265])
    """
    check_near_nuclei(mf, "the density at the nuclei")
    mf = suited_to("density_at_nuclei", mf, "the density at the nuclei")
    return np.asarray(at_nuclei(mf, both_densities(mf, "the density at the nuclei"))[0])


def field_gradient(mf: Any) -> Array:
    """The traceless second derivatives of the electrostatic potential at each atom: (atoms, 3, 3), in
    atomic units. For hydrogen fluoride along z, zz is positive at both nuclei.

    >>> from slaterforge import Molecule, mean_field
    >>> pair = Molecule(["H", "X"], [(0, 0, 0), (0, 0, 100)], charges=[1, 1], charge=1)
    >>> print(f"{field_gradient(mean_field(pair, 'slater'))[0, 2, 2]:.2e}")
    2.00e-06
    """
    check_near_nuclei(mf, "the field gradient")
    mf = suited_to("field_gradient", mf, "the field gradient")
    total = both_densities(mf, "the field gradient")[:1]
    return np.asarray(gradient_of_the_charges(mf) - dipolar_integrals(mf, total)[0])


def principal_gradient(tensor: Array) -> tuple[float, float]:
    """V_zz, the principal value of the greatest size, and the asymmetry η = (V_xx - V_yy) / V_zz."""
    xx, yy, zz = sorted(np.linalg.eigvalsh(tensor).tolist(), key=abs)
    return zz, abs((xx - yy) / zz) if abs(zz) > 1e-7 else 0.0


def couplings(mf: Any, spin_density: Array, dipolar: Array) -> Hyperfine:
    isotopes = list(map(usual_isotope, mf.mol.molecule.atom_labels()))
    factors = [isotope.g if isotope else 0.0 for isotope in isotopes]
    whole = dipolar + 8 * pi / 3 * spin_density[:, None, None] * np.eye(3)
    tensors = HYPERFINE_UNIT * np.reshape(factors, (-1, 1, 1)) * whole / mf.mol.spin
    return Hyperfine(spin_density, dipolar, tensors, [x.name if x else None for x in isotopes])


def hyperfine(mf: Any) -> Hyperfine:
    """The contact and dipolar hyperfine couplings of a radical, without spin-orbit coupling.

    Only unrestricted orbitals polarise the core, which is most of the contact term of a π radical.

    >>> from slaterforge import Molecule, mean_field
    >>> hyperfine(mean_field(Molecule(["H"], [(0, 0, 0)]), "slater")).isotropic.round(1)
    array([1422.8])
    """
    check_near_nuclei(mf, "hyperfine coupling")
    if not mf.mol.spin:
        raise ValueError("hyperfine coupling needs a radical, and this has spin 0")
    mf = suited_to("hyperfine", mf, "hyperfine coupling")
    spin = both_densities(mf, "hyperfine coupling")[1:]
    return couplings(mf, at_nuclei(mf, spin)[0], dipolar_integrals(mf, spin)[0])
