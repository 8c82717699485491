"""Molecules, published energies and independent routes, for the tests and the benchmarks."""

import libcint
import numpy as np
from pyscf import dft, gto
from quartets import stretched_rule

import slaterforge as sf

# Distorted, and in no symmetric frame.
WATER = sf.Molecule(["O", "H", "H"], [(0.1, -0.05, 0), (0.2, 1.55, 1.1), (-0.15, -1.35, 1.0)])
HYDROXYL = sf.Molecule(["O", "H"], [(0, 0.1, -0.1), (0.7, 1.2, 1.3)])
HYDRIDE = sf.Molecule(["He", "H"], [(0, 0, 0), (0.5, 0.9, 1.0)], charge=1)
SMALL = {"He": [(1, 0, 1.9)], "H": [(1, 0, 1.3), (2, 1, 1.6)]}

# Koga, Kanayama, Watanabe and Thakkar, Int. J. Quantum Chem. 71, 491 (1999): spin and energy.
KOGA = {
    "He": (0, -2.861679996),
    "Li": (1, -7.432726929),
    "Be": (0, -14.573023167),
    "N": (3, -54.400934199),
    "Ne": (0, -128.547098079),
    "Mg": (0, -199.614636270),
    "Ar": (0, -526.817512711),
    "Zn": (0, -1777.848115134),
    "Kr": (0, -2752.054975504),
}
# At the Hartree-Fock limit, from Kobus and Lehtola's finite-difference program x2dhf.
DENSITIES_AT_NUCLEI = {"Be": 35.387717, "Ne": 619.922074, "Ar": 3839.781831}
# Koga et al.'s ions: charge, (n, zeta) of the s shells, and energy.
KOGA_IONS = {
    "H": (
        -1,
        [(2, 3.461036), (1, 1.70429), (1, 1.047762), (1, 0.626983), (1, 0.392736), (1, 0.304047)],
        -0.487929734,
    ),
    "Li": (
        1,
        [(1, 11.218455), (1, 5.35496), (1, 3.261521), (2, 2.814254), (1, 2.363203)],
        -7.236415201,
    ),
}


def atom(symbol, **options):
    return sf.Molecule([symbol], [(0, 0, 0)], **options)


def coarse(mf):
    """A quick grid, for comparisons in which both sides use it."""
    if hasattr(mf, "grids"):
        for grids in (mf.grids, mf.nlcgrids):
            grids.set(level=0, radi_method=dft.radi.gauss_chebyshev)
    return mf


def koga_error(symbol):
    spin, energy = KOGA[symbol]
    return sf.mean_field(atom(symbol), "koga", spin=spin, restricted=True).kernel() - energy


def koga_ion_error(symbol):
    charge, shells, energy = KOGA_IONS[symbol]
    basis = {symbol: [(n, 0, zeta) for n, zeta in shells]}
    return sf.mean_field(atom(symbol), basis, charge=charge).kernel() - energy


def in_gaussians(molecule, basis, step=0.42, end=12):
    """A plain Mole, with each Slater shell as a long contraction."""
    rule, contractions = stretched_rule(step, end)[::-1], {}
    for symbol in set(molecule.symbols):
        for shell in sf.load_basis(basis)[symbol]:
            exponents = shell.zeta**2 * np.exp([t for t, _ in rule])
            weights = libcint._weights(shell.n - shell.l - 1, rule) / gto.gto_norm(
                shell.l, exponents
            )
            rows = np.column_stack([exponents, weights / np.abs(weights).max()])
            contractions.setdefault(symbol, []).append([shell.l, *rows.tolist()])
    atoms = list(zip(molecule.symbols, molecule.coordinates.tolist()))
    return gto.M(atom=atoms, unit="Bohr", basis=contractions, charge=molecule.charge, verbose=0)


def functional_errors(molecule, basis, functionals):
    """Ours on its own grid, less PySCF's in Gaussians on a finer one."""
    mol, errors = in_gaussians(molecule, basis), {}
    packed = mol.intor("int2e", aosym="s8")
    for xc in functionals:
        theirs = dft.RKS(mol, xc).set(_eri=packed, conv_tol=1e-11)
        theirs.grids.level = 6
        errors[xc] = sf.mean_field(molecule, basis, xc=xc, fast=False).kernel() - theirs.kernel()
    return errors


def slope(mf, direction, step=0.01):
    """The energy's derivative along a displacement of all the atoms, from five points."""
    scanner, start = mf.as_scanner(), mf.mol.atom_coords()
    energies = [scanner(start + k * step * direction) for k in (-2, -1, 1, 2)]
    return np.dot([1, -8, 8, -1], energies) / (12 * step)


def density_at_the_nucleus(symbol, basis):
    values = sf.basis_values(atom(symbol), basis, [(0, 0, 0)])[0]
    return values @ sf.mean_field(atom(symbol), basis).run(verbose=0).make_rdm1() @ values
