"""A density functional for spinors, whose magnetisation m may point anywhere at each point.

Libxc takes two spins along one axis, so each point takes its own: the densities are (ρ ± |m|)/2
(van Wüllen). For a GGA the potential of that is singular where m
passes through 0, and no SCF converges. Scalmani and Frisch's form
is regular there, but twists the spin of a polarised region even without spin-orbit coupling.
So theirs serves where |m|/ρ is small, and fades into the first.

No turn of all the spins changes either form, and for a collinear m both are the usual functional.
"""

from typing import Any, NamedTuple

import numpy as np
from pyscf.dft import numint, numint2c

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..numeric.x2c import Matrix
from .integrator import Functional
from .pyscf_private import kind_of_functional
from .spin_orbit import over_spinors, pauli_components

# The |m|/ρ at which the two forms change over. Twice as much lowers the PBE energy of the fluorine
# atom by 1e-6 hartree, and bromine's by 2e-4.
WEAKLY_POLARISED = 0.05
# The least length of a vector, over its scalar counterpart. Potentials divide by it, and so magnify
# rounding: with 1e-12 the lead atom, whose m vanishes, stalls at an orbital gradient of 1e-5.
_NOISE = 1e-7
_TINY = 1e-100


class _Invariants(NamedTuple):
    """What a GGA depends on, or its derivatives by that."""

    charge: Array  # ρ
    spin: Array  # |m|
    charge_square: Array  # ∇ρ·∇ρ
    product: Array  # ±|∇ρ·∇m|
    spin_square: Array  # ∇m·∇m


def _collinear(integrator: Any, xc: str, given: _Invariants) -> tuple[Array, _Invariants]:
    """The energy density and its derivatives. PySCF takes gradients, so two are made up that fit."""
    slope, zero = np.sqrt(given.charge_square), np.zeros_like(given.charge)
    parallel = given.product / (slope + _TINY)
    across = np.sqrt(np.maximum(given.spin_square - parallel**2, 0))
    total = np.array([given.charge, slope, zero, zero])
    difference = np.array([given.spin, parallel, across, zero])
    spins = (total + difference) / 2, (total - difference) / 2
    per_electron, (by_rho, by_sigma, *_) = integrator.eval_xc(xc, spins, spin=1, deriv=1)[:2]

    # σ_αα and σ_ββ are (∇ρ·∇ρ ± 2 ∇ρ·∇m + ∇m·∇m)/4, and σ_αβ is (∇ρ·∇ρ − ∇m·∇m)/4.
    return per_electron * given.charge, _Invariants(
        charge=by_rho @ (0.5, 0.5),
        spin=by_rho @ (0.5, -0.5),
        charge_square=by_sigma @ (0.25, 0.25, 0.25),
        product=by_sigma @ (0.5, 0, -0.5),
        spin_square=by_sigma @ (0.25, -0.25, 0.25),
    )


def _length_and_axis(vector: Array, scalar: Array) -> tuple[Array, Array]:
    length = np.maximum(np.linalg.norm(vector, axis=0), _NOISE * np.abs(scalar) + _TINY)
    return length, vector / length


def _lda(integrator: Any, xc: str, ingredients: Array) -> tuple[Array, Array]:
    charge = ingredients[0, 0]
    spin, axis = _length_and_axis(ingredients[1:, 0], charge)
    spins = (charge + spin) / 2, (charge - spin) / 2
    per_electron, (by_rho, *_) = integrator.eval_xc(xc, spins, spin=1, deriv=1)[:2]
    potentials = np.array([by_rho @ (0.5, 0.5), *(by_rho @ (0.5, -0.5) * axis)])
    return per_electron * charge, potentials[:, None]


def _along_local_axis(integrator: Any, xc: str, ingredients: Array) -> tuple[Array, Array]:
    charge, charge_gradient = ingredients[0, 0], ingredients[0, 1:]
    spin_gradients = ingredients[1:, 1:]
    spin, axis = _length_and_axis(ingredients[1:, 0], charge)
    slope = np.sum(axis[:, None] * spin_gradients, axis=0)  # ∇|m|
    pairs = (charge_gradient**2, charge_gradient * slope, slope**2)
    energy, by = _collinear(integrator, xc, _Invariants(charge, spin, *np.sum(pairs, axis=1)))
    by_slope = by.product * charge_gradient + 2 * by.spin_square * slope
    axis_gradients = (spin_gradients - axis[:, None] * slope) / spin

    potentials = np.empty_like(ingredients)
    potentials[0, 0] = by.charge
    potentials[1:, 0] = by.spin * axis + np.sum(by_slope * axis_gradients, axis=1)
    potentials[0, 1:] = 2 * by.charge_square * charge_gradient + by.product * slope
    potentials[1:, 1:] = axis[:, None] * by_slope
    return energy, potentials


