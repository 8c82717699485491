"""The electron configurations of atoms, and the molecules whose ground state is not of lowest spin."""

from .elements import NUMBERS, SYMBOLS

Subshell = tuple[int, int]  # n and l

_FILLING = sorted(
    ((n, l) for n in range(1, 8) for l in range(min(n, 4))), key=lambda s: (sum(s), s)
)
# The electrons that an atom moves from its outer s to its d shell, or from its f to its d shell,
# against Madelung's rule. From the NIST table of ground levels.
_S_TO_D = dict.fromkeys(("Cr", "Cu", "Nb", "Mo", "Ru", "Rh", "Ag", "Pt", "Au"), 1) | {"Pd": 2}
_F_TO_D = dict.fromkeys(("La", "Ce", "Gd", "Ac", "Pa", "U", "Np", "Cm"), 1) | {"Th": 2}
# Neutral molecules, by formula in Hill's order, and their unpaired electrons (Huber and Herzberg).
_HIGH_SPIN = {
    formula: spin
    for spin, formulas in {
        2: "O2 S2 Se2 OS OSe B2 Al2 Si2 BN HN HP AsH FN ClN FP CH2 OTi NiO",
        3: "OV CoO FeH",
        4: "CrO FeO",
        5: "MnO CrH",
        6: "HMn",
    }.items()
    for formula in formulas.split()
}


def configuration(z: int) -> dict[Subshell, int]:
    """The electrons in each occupied subshell of the neutral atom."""
    filled, left = {}, z
    for n, l in _FILLING:
        filled[n, l] = min(left, 4 * l + 2)
        left -= filled[n, l]
    outer, symbol = max(n for (n, _), count in filled.items() if count), SYMBOLS[z - 1]
    for source, table in (((outer, 0), _S_TO_D), ((outer - 2, 3), _F_TO_D)):
        if moved := table.get(symbol):
            filled[source] -= moved
            filled[outer - 1, 2] += moved
    return {subshell: count for subshell, count in sorted(filled.items()) if count}


def ion_configuration(z: int, charge: int) -> dict[Subshell, int]:
    """An anion is like the next atom. A cation loses the electrons of its highest n and l first."""
    filled = configuration(z - min(charge, 0))
    for _ in range(charge):
        filled[outermost := max(filled)] -= 1
        if not filled[outermost]:
            del filled[outermost]
    return filled


def unpaired(subshell: Subshell, electrons: int) -> int:
    """By Hund's first rule."""
    return min(electrons, 4 * subshell[1] + 2 - electrons)


def known_spin(formula: str) -> int | None:
    """N(alpha) - N(beta) in the ground state of a neutral atom or molecule, if it is listed here."""
    if formula in NUMBERS:
        return sum(unpaired(*item) for item in configuration(NUMBERS[formula]).items())
    return _HIGH_SPIN.get(formula)
