"""`slaterforge properties`."""

import argparse
from time import perf_counter
from typing import Any

import numpy as np

from ..basis.choice import PROPERTY_SETS
from .method import finish, method_arguments, prepare, require_mean_field

HELP = "moments, the polarizability, and what is measured at each nucleus"
BASIS = PROPERTY_SETS["polarizability"]  # which is that of the properties at the nuclei too
_NO_PICTURE = "  are not offered with X2C, as their operators would need the change of picture"


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf", BASIS)
    command.add_argument(
        "--frequency",
        type=float,
        default=0.0,
        metavar="W",
        help="of the polarizability, in hartree (default: static)",
    )


def _tensor(title: str, tensor: Any) -> list[str]:
    return ["", title, *("".join(f"{round(x, 5) + 0.0:13.5f}" for x in row) for row in tensor)]


def _moments(result: dict[str, Any]) -> list[str]:
    lines = _tensor("traceless quadrupole about the origin / atomic units", result["quadrupole"])
    if tensor := result["polarizability"]:
        when = f"at {result['frequency']:g} hartree" if result["frequency"] else "static"
        lines += _tensor(
            f"polarizability, {when} / bohr³; its mean is {np.trace(tensor) / 3:.5f}", tensor
        )
    else:
        lines += ["", "the polarizability of a restricted open shell is not offered"]
    return lines


def _at_the_nuclei(result: dict[str, Any]) -> list[str]:
    if "field_gradient" not in result:
        return ["", "densities at the nuclei, field gradients and hyperfine couplings", _NO_PICTURE]
    lines = [
        "",
        "at the nuclei / atomic units",
        "  atom          density  field gradient V_zz  asymmetry",
    ]
    names = "symbols", "density_at_nuclei", "principal_field_gradient", "asymmetry"
    lines += [
        "  {:<4}{:3}{:14.5f}{:21.5f}{:11.3f}".format(i, *row)
        for i, row in enumerate(zip(*map(result.get, names)))
    ]
    if own := result["hyperfine"]:
        lines += [
            "",
            "hyperfine couplings / MHz",
            "  atom          contact   dipolar, principal values",
        ]
        for i, (isotope, contact, tensor) in enumerate(
            zip(own["isotopes"], own["isotropic"], own["tensors"])
        ):
            values = "".join(f"{x:12.3f}" for x in [contact, *np.linalg.eigvalsh(tensor) - contact])
            lines += [f"  {i:<4}{isotope:5}{values}"] if isotope else []
    return lines


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import calculate
    from ..chemistry.properties import properties, warn_of_the_basis
    from ..core.shells import number

    require_mean_field(options, "a property")
    frequency, mf = float(number("--frequency", options.frequency)), prepare(options)
    warn_of_the_basis(mf, "these properties", BASIS, needs_diffuse=True, at_nuclei=not options.x2c)
    result, start = calculate(mf, options.method), perf_counter()
    result |= properties(mf, frequency)
    result["seconds"]["properties"] = perf_counter() - start
    finish(mf, result, options, [*_moments(result), *_at_the_nuclei(result)])
    return 0
