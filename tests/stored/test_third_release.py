"""What users of commit 696a54c stored still opens, and the same calls give the same numbers."""

import io
import lzma
import pickle
import shutil
from dataclasses import fields

import numpy as np
import pytest
from helpers import ROOT, error
from mean_fields import coarse
from pyscf import qmmm

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.chemistry import hessian

STORED = ROOT / "tests" / "data" / "third-release"
WATER = sf.Molecule(["O", "H", "H"], [(0, 0, 0), (0, 1.43, 1.11), (0, -1.43, 1.11)])
HYDROGEN = sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.603)])
CLOSED_SHELLS = ["full", "cholesky", "fitted", "kohn_sham", "fitted_kohn_sham"]


@pytest.fixture(scope="module")
def old():
    return pickle.loads(lzma.decompress((STORED / "objects.pickle.xz").read_bytes()))


@pytest.mark.parametrize("name", [*CLOSED_SHELLS, "unrestricted", "restricted_open"])
def test_mean_fields_go_on_with_the_same_numbers(old, name):
    mf = old["mean_fields"][name]
    # That release's tables had fewer nodes, and this O-H length lies in a seam, where they erred
    # most. Their error was 5.1e-7 in the energy and 3.3e-6 in the gradient. Four further nodes
    # move the present values by under a tenth of that.
    energy_tol, gradient_tol = (6e-7, 4e-6) if mf.mol.method.fast else (1e-10, 1e-9)
    for each in (mf, pickle.loads(pickle.dumps(mf))):
        assert each.converged and each.max_cycle == (77 if "kohn" in name else 100)
        assert each.energy_tot() == pytest.approx(mf.e_tot, abs=energy_tol)
        assert error(each.nuc_grad_method().kernel(), old["gradients"][name]) < gradient_tol
    if name in CLOSED_SHELLS:
        assert error(sf.nmr_shielding(each), old["shieldings"][name]) < 1e-5
    assert each.kernel() == pytest.approx(mf.e_tot, abs=max(energy_tol, 1e-8))


def test_integrals_agree_to_rounding(old):
    for name, now in (
        ("matrices", sf.one_electron(WATER, "slater")),
        ("derivatives", sf.one_electron_derivatives(WATER, "slater")),
        ("two_electron", sf.two_electron(WATER, "slater")),
        ("three_index", sf.three_index(HYDROGEN, "slater")),
    ):
        assert type(old[name]) is type(now) and old[name].labels == now.labels
        for array in (x.name for x in fields(now) if isinstance(getattr(now, x.name), np.ndarray)):
            # Another processor rounds in another way, and may then choose other Gaussians for a fit.
            assert error(getattr(now, array), getattr(old[name], array)) < 2e-9, (name, array)


def test_operators(old):
    assert old["operator"] == op.cross(op.nabla * op.coulomb, op.nabla)
    assert old["named_operator"] == op.named("int1e_rr")
    now = sf.operator_matrix(old["operator"], WATER, "slater", tol=1e-10)
    assert error(now, old["operator_matrix"]) < 1e-12
    assert old["derivation"].verify().ok and old["operator_derivation"].verify().ok


def test_results(old):
    assert old["optimized"].mean_field.kernel() == pytest.approx(old["optimized"].energy, abs=1e-9)
    assert [point.value for point in old["scan"].scan] == [100, 104]
    assert old["optimized_basis"].basis["H"][0].zeta == pytest.approx(1.13, abs=0.02)
    now = sf.hyperfine(sf.mean_field(sf.Molecule(["O", "H"], [(0, 0, 0), (0, 0, 1.83)]), "slater"))
    assert now.isotropic == pytest.approx(old["hyperfine"].isotropic, rel=1e-6)
    assert old["molecule"].names[1] == "D" and old["basis"]["H"] == (sf.Slater(1, 0, 1.24),)
    assert old["calculator"].parameters == {"basis": "slater", "xc": "pbe"}
    assert old["not_run"].kernel() < -1.1 and old["generated"].present == 1


@pytest.mark.filterwarnings("ignore:the geometry is not stationary")
@pytest.mark.parametrize(
    ("name", "result", "options"),
    [
        ("displacements", "frequencies", {}),
        ("fitted-displacements", "fitted_frequencies", {"xc": "pbe", "fast": True}),
    ],
)
def test_a_checkpoint_spares_every_displacement(old, name, result, options, tmp_path, monkeypatch):
    checkpoint = shutil.copy(STORED / f"{name}.json", tmp_path)
    monkeypatch.setattr(hessian, "_displaced", None)
    now = sf.frequencies(
        sf.mean_field(HYDROGEN, "slater", **options), checkpoint=checkpoint, any_geometry=True
    )
    assert now.wavenumbers == pytest.approx(old[result].wavenumbers, rel=1e-9)
    assert now.gibbs == pytest.approx(old[result].gibbs, abs=1e-8)


def test_npz_files(old, tmp_path):
    for name, result in (("repulsion", old["two_electron"]), ("cholesky", old["cholesky"])):
        result.save(tmp_path / "now.npz")
        with np.load(tmp_path / "now.npz") as now, np.load(STORED / f"{name}.npz") as then:
            assert all(np.array_equal(now[key], array) for key, array in then.items())
    with np.load(STORED / "water.npz") as then:
        assert error(then["repulsion"], old["two_electron"].packed) < 2e-9


def named_in(stored):
    names = set()

    class Listing(pickle.Unpickler):
        def find_class(self, module, name):
            names.update([name] if not module.startswith("numpy") else [])
            return super().find_class(module, name)

    return Listing(io.BytesIO(stored)).load(), names


@pytest.mark.parametrize("options", [{"xc": "b3lyp", "fast": True}, {"x2c": True, "charge": 1}])
def test_a_new_pickle_names_no_internal_class(options):
    mf = sf.mean_field(WATER, "slater", **options)
    if "xc" in options:
        mf.grids.level = 0
    again, names = named_in(pickle.dumps(mf.run(level_shift=0.01)))
    assert names == {"restore", "Molecule", "Basis", "Slater", "Method"}
    assert type(again) is type(mf) and again.level_shift == 0.01
    assert again.energy_tot() == pytest.approx(mf.e_tot, abs=1e-8)


def test_a_pickle_follows_what_the_user_changed():
    mf = coarse(sf.mean_field(WATER, "slater").to_uks("pbe").density_fit()).run()
    again = pickle.loads(pickle.dumps(mf))
    assert type(again) is type(mf) and again.energy_tot() == pytest.approx(mf.e_tot, abs=1e-10)
    with pytest.raises(pickle.PicklingError):  # and never a copy that has lost them
        pickle.dumps(qmmm.mm_charge(mf, [(3.0, 1.0, 2.0)], [0.4]))
