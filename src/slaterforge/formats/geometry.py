"""What every reader of a geometry is told and gives back, and the one check of its result."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from ..core.arguments import Array
from ..core.elements import Label
from ..core.geometry import BOHR, COINCIDENT, bond_ratios, nearest
from .electrons import Electrons

MAX_ATOMS = 10_000
MAX_MEGABYTES = 100
ONE_BOHR = {"bohr": 1.0, "angstrom": BOHR, "nm": BOHR / 10, "pm": BOHR * 100}  # in each unit
GIVE_UNIT = "say which it is with unit= or --unit"

# In lengths of a covalent bond. Real bonds run from 0.6 (Cr2) to about 1.2, and a wrong unit
# scales them by 0.53 or 1.89. N2 in bohr has 1.46.
_IMPOSSIBLE = 0.45
_ANGSTROM_AS_BOHR = 0.6
_BOHR_AS_ANGSTROM = (1.4, 2.25)
_NOBLE = ("He", "Ne", "Ar", "Kr", "Xe", "Rn")

Frame = TypeVar("Frame")


class Choices(NamedTuple):
    """What the caller says about a file. Each overrides the file, and settles a doubt about it."""

    unit: str | None = None
    frame: int | None = None
    charge: int | None = None
    spin: int | None = None
    complete: bool = False  # whether a drawing gets its hydrogens and a 3D geometry
    needs_electrons: bool = True  # integrals need neither the charge nor the spin

    @property
    def electrons(self) -> Electrons:
        return Electrons(self.charge, self.spin) if self.needs_electrons else Electrons(0, 0)


class Geometry(NamedTuple):
    labels: list[Label]
    points: Array  # in bohr
    electrons: Electrons = Electrons()
    stated_unit: str | None = None  # if the file names one
    cell: Array | None = None  # the periodic directions, as rows in bohr
    moments: Array | None = None


def frame_index(count: int, wanted: int | None, place: str) -> int:
    if wanted is None and count > 1:
        raise ValueError(
            f"{place}: there is more than one frame; choose with frame= or --frame "
            "(0 is the first, -1 the last)"
        )
    if not count:
        raise ValueError(f"{place} holds no geometry")
    if not -count <= (wanted or 0) < count:
        raise ValueError(
            f"{place}: there is no frame {wanted}: the frames run from 0 to {count - 1}"
        )
    return wanted or 0


def choose_frame(frames: Sequence[Frame], wanted: int | None, place: str) -> Frame:
    return frames[frame_index(len(frames), wanted, place)]


def isotope_label(symbol: str, mass_number: int, place: str) -> Label:
    """Of an atom for which another mass than the usual one is stated."""
    if symbol == "H" and mass_number in (1, 2, 3):
        return Label("H", "HDT"[mass_number - 1])
    raise ValueError(
        f"{place}: {symbol} is given the mass {mass_number}, but only deuterium and tritium are "
        "offered as isotopes; remove that mass to have the usual one"
    )


def _too_close(
    labels: Sequence[Label], pair: Sequence[int], bohrs: float, place: str
) -> ValueError:
    i, j = sorted(pair)
    return ValueError(
        f"{place}: atoms {i} ({labels[i].symbol}) and {j} ({labels[j].symbol}), counted from 0, are "
        f"{bohrs * BOHR:.2g} Å apart, closer than in any molecule; remove one if it is listed "
        "twice, or correct the coordinates or their unit"
    )


def check_distinct(labels: Sequence[Label], points: Array, place: str) -> None:
    nuclei = np.flatnonzero([label.charge for label in labels])
    others, distances = nearest(points[nuclei])
    if distances.min(initial=np.inf) < COINCIDENT:
        first = distances.argmin()
        raise _too_close(labels, nuclei[[first, others[first]]].tolist(), distances[first], place)


def check_plausible(geometry: Geometry, unit_is_given: bool, place: str) -> None:
    """Refuse doubled atoms, and bonds that all point to another unit."""
    labels = geometry.labels
    check_distinct(labels, geometry.points, place)
    nuclei = np.flatnonzero([label.charge for label in labels])
    # A potential curve may take two atoms to any distance.
    if len(nuclei) < 2 or (len(nuclei) == 2 and unit_is_given):
        return
    symbols = [labels[i].symbol for i in nuclei]
    others, ratios = bond_ratios(symbols, geometry.points[nuclei])
    stated = geometry.stated_unit
    if not unit_is_given and stated == "bohr" and np.median(ratios) < _ANGSTROM_AS_BOHR:
        raise ValueError(
            f"{place}: the file says bohr, but its bonds are then far too short; {GIVE_UNIT}"
        )
    if ratios.min() < _IMPOSSIBLE:
        i, j = nuclei[[ratios.argmin(), others[ratios.argmin()]]]
        distance = float(np.linalg.norm(geometry.points[i] - geometry.points[j]))
        raise _too_close(labels, (i, j), distance, place)
    bonds = ratios[~np.isin(symbols, _NOBLE)]
    if unit_is_given or stated or not bonds.size:
        return
    shortest, longest = _BOHR_AS_ANGSTROM
    if bonds.min() > shortest and np.median(bonds) < longest:
        raise ValueError(
            f"{place}: in ångström every bond is about {np.median(bonds):.1f} times too long, so "
            f"the unit may be bohr; {GIVE_UNIT}"
        )


def nuclear_charge(labels: Sequence[Label]) -> int:
    return sum(label.charge for label in labels)
