"""Write what users of version 0.2.0 stored. Run it here, with that release installed."""

import lzma
import pickle
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import slaterforge as sf
from slaterforge.bridges.ase import Slaterforge

WATER = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])
HYDROGEN = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.5)])


def stored_objects():
    integrals, factors = sf.two_electron(WATER, "slater"), sf.cholesky(WATER, "slater")
    integrals.save("repulsion.npz")
    factors.save("cholesky.npz")
    kohn_sham = sf.mean_field(HYDROGEN, "slater", xc="pbe")
    kohn_sham.grids.level = 0
    return {
        "slater": sf.Slater(3, 1, "1.25", (0, 0.5, 1)),
        "b_function": sf.BFunction(2, 1, 0.75),
        "molecule": sf.Molecule(["O", "H1", "Gh(H)"], WATER.coordinates, charge=-1, spin=0),
        "basis": sf.load_basis({"default": "VB1", "H1": [(1, 0, 1.24)]}),
        "matrices": sf.one_electron(WATER, "slater", order="pyscf"),
        "two_electron": integrals,
        "cholesky": factors,
        "derivatives": sf.one_electron_derivatives(WATER, "slater"),
        "mean_field": sf.mean_field(WATER, "slater").run(),
        "not_run": sf.mean_field(WATER, "slater", charge=1),
        "kohn_sham": kohn_sham.run(),
        "optimized": sf.optimize(HYDROGEN, "slater", log=None),
        "calculator": Slaterforge(basis="slater", xc="pbe"),
        "derivation": sf.derive("dipole", n1=1, l1=0, n2=2, l2=1),
        "verification": sf.derive("sectoral", L1=1, L2=0).verify(),
    }


def without_binaries(member):
    """They suit only one machine, so the test compiles the sources."""
    member.uname = member.gname = ""
    return None if member.name.endswith((".so", "__pycache__")) else member


Path("objects.pickle.xz").write_bytes(lzma.compress(pickle.dumps(stored_objects())))
with TemporaryDirectory() as place:
    folder = Path(place, "stored")
    for family in ("overlap", "dipole", "two_center_derivative", "attraction_derivative"):
        sf.generate(family, n1=1, l1=0, n2=6, l2=0, out=folder)
    sf.generate("overlap", n1=2, l1=1, n2=1, l2=0, out=folder)
    sf.generate("sectoral", L1=7, L2=0, out=folder)
    sf.generate("orbital", l=4, out=folder)
    with tarfile.open("folder.tar.xz", "w:xz") as archive:
        archive.add(folder, "stored", filter=without_binaries)
