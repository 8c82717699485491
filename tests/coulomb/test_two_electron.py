import pickle
import signal
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, finish, reference, start
from molecules import alkane, displaced, random_molecule, sampled_error
from scipy.linalg import block_diag
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.core.harmonics import solid_harmonics
from slaterforge.fitting import fit

XYZ = ROOT / "examples" / "water.xyz"
WATER = sf.Molecule.from_xyz(XYZ)
SMALL = {"H": [(1, 0, 1.2), (2, 1, 1.5)], "O": [(1, 0, 7.7), (2, 1, 2.3), (3, 2, 2.0)]}


def unpacked(packed):
    size = int(np.sqrt(2 * len(packed)))
    matrix = np.zeros((size, size))
    matrix[np.tril_indices(size)] = packed
    return matrix + np.tril(matrix, -1).T


@pytest.mark.parametrize("row", reference("energies"), ids=lambda row: row["name"])
def test_reference_integrals(row):
    integrals = sf.two_electron(sf.Molecule(*zip(*row["atoms"])), row["basis"])
    full = integrals.full()
    assert integrals.error <= 1e-9
    assert max(abs(full[tuple(index)] - value) for *index, value in row["repulsion"]) < 1e-9


@pytest.mark.parametrize(
    ("seed", "basis", "tol"), [(0, "VB1", 1e-6), (3, "VB1", 1e-9), (6, "VB2", 1e-6)]
)
def test_random_molecules_against_the_direct_route(seed, basis, tol):
    integrals = sf.two_electron(random_molecule(seed), basis, tol=tol)
    assert sampled_error(integrals, 60, seed) <= integrals.error <= tol


@pytest.mark.parametrize(
    ("shells", "distance", "tol"),
    [
        ([(1, 0, 1.0), (2, 1, 1.5), (3, 2, 2.0)], 0.05, 1e-8),
        ([(1, 0, 1.0), (2, 1, 1.5)], 1e-7, 1e-8),
        ([(1, 0, 1.0), (2, 1, 1.5)], 0.0, 1e-10),
        ([(2, 0, 0.3), (2, 1, 0.4)], 50.0, 1e-10),
        ([(1, 0, 120.0), (2, 1, 40.0), (4, 0, 1.0)], 2.0, 1e-9),
        ([(0.8, 0, 1.3), (1.7, 1, 1.2), (3.2, 2, 2.0)], 1.4, 1e-7),
        ([(1, 0, 1.0), (4, 3, 2.0)], 1.9, 1e-4),
    ],
    ids=["close", "touching", "together", "far", "tight", "noninteger", "f"],
)
def test_hard_pairs(shells, distance, tol):
    places = [(0, 0, 0), distance * np.array([2, -3, 6]) / 7]
    molecule = sf.Molecule(["H", "He"], places, charges=[1, 0])
    integrals = sf.two_electron(molecule, {"H": shells, "He": shells[::-1]}, tol=tol)
    assert sampled_error(integrals, 40, 0) <= integrals.error <= tol


def test_rotation_and_the_order_of_atoms_and_rows():
    turn, points = (
        Rotation.from_rotvec([0.4, -1.1, 0.7]),
        np.random.default_rng(0).normal(size=(30, 3)),
    )
    molecule = displaced(WATER)
    before = sf.two_electron(molecule, SMALL, tol=1e-7)
    moved = sf.Molecule(molecule.symbols[::-1], turn.apply(molecule.coordinates[::-1]) + 3)
    after = sf.two_electron(moved, SMALL, tol=1e-7, order="pyscf")
    names = [f"{2 - int(label[0])}{label[1:]}" for label in before.labels]
    harmonics = (
        (solid_harmonics(s.l, x) for x in (turn.apply(points), points)) for s in before.shells
    )
    matrix = block_diag(*(np.linalg.lstsq(*pair, rcond=None)[0] for pair in harmonics))
    full = after.full()[np.ix_(*[[after.labels.index(name) for name in names]] * 4)]
    for _ in range(4):
        full = np.tensordot(full, matrix, (0, 0))
    assert np.abs(full - before.full()).max() < 1e-7


def test_the_packing_is_pyscfs():
    from pyscf import ao2mo

    integrals = sf.two_electron(WATER, tol=1e-5)
    assert np.array_equal(ao2mo.restore(1, integrals.packed, 7), integrals.full())


def test_a_fit_that_misses_falls_back_on_the_direct_route(monkeypatch):
    molecule, basis = sf.Molecule(["H", "H"], [(0, 0, 0), (0.6, 0.8, 1)]), {"H": SMALL["H"]}
    expected = sf.two_electron(molecule, basis, tol=1e-10).packed
    whole = fit.candidates

    def few(scales):
        return [x[:: 1 if scales.concentric else 7].copy() for x in whole(scales._replace(level=0))]

    monkeypatch.setattr(fit, "candidates", few)
    integrals, factors = (f(molecule, basis, tol=1e-8) for f in (sf.two_electron, sf.cholesky))
    assert np.abs(integrals.packed - expected).max() <= max(integrals.error, 1e-10) <= 1e-8
    assert (
        np.abs(factors.vectors.T @ factors.vectors - unpacked(expected)).max()
        <= factors.error
        <= 1e-8
    )

    monkeypatch.setattr(
        "slaterforge.fitting.assembly.estimate", lambda *_: (np.zeros((9, 9)), 1e-3)
    )
    with pytest.warns(sf.AccuracyWarning, match="may be off by 1e-03"):
        sf.two_electron(molecule, basis, tol=1e-8)


