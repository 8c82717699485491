"""Determinants in TREXIO files, active spaces, frozen cores and ghosts."""

import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import trexio
from helpers import ROOT
from mean_fields import HYDROXYL, WATER, atom
from pyscf import fci
from pyscf.tools import fcidump

import slaterforge as sf
from slaterforge.chemistry.export.cusps import cusps
from slaterforge.cli.main import main

XYZ = str(ROOT / "examples" / "water.xyz")


def applied(state, orbital, creates):
    """A creator or an annihilator on a determinant, whose spin orbitals stand in rising order."""
    sign, occupied = state
    if (orbital in occupied) == creates:
        return 0, occupied
    return sign * (-1) ** sum(x < orbital for x in occupied), occupied ^ {orbital}


def energy_from_the_file(path):
    """By second quantisation, with alpha electrons before beta ones, as in the specification."""
    with trexio.File(path, "r", trexio.TREXIO_HDF5) as file:
        symbols, places = trexio.read_nucleus_label(file), trexio.read_nucleus_coord(file)
        nuclear, orbitals = trexio.read_nucleus_repulsion(file), trexio.read_mo_coefficient(file)
        momenta, count = trexio.read_basis_shell_ang_mom(file), trexio.read_determinant_num(file)
        words = trexio.read_determinant_list(file, 0, count)[0].reshape(count, 2, -1)
        weights = trexio.read_determinant_coefficient(file, 0, count)[0]
    molecule, basis, size = sf.Molecule(symbols, places), sf.load_basis(path), len(orbitals)
    starts = np.cumsum([0, *(2 * momenta + 1)])
    rows = [
        s + l + (k + 1) // 2 * (1 if k % 2 else -1)
        for s, l in zip(starts, momenta)
        for k in range(2 * l + 1)
    ]
    orbitals, matrices = orbitals[:, np.argsort(rows)], sf.one_electron(molecule, basis)
    one = orbitals @ (matrices.kinetic + matrices.attraction) @ orbitals.T
    two = np.einsum(
        "abcd,pa,qb,rc,sd", sf.two_electron(molecule, basis).full(), *[orbitals] * 4, optimize=True
    )
    state = {
        frozenset(
            (spin, int(i))
            for spin in (0, 1)
            for i in trexio.to_orbital_list(len(own[spin]), own[spin])
        ): weight
        for own, weight in zip(words, weights)
    }
    # E_pq |state> for each p and q. Then H = Σ (h - ½ Σ (pr|rq)) E_pq + ½ Σ (pq|rs) E_pq E_rs, if each spin's
    # orbitals are complete, as they are here.
    used = [sorted({i for own in state for s, i in own if s == spin}) for spin in (0, 1)]
    is_unrestricted = size > len(rows)
    spaces = [
        range(spin * len(rows), (spin + 1) * len(rows)) if is_unrestricted else range(size)
        for spin in (0, 1)
    ]
    assert all(set(own) <= set(space) for own, space in zip(used, spaces))
    images = {}
    for (own, weight), spin in product(state.items(), (0, 1)):
        for p, q in product(spaces[spin], used[spin]):
            sign, other = applied(applied((1, own), (spin, q), False), (spin, p), True)
            if sign:
                images.setdefault(other, np.zeros((size, size)))[p, q] += sign * weight
    density = sum(images[own] * weight for own, weight in state.items())
    stacked = np.reshape(list(images.values()), (len(images), -1))
    same_spin = np.equal.outer(*[np.arange(size) // len(rows)] * 2)
    effective = one - np.einsum("prrq,pr->pq", two, same_spin) / 2
    assert weights @ weights == pytest.approx(1, abs=1e-10)
    return nuclear + np.vdot(effective, density) + np.vdot(two, stacked.T @ stacked) / 2


def test_casscf_by_one_command(cache, capsys):
    assert (
        main(
            [
                "energy",
                XYZ,
                "--basis=VB1",
                "--method",
                "casscf(4,4)",
                "--trexio",
                "water.h5",
                "--json",
            ]
        )
        == 0
    )
    found = json.loads(capsys.readouterr().out)
    assert energy_from_the_file("water.h5") == pytest.approx(found["energy"], abs=1e-8)
    assert found["energy"] < found["scf_energy"] - 0.03 and len(found["cusps"]) == 7
    assert found["cusps"][0]["ratio"] == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(
    ("options", "solve"),
    [
        ({}, lambda mf: fci.FCI(mf).run(conv_tol=1e-12)),
        ({}, lambda mf: mf.CISD(frozen=1).run(conv_tol=1e-12)),
        ({"charge": 1}, lambda mf: mf.CISD().run(conv_tol=1e-12)),
        ({"charge": 1, "restricted": True}, lambda mf: mf.CASCI(4, 5).run()),
    ],
    ids=["FCI", "CISD", "UCISD", "CASCI"],
)
def test_the_energy_is_rebuilt(options, solve, cache):
    solver = solve(sf.mean_field(WATER, "slater", **options).run())
    sf.write_trexio(solver, "water.h5")
    assert energy_from_the_file("water.h5") == pytest.approx(solver.e_tot, abs=1e-8)


def test_more_than_64_orbitals(cache):
    shells = [(n, l, 1.0 + n) for l in range(4) for n in (l + 1, l + 2)] + [(1, 0, 0.5)]
    h2 = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 60)])
    solver = sf.mean_field(h2, {"H": shells}, tol=1e-4, restricted=True).run().CISD().run()
    sf.write_trexio(solver, "h2.h5")
    with trexio.File("h2.h5", "r", trexio.TREXIO_HDF5) as file:
        words = trexio.read_determinant_list(file, 0, trexio.read_determinant_num(file))[0]
    assert max(trexio.to_orbital_list(2, own[2:]).max() for own in words) in (64, 65)


