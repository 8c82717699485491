"""Shielding in a Gaussian basis, from libcint's own integrals over gauge-including orbitals."""

import numpy as np
from pyscf.scf import cphf

ALPHA = 1 / 137.035999177


def shielding(mf, long_range=0.0, omega=0.0):
    """For Hartree-Fock, with so much more exchange by erf(ωr)/r."""
    mol, density, size = mf.mol, mf.make_rdm1(), mf.mol.nao
    filled, shares = (
        mf.mo_coeff[:, mf.mo_occ > 0],
        [(1.0, 0.0), (long_range, omega)][: 1 + bool(long_range)],
    )
    fock = -mol.intor("int1e_igkin") - mol.intor("int1e_ignuc") - mol.intor("int1e_giao_irjxp") / 2
    for share, own in shares:
        with mol.with_range_coulomb(own):
            phased = -mol.intor("int2e_ig1").reshape(3, size, size, size, size)
        exchange = share / 2 * np.einsum("tadcb,dc->tab", phased, density)
        fock += (
            (not own) * np.einsum("tabcd,cd->tab", phased, density)
            - exchange
            + exchange.transpose(0, 2, 1)
        )

    def change(amplitudes):
        half = 2 * mf.mo_coeff @ amplitudes.reshape(-1, size, filled.shape[1]) @ filled.T
        return half - half.transpose(0, 2, 1)

    def induced(amplitudes):
        exchange = sum(
            share * mf.get_k(mol, change(amplitudes), 2, omega=own or None) for share, own in shares
        )
        return -mf.mo_coeff.T @ exchange @ filled / 2

    sources = (mf.mo_coeff.T @ x @ filled for x in (fock, -mol.intor("int1e_igovlp")))
    changed = change(
        cphf.solve(induced, mf.mo_energy, mf.mo_occ, *sources, tol=1e-11, max_cycle=100, verbose=0)[
            0
        ]
    )
    tensors = []
    for atom in range(mol.natm):
        with mol.with_rinv_at_nucleus(atom):
            plain, phase = (
                np.tensordot(mol.intor(f"int1e_{x}"), density, 2).reshape(3, 3)
                for x in ("giao_a11part", "a01gp")
            )
            tensors.append(
                plain
                - plain.trace() * np.eye(3)
                + phase
                + np.einsum("tba,uab->tu", changed, mol.intor("int1e_prinvxp"))
            )
    return 1e6 * ALPHA**2 * np.array(tensors)
