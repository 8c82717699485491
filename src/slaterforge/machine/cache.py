"""Results that depend on no geometry, kept on disk between processes.

An entry is one file, named after all that affects it and published by an atomic rename, so there
are no locks. It holds a CRC-32, a line of JSON and then arrays in NumPy's format, and no pickle.
"""

import dataclasses
import hashlib
import io
import json
import os
import re
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs
import scipy

from ..core.arguments import Array
from .files import replacing

LIMIT_BYTES = 2_000_000_000  # past it, the entries that were used longest ago are removed
_LEAST_BYTES = 100_000  # what a small entry counts as, so that their number is bounded too
_TRIM_SHARE = 0.02  # of the limit: a process checks the size each time it has written this much
_ABANDONED_SECONDS = 3600  # after which an unfinished file is that of a killed process
_ENTRY = re.compile(r"\w+-[0-9a-f]{40}")
_UNFINISHED = re.compile(rf"\.{_ENTRY.pattern}\.\w+\.part")

_PACKAGE = Path(__file__).parent.parent
_BINARIES = f"generated/*{EXTENSION_SUFFIXES[0]}"
ALL_SOURCES = ("*.py", "*/*.py", "*/*/*.py", "*/*.toml", _BINARIES)
# What the integrals over one or two atoms are made by.
INTEGRAL_SOURCES = (
    *(f"{name}/*.py" for name in ("core", "symbolic", "numeric", "integrals")),
    "machine/cache.py",
    _BINARIES,
)

_bytes_until_trim: dict[Path, float] = {}


def root() -> Path:
    """The kernels that are built on demand are here too."""
    chosen = os.environ.get("SLATERFORGE_CACHE") or platformdirs.user_cache_dir("slaterforge")
    return Path(chosen).expanduser().absolute()


def _folder() -> Path:
    return root() / "results"


@cache
def _program_digest(sources: tuple[str, ...]) -> str:
    """The libraries and the CPU's vector instructions count too, as they change the last bits."""
    vectors = np.show_config(mode="dicts").get("SIMD Extensions")
    digest = hashlib.sha256(repr([np.__version__, scipy.__version__, vectors]).encode())
    for pattern in sources:
        for path in sorted(_PACKAGE.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _plain(part: Any) -> Any:
    """Turn a part of a key that JSON does not know into one that it does, to the last bit."""
    if dataclasses.is_dataclass(part):
        compared = [field.name for field in dataclasses.fields(part) if field.compare]
        return [type(part).__name__, *(getattr(part, name) for name in compared)]
    return part.tolist() if isinstance(part, np.ndarray | np.generic) else float(part)


def _outline(value: Any, arrays: list[Array]) -> Any:
    """Describe a value in JSON, and move its arrays to the list."""
    if isinstance(value, np.ndarray):
        arrays.append(value)
        return {"array": len(arrays) - 1}
    if isinstance(value, tuple):
        return {"tuple": _outline(list(value), arrays)}
    if isinstance(value, dict):
        return {"dict": _outline(list(value.items()), arrays)}
    if isinstance(value, list):
        return [_outline(item, arrays) for item in value]
    return value.item() if isinstance(value, np.generic) else value


def _encode(value: Any) -> bytes:
    arrays: list[Array] = []
    stream = io.BytesIO()
    stream.write(json.dumps(_outline(value, arrays)).encode() + b"\n")
    for array in arrays:
        np.save(stream, array, allow_pickle=False)
    return stream.getvalue()


def _decode(content: bytes) -> Any:
    stream = io.BytesIO(content)

    def restore(tagged: dict[str, Any]) -> Any:
        if "array" in tagged:  # they come in the order in which they were saved
            return np.lib.format.read_array(stream, allow_pickle=False)
        return tuple(tagged["tuple"]) if "tuple" in tagged else dict(tagged["dict"])

    return json.loads(stream.readline(), object_hook=restore)


def _checksum(path: Path, content: bytes) -> bytes:
    """It covers the name too, so that one entry cannot pass for another."""
    return zlib.crc32(content, zlib.crc32(path.name.encode())).to_bytes(4)


def _read(path: Path) -> bytes | None:
    """Give None if the entry is missing or damaged."""
    try:
        with path.open("rb", buffering=0) as stream:
            checksum = stream.read(4)
            content = stream.readall()
    except OSError:
        return None
    if checksum != _checksum(path, content):
        return None
    with suppress(OSError):
        os.utime(path)  # it was used now
    return content


def _write(path: Path, content: bytes) -> None:
    root().mkdir(mode=0o700, parents=True, exist_ok=True)
    path.parent.mkdir(exist_ok=True)
    left = _bytes_until_trim.get(path.parent, 0) - max(len(content), _LEAST_BYTES)
    _bytes_until_trim[path.parent] = left if left > 0 else _TRIM_SHARE * LIMIT_BYTES
    if left <= 0:
        _trim((1 - _TRIM_SHARE) * LIMIT_BYTES - len(content))
    with replacing(path) as stream:
        stream.write(_checksum(path, content))
        stream.write(content)


def _files(names: re.Pattern[str]) -> dict[Path, os.stat_result]:
    files = {}
    with suppress(OSError):
        for path in _folder().iterdir():
            with suppress(OSError):  # another process may have removed it
                if names.fullmatch(path.name):
                    files[path] = path.stat()
    return files


def _trim(room: float) -> None:
    for path, status in _files(_UNFINISHED).items():
        if time.time() - status.st_mtime > _ABANDONED_SECONDS:
            path.unlink(missing_ok=True)
    for path, status in sorted(_files(_ENTRY).items(), key=lambda item: -item[1].st_mtime):
        room -= max(status.st_size, _LEAST_BYTES)
        if room < 0:
            path.unlink(missing_ok=True)


def cached(
    name: str, key: Any, make: Callable[[], Any], sources: tuple[str, ...] = ALL_SOURCES
) -> Any:
    """Give the result of `make()` from the disk, or make it and keep it there.

    `name` is a word for the kind of result. `key` has all the inputs: numbers, strings, arrays and
    dataclasses, in tuples and lists. `sources` are patterns for the package's files that make it.
    A result is numbers, strings and arrays in lists, tuples and dicts; a NamedTuple comes back as a
    plain tuple. None, as from work that was stopped, is not kept.
    """
    text = json.dumps([_program_digest(sources), key], default=_plain)
    path = _folder() / f"{name}-{hashlib.sha256(text.encode()).hexdigest()[:40]}"
    if (content := _read(path)) is None:
        if (value := make()) is None:
            return None
        content = _encode(value)
        with suppress(OSError):  # a cache that cannot be written only costs time
            _write(path, content)
    # A new result is decoded too, as an array's layout in memory changes the last bits of BLAS.
    return _decode(content)


def sizes() -> list[int]:
    """List the bytes of each entry."""
    return [status.st_size for status in _files(_ENTRY).values()]


def clear() -> int:
    """Remove all that this module wrote, and nothing else. Returns the number of entries."""
    entries = _files(_ENTRY)
    for path in [*entries, *_files(_UNFINISHED)]:
        path.unlink(missing_ok=True)
    with suppress(OSError):  # the user's own files keep it
        _folder().rmdir()
    return len(entries)
