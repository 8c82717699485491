"""What the sets sf-DZP, sf-TZP and sf-QZP are made of, and the molecules that train them.

In the first two no n is above 4, so that forces need only kernels that are shipped. The third has a g
shell on the atoms that form multiple bonds: without it their molecules lag behind their hydrides.
"""

from typing import NamedTuple

import numpy as np

from ...basis.molecule import Molecule
from ...core.elements import NUMBERS

SIZES = ("DZP", "TZP", "QZP")


class Block(NamedTuple):
    """Neighbouring elements with the same kinds of shell. Each field has an entry for each size."""

    last: str
    # The shells of the atom's own orbitals. "2s3" is three 2s shells.
    occupied: tuple[str, str, str]
    # Polarisation shells, each with its first exponent over that of the atom's outermost orbital.
    # Those of QZP are spread from the trained ones of TZP, so it lists only how many there are.
    polarising: tuple[str, str, str]
    # The elements whose polarisation is trained. That of the others is interpolated.
    trained: tuple[str, ...]


BLOCKS = (
    Block(
        "He",
        ("1s2 2s1", "1s2 2s1", "1s3 2s1"),
        ("2p 1.5", "2p 2 1.1, 3d 2.1", "2p3 3d2"),
        ("H", "He"),
    ),
    Block(
        "Be",
        ("1s2 2s3", "1s2 2s3", "1s3 2s3"),
        ("2p 2 1.1", "2p 3.5 1.8 1, 3d 1.7", "2p4 3d2 4f1"),
        ("Li", "Be"),
    ),
    Block(
        "Ne",
        ("1s2 2s3 2p3", "1s2 2s4 2p4", "1s3 2s4 2p5"),
        ("3d 1.2", "3d 1.7 1, 4f 1.5", "3d3 4f2 5g1"),
        ("B", "C", "O", "F"),
    ),
    Block(
        "Mg",
        ("1s2 2s2 3s3 2p3", "1s2 2s2 3s3 2p3", "1s3 2s3 3s3 2p4"),
        ("3p 1.8 1.1, 3d 1.5", "3p 1.8 1.1, 3d 2.6 1.2", "3p3 3d3 4f1"),
        ("Na", "Mg"),
    ),
    Block(
        "Ar",
        ("1s2 2s2 3s3 2p2 3p3", "1s2 2s2 3s4 2p2 3p4", "1s3 2s2 3s4 2p3 3p4"),
        ("3d 2 1", "3d 3.2 1.5 0.9, 4f 1.2", "3d4 4f2 5g1"),
        ("Al", "P", "S", "Cl"),
    ),
    Block(
        "Ca",
        ("1s2 2s2 3s2 4s3 2p2 3p3", "1s2 2s2 3s3 4s3 2p3 3p3", "1s3 2s2 3s3 4s4 2p3 3p4"),
        ("4p 1.3, 3d 3 1.3", "4p 1.7 1, 3d 4.5 2.2 1.1, 4f 1.8", "4p3 3d4 4f2"),
        ("K", "Ca"),
    ),
    Block(
        "Zn",
        (
            "1s2 2s2 3s2 4s3 2p2 3p3 3d4",
            "1s2 2s2 3s3 4s3 2p3 3p3 3d5",
            "1s3 2s2 3s3 4s4 2p3 3p4 3d6",
        ),
        ("4p 1.6 1, 4f 2", "4p 1.7 1, 4f 3 1.5", "4p3 4f3 5g1"),
        ("Sc", "Cu"),
    ),
    Block(
        "Kr",
        (
            "1s2 2s2 3s2 4s3 2p2 3p2 4p3 3d3",
            "1s2 2s2 3s3 4s4 2p3 3p2 4p4 3d4",
            "1s3 2s2 3s3 4s4 2p3 3p3 4p4 3d5",
        ),
        ("4d 1.3 0.8", "4d 1.3 0.8, 4f 1", "4d3 4f2 5g1"),
        ("Ga", "Br"),
    ),
)


def block_of(symbol: str) -> Block:
    return next(block for block in BLOCKS if NUMBERS[symbol] <= NUMBERS[block.last])


def _linear(symbols: str, *lengths: float) -> Molecule:
    heights = np.cumsum([0, *lengths])
    return Molecule(symbols.split(), [(0, 0, z) for z in heights], unit="angstrom", spin=0)


def _planar(symbols: str, lengths: list[float], degrees: list[float]) -> Molecule:
    """The first atom is at the centre."""
    angles = np.radians(degrees)
    arms = np.array([np.cos(angles), np.sin(angles), 0 * angles]) * lengths
    return Molecule(symbols.split(), [(0, 0, 0), *arms.T], unit="angstrom", spin=0)


def training_molecules(symbol: str) -> list[Molecule]:
    """Closed shells near their equilibrium, with bonds of different polarity. Lengths are in ångström."""
    methylene, hof = (
        _planar("C H H", [1.11, 1.11], [0, 102]),
        _planar("O H F", [0.97, 1.44], [0, 97]),
    )
    dioxide, bcl, clf = _linear("O C O", 1.16, 1.16), _linear("B Cl", 1.72), _linear("Cl F", 1.63)
    cation = _linear("He H", 0.77)
    cation.charge = 1
    return {
        "H": [_linear("H H", 0.74), methylene, hof],
        "He": [cation],
        "Li": [_linear("Li F", 1.56), _linear("Li Li", 2.67)],
        "Be": [_linear("Be O", 1.33), _linear("H Be H", 1.33, 1.33)],
        "B": [_linear("B H", 1.23), _linear("H B O", 1.17, 1.2)],
        "C": [methylene, dioxide],
        "O": [hof, dioxide],
        "F": [hof, _linear("Al F", 1.65)],
        "Na": [_linear("Na F", 1.93), _linear("Na Na", 3.08)],
        "Mg": [_linear("Mg O", 1.75), _linear("H Mg H", 1.7, 1.7)],
        "Al": [_linear("Al H", 1.65), _linear("Al F", 1.65)],
        "P": [_linear("P N", 1.49), _planar("P H O", [1.45, 1.48], [0, 104])],
        "S": [_linear("Be S", 1.74), _planar("S N F", [1.45, 1.64], [0, 117])],
        "Cl": [clf, bcl],
        "K": [_linear("K H", 2.24), _linear("K F", 2.17)],
        "Ca": [_linear("Ca O", 1.82), _linear("H Ca H", 2.05, 2.05)],
        "Sc": [_linear("Sc H", 1.78), _linear("Sc F", 1.79)],
        "Cu": [_linear("Cu H", 1.46), _linear("Cu F", 1.75)],
        "Ga": [_linear("Ga H", 1.66), _linear("Ga F", 1.77)],
        "Br": [_linear("Br H", 1.41), _linear("Br F", 1.76)],
    }[symbol]
