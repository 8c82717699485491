"""The tight shells that X2C needs: the sf- sets of H to Kr gain them, and other sets are judged by them."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..core.elements import NUMBERS
from ..core.shells import Slater
from ..formats.named_sets import named_sets
from ..integrals import radial
from .molecule import Molecule
from .sets import Basis
from .spherical_atom import orthonormal, x2c_core

Shells = tuple[Slater, ...]

_KRYPTON = NUMBERS["Kr"]
# The l and ζ/Z of the nodeless shells that the elements gain. They bring the X2C energy of Ar in sf-TZP
# from 3e-3 to 3e-4 hartree above its limit, and that of Kr from 0.16 to 0.002. Ne has 3e-4 without any.
_CORES = {
    range(NUMBERS["Na"], NUMBERS["Ar"] + 1): ((0, 5.0),),
    range(NUMBERS["K"], _KRYPTON + 1): ((0, 12.0), (0, 3.5), (1, 2.2)),
    # An outer d shell, without which the dipole of CuH in sf-TZP is off by 0.010 and not by 0.005.
    range(NUMBERS["Sc"], NUMBERS["Zn"] + 1): ((2, 0.026),),
}
# Hydrogen gains this in sf-TZP alone. It brings the binding of metal hydrides 0.1 kcal/mol nearer to
# the limit; the smaller sets have larger errors than that, and sf-QZP has such a shell.
_HYDROGEN_CORE = ((0, 2.5),)
_ALIKE = 1.25  # a set that has such a shell, with ζ within this factor, needs no other
_LEAST_EIGENVALUE = 1.2e-6  # of the overlap. A shell that would lower it further adds nothing new
# For s and p, the error allowed in the relativistic shift of the one-electron ion's lowest level: in
# hartree, or as a share of the shift if that is more. The first is 0.05 hartree for the two 1s electrons.
# The bare ion's 2p is tighter than an atom's, so even a good set has a larger error there.
_ALLOWED = {0: (0.025, 1e-3), 1: (0.2, 4e-3)}
_HELD = 0.8  # p shells that bind the ion's 2p by less than this share are not meant for a core
_LADDER = 1.6 ** np.arange(
    -2, 15
)  # exponents over the ion's own, which give the shift to 1e-4 of itself


def _includes(name: str, symbol: str, shells: Sequence[Slater]) -> bool:
    entry = named_sets()[name]
    return symbol in entry.elements and set(entry.shells(symbol)) <= set(shells)


def is_own_set(symbol: str, shells: Sequence[Slater]) -> bool:
    """Whether they include those of an sf- set, whatever name they came by."""
    return any(_includes(name, symbol, shells) for name in ("sf-dzp", "sf-tzp", "sf-qzp"))


@lru_cache(maxsize=256)
def _with_core(symbol: str, shells: Shells) -> Shells:
    if not is_own_set(symbol, shells):
        return shells
    z = NUMBERS[symbol]
    core = [shell for elements, added in _CORES.items() if z in elements for shell in added]
    if symbol == "H" and _includes("sf-tzp", symbol, shells):
        core += _HYDROGEN_CORE
    for l, ratio in core:
        new = Slater(l + 1, l, round(ratio * z, 3))
        others = [x for x in shells if x.l == l]
        if any(x.n == new.n and 1 / _ALIKE < x.zeta / new.zeta < _ALIKE for x in others):
            continue
        if np.linalg.eigvalsh(radial.overlap([*others, new]))[0] > _LEAST_EIGENVALUE:
            shells = tuple(sorted([*shells, new], key=lambda shell: shell.l))
    return shells


def with_relativistic_cores(molecule: Molecule, basis: Basis) -> Basis:
    """Ghosts gain them too, so that a fragment has the functions of its complex."""
    symbols = {basis.key_of(label): label.symbol for label in molecule.atom_labels()}
    return basis.with_shells(
        {key: _with_core(symbol, basis[key]) for key, symbol in symbols.items() if key in basis}
    )


@lru_cache(maxsize=256)
def _lowest_level(charge: float, shells: Shells) -> tuple[float, float]:
    """That of one electron in shells of one l, and its shift by X2C."""
    basis = orthonormal(shells)
    _, kinetic, inverse_r = radial.one_electron(shells, shells)
    cores = kinetic - charge * inverse_r, x2c_core(charge, shells)
    plain, relativistic = (float(np.linalg.eigvalsh(basis.T @ x @ basis)[0]) for x in cores)
    return plain, relativistic - plain


def fault_of(charge: float, shells: Sequence[Slater]) -> str | None:
    """Why these shells cannot carry X2C around this nucleus, if they cannot."""
    for l, (least, share) in _ALLOWED.items():
        if not (group := tuple(x for x in shells if x.l == l)):
            continue
        level, shift = _lowest_level(charge, group)
        ladder = tuple(Slater(l + 1, l, zeta) for zeta in charge / (l + 1) * _LADDER)
        exact_level, exact_shift = _lowest_level(charge, ladder)
        is_core = l == 0 or level < _HELD * exact_level
        if is_core and (error := abs(shift - exact_shift)) > max(least, share * abs(exact_shift)):
            return f"each {l + 1}{'sp'[l]} electron would be off by {error:.2g} hartree"
    return None


def check_relativity(molecule: Molecule, basis: Basis, x2c: bool) -> None:
    """Refuse X2C in shells that cannot carry it, and the sets that were made for it without it."""
    atoms = [
        (label.symbol, float(charge), basis.get(basis.key_of(label), ()))
        for label, charge in zip(molecule.atom_labels(), molecule.charges)
    ]
    for symbol, charge, shells in dict.fromkeys(atoms):
        if x2c and charge > 0 and (fault := fault_of(charge, shells)):
            cure = "add tighter ones"
            if symbol in named_sets()["sf-tzp"].elements:
                cure = f"take sf-DZP or sf-TZP for {symbol}"
            raise ValueError(
                f"the shells of {symbol} in {basis.name} are not tight enough for X2C, as {fault}; {cure}"
            )
        # A ghost counts: its fragment's energy is there to be subtracted from a relativistic one.
        if not x2c and NUMBERS.get(symbol, 0) > _KRYPTON and is_own_set(symbol, shells):
            raise ValueError(
                f"{'' if charge else 'a ghost of '}{symbol} in an sf- set needs relativity: give "
                "x2c=True or --x2c, and do so for every species of a reaction, as energies with and "
                "without it cannot be subtracted"
            )
