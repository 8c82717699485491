"""Hartree-Fock properties against the basis-set limit, in Slater and Gaussian sets.

It needs basis-set-exchange for pcSseg and pcJ.
The limits of the densities and polarizabilities are numerical, from x2dhf.
Those of the shieldings are from an enlarged pcSseg-4.
That of the field gradient is computed here in aug-pcJ-4, and those of the hyperfine couplings in pcJ-4.
"""

import gaussian_shielding
import numpy as np
from pyscf import gto

import slaterforge as sf

LIMITS = {  # the bond in bohr, the density at the first nucleus, and α along the axis
    ("He",): (0, 3.595918, 1.322234),
    ("Be",): (0, 35.387717, 45.61638),
    ("Ne",): (0, 619.922074, 2.376747),
    ("Ar",): (0, 3839.781831, 10.758002),
    ("F", "H"): (1.7328, 447.210513, 5.754255),
    ("N", "N"): (2.068, 205.398386, 14.951215),
    ("Li", "H"): (3.015, 13.789723, 21.879822),
}
SHIELDINGS = 414.00, 28.08  # of hydrogen fluoride
SLATER_SETS = ("core-sf-DZP", "core-sf-TZP", "aug-core-sf-DZP", "aug-core-sf-TZP")
GAUSSIAN_SETS = ("pcSseg-1", "pcSseg-2", "pcSseg-3", "pcJ-2", "aug-cc-pVTZ")
FIELD = 1e-3
# The bonds of two doublet hydrides, in bohr. NH is no fair test, as it helped to choose the core- sets.
RADICALS = {"O": 1.8324, "Be": 2.5372}
RADICAL_SETS = ("core-sf-DZP", "aug-core-sf-TZP", "pcJ-1", "pcJ-2", "pcSseg-2", "aug-cc-pVTZ")


def atoms_of(symbols):
    return list(zip(symbols, [(0, 0, 0), (0, 0, LIMITS[symbols][0])]))


def solved(atoms, basis, spin=0):
    if "sf-" in basis:
        return sf.mean_field(sf.Molecule(*zip(*atoms)), basis, spin=spin, tol=1e-8).run()
    mol = gto.M(atom=atoms, unit="bohr", basis=basis, spin=spin, verbose=0)
    return mol.HF().run(conv_tol=1e-11)


def at_the_nuclei(mol, density):
    values = mol.eval_gto("GTOval", mol.atom_coords())
    return np.sum(values @ density * values, axis=1)


def gaussian_dipolar(mol, density):
    """The integral of the density with (3 z² - r²) / r⁵, about the first nucleus."""
    both = mol.intor("int1e_ipiprinv") + mol.intor("int1e_iprinvip")
    tensor = 2 * np.tensordot(both, density, 2).reshape(3, 3)
    return tensor[2, 2] - tensor.trace() / 3


def gaussian_field_gradient(mf):
    """At fluorine, along the axis."""
    return 2 / LIMITS["F", "H"][0] ** 3 - gaussian_dipolar(mf.mol, mf.make_rdm1())


def gaussian_polarizability(mf):
    core, z = mf.get_hcore(), mf.mol.intor("int1e_r")[2]
    fields = (mf.copy().set(get_hcore=lambda *_, f=f: core + f * z).run() for f in (FIELD, -FIELD))
    return np.subtract(*(x.dip_moment(unit="AU", verbose=0)[2] for x in fields)) / (2 * FIELD)


def hydrogen_fluoride(basis):
    """The functions, both shieldings, the density at fluorine, α, and the field gradient at fluorine."""
    mf = solved(atoms_of(("F", "H")), basis)
    if "sf-" in basis:
        tensors, alpha = sf.nmr_shielding(mf), sf.polarizability(mf)[2, 2]
        gradient = sf.field_gradient(mf)[0, 2, 2]
    else:
        tensors, alpha = gaussian_shielding.shielding(mf), gaussian_polarizability(mf)
        gradient = gaussian_field_gradient(mf)
    isotropic = np.trace(tensors, axis1=1, axis2=2) / 3
    return mf.mol.nao, *isotropic, at_the_nuclei(mf.mol, mf.make_rdm1())[0], alpha, gradient


def hydride_radical(symbol, basis):
    """The spin densities at both nuclei, and the dipolar coupling of the heavy one along the axis."""
    mf = solved([(symbol, (0, 0, 0)), ("H", (0, 0, RADICALS[symbol]))], basis, spin=1)
    assert mf.converged
    if "sf-" in basis:
        found = sf.hyperfine(mf)
        return np.array([*found.spin_density, found.dipolar[0, 2, 2]])
    spin = np.subtract(*mf.make_rdm1())
    return np.array([*at_the_nuclei(mf.mol, spin), gaussian_dipolar(mf.mol, spin)])


def compare_on_hydrogen_fluoride():
    gradient = gaussian_field_gradient(solved(atoms_of(("F", "H")), "aug-pcJ-4"))
    limits = [*LIMITS["F", "H"][1:], gradient]
    print("HF: functions; shieldings of F and H, ppm; density at F, α and field gradient at F, %")
    for basis in SLATER_SETS + GAUSSIAN_SETS:
        size, *values = hydrogen_fluoride(basis)
        shieldings = np.subtract(values[:2], SHIELDINGS)
        others = 100 * (np.divide(values[2:], limits) - 1)
        print(f"{basis:18}{size:5}", *(f"{x:9.3f}" for x in (*shieldings, *others)), flush=True)


def compare_on_radicals():
    for symbol in RADICALS:
        limits = hydride_radical(symbol, "pcJ-4")
        print(f"{symbol}H: contact couplings of {symbol} and H, and dipolar one of {symbol}, %")
        print(f"{'limits, a.u.':18}", *(f"{x:9.5f}" for x in limits))
        for basis in RADICAL_SETS:
            errors = 100 * (hydride_radical(symbol, basis) / limits - 1)
            print(f"{basis:18}", *(f"{x:9.2f}" for x in errors), flush=True)


def main():
    compare_on_hydrogen_fluoride()
    compare_on_radicals()
    for symbols, (_, density, alpha) in LIMITS.items():
        mf = solved(atoms_of(symbols), "aug-core-sf-TZP")
        off = sf.density_at_nuclei(mf)[0] / density - 1, sf.polarizability(mf)[2, 2] / alpha - 1
        print(
            "{:4} in aug-core-sf-TZP: density {:+.3%}, α {:+.2%}".format("".join(symbols), *off),
            flush=True,
        )
