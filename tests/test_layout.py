"""The rules that hold the folders apart, as docs/architecture.md states them."""

import ast
import re

import pytest
from helpers import PACKAGE, ROOT, python

PAGE = (ROOT / "docs" / "architecture.md").read_text()
FOLDERS = re.findall(r"^\| `(\w+)/`(?: \*)? \|", PAGE.split("## ")[1], re.MULTILINE)
GENERATOR = {"symbolic", "codegen", "audit", "sympy", "jinja2", "Cython"}
OTHER_PROGRAMS = {"pyscf", "geometric", "ase", "rdkit"}


def test_shipped_kernels_import_no_generator():
    out, _ = python(
        """
import sys
b = sf.BFunction(2, 1, 1.0)
sf.semi_infinite(7.5, 11, 3, 1, s=0.5, zeta1=1, zeta2=2, r2=1, v=1)
sf.nuclear_attraction(b, b, (0, 0, 1), method="fourier")
sf.one_electron(sf.Molecule(["Kr"], [(0, 0, 0)]), "slater")
print(sorted({"sympy", "jinja2", "Cython", "mpmath", "slaterforge.symbolic"} & set(sys.modules)))
""",
        CC="no-such-compiler",
    )
    assert out == "[]\n"


def imports(path):
    """What a module imports at once, and what it imports inside functions."""
    tree, package = ast.parse(path.read_text()), path.relative_to(PACKAGE).parts[:-1]
    inner = {n for f in ast.walk(tree) if isinstance(f, ast.FunctionDef) for n in ast.walk(f)}
    typing = (f for f in tree.body if isinstance(f, ast.If) and "TYPE_CHECKING" in ast.dump(f.test))
    inner |= {n for f in typing for n in ast.walk(f)}
    eager, lazy = set(), set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            names = [
                ".".join(filter(None, [*base, node.module, alias.name])) for alias in node.names
            ]
        else:
            continue
        names = [name.removeprefix("slaterforge.") for name in names]
        # The options import nothing, as setup.py reads them too.
        heads = {name.split(".")[0] for name in names if not name.startswith("codegen.options")}
        (lazy if node in inner else eager).update(heads)
    return eager, lazy


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_imports_only_from_those_above_it(folder):
    never = set(FOLDERS[FOLDERS.index(folder) + 1 :])
    never |= set() if folder in ("terms", "bridges", "chemistry") else OTHER_PROGRAMS
    never |= {"Cython", "jinja2"} if folder == "symbolic" else set()
    paths = list((PACKAGE / folder).rglob("*.py"))
    assert paths
    for path in paths:
        eager, lazy = imports(path)
        assert not (eager | lazy) & never, path
        # The worker is a program of its own, which nothing imports.
        if folder not in GENERATOR and path != PACKAGE / "kernels" / "worker.py":
            assert not eager & GENERATOR, path


def test_every_folder_is_documented_and_the_generator_is_at_the_root():
    present = {path.parent.name for path in PACKAGE.glob("*/__init__.py")}
    assert present == set(FOLDERS)
    linked = {path.name for path in PACKAGE.iterdir() if path.is_symlink()}
    assert linked == {"symbolic", "codegen", "generated"}
    assert all((PACKAGE / name).resolve() == (ROOT / name).resolve() for name in linked)


def test_the_lists_of_files_hold_all_that_their_files_import():
    from slaterforge.kernels import cache, standalone

    def modules(path):
        for node in ast.walk(ast.parse((PACKAGE / path).read_text())):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = (
                    (PACKAGE / path)
                    .parents[node.level - 1]
                    .joinpath(*(node.module or "").split("."))
                )
                found = (p.with_suffix(".py") for p in (base, *(base / a.name for a in node.names)))
                yield from (p.relative_to(PACKAGE).as_posix() for p in found if p.exists())

    needed = {
        module for path in standalone.COPIED if path.endswith(".py") for module in modules(path)
    }
    missing = needed - {*standalone.COPIED, "kernels/dispatch.py"}
    assert all(path.startswith("symbolic/") for path in missing), missing
    sources = {
        path.relative_to(PACKAGE).as_posix()
        for pattern in ("symbolic/[a-z]*.py", "runtime/*.px[id]", "runtime/*.pyx")
        for path in PACKAGE.glob(pattern)
    }
    assert sources <= set(cache.HASHED)
    assert {m for path in cache.HASHED if path.endswith(".py") for m in modules(path)} <= set(
        cache.HASHED
    )


def test_no_two_files_import_each_other():
    def module_of(path):
        return ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__")

    paths = [path for folder in FOLDERS for path in (PACKAGE / folder).rglob("*.py")]
    known, edges = set(map(module_of, paths)), set()
    for path in paths:
        package = path.relative_to(PACKAGE).parts[:-1]
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = [*package[: len(package) - node.level + 1], *filter(None, [node.module])]
                for alias in node.names:
                    inner = ".".join([*base, alias.name])
                    edges.add((module_of(path), inner if inner in known else ".".join(base)))
    assert len(edges) > 500
    assert sorted(edge for edge in edges if edge[::-1] in edges) == []
