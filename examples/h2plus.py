"""H2+ with a growing basis, and its potential curve: `python examples/h2plus.py [FILE.png]`.

One electron needs only these integrals, so the energy falls to the exact one from above.
"""

import sys

import numpy as np

import slaterforge as sf

EXACT = -1.1026342144949465  # the electronic energy at R = 2 bohr

# The exponents are optimised together, for the largest basis at R = 2.
ADDED = {
    "1s": [(1, 0, 1.48)],
    "+ 2p": [(2, 1, 1.6)],
    "+ 2s 3d": [(2, 0, 1.46), (3, 2, 1.89)],
    "+ 1s 3s 3p": [(1, 0, 2.39), (3, 0, 1.58), (3, 1, 1.69)],
    "+ 2p 4d 4f": [(2, 1, 2.68), (4, 2, 2.07), (4, 3, 2.3)],
    "+ 4p 3d 5d 5f": [(4, 1, 2.88), (3, 2, 3.03), (5, 2, 2.86), (5, 3, 2.46)],
}
BASES = {
    name: [shell for shells in list(ADDED.values())[: i + 1] for shell in shells]
    for i, name in enumerate(ADDED)
}


def energy(distance, shells):
    """The lowest eigenvalue, leaving out combinations of functions that are almost zero."""
    matrices = sf.one_electron(
        sf.Molecule(["H", "H"], [(0, 0, 0), (0, 0, distance)]), {"H": shells}
    )
    norms, vectors = np.linalg.eigh(matrices.overlap)
    orthonormal = vectors[:, norms > 1e-8] / np.sqrt(norms[norms > 1e-8])
    return np.linalg.eigvalsh(
        orthonormal.T @ (matrices.kinetic + matrices.attraction) @ orthonormal
    )[0]


def plot(path):
    from matplotlib.figure import Figure

    distances, figure = np.linspace(0.9, 8, 45), Figure(figsize=(6.4, 4), layout="constrained")
    axes, names = figure.subplots(), list(BASES)
    for name, label in (
        (names[0], "1s"),
        (names[1], "1s and 2p"),
        (names[-1], "the largest basis"),
    ):
        axes.plot(distances, [energy(r, BASES[name]) + 1 / r for r in distances], label=label)
    axes.plot(2, EXACT + 0.5, "k+", markersize=10, label="exact")
    axes.set(
        xlabel="R / bohr", ylabel="total energy / hartree", title="H$_2^+$", ylim=(-0.61, -0.42)
    )
    axes.legend()
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    for name, shells in BASES.items():
        value = energy(2.0, shells)
        print(f"{name:14} {value:.10f}  {value - EXACT:.1e} above the exact energy")
    plot(target := sys.argv[1] if len(sys.argv) > 1 else "h2plus.png")
    print(f"wrote {target}")
