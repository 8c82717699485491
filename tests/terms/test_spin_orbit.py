"""Two-component X2C, against Dirac's levels, PySCF in Gaussians, and its own symmetries."""

import json
import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mean_fields import HYDROXYL, atom, coarse, in_gaussians
from pyscf import dft, gto, qmmm, scf
from scipy.linalg import eigh, expm
from scipy.spatial.transform import Rotation

import slaterforge as sf
from slaterforge.bridges.surface import move
from slaterforge.cli.main import main
from slaterforge.numeric.x2c import SPEED_OF_LIGHT
from slaterforge.terms.finite_nuclei import nuclear_exponent
from slaterforge.terms.spin_orbit import PAULI, bare_core, pvxp, screening_factors

SMALL = {
    "Li": [(1, 0, 2.45), (1, 0, 4.6), (2, 0, 0.66), (2, 0, 1.5), (2, 1, 0.6)],
    "O": [(1, 0, 7.66), (2, 0, 2.25), (2, 1, 1.6), (2, 1, 3.6)],
    "Cl": [(1, 0, 17.0), (1, 0, 45.0), (2, 0, 5.7), (3, 0, 2.4), (2, 1, 6.5), (3, 1, 2.0)],
    "H": [(1, 0, 1.2)],
}
HYDROGEN_CHLORIDE = sf.Molecule(["Cl", "H"], [(0.1, -0.2, 0.05), (1.3, 1.4, 1.5)])


def two_component(molecule, basis=SMALL, **options):
    return coarse(sf.mean_field(molecule, basis, x2c="spin-orbit", **options)).set(verbose=0)


def gaussian_rows(mf):
    """PySCF's row for each of ours: its p functions run x, y, z."""
    layout = mf.mol.hamiltonian.layout
    orders = ([1, 2, 0] if shell.l == 1 else range(shell.size) for shell in layout.shells)
    return np.concatenate([start + np.array(x) for start, x in zip(layout.offsets, orders)])


def in_our_order(matrix, mf):
    rows = np.r_[gaussian_rows(mf), gaussian_rows(mf) + mf.mol.nao]
    return matrix[np.ix_(rows, rows)]


def random_density(mf, seed):
    """Near the free atoms', with the spins turned differently in each orbital."""
    rng = np.random.default_rng(seed)
    spinors = eigh(mf.get_hcore(), mf.get_ovlp())[1]
    turn = 0.1 * rng.normal(size=(*spinors.shape, 2)) @ (1, 1j)
    occupied = (spinors @ expm(turn - turn.conj().T))[:, : mf.mol.nelectron]
    return occupied @ occupied.conj().T


def spin_turn(mf, seed):
    angles = np.random.default_rng(seed).normal(size=3)
    return np.kron(expm(1j * np.tensordot(angles, PAULI[1:], 1)), np.eye(mf.mol.nao))


def exchange_correlation(mf, density):
    return mf._numint.get_vxc(mf.mol, mf.grids, mf.xc, density)[1:]


# The core Hamiltonian


def test_one_electron_has_diracs_fine_structure():
    shells = [(2, 1, zeta) for zeta in 18 * 1.6 ** np.arange(-1, 11)]
    ion = two_component(atom("Kr"), {"Kr": shells}, charge=35)
    levels = eigh(ion.get_hcore(), ion.get_ovlp())[0][:6]
    coupling = 36 / SPEED_OF_LIGHT
    denominators = np.repeat([1 + np.sqrt(1 - coupling**2), np.sqrt(4 - coupling**2)], [2, 4])
    exact = SPEED_OF_LIGHT**2 * (1 / np.hypot(1, coupling / denominators) - 1)
    assert levels == pytest.approx(exact, abs=2e-4)  # of a splitting of 2.9


def test_a_large_speed_of_light_leaves_schrodingers_equation():
    hamiltonian = two_component(HYDROGEN_CHLORIDE).mol.hamiltonian
    plain = np.kron(np.eye(2), hamiltonian.matrices.kinetic + hamiltonian.attraction)
    errors = [np.abs(bare_core(hamiltonian, c) - plain).max() for c in (1e3, 1e4)]
    assert errors[0] / errors[1] == pytest.approx(100, rel=0.01)


