"""The sets past krypton, the relativistic cores of the lighter ones, and the sets that X2C refuses."""

import pickle

import numpy as np
import pytest
from mean_fields import atom

import slaterforge as sf
from slaterforge.basis.choice import basis_for
from slaterforge.basis.relativistic_cores import fault_of
from slaterforge.basis.spherical_atom import solve_atom
from slaterforge.chemistry import make_heavy_sets
from slaterforge.chemistry.basis_design.frozen_fock import limit_of, misfit
from slaterforge.chemistry.optimize_basis import least_eigenvalue
from slaterforge.core.elements import NUMBERS, SYMBOLS
from slaterforge.core.ground_states import configuration

# The energy and the highest level, from a separate program in nearly complete Slater and Gaussian sets.
X2C_LIMITS = {
    "Ar": (-528.633172, -0.590326),
    "Kr": (-2788.298078, -0.523180),
    "Ag": (-5312.988724, -0.236939),
    "I": (-7112.985685, -0.402010),
    "Au": (-19013.228010, -0.290295),
    "Rn": (-23565.335879, -0.427603),
}
BROMIDE = sf.Molecule(["H", "Br"], [(0, 0, 0), (0, 0, 2.67)])
IODIDE = sf.Molecule(["H", "I"], [(0, 0, 0), (0, 0, 3.04)])


def shells_for_x2c(symbol, name):
    return basis_for(atom(symbol), name, x2c=True)[symbol]


@pytest.mark.parametrize("symbol", X2C_LIMITS)
def test_an_atom_is_near_its_x2c_limit(symbol):
    z = NUMBERS[symbol]
    energy, level = X2C_LIMITS[symbol]
    found = solve_atom(z, configuration(z), shells_for_x2c(symbol, "sf-TZP"), x2c=True)
    assert found.energy == pytest.approx(energy, abs=0.05)
    assert max(found.levels.values()) == pytest.approx(level, abs=3e-4)


def test_the_trainer_reaches_the_limit_and_has_the_right_gradient():
    limit = limit_of(36, configuration(36))
    assert limit.energy == pytest.approx(X2C_LIMITS["Kr"][0], abs=3e-4)
    assert limit.levels[4, 1] == pytest.approx(X2C_LIMITS["Kr"][1], abs=1e-5)

    # The last shells nearly coincide, so the penalty is at work too.
    n, zeta = np.array([2.0, 3, 3, 4, 4, 4]), np.array([18.0, 14, 6, 2.4, 2.1, 1.9])
    step = 1e-4 * np.random.default_rng(1).normal(size=6)
    ahead, behind = (misfit([limit.targets[1]], n, zeta * np.exp(x))[0] for x in (step, -step))
    slope = misfit([limit.targets[1]], n, zeta)[1] @ step
    assert slope == pytest.approx((ahead - behind) / 2, rel=1e-4)


@pytest.mark.parametrize("name", ["sf-DZP", "sf-TZP", "sf-QZP"])
def test_every_element_carries_x2c_in_independent_shells(name):
    for prefix in ("", "aug-core-"):
        for symbol in sf.load_basis(name):
            shells = shells_for_x2c(symbol, prefix + name)
            assert least_eigenvalue(shells) > 1e-6
            assert fault_of(NUMBERS[symbol], shells) is None
            assert shells_for_x2c(symbol, {symbol: shells}) == shells


def test_the_sizes_and_the_default():
    medium, default = sf.load_basis("sf-TZP"), sf.load_basis("sf-DZP+")
    assert list(medium) == list(default) == SYMBOLS[:86]
    for symbol in make_heavy_sets.ELEMENTS:
        most = 110 if NUMBERS[symbol] <= 54 else 160
        assert sum(2 * shell.l + 1 for shell in medium[symbol]) <= most
        assert max(shell.n for shell in sf.load_basis("aug-core-sf-TZP")[symbol]) == 4
    for symbol in ("Pd", "Gd", "Au"):
        assert [shell.l for shell in set(default[symbol]) - set(medium[symbol])] == [0]
    with pytest.raises(ValueError, match=r"I in sf-QZP, which covers H to Kr; it is in .*sf-TZP"):
        sf.mean_field(IODIDE, "sf-QZP", x2c=True)


