"""Which nuclei a liquid's NMR spectrum cannot tell apart.

Single bonds turn and amines invert, so the conformer does not count. An exchange is a permutation of
like atoms that keeps the bonds, and either keeps the whole configuration or mirrors all of it. The
exchanges form a group, which grows threefold with each methyl, so only its generators are found.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, shortest_path
from scipy.spatial.distance import cdist

from ..basis.molecule import Molecule
from ..core.arguments import Array
from ..core.elements import DUMMY, NUMBERS, RADII
from ..core.geometry import BOHR
from .symmetry import NEARLY, point_operations

# Lengths, in sums of covalent radii.
_LONGEST_BOND = 1.25
_LONGEST_DOUBLE_BOND = 0.92  # ethylene has 0.88, and the middle of butadiene 0.96
_STRAIGHT = np.radians(160)  # the least angle in a cumulene
# How far an exchange may change a measure: each is about half the way to another arrangement.
_ANGLE_TOLERANCE = np.radians(20)  # cis against trans, or axial against equatorial in PF5
_VOLUME_TOLERANCE = 0.7  # three unit vectors of a tetrahedron span ±0.77
_DOUBLE_BOND_TOLERANCE = np.radians(90)
_RING_TOLERANCE = np.radians(45)  # the torsions of a chair are ±55°


def _normalised(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


# Each measure takes the places of its atoms. A mirror has `hand` -1.


def _angle(places: Array, hand: int = 1) -> float:
    first, second = _normalised(places[1:] - places[0])
    return float(np.arccos(np.clip(first @ second, -1, 1)))


def _volume(places: Array, hand: int = 1) -> float:
    return hand * float(np.linalg.det(_normalised(places[1:] - places[0])))


def _torsion(places: Array, hand: int = 1) -> float:
    before, axis, after = _normalised(np.diff(places, axis=0))
    first, second = np.cross(before, axis), np.cross(axis, after)
    return hand * float(np.arctan2(np.cross(first, second) @ axis, first @ second))


class _Feature(NamedTuple):
    """A measure of some atoms that no fast motion changes."""

    measure: Callable[[Array, int], float]
    atoms: list[int]
    tolerance: float


class Skeleton:
    """The bonds between a molecule's nuclei. Ghosts and dummies have none."""

    def __init__(self, molecule: Molecule) -> None:
        labels = molecule.atom_labels()
        self.symbols = molecule.symbols
        self.places = molecule.coordinates
        self.kinds = [f"{label.mass_number or ''}{label.symbol}" for label in labels]
        is_nucleus = np.array([x.symbol != DUMMY and not x.ghost for x in labels])
        self.nuclei: list[int] = np.flatnonzero(is_nucleus).tolist()
        radii = np.array([RADII.get(symbol, 1) for symbol in self.symbols]) / BOHR
        self.lengths = cdist(self.places, self.places) / np.add.outer(radii, radii)
        self.bonds = (self.lengths < _LONGEST_BOND) & np.outer(is_nucleus, is_nucleus)
        np.fill_diagonal(self.bonds, False)
        self.neighbours: list[list[int]] = [np.flatnonzero(row).tolist() for row in self.bonds]

    def bond_counts(self) -> Array:
        """Of the shortest path between each two atoms; infinite if there is none."""
        return np.asarray(shortest_path(self.bonds, unweighted=True))

    def _is_carbonyl(self, atom: int) -> bool:
        """Or a thiocarbonyl."""
        around = self.neighbours[atom]
        ends = {self.symbols[other] for other in around if len(self.neighbours[other]) == 1}
        return self.symbols[atom] == "C" and len(around) == 3 and bool(ends & {"O", "S"})

    def _is_amide_bond(self, nitrogen: int, carbon: int) -> bool:
        is_trivalent = self.symbols[nitrogen] == "N" and len(self.neighbours[nitrogen]) == 3
        return is_trivalent and self._is_carbonyl(carbon)

    def labile_protons(self) -> list[int]:
        """Those on oxygen, and on a nitrogen that is not an amide's."""

        def is_labile_on(atom: int) -> bool:
            is_amide = any(self._is_amide_bond(atom, other) for other in self.neighbours[atom])
            return self.symbols[atom] in ("O", "N") and not is_amide

        hydrogens = [atom for atom in self.nuclei if self.symbols[atom] == "H"]
        return [atom for atom in hydrogens if any(map(is_labile_on, self.neighbours[atom]))]

    def _is_double(self, a: int, b: int) -> bool:
        if max(len(self.neighbours[a]), len(self.neighbours[b])) > 3:
            return False
        is_amide = self._is_amide_bond(a, b) or self._is_amide_bond(b, a)
        return bool(self.lengths[a, b] < _LONGEST_DOUBLE_BOND) or is_amide

    def _is_in_ring(self, a: int, b: int, size: int) -> bool:
        paths = [[a, b]]
        for _ in range(size - 2):
            paths = [[*x, atom] for x in paths for atom in self.neighbours[x[-1]] if atom not in x]
        return any(self.bonds[path[-1], a] for path in paths)

    def _is_straight(self, atom: int) -> bool:
        around = self.neighbours[atom]
        return len(around) == 2 and _angle(self.places[[atom, *around]]) > _STRAIGHT

    def _inverts(self, atom: int) -> bool:
        """An amine does, but not a phosphine, a sulfoxide or an aziridine."""
        around = self.neighbours[atom]
        is_strained = any(self._is_in_ring(atom, other, 3) for other in around)
        return len(around) == 3 and NUMBERS[self.symbols[atom]] <= 8 and not is_strained

    def _torsions(self, start: int, second: int) -> Iterator[_Feature]:
        """About this bond, or about the cumulene that it starts, unless that turns."""
        axis = [start, second]
        while self._is_straight(axis[-1]) and axis[-1] != start:
            axis += [atom for atom in self.neighbours[axis[-1]] if atom != axis[-2]]
        end = axis[-1]
        if end <= start or self._is_straight(start):
            return
        if self._is_in_ring(start, second, 6):
            tolerance = _RING_TOLERANCE
        elif all(self._is_double(a, b) for a, b in pairwise(axis)):
            tolerance = _DOUBLE_BOND_TOLERANCE
        else:
            return
        for before, after in product(self.neighbours[start], self.neighbours[end]):
            if before == second or after == axis[-2]:
                continue
            corners = ([start, before, end], [end, after, start])
            if all(_angle(self.places[corner]) < _STRAIGHT for corner in corners):
                yield _Feature(_torsion, [before, start, end, after], tolerance)

    def features(self, atom: int) -> Iterator[_Feature]:
        """The configuration at an atom, and about its bonds to later ones."""
        around = self.neighbours[atom]
        for pair in combinations(around, 2):
            yield _Feature(_angle, [atom, *pair], _ANGLE_TOLERANCE)
        if not self._inverts(atom):
            for triple in combinations(around, 3):
                yield _Feature(_volume, [atom, *triple], _VOLUME_TOLERANCE)
        for other in around:
            yield from self._torsions(atom, other)


