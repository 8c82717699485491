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

from ..bridges.surface import move
from ..core.arguments import Array
from ..core.errors import NotConverged
from ..formats.text import PathLike
from ..machine.files import write_atomically
from ..machine.progress import progress
from ..machine.workers import Workers

STEP = 0.005  # bohr. The error is then below 0.1 cm⁻¹ for a stretch of O-H
ORBITAL_GRADIENT = 2e-7  # at most, as a difference divides the SCF's error by the step
FORMAT = 1  # of a checkpoint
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
    others = [
        (name, [term.name for term in value] if name == "terms" else value)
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
    if version != FORMAT:
        raise ValueError(
            f"{path} has the format {version!r:.20}, and this slaterforge reads {FORMAT}"
        )
    if job != key or any(np.shape(x) != (size,) for x in done.values()):
        raise ValueError(
            f"{path} is the checkpoint of another geometry or method; remove it, or name another file"
        )
    return dict(done)


def _detached(mf: Any) -> Any:
    """A copy that can move, and leave the grids and the factors of the original where they are."""
    names = (
        name
        for name in ("grids", "nlcgrids", "with_df", "scf_summary")
        if vars(mf).get(name) is not None
    )
    return mf.copy().set(**{name: copy(getattr(mf, name)) for name in names})


def _displaced(source: Any, shift: tuple[int, int, int], stop: bytearray) -> list[float]:
    """The gradient and then the dipole. In another thread or process it has a mean field of its own."""
    mf = pickle.loads(source) if isinstance(source, bytes) else _detached(source)
    (atom, axis, sign), coordinates = shift, mf.mol.atom_coords()
    coordinates[atom, axis] += sign * STEP
    mf.check_stability = False  # every displacement must stay in the same state
    mf.conv_tol_grad = min(mf.conv_tol_grad, ORBITAL_GRADIENT)
    move(mf, coordinates)
    if not mf.converged:
        raise NotConverged(
            f"the SCF did not converge with atom {atom} displaced along {'xyz'[axis]}"
        )
    gradient = mf.nuc_grad_method().kernel()[mf.mol.nuclei()]
    return [*gradient.ravel().tolist(), *mf.dip_moment(unit="AU", verbose=0).tolist()]


def differences(mf: Any, checkpoint: PathLike | None = None) -> Differences:
    """For a mean field that has converged. `checkpoint` keeps each displacement as it is done."""
    nuclei = mf.mol.nuclei()
    executor = mf.mol.hamiltonian.workers.executor
    key = job_key(mf)
    shifts = {"{} {} {}".format(*shift): shift for shift in product(nuclei, range(3), (1, -1))}
    done = _read(Path(checkpoint), key, 3 * len(nuclei) + 3) if checkpoint else {}
    missing = [name for name in shifts if name not in done]
    mf.mol.expect_moves()

    def keep(results: Any) -> None:
        with progress(len(missing), "displacements", "gradient") as advance:
            for name, result in zip(missing, results):
                done[name] = result
                if checkpoint:
                    content = {"kind": _KIND, "format": FORMAT, "job": key, "done": done}
                    write_atomically(Path(checkpoint), json.dumps(content).encode())
                advance(1)

    if executor is None:
        keep(_displaced(mf, shifts[name], bytearray(1)) for name in missing)
    else:  # a pickled mean field has no executor, so a task cannot wait for another
        work = partial(_displaced, pickle.dumps(mf))
        with Workers(1, executor).map(work, [shifts[name] for name in missing]) as results:
            keep(results)
    values = np.reshape([done[name] for name in shifts], (3 * len(nuclei), 2, -1))
    slopes = (values[:, 0] - values[:, 1]) / (2 * STEP)
    hessian = (slopes[:, :-3] + slopes[:, :-3].T) / 2
    return Differences(
        hessian.reshape(len(nuclei), 3, len(nuclei), 3), slopes[:, -3:].reshape(-1, 3, 3)
    )
