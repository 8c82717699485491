"""The limits of control groups, on a mock of their tree."""

import pytest

from slaterforge.machine import memory

JOB = "slurm/uid_7/job_42"
UNLIMITED = 9223372036854771712  # as version 1 writes it


def v1(folder, limit, used):
    return {
        f"{folder}/memory.limit_in_bytes": f"{limit}\n",
        f"{folder}/memory.stat": f"cache 70\nrss 1\ntotal_rss {used}\ntotal_rss_huge 50\n",
    }


def v2(folder, limit, used):
    return {
        f"{folder}/memory.max": f"{limit}\n",
        f"{folder}/memory.stat": f"anon {used}\nfile 70\nanon_thp 50\n",
    }


CASES = {
    "the job's limit, above its step": (
        f"5:cpu,cpuacct:/\n4:memory:/{JOB}/step_0\n1:name=systemd:/other\n",
        v1(f"memory/{JOB}/step_0", UNLIMITED, 100) | v1(f"memory/{JOB}", 1000, 300),
        700,
    ),
    "hybrid": (f"4:memory:/{JOB}\n0::/user.slice\n", v1(f"memory/{JOB}", 1000, 100), 900),
    "a container's group at the top": ("4:memory:/docker/a:b\n", v1("memory", 1000, 200), 800),
    "two controllers": ("4:cpu,memory:/job\n", v1("cpu,memory/job", 1000, 400), 600),
    "over the limit": ("4:memory:/job\n", v1("memory/job", 1000, 1200), 0),
    "version 2": ("0::/job/step\n", v2("job/step", "max", 100) | v2("job", 1000, 500), 500),
}


@pytest.fixture
def tree(tmp_path, monkeypatch):
    monkeypatch.setattr(memory, "_MEMBERSHIP", tmp_path / "cgroup")
    monkeypatch.setattr(memory, "_MOUNT", tmp_path)
    return tmp_path


@pytest.mark.parametrize(("membership", "files", "expected"), CASES.values(), ids=CASES)
def test_the_tightest_limit_counts(tree, membership, files, expected):
    for name, text in (files | {"cgroup": membership}).items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_text(text)
    assert memory.free_memory() == expected


def test_a_system_without_control_groups(tree):
    assert memory.free_memory() > 1e6
