"""A mean field as a pickle: its molecule, its basis, its `Method`, and its results as plain data."""

import copyreg
from dataclasses import replace
from typing import Any

from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.method import Method
from ..machine.workers import Workers
from ..terms.hamiltonian import Settings
from .convergence import Stability
from .pyscf_private import settings_of, stored_parts
from .scf import CLASSES, build
from .with_df import CholeskyFactors, Factors, FittedFactors

FORMAT = 2  # the first was the whole object, which `migration` still opens
GRID_POINTS = ("coords", "weights", "atm_idx", "quadrature_weights")


def method_of(mf: Any) -> Method:
    """As it is now, since PySCF's users may set attributes and convert a mean field."""
    factors = getattr(mf, "with_df", None)
    is_fitted = isinstance(factors, FittedFactors)
    method: Method = mf.mol.method
    return replace(
        method,
        xc=mf.xc if mf.istype("KohnShamDFT") else None,
        restricted=method.restricted if method.has_spin_orbit else not mf.istype("UHF"),
        fast=is_fitted,
        cholesky=None if is_fitted else factors.tol if factors else False,
    )


def _reduce(mf: Any) -> Any:
    parts = stored_parts(mf)
    factors = getattr(mf, "with_df", None)
    if (
        parts is None
        or not isinstance(factors, Factors | None)
        or (mf.istype("ROHF") > mf.mol.spin)
    ):
        return mf.__reduce_ex__(2)  # the user's own objects, which no `Method` describes
    state = {name: settings_of(part) for name, part in parts.items()}
    for name in ("grids", "nlcgrids"):
        if name in state and state[name]["atm_idx"] is not None:  # PySCF can build them again
            state[name] |= dict.fromkeys(GRID_POINTS)
    results = {name: value for name, value in settings_of(mf).items() if name not in parts}
    results.pop("with_df", None)
    results["last_stability"] = tuple(mf.last_stability)
    return restore, (
        FORMAT,
        mf.mol.molecule,
        mf.mol.hamiltonian.basis,
        method_of(mf),
        results,
        state,
    )


def restore(
    version: int,
    molecule: Molecule,
    basis: Basis,
    method: Method,
    results: dict[str, Any],
    parts: dict[str, dict[str, Any]],
) -> Any:
    if version != FORMAT:
        raise ValueError(f"this mean field has the format {version}; it needs a newer slaterforge")
    mf = storable(build(molecule, Settings(basis, method, Workers(method.threads))))
    vars(mf).update(results, last_stability=Stability(*results["last_stability"]))
    for name, state in parts.items():
        vars(getattr(mf, name)).update(state)
    return mf


def storable(mf: Any) -> Any:
    copyreg.pickle(type(mf), _reduce)
    return mf


for _kind in CLASSES:
    copyreg.pickle(_kind, _reduce)
    globals()[_kind.__name__] = _kind  # where the first format finds them


class FirstSettings:
    """Becomes `Settings`, from the state that the first format holds."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        threads = state.get("threads")
        method = Method(tol=state["tol"], threads=threads, fast=state.get("fast", False))
        vars(self).update(vars(Settings(state["basis"], method, Workers(threads))))
        self.__class__ = Settings  # type: ignore[assignment]


class FirstFactors(Factors):
    """The first format has one class for both routes, with a number or a recipe as its `tol`."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self.__class__ = CholeskyFactors if isinstance(self.tol, float) else FittedFactors
