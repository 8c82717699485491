import os
import runpy
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import libcint
import numpy as np
import pytest
from helpers import ROOT, error, finish, start
from molecules import SPLIT_BASIS, alkane

import slaterforge as sf
from slaterforge.cli.main import main

XYZ = ROOT / "examples" / "water.xyz"
WATER = sf.Molecule.from_xyz(XYZ)


def stacked(matrices):
    return np.array([matrices.overlap, matrices.kinetic, matrices.attraction])


def by_libcint(molecule, shells):
    def block(a, b):
        nuclei = -np.tensordot(molecule.charges, libcint.attraction(a, b, molecule.coordinates), 1)
        return np.array([libcint.overlap(a, b), libcint.kinetic(a, b), nuclei])

    return np.block([[block(a, b) for b in shells] for a in shells])


def test_water_against_libcint():
    basis = SPLIT_BASIS | {"H": [(2.1, 0, 1.3), sf.Slater(2, 1, 1.5)], "O": SPLIT_BASIS["C"][1::2]}
    matrices = sf.one_electron(WATER, basis)
    assert error(stacked(matrices), by_libcint(WATER, matrices.shells)) < 1e-12
    assert np.array_equal(stacked(matrices), stacked(matrices).transpose(0, 2, 1))


@pytest.mark.parametrize("tol", [1e-12, 1e-6])
def test_screening_and_far_nuclei_keep_the_tolerance(tol):
    chain = alkane(18)
    matrices = sf.one_electron(chain, "slater", tol=tol)
    assert (matrices.overlap == 0).mean() > 0.1
    offsets = np.cumsum([0, *(shell.size for shell in matrices.shells)])
    for i in (0, 2, 54, 75):
        a, rows = matrices.shells[i], slice(offsets[i], offsets[i + 1])
        for j, b in enumerate(matrices.shells):
            nuclei = -np.tensordot(
                chain.charges, sf.nuclear_attraction(a, b, chain.coordinates, tol=5e-14), 1
            )
            actual = stacked(matrices)[:, rows, offsets[j] : offsets[j + 1]]
            assert error(actual, [sf.overlap(a, b), sf.kinetic(a, b), nuclei]) < tol


def test_the_same_bits_however_the_work_is_shared():
    from distributed import Client, LocalCluster

    molecule = alkane(3)
    expected = stacked(sf.one_electron(molecule, "slater", threads=1))
    assert np.array_equal(stacked(sf.one_electron(molecule, "slater", threads=5)), expected)
    with ThreadPoolExecutor(3) as pool:
        assert np.array_equal(stacked(sf.one_electron(molecule, "slater", executor=pool)), expected)
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": None,
        "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        Client(cluster) as client,
    ):
        assert np.array_equal(
            stacked(sf.one_electron(molecule, "slater", executor=client.get_executor())), expected
        )


def test_pyscf_order_and_molecules():
    from pyscf import gto

    mol = gto.M(atom=str(XYZ), basis="sto-3g")
    # What STO-3G imitates.
    basis = {
        "H": [(1, 0, 1.24)],
        "O": [(1, 0, 7.66), (2, 0, 2.25), (2, 1, 2.25)],
    }
    water = sf.Molecule.from_pyscf(mol)
    # PySCF has an older bohr.
    assert water.coordinates == pytest.approx(WATER.coordinates, rel=1e-9)
    matrices = sf.one_electron(water, basis, order="pyscf")
    assert [label.split()[:3] for label in matrices.labels] == [
        label.split() for label in mol.ao_labels()
    ]
    assert np.abs(matrices.overlap - mol.intor("int1e_ovlp")).max() < 0.01
    rows = [0, 1, 4, 2, 3, 5, 6]
    by_m = stacked(sf.one_electron(water, basis))
    assert np.array_equal(stacked(matrices), by_m[:, rows][:, :, rows])
    ghost = sf.Molecule.from_pyscf(gto.M(atom="He 0 0 0; ghost-H 0 0 1"))
    assert (ghost.symbols, ghost.charges.tolist()) == (["He", "H"], [2, 0])


def test_from_ase():
    import ase.io

    molecule = sf.Molecule.from_ase(ase.io.read(XYZ))
    assert molecule.symbols == WATER.symbols
    assert np.array_equal(molecule.coordinates, WATER.coordinates)


