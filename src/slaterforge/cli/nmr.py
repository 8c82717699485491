"""`slaterforge nmr`."""

import argparse
from pathlib import Path
from time import perf_counter
from typing import Any

from ..basis.choice import PROPERTY_SETS
from ..machine.files import write_atomically
from . import plots
from .common import check_outputs
from .method import finish, method_arguments, prepare, require_mean_field

HELP = "NMR shieldings and shifts of a molecule, with Hartree-Fock or DFT"
BASIS = PROPERTY_SETS["nmr_shielding"]


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf", BASIS)
    add = command.add_argument
    add(
        "--reference",
        type=Path,
        metavar="FILE",
        help="a molecule, such as TMS, to give shifts against",
    )
    add("--plot", type=Path, metavar="FILE", help="draw the spectrum of each element")


def _table(result: dict[str, Any]) -> list[str]:
    shifts = result["shifts"]
    lines = [
        "",
        "shielding / ppm",
        "  atom      isotropic  anisotropy" + "       shift" * bool(shifts),
    ]
    for i, row in enumerate(zip(result["symbols"], result["isotropic"], result["anisotropy"])):
        shift = f"{shifts[i]:12.3f}" if shifts and shifts[i] is not None else ""
        lines.append("  {:<4}{:3}{:12.3f}{:12.3f}".format(i, *row) + shift)
    if shifts:
        lines.append(
            f"shifts are against the mean of each element in {result['reference_molecule']}"
        )
    return [
        *lines,
        f"magnetic repulsion integrals: estimated to be within {result['magnetic_integral_error']:.1e}",
    ]


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import calculate
    from ..chemistry.nmr import check_shielding
    from ..chemistry.properties import shieldings, shifts, warn_of_the_basis

    require_mean_field(options, "the shielding")
    figure = options.plot and plots.new_figure(options.plot)
    fields = [prepare(options, [options.plot])]
    if options.reference:  # it has its own unit, charge and spin, and writes no file
        outputs = ("plot", "fcidump", "trexio", "cube", "molden")
        check_outputs([getattr(options, name) for name in outputs], [options.reference])
        particular = ("charge", "spin", "frame", "unit", "ghost", "guess", "orbital")
        unset = dict.fromkeys((*particular, *outputs))
        fields.append(
            prepare(argparse.Namespace(**vars(options) | unset | {"file": options.reference}))
        )
    for mf in fields:
        check_shielding(mf)
    warn_of_the_basis(mf := fields[0], "shieldings", BASIS)
    result, start = calculate(mf, options.method), perf_counter()
    result |= shieldings(mf) | {"shifts": None, "reference_molecule": None, "files": []}
    if options.reference:
        result["shifts"], result["reference_molecule"] = (
            shifts(result, shieldings(fields[1])),
            fields[1].mol.molecule.formula,
        )
    result["seconds"]["shielding"] = perf_counter() - start
    try:
        if figure:
            write_atomically(options.plot, plots.nmr_spectra(figure, result, options.plot))
            result["files"].append(str(options.plot))
    finally:
        finish(mf, result, options, _table(result))
    return 0
