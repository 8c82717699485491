"""What users of version 0.1.0 stored still opens."""

import pickle
import shutil
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, error, finish, python, start

import slaterforge as sf

STORED = ROOT / "tests" / "data" / "first-release"


def test_cimports(cache):
    shutil.copy(ROOT / "examples" / "from_cython.pyx", ".")
    out, _ = python(
        """
from Cython.Build import cythonize
from setuptools import setup
modules = cythonize("from_cython.pyx", include_path=[sf.get_include()], quiet=True)
setup(ext_modules=modules, script_args=["-q", "build_ext", "-i"])
import from_cython
print(from_cython.semi_infinite(0.05, 1.5, 2.0, 5.5, 3.225), from_cython.hydrogen_potential(2.0))
""",
        CFLAGS="-O0",
    )
    expected = [0.01511897226121644751796, 0.5 - 1.5 * np.exp(-4)]
    assert [float(word) for word in out.split()] == pytest.approx(expected, rel=1e-12)


def test_pickles():
    old = pickle.loads((STORED / "objects.pickle").read_bytes())
    assert old["slater"] == sf.Slater(3, 1, Decimal("1.25"), (0, 0.5, 1))
    a, b = sf.Slater(3, 1, 1.25, (0, 0.5, 1)), sf.BFunction(2, 1, 0.75)
    assert np.array_equal(sf.kinetic(old["slater"], old["b_function"]), sf.kinetic(a, b))
    assert old["basis"]["H"] == (sf.Slater(1, 0, 1.24),)
    now, then = sf.one_electron(old["molecule"], "slater", order="pyscf"), old["matrices"]
    assert error(now.attraction, then.attraction) < 2e-12
    assert (now.labels, now.shells) == (then.labels, then.shells)
    values = [sf.potential(m.shells, then.overlap, (0.3, 0.5, 0.9)) for m in (now, then)]
    assert values[0] == values[1]
    assert old["result"].value == pytest.approx(0.01511897226121644751796, rel=1e-12)
    assert old["generated"].present == 1 and old["verification"].ok
    assert isinstance(old["error"], sf.KernelMissing)


def test_flags_and_the_npz_file(cache):
    Path("w.xyz").write_text("3\n\nO 0 0 0\nH 0 1.43 1.11\nH 0 -1.43 1.11\n")
    for words in (
        "integrals w.xyz --basis slater --unit bohr --order pyscf --tol 1e-12 --threads 1 -o a.npz",
        "integrals w.xyz --unit angstrom --order m --plot w.png --output b.npz",
        "generate residue p=0 kappa=1..2",
        "kernels --clear",
        "audit residue p=2 kappa=3 --latex --full --html page.html",
        "errata --markdown",
    ):
        assert finish(start("-m", "slaterforge", *words.split()))[0]
    with np.load("a.npz") as now, np.load(STORED / "water.npz") as then:
        assert set(then) <= set(now)
        for name, array in then.items():
            same = error(now[name], array) < 2e-12 if array.dtype == float else now[name] == array
            assert np.all(same), name
