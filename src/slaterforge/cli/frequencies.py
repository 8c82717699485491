"""`slaterforge frequencies`."""

import argparse
from dataclasses import asdict
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np

from ..machine.files import write_atomically
from . import plots
from .common import job_name
from .method import finish, method_arguments, prepare, require_mean_field

HELP = "harmonic frequencies and thermochemistry, from finite differences of analytic gradients"


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf")
    add = command.add_argument
    add("--temperature", type=float, default=298.15, metavar="K", help="(default: 298.15)")
    add("--pressure", type=float, default=101325, metavar="PA", help="(default: 101325)")
    add("--plot", type=Path, metavar="FILE", help="draw the infrared spectrum")
    add(
        "--any-geometry",
        action="store_true",
        help="also where it is no minimum or transition state; imaginary modes are left out",
    )
    add(
        "--checkpoint",
        type=Path,
        metavar="FILE",
        help="keep the displacements here (default: a file in this folder, until the run ends)",
    )


def _table(result: dict[str, Any]) -> list[str]:
    lines = [
        "",
        "harmonic frequencies, from finite differences of analytic gradients",
        "  mode        cm⁻¹      km/mol",
    ]
    for i, (wavenumber, intensity) in enumerate(
        zip(result["wavenumbers"], result["intensities"]), 1
    ):
        lines.append(
            f"  {i:<4}{abs(wavenumber):12.1f}{'i' if wavenumber < 0 else ' '}{intensity:11.2f}"
        )
    if result["gibbs"] is None:
        return lines
    if count := sum(x < 0 for x in result["wavenumbers"]):
        lines.append(
            f"{count} imaginary: this is no minimum, and the thermochemistry leaves those modes out"
        )
    return [
        *lines,
        "",
        "in hartree, at {temperature:g} K and {pressure:g} Pa; symmetry number {symmetry_number}".format(
            **result
        ),
        *(
            f"  {name:25}{result[key]:18.6f}"
            for name, key in (
                ("zero-point energy", "zero_point"),
                ("enthalpy", "enthalpy"),
                ("Gibbs energy", "gibbs"),
            )
        ),
    ]


def run(options: argparse.Namespace) -> int:
    from ..chemistry.checks import require_solved
    from ..chemistry.energy import calculate
    from ..chemistry.frequencies import check_frequencies, frequencies
    from ..chemistry.hessian import job_key

    require_mean_field(options, "the gradient")
    figure = options.plot and plots.new_figure(options.plot)
    # The default checkpoint is in this folder too, which must be writable.
    mf = prepare(
        options,
        [options.plot, options.checkpoint or Path(f"{job_name(options)}-displacements.json")],
    )
    temperature, pressure = check_frequencies(mf, options.temperature, options.pressure)
    mf.mol.expect_moves()
    result, start = calculate(mf, options.method), perf_counter()
    require_solved(mf, "a frequency")
    checkpoint = options.checkpoint or Path(
        f"{job_name(options)}-displacements-{job_key(mf)[:8]}.json"
    )
    found = frequencies(
        mf,
        temperature=temperature,
        pressure=pressure,
        checkpoint=checkpoint,
        any_geometry=options.any_geometry,
    )
    result |= {name: np.asarray(value).tolist() for name, value in asdict(found).items()} | {
        "files": []
    }
    result["seconds"]["displacements"] = perf_counter() - start
    try:
        if figure:
            write_atomically(options.plot, plots.infrared_spectrum(figure, result, options.plot))
            result["files"].append(str(options.plot))
    finally:
        finish(mf, result, options, _table(result))
    if found.gibbs is None:  # the checkpoint stays, for a run with --any-geometry
        return 1
    if not options.checkpoint:
        checkpoint.unlink(missing_ok=True)
    return 0