def _colours(skeleton: Skeleton) -> list[int]:
    """Number the atoms by their kind and by ever wider surroundings, as Morgan does."""
    colours: list[Any] = skeleton.kinds
    while True:
        surroundings = [
            (colour, *sorted(colours[other] for other in around))
            for colour, around in zip(colours, skeleton.neighbours)
        ]
        numbers = {key: number for number, key in enumerate(dict.fromkeys(surroundings))}
        if len(numbers) == len(set(colours)):
            return [numbers[key] for key in surroundings]
        colours = [numbers[key] for key in surroundings]


class _Search:
    """The exchanges within one bonded fragment, by backtracking."""

    def __init__(self, skeleton: Skeleton, root: int) -> None:
        self.skeleton = skeleton
        self.colours = _colours(skeleton)
        atoms = breadth_first_order(skeleton.bonds, root, return_predecessors=False).tolist()
        # Twins, such as a methyl's protons, come last, so that no dead end is tried for each turn.
        sites = {atom: (self.colours[atom], *skeleton.neighbours[atom]) for atom in atoms}
        twins = Counter(sites.values())
        self.order: list[int] = sorted(
            atoms, key=lambda atom: len(skeleton.neighbours[atom]) == 1 and twins[sites[atom]] > 1
        )
        self.completed_by: dict[int, list[_Feature]] = {atom: [] for atom in atoms}
        for atom in atoms:
            for feature in skeleton.features(atom):
                self.completed_by[max(feature.atoms, key=self.order.index)].append(feature)

    def _keeps(self, feature: _Feature, images: dict[int, int], hand: int) -> bool:
        places = self.skeleton.places
        before = feature.measure(places[feature.atoms], hand)
        after = feature.measure(places[[images[atom] for atom in feature.atoms]], 1)
        return abs((after - before + np.pi) % (2 * np.pi) - np.pi) < feature.tolerance

    def _steps(self, images: dict[int, int], hand: int) -> Iterator[dict[int, int]]:
        """Each way to give the next atom an image."""
        atom = self.order[len(images)]
        anchors = [images[other] for other in self.skeleton.neighbours[atom] if other in images]
        taken = set(images.values())
        for image in self.order:
            if image in taken or self.colours[image] != self.colours[atom]:
                continue
            longer = images | {atom: image}
            if self.skeleton.bonds[image, anchors].all() and all(
                self._keeps(feature, longer, hand) for feature in self.completed_by[atom]
            ):
                yield longer

    def _complete(self, start: dict[int, int], hand: int) -> dict[int, int] | None:
        waiting = [start]
        while waiting:
            if len(images := waiting.pop()) == len(self.order):
                return images
            waiting += self._steps(images, hand)
        return None

    def generators(self) -> Iterator[dict[int, int]]:
        """One mirror, and one exchange for each image of an atom with all earlier ones fixed.

        These generate the whole group, by Sims's chain of stabilisers.
        """
        if mirror := self._complete({}, -1):
            yield mirror
        for depth, atom in enumerate(self.order):
            for start in self._steps({fixed: fixed for fixed in self.order[:depth]}, 1):
                if start[atom] != atom and (images := self._complete(start, 1)):
                    yield images


