"""The sets sf-DZP, sf-TZP and sf-QZP, their recipe, and the choice of a basis."""

import json
import pickle
import warnings

import pytest
from helpers import finish, start
from mean_fields import DENSITIES_AT_NUCLEI, atom, density_at_the_nucleus

import slaterforge as sf
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.chemistry import make_sets
from slaterforge.chemistry.optimize_basis import least_eigenvalue
from slaterforge.core.elements import SYMBOLS
from slaterforge.core.ground_states import configuration

ELEMENTS = SYMBOLS[:36]
SETS = ("sf-DZP", "sf-TZP", "sf-QZP")
ACID = sf.Molecule(["H", "Cl"], [(0, 0, 0), (0, 0, 2.41)])


@pytest.mark.parametrize("name", SETS)
def test_each_prefix_adds_independent_shells_and_only_qzp_has_g(name):
    top = 4 if name == "sf-QZP" else 3
    plain, aug, core, both = (sf.load_basis(x + name) for x in ("", "aug-", "CORE-", "aug-core-"))
    for x in ELEMENTS:
        assert set(plain[x]) == set(aug[x]) & set(core[x])
        assert set(both[x]) >= set(aug[x]) | set(core[x])
        assert min(s.zeta for s in aug[x]) < min(s.zeta for s in plain[x])
        assert max(s.zeta for s in core[x]) > max(s.zeta for s in plain[x])
        assert least_eigenvalue(both[x]) > 1e-6
        assert all(s.n in range(1, top + 2) and s.l <= top for s in both[x])


@pytest.mark.parametrize("z", [1, 3, 6, 11, 16, 20, 24, 26, 29, 35])
def test_an_atom_is_near_kogas_energy(z):
    ours, limit = (
        solve_atom(z, configuration(z), sf.load_basis(name)[SYMBOLS[z - 1]]).energy
        for name in ("sf-TZP", "koga")
    )
    assert 0 < ours - limit < 1e-4 * z


@pytest.mark.parametrize("symbol", DENSITIES_AT_NUCLEI)
def test_the_tight_shells_give_the_density_at_the_nucleus(symbol):
    found = density_at_the_nucleus(symbol, "core-sf-TZP")
    assert found == pytest.approx(DENSITIES_AT_NUCLEI[symbol], rel=1e-3)


def test_the_recipe_makes_helium_again_and_resumes(tmp_path):
    steps = []
    made = make_sets.Maker(tmp_path, steps.append).entry("He", "DZP")
    shipped = sf.load_basis("aug-core-sf-DZP")["He"]
    again = sorted((s.l, s.n, s.zeta) for shells in made.values() for s in shells)
    for found, expected in zip(again, sorted((s.l, s.n, s.zeta) for s in shipped), strict=True):
        assert found == pytest.approx(expected, rel=0.02)
    assert steps
    assert make_sets.Maker(tmp_path, pytest.fail).entry("He", "DZP") == made


def test_no_basis_means_the_default_and_a_pickle_remembers_it():
    for mf in (sf.mean_field(ACID), pickle.loads(pickle.dumps(sf.mean_field(ACID, None)))):
        basis = mf.mol.hamiltonian.basis
        assert (basis.name, basis.is_default) == ("sf-DZP+", True)
    assert not sf.mean_field(ACID, "sf-DZP+").mol.hamiltonian.basis.is_default
    with pytest.raises(ValueError, match=r"no basis for Cl in VB1.*sf-DZP"):
        sf.mean_field(ACID, "VB1")
    with pytest.raises(ValueError, match="covers H to Rn, so give a basis for Ra"):
        sf.mean_field(atom("Ra"))


def test_the_default_binds_the_extra_electron_of_fluoride():
    def affinity(basis):
        neutral = sf.mean_field(atom("F"), basis, stability=False).kernel()
        return 27.2114 * (neutral - sf.mean_field(atom("F"), basis, charge=-1).kernel())

    assert affinity(None) == pytest.approx(affinity("aug-sf-DZP"), abs=0.1)


