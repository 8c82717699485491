"""Write a file whole or not at all."""

import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content becomes `path` when the block ends without an exception."""
    if path.exists() and not path.is_file():
        raise OSError(f"cannot write {path}: it is not a regular file")
    target = Path(os.path.realpath(path))
    private = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.part")
    try:
        with private.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(private, target)
    except OSError as error:
        raise type(error)(f"cannot write {path}: {error.strerror or error}") from error
    finally:
        if os.path.exists(private):
            private.unlink()


def write_pieces(path: Path, pieces: Iterable[bytes]) -> None:
    """The new file is read back, and must hold these bytes, before it replaces anything."""
    written = read = 0
    with replacing(path) as stream:
        for piece in pieces:
            stream.write(piece)
            written = zlib.crc32(piece, written)
        stream.flush()
        with open(stream.name, "rb") as again:
            while piece := again.read(2**20):
                read = zlib.crc32(piece, read)
        if read != written:
            raise OSError("it reads back differently; is the disk full?")


def write_atomically(path: Path, content: bytes) -> None:
    write_pieces(path, [content])
