"""HI and AuH with X2C, as whole processes on one thread, beside PySCF in x2c-TZVPall.

That set comes from `pip install basis_set_exchange`. PySCF takes exact integrals and the Gaussian
nuclei that the set was made for. We take `fast`, and run twice, so that the tables are then on disk.
"""

import sys
import tempfile

from peers import process

LENGTHS = {"I": 1.6, "Au": 1.57}  # of the hydrides, in ångström
OURS = """
import sys, slaterforge as sf
symbol, length = sys.argv[1:]
hydride = sf.Molecule([symbol, "H"], [(0, 0, 0), (0, 0, float(length))], unit="angstrom")
assert sf.mean_field(hydride, "sf-TZP", x2c=True, fast=True).run().converged
"""
PYSCF = """
import sys
from pyscf import gto
symbol, length = sys.argv[1:]
mol = gto.M(atom=f"{symbol} 0 0 0; H 0 0 {length}", basis="x2c-TZVPall", nucmod="G", verbose=0)
assert mol.RHF().sfx2c1e().run().converged
"""


def main():
    for symbol, length in LENGTHS.items():
        peer, _ = process(sys.executable, "-c", PYSCF, symbol, length)
        with tempfile.TemporaryDirectory() as cache:
            cold, _ = process(sys.executable, "-c", OURS, symbol, length, SLATERFORGE_CACHE=cache)
            warm, _ = process(sys.executable, "-c", OURS, symbol, length, SLATERFORGE_CACHE=cache)
        print(
            f"the hydride of {symbol}: {warm:.1f} s, beside {peer:.1f} s of PySCF; "
            f"cost {warm / peer:.2f}, and {cold / peer:.2f} from an empty cache",
            flush=True,
        )
