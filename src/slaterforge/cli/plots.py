"""Heat maps of a molecule's matrices. They need matplotlib, the extra `plot`."""

from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..molecular.matrices import Matrices

_FORMATS = (".png", ".pdf", ".svg")
_PIXELS = 600


def new_figure(path: Path) -> Any:
    """Called before the work, so that a plot that cannot be made is refused at once."""
    if path.suffix.lower() not in _FORMATS:
        raise ValueError(f"the plot's file must end in {', '.join(_FORMATS)}, not {path.name!r}")
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise ValueError("--plot needs matplotlib: pip install matplotlib") from None
    return Figure(figsize=(16, 5), layout="constrained")


def heat_maps(figure: Any, matrices: Matrices, title: str, path: Path) -> bytes:
    from matplotlib.colors import SymLogNorm

    size = len(matrices.labels)
    panels = (("overlap", ""), ("kinetic", " / hartree"), ("attraction", " / hartree"))
    for axes, (name, unit) in zip(figure.subplots(1, 3), panels):
        matrix: Array = getattr(matrices, name)
        top, stride = max(matrix.max(), -matrix.min(), 1e-300), size // _PIXELS + 1
        colours = SymLogNorm(top / 1000, vmin=-top, vmax=top)
        edges = (-0.5, size - 0.5, size - 0.5, -0.5)
        image = axes.imshow(matrix[::stride, ::stride], cmap="RdBu_r", norm=colours, extent=edges)
        figure.colorbar(image, shrink=0.8)
        axes.set_title(name + unit)
        if size <= 30:
            names = [label.rsplit(" ", 1)[0] for label in matrices.labels]
            axes.set_xticks(np.arange(size), names, rotation=90, fontsize=8)
            axes.set_yticks(np.arange(size), names, fontsize=8)
    figure.suptitle(title)
    figure.savefig(stream := BytesIO(), format=path.suffix[1:].lower(), dpi=110)
    return stream.getvalue()