@pytest.mark.parametrize("order", ["m", "pyscf"])
def test_the_potential_at_the_nuclei_is_the_attraction_energy(order):
    matrices = sf.one_electron(WATER, "slater", order=order)
    density = np.random.default_rng(0).normal(size=(7, 7))
    values = sf.potential(matrices.shells, density, np.tile(WATER.coordinates, (3000, 1, 1)))
    assert values.shape == (3000, 3)
    assert values @ WATER.charges == pytest.approx(np.sum(density * matrices.attraction), abs=1e-10)


def test_h2plus_converges_from_above():
    example = runpy.run_path(str(ROOT / "examples" / "h2plus.py"))
    errors = [
        example["energy"](2.0, basis) - example["EXACT"] for basis in example["BASES"].values()
    ]
    assert errors == sorted(errors, reverse=True)
    assert 0 < errors[-1] < 1e-6


def test_the_command(cache, capsys):
    assert main(["integrals", str(XYZ), "--order", "pyscf", "--plot", "maps.png"]) == 0
    assert "H2O: 3 atoms, 5 shells, 7 functions" in capsys.readouterr().out
    stored, matrices = np.load("water.npz"), sf.one_electron(WATER, "slater", order="pyscf")
    assert np.array_equal(
        [stored[name] for name in ("overlap", "kinetic", "attraction")], stacked(matrices)
    )
    assert (stored["labels"].tolist(), stored["format_version"], stored["order"]) == (
        matrices.labels,
        1,
        "pyscf",
    )
    assert Path("maps.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("none.xyz", "cannot read none.xyz"),
        ("w.xyz --basis VB9", "no basis at VB9"),
        ("w.xyz --unit nm", "angstrom"),
        ("w.xyz -o nowhere/out.npz", "cannot write"),
        ("w.xyz -o w.xyz", "already reads"),
        ("w.xyz --plot maps.bmp", ".png"),
        ("w.xyz --threads 0", "threads"),
        ("", "required"),
    ],
)
def test_the_command_refuses_in_one_line(cache, capsys, words, message):
    Path("w.xyz").write_text(XYZ.read_text())
    assert main(["integrals", *words.split()]) == 2
    err = capsys.readouterr().err
    assert message in err and err.count("\n") == 1
    assert os.listdir() == ["w.xyz"]


def test_a_failed_write_keeps_the_old_file(cache, monkeypatch):
    def full_disk(stream, **arrays):
        stream.write(b"half")
        raise OSError(28, "No space left on device")

    Path("out.npz").write_text("old")
    monkeypatch.setattr(np, "savez", full_disk)
    assert main(["integrals", str(XYZ), "-o", "out.npz"]) == 2
    assert (os.listdir(), Path("out.npz").read_text()) == (["out.npz"], "old")


def test_ctrl_c_leaves_no_file(cache):
    points = 2 * np.indices((8, 10, 5)).reshape(3, -1).T
    frame = "400\nin bohr\n" + "".join(f"Kr {x} {y} {z}\n" for x, y, z in points)
    Path("cluster.xyz").write_text(frame)
    process = start("-m", "slaterforge", "integrals", "cluster.xyz", "--unit", "angstrom")
    assert "the header says bohr" in process.stderr.readline()
    time.sleep(1)
    process.send_signal(signal.SIGINT)
    assert finish(process, 130)[1] == "slaterforge: interrupted\n"
    assert os.listdir() == ["cluster.xyz"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sf.Molecule(["H", "H"], [(0, 0, 0)]), "shape"),
        (lambda: sf.Molecule(["Q"], [(0, 0, 0)]), "not an element"),
        (lambda: sf.Molecule([], []), "from 1 to"),
        (lambda: sf.one_electron("water.xyz", "slater"), "Molecule"),
        (lambda: sf.one_electron(sf.Molecule(["I"], [(0, 0, 0)]), "slater"), "no basis for I"),
        (
            lambda: sf.one_electron(
                sf.Molecule(["Kr"] * 2000, np.arange(6000).reshape(-1, 3)), "slater"
            ),
            "20000",
        ),
        (lambda: sf.one_electron(WATER, "slater", order="molden"), "order"),
        (lambda: sf.one_electron(WATER, "slater", executor=4), "executor"),
        (lambda: sf.one_electron(WATER, {"H": [(0.4, 0, 1)], "O": []}), "diverges"),
        (lambda: sf.load_basis({"H": [1, 0, 1.0]}), "shell of H"),
        (lambda: sf.potential([sf.Slater(1, 0, 1)], np.eye(2), (0, 0, 0)), "density"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()
