"""Each file is read by another program, or by its specification alone."""

from math import factorial
from pathlib import Path

import numpy as np
import pytest
import trexio
from ase.io.cube import read_cube
from ase.units import Bohr
from mean_fields import HYDROXYL, WATER, atom
from pyscf import fci
from pyscf.tools import fcidump
from scipy.special import lpmv

import slaterforge as sf

POLARISED = {
    "O": [(1, 0, 7.7), (2, 1, 2.2), (2, 0, 2.3), (4, 2, 2.0), (4, 3, 1.8)],
    "H": [(1, 0, 1.2), (3, 1, 1.5)],
}


@pytest.mark.parametrize("options", [{}, {"cholesky": 1e-9}, {"charge": 1}, {"xc": "lda"}])
def test_fcidump_gives_the_same_fci_energy(options, cache):
    mf = sf.mean_field(WATER, "slater", **options).run()
    sf.write_fcidump(mf, "FCIDUMP")
    data = fcidump.read("FCIDUMP")
    electrons = (data["NELEC"] + data["MS2"]) // 2, (data["NELEC"] - data["MS2"]) // 2
    energy = fci.direct_spin1.kernel(data["H1"], data["H2"], data["NORB"], electrons)[0]
    assert energy + data["ECORE"] == pytest.approx(fci.FCI(mf).kernel()[0], abs=1e-9)


def racah(l, m, vectors):
    """The real regular solid harmonic, with no Condon-Shortley sign."""
    r, a = np.linalg.norm(vectors, axis=1), abs(m)
    angle = a * np.arctan2(vectors[:, 1], vectors[:, 0])
    norm = np.sqrt((2 - (m == 0)) * factorial(l - a) / factorial(l + a))
    around = np.sin(angle) if m < 0 else np.cos(angle)
    return norm * r**l * (-1) ** a * lpmv(a, l, vectors[:, 2] / r) * around


def functions_by_the_specification(read, points):
    columns = []
    for s, (nucleus, l) in enumerate(zip(read("basis_nucleus_index"), read("basis_shell_ang_mom"))):
        vectors = points - read("nucleus_coord")[nucleus]
        r, own = np.linalg.norm(vectors, axis=1), read("basis_shell_index") == s
        weights = (read("basis_prim_factor") * read("basis_coefficient"))[own]
        radial = np.exp(-np.outer(r, read("basis_exponent")[own])) @ weights
        radial *= read("basis_shell_factor")[s] * r ** read("basis_r_power")[s]
        for m in [0, *(sign * a for a in range(1, l + 1) for sign in (1, -1))]:
            columns.append(radial * racah(l, m, vectors))
    return np.transpose(columns) * read("ao_normalization")


@pytest.mark.parametrize("restricted", [True, False])
def test_trexio_orbitals_by_the_specification(restricted, cache):
    mf = sf.mean_field(HYDROXYL, POLARISED, restricted=restricted, tol=1e-6).run(conv_tol_grad=1e-5)
    Path("oh.h5").write_text("an older file")
    sf.write_trexio(mf, "oh.h5")
    points = np.random.default_rng(0).normal(size=(30, 3))
    ours = sf.basis_values(HYDROXYL, POLARISED, points) @ mf.mo_coeff
    with trexio.File("oh.h5", "r", trexio.TREXIO_HDF5) as file:

        def read(name):
            return getattr(trexio, f"read_{name}")(file)

        assert (read("basis_type"), read("ao_cartesian")) == ("Slater", 0)
        theirs = functions_by_the_specification(read, points) @ read("mo_coefficient").T
        assert theirs == pytest.approx(ours if restricted else np.hstack(ours), abs=1e-12)
        assert (read("electron_up_num"), read("electron_dn_num")) == (5, 4)
        assert read("mo_occupation").tolist() == mf.mo_occ.ravel().tolist()
        assert read("mo_spin").sum() == (0 if restricted else mf.mol.nao)
        first = read("mo_coefficient")[: mf.mol.nao]
        assert first @ read("ao_1e_int_overlap") @ first.T == pytest.approx(np.eye(len(first)))


@pytest.mark.parametrize(
    ("orbital", "spin"),
    [
        (None, "alpha"),
        (2, "alpha"),
        ("lumo", "beta"),
        ("spin", "alpha"),
        ((1, 0, 2, 0, 0, -1), "alpha"),
    ],
)
def test_ase_reads_the_cube(orbital, spin, cache):
    mf = sf.mean_field(HYDROXYL, "slater").run()
    sf.write_cube(mf, "oh.cube", orbital, spin=spin, spacing=0.4, margin=3)
    with open("oh.cube") as stream:
        cube = read_cube(stream)
    assert cube["atoms"].get_chemical_symbols() == ["O", "H"]
    assert cube["atoms"].positions / Bohr == pytest.approx(HYDROXYL.coordinates, abs=1e-6)
    steps = np.indices(cube["data"].shape).reshape(3, -1).T
    values = sf.basis_values(HYDROXYL, "slater", (cube["origin"] + steps @ cube["spacing"]) / Bohr)
    expected = {
        None: np.einsum("pi,sij,pj->p", values, mf.make_rdm1(), values),
        "spin": np.einsum("pi,ij,pj->p", values, np.subtract(*mf.make_rdm1()), values),
        (1, 0, 2, 0, 0, -1): values @ (1, 0, 2, 0, 0, -1),
        2: values @ mf.mo_coeff[0][:, 2],
        "lumo": values @ mf.mo_coeff[1][:, 4],
    }[orbital]
    assert cube["data"].ravel() == pytest.approx(expected, rel=1e-5, abs=1e-12)


def test_what_cannot_be_written_leaves_no_file(cache):
    mf = sf.mean_field(atom("He"), {"He": [(0.95, 0, 1.6)]})
    with pytest.raises(ValueError, match="no orbitals yet"):
        sf.write_fcidump(mf, "out")
    with pytest.raises(TypeError, match="what mean_field returns"):
        sf.write_cube(WATER, "out")
    mf.run()
    with pytest.raises(ValueError, match="whole powers"):
        sf.write_trexio(mf, "out")
    for orbital in (1, -1, "lumo", "best"):
        with pytest.raises(ValueError, match="from 0 to 0"):
            sf.write_cube(mf, "out", orbital)
    with pytest.raises(ValueError, match="raise its spacing"):
        sf.write_cube(mf, "out", spacing=1e-3)
    with pytest.raises(OSError, match="cannot write"):
        sf.write_fcidump(mf, "no/such/folder")
    assert {path.name for path in Path().iterdir()} <= {"cache"}
