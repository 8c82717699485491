"""Whatever PySCF is asked, it gets Slater integrals or stops.

The oracle is a plain Mole whose shells are long Gaussian expansions.
"""

import copy
import pickle

import numpy as np
import pytest
from mean_fields import HYDRIDE, SMALL, WATER, coarse, in_gaussians
from pyscf import ao2mo, fci, gto, lo, mcscf, mrpt, scf, solvent
from pyscf.tools import molden
from pyscf.x2c import sfx2c1e

import slaterforge as sf

ANSWERED = {
    "reset": lambda mf: mf.reset().kernel(),
    "copy": lambda mf: mf.copy().reset().kernel(),
    "to_uhf": lambda mf: mf.to_uhf().reset().run(mo_coeff=None).e_tot,
    "to_ghf": lambda mf: mf.to_ghf().run(mo_coeff=None).e_tot,
    "to_uks": lambda mf: coarse(mf.to_uks("b3lyp")).kernel(),
    "meta-GGA": lambda mf: coarse(mf.to_rks("tpss")).kernel(),
    "CAM-B3LYP": lambda mf: coarse(mf.to_rks("camb3lyp")).kernel(),
    "HSE06": lambda mf: coarse(mf.to_uks("hse06")).kernel(),
    "long range": lambda mf: np.linalg.eigvalsh(mf.to_ghf().get_jk(omega=0.3)),
    "VV10": lambda mf: coarse(mf.to_rks("vv10")).kernel(),
    "and back": lambda mf: mf.to_rks("pbe").to_hf().kernel(),
    "newton": lambda mf: mf.newton().run(mo_coeff=None).e_tot,
    "stability": lambda mf: mf.stability(external=True, return_status=True)[2:],
    "MP2": lambda mf: mf.MP2().run().e_corr,
    "frozen MP2": lambda mf: mf.MP2(frozen=[4]).run().e_corr,
    "UMP2": lambda mf: mf.to_uhf().MP2().run().e_corr,
    "CISD": lambda mf: mf.CISD().run().e_corr,
    "CCSD after newton": lambda mf: mf.newton().run().CCSD().run().e_corr,
    "CASSCF": lambda mf: mf.CASSCF(2, 2).run(conv_tol=1e-10).e_tot,
    "NEVPT2": lambda mf: mrpt.NEVPT(mcscf.CASCI(mf, 2, 2).run()).kernel(),
    "FCI": lambda mf: fci.FCI(mf).kernel()[0],
    "TDHF": lambda mf: mf.TDHF().run(nstates=4).e,
    "intensities": lambda mf: mf.TDA().run(nstates=4).oscillator_strength(),
    "TDDFT": lambda mf: coarse(mf.to_rks("pbe0")).run().TDDFT().run(nstates=4).e,
    "dipole": lambda mf: mf.dip_moment(origin=(1, 2, 3)),
    "charges": lambda mf: mf.analyze(with_meta_lowdin=False)[0][1],
}

REFUSED = {
    "cc-pvdz-jkfit": lambda mf: mf.density_fit("cc-pvdz-jkfit"),
    "only_dfj": lambda mf: mf.density_fit(only_dfj=True),
    "Gaussians cannot replace": lambda mf: mf.as_scanner()(gto.M(atom="He")),
    "mole.build": lambda mf: mf.mol.copy().build(basis="sto-3g"),
    "mol.symmetry": lambda mf: mf.mol.copy().build(symmetry=True),
    "gradient of .*mp2|^$": lambda mf: mf.MP2().run().nuc_grad_method().kernel(),
    "gradient of .*ccsd": lambda mf: mf.CCSD().run().nuc_grad_method().kernel(),
    "gradient of .*casscf": lambda mf: mf.CASSCF(2, 2).run().nuc_grad_method().kernel(),
    "gradient of .*tdrhf|DF-TDDFT": lambda mf: mf.TDA().run().nuc_grad_method().kernel(),
    "Hessian": lambda mf: mf.Hessian().kernel(),
    "pyscf.x2c": lambda mf: sfx2c1e.sfx2c1e(mf).kernel(),
    "pcm": lambda mf: solvent.PCM(mf).kernel(),
    "mulliken_pop": lambda mf: mf.pop(),
    "iao": lambda mf: lo.iao.iao(mf.mol, mf.mo_coeff),
    "ao2mo": lambda mf: ao2mo.kernel(mf.mol, mf.mo_coeff),
    "molden": lambda mf: molden.from_scf(mf, "orbitals.molden"),
    "atom_hf": lambda mf: mf.run(mo_coeff=None, init_guess="huckel"),
    "intor_cross": lambda mf: gto.intor_cross("int1e_ovlp", mf.mol, gto.M(atom="He")),
}


