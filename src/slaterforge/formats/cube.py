"""Write values on a grid as a Gaussian cube file, in bohr."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from ..core.arguments import Array
from ..machine.files import write_pieces
from .text import PathLike

MAX_POINTS = 10**8  # 1.3 GB of text
_TINY = 1e-99  # below it the exponent would outgrow its field


def write_cube(
    path: PathLike,
    title: str,
    atoms: Sequence[tuple[int, float, Array]],
    values_at: Callable[[Array], Array],
    spacing: float,
    margin: float,
) -> None:
    """Each atom is its atomic number, its charge and its place. The box is centred on them."""
    places = np.array([place for _, _, place in atoms])
    # As they are printed, so that a reader finds the very points that were used.
    spacing = round(spacing, 6)
    steps = np.ceil((np.ptp(places, axis=0) + 2 * margin) / spacing)
    if (steps + 1).prod() > MAX_POINTS:
        raise ValueError(f"the cube would have over {MAX_POINTS:,} points; raise its spacing")
    origin = ((places.max(axis=0) + places.min(axis=0) - steps * spacing) / 2).round(6)
    x, y, z = (start + spacing * np.arange(count + 1) for start, count in zip(origin, steps))

    def row(count: int, *numbers: float) -> str:
        return f"{count:5d}" + "".join(f" {number:11.6f}" for number in numbers)

    header = [title, "OUTER LOOP: X, MIDDLE LOOP: Y, INNER LOOP: Z", row(len(atoms), *origin)]
    header += [row(len(axis), *step) for axis, step in zip((x, y, z), spacing * np.eye(3))]
    header += [row(number, charge, *place) for number, charge, place in atoms]
    column = "".join(" %12.5E" * len(z[k : k + 6]) + "\n" for k in range(0, len(z), 6))

    def pieces() -> Iterator[bytes]:
        yield "\n".join([*header, ""]).encode()
        for plane in x:
            points = np.stack(np.meshgrid(plane, y, z, indexing="ij"), axis=-1).reshape(-1, 3)
            values = values_at(points)
            values = np.where(np.abs(values) < _TINY, 0, values)
            yield (column * len(y) % tuple(values.tolist())).encode()

    write_pieces(Path(path), pieces())
