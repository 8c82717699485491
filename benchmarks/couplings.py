"""Spin-spin couplings in core-sf-TZP: their errors, and the cost of ethanol's ¹H spectrum.

The Gaussian sets come from `pip install basis_set_exchange`. To run only some of the functions
below, name them in the variable PARTS.
"""

import os
from time import process_time

import gaussian_couplings
import numpy as np
from helpers import reference
from pyscf import gto

import slaterforge as sf

BASIS = "core-sf-TZP"
# In bohr.
THIRD_ROW = {
    "PH3": (
        ["P", "H", "H", "H"],
        [(0, 0, 0), (2.254, 0, 1.456), (-1.127, 1.952, 1.456), (-1.127, -1.952, 1.456)],
    ),
    "SiH4": (
        ["Si", "H", "H", "H", "H"],
        1.615 * np.array([(0, 0, 0), (1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)]),
    ),
}


def stored_rows():
    for row in reference("couplings")["rows"]:
        xc = None if row["method"] == "hf" else row["method"]
        pairs = [x["pair"] for x in row["couplings"]]
        for fast in (False, True):
            mf = sf.mean_field(sf.Molecule(*zip(*row["atoms"])), row["basis"], xc=xc, fast=fast)
            found = sf.spin_spin(mf, pairs).isotropic
            error = max(abs(found[*x["pair"]] - x["J"]) for x in row["couplings"])
            print(f"{row['name']}, {row['method']}/{row['basis']}, fast={fast}: {error:.4f} Hz")


def limits():
    """PBE, against pcJ-4."""
    for row in reference("couplings")["limits"]:
        mf = sf.mean_field(sf.Molecule(*zip(*row["atoms"])), BASIS, xc="pbe")
        found = sf.spin_spin(mf, [x["pair"] for x in row["couplings"]]).isotropic
        errors = (f"{found[*x['pair']] - x['J']:+.2f} in {x['J']:.1f}" for x in row["couplings"])
        print(f"{row['name']}: {', '.join(errors)} Hz", flush=True)


def third_row():
    """PBE, against libcint's integrals in pcJ-3."""
    for name, (symbols, places) in THIRD_ROW.items():
        couplings = sf.spin_spin(
            sf.mean_field(sf.Molecule(symbols, places), BASIS, xc="pbe"), [(0, 1)]
        )
        found = {BASIS: couplings.isotropic[0, 1]}
        for basis in ("pcJ-2", "pcJ-3"):
            mol = gto.M(atom=list(zip(symbols, places)), unit="Bohr", basis=basis, verbose=0)
            mf = mol.RKS(xc="pbe").density_fit().run()
            found[basis] = np.trace(gaussian_couplings.tensor(mf, 0, 1)) / 3
        print(name, ", ".join(f"{basis} {j:.2f}" for basis, j in found.items()), "Hz", flush=True)


def cost():
    """B3LYP on one thread, with the tables made. The SCF's time includes its integrals."""
    ethanol = sf.Molecule.from_smiles("CCO")
    protons = [atom for atom, symbol in enumerate(ethanol.symbols) if symbol == "H"]
    pairs = [(a, b) for a in protons for b in protons if a < b]
    for _ in range(2):
        times = [process_time()]
        mf = sf.mean_field(ethanol, BASIS, xc="b3lyp", threads=1).run()
        times.append(process_time())
        sf.nmr_shielding(mf)
        times.append(process_time())
        sf.spin_spin(mf, pairs)
        scf, shieldings, couplings = np.diff([*times, process_time()])
    print(
        f"ethanol, {mf.mol.nao} functions: SCF {scf:.1f} s, shieldings {shieldings:.1f} s, "
        f"couplings {couplings:.1f} s; the two cost {(shieldings + couplings) / scf:.1f} times the SCF"
    )


def main():
    for part in (stored_rows, limits, third_row, cost):
        if part.__name__ in os.environ.get("PARTS", part.__name__):
            part()
