"""Geometry optimisation, through geomeTRIC. This module loads without it."""

import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any, NamedTuple

import numpy as np

from ..bridges.mean_field import mean_field
from ..bridges.refusals import require
from ..bridges.surface import move
from ..core.arguments import Array, warn_inaccurate
from ..core.elements import DUMMY
from ..core.errors import NotConverged
from ..core.geometry import BOHR
from ..core.shells import whole
from ..formats.text import PathLike
from ..formats.xyz_writer import write_xyz
from ..molecular.basis_choice import DEFAULT_BASIS
from ..molecular.molecule import Molecule
from .constraints import Constraint, for_geometric, read_constraints
from .hessian import differences
from .symmetry import point_group

# Ångström: the first and the longest step toward a saddle. geomeTRIC's own are a third of these.
SADDLE_TRUST, SADDLE_LONGEST = 0.03, 0.1


class ScanPoint(NamedTuple):
    value: float  #: of the scanned coordinate, in ångström or degrees
    energy: float
    converged: bool
    molecule: Molecule


@dataclass(frozen=True, eq=False)
class Optimized:
    """What `optimize` returns. Unless it `converged`, this is the lowest geometry that was found; or
    with constraints or toward a saddle, the last. After a scan it is the last point."""

    molecule: Molecule
    energy: float
    converged: bool
    gradient: Array  #: in hartree/bohr
    steps: int  #: the geometries that were computed
    reason: str  #: why it stopped
    mean_field: Any = field(repr=False)  #: at that geometry
    kept_symmetry: str | None = (
        None  #: the start's point group, if that may have held it on a saddle
    )
    scan: Sequence[ScanPoint] = ()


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
        self._title, self._earlier_frames, self._text = "", "", ""

    def start_frame(self, title: str) -> None:
        """The next point of a scan, which follows the others in the file."""
        self._title, self._earlier_frames, self.points = title, self._text, []

    def save(self, comment: str) -> None:
        if self._output is not None:
            molecule = self.mf.mol.molecule
            comment += f"; charge={molecule.charge} multiplicity={abs(molecule.spin) + 1}"
            atoms = molecule.atom_labels(), molecule.coordinates
            self._text = write_xyz(
                self._output, *atoms, self._title + comment, self._earlier_frames
            )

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


