"""Write a package of kernels that needs only NumPy."""

import json
import os
import re
import shutil
import sys
from collections.abc import Mapping, Sequence
from importlib.machinery import PathFinder
from importlib.metadata import version
from keyword import iskeyword
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .. import __version__
from ..codegen import options
from ..core.arguments import warn
from ..registry import Family, Key, find_family
from . import build, folders
from .cache import PACKAGE
from .extension import SUFFIX, digest
from .needs import kernels_for

# Copied as they are. The only module of slaterforge that they need besides is kernels/dispatch.py.
COPIED = tuple(
    f"{folder}/{name}"
    for folder, names in {
        ".": "migration.py operators.py py.typed",
        "core": """
            __init__.py arguments.py binomials.py errors.py harmonics.py products.py roles.py shells.py
            range_separation.py
        """,
        "algebra": "__init__.py named.py operator.py reduction.py two_electron.py",
        "registry": "__init__.py family.py operators.py tuples.py",
        "kernels": "__init__.py plans.py tables.py",
        "numeric": """
            __init__.py blocks.py contour.py grids.py legendre.py neumann.py orbitals.py
            precision.py transform.py
        """,
        "integrals": """
            __init__.py auxiliary.py digits.py double_exponential.py fourier.py pairs.py
            frames.py lines.py product.py repulsion.py semi_infinite.py series.py shielding.py three_center.py
            orbital.py operators.py signatures.py gradient_steps.py
        """,
    }.items()
    for name in names.split()
)


def _files(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in folder.rglob("*") if not path.is_dir())
    return sorted(path.as_posix() for path in paths if "__pycache__" not in path.parts)


def _held(folder: Path) -> dict[str, list[Key]]:
    """What a folder holds already. Refuses one where anything of the user's would be lost."""
    if not folder.exists() or (folder.is_dir() and not any(folder.iterdir())):
        return {}
    manifest = folders.read_manifest(folder)
    if foreign := set(_files(folder)) - {folders.MANIFEST, *manifest["files"]}:
        raise ValueError(
            f"{folder} holds {min(foreign)}, which slaterforge did not write; move it first"
        )
    held: dict[str, list[Key]] = {}
    for name, keys in manifest["families"].items():
        # An older folder may list an operator, which stands for the plain integrals that it needs.
        family = find_family(name)
        _add(held, kernels_for(family, list(map(family.key, keys))))
    return held


def _add(held: dict[str, list[Key]], more: Mapping[str, Sequence[Key]]) -> None:
    for name, keys in more.items():
        held[name] = sorted({*held.get(name, ()), *keys})


def _write_sources(folder: Path, families: list[Family]) -> None:
    from ..codegen.render import render, runtime_files

    for name in COPIED:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(PACKAGE / name, folder / name)
    (folder / "generated").mkdir()
    texts = {f"generated/{name}": text for name, text in runtime_files().items()}
    texts["__init__.py"] = render("standalone_init.py.j2", families=families, stub=False)
    texts["__init__.pyi"] = render("standalone_init.py.j2", families=families, stub=True)
    texts["kernels/dispatch.py"] = render("standalone_dispatch.py.j2")
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")


def _manifest(folder: Path, package: str, held: Mapping[str, Sequence[Key]]) -> dict[str, Any]:
    return {
        "format": folders.FORMAT,
        "written_by": f"slaterforge {__version__}",
        "package": package,
        "platform": SUFFIX,
        "rebuild": {
            "in_place": "slaterforge generate --out DIR",
            "from_nothing": [
                f"{command} --out DIR"
                for name, keys in held.items()
                for command in find_family(name).commands(keys)
            ],
            "cython": version("cython"),
            "directives": options.DIRECTIVES,
            "c_flags": options.C_FLAGS,
            "link_flags": options.LINK_FLAGS,
        },
        "families": held,
        "files": {name: digest((folder / name).read_bytes()) for name in _files(folder)},
    }


def _import_problem(folder: Path) -> str | None:
    """Why `import` would not find the folder by its name, or would hide another module with it."""
    name = folder.name
    if not name.isidentifier() or iskeyword(name):
        return f"{name!r} is not a name that `import` takes"
    elsewhere = [entry for entry in sys.path if Path(entry).resolve() != folder.parent]
    other = PathFinder.find_spec(name, elsewhere)
    if name in {"slaterforge", *sys.stdlib_module_names} or (other and other.origin):
        return f"{name!r} is the name of another module, and one would hide the other"
    return None


def write(location: Path, wanted: Mapping[str, Sequence[Key]]) -> dict[str, list[Key]]:
    """Write the package with these tuples beside those that it holds, and return them all."""
    try:
        return _write(location, wanted)
    except OSError as error:
        raise type(error)(
            f"cannot write the package {location}: {error.strerror or error}; "
            "choose a place in a writable folder with free space"
        ) from error


def _write(location: Path, wanted: Mapping[str, Sequence[Key]]) -> dict[str, list[Key]]:
    folder = Path(os.path.realpath(location))
    held = _held(folder)
    _add(held, wanted)
    for name, keys in held.items():
        for key in keys:
            find_family(name).key(key)  # a folder can list no l above the family's own limit
    if not held:
        raise ValueError(
            f"{location} holds no kernels to build again; name a family and its tuples"
        )
    families = [find_family(name) for name in sorted(held)]
    package = re.sub(r"\W|^(?=\d)", "_", folder.name, flags=re.ASCII)
    drivers = sorted({"elementwise", *(driver for family in families for driver in family.drivers)})
    jobs = [build.Job(f"{package}.generated.{driver}") for driver in reversed(drivers)]
    jobs += [
        build.Job.for_tuples(f"{package}.generated", family, held[family.name])
        for family in families
    ]

    folder.parent.mkdir(parents=True, exist_ok=True)
    if problem := _import_problem(folder):
        warn(f"{problem}: rename the folder to import it, or name it in SLATERFORGE_KERNELS")
    with TemporaryDirectory(prefix=f".{package}-", dir=folder.parent) as private:
        new = Path(private, "new")
        old = Path(private, "old")
        _write_sources(new, families)

        def collect(job: build.Job, built: Path) -> None:
            for path in built.glob(job.module.split(".")[-1] + ".*"):
                path.replace(new / "generated" / path.name)

        build.run(jobs, Path(private), collect)
        (new / folders.MANIFEST).write_text(
            json.dumps(_manifest(new, package, held), indent=1) + "\n"
        )
        _held(folder)  # the build took a while: look again before replacing anything
        try:
            if folder.exists():
                folder.rename(old)
            new.rename(folder)
        except BaseException:
            if old.exists() and not folder.exists():
                old.rename(folder)
            raise
    return held
