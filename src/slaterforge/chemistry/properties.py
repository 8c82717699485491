"""The results of `slaterforge nmr` and `slaterforge properties`, as plain data."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..basis.choice import has_diffuse_shells
from ..core.arguments import Array, warn
from ..core.elements import NUMBERS
from ..core.shells import Slater
from ..terms.term import by_spin
from . import nuclei
from .checks import check_mean_field, require_solved
from .nmr import shielding_parts
from .polarizability import polarizability

_FEWEST_S = 3  # shells that can shape the density at a nucleus
_TIGHT_S = 2  # ζ/Z: above the tightest s of a first-row atom in sf-TZP, and far below that of core-


def _is_polarised(symbol: str, shells: Sequence[Slater]) -> bool:
    """Whether there is a p shell up to beryllium, and a d shell after it."""
    return any(shell.l >= (1 if NUMBERS[symbol] <= 4 else 2) for shell in shells)


def _has_a_tight_s_shell(symbol: str, shells: Sequence[Slater]) -> bool:
    return any(not shell.l and shell.zeta >= _TIGHT_S * NUMBERS[symbol] for shell in shells)


def warn_of_the_basis(
    mf: Any,
    what: str,
    better: str,
    needs_diffuse: bool = False,
    at_nuclei: bool = True,
    needs_contact: bool = False,
) -> None:
    basis = mf.mol.hamiltonian.basis
    labels = mf.mol.molecule.atom_labels()
    elements = {labels[i].symbol: basis[basis.key_of(labels[i])] for i in mf.mol.nuclei()}
    needs: dict[str, Callable[[str, Sequence[Slater]], bool]] = {
        "polarisation shells": _is_polarised,
    }
    if at_nuclei:
        needs["s shells to shape the core"] = lambda _, shells: (
            sum(not x.l for x in shells) >= _FEWEST_S
        )
    if needs_diffuse:
        needs["diffuse shells"] = has_diffuse_shells
    if needs_contact or (at_nuclei and mf.mol.spin):
        needs["the tight s shells of a contact coupling"] = _has_a_tight_s_shell
    reasons = []
    for name, is_met in needs.items():
        if lacking := [symbol for symbol, shells in elements.items() if not is_met(symbol, shells)]:
            reasons.append(f"{name} for {' '.join(lacking)}")
    if reasons:
        warn(
            f"{basis.name} does not suit {what}, as it lacks {', and '.join(reasons)}; take {better}"
        )


def shieldings(mf: Any) -> dict[str, Any]:
    parts = shielding_parts(mf)
    tensors = parts.diamagnetic + parts.paramagnetic
    principal = np.linalg.eigvalsh(tensors + tensors.transpose(0, 2, 1)) / 2
    return {
        "symbols": list(mf.mol.molecule.symbols),
        "is_nucleus": [atom in mf.mol.nuclei() for atom in range(mf.mol.natm)],
        "shielding": tensors.tolist(),
        "isotropic": principal.mean(axis=1).tolist(),
        "anisotropy": (principal[:, 2] - principal[:, :2].mean(axis=1)).tolist(),
        "magnetic_integral_error": parts.integral_error,
    }


def _quadrupole(mf: Any, density: Array) -> Array:
    """Buckingham's traceless one, about the origin."""
    places, size = mf.mol.atom_coords(), mf.mol.nao
    second = places.T * mf.mol.atom_charges() @ places - np.tensordot(
        mf.mol.intor("int1e_rr").reshape(3, 3, size, size), density, 2
    )
    return np.asarray((3 * second - second.trace() * np.eye(3)) / 2)


def _at_the_nuclei(mf: Any) -> dict[str, Any]:
    """The hyperfine couplings share their integrals with the field gradients."""
    densities = nuclei.both_densities(mf, "each property")
    at, dipolar = nuclei.at_nuclei(mf, densities), nuclei.dipolar_integrals(mf, densities)
    gradients = nuclei.gradient_of_the_charges(mf) - dipolar[0]
    largest, asymmetry = zip(*map(nuclei.principal_gradient, gradients))
    result: dict[str, Any] = {
        "density_at_nuclei": at[0].tolist(),
        "field_gradient": gradients.tolist(),
        "principal_field_gradient": largest,
        "asymmetry": asymmetry,
        "hyperfine": None,
    }
    if mf.mol.spin:
        hyperfine = nuclei.couplings(mf, at[1], dipolar[1])
        arrays = {
            name: getattr(hyperfine, name).tolist()
            for name in ("spin_density", "dipolar", "tensors", "isotropic")
        }
        result["hyperfine"] = arrays | {"isotopes": hyperfine.isotopes}
    return result


def properties(mf: Any, frequency: float) -> dict[str, Any]:
    """With X2C, what is measured at the nuclei is left out."""
    check_mean_field(mf, "each property")
    require_solved(mf, "each property")
    result = {
        "symbols": list(mf.mol.molecule.symbols),
        "quadrupole": _quadrupole(mf, by_spin(mf.make_rdm1()).sum(axis=0)).tolist(),
        "frequency": frequency,
        "polarizability": None if mf.istype("ROHF") else polarizability(mf, frequency).tolist(),
    }
    return result if mf.mol.core.changes_picture else result | _at_the_nuclei(mf)
