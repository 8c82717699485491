"""Indirect spin-spin couplings of a closed shell, by Ramsey's theory.

The reduced coupling K_tu is the energy's second derivative by the moments of two nuclei. With
M and N the orbital Hessians of a triplet and of an imaginary perturbation, it has the terms

    FC + SD + FC/SD:  -α⁴ (g_e/2)² Σ_w T_A,tw M⁻¹ T_B,uw     T = (8π/3) δ(r) + (3 r r - r²)/r⁵
    PSO:              -4 α⁴ L_At N⁻¹ L_Bu                    L = r × ∇ / r³
    DSO:              α⁴ ∫ ρ (r_A·r_B δ_tu - r_Bt r_Au) / (r_A³ r_B³)
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from math import pi, sqrt
from typing import Any

import numpy as np
from scipy import constants

from ..algebra.named import find_operator
from ..algebra.operator import Operator, stack
from ..core.arguments import Array
from ..core.errors import NotOffered
from ..core.shells import whole
from ..molecular.values import basis_values
from ..numeric.davidson import Unstable
from ..terms.term import by_spin, require_of
from .checks import batches_of_atoms, check_near_nuclei, require_solved, suited_to
from .isotopes import Isotope, magnetic_isotopes
from .nuclei import curvature, curvature_tolerance
from .second_order import SecondOrder

Pair = tuple[int, int]

_WHAT = "spin-spin coupling"
# From K / α⁴ to J / (g_A g_B), in Hz.
_HERTZ = (
    constants.fine_structure**4
    * (constants.value("electron-proton mass ratio") / 2) ** 2
    * constants.value("hartree-hertz relationship")
)
_HALF_G_E = -constants.value("electron g factor") / 2
# The bound on what the response equations leave of a tensor's element, in Hz. The true error is about
# a hundredth of it, as the residuals of two nuclei are nearly orthogonal.
TOL, FAST_TOL = 5e-3, 0.2
FAST_OPERATOR_TOL = 1e-6
DENSITY_LEVEL = 3  # of the grid for the DSO term, which it gives to 2e-5 Hz for water
# The least eigenvalue of M over the orbital gaps that is accepted. FC and SD grow as its inverse.
# Hartree-Fock has 0.30 for water, and 0.14 for CO, whose J has the wrong sign. B3LYP has 0.34 for ethylene.
LEAST_STABILITY = 0.2

# Five symmetric tensors with no trace, which are orthogonal: xy, yz, zx, xx - yy and 2zz - xx - yy.
_TRACELESS = np.array(
    [
        [[0, 1, 0], [1, 0, 0], [0, 0, 0]],
        [[0, 0, 0], [0, 0, 1], [0, 1, 0]],
        [[0, 0, 1], [0, 0, 0], [1, 0, 0]],
        [[1, 0, 0], [0, -1, 0], [0, 0, 0]],
        [[-1, 0, 0], [0, -1, 0], [0, 0, 2]],
    ]
)
_LENGTHS = np.linalg.norm(_TRACELESS, axis=(1, 2))


@dataclass(frozen=True, eq=False)
class Couplings:
    """What `spin_spin` returns, in Hz. Where a pair was not asked for, the arrays are masked."""

    #: (atoms, atoms, 3, 3), with the first nucleus's axis first
    tensors: Array
    #: the same for "FC", "SD", "FC/SD", "PSO" and "DSO", which add up to `tensors`
    terms: dict[str, Array]
    #: such as "13C". An atom with None has no magnetic nucleus, and its couplings are 0
    isotopes: list[str | None]
    #: those that were computed
    pairs: list[Pair]

    @property
    def isotropic(self) -> Array:
        """J, of shape (atoms, atoms): a third of each tensor's trace."""
        third: Array = self.tensors.diagonal(axis1=2, axis2=3).mean(axis=2)
        return third


def check_spin_spin(mf: Any) -> None:
    check_near_nuclei(mf, _WHAT)
    if mf.mol.spin or mf.istype("UHF"):
        raise NotOffered(f"{_WHAT} is not offered for an open shell, or for unrestricted orbitals")
    require_of(mf.terms, "magnetic", _WHAT)
    layout = mf.mol.hamiltonian.layout
    for atom, shell in zip(layout.atoms, layout.shells):
        if not shell.l and shell.n % 1:
            raise NotOffered(
                f"{_WHAT} needs the density at each nucleus, which the s shell of "
                f"{mf.mol.molecule.symbols[atom]} with the noninteger n = {shell.n} cannot give"
            )