def test_skipped_blocks_keep_the_bound():
    chain = sf.Molecule(["H"] * 8, np.outer(np.arange(8) ** 1.3 * 2, [1, 0.2, 0]))
    loose, tight = (sf.two_electron(chain, tol=tol) for tol in (1e-5, 1e-10))
    assert (loose.packed == 0).mean() > 0.3
    assert np.abs(loose.packed - tight.packed).max() <= loose.error <= 1e-5


@pytest.mark.parametrize("tol", [1e-4, 1e-6])
def test_cholesky(tol):
    molecule = displaced(alkane(2))
    factors = sf.cholesky(molecule, {"H": SMALL["H"], "C": SMALL["O"]}, tol=tol, order="pyscf")
    exact = sf.two_electron(
        molecule, {"H": SMALL["H"], "C": SMALL["O"]}, tol=tol / 30, order="pyscf"
    )
    assert len(factors.vectors) < 0.8 * factors.vectors.shape[1] and factors.labels == exact.labels
    assert (
        np.abs(factors.vectors.T @ factors.vectors - unpacked(exact.packed)).max()
        <= factors.error
        <= tol
    )


def test_the_same_result_however_the_work_is_shared():
    from distributed import Client, LocalCluster

    def both(**how):
        vectors = sf.cholesky(WATER, tol=1e-5, **how).vectors
        return np.append(sf.two_electron(WATER, tol=1e-5, **how).packed, vectors.T @ vectors)

    expected = pytest.approx(both(threads=1), rel=0, abs=1e-13)
    assert both(threads=3) == expected
    with ProcessPoolExecutor(2) as pool:
        assert both(executor=pool) == expected
    options = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None,
            worker_dashboard_address=None, scheduler_kwargs=options,
        ) as cluster,
        Client(cluster) as client,
    ):  # fmt: skip
        assert both(executor=client.get_executor()) == expected


def test_what_cannot_fit_is_refused_before_any_work(monkeypatch, cache, capsys):
    monkeypatch.setattr(fit.Fitter, "train", None)
    with pytest.raises(
        MemoryError, match=r"C300H602 \(2102 functions\) would take 19,5.*GB.*cholesky"
    ):
        sf.two_electron(alkane(300))
    with pytest.raises(MemoryError, match="GB are free"):
        sf.cholesky(alkane(2000))
    Path("big.xyz").write_text("3000\n\n" + "".join(f"H {i} 0 0\n" for i in range(3000)))
    assert main(["integrals", "big.xyz", "--repulsion"]) == 2
    assert "cholesky" in capsys.readouterr().err and not Path("big.npz").exists()


@pytest.mark.parametrize("function", [sf.two_electron, sf.cholesky])
@pytest.mark.parametrize("tol", [1e-3, 1e-11])
def test_the_range_of_tol(function, tol):
    with pytest.raises(ValueError, match="from 1e-10 to 1e-4"):
        function(WATER, tol=tol)


def test_files(cache):
    assert main(["integrals", str(XYZ), "--repulsion", "--tol", "1e-6"]) == 0
    integrals, factors = sf.two_electron(WATER, tol=1e-6), sf.cholesky(WATER)
    integrals.save("two.npz")
    factors.save("factors.npz")
    with np.load("water.npz") as both, np.load("two.npz") as two, np.load("factors.npz") as third:
        assert (
            both["overlap"].shape == (7, 7) and both["format_version"] == two["format_version"] == 1
        )
        assert (
            np.array_equal(both["repulsion"], two["repulsion"]) and two["repulsion_error"] <= 1e-6
        )
        assert np.array_equal(two["repulsion"], pickle.loads(pickle.dumps(integrals)).packed)
        assert (
            np.array_equal(third["cholesky"], factors.vectors)
            and third["labels"].tolist() == factors.labels
        )


def test_ctrl_c_leaves_no_file(cache):
    chain = alkane(3)
    atoms = (f"{s} {x} {y} {z}\n" for s, (x, y, z) in zip(chain.symbols, chain.coordinates))
    Path("chain.xyz").write_text("11\n\n" + "".join(atoms))
    words = "integrals chain.xyz --unit bohr --basis VB2 --repulsion"
    process = start("-m", "slaterforge", *words.split())
    time.sleep(3)
    process.send_signal(signal.SIGINT)
    assert finish(process, 130)[1] == "slaterforge: interrupted\n"
    assert {path.name for path in Path().iterdir()} - {cache.name} == {"chain.xyz"}


def test_a_heavy_atom_needs_no_direct_route(monkeypatch):
    monkeypatch.setattr("slaterforge.fitting.assembly.estimate", None)
    integrals = sf.two_electron(sf.Molecule(["Kr"], [(0, 0, 0)]), "koga", tol=1e-10)
    assert sampled_error(integrals, 100, 0) <= integrals.error <= 1e-10
