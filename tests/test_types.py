"""What a type checker sees in a user's script."""

import re
from pathlib import Path

from helpers import finish, start

import slaterforge as sf

CALLS = {
    "sf.overlap(a, a)": "ndarray.*float64",
    "sf.kinetic(a, a, harmonics='complex')": "ndarray.*complex(128|floating.*float64)",
    "sf.nuclear_attraction(a, a, (0, 0, 1), digits=30)": "ndarray.*object_",
    "sf.shielding(a, a)": "ndarray.*float64",
    "sf.semi_infinite(2.5, 5, 0, 0, s=1, zeta1=1, zeta2=1, r2=1, v=1)": "float64.*ndarray",
    "sf.semi_infinite(2.5, 5, 0, 0, s=1, zeta1=1, zeta2=1, r2=1, v=1, full_output=True)": "Result",
    "sf.auxiliary.A(0, 1.0)": "float64.*ndarray",
    "sf.auxiliary.J(0, 0, 0, 1, 1, 1, 1, 2, digits=20)": "Real.*ndarray",
    "sf.one_electron(sf.Molecule(['H'], [(0, 0, 0)]), 'slater')": "Matrices",
}


def test_public_functions_have_real_types(cache):
    lines = ["import slaterforge as sf", "a: sf.Shell = sf.Slater(1, 0, 1.0)"]
    Path("script.py").write_text("\n".join([*lines, *(f"reveal_type({c})" for c in CALLS)]))
    options = ["--strict", "--follow-imports=silent", "--ignore-missing-imports"]
    out, _ = finish(start("-m", "mypy", *options, "script.py"))
    for found, expected in zip(re.findall('type is "(.*)"', out), CALLS.values(), strict=True):
        assert re.search(expected, found.replace("_64Bit", "float64"))  # NumPy 2.0's spelling


def test_the_version():
    assert finish(start("-m", "slaterforge", "--version"))[0] == f"slaterforge {sf.__version__}\n"
