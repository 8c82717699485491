"""A job compiles no kernel, and imports little that it does not use."""

import pytest
from helpers import ROOT, python

from slaterforge.basis.choice import PROPERTY_SETS
from slaterforge.basis.sets import load_basis
from slaterforge.formats.named_sets import DEFAULT_SET

JOBS = """
from slaterforge.cli.main import main

sf.Basis("every kind", {{"H": tuple(sf.Slater(n, l, 1.2 * n) for n, l in {kinds})}}).save("basis")
for command in {commands}:
    assert main([*command.split(), "h2.xyz", "--basis", "basis", "--method", "b3lyp"]) == 0
"""


def test_no_default_basis_needs_a_compiler(cache):
    """Kernels depend on n and l alone, so H₂ with one shell of each kind stands for any molecule."""
    sets = map(load_basis, {DEFAULT_SET, *PROPERTY_SETS.values()})
    kinds = sorted({(x.n, x.l) for basis in sets for shells in basis.values() for x in shells})
    (cache.parent / "h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.75\n")
    # So energies and forces too.
    commands = ["frequencies --any-geometry", "nmr --reference none --couplings", "properties"]
    out, _ = python(JOBS.format(kinds=kinds, commands=commands), SLATERFORGE_JIT="0")
    assert out.count("E = -1.1") == len(commands)
    assert not list(cache.glob("kernels-*"))


def test_an_energy_imports_no_correlated_method():
    water = str(ROOT / "examples" / "water.xyz")
    out, _ = python(
        "import sys; from slaterforge.cli.main import main\n"
        f"sys.argv[1:] = ['energy', {water!r}, '--basis', 'slater', '--method', 'b3lyp']\n"
        "assert main() == 0; print(*sys.modules)"
    )
    unused = {"pyscf.__all__", "pyscf.cc", "pyscf.grad", "sympy", "mpmath", "slaterforge.cli.nmr"}
    assert "pyscf.dft" in out.split()
    assert not unused & set(out.split())


def test_the_other_methods_load_when_they_are_asked_for():
    out, _ = python(
        "mf = sf.mean_field(sf.Molecule(['H', 'H'], [(0, 0, 0), (0, 0, 1.4)]), 'slater').run()\n"
        "print(mf.CASCI(2, 2).run().e_tot, mf.CCSD().run().e_tot, mf.TDA().run().e[0])"
    )
    casci, ccsd, excitation = map(float, out.split()[-3:])
    assert casci == pytest.approx(ccsd, abs=1e-7)
    assert excitation > 0