def test_finite_nuclei_change_the_coupling_as_in_libcint():
    basis = {"Hg": [(2, 1, 900.0), (2, 1, 300.0), (3, 1, 700.0), (3, 2, 1500.0)]}
    fields = [two_component(atom("Hg"), basis, charge=78, nucleus=x) for x in ("point", "gaussian")]
    ours = pvxp(fields[1].mol.hamiltonian) - pvxp(fields[0].mol.hamiltonian)
    mol = in_gaussians(atom("Hg"), basis)
    of_a_point = mol.intor("int1e_pnucxp")
    mol.set_nuc_mod(0, nuclear_exponent("Hg"))
    rows = gaussian_rows(fields[0])
    theirs = (mol.intor("int1e_pnucxp") - of_a_point)[:, rows][:, :, rows]
    assert ours == pytest.approx(theirs, abs=1e-4 * np.abs(theirs).max())


def test_no_function_is_screened_by_more_than_its_nucleus():
    shells = [(l + 1, l, 1.0) for l in range(4)]
    molecule = sf.Molecule(["H", "C", "Kr", "Kr"], 3 * np.eye(4, 3))
    mf = sf.mean_field(molecule, dict.fromkeys(["H", "C", "Kr"], shells), ghost=[3])
    factors = screening_factors(mf.mol.hamiltonian).diagonal().reshape(4, 16)[:, [0, 1, 4, 9]]
    shares = [[0, 0, 0, 0], [0, 2 / 6, 2 / 6, 2 / 6], [0, 2 / 36, 10 / 36, 28 / 36], [0, 0, 0, 0]]
    assert 1 - factors == pytest.approx(np.array(shares))


@pytest.mark.parametrize("molecule", [HYDROGEN_CHLORIDE, atom("Cl")], ids=["closed", "open"])
def test_hartree_fock_is_pyscfs(molecule):
    """Its core Hamiltonian comes from Gaussians, and is screened here."""
    ours = two_component(molecule).run()
    even = sf.Molecule(molecule.symbols, molecule.coordinates, charge=ours.mol.spin)
    mol = in_gaussians(even, SMALL, step=0.3, end=18)
    helper = scf.GHF(mol).x2c1e().with_x2c.set(xuncontract=False)
    bare = in_our_order(helper.get_hcore(), ours)
    size = ours.mol.nao
    scalar = np.kron(np.eye(2), (bare[:size, :size] + bare[size:, size:]) / 2)
    is_p = np.array(["p" in label for label in ours.mol.ao_labels()] * 2)
    core = scalar + (bare - scalar) * (1 - 2 / 17 * np.outer(is_p, is_p))
    assert ours.get_hcore() == pytest.approx(core, abs=2e-6)

    theirs = scf.GHF(gto.M(verbose=0).set(nelectron=ours.mol.nelectron, incore_anyway=True))
    theirs.set(get_hcore=lambda *_: core, get_ovlp=lambda *_: ours.get_ovlp(), _eri=ours._eri)
    theirs.kernel(ours.make_rdm1())
    assert ours.converged and theirs.converged
    assert ours.e_tot - ours.energy_nuc() == pytest.approx(theirs.e_tot, abs=5e-6)


def test_xenons_5p_splitting_is_within_2_percent_of_dirac_focks():
    mf = two_component(atom("Xe"), "sf-DZP", nucleus="gaussian", fast=True).run()
    levels = mf.mo_energy[mf.mo_occ > 0]
    assert levels[-1] - levels[-5] == pytest.approx(0.492569 - 0.439810, rel=0.02)


# The noncollinear functional


def test_the_lda_is_pyscfs():
    mf = two_component(HYDROXYL, xc="svwn")
    density = random_density(mf, 0)
    energy, matrix = exchange_correlation(mf, density)
    theirs = dft.numint2c.NumInt2C().set(collinear="ncol")
    mol = in_gaussians(sf.Molecule(HYDROXYL.symbols, HYDROXYL.coordinates, charge=1), SMALL)
    grids = dft.Grids(mol).set(coords=mf.grids.coords, weights=mf.grids.weights)
    back = np.argsort(np.r_[gaussian_rows(mf), gaussian_rows(mf) + mf.mol.nao])
    _, expected, potential = theirs.get_vxc(mol, grids, mf.xc, density[np.ix_(back, back)])
    assert energy == pytest.approx(expected, abs=1e-6)
    assert matrix == pytest.approx(in_our_order(potential, mf), abs=1e-6)


