"""PySCF's private names stay in one module, and an untested PySCF is named."""

import ast
from pathlib import Path

import pyscf
from helpers import PACKAGE, python


def private_names(tree):
    """Those that a module reads, imports or defines."""
    for node in ast.walk(tree):
        for field in ("attr", "name", "id"):
            if isinstance(name := getattr(node, field, None), str) and name.startswith("_"):
                yield name


def test_no_other_module_uses_one():
    root = Path(pyscf.__file__).parent
    sources = ["gto/mole.py", "scf/hf.py", "df/df.py", "df/df_jk.py", "dft/rks.py", "lib/diis.py"]
    theirs = {
        n for source in sources for n in private_names(ast.parse((root / source).read_text()))
    }
    theirs = {name for name in theirs if not name.startswith("__")} - {"_", "_atom"}
    assert {"_DFHF", "_H", "_std_symbol", "_eri", "_keys"} <= theirs
    for path in (
        x for top in ("terms", "bridges", "chemistry") for x in (PACKAGE / top).rglob("*.py")
    ):
        used = theirs & set(private_names(ast.parse(path.read_text())))
        assert bool(used) == (path.name == "pyscf_private.py"), (path, used)


def test_a_newer_pyscf_gets_one_warning():
    code = """
import pyscf, warnings
warnings.simplefilter("always")
pyscf.__version__ = "{}"
for symbol in ("H", "He"):
    sf.mean_field(sf.Molecule([symbol], [(0, 0, 0)]), "slater").run()
"""
    assert python(code.format("2.100.0"))[1].count("PySCF 2.100.0 is newer") == 1
    assert "is newer" not in python(code.format("2.15.9"))[1]
