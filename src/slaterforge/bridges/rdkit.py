"""SMILES, molfiles and RDKit's molecules as geometries."""

import re
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from ..core.arguments import Array
from ..core.elements import RADII, Label
from ..core.extras import require
from ..formats.electrons import Electrons
from ..formats.geometry import ONE_BOHR, Choices, Geometry, choose_frame, isotope_label

require("rdkit", "reading SMILES, molfiles or PDB files")

from rdkit import Chem, rdBase  # noqa: E402
from rdkit.Chem import rdDistGeom, rdForceFieldHelpers  # noqa: E402

_SEED = 1930  # any fixed number makes the geometry reproducible
_CONFORMERS = 20
_FORCE_FIELD_STEPS = 2000
# Force fields fail outside organic chemistry. MMFF94 lengthens the bonds of CO2 by a fifth, and
# ETKDG gives SF6 some of 0.6 covalent lengths, where a triple bond has 0.77.
_MOST_BOND_CHANGE = 0.1
_SENSIBLE_BONDS = (0.7, 1.25)
# Groups 3 to 12 and the f block, whose unpaired electrons no Lewis structure counts.
_OPEN_D_OR_F = {*range(21, 31), *range(39, 49), *range(57, 81), *range(89, 113)}


def label_of(atom: Any, place: str) -> Label:
    if not atom.GetAtomicNum():
        raise ValueError(
            f"{place}: atom {atom.GetIdx()}, counted from 0, stands for a group or for any "
            "element; write its atoms out"
        )
    symbol = atom.GetSymbol()
    if atom.GetIsotope() in (0, Chem.GetPeriodicTable().GetMostCommonIsotope(symbol)):
        return Label(symbol, symbol)
    return isotope_label(symbol, atom.GetIsotope(), place)


def _spin(mol: Any, singlets: int) -> int | None:
    """Radical electrons are parallel. None leaves the spin to what is known of the ground state."""
    atoms = list(mol.GetAtoms())
    if len(atoms) == 1 or any(atom.GetAtomicNum() in _OPEN_D_OR_F for atom in atoms):
        return None
    counts = [atom.GetNumRadicalElectrons() for atom in atoms]
    # Of a carbyne's three electrons, two are a lone pair.
    unpaired = sum(1 if count == 3 else count for count in counts)
    return max(unpaired - 2 * singlets, 0) if unpaired else None


def _sanitised(mol: Any, place: str) -> Any:
    """A copy whose hydrogens and radicals are counted. Any valence passes, as at a saddle point."""
    mol = Chem.Mol(mol)
    for atom in mol.GetAtoms():
        label_of(atom, place)
    steps = Chem.SANITIZE_ALL ^ Chem.SANITIZE_PROPERTIES
    try:
        Chem.SanitizeMol(mol, steps)
    except (ValueError, RuntimeError) as error:
        cause = " ".join(str(error).split())
        raise ValueError(
            f"{place}: the bonds make no molecule ({cause:.100}); correct them"
        ) from None
    return mol


def _bond_ratios(mol: Any) -> Array:
    """The length of each bond over the sum of the covalent radii."""
    points = mol.GetConformer().GetPositions()
    radii = [RADII[atom.GetSymbol()] for atom in mol.GetAtoms()]
    pairs = [(bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()) for bond in mol.GetBonds()]
    return np.array(
        [np.linalg.norm(points[i] - points[j]) / (radii[i] + radii[j]) for i, j in pairs]
    )


def _relaxed(mol: Any) -> Any:
    """The lowest conformer after MMFF94, or the first as it is if that field does not suit."""
    first = Chem.Mol(mol, confId=mol.GetConformer().GetId())
    if not mol.GetNumBonds() or not rdForceFieldHelpers.MMFFHasAllMoleculeParams(mol):
        return first
    results = rdForceFieldHelpers.MMFFOptimizeMoleculeConfs(mol, maxIters=_FORCE_FIELD_STEPS)
    index = int(np.argmin([energy for _, energy in results]))
    lowest = Chem.Mol(mol, confId=mol.GetConformers()[index].GetId())
    change = abs(_bond_ratios(lowest) - _bond_ratios(first)).max()
    return lowest if change < _MOST_BOND_CHANGE else first


def _is_cumulated(atom: Any) -> bool:
    """Whether it is a straight link between two double bonds, as the middle of allene is."""
    orders = [bond.GetBondTypeAsDouble() for bond in atom.GetBonds()]
    return atom.GetSymbol() in ("C", "N") and orders == [2, 2]