def test_the_recipe_makes_rubidium_again_and_resumes(tmp_path):
    steps = []
    made = make_heavy_sets.Maker(tmp_path, steps.append).plain("Rb", "DZP")
    shipped = sf.load_basis("sf-DZP")["Rb"]
    assert [x.zeta for x in made] == pytest.approx([x.zeta for x in shipped], rel=0.02)
    assert steps
    assert make_heavy_sets.Maker(tmp_path, pytest.fail).plain("Rb", "DZP") == made


def test_the_shipped_diffuse_and_tight_shells_follow_from_the_plain_ones(tmp_path):
    class FromShipped(make_heavy_sets.Maker):
        def plain(self, symbol, size):
            return sf.load_basis(f"sf-{size}")[symbol]

    assert make_heavy_sets.table(FromShipped(tmp_path)) == make_heavy_sets.HEAVY_SETS.read_text()


def test_the_core_comes_with_x2c_by_whatever_way_the_set_was_given(tmp_path):
    plain = sf.load_basis("sf-DZP")["Br"]
    sf.load_basis({"H": "VB1", "Br": "sf-DZP"}).save(tmp_path)
    fields = [
        *(sf.mean_field(BROMIDE, x, x2c=True) for x in ("VB1,Br=sf-DZP", tmp_path)),
        sf.mean_field(BROMIDE, sf.load_basis("sf-DZP"), x2c=True, ghost=[1]),
        sf.mean_field(BROMIDE, "sf-DZP").x2c(),
    ]
    for mf in (*fields, pickle.loads(pickle.dumps(fields[0]))):
        added = set(mf.mol.hamiltonian.basis["Br"]) - set(plain)
        assert sorted(shell.l for shell in added) == [0, 0, 1]
    assert sf.mean_field(BROMIDE, "sf-DZP").mol.hamiltonian.basis["Br"] == plain
    assert sf.mean_field(BROMIDE, x2c=True).mol.hamiltonian.basis.is_default


def test_a_heavy_atom_in_an_own_set_needs_x2c():
    for basis in (None, "aug-sf-TZP", {"H": "VB1", "I": list(sf.load_basis("sf-DZP")["I"])}):
        with pytest.raises(ValueError, match=r"^I in an sf- set .* every species of a reaction"):
            sf.mean_field(IODIDE, basis)
    with pytest.raises(ValueError, match="a ghost of I"):
        sf.mean_field(IODIDE, ghost=[1])
    assert sf.mean_field(atom("I"), "koga").mol.nelectron == 53


def test_x2c_is_refused_by_the_shells():
    koga = sf.load_basis("koga")
    with pytest.raises(ValueError, match=r"Kr in koga are not tight enough .* 1s .* take sf-DZP"):
        sf.mean_field(atom("Kr"), "koga", x2c=True)
    with pytest.raises(ValueError, match="not tight enough"):
        sf.mean_field(atom("Kr"), "koga").x2c()
    with pytest.raises(ValueError, match=r"Au in the given shells .* each 1s"):
        sf.mean_field(atom("Au"), {"Au": [*koga["Au"], (4, 1, 1.2), (4, 3, 2.0)]}, x2c=True)
    tight_s = [shell for shell in sf.load_basis("sf-TZP")["Au"] if shell.l == 0]
    with pytest.raises(ValueError, match="each 2p"):
        sf.mean_field(atom("Au"), {"Au": [*tight_s, *(x for x in koga["Au"] if x.l)]}, x2c=True)

    # Light atoms pass, and so do a ghost and an ion whose p shells only polarise.
    assert fault_of(10, sf.load_basis("VB1")["Ne"]) is None
    assert fault_of(79, [*tight_s, sf.Slater(2, 1, 2.0)]) is None
    assert sf.mean_field(IODIDE, "VB1,I=koga", x2c=True, ghost=[1]).mol.nelectron == 1
