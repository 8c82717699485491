"""A family from another package, on the command line."""

import re

import pytest
from helpers import ROOT, finish, start

PAGE = (ROOT / "docs" / "adding-a-family.md").read_text()
MODULE = re.search(r"```python\n(# bond.py.*?)```", PAGE, re.DOTALL)[1]


@pytest.fixture
def installed(cache):
    (folder := cache.parent / "bond-1.0.dist-info").mkdir()
    (folder / "METADATA").write_text("Metadata-Version: 2.1\nName: bond\nVersion: 1.0\n")
    (folder / "entry_points.txt").write_text(
        "[slaterforge.families]\nbond = bond\nlost = no_such_module\n"
    )
    return cache.parent / "bond.py"


def audit(module, status):
    return finish(
        start(
            "-m",
            "slaterforge",
            "audit",
            "bond",
            "k=1",
            "--html",
            "bond.html",
            PYTHONPATH=str(module.parent),
        ),
        status,
    )


def test_it_is_audited_and_a_broken_neighbour_only_warns(installed):
    installed.write_text(MODULE)
    out, err = audit(installed, 0)
    assert (
        "FAILED" not in out and "wrote bond.html" in out and "no_such_module failed to load" in err
    )


def test_without_ranges_the_audit_asks_for_them(installed):
    installed.write_text(re.sub(r", ranges=\{.*\}", "", MODULE))
    assert "no value for R: give the family bond ranges" in audit(installed, 2)[1]
