"""Spin-spin couplings in a Gaussian basis, from libcint's integrals and PySCF's response."""

import numpy as np
from pyscf import dft, lib
from pyscf.data.nucprop import ISOTOPE_GYRO

HERTZ = 6.5796839204999e15 / 137.035999177**4 / (2 * 1836.152673426) ** 2
G_E = 2.00231930436092


def operators(mol, atom):
    """The nine components of T, and the three of L."""
    place, size = mol.atom_coord(atom), mol.nao
    with mol.with_rinv_origin(place):
        half = (mol.intor("int1e_ipiprinv") + mol.intor("int1e_iprinvip")).reshape(3, 3, size, size)
        orbital = mol.intor("int1e_prinvxp")
    # ∇∇ 1/r is the dipolar tensor less (4π/3) δ, so 4π δ more makes the contact term.
    values = mol.eval_gto("GTOval", place[None])[0]
    contact = 4 * np.pi * np.multiply.outer(np.eye(3), np.outer(values, values))
    return half + half.swapaxes(2, 3) + contact, orbital


def tensor(mf, a, b):
    """In Hz, for the isotopes of PySCF's table."""
    mol, is_occupied = mf.mol, mf.mo_occ > 0
    occupied, virtual = mf.mo_coeff[:, is_occupied], mf.mo_coeff[:, ~is_occupied]
    gaps = np.subtract.outer(mf.mo_energy[~is_occupied], mf.mo_energy[is_occupied])

    def solved(sources, potential, sign):
        def coupling(rows):
            half = 2 * virtual @ rows.reshape(-1, *gaps.shape) @ occupied.T
            change = virtual.T @ potential(half + sign * half.swapaxes(1, 2)) @ occupied
            return (change / gaps).reshape(len(half), -1)

        first = (sources / gaps).reshape(-1, gaps.size)
        scale = np.abs(first).max()
        return scale * lib.krylov(coupling, first / scale, tol=1e-7, lindep=1e-18).reshape(
            sources.shape
        )

    (spin_a, orbit_a), (spin_b, orbit_b) = (
        [virtual.T @ x @ occupied for x in operators(mol, atom)] for atom in (a, b)
    )
    triplet = solved(spin_b, mf.gen_response(singlet=False, hermi=1), 1)
    imaginary = solved(orbit_b, mf.gen_response(singlet=None, hermi=2), -1)
    reduced = -((G_E / 2) ** 2) * np.einsum("twai,uwai->tu", spin_a, triplet)
    reduced -= 4 * np.einsum("tai,uai->tu", orbit_a, imaginary)

    grids = dft.Grids(mol).build()
    charges = grids.weights * dft.numint.NumInt().get_rho(mol, mf.make_rdm1(), grids)
    r_a, r_b = (grids.coords - mol.atom_coord(atom) for atom in (a, b))
    charges /= (np.linalg.norm(r_a, axis=1) * np.linalg.norm(r_b, axis=1)) ** 3
    crossed = (r_b.T * charges) @ r_a
    reduced += np.trace(crossed) * np.eye(3) - crossed
    g_a, g_b = (ISOTOPE_GYRO[mol.atom_charge(atom)][0][2] for atom in (a, b))
    return HERTZ * g_a * g_b * reduced
