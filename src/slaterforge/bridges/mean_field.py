"""Hartree-Fock and Kohn-Sham in a Slater basis. This module loads without PySCF."""

import warnings
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from copy import deepcopy
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ..basis.choice import basis_for, warn_of_an_unsuitable_basis
from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..basis.relativistic_cores import check_relativity
from ..core.elements import NUMBERS, formula_of
from ..core.errors import AccuracyWarning, MissingExtra
from ..core.extras import require
from ..core.ground_states import is_open_shell_singlet, known_spin
from ..core.method import Method
from ..core.ranges import atom_indices
from ..coulomb.two_electron import fit_tolerance, packed_bytes
from ..formats.text import PathLike
from ..machine.device import device_named
from ..machine.memory import free_memory
from ..machine.workers import Workers
from ..terms.hamiltonian import CHOLESKY_TOL, Settings
from ..terms.term import check_terms
from .projection import keep_guess, read_guess

TOL = 1e-9  # of the full integrals, unless the user gives one
FULL_BYTES = 4e9  # the most that full integrals take unasked: 250 functions
_SAME_PLACE = 1e-5  # bohr, as for PySCF


def _with_ghosts(molecule: Molecule, ghosts: str | Sequence[int] | None) -> Molecule:
    """A copy, in which those atoms have lost their nuclei."""
    molecule = deepcopy(molecule)
    if ghosts is not None:
        text = ghosts if isinstance(ghosts, str) else ",".join(map(str, np.atleast_1d(ghosts)))
        molecule.charges[atom_indices(text, len(molecule.charges)) if len(text) else []] = 0
    return molecule


def _ground_spin(molecule: Molecule, electrons: int) -> int | None:
    """That of its real atoms, if it is known."""
    symbols = [x.symbol for x in molecule.atom_labels() if x.charge and not x.ghost]
    charge = sum(NUMBERS[symbol] for symbol in symbols) - electrons
    return known_spin(formula_of(symbols), charge) if symbols else None