def _descend(
    trajectory: _Trajectory,
    max_steps: int,
    tight: bool,
    transition: bool,
    constraints: Sequence[Constraint],
) -> str | None:
    """What went wrong, if anything. geomeTRIC's own driver would write files and take over logging."""
    from geometric import engine, errors, internal, molecule, optimize, params, prepare

    mol = trajectory.mf.mol
    # geomeTRIC takes out the net force and torque, which are real beside a fixed charge or a ghost.
    fixed = set(range(mol.natm)) - set(trajectory.moving)
    is_held = any(mol.atom_charge(i) or mol.atom_nshells(i) for i in fixed)
    criteria = params.OptParams(
        maxiter=max_steps,
        convergence_set="GAU_TIGHT" if tight else "GAU",
        subfrctor=int(not is_held and all(own.values for own in constraints)),
        enforce=0.1 if constraints else 0.0,  # exactly, once they are nearly met
        **{"transition": True, "trust": SADDLE_TRUST, "tmax": SADDLE_LONGEST} if transition else {},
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
    if transition:
        move(trajectory.mf, mol.atom_coords())
        if not trajectory.mf.converged:
            raise _SCFFailed
        criteria.hess_data = differences(trajectory.mf).hessian.reshape(start.size, -1)
        criteria.frequency = False
    held, values = None, [None]
    if constraints:
        held, values = prepare.parse_constraints(
            shape, for_geometric(constraints, trajectory.moving)
        )
    try:
        system = internal.DelocalizedInternalCoordinates(
            shape, build=True, connect=False, addcart=False, constraints=held, cvals=values[0]
        )
        with TemporaryDirectory() as folder:
            optimize.Optimize(start.ravel(), shape, system, source, folder, criteria, False)
    except errors.GeomOptNotConvergedError:
        return f"the limit of {max_steps} steps was reached"
    except errors.Error as error:
        return f"geomeTRIC gave up: {' '.join(str(error).split())}"
    for own in constraints:
        if own.values and not own.is_held(trajectory.points[-1][1]):
            return f"geomeTRIC left the {own} at {own.measure(trajectory.points[-1][1]):.4f}"
    if (
        is_held
        and not constraints
        and (force := trajectory.largest_force()) > criteria.Convergence_gmax
    ):
        return f"geomeTRIC stopped with a force of {force:.1e} hartree/bohr"
    return None


def _kept_symmetry(molecule: Molecule, start: Array) -> str | None:
    """Two atoms are always on a line, and three in a plane."""
    count = len(molecule.symbols)
    if count < 3 or not molecule.charges.all() or DUMMY in molecule.symbols:
        return None
    group = point_group(molecule.symbols, start)
    is_trivial = group == "C1" or (count, group) == (3, "Cs")
    return (
        None
        if is_trivial or group != point_group(molecule.symbols, molecule.coordinates)
        else group
    )


def _to_a_stationary_point(
    trajectory: _Trajectory,
    max_steps: int,
    tight: bool,
    transition: bool,
    constraints: Sequence[Constraint],
) -> Optimized:
    mf, start = trajectory.mf, trajectory.mf.mol.atom_coords()
    try:
        failure = _descend(trajectory, max_steps, tight, transition, constraints)
    except (_SCFFailed, NotConverged):
        failure = f"the SCF did not converge in step {len(trajectory.points) + 1}"
    if trajectory.points:
        takes_lowest = failure and not transition and not constraints
        energy, coordinates, gradient = (
            min(trajectory.points, key=lambda x: x[0]) if takes_lowest else trajectory.points[-1]
        )
        move(mf, coordinates)
        trajectory.save(f"{'not converged' if failure else 'converged'}: E = {energy:.9f} hartree")
    else:
        energy, gradient = float(mf.e_tot), np.empty((0, 3))
    molecule, steps = mf.mol.molecule, len(trajectory.points)
    symmetry = None if failure else _kept_symmetry(molecule, start)
    return Optimized(
        molecule, energy, not failure, gradient, steps, failure or "converged", mf, symmetry
    )


def checked_constraints(
    mf: Any, transition: bool, given: str | Iterable[str] | None
) -> list[Constraint]:
    if not isinstance(transition, bool | np.bool_):
        raise TypeError(f"transition must be True or False, not {transition!r:.60}")
    constraints = read_constraints(given, mf.mol.nuclei(), mf.mol.atom_coords())
    if transition and (constraints or len(mf.mol.nuclei()) < 2):
        raise ValueError(
            "a transition state is sought for two or more atoms, and without constraints"
        )
    return constraints


def relax(
    mf: Any,
    output: PathLike | None,
    max_steps: int,
    tight: bool,
    log: Callable[[str], object] | None,
    transition: bool = False,
    constraints: Sequence[Constraint] = (),
) -> Optimized:
    """`optimize`, for a mean field that is already made. It moves that one."""
    require("geometric", "a geometry optimisation")
    max_steps, log = whole("max_steps", max_steps, 1, 10**6), log or (lambda line: None)
    mf.nuc_grad_method()  # refuses now what it does not offer
    mf.mol.hamiltonian.settings.expect_moves()
    scanned = next((own for own in constraints if len(own.values) > 1), None)
    trajectory, results = _Trajectory(mf, output, log), []
    if scanned is None:
        return _to_a_stationary_point(trajectory, max_steps, tight, transition, constraints)
    for value in scanned.values:
        log(title := f"{scanned} = {value:g}")
        trajectory.start_frame(f"{title}; ")
        own = [x._replace(values=(value,)) if x is scanned else x for x in constraints]
        results.append(_to_a_stationary_point(trajectory, max_steps, tight, False, own))
    pairs = list(zip(scanned.values, results))
    failures = [f"at {value:g} {x.reason}" for value, x in pairs if not x.converged]
    return replace(
        results[-1],
        converged=not failures,
        reason="; ".join(failures) or "converged",
        steps=sum(x.steps for x in results),
        scan=[ScanPoint(value, x.energy, x.converged, x.molecule) for value, x in pairs],
    )


def optimize(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = DEFAULT_BASIS,
    *,
    output: PathLike | None = None,
    max_steps: int = 100,
    tight: bool = False,
    log: Callable[[str], object] | None = to_stderr,
    transition: bool = False,
    constraints: str | Iterable[str] | None = None,
    **options: Any,
) -> Optimized:
    """The nearest minimum of the Hartree-Fock or Kohn-Sham energy. `options` go to `mean_field`.

    It gives `.molecule`, `.energy`, `.converged`, `.gradient` and `.mean_field`, and warns if it did
    not converge. Forces end below 4.5e-4 hartree/bohr, or 1.5e-5 if `tight`. Ghosts and dummies stay
    where they are. After each step, the XYZ file `output` is replaced and `log` gets a line.

    `transition` seeks the nearest first-order saddle instead. `constraints` are texts such as
    "distance 0 1 = 1.2", "angle 0 1 2" or "freeze 0 1", in ångström and degrees, with atoms counted
    from 0. "dihedral 0 1 2 3 = 0..180 by 30" is a scan, whose points are in `.scan`, and are
    the frames of `output`.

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
    mf = mean_field(molecule, basis, **options)
    result = relax(
        mf,
        output,
        max_steps,
        tight,
        log,
        transition,
        checked_constraints(mf, transition, constraints),
    )
    if not result.converged:
        warn_inaccurate(f"the geometry of {molecule.formula} did not converge: {result.reason}")
    return result