@pytest.fixture(scope="module")
def gaussian():
    mol = in_gaussians(HYDRIDE, SMALL)
    packed, plain = mol.intor("int2e", aosym="s8"), mol.intor
    mol.intor = lambda name, *more, **options: (
        packed if name == "int2e" else plain(name, *more, **options)
    )
    return scf.RHF(mol).run(conv_tol=1e-12, chkfile=None)


@pytest.fixture(scope="module", params=[False, 1e-9], ids=["full", "factors"])
def solved(request):
    mf = sf.mean_field(HYDRIDE, SMALL, cholesky=request.param).run(verbose=0)
    mf.max_memory = mf.mol.max_memory = 1
    return mf


@pytest.mark.parametrize("name", ANSWERED)
def test_answered(name, solved, gaussian):
    assert ANSWERED[name](solved.copy()) == pytest.approx(ANSWERED[name](gaussian.copy()), abs=2e-6)


@pytest.mark.parametrize("name", REFUSED)
def test_refused_by_name(name, solved, cache):
    with pytest.raises(NotImplementedError, match=name):
        REFUSED[name](solved.copy())


@pytest.mark.parametrize("options", [{}, {"xc": "pbe"}, {"cholesky": 1e-8}])
def test_a_scanner_moves_alone(options):
    mf = coarse(sf.mean_field(HYDRIDE, SMALL, **options)).run()
    before, longer = mf.e_tot, 1.2 * HYDRIDE.coordinates
    expected = coarse(
        sf.mean_field(sf.Molecule(HYDRIDE.symbols, longer, charge=1), SMALL, **options)
    ).kernel()
    for scanner in (mf.as_scanner(), mf.newton().as_scanner()):
        assert scanner(longer) == pytest.approx(expected, abs=1e-9)
        assert mf.kernel() == pytest.approx(before, abs=1e-9)
    mf.mol.set_geom_(list(zip(HYDRIDE.symbols, longer.tolist())))
    assert mf.reset().kernel() == pytest.approx(expected, abs=1e-9)
    with pytest.raises(ValueError, match="must stay He H"):
        mf.as_scanner()("Li 0 0 0; He 0 0 3")


def test_density_fit_gives_factors_and_never_the_whole_tensor():
    mf = sf.mean_field(WATER, "slater")
    fitted = mf.density_fit().run()
    fitted.newton().run().MP2().run()
    fitted.CCSD().run().ccsd_t()
    coarse(fitted.to_uks("b3lyp")).run()
    assert fitted.coulomb.tol == 1e-7 and not fitted.coulomb._packed and not mf.coulomb.bytes
    assert fitted.e_tot == pytest.approx(mf.kernel(), abs=1e-6)
    assert fitted.undo_df().kernel() == pytest.approx(mf.e_tot, abs=1e-10)


def test_copies_pickles_and_checkpoints(cache):
    mf = sf.mean_field(WATER, "slater").run(chkfile="water.chk")
    for other in (copy.deepcopy(mf), pickle.loads(pickle.dumps(mf))):
        assert other.run(mo_coeff=None).e_tot == pytest.approx(mf.e_tot, abs=1e-10)
    again = sf.mean_field(WATER, "slater").run(chkfile="water.chk", init_guess="chk")
    assert again.cycles == 1 and again.e_tot == pytest.approx(mf.e_tot, abs=1e-10)


def test_the_rows_are_those_of_one_electron():
    mol, matrices = sf.mean_field(WATER, "slater").mol, sf.one_electron(WATER)
    mol.intor("int1e_ovlp")[:] = 0  # a caller's copy
    assert np.array_equal(mol.intor("int1e_ovlp"), matrices.overlap)
    assert mol.search_ao_label("O 2px").tolist() == [4] and matrices.labels[4].startswith("0 O 2px")
    assert mol.aoslice_by_atom()[:, 2:].tolist() == [[0, 5], [5, 6], [6, 7]]
