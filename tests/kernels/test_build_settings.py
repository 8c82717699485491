"""Builds under the flags, the signals and the folders of a cluster."""

import os
import shutil
import signal
import time
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, finish, python, start

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.codegen.options import arithmetic_problem
from slaterforge.kernels import build
from slaterforge.kernels.cache import folder
from slaterforge.registry import FAMILIES

FAST = "-Ofast -ffast-math -funsafe-math-optimizations"
KEYS = ["residue", "p=2", "kappa=20"]
EXPONENTIAL = """
include "special.pxi"
def exponential(double x):
    return inline_exp(x)
"""
SUBNORMAL = "import sys; print(sys.float_info.min / 4 > 0)"


def install(lost=(), **environment):
    """setup.py, with one small module in place of the kernels."""
    ignored = shutil.ignore_patterns(".*", "build", "tests", "docs", "*.so", "*.pyx", "*.egg-info")
    shutil.copytree(ROOT, "checkout", symlinks=True, ignore=ignored)
    os.chdir("checkout")
    Path("generated/small.pyx").write_text(EXPONENTIAL)
    for name in lost:  # as in an archive that turns a link into a text file
        (link := Path("src/slaterforge", name)).unlink()
        link.write_text(f"../../{name}")
    return start("setup.py", "-q", "build_ext", "--build-lib", "out", **environment)


def test_the_install_overrides_fast_math(cache):
    finish(install(CFLAGS=FAST, LDFLAGS=FAST))
    os.chdir("out/slaterforge/generated")
    out, _ = finish(start("-c", f"import small; print(small.exponential(-1.4)); {SUBNORMAL}"))
    assert float(out.split()[0]) == pytest.approx(np.exp(-1.4), rel=1e-15)
    assert out.split()[1] == "True"


def test_the_install_stops_if_a_link_is_lost(cache):
    _, err = finish(install(lost=["generated"]), 1)
    assert err.count("\n") == 1 and "generated must be a symbolic link" in err


def test_the_install_refuses_what_it_cannot_override(cache):
    _, err = finish(install(CFLAGS="-fsingle-precision-constant"), 1)
    assert "wrong integrals; change" in err and "CFLAGS='-fsingle" in err


def test_a_build_on_demand_overrides_fast_math(cache):
    call = "print(sf.semi_infinite(20.5, 39, 12, 8, s=0.3, zeta1=1.5, zeta2=2, r2=2.5, v=1.2))\n"
    value, subnormal = python(call + SUBNORMAL, CFLAGS=FAST)[0].split()
    assert float(value) == pytest.approx(float(python(call)[0]), rel=1e-13, abs=0)
    assert subnormal == "True"


def test_the_probe_sees_fast_math_that_is_not_overridden(monkeypatch):
    monkeypatch.setenv("CFLAGS", "-O2 -fassociative-math -fno-signed-zeros -fno-trapping-math")
    assert arithmetic_problem() is None
    monkeypatch.setattr("slaterforge.codegen.options.C_FLAGS", [])
    assert "reorder" in arithmetic_problem()


def test_the_compiler_is_in_the_key(monkeypatch):
    before = folder(FAMILIES["residue"])
    monkeypatch.setenv("CC", "another-compiler")
    assert folder(FAMILIES["residue"]) != before


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_the_compiler_ends_with_its_caller(cache, number):
    # The compiler holds a pipe open, so reading it ends when the compiler does.
    os.mkfifo("pipe")
    Path("cc").write_text(f"#!/bin/sh\nexec sleep 60 > '{Path('pipe').absolute()}'\n")
    Path("cc").chmod(0o755)
    process = start("-m", "slaterforge", "generate", *KEYS, CC=str(Path("cc").absolute()))
    with open("pipe") as pipe:
        begun = time.monotonic()
        process.send_signal(number)
        pipe.read()
    assert time.monotonic() - begun < 50
    if number == signal.SIGTERM:
        assert finish(process, 143)[1] == "slaterforge: interrupted\n"
        assert not list(cache.iterdir())
    else:
        finish(process, -number)


def test_a_folder_that_cannot_be_written_is_named(cache, capsys):
    Path("a-file").touch()
    assert main(["generate", *KEYS, "--out", "a-file/mine"]) == 2
    err = capsys.readouterr().err
    assert "cannot write the package a-file/mine" in err and "Errno" not in err


@pytest.mark.filterwarnings("error")
def test_a_name_that_cannot_be_imported_is_said(cache, monkeypatch):
    monkeypatch.setattr(build, "run", lambda *arguments: None)
    for name in ("my-kernels", "2d", "class", "numpy", "json"):
        with pytest.warns(UserWarning, match=f"'{name}' is .* rename the folder to import it"):
            sf.generate("residue", p=2, kappa=20, out=name)
    monkeypatch.syspath_prepend(Path("sub").absolute())
    for _ in range(2):  # it does not hide itself
        sf.generate("residue", p=2, kappa=20, out="sub/my_kernels")
