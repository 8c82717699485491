"""Equivalent nuclei, against what a chemist reads from the formula."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdkit import Chem
from rdkit.Chem import AllChem, rdMolTransforms
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.chemistry.equivalence import Skeleton, equivalent_atoms, exchanges
from slaterforge.chemistry.nmr_spectrum import Nuclei, averaged_couplings
from slaterforge.chemistry.standards import standard_molecule


def counts(molecule, symbol="H"):
    groups = equivalent_atoms(exchanges(Skeleton(molecule)))
    return sorted(len(group) for group in groups if molecule.symbols[group[0]] == symbol)


@pytest.mark.parametrize(
    ("smiles", "symbol", "expected"),
    [
        ("CCO", "H", [1, 2, 3]),
        ("OCC(F)(F)F", "F", [3]),
        ("C[C@H]([NH3+])C", "H", [1, 3, 6]),
        ("CC(C)(C)[C@H](F)Cl", "H", [1, 9]),
        ("CC(C)[C@H](F)Cl", "C", [1, 1, 1, 1]),  # diastereotopic methyls
        ("c1ccccc1[C@H](F)Cl", "H", [1, 1, 2, 2]),
        ("COc1ccccc1", "C", [1, 1, 1, 2, 2]),
        ("O=Cc1ccccc1", "H", [1, 1, 2, 2]),
        ("N[C@H](F)Cl", "H", [1, 2]),
        ("P[C@H](F)Cl", "H", [1, 1, 1]),  # a phosphine does not invert
        ("CC(N)=O", "H", [1, 1, 3]),
        ("CN(C)C=O", "H", [1, 3, 3]),
        ("CC[C@H](C)O", "H", [1, 1, 1, 1, 3, 3]),
        ("OCC(O)CO", "H", [1, 1, 2, 2, 2]),
        ("CCOC(C)OCC", "H", [1, 2, 2, 3, 6]),
        ("CCOCOCC", "H", [2, 4, 6]),
        ("CCS(=O)CC", "H", [2, 2, 6]),
        ("CCN(C)CC", "H", [3, 4, 6]),
        ("C[C@H](Cl)[C@H](Cl)C", "H", [2, 6]),
        ("C[C@H](Cl)[C@@H](Cl)C", "H", [2, 6]),
        ("C=CCl", "H", [1, 1, 1]),
        ("C=CC=C", "H", [2, 2, 2]),
        ("C=C=CCl", "H", [1, 2]),
        ("C=C=C=CCl", "H", [1, 1, 1]),
        ("CC#CC(C)C", "H", [1, 3, 6]),
        ("C1CCCCC1", "H", [6, 6]),
        ("C1CCOC1", "H", [4, 4]),
        ("ClC1CC1", "H", [1, 2, 2]),
        ("C1CC2CCC1C2", "H", [2, 2, 4, 4]),
        ("CC(C)(C)c1cc(C(C)(C)C)cc(C(C)(C)C)c1", "H", [3, 27]),
    ],
)
def test_groups(smiles, symbol, expected):
    assert counts(sf.Molecule.from_smiles(smiles), symbol) == expected


@settings(max_examples=10)
@given(st.integers(0, 2**32 - 1))
def test_groups_depend_on_no_conformer_order_frame_or_noise(seed):
    random = np.random.default_rng(seed)
    mol = Chem.AddHs(Chem.MolFromSmiles("OCC(O)CO"))
    AllChem.EmbedMolecule(mol, randomSeed=1)
    AllChem.MMFFOptimizeMolecule(mol)
    for torsion in ((0, 1, 2, 3), (3, 2, 4, 5)):
        rdMolTransforms.SetDihedralDeg(
            mol.GetConformer(), *torsion, random.choice([60.0, 180, -60])
        )
    places = Rotation.random(rng=random).apply(mol.GetConformer().GetPositions())
    places += random.uniform(-0.02, 0.02, places.shape)
    order = random.permutation(len(places))
    symbols = np.array([atom.GetSymbol() for atom in mol.GetAtoms()])
    glycerol = sf.Molecule(symbols[order].tolist(), places[order], unit="angstrom")
    assert counts(glycerol) == [1, 1, 2, 2, 2]


def test_an_allene_does_not_turn():
    symbols = ["C", "C", "C", "H", "H", "F"]
    places = [(0, 0, -1.3), (0, 0, 0), (0, 0, 1.3), (0.9, 0, -1.9), (-0.9, 0, -1.9), (0, 1.1, 2)]
    mirrored = sf.Molecule([*symbols, "Cl"], [*places, (0, -1.5, 2.2)], unit="angstrom")
    assert counts(mirrored) == [2]
    mirrored.coordinates[3:5] = mirrored.coordinates[3:5][:, [1, 0, 2]]  # into the halogens' plane
    assert counts(mirrored) == [1, 1]


def test_isotopes_ghosts_and_fragments():
    methane = sf.Molecule.from_smiles("C")
    for label, expected in (("D", [1, 3]), ("Gh(H)", [1, 3])):
        assert counts(sf.Molecule(["C", label, "H", "H", "H"], methane.coordinates)) == expected
    side_by_side = [(0, 0, 0), (0, 0, 1.4), (6, 0, 0), (6, 0, 1.4)]
    as_a_t = [(0, 0, -0.7), (0, 0, 0.7), (6, 0, 0), (7.4, 0, 0)]
    assert counts(sf.Molecule(["H"] * 4, side_by_side)) == [4]
    assert counts(sf.Molecule(["H"] * 4, as_a_t)) == [2, 2]


@pytest.mark.parametrize(
    ("name", "symbol", "count"),
    [("TMS", "H", 12), ("TMS", "C", 4), ("CFCl3", "Cl", 3), ("CH3NO2", "O", 2), ("H3PO4", "H", 3)],
)
def test_the_standards(name, symbol, count):
    assert counts(standard_molecule(name), symbol) == [count]


def test_an_aa_bb_system_keeps_both_its_couplings():
    """With the distance in the place of J, anti and gauche pairs average as in three rotamers."""
    molecule = sf.Molecule.from_smiles("ClCCBr")
    nuclei = Nuclei(molecule)
    distances = np.linalg.norm(molecule.coordinates[:, None] - molecule.coordinates, axis=2)
    rows = averaged_couplings(nuclei, nuclei.pairs(), distances)
    assert [(row["bonds"], len(row["pairs"])) for row in rows] == [(2, 1), (2, 1), (3, 2), (3, 2)]
    for row in rows[2:]:
        assert len({atom for pair in row["pairs"] for atom in pair}) == 4
        assert row["hertz"] == pytest.approx(np.mean([distances[pair] for pair in row["pairs"]]))
    assert abs(rows[2]["hertz"] - rows[3]["hertz"]) > 0.1


def test_labile_protons():
    molecule = sf.Molecule.from_smiles("NC(=O)C(N)C(O)S")
    skeleton = Skeleton(molecule)
    assert [skeleton.neighbours[atom] for atom in skeleton.labile_protons()] == [[4], [4], [6]]
