"""Helium with a Slater geminal: Ψ = φ(r1) φ(r2) (1 + c exp(-γ r12)), where φ is a sum of two 1s shells.

For two factors f and g, integration by parts leaves only functions of r12 between the two electrons:

    <f φφ| H |g φφ> = 2 (φ hφ| f g |φφ) + (φφ| f g / r12 + f' g' |φφ)
"""

from itertools import product

import numpy as np
from scipy.linalg import eigh
from scipy.optimize import minimize_scalar

import slaterforge as sf
from slaterforge.operators import exp, r12

CHARGE, GAMMA = 2, 0.25
EXPONENTS = np.array([1.55, 2.6])
HARTREE_FOCK, EXACT = -2.861679996, -2.903724377  # the limits

SHELLS = [sf.Slater(1, 0, zeta) for zeta in EXPONENTS]
# The product of two 1s shells, over r, is that of two shells with n = 1/2 times a number.
HALVES = [sf.Slater(0.5, 0, zeta) for zeta in EXPONENTS]
OVER_R = np.sqrt(np.outer(EXPONENTS, EXPONENTS))


def integrals(operator, first=SHELLS):
    quartets = product(first, first, SHELLS, SHELLS)
    return np.reshape([sf.repulsion(*x, operator=operator, tol=1e-10) for x in quartets], (2,) * 4)


def with_core(operator):
    """(a hb| operator |cd), where h b = (-ζ²/2 + (ζ - Z)/r) b."""
    plain = integrals(operator) * -(EXPONENTS[:, None, None] ** 2) / 2
    return plain + integrals(operator, HALVES) * (OVER_R * (EXPONENTS - CHARGE))[..., None, None]


def with_the_geminal():
    geminal = exp(-GAMMA * r12)
    factors = [(geminal**0, 0 * geminal), (geminal, -GAMMA * geminal)]  # each with its derivative
    overlap, hamiltonian = np.zeros((2, 2, 2, 2, 2, 2, 2))
    for (i, (f, f_slope)), (j, (g, g_slope)) in product(enumerate(factors), repeat=2):
        overlap[i, j] = integrals(f * g)
        hamiltonian[i, j] = 2 * with_core(f * g) + integrals(f * g / r12 + f_slope * g_slope)

    def energy(share):
        orbital = np.array([1 - share, share])
        matrices = (x @ orbital @ orbital @ orbital @ orbital for x in (hamiltonian, overlap))
        return eigh(*matrices, eigvals_only=True)[0]

    return minimize_scalar(energy, bounds=(0, 1)).fun


def full_ci():
    """The best that the two shells can do alone."""
    helium, basis = sf.Molecule(["He"], [(0, 0, 0)]), {"He": SHELLS}
    matrices = sf.one_electron(helium, basis)
    core, overlap = matrices.kinetic + matrices.attraction, matrices.overlap
    repulsion = sf.two_electron(helium, basis).full().transpose(0, 2, 1, 3).reshape(4, 4)
    hamiltonian = np.kron(core, overlap) + np.kron(overlap, core) + repulsion
    return eigh(hamiltonian, np.kron(overlap, overlap), eigvals_only=True)[0]


if __name__ == "__main__":
    for name, energy in (("full CI", full_ci()), ("with the geminal", with_the_geminal())):
        share = (energy - HARTREE_FOCK) / (EXACT - HARTREE_FOCK)
        print(f"{name:17} {energy:.5f} hartree, {share:.0%} of the correlation energy")
