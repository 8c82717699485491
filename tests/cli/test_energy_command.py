"""`slaterforge energy`."""

import json
import sys
from pathlib import Path

import pytest
from helpers import ROOT

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.terms import hamiltonian

WATER = str(ROOT / "examples" / "water.xyz")


@pytest.fixture
def energy(cache, capfd):
    def run(*options, file=WATER):
        return main(["energy", file, "--basis", "slater", *options]), *capfd.readouterr()

    return run


def test_the_report_and_the_files(energy):
    files = ["--fcidump", "FCIDUMP", "--trexio", "w.h5", "--cube", "w.cube", "--orbital", "homo"]
    status, out, err = energy(*files)
    expected = sf.mean_field(sf.Molecule.from_xyz(WATER), "slater").kernel()
    assert (status, err) == (0, "") and out.endswith(f"E = {expected:.9f} hartree, RHF\n")
    for part in (
        "7 functions",
        "kinetic",
        "occupied",
        "debye",
        "converged in",
        "within",
        "seconds",
    ):
        assert part in out
    assert set(map(str, Path().iterdir())) - {"cache"} == {"FCIDUMP", "w.cube", "w.h5"}
    assert Path("w.cube").read_text().startswith("slaterforge: H2O, RHF orbital 4\n")


@pytest.mark.parametrize(
    ("method", "more", "options"),
    [
        ("mp2", [], {}),
        ("CCSD(T)", [], {}),
        ("ccsd(t)", ["--charge", "1", "--cholesky", "1e-8"], {"charge": 1, "cholesky": 1e-8}),
        ("ccsd", ["--spin", "2", "--restricted"], {"spin": 2, "restricted": True}),
        ("b3lyp", [], {"xc": "b3lyp"}),
    ],
)
def test_json(energy, method, more, options):
    status, out, err = energy("--json", "--method", method, *more)
    result, mf = (
        json.loads(out),
        sf.mean_field(sf.Molecule.from_xyz(WATER), "slater", **options).run(),
    )
    expected = mf.e_tot
    if "xc" not in options:
        solver = (mf.MP2() if method == "mp2" else mf.CCSD()).run()
        expected = solver.e_tot + (solver.ccsd_t() if "(" in method else 0)
    assert (status, err, result["converged"]) == (0, "", True)
    assert result["energy"] == pytest.approx(expected, abs=1e-8)
    assert sum(result["parts"].values()) == pytest.approx(expected, abs=1e-8)
    assert result["dipole"] == pytest.approx(mf.dip_moment(unit="AU"), abs=1e-6)


@pytest.mark.parametrize(("symbol", "expected"), [("H", -0.5), ("He", -2.8475)])
def test_nothing_to_correlate(energy, symbol, expected):
    Path("atom.xyz").write_text(f"1\n\n{symbol} 0 0 0\n")
    out = energy("--method", "ccsd(t)", "--json", file="atom.xyz")[1]
    assert json.loads(out)["energy"] == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--spin", "1"], "must be even"),
        (["--charge", "11"], "-1 electrons"),
        (["--method", "cisdtq"], "the method must be hf, mp2"),
        (["--fast", "--cholesky", "1e-6"], "only one"),
        (["--cube", "no/such/file"], "cannot write"),
        (["--fcidump", WATER], "already reads or writes"),
        (["--fcidump", "a", "--trexio", "a"], "already reads or writes"),
        (["--cube", "a", "--orbital", "lumo+2"], "from 0 to 6"),
        (["--orbital", "1"], "needs --cube"),
        (["--max-cycles", "0"], "max_cycles must be an integer from 1"),
    ],
)
def test_refused_before_any_integral(energy, options, message, monkeypatch):
    monkeypatch.setattr(hamiltonian, "one_electron", None)
    monkeypatch.setattr("slaterforge.coulomb.routes.all_integrals", None)
    status, out, err = energy(*options)
    assert (status, out, err.count("\n")) == (2, "", 1) and message in err
    assert not list(Path().iterdir())


@pytest.mark.parametrize(("library", "extra"), [("pyscf", "chemistry"), ("trexio", "trexio")])
def test_a_missing_extra(energy, library, extra, monkeypatch):
    monkeypatch.setitem(sys.modules, library, None)
    status, _, err = energy("--trexio", "w.h5")
    assert status == 2 and err.endswith(f'needs {library}: pip install "slaterforge[{extra}]"\n')


def test_no_convergence_fails_loudly_and_writes_nothing(energy):
    Path("far.xyz").write_text("3\n\nO 0 0 0\nN 0 0 1.6\nC 0 1.5 0.3\n")
    status, out, err = energy("--max-cycles", "1", "--json", "--cube", "a.cube", file="far.xyz")
    assert status == 1 and json.loads(out)["converged"] is False and "did not converge" in err
    assert not Path("a.cube").exists()
