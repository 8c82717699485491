"""Read text files as people save them. Every reader goes through here."""

import copy
import math
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Self

from charset_normalizer import from_bytes

PathLike = str | os.PathLike[str]

# All that is read is ASCII, so it does not matter which code page the comments are really in.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "utf_16_le", "utf_16_be", "cp1252", "latin_1"]
# Word processors bring in these minus signs and invisible characters; DOS ends a file with Ctrl-Z.
_PLAIN = str.maketrans({"\u2212": "-", "\u2013": "-", "\ufeff": None, "\u200b": None, "\x1a": None})
_LINE = re.compile(r"([^\r\n]*)(?:\r*\n|\r|\Z)")
# An exponent may be written as Fortran does (D) or as Mathematica does (*^).
_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:(?:[eEdD]|\*\^)[+-]?[0-9]+)?")


def as_number(word: str) -> float | None:
    return float(re.sub(r"[dD]|\*\^", "e", word)) if _NUMBER.fullmatch(word) else None


def _decode(content: bytes) -> str | None:
    # Columns of numbers are no language: allow more mess than in prose, and let UTF-8 win if it fits.
    matches = from_bytes(
        content, cp_isolation=_ENCODINGS, threshold=math.inf, preemptive_behaviour=False
    )
    plausible = (match for match in matches if match.encoding == "utf_8" or match.chaos < 1)
    best = min(plausible, key=lambda match: match.encoding != "utf_8", default=None)
    return None if best is None else str(best).rstrip("\0")


class TextFile:
    """The lines of a file, and errors that name the file and the line reached."""

    def __init__(self, path: PathLike, megabytes: int) -> None:
        if not isinstance(path, str | os.PathLike):
            raise TypeError(f"path must be a string or a path, not {path!r:.60}")
        self.path = Path(path)
        self.line_number = 0
        limit = megabytes * 2**20
        try:
            with self.path.open("rb") as stream:
                too_large = os.fstat(stream.fileno()).st_size > limit
                content = b"" if too_large else stream.read(limit + 1)
        except OSError as error:
            raise type(error)(f"cannot read {self.path}: {error.strerror}") from None
        if too_large or len(content) > limit:
            raise self.error(f"the file is larger than the limit of {megabytes} MB")
        text = _decode(content)
        if text is None or "\0" in text:
            raise self.error("this is not a text file; if it is compressed, unpack it first")
        self._lines = _LINE.finditer(text.rstrip())

    def __iter__(self) -> Iterator[str]:
        """The lines not yet read, without the space around them."""
        return (line.strip() for line in self.in_columns())

    def in_columns(self) -> Iterator[str]:
        """The same with their indentation, for formats that count columns."""
        for match in self._lines:
            if match[0]:
                self.line_number += 1
                yield match[1].translate(_PLAIN).rstrip()

    def at(self, line_number: int) -> Self:
        """The same file, for messages about a line that was read earlier."""
        earlier = copy.copy(self)
        earlier.line_number = line_number
        return earlier

    def place(self) -> str:
        return f"{self.path}, line {self.line_number}" if self.line_number else str(self.path)

    def error(self, cause: str) -> ValueError:
        return ValueError(f"{self.place()}: {cause}")

    def number(self, what: str, word: str) -> float:
        if (value := as_number(word)) is not None and abs(value) <= 1e11:
            return value
        hint = "; use a decimal point, and spaces between fields" if "," in word else ""
        raise self.error(f"{what} must be a number within ±1e11, not {word[:40]!r}{hint}")
