"""Every code block of the manual, every example and every docstring's example runs as shown."""

import doctest
import importlib
import math
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import numpy as np
import pytest
from helpers import PACKAGE, ROOT, finish, start
from sympy import parse_expr

import slaterforge as sf

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PLAIN_TYPES = (
    "Basis",
    "Cholesky",
    "EnergyTerm",
    "Method",
    "OneElectronTerm",
    "NotConverged",
    "ThreeIndex",
    "Derivatives",
    "TwoElectron",
    "Family",
    "Index",
    "Matrices",
    "Shell",
)  # shown where they are used


def check_output(shown, printed):
    """The lines shown must be whole lines of what was printed, in order. A … stands for any text."""
    remaining = (" ".join(line.split()) for line in printed.splitlines())
    for line in filter(str.strip, shown.splitlines()):
        pattern = ".*".join(map(re.escape, " ".join(line.split()).split("…")))
        found = any(re.fullmatch(pattern, candidate) for candidate in remaining)
        assert found, f"the page shows\n{line}\nbut the commands print\n{printed}"


def run_page(page):
    """Run the blocks in order.

    `sh` goes to a shell, and a `text` after it holds lines of its output.
    `pycon` is a doctest, and `python` is saved as its first line says.
    """
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    names = {}
    printed = ""
    sys.path.insert(0, "")
    for language, code in re.findall(
        r"^```(\w*)\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL
    ):
        importlib.invalidate_caches()
        if language == "sh":
            # `make test` cannot run inside itself, so make only says what it would do.
            printed = subprocess.run(
                ["bash", "-ec", f'make() {{ command make -n -C "{ROOT}" "$@"; }}\n{code}'],
                check=True,
                stdout=subprocess.PIPE,
                text=True,
            ).stdout
        elif language == "text":
            check_output(code, printed)
        elif language == "toml":
            assert tomllib.loads(code)
        elif language == "python":
            Path(re.match(r"# (\w+\.py)", code)[1]).write_text(code)
        else:
            assert language == "pycon"
            test = doctest.DocTestParser().get_doctest(code, names, page.name, str(page), 0)
            assert not runner.run(test, out=sys.stderr.write, clear_globs=False).failed
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, cache):
    for target in re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text()):
        assert (page.parent / target).exists()
    if "```" in page.read_text():
        shutil.copytree(ROOT / "examples", "examples")
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        finish(start("-W", "error::UserWarning", __file__, page, PATH=path))


@pytest.mark.parametrize("shown", ["E = -1.3…", "E = -1.2", "E = …\nconverged", "E = …\nE = …"])
def test_a_wrong_partial_or_misplaced_line_fails_its_page(shown):
    printed = "converged\n\n  E =  -1.25 hartree\n"
    check_output("converged\nE = -1.2… hartree", printed)
    with pytest.raises(AssertionError, match="the page shows"):
        check_output(shown, printed)


def test_docstrings():
    tested = set()
    for path in (*PACKAGE.glob("*/*.py"), *PACKAGE.glob("chemistry/*/*.py")):
        if not (path.parent / "__init__.py").exists() or ">>>" not in path.read_text():
            continue
        module = importlib.import_module(
            ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        )
        for test in doctest.DocTestFinder().find(module):
            if test.examples:
                assert not doctest.DocTestRunner().run(test).failed
                tested.add(test.name.split(".")[-1])
    functions = {
        name
        for name in sf.__all__ + sf.auxiliary.__all__
        if not name.endswith(("Warning", "Error", "Missing")) and name not in PLAIN_TYPES
    }
    assert functions - tested == {"auxiliary", "operators", "get_include"}


def test_the_table_of_harmonics():
    x, y, z = unit = np.array([2, -3, 6]) / 7
    rows = re.findall(
        r"^\| (\d) \| (-?\d) \| (.+) \| (\d+)/(\d+) \|$",
        (ROOT / "docs" / "conventions.md").read_text(),
        re.MULTILINE,
    )
    assert len(rows) == 16
    for l, m, text, top, bottom in rows:
        shape = parse_expr(text.replace("²", "**2"), transformations="all").subs(
            {"x": x, "y": y, "z": z}
        )
        # Far away, the potential of a pair is its leading multipole, which has the harmonic's shape.
        shell, s, far = sf.Slater(4, int(l), 1), sf.Slater(4, 0, 1), 100
        radial = math.factorial(8 + int(l)) / math.factorial(8) / 2 ** int(l) / far ** (int(l) + 1)
        value = (
            sf.nuclear_attraction(shell, s, far * unit, tol=1e-13)[int(l) + int(m), 0]
            * (2 * int(l) + 1)
            / radial
        )
        assert value == pytest.approx(float(shape) * np.sqrt(4 * int(top) / int(bottom)), rel=1e-8)


def test_h2plus(cache):
    out, _ = finish(start(ROOT / "examples" / "h2plus.py"))
    assert "-1.10263" in out.splitlines()[-2]
    assert Path("h2plus.png").read_bytes().startswith(b"\x89PNG")


def test_every_example_is_run_by_a_test():
    tests = "".join(path.read_text() for path in (ROOT / "tests").rglob("test_*.py"))
    for example in (ROOT / "examples").glob("*.py"):
        assert f'"examples" / "{example.name}"' in tests


def test_demo():
    out, err = finish(start(ROOT / "examples" / "demo.py"))
    assert "0 O 2pz" in out and "compiling semi_infinite" in err
    assert out.splitlines()[-1].startswith("E = -76.0626438")


if __name__ == "__main__":
    run_page(Path(sys.argv[1]))