def _scalmani_frisch(integrator: Any, xc: str, ingredients: Array) -> tuple[Array, Array]:
    """With ±|u| for u = ∇ρ·∇m. They take the sign of m·u, which makes the energy jump.

    Here both signs count, with the weights (1 ± cos θ)/2 for the angle θ between m and u.
    """
    charge, charge_gradient = ingredients[0, 0], ingredients[0, 1:]
    spin_gradients = ingredients[1:, 1:]
    charge_square = np.sum(charge_gradient**2, axis=0)
    spin_square = np.sum(spin_gradients**2, axis=(0, 1))
    spin, m_axis = _length_and_axis(ingredients[1:, 0], charge)
    product, u_axis = _length_and_axis(np.sum(charge_gradient * spin_gradients, 1), charge_square)
    cosine = np.sum(m_axis * u_axis, axis=0)

    given = _Invariants(charge, spin, charge_square, product, spin_square)
    plus, by_plus = _collinear(integrator, xc, given)
    minus, by_minus = _collinear(integrator, xc, given._replace(product=-product))
    by_minus = by_minus._replace(product=-by_minus.product)
    weight = (1 + cosine) / 2
    by = _Invariants(*(weight * np.array(by_plus) + (1 - weight) * np.array(by_minus)))
    by_cosine = (plus - minus) / 2
    by_m = by.spin * m_axis + by_cosine * (u_axis - cosine * m_axis) / spin
    by_u = by.product * u_axis + by_cosine * (m_axis - cosine * u_axis) / product

    potentials = np.empty_like(ingredients)
    potentials[0, 0] = by.charge
    potentials[1:, 0] = by_m
    potentials[0, 1:] = 2 * by.charge_square * charge_gradient
    potentials[0, 1:] += np.sum(by_u[:, None] * spin_gradients, axis=0)
    potentials[1:, 1:] = 2 * by.spin_square * spin_gradients + by_u[:, None] * charge_gradient
    return weight * plus + (1 - weight) * minus, potentials


def _gga(integrator: Any, xc: str, ingredients: Array) -> tuple[Array, Array]:
    weak, by_weak = _scalmani_frisch(integrator, xc, ingredients)
    strong, by_strong = _along_local_axis(integrator, xc, ingredients)
    charge = np.abs(ingredients[0, 0]) + _TINY
    polarisation = ingredients[1:, 0] / (WEAKLY_POLARISED * charge)
    exponent = np.sum(polarisation**2, axis=0)
    share = np.exp(-exponent)

    potentials = share * by_weak + (1 - share) * by_strong
    by_exponent = share * (strong - weak)
    potentials[0, 0] -= 2 * by_exponent * exponent / charge
    potentials[1:, 0] += 2 * by_exponent * polarisation / (WEAKLY_POLARISED * charge)
    return share * weak + (1 - share) * strong, potentials


# Each gives the energy density, and its derivatives by the ingredients [ρ or a part of m, kind, point].
_NONCOLLINEAR = {"LDA": _lda, "GGA": _gga}


def require_noncollinear(integrator: Any, xc: str) -> None:
    """With the wrong sign of u, a meta-GGA's τ would fall below its bound, where some diverge."""
    if kind_of_functional(integrator, xc) == "MGGA":
        raise NotOffered(
            f"the meta-GGA {xc} is not offered with spin-orbit coupling in an open shell, for want "
            "of a noncollinear form; take a GGA or its hybrid, such as pbe0"
        )


class SpinorIntegrator(numint2c.NumInt2C):
    """PySCF's own is collinear along z by default, and noncollinear only for an LDA."""

    collinear = "ncol"
    eval_xc_eff = numint.NumInt.eval_xc_eff  # that of ρ alone, for Kramers pairs

    def nr_vxc(
        self, mol: Any, grids: Any, xc_code: str, dms: Matrix, *unused: Any, **options: Any
    ) -> tuple[float, float, Matrix]:
        if self.collinear != "ncol":
            raise NotOffered("spin-orbit coupling takes only its own noncollinear functional")
        if (kind := kind_of_functional(self, xc_code)) == "HF":
            return mol.nelectron, 0.0, np.zeros(dms.shape, complex)
        if grids.coords is None:
            grids.build()
        matrices = 2 * pauli_components(dms).real  # of ρ, and of the three components of m
        if is_magnetic := matrices[1:].any():
            require_noncollinear(self, xc_code)
        functional = Functional(self, mol, xc_code, matrices if is_magnetic else matrices[:1])

        def share(batch: slice) -> tuple[float, float, Array]:
            points, weights = grids.coords[batch], grids.weights[batch]
            if is_magnetic:
                ingredients = functional.ingredients(points, weights)
                energy, potentials = _NONCOLLINEAR[kind](self, xc_code, ingredients)
                potentials *= weights
            else:
                ingredients, energy, potentials = functional.at(points, weights)
            halves = functional.sums.half_matrices(points, potentials)
            return ingredients[0, 0] @ weights, energy @ weights, halves

        electrons, energy, halves = (
            0.0,
            0.0,
            np.zeros((len(functional.densities), mol.nao, mol.nao)),
        )
        shares = functional.sums.over_batches(share, len(grids.coords))
        for more_electrons, more_energy, more_halves in shares:
            electrons += more_electrons
            energy += more_energy
            halves += more_halves
        return electrons, energy, over_spinors(halves + halves.transpose(0, 2, 1))

    get_vxc = nr_gks_vxc = nr_vxc
