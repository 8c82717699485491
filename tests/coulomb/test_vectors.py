"""Stored vectors, in memory and in a scratch file."""

import gc
import tempfile

import numpy as np
import psutil
import pytest
from mean_fields import WATER

import slaterforge as sf
from slaterforge.coulomb.vectors import Vectors
from slaterforge.machine import scratch
from slaterforge.machine.workers import Workers


def open_files(folder):
    gc.collect()
    return psutil.Process().num_fds(), sorted(folder.iterdir())


@pytest.fixture
def no_memory(monkeypatch, tmp_path):
    monkeypatch.setattr(scratch, "free_memory", lambda: 0)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


@pytest.mark.parametrize("free", [1e9, 5e4, 0])
def test_against_the_whole_tensor(free, monkeypatch):
    monkeypatch.setattr(scratch, "free_memory", lambda: free)
    rng, size = np.random.default_rng(0), 9
    places = rng.permutation(45)[:38]
    vectors, rows, change = (
        Vectors(size, places, Workers(2), "a test"),
        rng.normal(size=(38, 7)),
        rng.normal(size=(7, 250)),
    )
    store = vectors.extend(change)
    store(slice(20, 38), rows[20:])
    store(slice(0, 20), rows[:20])
    assert bool(vectors.scratch_bytes) == (free < 1e9)
    packed, whole = np.zeros((250, 45)), np.zeros((250, size, size))
    packed[:, places] = (rows @ change).T
    high, low = np.tril_indices(size)
    whole[:, high, low] = whole[:, low, high] = packed
    assert vectors.whole() == pytest.approx(packed) and vectors.packed(90, 200) == pytest.approx(
        packed[90:200]
    )
    any_one = rng.normal(size=(size, size))
    densities = np.array([any_one, any_one + any_one.T, any_one - any_one.T, 0 * any_one])
    coulomb, exchange = vectors.coulomb_exchange(densities, True, True)
    assert coulomb == pytest.approx(
        np.einsum("pij,pkl,sij->skl", whole, whole, densities), abs=1e-8
    )
    assert exchange == pytest.approx(
        np.einsum("pij,pkl,sjk->sil", whole, whole, densities), abs=1e-8
    )


@pytest.mark.parametrize("options", [{"fast": True}, {"cholesky": 1e-7}])
def test_a_job_from_a_scratch_file(options, request):
    expected = sf.mean_field(WATER, "slater", **options).run().MP2().run().e_tot
    request.getfixturevalue("no_memory")
    mf = sf.mean_field(WATER, "slater", **options).run()
    assert (
        mf.MP2().run().e_tot == pytest.approx(expected, abs=1e-11)
        and mf.with_df.stored().scratch_bytes
    )


def test_the_public_vectors_are_mapped(request):
    expected = sf.cholesky(WATER).vectors
    request.getfixturevalue("no_memory")
    assert isinstance(found := sf.cholesky(WATER).vectors, np.memmap) and np.array_equal(
        found, expected
    )


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_nothing_is_left_after_a_failure(failure, no_memory, tmp_path, monkeypatch):
    def fail(*arguments):
        assert open_files(tmp_path)[0] > before[0]
        raise type(failure)(*failure.args)

    sf.cholesky(WATER)
    before = open_files(tmp_path)
    monkeypatch.setattr(scratch.os, "pwrite", fail)
    with pytest.raises(type(failure), match="set TMPDIR" if failure.args else None):
        sf.cholesky(WATER)
    assert open_files(tmp_path) == before


def test_too_little_disk_is_refused(no_memory, monkeypatch):
    usage = scratch.shutil.disk_usage(".")._replace(free=100)
    monkeypatch.setattr(scratch.shutil, "disk_usage", lambda folder: usage)
    with pytest.raises(MemoryError, match="set TMPDIR to a larger disk"):
        sf.mean_field(WATER, "slater", fast=True).kernel()