@settings(max_examples=4, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from(["pbe", "blyp"]))
def test_a_gga_has_its_derivative_and_no_spin_axis(seed, xc):
    mf = two_component(HYDROXYL, xc=xc, fast=False)
    density, other = random_density(mf, seed), random_density(mf, seed + 1)
    energy, matrix = exchange_correlation(mf, density)
    turn = spin_turn(mf, seed)
    assert exchange_correlation(mf, turn @ density @ turn.conj().T)[0] == pytest.approx(
        energy, abs=1e-10
    )
    change = other - density
    ahead, behind = (exchange_correlation(mf, density + x * change)[0] for x in (1e-6, -1e-6))
    assert np.vdot(change, matrix).real == pytest.approx((ahead - behind) / 2e-6, abs=1e-6)


@pytest.mark.parametrize(
    ("molecule", "xc"), [(HYDROXYL, "cam-b3lyp"), (HYDROXYL, "hf"), (HYDROGEN_CHLORIDE, "tpssh")]
)
def test_a_collinear_density_has_the_usual_energy(molecule, xc):
    mf = two_component(molecule, xc=xc, fast=False)
    spin_free = mf.spin_free()
    usual = spin_free.get_init_guess()
    alpha, beta = spin_free.spin_densities(usual)
    turn = spin_turn(mf, 1)
    density = turn @ np.block([[alpha, 0 * alpha], [0 * beta, beta]]) @ turn.conj().T
    assert mf.energy_elec(density)[1] == pytest.approx(spin_free.energy_elec(usual)[1], abs=1e-8)


def test_the_functional_twists_no_spin_by_itself():
    """Lithium's s electrons feel no coupling."""
    mf = two_component(atom("Li"), xc="b3lyp", fast=False)
    assert mf.kernel() == pytest.approx(mf.spin_free().kernel(), abs=1e-8)


# The SCF


@pytest.mark.parametrize("xc", [None, "pbe0"])
def test_a_radical_may_lie_in_any_direction(xc):
    """A quarter turn leaves the grid as it is. Its ground state has the spin along the bond."""
    energies = []
    for bond in np.array([(0, 0, 2.5), (2.5, 0, 0)]):
        cation = sf.Molecule(["Cl", "H"], [(0, 0, 0), bond], charge=1)
        mf = two_component(cation, xc=xc, fast=False).run()
        assert mf.converged and abs(mf.spin_vector() @ bond) == pytest.approx(2.5, abs=0.01)
        energies.append(mf.e_tot)
    assert energies[0] == pytest.approx(energies[1], abs=1e-7)


def test_a_start_on_a_saddle_point_is_left():
    turned = Rotation.random(random_state=3).apply([(0, 0, 0), (0, 0, 2.5)])
    mf = two_component(sf.Molecule(["Cl", "H"], turned, charge=1))
    alpha, beta = mf.spin_free().run().make_rdm1()
    along_z = np.block([[alpha, 0 * alpha], [0 * beta, beta]])
    assert mf.copy().kernel(along_z) == pytest.approx(mf.kernel(), abs=1e-7)


def test_every_route_gives_the_same_lowering():
    lowerings = []
    for route in ({}, {"cholesky": 1e-7}, {"fast": True}):
        mf = two_component(HYDROGEN_CHLORIDE, **route)
        lowerings.append(mf.kernel() - mf.spin_free().kernel())
    assert abs(lowerings[0]) > 1e-4 and np.ptp(lowerings) < 1e-7


def test_a_solvent_and_a_dipole_are_nearly_the_spin_free_ones():
    gas, wet = (two_component(HYDROGEN_CHLORIDE, solvent=x).run() for x in (None, "cpcm:78"))
    plain_gas, plain_wet = gas.spin_free().run(), wet.spin_free().run()
    assert wet.e_tot - gas.e_tot == pytest.approx(plain_wet.e_tot - plain_gas.e_tot, rel=1e-3)
    assert wet.dip_moment() == pytest.approx(plain_wet.dip_moment(), rel=1e-3)


def test_it_follows_the_atoms():
    """As the ASE calculator moves it."""
    places = np.array([(0, 0, 0), (0, 0.3, 1.9)])
    mf = two_component(sf.Molecule(["O", "H"], 1.1 * places, charge=1), spin=2).run()
    move(mf, places)
    fresh = two_component(sf.Molecule(["O", "H"], places, charge=1), spin=2)
    assert mf.converged and mf.e_tot == pytest.approx(fresh.kernel(), abs=1e-7)


