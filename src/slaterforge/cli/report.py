"""A calculation's result, for people to read."""

from collections.abc import Sequence
from math import hypot
from typing import Any

from scipy import constants

# In one atomic unit. A debye is 1e-21 / c coulomb metres.
_DEBYE = constants.value("atomic unit of electric dipole mom.") * constants.c / 1e-21
_SHOWN = 8, 3  # the highest occupied orbitals, and the lowest empty ones
_ATOMS_IN_A_LINE = 5
_PARTS = {
    "coulomb": "Coulomb repulsion",
    "exchange_correlation": "exchange and correlation",
    "mp2_correlation": "MP2 correlation",
    "ccsd_correlation": "CCSD correlation",
    "x2c_core": "kinetic and attraction",
    "solvent": "solvent, electrostatic",
    "cavity_dispersion": "solvent, nonelectrostatic",
    "active_space": "active space",
    "triples": "(T) correction",
}


def _method_name(result: dict[str, Any]) -> str:
    method, reference = result["method"].upper(), str(result["reference"])
    return reference if method == "HF" else f"{method} ({reference})"


def _heading(result: dict[str, Any]) -> str:
    return (
        "{formula}: {electrons} electrons, charge {charge}, spin {spin}\n"
        "basis: {basis}, {functions} functions\n"
        "Hamiltonian: {hamiltonian}"
    ).format(**result)


def _orbitals(result: dict[str, Any]) -> list[str]:
    lines, sets = [], list(zip(result["orbital_energies"], result["occupations"]))
    for spin, (energies, occupations) in zip(["alpha ", "beta "] if sets[1:] else [""], sets):
        for kind, filled, shown in (
            ("occupied", True, slice(-_SHOWN[0], None)),
            ("empty", False, slice(_SHOWN[1])),
        ):
            levels = sorted(e for e, n in zip(energies, occupations) if (n > 0) == filled)
            words = [f"{energy:.5f}" for energy in levels[shown]]
            if len(words) < len(levels):
                words.insert(0 if filled else len(words), "...")
            lines += [f"  {spin + kind:15}" + "  ".join(words)] if levels else []
    return lines


def _stability(result: dict[str, Any]) -> str:
    reason, descents, stable = result["stability"].values()
    if reason is None:
        return "stability: not checked (--stability checks it)"
    kind = {"U": "unrestricted", "G": "two-component"}.get(result["reference"][0], "restricted")
    state = f"a minimum among {kind} solutions" if stable else "NOT a minimum"
    followed = f", after {descents} descent{'s' * (descents > 1)} from a saddle point" * bool(
        descents
    )
    return f"stability: {state}{followed}; checked because {reason}"


def _approximations(result: dict[str, Any]) -> list[str]:
    vectors, fast = result["cholesky_vectors"], result["approximations"]
    spilled = [f"scratch file: {result['scratch_bytes'] / 1e9:.1f} GB"] * bool(
        result["scratch_bytes"]
    )
    if not fast:
        held = f"{vectors} Cholesky vectors" if vectors else "in full"
        error = result["integral_error"]
        return [f"repulsion integrals: {held}, estimated to be within {error:.1e}", *spilled]
    more, level = fast["correlation_auxiliary_functions"], fast["grid_level"]
    return [
        f"repulsion integrals: density fitting with {fast['auxiliary_functions']} auxiliary functions"
        + f", and {more} for correlation" * bool(more),
        f"orbital gradient below {fast['orbital_gradient']:g}"
        + f", grid of level {level}" * (level is not None)
        + "; expect the energy within 5e-5 hartree an atom of --no-fast",
        *spilled,
    ]


def _cusps(rows: list[dict[str, Any]] | None) -> list[str]:
    lines = [
        "Kato's cusp, at the nucleus where each orbital misses it most",
        "  orbital  atom       value   slope + Z value   slope / (-Z value)",
    ]
    for row in rows or ():
        name = f"{row['orbital']}{row['spin']}"
        value, miss = (round(row[key], 5) + 0.0 for key in ("value", "miss"))  # never -0
        ratio = "" if row["ratio"] is None else f"{row['ratio']:21.4f}"
        lines.append(f"  {name:<9}{row['atom']:<4}{value:12.5f}{miss:18.5f}{ratio}")
    return lines if rows else []


def _hirshfeld(table: dict[str, Any] | None) -> list[str]:
    """Several atoms share a line, to keep it short."""
    if not table:
        return []
    lines = []
    for name, values in (("charges", table["charges"]), ("spins", table["spins"])):
        if values is not None:
            cells = [
                f"{atom:5} {symbol:2}{round(value, 3) + 0.0:7.3f}"  # never -0
                for atom, (symbol, value) in enumerate(zip(table["symbols"], values))
            ]
            starts = range(0, len(cells), _ATOMS_IN_A_LINE)
            lines.append(f"Hirshfeld {name} of the SCF")
            lines += ["".join(cells[start : start + _ATOMS_IN_A_LINE]) for start in starts]
    return lines


def report(result: dict[str, Any], remarks: Sequence[str] = ()) -> str:
    functional = [f"functional: {result['functional']}"] * bool(result["functional"])
    solvent = [f"solvent: {result['solvent']}"] if result.get("solvent") else []
    device = [f"device: {result['device']}"] if result.get("device") else []
    lines = [_heading(result), *functional, *solvent, *device, "", "energy / hartree"]
    for name, value in result["parts"].items():
        lines.append(f"  {_PARTS.get(name, name.replace('_', ' ')):25}{value:18.9f}")
    lines += ["orbital energies / hartree", *_orbitals(result)]
    dipole = [round(_DEBYE * x, 4) + 0.0 for x in result["dipole"]]
    origin = ", about the origin" * bool(result["charge"])
    lines.append(
        "SCF dipole / debye: {:.4f} {:.4f} {:.4f}, size {:.4f}".format(*dipole, hypot(*dipole))
        + origin
    )
    if result["reference"].startswith("U"):
        half = abs(result["spin"]) / 2
        lines.append(
            f"<S^2> = {abs(result['spin_square']):.4f}, for {half * (half + 1):.2f} in a pure state"
        )
    if spin := [round(x, 4) + 0.0 for x in result.get("spin_vector", ())]:
        lines += ["2<S>: {:.4f} {:.4f} {:.4f}, size {:.4f}".format(*spin, hypot(*spin))] * any(spin)
    lines += _hirshfeld(result.get("hirshfeld"))
    state = "converged" if result["scf_converged"] else "did NOT converge"
    lines += [
        f"SCF: {state} in {result['scf_cycles']} cycles",
        _stability(result),
        *_approximations(result),
        *[f"frozen core orbitals: {result.get('frozen_orbitals')}"]
        * bool(result.get("frozen_orbitals")),
        *_cusps(result.get("cusps")),
        "seconds: " + ", ".join(f"{name} {time:.1f}" for name, time in result["seconds"].items()),
        *(f"wrote {path}" for path in result["files"]),
        *remarks,
        "",
        f"E = {result['energy']:.9f} hartree, {_method_name(result)}"
        + ", NOT converged" * (not result["converged"]),
    ]
    return "\n".join(lines)
