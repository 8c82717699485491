"""The basis that a calculation takes by default, and warnings of one that does not suit it."""

from collections.abc import Mapping, Sequence
from itertools import starmap
from typing import Any

from ..core.arguments import warn
from ..core.elements import DUMMY, NUMBERS
from ..core.shells import Slater
from ..formats.named_sets import DEFAULT_SET, named_sets
from ..formats.text import PathLike
from .molecule import Molecule
from .relativistic_cores import with_relativistic_cores
from .sets import Basis, load_basis, named_basis, slaters_rules

# The sets that the properties take if none was chosen: tight shells for a nucleus, diffuse for a tail.
PROPERTY_SETS = {
    "nmr_shielding": "core-sf-TZP",
    "spin_spin": "core-sf-TZP",
    "polarizability": "aug-core-sf-TZP",
    "density_at_nuclei": "aug-core-sf-TZP",
    "field_gradient": "aug-core-sf-TZP",
    "hyperfine": "aug-core-sf-TZP",
    "excitations": "aug-sf-DZP",
}
# A diffuse shell's mean radius, over that of the valence shell by Slater's rules. For fluorine, VB1
# reaches 1.6, sf-TZP 2.6 and aug-sf-DZP 4, and its electron affinity is off by 2, 0.14 and 0.01 eV.
DIFFUSE_REACH = 3.0


def basis_for(
    molecule: Molecule, source: PathLike | Mapping[Any, Any] | None, x2c: bool = False
) -> Basis:
    """Load a basis as `load_basis` does. None gives the default, marked as not chosen.

    With `x2c`, the sf- sets gain their relativistic cores.
    """
    basis = _default_basis(molecule) if source is None else load_basis(source)
    if x2c and isinstance(molecule, Molecule):  # anything else is refused when it is laid out
        return with_relativistic_cores(molecule, basis)
    return basis


def _default_basis(molecule: Molecule) -> Basis:
    shells = named_basis(DEFAULT_SET.lower())
    labels = molecule.atom_labels() if isinstance(molecule, Molecule) else []
    if lacking := sorted({x.symbol for x in labels if x.symbol in NUMBERS} - {*shells, DUMMY}):
        raise ValueError(
            f"the default basis {shells.name} covers {shells.coverage()}, so give a basis for "
            f"{', '.join(lacking)}: your own files, or for an atom koga"
        )
    basis = Basis(shells.name, shells)
    basis.is_default = True
    return basis


def _reach(shells: Sequence[Slater]) -> float:
    """The mean radius of the outermost."""
    return max((float((shell.n + 0.5) / shell.zeta) for shell in shells), default=0.0)


def has_diffuse_shells(symbol: str, shells: Sequence[Slater]) -> bool:
    augmented = (
        entry
        for entry in named_sets().values()
        if entry.prefix.startswith("aug") and symbol in entry.elements
    )
    return _reach(shells) > DIFFUSE_REACH * _reach(slaters_rules(NUMBERS[symbol])) or any(
        set(entry.shells(symbol)) <= set(shells) for entry in augmented
    )


def warn_of_an_unsuitable_basis(molecule: Molecule, basis: Basis) -> None:
    """The molecule's charge must be settled first."""
    atoms = [
        (label.symbol, basis.get(basis.key_of(label), ()))
        for label, charge in zip(molecule.atom_labels(), molecule.charges)
        if label.charge and charge
    ]
    koga = named_sets()["koga"]
    bare = {x for x, shells in atoms if x in koga.elements and shells == koga.shells(x)}
    bare -= {"H"}  # whose one exact shell is also that of other sets
    if bare and len(atoms) > 1:
        warn(
            f"koga is made for atoms and has no polarisation shells for {' '.join(sorted(bare))}, so "
            "bonds come out too long and too weak; up to Rn take sf-DZP or sf-TZP, past Kr with x2c"
        )
    # The extra electron sits on the heavy atoms, if there are any.
    holders = [atom for atom in atoms if atom[0] != "H"] or atoms
    is_anion = molecule.charges.sum() - molecule.charge > sum(NUMBERS[x] for x, _ in atoms) + 0.5
    default = named_basis(DEFAULT_SET.lower())
    is_served = any(x in default and set(default[x]) <= set(shells) for x, shells in holders)
    if holders and is_anion and not is_served and not any(starmap(has_diffuse_shells, holders)):
        warn(
            f"{molecule.formula} is an anion, and its basis has no diffuse shells, so its "
            f"energy may be too high by as much as 2 eV; take {DEFAULT_SET} or aug-sf-TZP"
        )
