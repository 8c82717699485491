"""The Hessian and the dipole's derivatives, from central differences of analytic gradients."""

import json
import pickle
from copy import copy
from functools import partial
from hashlib import sha256
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..bridges.mean_field import converge
from ..bridges.surface import lowdin_density, move, opposite_density
from ..core.arguments import Array
from ..core.errors import NotConverged
from ..formats.text import PathLike
from ..machine.files import write_atomically
from ..machine.progress import progress
from ..machine.workers import Workers
from .displacements import CENTER, STEP, Displacement, Plan, derivatives, full_plan, short_plan
from .motions import is_held
from .state_symmetry import state_operations

ORBITAL_GRADIENT = 2e-7  # at most, as a difference divides the SCF's error by the step
FORMAT = 2  # of a checkpoint. Format 1 named a displacement by its axis and sign
_KIND = "slaterforge displacements"
# The options that `job_key` reads from the mean field, where a user may have changed them, or that
# change no gradient. Any other enters the key by itself.
_IN_THE_FACTS = [
    "xc",
    "charge",
    "spin",
    "restricted",
    "fast",
    "ghost",
    "tol",
    "cholesky",
    "stability",
    "max_cycles",
    "threads",
    "device",
]


class Differences(NamedTuple):
    """By the coordinates of the nuclei, without ghosts and dummies."""

    hessian: Array  # [atom, axis, atom, axis]
    dipole: Array  # [atom, axis, axis of the dipole]


def job_key(mf: Any) -> str:
    """Of all that decides a displaced gradient. A change to these facts needs a new `FORMAT`."""
    mol = mf.mol
    grids = getattr(mf, "grids", None)
    facts = (
        [shell.record for shell in mol.hamiltonian.layout.shells],
        mol.atom_coords().tolist(),
        mol.molecule.charges.tolist(),
        mol.charge,
        mol.spin,
        type(mf).__name__,
        getattr(mf, "xc", None),
        mf.disp,
        mol.method.tol,
        mf.coulomb.for_response.setting,
        grids and (grids.level, grids.atom_grid),
        mf.conv_tol_grad > 1e-6,
        round(float(mf.e_tot), 5),
        STEP,
    )
    described = {
        "terms": [term.name for term in mol.method.terms],
        "solvent": mol.solvent and mol.solvent.continuum,
    }
    others = [
        (name, described.get(name, value))
        for name, value in mol.method.chosen().items()
        if name not in _IN_THE_FACTS
    ]
    return sha256(repr((*facts, *others)).encode()).hexdigest()