def test_the_name_of_a_set_wins_over_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sf.load_basis({"H": [(1, 0, 1.25)]}).save("VB1")
    assert len(sf.load_basis("VB1")["H"]) == len(sf.load_basis("slater,H=VB1")["H"]) == 4
    assert sf.load_basis("./VB1")["H"] == (sf.Slater(1, 0, 1.25),)


@pytest.mark.parametrize(
    ("flags", "name"),
    [([], "sf-DZP+"), (["--basis", "slater, Cl=sf-dzp"], "power), sf-DZP for Cl")],
)
def test_the_report_names_each_set(tmp_path, flags, name):
    (path := tmp_path / "acid.xyz").write_text("2\n\nH 0 0 0\nCl 0 0 1.275\n")
    out, _ = finish(start("-m", "slaterforge", "energy", str(path), "--json", "--tol=1e-6", *flags))
    assert json.loads(out)["basis"].endswith(name)
    assert json.loads(out)["energy"] == pytest.approx(-460.1, abs=0.02)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("VB1,VB2", "two sets for the rest"),
        ("S=sf-TZP,S=koga", "two sets for S"),
        ("S=sf-TZP,s=koga", "names S twice"),
        ("VB1,S=", "is written as"),
        ("=VB1", "is written as"),
        ("VB1,S=VB2", "no basis for S in VB2"),
    ],
)
def test_a_bad_mixture_is_refused(text, why):
    with pytest.raises(ValueError, match=why):
        sf.load_basis(text)


def test_a_molecule_in_koga_and_an_anion_without_diffuse_shells_warn():
    for basis in ("koga", "VB1,Cl=koga"):
        with pytest.warns(UserWarning, match=r"koga is made for atoms.*Cl"):
            sf.mean_field(ACID, basis)
    for basis in ("VB1", "VB2", "sf-TZP", "core-sf-DZP"):
        with pytest.warns(UserWarning, match="F is an anion"):
            sf.mean_field(atom("F"), basis, charge=-1)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        sf.mean_field(atom("Cl"), "koga")
        sf.mean_field(atom("F"), {"F": [*sf.load_basis("VB1")["F"], (2, 1, 0.7)]}, charge=-1)
        for symbol in ("H", "F", "Na", "P", "Cu"):
            sf.mean_field(atom(symbol), "aug-sf-DZP", charge=-1)


@pytest.mark.parametrize("z", [37, 55, 87])
def test_fast_runs_past_krypton(z):
    """Two electrons in a 1s shell with ζ = Z - 5/16 have the energy -ζ²."""
    symbol = SYMBOLS[z - 1]
    zeta = z - 5 / 16
    mf = sf.mean_field(atom(symbol), {symbol: [(1, 0, zeta)]}, charge=z - 2, fast=True)
    assert mf.kernel() == pytest.approx(-(zeta**2), abs=5e-5)


def test_the_shipped_diffuse_and_tight_shells_follow_from_the_plain_ones(tmp_path):
    class FromShipped(make_sets.Maker):
        def plain(self, symbol, size):
            return sf.load_basis(f"sf-{size}")[symbol]

    assert make_sets.table(FromShipped(tmp_path)) == make_sets.OWN_SETS.read_text()


def test_the_default_lies_between_the_plain_set_and_the_augmented_one():
    default, whole = (sf.load_basis(prefix + "sf-DZP+") for prefix in ("", "aug-core-"))
    for x in ELEMENTS:
        parent = "sf-TZP" if x in SYMBOLS[20:30] else "sf-DZP"
        assert (
            set(sf.load_basis(parent)[x])
            <= set(default[x])
            < set(sf.load_basis("aug-" + parent)[x])
        )
        assert sorted(whole[x], key=repr) == sorted(
            sf.load_basis("aug-core-" + parent)[x], key=repr
        )
