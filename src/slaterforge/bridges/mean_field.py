"""Hartree-Fock and Kohn-Sham in a Slater basis. This module loads without PySCF."""

import warnings
from collections.abc import Mapping
from concurrent.futures import Executor
from copy import deepcopy
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ..basis.choice import DEFAULT_BASIS, basis_for, warn_of_an_unsuitable_basis
from ..basis.layout import lay_out
from ..basis.molecule import Molecule
from ..core.errors import AccuracyWarning, MissingExtra
from ..core.extras import require
from ..coulomb.auxiliary_sets import RESPONSE
from ..coulomb.two_electron import fit_tolerance, packed_bytes
from ..fitting.fit import Earlier
from ..formats.text import PathLike
from ..machine.memory import free_memory
from ..machine.workers import Workers
from ..terms.functionals import check_functional, in_pyscf_spelling, warn_of_a_misleading_name
from ..terms.hamiltonian import CHOLESKY_TOL, Settings

FULL_BYTES = 4e9  # the most that full integrals take unasked: 250 functions
_SAME_PLACE = 1e-5  # bohr, as for PySCF


def _with_electrons(molecule: Molecule, charge: Any, spin: Any, functions: int) -> Molecule:
    """A copy whose charge and spin are settled, and possible."""
    molecule = deepcopy(molecule)
    molecule.charge = molecule.charge if charge is None else charge
    molecule.spin = molecule.spin if spin is None else spin
    molecule.check()
    count = float(molecule.charges.sum()) - molecule.charge
    what = f"{molecule.formula} with charge {molecule.charge} has {count:g} electrons"
    if abs(count - (electrons := round(count))) > 1e-6 or electrons < 1:
        raise ValueError(f"{what}, and needs a whole number of them, at least 1")
    if charge is not None and spin is None and (electrons + (molecule.spin or 0)) % 2:
        molecule.spin = molecule.moments = None  # they belong to another charge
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
    return molecule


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


def mean_field(
    molecule: Molecule,
    basis: PathLike | Mapping[Any, Any] = DEFAULT_BASIS,
    *,
    xc: str | None = None,
    charge: int | None = None,
    spin: int | None = None,
    restricted: bool | None = None,
    tol: float = 1e-9,
    cholesky: float | bool | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
    stability: bool | None = None,
    fast: bool = False,
) -> Any:
    """A PySCF mean field in a Slater basis, not yet run: Hartree-Fock, or Kohn-Sham with `xc`.

    Unless `basis` is given it is VB1, with sf-DZP for the elements past neon.
    `charge` and `spin`, which is N(alpha) - N(beta), are the molecule's unless given. Open shells
    are unrestricted unless `restricted` is true. Its rows are those of `one_electron`.

    `tol` is the error allowed in the full repulsion integrals. `cholesky` is a tolerance for factors
    instead, or False for none; by default factors at 1e-7 serve once the integrals would pass 4 GB
    or a third of the free memory. `threads` and `executor` compute the integrals.

    `fast` takes density fitting, with auxiliary functions made from each atom's own products, and the
    usual thresholds and grid. The energy is then within about 5e-5 hartree for each atom.

    Its `kernel` turns to the second-order solver if DIIS fails. It then checks that the solution is
    a minimum, and follows any instability; so it does too for an unrestricted singlet, and where an
    occupied level lies above an empty one. `stability=True` always checks, and False never.

    What PySCF could only do with Gaussians raises a `NotImplementedError` that names it.

    >>> helium = mean_field(Molecule(["He"], [(0, 0, 0)]), {"He": [(1, 0, 27 / 16)]})
    >>> print(f"{helium.kernel():.8f}", -((27 / 16) ** 2))
    -2.84765625 -2.84765625
    """
    require("pyscf", "a mean field")
    from pyscf import dft, scf

    from .mole import SlaterMole
    from .scf import adopt
    from .with_df import Factors

    if not isinstance(fast, bool | np.bool_):
        raise TypeError(f"fast must be True or False, not {fast!r:.60}")
    if fast and cholesky is not None:
        raise ValueError("fast and cholesky are two ways to the repulsion integrals; give only one")
    settings = Settings(
        basis_for(molecule, basis), fit_tolerance(tol), threads, executor, bool(fast), Earlier()
    )
    Workers(threads, executor)
    functions = lay_out(molecule, settings.basis).size
    is_default_spin = spin is None and molecule.spin is None
    molecule = _with_electrons(molecule, charge, spin, functions)
    check_places(molecule, on_grid=xc is not None)
    factors = RESPONSE if fast else _cholesky_tolerance(cholesky, functions)
    for name, value in (("restricted", restricted), ("stability", stability)):
        if not isinstance(value, bool | np.bool_ | None):
            raise TypeError(f"{name} must be True, False or None, not {value!r:.60}")
    if restricted is None:
        restricted = not molecule.spin and molecule.moments is None
    if restricted and (molecule.spin or 0) < 0:
        raise ValueError("PySCF's restricted methods need spin >= 0; its sign changes no energy")
    kind = 0 if not restricted else 1 if molecule.spin else 2

    warn_of_an_unsuitable_basis(molecule, settings.basis)
    mol = SlaterMole.of(molecule, settings)
    if xc is None:
        mf = adopt((scf.uhf.UHF, scf.rohf.ROHF, scf.hf.RHF)[kind](mol))
    else:
        check_functional(xc)
        warn_of_a_misleading_name(xc)
        mf = adopt((dft.uks.UKS, dft.roks.ROKS, dft.rks.RKS)[kind](mol, in_pyscf_spelling(xc)))
        if _has_dispersion(mf, xc):
            require("pyscf.dispersion", "a dispersion correction")
            try:
                mf.get_dispersion()
            except (ImportError, RuntimeError, ValueError) as error:
                raise MissingExtra(f"the dispersion of {xc!r:.60} failed: {error}") from None
    mf.set(chkfile=None, has_default_spin=is_default_spin, conv_check=not fast)
    mf.check_stability = None if stability is None else bool(stability)
    return mf if factors is None else mf.density_fit(with_df=Factors(mol, factors))


def _has_dispersion(mf: Any, xc: str) -> bool:
    try:
        return bool(mf.do_disp())
    except ValueError:
        raise ValueError(
            f"the dispersion of {xc!r:.60} is not known; end the name in -d3(bj), -d3(0) or -d4"
        ) from None


def converge(mf: Any, density: Any = None) -> Any:
    """Run every solver that it takes, whatever `max_cycle` is. The caller must look at `.converged`."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
        mf.scf(density, may_fall_back=True)
    return mf
