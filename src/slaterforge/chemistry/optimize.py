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
from .constraints import Constraint, read_constraints
from .descent import SCFFailed, Trajectory, descend
from .frequencies import frequencies
from .symmetry import kept_symmetry

# cm⁻¹. The forces that an optimiser leaves can make a nearly free torsion slightly imaginary. This limit
# is a rule of thumb, and is not measured.
NOISE_WAVENUMBER = 30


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


def to_stderr(line: str) -> None:
    if sys.stderr is not None:
        print(line, file=sys.stderr, flush=True)


def _imaginary_wavenumbers(mf: Any) -> list[float]:
    """As negative numbers. Only the first may be small, as the others could be an optimiser's noise."""
    first, *others = frequencies(mf).wavenumbers.tolist()
    return [first, *(x for x in others if x < -NOISE_WAVENUMBER)] if first < 0 else []


def _to_a_stationary_point(
    trajectory: Trajectory,
    max_steps: int,
    tight: bool,
    transition: bool,
    constraints: Sequence[Constraint],
) -> Optimized:
    mf, start = trajectory.mf, trajectory.mf.mol.atom_coords()
    is_free, imaginary, symmetry = len(trajectory.moving) == len(start), None, None
    is_free &= all(term.follows_molecule for term in mf.terms)
    try:
        failure = descend(trajectory, max_steps, tight, transition, constraints)
        if transition and is_free and not failure:  # geomeTRIC stops wherever the forces vanish
            move(mf, trajectory.points[-1].coordinates)
            imaginary = _imaginary_wavenumbers(mf)
    except (SCFFailed, NotConverged):
        failure = f"the SCF did not converge in step {len(trajectory.points) + 1}"
    if imaginary is not None and len(imaginary) != 1:
        end = f"a saddle with {len(imaginary)} imaginary frequencies" if imaginary else "a minimum"
        failure = f"it ended at {end}, so it needs a start nearer the transition state"
    energy, gradient = float(mf.e_tot), np.empty((0, 3))
    if trajectory.points:
        takes_lowest = failure and not transition and not constraints
        lowest = min(trajectory.points, key=lambda point: point.energy)
        energy, coordinates, gradient = lowest if takes_lowest else trajectory.points[-1]
        move(mf, coordinates)
        trajectory.save(f"{'not converged' if failure else 'converged'}: E = {energy:.9f} hartree")
    molecule, steps = mf.mol.molecule, len(trajectory.points)
    if is_free and not failure:
        symmetry = kept_symmetry(molecule.symbols, start, molecule.coordinates)
    reason = failure or "converged"
    return Optimized(
        molecule, energy, not failure, gradient, steps, reason, mf, symmetry, imaginary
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
    mf.mol.expect_moves()
    scanned = next((each for each in constraints if len(each.values) > 1), None)
    trajectory, results = Trajectory(mf, output, log), []
    if scanned is None:
        return _to_a_stationary_point(trajectory, max_steps, tight, transition, constraints)
    for value in scanned.values:
        log(title := f"{scanned} = {value:g}")
        trajectory.start_frame(f"{title}; ")
        held = [x._replace(values=(value,)) if x is scanned else x for x in constraints]
        results.append(_to_a_stationary_point(trajectory, max_steps, tight, False, held))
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
    basis: PathLike | Mapping[Any, Any] | None = None,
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
    result = relax(mf, output, max_steps, tight, log, transition, held)
    if not result.converged:
        warn_inaccurate(f"the geometry of {molecule.formula} did not converge: {result.reason}")
    return result