def test_the_cusp_against_values_near_the_nuclei(cache):
    mf = sf.mean_field(
        HYDROXYL, {"O": [(1, 0, 7.7), (2, 0, 2.3), (2, 1, 2.2)], "H": [(1, 0, 1.2), (2, 0, 1)]}
    ).run()
    for row in cusps(mf):
        place, orbital = (
            HYDROXYL.coordinates[row["atom"]],
            mf.mo_coeff["ab".index(row["spin"])][:, row["orbital"]],
        )
        at, *around = (
            mf.mol.eval_gto(
                "GTOval", place + 1e-6 * np.vstack([np.zeros(3), np.eye(3), -np.eye(3)])
            )
            @ orbital
        )
        miss = (np.mean(around) - at) / 1e-6 + HYDROXYL.charges[row["atom"]] * at
        assert row["miss"] == pytest.approx(miss, abs=1e-3)
    assert cusps(sf.mean_field(atom("H"), {"H": [(1, 0, 1.0)]}).run())[0]["ratio"] == pytest.approx(
        1
    )


def test_an_active_space_in_fcidump(cache):
    mf = sf.mean_field(WATER, "slater").run()
    optimised = mf.CASSCF(4, 4).run()
    for given, active, expected in (
        (mf, (4, 3), mf.CASCI(3, 4).run()),
        (optimised, None, optimised),
    ):
        sf.write_fcidump(given, "FCIDUMP", active)
        data = fcidump.read("FCIDUMP")
        energy = fci.direct_spin1.kernel(data["H1"], data["H2"], data["NORB"], data["NELEC"])[0]
        assert (
            energy + data["ECORE"] == pytest.approx(expected.e_tot, abs=1e-7) and data["NELEC"] == 4
        )
    for active, message in (
        ((3, 3), "no closed core"),
        ((4, 9), "from 2 to 4"),
        (4, "numbers of electrons"),
    ):
        with pytest.raises(ValueError, match=message):
            sf.write_fcidump(mf, "other", active)


def test_a_basis_is_read_back(cache):
    mf = sf.mean_field(HYDROXYL, "VB1", tol=1e-5).run(conv_tol_grad=1e-4)
    sf.write_trexio(mf, "oh.h5")
    assert dict(sf.load_basis("oh.h5")) == {x: sf.load_basis("VB1")[x] for x in "OH"}
    Path("cut.h5").write_bytes(Path("oh.h5").read_bytes()[:3000])
    with trexio.File("oh.h5", "u", trexio.TREXIO_HDF5) as file:
        trexio.write_basis_type(file, "Gaussian")
    for name, message in (("cut.h5", "cannot read a basis"), ("oh.h5", "not a Slater basis")):
        with pytest.raises(ValueError, match=message):
            sf.load_basis(name)


def energy(capsys, *words):
    assert main(["energy", *words, "--json"]) == 0
    return json.loads(capsys.readouterr().out)["energy"]


def test_a_frozen_core(capsys):
    mf = sf.mean_field(sf.Molecule.from_xyz(XYZ), "slater").run()
    cc = mf.CCSD(frozen=1).run()
    for method, expected in (
        ("mp2", mf.MP2(frozen=1).run().e_tot),
        ("ccsd(t)", cc.e_tot + cc.ccsd_t()),
    ):
        found = energy(capsys, XYZ, "--basis", "slater", "--method", method, "--frozen-core")
        assert found == pytest.approx(expected, abs=1e-9)


def test_ghosts_by_number(cache, capsys):
    Path("dimer.xyz").write_text("4\n\nH 0 0 0\nH 0 0 0.74\nH 0 2 0\nH 0 2 0.8\n")
    Path("half.xyz").write_text("4\n\nH 0 0 0\nH 0 0 0.74\n@H 0 2 0\n@H 0 2 0.8\n")
    method = "--basis", "slater", "--method", "b3lyp-d3(bj)"
    expected = energy(capsys, "half.xyz", *method)
    assert energy(capsys, "dimer.xyz", "--ghost", "2..3", *method) == pytest.approx(
        expected, abs=1e-9
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--ghost 1..3", "from 0 to 2"),
        ("--method casscf(3,4)", "no closed core"),
        ("--method casscf(10,30)", "30 orbitals"),
        ("--method casci(4,4) --no-restricted", "restricted orbitals"),
    ],
)
def test_what_is_refused(words, message, capsys):
    assert main(["energy", XYZ, *words.split()]) == 2 and message in capsys.readouterr().err
