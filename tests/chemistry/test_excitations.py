"""Excited states, against PySCF's whole matrices and its values in a large Gaussian basis."""

import json
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT
from mean_fields import HYDRIDE, HYDROXYL, SMALL, WATER, atom, coarse

import slaterforge as sf
from slaterforge.chemistry.response import Response
from slaterforge.cli.main import main
from slaterforge.numeric import davidson

XYZ = str(ROOT / "examples" / "formaldehyde.xyz")
FORMALDEHYDE = sf.read_molecule(XYZ)
NITROGEN = sf.Molecule(["N", "N"], [(0, 0, 0), (0, 0, 2.074)])
SPLIT = {"H": [(1, 0, 1.2)]} | {
    symbol: [(1, 0, core), *((2, l, zeta) for l in (0, 1) for zeta in (core / 5, core / 2.6))]
    for symbol, core in {"C": 5.7, "N": 6.7, "O": 7.7}.items()
}
# B3LYP in aug-cc-pVTZ, in eV, from:
#   mf = pyscf.M(atom=XYZ, basis="aug-cc-pvtz").RKS(xc="b3lyp").density_fit()
#   mf.grids.level = 1
#   mf.run()
#   [td().run(nstates=n, conv_tol=1e-3).e[:2] * 27.211386 for td, n in ((mf.TDA, 3), (mf.TDDFT, 2))]
IN_GAUSSIANS = {True: [3.9699, 6.4775], False: [3.9438, 6.4719]}


def hydrogen(length):
    return sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, length)])


def all_energies(mf, triplets, tda):
    """By diagonalising the whole matrices."""
    response = Response(mf, "a test", triplet=triplets)
    potentials = response.potentials(response.to_densities(np.eye(len(response.gaps))))
    a = np.diag(response.gaps) + response.to_amplitudes(potentials)
    b = response.to_amplitudes(potentials.swapaxes(2, 3))
    if tda:
        return np.linalg.eigvalsh(a)
    return np.sqrt(np.sort(np.linalg.eigvals((a - b) @ (a + b)).real))


@pytest.mark.parametrize("tda", [True, False])
@pytest.mark.parametrize(
    ("xc", "charge", "triplets"),
    [(None, 0, False), ("b3lyp", 0, False), ("camb3lyp", 0, True), ("pbe0", 1, False)],
)
def test_against_pyscf_on_the_same_mean_field(xc, charge, triplets, tda):
    mf = coarse(sf.mean_field(WATER, "slater", xc=xc, charge=charge, fast=False)).run()
    ours = sf.excitations(mf, 3, triplets=triplets, tda=tda)
    theirs = (mf.TDA() if tda else mf.TDDFT() if xc else mf.TDHF()).set(nstates=8)
    theirs.run(singlet=not triplets) if not charge else theirs.run()
    assert ours.energies == pytest.approx(theirs.e[:3], abs=1e-7)
    assert ours.strengths == pytest.approx(theirs.oscillator_strength()[:3], abs=1e-5)
    if not charge:
        x, y = theirs.xy[0]
        weights = 2 * (x**2 - y**2)[::-1]
        first = ours.transitions[0][0]
        assert first.weight == pytest.approx(weights.max(), abs=1e-4)
        assert weights[first.below_homo, first.above_lumo] == weights.max()


@pytest.mark.parametrize(
    ("molecule", "basis"),
    [(NITROGEN, SPLIT), (FORMALDEHYDE, SPLIT), (atom("Ne"), "aug-sf-DZP")],
    ids=["N2", "formaldehyde", "Ne"],
)
def test_no_root_is_missed_and_no_level_is_cut(molecule, basis):
    """In Hartree-Fock theory the order of the gaps says least about that of the states."""
    mf = sf.mean_field(molecule, basis, fast=False).run()
    for triplets, tda in (False, False), (False, True), (True, True):
        exact = all_energies(mf, triplets, tda)
        for states in 1, 2, 4, 7:
            expected = exact[exact < exact[states - 1] + davidson.DEGENERATE]
            energies = sf.excitations(mf, states, triplets=triplets, tda=tda).energies
            assert energies == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("tda", [True, False])
def test_a_root_whose_symmetry_has_only_high_gaps(seed, tda):
    rng = np.random.default_rng(seed)
    gaps = np.sort(rng.uniform(0.4, 2, 300))
    is_hidden = (np.arange(300) > 40) & (np.arange(300) % 4 == 0)
    a, b = 0.001 * rng.normal(size=(2, 300, 300)) * np.equal.outer(is_hidden, is_hidden)
    a = a + a.T - 0.9 * np.outer(is_hidden, is_hidden) / is_hidden.sum()
    b = (b + b.T) * (not tda)
    exact = np.sort(np.linalg.eigvals((np.diag(gaps) + a - b) @ (np.diag(gaps) + a + b)).real)
    assert exact[0] < 0.35**2
    roots = davidson.lowest_roots(lambda x: (x @ a, x @ b), gaps, 2, tda=tda, tol=1e-6)
    assert roots.energies[:2] == pytest.approx(np.sqrt(exact[:2]), abs=1e-9)


