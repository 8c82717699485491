"""A molecule's operator matrices, and what PySCF does with them, beside long Gaussian expansions."""

import json
import warnings
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from mean_fields import HYDRIDE, SMALL, WATER, in_gaussians
from pyscf import lo, qmmm, scf

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.algebra.named import NAMES
from slaterforge.algebra.transposition import transposition_signs
from slaterforge.cli.main import main

BASIS = {"O": [(2, 0, 2.2), (2, 1, 2.3), (3, 2, 2.0)], "H": [(1, 0, 1.2)]}
ORIGIN, POINT, GRID = (0.3, -0.2, 0.5), (0.9, 0.4, -0.6), np.array([(1.0, 2, 0.5), (0, -1, 0.2)])


@pytest.fixture(scope="module")
def both():
    return sf.mean_field(WATER, BASIS).mol, in_gaussians(WATER, BASIS, step=0.3, end=19.5)


@pytest.mark.parametrize("name", NAMES)
def test_each_name_against_libcint(name, both):
    ours, theirs = both
    order = [0, 2, 3, 1, *range(4, 11)]  # p runs y, z, x here
    found = []
    for mol in both:
        with mol.with_common_origin(ORIGIN), mol.with_rinv_origin(POINT):
            found.append(mol.intor(name, **{"grids": GRID} if "grids" in name else {}))
    assert found[0] == pytest.approx(found[1][..., order, :][..., order], abs=2e-7)
    assert ours.nao == theirs.nao


def test_symmetry_is_found_and_used():
    assert transposition_signs(op.named("int1e_rr")) == (1,) * 9
    assert transposition_signs(op.named("int1e_ia01p")) == (-1,) * 3
    assert not transposition_signs(op.named("int1e_giao_irjxp"))
    layout = sf.one_electron(WATER, BASIS).shells
    for name in ("int1e_igovlp", "int1e_giao_irjxp", "int1e_prinvxp"):
        blocks = [[sf.operator_block(name, a, b, point=POINT) for b in layout] for a in layout]
        assert sf.operator_matrix(name, WATER, BASIS, point=POINT) == pytest.approx(
            np.block(blocks), abs=1e-10
        )


def test_the_nuclei_are_summed_only_where_coulomb_stands():
    matrices = sf.one_electron(WATER, "VB1", order="pyscf")
    core = sf.operator_matrix(
        op.coulomb - op.dot(op.nabla, op.nabla) / 2, WATER, "VB1", order="pyscf"
    )
    assert core == pytest.approx(matrices.kinetic + matrices.attraction, abs=1e-9)
    each = sf.operator_matrix(op.r_point * op.coulomb, WATER, BASIS, point=WATER.coordinates)
    summed = sf.operator_matrix(op.r_point * op.coulomb, WATER, BASIS)
    assert summed == pytest.approx(np.tensordot(-WATER.charges, each, 1), abs=1e-10)
    with pytest.raises(ValueError, match="needs a point"):
        sf.operator_matrix(op.r_point, WATER)
    with pytest.raises(MemoryError, match="fewer points"):
        sf.operator_matrix("int1e_rrr", WATER, "VB2", point=np.zeros((10**6, 3)))


def test_the_same_bits_however_the_work_is_shared():
    expected = sf.operator_matrix("int1e_a01gp", WATER, BASIS, point=GRID, threads=1)
    with ProcessPoolExecutor(2) as pool:
        assert np.array_equal(
            sf.operator_matrix("int1e_a01gp", WATER, BASIS, point=GRID, executor=pool), expected
        )


def analysed(mf):
    td = mf.TDA().run(nstates=3)
    td.analyze()
    moments = td.transition_velocity_dipole(), td.transition_magnetic_dipole()
    return [
        *td.oscillator_strength(gauge="velocity", order=2),
        *np.linalg.norm(moments, axis=2).ravel(),
    ]


def x2c(mf):
    mf = mf.x2c()
    mf.with_x2c.xuncontract = False
    return [mf.kernel(), *mf.dip_moment(unit="AU")]


METHODS = {
    "quadrupole": lambda mf: mf.quad_moment(),
    "excitations": analysed,
    "Boys": lambda mf: (
        lo.Boys(mf.mol, mf.mo_coeff[:, :2]).set(init_guess=None).run().cost_function()
    ),
    "qmmm": lambda mf: qmmm.mm_charge(
        mf, [(0, 1, 4.0), (3, 0, 0)], [0.8, -0.4], unit="Bohr"
    ).kernel(),
    "x2c": x2c,
}


@pytest.fixture(scope="module")
def fields():
    mol = in_gaussians(HYDRIDE, SMALL, end=15)
    return sf.mean_field(HYDRIDE, SMALL).run(), scf.RHF(mol).run(conv_tol=1e-12, chkfile=None)


@pytest.mark.parametrize("name", METHODS)
def test_what_pyscf_makes_of_them(name, fields):
    ours, theirs = (METHODS[name](mf.copy()) for mf in fields)
    assert ours == pytest.approx(theirs, abs=3e-6)


def test_a_gradient_that_would_leave_them_out_is_refused(fields):
    mf = qmmm.mm_charge(fields[0].copy(), [(0, 1, 4.0)], [1.0])
    with pytest.raises(NotImplementedError, match="not offered with qmmm"):
        mf.nuc_grad_method()


def test_x2c_on_the_command_line(cache, capsys):
    """Dirac's hydrogen-like ion lies Z⁴α²/8 below Schrödinger's, to first order."""
    (cache.parent / "he.xyz").write_text("1\n\nHe 0 0 0\n")
    command = ["energy", str(cache.parent / "he.xyz"), "--charge", "1", "--basis", "core-sf-TZP"]
    energies = []
    for more in ([], ["--x2c"]):
        assert main([*command, "--json", *more]) == 0
        energies.append(json.loads(capsys.readouterr().out)["energy"])
    assert energies[1] - energies[0] == pytest.approx(-2 / 137.036**2, rel=0.03)


@pytest.mark.filterwarnings("error")
def test_tight_blocks_that_vanish_by_symmetry_do_not_warn():
    sulfur = sf.Molecule(["S"], [(0, 0, 0)])
    found = sf.operator_matrix("int1e_pnucxp", sulfur, {"S": [(1, 0, 27.7), (2, 0, 14.2)]})
    assert found.shape == (3, 2, 2) and not found.any()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("basis", ["sf-DZP", "sf-TZP"])
@pytest.mark.parametrize("symbol", ["Si", "Ar", "Kr"])
def test_x2c_of_heavier_atoms_does_not_warn(symbol, basis, monkeypatch):
    atom = sf.Molecule([symbol], [(0, 0, 0)])
    mf = sf.mean_field(atom, basis, x2c=True)
    core = mf.get_hcore()
    with warnings.catch_warnings(action="ignore", category=sf.AccuracyWarning):
        tightest = sf.operator_matrix("int1e_pnucp", atom, mf.mol.hamiltonian.basis)
    monkeypatch.setattr(mf.mol.hamiltonian, "operator", None)  # W is not computed again
    sizes = np.sqrt(np.abs(tightest.diagonal()))
    rounding = 2e-15 * np.outer(sizes, sizes)  # a relativistic core has elements of 1e9
    errors = np.abs(mf.mol.intor("int1e_pnucp") - tightest) - rounding
    assert errors.max() / (4 * 137.036**2) < 1e-12
    assert mf.get_hcore() == pytest.approx(core, abs=1e-10)
