"""The shifts, couplings and lines of `slaterforge nmr`, as plain data."""

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations
from statistics import fmean
from typing import Any

import numpy as np

from ..basis.molecule import Molecule
from ..core.arguments import Array
from .equivalence import Skeleton, equivalent_atoms, equivalent_pairs, exchanges
from .isotopes import isotopes_of, magnetic_isotopes
from .spin_system import Spin, merged, spectral_lines
from .standards import Zero

_ABUNDANT = ("1H", "19F", "31P")  # of spin ½, and all of their element


class Nuclei:
    """A molecule's nuclei as a spectrometer sees them. It is enriched in the `labelled` isotopes."""

    def __init__(self, molecule: Molecule, labelled: Sequence[str] = ()) -> None:
        self.symbols = molecule.symbols
        self.labelled = list(labelled) or None
        self.skeleton = Skeleton(molecule)
        self.exchanges = exchanges(self.skeleton)
        isotopes = enumerate(magnetic_isotopes(molecule, self.labelled))
        self.isotopes = {atom: isotope for atom, isotope in isotopes if isotope}
        enriched = {name.lstrip("0123456789").capitalize() for name in labelled}
        # Every molecule has these spins, so they split the lines of the others.
        self.abundant = [
            atom for atom in self.isotopes if self.symbols[atom] in {"H", "F", "P", *enriched}
        ]

    def name(self, atom: int) -> str:
        return self.isotopes[atom].name if atom in self.isotopes else self.symbols[atom]

    def partners(self, atom: int) -> list[int]:
        """The spins that shape the spectrum in which this nucleus is seen, itself among them."""
        if atom not in self.abundant and self.isotopes[atom].spin > 0.5:
            return [atom]  # its quadrupole relaxes it too fast
        is_decoupled = self.name(atom) not in _ABUNDANT
        others = [x for x in self.abundant if not (is_decoupled and self.name(x) == "1H")]
        return sorted({atom, *others})

    def pairs(self, every: bool = False) -> list[tuple[int, int]]:
        """Those that the spectra need, or all."""
        if every:
            return list(combinations(self.isotopes, 2))
        links = ((atom, other) for atom in self.isotopes for other in self.partners(atom))
        return sorted({(min(link), max(link)) for link in links if link[0] != link[1]})


def shifts_and_groups(
    nuclei: Nuclei, result: dict[str, Any], zeros: Mapping[str, Zero]
) -> dict[str, Any]:
    """`result` has the shieldings of the single atoms."""

    def shift(atom: int, shielding: float) -> float | None:
        zero = zeros.get(nuclei.symbols[atom])
        if zero is None or not result["is_nucleus"][atom]:
            return None
        return (zero.shielding - shielding) / (1 - 1e-6 * zero.shielding)

    groups = []
    for atoms in equivalent_atoms(nuclei.exchanges):
        shielding = fmean(result["isotropic"][atom] for atom in atoms)
        groups.append(
            {
                "atoms": atoms,
                "nucleus": nuclei.name(atoms[0]) if result["is_nucleus"][atoms[0]] else None,
                "isotropic": shielding,
                "anisotropy": fmean(result["anisotropy"][atom] for atom in atoms),
                "shift": shift(atoms[0], shielding),
            }
        )
    return {
        "shifts": [shift(*row) for row in enumerate(result["isotropic"])] if zeros else None,
        "references": {symbol: zero._asdict() for symbol, zero in zeros.items()},
        "groups": groups,
    }


def averaged_couplings(
    nuclei: Nuclei, pairs: Sequence[tuple[int, int]], isotropic: Array
) -> list[dict[str, Any]]:
    """A row for each set of pairs that are exchanged, with the nearest first."""
    bonds = nuclei.skeleton.bond_counts()
    orbits = equivalent_pairs(nuclei.exchanges, pairs) if pairs else []
    rows = []
    for orbit in sorted(orbits, key=lambda orbit: bonds[orbit[0]]):
        values = [float(isotropic[pair]) for pair in orbit]
        count = bonds[orbit[0]]
        rows.append(
            {
                "pairs": orbit,
                "nuclei": [nuclei.name(atom) for atom in orbit[0]],
                "bonds": int(count) if np.isfinite(count) else None,
                "hertz": fmean(values),
                "each": values,
            }
        )
    return rows


def _coupling_matrix(rows: Sequence[dict[str, Any]], size: int, silent: Collection[int]) -> Array:
    couplings = np.zeros((size, size))
    for row in rows:
        for a, b in row["pairs"]:
            if a not in silent and b not in silent:
                couplings[a, b] = couplings[b, a] = row["hertz"]
    return couplings


def _split_lines(
    nuclei: Nuclei, atoms: list[int], places: dict[int, float], couplings: Array, field: float
) -> tuple[Array, Array, float]:
    """Of these atoms of one isotope: places in ppm, intensities, and its frequency in MHz."""
    proton = isotopes_of("H")["1H"]
    larmor = {atom: field * isotope.g / proton.g for atom, isotope in nuclei.isotopes.items()}
    # No molecule holds two spins of a rare isotope, so each has a system of its own.
    centres = atoms[:1] if atoms[0] in nuclei.abundant else atoms
    observed = nuclei.name(atoms[0])
    lines = []
    for partners in map(nuclei.partners, centres):
        system = [atom for atom in partners if atom in atoms or nuclei.name(atom) != observed]
        spins = [
            Spin(nuclei.name(atom), nuclei.isotopes[atom].spin, places[atom] * larmor[atom])
            for atom in system
        ]
        lines.append(spectral_lines(spins, couplings[np.ix_(system, system)], observed))
    frequencies, intensities = merged(*map(np.concatenate, zip(*lines)))
    return frequencies / larmor[atoms[0]], intensities, abs(larmor[atoms[0]])


def spectra(nuclei: Nuclei, result: dict[str, Any], field: float) -> list[dict[str, Any]]:
    """The lines of each isotope, hydrogen's first. Protons resonate at `field` MHz."""
    places: dict[int, float] = {}  # with no zero, minus the shielding serves as the shift
    atoms_of: dict[str, list[int]] = {}
    for group in sorted(result["groups"], key=lambda group: group["nucleus"] != "1H"):
        if group["nucleus"]:
            place = -group["isotropic"] if group["shift"] is None else group["shift"]
            places |= dict.fromkeys(group["atoms"], place)
            atoms_of.setdefault(group["nucleus"], []).extend(group["atoms"])
    rows = result["couplings"]
    couplings = _coupling_matrix(rows or (), len(nuclei.symbols), result["exchanging"])
    found = []
    for name, atoms in atoms_of.items():
        zero = result["references"].get(nuclei.symbols[atoms[0]])
        # Exchanging protons are listed apart, unless they are the whole spectrum.
        staying = [atom for atom in atoms if atom not in result["exchanging"]] or atoms
        unsplit, counts = np.unique([places[atom] for atom in staying], return_counts=True)
        ppm, intensities, megahertz = unsplit, counts.astype(float), None
        if rows is not None and atoms[0] in nuclei.isotopes:
            ppm, intensities, megahertz = _split_lines(nuclei, staying, places, couplings, field)
        sign = 1 if zero else -1
        found.append(
            {
                "nucleus": name,
                "zero": zero and zero["name"],
                "megahertz": megahertz,
                "is_split": len(ppm) > len(unsplit),
                "is_decoupled": name not in _ABUNDANT and "1H" in atoms_of,
                "ppm": (sign * ppm).tolist(),
                "intensities": intensities.tolist(),
                "broad": [sign * places[atom] for atom in atoms if atom not in staying],
            }
        )
    return found
