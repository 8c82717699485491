"""`slaterforge excite`."""

import argparse
from math import isfinite
from pathlib import Path
from time import perf_counter
from typing import TYPE_CHECKING, Any

from ..basis.choice import PROPERTY_SETS
from ..machine.files import write_atomically
from . import plots
from .method import finish, method_arguments, prepare, require_mean_field

if TYPE_CHECKING:
    from ..chemistry.excitations import Excitations

HELP = "excited states and the UV/visible spectrum, by TDDFT or TDHF"
BASIS = PROPERTY_SETS["excitations"]


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf", BASIS)
    add = command.add_argument
    add("--states", type=int, default=5, metavar="N", help="how many of the lowest (default: 5)")
    add("--triplets", action="store_true", help="those of a closed shell, and not its singlets")
    add("--tda", action="store_true", help="take the Tamm-Dancoff approximation")
    add("--plot", type=Path, metavar="FILE", help="draw the absorption spectrum")


def _title(mf: Any, options: argparse.Namespace) -> str:
    theory = "TDA" if options.tda else "TDDFT" if mf.mol.method.xc else "TDHF"
    kind = "unrestricted" if mf.istype("UHF") else "triplet" if options.triplets else "singlet"
    return f"{kind} excitations by {theory}"


def _as_data(states: "Excitations") -> dict[str, Any]:
    return {
        "energies": states.energies.tolist(),
        "electronvolts": states.electronvolts.tolist(),
        "nanometres": [x if isfinite(x) else None for x in states.nanometres.tolist()],
        "strengths": states.strengths.tolist(),
        "transitions": [[x._asdict() for x in leading] for leading in states.transitions],
    }


def _table(states: "Excitations", title: str, asked: int) -> list[str]:
    lines = ["", title, "  state        eV        nm   strength   leading orbitals"]
    rows = zip(states.electronvolts, states.nanometres, states.strengths, states.transitions)
    for number, (energy, wavelength, strength, leading) in enumerate(rows, 1):
        orbitals = ", ".join(f"{transition} {transition.weight:.0%}" for transition in leading)
        lines.append(f"  {number:<5}{energy:10.4f}{wavelength:10.1f}{strength:11.5f}   {orbitals}")
    if len(states.energies) > asked:
        lines.append(f"state {asked} is degenerate, so the rest of its level is given too")
    return lines


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import calculate
    from ..chemistry.excitations import check_excitations, excitations
    from ..chemistry.properties import warn_of_the_basis

    require_mean_field(options, "an excitation")
    figure = options.plot and plots.new_figure(options.plot)
    mf = prepare(options, [options.plot])
    check_excitations(mf, options.states, options.triplets, options.tda)
    warn_of_the_basis(mf, "excited states", BASIS, needs_diffuse=True, at_nuclei=False)
    result = calculate(mf, options.method)
    start = perf_counter()
    states = excitations(mf, options.states, triplets=options.triplets, tda=options.tda)
    result["seconds"]["excitations"] = perf_counter() - start
    result["excitations"] = _as_data(states) | {"triplets": options.triplets, "tda": options.tda}
    title = _title(mf, options)
    try:
        if figure:
            picture = plots.absorption_spectrum(figure, result, title, options.plot)
            write_atomically(options.plot, picture)
            result.setdefault("files", []).append(str(options.plot))
    finally:
        finish(mf, result, options, _table(states, title, options.states))
    return 0
