"""A molecule's two-electron integrals, beside libcint in a Gaussian basis."""

import os
from functools import partial
from tempfile import TemporaryDirectory
from unittest.mock import patch

import libcint
import numpy as np
from helpers import ROOT
from molecules import benzene, displaced
from pyscf import gto
from timing import best_times

import slaterforge as sf
from slaterforge.fitting.fit import center_fits


def afresh(molecule, **options):
    """With nothing kept from an earlier call."""
    center_fits.cache.clear()
    with TemporaryDirectory() as empty, patch.dict(os.environ, SLATERFORGE_CACHE=empty):
        return sf.two_electron(molecule, "VB1", tol=1e-8, **options)


def in_gaussians(molecule, basis):
    mol = gto.M(atom=list(zip(molecule.symbols, molecule.coordinates)), unit="bohr", basis=basis)
    return mol, partial(mol.intor, "int2e", aosym="s8")


def six_gaussians(shell):
    exponents, weights = libcint.molecule([shell], libcint.SIX)[0]._env[-12:].reshape(2, 6)
    return [shell.l, *zip(exponents, weights / gto.gto_norm(shell.l, exponents))]


def main():
    water = displaced(sf.Molecule.from_xyz(ROOT / "examples" / "water.xyz"))
    six = {symbol: list(map(six_gaussians, sf.load_basis("VB1")[symbol])) for symbol in "OH"}
    _, peer = in_gaussians(water, six)
    ours, theirs = best_times(partial(afresh, water, threads=1), peer, rounds=5)
    exact = sf.two_electron(water, "VB1", tol=1e-10, order="pyscf").packed
    errors = [np.abs(x - exact).max() for x in (afresh(water, order="pyscf").packed, peer())]
    print(
        f"water in VB1: {ours:.2f} s, {ours / theirs:.2f} of libcint on six Gaussians a shell; "
        "errors {:.0e} and {:.0e}".format(*errors)
    )

    ring = displaced(benzene())
    mol, peer = in_gaussians(ring, "6-311g**")
    calls = (partial(afresh, ring, threads=count) for count in (1, 2))
    one, two, theirs = best_times(*calls, peer, rounds=2)
    print(
        f"benzene in VB1: {one:.1f} s, {one / theirs:.1f} times libcint in 6-311G** "
        f"({mol.nao} functions, {theirs:.1f} s); two threads give {one / two:.2f} times one"
    )
