import os
import signal

os.environ["OMP_NUM_THREADS"] = "1"  # before PySCF loads: the tests already run one per core

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

# A runner in the background ignores SIGINT, which the processes that we interrupt would inherit.
signal.signal(signal.SIGINT, signal.default_int_handler)

LONG_TESTS = "test_docs.py", "test_examples.py", "test_regenerate.py", "test_folders.py"


def pytest_collection_modifyitems(items):
    """The long tests come first, so that the cores finish together."""
    items.sort(key=lambda item: item.path.name not in LONG_TESTS)


@pytest.fixture(scope="session", autouse=True)
def session_cache(tmp_path_factory):
    """No test sees the user's kernels. Those that only need one built share this cache."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
        patch.setenv("SLATERFORGE_CACHE", str(shared / "kernel-cache"))
        patch.delenv("SLATERFORGE_KERNELS", raising=False)
        patch.delenv("SLATERFORGE_JIT", raising=False)
        yield


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An empty cache, and a working folder of the test's own."""
    monkeypatch.setenv("SLATERFORGE_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    return tmp_path / "cache"
