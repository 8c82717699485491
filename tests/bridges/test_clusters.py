"""Whole jobs through Dask and MPI, with all their workers on this machine."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import slaterforge as sf


def job(executor=None):
    pair = sf.Molecule(["Li", "H"], [(0, 0, 0), (0.4, 1, 2.8)])
    fast = sf.mean_field(pair, "slater", fast=True, executor=executor, threads=1).run(verbose=0)
    factors = sf.cholesky(pair, omega=0.4, executor=executor, threads=1).vectors
    return np.concatenate([[fast.e_tot], fast.Gradients().kernel().ravel(), factors.ravel()])


def test_dask():
    from distributed import Client, LocalCluster

    options = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None,
            worker_dashboard_address=None, scheduler_kwargs=options,
        ) as cluster,
        Client(cluster) as client,
    ):  # fmt: skip
        assert job(client.get_executor()) == pytest.approx(job(), rel=0, abs=1e-11)


def test_mpi():
    launcher = shutil.which("mpiexec", path=Path(sys.executable).parent)
    if not launcher:
        pytest.skip("the extra `test` has MPI only on Linux")
    command = [launcher, "-launcher", "fork", "-hosts", "127.0.0.1", "-n", "3", sys.executable]
    printed = subprocess.check_output([*command, "-m", "mpi4py.futures", __file__], timeout=200)
    assert json.loads(printed.splitlines()[-1]) == pytest.approx(job(), rel=0, abs=1e-11)


if __name__ == "__main__":
    from mpi4py.futures import MPIPoolExecutor

    with MPIPoolExecutor() as pool:
        print(json.dumps(job(pool).tolist()))
