"""Cholesky factors, or our own density fitting, in the place of PySCF's."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self

import numpy as np
from pyscf import df, lib

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..core.range_separation import range_parameter
from ..coulomb.auxiliary_sets import RESPONSE, SCF, Recipe
from ..coulomb.vectors import Vectors
from .pyscf_private import FactorHooks, with_attributes


def refuse_auxiliary_basis(auxbasis: object) -> None:
    if auxbasis is not None:
        raise NotOffered(
            f"auxbasis={auxbasis!r:.60} is not offered: a Slater basis uses Cholesky factors, "
            "whose tolerance is mean_field's cholesky, or with fast=True its own auxiliary functions"
        )


@with_attributes("tol", "is_streamed")
class Factors(FactorHooks, df.DF):
    """The vectors belong to the Mole, so they follow its geometry and outlive `reset`.

    `tol` is that of Cholesky's method, or the recipe of an auxiliary set.
    """

    is_streamed = False  # whether its user only ever calls `loop`

    def __init__(self, mol: Any, tol: float | Recipe) -> None:
        super().__init__(mol)
        self.tol = tol

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "__class__" and not issubclass(value, Factors):  # as AGF2 does
            value = lib.make_class((Factors, value))
        super().__setattr__(name, value)

    @property
    def is_fitted(self) -> bool:
        return isinstance(self.tol, Recipe)

    def for_scf(self) -> Self:
        """A mean field needs fewer auxiliary functions than the methods that follow it."""
        other: Self = self.copy().set(tol=SCF) if self.tol == RESPONSE else self
        return other

    def stored(self, omega: float | None = None) -> Vectors:
        omega = range_parameter(self.mol.omega if omega is None else omega)
        vectors: Vectors = self.mol.hamiltonian.factors(self.tol, omega)
        return vectors

    def vectors(self) -> Any:
        if self.is_streamed:
            return self.stored()
        return self.mol.hamiltonian.vectors(self.tol, self.mol.omega)

    def refuse_vectors(self) -> None:
        raise NotOffered("these Cholesky factors cannot be replaced; give density_fit a with_df")

    auxbasis = property(lambda self: None, lambda self, name: refuse_auxiliary_basis(name))

    def dump_flags(self, verbose: Any = None) -> Self:
        return self

    def build(self) -> Self:
        self.stored()
        return self

    def get_naoaux(self) -> int:
        return len(self.stored())

    def loop(self, blksize: int | None = None) -> Iterator[Array]:
        vectors, step = self.stored(), blksize or self.blockdim
        for start in range(0, len(vectors), step):
            yield vectors.packed(start, min(start + step, len(vectors)))

    @contextmanager
    def range_coulomb(self, omega: float | None) -> Iterator[Self]:
        with self.mol.with_range_coulomb(omega):
            yield self

    def get_jk(
        self,
        dm: Any,
        hermi: int = 1,
        with_j: bool = True,
        with_k: bool = True,
        direct_scf_tol: Any = None,
        omega: float | None = None,
    ) -> tuple[Any, Any]:
        omega, given = range_parameter(self.mol.omega if omega is None else omega), np.asarray(dm)
        flat = given.reshape(-1, *given.shape[-2:])
        real = np.concatenate([flat.real, flat.imag]) if np.iscomplexobj(flat) else flat
        both = np.array(self.stored(max(omega, 0)).coulomb_exchange(real, with_j, with_k))
        if omega < 0:
            both -= self.stored(-omega).coulomb_exchange(real, with_j, with_k)
        if np.iscomplexobj(flat):
            both = both[:, : len(flat)] + 1j * both[:, len(flat) :]
        coulomb, exchange = both.reshape(2, *given.shape)
        return coulomb if with_j else None, exchange if with_k else None
