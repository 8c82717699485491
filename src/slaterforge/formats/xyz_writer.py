"""Write a geometry as an XYZ file, in ångström."""

from collections.abc import Sequence
from pathlib import Path

from ..core.arguments import Array
from ..core.elements import Label
from ..core.geometry import BOHR
from ..machine.files import write_atomically
from .text import PathLike


def check_xyz_name(path: PathLike) -> None:
    """Programs take a file's format from its suffix, so another suffix would mislead them."""
    name = Path(path)
    if name.suffix.lower() not in ("", ".xyz"):
        raise ValueError(
            f"cannot write {name}: a geometry is written as XYZ, so name it {name.with_suffix('.xyz')}"
        )


def write_xyz(
    path: PathLike, labels: Sequence[Label], coordinates: Array, comment: str, before: str = ""
) -> str:
    """Whole or not at all. `coordinates` are in bohr. Labels and ghosts read back as they are.

    It returns the text, which as `before` puts those frames in front of the next.
    """
    # With its unit stated, a stretched geometry is not mistaken for one in bohr.
    lines = [str(len(labels)), f"{comment} units=angstrom".lstrip()]
    for label, place in zip(labels, (coordinates * BOHR).round(10) + 0.0):
        lines.append(f"{label!s:2}" + "".join(f" {x:16.10f}" for x in place))
    text = before + "\n".join([*lines, ""])
    write_atomically(Path(path), text.encode())
    return text
