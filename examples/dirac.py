"""The Dirac equation for U91+, H2+ and Th2 179+: `python examples/dirac.py [FILE.png]`.

Energies are electronic, in hartree, without the rest mass. The nuclei are points.
"""

import sys

import numpy as np
from scipy.linalg import block_diag, eigh
from scipy.optimize import minimize

import slaterforge as sf
from slaterforge.operators import coulomb, cross, dot, nabla

C = 137.035999084
PAULI = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])

# S, T, V, and the two parts of (σ·p) V (σ·p) = p·Vp + iσ·(p × Vp), under libcint's names.
OPERATORS = {
    "int1e_ovlp": 1,
    "int1e_kin": -dot(nabla, nabla) / 2,
    "int1e_nuc": coulomb,
    "int1e_pnucp": -dot(nabla * coulomb, nabla),
    "int1e_pnucxp": -cross(nabla * coulomb, nabla),
}

# With lengths in 1/Z, two nuclei 2/Z apart are H2+ with c/Z for c. So the ions share their integrals.
PLACES = [(0, 0, 0), (0, 0, 2)]
NAMES = {1: "H$_2^+$", 90: "Th$_2^{179+}$"}
LIMITS = {1: -1.10264158103, 90: -9504.756648}  # by Z, from polynomials in spheroidal coordinates

# For each basis: how many valence shells s to f it has, and how many tight s and p shells.
SIZES = [
    ((2, 1), (0, 0)),
    ((3, 2, 1), (1, 0)),
    ((4, 3, 2, 1), (2, 0)),
    ((4, 3, 3, 1), (5, 1)),
    ((5, 4, 3, 2), (8, 3)),
]


def atomic_level(z, kappa=-1):
    """The lowest level of a negative κ, with one radial function for both components.

    That function is real and vanishes at both ends, so d/dr has no diagonal element, and 1/r is
    all that is left of the radial equation.
    """
    gamma = np.sqrt(kappa**2 - (z / C) ** 2)
    shell = sf.Slater(gamma, 0, z / abs(kappa))
    inverse_r = sf.nuclear_attraction(shell, shell, (0, 0, 0)).item()
    potential = -z * inverse_r
    coupling = C * kappa * inverse_r
    return np.linalg.eigvalsh([[potential, coupling], [coupling, potential - 2 * C**2]])[1]


def molecular_level(z, matrices, momenta):
    """The ground state, with σ·p χ as the small component's basis. One atom's shells have `momenta`."""
    parities = [(-1) ** l for l in momenta for _ in range(2 * l + 1)]
    gerade = np.vstack([np.eye(len(parities)), np.diag(parities)])
    *spin_free, pvxp = (gerade.T @ matrix @ gerade for matrix in matrices)
    overlap, kinetic, attraction, pvp = (np.kron(np.eye(2), matrix) for matrix in spin_free)
    w = pvp + 1j * sum(map(np.kron, PAULI, pvxp))

    c = C / z
    dirac = np.block([[attraction, kinetic], [kinetic, w / (4 * c**2) - kinetic]])
    metric = block_diag(overlap, kinetic / (2 * c**2))
    positronic = len(overlap)  # so many levels lie below -2c²
    return z**2 * eigh(dirac, metric, eigvals_only=True)[positronic]


def slater_shells(valence, tight):
    shells = [
        (l + 1 + k, l, 1.5 + 0.35 * l) for l, count in enumerate(valence) for k in range(count)
    ]
    shells += [(1, 0, 3.5 * 2.5**k) for k in range(tight[0])]
    shells += [(2, 1, 4.5 * 3**k) for k in range(tight[1])]
    return sorted(shells, key=lambda shell: shell[1])


def slater_levels(shells):
    """Those of both ions, by Z."""
    ion = sf.Molecule(["H", "H"], PLACES)
    matrices = [sf.operator_matrix(x, ion, {"H": shells}, tol=1e-9) for x in OPERATORS.values()]
    momenta = [l for _, l, _ in shells]
    return {z: molecular_level(z, matrices, momenta) for z in LIMITS}


def gaussian_level(z, momenta):
    """With as many Gaussians of each l, in tempered series that are optimised for this ion."""
    from pyscf import gto

    ls = np.array(momenta)
    ranks = np.array([momenta[:i].count(l) for i, l in enumerate(momenta)])
    counts = np.bincount(ls)[ls]

    def level(parameters):
        first_s, first_p, rise, step_s, step, widening = parameters
        firsts = np.select([ls == 0, ls == 1], [first_s, first_p], rise * ls - 0.4 * counts - 1)
        logarithms = firsts + np.where(ls == 0, step_s, step) * ranks + widening * ranks**2 / 10
        basis = [[l, [np.exp(x), 1]] for l, x in zip(momenta, logarithms)]
        ion = gto.M(atom=[("H", place) for place in PLACES], unit="bohr", basis={"H": basis})
        try:
            return molecular_level(z, [ion.intor(name) for name in OPERATORS], momenta)
        except np.linalg.LinAlgError:  # the series is so dense that it is linearly dependent
            return 0

    start = np.array([-2, -1.3, 0.6, 0.8, 0.9, 0.5])
    simplex = np.vstack([start, start + 0.25 * np.eye(len(start))])
    options = {"initial_simplex": simplex, "maxfev": 200, "fatol": 0}
    return minimize(level, start, method="Nelder-Mead", options=options).fun


def compare(sizes):
    """Print the errors, and give them as rows of Z, functions, Slater's and the Gaussians'."""
    rows = []
    print("  Z  functions an atom    Slater energy     error  Gaussians' error")
    for size in sizes:
        shells = slater_shells(*size)
        momenta = [l for _, l, _ in shells]
        functions = sum(2 * l + 1 for l in momenta)
        for z, level in slater_levels(shells).items():
            slater = level - LIMITS[z]
            gaussian = gaussian_level(z, momenta) - LIMITS[z]
            print(f"{z:3} {functions:18} {level:16.9f} {slater:9.1e} {gaussian:17.1e}")
            rows.append((z, functions, slater, gaussian))
    return np.array(rows)


def plot(rows, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 3), layout="constrained")
    panels = figure.subplots(1, 2)
    for axes, (z, name) in zip(panels, NAMES.items()):
        _, functions, slater, gaussian = rows[rows[:, 0] == z].T
        axes.semilogy(functions, abs(slater), "o-", label="Slater")
        axes.semilogy(functions, abs(gaussian), "s--", label="Gaussian")
        axes.set(title=name, xlabel="functions an atom")
    panels[0].set(ylabel="error / hartree")
    panels[0].legend()
    figure.savefig(path, dpi=100)


if __name__ == "__main__":
    for name, kappa in (("1s1/2", -1), ("2p3/2", -2)):
        sommerfeld = C**2 * (np.sqrt(1 - (92 / C / kappa) ** 2) - 1)
        print(f"U91+ {name} {atomic_level(92, kappa):.9f}, Sommerfeld's formula {sommerfeld:.9f}")
    plot(compare(SIZES), target := sys.argv[1] if len(sys.argv) > 1 else "dirac.png")
    print(f"wrote {target}")
