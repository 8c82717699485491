"""How work is shared out, and stopped."""

import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

from slaterforge.machine.workers import Workers


def until_stopped(marker, stop):
    marker.write_text("started")
    deadline = time.monotonic() + 30
    while marker.name != "first" and not stop[0] and time.monotonic() < deadline:
        time.sleep(0.01)
    marker.write_text("stopped" if stop[0] else "finished")


def test_omp_num_threads(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda process: range(8), raising=False)
    for value, expected in {"3": 3, "2,1": 2, "64": 8, "": 8, "0": 8, "many": 8}.items():
        monkeypatch.setenv("OMP_NUM_THREADS", value)
        assert (Workers().threads, Workers(5).threads) == (expected, 5)


@pytest.mark.parametrize("workers", [1, 10])
def test_an_executor_gets_a_few_tasks_for_each_worker(workers):
    class Counting(ThreadPoolExecutor):
        count = 0

        def submit(self, *arguments):
            self.count += 1
            return super().submit(*arguments)

    with (
        Counting(workers) as pool,
        Workers(1, pool).map(lambda task, stop: task, range(200)) as results,
    ):
        for taken, result in enumerate(results):
            assert result == taken
            assert min(200, taken + workers) <= pool.count <= taken + 1 + 4 * workers


def test_an_interruption_stops_the_tasks_of_other_processes(tmp_path):
    markers = [tmp_path / "first", tmp_path / "second"]
    with (
        ProcessPoolExecutor(1, get_context("spawn")) as pool,
        pytest.raises(KeyboardInterrupt),
        Workers(1, pool).map(until_stopped, markers) as results,
    ):
        next(results)
        while not markers[1].exists():
            time.sleep(0.01)
        raise KeyboardInterrupt
    assert [marker.read_text() for marker in markers] == ["finished", "stopped"]
