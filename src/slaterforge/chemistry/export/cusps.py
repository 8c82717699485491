"""How far orbitals are from Kato's cusp.

Averaged over directions, the slope of an exact orbital at a nucleus is -Z times its value there.
"""

from typing import Any

import numpy as np

from ...core.shells import floats
from .writers import orbital_sets

_VANISHES = 1e-3  # a value below this has no ratio worth giving


def cusps(wave_function: Any) -> list[dict[str, Any]]:
    """For each occupied or active orbital, at the nucleus where it misses most. Each n must be whole."""
    mol, sets = wave_function.mol, orbital_sets(wave_function)
    if mol.method.x2c or mol.hamiltonian.has_finite_nuclei:  # their orbitals have no such cusp
        return []
    layout, nuclei = mol.hamiltonian.layout, mol.nuclei()
    values, slopes = mol.eval_gto("GTOval", mol.atom_coords()), np.zeros((mol.natm, mol.nao))
    for atom, row, shell in zip(layout.atoms, layout.offsets, map(floats, layout.shells)):
        # Only 1s and 2s have a term in r, and other atoms' functions are smooth here.
        if not shell.l and shell.n <= 2:
            height = shell.amplitude * shell.zeta ** (shell.n + 0.5) / np.sqrt(4 * np.pi)
            slopes[atom, row] = height * (-shell.zeta if shell.n == 1 else 1)
    rows = []
    for spin, (orbitals, occupations, _) in zip("ab" if sets[1:] else [""], sets):
        for orbital in np.flatnonzero(occupations).tolist() if nuclei else ():
            at, slope = values @ orbitals[:, orbital], slopes @ orbitals[:, orbital]
            misses = slope + mol.atom_charges() * at
            atom = nuclei[np.abs(misses[nuclei]).argmax()]
            ratio = (
                float(-slope[atom] / (mol.atom_charge(atom) * at[atom]))
                if abs(at[atom]) > _VANISHES
                else None
            )
            rows.append(
                {
                    "orbital": orbital,
                    "spin": spin,
                    "atom": atom,
                    "value": at[atom],
                    "miss": misses[atom],
                    "ratio": ratio,
                }
            )
    return rows
