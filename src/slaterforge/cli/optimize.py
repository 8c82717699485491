"""`slaterforge optimize`."""

import argparse
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import Any

from scipy import constants

from . import frequencies
from .common import job_name
from .method import finish, method_arguments, prepare, require_mean_field
from .process import say

HELP = "optimise a molecule's geometry with Hartree-Fock or DFT"
_KCAL = constants.value("Hartree energy") * constants.N_A / (constants.kilo * constants.calorie)


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf")
    command.set_defaults(completes_drawing=True)
    command.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE.xyz",
        help="written after each step (default: NAME-optimized.xyz, in this folder)",
    )
    command.add_argument(
        "--max-steps", type=int, default=100, metavar="N", help="before it gives up (default: 100)"
    )
    command.add_argument(
        "--tight", action="store_true", help="forces below 1.5e-5 hartree/bohr, not 4.5e-4"
    )
    command.add_argument(
        "--ts", action="store_true", help="seek a transition state, from a start near it"
    )
    command.add_argument(
        "--keep-symmetry",
        action="store_true",
        help="stay at a symmetric geometry, without testing whether it is a saddle point",
    )
    command.add_argument(
        "--constrain",
        action="append",
        metavar="TEXT",
        help='as in "distance 0 1 = 1.2", "angle 0 1 2", "freeze 0 1", or the scan '
        '"dihedral 0 1 2 3 = 0..180 by 30": atoms from 0, ångström and degrees',
    )
    command.add_argument(
        "--frequencies",
        action="store_true",
        help="go on to the frequencies and the thermochemistry, with the options below",
    )
    frequencies.frequency_arguments(command)


def _prepare(options: argparse.Namespace, output: Path) -> Any:
    if not options.frequencies:
        for name in frequencies.FLAGS:
            if getattr(options, name) is not None and getattr(options, name) is not False:
                raise ValueError(f"--{name.replace('_', '-')} needs --frequencies")
        return prepare(options, [output])
    if options.constrain and not options.any_geometry:
        raise ValueError(
            "a constrained geometry is not stationary, so its --frequencies need --any-geometry"
        )
    return frequencies.prepare_frequencies(options, [output])


def _remarks(result: dict[str, Any], options: argparse.Namespace) -> list[str]:
    lines = []
    if scan := result["scan"]:
        lines += ["", "scan       value           hartree    kcal/mol"]
        lowest = min(point["energy"] for point in scan)
        for point in scan:
            line = f"{point['value']:16.4f}{point['energy']:18.9f}{_KCAL * (point['energy'] - lowest):12.3f}"
            lines.append(line + "  NOT converged" * (not point["converged"]))
    if options.ts and result["converged"]:
        lines.append(
            f"a transition state, with one imaginary frequency: {-result['imaginary'][0]:.1f}i cm⁻¹"
        )
    elif options.keep_symmetry and (group := result["kept_symmetry"]):
        lines.append(f"the symmetry {group} was kept untested, so this may be a saddle point")
    if saddles := result["saddles_left"]:
        lines.append(f"symmetric saddle points that it reached, and left downhill: {saddles}")
    if count := result["tested_directions"]:
        lines.append(f"directions that break the symmetry: {count} tested, and none leads downhill")
    return lines


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import summarise
    from ..chemistry.optimize import checked_constraints, relax, to_stderr

    require_mean_field(options, "the gradient")
    output = options.output or Path(f"{job_name(options)}-optimized.xyz")
    mf = _prepare(options, output)
    constraints = checked_constraints(mf, options.ts, options.constrain)
    log = to_stderr if options.json else partial(print, flush=True)
    start = perf_counter()
    found = relax(
        mf,
        output,
        options.max_steps,
        options.tight,
        log,
        options.ts,
        constraints,
        options.keep_symmetry,
    )
    result = summarise(mf, options.method) | {
        "converged": found.converged,
        "steps": found.steps,
        "symbols": found.molecule.symbols,
        "coordinates": found.molecule.coordinates.tolist(),
        "gradient": found.gradient.tolist(),
        "seconds": {"optimisation": perf_counter() - start},
        "kept_symmetry": found.kept_symmetry,
        "tested_directions": found.tested_directions,
        "saddles_left": found.saddles_left,
        "imaginary": found.imaginary,
        "scan": [
            {
                "value": x.value,
                "energy": x.energy,
                "converged": x.converged,
                "coordinates": x.molecule.coordinates.tolist(),
            }
            for x in found.scan
        ],
        "files": [str(output)] * bool(found.steps),
    }
    remarks = _remarks(result, options)
    if options.frequencies and found.converged:
        return frequencies.finish_with_frequencies(mf, result, options, remarks)
    finish(mf, result, options, remarks=remarks)
    if not found.converged:
        which = "last" if constraints or options.ts else "lowest"
        kept = f"; the {which} geometry so far is in {output}" * bool(
            found.steps and not found.scan
        )
        say(f"error: the optimisation did not converge, as {found.reason}{kept}")
    return 0 if found.converged else 1
