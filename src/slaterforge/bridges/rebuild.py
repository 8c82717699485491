"""The same calculation in another basis, as a property needs when the user chose none."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..basis.sets import load_basis
from ..core.errors import NotOffered
from ..core.method import Method
from ..terms.core import PointCharges, UsersChange
from .mean_field import converge, mean_field
from .projection import pending_guess
from .pyscf_private import settings_of, stored_parts
from .stored import GRID_POINTS, method_of

# The attributes that a user may set on a mean field, and that hold in any basis.
_SETTINGS = (
    "conv_tol",
    "conv_tol_grad",
    "max_cycle",
    "level_shift",
    "damp",
    "diis_space",
    "check_stability",
    "small_rho_cutoff",
    "nlc",
    "disp",
    "verbose",
)
_KEPT = "_rebuilt"  # the attribute of the first mean field. Pickles leave out such names

Settings = dict[tuple[str, str], Any]  # by the part that holds it ("" for the whole) and its name


def _changes(mf: Any) -> list[str]:
    """What the user did to it that no `Method` describes."""
    changes = [term.name for term in mf.terms if isinstance(term, UsersChange | PointCharges)]
    methods = (name for name in settings_of(mf) if callable(getattr(type(mf), name, None)))
    changes += [f"a replaced mf.{name}" for name in methods]
    if stored_parts(mf) is None:
        changes.append("a grid or an integrator of your own")
    if tuple(getattr(mf, "nelec", mf.mol.nelec)) != tuple(mf.mol.nelec):
        changes.append("mf.nelec set")
    return changes


def _settings(mf: Any) -> Settings:
    settings = {("", name): vars(mf)[name] for name in _SETTINGS if name in vars(mf)}
    for part, holder in (stored_parts(mf) or {}).items():
        state = settings_of(holder)
        if state.get("atm_idx") is not None or state.get("coords") is None:  # not the user's points
            state = {name: value for name, value in state.items() if name not in GRID_POINTS}
        settings |= {(part, name): value for name, value in state.items()}
    return settings


def _method(mf: Any) -> Method:
    """Whether the full integrals fit must be judged again. The molecule already has its ghosts."""
    method = method_of(mf)
    return replace(
        method, charge=mf.mol.charge, spin=mf.mol.spin, ghost=None, cholesky=method.cholesky or None
    )


def _are_same(first: Settings, second: Settings) -> bool:
    return first.keys() == second.keys() and all(
        value is second[key] or np.array_equal(value, second[key]) for key, value in first.items()
    )


def in_basis(mf: Any, name: str, what: str) -> Any:
    """A mean field like `mf` in the set `name`, which `mf` keeps until its geometry or settings change.

    If `mf` has run, the new one is solved from its density, so that it is in the same state.
    """
    method = _method(mf)
    settings = _settings(mf)
    molecule = mf.mol.molecule
    options = {option: getattr(method, option) for option in Method.names()}
    executor = mf.mol.hamiltonian.workers.executor
    guess = pending_guess(mf) if mf.mo_coeff is None else mf
    other = mean_field(molecule, load_basis(name), executor=executor, guess=guess, **options)
    plain = mf.undo_soscf() if hasattr(mf, "undo_soscf") else mf
    wrappers = [x.__name__ for x in type(plain).__mro__ if not isinstance(other, x)]
    if changes := _changes(plain) or [f"the class {wrapper}" for wrapper in wrappers]:
        raise NotOffered(
            f"{what} takes the basis {name}, to which {changes[0]} cannot be carried over; "
            f"give mean_field a basis, such as {name!r}"
        )

    description = settings | {("method", option): value for option, value in options.items()}
    description["molecule", "coordinates"] = molecule.coordinates.copy()
    description["molecule", "charges"] = molecule.charges.copy()
    description["molecule", "density"] = None if mf.mo_coeff is None else np.array(mf.make_rdm1())
    kept = vars(mf).get(_KEPT, {})
    if name in kept and _are_same(kept[name][0], description):
        return kept[name][1]

    for (part, attribute), value in settings.items():
        setattr(getattr(other, part) if part else other, attribute, value)
    if mf.mo_coeff is not None:
        converge(other)
    vars(mf)[_KEPT] = kept | {name: (description, other)}  # a new one, as copies share the old
    return other
