"""Hartree-Fock properties against the basis-set limit, in Slater and Gaussian sets.

It draws docs/property-errors.png, and needs basis-set-exchange for pcSseg and pcJ.
The limits of the densities and polarizabilities are numerical, from x2dhf.
Those of the shieldings are from an enlarged pcSseg-4.
Those of the field gradient and of the hyperfine couplings are computed here, in aug-pcJ-4.
"""

import gaussian_shielding
import numpy as np
from helpers import ROOT
from matplotlib.figure import Figure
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
FAMILIES = {
    "aug-core-sf (Slater)": ["aug-core-sf-DZP", "aug-core-sf-TZP"],
    "core-sf (Slater)": ["core-sf-DZP", "core-sf-TZP"],
    "pcSseg": ["pcSseg-1", "pcSseg-2", "pcSseg-3"],
    "pcJ": ["pcJ-1", "pcJ-2"],
    "aug-cc": ["aug-cc-pVDZ", "aug-cc-pVTZ"],
}
FIELD = 1e-3
IMIDOGEN = [("N", (0, 0, 0)), ("H", (0, 0, 1.9614))]  # the triplet NH, in bohr
REFERENCE = "aug-pcJ-4"
LABELS = (
    "shielding of F, ppm",
    "shielding of H, ppm",
    "density at F, %",
    "polarizability, %",
    "field gradient at F, %",
    "contact coupling of N, %",
    "contact coupling of H, %",
    "dipolar coupling of N, %",
)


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


def imidogen(basis):
    """The spin densities at both nuclei, and the dipolar coupling of nitrogen along the axis."""
    mf = solved(IMIDOGEN, basis, spin=2)
    if "sf-" in basis:
        found = sf.hyperfine(mf)
        return *found.spin_density, found.dipolar[0, 2, 2]
    spin = np.subtract(*mf.make_rdm1())
    return *at_the_nuclei(mf.mol, spin), gaussian_dipolar(mf.mol, spin)


def compare_the_families():
    figure = Figure(figsize=(12, 6), layout="constrained")
    panels = figure.subplots(2, 4).ravel()
    gradient = gaussian_field_gradient(solved(atoms_of(("F", "H")), REFERENCE))
    limits = [*LIMITS["F", "H"][1:], gradient, *imidogen(REFERENCE)]
    print("basis; functions; errors of the", "; ".join(LABELS))
    for family, names in FAMILIES.items():
        rows = np.array([[*hydrogen_fluoride(name), *imidogen(name)] for name in names])
        sizes = rows[:, 0]  # nitrogen has as many functions as fluorine
        errors = np.hstack([rows[:, 1:3] - SHIELDINGS, 100 * (rows[:, 3:] / limits - 1)])
        for name, size, row in zip(names, sizes, errors):
            print(f"{name:18}{size:5.0f}", *(f"{x:9.3f}" for x in row), flush=True)
        for axes, error in zip(panels, errors.T):
            axes.semilogy(sizes, np.abs(error), "o-" if "Slater" in family else "s--", label=family)
    for axes, label in zip(panels, LABELS):
        axes.set(xlabel="basis functions", ylabel=f"error of the {label}")
        axes.grid(alpha=0.3)
    figure.legend(
        *panels[0].get_legend_handles_labels(),
        loc="outside upper center",
        ncols=len(FAMILIES),
        title="Lower left is better. The couplings are those of NH, and the rest of HF",
    )
    figure.savefig(ROOT / "docs" / "property-errors.png", dpi=100)


def main():
    compare_the_families()
    for symbols, (_, density, alpha) in LIMITS.items():
        mf = solved(atoms_of(symbols), "aug-core-sf-TZP")
        off = sf.density_at_nuclei(mf)[0] / density - 1, sf.polarizability(mf)[2, 2] / alpha - 1
        print(
            "{:4} in aug-core-sf-TZP: density {:+.3%}, α {:+.2%}".format("".join(symbols), *off),
            flush=True,
        )
