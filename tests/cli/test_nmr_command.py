"""`slaterforge nmr`: its standards, its couplings and its spectra."""

import json
from pathlib import Path

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.chemistry import standards
from slaterforge.chemistry.nmr_spectrum import Nuclei, averaged_couplings, spectra
from slaterforge.cli.main import main


@pytest.fixture
def nmr(cache, capsys):
    Path("h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    Path("hf.xyz").write_text("2\n\nF 0 0 0\nH 0 0 0.917\n")

    def run(words, status=0):
        assert main(["nmr", "--basis", "slater", *words.split()]) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in words else out, err

    return run


def test_a_standard_is_computed_once_for_each_method(nmr, monkeypatch):
    """H₂ stands in for TMS, which takes long in any basis, and no other standard may be asked for."""
    monkeypatch.setattr(
        standards, "standard_molecule", lambda name: {"TMS": sf.Molecule.from_xyz("h2.xyz")}[name]
    )
    first, err = nmr("h2.xyz --json")
    assert "computing the standard TMS" in err
    assert (first["method"], first["reference_molecule"]) == ("b3lyp", "TMS")
    assert first["shifts"] == pytest.approx([0, 0], abs=1e-6)

    ghosted, err = nmr("hf.xyz --ghost 0 --charge -1 --reference tms --json")
    assert "computing" not in err and ghosted["references"] == first["references"]
    assert ghosted["shifts"][0] is None

    for option in ("--method hf --fast", "--solvent water", "--basis VB1"):
        other, err = nmr(f"h2.xyz --json {option}")
        assert "computing" in err
        assert other["groups"][0]["shift"] == pytest.approx(0, abs=1e-6)
    assert nmr("h2.xyz --reference none --json")[0]["shifts"] is None


def test_a_standard_takes_a_missing_element_from_another_set(nmr, monkeypatch):
    monkeypatch.setattr(standards, "standard_molecule", lambda _: sf.Molecule.from_xyz("hf.xyz"))
    sf.Basis("", {"H": sf.load_basis("slater")["H"]}).save("hydrogen")
    out, _ = nmr("h2.xyz --basis hydrogen --method hf --no-fast")
    mixed = sf.mean_field(sf.Molecule.from_xyz("hf.xyz"), "slater,F=sf-DZP")
    zero = sf.nmr_shielding(mixed)[1].trace() / 3
    assert f"zero for H: TMS (sf-DZP for F), with a shielding of {zero:.3f}" in out


def test_couplings_split_the_lines(nmr):
    found, _ = nmr("hf.xyz --reference h2.xyz --couplings --field 60 --plot hf.png --json")
    mf = sf.mean_field(sf.Molecule.from_xyz("hf.xyz"), "slater", xc="b3lyp")
    coupling = sf.spin_spin(mf).isotropic[0, 1]
    assert found["couplings"][0]["hertz"] == pytest.approx(coupling, abs=0.01)
    proton, fluorine = found["spectra"]
    assert proton["is_split"] and proton["zero"] == "H2" and fluorine["zero"] is None
    assert np.mean(proton["ppm"]) == pytest.approx(found["shifts"][1])
    assert np.mean(fluorine["ppm"]) == pytest.approx(found["isotropic"][0])
    assert np.ptp(proton["ppm"]) * 60 == pytest.approx(abs(coupling), abs=0.01)
    assert np.ptp(fluorine["ppm"]) * 60 * 0.94094 == pytest.approx(abs(coupling), rel=1e-3)
    assert Path("hf.png").read_bytes()[1:4] == b"PNG"

    out, _ = nmr("hf.xyz --reference none --couplings --isotopes 2H")
    row = next(line for line in out.splitlines() if line.startswith("  19F 2H"))
    assert float(row.split()[3]) == pytest.approx(0.153506 * coupling, abs=0.02)


def lines_of(smiles, slow_exchange=False):
    """With J = 7 Hz over up to three bonds, and 20 ppm between the atoms that bear protons."""
    nuclei = Nuclei(sf.Molecule.from_smiles(smiles))
    sites = [
        around[0] if symbol in "HF" else atom
        for atom, (symbol, around) in enumerate(zip(nuclei.symbols, nuclei.skeleton.neighbours))
    ]
    result = {
        "couplings": averaged_couplings(
            nuclei, nuclei.pairs(), 7.0 * (nuclei.skeleton.bond_counts() <= 3)
        ),
        "exchanging": [] if slow_exchange else nuclei.skeleton.labile_protons(),
        "references": {},
        "groups": [
            {"atoms": [i], "nucleus": nuclei.name(i), "isotropic": 20.0 * site, "shift": None}
            for i, site in enumerate(sites)
        ],
    }
    return {x["nucleus"]: x for x in spectra(nuclei, result, 4000)}


def test_which_spins_split_which():
    triplet, quartet = np.array([1, 2, 1]) / 4, np.array([1, 3, 3, 1]) / 8
    ethanol = lines_of("CCO")
    assert ethanol["1H"]["intensities"] == pytest.approx([*2 * quartet, *3 * triplet], abs=1e-3)
    assert ethanol["1H"]["broad"] == [40]
    assert ethanol["13C"]["intensities"] == pytest.approx([1, 1])
    dry_methanol = lines_of("CO", slow_exchange=True)
    assert dry_methanol["1H"]["intensities"] == pytest.approx([*quartet, 1.5, 1.5], abs=1e-3)
    assert lines_of("O")["1H"]["intensities"] == pytest.approx([2])
    assert lines_of("FC(F)F")["13C"]["intensities"] == pytest.approx(quartet)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--reference DSS", "takes TMS, none or a file"),
        ("--field 600", "add --couplings"),
        ("--couplings --field nan", "frequency of protons"),
        ("--couplings --isotopes 15N", "has no N"),
    ],
)
def test_refusals(nmr, words, cause):
    assert cause in nmr(f"h2.xyz {words}", status=2)[1]
