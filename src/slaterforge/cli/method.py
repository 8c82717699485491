"""What the commands that run a calculation share: its options, and its output."""

import argparse
import json
from collections.abc import Sequence
from dataclasses import Field, fields
from functools import partial
from pathlib import Path
from typing import Any

from ..core.arguments import warn
from ..core.method import SPIN_ORBIT, Method
from ..formats.named_sets import DEFAULT_SET
from ..machine.progress import working
from .common import basis_files, check_outputs, input_files, molecule_arguments, read_molecule
from .process import say
from .report import report

LONG_JOB = 120  # functions, from which the defaults take more than about 20 seconds


def _flags() -> list[Field[Any]]:
    return [option for option in fields(Method) if option.metadata]


def given_options(options: argparse.Namespace) -> dict[str, Any]:
    """The fields of `Method` that are flags."""
    return {option.name: getattr(options, option.name) for option in _flags()}


def method_arguments(
    command: argparse.ArgumentParser, methods: str, basis: str | None = None, default: str = "hf"
) -> None:
    molecule_arguments(command)
    add = command.add_argument
    add(
        "--basis",
        default=basis,
        help="a name from `slaterforge bases`, a path, or a mixture such as VB1,S=sf-TZP "
        f"(default: {basis or DEFAULT_SET})",
    )
    add(
        "--method",
        default=default,
        help=f"{methods} or a functional, such as pbe (default: {default})",
    )
    for option in _flags():
        flag = "--" + option.name.replace("_", "-")
        if option.metadata["type"] is bool:
            action = argparse.BooleanOptionalAction if option.default is None else "store_true"
            add(flag, action=action, help=option.metadata["help"])
        else:
            add(flag, default=option.default, **option.metadata)
    # A flag of its own, as an optional value would swallow the file in `--x2c FILE`.
    add(
        f"--x2c={SPIN_ORBIT}",
        action="store_const",
        dest="x2c",
        const=SPIN_ORBIT,
        help="also spin-orbit coupling, for Hartree-Fock and DFT energies",
    )
    add("--frozen-core", action="store_true", help="leave the core out of MP2 and coupled cluster")
    add("--guess", type=Path, metavar="FILE", help="start from a file of --trexio, in any basis")
    add("--json", action="store_true", help="print one JSON object a molecule, in atomic units")
    add("--fcidump", type=Path, metavar="FILE", help="write the Hamiltonian over the orbitals")
    add(
        "--trexio",
        type=Path,
        metavar="FILE",
        help="write the basis, the orbitals and any determinants",
    )
    add("--molden", type=Path, metavar="FILE", help="write the orbitals for a viewer, in Gaussians")
    add("--cube", type=Path, metavar="FILE", help="write the SCF density, or --orbital")
    add(
        "--orbital",
        metavar="N",
        help="for --cube: an index from 0, homo, lumo+1 and so on, spin, or potential",
    )


def prepare(options: argparse.Namespace, outputs: Sequence[Path] = ()) -> Any:
    """The mean field, not yet run. Whatever can be refused is refused here, before any integral."""
    from ..chemistry import energy
    from ..chemistry.export import writers
    from ..chemistry.export.expansion import check_molden
    from ..core.extras import require
    from ..formats.trexio import check_powers

    molecule = read_molecule(options)
    files = [options.fcidump, options.trexio, options.cube, options.molden, *outputs]
    check_outputs(files, [*input_files(options), *basis_files(options.basis)])
    if options.orbital is not None and not options.cube:
        raise ValueError("--orbital needs --cube, which names the file")
    if options.frozen_core and options.method.lower() not in energy.WAVE_FUNCTIONS[1:]:
        warn(
            f"--frozen-core changes nothing for {options.method}: it is for MP2 and coupled cluster"
        )
    for flag in ("fcidump", "trexio", "molden", "cube"):
        if getattr(options, flag):
            Method(x2c=options.x2c).refuse_spin_orbit(f"--{flag}")
    given = given_options(options)
    mf = energy.reference_for(options.method, molecule, options.basis, guess=options.guess, **given)
    if options.trexio:
        require("trexio", "a TREXIO file")
        check_powers(mf.mol.hamiltonian.layout.shells)
    if options.molden:
        check_molden(mf.mol)
    if options.orbital is not None and options.orbital.lower() not in ("spin", "potential"):
        writers.orbital_index(options.orbital, mf.mol.nelec[0], mf.mol.nao)
    mf.require_memory()
    if mf.mol.nao > LONG_JOB and not mf.mol.method.fast and options.fast is None:
        say(
            f"with {mf.mol.nao} functions, --fast would take a fraction of the time, "
            "for an error of at most about 5e-5 hartree an atom"
        )
    energy.silence(mf)
    return mf


def require_mean_field(options: argparse.Namespace, what: str) -> None:
    from ..chemistry.energy import is_correlated

    Method(x2c=options.x2c).refuse_spin_orbit(what)
    if is_correlated(options.method):
        raise ValueError(f"{what} of {options.method} is not offered; use hf or a functional")


def finish(
    mf: Any,
    result: dict[str, Any],
    options: argparse.Namespace,
    lines: Sequence[str] = (),
    remarks: Sequence[str] = (),
    frequencies: Any = None,
) -> None:
    """Write the files, if it converged, and print the result, with `remarks` before its energy
    and `lines` after it. The modes of `frequencies` go into a Molden file."""
    from ..chemistry.export import writers
    from ..chemistry.export.cusps import cusps

    written = result.setdefault("files", [])
    if options.trexio and result["converged"]:
        result["cusps"] = cusps(mf)
    try:
        for path, write, *more in (
            (options.fcidump, writers.write_fcidump),
            (options.trexio, writers.write_trexio),
            (options.molden, partial(writers.write_molden, frequencies=frequencies)),
            (options.cube, writers.write_cube, options.orbital),
        ):
            if path and result["converged"]:
                with working(f"writing {path}"):
                    write(mf, path, *more)
                written.append(str(path))
    finally:  # a full disk must not cost the energy too
        print(json.dumps(result) if options.json else "\n".join([report(result, remarks), *lines]))
