"""PBE reaction energies, dipoles and polarizabilities of 28 molecules, against the basis-set limit.

It draws docs/basis-errors.png. The limits and the Gaussian values are those of tests/data/pbe-limits.json.
The mean absolute error of hydrogenation is over the 16 molecules that are no hydrides.
"""

import numpy as np
from basis_jobs import converged, formula, hydrogenation, kept, mean_field, solve
from helpers import ROOT, reference
from matplotlib.figure import Figure

import slaterforge as sf

ROWS = [row | {"atoms": tuple(map(tuple, row["atoms"]))} for row in reference("pbe-limits")["rows"]]
OURS = ("sf-DZP", "sf-TZP", "sf-QZP")
GAUSSIANS = ("def2-SVP", "def2-TZVP", "pc-2", "def2-QZVP")


def errors(results, rows=ROWS):
    """The functions in all, and the mean errors of hydrogenation and of the dipole."""
    energies, dipoles, sizes = zip(*results)
    found = {formula(row["atoms"]): energy for row, energy in zip(rows, energies)}
    limits = {formula(row["atoms"]): row["energy"] for row in rows}
    reactions = [
        hydrogenation(row["atoms"], found) - hydrogenation(row["atoms"], limits)
        for row in rows
        if not row["hydride"]
    ]
    moments = np.subtract(dipoles, [np.linalg.norm(row["dipole"]) for row in rows])
    return sum(sizes), np.abs(reactions).mean(), np.abs(moments).mean()


def results_in(basis, rows=ROWS):
    if basis in GAUSSIANS:
        return [row["gaussian"][basis.lower()] for row in rows]
    return [solve(row["atoms"], basis, "pbe") for row in rows]


@kept
def polarizability(atoms, basis):
    """Its diagonal."""
    return (
        sf.polarizability(converged(mean_field(atoms, basis, "pbe", fast=True))).diagonal().tolist()
    )


def draw(found):
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    labels = "hydrogenation energy, kcal/mol", "dipole moment, atomic units"
    for column, (axes, label) in enumerate(zip(figure.subplots(1, 2), labels), 1):
        for names, style, kind in ((OURS, "o-", "Slater"), (GAUSSIANS, "s--", "Gaussian")):
            points = [(found[name][0] / len(ROWS), found[name][column]) for name in names]
            (line,) = axes.semilogy(*zip(*points), style, label=kind)
            for name, point in zip(names, points):
                shift = (-48, -10) if kind == "Slater" else (6, 4)
                axes.annotate(
                    name, point, shift, textcoords="offset points", color=line.get_color()
                )
        axes.set(xlabel="basis functions in the mean molecule", ylabel=f"mean error of the {label}")
        axes.margins(0.22, 0.1)
        axes.grid(alpha=0.3, which="both")
        axes.legend(title="lower left is better")
    figure.savefig(ROOT / "docs" / "basis-errors.png", dpi=100)


def table(names, rows):
    print(f"{len(rows)} molecules  functions  hydrogenation, kcal/mol  dipole")
    found = {}
    for name in names:
        found[name] = errors(results_in(name, rows), rows)
        print("{:14}{:9}{:25.2f}{:8.4f}".format(name, *found[name]), flush=True)
    return found


def main():
    draw(table([*OURS, *GAUSSIANS], ROWS))
    light = [row for row in ROWS if {atom[0] for atom in row["atoms"]} <= set("HCNOF")]
    table(["VB1", "VB2", *OURS, *GAUSSIANS], light)
    off = [abs(np.divide(polarizability(x["atoms"], "aug-sf-TZP"), x["alpha"]) - 1) for x in ROWS]
    worst = ROWS[np.max(off, axis=1).argmax()]["name"]
    print(f"aug-sf-TZP: α is off by {np.mean(off):.2%}, and at most {np.max(off):.2%} ({worst})")
