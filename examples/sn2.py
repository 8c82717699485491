"""Draw sn2.png: the energy profile of F⁻ + CH₃Cl → CH₃F + Cl⁻ with B3LYP, in the gas and in water."""

from pathlib import Path

import matplotlib.pyplot as plt

import slaterforge as sf

KCAL = 627.5095
FOLDER = Path(__file__).with_suffix("")
STAGES = {
    "F⁻ + CH₃Cl": ("fluoride", "chloromethane"),
    "[F···CH₃···Cl]⁻": ("saddle",),
    "CH₃F + Cl⁻": ("fluoromethane", "chloride"),
}


def energy(name, solvent):
    molecule = sf.Molecule.from_xyz(FOLDER / f"{name}.xyz")
    return sf.mean_field(molecule, xc="b3lyp", solvent=solvent).kernel()


figure, axes = plt.subplots(figsize=(6, 3.8), layout="constrained")
for label, solvent in (("in water (SMD)", "water"), ("in the gas", None)):
    totals = [sum(energy(name, solvent) for name in names) for names in STAGES.values()]
    levels = [KCAL * (total - totals[0]) for total in totals]
    print(f"{label}: barrier {levels[1]:+.1f}, reaction {levels[2]:+.1f} kcal/mol")
    ends = [stage + side for stage in range(3) for side in (-0.2, 0.2)]
    (line,) = axes.plot(ends, [level for level in levels for _ in range(2)], label=label)
    for stage in (1, 2):
        place = stage, levels[stage] + 0.8
        axes.annotate(f"{levels[stage]:+.1f}", place, ha="center", color=line.get_color())
axes.set_xticks(range(3), STAGES)
axes.set(ylabel="energy / kcal mol⁻¹", ylim=(-37, 17))
axes.legend(frameon=False, loc="lower left")
figure.savefig("sn2.png", dpi=120)
