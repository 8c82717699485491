"""Hartree-Fock and Kohn-Sham in a Slater basis. This module loads without PySCF."""

import warnings
from collections.abc import Mapping
from concurrent.futures import Executor
from copy import deepcopy
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ..core.errors import AccuracyWarning
from ..core.machine import free_memory
from ..formats.text import PathLike
from ..molecular import tasks
from ..molecular.basis import load_basis
from ..molecular.layout import lay_out
from ..molecular.molecule import Molecule
from ..molecular.two_electron import fit_tolerance, packed_bytes
from .hamiltonian import CHOLESKY_TOL, Settings
from .refusals import MissingExtra, NotOffered, require

FULL_BYTES = 4e9  # the most that full integrals take unasked: 250 functions
_SAME_PLACE = 1e-5  # bohr, as for PySCF


class UnknownFunctional(ValueError):
    """PySCF knows none of that name."""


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


def check_functional(xc: Any) -> None:
    from pyscf.dft import libxc
    from pyscf.scf.dispersion import parse_dft

    if not isinstance(xc, str):
        raise TypeError(f"xc must be the name of a functional, such as 'PBE', not {xc!r:.60}")
    if xc.lower().endswith("3c"):
        raise NotOffered(f"{xc!r:.60} is not offered, as it is defined with a Gaussian basis")
    try:
        name = parse_dft(xc)[0]
        hybrid, terms = libxc.parse_xc(name)
        separated, laplacian = libxc.rsh_coeff(name)[0], libxc.needs_laplacian(name)
        known = any(hybrid) or len(terms)
    except (KeyError, ValueError, IndexError, RuntimeError, AssertionError):
        known = False
    if not known:
        raise UnknownFunctional(
            f"{xc!r:.60} is no functional that PySCF knows, as LDA, PBE and B3LYP are"
        )
    if separated:
        raise NotOffered(f"{xc!r:.60} is range-separated, which is not offered in a Slater basis")
    if laplacian:
        raise NotOffered(f"{xc!r:.60} needs the density's Laplacian, which PySCF does not offer")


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
    basis: PathLike | Mapping[Any, Any] = "VB1",
    *,
    xc: str | None = None,
    charge: int | None = None,
    spin: int | None = None,
    restricted: bool | None = None,
    tol: float = 1e-9,
    cholesky: float | bool | None = None,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Any:
    """A PySCF mean field in a Slater basis, not yet run: Hartree-Fock, or Kohn-Sham with `xc`.

    `charge` and `spin`, which is N(alpha) - N(beta), are the molecule's unless given. Open shells
    are unrestricted unless `restricted` is true. Its rows are those of `one_electron`.

    `tol` bounds the error of the full repulsion integrals. `cholesky` is a tolerance for factors
    instead, or False for none; by default factors at 1e-7 serve once the integrals would pass 4 GB
    or a third of the free memory. `threads` and `executor` compute the integrals.

    What PySCF could only do with Gaussians raises a `NotImplementedError` that names it.

    >>> helium = mean_field(Molecule(["He"], [(0, 0, 0)]), {"He": [(1, 0, 27 / 16)]})
    >>> print(f"{helium.kernel():.8f}", -((27 / 16) ** 2))
    -2.84765625 -2.84765625
    """
    require("pyscf", "a mean field")
    from pyscf import dft, scf

    from .factors import Factors
    from .mole import SlaterMole
    from .solvers import adopt

    settings = Settings(load_basis(basis), fit_tolerance(tol), threads, executor)
    tasks.thread_count(threads)
    functions = lay_out(molecule, settings.basis).size
    molecule = _with_electrons(molecule, charge, spin, functions)
    check_places(molecule, on_grid=xc is not None)
    factors = _cholesky_tolerance(cholesky, functions)
    if not isinstance(restricted, bool | np.bool_ | None):
        raise TypeError(f"restricted must be True, False or None, not {restricted!r:.60}")
    if restricted is None:
        restricted = not molecule.spin
    if restricted and (molecule.spin or 0) < 0:
        raise ValueError("PySCF's restricted methods need spin >= 0; its sign changes no energy")
    kind = 0 if not restricted else 1 if molecule.spin else 2

    mol = SlaterMole.of(molecule, settings)
    if xc is None:
        mf = adopt((scf.uhf.UHF, scf.rohf.ROHF, scf.hf.RHF)[kind](mol))
    else:
        check_functional(xc)
        mf = adopt((dft.uks.UKS, dft.roks.ROKS, dft.rks.RKS)[kind](mol, xc))
        if mf.do_disp():
            try:
                mf.get_dispersion()
            except (ImportError, RuntimeError) as error:
                raise MissingExtra(f"the dispersion of {xc!r:.60} failed: {error}") from None
    mf.chkfile = None
    return mf if factors is None else mf.density_fit(with_df=Factors(mol, factors))


def converge(mf: Any, density: Any = None) -> Any:
    """Run the SCF, and then the second-order solver if DIIS fails. See `.converged` afterwards."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the SCF did not converge", AccuracyWarning)
        mf.kernel(dm0=density)
        if not mf.converged:
            cycles, second = mf.cycles, mf.newton()
            # Its own steps end near 1e-6, from where DIIS can go on.
            second.run(conv_tol_grad=max(mf.conv_tol_grad, 1e-5), conv_tol=1e-9)
            mf.kernel(dm0=second.make_rdm1())
            mf.cycles += cycles
            if second.converged and not (mf.converged and mf.e_tot < second.e_tot + 1e-7):
                for name in ("converged", "e_tot", "mo_energy", "mo_coeff", "mo_occ"):
                    setattr(mf, name, getattr(second, name))
    return mf
