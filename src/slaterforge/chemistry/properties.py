"""The results of `slaterforge nmr` and `slaterforge properties`, as plain data."""

from typing import Any

import numpy as np

from ..core.arguments import Array, warn
from ..core.elements import NUMBERS
from ..molecular.basis_choice import has_diffuse_shells
from ..molecular.smooth_pairs import valence_of
from . import nuclei
from .nmr import shielding_parts
from .polarizability import polarizability

_FEWEST_S = 3  # shells that can shape the density at a nucleus


def warn_of_the_basis(mf: Any, what: str, better: str, needs_diffuse: bool = False) -> None:
    own = mf.mol.hamiltonian
    labels = own.molecule.atom_labels()
    atoms = {
        labels[i].symbol: own.settings.basis[own.settings.basis.key_of(labels[i])]
        for i in mf.mol.nuclei()
    }
    lacks = {
        "polarisation shells": [
            x
            for x, own in atoms.items()
            if all(s.l <= min(valence_of(NUMBERS[x]), 1) - (NUMBERS[x] in (3, 4)) for s in own)
        ],
        "s shells to shape the core": [
            x for x, own in atoms.items() if sum(not s.l for s in own) < _FEWEST_S
        ],
        "diffuse shells": [
            x for x, own in atoms.items() if needs_diffuse and not has_diffuse_shells(x, own)
        ],
    }
    if reasons := [f"{name} for {' '.join(symbols)}" for name, symbols in lacks.items() if symbols]:
        warn(
            f"{own.settings.basis.name} does not suit {what}, "
            f"as it lacks {', and '.join(reasons)}; take {better}"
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


def shifts(sample: dict[str, Any], reference: dict[str, Any]) -> list[float | None]:
    """Against the mean shielding of the same element in the reference, if it has any."""
    rows = list(zip(reference["symbols"], reference["isotropic"], reference["is_nucleus"]))
    zeros = {
        x: np.mean([s for y, s, real in rows if real and y == x]) for x, _, real in rows if real
    }
    return [
        float((zeros[x] - own) / (1 - 1e-6 * zeros[x])) if real and x in zeros else None
        for x, own, real in zip(sample["symbols"], sample["isotropic"], sample["is_nucleus"])
    ]


def _quadrupole(mf: Any, density: Array) -> Array:
    """Buckingham's traceless one, about the origin."""
    places, size = mf.mol.atom_coords(), mf.mol.nao
    second = places.T * mf.mol.atom_charges() @ places - np.tensordot(
        mf.mol.intor("int1e_rr").reshape(3, 3, size, size), density, 2
    )
    return np.asarray((3 * second - second.trace() * np.eye(3)) / 2)


def properties(mf: Any, frequency: float) -> dict[str, Any]:
    """The hyperfine couplings share their integrals with the field gradients."""
    densities = nuclei.both_densities(mf, "each property")
    at, dipolar = nuclei.at_nuclei(mf, densities), nuclei.dipolar_integrals(mf, densities)
    gradients = nuclei.gradient_of_the_charges(mf) - dipolar[0]
    largest, asymmetry = zip(*map(nuclei.principal_gradient, gradients))
    found = {
        "symbols": list(mf.mol.molecule.symbols),
        "quadrupole": _quadrupole(mf, densities[0]).tolist(),
        "frequency": frequency,
        "polarizability": None if mf.istype("ROHF") else polarizability(mf, frequency).tolist(),
        "density_at_nuclei": at[0].tolist(),
        "field_gradient": gradients.tolist(),
        "principal_field_gradient": largest,
        "asymmetry": asymmetry,
        "hyperfine": None,
    }
    if mf.mol.spin:
        own = nuclei.couplings(mf, at[1], dipolar[1])
        arrays = {
            name: getattr(own, name).tolist()
            for name in ("spin_density", "dipolar", "tensors", "isotropic")
        }
        found["hyperfine"] = arrays | {"isotopes": own.isotopes}
    return found
