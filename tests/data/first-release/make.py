"""Write what users of the first release stored. Run it in this folder, with that release installed."""

import pickle
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import slaterforge as sf

water = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])
matrices = sf.one_electron(water, "slater", order="pyscf")
matrices.save("water.npz")
objects = {
    "slater": sf.Slater(3, 1, "1.25", (0, 0.5, 1)),
    "b_function": sf.BFunction(2, 1, 0.75),
    "molecule": water,
    "basis": sf.load_basis({"H": [(1, 0, 1.24)]}),
    "matrices": matrices,
    "result": sf.semi_infinite(
        7.5, 11, 3, 1, s=0.05, zeta1=1.5, zeta2=2, r2=5.5, v=3.225, full_output=True
    ),
    "generated": sf.generate("residue", p=0, kappa=1),
    "verification": sf.derive("residue", p=2, kappa=3).verify(),
    "error": sf.KernelMissing("a command"),
}
Path("objects.pickle").write_bytes(pickle.dumps(objects))


def without_binaries(member):
    """They suit only one machine, so the test compiles the sources."""
    member.uname = member.gname = ""
    return None if member.name.endswith((".so", "__pycache__")) else member


with TemporaryDirectory() as place, tarfile.open("folder.tar.xz", "w:xz") as archive:
    folder = Path(place, "stored")
    sf.generate("residue", p=2, kappa=20, out=folder)
    for family in ("overlap", "kinetic", "nuclear_attraction"):
        sf.generate(family, n1=6, l1=1, n2=1, l2=0, out=folder)
    archive.add(folder, "stored", filter=without_binaries)
