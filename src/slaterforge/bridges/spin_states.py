"""Check a spin that nobody chose, where the ground state's is not known and may be another."""

import warnings
from typing import Any

import numpy as np
from scipy import constants

from ..core.ground_states import has_open_inner_shell
from .convergence import triplet_gap

TRIPLET_MARGIN = 0.005  # hartree: a triplet from frozen orbitals relaxes by more than this
_LOWER = 1e-4  # hartree, by which another spin must win. Two far fragments tie within it
_KCAL = constants.value("Hartree energy") * constants.N_A / (constants.kilo * constants.calorie)


def _unrestricted_energy(mf: Any, spin: int) -> float:
    """From the same integrals. It is infinite if that state does not exist or does not converge."""
    if spin > mf.mol.nelectron or mf.mol.nelectron + spin > 2 * mf.mol.nao:
        return np.inf
    other = mf.to_uks() if mf.istype("KohnShamDFT") else mf.to_uhf()
    other = other.copy().set(mol=mf.mol.copy(deep=False).set(spin=spin), scf_summary={})
    other.set(nelec=None, mo_coeff=None, has_default_spin=False, callback=None, chkfile=None)
    other.set(conv_tol=1e-6, conv_tol_grad=1e-3, check_stability=None if not spin else False)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        other.scf(other.get_init_guess(key="atom"), may_fall_back=True)
    return float(other.e_tot) if other.converged else np.inf


def check_default_spin(mf: Any) -> None:
    """For a mean field that has converged with the lowest spin. Refuse it if a higher one is lower."""
    mol = mf.mol
    if mf.istype("GHF"):
        return
    symbols = mol.molecule.symbols
    if any(has_open_inner_shell(symbols[atom]) for atom in mol.nuclei()):
        higher = [mol.spin + 2, mol.spin + 4]  # the one between may lie above both, as in iron(II)
    elif not mol.spin and not mf.istype("UHF") and triplet_gap(mf) < TRIPLET_MARGIN:
        higher = [2]
    else:
        return
    energy, spin = min((_unrestricted_energy(mf, spin), spin) for spin in higher)
    if energy > mf.e_tot - _LOWER:
        return
    # A restricted singlet is too high for a diradical, even where the ground state is a singlet.
    broken = np.inf if mol.spin or mf.istype("UHF") else _unrestricted_energy(mf, 0)
    if energy < broken - _LOWER:
        mf.converged = False
        raise ValueError(
            f"no spin was given, and {mol.molecule.formula} lies {_KCAL * (mf.e_tot - energy):.1f} "
            f"kcal/mol lower with spin {spin} than with {mol.spin}; give the spin, N(alpha) - N(beta)"
        )
    if mf.is_restricted_by_default:
        mf.converged = False
        raise ValueError(
            f"{mol.molecule.formula} is a singlet diradical, which restricted orbitals put "
            f"{_KCAL * (mf.e_tot - broken):.1f} kcal/mol too high; choose with --no-restricted or "
            "--restricted (restricted= in Python)"
        )
