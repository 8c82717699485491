"""Basis sets: Slater's rules, published sets, files, and mappings from element to shells."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from ..core.arguments import warn
from ..core.elements import DUMMY, SYMBOLS, Label, read_label
from ..core.ground_states import configuration
from ..core.shells import Slater
from ..formats import trexio
from ..formats.adf import adf_text, element_of, read_adf
from ..formats.koga import is_koga, read_koga
from ..formats.named_sets import named_sets
from ..formats.text import PathLike
from ..machine.files import write_atomically

# Slater's n*. He gives none for n = 7, which takes that of 6.
_EFFECTIVE_N = dict(enumerate(map(Fraction, ["1", "2", "3", "3.7", "4", "4.2", "4.2"]), start=1))


class Basis(Mapping[str, tuple[Slater, ...]]):
    """The shells of each element or label, centred at the origin. `load_basis` makes one."""

    is_default = False  # whether slaterforge took it, as the user chose none

    def __init__(
        self,
        name: str,
        shells: Mapping[str, tuple[Slater, ...]],
        refused: Mapping[str, str] | None = None,
    ) -> None:
        self.name = name
        self._shells = dict(shells)
        self._refused = dict(refused or {})

    def __getitem__(self, symbol: str) -> tuple[Slater, ...]:
        return self._shells[symbol]

    def __iter__(self) -> Iterator[str]:
        return iter(self._shells)

    def __len__(self) -> int:
        return len(self._shells)

    def __repr__(self) -> str:
        return f"<Basis: {self.name}>"

    def with_shells(self, changed: Mapping[str, tuple[Slater, ...]]) -> "Basis":
        """A copy under the same name, in which these keys have other shells."""
        basis = copy(self)
        basis._shells = self._shells | dict(changed)
        return basis

    def require(self, symbols: Iterable[str]) -> None:
        missing = sorted(set(symbols) - set(self))
        for symbol in missing:
            if symbol in self._refused:
                raise ValueError(f"no basis for {symbol}: {self._refused[symbol]}")
        if missing:
            raise ValueError(
                f"no basis for {', '.join(missing)} in {self.name}, which covers {self.coverage()}"
                + _where_to_find(missing)
            )

    def save(self, folder: PathLike) -> None:
        """Write a file in ADF's format for each element, which `load_basis(folder)` reads back.

        The folder is made if need be. Files of these elements are replaced, each whole or not at all.
        """
        for key, shells in self.items():
            if key not in SYMBOLS or not shells:
                what = f"the key {key!r} is no element" if shells else f"{key} has no shells"
                raise ValueError(f"a folder holds the shells of each element, and {what}")
        texts = {
            symbol: adf_text(f"{symbol}: {self.name}", shells) for symbol, shells in self.items()
        }
        Path(folder).mkdir(parents=True, exist_ok=True)
        for symbol, text in texts.items():
            write_atomically(Path(folder, symbol), text.encode())

    def coverage(self) -> str:
        keys = list(self)
        unbroken = len(keys) > 2 and keys == SYMBOLS[: len(keys)]
        return f"H to {keys[-1]}" if unbroken else " ".join(keys)

    def key_of(self, atom: Label) -> str:
        """The most particular key that fits: ghost-H1, H1, ghost-H, and then H."""
        keys = [str(atom), atom.name, "ghost-" * atom.ghost + atom.symbol]
        if atom.name.startswith("Ghost"):
            keys.insert(2, "Ghost")
        return next(filter(self.__contains__, keys), atom.symbol)

    def for_atoms(self, atoms: Sequence[Label]) -> list[tuple[Slater, ...]]:
        """The shells of each atom. A dummy has none, unless a key names it."""
        keys = [self.key_of(atom) for atom in atoms]
        self.require(set(keys) - {DUMMY})
        for name in {atom.name for atom, key in zip(atoms, keys) if key not in self}:
            if name.startswith("Ghost"):
                warn(
                    "a ghost that names no element gets no functions; "
                    f"write it as Gh(H), say, or give the basis the key {name!r}"
                )
        symbols = {atom.symbol for atom in atoms}
        for key in sorted(set(self) - set(keys) - set(SYMBOLS)):
            if (label := read_label(key)).symbol in symbols and label.name != label.symbol:
                warn(f"the basis key {key!r} is not used, as no atom has that label")
        return [self.get(key, ()) for key in keys]


def _screening(subshell: tuple[int, int], other: tuple[int, int]) -> Fraction:
    """What one electron in `other` takes from the charge that `subshell` sees. s and p form one group."""
    group = (subshell[0], max(subshell[1], 1))
    other_group = (other[0], max(other[1], 1))
    if other_group == group:
        return Fraction("0.30" if subshell[0] == 1 else "0.35")
    if other_group > group:
        return Fraction(0)
    return Fraction("0.85" if subshell[1] < 2 and other[0] == subshell[0] - 1 else 1)


def slaters_rules(z: int) -> tuple[Slater, ...]:
    """One shell per occupied subshell of the neutral atom (Slater, Phys. Rev. 36, 57, 1930)."""
    filled = configuration(z)

    def zeta(subshell: tuple[int, int]) -> float:
        sigma = sum(
            (count - (other == subshell)) * _screening(subshell, other)
            for other, count in filled.items()
        )
        return float((z - sigma) / _EFFECTIVE_N[subshell[0]])

    return tuple(Slater(*subshell, zeta(subshell)) for subshell in filled)


def basis_names() -> list[str]:
    """The names of the sets, without those that have a prefix."""
    return ["slater", *(entry.name for entry in named_sets().values() if not entry.prefix)]


def is_set_name(source: object) -> bool:
    """Such text means the set, whatever files there are. A `Path` means a file."""
    return isinstance(source, str) and source.lower() in ("slater", *named_sets())


@cache
def named_basis(name: str) -> Basis:
    """A built-in set, whatever files there are. The name is in lower case."""
    if name == "slater":
        shells = {symbol: slaters_rules(z) for z, symbol in enumerate(SYMBOLS[:36], 1)}
        return Basis("Slater's rules (exponents from n*, integer n in the power)", shells)
    entry = named_sets()[name]
    return Basis(entry.name, {symbol: entry.shells(symbol) for symbol in entry.elements})


def _where_to_find(symbols: Sequence[str]) -> str:
    names = [name for name in basis_names() if set(symbols) <= set(named_basis(name.lower()))]
    if not names:
        return ""
    return f"; {'it is' if len(symbols) == 1 else 'they are'} in {', '.join(names)}"


def _from_mapping(source: Mapping[Any, Any]) -> Basis:
    def shell(symbol: object, given: Any) -> Slater:
        if isinstance(given, Slater):
            return Slater(given.n, given.l, given.zeta)
        if not isinstance(given, tuple | list) or len(given) != 3:
            raise TypeError(
                f"a shell of {symbol} must be a Slater or (n, l, zeta), not {given!r:.60}"
            )
        return Slater(*given)

    shells: dict[str, tuple[Slater, ...]] = {}
    rest = Basis("", {})
    names = list[str]()
    for symbol, given in source.items():
        if symbol == "default":
            rest = load_basis(given)
            names.insert(0, rest.name)
            continue
        label = read_label(symbol)
        if (key := str(label)) in shells:
            raise ValueError(f"the basis names {key} twice")
        if isinstance(given, str | os.PathLike | Basis):
            other = load_basis(given)
            other.require([other.key_of(label)])
            shells[key] = other[other.key_of(label)]
            names.append(f"{other.name} for {key}")
        elif isinstance(given, Iterable):
            shells[key] = tuple(shell(symbol, item) for item in given)
        else:
            raise TypeError(
                f"the basis of {symbol} must be a list of shells, a name or a path, not {given!r:.60}"
            )
    if len(names) < len(source) or not names:
        names.append("the given shells")
    return Basis(", ".join(names), {**rest, **shells}, rest._refused)


def _from_mixture(text: str) -> Basis:
    """Such as VB1,S=sf-TZP."""
    chosen: dict[str, str] = {}
    for part in text.split(","):
        key, equals, name = (word.strip() for word in part.rpartition("="))
        if not name or (equals and not key):
            raise ValueError(f"a mixed basis is written as VB1,S=sf-TZP, not {text!r:.60}")
        if (key := key or "default") in chosen:
            what = "the rest" if key == "default" else key
            raise ValueError(f"the basis {text!r:.60} names two sets for {what}")
        chosen[key] = name
    return _from_mapping(chosen)


def _read(path: Path) -> tuple[Slater, ...]:
    return read_koga(path) if is_koga(path) else read_adf(path)


def _from_folder(folder: Path) -> Basis:
    """A file that cannot be used matters only to a molecule with that element."""
    usable: dict[str, dict[str, tuple[Slater, ...]]] = defaultdict(dict)
    refused: dict[str, str] = {}
    present = set()
    for path in sorted(folder.iterdir()):
        if (symbol := element_of(path)) and path.is_file():
            present.add(path.name)
            try:
                usable[symbol][path.name] = _read(path)
            except (ValueError, OSError) as error:
                refused.setdefault(symbol, str(error))
    shells = {}
    for symbol in filter(usable.__contains__, SYMBOLS):
        files = usable[symbol]
        # A file with the bare name wins over copies such as C.bak, even if it is the broken one.
        bare = next((name for name in (symbol, symbol.lower()) if name in present), None)
        choices = {files.get(bare)} if bare else set(files.values())
        if len(choices) > 1:
            refused[symbol] = f"{folder} has files for it that differ: {', '.join(files)}"
        elif choice := next(iter(choices), None):
            shells[symbol] = choice
    if not shells:
        raise ValueError(
            next(iter(refused.values()), f"{folder} holds no basis file named after an element")
        )
    return Basis(str(folder), shells, refused)


def load_basis(source: PathLike | Mapping[Any, Any] = "slater") -> Basis:
    """A basis set: a name, a mapping, or a folder or a file in ADF's, Koga's or TREXIO's format.

    "slater" is the minimal basis by Slater's rules, for H to Kr. Its exponents use the effective n*
    (3.7 for n = 4), while the power of r keeps the integer n. "sf-DZP", "sf-DZP+" and "sf-TZP"
    cover H to Rn, past Kr for X2C, and "sf-QZP" H to Kr; each may have "aug-", "core-" or "aug-core-"
    in front. "VB1" to "VB3" and "CVB1" to "CVB3" cover H to Ne, and "koga" H to Lr. A set's name wins
    over a file or folder of that name, which is written "./VB1".
    A file's name gives its element.

    A mapping takes each element to a name, a path, or a list of `Slater` shells or of (n, l, zeta),
    and "default" to the basis of the rest. A key such as H1 or ghost-H serves only the atoms so
    labelled, and wins over their element's. As text, a mapping is written "VB1,S=sf-TZP".

    >>> [(shell.n, shell.l, shell.zeta) for shell in load_basis("slater")["O"]]
    [(1, 0, 7.7), (2, 0, 2.275), (2, 1, 2.275)]
    >>> load_basis({"default": "VB1", "Cl": "sf-TZP"})
    <Basis: VB1, sf-TZP for Cl>
    """
    if isinstance(source, Basis):
        return source
    if isinstance(source, Mapping):
        return _from_mapping(source)
    if not isinstance(source, str | os.PathLike):
        raise TypeError(
            f"a basis must be a name such as 'slater', a path or a mapping, not {source!r:.60}"
        )
    if is_set_name(source):
        return named_basis(str(source).lower())
    path = Path(source)
    if (path.is_dir() or path.is_file()) and trexio.is_trexio(path):
        return Basis(str(path), trexio.read_basis(path))
    if path.is_dir():
        return _from_folder(path)
    if not path.exists():
        if is_set_name(str(source)):
            return named_basis(str(source).lower())
        if isinstance(source, str) and ("=" in source or "," in source):
            return _from_mixture(source)
        raise FileNotFoundError(
            f"no basis at {path}: give one of {', '.join(basis_names())} "
            "(an sf set also with aug-, core- or aug-core- in front), "
            "or a folder or file in ADF's, Koga's or TREXIO's format"
        )
    if (symbol := element_of(path)) is None:
        raise ValueError(f"{path}: a basis file must be named after its element, such as C or Fe")
    return Basis(str(path), {symbol: _read(path)})
