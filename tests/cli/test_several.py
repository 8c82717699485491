"""Several files in one command, and one job that goes on from another."""

import json
from pathlib import Path

import pytest

from slaterforge.cli.main import main


@pytest.fixture
def run(cache, capfd):
    Path("short.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.7\n")
    Path("long.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.9\n")
    Path("bad.xyz").write_text("2\n\nH 0 0 0\n")

    def command(words):
        return main([*words.split(), "--basis", "slater"]), *capfd.readouterr()

    return command


def test_it_carries_on_past_a_bad_file_with_a_line_for_each(run):
    status, out, err = run("energy short.xyz bad.xyz long.xyz --json --fcidump dump")
    short, bad, long = map(json.loads, out.splitlines())
    assert status == 2 and len(err.splitlines()) == 1
    assert err.startswith("slaterforge: error: bad.xyz") and bad["error"] in err
    assert (bad["file"], bad["status"]) == ("bad.xyz", 2)
    assert (short["files"], long["files"]) == (["short-dump"], ["long-dump"])
    assert Path("short-dump").read_text() != Path("long-dump").read_text()
    alone = json.loads(run("energy long.xyz --json")[1])
    assert long["energy"] == alone["energy"] and set(long) - set(alone) == {"file", "status"}


def test_a_result_and_its_error_share_a_line(run):
    status, out, err = run("optimize short.xyz long.xyz --json --max-steps 1 --frequencies")
    lines = list(map(json.loads, out.splitlines()))
    assert status == 1 and len(lines) == 2 and "error: long.xyz: the optimisation" in err
    for line in lines:
        assert not line["converged"] and "did not converge" in line["error"]
        assert "wavenumbers" not in line


def test_each_report_has_a_heading(run):
    status, out, _ = run("integrals short.xyz long.xyz")
    assert status == 0 and out.startswith("==> short.xyz <==\nH2") and "\n==> long.xyz <==" in out
    assert Path("short.npz").exists() and Path("long.npz").exists()


def test_no_output_replaces_another_or_an_input(run):
    Path("other").mkdir()
    for copy in ("other/short.xyz", "short-optimized.xyz"):
        Path(copy).write_text(Path("short.xyz").read_text())
    status, out, err = run("optimize short.xyz other/short.xyz")
    assert (status, out) == (2, "") and "overwrite each other" in err
    status, out, err = run("energy short.xyz short-optimized.xyz --cube optimized.xyz")
    assert (status, out) == (2, "") and "already reads" in err
    assert run("optimize short.xyz short-optimized.xyz --max-steps 1")[0] == 2
    assert Path("short-optimized.xyz").read_text() == Path("short.xyz").read_text()
    assert run("energy short.xyz other/short.xyz")[0] == 0


def test_optimize_goes_on_to_the_frequencies(run):
    status, out, _ = run("optimize long.xyz --frequencies --temperature 400 --plot ir.svg --json")
    both = json.loads(out)
    apart = json.loads(run("frequencies long-optimized.xyz --temperature 400 --json")[1])
    assert status == 0 and both["files"] == ["long-optimized.xyz", "ir.svg"]
    assert set(apart) < set(both) and Path("ir.svg").exists()
    assert both["wavenumbers"] == pytest.approx(apart["wavenumbers"], abs=0.05)
    assert both["gibbs"] == pytest.approx(apart["gibbs"], abs=1e-6)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("optimize long.xyz --temperature 0", "needs --frequencies"),
        ("optimize long.xyz --frequencies --temperature 0", "temperature"),
        ("optimize long.xyz --frequencies --constrain any", "need --any-geometry"),
        ("energy long.xyz --guess bad.xyz", "no TREXIO file"),
        ("energy long.xyz --guess h2.h5 --trexio h2.h5", "already reads"),
    ],
)
def test_refusals_come_before_any_work(run, words, cause):
    status, out, err = run(words)
    assert (status, out) == (2, "") and cause in err and len(err.splitlines()) == 1


def test_a_guess_chooses_the_state(run):
    Path("far.xyz").write_text("2\n\nH 0 0 0\nH 0 0 3\n")
    first = json.loads(run("energy far.xyz --no-restricted --trexio far.h5 --json")[1])
    again = json.loads(run("energy far.xyz --no-restricted --guess far.h5 --json")[1])
    assert again["scf_cycles"] < first["scf_cycles"] and again["spin_square"] > 0.9
    assert again["energy"] == pytest.approx(first["energy"], abs=1e-9)


def test_a_molden_file_has_the_modes_if_there_are_any(run):
    assert run("energy long.xyz --molden plain.molden")[0] == 0
    plain = Path("plain.molden").read_text()
    assert "[MO]" in plain and "[FREQ]" not in plain
    result = json.loads(run("optimize long.xyz --frequencies --molden modes.molden --json")[1])
    wavenumber = Path("modes.molden").read_text().partition("[FREQ]")[2].split()[0]
    assert float(wavenumber) == pytest.approx(result["wavenumbers"][0], abs=0.01)


def test_a_cube_takes_the_potential(run):
    assert run("energy long.xyz --cube v.cube --orbital potential")[0] == 0
    assert "potential" in Path("v.cube").read_text().splitlines()[0]