def _checked_pairs(pairs: Any, isotopes: Sequence[Isotope | None]) -> list[Pair]:
    if pairs is None:
        return list(combinations((i for i, isotope in enumerate(isotopes) if isotope), 2))
    try:
        given = [(first, second) for first, second in pairs]
    except (TypeError, ValueError):
        raise TypeError(
            f"pairs must be a list such as [(0, 1), (0, 2)], not {pairs!r:.60}"
        ) from None
    checked = []
    for pair in given:
        a, b = sorted(whole("an atom of a pair", x, 0, len(isotopes) - 1) for x in pair)
        if a == b:
            raise ValueError(f"a pair needs two different atoms, and not {a} twice")
        for atom in (a, b):
            if not isotopes[atom]:
                raise ValueError(f"atom {atom} has no magnetic nucleus, and so no coupling")
        checked.append((a, b))
    return list(dict.fromkeys(checked))


def nuclei_to_solve(pairs: Sequence[Pair]) -> set[int]:
    """One of each pair, and few. If that is most of them it is all, as the error is then second order."""
    everyone = {atom for pair in pairs for atom in pair}
    chosen: set[int] = set()
    while left := [pair for pair in pairs if not chosen.intersection(pair)]:
        chosen.add(Counter(atom for pair in left for atom in pair).most_common(1)[0][0])
    return chosen if 2 * len(chosen) <= len(everyone) else everyone


@cache
def _at_a_nucleus() -> Operator:
    """Five rows of the dipolar tensor, and then L. They share their integrals."""
    dipolar = [
        sum(int(weight) * curvature()[index] for index, weight in np.ndenumerate(tensor) if weight)
        for tensor in _TRACELESS
    ]
    return stack([*dipolar, *find_operator("int1e_prinvxp")])


def _perturbations(mf: Any, response: SecondOrder, atoms: list[int]) -> tuple[Array, Array]:
    """The six rows of T and the three of L, as [nucleus, row, excitation]."""
    hamiltonian = mf.mol.hamiltonian
    points = mf.mol.atom_coords()[atoms]
    tol = FAST_OPERATOR_TOL if mf.mol.method.fast else curvature_tolerance(mf)
    rows = []
    for batch in batches_of_atoms(mf, components=8):
        if not len(places := points[batch]):
            break
        values = basis_values(hamiltonian.molecule, hamiltonian.basis, places)
        for at, others in zip(values, hamiltonian.operator(_at_a_nucleus(), point=places, tol=tol)):
            contact = 8 * pi / 3 * np.outer(at, at)
            others[:5] /= _LENGTHS[:, None, None]
            rows.append(response.to_amplitudes(np.array([[contact, *others]])))
    return np.array(rows)[:, :6], np.array(rows)[:, 6:]


def _instability(mf: Any, least: float) -> str:
    cure = "take a functional, such as b3lyp"
    if mf.istype("KohnShamDFT"):
        cure = "take a functional with less exact exchange, unless the molecule is a diradical"
    return (
        f"{_WHAT} would be nonsense here, as the closed shell is {'nearly ' * (least > 0)}unstable "
        f"towards a triplet (its stability is at most {least:.2g}, and must be {LEAST_STABILITY}); {cure}"
    )


def _response_terms(mf: Any, atoms: list[int], pairs: list[Pair], g: Array) -> dict[str, Array]:
    """Each is [nucleus, nucleus, axis, axis], over `atoms`."""
    among = [(atoms.index(a), atoms.index(b)) for a, b in pairs]
    wanted = among, nuclei_to_solve(among), FAST_TOL if mf.mol.method.fast else TOL
    response = SecondOrder(mf, _WHAT, triplet=True)
    scales = sqrt(_HERTZ) * g[:, None, None]
    of_spin, of_orbit = _perturbations(mf, response, atoms)
    try:
        spin = -response.products(_HALF_G_E * scales * of_spin, *wanted, LEAST_STABILITY)
    except Unstable as error:
        raise ValueError(_instability(mf, *error.args)) from None
    del response  # whose Hessian is large
    try:
        orbit = -SecondOrder(mf, _WHAT, imaginary=True).products(2 * scales * of_orbit, *wanted)
    except Unstable:
        raise ValueError(
            f"{_WHAT} would be nonsense here, as the SCF is unstable towards complex orbitals"
        ) from None
    axes = _TRACELESS / _LENGTHS[:, None, None]
    return {
        "FC": spin[..., :1, :1] * np.eye(3),
        "SD": np.einsum("ktw,abkl,luw->abtu", axes, spin[..., 1:, 1:], axes),
        "FC/SD": np.tensordot(spin[..., 0, 1:] + spin[..., 1:, 0], axes, 1),
        "PSO": orbit,
    }