def _cumulenes(mol: Any) -> list[list[Any]]:
    """The atoms of each chain of cumulated double bonds, from end to end."""
    chains = []
    for end in filter(lambda atom: not _is_cumulated(atom), mol.GetAtoms()):
        for link in filter(_is_cumulated, end.GetNeighbors()):
            chain = [end, link]
            while _is_cumulated(chain[-1]):
                chain += [a for a in chain[-1].GetNeighbors() if a.GetIdx() != chain[-2].GetIdx()]
            if end.GetIdx() < chain[-1].GetIdx():
                chains.append(chain)
    return chains


def _twist_cumulenes(mol: Any, place: str, fixed: int = 0) -> None:
    """Cross the ends of an allene, and flatten a butatriene: RDKit leaves them at any angle.

    The first `fixed` atoms have given positions, and stay there.
    """
    conformer = mol.GetConformer()
    for chain in _cumulenes(mol):
        indices = [atom.GetIdx() for atom in chain]
        first, last = (
            [atom.GetIdx() for atom in end.GetNeighbors() if atom.GetIdx() not in indices]
            for end in (chain[0], chain[-1])
        )
        if not first or not last:  # as in ketene
            continue
        cut = Chem.RWMol(mol)
        cut.RemoveBond(*indices[:2])
        sides = [
            sorted(set(side) - set(indices))
            for side in Chem.GetMolFrags(cut)
            if first[0] in side or last[0] in side
        ]
        if len(sides) == 1 and not fixed:
            raise ValueError(
                f"{place}: RDKit cannot shape cumulated double bonds in a ring; give a 3D geometry"
            )
        side = max(sides, key=min)  # added hydrogens are numbered last
        if side[0] < fixed:
            continue
        if first[0] in side:
            first, last, indices = last, first, indices[::-1]
        points = conformer.GetPositions()
        pivot = points[indices[-1]]
        axis = pivot - points[indices[0]]
        axis /= np.linalg.norm(axis)
        # An end's plane holds the axis and the line from one substituent to the other, or to the end.
        normal_first = np.cross(axis, points[first[0]] - points[[*first, indices[0]][1]])
        normal_last = np.cross(axis, points[last[0]] - points[[*last, indices[-1]][1]])
        twist = np.arctan2(axis @ np.cross(normal_first, normal_last), normal_first @ normal_last)
        wanted = np.pi / 2 * (len(chain) % 2)
        turn = (wanted - twist + np.pi / 2) % np.pi - np.pi / 2  # the shorter way
        rotation = Rotation.from_rotvec(turn * axis)
        for index in side:
            conformer.SetAtomPosition(index, pivot + rotation.apply(points[index] - pivot))


