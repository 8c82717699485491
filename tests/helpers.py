"""Reference data, random inputs and subprocesses, for the tests and the benchmarks."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from hypothesis import strategies as st

import slaterforge as sf

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "src" / "slaterforge"
GEOMETRIES = ("general", "C=A", "C=B", "on the line", "A=B", "A=B=C", "1e-7 apart", "C far")


def reference(name):
    return json.loads((ROOT / "tests" / "data" / f"{name}.json").read_text())


def error(actual, expected):
    """The largest error of any signed element, in the sense of `tol`."""
    assert np.shape(actual) == np.shape(expected)
    return np.max(np.abs(actual - np.asarray(expected)) / np.maximum(1, np.abs(expected)))


def log_uniform(rng, low, high):
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def random_shell(rng, center, noninteger=False, max_l=3):
    n = int(rng.integers(1, 6))
    l = int(rng.integers(min(n, max_l + 1)))
    return sf.Slater(n + noninteger * rng.uniform(0, 1), l, log_uniform(rng, 0.5, 20), center)


def random_case(seed, noninteger=False, max_l=3):
    """Two shells and a point. The seed picks one of GEOMETRIES in turn."""
    rng, geometry = np.random.default_rng(seed), GEOMETRIES[seed % len(GEOMETRIES)]
    first, direction, away = rng.normal(size=(3, 3))
    distance = {"A=B": 0, "A=B=C": 0, "1e-7 apart": 1e-7}.get(geometry, log_uniform(rng, 0.1, 6))
    second = first + distance * direction / np.linalg.norm(direction)
    point = {
        "C=A": first,
        "A=B=C": first,
        "C=B": second,
        "on the line": first + rng.uniform(-0.5, 1.5) * (second - first),
        "C far": first + 300 * away / np.linalg.norm(away),
    }.get(geometry, first + log_uniform(rng, 0.03, 3) * away)
    return *(random_shell(rng, c, noninteger, max_l) for c in (first, second)), point


def moved(shell, center=None, zeta=None):
    return type(shell)(
        shell.n, shell.l, zeta or shell.zeta, shell.center if center is None else center
    )


vectors = st.tuples(*[st.floats(-2, 2)] * 3).map(np.array)


@st.composite
def shells(draw, kinds=(sf.Slater, sf.BFunction)):
    kind = draw(st.sampled_from(kinds))
    n = draw(st.integers(1, 5 if kind is sf.Slater else 3))
    l = draw(st.integers(0, min(n - 1, 3) if kind is sf.Slater else 2))
    return kind(n, l, draw(st.floats(0.5, 8)), draw(vectors))


def start(*arguments, **environment):
    """Python in a new process, away from the checkout unless the test has a folder of its own."""
    return subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        env=os.environ | environment,
        cwd=tempfile.gettempdir() if Path.cwd().is_relative_to(ROOT) else None,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


def finish(process, status=0):
    out, err = process.communicate(timeout=600)
    assert process.returncode == status, err
    return out, err


def python(code, **environment):
    return finish(start("-c", "import slaterforge as sf\n" + code, **environment))
