"""Harmonic frequencies, intensities and thermochemistry."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from mean_fields import HYDRIDE, SMALL, WATER, atom, coarse, in_gaussians
from pyscf.hessian import thermo
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.chemistry import hessian
from slaterforge.chemistry.symmetry import symmetry_number
from slaterforge.cli.main import main

H2 = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.603)])
K_BOLTZMANN = 3.166811563e-6  # hartree/K


@pytest.fixture(scope="module")
def water():
    mf = sf.optimize(WATER, "slater", tight=True, log=None).mean_field
    return mf, sf.frequencies(mf, temperature=350, pressure=2e5)


def test_water_in_vb1_by_the_command(cache, capsys):
    y, z = 0.9401 * np.sin(np.radians([106.13 / 2, 90 - 106.13 / 2]))
    Path("water.xyz").write_text(f"3\n\nO 0 0 0\nH 0 {y} {z}\nH 0 {-y} {z}\n")
    assert main(["frequencies", "water.xyz", "--basis=VB1", "--json", "--plot", "ir.png"]) == 0
    out, err = capsys.readouterr()
    found = json.loads(out)
    assert found["wavenumbers"] == pytest.approx([1756, 4131, 4233], abs=1) and not err
    assert found["symmetry_number"] == 2 and found["gibbs"] < found["enthalpy"]
    assert sorted(path.name for path in Path().glob("*.*")) == ["ir.png", "water.xyz"]


def test_intensities_against_the_dipole_along_each_mode(water):
    mf, found = water
    for mode, intensity in zip(found.modes, found.intensities):
        moved = (
            sf.Molecule(WATER.symbols, mf.mol.atom_coords() + k * mode) for k in (0.002, -0.002)
        )
        ends = [sf.mean_field(x, "slater").run().dip_moment(unit="Debye", verbose=0) for x in moved]
        slope = np.subtract(*ends) / (0.004 * 0.52917721)
        assert 42.2561 * slope @ slope == pytest.approx(intensity, rel=1e-3, abs=1e-4)


def test_thermochemistry_against_pyscf(water):
    mf, found = water
    theirs = in_gaussians(mf.mol.molecule, "slater", step=2).RHF().set(e_tot=mf.e_tot)
    modes = thermo.harmonic_analysis(theirs.mol, found.hessian)
    expected = thermo.thermo(theirs, modes["freq_au"], 350, 2e5)
    # An optimiser leaves too much noise for PySCF to see the axis.
    turns = 350 * K_BOLTZMANN * np.log(2 / expected["sym_number"][0])
    assert (found.zero_point, found.enthalpy, found.gibbs) == pytest.approx(
        (expected["ZPE"][0], expected["H_tot"][0], expected["G_tot"][0] + turns), abs=1e-8
    )


def test_the_hessian_against_an_analytic_one():
    with pytest.raises(ValueError, match="not stationary"):
        sf.frequencies(sf.mean_field(HYDRIDE, SMALL))
    found = sf.frequencies(sf.mean_field(HYDRIDE, SMALL), any_geometry=True)
    theirs = in_gaussians(HYDRIDE, SMALL, step=0.6, end=7).RHF().run(conv_tol=1e-11)
    assert found.hessian == pytest.approx(theirs.Hessian().kernel(), abs=2e-4)
    assert len(found.wavenumbers) == 1 == found.symmetry_number


def test_deuterium_has_its_mass_and_breaks_the_symmetry():
    light, heavy = (
        sf.frequencies(sf.mean_field(sf.Molecule(["H", x], H2.coordinates), "slater")) for x in "HD"
    )
    assert heavy.wavenumbers / light.wavenumbers == pytest.approx(
        np.sqrt((1 + 1.008 / 2.0141) / 2), rel=1e-5
    )
    assert (light.symmetry_number, heavy.symmetry_number) == (2, 1)


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([(0, 0, 0), (1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)], 12),
        ([(np.cos(x), np.sin(x), 0) for x in np.arange(6) * np.pi / 3], 12),
        ([(0, 0, 0.5), *((np.cos(x), np.sin(x), 0) for x in np.arange(3) * 2 * np.pi / 3)], 3),
        ([np.roll((0, a, 0.3 * b), k) for a in (1, -1) for b in (1, -1) for k in range(3)], 12),
    ],
    ids=["Td", "D6h", "C3v", "Th"],
)
def test_symmetry_numbers_survive_an_optimisers_noise(places, expected):
    noisy = 2 * np.array(places) + np.random.default_rng(0).normal(0, 2e-3, np.shape(places))
    turned = Rotation.random(random_state=0).apply(noisy)
    assert symmetry_number(["He"] * len(turned), turned) == expected


def test_a_nearly_straight_molecule_is_linear():
    rough = sf.Molecule(["H", "Be", "H"], [(0, 0.1, -2.5), (0, 0, 0), (0.05, 0, 2.6)])
    basis = {"H": [(1, 0, 1.1)], "Be": [(1, 0, 3.7), (2, 0, 1.0), (2, 1, 1.0)]}
    found = sf.frequencies(sf.optimize(rough, basis, tight=True, log=None).mean_field)
    assert len(found.wavenumbers) == 4 and found.symmetry_number == 2
    assert found.wavenumbers[0] == pytest.approx(found.wavenumbers[1], abs=0.5)
    assert found.intensities[2] < 1e-3 < found.intensities[3]


@pytest.mark.parametrize(("symbol", "entropy"), [("He", 126.153), ("H", 114.717)])
def test_an_atom_has_its_tabulated_entropy(symbol, entropy):
    """CODATA's key values, in J/(K mol) at 1 bar."""
    found = sf.frequencies(mf := sf.mean_field(atom(symbol), "slater"), pressure=1e5)
    assert found.entropy * 2625499.6 == pytest.approx(entropy, abs=0.005) and not len(
        found.wavenumbers
    )
    assert found.enthalpy - mf.e_tot == pytest.approx(2.5 * K_BOLTZMANN * 298.15, rel=1e-5)