def _diamagnetic(mf: Any, atoms: list[int], g: Array) -> Array:
    """The volume element of each atom's grid cancels the 1/r² of its field."""
    from ..terms.grid_sums import Density, GridSums
    from ..terms.grids import Grids

    grids = Grids(mf.mol).set(level=DENSITY_LEVEL, verbose=0).build()
    sums = GridSums(mf.mol)
    density = Density.of(by_spin(mf.make_rdm1()).sum(axis=0))
    nuclei = mf.mol.atom_coords()[atoms]

    def share(batch: slice) -> Array:
        points, weights = grids.coords[batch], grids.weights[batch]
        apart = points.T - nuclei[:, :, None]
        cubes = np.sum(apart**2, axis=1, keepdims=True) ** 1.5
        fields = (apart / np.where(cubes, cubes, np.inf)).reshape(-1, len(points))
        strengths = weights * np.abs(fields).max(axis=0) ** 2
        charges = weights * sums.ingredients(points, strengths, density, 1)[0]
        return np.asarray((fields * charges) @ fields.T)

    outer = np.reshape(sum(sums.over_batches(share, len(grids.coords))), (len(atoms), 3) * 2)
    crossed = outer.transpose(0, 2, 3, 1)  # r_Bt r_Au
    reduced = np.trace(crossed, axis1=2, axis2=3)[..., None, None] * np.eye(3) - crossed
    return np.asarray(_HERTZ * np.outer(g, g)[..., None, None] * reduced)


def spin_spin(mf: Any, pairs: Any = None, *, isotopes: Any = None) -> Couplings:
    """The indirect spin-spin couplings in Hz, for closed-shell Hartree-Fock, LDA, GGA or hybrids.

    `pairs` lists atoms, counted from 0, as in [(0, 1), (0, 2)], and fewer cost less. By default every
    pair is taken. The nuclei are those that spectra use, such as 1H, 13C and 15N. `isotopes` chooses
    others, for whole elements as in ["2H", "14N"], or for single atoms as in {3: "2H"}.

    A closed shell that is unstable towards a triplet, or nearly so, is refused: Hartree-Fock is so for
    most multiple bonds. If no basis was chosen, the mean field is solved again in a set with tight shells.

    >>> from slaterforge import Molecule, mean_field
    >>> acid = mean_field(Molecule(["F", "H"], [(0, 0, 0), (0, 0, 1.7328)]), "VB1")
    >>> couplings = spin_spin(acid)
    >>> couplings.isotopes, f"{couplings.isotropic[0, 1]:.1f}"
    (['19F', '1H'], '824.1')
    """
    check_spin_spin(mf)
    nuclei = magnetic_isotopes(mf.mol.molecule, isotopes)
    pairs = _checked_pairs(pairs, nuclei)
    terms = {
        name: np.zeros((len(nuclei),) * 2 + (3, 3)) for name in ("FC", "SD", "FC/SD", "PSO", "DSO")
    }
    is_magnetic = np.array([isotope is not None for isotope in nuclei])
    is_missing = np.outer(is_magnetic, is_magnetic) & ~np.eye(len(nuclei), dtype=bool)
    if pairs:
        mf = suited_to("spin_spin", mf, _WHAT)
        require_solved(mf, _WHAT)
        atoms = sorted({atom for pair in pairs for atom in pair})
        g = np.array([isotope.g if isotope else 0.0 for isotope in nuclei])[atoms]
        found = _response_terms(mf, atoms, pairs, g) | {"DSO": _diamagnetic(mf, atoms, g)}
        for a, b in pairs:
            is_missing[a, b] = is_missing[b, a] = False
            for name, tensors in found.items():
                terms[name][a, b] = tensors[atoms.index(a), atoms.index(b)]
                terms[name][b, a] = terms[name][a, b].T
    if is_missing.any():
        mask = np.broadcast_to(is_missing[..., None, None], terms["FC"].shape)
        terms = {name: np.ma.masked_array(x, mask.copy()) for name, x in terms.items()}
    total: Any = sum(terms.values())
    return Couplings(total, terms, [isotope and isotope.name for isotope in nuclei], pairs)
