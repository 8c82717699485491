"""Draw docs/fit.png: the samples and the chosen Gaussians of one C-H bond."""

import numpy as np
from helpers import ROOT
from matplotlib.figure import Figure

import slaterforge as sf
from slaterforge.fitting import fit
from slaterforge.fitting.candidates import candidates
from slaterforge.fitting.density import all_pairs
from slaterforge.fitting.samples import samples
from slaterforge.fitting.scales import Scales
from slaterforge.fitting.targets import Targets

LENGTH, DEMAND = 2.05, fit.Demand(probe=9.0, allowed=1e-7, prune_by_degree=True)


def main():
    basis = sf.load_basis("VB1")
    targets = Targets(all_pairs(basis["C"], basis["H"]), concentric=False)
    (found,) = fit.fit_bonds(targets, [LENGTH], DEMAND, bytearray(1))
    scales = Scales.of(targets, (LENGTH, LENGTH), DEMAND.probe, fit.AIM_SHARE * DEMAND.allowed, 0)
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    left, right = figure.subplots(1, 2)

    for unseen, label, colour in ((False, "fitted", "C0"), (True, "kept to check", "C1")):
        x, z = LENGTH * samples(scales, unseen)[0]
        left.scatter(z, x, s=5, color=colour, label=f"{len(x)} {label}")
    left.set(xlim=(-3, 5), ylim=(-0.1, 5), ylabel="distance from the axis / bohr")
    left.set_title("Points where the potentials are compared")

    heights, inverses = candidates(scales)
    exponents = 1 / (inverses * LENGTH**2)
    right.scatter(LENGTH * heights, exponents, s=2, color="0.7", label=f"{len(heights)} candidates")
    counts = [sums.shape[1] for sums in found.coefficients]
    for degree, colour in ((0, "C0"), (len(counts) - 1, "C3")):
        own = slice(counts[degree])
        label = f"{counts[degree]} chosen for M = {degree}"
        right.scatter(found.heights[own], 1 / found.inverses[own], s=14, color=colour, label=label)
    right.set(
        xlim=(-3, 5), yscale="log", ylabel="exponent p / bohr⁻²", title="Gaussians on the axis"
    )
    for axes in (left, right):
        axes.set_xticks(np.arange(-2, 5, 2).tolist())
        axes.set_xlabel(f"z / bohr, with C at 0 and H at {LENGTH}")
        axes.legend(loc="upper right", framealpha=1)
    figure.savefig(ROOT / "docs" / "fit.png", dpi=90)
    print(
        f"{len(targets.degrees)} targets; Gaussians by degree {counts}; error {found.errors.max():.1e}"
    )