@pytest.mark.parametrize("solvent", [None, "water"])
def test_all_the_states_sum_to_the_polarizability(solvent):
    mf = sf.mean_field(HYDRIDE, SMALL, solvent=solvent).run()
    states = sf.excitations(mf, 4)
    mean = np.sum(states.strengths / (states.energies**2 - 0.2**2))
    assert mean == pytest.approx(sf.polarizability(mf, 0.2).trace() / 3, rel=1e-7)
    # A static field turns the solvent's molecules too, which light does not.
    slow_part = sf.polarizability(mf).trace() / 3 - np.sum(states.strengths / states.energies**2)
    assert slow_part > 1e-3 if solvent else abs(slow_part) < 1e-7


@pytest.mark.parametrize("xc", [None, "b3lyp"])
def test_a_degenerate_radical_is_not_taken_for_unstable(xc):
    states = sf.excitations(sf.mean_field(HYDROXYL, "VB1", xc=xc), 2)
    assert states.electronvolts[0] < 0.2 and 4 < states.electronvolts[1] < 5
    assert str(states.transitions[1][0]) == "HOMO-1 → LUMO (beta)"


def test_formaldehyde_in_the_default_basis():
    mf = sf.mean_field(FORMALDEHYDE, xc="b3lyp", fast=True)
    for tda, expected in IN_GAUSSIANS.items():
        states = sf.excitations(mf, 2, tda=tda)
        assert states.electronvolts == pytest.approx(expected, abs=0.05)
        assert str(states.transitions[0][0]) == "HOMO → LUMO"
        assert states.strengths[0] < 1e-6 < states.strengths[1]


@pytest.mark.parametrize("tda", [True, False])
def test_an_unstable_reference_is_refused(tda):
    with pytest.raises(ValueError, match=r"unstable towards unpairing.*spin=2"):
        sf.excitations(sf.mean_field(hydrogen(5), "VB1", spin=0), triplets=True, tda=tda)
    mf = sf.mean_field(hydrogen(1.4), "slater").run()
    mf.mo_occ = mf.mo_occ[::-1]
    mf.mo_energy = np.diag(mf.mo_coeff.T @ mf.get_fock() @ mf.mo_coeff)
    with pytest.raises(ValueError, match=r"not the ground state.*stability=True"):
        sf.excitations(mf, 1, tda=tda)


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(davidson, "CYCLES", 1)
    with pytest.raises(sf.NotConverged, match="excitations did not converge"):
        sf.excitations(sf.mean_field(atom("Ne"), "VB1"))


@pytest.mark.parametrize(
    ("options", "arguments", "message"),
    [
        ({}, {"states": 2}, "only 1 single excitation in"),
        ({}, {"states": 0}, "states must be an integer"),
        ({}, {"states": 1.5}, "states must be an integer"),
        ({}, {"tda": "no"}, "tda must be True or False"),
        ({"charge": 1}, {"triplets": True}, "need a restricted closed shell"),
        ({"charge": 1, "restricted": True}, {}, "restricted open shell"),
    ],
)
def test_bad_arguments_are_refused_before_the_scf(options, arguments, message):
    mf = sf.mean_field(hydrogen(1.4), "slater", **options)
    with pytest.raises((ValueError, TypeError), match=message):
        sf.excitations(mf, **arguments)
    assert mf.mo_coeff is None


def test_the_command(cache, capsys):
    Path("h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    assert main(["excite", "h2.xyz", "--states", "3", "--json", "--plot", "uv.png"]) == 0
    out, err = capsys.readouterr()
    result = json.loads(out)
    expected = sf.excitations(sf.mean_field(sf.read_molecule("h2.xyz")), 3)
    assert result["excitations"]["energies"] == pytest.approx(expected.energies, abs=1e-6)
    assert not err and result["files"] == ["uv.png"]
    assert Path("uv.png").read_bytes().startswith(b"\x89PNG")

    Path("ne.xyz").write_text("1\n\nNe 0 0 0\n")
    assert main(["excite", "ne.xyz", "--basis", "VB1", "--states", "2", "--triplets", "--tda"]) == 0
    out, err = capsys.readouterr()
    assert "triplet excitations by TDA" in out and "state 2 is degenerate" in out
    assert "lacks diffuse shells" in err
