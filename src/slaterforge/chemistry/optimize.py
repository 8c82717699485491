"""Minima, transition states and scans. This module loads without geomeTRIC."""

import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..basis.molecule import Molecule
from ..bridges.mean_field import mean_field
from ..bridges.surface import move
from ..core.arguments import Array, warn_inaccurate
from ..core.errors import NotConverged
from ..core.extras import require
from ..core.shells import whole
from ..formats.text import PathLike
from ..formats.xyz_writer import check_xyz_name
from ..machine.progress import working
from .constraints import Constraint, read_constraints
from .curvature import directions_to_test, way_down
from .descent import SCFFailed, Trajectory, descend
from .frequencies import imaginary_wavenumbers
from .motions import is_held
from .symmetry import kept_symmetry

# Bohr: how far the fastest atom is pushed off a saddle. It is well beyond `symmetry.NEARLY`.
PUSH = 0.3
LEAST_GAIN = 1e-6  # hartree: geomeTRIC's own criterion for a change of the energy
# Hartree/bohr². A quarter of the curvature of eclipsed ethane: no error of a difference is as large.
CLEARLY_NEGATIVE = -1e-3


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
    kept_symmetry: str | None = None  #: the start's point group, if it was kept
    #: in cm⁻¹ and negative: the imaginary wavenumbers of a transition state, if they were checked
    imaginary: Sequence[float] | None = None
    scan: Sequence[ScanPoint] = ()
    #: how many directions break the symmetry of the result, and were found not to lead downhill
    tested_directions: int = 0
    saddles_left: int = 0  #: the symmetric saddle points that it reached and went on from


def to_stderr(line: str) -> None:
    if sys.stderr is not None:
        print(line, file=sys.stderr, flush=True)


class _Outcome(NamedTuple):
    failure: str | None
    point: int = -1  # the index of the result in the trajectory
    tested_directions: int = 0
    saddles_left: int = 0


def _leave_saddles(trajectory: Trajectory, max_steps: int, tight: bool) -> _Outcome:
    """From a stationary point, go downhill until no direction that breaks a symmetry leads lower."""
    mf = trajectory.mf
    saddles = 0
    while True:  # each round takes steps, and `descend` fails when they run out
        index = len(trajectory.points) - 1
        point = trajectory.points[index]
        move(mf, point.coordinates)
        directions = directions_to_test(mf, trajectory.constraints)
        count = directions.shape[1]
        if not count:
            return _Outcome(None, index, 0, saddles)
        trajectory.log("testing the curvature in the directions that break the symmetry")
        with working("curvature"):
            mode = way_down(mf, directions, trajectory.constraints)
        if mode is None:
            return _Outcome(None, index, count, saddles)
        trajectory.log(f"a curvature of {mode.curvature:.1e} hartree/bohr²: following it downhill")
        shift = mode.direction.reshape(-1, 3)
        start = point.coordinates.copy()
        start[trajectory.moving] += PUSH * shift / np.linalg.norm(shift, axis=1).max()
        if failure := descend(trajectory, start, max_steps, tight, False):
            return _Outcome(failure, saddles_left=saddles)
        if trajectory.points[-1].energy > point.energy - LEAST_GAIN:
            if mode.curvature < CLEARLY_NEGATIVE:
                failure = "it found no way down from a saddle point, so it needs a distorted start"
            return _Outcome(failure, index, 0 if failure else count, saddles)
        saddles += 1


