"""Constraints on a geometry, read from text such as "distance 0 1 = 1.2". The text is only matched."""

import re
from collections.abc import Iterable, Sequence
from math import degrees
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.extras import require
from ..core.geometry import BOHR
from ..core.ranges import read_spans

ATOMS = {"distance": 2, "angle": 3, "dihedral": 4}
# In ångström or degrees. An angle stops short of 0 and 180, where its derivatives do not exist.
LIMITS = {"distance": (0.1, 1000.0), "angle": (1.0, 175.0), "dihedral": (-720.0, 720.0)}
# How near a result must be: the last digit to which a geometry is usually quoted.
HELD = {"distance": 1e-4, "angle": 0.01, "dihedral": 0.01}
MOST_POINTS = 1000
REDUNDANT = 0.1  # geomeTRIC drops a coordinate if less than this share of it is new
_FORM = (
    'such as "distance 0 1 = 1.2", "angle 0 1 2", "dihedral 0 1 2 3 = 0..180 by 30" or "freeze 0 1", '
    "with atoms counted from 0, in ångström and degrees"
)


class Constraint(NamedTuple):
    kind: str
    atoms: tuple[int, ...]
    values: tuple[float, ...]  # none keeps the present one, and several make a scan

    def __str__(self) -> str:
        return " ".join([self.kind, *map(str, self.atoms)])

    def _primitive(self) -> Any:
        require("geometric", "a geometry optimisation")
        from geometric.internal import Angle, Dihedral, Distance

        return {"distance": Distance, "angle": Angle, "dihedral": Dihedral}[self.kind](*self.atoms)

    def measure(self, coordinates: Array) -> float:
        """Its present value, in ångström or degrees."""
        value = self._primitive().value(coordinates)
        return float(BOHR * value) if self.kind == "distance" else degrees(value)

    def normals(self, coordinates: Array) -> Array:
        """[row, atom, axis]: the derivatives of what it holds."""
        if self.kind != "freeze":
            return np.array([self._primitive().derivative(coordinates)])
        axes = np.eye(coordinates.size).reshape(-1, 3, *coordinates.shape)
        return np.concatenate(axes[list(self.atoms)])

    def is_held(self, coordinates: Array) -> bool:
        miss = self.measure(coordinates) - self.values[0]
        return abs((miss + 180) % 360 - 180 if self.kind == "dihedral" else miss) <= HELD[self.kind]


def _values(text: str) -> tuple[float, ...] | None:
    """The values after the equals sign, or None if they cannot be read. A span needs its step."""
    spans = read_spans(text)
    if not spans or any(span.step is None and span.first != span.last for span in spans):
        return None
    has_one_end = any(span.step and span.first == span.last for span in spans)
    if has_one_end or sum(span.size for span in spans) > MOST_POINTS:
        raise ValueError(f"a scan needs two different ends, and {MOST_POINTS} points at most")
    return tuple(float(value) for span in spans for value in span.values())


def _parse(text: str, nuclei: Sequence[int]) -> Constraint:
    head, equals, tail = text.lower().partition("=")
    kind, *words = head.replace(",", " ").split() or [""]
    if kind in ("frozen", "fix"):
        kind = "freeze"
    values = _values(tail) if equals else ()
    is_counted = len(words) == ATOMS.get(kind) or (kind == "freeze" and words and not equals)
    if (
        values is None
        or not is_counted
        or not all(re.fullmatch("[0-9]{1,9}", word) for word in words)
    ):
        raise ValueError(f"{text!r:.80} is no constraint, {_FORM}")
    atoms = tuple(map(int, words))
    if len(set(atoms)) < len(atoms) or not set(atoms) <= set(nuclei):
        raise ValueError(
            f"{text!r:.80} must name different atoms, from 0 to {max(nuclei, default=0)}, "
            "and no ghost or dummy"
        )
    if any(not LIMITS[kind][0] <= value <= LIMITS[kind][1] for value in values):
        raise ValueError(
            f"in {text!r:.80}, each {kind} must be from {LIMITS[kind][0]:g} to {LIMITS[kind][1]:g}"
        )
    return Constraint(kind, atoms, values)


def read_constraints(
    given: str | Iterable[str] | None, nuclei: Sequence[int], coordinates: Array
) -> list[Constraint]:
    """The constraints in some text, where semicolons or lines separate them.

    A coordinate without a value takes its present one.
    """
    texts = (
        list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given or ""]
    )
    if not all(isinstance(text, str) for text in texts):
        raise TypeError(f"constraints must be text, or a list of texts, {_FORM}")
    pieces = (piece for text in texts for piece in re.split("[;\n]", text))
    constraints = [_parse(piece, nuclei) for piece in pieces if piece.strip()]
    _check_together([each for each in constraints if each.kind in ATOMS], coordinates)
    return [
        each._replace(values=(each.measure(coordinates),))
        if each.kind in ATOMS and not each.values
        else each
        for each in constraints
    ]


def _check_together(internals: Sequence[Constraint], coordinates: Array) -> None:
    if sum(len(internal.values) > 1 for internal in internals) > 1:
        raise ValueError("only one constraint may be scanned")
    if len({min(each.atoms, each.atoms[::-1]) for each in internals}) < len(internals):
        raise ValueError("two constraints hold the same coordinate")
    for internal in internals:
        for start in range(len(internal.atoms) - 2):
            angle = Constraint("angle", internal.atoms[start : start + 3], ())
            if not 1 <= angle.measure(coordinates) <= 178:
                raise ValueError(
                    f"{internal} has three atoms on a line, where it is not defined; bend the start"
                )


def are_independent(constraints: Sequence[Constraint], coordinates: Array) -> bool:
    """Whether no constraint holds what the others hold already. An atom may be frozen twice."""
    rows = [row.ravel() for each in constraints for row in each.normals(coordinates)]
    normals = np.unique(rows, axis=0)
    normals = normals / np.linalg.norm(normals, axis=1, keepdims=True)
    return bool(np.linalg.matrix_rank(normals, REDUNDANT) == len(normals))


def for_geometric(constraints: Sequence[Constraint], nuclei: Sequence[int]) -> str:
    """The constraints in geomeTRIC's format, which counts the nuclei from 1."""
    frozen, held = [], []
    for constraint in constraints:
        numbers = [str(nuclei.index(atom) + 1) for atom in constraint.atoms]
        if constraint.kind == "freeze":
            frozen += [f"xyz {number}" for number in numbers]
        else:
            held.append(" ".join([constraint.kind, *numbers, f"{constraint.values[0]:.10f}"]))
    return "\n".join(["$freeze", *dict.fromkeys(frozen), "$set", *held])