def _settle_electrons(molecule: Molecule, method: Method, functions: int) -> bool:
    """Set its charge and its spin. Say whether that is the lowest spin, for want of a known one."""
    charge, spin = method.charge, method.spin
    molecule.charge = molecule.charge if charge is None else charge
    molecule.spin = molecule.spin if spin is None else spin
    molecule.check()
    count = float(molecule.charges.sum()) - molecule.charge
    what = f"{molecule.formula} with charge {molecule.charge} has {count:g} electrons"
    if abs(count - (electrons := round(count))) > 1e-6 or electrons < 1:
        raise ValueError(f"{what}, and needs a whole number of them, at least 1")
    if charge is not None and spin is None and (electrons + (molecule.spin or 0)) % 2:
        molecule.spin = molecule.moments = None  # they belong to another charge
    if molecule.spin is None:
        molecule.spin = _ground_spin(molecule, electrons)
    is_unknown = molecule.spin is None
    molecule.spin = electrons % 2 if molecule.spin is None else molecule.spin
    if abs(molecule.spin) > electrons or (electrons + molecule.spin) % 2:
        raise ValueError(
            f"{what}, so spin, which is N(alpha) - N(beta), must be "
            f"{'odd' if electrons % 2 else 'even'} and at most {electrons}, not {molecule.spin}"
        )
    if (most := (electrons + abs(molecule.spin)) // 2) > functions:
        raise ValueError(
            f"{what}, {most} of one spin, and the basis has only {functions} functions"
        )
    return is_unknown


def check_places(molecule: Molecule, on_grid: bool) -> None:
    """Two charges cannot share a place, and in a grid no two centres can."""
    for i, j in sorted(KDTree(molecule.coordinates).query_pairs(_SAME_PLACE)):
        if on_grid or molecule.charges[i] * molecule.charges[j]:
            raise ValueError(f"atoms {i} and {j}, counted from 0, are at the same place")


def _cholesky_tolerance(cholesky: Any, functions: int) -> float | None:
    if cholesky is None:
        cholesky = packed_bytes(functions) > min(FULL_BYTES, free_memory() / 3)
    if isinstance(cholesky, bool | np.bool_):
        return CHOLESKY_TOL if cholesky else None
    try:
        return fit_tolerance(cholesky)
    except (TypeError, ValueError) as error:
        raise type(error)(
            f"cholesky must be False or a tolerance from 1e-10 to 1e-4, not {cholesky!r:.60}"
        ) from None


def _settled(method: Method, molecule: Molecule, functions: int) -> Method:
    """With every choice made that was left to us."""
    restricted = method.restricted
    if restricted is None:
        electrons = round(molecule.charges.sum() - molecule.charge)
        is_open = molecule.spin or is_open_shell_singlet(molecule.formula, electrons)
        restricted = not is_open and molecule.moments is None
    if restricted and (molecule.spin or 0) < 0:
        raise ValueError("PySCF's restricted methods need spin >= 0; its sign changes no energy")
    fast = method.fast
    if fast is None:
        is_usual = method.xc is not None or method.device != "cpu"
        fast = is_usual and method.tol is None and method.cholesky is None
    if not fast:
        method.refuse_device(
            "the Cholesky route" if method.cholesky else "the route of full integrals"
        )
    return replace(
        method,
        fast=fast,
        restricted=restricted,
        tol=fit_tolerance(TOL if method.tol is None else method.tol),
        cholesky=None if fast else _cholesky_tolerance(method.cholesky, functions),
        terms=tuple(method.terms),
    )


def mean_field(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] | None = None,
    *,
    executor: Executor | None = None,
    guess: Any = None,
    **options: Any,
) -> Any:
    """A PySCF mean field in a Slater basis, not yet run: Hartree-Fock, or Kohn-Sham with `xc`.

    The `options` are the fields of `Method`, such as `xc`, `charge`, `spin` and `fast`. Unless `basis`
    is given it is sf-DZP+, and each property takes its own set. The rows are those of `one_electron`.
    An `executor` computes the integrals. The first SCF starts from `guess`, if that is given: a mean
    field that has run, or a file from `write_trexio`, with the same atoms and in any basis.

    Its `kernel` turns to the second-order solver if DIIS fails. It then checks that the solution is
    a minimum, and follows any instability; so it does too for every open shell and small gap.
    `stability=True` always checks, and False never.

    What PySCF could only do with Gaussians raises a `NotImplementedError` that names it.

    >>> helium = mean_field(Molecule(["He"], [(0, 0, 0)]), {"He": [(1, 0, 27 / 16)]})
    >>> print(f"{helium.kernel():.8f}", -((27 / 16) ** 2))
    -2.84765625 -2.84765625
    """
    require("pyscf", "a mean field")
    from .scf import build
    from .stored import storable

    method = Method.of("mean_field", **options)
    workers = Workers(method.threads, executor)
    device_named(method.device)
    if method.has_spin_orbit:
        method.refuse_device("spin-orbit coupling")
    check_terms(method.terms)
    basis = basis_for(molecule, basis, bool(method.x2c))
    functions = lay_out(molecule, basis).size
    molecule = _with_ghosts(molecule, method.ghost)
    is_default_spin = _settle_electrons(molecule, method, functions)
    check_places(molecule, on_grid=method.xc is not None)
    if (guess := read_guess(guess)) is not None:
        guess.check_atoms(molecule)
    check_relativity(molecule, basis, bool(method.x2c))
    warn_of_an_unsuitable_basis(molecule, basis)
    mf = storable(build(molecule, Settings(basis, _settled(method, molecule, functions), workers)))
    if method.xc is not None and mf.do_disp():
        require("pyscf.dispersion", "a dispersion correction")
        try:
            mf.get_dispersion()
        except (ImportError, RuntimeError, ValueError) as error:
            raise MissingExtra(f"the dispersion of {method.xc!r:.60} failed: {error}") from None
    keep_guess(mf, guess)
    return mf.set(
        has_default_spin=is_default_spin, is_restricted_by_default=method.restricted is None
    )


def converge(mf: Any, density: Any = None) -> Any:
    """Run every solver that it takes, whatever `max_cycle` is. The caller must look at `.converged`."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
        mf.scf(density, may_fall_back=True)
    return mf
