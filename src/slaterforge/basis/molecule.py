"""Molecules: from files, arrays, SMILES, ASE, PySCF and RDKit."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ..core.arguments import Array, one_of, ranged, warn
from ..core.cells import out_of_cell
from ..core.elements import DUMMY, Label, find_label, formula_of, read_label
from ..core.geometry import BOHR, COINCIDENT, nearest
from ..core.shells import FARTHEST, whole
from ..formats.electrons import electron_keys, from_pairs, with_sums
from ..formats.geometry import (
    MAX_ATOMS,
    Choices,
    Geometry,
    check_distinct,
    check_plausible,
    isotope_label,
    nuclear_charge,
)
from ..formats.text import PathLike
from ..formats.xyz import read_xyz_frame

UNITS = ("angstrom", "bohr")
_MAX_CHARGE = 1_000_000
_SAME_MASS = 0.1  # in daltons; isotopes differ by 1


def _per_atom(name: str, value: ArrayLike, shape: tuple[int, ...], limit: float) -> Array:
    array = ranged(name, value, f"within ±{limit:g}", lambda x: abs(x) <= limit)
    if array.shape != shape:
        raise ValueError(f"{name} must have the shape {shape}, not {array.shape}")
    return np.ascontiguousarray(array)


def _pyscf_label(mol: Any, atom: int) -> str:
    label = find_label(mol.atom_symbol(atom)) or read_label(mol.atom_pure_symbol(atom))
    if label.symbol == DUMMY:  # PySCF's X and ghost are one thing, with functions or without
        number = label.name.removeprefix(DUMMY).removeprefix("Ghost")
        return ("Ghost" if mol.atom_nshells(atom) else DUMMY) + number
    return str(label)


def _ase_labels(atoms: Any) -> list[Label]:
    """An atom whose mass is neither its element's mean nor its commonest is an isotope."""
    labels = [read_label(symbol) for symbol in atoms.get_chemical_symbols()]
    masses = atoms.get_masses()
    is_isotope = np.array([label.symbol != DUMMY for label in labels], bool)
    plain = atoms.copy()
    for usual in ("defaults", "most_common"):
        plain.set_masses(usual)
        is_isotope &= abs(masses - plain.get_masses()) > _SAME_MASS
    for i in np.flatnonzero(is_isotope):
        labels[i] = isotope_label(labels[i].symbol, round(masses[i]), "atoms")
    return labels


def _rdkit_bridge() -> Any:
    """The one import from a later folder, which lets RDKit's constructors stand with the others."""
    return import_module("..bridges.rdkit", __package__)


def checked_choices(choices: Choices) -> Choices:
    def integer(name: str, value: int | None, limit: int) -> int | None:
        return None if value is None else whole(name, value, -limit, limit)

    if choices.unit is not None:
        one_of("unit", choices.unit, UNITS)
    return choices._replace(
        frame=integer("frame", choices.frame, 10**9),
        charge=integer("charge", choices.charge, _MAX_CHARGE),
        spin=integer("spin", choices.spin, _MAX_CHARGE),
    )