def test_an_interrupted_run_resumes(tmp_path, monkeypatch):
    mf, path, calls, displaced = (
        sf.mean_field(WATER, "slater"),
        tmp_path / "kept.json",
        [],
        hessian._displaced,
    )

    def counted(*arguments):
        calls.append(arguments[1])
        if len(calls) == 3:
            raise KeyboardInterrupt
        return displaced(*arguments)

    expected = sf.frequencies(mf, any_geometry=True)
    monkeypatch.setattr(hessian, "_displaced", counted)
    with pytest.raises(KeyboardInterrupt):
        sf.frequencies(mf, checkpoint=path, any_geometry=True)
    resumed = sf.frequencies(sf.mean_field(WATER, "slater"), checkpoint=path, any_geometry=True)
    # Two lines for each hydrogen, and the one that was interrupted.
    assert len(calls) == 5 and resumed.hessian == pytest.approx(expected.hessian, abs=1e-6)
    for other in (
        sf.mean_field(WATER, "slater", cholesky=1e-7),
        sf.mean_field(WATER, "slater", restricted=False),
    ):
        with pytest.raises(ValueError, match="another geometry or method"):
            sf.frequencies(other, checkpoint=path, any_geometry=True)
    path.write_text("my notes")
    with pytest.raises(ValueError, match="no checkpoint"):
        sf.frequencies(mf, checkpoint=path, any_geometry=True)
    assert path.read_text() == "my notes"


def test_an_executor_gives_the_same_and_the_mean_field_stays():
    options = {"xc": "pbe-d3bj", "fast": True}
    mf = coarse(sf.mean_field(H2, "slater", **options)).run()
    energy, alone = mf.e_tot, sf.frequencies(mf, any_geometry=True)
    assert mf.grids.mol is mf.mol is mf.with_df.mol and mf.kernel() == pytest.approx(
        energy, abs=1e-9
    )
    with ThreadPoolExecutor(2) as pool:
        shared = sf.frequencies(
            coarse(sf.mean_field(H2, "slater", executor=pool, **options)), any_geometry=True
        )
    assert shared.hessian == pytest.approx(alone.hessian, abs=1e-5)


def test_what_is_refused(cache, capsys):
    for options in ({"temperature": 0}, {"pressure": -1}, {"temperature": [1, 2]}):
        with pytest.raises((ValueError, TypeError), match=next(iter(options))):
            sf.frequencies(sf.mean_field(H2, "slater"), **options)
    with pytest.raises(ValueError, match="no ghosts"):
        sf.frequencies(sf.mean_field(sf.Molecule(["He", "@H"], H2.coordinates), "slater"))
    Path("h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.7\n")
    assert main(["frequencies", "h2.xyz", "--method", "mp2"]) == 2
    assert main(["frequencies", "h2.xyz", "--basis", "slater"]) == 2
    out, err = capsys.readouterr()
    assert "Gibbs" not in out and "not stationary" in err
    assert main(["frequencies", "h2.xyz", "--basis", "slater", "--any-geometry"]) == 0
    assert "Gibbs" in capsys.readouterr().out


def test_a_higher_saddle_has_no_thermochemistry():
    straight = sf.Molecule(WATER.symbols, [(0, 0, 0), (0, 0, 1.8), (0, 0, -1.8)])
    mf = sf.optimize(straight, "slater", keep_symmetry=True, log=None).mean_field
    with pytest.warns(UserWarning, match="no thermochemistry"):
        result = sf.frequencies(mf)
    assert np.count_nonzero(result.wavenumbers < 0) == 2
    assert result.gibbs is None
