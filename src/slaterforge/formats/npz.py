"""Results as .npz files, which `numpy.load` reads."""

from pathlib import Path
from typing import Any

import numpy as np

from ..machine.files import replacing
from .text import PathLike

# A file may gain arrays under new names. A change to the meaning of one takes a new number.
FORMAT = 1


def write_npz(path: PathLike, **arrays: Any) -> None:
    """Write the file whole or not at all."""
    with replacing(Path(path)) as stream:
        np.savez(stream, **arrays, format_version=FORMAT)
