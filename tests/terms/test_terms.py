"""A job sums over the terms of the energy, and refuses by name one that it would have to leave out."""

import pickle

import numpy as np
import pytest
from mean_fields import HYDROXYL, WATER, coarse, slope
from pyscf import qmmm

import slaterforge as sf
from slaterforge import operators as op
from slaterforge.chemistry.response import Response
from slaterforge.terms.term import by_spin

FIELD = np.array([0.004, -0.007, 0.01])


class ElectricField(sf.EnergyTerm):
    def __init__(self, field):
        self.field = field
        self.potential = op.dot(field, op.r)

    def fock(self, mol, densities):
        return sf.operator_matrix(self.potential, mol.molecule, "slater")

    def energy(self, mol, densities):
        nuclei = mol.atom_charges() @ mol.atom_coords() @ self.field
        return np.vdot(densities.sum(axis=0), self.fock(mol, densities)) - nuclei

    def gradient(self, mol, densities):
        electrons = sf.operator_gradient(self.potential, mol.molecule, "slater", densities.sum(0))
        return electrons - np.outer(mol.atom_charges(), self.field)


class LinearField(sf.OneElectronTerm):
    def matrix(self, mol):
        return np.tensordot(FIELD, mol.intor("int1e_r"), 1)

    def constant(self, mol):
        return -mol.atom_charges() @ mol.atom_coords() @ FIELD


class Onsager(sf.EnergyTerm):
    """The reaction field of the electrons' dipole, which depends on the density."""

    def fock(self, mol, densities):
        position = mol.intor("int1e_r")
        dipoles = np.einsum("xij,...ij->...x", position, 2 * densities.mean(axis=0))
        return -0.01 * np.tensordot(dipoles, position, 1)

    def energy(self, mol, densities):
        return np.vdot(densities.sum(axis=0), self.fock(mol, densities)) / 2

    def response(self, mol, densities, perturbation):
        return lambda changes: np.broadcast_to(self.fock(mol, changes), changes.shape)


def in_a_field(field, molecule=WATER, others=(), **options):
    terms = [ElectricField(field), *others]
    return coarse(sf.mean_field(molecule, "slater", terms=terms, **options)).run()


@pytest.mark.parametrize(
    ("molecule", "options"),
    [(WATER, {}), (HYDROXYL, {"fast": True}), (WATER, {"xc": "pbe0"})],
)
def test_a_users_field_has_an_energy_and_a_gradient(molecule, options):
    mf = in_a_field(FIELD, molecule, **options)
    up, down = (in_a_field(scale * FIELD, molecule, **options).e_tot for scale in (1.01, 0.99))
    assert (up - down) / 0.02 == pytest.approx(-mf.dip_moment(unit="AU") @ FIELD, abs=1e-6)
    direction = np.random.default_rng(0).normal(size=(mf.mol.natm, 3))
    gradient = mf.nuc_grad_method().kernel()
    assert np.vdot(gradient, direction) == pytest.approx(slope(mf, direction, 0.003), abs=2e-6)


def test_a_job_refuses_a_term_by_name():
    mf = sf.mean_field(WATER, "slater", terms=[ElectricField(FIELD)])
    for job in (sf.nmr_shielding, sf.polarizability, sf.frequencies):
        with pytest.raises(NotImplementedError, match="ElectricField"):
            job(mf)
    with pytest.raises(NotImplementedError, match="gradient is not offered with LinearField"):
        sf.mean_field(WATER, "slater", terms=[LinearField()]).nuc_grad_method()
    with pytest.raises(TypeError, match="terms must be a list"):
        sf.mean_field(WATER, "slater", terms=LinearField())


def test_a_linear_term_reaches_correlated_methods_and_pickles():
    linear, general = sf.mean_field(WATER, "slater", terms=[LinearField()]).run(), in_a_field(FIELD)
    assert linear.e_tot == pytest.approx(general.e_tot, abs=1e-9)
    assert linear.CCSD().run().e_tot == pytest.approx(general.CCSD().run().e_tot, abs=1e-8)
    assert linear.CASCI(5, 10).run().e_tot == pytest.approx(linear.e_tot, abs=1e-9)
    assert pickle.loads(pickle.dumps(linear)).kernel() == pytest.approx(linear.e_tot, abs=1e-9)
    with pytest.raises(NotImplementedError, match="ElectricField"):
        general.CASCI(5, 10)


@pytest.mark.parametrize("charge", [0, 1])
def test_a_term_that_follows_the_density_responds(charge):
    mf = sf.mean_field(WATER, "slater", charge=charge, terms=[Onsager()]).run()
    up, down = (
        in_a_field(sign * FIELD / 20, others=[Onsager()], charge=charge).dip_moment(unit="AU")
        for sign in (1, -1)
    )
    assert sf.polarizability(mf) @ FIELD == pytest.approx(10 * (up - down), abs=1e-6)
    second_order = sf.mean_field(WATER, "slater", charge=charge, terms=[Onsager()]).newton()
    assert second_order.run(conv_tol_grad=1e-6).e_tot == pytest.approx(mf.e_tot, abs=1e-8)


@pytest.mark.parametrize(
    "options",
    [
        {"x2c": True},
        {"xc": "hse06", "charge": 1, "fast": True},
        {"xc": "cam-b3lyp-d3bj", "cholesky": 1e-6},
        {"xc": "wb97m-v"},
    ],
)
def test_the_terms_add_up_to_what_pyscf_solves(options):
    mf = coarse(sf.mean_field(WATER, "slater", **options))
    mf = qmmm.mm_charge(mf, [(3.0, 1.0, 2.0)], [0.4], unit="Bohr")
    density = mf.get_init_guess()
    energy = sum(term.energy(mf.mol, by_spin(density)) for term in mf.terms)
    assert energy == pytest.approx(mf.energy_tot(density), abs=1e-9)
    fock = sum(term.fock(mf.mol, by_spin(density)) for term in mf.terms)
    assert np.abs(fock - mf.get_fock(dm=density)).max() < 1e-9


@pytest.mark.parametrize("xc", [None, "cam-b3lyp"])
@pytest.mark.parametrize("triplet", [False, True])
def test_the_response_is_that_of_pyscf(xc, triplet):
    mf = coarse(sf.mean_field(WATER, "slater", xc=xc)).run()
    changes = np.random.default_rng(0).normal(size=(2, 7, 7))
    expected = mf.gen_response(singlet=not triplet, hermi=0)(2 * changes)
    potentials = Response(mf, "a test", triplet=triplet).potentials(changes[None])[0]
    assert potentials == pytest.approx(expected, abs=1e-9)
