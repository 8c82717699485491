"""Write what users of commit 696a54c stored. Run it here, with that release installed."""

import lzma
import pickle
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.bridges.ase import Slaterforge
from slaterforge.cli.main import main

WATER = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])
HYDROGEN = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.603)])
HYDROXYL = sf.Molecule(["O", "H"], [(0, 0, 0), (0, 0, 1.83)])


def kohn_sham(molecule, **options):
    """With settings of the user's own, and a grid that is small to store."""
    mf = sf.mean_field(molecule, "slater", xc="b3lyp", **options)
    mf.grids.level = 0
    mf.max_cycle = 77
    return mf.run()


def mean_fields():
    return {
        "full": sf.mean_field(WATER, "slater").run(),
        "cholesky": sf.mean_field(WATER, "slater", cholesky=1e-6).run(),
        "fitted": sf.mean_field(WATER, "slater", fast=True).run(),
        "kohn_sham": kohn_sham(WATER),
        "fitted_kohn_sham": kohn_sham(WATER, fast=True),
        "unrestricted": sf.mean_field(WATER, "slater", charge=1, fast=True).run(),
        "restricted_open": sf.mean_field(WATER, "slater", charge=1, restricted=True).run(),
    }


def stored_objects():
    fields = mean_fields()
    closed_shells = [name for name, mf in fields.items() if not mf.mol.spin]
    spin_orbit = op.cross(op.nabla * op.coulomb, op.nabla)
    return {
        "mean_fields": fields,
        "gradients": {name: mf.nuc_grad_method().kernel() for name, mf in fields.items()},
        "shieldings": {name: sf.nmr_shielding(fields[name]) for name in closed_shells},
        "not_run": sf.mean_field(HYDROGEN, "slater", xc="pbe"),
        "molecule": sf.Molecule(["O", "D", "Gh(H)"], WATER.coordinates, charge=-1, spin=0),
        "basis": sf.load_basis({"default": "VB1", "H": [(1, 0, 1.24)]}),
        "operator": spin_orbit,
        "named_operator": op.named("int1e_rr"),
        "operator_matrix": sf.operator_matrix(spin_orbit, WATER, "slater", tol=1e-10),
        "matrices": sf.one_electron(WATER, "slater"),
        "derivatives": sf.one_electron_derivatives(WATER, "slater"),
        "two_electron": sf.two_electron(WATER, "slater"),
        "cholesky": sf.cholesky(WATER, "slater"),
        "three_index": sf.three_index(HYDROGEN, "slater"),
        "optimized": sf.optimize(HYDROGEN, "slater", log=None),
        "scan": sf.optimize(WATER, "slater", constraints="angle 1 0 2 = 100, 104", log=None),
        "optimized_basis": sf.optimize_basis(HYDROGEN, "slater"),
        "frequencies": sf.frequencies(
            sf.mean_field(HYDROGEN, "slater"), checkpoint="displacements.json"
        ),
        "fitted_frequencies": sf.frequencies(
            sf.mean_field(HYDROGEN, "slater", xc="pbe", fast=True),
            checkpoint="fitted-displacements.json",
        ),
        "hyperfine": sf.hyperfine(sf.mean_field(HYDROXYL, "slater")),
        "calculator": Slaterforge(basis="slater", xc="pbe"),
        "derivation": sf.derive("overlap", n1=1, l1=0, n2=2, l2=1),
        "operator_derivation": sf.derive("int1e_r", n1=1, l1=0, n2=2, l2=1),
        "generated": sf.generate("residue", p=2, kappa=3),
    }


def without_binaries(member):
    """They suit only one machine, so the test compiles the sources."""
    member.uname = member.gname = ""
    return None if member.name.endswith((".so", "__pycache__")) else member


objects = stored_objects()
Path("objects.pickle.xz").write_bytes(lzma.compress(pickle.dumps(objects)))
objects["two_electron"].save("repulsion.npz")
objects["cholesky"].save("cholesky.npz")
with TemporaryDirectory() as place:
    geometry = Path(place, "water.xyz")
    rows = (f"{s} {x} {y} {z}\n" for s, (x, y, z) in zip("OHH", np.array(WATER.coordinates)))
    geometry.write_text("3\n\n" + "".join(rows))
    main(["integrals", str(geometry), "--unit", "bohr", "--repulsion", "-o", "water.npz"])

    folder = Path(place, "stored")
    for family in ("overlap", "dipole", "two_center_derivative", "attraction_derivative"):
        sf.generate(family, n1=1, l1=0, n2=6, l2=0, out=folder)
    sf.generate("int1e_rr", n1=1, l1=0, n2=1, l2=0, out=folder)
    with tarfile.open("folder.tar.xz", "w:xz") as archive:
        archive.add(folder, "stored", filter=without_binaries)
