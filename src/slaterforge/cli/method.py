"""What the commands that run a calculation share: its options, and its output."""

import argparse
import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..basis.choice import DEFAULT_BASIS, basis_for
from ..core.arguments import warn
from .common import basis_files, check_outputs, molecule_arguments, read_molecule
from .report import report

LONG_JOB = 120  # functions, from which the defaults take more than about 20 seconds


def method_arguments(
    command: argparse.ArgumentParser, methods: str, basis: str = DEFAULT_BASIS
) -> None:
    molecule_arguments(command)
    add = command.add_argument
    add(
        "--basis",
        default=basis,
        help="a name from `slaterforge bases`, a path, or a mixture such as VB1,S=sf-TZP "
        f"(default: {basis}{', and sf-DZP past neon' * (basis is DEFAULT_BASIS)})",
    )
    add("--method", default="hf", help=f"{methods} or a functional, such as pbe (default: hf)")
    add("--charge", type=int, metavar="Q", help="of the molecule (default: the file's, or 0)")
    add(
        "--spin",
        type=int,
        metavar="S",
        help="N(alpha) - N(beta) (default: the file's, or the lowest)",
    )
    add(
        "--restricted",
        action=argparse.BooleanOptionalAction,
        help="the same orbitals for both spins (default: only for closed shells)",
    )
    add(
        "--stability",
        action=argparse.BooleanOptionalAction,
        help="check that the SCF is a minimum, and follow any instability (default: where one is suspected)",
    )
    add(
        "--fast",
        action="store_true",
        help="density fitting, and the usual thresholds and grid: within 5e-5 hartree an atom",
    )
    add("--frozen-core", action="store_true", help="leave the core out of MP2 and coupled cluster")
    add(
        "--ghost", metavar="ATOMS", help="keep only the functions of these atoms, as in 3..5 or 0,2"
    )
    add("--tol", type=float, default=1e-9, help="of the repulsion integrals (default: 1e-9)")
    add(
        "--cholesky",
        type=float,
        metavar="TOL",
        help="use Cholesky factors this accurate (default: 1e-7, for large molecules only)",
    )
    add(
        "--max-cycles", type=int, default=100, metavar="N", help="of each SCF solver (default: 100)"
    )
    add("--threads", type=int, help="to work on (default: all cores, or OMP_NUM_THREADS)")
    add("--json", action="store_true", help="print one JSON object, in atomic units")
    add("--fcidump", type=Path, metavar="FILE", help="write the Hamiltonian over the orbitals")
    add(
        "--trexio",
        type=Path,
        metavar="FILE",
        help="write the basis, the orbitals and any determinants",
    )
    add("--cube", type=Path, metavar="FILE", help="write the SCF density, or --orbital")
    add(
        "--orbital",
        metavar="N",
        help="for --cube: an index from 0, homo, lumo+1 and so on, or spin",
    )


def _atoms(text: str, count: int) -> list[int]:
    spans = [
        re.fullmatch(r"\s*([0-9]{1,9})(?:(?:\.\.|-)([0-9]{1,9}))?\s*", piece)
        for piece in text.split(",")
    ]
    ends = [(int(span[1]), int(span[2] or span[1])) if span else (1, 0) for span in spans]
    if not all(first <= last < count for first, last in ends):
        raise ValueError(
            f"--ghost takes atoms from 0 to {count - 1}, as in 3..5 or 0,2, not {text!r:.60}"
        )
    return [atom for first, last in ends for atom in range(first, last + 1)]


def prepare(options: argparse.Namespace, outputs: Sequence[Path] = ()) -> Any:
    """The mean field, not yet run. Whatever can be refused is refused here, before any integral."""
    from ..bridges import mean_field
    from ..chemistry import energy
    from ..chemistry.export import writers as export
    from ..core.extras import require
    from ..formats.trexio import check_powers

    molecule = read_molecule(options)
    if options.ghost is not None:
        molecule.charges[_atoms(options.ghost, len(molecule.charges))] = 0
    basis = basis_for(molecule, options.basis)
    files = [options.fcidump, options.trexio, options.cube, *outputs]
    check_outputs(files, [options.file, *basis_files(options.basis)])
    if options.max_cycles < 1:
        raise ValueError(f"--max-cycles must be at least 1, not {options.max_cycles}")
    if options.orbital is not None and not options.cube:
        raise ValueError("--orbital needs --cube, which names the file")
    names = ("charge", "spin", "restricted", "tol", "cholesky", "threads", "stability", "fast")
    given = {name: getattr(options, name) for name in names}
    if energy.active_space(options.method):
        if options.restricted is False:
            raise ValueError("an active space needs restricted orbitals")
        given["restricted"] = True
    if options.frozen_core and options.method.lower() not in energy.WAVE_FUNCTIONS[1:]:
        warn(
            f"--frozen-core changes nothing for {options.method}: it is for MP2 and coupled cluster"
        )
    mf = mean_field.mean_field(molecule, basis, xc=energy.functional_of(options.method), **given)
    if options.trexio:
        require("trexio", "a TREXIO file")
        check_powers(mf.mol.hamiltonian.layout.shells)
    if options.orbital not in (None, "spin"):
        export.orbital_index(options.orbital, mf.mol.nelec[0], mf.mol.nao)
    mf.require_memory()
    if mf.mol.nao > LONG_JOB and not options.fast:
        print(
            f"slaterforge: with {mf.mol.nao} functions, --fast would take a fraction of the time, "
            "for an error of at most about 5e-5 hartree an atom",
            file=sys.stderr,
        )
    energy.silence(mf, options.threads)
    return mf.set(max_cycle=options.max_cycles)


def require_mean_field(options: argparse.Namespace, what: str) -> None:
    from ..chemistry.energy import is_correlated

    if is_correlated(options.method):
        raise ValueError(f"{what} of {options.method} is not offered; use hf or a functional")


def finish(
    mf: Any,
    result: dict[str, Any],
    options: argparse.Namespace,
    lines: Sequence[str] = (),
    remarks: Sequence[str] = (),
) -> None:
    """Write the files, if it converged, and print the result, with `remarks` before its energy
    and `lines` after it."""
    from ..chemistry.export import writers as export
    from ..chemistry.export.cusps import cusps

    written = result.setdefault("files", [])
    if options.trexio and result["converged"]:
        result["cusps"] = cusps(mf)
    try:
        for path, write, *more in (
            (options.fcidump, export.write_fcidump),
            (options.trexio, export.write_trexio),
            (options.cube, export.write_cube, options.orbital),
        ):
            if path and result["converged"]:
                write(mf, path, *more)
                written.append(str(path))
    finally:  # a full disk must not cost the energy too
        print(json.dumps(result) if options.json else "\n".join([report(result, remarks), *lines]))
