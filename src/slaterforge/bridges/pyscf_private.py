"""Every private name of PySCF that slaterforge uses or overrides, each with its reason.

PySCF may change any of them in a new release, so this file and terms/pyscf_private.py are those to
check against one. The only other is in `Molecule.from_pyscf`, which reads libcint's
documented table of atoms.
"""

import re
from functools import cache
from typing import Any

import numpy as np
import pyscf
from pyscf import gto
from pyscf.df.df_jk import _DFHF

from ..core.arguments import Array, warn
from .refusals import refuse

TESTED = 2, 15

# What `density_fit` mixes into a mean field. It has no public name, and ours must derive from it.
DensityFitted: Any = _DFHF


@cache
def warn_if_untested() -> None:
    """Once in a process."""
    if tuple(map(int, re.findall(r"\d+", pyscf.__version__)[:2])) > TESTED:
        warn(
            f"PySCF {pyscf.__version__} is newer than {TESTED[0]}.{TESTED[1]}, which slaterforge was "
            "tested with; if anything fails or looks wrong, install that version"
        )


def drop_checkpoint(mf: Any) -> None:
    """PySCF opens a temporary file for every mean field, which we would never write."""
    if temporary := vars(mf).pop("_chkfile", None):
        temporary.close()
    mf.chkfile = None


def finish_scf(mf: Any) -> None:
    """What PySCF's own loop does at its end."""
    mf._finalize()


def standard_symbol(label: str) -> str:
    """The element or ghost that PySCF reads a label as, before there is a Mole to ask."""
    return str(gto.mole._std_symbol(label))


def diis_overlaps(diis: Any, count: int) -> Any:
    """Those of the stored error vectors, which our own extrapolation scales."""
    return diis._H[1 : count + 1, 1 : count + 1]


def common_origin(mol: Any) -> Any:
    """`with_common_origin` stores it only in libcint's table."""
    return mol._env[gto.PTR_COMMON_ORIG :][:3]


def geminal_exponent(mol: Any) -> float:
    """What `set_f12_zeta` has set."""
    return float(mol._env[gto.mole.PTR_F12_ZETA])


def coulomb_origin(mol: Any) -> Any:
    """So does `with_rinv_origin`. A charge that is spread out would need other integrals."""
    if mol._env[gto.PTR_RINV_ZETA]:
        refuse("the potential of a Gaussian charge")
    return mol._env[gto.PTR_RINV_ORIG :][:3]


def mean_field_of(method: Any) -> Any:
    """The one that a correlated method starts from."""
    return getattr(method, "_scf", method)


def packed_integrals(mf: Any) -> Any:
    """Those that the mean field uses, which may be the user's own."""
    return mf._eri


def has_own_integrals(mf: Any) -> bool:
    """Setting `_eri` is how PySCF's users replace the Hamiltonian."""
    return vars(mf).get("_eri") is not None


def give_integrals(mf: Any, packed: Array | None) -> None:
    mf._eri = packed


def stored_parts(mf: Any) -> dict[str, Any] | None:
    """The objects inside a mean field whose settings a pickle keeps, or None if one is the user's."""
    parts = {name: vars(mf).get(name) for name in ("grids", "nlcgrids", "_numint")}
    parts = {name: part for name, part in parts.items() if part is not None}
    packages = {type(part).__module__.split(".")[0] for part in parts.values()}
    is_usual = packages <= {"pyscf", "slaterforge"} and not vars(mf).get("second_grids")
    return parts if is_usual else None


def settings_of(holder: Any) -> dict[str, Any]:
    """The attributes of one of PySCF's objects, without its Mole, its files and its caches."""
    left_out = "mol", "stdout", "chkfile", "callback", "non0tab", "screen_index"
    return {
        name: np.asarray(value) if isinstance(value, np.ndarray) else value  # without PySCF's tags
        for name, value in vars(holder).items()
        if name not in left_out and (name == "_eri" or not name.startswith("_"))
    }


UNPICKLED = {"_ctx_lock": None}  # a Mole's lock, which cannot be pickled


class NoGaussians:
    """For a Mole. Whatever goes to libcint must read the table `_bas`, so reading it is refused."""

    gaussian_expansions: Any

    @property
    def _basis(self) -> Any:
        """Localisation projects its reference orbitals on this, in Moles of its own."""
        return self.gaussian_expansions()

    @_basis.setter
    def _basis(self, basis: Any) -> None:
        if basis:
            refuse("Gaussian functions")
        vars(self)["_basis"] = basis

    @property
    def _bas(self) -> Any:
        refuse("Gaussian functions")

    @_bas.setter
    def _bas(self, table: Any) -> None:
        if len(table):
            refuse("Gaussian functions")
        vars(self)["_bas"] = table


class MeanFieldHooks:
    """The private methods of a mean field that ours must override, passed on to public ones."""

    mol: Any
    diagonalise_on_device: Any
    default_integrals: Any
    is_default_integrals: Any
    check_linear_dependency: Any
    after_scf: Any
    adopt: Any

    def _pyscf(self) -> Any:
        return super()

    @property
    def _eri(self) -> Any:
        """Most correlated methods look here, and turn to libcint if they find nothing."""
        return vars(self)["_eri"] if has_own_integrals(self) else self.default_integrals()

    @_eri.setter
    def _eri(self, packed: Any) -> None:
        # The second-order solver copies ours, which would then outlive their geometry.
        vars(self)["_eri"] = None if packed is None or self.is_default_integrals(packed) else packed

    def _eigh(self, h: Array, s: Array, overwrite: bool = False, x: Any = None) -> Any:
        """Some callers pass no `x`, and would get PySCF's threshold for linear dependence."""
        orthonormal = self.check_linear_dependency(s) if x is None else x
        if self.mol.hamiltonian.device.has_kernels:
            return self.diagonalise_on_device(h, orthonormal)
        return self._pyscf()._eigh(h, s, overwrite, orthonormal)

    def _finalize(self) -> Any:
        """It is the one method that every solver calls at its end."""
        self.after_scf()
        return self._pyscf()._finalize()

    def _transfer_attrs_(self, dst: Any) -> Any:
        """Between Hartree-Fock and Kohn-Sham, PySCF starts from a plain object."""
        return self._pyscf()._transfer_attrs_(self.adopt(dst))


class FactorHooks:
    """For a `DF`. All of PySCF reads the three-index factors from `_cderi`."""

    vectors: Any
    refuse_vectors: Any

    @property
    def _cderi(self) -> Any:
        return self.vectors()

    @_cderi.setter
    def _cderi(self, vectors: Any) -> None:
        if vectors is not None:
            self.refuse_vectors()
