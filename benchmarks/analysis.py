"""The figures of docs/analysis.md, and those of Molden files and the potential in docs/export.md."""

import sys
import tempfile
from pathlib import Path
from time import perf_counter
from unittest.mock import patch

import numpy as np
from pyscf import scf
from pyscf.tools import molden

import slaterforge as sf
from slaterforge.chemistry import promolecule
from slaterforge.chemistry.export.electrostatics import ElectrostaticPotential

_CORNERS = 0.6276 * np.array([(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)])
MOLECULES = {
    "methane": sf.Molecule(["C", "H", "H", "H", "H"], [(0, 0, 0), *_CORNERS], unit="angstrom"),
    "water": sf.Molecule.from_xyz(Path(__file__).parents[1] / "examples/water.xyz"),
    "hydroxide": sf.Molecule(["O", "H"], [(0, 0, 0), (0, 0, 1.822)], charge=-1),
}


def charges(mf):
    start = perf_counter()
    hirshfeld = sf.charges(mf)
    seconds = perf_counter() - start
    with patch.object(promolecule, "_GRID_LEVEL", 5):
        error = np.abs(sf.charges(mf) - hirshfeld).max()
    others = ", ".join(f"{kind} {sf.charges(mf, kind)[0]:.3f}" for kind in ("iao", "mulliken"))
    print(f"  atom 0: hirshfeld {hirshfeld[0]:.4f} (grid {error:.0e}, {seconds:.2f} s), {others}")
    print(f"  bond order {sf.bond_orders(mf)[0, 1]:.3f}")


def molden_file(mf, folder):
    sf.write_molden(mf, path := folder / "orbitals.molden")
    mol, _, orbitals, occupations, _, _ = molden.load(path)
    dipole = scf.hf.dip_moment(mol, orbitals * occupations @ orbitals.T, "AU", verbose=0)
    error = np.abs(dipole - mf.dip_moment(unit="AU", verbose=0)).max()
    print(f"  Molden: dipole {error:.0e},", path.read_text().splitlines()[2].split(":")[-1])


def potential(mf, folder):
    """At random points 1 bohr and 3 bohr from their nearest atom, or up to a third further."""
    mol = mf.mol
    points = np.random.default_rng(0).uniform(-6, 6, (40000, 3))
    distances = np.linalg.norm(points[:, None] - mol.atom_coords(), axis=2)
    values_at = ElectrostaticPotential(mol, mf.make_rdm1(), 0.01)
    for radius in (1, 3):
        chosen = np.flatnonzero(np.abs(distances.min(axis=1) / radius - 7 / 6) < 1 / 6)[:100]
        exact = sf.potential(mol.hamiltonian.layout.shells, mf.make_rdm1(), points[chosen])
        exact += 1 / distances[chosen] @ mol.atom_charges()
        print(
            f"  potential at {radius} bohr: {np.abs(values_at(points[chosen]) - exact).max():.0e}"
        )
    start = perf_counter()
    sf.write_cube(mf, folder / "potential.cube", "potential")
    print(f"  its cube: {perf_counter() - start:.1f} s")


if __name__ == "__main__":
    for name in sys.argv[1:] or MOLECULES:
        for basis in ("VB1", "sf-TZP", "aug-sf-TZP"):
            print(name, basis)
            mf = sf.mean_field(MOLECULES[name], basis, fast=True).run()
            charges(mf)
            with tempfile.TemporaryDirectory() as folder:
                molden_file(mf, Path(folder))
                if basis == "sf-TZP":
                    potential(mf, Path(folder))
