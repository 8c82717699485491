"""Write the geometries of this folder, from SMILES and a force field. Run it here."""

from pathlib import Path

import slaterforge as sf
from slaterforge.formats.xyz_writer import write_xyz

SMILES = {
    "methylquinolinol": "Cc1ccc2cccc(O)c2n1",
    "water": "O",
    "hydrogen-cyanide": "C#N",
    "ammonia": "N",
    "formaldehyde": "C=O",
    "chloromethane": "CCl",
    "formic-acid": "OC=O",
    "methanol": "CO",
    "ethylene": "C=C",
    "acetaldehyde": "CC=O",
    "ethanol": "CCO",
    "ascorbic-acid": "OC[C@H](O)[C@H]1OC(=O)C(O)=C1O",
    "tamoxifen": "CC/C(=C(\\c1ccccc1)c1ccc(OCCN(C)C)cc1)c1ccccc1",
    "cholesteryl-decanoate": "CCCCCCCCCC(=O)OC1CCC2(C)C(=CCC3C2CCC2(C)C(C(C)CCCC(C)C)CCC32)C1",
}

for name, smiles in SMILES.items():
    molecule = sf.Molecule.from_smiles(smiles)
    write_xyz(Path(f"{name}.xyz"), molecule.atom_labels(), molecule.coordinates, smiles)
