"""The magnetic isotopes. Each element's usual one is that of PySCF's table, which comes from EasySpin."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from scipy import constants

from ..basis.molecule import Molecule
from ..core.elements import NUMBERS, Label
from ..core.shells import whole


class Isotope(NamedTuple):
    name: str  # such as 13C
    spin: float
    g: float  # the magnetic moment over the spin, in nuclear magnetons


# Those that the table lacks. Their g factors are EasySpin's too, or for hydrogen CODATA's.
_OTHERS = (
    Isotope("2H", 1, constants.value("deuteron g factor")),
    Isotope("3H", 0.5, constants.value("triton g factor")),
    Isotope("6Li", 1, 0.8220473),
    Isotope("10B", 3, 0.600215),
    Isotope("15N", 0.5, -0.56637768),
    Isotope("37Cl", 1.5, 0.4560824),
    Isotope("41K", 1.5, 0.1432467),
    Isotope("49Ti", 3.5, -0.315477),
    Isotope("65Cu", 1.5, 1.5878),
    Isotope("71Ga", 1.5, 1.70818),
    Isotope("81Br", 1.5, 1.513708),
)
_IN_SPECTRA = {"N": "15N"}  # the quadrupole of 14N washes its couplings out


def _symbol_of(name: str) -> str:
    return name.lstrip("0123456789")


def isotopes_of(symbol: str) -> dict[str, Isotope]:
    """By their names, with the usual one first."""
    from pyscf.data.nucprop import ISOTOPE_GYRO

    known = []
    if 0 < NUMBERS.get(symbol, 0) < len(ISOTOPE_GYRO):
        mass_number, spin, g = ISOTOPE_GYRO[NUMBERS[symbol]][0]
        known = [Isotope(f"{mass_number}{symbol}", spin, g)] if spin and g else []
    known += [isotope for isotope in _OTHERS if _symbol_of(isotope.name) == symbol]
    return {isotope.name: isotope for isotope in known}


def usual_isotope(label: Label) -> Isotope | None:
    if not label.charge:
        return None
    known = isotopes_of(label.symbol)
    return known[f"{label.mass_number}H"] if label.mass_number else next(iter(known.values()), None)


def _named(name: Any) -> Isotope:
    if not isinstance(name, str) or not re.fullmatch(r"[0-9]{1,3}[A-Za-z]{1,2}", name):
        raise ValueError(f'an isotope is written as "13C" or "2H", not {name!r:.60}')
    symbol = _symbol_of(name).capitalize()
    known = isotopes_of(symbol)
    if (spelled := name[: -len(symbol)] + symbol) not in known:
        listing = f"those of {symbol} are {', '.join(known)}" if known else f"{symbol} has none"
        raise ValueError(f"{name} is not among the magnetic isotopes that are known; {listing}")
    return known[spelled]


def magnetic_isotopes(molecule: Molecule, chosen: Any = None) -> list[Isotope | None]:
    """For each atom the isotope that spectra use, or None if it has no magnetic nucleus.

    `chosen` lists others, each for all the atoms of its element but those labelled D or T. Or it maps
    some atoms' indices, or elements, to theirs.
    """
    labels = molecule.atom_labels()
    by_element = {symbol: _named(name) for symbol, name in _IN_SPECTRA.items()}
    by_atom = {}
    if isinstance(chosen, Mapping):
        choices = list(chosen.items())
    elif isinstance(chosen, list | tuple | str | None):
        choices = [(None, name) for name in ([chosen] if isinstance(chosen, str) else chosen or ())]
    else:
        raise TypeError(f'isotopes must be a list such as ["2H"], or a mapping, not {chosen!r:.60}')
    for key, name in choices:
        isotope = _named(name)
        symbol = _symbol_of(isotope.name)
        if key is None or key == symbol:
            if symbol not in molecule.symbols:
                raise ValueError(f"{isotope.name} was chosen, but the molecule has no {symbol}")
            by_element[symbol] = isotope
            continue
        atom = whole("the atom of an isotope", key, 0, len(labels) - 1)
        if labels[atom].symbol != symbol:
            raise ValueError(f"atom {atom} is {labels[atom]}, and cannot be {isotope.name}")
        by_atom[atom] = isotope

    def isotope_at(atom: int) -> Isotope | None:
        label = labels[atom]
        if not (molecule.charges[atom] and label.charge):
            return None
        of_element = None if label.mass_number else by_element.get(label.symbol)
        return by_atom.get(atom) or of_element or usual_isotope(label)

    return list(map(isotope_at, range(len(labels))))
