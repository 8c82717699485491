"""The user's cache of kernels built on demand.

An entry is a compiled module and its lookup table, each named after the hash of its content. The
table is published last, by an atomic rename. So there are no locks, a killed build leaves nothing
that is read, and a damaged file is recognised and built again.
"""

import json
import os
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from ..codegen.options import ENVIRONMENT
from ..core.errors import KernelBuildError
from ..machine.cache import root
from ..machine.files import write_atomically
from ..registry import Family
from .extension import SUFFIX, Module, digest, load

PACKAGE = Path(__file__).parent.parent
_OURS = re.compile(r"kernels-\w+-[0-9a-f]{20}|building-\w{8}")
_DAY = 86400
# Every source that shapes a compiled kernel.
HASHED = tuple(
    path.relative_to(PACKAGE).as_posix()
    for folder, patterns in {
        "core": """
            arguments.py binomials.py errors.py harmonics.py products.py range_separation.py roles.py
            shells.py
        """,
        "algebra": "named.py operator.py reduction.py two_electron.py",
        "symbolic": "*.py",
        "runtime": "*.pyx *.px[id]",
        "codegen": "check.py compiler.py lowering.py options.py render.py",
        "codegen/templates": "formulas.*.j2 kernels.*.j2",
    }.items()
    for pattern in patterns.split()
    for path in sorted((PACKAGE / folder).glob(pattern))
)


@cache
def _generator_digest(derivation: str, template: str) -> str:
    spec = find_spec(derivation.split(":")[0], __name__.split(".")[0])
    sources = [PACKAGE / name for name in HASHED]
    sources += [PACKAGE / "codegen" / "templates" / template]
    sources += [Path(spec.origin)] if spec and spec.origin else []
    tools = " ".join([SUFFIX, derivation, *map(version, ("cython", "sympy"))])
    return digest(b"\0".join([tools.encode(), *(path.read_bytes() for path in sources)]))


def folder(family: Family) -> Path:
    """Named after all that affects a binary: the generator, the compiler, its flags and the ABI."""
    flags = [os.environ.get(name, "") for name in ENVIRONMENT]
    key = digest(repr([_generator_digest(family.derivation, family.template), flags]).encode())
    return root() / f"kernels-{family.name}-{key[:20]}"


def _intact(path: Path) -> bytes:
    content = path.read_bytes()
    if not path.name.startswith(digest(content)):
        raise OSError(f"{path} is damaged")
    return content


def entries(family: Family) -> Iterator[Module]:
    """The entries that are whole. Building a damaged one again replaces it."""
    tables: list[Path] = []
    with suppress(OSError):
        tables = sorted(folder(family).glob("*.json"))
    for table in tables:
        try:
            listing = json.loads(_intact(table))
            _intact(binary := table.with_name(listing["binary"]))
        except OSError:
            continue
        yield listing, partial(load, listing["module"], binary)


@contextmanager
def private_folder() -> Iterator[Path]:
    """A place to build in. Those that killed builds left behind are swept up after a day."""
    try:
        root().mkdir(mode=0o700, parents=True, exist_ok=True)
        for old in root().glob("building-*"):
            with suppress(OSError):
                if _OURS.fullmatch(old.name) and time.time() - old.stat().st_mtime > _DAY:
                    shutil.rmtree(old)
        with TemporaryDirectory(prefix="building-", dir=root(), ignore_cleanup_errors=True) as path:
            yield Path(path)
    except OSError as error:
        raise KernelBuildError(
            f"cannot write to the kernel cache {root()}: {error.strerror or error}; "
            "set SLATERFORGE_CACHE to a writable folder with free space"
        ) from error


def publish(family: Family, module: str, built: Path) -> None:
    """Move a family's module, and then its table, from a private folder into the cache."""
    target = folder(family)
    target.mkdir(exist_ok=True)
    binary = (built / f"{family.name}{SUFFIX}").read_bytes()
    listing = json.loads((built / f"{family.name}.json").read_bytes())
    listing |= {"module": module, "binary": digest(binary) + SUFFIX}
    table = json.dumps(listing).encode()
    write_atomically(target / listing["binary"], binary)
    write_atomically(target / f"{digest(table)}.json", table)


def clear() -> int:
    """Remove all that this module wrote, and nothing else. Returns the number of modules."""
    count = 0
    for path in root().glob("*"):
        if _OURS.fullmatch(path.name) and path.is_dir():
            count += len(list(path.glob("*.json")))
            shutil.rmtree(path)
    return count
