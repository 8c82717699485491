"""`slaterforge frequencies`."""

import argparse
from collections.abc import Sequence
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
TEMPERATURE = 298.15  # K
PRESSURE = 101325  # Pa
FLAGS = ("temperature", "pressure", "plot", "any_geometry", "checkpoint")


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf")
    frequency_arguments(command)


def frequency_arguments(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--temperature", type=float, metavar="K", help=f"(default: {TEMPERATURE})")
    add("--pressure", type=float, metavar="PA", help=f"(default: {PRESSURE})")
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


def _conditions(mf: Any, options: argparse.Namespace) -> tuple[float, float]:
    from ..chemistry.frequencies import check_frequencies

    temperature = TEMPERATURE if options.temperature is None else options.temperature
    pressure = PRESSURE if options.pressure is None else options.pressure
    return check_frequencies(mf, temperature, pressure)


def prepare_frequencies(options: argparse.Namespace, outputs: Sequence[Path] = ()) -> Any:
    """As `prepare`. It also refuses what the frequencies or their plot would."""
    if options.plot:
        plots.new_figure(options.plot)
    # The default checkpoint is in this folder too, which must be writable.
    checkpoint = options.checkpoint or Path(f"{job_name(options)}-displacements.json")
    mf = prepare(options, [*outputs, options.plot, checkpoint])
    _conditions(mf, options)
    return mf


def finish_with_frequencies(
    mf: Any, result: dict[str, Any], options: argparse.Namespace, remarks: Sequence[str] = ()
) -> int:
    """As `finish`, after adding the frequencies to the result. Gives the exit status."""
    from ..chemistry.frequencies import frequencies
    from ..chemistry.hessian import job_key

    start = perf_counter()
    temperature, pressure = _conditions(mf, options)
    checkpoint = options.checkpoint or Path(
        f"{job_name(options)}-displacements-{job_key(mf)[:8]}.json"
    )
    vibrations = frequencies(
        mf,
        temperature=temperature,
        pressure=pressure,
        checkpoint=checkpoint,
        any_geometry=options.any_geometry,
    )
    result |= {name: np.asarray(value).tolist() for name, value in asdict(vibrations).items()}
    result["seconds"]["displacements"] = perf_counter() - start
    try:
        if options.plot:
            figure = plots.new_figure(options.plot)
            write_atomically(options.plot, plots.infrared_spectrum(figure, result, options.plot))
            result.setdefault("files", []).append(str(options.plot))
    finally:
        finish(mf, result, options, _table(result), remarks, vibrations)
    if vibrations.gibbs is None:  # the checkpoint stays, for a run with --any-geometry
        return 1
    if not options.checkpoint:
        checkpoint.unlink(missing_ok=True)
    return 0


def run(options: argparse.Namespace) -> int:
    from ..chemistry.checks import require_solved
    from ..chemistry.energy import calculate

    require_mean_field(options, "the gradient")
    mf = prepare_frequencies(options)
    mf.mol.expect_moves()
    result = calculate(mf, options.method)
    require_solved(mf, "a frequency")
    return finish_with_frequencies(mf, result, options)
