"""What cannot fit in memory or on the disk is refused, and loses nothing."""

import tracemalloc
from pathlib import Path

import pytest
from helpers import ROOT, finish, start

import slaterforge as sf
from slaterforge.basis.layout import lay_out
from slaterforge.cli.main import main
from slaterforge.fitting import fit
from slaterforge.fitting.atom_pairs import fit_bytes
from slaterforge.fitting.density import all_pairs
from slaterforge.machine import memory
from slaterforge.terms import hamiltonian

WATER = str(ROOT / "examples" / "water.xyz")
SMALL_FILES = """
import resource
resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
from slaterforge.cli.main import main
exit(main())
"""


@pytest.mark.parametrize("flag", ["--trexio", "--fcidump", "--cube"])
def test_a_failed_export_keeps_the_old_file(flag, cache):
    Path("old").write_text("precious")
    process = start("-B", "-c", SMALL_FILES, "energy", WATER, "--basis", "slater", flag, "old")
    out, err = finish(process, 2)
    assert Path("old").read_text() == "precious"
    assert {path.name for path in Path().iterdir()} - {"cache"} == {"old"}
    assert "wrote" not in out and "E = -75.6" in out
    assert err.startswith("slaterforge: error: cannot write old") and err.count("\n") == 1


def test_a_huge_job_is_refused_before_any_integral(cache, capsys, monkeypatch):
    monkeypatch.setattr(hamiltonian, "one_electron", None)
    Path("big.xyz").write_text("501\n\n" + "".join(f"C {1.3 * i} 0 0\n" for i in range(501)))
    assert main(["energy", "big.xyz"]) == 2
    assert "GB are free" in capsys.readouterr().err
    with pytest.raises(MemoryError, match="the SCF of C501"):
        sf.mean_field(sf.Molecule.from_xyz("big.xyz")).kernel()


def test_the_correlated_method_counts_toward_the_memory(capsys, monkeypatch):
    monkeypatch.setattr(memory, "free_memory", lambda: 1.5e9)
    monkeypatch.setattr(hamiltonian, "one_electron", None)
    assert (
        main(
            [
                "energy",
                WATER,
                "--basis",
                "VB3",
                "--charge",
                "1",
                "--method",
                "ccsd",
                "--threads",
                "1",
            ]
        )
        == 2
    )
    assert "the CCSD of H2O" in capsys.readouterr().err


def test_the_scf_is_printed_before_a_correlated_method(capsys, monkeypatch):
    def interrupted(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("slaterforge.chemistry.energy._correlation", interrupted)
    assert main(["energy", WATER, "--basis", "slater", "--method", "mp2"]) == 130
    assert capsys.readouterr().out.startswith("RHF energy: -75.655568")


def test_the_kept_fits_are_bounded_in_bytes_and_can_be_stopped(monkeypatch, cache):
    shells, demand = sf.load_basis("VB1")["C"], fit.Demand(9.0, 1e-6, True)
    fit.center_fits.cache.clear()
    assert fit.fit_center(all_pairs(shells, shells), demand, bytearray([1])) is None
    tracemalloc.start()
    fit.fit_center(all_pairs(shells, shells), demand, bytearray(1))
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    one = fit.center_fits.cache.currsize
    assert one > 0 and held < 5 * one + 1e6
    monkeypatch.setattr(fit, "center_fits", fit.Kept(2.5 * one))
    for probe in range(10, 15):
        fit.fit_center(all_pairs(shells, shells), demand._replace(probe=probe), bytearray(1))
    assert one < fit.center_fits.cache.currsize <= 2.5 * one


def test_the_estimate_covers_atoms_that_nearly_coincide():
    molecule = sf.Molecule(["C", "O"], [(0, 0, 0), (0, 0, 0.1)])
    tracemalloc.start()
    sf.two_electron(molecule, "VB1", threads=1, tol=1e-8)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < fit_bytes(lay_out(molecule, "VB1"), 1, 5e-9) < 5 * peak
