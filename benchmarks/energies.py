"""Energies beside published and independent values: the checks that are too slow for the tests."""

import mean_fields
from mean_fields import KOGA, KOGA_IONS, WATER

import slaterforge as sf

# Bond lengths and Hartree-Fock limits, by finite differences (Kobus and Lehtola's x2dhf).
LIMITS = {"Li": (3.015, -7.98735224), "F": (1.7328, -100.0708025)}


def main():
    errors = {symbol: mean_fields.koga_error(symbol) for symbol in KOGA}
    errors |= {f"{symbol} ion": mean_fields.koga_ion_error(symbol) for symbol in KOGA_IONS}
    print("less Koga's energies:", *(f"{name} {error:.0e}," for name, error in errors.items()))
    assert max(map(abs, errors.values())) < 1e-8

    for symbol, (length, limit) in LIMITS.items():
        molecule = sf.Molecule([symbol, "H"], [(0, 0, 0), (0, 0, length)])
        gaps = [
            sf.mean_field(molecule, f"VB{size}", tol=1e-7).kernel() - limit for size in (1, 2, 3)
        ]
        print(f"{molecule.formula} above its limit in VB1, VB2, VB3:", *(f"{x:.2e}" for x in gaps))
        assert gaps[0] > gaps[1] > gaps[2] > 0

    errors = mean_fields.functional_errors(WATER, "slater", ["pbe", "b3lyp"])
    print("water, less PySCF in Gaussians:", *(f"{xc} {x:.0e}," for xc, x in errors.items()))
    assert max(map(abs, errors.values())) < 1e-6
