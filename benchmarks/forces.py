"""Gradients: their error beside differences of the energy, and their cost beside `two_electron`."""

from time import process_time

import numpy as np
from mean_fields import HYDROXYL, WATER, slope
from molecules import benzene, displaced

import slaterforge as sf

AMMONIA = sf.Molecule(
    ["N", "H", "H", "H"], [(0, 0.1, 0.2), (1.8, 0, -0.5), (-0.8, 1.6, -0.6), (-1, -1.5, -0.4)]
)
FORMALDEHYDE = sf.Molecule(
    ["C", "O", "H", "H"], [(0, 0, 0), (0.1, 0.05, 2.35), (0, 1.8, -1.1), (0.3, -1.7, -1.15)]
)
CASES = [
    (WATER, "VB1", {}),
    (AMMONIA, "VB1", {}),
    (HYDROXYL, "VB1", {}),
    (FORMALDEHYDE, "slater", {}),
    (WATER, "VB1", {"cholesky": 1e-7}),
    (WATER, "VB1", {"xc": "b3lyp", "fast": False}),
    (FORMALDEHYDE, "slater", {"xc": "pbe", "fast": False}),
]


def errors():
    print(f"{'':34}five points  net force  torque")
    for molecule, basis, options in CASES:
        mf = sf.mean_field(molecule, basis, **options).run()
        gradient = mf.nuc_grad_method().kernel()
        directions = np.random.default_rng(0).normal(size=(2, *gradient.shape))
        directions /= np.linalg.norm(directions, axis=(1, 2), keepdims=True)
        error = max(abs(np.vdot(gradient, each) - slope(mf, each)) for each in directions)
        force = np.abs(gradient.sum(axis=0)).max()
        torque = np.abs(np.cross(molecule.coordinates, gradient).sum(axis=0)).max()
        name = " ".join([molecule.formula, basis, *(f"{k}={v}" for k, v in options.items())])
        print(f"{name:34}{error:11.0e}{force:11.0e}{torque:8.0e}", flush=True)


def smoothness():
    scanner, steps = sf.mean_field(WATER, "VB1").as_scanner(), 0.002 * np.arange(-7, 8)
    bond = np.zeros((3, 3))
    bond[1] = WATER.coordinates[1] - WATER.coordinates[0]
    energies = [scanner(WATER.coordinates + x * bond / np.linalg.norm(bond)) for x in steps]
    off = np.abs(np.polynomial.Polynomial.fit(steps, energies, 4)(steps) - energies).max()
    print(f"a scan of water's bond lies within {off:.0e} of a quartic", flush=True)


def cpu_seconds(function, *arguments):
    start = process_time()
    function(*arguments)
    return process_time() - start


def cost():
    """Each is timed once, as benzene takes long. The SCF has loaded what they need."""
    for molecule in (WATER, displaced(benzene())):
        mf = sf.mean_field(molecule, "VB1").run()
        integrals = cpu_seconds(sf.two_electron, molecule, "VB1")
        gradient = cpu_seconds(mf.nuc_grad_method().kernel)
        print(
            f"{molecule.formula} in VB1: two_electron {integrals:.1f} s, "
            f"the gradient {gradient / integrals:.1f} times that",
            flush=True,
        )


def main():
    errors()
    smoothness()
    cost()
