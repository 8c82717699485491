"""Spin-orbit splittings beside Dirac-Fock's, and hydrogen iodide beside PySCF in Gaussians."""

from time import process_time

import numpy as np
from pyscf import dft, gto, scf

import slaterforge as sf

# Of the outermost p and d levels, in hartree: Dirac-Coulomb with Gaussian nuclei, at the basis limit.
DIRAC_FOCK = {"Kr": (0.027164, 0.050857), "Xe": (0.052759, 0.077572), "Rn": (0.156350, 0.173111)}
HYDROGEN_IODIDE = sf.Molecule(["I", "H"], [(0, 0, 0), (1.6, 1.7, 1.92)])


def splittings(symbol):
    atom = sf.Molecule([symbol], [(0, 0, 0)])
    mf = sf.mean_field(atom, "sf-TZP", x2c="spin-orbit", nucleus="gaussian", fast=True)
    mf.run(verbose=0)
    levels = mf.mo_energy[mf.mo_occ > 0]
    return levels[-1] - levels[-5], levels[-9] - levels[-15]


def in_gaussians(xc):
    """PySCF's own two-component X2C, with Boettger's factors written out again."""
    atoms = list(zip(HYDROGEN_IODIDE.symbols, HYDROGEN_IODIDE.coordinates.tolist()))
    mol = gto.M(atom=atoms, unit="bohr", basis="unc-dyall-v2z", verbose=0)
    mf = scf.GHF(mol) if xc is None else dft.GKS(mol, xc)  # a closed shell has no spin axis
    bare = mf.x2c1e().with_x2c.get_hcore()
    scalar = np.kron(np.eye(2), bare[: mol.nao, : mol.nao].real)
    charges = {"s": 0, "p": 2, "d": 10, "f": 28}
    shares = [
        charges[shell[-1]] / 53 * (atom == 0) for atom, _, shell, _ in mol.ao_labels(fmt=False)
    ]
    core = scalar + (bare - scalar) * (1 - np.sqrt(np.outer(shares * 2, shares * 2)))
    spin_free = (scf.RHF(mol) if xc is None else dft.RKS(mol, xc)).x2c().run()
    mf.set(get_hcore=lambda *_: core, _eri=spin_free._eri)
    mf.kernel(np.kron(np.eye(2), spin_free.make_rdm1() / 2) + 0j)
    return mf, spin_free


def in_slater_orbitals(xc):
    mf = sf.mean_field(HYDROGEN_IODIDE, "sf-DZP", xc=xc, x2c="spin-orbit", fast=True)
    return mf.run(verbose=0), mf.spin_free().run()


def main():
    for symbol, limits in DIRAC_FOCK.items():
        errors = np.divide(splittings(symbol), limits) - 1
        print("{}: p splitting {:+.1%}, d splitting {:+.1%}".format(symbol, *errors), flush=True)
    for xc in (None, "pbe"):
        for solve in (in_slater_orbitals, in_gaussians):
            start = process_time()
            mf, spin_free = solve(xc)
            levels = mf.mo_energy[mf.mo_occ > 0]
            dipoles = [x.dip_moment(verbose=0) for x in (mf, spin_free)]
            print(
                f"HI, {xc or 'hf'}, {solve.__name__}: pi splitting {levels[-1] - levels[-3]:.5f}, "
                f"change of the dipole {np.diff(np.linalg.norm(dipoles, axis=1))[0]:.4f} D, "
                f"converged {mf.converged}, {process_time() - start:.0f} s",
                flush=True,
            )
