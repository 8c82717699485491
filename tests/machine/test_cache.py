"""The results on disk: whatever the cache holds, or suffers, a job gives the same."""

import os
import pickle
import time

import numpy as np
import pytest
from helpers import finish, start

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.fitting import smooth_pairs
from slaterforge.machine import cache as store
from slaterforge.machine.cache import cached


def entries(cache, pattern="[a-z]*"):
    return sorted(cache.glob(f"results/{pattern}"))


def test_a_result_comes_back_as_it_was_made(cache):
    matrix = np.asfortranarray(np.random.default_rng(0).normal(size=(3, 4)))
    value = ([matrix, np.zeros((0, 2), bool)], {2: (np.inf, "text")}, np.float64(1 / 3), None)
    for make in (lambda: value, pytest.fail):
        (first, empty), *rest = cached("sample", (1, "a"), make)
        assert np.array_equal(first, matrix) and first.flags.f_contiguous and first.flags.writeable
        assert (empty.shape, empty.dtype) == ((0, 2), bool)
        assert tuple(rest) == value[1:]


def test_each_bit_of_the_key_and_each_source_counts(cache):
    long = np.zeros(5000)
    keys = [long, long + 1e-300 * (np.arange(5000) == 2500), 1.0, np.nextafter(1, 2)]
    keys += [sf.Slater(1, 0, 1.0), sf.BFunction(1, 0, 1.0), sf.Slater(1, 0, np.nextafter(1, 2))]
    for i, key in enumerate(keys):
        assert cached("sample", key, lambda i=i: i) == i
    assert cached("other", 1.0, lambda: "name") == "name"
    assert cached("sample", 1.0, lambda: "sources", store.INTEGRAL_SOURCES) == "sources"
    assert all(list(store._PACKAGE.glob(pattern)) for pattern in store.ALL_SOURCES)


def test_stopped_work_is_not_kept(cache):
    assert cached("sample", 0, lambda: None) is None
    assert cached("sample", 0, lambda: 7) == 7


@pytest.mark.parametrize(
    "damage",
    [
        lambda content, other: b"",
        lambda content, other: content[:-9],
        lambda content, other: content[:-1] + bytes([content[-1] ^ 1]),
        lambda content, other: other,
        lambda content, other: pickle.dumps(np.zeros(9)),
    ],
)
def test_a_damaged_entry_is_made_again(cache, damage):
    cached("a", 0, lambda: np.arange(9.0))
    cached("b", 0, lambda: np.ones(9))
    first, second = entries(cache)
    whole = first.read_bytes()
    first.write_bytes(damage(whole, second.read_bytes()))
    assert np.array_equal(cached("a", 0, lambda: np.arange(9.0)), np.arange(9.0))
    assert first.read_bytes() == whole


def test_a_cache_that_cannot_be_written_only_costs_time(cache):
    cache.write_text("a file in its place")
    assert [cached("sample", 0, lambda i=i: i) for i in (1, 2)] == [1, 2]
    assert main(["kernels"]) == main(["kernels", "--clear"]) == 0


def test_the_least_recently_used_go_first_and_then_all(cache, monkeypatch, capsys):
    monkeypatch.setattr(store, "LIMIT_BYTES", 3_500_000)
    megabyte = np.zeros(125_000)
    for name in "abc":
        cached(name, 0, lambda: megabyte)
    killed, running = (cache / "results" / f".a-{'0' * 40}.{tag}.part" for tag in "01")
    notes = cache / "results" / "notes"
    for path in (killed, running, notes):
        path.touch()
    for age, path in enumerate([killed, *entries(cache)]):
        os.utime(path, (age, age))
    cached("a", 0, pytest.fail)
    cached("d", 0, lambda: megabyte)
    assert [path.name[0] for path in entries(cache, "*")] == [".", "a", "c", "d", "n"]
    assert running.exists()

    assert main(["kernels"]) == main(["kernels", "--clear"]) == 0
    out = capsys.readouterr().out
    assert "tables of fits: 3, in 3 MB" in out and "and 3 results" in out
    assert entries(cache, "*") == [notes]


def test_a_table_serves_any_molecule_with_its_two_elements(cache, monkeypatch):
    def energy(*symbols):
        smooth_pairs.tables.cache.clear()
        places = [(0, 0, 0), (0, 0, 1.4), (0, 5, 0)][: len(symbols)]
        return sf.mean_field(sf.Molecule(symbols, places), "slater", fast=True, threads=1).kernel()

    alone = energy("H", "H")
    store.clear()
    energy("H", "H", "Ar")  # with a far tighter core
    monkeypatch.setattr(smooth_pairs, "make_table", None)
    assert energy("H", "H") == alone


WATER = """
import slaterforge as sf
water = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.1), (0, -1.43, 1.1)])
print(sf.mean_field(water, "slater", fast=True, threads=1).kernel().hex())
"""


def test_eight_processes_fill_one_cache_and_some_are_killed(cache):
    alone = start("-c", WATER, SLATERFORGE_CACHE=str(cache.with_name("other")))
    processes = [start("-c", WATER) for _ in range(8)]
    for written, process in enumerate(processes[:3], start=1):
        while len(entries(cache, "*")) < written and process.poll() is None:
            time.sleep(0.005)
        process.kill()
        process.communicate()
    printed = {finish(process) for process in (alone, *processes[3:])}
    kept = {path: path.stat().st_ino for path in entries(cache)}
    printed.add(finish(start("-c", WATER)))

    ((energy, errors),) = printed
    assert float.fromhex(energy.split()[-1]) == pytest.approx(-75.656, abs=2e-3) and not errors
    assert {path.name.split("-")[0] for path in kept} == {"atom", "auxiliary", "center", "table"}
    assert {path: path.stat().st_ino for path in entries(cache)} == kept  # none was made again
