"""What the tests of every release do with what it left in tests/data/."""

import hashlib
import json
import sysconfig
import tarfile
from pathlib import Path

from helpers import python

from slaterforge.registry import FAMILIES

COMPILE = """
from Cython.Build import cythonize
from setuptools import setup
sources = [f"stored/generated/{{name}}.pyx" for name in {names}]
modules = cythonize(sources, build_dir="c", quiet=True, compiler_directives={{"cdivision": True}})
setup(ext_modules=modules, script_args=["-q", "build_ext", "-i"])
"""


def restore_folder(archive_path, monkeypatch):
    """Unpack the folder `stored`, and compile its families for this machine. Gives its manifest."""
    with tarfile.open(archive_path) as archive:
        archive.extractall(filter="data")
    monkeypatch.setenv("CFLAGS", "-O0 -DSLATERFORGE_NO_CLONES")
    manifest = json.loads(Path("stored/manifest.json").read_text())
    python(COMPILE.format(names=[name for name in manifest["families"] if name in FAMILIES]))
    for path in Path("stored/generated").glob("*" + sysconfig.get_config_var("EXT_SUFFIX")):
        manifest["files"][f"generated/{path.name}"] = hashlib.sha256(path.read_bytes()).hexdigest()
    Path("stored/manifest.json").write_text(json.dumps(manifest))
    return manifest
