"""The error and the cost of the fits as each of their empirical constants moves.

Each row gives, beside the constants as they are: the Gaussians that are chosen (the assembly costs
their square), the time, the fits that had to be made again, and the true error over the estimate.
That error is measured at fresh random points, so a figure above 1 means a false estimate.
"""

from time import process_time

import numpy as np

import slaterforge as sf
from slaterforge.fitting import candidates, fit, samples, scales
from slaterforge.fitting.density import all_pairs
from slaterforge.fitting.targets import Targets
from slaterforge.generated import lines
from slaterforge.integrals.lines import kernels
from slaterforge.numeric import least_squares

MODULES = (scales, samples, candidates, fit, least_squares)
FIXED = {"GOLDEN", "EPSILON", "WEIGHTED_CHARGE", "LEVELS"}
CASES = [  # two elements, their distances, and the residual allowed
    ("C", "C", [2.64], 5e-10),
    ("C", "H", [2.05], 5e-7),
    ("O", "H", [3.6, 3.9, 4.2], 5e-9),
    ("H", "H", [9.4], 5e-9),
    ("C", "C", [0.0], 5e-10),
]
FACTORS = (2 / 3, 3 / 2)


def true_error(targets, found, distance):
    """The largest error of any density's potential, over its estimate."""
    rng = np.random.default_rng(0)
    radii, angles = np.exp(rng.uniform(-2.5, 4, 600)), rng.uniform(0, np.pi, 600)
    angles = np.full_like(angles, np.pi / 2) if targets.concentric else angles
    points = radii * np.array([np.sin(angles), np.cos(angles)])
    points[1, ::2] += distance
    residuals, _ = targets.values(distance, points, 1e-13, bytearray(1))
    top = targets.degree
    functions = lines.potentials(kernels(top), found.heights, found.inverses, points, top)
    for degree, (mixing, sums) in enumerate(zip(found.mixings, found.coefficients)):
        residuals[targets.degrees == degree] -= mixing @ sums @ functions[degree, : sums.shape[1]]
    blocks = targets.owners == np.arange(len(found.errors))[:, None]
    return np.sqrt(blocks @ residuals**2).max() / found.errors.max()


def measure():
    """Gaussians, seconds, second tries, and the true error over the estimate."""
    basis, train, tries = sf.load_basis("VB1"), fit.Fitter.train, []
    gaussians = seconds = worst = 0
    fit.Fitter.train = lambda *arguments: tries.append(train(*arguments))
    try:
        for first, second, distances, allowed in CASES:
            targets = Targets(all_pairs(basis[first], basis[second]), not distances[0])
            start = process_time()
            fits = fit.fit_bonds(targets, distances, fit.Demand(11.0, allowed, True), bytearray(1))
            seconds += process_time() - start
            gaussians += sum(sums.shape[1] for sums in fits[0].coefficients)
            worst = max(worst, true_error(targets, fits[0], distances[0]))
    finally:
        fit.Fitter.train = train
    return gaussians, seconds, len(tries) - len(CASES), worst


def main():
    gaussians, seconds, again, worst = min((measure() for _ in range(3)), key=lambda row: row[1])
    print(f"{gaussians} Gaussians, {seconds:.2f} s, {again} made again, error {worst:.2f}")
    print(f"{'':28}", *(f"{f'times {x:.2f}: size time again error':>34}" for x in FACTORS))
    for module in MODULES:
        for name, value in list(vars(module).items()):
            if name[0] == "_" or not name.isupper() or name in FIXED:
                continue
            print(f"{name:20}{value:9.3g}", end="")
            for factor in FACTORS:
                setattr(
                    module, name, round(factor * value) if type(value) is int else factor * value
                )
                row = measure()
                print(
                    f"{row[0] / gaussians:17.2f}{row[1] / seconds:5.1f}{row[2]:6}{row[3]:7.2f}",
                    end="",
                )
            setattr(module, name, value)
            print(flush=True)
