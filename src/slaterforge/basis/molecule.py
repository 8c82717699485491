"""Molecules: from files, arrays, ASE and PySCF."""

from collections.abc import Iterable, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ..core.arguments import Array, one_of, ranged, warn
from ..core.elements import DUMMY, Label, find_label, formula_of, read_label
from ..core.geometry import BOHR, COINCIDENT, nearest
from ..core.shells import FARTHEST, whole
from ..formats.electrons import from_info
from ..formats.text import PathLike
from ..formats.xyz import MAX_ATOMS, PERIODIC, read_molecule

UNITS = ("angstrom", "bohr")
_MAX_CHARGE = 1_000_000
NO_WHOLE_SUM = "do not add up to a whole number"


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


def _whole_sum(name: str, values: Array) -> int | None:
    if not values.any():
        return None
    if values.ndim == 1 and abs(values.sum() - round(values.sum())) <= 1e-3:
        return round(float(values.sum()))
    warn(f"the atoms' initial {name} {NO_WHOLE_SUM}, and are not used")
    return None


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
    def from_xyz(cls, path: PathLike, unit: str | None = None, *, frame: int | None = None) -> Self:
        """One frame of an XYZ file: the first, or `frame`, which counts from 0 or back from -1.

        `unit` is that of the file, "angstrom" or "bohr". By default it is the one that the file's
        header states, or else ångström. Keys in the comment, such as `charge=-1 multiplicity=1`, set
        `.charge` and `.spin`.
        """
        if unit is not None:
            one_of("unit", unit, UNITS)
        if frame is not None:
            frame = whole("frame", frame, -(10**9), 10**9)
        atoms, (charge, spin) = read_molecule(path, unit, frame)
        labels, coordinates = zip(*atoms)
        return cls(labels, coordinates, charge=charge or 0, spin=spin)

    @classmethod
    def from_ase(cls, atoms: Any) -> Self:
        """Make a molecule from `ase.Atoms`.

        The charge and the spin come from such keys as `charge` and `multiplicity` in `atoms.info`,
        or else from the sums of the initial charges and magnetic moments.
        """
        if not hasattr(atoms, "get_chemical_symbols"):
            raise TypeError(f"atoms must be an ase.Atoms, not {atoms!r:.60}")
        if np.any(atoms.pbc):
            warn(PERIODIC)
        molecule = cls(atoms.get_chemical_symbols(), atoms.get_positions(), unit="angstrom")
        charge, spin = from_info(atoms.info, molecule.charges.sum())
        charges = atoms.get_initial_charges()
        moments = atoms.get_initial_magnetic_moments()
        molecule.charge = (_whole_sum("charges", charges) or 0) if charge is None else charge
        molecule.spin = _whole_sum("magnetic moments", moments) if spin is None else spin
        if moments.ndim == 1 and moments.any():
            molecule.moments = moments.astype(float)
        return molecule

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
        if hasattr(mol, "lattice_vectors") and mol.dimension:
            warn(PERIODIC)
        # libcint's table of atoms: column 2 is the nuclear model, and 2 there means a Gaussian.
        if np.any(mol._atm[:, 2] == 2):
            warn("the finite-nucleus model is ignored, and the nuclei are taken as points")
        return cls(
            [_pyscf_label(mol, atom) for atom in range(mol.natm)],
            mol.atom_coords(),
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