def _read(path: Path, key: str, size: int) -> dict[str, Any]:
    if not path.exists():
        return {}
    try:
        content = json.loads(path.read_bytes())
        kind, version, job, done = (content[name] for name in ("kind", "format", "job", "done"))
        is_whole = kind == _KIND and all(
            np.isfinite(np.array(x, float)).all() for x in done.values()
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        is_whole = False
    if not is_whole:
        raise ValueError(f"{path} is no checkpoint of slaterforge's; name another file")
    if version not in (1, FORMAT):
        raise ValueError(
            f"{path} has the format {version!r:.20}, and this slaterforge reads 1 and {FORMAT}"
        )
    if job != key or any(np.shape(x) != (size,) for x in done.values()):
        raise ValueError(
            f"{path} is the checkpoint of another geometry or method; remove it, or name another file"
        )
    if version == 1:
        names = {
            f"{atom} {axis} {sign}": Displacement.along(atom, sign * np.eye(3)[axis]).name
            for atom, axis, sign in product(range(size // 3 - 1), range(3), (1, -1))
        }
        return {new: done[old] for old, new in names.items() if old in done}
    return dict(done)


def _detached(mf: Any) -> Any:
    """A copy that can move, and leave the grids and the factors of the original where they are."""
    names = (
        name
        for name in ("grids", "nlcgrids", "with_df", "scf_summary")
        if vars(mf).get(name) is not None
    )
    return mf.copy().set(**{name: copy(getattr(mf, name)) for name in names})


def _tighten(mf: Any) -> None:
    mf.check_stability = False  # every displacement must stay in the same state
    mf.conv_tol_grad = min(mf.conv_tol_grad, ORBITAL_GRADIENT)


def _center(mf: Any) -> Any:
    """A copy that is converged as tightly as the displacements, which are extrapolated through it."""
    center = _detached(mf)
    _tighten(center)
    if mf.conv_tol_grad > ORBITAL_GRADIENT and not converge(center, mf.make_rdm1()).converged:
        raise NotConverged("the SCF did not converge as tightly as a Hessian needs")
    return center


def _gradient_and_dipole(mf: Any) -> list[float]:
    gradient = mf.nuc_grad_method().kernel()[mf.mol.nuclei()]
    return [*gradient.ravel().tolist(), *mf.dip_moment(unit="AU", verbose=0).tolist()]


def _displaced(source: Any, line: list[Displacement], stop: bytearray) -> dict[str, list[float]]:
    """One displacement, or two opposite ones. In another thread or process it has its own mean field."""
    mf = pickle.loads(source) if isinstance(source, bytes) else _detached(source)
    _tighten(mf)
    start = mf.mol.atom_coords()
    central_density = lowdin_density(mf)
    results: dict[str, list[float]] = {}
    for displacement in line:
        atom = mf.mol.nuclei()[displacement.atom]
        coordinates = start.copy()
        coordinates[atom] += STEP * np.array(displacement.direction)
        guess = central_density
        if results:
            guess = opposite_density(central_density, lowdin_density(mf))
        move(mf, coordinates, guess)
        if not mf.converged:
            raise NotConverged(
                f"the SCF did not converge with atom {atom} displaced along {displacement.direction}"
            )
        results[displacement.name] = _gradient_and_dipole(mf)
    return results


def _plan(mf: Any, done: dict[str, Any]) -> Plan:
    """The full set is the quicker only if a checkpoint holds most of it."""
    charges = mf.mol.atom_charges()[mf.mol.nuclei()]
    plans = full_plan(len(charges)), short_plan(state_operations(mf), charges, not is_held(mf))
    return min(plans, key=lambda plan: sum(map(len, plan.missing(done))))


def differences(mf: Any, checkpoint: PathLike | None = None) -> Differences:
    """For a mean field that has converged. `checkpoint` keeps the displacements as they are done."""
    count = len(mf.mol.nuclei())
    executor = mf.mol.hamiltonian.workers.executor
    key = job_key(mf)
    done = _read(Path(checkpoint), key, 3 * count + 3) if checkpoint else {}
    plan = _plan(mf, done)
    missing = plan.missing(done)
    lacks_center = plan.needs_center and CENTER not in done
    mf.mol.expect_moves()
    center = _center(mf) if missing or lacks_center else mf
    if lacks_center:
        done[CENTER] = _gradient_and_dipole(center)

    def keep(lines: Any) -> None:
        with progress(sum(map(len, missing)), "displacements", "gradient") as advance:
            for line in lines:
                done.update(line)
                if checkpoint:
                    content = {"kind": _KIND, "format": FORMAT, "job": key, "done": done}
                    write_atomically(Path(checkpoint), json.dumps(content).encode())
                advance(len(line))

    if executor is None:
        keep(_displaced(center, line, bytearray(1)) for line in missing)
    else:  # a pickled mean field has no executor, so a task cannot wait for another
        work = partial(_displaced, pickle.dumps(center))
        with Workers(1, executor).map(work, missing) as lines:
            keep(lines)
    results = {name: np.reshape(result, (-1, 3)) for name, result in done.items()}
    slopes = derivatives(plan, results, mf.mol.charge)
    hessian = slopes[:, :, :-1]
    return Differences((hessian + hessian.transpose(2, 3, 0, 1)) / 2, slopes[:, :, -1])
