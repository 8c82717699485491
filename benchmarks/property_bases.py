"""Hartree-Fock properties against the basis-set limit, in Slater and Gaussian sets.

It draws docs/property-errors.png, and needs basis-set-exchange for pcSseg and pcJ.
The limits of the densities and polarizabilities are numerical, from x2dhf.
Those of the shieldings are from an enlarged pcSseg-4.
That of the field gradient is computed here, in aug-pcJ-4.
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


def atoms_of(symbols):
    return list(zip(symbols, [(0, 0, 0), (0, 0, LIMITS[symbols][0])]))


def in_gaussians(basis):
    mol = gto.M(atom=atoms_of(("F", "H")), unit="bohr", basis=basis, verbose=0)
    return mol.RHF().run(conv_tol=1e-11)


def gaussian_field_gradient(mf):
    """At fluorine, along the axis."""
    both = mf.mol.intor("int1e_ipiprinv") + mf.mol.intor("int1e_iprinvip")
    electrons = 2 * np.tensordot(both, mf.make_rdm1(), 2).reshape(3, 3)
    return 2 / LIMITS["F", "H"][0] ** 3 - electrons[2, 2] + electrons.trace() / 3


def hydrogen_fluoride(basis):
    """The functions, both shieldings, the density at fluorine, α, and the field gradient at fluorine."""
    if "sf-" in basis:
        mf = sf.mean_field(sf.Molecule(*zip(*atoms_of(("F", "H")))), basis, tol=1e-8).run()
        tensors, alpha = sf.nmr_shielding(mf), sf.polarizability(mf)[2, 2]
        gradient = sf.field_gradient(mf)[0, 2, 2]
    else:
        gradient = gaussian_field_gradient(mf := in_gaussians(basis))
        tensors, core, z = (
            gaussian_shielding.shielding(mf),
            mf.get_hcore(),
            mf.mol.intor("int1e_r")[2],
        )
        fields = (
            mf.copy().set(get_hcore=lambda *_, f=f: core + f * z).run() for f in (FIELD, -FIELD)
        )
        alpha = np.subtract(*(x.dip_moment(unit="AU", verbose=0)[2] for x in fields)) / (2 * FIELD)
    (values,) = mf.mol.eval_gto("GTOval", np.zeros((1, 3)))
    return (
        mf.mol.nao,
        *np.trace(tensors, axis1=1, axis2=2) / 3,
        values @ mf.make_rdm1() @ values,
        alpha,
        gradient,
    )


def main():
    figure = Figure(figsize=(14, 3.4), layout="constrained")
    panels, (_, density, alpha) = figure.subplots(1, 5), LIMITS["F", "H"]
    gradient = gaussian_field_gradient(in_gaussians("aug-pcJ-4"))
    print("HF                functions   σ(F), ppm   σ(H), ppm   ρ(F), %   α, %   q(F), %")
    for family, names in FAMILIES.items():
        sizes, *found = np.transpose(list(map(hydrogen_fluoride, names)))
        errors = [
            *(np.array(found[:2]).T - SHIELDINGS).T,
            100 * (found[2] / density - 1),
            100 * (found[3] / alpha - 1),
            100 * (found[4] / gradient - 1),
        ]
        for row in zip(names, sizes, *errors):
            print("{:18}{:9.0f}{:12.3f}{:12.3f}{:10.3f}{:7.2f}{:10.2f}".format(*row), flush=True)
        for axes, error in zip(panels, errors):
            axes.semilogy(sizes, np.abs(error), "o-" if "Slater" in family else "s--", label=family)
    labels = (
        "shielding of F, ppm",
        "shielding of H, ppm",
        "density at F, %",
        "polarizability, %",
        "field gradient at F, %",
    )
    for axes, label in zip(panels, labels):
        axes.set(xlabel="basis functions", ylabel=f"error of the {label}")
        axes.grid(alpha=0.3)
    figure.legend(
        *panels[0].get_legend_handles_labels(),
        loc="outside right center",
        title="lower left is better",
    )
    figure.savefig(ROOT / "docs" / "property-errors.png", dpi=100)
    for symbols, (_, density, alpha) in LIMITS.items():
        mf = sf.mean_field(sf.Molecule(*zip(*atoms_of(symbols))), "aug-core-sf-TZP", tol=1e-8)
        off = sf.density_at_nuclei(mf)[0] / density - 1, sf.polarizability(mf)[2, 2] / alpha - 1
        print(
            "{:4} in aug-core-sf-TZP: density {:+.3%}, α {:+.2%}".format("".join(symbols), *off),
            flush=True,
        )