class Molecule:
    """Point nuclei: `.symbols`, `.charges`, and `.coordinates` in bohr.

    `symbols` may be atomic numbers, or labels such as H1, which `.names` keeps for the keys of a
    basis. A ghost, such as Gh(H), has its element's functions and no charge. A dummy, X, has neither.
    `charges` replaces the nuclear charges; 0 makes a ghost too.

    `.charge` is that of the whole molecule, and `.spin` is N(alpha) - N(beta), or None for the
    lowest possible. `.moments` may hold that difference for each atom, as the start of an unrestricted
    SCF. No integral depends on these three.

    >>> Molecule(["H", 1], [(0, 0, 0), (0, 0, 1.4)])
    <Molecule H2>
    """

    # For molecules that were pickled without them.
    charge: int = 0
    spin: int | None = None
    names: Sequence[str] = ()
    moments: Array | None = None

    def __init__(
        self,
        symbols: Iterable[str | int],
        coordinates: ArrayLike,
        *,
        unit: str = "bohr",
        charges: ArrayLike | None = None,
        charge: int = 0,
        spin: int | None = None,
    ) -> None:
        one_of("unit", unit, UNITS)
        if isinstance(symbols, str) or not isinstance(symbols, Iterable):
            raise TypeError(
                f"symbols must be a list with one element for each atom, not {symbols!r:.60}"
            )
        labels = [read_label(symbol) for _, symbol in zip(range(MAX_ATOMS + 1), symbols)]
        if not 1 <= (count := len(labels)) <= MAX_ATOMS:
            raise ValueError(f"a molecule must have from 1 to {MAX_ATOMS} atoms")
        self.symbols = [label.symbol for label in labels]
        self.names = [label.name for label in labels]
        given = _per_atom("coordinates", coordinates, (count, 3), FARTHEST / 10)
        self.coordinates: Array = given / (BOHR if unit == "angstrom" else 1)
        charges = [label.charge for label in labels] if charges is None else charges
        self.charges: Array = _per_atom("charges", charges, (count,), 1000).copy()
        self.charge = charge
        self.spin = spin
        self.check()
        self._warn_of_coincidence()

    def check(self) -> None:
        """Attributes may have been assigned to: refuse those that do not fit together."""
        count = len(self.symbols)
        self.coordinates = _per_atom("coordinates", self.coordinates, (count, 3), FARTHEST)
        self.charges = _per_atom("charges", self.charges, (count,), 1000)
        self.charge = whole("charge", self.charge, -_MAX_CHARGE, _MAX_CHARGE)
        if self.moments is not None:
            self.moments = _per_atom("moments", self.moments, (count,), 1000)
        if self.spin is not None:
            self.spin = whole("spin", self.spin, -_MAX_CHARGE, _MAX_CHARGE)

    def atom_labels(self) -> list[Label]:
        """Each atom as a basis sees it. A name lapses when its atom is given another symbol."""
        names = self.names if len(self.names) == len(self.symbols) else self.symbols
        labels = []
        for symbol, name, charge in zip(self.symbols, names, self.charges.tolist()):
            label = read_label(symbol)
            named = read_label(name)
            label = named if named.symbol == symbol else label
            labels.append(label._replace(ghost=charge == 0 and label.symbol != DUMMY))
        return labels

    def _warn_of_coincidence(self) -> None:
        nuclei = [i for i in np.flatnonzero(self.charges) if self.symbols[i] != DUMMY]
        others, distances = nearest(self.coordinates[nuclei])
        if distances.min(initial=np.inf) < COINCIDENT:
            i = nuclei[distances.argmin()]
            j = nuclei[others[distances.argmin()]]
            warn(
                f"atoms {i} ({self.symbols[i]}) and {j} ({self.symbols[j]}), counted from 0, are on "
                f"top of each other, {distances.min():.2g} bohr apart; is one listed twice?"
            )

    @classmethod
    def _from_geometry(cls, geometry: Geometry, choices: Choices) -> Self:
        """With the charge and the spin that were chosen, or else those that were stated."""
        charge, spin = geometry.electrons
        moments = geometry.moments
        if choices.charge is not None:
            charge = choices.charge
            if spin is not None and (nuclear_charge(geometry.labels) - charge + spin) % 2:
                spin = moments = None  # they belong to another charge
        spin = spin if choices.spin is None else choices.spin
        molecule = cls(map(str, geometry.labels), geometry.points, charge=charge or 0, spin=spin)
        if moments is not None and moments.ndim == 1 and moments.any():
            molecule.moments = moments.astype(float)
        return molecule

    @classmethod
    def _from_file(cls, geometry: Geometry, choices: Choices, place: str) -> Self:
        """Every format comes through here."""
        if geometry.cell is not None:
            geometry = geometry._replace(points=out_of_cell(geometry.points, geometry.cell, place))
        check_plausible(geometry, choices.unit is not None, place)
        return cls._from_geometry(geometry, choices)

    @classmethod
    def from_xyz(
        cls,
        path: PathLike,
        unit: str | None = None,
        *,
        frame: int | None = None,
        charge: int | None = None,
        spin: int | None = None,
    ) -> Self:
        """One frame of an XYZ file. Of several, `frame` chooses one, from 0 or back from -1.

        `unit` is that of the file, "angstrom" or "bohr". By default it is the one that the file's
        header states, or else ångström. Keys in the comment, such as `charge=-1 multiplicity=1`, set
        `.charge` and `.spin`, unless those are given. A file that can mean two molecules is refused
        until an argument says which.
        """
        choices = checked_choices(Choices(unit, frame, charge, spin))
        return cls._from_file(read_xyz_frame(path, choices), choices, str(path))

    @classmethod
    def from_smiles(cls, smiles: str, *, spin: int | None = None) -> Self:
        """A molecule with its hydrogens, charge and radical electrons, in a force field's geometry.

        RDKit builds it from a fixed seed, so the same text gives the same coordinates. They are
        a start for `optimize`.

        >>> Molecule.from_smiles("CC(=O)[O-]").charge
        -1
        """
        choices = checked_choices(Choices(spin=spin, complete=True))
        geometry = _rdkit_bridge().from_smiles(smiles, choices)
        return cls._from_file(geometry, choices, f"the SMILES {smiles!r:.60}")

    @classmethod
    def from_rdkit(cls, mol: Any, *, frame: int | None = None, spin: int | None = None) -> Self:
        """Make one from an `rdkit.Chem.Mol`, whose atoms keep their order.

        A 3D conformer is kept, and `frame` chooses among several. Implicit hydrogens are added at
        the end. With no 3D conformer, the geometry is built as in `from_smiles`.
        """
        choices = checked_choices(Choices("angstrom", frame, spin=spin, complete=True))
        return cls._from_file(_rdkit_bridge().from_mol(mol, choices), choices, "mol")

    @classmethod
    def from_ase(cls, atoms: Any, *, charge: int | None = None, spin: int | None = None) -> Self:
        """Make a molecule from `ase.Atoms`.

        Unless given, the charge and the spin come from such keys as `charge` and `multiplicity` in
        `atoms.info`, or else from the sums of the initial charges and magnetic moments. The masses
        tell deuterium and tritium. A molecule in a periodic box of vacuum is taken out of it whole.
        """
        if not hasattr(atoms, "get_chemical_symbols"):
            raise TypeError(f"atoms must be an ase.Atoms, not {atoms!r:.60}")
        choices = checked_choices(Choices(charge=charge, spin=spin))
        labels = _ase_labels(atoms)
        points = _per_atom("coordinates", atoms.get_positions(), (len(labels), 3), FARTHEST) / BOHR
        if np.any(atoms.pbc) and labels:
            points = out_of_cell(points, atoms.cell[atoms.pbc] / BOHR, "atoms")
        check_distinct(labels, points, "atoms")
        given = choices.electrons
        moments = atoms.get_initial_magnetic_moments()
        stated = from_pairs(electron_keys(atoms.info), nuclear_charge(labels), given, "atoms.info")
        electrons = with_sums(stated, atoms.get_initial_charges(), moments, given, "atoms")
        return cls._from_geometry(Geometry(labels, points, electrons, moments=moments), choices)

    @classmethod
    def from_pyscf(cls, mol: Any) -> Self:
        """Make one from a built `pyscf.gto.Mole`, with its ghost atoms, labels, charge and spin."""
        if not hasattr(mol, "atom_pure_symbol"):
            raise TypeError(f"mol must be a pyscf.gto.Mole, not {mol!r:.60}")
        if mol.has_ecp():
            raise ValueError(
                "mol has an effective core potential, and these integrals are for bare nuclei"
            )
        if not mol.natm:
            raise ValueError("mol has no atoms; call mol.build() first")
        # libcint's table of atoms: column 2 is the nuclear model, and 2 there means a Gaussian.
        if np.any(mol._atm[:, 2] == 2):
            raise ValueError(
                "mol has a finite-nucleus model, which a Molecule does not hold; build it without "
                "nucmod, and choose the model in mean_field"
            )
        if any("mass" in properties for properties in mol.nucprop.values()):
            raise ValueError(
                "mol.nucprop sets masses, which a Molecule does not hold; build it without them, "
                "or write D and T in Molecule(symbols, coordinates)"
            )
        names = [_pyscf_label(mol, atom) for atom in range(mol.natm)]
        points = mol.atom_coords()
        if hasattr(mol, "lattice_vectors") and mol.dimension:
            points = out_of_cell(points, mol.lattice_vectors()[: mol.dimension], "mol")
        check_distinct([read_label(name) for name in names], points, "mol")
        return cls(
            names,
            points,
            charges=mol.atom_charges(),
            charge=mol.charge + mol.tot_electrons() - mol.nelectron,  # which may have been set
            spin=mol.spin,
        )

    @property
    def formula(self) -> str:
        """The elements are in Hill's order."""
        return formula_of(self.symbols)

    def __repr__(self) -> str:
        return f"<Molecule {self.formula}>"
