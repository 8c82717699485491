"""The fitted route on ten random molecules, against the direct route on 200 quartets of each."""

from molecules import random_molecule, sampled_error

import slaterforge as sf


def main():
    for seed in range(10):
        molecule, basis = random_molecule(seed), ("VB1", "VB2")[seed % 2]
        print(f"{molecule.formula:10} {basis}", end="")
        for tol in (1e-6, 1e-9):
            integrals = sf.two_electron(molecule, basis, tol=tol)
            error = sampled_error(integrals, 200, seed)
            assert error <= integrals.error <= tol
            print(f"   tol {tol:g}: estimate {integrals.error:.1e}, error {error:.1e}", end="")
        print(flush=True)
