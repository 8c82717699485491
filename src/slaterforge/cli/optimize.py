"""`slaterforge optimize`."""

import argparse
from functools import partial
from pathlib import Path
from time import perf_counter

from .method import finish, method_arguments, prepare, require_mean_field
from .process import say

HELP = "optimise a molecule's geometry with Hartree-Fock or DFT"


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf")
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


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import summarise
    from ..chemistry.optimize import relax, to_stderr

    require_mean_field(options, "the gradient")
    output = options.output or Path(f"{options.file.stem}-optimized.xyz")
    mf = prepare(options, [output])
    log = to_stderr if options.json else partial(print, flush=True)
    start = perf_counter()
    found = relax(mf, output, options.max_steps, options.tight, log)
    result = summarise(mf, options.method) | {
        "converged": found.converged,
        "steps": found.steps,
        "symbols": found.molecule.symbols,
        "coordinates": found.molecule.coordinates.tolist(),
        "gradient": found.gradient.tolist(),
        "seconds": {"optimisation": perf_counter() - start},
        "files": [str(output)] * bool(found.steps),
    }
    finish(mf, result, options)
    if not found.converged:
        kept = f"; the lowest geometry so far is in {output}" * bool(found.steps)
        say(f"error: the optimisation did not converge, as {found.reason}{kept}")
    return 0 if found.converged else 1
