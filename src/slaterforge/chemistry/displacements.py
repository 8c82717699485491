"""The fewest displacements that give a Hessian, and the derivatives rebuilt from them.

A result has one row for the gradient on each nucleus, and a last row for the dipole.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations_with_replacement, product
from typing import NamedTuple

import numpy as np

from ..core.arguments import Array
from .symmetry import Operation

STEP = 0.005  # bohr. The error is then below 0.1 cm⁻¹ for a stretch of O-H
CENTER = "center"  # the name of the result with no atom moved
# The least mean square that an atom's directions and their images have along any axis. It is 1 for
# x, y and z, so errors grow by at most 1 / √0.2.
LEAST_COVER = 0.2
_REVERSED = 0.01  # the most by which an image may differ from the opposite direction
_DECIMALS = 6  # of a direction, so that its name says exactly what it is
_LATTICE = np.array([x for x in product((1, 0, -1), repeat=3) if x > (0, 0, 0)], float)


class Displacement(NamedTuple):
    atom: int  # among the nuclei
    direction: tuple[float, ...]

    @classmethod
    def along(cls, atom: int, direction: Array) -> "Displacement":
        return cls(atom, tuple((np.round(direction, _DECIMALS) + 0.0).tolist()))  # never -0.0

    @property
    def name(self) -> str:
        return " ".join(map(str, (self.atom, *self.direction)))

    def opposite(self) -> "Displacement":
        return self.along(self.atom, -np.array(self.direction))


class Plan(NamedTuple):
    operations: Sequence[Operation]
    lines: list[list[Displacement]]  # each both ways, or one way if an operation gives the other
    still_atom: int | None = None  # whose derivatives follow from those of all the others

    def missing(self, results: Mapping[str, object]) -> list[list[Displacement]]:
        lines = ([each for each in line if each.name not in results] for line in self.lines)
        return [line for line in lines if line]

    @property
    def needs_center(self) -> bool:
        return any(len(line) == 1 for line in self.lines)


def _site(operations: Sequence[Operation], atom: int) -> list[Operation]:
    return [operation for operation in operations if operation.partners[atom] == atom]


def _reversal(site: Sequence[Operation], direction: Array) -> Operation | None:
    for operation in site:
        if np.linalg.norm(direction @ operation.matrix + direction) < _REVERSED:
            return operation
    return None


def _directions(site: Sequence[Operation]) -> Array:
    """Those whose images span space for the fewest gradients, and then most evenly."""
    matrices = np.array([operation.matrix for operation in site])
    # u - uM is reversed by M, if that is a mirror, a half turn or the inversion.
    trials = np.vstack([_LATTICE, *(_LATTICE - _LATTICE @ matrices)])
    lengths = np.linalg.norm(trials, axis=1)
    trials = trials[lengths > 0.5] / lengths[lengths > 0.5, None]
    images = trials @ matrices
    is_reversed = (np.linalg.norm(images + trials, axis=2) < _REVERSED).any(axis=0)
    costs = np.where(is_reversed, 1, 2)
    moments = np.einsum("oti,otj->tij", images, images) / len(site)
    for count in (1, 2):
        choices = np.array(list(combinations_with_replacement(range(len(trials)), count)))
        covers = np.linalg.eigvalsh(moments[choices].sum(axis=1))[:, 0].round(_DECIMALS)
        if covers.max() > LEAST_COVER:
            order = np.lexsort((-covers, costs[choices].sum(axis=1), covers <= LEAST_COVER))
            return np.asarray(trials[choices[order[0]]])
    return np.eye(3)


def _lines(operations: Sequence[Operation], atom: int) -> list[list[Displacement]]:
    site = _site(operations, atom)
    lines = []
    for direction in _directions(site):
        forward = Displacement.along(atom, direction)
        is_reversed = _reversal(site, np.array(forward.direction)) is not None
        lines.append([forward] if is_reversed else [forward, forward.opposite()])
    return lines


def full_plan(count: int) -> Plan:
    """Every atom, both ways along x, y and z."""
    operations = [Operation.identity(count)]
    return Plan(operations, [line for atom in range(count) for line in _lines(operations, atom)])


def short_plan(operations: Sequence[Operation], charges: Array, is_free: bool) -> Plan:
    """One atom of each set that the operations relate. In a free molecule, one that has no partner
    stays still: the dearest, and then the heaviest, as it collects the errors of all the others."""
    orbits: dict[int, set[int]] = {}
    for atom in range(len(charges)):
        if not any(atom in orbit for orbit in orbits.values()):
            orbits[atom] = {operation.partners[atom] for operation in operations}
    lines = {atom: _lines(operations, atom) for atom in orbits}
    still_atom = max(
        (atom for atom, orbit in orbits.items() if is_free and len(orbit) == 1),
        key=lambda atom: (sum(map(len, lines[atom])), charges[atom]),
        default=None,
    )
    moved = [line for atom in lines if atom != still_atom for line in lines[atom]]
    return Plan(operations, moved, still_atom)


def _image(operation: Operation, result: Array) -> Array:
    image = np.empty_like(result)
    image[..., [*operation.partners, -1], :] = result @ operation.matrix
    return image


def _slope(
    site: Sequence[Operation], line: Sequence[Displacement], results: Mapping[str, Array]
) -> tuple[Array, Array]:
    """A direction, and the central difference along it."""
    direction = np.array(line[0].direction)
    if len(line) == 2:
        return direction, (results[line[0].name] - results[line[1].name]) / (2 * STEP)
    reversal = _reversal(site, direction)
    assert reversal is not None
    # Only the change is mirrored: the step would magnify any asymmetry of the forces that are left.
    change = results[line[0].name] - results[CENTER]
    slope = (change - _image(reversal, change)) / (2 * STEP)
    return (direction - direction @ reversal.matrix) / 2, slope


def derivatives(plan: Plan, results: Mapping[str, Array], charge: float) -> Array:
    """[atom, axis, row, axis]: of a result, by the coordinates of every nucleus."""
    count = len(plan.operations[0].partners)
    slopes = np.zeros((count, 3, count + 1, 3))
    for atom in sorted({line[0].atom for line in plan.lines}):
        site = _site(plan.operations, atom)
        measured = [_slope(site, line, results) for line in plan.lines if line[0].atom == atom]
        directions = [direction @ each.matrix for direction, _ in measured for each in site]
        images = [_image(each, slope) for _, slope in measured for each in site]
        by_axis = np.tensordot(np.linalg.pinv(directions), images, 1)
        for operation in reversed(plan.operations):  # the identity has the last word
            turned = np.tensordot(operation.matrix.T, _image(operation, by_axis), 1)
            slopes[operation.partners[atom]] = turned
    if plan.still_atom is not None:
        # A translation changes no force, and changes the dipole by the charge.
        slopes[plan.still_atom] = -slopes.sum(axis=0)
        slopes[plan.still_atom, :, -1] += charge * np.eye(3)
    return slopes