def exchanges(skeleton: Skeleton) -> NDArray[np.intp]:
    """Rows of each atom's image, which generate every exchange.

    Only the symmetry of the whole geometry exchanges atoms between two fragments.
    """
    nuclei = np.array(skeleton.nuclei)
    kinds = [skeleton.kinds[atom] for atom in nuclei]
    operations = point_operations(kinds, skeleton.places[nuclei], NEARLY)
    found = [dict(zip(nuclei, nuclei[operation.partners])) for operation in operations]
    fragments = connected_components(skeleton.bonds)[1]
    for fragment in np.unique(fragments[nuclei]):
        members = np.flatnonzero(fragments == fragment).tolist()
        root = max(members, key=lambda atom: len(skeleton.neighbours[atom]))
        found += _Search(skeleton, root).generators()
    atoms = range(len(skeleton.kinds))
    return np.array([[images.get(atom, atom) for atom in atoms] for images in [{}, *found]])


def _orbits(permutations: NDArray[np.intp]) -> list[list[int]]:
    size = permutations.shape[1]
    starts = np.tile(np.arange(size), len(permutations))
    links = coo_array((np.ones(starts.size), (starts, permutations.ravel())), shape=(size, size))
    orbits: dict[int, list[int]] = {}
    for member, orbit in enumerate(connected_components(links)[1]):
        orbits.setdefault(orbit, []).append(member)
    return list(orbits.values())


def equivalent_atoms(permutations: NDArray[np.intp]) -> list[list[int]]:
    """The groups, in the order of their first atoms. A ghost or a dummy stands alone."""
    return _orbits(permutations)


def equivalent_pairs(
    permutations: NDArray[np.intp], pairs: Sequence[tuple[int, int]]
) -> list[list[tuple[int, int]]]:
    """Those that are exchanged, so that J(AB) and J(AB') stay apart. Each has its lower atom first."""
    numbers = {pair: number for number, pair in enumerate(pairs)}
    images = [[numbers[min(x[a], x[b]), max(x[a], x[b])] for a, b in pairs] for x in permutations]
    return [[pairs[i] for i in orbit] for orbit in _orbits(np.array(images, np.intp))]