def _to_a_stationary_point(
    trajectory: Trajectory,
    max_steps: int,
    tight: bool,
    transition: bool,
    constraints: Sequence[Constraint],
    keep_symmetry: bool,
) -> Optimized:
    mf = trajectory.mf
    start = mf.mol.atom_coords()
    trajectory.constraints = constraints
    imaginary = None
    try:
        outcome = _Outcome(descend(trajectory, start, max_steps, tight, transition))
        if transition and not outcome.failure:  # geomeTRIC stops wherever the forces vanish
            move(mf, trajectory.points[-1].coordinates)
            imaginary = imaginary_wavenumbers(mf, trajectory.points[-1].gradient)
        elif not keep_symmetry and not outcome.failure:
            outcome = _leave_saddles(trajectory, max_steps, tight)
    except (SCFFailed, NotConverged):
        outcome = _Outcome(f"the SCF did not converge in step {len(trajectory.points) + 1}")
    failure = outcome.failure
    if imaginary is not None and len(imaginary) != 1:
        end = f"a saddle with {len(imaginary)} imaginary frequencies" if imaginary else "a minimum"
        failure = f"it ended at {end}, so it needs a start nearer the transition state"
    energy, gradient = float(mf.e_tot), np.empty((0, 3))
    if trajectory.points:
        takes_lowest = failure and not transition and not constraints
        lowest = min(trajectory.points, key=lambda point: point.energy)
        _, coordinates, gradient = lowest if takes_lowest else trajectory.points[outcome.point]
        move(mf, coordinates)
        energy = float(mf.e_tot)
        if not mf.converged:
            failure = failure or "the SCF did not converge at the last geometry"
        trajectory.save(f"{'not converged' if failure else 'converged'}: E = {energy:.9f} hartree")
    molecule = mf.mol.molecule
    symmetry = None
    if not failure and not is_held(mf):
        nuclei = trajectory.moving
        symbols = [mf.mol.atom_pure_symbol(i) for i in nuclei]
        symmetry = kept_symmetry(symbols, start[nuclei], molecule.coordinates[nuclei])
    return Optimized(
        molecule=molecule,
        energy=energy,
        converged=not failure,
        gradient=gradient,
        steps=len(trajectory.points),
        reason=failure or "converged",
        mean_field=mf,
        kept_symmetry=symmetry,
        imaginary=imaginary,
        tested_directions=outcome.tested_directions,
        saddles_left=outcome.saddles_left,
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
    keep_symmetry: bool = False,
) -> Optimized:
    """`optimize`, for a mean field that is already made. It moves that one."""
    require("geometric", "a geometry optimisation")
    max_steps, log = whole("max_steps", max_steps, 1, 10**6), log or (lambda line: None)
    if not isinstance(keep_symmetry, bool | np.bool_):
        raise TypeError(f"keep_symmetry must be True or False, not {keep_symmetry!r:.60}")
    if output is not None:
        check_xyz_name(output)
    mf.nuc_grad_method()  # refuses now what it does not offer
    mf.mol.expect_moves()
    scanned = next((each for each in constraints if len(each.values) > 1), None)
    trajectory, results = Trajectory(mf, output, log), []
    if scanned is None:
        return _to_a_stationary_point(
            trajectory, max_steps, tight, transition, constraints, keep_symmetry
        )
    for value in scanned.values:
        log(title := f"{scanned} = {value:g}")
        trajectory.start_frame(f"{title}; ")
        held = [x._replace(values=(value,)) if x is scanned else x for x in constraints]
        results.append(
            _to_a_stationary_point(trajectory, max_steps, tight, False, held, keep_symmetry)
        )
    pairs = list(zip(scanned.values, results))
    failures = [f"at {value:g} {x.reason}" for value, x in pairs if not x.converged]
    return replace(
        results[-1],
        converged=not failures,
        reason="; ".join(failures) or "converged",
        steps=sum(x.steps for x in results),
        saddles_left=sum(x.saddles_left for x in results),
        scan=[ScanPoint(value, x.energy, x.converged, x.molecule) for value, x in pairs],
    )


def optimize(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] | None = None,
    *,
    output: PathLike | None = None,
    max_steps: int = 100,
    tight: bool = False,
    log: Callable[[str], object] | None = to_stderr,
    transition: bool = False,
    constraints: str | Iterable[str] | None = None,
    keep_symmetry: bool = False,
    **options: Any,
) -> Optimized:
    """The nearest minimum of the Hartree-Fock or Kohn-Sham energy. `options` go to `mean_field`.

    It gives `.molecule`, `.energy`, `.converged`, `.gradient` and `.mean_field`, and warns if it did
    not converge. Forces end below 4.5e-4 hartree/bohr, or 1.5e-5 if `tight`. Ghosts and dummies stay
    where they are. After each step, the XYZ file `output` is replaced and `log` gets a line.

    At a symmetric end it tests the curvature in the directions that break the symmetry, and goes on
    downhill if it is negative. `keep_symmetry` skips that, so the end may then be a saddle point.

    `transition` seeks the nearest first-order saddle instead, and has converged only if one
    frequency is then imaginary. `constraints` are texts such as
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
    held = checked_constraints(mf, transition, constraints)
    result = relax(mf, output, max_steps, tight, log, transition, held, keep_symmetry)
    if not result.converged:
        warn_inaccurate(f"the geometry of {molecule.formula} did not converge: {result.reason}")
    return result
