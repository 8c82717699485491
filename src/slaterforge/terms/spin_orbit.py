"""Two-component X2C, in which W = p·Vp + iσ·(p × Vp), with screened nuclei.

A matrix over spinors has the shape (2n, 2n), with all the functions of alpha first. It is
Σ σ_k ⊗ M_k over the unit matrix and Pauli's three, and the M_k are its Pauli components.

The other electrons cancel a part of the nuclei's spin-orbit coupling. Boettger
stands in for that by scaling the spin components by 1 − √(Q_a Q_b / Z_a Z_b).
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.shells import Slater
from ..integrals.operators import operator_block
from ..numeric.x2c import SPEED_OF_LIGHT, Decoupling, Matrix
from .finite_nuclei import radial_blocks
from .hamiltonian import Hamiltonian
from .term import EnergyTerm

PAULI = np.array([[[1, 0], [0, 1]], [[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])


def pauli_components(matrix: Matrix) -> Matrix:
    size = len(matrix) // 2
    return np.asarray(np.einsum("kts,satb->kab", PAULI / 2, matrix.reshape(2, size, 2, size)))


def over_spinors(components: Any) -> Matrix:
    return np.asarray(sum(map(np.kron, PAULI, components)))


def kramers_average(matrix: Matrix) -> Matrix:
    """The part that time reversal leaves as it is: a real scalar, and imaginary spin components."""
    scalar, *spin = pauli_components(matrix)
    return over_spinors([scalar.real, *(1j * component.imag for component in spin)])


def _screening_charge(l: int, nuclear_charge: float) -> int:
    """Q, the electrons in all the full shells up to n = l.

    A light atom has too few for its polarisation functions, whose coupling would change its sign.
    They take the largest Q below Z, as Filatov, Zou and Cremer do.
    """
    charges = (n * (n + 1) * (2 * n + 1) // 3 for n in range(l + 1))
    return max((charge for charge in charges if charge < nuclear_charge), default=0)


def screening_factors(hamiltonian: Hamiltonian) -> Array:
    layout = hamiltonian.layout
    shares = [
        _screening_charge(shell.l, charge) / max(charge, 1)  # a ghost screens nothing
        for shell, charge in zip(layout.shells, hamiltonian.molecule.charges[layout.atoms])
    ]
    roots = np.repeat(np.sqrt(shares), np.diff(layout.offsets))
    return np.asarray(1 - np.outer(roots, roots))


def _change_by_finite_nuclei(hamiltonian: Hamiltonian) -> Array:
    """For a spherical V, p × Vp is ⟨r × ∇⟩ ∫ V (r R_a R_b)′ dr."""
    layout = hamiltonian.layout
    change = np.zeros((3, layout.size, layout.size))
    for block in radial_blocks(hamiltonian.molecule, layout):
        over_r = block.values / block.radii
        half = (over_r * block.weights) @ (block.slopes + over_r / 2).T
        shell = Slater(block.l + 1, block.l, 1.0)
        rows = np.add.outer(block.rows, np.arange(shell.size)).ravel()
        for matrix, turning in zip(change, operator_block("int1e_cg_irxp", shell, shell)):
            matrix[np.ix_(rows, rows)] = np.kron(half + half.T, turning)
    return change


def pvxp(hamiltonian: Hamiltonian) -> Array:
    """p × Vp, for the nuclei of the `Method`."""
    of_points = hamiltonian.operator("int1e_pnucxp", tol=hamiltonian.pvp_tol)
    if hamiltonian.has_finite_nuclei:
        return of_points + _change_by_finite_nuclei(hamiltonian)
    return of_points


def bare_core(hamiltonian: Hamiltonian, speed_of_light: float = SPEED_OF_LIGHT) -> Matrix:
    """The Hamiltonian of one electron, which no other screens."""
    matrices = hamiltonian.matrices
    spin_free = matrices.overlap, matrices.kinetic, hamiltonian.attraction
    overlap, kinetic, attraction = (np.kron(np.eye(2), matrix) for matrix in spin_free)
    w = over_spinors([hamiltonian.pvp, *(1j * pvxp(hamiltonian))])
    core = Decoupling(overlap, kinetic, attraction, w, speed_of_light).core
    return kramers_average(core)  # which it is, but for rounding


def screened_core(mol: Any) -> Matrix:
    """Once for a geometry. A single electron keeps the bare nuclei."""
    hamiltonian = mol.hamiltonian
    if "spin-orbit" not in hamiltonian.kept:
        hamiltonian.kept["spin-orbit"] = pauli_components(bare_core(hamiltonian))
    scalar, *spin = hamiltonian.kept["spin-orbit"]
    factors = screening_factors(hamiltonian) if mol.nelectron > 1 else 1
    return over_spinors([scalar, *(factors * component for component in spin)])


class TwoComponentX2C(EnergyTerm):
    """The core term. The real densities of two spins do not fix it, so it asks for the spinors' own."""

    name = "spin-orbit coupling"
    follows_molecule = True
    changes_picture = True

    def __init__(self, spinor_density: Callable[[], Matrix]) -> None:
        self._spinor_density = spinor_density

    def fock(self, mol: Any, densities: Array) -> Matrix:
        return screened_core(mol)

    def energy(self, mol: Any, densities: Array) -> float:
        return float(np.vdot(self._spinor_density(), screened_core(mol)).real)

    def parts(self, mol: Any, densities: Array) -> dict[str, float]:
        """One line, as the mean of the coupling is up to twice what it adds to the energy."""
        return {"x2c_core": self.energy(mol, densities)}
