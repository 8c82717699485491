"""The electron configurations of atoms, and the spins of ground states."""

from .elements import NUMBERS, SYMBOLS

Subshell = tuple[int, int]  # n and l

_FILLING = sorted(
    ((n, l) for n in range(1, 8) for l in range(min(n, 4))), key=lambda s: (sum(s), s)
)
# The electrons that an atom moves from its outer s to its d shell, or from its f to its d shell,
# against Madelung's rule. From the NIST table of ground levels.
_S_TO_D = dict.fromkeys(("Cr", "Cu", "Nb", "Mo", "Ru", "Rh", "Ag", "Pt", "Au"), 1) | {"Pd": 2}
_F_TO_D = dict.fromkeys(("La", "Ce", "Gd", "Ac", "Pa", "U", "Np", "Cm"), 1) | {"Th": 2}
_NOBLE_GASES = (2, 10, 18, 36, 54, 86)
# The unpaired electrons of ground states, by formula in Hill's order and charge. The molecules are
# from Huber and Herzberg. The atoms and ions are those of NIST's table, and of Andersen, Haugen and
# Hotop for anions, that break the rules of `ion_configuration` or of Hund.
_SPINS = {
    species: spin
    for spin, text in {
        0: "C2 O3 Cu2 Cr2 Ce Y+ Lu+ Sc- Y-",
        1: "HNi OSc CuO Ni+ Hf+",
        2: "O2 S2 Se2 Te2 OS OSe B2 Al2 Si2 BN HN HP AsH FN ClN BrN FP CH2 OTi NiO CoH CSi "
        "HO+ HS+ H2N+ NO- CH- Co+ Rh-",
        3: "OV CoO FeH HTi Ce+ Zr-",
        4: "CrO FeO HV V- Nb-",
        5: "MnO CrH",
        6: "HMn",
    }.items()
    for species in text.split()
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
    """An anion is like the next atom. A cation loses the electrons of its highest n and l first,
    but none of a noble gas's core while it has others."""
    filled = configuration(z - min(charge, 0))
    for electrons in range(z, z - charge, -1):
        noble = max((gas for gas in _NOBLE_GASES if gas < electrons), default=0)
        core = configuration(noble) if noble else {}
        outermost = max(subshell for subshell in filled if subshell not in core)
        filled[outermost] -= 1
        if not filled[outermost]:
            del filled[outermost]
    return filled


def unpaired(subshell: Subshell, electrons: int) -> int:
    """By Hund's first rule."""
    return min(electrons, 4 * subshell[1] + 2 - electrons)


def known_spin(formula: str, charge: int) -> int | None:
    """N(alpha) - N(beta) in the ground state of any atom or atomic ion, or of a listed molecule."""
    if (species := formula + "+" * charge + "-" * -charge) in _SPINS:
        return _SPINS[species]
    if formula in NUMBERS and NUMBERS[formula] - charge <= len(SYMBOLS):
        return sum(unpaired(*item) for item in ion_configuration(NUMBERS[formula], charge).items())
    return None


def is_open_shell_singlet(formula: str, electrons: int) -> bool:
    """Cerium's ground state pairs a 4f with a 5d electron, which no restricted determinant can."""
    return formula == "Ce" and electrons == NUMBERS["Ce"]


def has_open_inner_shell(symbol: str) -> bool:
    """Whether the element's dication has two or more unpaired d or f electrons."""
    z = NUMBERS[symbol]
    return z > 20 and any(
        l >= 2 and unpaired((n, l), count) > 1 for (n, l), count in ion_configuration(z, 2).items()
    )
