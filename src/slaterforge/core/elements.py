"""The chemical elements, by symbol and atomic number."""

import re
from collections import Counter
from collections.abc import Iterable
from numbers import Real
from typing import NamedTuple

SYMBOLS = """
    H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br
    Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho
    Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es
    Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og
""".split()  # noqa: SIM905
NUMBERS = {symbol: number for number, symbol in enumerate(SYMBOLS, 1)}
DUMMY = "X"  # the symbol of a place that is no element

# Covalent radii to Cm, in picometres, from Cordero et al., Dalton Trans. 2832 (2008).
# Hydrogen's is half the bond of H2 instead.
_RADII = """
    37 28 128 96 84 76 71 66 57 58 166 141 121 111 107 105 102 106 203 176 170 160 153 139 139
    132 126 124 132 122 122 120 119 120 120 116 220 195 190 175 164 154 147 146 142 139 145 144
    142 139 139 138 139 140 244 215 207 204 203 201 199 198 198 196 194 192 192 189 190 187 187
    175 170 162 151 144 141 136 136 132 145 146 148 140 150 150 260 221 215 206 200 196 190 187
    180 169
""".split()  # noqa: SIM905
RADII = dict.fromkeys(SYMBOLS, 1.7) | {s: int(r) / 100 for s, r in zip(SYMBOLS, _RADII)}  # ångström

_NUMBER = re.compile(r"\+?[0-9]{1,3}(?:\.[0-9]{0,30})?(?:e[+-]?[0-9]{1,3})?")
_LABEL = re.compile(r"([a-z]{1,2}|ghost)(?:[_:@-]?([0-9]+[a-z']?))?")
# As Psi4, PySCF, ADF, NWChem, ORCA and Gaussian write them.
_GHOST = re.compile(r"gh\((.+)\)|(?:@|ghost[-_:]?|x[-_:]|gh\.|bq)([a-z].*)|(.+)(?::|-bq)")
_ALIASES = {"D": "H", "T": "H"} | dict.fromkeys(("X", "Bq", "Da", "Du", "Ghost"), DUMMY)


class Label(NamedTuple):
    symbol: str
    name: str  # what a basis may call the atom, in one spelling: H, H1, D, X or Ghost
    ghost: bool = False

    @property
    def charge(self) -> int:
        return 0 if self.ghost else NUMBERS.get(self.symbol, 0)

    @property
    def mass_number(self) -> int | None:
        """Of deuterium or tritium. No other isotope has a label of its own."""
        return {"D": 2, "T": 3}.get(self.name[0]) if self.symbol == "H" else None

    def __str__(self) -> str:
        return "ghost-" * self.ghost + self.name


def _plain_label(text: str) -> Label | None:
    if _NUMBER.fullmatch(text) and float(text) in range(len(SYMBOLS) + 1):
        symbol = [DUMMY, *SYMBOLS][int(float(text))]
        return Label(symbol, symbol)
    if match := _LABEL.fullmatch(text):
        stem = "Ghost" if match[1] == "gh" else match[1].capitalize()
        if stem in NUMBERS or stem in _ALIASES:
            return Label(_ALIASES.get(stem, stem), stem + (match[2] or ""))
    return None


def find_label(given: object) -> Label | None:
    """Read a symbol in any case, an atomic number, a label such as C12, a ghost or a dummy."""
    text = str(given).strip().lower() if isinstance(given, str | Real) else ""
    if match := _GHOST.fullmatch(text):
        label = _plain_label(match[match.lastindex or 0])
        return label and label._replace(ghost=label.symbol != DUMMY)
    return _plain_label(text)


def read_label(given: object) -> Label:
    if label := find_label(given):
        return label
    raise ValueError(
        f"{given!r:.40} is not an element: give a symbol, an atomic number, a label such as C1, "
        "a ghost such as Gh(C), or the dummy X"
    )


def element(label: object) -> str:
    return read_label(label).symbol


def formula_of(symbols: Iterable[str]) -> str:
    """In Hill's order."""
    counts = Counter(symbols)
    first = ("C", "H") if "C" in counts else ()
    ordered = sorted(counts, key=lambda symbol: (symbol not in first, symbol))
    return "".join(
        symbol + (str(counts[symbol]) if counts[symbol] > 1 else "") for symbol in ordered
    )
