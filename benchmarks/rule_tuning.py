"""The error and the cost of the pair driver as each of its empirical constants moves.

It compiles a copy of the driver in which the constants can be set. The errors are those of random
blocks beside libcint, in units of `tol`, so a constant that lets them pass 1 is too lax.
"""

import contextlib
import re
from pathlib import Path
from tempfile import TemporaryDirectory

import libcint
import numpy as np
from helpers import error, random_case
from timing import best_times

import slaterforge as sf
from slaterforge.codegen.compiler import compile_module
from slaterforge.codegen.render import runtime_files
from slaterforge.core.shells import pair_key
from slaterforge.kernels import dispatch, extension

TUNED = ("sinh_rule.pxi", "pair_rule.pxi", "pair_table.pxi", "pair_gaussian.pxi")
TOL = 1e-10
FACTORS = (0.5, 2)


def adjustable_driver(folder):
    """The driver, with a function set_NAME for each constant; and the constants."""
    files = runtime_files()
    text = "".join(files[name] for name in TUNED)
    constants = dict(re.findall(r"(?m)^cdef double ([A-Z_]+) = ([\d.e-]+)", text))
    for name in constants:
        files["pairs.pyx"] += f"\ndef set_{name}(x):\n    global {name}\n    {name} = x\n"
    del files["__init__.py"]
    with contextlib.chdir(folder):
        for name, source in files.items():
            Path(name).write_text(source, encoding="utf-8")
        binary = compile_module("pairs", Path("pairs.pyx")).absolute()
    return extension.load("pairs", binary), {name: float(x) for name, x in constants.items()}


def blocks(driver, cases):
    found = []
    for a, b, point in cases:
        key, records = pair_key(a.kind, b.kind), (a.record, b.record)
        attraction, overlap = np.empty((2, a.size, b.size))
        parts = dispatch.kernel("nuclear_attraction", key)
        driver.attraction(parts, *records, np.array(point), TOL, attraction)
        driver.two_center(False, dispatch.kernel("overlap", key), *records, TOL, overlap)
        found += [attraction, overlap]
    return found


def rounding_law(driver):
    print("powers of r, the law of series_rounding.pxi, and the largest error of the tuned route")
    rng = np.random.default_rng(0)
    for n in range(1, 6):
        worst = 0
        for _ in range(40):
            a, b = (sf.Slater(n, 0, rng.uniform(0.5, 4), rng.normal(size=3)) for _ in "ab")
            block, parts = np.empty((1, 1)), dispatch.kernel("overlap", pair_key(a.kind, b.kind))
            driver.two_center(
                False, parts, a.record, b.record, 1e-16, block, driver.ROUTES["tuned"]
            )
            worst = max(worst, error(block, sf.overlap(a, b, digits=20).astype(float)))
        print(f"{2 * n - 2:4}{driver.rounding(2 * n - 2):10.0e}{worst:10.0e}")


def main():
    cases = [random_case(seed, noninteger=seed % 11 == 0) for seed in range(300)]
    expected = [
        x for a, b, c in cases for x in (libcint.attraction(a, b, c), libcint.overlap(a, b))
    ]
    with TemporaryDirectory() as folder:
        driver, constants = adjustable_driver(folder)

    def measure(name, factor):
        def run(value):
            getattr(driver, f"set_{name}")(value)
            return blocks(driver, cases)

        usual = constants[name]
        worst = max(map(error, run(factor * usual), expected))
        moved, kept = best_times(lambda: run(factor * usual), lambda: run(usual), rounds=9)
        return f"{worst / TOL:12.2g}{moved / kept:6.2f}"

    print(f"as it is, the error is {max(map(error, blocks(driver, cases), expected)) / TOL:.2g}")
    print(f"{'error and relative time at':30}", *(f"{f'{x} times':>17}" for x in FACTORS))
    for name, value in constants.items():
        print(f"{name:22}{value:8g}" + "".join(measure(name, x) for x in FACTORS), flush=True)
    rounding_law(driver)
