"""geomeTRIC's search for a stationary point of a mean field. This module loads without geomeTRIC."""

import logging
from collections.abc import Callable, Sequence
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any, NamedTuple

import numpy as np

from ..bridges.surface import move
from ..core.arguments import Array
from ..core.geometry import BOHR
from ..formats.text import PathLike
from ..formats.xyz_writer import write_xyz
from ..machine.progress import working
from .constraints import HELD, Constraint, are_independent, for_geometric
from .hessian import differences
from .motions import is_held, projected_gradient

# Ångström: the first and the longest step toward a saddle. geomeTRIC's own are a third of these.
SADDLE_TRUST, SADDLE_LONGEST = 0.03, 0.1
# geomeTRIC judges the forces in its own coordinates. If ours are too large, it starts afresh.
MOST_RUNS = 3

# Its remarks on single steps would reach the terminal, and the end is checked here.
logging.getLogger("geometric").addHandler(logging.NullHandler())


class SCFFailed(Exception):
    pass


class Point(NamedTuple):
    energy: float
    coordinates: Array
    gradient: Array


class Trajectory:
    """The geometries that the optimiser asks for. Only nuclei move."""

    def __init__(self, mf: Any, output: PathLike | None, log: Callable[[str], object]) -> None:
        self.mf, self._output, self.log = mf, output, log
        self.moving = mf.mol.nuclei()
        self.points: list[Point] = []
        self.constraints: Sequence[Constraint] = ()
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
        with working("SCF"):
            move(mf, coordinates)
        if not mf.converged:
            raise SCFFailed
        gradient, energy = mf.nuc_grad_method().kernel(), float(mf.e_tot)
        change = f"{energy - self.points[-1].energy:9.2e}" if self.points else ""
        self.points.append(Point(energy, coordinates, gradient))
        self.save(f"step {len(self.points)}, not converged: E = {energy:.9f} hartree")
        self.log(
            f"step {len(self.points):3}  E = {energy:.9f}  change {change:9}  "
            f"largest force {self.largest_force():.2e}  {perf_counter() - start:.1f} s"
        )
        return {"energy": energy, "gradient": gradient[self.moving].ravel()}

    def largest_force(self) -> float:
        """At the last point, without what the constraints take up."""
        _, coordinates, gradient = self.points[-1]
        forces = projected_gradient(self.mf, coordinates, gradient, self.constraints)
        return float(np.linalg.norm(forces, axis=1).max(initial=0))


def topology(mol: Any) -> Any:
    """The nuclei and their bonds, as geomeTRIC's molecule."""
    from geometric.molecule import Molecule

    shape = Molecule()
    shape.elem = [mol.atom_pure_symbol(i) for i in mol.nuclei()]
    shape.xyzs = [mol.atom_coords()[mol.nuclei()] * BOHR]
    shape.build_topology()
    return shape


def descend(
    trajectory: Trajectory,
    start: Array,
    max_steps: int,
    tight: bool,
    transition: bool,
) -> str | None:
    """Go from the coordinates `start` to a stationary point. It returns what went wrong, if anything."""
    from geometric.params import OptParams

    constraints = trajectory.constraints
    # geomeTRIC takes out the net force and torque, which are real beside a fixed charge or a ghost.
    is_free = not is_held(trajectory.mf) and all(constraint.values for constraint in constraints)
    criteria = OptParams(
        maxiter=max_steps,
        convergence_set="GAU_TIGHT" if tight else "GAU",
        subfrctor=int(is_free),
        enforce=0.1 if constraints else 0.0,  # exactly, once they are nearly met
        **{"transition": True, "trust": SADDLE_TRUST, "tmax": SADDLE_LONGEST} if transition else {},
    )
    end = start
    for _ in range(MOST_RUNS):
        with working("SCF"):
            move(trajectory.mf, end)
        if not trajectory.mf.converged:
            raise SCFFailed
        if failure := _run_geometric(trajectory, criteria):
            return failure
        end = trajectory.points[-1].coordinates
        if failure := _broken_constraint(constraints, start, end):
            return failure
        if (force := trajectory.largest_force()) <= criteria.Convergence_gmax:
            return None
    return f"geomeTRIC stopped with a force of {force:.1e} hartree/bohr"


def _broken_constraint(constraints: Sequence[Constraint], start: Array, end: Array) -> str | None:
    for constraint in constraints:
        if constraint.kind == "freeze":
            drift = BOHR * np.abs(end - start)[list(constraint.atoms)].max()
            if drift > HELD["distance"]:
                return f"geomeTRIC moved a frozen atom by {drift:.4f} Å"
        elif not constraint.is_held(end):
            return f"geomeTRIC left the {constraint} at {constraint.measure(end):.4f}"
    return None


def _run_geometric(trajectory: Trajectory, criteria: Any) -> str | None:
    """What went wrong, if anything. geomeTRIC's own driver would write files and take over logging."""
    from geometric import engine, errors, internal, optimize, prepare

    mol = trajectory.mf.mol
    constraints = trajectory.constraints
    max_steps = criteria.maxiter
    start = mol.atom_coords()[trajectory.moving]
    if len(start) < 2:
        trajectory.visit(start)
        still = trajectory.largest_force() < criteria.Convergence_gmax
        return None if still else "geomeTRIC cannot move a single atom"

    def visit(places: Array, folder: str) -> dict[str, Any]:
        if len(trajectory.points) >= max_steps:
            raise errors.GeomOptNotConvergedError
        return trajectory.visit(places)

    shape = topology(mol)
    source = engine.Engine(shape)
    source.calc_new = visit
    if criteria.transition:
        criteria.hess_data = differences(trajectory.mf).hessian.reshape(start.size, -1)
        criteria.frequency = False
    held, values = None, [None]
    if constraints:
        held, values = prepare.parse_constraints(
            shape, for_geometric(constraints, trajectory.moving)
        )
    # Method 0 can mistake a free direction for a held one, but method 1 takes no redundant constraints.
    method = 1 if constraints and are_independent(constraints, mol.atom_coords()) else 0
    try:
        # geomeTRIC divides by a step of 0 when the constraints leave nothing free, and by an
        # eigenvalue of 0 when it asks whether a square molecule is linear.
        with TemporaryDirectory() as folder, np.errstate(invalid="ignore", divide="ignore"):
            system = internal.DelocalizedInternalCoordinates(
                shape,
                build=True,
                connect=False,
                addcart=False,
                constraints=held,
                cvals=values[0],
                conmethod=method,
            )
            optimize.Optimize(start.ravel(), shape, system, source, folder, criteria, False)
    except errors.GeomOptNotConvergedError:
        return f"the limit of {max_steps} steps was reached"
    except (errors.Error, np.linalg.LinAlgError, RecursionError) as error:
        return f"geomeTRIC gave up: {' '.join(str(error).split())}"
    return None