def test_an_excited_spin_is_refused():
    with pytest.raises(NotImplementedError, match="spin 2 is an excited state of"):
        two_component(HYDROGEN_CHLORIDE, spin=2).run()


@pytest.mark.parametrize(("xc", "charge"), [(None, 1), ("pbe", 0)])
def test_it_pickles(xc, charge):
    mf = two_component(HYDROGEN_CHLORIDE, xc=xc, charge=charge, nucleus="gaussian", fast=False)
    mf.run(max_cycle=0)
    again = pickle.loads(pickle.dumps(mf))
    assert type(again) is type(mf) and again.mol.method.restricted == (not charge)
    assert again.energy_tot() == pytest.approx(mf.energy_tot(), abs=1e-9)


# What is refused

JOBS = {
    "gradient": lambda mf: mf.nuc_grad_method(),
    "mp2": lambda mf: mf.MP2(),
    "ccsd": lambda mf: mf.CCSD(),
    "casscf": lambda mf: mf.CASSCF(2, 2),
    "tda": lambda mf: mf.TDA(),
    "newton": lambda mf: mf.newton(),
    "to_uhf": lambda mf: mf.to_uhf(),
    "qmmm": lambda mf: qmmm.mm_charge(mf, [(0, 0, 5.0)], [1.0]).kernel(),
    "guess": lambda mf: two_component(HYDROGEN_CHLORIDE, guess=mf),
    "frequencies": sf.frequencies,
    "polarizability": sf.polarizability,
    "excitations": sf.excitations,
    "nmr": sf.nmr_shielding,
    "hyperfine": sf.hyperfine,
    "field_gradient": sf.field_gradient,
    "charges": sf.charges,
    "molden": lambda mf: sf.write_molden(mf, "x.molden"),
    "cube": lambda mf: sf.write_cube(mf, "x.cube"),
    "fcidump": lambda mf: sf.write_fcidump(mf, "x.fcidump"),
    "trexio": lambda mf: sf.write_trexio(mf, "x.h5"),
    "optimize": lambda mf: sf.optimize(HYDROGEN_CHLORIDE, SMALL, x2c="spin-orbit"),
    "rohf": lambda mf: two_component(HYDROXYL, restricted=True),
    "meta-gga": lambda mf: two_component(HYDROXYL, xc="tpss"),
}


@pytest.mark.parametrize("job", JOBS)
def test_other_jobs_are_refused_before_the_scf(job, cache):
    for fast in (False, True):
        mf = two_component(HYDROGEN_CHLORIDE, fast=fast)
        with pytest.raises(NotImplementedError, match="not offered with spin-orbit coupling"):
            JOBS[job](mf)
        assert mf.mo_coeff is None


def test_other_words_are_refused():
    with pytest.raises(TypeError, match='x2c must be True, False or "spin-orbit"'):
        sf.mean_field(HYDROXYL, SMALL, x2c="so")


@pytest.mark.parametrize(
    "words",
    [
        "optimize",
        "frequencies",
        "nmr",
        "properties",
        "excite",
        "energy --method mp2",
        "energy --cube a",
    ],
)
def test_other_commands_are_refused(words, cache, capsys):
    (cache.parent / "h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    assert main([*words.split(), str(cache.parent / "h2.xyz"), "--x2c", "spin-orbit"]) == 2
    out, err = capsys.readouterr()
    assert not out and err.count("\n") == 1 and "not offered with spin-orbit coupling" in err


def test_the_command(cache, capsys):
    (path := cache.parent / "b.xyz").write_text("1\n\nB 0 0 0\n")
    results = []
    for flag in ("--x2c", "--x2c spin-orbit", "--x2c=spin-orbit"):
        assert main(["energy", "--basis", "VB1", "--json", *flag.split(), str(path)]) == 0
        results.append(json.loads(capsys.readouterr().out))
    assert [result["reference"] for result in results] == ["UHF", "GHF", "GHF"]
    assert results[1]["energy"] < results[0]["energy"]
    assert main(["energy", "--basis", "VB1", str(path), "--x2c", "spin-orbit"]) == 0
    assert "Hamiltonian: two-component X2C with screened" in capsys.readouterr().out