def _names_a_cumulene_isomer(mol: Any) -> bool:
    """Of a SMILES that has not been sanitised, as that drops these marks."""
    for chain in _cumulenes(mol):
        if len(chain) % 2:
            marked = chain[len(chain) // 2].GetChiralTag() != Chem.ChiralType.CHI_UNSPECIFIED
        else:
            marked = all(
                any(bond.GetBondDir() != Chem.BondDir.NONE for bond in end.GetBonds())
                for end in (chain[0], chain[-1])
            )
        if marked:
            return True
    return False


def _embedded(mol: Any, place: str) -> Any:
    """With its hydrogens, in a conformer from ETKDG (Riniker and Landrum)."""
    if len(Chem.GetMolFrags(mol)) > 1:
        raise ValueError(
            f"{place}: nothing says how its separate molecules lie to each other; give a 3D geometry"
        )
    Chem.AssignStereochemistry(mol, cleanIt=True)
    mol = Chem.AddHs(mol)
    settings = rdDistGeom.ETKDGv3()
    settings.randomSeed = _SEED
    if rdDistGeom.EmbedMultipleConfs(mol, _CONFORMERS, settings):
        mol = _relaxed(mol)
        _twist_cumulenes(mol, place)
        ratios = _bond_ratios(mol)
        if np.all((ratios > _SENSIBLE_BONDS[0]) & (ratios < _SENSIBLE_BONDS[1])):
            return mol
    raise ValueError(f"{place}: RDKit finds no sensible 3D geometry for it; give one in a file")


def _is_flat_drawing(mol: Any) -> bool:
    if not mol.GetNumConformers():
        return True
    conformer = mol.GetConformer()
    if not conformer.Is3D():
        return bool(mol.GetNumAtoms() > 1)
    # Some programs mark every file as 3D.
    tetrahedral = any(
        a.GetSymbol() in ("C", "N") and a.GetTotalDegree() == 4 for a in mol.GetAtoms()
    )
    all_listed = not any(atom.GetTotalNumHs() for atom in mol.GetAtoms())
    return tetrahedral and all_listed and not conformer.GetPositions()[:, 2].any()


def _geometry(mol: Any, choices: Choices, place: str, singlets: int = 0) -> Geometry:
    if not mol.GetNumAtoms():
        raise ValueError(f"{place} holds no atoms")
    mol = _sanitised(mol, place)
    is_flat = _is_flat_drawing(mol)
    implicit = sum(atom.GetTotalNumHs() for atom in mol.GetAtoms())
    if (is_flat or implicit) and not choices.complete:
        fault = "is a flat drawing" if is_flat else f"leaves {implicit} hydrogen atoms implicit"
        raise ValueError(
            f"{place} {fault}; `slaterforge optimize` completes it, or save it in 3D with all its "
            "hydrogens and with its radicals marked"
        )
    unit = choices.unit or "angstrom"
    if is_flat or (implicit and mol.GetNumAtoms() < 3):
        mol = _embedded(mol, place)
        unit = "angstrom"
    elif implicit and unit != "angstrom":
        raise ValueError(f"{place}: hydrogens are added only to a geometry in ångström; convert it")
    elif implicit:
        given = mol.GetNumAtoms()
        mol = Chem.AddHs(mol, addCoords=True)
        _twist_cumulenes(mol, place, fixed=given)
    return Geometry(
        [label_of(atom, place) for atom in mol.GetAtoms()],
        mol.GetConformer().GetPositions() / ONE_BOHR[unit],
        Electrons(Chem.GetFormalCharge(mol), _spin(mol, singlets)),
        stated_unit="angstrom" if is_flat else None,
    )


def from_mol(mol: Any, choices: Choices) -> Geometry:
    if not isinstance(mol, Chem.Mol):
        raise TypeError(f"mol must be an rdkit.Chem.Mol, not {mol!r:.60}")
    if conformers := [conformer.GetId() for conformer in mol.GetConformers()]:
        mol = Chem.Mol(mol, confId=choose_frame(conformers, choices.frame, "mol"))
    with rdBase.BlockLogs():
        return _geometry(mol, choices, "mol")


def from_smiles(smiles: str, choices: Choices) -> Geometry:
    if not isinstance(smiles, str):
        raise TypeError(f"smiles must be a string, not {smiles!r:.60}")
    place = f"the SMILES {smiles!r:.60}"
    settings = Chem.SmilesParserParams()
    settings.parseName = False  # or "CC O" would be ethane
    settings.removeHs = False
    with rdBase.BlockLogs():
        mol = Chem.MolFromSmiles(smiles.strip(), settings) if smiles.isascii() else None
        if mol is None:
            raise ValueError(
                f"{place} is not valid; check its brackets, rings, charges and valences"
            )
        if _names_a_cumulene_isomer(Chem.MolFromSmiles(smiles.strip(), sanitize=False)):
            raise ValueError(
                f"{place}: RDKit ignores the stereochemistry of cumulated double bonds; "
                "give a 3D geometry"
            )
        return _geometry(mol, choices, place)


def _singlet_centres(lines: list[str]) -> int:
    """Atoms with the radical code 1, which RDKit does not tell from triplets."""
    codes = [code for line in lines if line.startswith("M  RAD") for code in line.split()[4::2]]
    codes += re.findall(r"(?m)^M  V30 .*\bRAD=([0-9])", "\n".join(lines))
    return codes.count("1")


def from_molfile(lines: list[str], choices: Choices, place: str) -> Geometry:
    """One record of version V2000 or V3000."""
    with rdBase.BlockLogs():
        mol = Chem.MolFromMolBlock("\n".join([*lines, ""]), sanitize=False, removeHs=False)
        if mol is None or not any(line.startswith("M  END") for line in lines):
            raise ValueError(
                f"{place} is no whole molfile: it needs three lines of header, the counts, the atoms "
                "and bonds in their columns, and M  END; save it again"
            )
        return _geometry(mol, choices, place, _singlet_centres(lines))


def pdb_atoms(records: list[str]) -> Any:
    """A molecule without bonds, or None. Flavour 1 keeps an atom whatever its alternate location."""
    with rdBase.BlockLogs():
        return Chem.MolFromPDBBlock(
            "\n".join(records), sanitize=False, removeHs=False, flavor=1, proximityBonding=False
        )
