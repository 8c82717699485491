"""The three-index and two-index integrals of density fitting."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from math import pi, sqrt
from typing import Any

import numpy as np
from scipy.special import gamma

from ..algebra.two_electron import TwoElectronOperator, chosen_operator
from ..basis.layout import Layout, Shells, basis_arrays, lay_out
from ..basis.molecule import Molecule
from ..core.arguments import Array, warn_inaccurate
from ..core.shells import Slater, floats, pair_key
from ..fitting.assembly import PairBlock
from ..fitting.atom_pairs import fit_bytes, fit_molecule, prepare, worst_error
from ..fitting.bands import atoms_of
from ..fitting.blocks import Centers
from ..fitting.density import Density
from ..fitting.fit import Demand, fit_center
from ..fitting.placed import place
from ..formats.npz import write_npz
from ..formats.text import PathLike
from ..integrals.lines import kernels
from ..integrals.repulsion import check_slater
from ..kernels import dispatch
from ..machine import blas, scratch
from ..machine.memory import require_memory
from ..machine.workers import Workers
from .auxiliary_sets import RESPONSE, auxiliary_centers
from .density_fitting import fitting_demand, metric, three_index_integrals
from .two_electron import LEAST_ALLOWED, amplification, fit_tolerance


@dataclass(frozen=True, eq=False)
class ThreeIndex:
    """What `three_index` returns."""

    packed: Array  #: (P|ij), with a row for each P and a column for each pair i >= j, by rows
    metric: Array  #: (P|Q)
    error: float  #: the largest of any element of both, as estimated from samples
    shells: Shells
    labels: list[str]
    auxiliary_labels: list[str]

    def save(self, path: PathLike) -> None:
        """Write an .npz file, whole or not at all. The integrals are its `three_index` and `metric`."""
        integrals = {
            "three_index": self.packed,
            "metric": self.metric,
            "repulsion_error": self.error,
        }
        basis = basis_arrays(self.shells, self.labels)
        write_npz(path, **integrals, auxiliary_labels=np.array(self.auxiliary_labels), **basis)


def _charge(shell: Slater) -> float:
    """Bound the integral of a normalised function's absolute value."""
    in_floats = floats(shell)
    return float(sqrt(4 * pi) * in_floats.amplitude * gamma(in_floats.n + 2) / in_floats.zeta**1.5)


def _slater_centers(layout: Layout, demand: Demand) -> tuple[Centers, float]:
    """Fit the auxiliary Slater shells, and give the largest error of their potentials."""
    for shell in layout.shells:
        check_slater(**{"an auxiliary shell": shell})
    keys = {pair_key(shell.kind, Slater(1, 0, 1.0).kind) for shell in layout.shells}
    dispatch.require("nuclear_attraction", keys)
    kernels(max(shell.l for shell in layout.shells))
    fitted = []
    error = 0.0
    for atom in atoms_of(layout):
        center = fit_center(tuple(map(Density.of_shell, atom.shells)), demand, bytearray(1))
        assert center is not None
        fitted.append(place(*center, atom.center, atom.center))
        error = max(error, float(center[1].errors.max()))
    return Centers(fitted), error


def _largest_charge(centers: Centers) -> float:
    """Integrate each auxiliary function's absolute value, as its Gaussians cancel too much to bound."""
    largest = 1.0
    for line in (center.lines[0] for center in centers.fitted):
        exponents = 1 / line.inverses[:, None]
        radii = np.geomspace(0.01 / sqrt(exponents.max()), 7 / sqrt(exponents.min()), 400)
        for l, sums in enumerate(line.coefficients):
            factors = (exponents / pi) ** 1.5 * (2 * exponents * radii) ** l
            values = factors * np.exp(-exponents * radii**2)
            charges = sqrt(4 * pi) * np.abs(sums @ values) @ (radii**2 * np.gradient(radii))
            largest = max(largest, charges.max(initial=0))
    return largest


def _multipole_labels(molecule: Molecule, layout: Layout, centers: Centers) -> list[str]:
    return [
        f"{atom.site} {molecule.symbols[atom.site]} l={l} k={k} m={m}"
        for atom, center in zip(atoms_of(layout), centers.fitted)
        for l, sums in enumerate(center.lines[0].coefficients)
        for k in range(len(sums))
        for m in range(-l, l + 1)
    ]


def three_index(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = "slater",
    auxiliary: PathLike | Mapping[Any, Any] | None = None,
    *,
    order: str = "m",
    tol: float = 1e-7,
    omega: float | None = None,
    operator: TwoElectronOperator | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
) -> ThreeIndex:
    """The repulsion (P|ij) of each auxiliary function with each product, and (P|Q), in hartree.

    `auxiliary` is a basis of normalised Slater shells, given as any other. Without one, the functions
    are the larger set that `fast=True` makes from each atom's own products. The other arguments are
    those of `two_electron`.

    >>> atom, shell = Molecule(["H"], [(0, 0, 0)]), {"H": [(1, 0, 2.0)]}
    >>> integrals = three_index(atom, "slater", shell)  # this shell is √(8π) times the density
    >>> (integrals.packed**2 / integrals.metric).round(6)
    array([[0.625]])
    """
    tol = fit_tolerance(tol)
    workers = Workers(threads, executor)
    operator = chosen_operator(operator, omega)
    layout = lay_out(molecule, basis, order)
    what = f"the three-index integrals of {molecule.formula} ({layout.size} functions)"
    require_memory(fit_bytes(layout, workers.threads), what, "take a smaller basis")
    # An error in one potential meets the other side's charge, which for a product is at most 1.
    share = 0.45 * tol / amplification(operator)
    probe = prepare(layout.shells, tol).probe
    rows: Any = slice(None)
    with blas.single_threaded():
        if auxiliary is None:
            centers = auxiliary_centers(molecule, layout, RESPONSE, fitting_demand(layout))
            charge = _largest_charge(centers)
            error = 0.0
            labels = _multipole_labels(molecule, layout, centers)
        else:
            auxiliary_layout = lay_out(molecule, auxiliary, order)
            charge = max(1, *map(_charge, auxiliary_layout.shells))
            rows = np.argsort(auxiliary_layout.rows)
            labels = auxiliary_layout.labels
            probe = max(probe, *(float(shell.zeta) / 2 for shell in auxiliary_layout.shells))
            demand = Demand(probe, max(share / charge, LEAST_ALLOWED), True)
            centers, error = _slater_centers(auxiliary_layout, demand)
    columns = layout.size * (layout.size + 1) // 2
    packed = scratch.zeros((len(centers), columns), what, "take a smaller basis")
    pairs = fit_molecule(layout, max(share / charge, LEAST_ALLOWED), workers, probe=probe)
    blocks = list(map(PairBlock, pairs))
    places = np.concatenate([block.places for block in blocks])

    def store(products: slice, integrals: Array) -> None:
        packed[:, places[products]] = integrals.T[rows]

    three_index_integrals(centers, blocks, operator, workers, store)
    error = amplification(operator) * max(charge * worst_error(pairs) + error, 2 * charge * error)
    if error > tol:
        warn_inaccurate(f"{what} may be off by {error:.0e}, past tol={tol:g}")
    matrix = metric(centers, operator, workers)[rows][:, rows]
    return ThreeIndex(packed, matrix, float(error), layout.shells, layout.labels, labels)
