"""Geometry optimisation, through geomeTRIC. This module loads without it."""

import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

import numpy as np

from ..bridges.mean_field import mean_field
from ..bridges.refusals import require
from ..bridges.surface import move
from ..core.arguments import Array, warn_inaccurate
from ..core.geometry import BOHR
from ..core.shells import whole
from ..formats.text import PathLike
from ..formats.xyz_writer import write_xyz
from ..molecular.basis_choice import DEFAULT_BASIS
from ..molecular.molecule import Molecule


@dataclass(frozen=True, eq=False)
class Optimized:
    """What `optimize` returns. Unless it `converged`, this is the lowest geometry that was found."""

    molecule: Molecule
    energy: float
    converged: bool
    gradient: Array  #: in hartree/bohr
    steps: int  #: the geometries that were computed
    reason: str  #: why it stopped
    mean_field: Any = field(repr=False)  #: at that geometry


class _SCFFailed(Exception):
    pass


def to_stderr(line: str) -> None:
    if sys.stderr is not None:
        print(line, file=sys.stderr, flush=True)


class _Trajectory:
    """The geometries that the optimiser asks for. Only nuclei move."""

    def __init__(self, mf: Any, output: PathLike | None, log: Callable[[str], object]) -> None:
        self.mf, self._output, self._log = mf, output, log
        self.moving = mf.mol.nuclei()
        self.points: list[tuple[float, Array, Array]] = []  # energy, coordinates and gradient

    def save(self, comment: str) -> None:
        if self._output is not None:
            molecule = self.mf.mol.molecule
            comment += f"; charge={molecule.charge} multiplicity={abs(molecule.spin) + 1}"
            write_xyz(self._output, molecule.atom_labels(), molecule.coordinates, comment)

    def visit(self, places: Array, folder: str = "") -> dict[str, Any]:
        mf, start, coordinates = self.mf, perf_counter(), self.mf.mol.atom_coords()
        coordinates[self.moving] = places.reshape(-1, 3)
        move(mf, coordinates)
        if not mf.converged:
            raise _SCFFailed
        gradient, energy = mf.nuc_grad_method().kernel(), float(mf.e_tot)
        change = f"{energy - self.points[-1][0]:9.2e}" if self.points else ""
        self.points.append((energy, coordinates, gradient))
        self.save(f"step {len(self.points)}, not converged: E = {energy:.9f} hartree")
        self._log(
            f"step {len(self.points):3}  E = {energy:.9f}  change {change:9}  "
            f"largest force {self.largest_force():.2e}  {perf_counter() - start:.1f} s"
        )
        return {"energy": energy, "gradient": gradient[self.moving].ravel()}

    def largest_force(self) -> float:
        return float(np.linalg.norm(self.points[-1][2][self.moving], axis=1).max(initial=0))


def _descend(trajectory: _Trajectory, max_steps: int, tight: bool) -> str | None:
    """What went wrong, if anything. geomeTRIC's own driver would write files and take over logging."""
    from geometric import engine, errors, internal, molecule, optimize, params

    mol = trajectory.mf.mol
    # geomeTRIC takes out the net force and torque, which are real beside a fixed charge or a ghost.
    fixed = set(range(mol.natm)) - set(trajectory.moving)
    is_held = any(mol.atom_charge(i) or mol.atom_nshells(i) for i in fixed)
    criteria = params.OptParams(
        maxiter=max_steps,
        convergence_set="GAU_TIGHT" if tight else "GAU",
        subfrctor=int(not is_held),
    )
    start = mol.atom_coords()[trajectory.moving]
    if len(start) < 2:
        trajectory.visit(start)
        still = trajectory.largest_force() < criteria.Convergence_gmax
        return None if still else "geomeTRIC cannot move a single atom"

    def visit(places: Array, folder: str) -> dict[str, Any]:
        if len(trajectory.points) >= max_steps:
            raise errors.GeomOptNotConvergedError
        return trajectory.visit(places)

    shape = molecule.Molecule()
    shape.elem, shape.xyzs = [mol.atom_pure_symbol(i) for i in trajectory.moving], [start * BOHR]
    shape.build_topology()
    source = engine.Engine(shape)
    source.calc_new = visit
    try:
        system = internal.DelocalizedInternalCoordinates(
            shape, build=True, connect=False, addcart=False
        )
        with TemporaryDirectory() as folder:
            optimize.Optimize(start.ravel(), shape, system, source, folder, criteria, False)
    except errors.GeomOptNotConvergedError:
        return f"the limit of {max_steps} steps was reached"
    except errors.Error as error:
        return f"geomeTRIC gave up: {' '.join(str(error).split())}"
    if is_held and (force := trajectory.largest_force()) > criteria.Convergence_gmax:
        return f"geomeTRIC stopped with a force of {force:.1e} hartree/bohr"
    return None


def relax(
    mf: Any,
    output: PathLike | None,
    max_steps: int,
    tight: bool,
    log: Callable[[str], object] | None,
) -> Optimized:
    """`optimize`, for a mean field that is already made. It moves that one."""
    require("geometric", "a geometry optimisation")
    max_steps = whole("max_steps", max_steps, 1, 10**6)
    mf.nuc_grad_method()  # refuses now what it does not offer
    mf.mol.hamiltonian.settings.expect_moves()
    trajectory = _Trajectory(mf, output, log or (lambda line: None))
    try:
        failure = _descend(trajectory, max_steps, tight)
    except _SCFFailed:
        failure = f"the SCF did not converge in step {len(trajectory.points) + 1}"
    if trajectory.points:
        energy, coordinates, gradient = (
            min(trajectory.points, key=lambda point: point[0]) if failure else trajectory.points[-1]
        )
        move(mf, coordinates)
        trajectory.save(f"{'not converged' if failure else 'converged'}: E = {energy:.9f} hartree")
    else:
        energy, gradient = float(mf.e_tot), np.empty((0, 3))
    reason = failure or "converged"
    return Optimized(
        mf.mol.molecule, energy, not failure, gradient, len(trajectory.points), reason, mf
    )


def optimize(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = DEFAULT_BASIS,
    *,
    output: PathLike | None = None,
    max_steps: int = 100,
    tight: bool = False,
    log: Callable[[str], object] | None = to_stderr,
    **options: Any,
) -> Optimized:
    """The nearest minimum of the Hartree-Fock or Kohn-Sham energy. `options` go to `mean_field`.

    It gives `.molecule`, `.energy`, `.converged`, `.gradient` and `.mean_field`, and warns if it did
    not converge. Forces end below 4.5e-4 hartree/bohr, or 1.5e-5 if `tight`. Ghosts and dummies stay
    where they are. After each step, the XYZ file `output` is replaced and `log` gets a line.

    >>> h2 = optimize(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 2)]), "slater", log=None)
    >>> h2.converged, round(h2.energy, 5)
    (True, -1.09908)
    """
    if output is not None:
        path = Path(output)
        if path.is_dir() or not os.access(path.parent, os.W_OK):
            raise ValueError(
                f"cannot write {path}: it must be a file in a writable folder that exists"
            )
    result = relax(mean_field(molecule, basis, **options), output, max_steps, tight, log)
    if not result.converged:
        warn_inaccurate(f"the geometry of {molecule.formula} did not converge: {result.reason}")
    return result
