"""`slaterforge integrals`."""

import argparse
import time
from pathlib import Path
from typing import TYPE_CHECKING

from ..basis.layout import ORDERS
from ..basis.molecule import Molecule
from ..basis.sets import Basis, load_basis
from ..core.arguments import tolerance
from ..formats.npz import write_npz
from ..machine.files import write_atomically
from ..molecular.matrices import one_electron
from . import plots
from .common import (
    basis_files,
    check_outputs,
    input_files,
    job_name,
    molecule_arguments,
    read_molecule,
)

if TYPE_CHECKING:
    from ..coulomb.two_electron import TwoElectron

HELP = "overlap, kinetic, attraction and repulsion integrals of a molecule"


def add_arguments(command: argparse.ArgumentParser) -> None:
    molecule_arguments(command)
    command.add_argument(
        "--basis",
        default="slater",
        help="a name from `slaterforge bases`, a path, or a mixture (default: %(default)s)",
    )
    command.add_argument(
        "--order",
        default="m",
        choices=ORDERS,
        help="p as y, z, x or as x, y, z (default: %(default)s)",
    )
    command.add_argument(
        "--tol",
        type=float,
        default=1e-12,
        help="the error allowed in each element (default: %(default)s)",
    )
    command.add_argument(
        "--repulsion", action="store_true", help="add the two-electron integrals, packed eightfold"
    )
    command.add_argument(
        "--repulsion-tol",
        type=float,
        metavar="TOL",
        help="the error allowed in each of those (default: 1e-09, or --tol if that is looser)",
    )
    command.add_argument(
        "--threads", type=int, help="to work on (default: all cores, or OMP_NUM_THREADS)"
    )
    command.add_argument(
        "--plot", type=Path, metavar="FILE.png", help="draw heat maps of the matrices"
    )
    command.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE.npz",
        help="where to write the matrices (default: named after the file, or the formula)",
    )


def _repulsion(
    options: argparse.Namespace, molecule: Molecule, basis: Basis
) -> "TwoElectron | None":
    """It comes first, as it may refuse the molecule for its size."""
    if not options.repulsion:
        if options.repulsion_tol is not None:
            raise ValueError("--repulsion-tol needs --repulsion")
        return None
    from ..coulomb.two_electron import two_electron

    tol = (
        min(max(tolerance(options.tol), 1e-9), 1e-4)
        if options.repulsion_tol is None
        else options.repulsion_tol
    )
    return two_electron(molecule, basis, order=options.order, tol=tol, threads=options.threads)


def run(options: argparse.Namespace) -> None:
    molecule, basis = read_molecule(options), load_basis(options.basis)
    output = options.output or Path(f"{job_name(options)}.npz")
    check_outputs([output, options.plot], [*input_files(options), *basis_files(options.basis)])
    figure = options.plot and plots.new_figure(options.plot)
    start = time.perf_counter()
    repulsion = _repulsion(options, molecule, basis)
    matrices = one_electron(
        molecule, basis, order=options.order, tol=options.tol, threads=options.threads
    )
    seconds = time.perf_counter() - start
    picture = figure and plots.heat_maps(figure, matrices, molecule.formula, options.plot)
    write_npz(output, **matrices.arrays() | (repulsion.arrays() if repulsion else {}))
    if picture:
        write_atomically(options.plot, picture)
    print(
        f"{molecule.formula}: {len(molecule.symbols)} atoms, "
        f"{len(matrices.shells)} shells, {len(matrices.labels)} functions"
    )
    print(f"basis: {basis.name}")
    for name in ("overlap", "kinetic", "attraction"):
        print(f"trace of {name:10} {getattr(matrices, name).trace():20.10f}")
    if repulsion:
        print(
            f"repulsion: {len(repulsion.packed)} integrals, estimated to be within {repulsion.error:.1e}"
        )
    print(
        f"computed in {seconds:.2f} s; wrote {output}" + (f" and {options.plot}" if picture else "")
    )
