"""Wall time against the distance from the Hartree-Fock limit, beside PySCF's Gaussian bases.

It draws docs/limit.png. Each time is a whole job on one thread: the integrals, the guess and the
SCF, with no fit or atom kept from an earlier job. The kernels of VB3's g shells are built on
demand, by a first run that is not timed.
"""

from time import perf_counter

from helpers import ROOT
from matplotlib.figure import Figure
from pyscf import gto

import slaterforge as sf
from slaterforge.bridges import guess
from slaterforge.fitting.fit import fit_center

# The atoms, their distance in bohr, and the limit by finite differences, from the program x2dhf.
MOLECULES = {
    "HF": (("F", "H"), 1.7328, -100.0708025),
    "N₂": (("N", "N"), 2.068, -108.99382564),
}
TOL = 1e-6  # of the repulsion integrals: ample, as no basis here comes within 1e-5 of the limit
CONVERGED = {"conv_tol": 1e-9, "conv_tol_grad": 1e-9**0.5}  # PySCF's defaults, for both sides


def in_slaters(symbols, places, basis, tol=TOL):
    return sf.mean_field(sf.Molecule(symbols, places), basis, tol=tol, threads=1).run(**CONVERGED)


def in_gaussians(symbols, places, basis):
    """With room to keep the integrals, which is PySCF's fastest exact route."""
    atoms = list(zip(symbols, places))
    mol = gto.M(atom=atoms, unit="bohr", basis=basis, max_memory=8000, verbose=0)
    return mol.RHF().run(chkfile=None, **CONVERGED)


SERIES = {
    f"slaterforge, tol={TOL:g}": (in_slaters, ("VB1", "VB2", "VB3")),
    "PySCF, Gaussians": (in_gaussians, ("cc-pVDZ", "cc-pVTZ", "cc-pVQZ", "cc-pV5Z")),
}
STYLES = (
    ("o-", {"xytext": (-6, -10), "ha": "right", "color": "C0"}),
    ("s--", {"xytext": (6, 5), "color": "C1"}),
)


def timed(job, *arguments):
    """The least time of three runs, or of as many as start within ten seconds."""
    times = []
    while len(times) < 3 and sum(times) < 10:
        fit_center.cache_clear()
        guess._atom.cache_clear()
        start = perf_counter()
        mf = job(*arguments)
        times.append(perf_counter() - start)
        if not mf.converged:
            raise RuntimeError(f"the SCF did not converge for {arguments}")
    return min(times), mf.e_tot, mf.mol.nao


def main():
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    print(
        "molecule  basis    functions          energy  above the limit  seconds  change at 10 tol"
    )
    for axes, (name, (symbols, distance, limit)) in zip(panels, MOLECULES.items()):
        places = [(0, 0, 0), (0, 0, distance)]
        for (label, (job, bases)), (style, side) in zip(SERIES.items(), STYLES):
            points = []
            for basis in bases:
                # A looser run builds any missing kernel, and shows that TOL is ample.
                loose = job(symbols, places, basis, 10 * TOL).e_tot if job is in_slaters else None
                seconds, energy, size = timed(job, symbols, places, basis)
                points.append((energy - limit, seconds))
                axes.annotate(
                    f"{basis} ({size})", points[-1], textcoords="offset points", fontsize=9, **side
                )
                print(
                    f"{name:10}{basis:9}{size:9}{energy:16.7f}{energy - limit:17.1e}{seconds:9.2f}",
                    "" if loose is None else f"{abs(energy - loose):17.0e}",
                    flush=True,
                )
            axes.loglog(*zip(*points), style, label=label)
        axes.set(title=f"{name} at {distance} bohr", xlabel="hartree above the Hartree-Fock limit")
        axes.margins(0.32, 0.1)
        axes.grid(alpha=0.3)
    panels[0].set_ylabel("seconds for the whole job, on one thread")
    panels[0].legend(loc="lower left", title="lower left is better")
    figure.savefig(ROOT / "docs" / "limit.png", dpi=100)
