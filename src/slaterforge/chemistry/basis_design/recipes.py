"""What the sets sf-DZP, sf-TZP and sf-QZP are made of, and the molecules that train them.

In the first two no n is above 4, so that forces need only kernels that are shipped. The third has a g
shell on the atoms that form multiple bonds: without it their molecules lag behind their hydrides.
"""

import tomllib
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...basis.molecule import Molecule
from ...core.elements import NUMBERS

SIZES = ("DZP", "TZP", "QZP")


class Block(NamedTuple):
    """Neighbouring elements with the same kinds of shell. Each field has an entry for each size."""

    last: str
    # The shells of the atom's own orbitals. "2s3" is three 2s shells.
    occupied: list[str]
    # Polarisation shells, each with its first exponent over that of the atom's outermost orbital.
    # Those of QZP are spread from the trained ones of TZP, so it lists only how many there are.
    polarising: list[str]
    # The elements whose polarisation is trained. That of the others is interpolated.
    trained: list[str]


class HeavyBlock(NamedTuple):
    """Such elements past krypton. Each field has an entry for DZP and one for TZP."""

    last: str
    # The shells that are trained, which are all those of the atom's own orbitals but the 1s.
    occupied: list[str]
    # Polarisation shells, each with its mean radius over that of the atom's outermost orbital.
    valence: list[str]
    # And more, each with its mean radius over that of the outermost p orbital of the core.
    semicore: list[str]


_RECIPES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
BLOCKS = [Block(**entry) for entry in _RECIPES["blocks"]]
_HEAVY = tomllib.loads(Path(__file__).with_name("heavy_recipes.toml").read_text(encoding="utf-8"))
HEAVY_BLOCKS = [HeavyBlock(**entry) for entry in _HEAVY["blocks"]]


def block_of(symbol: str) -> Block:
    return next(block for block in BLOCKS if NUMBERS[symbol] <= NUMBERS[block.last])


def heavy_block_of(symbol: str) -> HeavyBlock:
    return next(block for block in HEAVY_BLOCKS if NUMBERS[symbol] <= NUMBERS[block.last])


def _molecule(
    symbols: str, lengths: list[float], degrees: list[float] | None = None, charge: int = 0
) -> Molecule:
    if degrees is None:
        places = [(0, 0, z) for z in np.cumsum([0, *lengths])]
    else:
        angles = np.radians(degrees)
        arms = np.array([np.cos(angles), np.sin(angles), 0 * angles]) * lengths
        places = [(0, 0, 0), *arms.T]
    return Molecule(symbols.split(), places, unit="angstrom", charge=charge, spin=0)


def training_molecules(symbol: str) -> list[Molecule]:
    return [_molecule(**entry) for entry in _RECIPES["molecules"][symbol]]
