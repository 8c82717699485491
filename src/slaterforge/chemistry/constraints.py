"""Constraints on a geometry, read from text such as "distance 0 1 = 1.2". The text is only matched."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from ..core.geometry import BOHR

ATOMS = {"distance": 2, "angle": 3, "dihedral": 4}
# In ångström or degrees. An angle stops short of 0 and 180, where its derivatives do not exist.
LIMITS = {"distance": (0.1, 1000.0), "angle": (1.0, 175.0), "dihedral": (-720.0, 720.0)}
# How near a result must be: the last digit to which a geometry is usually quoted.
HELD = {"distance": 1e-4, "angle": 0.01, "dihedral": 0.01}
MOST_POINTS = 1000
_NUMBER = r"\s*([+-]?(?:[0-9]{1,9}(?:\.[0-9]{1,17})?|\.[0-9]{1,17}))\s*"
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

    def measure(self, coordinates: Array) -> float:
        """In ångström or degrees."""
        bonds = np.diff(coordinates[list(self.atoms)], axis=0)
        if self.kind == "distance":
            return float(BOHR * np.linalg.norm(bonds))
        first, last = np.cross(bonds[0], bonds[1]), np.cross(bonds[-2], bonds[-1])
        if self.kind == "angle":
            return float(np.degrees(np.arctan2(np.linalg.norm(first), -bonds[0] @ bonds[1])))
        return float(
            np.degrees(np.arctan2(np.linalg.norm(bonds[1]) * bonds[0] @ last, first @ last))
        )

    def is_held(self, coordinates: Array) -> bool:
        miss = self.measure(coordinates) - self.values[0]
        return abs((miss + 180) % 360 - 180 if self.kind == "dihedral" else miss) <= HELD[self.kind]


def _values(text: str) -> tuple[float, ...] | None:
    if span := re.fullmatch(rf"{_NUMBER}\.\.{_NUMBER}by{_NUMBER}", text):
        start, end, step = map(float, span.groups())
        if not 0 < abs(end - start) <= (MOST_POINTS - 1) * abs(step):
            raise ValueError(f"a scan needs two different ends, and {MOST_POINTS} points at most")
        count = int(abs((end - start) / step) + 1e-9) + 1
        return tuple((start + np.copysign(step, end - start) * np.arange(count)).round(10).tolist())
    pieces = text.split(",")
    is_list = len(pieces) <= MOST_POINTS and all(re.fullmatch(_NUMBER, piece) for piece in pieces)
    return tuple(map(float, pieces)) if is_list else None


def _parse(text: str, nuclei: Sequence[int]) -> Constraint:
    head, equals, tail = text.lower().partition("=")
    kind, *words = head.replace(",", " ").split() or [""]
    kind, values = "freeze" if kind in ("frozen", "fix") else kind, _values(tail) if equals else ()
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
    """Each but a frozen atom comes back with its values. Semicolons or lines part several in one text."""
    texts = (
        list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given or ""]
    )
    if not all(isinstance(text, str) for text in texts):
        raise TypeError(f"constraints must be text, or a list of texts, {_FORM}")
    found = [
        _parse(piece, nuclei)
        for text in texts
        for piece in re.split("[;\n]", text)
        if piece.strip()
    ]
    if sum(len(own.values) > 1 for own in found) > 1:
        raise ValueError("only one constraint may be scanned")
    named = [min(own.atoms, own.atoms[::-1]) for own in found if own.kind in ATOMS]
    if len(set(named)) < len(named):
        raise ValueError("two constraints hold the same coordinate")
    for own in (own for own in found if len(own.atoms) > 2 and own.kind in ATOMS):
        angles = (Constraint("angle", own.atoms[i : i + 3], ()) for i in range(len(own.atoms) - 2))
        if any(not 1 <= angle.measure(coordinates) <= 178 for angle in angles):
            raise ValueError(
                f"{own} has three atoms on a line, where it is not defined; bend the start"
            )
    return [
        x._replace(values=(x.measure(coordinates),)) if x.kind in ATOMS and not x.values else x
        for x in found
    ]


def for_geometric(constraints: Sequence[Constraint], nuclei: Sequence[int]) -> str:
    """Its own format, which counts the nuclei from 1."""

    def numbers(own: Constraint) -> list[str]:
        return [str(nuclei.index(atom) + 1) for atom in own.atoms]

    frozen = dict.fromkeys(x for own in constraints if own.kind == "freeze" for x in numbers(own))
    held = (
        " ".join([own.kind, *numbers(own), f"{own.values[0]:.10f}"])
        for own in constraints
        if own.values
    )
    return "\n".join(["$freeze", *(f"xyz {x}" for x in frozen), "$set", *held])
