"""Cholesky factors, or our own density fitting, as the `with_df` that PySCF's methods take."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self, cast

import numpy as np
from pyscf import df, lib

from ..core.arguments import Array
from ..core.errors import NotOffered
from ..core.range_separation import range_parameter
from ..coulomb.routes import Factorised
from ..coulomb.vectors import Vectors
from ..terms.pyscf_private import with_attributes
from .pyscf_private import FactorHooks


def refuse_auxiliary_basis(auxbasis: object) -> None:
    if auxbasis is not None:
        raise NotOffered(
            f"auxbasis={auxbasis!r:.60} is not offered: a Slater basis uses Cholesky factors, "
            "whose tolerance is mean_field's cholesky, or with fast=True its own auxiliary functions"
        )


@with_attributes("serves_scf", "is_streamed", "in_single_precision")
class Factors(FactorHooks, df.DF):
    """The vectors belong to the Mole, so they follow its geometry and outlive `reset`."""

    serves_scf = False  # or else a method that excites into empty orbitals
    in_single_precision = False  # for exchange
    is_streamed = False  # whether its user only ever calls `loop`

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "__class__" and not issubclass(value, Factors):  # as AGF2 does
            value = lib.make_class((type(self), value))
        super().__setattr__(name, value)

    @property
    def coulomb(self) -> Factorised:
        """The route of the SCF."""
        raise NotImplementedError

    @property
    def in_use(self) -> Factorised:
        route = self.coulomb if self.serves_scf else self.coulomb.for_response
        return cast(Factorised, route)

    def stored(self) -> Vectors:
        return self.in_use.vectors(range_parameter(self.mol.omega))

    def vectors(self) -> Any:
        return self.stored() if self.is_streamed else self.in_use.whole(self.mol.omega)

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
        vectors = self.stored()
        step = blksize or self.blockdim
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
        omega = range_parameter(self.mol.omega if omega is None else omega)
        given = np.asarray(dm)
        flat = given.reshape(-1, *given.shape[-2:])
        real = np.concatenate([flat.real, flat.imag]) if np.iscomplexobj(flat) else flat
        both = np.array(self.in_use.jk(real, with_j, with_k, omega, self.in_single_precision))
        if np.iscomplexobj(flat):
            both = both[:, : len(flat)] + 1j * both[:, len(flat) :]
        coulomb, exchange = both.reshape(2, *given.shape)
        return coulomb if with_j else None, exchange if with_k else None


@with_attributes("tol")
class CholeskyFactors(Factors):
    def __init__(self, mol: Any, tol: float) -> None:
        super().__init__(mol)
        self.tol = tol

    @property
    def coulomb(self) -> Factorised:
        return cast(Factorised, self.mol.hamiltonian.cholesky(self.tol))


class FittedFactors(Factors):
    @property
    def coulomb(self) -> Factorised:
        return cast(Factorised, self.mol.hamiltonian.fitted)
